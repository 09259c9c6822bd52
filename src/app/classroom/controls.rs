//! The bar under the stage: the step's sentence, play and pause, the speed, and the scrubber.

use super::{Classroom, Mode, Pointer, RACE_SECONDS};
use crate::app::{command::Command, desk::Desk, icons, widgets};
use egui::{RichText, Ui};

impl Classroom {
    fn sentence(&self) -> String {
        let Some(scenario) = &self.scenario else {
            return String::new();
        };
        match (self.mode, self.frame()) {
            (Mode::Bridges, _) => self.bridges.sentence(),
            (Mode::Race, _) => {
                format!("Each method gets {RACE_SECONDS} seconds on the same points.")
            }
            (_, Some(frame)) => scenario.caption(&frame.moment.step.caption),
            _ if self.on_screen.served() > 0 => {
                let report = scenario.problem.evaluate(&self.on_screen);
                let rest = if report.unserved.is_empty() {
                    ""
                } else {
                    " An improver fits the rest in by itself."
                };
                format!(
                    "On screen: {} of {} stops, with a length of {}.{rest}",
                    self.on_screen.served(),
                    scenario.problem.stops().len(),
                    scenario.units().distance(report.distance)
                )
            }
            _ if self.pointer == Pointer::DrawTour => {
                "Click the stops in the order of your tour. Click the last again to take it back."
                    .into()
            }
            _ => format!(
                "{} Press Play, or go one step at a time.",
                self.choices[0].method.summary
            ),
        }
    }

    pub(super) fn controls(&mut self, ui: &mut Ui, desk: &mut Desk) {
        ui.allocate_ui_with_layout(
            egui::vec2(ui.available_width(), 40.0),
            egui::Layout::top_down(egui::Align::Min),
            |ui| {
                ui.set_height(40.0);
                ui.add(egui::Label::new(RichText::new(self.sentence()).size(15.5)).wrap());
            },
        );
        let ctx = ui.ctx().clone();
        ui.horizontal(|ui| {
            let (icon, text) = if self.is_playing() {
                (icons::PAUSE, "Pause")
            } else {
                (icons::PLAY, "Play")
            };
            ui.allocate_ui_with_layout(
                egui::vec2(84.0, 26.0),
                egui::Layout::top_down_justified(egui::Align::Center),
                |ui| {
                    widgets::primary(ui, icon, text)
                        .on_hover_text("Space")
                        .clicked()
                        .then(|| self.play_or_pause(&ctx));
                },
            );
            ui.spacing_mut().item_spacing.x = 2.0;
            widgets::icon_button(ui, icons::SKIP_FORWARD, "One step")
                .clicked()
                .then(|| self.step(&ctx));
            let is_idle = self
                .workers()
                .next()
                .is_none()
                .then_some("Nothing is running");
            if self.mode != Mode::Bridges
                && widgets::unless(ui, is_idle, |ui| {
                    widgets::icon_button(ui, icons::STOP, "Stop")
                })
                .clicked()
            {
                self.takes(Command::Stop, &ctx);
            }
            for (icon, name, more) in [
                (
                    icons::ARROW_COUNTER_CLOCKWISE,
                    "Again, with the same seed",
                    0,
                ),
                (icons::DICE_FIVE, "Again, with a new seed", 1),
            ] {
                if widgets::icon_button(ui, icon, name).clicked() {
                    self.seed += more;
                    if self.mode == Mode::Bridges {
                        self.bridges.restart(self.seed)
                    } else {
                        self.start(&ctx, false)
                    }
                }
            }
            ui.spacing_mut().item_spacing.x = 8.0;
            ui.add_space(10.0);
            if self.mode != Mode::Race {
                self.speed_slider(ui);
            }
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                if widgets::icon_toggle(ui, icons::PRESENTATION, "Projector mode", self.projector)
                    .on_hover_text("Projector mode (F5)")
                    .clicked()
                {
                    desk.commands.push(Command::Projector);
                }
                if self.projector {
                    let name = "Show the lessons and settings";
                    self.projects_sidebar ^= widgets::icon_toggle(
                        ui,
                        icons::SLIDERS_HORIZONTAL,
                        name,
                        self.projects_sidebar,
                    )
                    .clicked();
                }
                if self.mode == Mode::Watch {
                    let obstacle = self.frame().is_none().then_some("Run a method first");
                    let save = widgets::unless(ui, obstacle, |ui| {
                        widgets::icon_button(ui, icons::FILM_STRIP, Command::SaveGif.look().1)
                    });
                    desk.commands
                        .extend(save.clicked().then_some(Command::SaveGif));
                    self.scrubber(ui);
                }
            });
        });
    }

    fn speed_slider(&mut self, ui: &mut Ui) {
        let label = ui.weak("Speed");
        ui.spacing_mut().slider_width = 90.0;
        if ui
            .add(egui::Slider::new(&mut self.speed, 0.0..=1.0).show_value(false))
            .labelled_by(label.id)
            .changed()
        {
            self.workers()
                .for_each(|worker| worker.set_delay(self.delay()));
        }
        let rate = if self.speed >= 1.0 {
            "full".into()
        } else {
            format!("{:.0}/s", 1.0 / self.delay().as_secs_f32())
        };
        ui.add_sized([38.0, 20.0], egui::Label::new(rate));
    }

    fn scrubber(&mut self, ui: &mut Ui) {
        let last = self
            .runs
            .first()
            .map_or(0, |run| run.frames.len().saturating_sub(1));
        let mut frame = self.cursor.unwrap_or(last);
        ui.spacing_mut().slider_width = (ui.available_width() - 64.0).max(30.0);
        let slider = widgets::unless(ui, (last == 0).then_some("Run a method first"), |ui| {
            ui.add(egui::Slider::new(&mut frame, 0..=last.max(1)).show_value(false))
        });
        if slider.labelled_by(ui.weak("Replay").id).changed() && last > 0 {
            self.workers().for_each(|worker| worker.set_paused(true));
            self.cursor = Some(frame).filter(|&frame| frame < last);
        }
    }
}
