//! The search tree of branch and bound.

use super::charts;
use crate::app::{
    theme::{Colours, colours},
    widgets,
};
use crate::model::units::{long_unit, number};
use crate::problem::Scenario;
use crate::solve::working::{Fate, Twig};
use crate::words::{label, tr};
use egui::{Align2, Color32, FontId, Sense, Ui, vec2};

/// With less room than this for each leaf, bounds are shown only under the pointer.
const ROOM_FOR_BOUND: f32 = 36.0;

/// Each twig's column and depth. Leaves get a column each, and a parent stands over the middle of its children.
fn layout(twigs: &[Twig]) -> Vec<(f32, usize)> {
    let mut leaves = vec![0; twigs.len()];
    for (index, twig) in twigs.iter().enumerate().rev() {
        leaves[index] = leaves[index].max(1);
        if let Some(parent) = twig.parent {
            leaves[parent] += leaves[index];
        }
    }
    // The right edge of the room still free under each. The last child is tried first, and goes furthest left.
    let mut free = vec![0; twigs.len()];
    let mut places: Vec<(f32, usize)> = Vec::new();
    for (index, twig) in twigs.iter().enumerate() {
        let (right, depth) = twig.parent.map_or((leaves[index], 0), |parent| {
            (free[parent], places[parent].1 + 1)
        });
        if let Some(parent) = twig.parent {
            free[parent] -= leaves[index];
        }
        free[index] = right;
        places.push((right as f32 - leaves[index] as f32 / 2.0, depth));
    }
    places
}

fn colour(colours: Colours, fate: Fate) -> Color32 {
    match fate {
        Fate::Open => colours.faint,
        Fate::Split => colours.route(0),
        Fate::Cut => colours.route(1),
        Fate::Tour => colours.route(2),
    }
}

pub fn ui(ui: &mut Ui, scenario: &Scenario, twigs: &[Twig]) {
    if twigs.is_empty() {
        return;
    }
    let colours = colours(ui);
    let places = layout(twigs);
    let levels = places.iter().map(|place| place.1 + 1).max().unwrap_or(1) as f32;
    let row = (230.0 / levels).min(44.0);
    let (rect, response) = ui.allocate_exact_size(
        vec2(ui.available_width(), row * levels + 12.0),
        Sense::hover(),
    );
    let column = rect.width() / (2.0 * places[0].0);
    let at = |index: usize| {
        rect.min
            + vec2(
                places[index].0 * column,
                10.0 + places[index].1 as f32 * row,
            )
    };
    let radius = (column.min(row) / 2.6).clamp(1.5, 6.0);
    let painter = ui.painter();
    for (index, twig) in twigs.iter().enumerate() {
        if let Some(parent) = twig.parent {
            painter.line_segment([at(parent), at(index)], (1.0, colours.faint));
        }
    }
    let mut hovered = None;
    for (index, twig) in twigs.iter().enumerate() {
        let fill = if twig.fate == Fate::Open {
            colours.panel
        } else {
            colour(colours, twig.fate)
        };
        painter.circle(at(index), radius, fill, (1.4, colour(colours, twig.fate)));
        if twig.is_current {
            painter.circle_stroke(at(index), radius + 3.5, (2.0, colours.text));
        }
        if column >= ROOM_FOR_BOUND && row >= 28.0 {
            let text = painter.layout_no_wrap(
                number(twig.bound / long_unit(scenario.project.frame), 1),
                FontId::proportional(11.5),
                colours.text,
            );
            let plate =
                Align2::CENTER_TOP.anchor_size(at(index) + vec2(0.0, radius + 4.0), text.size());
            painter.rect_filled(plate, 2, colours.panel);
            painter.galley(plate.min, text, colours.text);
        }
        if response
            .hover_pos()
            .is_some_and(|pointer| pointer.distance(at(index)) < radius + 4.0)
        {
            hovered = Some(twig);
        }
    }
    let response = widgets::named(response, egui::Role::Image, label!("tree-picture"));
    if let Some(twig) = hovered {
        response.on_hover_text_at_pointer(tr!(
            "tree-bound",
            bound = scenario.units().distance(twig.bound)
        ));
    }
    let keys = [
        (Fate::Open, label!("tree-open")),
        (Fate::Split, label!("tree-split")),
        (Fate::Cut, label!("tree-cut")),
        (Fate::Tour, label!("tree-tour")),
    ];
    charts::keys(
        ui,
        &keys.map(|(fate, name)| charts::Key::solid(colour(colours, fate), name.to_string())),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parent_stands_over_the_middle_of_its_leaves() {
        let twig = |parent| Twig {
            parent,
            bound: 0.0,
            fate: Fate::Open,
            is_current: false,
        };
        let twigs = [None, Some(0), Some(0), Some(2), Some(2)].map(twig);
        assert_eq!(
            layout(&twigs),
            [(1.5, 0), (2.5, 1), (1.0, 1), (1.5, 2), (0.5, 2)]
        );
    }
}
