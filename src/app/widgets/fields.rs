//! Fields to type in.

use super::{labelled::row, unit::Unit};
use crate::app::theme::{self, colours};
use crate::files::{
    limits,
    list::{parse_hours, parse_pair, parse_span},
};
use crate::model::{
    Frame, Hours, Point,
    text::fold,
    units::{Units, portable},
};
use crate::words::{Label, label, tr};
use egui::text::{CCursor, CCursorRange};
use egui::{Context, Event, Id, Key, Response, RichText, TextEdit, Ui, vec2};
use std::{collections::BTreeSet, fmt::Display};

const TEXT_INDENT: f32 = 7.0;

const WIDEST: f32 = 190.0;

fn text_edit<'a>(text: &'a mut String, hint: &str, width: f32) -> TextEdit<'a> {
    TextEdit::singleline(text)
        .hint_text(hint)
        .desired_width(width)
        .margin(vec2(TEXT_INDENT, 5.0))
}

pub fn text(ui: &mut Ui, value: &mut String, hint: impl Display) -> Response {
    ui.add(text_edit(value, &hint.to_string(), ui.available_width()))
}

/// The one field of a table's cell. Until it is entered, a text that is too long ends in an ellipsis.
pub fn cell_text(ui: &mut Ui, value: &mut String) -> Response {
    let id = ui.make_persistent_id("text");
    let width = ui.available_width();
    if ui.memory(|memory| memory.has_focus(id)) {
        return ui.add(text_edit(value, "", width).id(id));
    }
    let shown = egui::WidgetText::from(value.as_str()).into_galley(
        ui,
        Some(egui::TextWrapMode::Truncate),
        width - 2.0 * TEXT_INDENT,
        egui::TextStyle::Body,
    );
    let field = text_edit(value, "", width).id(id);
    if !shown.elided {
        return ui.add(field);
    }
    let response = ui.add(field.text_color(egui::Color32::TRANSPARENT));
    let corner = response.rect.left_center() + egui::vec2(TEXT_INDENT, -shown.size().y / 2.0);
    ui.painter()
        .galley(corner, shown, ui.visuals().text_color());
    response
}

/// A field for a value that is typed as text.
#[derive(Default)]
struct Field {
    /// Shown while it is empty.
    hint: String,
    unit: String,
}

/// What is being typed in a field, or was left there and makes no sense.
#[derive(Clone)]
struct Draft<T> {
    text: String,
    /// The value before the typing began.
    before: T,
    /// The pass in which it was last shown.
    pass: u64,
}

fn invalid_key() -> Id {
    Id::unique("invalid field")
}

fn is_recent(ctx: &Context, pass: u64) -> bool {
    pass + 1 >= ctx.cumulative_pass_nr()
}

/// Why no action may run: a field on the screen holds something that makes no sense.
pub fn invalid_field(ctx: &Context) -> Option<Label> {
    let pass = ctx.data(|data| data.get_temp(invalid_key()))?;
    is_recent(ctx, pass).then_some(label!("input-invalid"))
}

/// Whether the field that has the keys holds something that makes no sense.
pub fn is_typing_nonsense(ctx: &Context) -> bool {
    let Some(field) = ctx.memory(|memory| memory.focused()) else {
        return false;
    };
    let pass = ctx.data(|data| data.get_temp(invalid_key().with(field)));
    pass == Some(ctx.cumulative_pass_nr())
}

/// Looks at the raw input, since a shortcut may have consumed the key.
fn is_escaping(input: &egui::InputState) -> bool {
    let is_escape = |event: &Event| {
        matches!(
            event,
            Event::Key {
                key: Key::Escape,
                pressed: true,
                ..
            }
        )
    };
    input.raw.events.iter().any(is_escape)
}

