//! The list of shortcuts, and what Malote is.

use crate::app::modal::{Answer, buttons, modal};
use crate::app::{command::SHORTCUTS, widgets};
use crate::words::{Label, label, msg, tr};

const CLOSE: Label = label!("dialog-close");

pub fn shortcuts(ctx: &egui::Context) -> Option<Answer> {
    let mut commands: Vec<_> = SHORTCUTS.iter().map(|&(command, ..)| command).collect();
    commands.dedup();
    let mut entries = Vec::new();
    for command in commands {
        let (_, name) = command.look();
        entries.push((name.replace('…', ""), command.keys(ctx).unwrap_or_default()));
    }
    entries.extend([
        (tr!("help-pan"), tr!("help-pan-how")),
        (tr!("help-zoom"), tr!("help-zoom-how")),
        (tr!("help-box"), tr!("help-box-how")),
        (tr!("present-remote"), tr!("present-remote-keys")),
    ]);
    modal(ctx, label!("command-shortcuts"), 620.0, |ui| {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.x = 32.0;
            ui.columns(2, |columns| {
                for (index, (what, how)) in entries.iter().enumerate() {
                    widgets::fact(&mut columns[2 * index / entries.len()], what, how);
                }
            });
        });
        buttons(ui, CLOSE, None, &[])
    })
}

pub fn about(ctx: &egui::Context) -> Option<Answer> {
    let title = msg!("help-version", version = env!("CARGO_PKG_VERSION"));
    modal(ctx, title, 400.0, |ui| {
        ui.label(label!("help-about"));
        widgets::hint(ui, label!("help-credits"));
        buttons(ui, CLOSE, None, &[])
    })
}
