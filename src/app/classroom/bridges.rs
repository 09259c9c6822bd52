//! The two-bridge experiment (Goss, Aron, Deneubourg and Pasteels, 1989).

use super::{plots::titled, stage::ant};
use crate::app::{
    panels::tabs::convergence::plot,
    theme::{self, colours},
    widgets,
};
use crate::solve::Random;
use egui::{Align2, Ui, vec2};
use rand::{RngExt, SeedableRng};

const ANTS: usize = 90;
const TICK: f32 = 0.05;
/// Seconds to cross the short bridge.
const CROSSING: f32 = 3.0;
/// An unmarked bridge is as attractive as one with this much pheromone.
const CURIOSITY: f32 = 20.0;

struct Ant {
    bridge: usize,
    /// From the nest, 0, to the food, 1; and back again, 2.
    along: f32,
}

pub struct Bridges {
    pub is_playing: bool,
    /// How many times as long the second bridge is.
    ratio: f32,
    /// The share that evaporates in a second.
    evaporation: f32,
    /// At the nest's end and at the food's, on each bridge.
    pheromone: [[f32; 2]; 2],
    ants: Vec<Ant>,
    seconds: f32,
    /// Time asked for but not yet simulated.
    owed: f32,
    /// Seconds, and the chance of choosing the first bridge at the nest.
    history: Vec<[f64; 2]>,
    random: Random,
}

impl Default for Bridges {
    fn default() -> Self {
        Self {
            is_playing: false,
            ratio: 2.0,
            evaporation: 0.02,
            pheromone: [[0.0; 2]; 2],
            ants: Vec::new(),
            seconds: 0.0,
            owed: 0.0,
            history: Vec::new(),
            random: Random::seed_from_u64(1),
        }
    }
}

impl Bridges {
    pub fn restart(&mut self, seed: u64) {
        *self = Self {
            is_playing: true,
            ratio: self.ratio,
            evaporation: self.evaporation,
            random: Random::seed_from_u64(seed),
            ..Self::default()
        };
    }

    /// Deneubourg's rule: attraction grows with the square of the pheromone.
    fn chance_of_first(pheromone: [f32; 2]) -> f32 {
        let [first, second] = pheromone.map(|amount| (CURIOSITY + amount).powi(2));
        first / (first + second)
    }

    /// An ant marks the end of a bridge as it enters it and as it leaves it.
    fn enter(&mut self, end: usize) -> usize {
        let bridge =
            usize::from(self.random.random::<f32>() >= Self::chance_of_first(self.pheromone[end]));
        self.pheromone[end][bridge] += 1.0;
        bridge
    }

    pub fn advance(&mut self, seconds: f32) {
        self.owed += seconds;
        while self.owed >= TICK {
            (self.owed, self.seconds) = (self.owed - TICK, self.seconds + TICK);
            if self.ants.len() < ANTS.min((self.seconds * 4.0) as usize + 1) {
                let bridge = self.enter(0);
                self.ants.push(Ant { bridge, along: 0.0 });
            }
            for index in 0..self.ants.len() {
                let Ant { bridge, along } = self.ants[index];
                let next = along + TICK / CROSSING / if bridge == 0 { 1.0 } else { self.ratio };
                let reached = (next as usize != along as usize).then_some(next as usize % 2);
                reached.inspect(|&end| self.pheromone[end][bridge] += 1.0);
                self.ants[index] = Ant {
                    bridge: reached.map_or(bridge, |end| self.enter(end)),
                    along: next % 2.0,
                };
            }
            self.pheromone
                .iter_mut()
                .flatten()
                .for_each(|amount| *amount *= (1.0 - self.evaporation).powf(TICK));
            if self
                .history
                .last()
                .is_none_or(|last| f64::from(self.seconds) - last[0] > 0.25 + last[0] / 300.0)
            {
                self.history.push([
                    self.seconds.into(),
                    (100.0 * Self::chance_of_first(self.pheromone[0])).into(),
                ]);
            }
        }
    }