impl Field {
    /// The value follows the typing. While `read` makes no sense of the text, that stays in red and the value is
    /// what it was before: the "2.5" on the way to "2.5 kn" must not count.
    fn show<T: Clone + Send + Sync + 'static>(
        self,
        ui: &mut Ui,
        value: &mut T,
        write: impl Fn(&T) -> String,
        read: impl Fn(&str) -> Option<T>,
    ) -> Response {
        // Not the automatic id, which changes when a warning appears above.
        let id = ui.scope_id().with("typed");
        let ctx = ui.ctx().clone();
        let pass = ctx.cumulative_pass_nr();
        let written = write(value);
        let is_valid = |text: &str| text == written || read(text.trim()).is_some();
        let is_wanted = |draft: &Draft<T>| {
            let is_left_invalid = !is_valid(&draft.text)
                && write(&draft.before) == written
                && !ctx.input(is_escaping);
            is_recent(&ctx, draft.pass)
                && (ctx.memory(|memory| memory.has_focus(id)) || is_left_invalid)
        };
        let mut draft = match ctx.data(|data| data.get_temp(id)).filter(is_wanted) {
            Some(draft) => Draft { pass, ..draft },
            None => Draft {
                text: written.clone(),
                before: value.clone(),
                pass,
            },
        };

        let was_valid = is_valid(&draft.text);
        let mut response = self.edit(ui, id, &mut draft.text, was_valid);
        if response.changed() {
            match read(draft.text.trim()) {
                Some(new) => *value = new,
                None => {
                    value.clone_from(&draft.before);
                    response.flags.remove(egui::response::Flags::CHANGED);
                }
            }
        }
        let is_valid = is_valid(&draft.text);
        let is_kept = response.has_focus() || !is_valid;
        ctx.data_mut(|data| {
            if !is_valid {
                data.insert_temp(invalid_key(), pass);
                data.insert_temp(invalid_key().with(id), pass);
            }
            if is_kept {
                data.insert_temp(id, draft);
            } else {
                data.remove::<Draft<T>>(id);
            }
        });
        response
    }

    fn edit(&self, ui: &mut Ui, id: Id, text: &mut String, is_valid: bool) -> Response {
        let colours = colours(ui);
        // A unit that has been typed stands in place of the field's own.
        let has_own_unit = text.contains(|c: char| c.is_alphabetic() || c == ':' || c == '%');
        let unit = if has_own_unit { "" } else { &self.unit };
        let mut output = text_edit(text, &self.hint, ui.available_width().min(WIDEST))
            .id(id)
            .text_color(if is_valid { colours.text } else { colours.bad })
            .suffix(RichText::new(unit).weak())
            .show(ui);
        if output.response.gained_focus() {
            let all = CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()));
            output.state.cursor.set_char_range(Some(all));
            output.state.store(ui.ctx(), id);
        }
        let response = output.response.response;
        if !is_valid {
            ui.painter().rect_stroke(
                response.rect,
                theme::RADIUS - 1,
                (1.5, colours.bad),
                egui::StrokeKind::Inside,
            );
        }
        response
    }
}

/// A field for a number that is not negative.
#[derive(Clone, Copy)]
pub struct Amount {
    unit: Unit,
    least: f64,
    most: f64,
}

impl Amount {
    pub fn of(unit: Unit) -> Self {
        Self {
            unit,
            least: 0.0,
            most: f64::MAX,
        }
    }

    pub fn at_least(self, least: f64) -> Self {
        Self { least, ..self }
    }

    pub fn at_most(self, most: f64) -> Self {
        Self { most, ..self }
    }

    pub fn show(self, ui: &mut Ui, value: &mut f64) -> Response {
        let field = self.field(String::new());
        field.show(
            ui,
            value,
            |&value| self.write(value),
            |text| self.read(text),
        )
    }

    /// It may be left empty, which means what `hint` says.
    pub fn optional(self, ui: &mut Ui, value: &mut Option<f64>, hint: impl Display) -> Response {
        let write = |value: &Option<f64>| value.map_or_else(String::new, |value| self.write(value));
        let read = |text: &str| match text {
            "" => Some(None),
            _ => self.read(text).map(Some),
        };
        self.field(hint.to_string()).show(ui, value, write, read)
    }

