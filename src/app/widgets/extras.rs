//! Rows that stay folded away until they are used.

use super::labelled::named;
use crate::app::icons;
use crate::words::{Label, label};
use egui::{Button, Id, Rect, RichText, Role, Ui};

/// Unfolded, all its rows show; folded, only those that are in use.
#[derive(Clone, Copy)]
pub struct Extras {
    id: Id,
    is_open: bool,
}

impl Extras {
    /// Whether it is unfolded is remembered under `id`.
    pub fn new(ui: &Ui, id: Id) -> Self {
        let is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
        Self { id, is_open }
    }

    pub fn is_open(self) -> bool {
        self.is_open
    }

    /// Rows that are being typed in stay, even as that empties them.
    pub fn show<T>(self, ui: &mut Ui, key: &str, is_used: bool, rows: impl FnOnce(&mut Ui) -> T) {
        let id = ui.scope_id().with(key).with("has focus");
        let had_focus = ui.data(|data| data.get_temp(id)).unwrap_or(false);
        if self.is_open || is_used || had_focus {
            let rect = ui.push_id(key, rows).response.rect;
            let has_focus = holds_typing(ui.ctx(), rect);
            ui.data_mut(|data| data.insert_temp(id, has_focus));
        }
    }

    /// The button that folds and unfolds. `title` says what there is to unfold.
    pub fn toggle(self, ui: &mut Ui, title: Label) {
        let (icon, name) = if self.is_open {
            (icons::MINUS, label!("extras-fewer"))
        } else {
            (icons::CARET_RIGHT, title)
        };
        let text = RichText::new(format!("{icon}  {name}")).weak();
        let button = ui.add(Button::new(text).frame(false));
        if named(button, Role::Button, name)
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
        {
            ui.data_mut(|data| data.insert_temp(self.id, !self.is_open));
        }
    }
}

fn holds_typing(ctx: &egui::Context, rect: Rect) -> bool {
    let focused = ctx.memory(|memory| memory.focused());
    let field = focused.and_then(|id| ctx.read_response(id));
    ctx.text_edit_focused() && field.is_some_and(|field| rect.contains(field.rect.center()))
}
