//! The few controls that every panel is made of. Each has a name for screen readers.

use super::{
    icons,
    theme::{self, colours},
};
use crate::files::list::{Numbers, parse_hours, parse_span};
use crate::model::{
    Hours,
    units::{Units, number},
};
use egui::{Align, Button, Color32, Layout, Response, RichText, Role, Sense, Ui, WidgetInfo, vec2};

/// Gives a control a name without its icon.
pub fn named(response: Response, kind: Role, name: &str) -> Response {
    response.widget_info(|| WidgetInfo::labeled(kind, response.enabled(), name));
    response
}

fn with_icon(icon: &str, text: &str) -> String {
    if icon.is_empty() {
        text.into()
    } else {
        format!("{icon}  {text}")
    }
}

pub fn button(ui: &mut Ui, icon: &str, text: &str) -> Response {
    named(ui.button(with_icon(icon, text)), Role::Button, text)
}

/// The one thing to do next.
pub fn primary(ui: &mut Ui, icon: &str, text: &str) -> Response {
    let label = RichText::new(with_icon(icon, text))
        .font(theme::bold(13.0))
        .color(colours(ui).on_accent);
    named(
        ui.add(Button::new(label).fill(colours(ui).accent)),
        Role::Button,
        text,
    )
}

pub fn icon_toggle(ui: &mut Ui, icon: &str, name: &str, on: bool) -> Response {
    let size = vec2(theme::CONTROL_HEIGHT + 2.0, theme::CONTROL_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    let colours = colours(ui);
    let fill = if on {
        colours.accent_wash
    } else if response.hovered() || response.has_focus() {
        colours.hover
    } else {
        Color32::TRANSPARENT
    };
    ui.painter().rect_filled(rect, theme::RADIUS - 1, fill);
    ui.painter().text(
        rect.center(),
        egui::Align2::CENTER_CENTER,
        icon,
        egui::FontId::proportional(16.0),
        if on { colours.accent } else { colours.text },
    );
    named(response, Role::Button, name)
}

pub fn icon_button(ui: &mut Ui, icon: &str, name: &str) -> Response {
    icon_toggle(ui, icon, name, false).on_hover_text(name)
}

/// A control that says why it is off, if it is.
pub fn unless(
    ui: &mut Ui,
    obstacle: Option<&str>,
    add: impl FnOnce(&mut Ui) -> Response,
) -> Response {
    let was_enabled = ui.is_enabled();
    let response = if obstacle.is_some() && was_enabled {
        ui.add_enabled_ui(false, add).inner
    } else {
        add(ui)
    };
    response.on_disabled_hover_text(obstacle.unwrap_or_default())
}

/// A row of choices of which one is on.
pub fn segmented<T: Copy + PartialEq>(
    ui: &mut Ui,
    value: &mut T,
    options: &[(T, &str)],
) -> Response {
    let colours = colours(ui);
    let frame = egui::Frame::new()
        .fill(colours.surface)
        .corner_radius(theme::RADIUS)
        .inner_margin(2);
    let row = frame.show(ui, |ui| {
        (
            ui.spacing_mut().item_spacing.x,
            ui.spacing_mut().interact_size.y,
            ui.spacing_mut().button_padding,
        ) = (0.0, theme::CONTROL_HEIGHT - 4.0, vec2(8.0, 2.0));
        ui.horizontal(|ui| {
            for &(option, text) in options {
                let (ink, fill) = if *value == option {
                    (
                        colours.text,
                        if colours.dark {
                            colours.hover
                        } else {
                            colours.panel
                        },
                    )
                } else {
                    (colours.faint, Color32::TRANSPARENT)
                };
                let response = ui.add(Button::new(RichText::new(text).color(ink)).fill(fill));
                response.widget_info(|| {
                    WidgetInfo::selected(Role::RadioButton, true, *value == option, text)
                });
                if response.clicked() {
                    *value = option;
                }
            }
        });
    });
    row.response
}

/// A drop-down list. `text_of` also names a value that is not among the options.
pub fn choose<T: Clone + PartialEq>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    text_of: impl Fn(&T) -> String,
) -> Response {
    let list = egui::ComboBox::from_id_salt(name)
        .selected_text(text_of(value))
        .width(ui.available_width().min(190.0))
        .truncate()
        .icon(chevron);
    let entries = |ui: &mut Ui| {
        let clicked = options.into_iter().filter(|option| {
            ui.selectable_value(value, option.clone(), text_of(option))
                .clicked()
        });
        clicked.count() > 0
    };
    let mut shown = list.show_ui(ui, entries);
    if shown.inner == Some(true) {
        shown.response.mark_changed();
    }
    named(shown.response, Role::ComboBox, name)
}

