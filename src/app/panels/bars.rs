//! The bars along the top and the bottom of the window.

use crate::app::{
    App, Workspace,
    command::Command,
    desk::Desk,
    icons,
    optimiser::Scope,
    theme::{self, colours},
    widgets,
};
use crate::files::export::WRITERS;
use crate::model::{Frame, units::number};
use egui::{
    Margin, Panel, RichText, Ui,
    containers::menu::{MenuButton, MenuConfig},
};

const TIMES: [Option<f64>; 7] = [
    None,
    Some(1.0),
    Some(3.0),
    Some(10.0),
    Some(30.0),
    Some(60.0),
    Some(300.0),
];

fn items(ui: &mut Ui, desk: &mut Desk, commands: &[Command]) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().button_padding.x = 8.0;
    ui.set_min_width(220.0);
    commands
        .iter()
        .for_each(|command| command.menu_item(ui, desk));
}

pub fn export_items(ui: &mut Ui, desk: &mut Desk) {
    items(
        ui,
        desk,
        &(1..WRITERS.len()).map(Command::Export).collect::<Vec<_>>(),
    );
}

impl App {
    pub(in crate::app) fn top_bar(&mut self, ui: &mut Ui) {
        Panel::top("top")
            .exact_size(44.0)
            .frame(theme::panel_frame(ui, Margin::symmetric(8, 0)))
            .show(ui, |ui| {
                ui.horizontal_centered(|ui| {
                    ui.scope(|ui| {
                        (
                            ui.visuals_mut().widgets.inactive.weak_bg_fill,
                            ui.spacing_mut().item_spacing.x,
                        ) = (egui::Color32::TRANSPARENT, 0.0);
                        self.menus(ui);
                    });
                    ui.add_space(8.0);
                    ui.allocate_ui(egui::vec2(140.0, theme::CONTROL_HEIGHT), |ui| {
                        widgets::segmented(
                            ui,
                            &mut self.workspace,
                            &[
                                (Workspace::Plan, "Plan"),
                                (Workspace::Classroom, "Classroom"),
                            ],
                        );
                    });
                    if self.workspace == Workspace::Plan && self.desk.is_open {
                        [Command::Undo, Command::Redo]
                            .into_iter()
                            .for_each(|command| _ = command.icon(ui, &mut self.desk, false));
                        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                            run_controls(ui, &mut self.desk)
                        });
                    }
                });
            });
    }

    fn menus(&mut self, ui: &mut Ui) {
        let (desk, mut picked) = (&mut self.desk, None);
        ui.menu_button("File", |ui| {
            items(ui, desk, &[Command::New, Command::Open]);
            ui.menu_button("Open recent", |ui| {
                if self.recent.is_empty() {
                    ui.weak("Nothing yet");
                }
                picked = self
                    .recent
                    .iter()
                    .filter(|path| {
                        ui.button(path.file_name().unwrap_or_default().to_string_lossy())
                            .on_hover_text(path.to_string_lossy())
                            .clicked()
                    })
                    .last()
                    .cloned();
            });
            ui.menu_button("Open a sample", |ui| {
                items(
                    ui,
                    desk,
                    &(0..crate::samples::SAMPLES.len())
                        .map(Command::Sample)
                        .collect::<Vec<_>>(),
                )
            });
            ui.separator();
            items(ui, desk, &[Command::Save, Command::SaveAs]);
            ui.separator();
            Command::Print.menu_item(ui, desk);
            ui.menu_button("Export", |ui| export_items(ui, desk));
            ui.separator();
            Command::Quit.menu_item(ui, desk);
        });
        ui.menu_button("Edit", |ui| {
            items(
                ui,
                desk,
                &[
                    Command::Undo,
                    Command::Redo,
                    Command::Paste,
                    Command::SelectAll,
                    Command::Delete,
                ],
            )
        });
        ui.menu_button("View", |ui| {
            items(ui, desk, &[Command::Fit, Command::ZoomIn, Command::ZoomOut]);
            ui.separator();
            items(ui, desk, &[Command::ToggleTheme, Command::Projector]);
        });
        ui.menu_button("Help", |ui| {
            items(ui, desk, &[Command::Shortcuts, Command::About])
        });
        self.open(picked.into_iter().collect());
    }

    pub(in crate::app) fn status_bar(&mut self, ui: &mut Ui) {
        if self.workspace != Workspace::Plan || !self.desk.is_open {
            return;
        }
        Panel::bottom("status")
            .exact_size(26.0)
            .frame(theme::panel_frame(ui, Margin::symmetric(12, 0)))
            .show(ui, |ui| {
                let hint =
                    |ui: &mut Ui| ui.label(RichText::new(self.desk.tools.hint()).size(12.0).weak());
                egui::Sides::new()
                    .height(26.0)
                    .shrink_left()
                    .truncate()
                    .show(ui, hint, |ui| status(ui, &self.desk));
            });
    }
}

