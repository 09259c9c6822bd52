//! The bar under the stage: the step's caption, play and pause, the speed, and the scrubber.

use super::{
    Export, Move,
    measure::text_width,
    player::{self, Player},
    show::Show,
};
use crate::app::{icons, widgets};
use crate::lessons::Page;
use crate::model::units::fixed;
use crate::words::{Label, label, tr};
use egui::{Align, Layout, RichText, Slider, TextStyle, Ui, vec2};

/// Two lines, so that the stage stays put as captions come and go.
const CAPTION_HEIGHT: f32 = 40.0;
/// The width of the buttons, the speed and the extras side by side.
const ROOM_FOR_ONE_ROW: f32 = 510.0;
const SHORTEST_SCRUBBER: f32 = 30.0;

#[derive(Clone, Copy)]
pub enum Control {
    Move(Move),
    Export(Export),
    Projector,
}

pub struct Transport<'a> {
    pub show: &'a mut Show,
    pub caption: &'a str,
    pub projector: bool,
    pub projects_sidebar: &'a mut bool,
}

impl Transport<'_> {
    pub fn ui(mut self, ui: &mut Ui, page: &mut Page) -> Option<Control> {
        ui.spacing_mut().item_spacing = vec2(2.0, 3.0);
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), CAPTION_HEIGHT),
            Layout::top_down(Align::Min),
            |ui| {
                ui.set_min_height(CAPTION_HEIGHT);
                let is_waiting = matches!(self.show, Show::Watch(player) if player.is_waiting());
                // Most steps come at once, and should not make it flicker.
                if ui
                    .ctx()
                    .animate_bool_with_time(ui.scope_id().with("waiting"), is_waiting, 0.4)
                    == 1.0
                {
                    ui.weak(tr!("transport-waiting"));
                    return;
                }
                ui.add(egui::Label::new(RichText::new(self.caption).size(15.0)).wrap());
            },
        );
        let has_speed = matches!(self.show, Show::Watch(_) | Show::Bridges(_));
        if has_speed && ui.available_width() < ROOM_FOR_ONE_ROW {
            return self.two_rows(ui, page);
        }
        let row = |ui: &mut Ui| {
            let step = self.buttons(ui);
            if has_speed {
                speed(ui, &mut page.speed);
            }
            let extra = from_the_right(ui, |ui| {
                let extra = self.extras(ui);
                self.replay(ui);
                extra
            });
            step.map(Control::Move).or(extra)
        };
        ui.horizontal(row).inner
    }

    fn two_rows(&mut self, ui: &mut Ui, page: &mut Page) -> Option<Control> {
        let step = ui.horizontal(|ui| {
            let step = self.buttons(ui);
            from_the_right(ui, |ui| self.replay(ui));
            step
        });
        let extra = ui.horizontal(|ui| {
            speed(ui, &mut page.speed);
            from_the_right(ui, |ui| self.extras(ui))
        });
        step.inner.map(Control::Move).or(extra.inner)
    }

    fn replay(&mut self, ui: &mut Ui) {
        if let Show::Watch(player) = self.show {
            scrubber(ui, player);
        }
    }

    fn buttons(&self, ui: &mut Ui) -> Option<Move> {
        let mut asked = None;
        if !matches!(self.show, Show::Exercise(_)) {
            let (icon, name) = if self.show.is_playing() {
                (icons::PAUSE, label!("transport-pause"))
            } else {
                (icons::PLAY, label!("transport-play"))
            };
            let play = ui.allocate_ui_with_layout(
                vec2(78.0, 26.0),
                Layout::top_down_justified(Align::Center),
                |ui| widgets::primary(ui, icon, name),
            );
            if play
                .inner
                .on_hover_text(tr!("transport-play-key"))
                .clicked()
            {
                asked = Some(Move::PlayOrPause);
            }
        }
        let mut button = |ui: &mut Ui, step, icon: &str, name: Label, obstacle: Option<Label>| {
            if widgets::unless(ui, obstacle, |ui| widgets::icon_button(ui, icon, name)).clicked() {
                asked = Some(step);
            }
        };
        if matches!(self.show, Show::Watch(_) | Show::Bridges(_)) {
            button(
                ui,
                Move::Back,
                "←",
                label!("transport-back"),
                self.show
                    .is_at_start()
                    .then_some(label!("transport-at-start")),
            );
            button(
                ui,
                Move::Forward,
                "→",
                label!("transport-forward"),
                self.show.is_at_end().then_some(label!("transport-at-end")),
            );
        }
        if !matches!(self.show, Show::Bridges(_) | Show::Exercise(_)) {
            let idle = (!self.show.is_running()).then_some(label!("transport-idle"));
            button(ui, Move::Stop, icons::STOP, label!("transport-stop"), idle);
        }
        button(
            ui,
            Move::Again,
            icons::ARROW_COUNTER_CLOCKWISE,
            label!("transport-again"),
            None,
        );
        button(
            ui,
            Move::NewSeed,
            icons::DICE_FIVE,
            label!("transport-new-seed"),
            None,
        );
        asked
    }

    /// From right to left.
    fn extras(&mut self, ui: &mut Ui) -> Option<Control> {
        let mut asked = None;
        let projector = widgets::icon_toggle(
            ui,
            icons::PRESENTATION,
            label!("transport-projector"),
            self.projector,
        );
        if projector
            .on_hover_text(tr!("transport-projector-key"))
            .clicked()
        {
            asked = Some(Control::Projector);
        }
        if self.projector {
            let name = label!("transport-sidebar");
            let toggle =
                widgets::icon_toggle(ui, icons::SLIDERS_HORIZONTAL, name, *self.projects_sidebar);
            if toggle.on_hover_text(name.to_string()).clicked() {
                *self.projects_sidebar = !*self.projects_sidebar;
            }
        }
        let menu = widgets::icon_button(ui, icons::IMAGE, label!("transport-export"));
        egui::Popup::menu(&menu).show(|ui| {
            for export in Export::ALL {
                let entry = widgets::unless(ui, export.obstacle(self.show), |ui| {
                    ui.button(export.name().to_string())
                });
                if entry.clicked() {
                    asked = Some(Control::Export(export));
                }
            }
        });
        asked
    }
}

