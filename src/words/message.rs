//! What to tell the user, kept apart from its wording until it is shown.

use super::{Blank, catalogue};
use fluent_bundle::{FluentArgs, FluentValue};
use std::fmt::{self, Display, Formatter};

/// A text of the catalogue with its arguments. Make one with `msg!`.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    id: &'static str,
    arguments: Vec<(&'static str, Value)>,
}

/// A text of the catalogue that has no arguments. Make one with `label!`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(&'static str);

/// An argument of a message.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A name, a figure that is already formatted, or a key that chooses among variants.
    Text(String),
    /// A whole number, which can choose a plural form.
    Count(i128),
    Message(Message),
    List(List),
    Blank(Blank),
}

/// "a, b, c and 12 more": a long list would bury the message that it is part of.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct List {
    shown: Vec<Value>,
    more: usize,
}

impl Message {
    #[doc(hidden)]
    pub fn unchecked(id: &'static str, arguments: Vec<(&'static str, Value)>) -> Self {
        Self { id, arguments }
    }

    /// Words that are not ours to translate: the user's own, the system's or a library's.
    pub fn verbatim(text: impl ToString) -> Self {
        Self::unchecked("verbatim", vec![("text", text.to_string().into())])
    }

    /// Says which message this is, whatever the language.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// Replaces every blank, at any depth.
    pub fn fill(&mut self, filling: &impl Fn(Blank) -> Value) {
        for (_, value) in &mut self.arguments {
            value.fill(filling);
        }
    }
}

impl Value {
    pub fn fill(&mut self, filling: &impl Fn(Blank) -> Value) {
        match self {
            Self::Blank(blank) => *self = filling(*blank),
            Self::Message(message) => message.fill(filling),
            Self::List(list) => {
                for item in &mut list.shown {
                    item.fill(filling);
                }
            }
            Self::Text(_) | Self::Count(_) => {}
        }
    }
}

impl Label {
    /// The text with an id that is only known at run time, if there is one and it takes no arguments.
    pub fn find(id: &str) -> Option<Self> {
        let mut known = super::signature::SIGNATURES.iter();
        let &(id, arguments) = known.find(|(known, _)| *known == id)?;
        arguments.is_empty().then_some(Self(id))
    }

    #[doc(hidden)]
    pub const fn unchecked(id: &'static str) -> Self {
        Self(id)
    }
}

impl List {
    const MOST_SHOWN: usize = 20;

    pub fn of<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::naming(Self::MOST_SHOWN, items)
    }

    /// Names no more than `most` items, and counts the rest.
    pub fn naming<T: Into<Value>>(most: usize, items: impl IntoIterator<Item = T>) -> Self {
        let mut items = items.into_iter();
        let shown = items.by_ref().take(most).map(T::into).collect();
        let more = items.count();
        Self { shown, more }
    }

    pub fn len(&self) -> usize {
        self.shown.len() + self.more
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl Display for Message {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        if let ("verbatim", [(_, text)]) = (self.id, self.arguments.as_slice()) {
            return text.fmt(out);
        }
        let mut arguments = FluentArgs::with_capacity(self.arguments.len());
        for (name, value) in &self.arguments {
            let value = match value {
                Value::Count(count) => FluentValue::from(*count),
                other => FluentValue::from(other.to_string()),
            };
            arguments.set(*name, value);
        }
        out.pad(&catalogue::format(self.id, Some(&arguments)))
    }
}

impl std::error::Error for Message {}

impl Display for Label {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.pad(&catalogue::format(self.0, None))
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(out),
            Self::Count(count) => count.fmt(out),
            Self::Message(message) => message.fmt(out),
            Self::List(list) => list.fmt(out),
            Self::Blank(blank) => blank.fmt(out),
        }
    }
}

impl Display for List {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let items: Vec<String> = self.shown.iter().map(Value::to_string).collect();
        let items = items.join(", ");
        if self.more == 0 {
            return items.fmt(out);
        }
        super::msg!("list-and-more", items = items, more = self.more).fmt(out)
    }
}

impl From<Label> for Message {
    fn from(label: Label) -> Self {
        Self::unchecked(label.0, Vec::new())
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.to_string()
    }
}

impl From<Label> for String {
    fn from(label: Label) -> Self {
        label.to_string()
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&std::path::Path> for Value {
    fn from(path: &std::path::Path) -> Self {
        Self::Text(path.display().to_string())
    }
}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<Label> for Value {
    fn from(label: Label) -> Self {
        Self::Message(label.into())
    }
}

impl From<Blank> for Value {
    fn from(blank: Blank) -> Self {
        Self::Blank(blank)
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self::List(list)
    }
}

macro_rules! counts {
    ($($whole:ty),*) => {$(
        impl From<$whole> for Value {
            fn from(count: $whole) -> Self {
                Self::Count(count as i128)
            }
        }
    )*};
}

counts!(i32, i64, u8, u16, u32, u64, usize);
