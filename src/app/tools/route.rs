//! Entering today's routes by clicking their clients in order.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{commands::Commands, scene::Scene, theme, tool::Tool, widgets};
use crate::model::{ClientId, NamedPlan, Point, Project, VehicleId};
use crate::planning::TODAY;
use crate::words::{label, msg};

const MOST_VEHICLES_OFFERED: usize = 500;

#[derive(Default)]
pub struct RouteEntry {
    /// If `None`, the first that has no route yet, or else the fleet's first.
    vehicle: Option<VehicleId>,
    /// The next client starts another trip.
    is_reloading: bool,
}

fn own_plan(project: &Project) -> Option<&NamedPlan> {
    project.plan().filter(|plan| plan.manual)
}

/// The vehicles on offer. A fleet without a count always has one more than the plan uses.
fn vehicles(project: &Project) -> Vec<VehicleId> {
    let routes = own_plan(project).into_iter().flat_map(|plan| &plan.routes);
    let used = routes.map(|route| route.vehicle.number).max().unwrap_or(0);
    project
        .vehicles(used + 1)
        .take(MOST_VEHICLES_OFFERED)
        .collect()
}

fn last_stop(project: &Project, vehicle: VehicleId) -> Option<ClientId> {
    let mut routes = own_plan(project)?.routes.iter();
    let route = routes.find(|route| route.vehicle == vehicle)?;
    route.stops.last().copied()
}

/// Where the next leg would start.
fn loose_end(project: &Project, vehicle: VehicleId, is_reloading: bool) -> Option<Point> {
    let vehicles = project.vehicle_type(vehicle.of)?;
    let depot = match last_stop(project, vehicle) {
        Some(_) if is_reloading => project.depot_of(vehicles),
        Some(stop) => return project.client(stop)?.position,
        None => project.terminal_of(vehicles, vehicles.start)?,
    };
    Some(project.depots.get(depot)?.position)
}

fn may_reload(project: &Project, vehicle: VehicleId) -> bool {
    project
        .vehicle_type(vehicle.of)
        .is_some_and(|vehicles| vehicles.reload.is_some())
}

fn colour_of(vehicle: VehicleId, scene: &Scene, colours: theme::Colours) -> egui::Color32 {
    if own_plan(&scene.project).is_some()
        && let Some(shown) = &scene.shown
        && let Some(route) = shown.route_index(vehicle)
    {
        return shown.colour(route, colours);
    }
    colours.route(scene.project.vehicle_colour(vehicle))
}

fn append(project: &mut Project, client: ClientId, vehicle: VehicleId, after_reload: bool) {
    // Clicks never spoil an optimised plan.
    if own_plan(project).is_none() {
        let own = project
            .plans_now()
            .find(|plan| plan.manual)
            .map(|plan| plan.id);
        let own = own.unwrap_or_else(|| project.add_plan(&TODAY.to_string(), Vec::new(), true));
        project.current_plan = Some(own);
    }
    let Some(plan) = project.plan_mut() else {
        return;
    };
    plan.place(client, vehicle, None);
    if after_reload
        && let Some(route) = plan
            .routes
            .iter_mut()
            .find(|route| route.vehicle == vehicle)
        && let [.., before, _] = route.stops[..]
        && !route.reloads_after.contains(&before)
    {
        route.reloads_after.push(before);
    }
}

impl RouteEntry {
    fn vehicle(&self, project: &Project) -> Option<VehicleId> {
        let is_free = |&vehicle: &VehicleId| {
            last_stop(project, vehicle).is_none() && !project.is_off(vehicle)
        };
        self.vehicle
            .or_else(|| vehicles(project).into_iter().find(is_free))
            .or_else(|| project.vehicles(1).next())
    }

    /// Ends the route, and takes up the next vehicle's. After the fleet's last, the tool is put down.
    fn go_on(&mut self, project: &Project, commands: &mut Commands) {
        let Some(current) = self.vehicle(project) else {
            return;
        };
        let mut rest = vehicles(project)
            .into_iter()
            .skip_while(|&vehicle| vehicle != current);
        self.is_reloading = false;
        let ended = project.vehicle_name(current);
        if let Some(next) = rest.nth(1) {
            self.vehicle = Some(next);
            commands.tell(msg!(
                "entry-ended",
                ended = ended,
                next = project.vehicle_name(next)
            ));
        } else if last_stop(project, current).is_some() {
            commands.tell(msg!("entry-all-ended", ended = ended));
            commands.pick(Tool::Adjust);
        }
    }

    pub fn work(&mut self, gesture: &Gesture, picker: Picker, commands: &mut Commands) {
        let project = &picker.scene.project;
        let canvas = gesture.canvas;
        let Some(vehicle) = self.vehicle(project) else {
            return;
        };
        if gesture.finish {
            return self.go_on(project, commands);
        }
        if let Some(from) = loose_end(project, vehicle, self.is_reloading)
            && let Some(at) = gesture.at
        {
            let colour = colour_of(vehicle, picker.scene, canvas.colours);
            canvas.dashed(&[canvas.screen_from_world(from), at], 1.6, colour);
        }
        let Some(at) = gesture.click else { return };
        if picker.is_on_depot(at) {
            // Before the first client, it is only where the route starts.
            match last_stop(project, vehicle) {
                Some(_) if gesture.shift && may_reload(project, vehicle) => {
                    self.is_reloading = true
                }
                Some(_) => self.go_on(project, commands),
                None => {}
            }
            return;
        }
        let Some(client) = picker.client(at) else {
            return;
        };
        if !client.is_due(project.rules.occasion) {
            return commands.warn(label!("entry-not-due"));
        }
        let client = client.id;
        let is_reloading = std::mem::take(&mut self.is_reloading);
        commands.edit(move |project| append(project, client, vehicle, is_reloading));
    }

    pub fn options(&mut self, ui: &mut egui::Ui, scene: &Scene, commands: &mut Commands) {
        let project = &scene.project;
        let Some(mut vehicle) = self.vehicle(project) else {
            return;
        };
        ui.add_space(4.0);
        widgets::swatch(ui, colour_of(vehicle, scene, theme::colours(ui)));
        widgets::narrow(ui, 130.0, |ui| {
            let name = label!("entry-vehicle");
            widgets::choose(ui, name, &mut vehicle, vehicles(project), |&vehicle| {
                project.vehicle_name(vehicle)
            })
        });
        self.vehicle = Some(vehicle);
        if ui.button(label!("entry-next")).clicked() {
            self.go_on(project, commands);
        }
        if may_reload(project, vehicle) {
            widgets::prompt(ui, label!("entry-reload"));
        }
    }
}
