//! Fields to type in.

use crate::app::theme::colours;
use crate::files::list::{Numbers, parse_hours, parse_span};
use crate::model::{
    Hours,
    units::{Units, number},
};
use egui::{Response, RichText, Ui, vec2};
use std::fmt::Display;

fn text_edit<'a>(text: &'a mut String, hint: &str, width: f32) -> egui::TextEdit<'a> {
    egui::TextEdit::singleline(text)
        .hint_text(hint)
        .desired_width(width)
        .margin(vec2(7.0, 5.0))
}

pub fn text(ui: &mut Ui, value: &mut String, hint: impl Display) -> Response {
    ui.add(text_edit(value, &hint.to_string(), ui.available_width()))
}

/// A field for a value that is typed as text. It keeps what is being typed, in red while that makes no sense.
pub fn typed<T>(
    ui: &mut Ui,
    value: &mut T,
    [hint, unit]: [&str; 2],
    write: impl Fn(&T) -> String,
    read: impl Fn(&str) -> Option<T>,
) -> Response {
    let id = ui.next_auto_id().with("typed");
    let draft = ui
        .data(|data| data.get_temp::<String>(id))
        .filter(|_| ui.memory(|memory| memory.has_focus(id)));
    let mut text = draft.unwrap_or_else(|| write(value));
    let ink = if read(text.trim()).is_some() {
        colours(ui).text
    } else {
        colours(ui).bad
    };
    let field = text_edit(&mut text, hint, ui.available_width().min(190.0))
        .id(id)
        .text_color(ink)
        .suffix(RichText::new(unit).weak());
    let mut output = field.show(ui);
    if output.response.gained_focus() {
        let all = egui::text::CCursorRange::two(
            egui::text::CCursor::new(0),
            egui::text::CCursor::new(text.chars().count()),
        );
        output.state.cursor.set_char_range(Some(all));
        output.state.store(ui.ctx(), id);
    }
    let mut response = output.response.response;
    match read(text.trim()) {
        Some(new) if response.changed() => *value = new,
        _ => response.flags.remove(egui::response::Flags::CHANGED),
    }
    ui.data_mut(|data| data.insert_temp(id, text));
    response
}

fn within(text: &str, least: f64) -> Option<f64> {
    Numbers::small(text).ok().filter(|&value| value >= least)
}

/// A number that is at least `least`.
pub fn amount(ui: &mut Ui, value: &mut f64, least: f64, unit: &str) -> Response {
    typed(
        ui,
        value,
        ["", unit],
        |&value| number(value, 6),
        |text| within(text, least),
    )
}

/// The same, where an empty field means what `[hint, unit]`'s hint says.
pub fn optional(ui: &mut Ui, value: &mut Option<f64>, least: f64, words: [&str; 2]) -> Response {
    let read = |text: &str| {
        if text.is_empty() {
            Some(None)
        } else {
            within(text, least).map(Some)
        }
    };
    typed(
        ui,
        value,
        words,
        |value| value.map(|value| number(value, 6)).unwrap_or_default(),
        read,
    )
}

pub fn optional_count(ui: &mut Ui, value: &mut Option<u32>, hint: impl Display) -> Response {
    let read = |text: &str| {
        if text.is_empty() {
            Some(None)
        } else {
            text.parse()
                .ok()
                .filter(|&count| count <= crate::files::limits::VEHICLES)
                .map(Some)
        }
    };
    typed(
        ui,
        value,
        [&hint.to_string(), ""],
        |value| value.map(|count| count.to_string()).unwrap_or_default(),
        read,
    )
}

pub fn hours(ui: &mut Ui, value: &mut Hours, units: Units) -> Response {
    typed(
        ui,
        value,
        ["any time", ""],
        |&hours| units.hours(hours),
        if units.is_plain() {
            parse_span
        } else {
            parse_hours
        },
    )
    .on_hover_text("Type 9:00-12:00, from 9:00, or by 12:00")
}
