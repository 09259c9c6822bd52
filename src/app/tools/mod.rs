//! What the pointer does on the map.

mod adjust;
mod align;
mod district;
mod gesture;
mod lasso;
mod measure;
mod menu;
mod picking;
mod pickup;
mod place;
pub mod rerouting;
mod route;
mod select;
mod street;

use super::{
    camera::Camera,
    canvas::Canvas,
    commands::Commands,
    scene::Scene,
    tool::{DistrictMode, Tool},
    widgets,
};
use crate::model::Point;
use crate::words::{Label, label, msg};
use egui::{CursorIcon, Response, Ui};
use gesture::Gesture;
use picking::Picker;
pub use place::move_or_add_depot;

/// The tool in hand, and what it has gathered so far.
#[derive(Default)]
pub struct Tools {
    current: Tool,
    pub district_mode: DistrictMode,
    /// World points clicked so far, for whichever tool collects some.
    points: Vec<Point>,
    selector: select::Selector,
    route: route::RouteEntry,
    tracer: street::Tracer,
    scale: measure::ScaleForm,
    alignment: align::AlignForm,
    /// Where the pointer is, in the world.
    pub pointer: Option<Point>,
}

impl Tools {
    pub fn current(&self) -> Tool {
        self.current
    }

    pub fn pick(&mut self, tool: Tool) {
        let street_mode = self.tracer.mode;
        *self = Self {
            current: tool,
            district_mode: self.district_mode,
            pointer: self.pointer,
            ..Self::default()
        };
        self.tracer.mode = street_mode;
    }

    /// Whether something is half drawn or being dragged.
    pub fn is_in_use(&self) -> bool {
        !self.points.is_empty() || self.selector.has_hold()
    }

    /// Lets the tool act on the pointer's doings over a map.
    pub fn work(
        &mut self,
        (canvas, response): (&Canvas, &Response),
        scene: &Scene,
        shows_districts: bool,
        camera: &mut Camera,
        commands: &mut Commands,
    ) {
        let gesture = Gesture::read(canvas, response);
        let picker = Picker {
            canvas,
            scene,
            shows_districts,
        };
        self.pointer = gesture.at.map(|at| canvas.world(at));
        let tool = self.current;
        if gesture.at.is_some() && !matches!(tool, Tool::Select | Tool::Adjust) {
            response.ctx.set_cursor_icon(CursorIcon::Crosshair);
        }
        let points = &mut self.points;
        match tool {
            Tool::Select | Tool::Adjust => self.selector.work(&gesture, picker, commands),
            Tool::District => {
                district::work(self.district_mode, points, &gesture, picker, commands)
            }
            Tool::Route => self.route.work(&gesture, picker, commands),
            Tool::Street => self.tracer.work(points, &gesture, &scene.project, commands),
            Tool::Measure => measure::work(points, &gesture, scene.units),
            Tool::Align => align::work(points, &gesture, picker),
            // The review has the map to itself, but for panning.
            Tool::Review(_) => {}
            Tool::Pickup(delivery) => pickup::work(delivery, &gesture, picker, commands),
            Tool::Depot | Tool::Client | Tool::Place(_) | Tool::Home(..) => {
                place::work(tool, &gesture, &scene.project, commands)
            }
        }
        let draws_area = tool == Tool::Street && self.tracer.draws_area();
        let uses_drag = tool == Tool::District || draws_area || self.selector.has_hold();
        if gesture.is_dragging && !uses_drag {
            response.ctx.set_cursor_icon(CursorIcon::Grabbing);
            camera.pan(response.drag_delta());
        }
        menu::show(&gesture, picker, commands);
    }

    pub fn has_options(&self) -> bool {
        !matches!(
            self.current,
            Tool::Select | Tool::Adjust | Tool::Depot | Tool::Client | Tool::Review(_)
        )
    }

    pub fn options(&mut self, ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
        let project = &scene.project;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        match self.current {
            Tool::District => {
                let modes = [
                    (DistrictMode::Draw, label!("tool-district-draw")),
                    (DistrictMode::Split, label!("tool-district-split")),
                    (DistrictMode::Paint, label!("tool-district-paint")),
                ];
                widgets::segmented(ui, &mut self.district_mode, &modes);
            }
            Tool::Route => self.route.options(ui, scene, commands),
            Tool::Street => self.tracer.options(ui, &mut self.points),
            Tool::Measure => self.scale.ui(ui, &self.points, project, commands),
            Tool::Align => self.alignment.ui(ui, &mut self.points, project, commands),
            Tool::Place(id) => {
                if let Some(client) = project.client(id) {
                    widgets::prompt(ui, msg!("tool-place-prompt", client = client.title()));
                }
            }
            Tool::Home(..) | Tool::Pickup(_) => widgets::prompt(ui, self.hint()),
            Tool::Select | Tool::Adjust | Tool::Depot | Tool::Client | Tool::Review(_) => {}
        }
    }

    /// What the tool does, and its keys.
    pub fn hint(&self) -> Label {
        match self.current {
            Tool::Select => label!("tool-select-hint"),
            Tool::Depot => label!("tool-depot-hint"),
            Tool::Client => label!("tool-client-hint"),
            Tool::District => match self.district_mode {
                DistrictMode::Draw => label!("tool-draw-hint"),
                DistrictMode::Split => label!("tool-split-hint"),
                DistrictMode::Paint => label!("tool-paint-hint"),
            },
            Tool::Route => label!("tool-route-hint"),
            Tool::Adjust => label!("tool-adjust-hint"),
            Tool::Street => self.tracer.hint(),
            Tool::Measure => label!("tool-measure-hint"),
            Tool::Align => label!("tool-align-hint"),
            Tool::Place(_) => label!("tool-place-hint"),
            Tool::Review(_) => label!("review-tool-hint"),
            Tool::Home(..) => label!("tool-home-hint"),
            Tool::Pickup(_) => label!("tool-pickup-hint"),
        }
    }
}