/// Laid out from the right.
fn run_controls(ui: &mut Ui, desk: &mut Desk) {
    let is_paused = desk
        .optimiser
        .running
        .as_ref()
        .is_some_and(|run| run.worker.is_paused());
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        [Command::Stop, Command::Step, Command::Pause]
            .into_iter()
            .for_each(|command| _ = command.icon(ui, desk, is_paused && command == Command::Pause));
    });
    Command::Optimise(Scope::All).primary(ui, desk);
    let optimiser = &mut desk.optimiser;
    widgets::unless(
        ui,
        optimiser.is_busy().then_some("A run is under way"),
        |ui| {
            let time = |seconds: &Option<f64>| {
                seconds.map_or("Time to suit".into(), |seconds| {
                    if seconds < 60.0 {
                        format!("{seconds} s")
                    } else {
                        format!("{} min", seconds / 60.0)
                    }
                })
            };
            ui.allocate_ui(egui::vec2(118.0, theme::CONTROL_HEIGHT), |ui| {
                widgets::choose(ui, "Time", &mut optimiser.seconds, TIMES, time)
            });
            let button = MenuButton::from_button(
                egui::Button::new(RichText::new(icons::SLIDERS_HORIZONTAL).size(15.0))
                    .frame_when_inactive(false),
            );
            let (response, _) = button
                .config(
                    MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside),
                )
                .ui(ui, |ui| {
                    ui.set_style(ui.ctx().global_style());
                    ui.set_width(290.0);
                    egui::Frame::new().inner_margin(6).show(ui, |ui| {
                        ui.vertical(|ui| widgets::hint(ui, optimiser.choice.method.summary));
                        optimiser.choice.form(ui);
                        if optimiser.choice.method.improves() {
                            ui.checkbox(
                                &mut optimiser.starts_afresh,
                                "Start afresh, not from the plan on screen",
                            );
                        }
                    });
                });
            widgets::named(response, egui::Role::Button, "The method's settings")
                .on_hover_text("The method's settings");
            optimiser
                .choice
                .picker(ui, (ui.available_width() - 8.0).clamp(60.0, 200.0))
        },
    );
}

/// Laid out from the right.
fn status(ui: &mut Ui, desk: &Desk) {
    let mut bar = |share: f32, text: &str| {
        ui.add(
            egui::ProgressBar::new(share)
                .desired_width(130.0)
                .desired_height(5.0)
                .fill(colours(ui).accent),
        );
        ui.label(RichText::new(text).size(12.0));
    };
    if let Some(run) = &desk.optimiser.running {
        let (seconds, is_paused) = (run.worker.seconds(), run.worker.is_paused());
        bar(
            (seconds / run.limit) as f32,
            &format!(
                "{} {seconds:.1} s",
                if is_paused {
                    "Paused at"
                } else {
                    "Optimising,"
                }
            ),
        );
        if !is_paused {
            desk.ctx
                .request_repaint_after(std::time::Duration::from_millis(100));
        }
    } else if let Some(progress) = desk.analysis.progress() {
        if (0.01..0.95).contains(&progress.share()) {
            bar(progress.share(), "Measuring the streets");
        }
        desk.ctx
            .request_repaint_after(std::time::Duration::from_millis(200));
    }
    if let Some(p) = desk.tools.pointer {
        let text = if desk.project().frame == Frame::Earth {
            format!("{:.5}, {:.5}", p.y, p.x)
        } else {
            format!("x {}  y {}", number(p.x, 0), number(p.y, 0))
        };
        ui.label(RichText::new(text).size(12.0).weak());
    }
}
