//! The two-bridge experiment on the stage.

use super::{
    Move, charts,
    picture::{ANT, TRAIL},
    stage::{self, ant},
    working,
};
use crate::app::{
    theme::{self, colours},
    widgets,
};
use crate::lessons::bridges::{Bridges, CURIOSITY, TICKS_A_SECOND};
use crate::model::units::{number, percent};
use crate::solve::code;
use crate::words::{Message, label, msg, tr};
use egui::{Align2, Pos2, Ui, vec2};

/// By then one bridge has long won.
const LAST_TICK: u32 = 180 * TICKS_A_SECOND;

pub struct Crossing {
    pub bridges: Bridges,
    pub is_playing: bool,
    /// Ticks asked for but not yet simulated.
    owed: f32,
}

impl Crossing {
    pub fn new(ratio: f32, evaporation: f32, seed: u64) -> Self {
        Self {
            bridges: Bridges::new(ratio, evaporation, seed),
            is_playing: false,
            owed: 0.0,
        }
    }

    pub fn is_at_start(&self) -> bool {
        self.bridges.ticks == 0
    }

    pub fn is_at_end(&self) -> bool {
        self.bridges.ticks >= LAST_TICK
    }

    pub fn seconds(&self) -> usize {
        (self.bridges.ticks / TICKS_A_SECOND) as usize
    }

    pub fn finish(&mut self) {
        self.bridges.go_to(LAST_TICK);
        self.is_playing = false;
    }

    pub fn make(&mut self, step: Move) {
        let now = self.bridges.ticks;
        match step {
            Move::PlayOrPause if self.is_at_end() => self.bridges.go_to(0),
            Move::Forward => self.bridges.go_to((now + TICKS_A_SECOND).min(LAST_TICK)),
            Move::Back => self.bridges.go_to(now.saturating_sub(TICKS_A_SECOND)),
            _ => {}
        }
        self.is_playing = step == Move::PlayOrPause && !self.is_playing;
    }

    pub fn follow(&mut self, ctx: &egui::Context, speed: f32) {
        if !self.is_playing {
            return;
        }
        let seconds = ctx.input(|input| input.stable_dt).min(0.1) * 30f32.powf(speed);
        self.owed += seconds * TICKS_A_SECOND as f32;
        self.bridges
            .go_to((self.bridges.ticks + self.owed as u32).min(LAST_TICK));
        self.owed = self.owed.fract();
        self.is_playing = !self.is_at_end();
        ctx.request_repaint();
    }

    pub fn caption(&self) -> Message {
        if self.is_at_start() {
            return msg!("bridges-opening");
        }
        msg!(
            "bridges-caption",
            seconds = self.seconds(),
            times = (100.0 * self.bridges.chance(0)).round() as u32
        )
    }

    pub fn side(&self, ui: &mut Ui) {
        working::code(ui, code::BRIDGES, None);
        let [upper, lower] = self.bridges.pheromone[0].map(|amount| number(amount.into(), 1));
        working::formula(
            ui,
            &tr!(
                "bridges-formula",
                k = number(CURIOSITY.into(), 0),
                upper = upper,
                lower = lower,
                chance = percent(self.bridges.chance(0).into())
            ),
        );
        widgets::hint(ui, label!("bridges-symbols"));
        let history: Vec<_> = (0..)
            .zip(&self.bridges.history)
            .map(|(second, chance)| [f64::from(second), 100.0 * chance])
            .collect();
        let line = egui_plot::Line::new("", history)
            .color(colours(ui).accent)
            .width(2.6);
        let height = (ui.clip_rect().bottom() - ui.cursor().top() - 50.0).clamp(110.0, 300.0);
        let chart = charts::chart(ui, "bridges", height)
            .include_x(10.0)
            .include_y(0.0)
            .include_y(100.0);
        charts::titled(ui, label!("bridges-plot"), chart, &[], |plot| {
            plot.line(line)
        });
    }

    pub fn stage(&self, ui: &mut Ui) {
        let rect = ui.max_rect();
        let colours = colours(ui);
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, 0, colours.ground(true));
        // Arches whose lengths keep roughly the ratio chosen.
        let sag = (((1.05 * self.bridges.ratio).powi(2) - 1.0).sqrt() * 0.46).min(0.85);
        let span = (rect.width() * 0.7).min((rect.height() - 60.0) / (0.15 + sag));
        let heights = [-0.15 * span, sag * span];
        let nest = rect.center() - vec2(span, heights[0] + heights[1]) / 2.0;
        let at = |bridge: usize, along: f32| {
            nest + vec2(
                along * span,
                heights[bridge] * (along * std::f32::consts::PI).sin(),
            )
        };
        let at_nest = self.bridges.pheromone[0];
        let most = at_nest.into_iter().fold(30.0, f32::max);
        for bridge in [1, 0] {
            let arch: Vec<Pos2> = (0..=60)
                .map(|step| at(bridge, step as f32 / 60.0))
                .collect();
            painter.line(arch.clone(), (37.0, colours.faint));
            painter.line(arch.clone(), (34.0, colours.panel));
            painter.line(
                arch,
                (
                    28.0 * at_nest[bridge] / most,
                    stage::colour(colours, TRAIL).gamma_multiply(0.6),
                ),
            );
        }
        for (walker, lane) in self
            .bridges
            .ants
            .iter()
            .zip([-7.0, 0.0, 7.0].into_iter().cycle())
        {
            let (along, sign) = if walker.along < 1.0 {
                (walker.along, 1.0)
            } else {
                (2.0 - walker.along, -1.0)
            };
            let here = at(walker.bridge, along);
            let heading = (at(walker.bridge, along + 0.01) - here).normalized() * sign;
            ant(
                &painter,
                here + heading.rot90() * lane,
                heading * 1.2,
                stage::colour(colours, ANT),
            );
        }
        for (along, name, colour) in [
            (0.0, label!("bridges-nest"), colours.route(1)),
            (1.0, label!("bridges-food"), colours.route(2)),
        ] {
            painter.circle_filled(at(0, along), 36.0, colour);
            painter.text(
                at(0, along),
                Align2::CENTER_CENTER,
                name,
                theme::bold(16.0),
                colours.on_accent,
            );
        }
    }
}
