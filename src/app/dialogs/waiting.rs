//! Keeps the project from being edited under a job, and shows its progress once it has taken a while.

use crate::app::modal::{Answer, modal};
use crate::app::theme::colours;
use crate::words::{Message, label};
use std::time::Duration;

/// A job that ends sooner than this is not worth a box.
const PATIENCE: Duration = Duration::from_millis(250);

/// Returns whether the user has cancelled it.
pub fn show(ctx: &egui::Context, title: &Message, waited: Duration, share: f32) -> bool {
    // Behind the system's file dialog, a spinner would keep the window drawing for minutes.
    let is_in_front = ctx.input(|input| input.focused);
    let pause = if is_in_front { 80 } else { 1000 };
    ctx.request_repaint_after(Duration::from_millis(pause));
    if waited < PATIENCE {
        let unseen = egui::Modal::new(egui::Id::unique("job"))
            .frame(egui::Frame::NONE)
            .backdrop_color(egui::Color32::TRANSPARENT);
        unseen.show(ctx, |_| ());
        return false;
    }
    let answer = modal(ctx, title, 380.0, |ui| {
        if share > 0.0 {
            let bar = egui::ProgressBar::new(share).desired_height(6.0);
            ui.add(bar.fill(colours(ui).accent));
        } else if is_in_front {
            ui.spinner();
        }
        ui.add_space(6.0);
        let cancel = ui.button(label!("dialog-cancel"));
        cancel.clicked().then_some(Answer::Cancel)
    });
    answer.is_some()
}