pub fn chevron(ui: &Ui, rect: egui::Rect, _: &egui::style::WidgetVisuals, _: bool) {
    ui.painter().text(
        rect.center(),
        egui::Align2::CENTER_CENTER,
        icons::CARET_DOWN,
        egui::FontId::proportional(12.0),
        colours(ui).faint,
    );
}

pub fn section(ui: &mut Ui, title: &str) {
    ui.add_space(10.0);
    ui.label(RichText::new(title).font(theme::bold(13.0)));
}

pub fn hint(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.add(egui::Label::new(RichText::new(text).size(12.0).weak()).wrap())
}

/// A tinted box for something that wants attention.
pub fn callout(ui: &mut Ui, colour: Color32, text: impl Into<String>) {
    egui::Frame::new()
        .fill(colour.gamma_multiply(0.11))
        .corner_radius(theme::RADIUS)
        .inner_margin(vec2(9.0, 6.0))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.add(egui::Label::new(RichText::new(text).size(12.0).color(colour)).wrap());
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
pub fn empty(ui: &mut Ui, text: &str) {
    ui.add_space((ui.available_height() / 2.0 - 24.0).clamp(4.0, 60.0));
    ui.vertical_centered(|ui| hint(ui, text));
}

pub fn fold<T>(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui) -> T) {
    let caret = |ui: &mut Ui, openness: f32, response: &Response| {
        let icon = if openness > 0.5 {
            icons::CARET_DOWN
        } else {
            icons::CARET_RIGHT
        };
        ui.painter().text(
            response.rect.center(),
            egui::Align2::CENTER_CENTER,
            icon,
            egui::FontId::proportional(12.0),
            colours(ui).faint,
        );
    };
    egui::CollapsingHeader::new(RichText::new(title).weak())
        .icon(caret)
        .show_unindented(ui, contents);
}

/// A label, and its control beside it.
pub fn row(ui: &mut Ui, label: &str, control: impl FnOnce(&mut Ui) -> Response) -> Response {
    let labelled = |ui: &mut Ui| {
        let cell = ui.allocate_ui_with_layout(
            vec2(theme::LABEL_WIDTH, theme::CONTROL_HEIGHT),
            Layout::left_to_right(Align::Center),
            |ui| {
                ui.set_min_width(theme::LABEL_WIDTH);
                ui.add(egui::Label::new(RichText::new(label).weak()).truncate())
            },
        );
        ui.push_id(label, control).inner.labelled_by(cell.inner.id)
    };
    ui.horizontal(labelled).inner
}

pub fn fact(ui: &mut Ui, label: &str, value: impl Into<String>) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        egui::Sides::new().shrink_right().truncate().show(
            ui,
            |ui| ui.weak(label),
            |ui| ui.label(value.into()),
        );
    });
}

fn text_edit<'a>(text: &'a mut String, hint: &str, width: f32) -> egui::TextEdit<'a> {
    egui::TextEdit::singleline(text)
        .hint_text(hint)
        .desired_width(width)
        .margin(vec2(7.0, 5.0))
}

