//! Lists of lines to click on.

use crate::app::theme::{self, colours};
use egui::{Align2, Color32, FontId, Rect, Response, Role, Sense, Ui, WidgetInfo, vec2};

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
        let size = vec2(ui.available_width(), Self::HEIGHT);
        let (rect, response) = ui.allocate_exact_size(size, sense);
        if ui.is_rect_visible(rect) {
            self.paint(ui, rect, response.hovered() || response.has_focus());
        }
        response.widget_info(|| {
            WidgetInfo::selected(Role::ListBoxOption, true, self.selected, self.title)
        });
        response
    }

    fn paint(&self, ui: &Ui, rect: Rect, is_pointed_at: bool) {
        let colours = colours(ui);
        let painter = ui.painter();
        if self.selected {
            painter.rect_filled(rect, theme::RADIUS - 1, colours.accent_wash);
        } else if is_pointed_at {
            painter.rect_filled(rect, theme::RADIUS - 1, colours.surface);
        }

        let mut left = rect.left_center() + vec2(7.0, 0.0);
        if let Some(colour) = self.colour {
            let swatch = Rect::from_center_size(left + vec2(5.0, 0.0), vec2(10.0, 10.0));
            painter.rect_filled(swatch, 3, colour);
            left.x += 18.0;
        }
        let right = rect.right_center() - vec2(7.0, 0.0);
        let detail = painter.text(
            right,
            Align2::RIGHT_CENTER,
            self.detail,
            FontId::proportional(12.0),
            colours.faint,
        );

        let gap = if self.badge.is_some() { 24.0 } else { 6.0 };
        let title = egui::WidgetText::from(self.title).into_galley(
            ui,
            Some(egui::TextWrapMode::Truncate),
            detail.left() - left.x - gap,
            egui::TextStyle::Body,
        );
        if let Some((icon, colour)) = self.badge {
            let at = left + vec2(title.size().x + 5.0, 0.0);
            let font = FontId::proportional(14.0);
            painter.text(at, Align2::LEFT_CENTER, icon, font, colour);
        }
        painter.galley(left - vec2(0.0, title.size().y / 2.0), title, colours.text);
    }
}

/// A list that scrolls within `height`, and lays out only the lines in view.
pub fn list(ui: &mut Ui, id: &str, height: f32, len: usize, mut line: impl FnMut(&mut Ui, usize)) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let area = egui::ScrollArea::vertical()
            .id_salt(id)
            .max_height(height)
            .min_scrolled_height(height.min(len as f32 * Item::HEIGHT));
        area.show_rows(ui, Item::HEIGHT, len, |ui, lines| {
            for index in lines {
                line(ui, index);
            }
        });
    });
}
