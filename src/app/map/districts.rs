//! Districts, and those that are only being tried out.

use super::Canvas;
use crate::app::{
    desk::{Desk, Selection},
    theme,
};
use crate::model::{Point, Project, Ring, outline, text::counted};
use egui::{Align2, Color32, Stroke};

/// Each ring drawn, with its triangles, which are slow to work out and seldom change.
#[derive(Default)]
pub struct Fills(Vec<(Ring, Vec<u32>)>);

impl Fills {
    pub fn draw(&mut self, canvas: &Canvas, desk: &Desk, project: &Project) {
        let colours = canvas.colours;
        let outlines: Vec<(&[Ring], Color32, bool)> = match &desk.view.preview {
            Some(preview) => preview
                .drafts
                .iter()
                .enumerate()
                .map(|(index, draft)| (&draft.outline[..], colours.route(index), false))
                .collect(),
            None if desk.view.hides_districts => Vec::new(),
            None => project
                .districts
                .iter()
                .map(|d| {
                    (
                        &d.outline[..],
                        colours.route(d.colour),
                        desk.selection == Selection::District(d.id),
                    )
                })
                .collect(),
        };
        let (mut batch, mut edges) = (canvas.batch(), Vec::new());
        for (at, (ring, colour, selected)) in outlines
            .iter()
            .flat_map(|&(rings, colour, selected)| {
                rings.iter().map(move |ring| (ring, colour, selected))
            })
            .enumerate()
        {
            let flat: Ring = ring
                .iter()
                .map(|&p| canvas.frame.flat_from_world(p))
                .collect();
            if self.0.get(at).is_none_or(|(known, _)| known != ring) {
                self.0
                    .resize_with(self.0.len().max(at + 1), Default::default);
                self.0[at] = (ring.clone(), outline::triangles(&flat));
            }
            batch.fill(
                &flat,
                &self.0[at].1,
                colour.gamma_multiply(if selected { 0.26 } else { 0.13 }),
            );
            edges.push((
                canvas.trace(flat.iter().chain(flat.first()).copied()),
                if selected { 2.5 } else { 1.2 },
                colour,
            ));
        }
        edges
            .iter()
            .for_each(|(line, width, colour)| batch.line(line, *width, *colour));
        batch.finish();

        if let Some((sweep, depot)) = desk
            .view
            .preview
            .as_ref()
            .and_then(|preview| preview.sweep)
            .zip(project.depots.first())
        {
            let (centre, reach) = (
                canvas.screen_from_world(depot.position),
                canvas.rect.size().length(),
            );
            let towards =
                |turn: f64| egui::vec2(sweep.ray(turn).x as f32, -sweep.ray(turn).y as f32);
            canvas.painter.line_segment(
                [centre, centre + towards(0.0) * reach],
                Stroke::new(2.5, colours.text),
            );
            canvas.painter.line(
                (0..=12)
                    .map(|step| centre + towards(f64::from(step) * 4.0) * 70.0)
                    .collect(),
                Stroke::new(2.0, colours.text),
            );
            canvas.arrowhead(
                centre + towards(50.0) * 70.0,
                towards(140.0),
                7.0,
                colours.text,
            );
        }
    }
}

/// Drawn after the clients, to lie on top. `in_full` adds each district's figures.
pub fn name_them(canvas: &Canvas, desk: &Desk, project: &Project, in_full: bool) {
    let (units, analysis) = (desk.units(), desk.analysis.latest());
    let mut taken: Vec<egui::Rect> = Vec::new();
    let mut name =
        |outline: &[Ring], title: &str, estimate: Option<&crate::problem::RouteReport>| {
            let largest = outline.iter().max_by_key(|ring| ring.len());
            let Some(at) = largest.and_then(|ring| {
                crate::model::Bounds::of(ring.iter().copied()).map(|bounds| {
                    bounds
                        .centre()
                        .lerp(Point::mean(ring.iter().copied()).unwrap_or_default(), 0.5)
                })
            }) else {
                return;
            };
            let figures = estimate.filter(|_| in_full).map(|e| {
                format!(
                    "\n{} · {}",
                    counted(e.visits.len(), "client"),
                    units.duration(e.work())
                )
            });
            let at = canvas.screen_from_world(at);
            if canvas.rect.contains(at)
                && taken
                    .iter()
                    .all(|plate| !plate.expand2(plate.size() / 2.0).contains(at))
            {
                taken.push(canvas.label(
                    at,
                    Align2::CENTER_CENTER,
                    &format!("{title}{}", figures.unwrap_or_default()),
                    theme::bold(11.5),
                    canvas.colours.text,
                ));
            }
        };
    match &desk.view.preview {
        Some(preview) => preview
            .drafts
            .iter()
            .zip(1..)
            .for_each(|(draft, number): (_, usize)| {
                name(
                    &draft.outline,
                    &format!("District {number}"),
                    Some(&draft.estimate),
                )
            }),
        None if desk.view.hides_districts => {}
        None => project.districts.iter().enumerate().for_each(|(index, d)| {
            name(
                &d.outline,
                &d.name,
                analysis.as_ref().and_then(|a| a.estimates.get(index)),
            )
        }),
    }
}
