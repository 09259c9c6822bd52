//! Parents and their child as rows of genes.

use super::{
    picture::{TRAIL, role_ink, stage_name},
    stage::colour,
};
use crate::app::{theme::colours, widgets};
use crate::problem::Scenario;
use crate::solve::{
    Role,
    working::{Genome, Stage},
};
use crate::words::tr;
use egui::{Align2, FontId, Rect, Sense, StrokeKind, Ui, vec2};

const MOST_GENES: usize = 45;
const CELL: egui::Vec2 = vec2(20.0, 19.0);

/// Up to the `current` one, if there is one.
pub fn ui(ui: &mut Ui, scenario: &Scenario, genomes: &[Genome], current: Option<usize>) {
    let shown = current.map_or(genomes, |index| &genomes[..=index]);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        for genome in shown {
            let circuit = [&genome.order[..], &genome.order[..1]].concat();
            let length: f64 = circuit
                .windows(2)
                .map(|leg| scenario.problem.distance(leg[0], leg[1]))
                .sum();
            // With several vehicles, a permutation is no tour, and its length would mislead.
            let figure = if scenario.problem.single_tour().is_some() {
                scenario.units().distance(length)
            } else {
                String::new()
            };
            widgets::fact(ui, stage_name(genome.stage), figure);
            row(ui, scenario, genome);
        }
    });
    if genomes
        .first()
        .is_some_and(|genome| genome.order.len() > MOST_GENES + 1)
    {
        widgets::hint(ui, tr!("genome-shortened", count = MOST_GENES));
    }
}

fn row(ui: &mut Ui, scenario: &Scenario, genome: &Genome) {
    let colours = colours(ui);
    let count = (genome.order.len() - 1).min(MOST_GENES);
    let columns = ((ui.available_width() / CELL.x) as usize).max(1);
    let size = vec2(
        ui.available_width(),
        count.div_ceil(columns) as f32 * CELL.y,
    );
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    let tint = |ink| colour(colours, ink).gamma_multiply(0.45);
    let [first, second] = [Role::First, Role::Second].map(|role| tint(role_ink(role)));
    let labels: Vec<_> = genome.order[1..=count]
        .iter()
        .map(|&node| scenario.label(node))
        .collect();
    for (index, label) in labels.iter().enumerate() {
        let is_lit = genome.lit.contains(&(index + 1));
        let fill = match genome.stage {
            Stage::FirstParent => first,
            Stage::SecondParent => second,
            Stage::Crossover => {
                if is_lit {
                    first
                } else {
                    second
                }
            }
            _ => {
                if is_lit {
                    tint(TRAIL)
                } else {
                    colours.surface
                }
            }
        };
        let corner = rect.min + vec2((index % columns) as f32, (index / columns) as f32) * CELL;
        let cell = Rect::from_min_size(corner, CELL).shrink(0.5);
        let rim = if is_lit { 1.4 } else { 0.0 };
        ui.painter()
            .rect(cell, 3, fill, (rim, colours.text), StrokeKind::Inside);
        ui.painter_at(cell).text(
            cell.center(),
            Align2::CENTER_CENTER,
            label,
            FontId::proportional(12.0),
            colours.text,
        );
    }
    widgets::named(
        response,
        egui::Role::Image,
        tr!(
            "genome-row",
            stage = stage_name(genome.stage),
            stops = labels.join(" ")
        ),
    );
}