pub fn text(ui: &mut Ui, value: &mut String, hint: &str) -> Response {
    ui.add(text_edit(value, hint, ui.available_width()))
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

pub fn optional_count(ui: &mut Ui, value: &mut Option<u32>, hint: &str) -> Response {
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
        [hint, ""],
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

pub fn slider<N: egui::emath::Numeric>(
    ui: &mut Ui,
    value: &mut N,
    range: std::ops::RangeInclusive<N>,
    unit: &str,
) -> Response {
    ui.spacing_mut().slider_width = (ui.available_width() - 62.0).clamp(50.0, 200.0);
    ui.add(
        egui::Slider::new(value, range)
            .suffix(unit)
            .fixed_decimals(if N::INTEGRAL { 0 } else { 2 }),
    )
}

pub fn swatch(ui: &mut Ui, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(10.0, 10.0), Sense::hover());
    ui.painter().rect_filled(rect, 3, colour);
}

/// One line of a list.
#[derive(Default)]
pub struct Item<'a> {
    pub colour: Option<Color32>,
    pub title: &'a str,
    /// Set flush right.
    pub detail: &'a str,
    /// An icon after the title.
    pub badge: Option<(&'a str, Color32)>,
    pub selected: bool,
    pub draggable: bool,
}

impl Item<'_> {
    pub const HEIGHT: f32 = 26.0;

    pub fn show(self, ui: &mut Ui) -> Response {
        let sense = if self.draggable {
            Sense::click_and_drag()
        } else {
            Sense::click()
        };
        let ((rect, response), colours) = (
            ui.allocate_exact_size(vec2(ui.available_width(), Self::HEIGHT), sense),
            colours(ui),
        );
        if ui.is_rect_visible(rect) {
            let (painter, mut left) = (ui.painter(), rect.left_center() + vec2(7.0, 0.0));
            if self.selected || response.hovered() || response.has_focus() {
                painter.rect_filled(
                    rect,
                    theme::RADIUS - 1,
                    if self.selected {
                        colours.accent_wash
                    } else {
                        colours.surface
                    },
                );
            }
            if let Some(colour) = self.colour {
                painter.rect_filled(
                    egui::Rect::from_center_size(left + vec2(5.0, 0.0), vec2(10.0, 10.0)),
                    3,
                    colour,
                );
                left.x += 18.0;
            }
            let detail = painter.text(
                rect.right_center() - vec2(7.0, 0.0),
                egui::Align2::RIGHT_CENTER,
                self.detail,
                egui::FontId::proportional(12.0),
                colours.faint,
            );
            let room = detail.left() - left.x - if self.badge.is_some() { 24.0 } else { 6.0 };
            let title = egui::WidgetText::from(self.title).into_galley(
                ui,
                Some(egui::TextWrapMode::Truncate),
                room,
                egui::TextStyle::Body,
            );
            if let Some((icon, colour)) = self.badge {
                painter.text(
                    left + vec2(title.size().x + 5.0, 0.0),
                    egui::Align2::LEFT_CENTER,
                    icon,
                    egui::FontId::proportional(14.0),
                    colour,
                );
            }
            painter.galley(left - vec2(0.0, title.size().y / 2.0), title, colours.text);
        }
        response.widget_info(|| {
            WidgetInfo::selected(Role::ListBoxOption, true, self.selected, self.title)
        });
        response
    }
}

/// A list that scrolls within `height`, and lays out only the lines in view.
pub fn list(
    ui: &mut Ui,
    name: &str,
    height: f32,
    len: usize,
    mut line: impl FnMut(&mut Ui, usize),
) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let area = egui::ScrollArea::vertical()
            .id_salt(name)
            .max_height(height)
            .min_scrolled_height(height.min(len as f32 * Item::HEIGHT));
        area.show_rows(ui, Item::HEIGHT, len, |ui, lines| {
            lines.for_each(|index| line(ui, index))
        });
    });
}
