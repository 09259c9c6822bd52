//! Measuring, setting the scale, and pinning the image by control points.

use super::{Gesture, Tool};
use crate::app::{desk::Desk, theme, widgets};
use crate::model::{Frame, Travel};
use egui::{Align2, Ui};

impl Desk {
    pub(super) fn measure(&mut self, gesture: &Gesture) {
        let (canvas, units, points) = (gesture.canvas, self.units(), &mut self.tools.points);
        if let Some(at) = gesture.click {
            points.drain(..points.len() / 2 * 2);
            points.push(canvas.world(at));
        }
        gesture.sketch(points, points.len() == 1);
        if let Some((&a, b)) = points
            .first()
            .zip(points.get(1).copied().or(self.tools.pointer))
        {
            let middle = canvas.screen_from_world(a.lerp(b, 0.5)) - egui::vec2(0.0, 8.0);
            canvas.label(
                middle,
                Align2::CENTER_BOTTOM,
                &units.distance(canvas.frame.distance(a, b)),
                theme::bold(13.0),
                canvas.colours.text,
            );
        }
    }

    pub(super) fn measure_options(&mut self, ui: &mut Ui) {
        let project = self.project();
        let (&[a, b], Frame::Plane { .. }) = (&self.tools.points[..], project.frame) else {
            let needs_scale = project.frame != Frame::Earth
                && project
                    .image
                    .as_ref()
                    .is_some_and(|image| !image.calibrated);
            ui.label(if needs_scale {
                "  To set the scale, click two points whose distance you know  "
            } else {
                "  Click two points to measure  "
            });
            return;
        };
        let label = {
            ui.add_space(6.0);
            ui.label("Real distance")
        };
        let field = ui
            .allocate_ui(egui::vec2(100.0, 26.0), |ui| {
                widgets::optional(ui, &mut self.tools.typed_length, 1e-6, ["", "m"])
            })
            .inner
            .labelled_by(label.id);
        let scale = self
            .tools
            .typed_length
            .map(|metres| metres / a.distance(b))
            .filter(|scale| (1e-9..1e9).contains(scale));
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        let clicked = widgets::unless(
            ui,
            scale.is_none().then_some("Type the distance first"),
            |ui| widgets::primary(ui, "", "Set the scale"),
        )
        .clicked();
        if scale.is_some() && (clicked || entered) {
            self.edit(|project| {
                if !project.frame.is_metric() && project.image.is_some() {
                    project.travel.detour = Travel::TOWN_DETOUR;
                }
                project.frame = Frame::Plane {
                    metres_per_unit: scale,
                };
                project
                    .image
                    .iter_mut()
                    .for_each(|image| image.calibrated = true);
            });
            self.notices.tell("The scale is set.");
            self.tools.pick(if project.depots.is_empty() {
                Tool::Depot
            } else {
                Tool::Select
            });
        }
    }

    /// Points come in pairs: a spot on the image as it now lies, then where that spot belongs.
    pub(super) fn align(&mut self, gesture: &Gesture) {
        let (canvas, count) = (gesture.canvas, self.tools.points.len());
        if let Some(at) = gesture.click.filter(|_| count < 6) {
            let project = self.project();
            let client = self
                .client_at(canvas, at)
                .filter(|_| count % 2 == 1)
                .and_then(|id| project.client(id)?.position);
            self.tools
                .points
                .push(client.unwrap_or_else(|| canvas.world(at)));
        }
        self.tools
            .points
            .chunks(2)
            .for_each(|pair| gesture.sketch(pair, pair.len() == 1));
    }

    pub(super) fn align_options(&mut self, ui: &mut Ui) {
        let (project, count) = (self.project(), self.tools.points.len());
        ui.label(match count {
            6.. => "  Three pairs are set".to_owned(),
            _ if count % 2 == 0 => format!("  Pair {}: click a spot on the image", count / 2 + 1),
            _ => format!("  Pair {}: click where it belongs, or type", count / 2 + 1),
        });
        if count % 2 == 1 {
            let (mut typed, hint) = (
                None,
                if project.frame == Frame::Earth {
                    "lat, lon"
                } else {
                    "x, y"
                },
            );
            let read = |text: &str| {
                crate::files::list::parse_pair(text)
                    .map(|(a, b)| project.frame.point(a, b))
                    .filter(|&p| project.frame.holds(p))
                    .map(Some)
            };
            let field = ui
                .allocate_ui(egui::vec2(150.0, 26.0), |ui| {
                    widgets::typed(ui, &mut typed, [hint, ""], |_| String::new(), read)
                })
                .inner;
            let field = widgets::named(field, egui::Role::TextInput, "Coordinates of the spot");
            typed.inspect(|&p| ui.data_mut(|data| _ = data.insert_temp(field.id.with("point"), p)));
            if field.lost_focus() {
                self.tools.points.extend(ui.data_mut(|data| {
                    data.remove_temp::<crate::model::Point>(field.id.with("point"))
                }));
            }
        }
        if widgets::unless(ui, (count < 4).then_some("Set two pairs first"), |ui| {
            widgets::primary(ui, "", "Place the image")
        })
        .clicked()
        {
            let (mut image, flat) = (project.image.clone(), |p| project.frame.flat_from_world(p));
            let pixel_from_flat = image
                .as_ref()
                .and_then(|image| image.flat_from_pixel.inverse());
            let pairs: Vec<_> = self
                .tools
                .points
                .chunks_exact(2)
                .filter_map(|pair| Some((pixel_from_flat?.apply(flat(pair[0])), flat(pair[1]))))
                .collect();
            if image.as_mut().is_some_and(|image| image.pin(&pairs)) {
                self.edit(|project| project.image = image);
            } else {
                self.notices
                    .warn("The points must be apart, and three may not lie on a line.");
            }
            self.tools.pick(Tool::Select);
        }
    }
}
