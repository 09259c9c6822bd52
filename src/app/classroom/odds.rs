//! Why an ant went where it did: its ways out of the selected stop.

use super::Classroom;
use crate::app::{
    map::Canvas,
    theme::{self, colours},
    widgets,
    worker::Moment,
};
use crate::model::units::percent;
use crate::problem::Scenario;
use crate::solve::{Decision, Prospect};
use egui::{Align2, RichText, Ui, vec2};

/// So many ways are drawn on the stage, and fit in the table without scrolling.
const IN_VIEW: usize = 5;

/// The likeliest first, but with the one taken always in view.
fn ways(decision: &Decision) -> Vec<&Prospect> {
    let mut ways: Vec<_> = decision.prospects.iter().collect();
    if let Some(taken) = ways
        .iter()
        .position(|way| way.node == decision.chosen)
        .filter(|&at| at >= IN_VIEW)
    {
        ways[IN_VIEW - 1..=taken].rotate_right(1);
    }
    ways
}

impl Classroom {
    /// The choice that the first ant of the colony clicked on made at the selected node.
    fn decision<'a>(&self, moment: &'a Moment) -> Option<&'a Decision> {
        let (colony, node) = self.selected?;
        moment
            .step
            .colonies
            .get(colony)?
            .decisions
            .iter()
            .find(|decision| decision.at == node)
    }

    pub(super) fn draw_odds(&self, canvas: &Canvas, scenario: &Scenario, moment: &Moment) {
        let Some(decision) = self.decision(moment) else {
            return;
        };
        let (at, accent) = (
            |node: usize| canvas.screen(scenario.problem.nodes[node].at),
            canvas.colours.accent,
        );
        for way in ways(decision).into_iter().take(IN_VIEW) {
            canvas.dashed(
                &[at(decision.at), at(way.node)],
                1.0 + 3.0 * way.probability as f32,
                accent,
            );
            let taken = if way.node == decision.chosen {
                ", taken"
            } else {
                ""
            };
            let text = format!("{:.0} %{taken}", 100.0 * way.probability);
            canvas.label(
                at(way.node) + vec2(0.0, 8.0),
                Align2::CENTER_TOP,
                &text,
                theme::bold(11.0),
                accent,
            );
        }
    }

    pub(super) fn odds(&self, ui: &mut Ui, scenario: &Scenario, moment: &Moment) {
        let Some(decision) = self.decision(moment) else {
            let hint = match self.selected {
                Some(_) => "The first ant made no choice there in this step.",
                None => "Click a stop to see an ant's odds there.",
            };
            widgets::hint(ui, hint);
            return;
        };
        let how = if decision.exploited {
            "exploited: it took the best way"
        } else {
            "explored: it drew lots, and went"
        };
        let heading = format!(
            "At {} the ant {how} to {}",
            scenario.label(decision.at),
            scenario.label(decision.chosen)
        );
        ui.label(RichText::new(heading).font(theme::bold(13.0)));
        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 16.0;
            let area = egui::ScrollArea::vertical()
                .max_height(112.0)
                .min_scrolled_height(112.0)
                .auto_shrink(false);
            let grid = egui::Grid::new("odds")
                .striped(true)
                .spacing([10.0, 2.0])
                .min_col_width(24.0);
            area.show(ui, |ui| grid.show(ui, |ui| rows(ui, scenario, decision)));
        });
    }
}

fn rows(ui: &mut Ui, scenario: &Scenario, decision: &Decision) {
    for heading in ["To", "Pheromone", "Nearness", "Chance"] {
        ui.label(RichText::new(heading).size(11.5).weak());
    }
    ui.end_row();
    for way in ways(decision) {
        let colour = if way.node == decision.chosen {
            colours(ui).accent
        } else {
            colours(ui).text
        };
        let [pheromone, nearness] = [way.pheromone, way.nearness].map(|value| {
            if value < 0.01 {
                format!("{value:.1e}")
            } else {
                format!("{value:.3}")
            }
        });
        for text in [
            scenario.label(way.node).into(),
            pheromone,
            nearness,
            percent(way.probability),
        ] {
            ui.colored_label(colour, text);
        }
        ui.end_row();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unlikely_way_that_was_taken_is_moved_into_view() {
        let order = |chosen| {
            let prospects = (0..8).map(|node| Prospect {
                node,
                pheromone: 1.0,
                nearness: 1.0,
                probability: 0.1,
            });
            let decision = Decision {
                at: 9,
                chosen,
                exploited: false,
                prospects: prospects.collect(),
            };
            ways(&decision)
                .iter()
                .map(|way| way.node)
                .collect::<Vec<_>>()
        };
        assert_eq!(order(2), [0, 1, 2, 3, 4, 5, 6, 7]);
        assert_eq!(order(6), [0, 1, 2, 3, 6, 4, 5, 7]);
    }
}
