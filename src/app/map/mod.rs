//! The map: its layers from the ground up.

mod activities;
mod districts;
mod image;
mod labels;
pub mod overlay;
mod places;
pub mod routes;
mod streets;
pub mod tiles;

pub use super::{camera::Camera, canvas::Canvas};
pub use places::{depot_mark, dot_radius};

use super::{
    analysis::Shown,
    heat::Heat,
    scene::Scene,
    theme,
    tool::Tool,
    view::{Comparing, DistrictsView},
};
use crate::model::{Bounds, Frame, PlanId, Point, Project};
use crate::planning::coverage;
use crate::problem::Scenario;
use crate::travel::postman::Round;
use crate::words::label;
use egui::{Rect, Response, Ui};
use routes::Emphasis;

/// What the map shows besides the project and its plan.
pub struct Layers<'a> {
    pub comparing: Comparing,
    pub districts: &'a DistrictsView,
    pub round: Option<&'a Round>,
    /// Pheromones, and the problem whose nodes they join.
    pub trails: Option<(&'a Heat, &'a Scenario)>,
}

#[derive(Default)]
pub struct Map {
    tiles: tiles::TileLayer,
    image: image::Tiles,
    streets: streets::BaseMap,
    districts: districts::Fills,
    /// While plans are compared: which the other is, and the view to go back to.
    compared: Option<(PlanId, Camera)>,
}

/// How much of the base map is hidden behind two plans.
const VEIL: f32 = 0.55;
const CAPTION_HEIGHT: f32 = 28.0;

/// A blank project starts with a town's worth of ground, or on Earth with all of it.
fn extent(project: &Project) -> Bounds {
    project.flat_extent().unwrap_or(match project.frame {
        Frame::Earth => tiles::world(),
        Frame::Plane { .. } => Bounds {
            min: Point::default(),
            max: Point::new(4000.0, 3000.0),
        },
    })
}

impl Map {
    pub fn image_is_missing(&self) -> bool {
        self.image.is_missing()
    }

