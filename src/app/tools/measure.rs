//! Measuring, and setting the scale.

use super::gesture::Gesture;
use crate::app::{
    commands::Commands,
    theme,
    tool::Tool,
    widgets::{self, Amount, Unit},
};
use crate::model::{Frame, Point, Project, Travel, units::Units};
use crate::words::{Label, label, msg};
use egui::{Align2, Ui, vec2};

pub fn work(points: &mut Vec<Point>, gesture: &Gesture, units: Units) {
    let canvas = gesture.canvas;
    if let Some(at) = gesture.click {
        if points.len() == 2 {
            points.clear();
        }
        points.push(canvas.world(at));
    }
    gesture.sketch(points, points.len() == 1);
    let (a, b) = match (&points[..], gesture.at) {
        (&[a, b], _) => (a, b),
        (&[a], Some(pointer)) => (a, canvas.world(pointer)),
        _ => return,
    };
    let middle = canvas.screen_from_world(a.lerp(b, 0.5)) - vec2(0.0, 8.0);
    let distance = units.distance(canvas.frame.distance(a, b));
    canvas.label(
        middle,
        Align2::CENTER_BOTTOM,
        distance,
        theme::bold(13.0),
        canvas.colours.text,
    );
}

#[derive(Default)]
pub struct ScaleForm {
    /// How far apart the two points really are.
    metres: Option<f64>,
}

impl ScaleForm {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        points: &[Point],
        project: &Project,
        commands: &mut Commands,
    ) {
        let (&[a, b], Frame::Plane { .. }) = (points, project.frame) else {
            return widgets::prompt(ui, prompt(project));
        };
        ui.add_space(6.0);
        let label = ui.label(label!("scale-distance"));
        let field = widgets::narrow(ui, 100.0, |ui| {
            Amount::of(Unit::Metres)
                .at_least(1e-6)
                .optional(ui, &mut self.metres, "")
        });
        let field = field.labelled_by(label.id);
        let scale = self
            .metres
            .map(|metres| metres / a.distance(b))
            .filter(|scale| (1e-9..1e9).contains(scale));
        let missing = scale.is_none().then_some(label!("scale-need-distance"));
        let obstacle = widgets::invalid_field(ui.ctx()).or(missing);
        let button = widgets::unless(ui, obstacle, |ui| {
            widgets::primary(ui, "", label!("scale-set"))
        });
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if obstacle.is_none() && (button.clicked() || entered) {
            commands.edit(move |project| set_scale(project, scale));
            let frame = Frame::Plane {
                metres_per_unit: scale,
            };
            let distance = Units::of(&Project::in_frame(frame)).distance(frame.distance(a, b));
            commands.tell(msg!("scale-done", distance = distance));
            commands.pick(if project.depots.is_empty() {
                Tool::Depot
            } else {
                Tool::Select
            });
        }
    }
}

fn prompt(project: &Project) -> Label {
    let is_guessed = project
        .image
        .as_ref()
        .is_some_and(|image| !image.calibrated);
    if is_guessed && project.frame != Frame::Earth {
        label!("scale-prompt")
    } else {
        label!("measure-prompt")
    }
}

fn set_scale(project: &mut Project, metres_per_unit: Option<f64>) {
    if let Some(image) = &mut project.image {
        image.calibrated = true;
        if !project.frame.is_metric() {
            project.travel.detour = Travel::TOWN_DETOUR;
        }
    }
    project.frame = Frame::Plane { metres_per_unit };
}
