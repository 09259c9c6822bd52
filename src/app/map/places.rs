//! Clients and depots.

use crate::app::{
    analysis::{Analysis, Shown},
    canvas::Canvas,
    icons,
    pins::{Pin, spacing},
    scene::Scene,
    selection::Selection,
    theme,
    view::DistrictsView,
};
use crate::model::{ClientId, Membership, Point};
use egui::{Align2, Color32, FontId, Pos2, Rect, Shape, Stroke, Vec2};
use std::collections::HashMap;

/// Dots at least this large carry their stop number.
const NUMBERED_RADIUS: f32 = 7.5;
/// Smaller dots than this have no rim.
const RIMMED_RADIUS: f32 = 2.0;
const MOST_RINGS: usize = 3000;

/// A size that suits how far apart some world points typically are on the screen.
pub fn dot_radius(canvas: &Canvas, points: &[Point]) -> f32 {
    radius_for(canvas, spacing(points, canvas.frame))
}

fn radius_for(canvas: &Canvas, spacing: f64) -> f32 {
    if spacing.is_infinite() {
        return NUMBERED_RADIUS;
    }
    ((spacing * canvas.scale()) as f32 / 10.0).clamp(1.1, 9.0)
}

pub fn depot_mark(canvas: &Canvas, at: Pos2) {
    let colours = canvas.colours;
    let square = Rect::from_center_size(at, Vec2::splat(22.0 * canvas.weight.sqrt()));
    let rim = Stroke::new(2.0, colours.casing);
    canvas
        .painter
        .rect(square, 6, colours.text, rim, egui::StrokeKind::Outside);
    let font = FontId::proportional(square.height() * 0.68);
    canvas.painter.text(
        at,
        Align2::CENTER_CENTER,
        icons::WAREHOUSE,
        font,
        colours.panel,
    );
}

fn home_mark(canvas: &Canvas, at: Pos2) {
    let corners = [
        (0.0, -10.0),
        (9.0, -2.0),
        (9.0, 8.0),
        (-9.0, 8.0),
        (-9.0, -2.0),
    ];
    let house = corners.map(|(x, y)| at + Vec2::new(x, y)).to_vec();
    let colours = canvas.colours;
    canvas.painter.add(Shape::convex_polygon(
        house,
        colours.text,
        (2.0, colours.casing),
    ));
    let door = Rect::from_min_size(at + Vec2::new(-2.5, 0.0), Vec2::new(5.0, 7.0));
    canvas.painter.rect_filled(door, 0, colours.panel);
}

pub fn draw(canvas: &Canvas, scene: &Scene, districts: &DistrictsView, plan: Option<&Shown>) {
    let project = &scene.project;
    let mut dots = Dots::new(canvas, scene, districts, plan);
    let view = canvas.rect.expand(12.0);
    let selected = scene.selection.clients();
    for pin in &scene.pins.all {
        let at = canvas.screen(pin.flat);
        if !view.contains(at) {
            continue;
        }
        if selected.contains(&pin.id) {
            dots.add_halo(at);
        }
        if pin.is_due {
            dots.add(at, pin);
        } else {
            dots.add_not_due(at);
        }
    }
    canvas.painter.extend(dots.shapes);
    canvas.painter.extend(dots.rings);

    for depot in &project.depots {
        let at = canvas.screen_from_world(depot.position);
        if scene.selection == Selection::Depot(depot.id) {
            let halo = canvas.colours.accent.gamma_multiply(0.45);
            canvas.painter.circle_filled(at, 21.0, halo);
        }
        if depot.is_home {
            home_mark(canvas, at);
        } else {
            depot_mark(canvas, at);
        }
    }
}

/// The mark of a stop where something is taken on board.
fn diamond(at: Pos2, radius: f32, fill: Color32) -> Shape {
    let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT];
    let corners = corners.map(|way| at + way * radius * 1.4);
    Shape::convex_polygon(corners.to_vec(), fill, Stroke::NONE)
}

/// Gathers the shapes of the clients.
struct Dots<'a> {
    canvas: &'a Canvas,
    radius: f32,
    plan: Option<&'a Shown>,
    route_colours: Vec<Color32>,
    /// The selected route.
    focus: Option<usize>,
    /// Each client's draft, while districts are tried out.
    drafted: HashMap<ClientId, usize>,
    /// Only where there are districts to go by.
    analysis: Option<&'a Analysis>,
    shows_districts: bool,
    shapes: Vec<Shape>,
    /// Around those that want attention.
    rings: Vec<Shape>,
}

