//! The map's context menu.

use super::{gesture::Gesture, picking::Picker, place};
use crate::app::{
    command::{Command, Scope},
    commands::Commands,
    not_delivered,
    selection::Selection,
};
use crate::model::Point;
use crate::words::{label, tr};

pub fn show(gesture: &Gesture, picker: Picker, commands: &mut Commands) {
    let response = gesture.response;
    let selection = &picker.scene.selection;
    let id = response.id.with("menu");
    if response.secondary_clicked()
        && let Some(at) = gesture.at
    {
        let here = gesture.canvas.world(at);
        response.ctx.data_mut(|data| data.insert_temp(id, here));
        let is_selected = picker
            .client(at)
            .is_some_and(|client| selection.clients().contains(&client.id));
        if !is_selected {
            commands.select(picker.anything(at));
        }
    }
    response.context_menu(|ui| {
        // The menu keeps its width from the last time, when it may have had shorter entries.
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        let here: Point = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        if ui.button(label!("tool-menu-client")).clicked() {
            place::add_client(here, commands);
        }
        if ui.button(label!("tool-menu-depot")).clicked() {
            place::put_depot(here, false, commands);
        }
        ui.separator();
        match *selection {
            Selection::Nothing => return commands.menu_item(ui, Command::Fit),
            Selection::Clients(ref clients) => {
                not_delivered::tick_box(ui, picker.scene, commands);
                let name = tr!("tool-menu-optimise", count = clients.len());
                commands.menu_item_called(ui, Command::Optimise(Scope::Selection), &name);
            }
            Selection::District(id) => commands.menu_item(ui, Command::Postman(Some(id))),
            _ => {}
        }
        commands.menu_item(ui, Command::Delete);
    });
}