    /// Returns the pane that tools work on. Two panes look through the one camera, which links their pan and zoom.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        layers: &Layers,
        camera: &mut Camera,
    ) -> (Canvas, Response) {
        let project = &scene.project;
        let mut rect = ui.max_rect();
        let pair = match (&scene.baseline, &scene.shown) {
            (Some(baseline), Some(shown)) if layers.comparing != Comparing::Off => {
                Some([&**baseline, &**shown])
            }
            _ => None,
        };
        self.aim(pair, camera);
        if layers.comparing == Comparing::SideBySide
            && let Some([baseline, shown]) = pair
        {
            ui.painter().rect_filled(rect, 0, theme::colours(ui).border);
            let (left, right) = rect.split_left_right_at_fraction(0.5);
            let left = captioned(ui, left.with_max_x(left.right() - 1.0), baseline);
            rect = captioned(ui, right.with_min_x(right.left() + 1.0), shown);
            let name = label!("map-of-baseline");
            let (canvas, response) =
                Canvas::new(ui, left, name, camera, project.frame, || extent(project));
            self.draw(ui, &canvas, scene, layers, Some(baseline));
            if response.dragged_by(egui::PointerButton::Primary) {
                camera.pan(response.drag_delta());
            }
        }
        let (canvas, response) =
            Canvas::new(ui, rect, label!("map-name"), camera, project.frame, || {
                extent(project)
            });
        self.draw(ui, &canvas, scene, layers, scene.shown.as_deref());
        (canvas, response)
    }

    /// Fills the view with the routes when a comparison begins, and puts it back when that ends.
    fn aim(&mut self, pair: Option<[&Shown; 2]>, camera: &mut Camera) {
        let Some(pair @ [baseline, _]) = pair else {
            if let Some((_, usual)) = self.compared.take() {
                *camera = usual;
            }
            return;
        };
        let usual = match self.compared {
            Some((id, _)) if id == baseline.id && camera.is_aimed() => return,
            Some((_, usual)) => usual,
            None => *camera,
        };
        self.compared = Some((baseline.id, usual));
        let points = pair
            .into_iter()
            .flat_map(|plan| &plan.legs)
            .flatten()
            .flatten();
        if let Some(bounds) = Bounds::of(points.copied())
            && bounds.diagonal() > 0.0
        {
            camera.fit_closely(bounds);
        }
    }

    fn draw(
        &mut self,
        ui: &Ui,
        canvas: &Canvas,
        scene: &Scene,
        layers: &Layers,
        plan: Option<&Shown>,
    ) {
        let project = &scene.project;
        let is_tracing = scene.tool == Tool::Street;
        let hides_plan = layers.districts.preview.is_some() || layers.round.is_some() || is_tracing;
        let plan = if hides_plan { None } else { plan };

        self.draw_ground(ui, canvas, scene);
        let is_compared = self.compared.is_some() && plan.is_some();
        if is_compared {
            let veil = canvas.colours.ground(true).gamma_multiply(VEIL);
            canvas.painter.rect_filled(canvas.rect, 0, veil);
        }
        self.streets
            .draw_network(canvas, is_tracing, scene.selection.street());
        let areas = districts::areas(scene, layers.districts, plan, canvas.colours);
        self.districts.draw(canvas, &areas);
        if let Some(sweep) = layers
            .districts
            .preview
            .as_ref()
            .and_then(|preview| preview.sweep)
            && let Some(depot) = project.depots.first()
        {
            districts::draw_ray(canvas, sweep, depot.position);
        }
        if let Some(round) = layers.round {
            routes::draw_round(canvas, round);
        }
        if let Some(plan) = plan {
            draw_plan(canvas, scene, layers, plan);
        }
        districts::name_them(canvas, &areas, scene, plan.is_none());
        activities::draw_pairs(canvas, scene, plan);
        places::draw(canvas, scene, layers.districts, plan);
        if let Some(plan) = plan
            && let Some(route) = scene
                .selection
                .route()
                .and_then(|vehicle| plan.route_index(vehicle))
        {
            activities::draw_pauses(canvas, plan, route);
        }
        canvas.scale_bar(scene.units);
        self.tiles
            .write_notes(canvas, coverage::held(project).is_some());
    }

    fn draw_ground(&mut self, ui: &Ui, canvas: &Canvas, scene: &Scene) {
        let project = &scene.project;
        canvas.ground(project.benchmark);
        if project.benchmark {
            self.tiles.stop();
        } else {
            self.tiles.follow(canvas, &scene.online);
        }
        self.streets.follow(ui.ctx(), project);
        let has_extract = coverage::held(project).is_some();
        // OpenStreetMap's streets stand in for its tiles, and are sharper than a coarse one.
        if !has_extract || self.tiles.fills_the_view() {
            self.tiles.draw(canvas);
            // Streets traced on an image would only repeat it.
            if !has_extract && project.image.is_none() {
                self.streets.draw(canvas);
            }
        } else {
            self.streets.draw(canvas);
            if self.tiles.trouble().is_none() {
                self.tiles.draw(canvas);
            }
        }
        self.image.draw(ui, canvas, project.image.as_ref());
    }
}

/// Writes the plan's name and figures along the bottom of a pane, and returns what is left of that.
fn captioned(ui: &mut Ui, pane: Rect, plan: &Shown) -> Rect {
    let (rest, strip) = pane.split_top_bottom_at_y(pane.bottom() - CAPTION_HEIGHT);
    overlay::caption(ui, strip, plan);
    rest
}

fn draw_plan(canvas: &Canvas, scene: &Scene, layers: &Layers, plan: &Shown) {
    match (&scene.baseline, layers.comparing) {
        (Some(baseline), Comparing::Overlaid) => routes::draw_overlaid(canvas, plan, baseline),
        _ => {
            let focus = scene
                .selection
                .route()
                .and_then(|vehicle| plan.route_index(vehicle));
            let emphasis = match layers.comparing {
                _ if layers.trails.is_some() => Emphasis::Faded,
                Comparing::SideBySide => Emphasis::Bold,
                _ => Emphasis::Usual,
            };
            routes::draw(canvas, plan, focus, emphasis);
        }
    }
    if let Some((heat, scenario)) = layers.trails {
        heat.draw(canvas, |node| scenario.problem.nodes[node].at);
    }
}
