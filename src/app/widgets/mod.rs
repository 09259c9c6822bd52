//! The few controls that every panel is made of. Each has a name for screen readers.

mod date;
mod extras;
mod fields;
mod labelled;
mod list;
mod unit;

pub use date::date;
pub use extras::Extras;
pub use fields::{
    Amount, cell_text, count, hours, invalid_field, is_typing_nonsense, moment, names,
    optional_count, point, text, windows,
};
pub use labelled::{named, row};
pub use list::{Item, list};
pub use unit::Unit;

use super::{
    icons,
    theme::{self, colours},
};
use crate::model::{Hours, units::Units};
use crate::words::{Label, label};
use egui::{
    Align2, Button, Color32, FontId, Response, RichText, Role, Sense, Ui, WidgetInfo, vec2,
};
use std::fmt::Display;

fn with_icon(icon: &str, text: impl Display) -> String {
    if icon.is_empty() {
        text.to_string()
    } else {
        format!("{icon}  {text}")
    }
}

pub fn button(ui: &mut Ui, icon: &str, text: impl Display) -> Response {
    named(ui.button(with_icon(icon, &text)), Role::Button, text)
}

/// The one thing to do next.
pub fn primary(ui: &mut Ui, icon: &str, text: impl Display) -> Response {
    let colours = colours(ui);
    let label = bold(with_icon(icon, &text), 13.0).color(colours.on_accent);
    let response = ui.add(Button::new(label).fill(colours.accent));
    named(response, Role::Button, text)
}

pub fn bold(text: impl Display, size: f32) -> RichText {
    RichText::new(text.to_string()).font(theme::bold(size))
}

fn paint_icon(ui: &Ui, at: egui::Pos2, icon: &str, size: f32, colour: Color32) {
    let font = FontId::proportional(size);
    ui.painter()
        .text(at, Align2::CENTER_CENTER, icon, font, colour);
}

pub fn icon_toggle(ui: &mut Ui, icon: &str, name: impl Display, on: bool) -> Response {
    let size = vec2(theme::CONTROL_HEIGHT + 2.0, theme::CONTROL_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    let colours = colours(ui);
    let (fill, ink) = if on {
        (colours.accent_wash, colours.accent)
    } else if response.hovered() || response.has_focus() {
        (colours.hover, colours.text)
    } else {
        (Color32::TRANSPARENT, colours.text)
    };
    ui.painter().rect_filled(rect, theme::RADIUS - 1, fill);
    paint_icon(ui, rect.center(), icon, 16.0, ink);
    named(response, Role::Button, name)
}

pub fn icon_button(ui: &mut Ui, icon: &str, name: impl Display) -> Response {
    icon_toggle(ui, icon, &name, false).on_hover_text(name.to_string())
}

/// A control that says why it is off, if it is.
pub fn unless(
    ui: &mut Ui,
    obstacle: Option<impl Display>,
    add: impl FnOnce(&mut Ui) -> Response,
) -> Response {
    let Some(obstacle) = obstacle else {
        return add(ui);
    };
    let response = if ui.is_enabled() {
        ui.add_enabled_ui(false, add).inner
    } else {
        add(ui)
    };
    response.on_disabled_hover_text(obstacle.to_string())
}

/// A row of choices of which one is on.
pub fn segmented<T: Copy + PartialEq>(
    ui: &mut Ui,
    value: &mut T,
    options: &[(T, impl Display)],
) -> Response {
    let frame = egui::Frame::new()
        .fill(colours(ui).surface)
        .corner_radius(theme::RADIUS)
        .inner_margin(2);
    let row = frame.show(ui, |ui| {
        let spacing = ui.spacing_mut();
        spacing.item_spacing.x = 0.0;
        spacing.interact_size.y = theme::CONTROL_HEIGHT - 4.0;
        spacing.button_padding = vec2(8.0, 2.0);
        ui.horizontal(|ui| {
            for (option, text) in options {
                if segment(ui, &text.to_string(), value == option).clicked() {
                    *value = *option;
                }
            }
        });
    });
    row.response
}

fn segment(ui: &mut Ui, text: &str, on: bool) -> Response {
    let colours = colours(ui);
    let (ink, fill) = match (on, colours.dark) {
        (true, true) => (colours.text, colours.hover),
        (true, false) => (colours.text, colours.panel),
        (false, _) => (colours.faint, Color32::TRANSPARENT),
    };
    let response = ui.add(Button::new(RichText::new(text).color(ink)).fill(fill));
    response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, on, text));
    response
}

/// A drop-down list. `text_of` also names a value that is not among the options.
pub fn choose<T: Clone + PartialEq>(
    ui: &mut Ui,
    name: impl Display,
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    text_of: impl Fn(&T) -> String,
) -> Response {
    let list = egui::ComboBox::from_id_salt(name.to_string())
        .selected_text(text_of(value))
        .width(ui.available_width().min(190.0))
        .truncate()
        .icon(chevron);
    let mut is_chosen = false;
    let shown = list.show_ui(ui, |ui| {
        // The click that opens it also raises the dialog around it, which could then stay in front.
        ui.ctx().move_to_top(ui.layer_id());
        for option in options {
            let text = text_of(&option);
            is_chosen |= ui.selectable_value(value, option, text).clicked();
        }
    });
    let mut response = shown.response;
    if is_chosen {
        response.mark_changed();
    }
    named(response, Role::ComboBox, name)
}

