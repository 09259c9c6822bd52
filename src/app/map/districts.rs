//! Districts, and those that are only being tried out.

use super::labels;
use crate::app::{
    analysis::Shown,
    canvas::Canvas,
    scene::Scene,
    theme::{self, Colours},
    view::DistrictsView,
};
use crate::model::{Point, Ring, outline, units::Units};
use crate::problem::RouteReport;
use crate::solve::districts::Sweep;
use crate::words::{msg, tr};
use egui::{Align2, Color32, Pos2, vec2};

const MOST_PLACES_AVOIDED: usize = 2000;

/// A district or a draft, as it is drawn.
pub struct Area<'a> {
    name: String,
    outline: &'a [Ring],
    colour: Color32,
    selected: bool,
    estimate: Option<&'a RouteReport>,
}

/// Under a plan that does not keep to them they are grey, as their colours would then be those of other routes.
pub fn areas<'a>(
    scene: &'a Scene,
    view: &'a DistrictsView,
    plan: Option<&Shown>,
    colours: Colours,
) -> Vec<Area<'a>> {
    let mut areas = Vec::new();
    if let Some(preview) = &view.preview {
        for (index, draft) in preview.drafts.iter().enumerate() {
            areas.push(Area {
                name: tr!("map-draft-name", number = index + 1),
                outline: &draft.outline,
                colour: colours.route(index),
                selected: false,
                estimate: Some(&draft.estimate),
            });
        }
    } else if !view.hidden {
        let are_coloured = plan.is_none_or(Shown::follows_districts);
        for (index, district) in scene.project.districts.iter().enumerate() {
            let selected = scene.selection.district() == Some(district.id);
            let colour = if are_coloured || selected {
                colours.route(district.colour)
            } else {
                colours.faint.gamma_multiply(0.5)
            };
            areas.push(Area {
                name: district.name.clone(),
                outline: &district.outline,
                colour,
                selected,
                estimate: scene
                    .analysis
                    .as_ref()
                    .and_then(|analysis| analysis.estimates.get(index)),
            });
        }
    }
    areas
}

/// Each ring drawn, with its triangles, which are slow to work out and seldom change.
#[derive(Default)]
pub struct Fills(Vec<(Ring, Vec<u32>)>);

impl Fills {
    pub fn draw(&mut self, canvas: &Canvas, areas: &[Area]) {
        let mut fills = canvas.batch();
        let mut edges = canvas.batch();
        let rings = areas
            .iter()
            .flat_map(|area| area.outline.iter().map(move |ring| (area, ring)));
        for (index, (area, ring)) in rings.enumerate() {
            let flat: Ring = ring
                .iter()
                .map(|&p| canvas.frame.flat_from_world(p))
                .collect();
            if self.0.len() <= index {
                self.0.push(Default::default());
            }
            let (known, triangles) = &mut self.0[index];
            if known != ring {
                known.clone_from(ring);
                *triangles = outline::triangles(&flat);
            }
            let (opacity, width) = if area.selected {
                (0.26, 2.5)
            } else {
                (0.13, 1.2)
            };
            fills.fill(&flat, triangles, area.colour.gamma_multiply(opacity));
            let edge = canvas.trace(flat.iter().chain(flat.first()).copied());
            edges.line(&edge, width, area.colour);
        }
        fills.finish();
        edges.finish();
    }
}

/// Where a sweep starts, and which way it turns.
pub fn draw_ray(canvas: &Canvas, sweep: Sweep, depot: Point) {
    let centre = canvas.screen_from_world(depot);
    let ink = canvas.colours.text;
    let towards = |degrees: f64| {
        let ray = sweep.ray(degrees);
        vec2(ray.x as f32, -ray.y as f32)
    };
    let far = centre + towards(0.0) * canvas.rect.size().length();
    canvas.painter.line_segment([centre, far], (2.5, ink));
    let arc = (0..=12).map(|step| centre + towards(f64::from(step) * 4.0) * 70.0);
    canvas.painter.line(arc.collect(), (2.0, ink));
    canvas.arrowhead(centre + towards(50.0) * 70.0, towards(140.0), 7.0, ink);
}

impl Area<'_> {
    fn title(&self, units: Units, with_figures: bool) -> String {
        match self.estimate {
            Some(estimate) if with_figures => {
                let figures = msg!(
                    "map-district-figures",
                    count = estimate.visits.len(),
                    time = units.duration(estimate.work())
                );
                format!("{}\n{figures}", self.name)
            }
            _ => self.name.clone(),
        }
    }

    /// Of its largest part, on the screen.
    fn corners(&self, canvas: &Canvas) -> Vec<Pos2> {
        let largest = self.outline.iter().max_by_key(|ring| ring.len());
        let corners = largest.into_iter().flatten();
        corners.map(|&p| canvas.screen_from_world(p)).collect()
    }
}

/// Drawn before the clients, and where there are fewest of them.
pub fn name_them(canvas: &Canvas, areas: &[Area], scene: &Scene, with_figures: bool) {
    if areas.is_empty() {
        return;
    }
    let pins = &scene.pins.all;
    let sample = pins.iter().step_by(pins.len() / MOST_PLACES_AVOIDED + 1);
    let depots = scene.project.depots.iter();
    let places: Vec<_> = (sample.map(|pin| canvas.screen(pin.flat)))
        .chain(depots.map(|depot| canvas.screen_from_world(depot.position)))
        .collect();
    let font = theme::bold(11.5);
    let mut taken = Vec::new();
    for area in areas {
        let title = area.title(scene.units, with_figures);
        let size = canvas.label_size(&title, font.clone());
        if let Some(at) =
            labels::clearest_spot(&area.corners(canvas), size, canvas.rect, &places, &taken)
        {
            taken.push(canvas.label(
                at,
                Align2::CENTER_CENTER,
                title,
                font.clone(),
                canvas.colours.text,
            ));
        }
    }
}
