//! Pheromones as a heatmap: on the map's edges, as a matrix, and the legend of both.

use super::{
    canvas::Canvas,
    theme::{self, colours},
    widgets,
};
use crate::model::{Point, units::fixed};
use crate::solve::Trails;
use crate::words::{Label, tr};
use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};
use std::collections::HashMap;

const MOST_CELLS_ACROSS: usize = 160;
const EDGES_PER_NODE: usize = 6;

/// Strengths run from 0 to 1 on a logarithmic scale between the weakest trail and the strongest.
#[derive(Clone)]
pub struct Heat {
    pub name: Label,
    /// The strongest trails, the weakest first.
    pub edges: Vec<Edge>,
    /// The matrix; where it has too many cells, each shows the strongest of several.
    cells: Vec<u8>,
    across: usize,
    /// How many times the weakest the strongest is.
    ratio: f32,
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub strength: f32,
}

/// Where each of `nodes` comes when they are listed route by route. Those on no route come last.
fn ranks(nodes: &[usize], routes: &[Vec<usize>]) -> Vec<usize> {
    let mut first_visit = HashMap::new();
    for (visit, node) in routes.iter().flatten().enumerate() {
        first_visit.entry(node).or_insert(visit);
    }
    let mut order: Vec<_> = (0..nodes.len()).collect();
    order.sort_by_key(|&index| first_visit.get(&nodes[index]).unwrap_or(&usize::MAX));
    let mut ranks = vec![0; nodes.len()];
    for (rank, index) in order.into_iter().enumerate() {
        ranks[index] = rank;
    }
    ranks
}

impl Heat {
    /// Takes the pheromone matrix out of `trails`, which is most of its memory. Rows and columns follow
    /// the `routes`, so that trails along them lie beside the diagonal.
    pub fn take_from(trails: &mut Trails, routes: &[Vec<usize>]) -> Self {
        let tau = std::mem::take(&mut trails.pheromone);
        let size = trails.nodes.len();
        let arcs = || {
            let pairs = (0..size).flat_map(|from| (0..size).map(move |to| (from, to)));
            pairs.filter(|(from, to)| from != to)
        };
        let mut least = f32::MAX;
        let mut most = f32::MIN_POSITIVE;
        for (from, to) in arcs() {
            least = least.min(tau[from * size + to]);
            most = most.max(tau[from * size + to]);
        }
        let least = least.clamp(most / 1000.0, most / 2.0);
        let across = size.min(MOST_CELLS_ACROSS);
        let ranks = ranks(&trails.nodes, routes);
        let line = |index: usize| ranks[index] * across / size;
        let mut cells = vec![0; across * across];
        let mut edges = Vec::new();
        for (from, to) in arcs() {
            let level = tau[from * size + to];
            if level <= least * 1.02 {
                continue;
            }
            let strength = (level / least).ln() / (most / least).ln();
            let cell = &mut cells[line(from) * across + line(to)];
            *cell = (*cell).max((255.0 * strength) as u8);
            // Of an arc and its reverse, the stronger is drawn.
            if (level, from) > (tau[to * size + from], to) {
                edges.push(Edge {
                    from: trails.nodes[from],
                    to: trails.nodes[to],
                    strength,
                });
            }
        }
        edges.sort_unstable_by(|a, b| a.strength.total_cmp(&b.strength));
        let faintest = edges
            .len()
            .saturating_sub((EDGES_PER_NODE * size).max(1300));
        Self {
            name: trails.task.name(),
            edges: edges.split_off(faintest),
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
        for &Edge { from, to, strength } in &self.edges {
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
        let colours = colours(ui);
        let cell = side / self.across as f32;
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
        widgets::named(response, egui::Role::Image, tr!("heat-matrix"))
            .on_hover_text(tr!("heat-matrix-help"));
    }

    pub fn legend(&self, ui: &mut Ui) {
        let (rect, response) = ui.allocate_exact_size(vec2(156.0, 42.0), Sense::hover());
        let painter = ui.painter();
        let colours = colours(ui);
        let bar = Rect::from_min_size(rect.min + vec2(0.0, 17.0), vec2(rect.width(), 8.0));
        painter.text(
            rect.min,
            Align2::LEFT_TOP,
            tr!("heat-pheromone"),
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
            tr!("heat-weak"),
            FontId::proportional(11.0),
            colours.faint,
        );
        painter.text(
            rect.right_bottom(),
            Align2::RIGHT_BOTTOM,
            tr!("heat-strong", times = fixed(self.ratio.into(), 0)),
            FontId::proportional(11.0),
            colours.faint,
        );
        widgets::named(response, egui::Role::Image, tr!("heat-legend"))
            .on_hover_text(tr!("heat-legend-help"));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trails_along_the_routes_lie_beside_the_diagonal() {
        let routes = [vec![0, 4, 2, 0], vec![0, 1, 3, 0]];
        let mut trails = Trails {
            nodes: (0..5).collect(),
            pheromone: vec![1.0; 25],
            ..Trails::default()
        };
        for (from, to) in [(0, 4), (4, 2), (1, 3)] {
            trails.pheromone[from * 5 + to] = 9.0;
        }
        let heat = Heat::take_from(&mut trails, &routes);
        let strong = (0..25).filter(|&cell| heat.cells[cell] > 0);
        let strong: Vec<_> = strong.map(|cell| (cell / 5, cell % 5)).collect();
        assert_eq!(strong, [(0, 1), (1, 2), (3, 4)]);
    }
}
