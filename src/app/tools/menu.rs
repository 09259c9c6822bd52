//! The map's context menu.

use super::{gesture::Gesture, picking::Picker, place};
use crate::app::{
    command::{Command, Scope},
    commands::Commands,
    selection::Selection,
};
use crate::model::Point;
use crate::words::label;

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
        let here: Point = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        if ui.button(label!("tool-menu-client")).clicked() {
            place::add_client(here, commands);
        }
        if ui.button(label!("tool-menu-depot")).clicked() {
            place::put_depot(here, false, commands);
        }
        ui.separator();
        let fitting: &[Command] = match *selection {
            Selection::Nothing => &[Command::Fit],
            Selection::Clients(_) => &[Command::Optimise(Scope::Selection), Command::Delete],
            Selection::District(id) => &[Command::Postman(Some(id)), Command::Delete],
            _ => &[Command::Delete],
        };
        for &command in fitting {
            commands.menu_item(ui, command);
        }
    });
}