    pub fn sentence(&self) -> String {
        format!(
            "After {:.0} seconds, an ant leaving the nest takes the upper bridge {:.0} times in 100.",
            self.seconds,
            100.0 * Self::chance_of_first(self.pheromone[0])
        )
    }

    pub fn form(&mut self, ui: &mut Ui) {
        widgets::row(ui, "Lower bridge", |ui| {
            widgets::slider(ui, &mut self.ratio, 1.0..=3.0, "×")
        })
        .on_hover_text("How many times as long as the upper one it is");
        widgets::row(ui, "Evaporation", |ui| {
            widgets::slider(ui, &mut self.evaporation, 0.0..=0.5, "/s")
        });
    }

    pub fn plot(&self, ui: &mut Ui, height: f32) {
        let line = egui_plot::Line::new("Per cent", self.history.clone())
            .color(colours(ui).accent)
            .width(2.4);
        let chart = plot(ui, "bridges")
            .height(height)
            .include_y(0.0)
            .include_y(100.0)
            .x_axis_label("Seconds");
        titled(ui, "Chance of the upper bridge, %", chart, &[], |plot| {
            plot.line(line)
        });
    }

    pub fn stage(&mut self, ui: &mut Ui, speed: f32) {
        if self.is_playing {
            self.advance(ui.input(|input| input.stable_dt).min(0.1) * 30f32.powf(speed));
            ui.ctx().request_repaint();
        }
        let (rect, colours, painter) = (ui.max_rect(), colours(ui), ui.painter());
        painter.rect_filled(rect, 0, colours.surface);
        let span = (rect.width() * 0.7).min(rect.height() * 0.85);
        // Arches whose lengths keep roughly the ratio chosen.
        let heights = [-0.15, ((1.05 * self.ratio).powi(2) - 1.0).sqrt() * 0.46]
            .map(|height| height.min(0.85) * span);
        let nest = rect.center() - vec2(span / 2.0, (heights[0] + heights[1]) / 2.0);
        let at = |bridge: usize, along: f32| {
            nest + vec2(
                along * span,
                heights[bridge] * (along * std::f32::consts::PI).sin(),
            )
        };
        let most = self.pheromone[0].into_iter().fold(30.0, f32::max);
        for bridge in [1, 0] {
            let (arch, strength): (Vec<_>, _) = (
                (0..=60)
                    .map(|step| at(bridge, step as f32 / 60.0))
                    .collect(),
                self.pheromone[0][bridge] / most,
            );
            painter.line(arch.clone(), (37.0, colours.faint));
            painter.line(arch.clone(), (34.0, colours.panel));
            painter.line(
                arch,
                (
                    2.0 + 20.0 * strength,
                    colours.heat(strength).gamma_multiply(0.35),
                ),
            );
        }
        for (walker, lane) in self.ants.iter().zip([-7.0, 0.0, 7.0].into_iter().cycle()) {
            let (along, sign) = if walker.along < 1.0 {
                (walker.along, 1.0)
            } else {
                (2.0 - walker.along, -1.0)
            };
            let heading =
                (at(walker.bridge, along + 0.01) - at(walker.bridge, along)).normalized() * sign;
            ant(
                painter,
                at(walker.bridge, along) + heading.rot90() * lane,
                heading * 1.2,
                colours.text,
            );
        }
        for (along, name, colour) in [
            (0.0, "Nest", colours.route(1)),
            (1.0, "Food", colours.route(2)),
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

#[cfg(test)]
mod tests {
    use super::*;

    fn share_won_by_the_first(ratio: f32) -> usize {
        let wins = |&seed: &u64| {
            let mut bridges = Bridges {
                ratio,
                ..Bridges::default()
            };
            bridges.restart(seed);
            bridges.advance(120.0);
            Bridges::chance_of_first(bridges.pheromone[0]) > 0.5
        };
        (0..100).filter(wins).count()
    }

    #[test]
    fn the_shorter_bridge_mostly_wins_and_equal_ones_toss_up() {
        let [shorter, equal] = [2.0, 1.0].map(share_won_by_the_first);
        assert!(
            shorter >= 80 && (30..=70).contains(&equal),
            "{shorter} and {equal}"
        );
    }
}
