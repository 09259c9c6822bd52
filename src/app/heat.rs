//! Pheromones as a heatmap: on the map's edges, as a matrix, and the legend of both.

use super::{
    map::Canvas,
    theme::{self, colours},
    widgets,
};
use crate::model::Point;
use crate::solve::Trails;
use crate::words::Label;
use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

const MOST_CELLS_ACROSS: usize = 160;
const EDGES_PER_NODE: usize = 6;

/// Strengths run from 0 to 1 on a logarithmic scale between the weakest trail and the strongest.
#[derive(Clone)]
pub struct Heat {
    pub name: Label,
    /// The strongest trails as two nodes and a strength, the weakest first.
    pub edges: Vec<(usize, usize, f32)>,
    /// The matrix; where it has too many cells, each shows the strongest of several.
    cells: Vec<u8>,
    across: usize,
    /// How many times the weakest the strongest is.
    ratio: f32,
}

impl Heat {
    /// Takes the pheromone matrix out of `trails`, which is most of its memory.
    pub fn take_from(trails: &mut Trails) -> Self {
        let (tau, size) = (std::mem::take(&mut trails.pheromone), trails.nodes.len());
        let arcs = || {
            tau.chunks(size).enumerate().flat_map(|(from, row)| {
                row.iter()
                    .enumerate()
                    .filter(move |(to, _)| *to != from)
                    .map(move |(to, &tau)| (from, to, tau))
            })
        };
        let (least, most) = arcs()
            .fold((f32::MAX, f32::MIN_POSITIVE), |(least, most), (.., tau)| {
                (least.min(tau), most.max(tau))
            });
        let least = least.clamp(most / 1000.0, most / 2.0);
        let strength = |tau: f32| (tau / least).ln() / (most / least).ln();
        let across = size.min(MOST_CELLS_ACROSS);
        let (mut cells, mut edges) = (vec![0; across * across], Vec::new());
        for (from, to, level) in arcs().filter(|arc| arc.2 > least * 1.02) {
            let cell = &mut cells[from * across / size * across + to * across / size];
            *cell = (*cell).max((255.0 * strength(level)) as u8);
            if (level, from) > (tau[to * size + from], to) {
                edges.push((trails.nodes[from], trails.nodes[to], strength(level)));
            }
        }
        edges.sort_unstable_by(|a, b| a.2.total_cmp(&b.2));
        let edges = edges[edges
            .len()
            .saturating_sub((EDGES_PER_NODE * size).max(1300))..]
            .to_vec();
        Self {
            name: trails.task.name(),
            edges,
            cells,
            across,
            ratio: most / least,
        }
    }

    /// The width and the opacity of a trail.
    pub fn look(strength: f32, thickest: f32) -> (f32, f32) {
        (0.6 + thickest * strength * strength, 0.15 + 0.85 * strength)
    }

    pub fn bytes(&self) -> usize {
        self.cells.len() + size_of_val(&self.edges[..])
    }

    pub fn draw(&self, canvas: &Canvas, flat: impl Fn(usize) -> Point) {
        let mut batch = canvas.batch();
        let thickest = if self.edges.len() > 300 && self.across > 100 {
            3.0
        } else {
            6.0
        };
        for &(from, to, strength) in &self.edges {
            let (width, opacity) = Self::look(strength, thickest);
            let colour = canvas.colours.heat(strength).gamma_multiply(opacity);
            batch.segment(
                canvas.screen(flat(from)),
                canvas.screen(flat(to)),
                width * canvas.weight,
                colour,
            );
        }
        batch.finish();
    }

    pub fn matrix(&self, ui: &mut Ui, side: f32) {
        let (rect, response) = ui.allocate_exact_size(vec2(side, side), Sense::hover());
        let (colours, cell) = (colours(ui), side / self.across as f32);
        let mut mesh = egui::Mesh::default();
        mesh.add_colored_rect(rect, colours.heat(0.0));
        for (index, &strength) in self
            .cells
            .iter()
            .enumerate()
            .filter(|(_, strength)| **strength > 3)
        {
            let corner =
                rect.min + vec2((index % self.across) as f32, (index / self.across) as f32) * cell;
            mesh.add_colored_rect(
                Rect::from_min_size(corner, egui::Vec2::splat(cell.max(1.2))),
                colours.heat(f32::from(strength) / 255.0),
            );
        }
        ui.painter().add(mesh);
        widgets::named(response, egui::Role::Image, "Pheromone matrix")
            .on_hover_text("The pheromone from each stop (rows) to each other (columns)");
    }

    pub fn legend(&self, ui: &mut Ui) {
        let (rect, response) = ui.allocate_exact_size(vec2(156.0, 42.0), Sense::hover());
        let (painter, colours, bar) = (
            ui.painter(),
            colours(ui),
            Rect::from_min_size(rect.min + vec2(0.0, 17.0), vec2(rect.width(), 8.0)),
        );
        painter.text(
            rect.min,
            Align2::LEFT_TOP,
            "Pheromone",
            theme::bold(11.5),
            colours.text,
        );
        let mut mesh = egui::Mesh::default();
        for band in 0..52u8 {
            let left = bar.left() + 3.0 * f32::from(band);
            mesh.add_colored_rect(
                Rect::from_min_max(pos2(left, bar.top()), pos2(left + 3.0, bar.bottom())),
                colours.heat(f32::from(band) / 51.0),
            );
        }
        painter.add(mesh);
        painter.text(
            rect.left_bottom(),
            Align2::LEFT_BOTTOM,
            "weak",
            FontId::proportional(11.0),
            colours.faint,
        );
        painter.text(
            rect.right_bottom(),
            Align2::RIGHT_BOTTOM,
            format!("{:.0}× as strong", self.ratio),
            FontId::proportional(11.0),
            colours.faint,
        );
        widgets::named(response, egui::Role::Image, "Pheromone legend")
            .on_hover_text("The scale is logarithmic");
    }
}
