//! Lets messages and labels stand wherever egui takes a text.

use crate::words::{Label, Message};
use egui::{RichText, WidgetText};

impl From<Message> for WidgetText {
    fn from(message: Message) -> Self {
        message.to_string().into()
    }
}

impl From<Label> for WidgetText {
    fn from(label: Label) -> Self {
        label.to_string().into()
    }
}

impl From<Message> for RichText {
    fn from(message: Message) -> Self {
        Self::new(message)
    }
}

impl From<Label> for RichText {
    fn from(label: Label) -> Self {
        Self::new(label)
    }
}
