//! A field for a date.

use super::{icon_button, named};
use crate::app::{icons, theme::colours};
use crate::model::Date;
use crate::words::label;
use egui::{Response, Role, TextEdit, Ui};

/// What she types counts as soon as it is a date. An empty field is no date.
pub fn date(ui: &mut Ui, value: &mut Option<Date>) -> Response {
    let id = ui.scope_id().with("date");
    let written = value.map(Date::written).unwrap_or_default();
    let typed = ui.data(|data| data.get_temp::<String>(id));
    let mut text = typed.unwrap_or(written);
    let is_bad = !text.trim().is_empty() && Date::typed(&text).is_none();
    let field = TextEdit::singleline(&mut text)
        .hint_text(label!("date-none"))
        .text_color_opt(is_bad.then_some(colours(ui).bad))
        .margin(egui::vec2(7.0, 5.0))
        .desired_width(84.0);
    let response = named(ui.add(field), Role::TextInput, label!("date-title"));
    if response.changed() {
        match Date::typed(&text) {
            Some(date) => *value = Some(date),
            None if text.trim().is_empty() => *value = None,
            None => {}
        }
    }
    let is_typing = response.has_focus();
    ui.data_mut(|data| {
        if is_typing {
            data.insert_temp(id, text);
        } else {
            data.remove::<String>(id);
        }
    });
    if icon_button(ui, icons::CARET_RIGHT, label!("date-next")).clicked() {
        *value = value.map_or(Some(Date::today()), |date| date.plus(1));
    }
    response
}
