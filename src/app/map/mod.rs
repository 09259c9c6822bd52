//! The map: its layers from the ground up, and what floats over it.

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
    desk::{Comparing, Desk, Selection},
    theme,
    tools::Tool,
};
use crate::model::{Bounds, Point};
use egui::{Rect, Ui};

#[derive(Default)]
pub struct Map {
    image: image::Tiles,
    streets: streets::BaseMap,
    districts: districts::Fills,
}

impl Map {
    pub fn image_is_missing(&self) -> bool {
        self.image.is_missing()
    }

    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let (whole, shown) = (ui.max_rect(), desk.shown());
        let beside = desk
            .baseline()
            .filter(|_| desk.view.comparing == Comparing::SideBySide);
        let (left, right) = whole.split_left_right_at_fraction(0.5);
        let main = if beside.is_some() {
            right.with_min_x(right.left() + 1.0)
        } else {
            whole
        };
        if let Some(baseline) = &beside {
            ui.painter().rect_filled(whole, 0, theme::colours(ui).panel);
            let (canvas, _) = self.pane(
                ui,
                desk,
                left.with_max_x(left.right() - 1.0),
                "Map of the other plan",
                Some(baseline),
            );
            canvas.scale_bar(desk.units());
            overlay::caption(ui, left, baseline);
        }
        let (canvas, response) = self.pane(ui, desk, main, "Map", shown.as_deref());
        desk.use_tool(&canvas, &response);
        canvas.scale_bar(desk.units());
        shown
            .filter(|_| beside.is_some())
            .inspect(|shown| overlay::caption(ui, right, shown));
        overlay::ui(ui, desk, whole);
    }

    /// Both panes look through the one camera, which links their pan and zoom.
    fn pane(
        &mut self,
        ui: &mut Ui,
        desk: &mut Desk,
        rect: Rect,
        name: &str,
        plan: Option<&Shown>,
    ) -> (Canvas, egui::Response) {
        let (project, analysis) = (desk.project(), desk.analysis.latest());
        // A blank project starts with a town's worth of ground.
        let extent = || {
            project.flat_extent().unwrap_or(Bounds {
                min: Point::default(),
                max: Point::new(4000.0, 3000.0),
            })
        };
        let (canvas, response) =
            Canvas::new(ui, rect, name, &mut desk.view.camera, project.frame, extent);
        canvas.ground(project.benchmark);
        // Streets traced on an image would only repeat it, until they are being worked on.
        let is_tracing = desk.tools.current == Tool::Street;
        let traced_over_image = project.image.is_some()
            && project
                .streets
                .as_ref()
                .is_some_and(|network| network.extract.is_none());
        self.streets.follow(ui.ctx(), &project);
        if !traced_over_image {
            self.streets.draw(&canvas);
        }
        self.image.draw(ui, &canvas, project.image.as_ref());
        self.streets.draw_network(
            &canvas,
            is_tracing,
            if let Selection::Street(index) = desk.selection {
                Some(index)
            } else {
                None
            },
        );

        let round = desk
            .view
            .round
            .as_ref()
            .filter(|(revision, _)| *revision == desk.revision())
            .map(|(_, round)| round);
        let plan = plan.filter(|_| desk.view.preview.is_none() && round.is_none() && !is_tracing);
        self.districts.draw(&canvas, desk, &project);
        if let Some(round) = round {
            routes::draw_round(&canvas, round);
        }
        let heat = desk.heat().filter(|_| plan.is_some());
        if let Some(plan) = plan {
            match desk
                .baseline()
                .filter(|_| desk.view.comparing == Comparing::Overlaid)
            {
                Some(baseline) => routes::draw_overlaid(&canvas, plan, &baseline),
                None => routes::draw(&canvas, plan, desk.route_in_focus(plan), heat.is_some()),
            }
        }
        if let Some((moment, scenario, colony)) = &heat {
            moment.heats[*colony].draw(&canvas, |node| scenario.problem.nodes[node].at);
        }
        places::draw(&canvas, desk, &project, plan, analysis.as_deref());
        districts::name_them(&canvas, desk, &project, plan.is_none());
        if project
            .streets
            .as_ref()
            .is_some_and(|network| network.extract.is_some())
        {
            canvas.label(
                rect.right_bottom() - egui::vec2(6.0, 4.0),
                egui::Align2::RIGHT_BOTTOM,
                crate::palette::OSM_CREDIT,
                egui::FontId::proportional(11.0),
                theme::colours(ui).faint,
            );
        }
        (canvas, response)
    }
}

impl Desk {
    /// The pheromones on show: the last step, its problem, and which colony.
    pub(super) fn heat(
        &self,
    ) -> Option<(
        std::sync::Arc<super::worker::Moment>,
        std::sync::Arc<crate::problem::Scenario>,
        usize,
    )> {
        let (moment, scenario) = self
            .optimiser
            .moment
            .clone()
            .filter(|_| !self.view.hides_pheromones)?;
        let is_current = std::sync::Arc::ptr_eq(
            &scenario.project.clients,
            &self.document.history.project().clients,
        );
        let colony = self.view.colony.min(moment.heats.len().checked_sub(1)?);
        is_current.then_some((moment, scenario, colony))
    }

    fn route_in_focus(&self, plan: &Shown) -> Option<usize> {
        if let Selection::Route(vehicle) = self.selection {
            plan.route_index(vehicle)
        } else {
            None
        }
    }
}