pub fn chevron(ui: &Ui, rect: egui::Rect, _: &egui::style::WidgetVisuals, _: bool) {
    paint_icon(
        ui,
        rect.center(),
        icons::CARET_DOWN,
        12.0,
        colours(ui).faint,
    );
}

pub fn section(ui: &mut Ui, title: impl Display) {
    ui.add_space(10.0);
    ui.label(bold(title, 13.0));
}

pub fn hint(ui: &mut Ui, text: impl Display) -> Response {
    let text = RichText::new(text.to_string()).size(12.0).weak();
    ui.add(egui::Label::new(text).wrap())
}

/// What a tool wants the user to do.
pub fn prompt(ui: &mut Ui, text: impl Display) {
    ui.add_space(6.0);
    ui.label(text.to_string());
    ui.add_space(6.0);
}

/// A tinted box for something that wants attention.
pub fn callout(ui: &mut Ui, colour: Color32, text: impl Display) {
    let frame = egui::Frame::new()
        .fill(colour.gamma_multiply(0.11))
        .corner_radius(theme::RADIUS)
        .inner_margin(vec2(9.0, 6.0));
    frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        let text = RichText::new(text.to_string()).size(12.0).color(colour);
        ui.add(egui::Label::new(text).wrap());
    });
}

pub fn card<T>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> T) -> T {
    let frame = egui::Frame::new()
        .stroke(egui::Stroke::new(1.0, colours(ui).border))
        .corner_radius(theme::RADIUS + 2)
        .inner_margin(9);
    let filled = |ui: &mut Ui| {
        ui.set_width(ui.available_width());
        contents(ui)
    };
    frame.show(ui, filled).inner
}

/// What an empty panel is for, and what to do next.
pub fn empty(ui: &mut Ui, text: impl Display) {
    ui.add_space((ui.available_height() / 2.0 - 24.0).clamp(4.0, 60.0));
    ui.vertical_centered(|ui| hint(ui, text));
}

pub fn fold<T>(ui: &mut Ui, title: impl Display, contents: impl FnOnce(&mut Ui) -> T) {
    let caret = |ui: &mut Ui, openness: f32, response: &Response| {
        let icon = if openness > 0.5 {
            icons::CARET_DOWN
        } else {
            icons::CARET_RIGHT
        };
        paint_icon(ui, response.rect.center(), icon, 12.0, colours(ui).faint);
    };
    egui::CollapsingHeader::new(RichText::new(title.to_string()).weak())
        .icon(caret)
        .show_unindented(ui, contents);
}

/// A label, and a drop-down list beside it.
pub fn choice_row<T: Clone + PartialEq>(
    ui: &mut Ui,
    label: Label,
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    text_of: impl Fn(&T) -> String,
) -> Response {
    row(ui, label, |ui| choose(ui, label, value, options, text_of))
}

/// A label, and a whole number beside it. Left empty, that means what `hint` says.
pub fn count_row(ui: &mut Ui, label: Label, value: &mut Option<u32>, hint: Label) -> Response {
    row(ui, label, |ui| optional_count(ui, value, hint))
}

/// A label, and a span of the day beside it.
pub fn hours_row(ui: &mut Ui, label: Label, value: &mut Hours, units: Units) -> Response {
    let response = row(ui, label, |ui| hours(ui, value, units));
    note_night(ui, [*value], units);
    response
}

/// Says how hours that end before they start are taken, in case that was a slip.
pub fn note_night(ui: &mut Ui, spans: impl IntoIterator<Item = Hours>, units: Units) {
    if !units.is_plain() && spans.into_iter().any(Hours::crosses_midnight) {
        hint(ui, label!("input-past-midnight"));
    }
}

/// Gives a control in a row no more than `width`.
pub fn narrow<T>(ui: &mut Ui, width: f32, control: impl FnOnce(&mut Ui) -> T) -> T {
    ui.allocate_ui(vec2(width, theme::CONTROL_HEIGHT), control)
        .inner
}

pub fn fact(ui: &mut Ui, label: impl Display, value: impl Display) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        egui::Sides::new().shrink_right().truncate().show(
            ui,
            |ui| ui.weak(label.to_string()),
            |ui| ui.label(value.to_string()),
        );
    });
}

pub fn slider<N: egui::emath::Numeric>(
    ui: &mut Ui,
    value: &mut N,
    range: std::ops::RangeInclusive<N>,
    unit: impl Display,
) -> Response {
    ui.spacing_mut().slider_width = (ui.available_width() - 62.0).clamp(50.0, 200.0);
    let slider = egui::Slider::new(value, range)
        .suffix(unit.to_string())
        .custom_parser(|text| Unit::Plain.read(text))
        .fixed_decimals(if N::INTEGRAL { 0 } else { 2 });
    ui.add(slider)
}

pub fn swatch(ui: &mut Ui, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(10.0, 10.0), Sense::hover());
    ui.painter().rect_filled(rect, 3, colour);
}
