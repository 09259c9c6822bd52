//! The map: its layers from the ground up.

mod districts;
mod image;
pub mod overlay;
mod places;
pub mod routes;
mod streets;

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
use crate::model::{Bounds, Point, Project};
use crate::problem::Scenario;
use crate::travel::postman::Round;
use crate::words::label;
use egui::{Align2, FontId, Rect, Response, Ui, vec2};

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
    image: image::Tiles,
    streets: streets::BaseMap,
    districts: districts::Fills,
}

/// A blank project starts with a town's worth of ground.
fn extent(project: &Project) -> Bounds {
    project.flat_extent().unwrap_or(Bounds {
        min: Point::default(),
        max: Point::new(4000.0, 3000.0),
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
        if layers.comparing == Comparing::SideBySide
            && let (Some(baseline), Some(shown)) = (&scene.baseline, &scene.shown)
        {
            ui.painter().rect_filled(rect, 0, theme::colours(ui).panel);
            let (left, right) = rect.split_left_right_at_fraction(0.5);
            let left = left.with_max_x(left.right() - 1.0);
            rect = right.with_min_x(right.left() + 1.0);
            overlay::caption(ui, left, baseline);
            overlay::caption(ui, rect, shown);
            let name = label!("map-of-baseline");
            let (canvas, _) =
                Canvas::new(ui, left, name, camera, project.frame, || extent(project));
            self.draw(ui, &canvas, scene, layers, Some(baseline));
        }
        let (canvas, response) =
            Canvas::new(ui, rect, label!("map-name"), camera, project.frame, || {
                extent(project)
            });
        self.draw(ui, &canvas, scene, layers, scene.shown.as_deref());
        (canvas, response)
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

        self.draw_ground(ui, canvas, project);
        self.streets
            .draw_network(canvas, is_tracing, scene.selection.street());
        let areas = districts::areas(scene, layers.districts, canvas.colours);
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
        places::draw(canvas, scene, layers.districts, plan);
        districts::name_them(canvas, &areas, scene.units, plan.is_none());
        canvas.scale_bar(scene.units);
        if project
            .streets
            .as_ref()
            .is_some_and(|network| network.extract.is_some())
        {
            credit(canvas, canvas.rect);
        }
    }

    fn draw_ground(&mut self, ui: &Ui, canvas: &Canvas, project: &Project) {
        canvas.ground(project.benchmark);
        self.streets.follow(ui.ctx(), project);
        // Streets traced on an image would only repeat it.
        let is_traced = project
            .streets
            .as_ref()
            .is_some_and(|network| network.extract.is_none());
        if !(is_traced && project.image.is_some()) {
            self.streets.draw(canvas);
        }
        self.image.draw(ui, canvas, project.image.as_ref());
    }
}

fn draw_plan(canvas: &Canvas, scene: &Scene, layers: &Layers, plan: &Shown) {
    match (&scene.baseline, layers.comparing) {
        (Some(baseline), Comparing::Overlaid) => routes::draw_overlaid(canvas, plan, baseline),
        _ => {
            let focus = scene
                .selection
                .route()
                .and_then(|vehicle| plan.route_index(vehicle));
            routes::draw(canvas, plan, focus, layers.trails.is_some());
        }
    }
    if let Some((heat, scenario)) = layers.trails {
        heat.draw(canvas, |node| scenario.problem.nodes[node].at);
    }
}

fn credit(canvas: &Canvas, rect: Rect) {
    canvas.label(
        rect.right_bottom() - vec2(6.0, 4.0),
        Align2::RIGHT_BOTTOM,
        crate::palette::OSM_CREDIT,
        FontId::proportional(11.0),
        canvas.colours.faint,
    );
}
