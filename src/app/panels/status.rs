//! The bar along the bottom of the window.

use crate::app::{
    optimiser::Running,
    theme::{self, colours},
    tools::Tools,
    widgets,
};
use crate::model::{
    Frame, Point,
    units::{fixed, number},
};
use crate::progress::Progress;
use crate::words::{Message, msg, tr};
use egui::{Margin, Panel, RichText, Ui};
use std::time::Duration;

const HEIGHT: f32 = 26.0;

/// `scoring` is the progress of the project's analysis, while that is under way.
pub fn ui(
    ui: &mut Ui,
    tools: &Tools,
    frame: Frame,
    run: Option<&Running>,
    scoring: Option<&Progress>,
) {
    let hint = match widgets::invalid_field(ui.ctx()) {
        Some(advice) => RichText::new(advice).color(colours(ui).bad),
        None => RichText::new(tools.hint()).weak(),
    };
    let hint = |ui: &mut Ui| ui.label(hint.size(12.0));
    let status = |ui: &mut Ui| {
        if let Some(run) = run {
            show_run(ui, run);
        } else if let Some(progress) = scoring {
            show_scoring(ui, progress.share());
        }
        if let Some(pointer) = tools.pointer {
            ui.label(RichText::new(coordinates(pointer, frame)).size(12.0).weak());
        }
    };
    let panel = Panel::bottom("status")
        .exact_size(HEIGHT)
        .frame(theme::panel_frame(ui, Margin::symmetric(12, 0)));
    let sides = egui::Sides::new().height(HEIGHT).shrink_left().truncate();
    panel.show(ui, |ui| sides.show(ui, hint, status));
}

fn bar(ui: &mut Ui, share: f32, text: Message) {
    let bar = egui::ProgressBar::new(share)
        .desired_width(130.0)
        .desired_height(5.0);
    ui.add(bar.fill(colours(ui).accent));
    ui.label(RichText::new(text).size(12.0));
}

fn show_run(ui: &mut Ui, run: &Running) {
    let seconds = run.worker.seconds();
    let time = msg!("unit-seconds", value = fixed(seconds, 1));
    let text = if run.worker.is_paused() {
        msg!("status-paused", time = time)
    } else {
        ui.ctx().request_repaint_after(Duration::from_millis(100));
        msg!("status-optimising", time = time)
    };
    bar(ui, (seconds / run.limit) as f32, text);
}

fn show_scoring(ui: &mut Ui, share: f32) {
    if (0.01..0.95).contains(&share) {
        bar(ui, share, msg!("status-measuring"));
    }
    ui.ctx().request_repaint_after(Duration::from_millis(200));
}

fn coordinates(Point { x, y }: Point, frame: Frame) -> String {
    match frame {
        Frame::Earth => format!("{y:.5}, {x:.5}"),
        Frame::Plane { .. } => tr!("status-position", x = number(x, 0), y = number(y, 0)),
    }
}
