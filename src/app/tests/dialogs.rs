//! What holds for every dialog.

use super::*;
use crate::app::command::Command;

#[test]
fn a_drop_down_list_opens_in_front_of_its_dialog_every_time() {
    let mut user = User::new();
    user.window.state_mut().run(Command::Settings);
    user.settle();
    let list = user.control("Language").rect();
    for _ in 0..3 {
        user.click_at(list.center(), PointerButton::Primary);
        let entry = user.control("Português (Brasil)").rect().center();
        let ctx = &user.window.ctx;
        let dialog = ctx.memory(|memory| memory.top_modal_layer());
        assert_ne!(ctx.layer_id_at(entry), dialog);
        let beside = list.left_center() - egui::vec2(30.0, 0.0);
        user.click_at(beside, PointerButton::Primary);
    }
}

#[test]
fn the_list_of_shortcuts_shows_keys_as_the_keyboard_does() {
    let mut user = User::new();
    user.press(Modifiers::NONE, Key::F1);
    let painted = user.painted();
    for key in ["+", "−", "←", "→", "↑", "↓", "Esc"] {
        assert!(painted.contains(&key.to_owned()), "{key}");
    }
}