fn from_the_right<T>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> T) -> T {
    ui.with_layout(Layout::right_to_left(Align::Center), contents)
        .inner
}

fn speed(ui: &mut Ui, speed: &mut f32) {
    ui.add_space(6.0);
    ui.spacing_mut().slider_width = 60.0;
    let rate = match player::delay(*speed) {
        Some(delay) => tr!("transport-rate", steps = fixed(1.0 / delay, 0)),
        None => tr!("transport-full-speed"),
    };
    let name = ui.weak(tr!("transport-speed"));
    ui.add_space(4.0);
    ui.add(Slider::new(speed, 0.0..=1.0).show_value(false))
        .labelled_by(name.id);
    ui.add_sized([34.0, 20.0], egui::Label::new(rate));
}

/// Takes the width that is left, and is left out where that is too little.
fn scrubber(ui: &mut Ui, player: &mut Player) {
    let name = tr!("transport-replay");
    let width = ui.available_width() - text_width(ui, &name, TextStyle::Body) - 16.0;
    if width < SHORTEST_SCRUBBER {
        return;
    }
    let count = player.recording.frames.len();
    let mut shown = player.frame_index().map_or(0, |index| index + 1);
    ui.add_space(6.0);
    ui.spacing_mut().slider_width = width;
    let obstacle = (count == 0).then_some(label!("transport-no-run"));
    let slider = widgets::unless(ui, obstacle, |ui| {
        ui.add(Slider::new(&mut shown, 0..=count.max(1)).show_value(false))
    });
    ui.add_space(4.0);
    if slider.labelled_by(ui.weak(name).id).changed() {
        player.scrub_to(shown.checked_sub(1));
        ui.ctx().request_repaint();
    }
}