    pub fn row(self, ui: &mut Ui, label: Label, value: &mut f64) -> Response {
        row(ui, label, |ui| self.show(ui, value))
    }

    pub fn optional_row(
        self,
        ui: &mut Ui,
        label: Label,
        value: &mut Option<f64>,
        hint: impl Display,
    ) -> Response {
        row(ui, label, |ui| self.optional(ui, value, hint))
    }

    fn field(self, hint: String) -> Field {
        Field {
            hint,
            unit: self.unit.symbol(),
        }
    }

    fn write(self, value: f64) -> String {
        self.unit.write(value, 6)
    }

    fn read(self, text: &str) -> Option<f64> {
        self.unit
            .read(text)
            .filter(|value| (self.least..=self.most).contains(value))
    }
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

/// Spans of the day, of which any may be met: "9-12, 14-17".
pub fn windows(ui: &mut Ui, value: &mut Vec<Hours>, units: Units) -> Response {
    let read_one = if units.is_plain() {
        parse_span
    } else {
        parse_hours
    };
    // A benchmark's times may have a decimal comma.
    let separator = if units.time(0.5).contains(',') {
        "; "
    } else {
        ", "
    };
    let write = |spans: &Vec<Hours>| {
        let spans: Vec<_> = spans.iter().map(|&hours| units.hours(hours)).collect();
        spans.join(separator)
    };
    let read = |text: &str| {
        let mut spans = match read_one(text) {
            Some(only) => vec![only],
            None => text
                .split(if text.contains(';') { ';' } else { ',' })
                .map(read_one)
                .collect::<Option<_>>()?,
        };
        spans.retain(|hours| !hours.is_open());
        Some(spans)
    };
    let field = Field {
        hint: tr!("input-any-time"),
        ..Field::default()
    };
    field
        .show(ui, value, write, read)
        .on_hover_text(label!("input-windows-help"))
}

/// A time of day, which may be left empty.
pub fn moment(ui: &mut Ui, value: &mut Option<f64>, units: Units, hint: impl Display) -> Response {
    let read_hours = if units.is_plain() {
        parse_span
    } else {
        parse_hours
    };
    let write = |time: &Option<f64>| time.map_or_else(String::new, |time| units.time(time));
    // As the start of a span, "10" is ten o'clock.
    let read = |text: &str| Some(read_hours(&format!("{text}-"))?.from);
    let field = Field {
        hint: hint.to_string(),
        ..Field::default()
    };
    field.show(ui, value, write, read)
}

/// A whole number, where an empty field is zero.
pub fn count(ui: &mut Ui, value: &mut u32, hint: impl Display) -> Response {
    let mut count = (*value > 0).then_some(*value);
    let response = optional_count(ui, &mut count, hint);
    *value = count.unwrap_or(0);
    response
}

/// Names with commas between them. One that differs from a `known` name only in case or accents is that name.
pub fn names(
    ui: &mut Ui,
    value: &mut BTreeSet<String>,
    known: &BTreeSet<&String>,
    hint: impl Display,
) -> Response {
    let write =
        |names: &BTreeSet<String>| Vec::from_iter(names.iter().map(String::as_str)).join(", ");
    let spell = |typed: &str| {
        let same = known.iter().find(|name| fold(name) == fold(typed));
        same.map_or(typed, |name| name.as_str()).to_owned()
    };
    let read = |text: &str| {
        let typed = text.split([',', ';']).map(str::trim);
        Some(typed.filter(|name| !name.is_empty()).map(spell).collect())
    };
    let field = Field {
        hint: hint.to_string(),
        ..Field::default()
    };
    field.show(ui, value, write, read)
}

/// A place, typed as two coordinates.
pub fn point(ui: &mut Ui, value: &mut Option<Point>, frame: Frame, hint: impl Display) -> Response {
    let decimals = if frame == Frame::Earth { 5 } else { 2 };
    let write = |value: &Option<Point>| {
        let Some(world) = value else {
            return String::new();
        };
        let Point { x, y } = frame.point(world.x, world.y);
        format!("{}, {}", portable(x, decimals), portable(y, decimals))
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