impl<'a> Dots<'a> {
    fn new(
        canvas: &'a Canvas,
        scene: &'a Scene,
        districts: &DistrictsView,
        plan: Option<&'a Shown>,
    ) -> Self {
        let project = &scene.project;
        let mut drafted = HashMap::new();
        if let Some(preview) = &districts.preview {
            for (index, draft) in preview.drafts.iter().enumerate() {
                drafted.extend(draft.clients.iter().map(|&id| (id, index)));
            }
        }
        // The analysis may be an edit behind, so it is trusted only while the clients still line up.
        let analysis = scene.analysis.as_deref().filter(|analysis| {
            analysis.memberships.len() == project.clients.len()
                && !analysis.project.districts.is_empty()
                && drafted.is_empty()
        });
        Self {
            canvas,
            radius: radius_for(canvas, scene.pins.spacing),
            plan,
            route_colours: plan.map_or(Vec::new(), |plan| {
                let routes = 0..plan.legs.len();
                routes
                    .map(|route| plan.colour(route, canvas.colours))
                    .collect()
            }),
            focus: plan.and_then(|plan| plan.route_index(scene.selection.route()?)),
            drafted,
            analysis,
            shows_districts: !districts.hidden,
            shapes: Vec::with_capacity(scene.pins.all.len()),
            rings: Vec::new(),
        }
    }

    fn add_halo(&mut self, at: Pos2) {
        let colour = self.canvas.colours.accent.gamma_multiply(0.55);
        self.shapes
            .push(Shape::circle_filled(at, self.radius.max(3.0) + 4.5, colour));
    }

    fn add_not_due(&mut self, at: Pos2) {
        let colour = self.canvas.colours.faint.gamma_multiply(0.55);
        self.shapes.push(Shape::circle_filled(
            at,
            (self.radius * 0.5).min(3.0),
            colour,
        ));
    }

    fn add(&mut self, at: Pos2, pin: &Pin) {
        let colours = self.canvas.colours;
        let place = self.plan.and_then(|plan| plan.place(pin.id));
        let route = place.map(|place| place.route);
        let is_dimmed = self.focus.is_some() && route != self.focus;
        let has_room = match self.focus {
            Some(_) => !is_dimmed && self.radius > RIMMED_RADIUS,
            None => self.radius >= NUMBERED_RADIUS,
        };
        let radius = if has_room && place.is_some() {
            self.radius.max(NUMBERED_RADIUS)
        } else {
            self.radius.min(6.0)
        };
        let mut fill = self
            .colour(pin, route)
            .unwrap_or_else(|| colours.faint.lerp_to_gamma(colours.text, 0.4));
        if is_dimmed {
            fill = fill.lerp_to_gamma(colours.casing, 0.6);
        }

        let shape = if pin.collects {
            diamond
        } else {
            Shape::circle_filled
        };
        if radius > RIMMED_RADIUS {
            self.shapes.push(shape(at, radius + 1.2, colours.casing));
        }
        self.shapes.push(shape(at, radius, fill));
        let is_skipped = place.is_none() && self.plan.is_some_and(|plan| plan.skips(pin.id));
        if is_skipped {
            self.shapes.push(shape(at, radius * 0.55, colours.casing));
        }
        if has_room && let Some(place) = place {
            self.add_number(at, place.position + 1, fill);
        }
        if pin.is_undelivered {
            self.strike_out(at, radius + 3.0);
        }
        if self.rings.len() < MOST_RINGS
            && let Some(colour) = self.ring(pin.index, route.is_some() || is_skipped)
        {
            self.rings
                .push(Shape::circle_stroke(at, radius + 3.2, (1.8, colour)));
        }
    }

    fn strike_out(&mut self, at: Pos2, reach: f32) {
        let stroke = Stroke::new(1.8, self.canvas.colours.bad);
        for way in [Vec2::new(reach, reach), Vec2::new(reach, -reach)] {
            self.rings
                .push(Shape::line_segment([at - way, at + way], stroke));
        }
    }

    fn colour(&self, pin: &Pin, route: Option<usize>) -> Option<Color32> {
        let colours = self.canvas.colours;
        if self.plan.is_some() {
            return Some(self.route_colours[route?]);
        }
        if let Some(&draft) = self.drafted.get(&pin.id) {
            return Some(colours.route(draft));
        }
        let analysis = self.analysis?;
        let district = analysis.memberships[pin.index].district()?;
        Some(colours.route(analysis.project.districts[district].colour))
    }

    fn ring(&self, index: usize, is_settled: bool) -> Option<Color32> {
        // While most clients are on no route, the plan is still being made.
        if let Some(plan) = self.plan
            && !is_settled
            && plan.scored.report.unserved.len() < plan.places.len()
        {
            return Some(self.canvas.colours.bad);
        }
        let is_astray = !matches!(self.analysis?.memberships[index], Membership::In(_));
        (is_astray && self.shows_districts).then_some(self.canvas.colours.warning)
    }

    fn add_number(&mut self, at: Pos2, number: usize, fill: Color32) {
        let ink = if fill.intensity() > 0.55 {
            Color32::BLACK
        } else {
            Color32::WHITE
        };
        let font = theme::bold(if number < 100 { 9.5 } else { 7.5 });
        let galley = self
            .canvas
            .painter
            .layout_no_wrap(number.to_string(), font, ink);
        self.shapes
            .push(Shape::galley(at - galley.size() / 2.0, galley, ink));
    }
}
