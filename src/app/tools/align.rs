//! Pinning the image by control points. They come in pairs: a spot on the image as it lies, then where that belongs.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{commands::Commands, tool::Tool, widgets};
use crate::model::{Frame, MapImage, Point, Project};
use crate::words::{label, msg};
use egui::Ui;

const LEAST_PAIRS: usize = 2;
const MOST_PAIRS: usize = 3;

fn is_half_way(points: &[Point]) -> bool {
    points.len() % 2 == 1
}

pub fn work(points: &mut Vec<Point>, gesture: &Gesture, picker: Picker) {
    if let Some(at) = gesture.click
        && points.len() < 2 * MOST_PAIRS
    {
        let point = match picker.client(at).and_then(|client| client.position) {
            Some(position) if is_half_way(points) => position,
            _ => gesture.canvas.world(at),
        };
        points.push(point);
    }
    for pair in points.chunks(2) {
        gesture.sketch(pair, pair.len() == 1);
    }
}

#[derive(Default)]
pub struct AlignForm {
    /// Where the spot belongs, as far as it has been typed.
    typed: Option<Point>,
}

impl AlignForm {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        points: &mut Vec<Point>,
        project: &Project,
        commands: &mut Commands,
    ) {
        let pairs = points.len() / 2;
        if is_half_way(points) {
            widgets::prompt(ui, msg!("align-target", number = pairs + 1));
            self.target(ui, points, project.frame);
        } else if pairs < MOST_PAIRS {
            widgets::prompt(ui, msg!("align-spot", number = pairs + 1));
        } else {
            widgets::prompt(ui, label!("align-complete"));
        }
        let too_few = (pairs < LEAST_PAIRS).then_some(label!("align-need-pairs"));
        let obstacle = widgets::invalid_field(ui.ctx()).or(too_few);
        let button = widgets::unless(ui, obstacle, |ui| {
            widgets::primary(ui, "", label!("align-place"))
        });
        if button.clicked() {
            match pinned(project, points) {
                Some(image) => commands.edit(|project| project.image = Some(image)),
                None => commands.warn(label!("align-failed")),
            }
            commands.pick(Tool::Select);
        }
    }

    fn target(&mut self, ui: &mut Ui, points: &mut Vec<Point>, frame: Frame) {
        let hint = match frame {
            Frame::Earth => label!("align-degrees"),
            Frame::Plane { .. } => label!("align-plain"),
        };
        let field = widgets::narrow(ui, 150.0, |ui| {
            widgets::point(ui, &mut self.typed, frame, hint)
        });
        let field = widgets::named(field, egui::Role::TextInput, label!("align-coordinates"));
        if field.lost_focus() {
            points.extend(self.typed.take());
        }
    }
}

fn pinned(project: &Project, points: &[Point]) -> Option<MapImage> {
    let mut image = project.image.clone()?;
    let pixel_from_flat = image.flat_from_pixel.inverse()?;
    let flat = |world| project.frame.flat_from_world(world);
    let (pairs, _) = points.as_chunks();
    let pairs: Vec<_> = pairs
        .iter()
        .map(|&[spot, target]| (pixel_from_flat.apply(flat(spot)), flat(target)))
        .collect();
    image.pin(&pairs).then_some(image)
}
