//! Entering today's routes by clicking their clients in order.

use super::Gesture;
use crate::app::{desk::Desk, widgets};
use crate::model::{Project, VehicleId};
use crate::planning::TODAY;

/// The vehicles on offer. A fleet without a count always has one more than the plan uses.
fn vehicles(project: &Project) -> Vec<VehicleId> {
    let used = project.plan().filter(|plan| plan.manual).map_or(0, |plan| {
        plan.routes
            .iter()
            .map(|route| route.vehicle.number)
            .max()
            .unwrap_or(0)
    });
    project.vehicles(used + 1).take(500).collect()
}

impl Desk {
    fn route_vehicle(&self) -> Option<VehicleId> {
        self.tools
            .vehicle
            .or_else(|| self.project().vehicles(1).next())
    }

    fn next_vehicle(&mut self) {
        let (all, current) = (vehicles(&self.project()), self.route_vehicle());
        self.tools.vehicle = all
            .iter()
            .skip_while(|&&vehicle| Some(vehicle) != current)
            .nth(1)
            .or(all.first())
            .copied();
    }

    pub(super) fn click_route(&mut self, gesture: &Gesture) {
        let (project, canvas) = (self.project(), gesture.canvas);
        let Some(vehicle) = self.route_vehicle() else {
            return;
        };
        if gesture.finish {
            self.next_vehicle();
        }
        let route = project
            .plan()
            .filter(|plan| plan.manual)
            .and_then(|plan| plan.routes.iter().find(|route| route.vehicle == vehicle));
        let last = route.and_then(|route| project.client(*route.stops.last()?)?.position);
        let depot = project
            .vehicle_type(vehicle.of)
            .and_then(|vehicles| project.depots.get(project.depot_of(vehicles)))
            .map(|depot| depot.position);
        if let Some((from, at)) = last.or(depot).zip(gesture.at) {
            canvas.dashed(
                &[canvas.screen_from_world(from), at],
                1.6,
                canvas.colours.route(project.vehicle_colour(vehicle)),
            );
        }
        let Some(client) = gesture.click.and_then(|at| self.client_at(canvas, at)) else {
            return;
        };
        if project
            .client(client)
            .is_some_and(|client| !client.is_due(project.rules.occasion))
        {
            return self.notices.warn("That client is not due on this round.");
        }
        self.edit(|project| {
            // Clicks never spoil an optimised plan.
            if project.plan().is_none_or(|plan| !plan.manual) {
                let own = project
                    .plans_now()
                    .find(|plan| plan.manual)
                    .map(|plan| plan.id);
                project.current_plan =
                    own.or_else(|| Some(project.add_plan(TODAY, Vec::new(), true)));
            }
            project
                .plan_mut()
                .into_iter()
                .for_each(|plan| plan.place(client, vehicle, None));
        });
    }

    pub(super) fn route_options(&mut self, ui: &mut egui::Ui) {
        let (project, Some(mut vehicle)) = (self.project(), self.route_vehicle()) else {
            return;
        };
        ui.add_space(4.0);
        widgets::swatch(
            ui,
            crate::app::theme::colours(ui).route(project.vehicle_colour(vehicle)),
        );
        ui.allocate_ui(egui::vec2(130.0, 26.0), |ui| {
            widgets::choose(
                ui,
                "Vehicle being entered",
                &mut vehicle,
                vehicles(&project),
                |&vehicle| project.vehicle_name(vehicle),
            )
        });
        self.tools.vehicle = Some(vehicle);
        if ui.button("Next vehicle").clicked() {
            self.next_vehicle();
        }
    }
}
