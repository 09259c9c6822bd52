//! Fields to type in.

use super::Unit;
use crate::app::theme::colours;
use crate::files::{
    limits,
    list::{parse_hours, parse_pair, parse_span},
};
use crate::model::{
    Frame, Hours, Point,
    units::{Units, number},
};
use crate::words::{Label, label, tr};
use egui::text::{CCursor, CCursorRange};
use egui::{Response, RichText, TextEdit, Ui, vec2};
use std::fmt::Display;

const WIDEST: f32 = 190.0;

fn text_edit<'a>(text: &'a mut String, hint: &str, width: f32) -> TextEdit<'a> {
    TextEdit::singleline(text)
        .hint_text(hint)
        .desired_width(width)
        .margin(vec2(7.0, 5.0))
}

pub fn text(ui: &mut Ui, value: &mut String, hint: impl Display) -> Response {
    ui.add(text_edit(value, &hint.to_string(), ui.available_width()))
}

/// A field for a value that is typed as text.
#[derive(Default)]
struct Field {
    /// Shown while it is empty.
    hint: String,
    unit: String,
}

impl Field {
    /// It keeps what is being typed, in red while `read` makes no sense of it.
    fn show<T>(
        self,
        ui: &mut Ui,
        value: &mut T,
        write: impl Fn(&T) -> String,
        read: impl Fn(&str) -> Option<T>,
    ) -> Response {
        let id = ui.next_auto_id().with("typed");
        let mut text = write(value);
        if ui.memory(|memory| memory.has_focus(id)) {
            text = ui.data(|data| data.get_temp(id)).unwrap_or(text);
        }
        let is_valid = read(text.trim()).is_some();
        let mut response = self.edit(ui, id, &mut text, is_valid);
        match read(text.trim()) {
            Some(new) if response.changed() => *value = new,
            _ => response.flags.remove(egui::response::Flags::CHANGED),
        }
        ui.data_mut(|data| data.insert_temp(id, text));
        response
    }

    fn edit(&self, ui: &mut Ui, id: egui::Id, text: &mut String, is_valid: bool) -> Response {
        let colours = colours(ui);
        let mut output = text_edit(text, &self.hint, ui.available_width().min(WIDEST))
            .id(id)
            .text_color(if is_valid { colours.text } else { colours.bad })
            .suffix(RichText::new(&self.unit).weak())
            .show(ui);
        if output.response.gained_focus() {
            let all = CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()));
            output.state.cursor.set_char_range(Some(all));
            output.state.store(ui.ctx(), id);
        }
        output.response.response
    }
}

/// A field for a number that is not negative.
#[derive(Clone, Copy)]
pub struct Amount {
    unit: Unit,
    least: f64,
}

impl Amount {
    pub fn of(unit: Unit) -> Self {
        Self { unit, least: 0.0 }
    }

    pub fn at_least(self, least: f64) -> Self {
        Self { least, ..self }
    }

    pub fn show(self, ui: &mut Ui, value: &mut f64) -> Response {
        let field = self.field(String::new());
        field.show(ui, value, |&value| number(value, 6), |text| self.read(text))
    }

    /// It may be left empty, which means what `hint` says.
    pub fn optional(self, ui: &mut Ui, value: &mut Option<f64>, hint: impl Display) -> Response {
        let write = |value: &Option<f64>| value.map_or_else(String::new, |value| number(value, 6));
        let read = |text: &str| match text {
            "" => Some(None),
            _ => self.read(text).map(Some),
        };
        self.field(hint.to_string()).show(ui, value, write, read)
    }

    pub fn row(self, ui: &mut Ui, label: Label, value: &mut f64) -> Response {
        super::row(ui, label, |ui| self.show(ui, value))
    }

    pub fn optional_row(
        self,
        ui: &mut Ui,
        label: Label,
        value: &mut Option<f64>,
        hint: impl Display,
    ) -> Response {
        super::row(ui, label, |ui| self.optional(ui, value, hint))
    }

    fn field(self, hint: String) -> Field {
        Field {
            hint,
            unit: self.unit.symbol(),
        }
    }

    fn read(self, text: &str) -> Option<f64> {
        self.unit.read(text).filter(|&value| value >= self.least)
    }
}

/// A number of seconds that is at least `least`.
pub fn amount(ui: &mut Ui, value: &mut f64, least: f64, _unit: impl Display) -> Response {
    Amount::of(Unit::Seconds).at_least(least).show(ui, value)
}

pub fn optional_count(ui: &mut Ui, value: &mut Option<u32>, hint: impl Display) -> Response {
    let write = |value: &Option<u32>| value.map_or_else(String::new, |count| count.to_string());
    let read = |text: &str| {
        if text.is_empty() {
            return Some(None);
        }
        let count = text.parse().ok()?;
        (count <= limits::VEHICLES).then_some(Some(count))
    };
    let field = Field {
        hint: hint.to_string(),
        ..Field::default()
    };
    field.show(ui, value, write, read)
}

pub fn hours(ui: &mut Ui, value: &mut Hours, units: Units) -> Response {
    let read = if units.is_plain() {
        parse_span
    } else {
        parse_hours
    };
    let field = Field {
        hint: tr!("input-any-time"),
        ..Field::default()
    };
    field
        .show(ui, value, |&hours| units.hours(hours), read)
        .on_hover_text(label!("input-hours-help"))
}

/// A place, typed as two coordinates.
pub fn point(ui: &mut Ui, value: &mut Option<Point>, frame: Frame, hint: impl Display) -> Response {
    let decimals = if frame == Frame::Earth { 5 } else { 2 };
    let write = |value: &Option<Point>| {
        let Some(world) = value else {
            return String::new();
        };
        let Point { x, y } = frame.point(world.x, world.y);
        format!("{}, {}", number(x, decimals), number(y, decimals))
    };
    let read = |text: &str| {
        let (first, second) = parse_pair(text)?;
        let point = frame.point(first, second);
        frame.holds(point).then_some(Some(point))
    };
    let field = Field {
        hint: hint.to_string(),
        ..Field::default()
    };
    field.show(ui, value, write, read)
}
