//! A vehicle type's further rules, which are folded away until used.

use crate::app::{
    commands::Commands,
    icons,
    tool::{RouteEnd, Tool},
    widgets::{self, Amount, Extras, Unit},
};
use crate::model::units::is_imperial;
use crate::model::{Break, Profile, Project, Size, Terminal, VehicleType, units::Units};
use crate::planning::lunch;
use crate::words::{Label, label, tr};
use egui::Ui;

pub const NO_LIMIT: Label = label!("fleet-no-limit");
const USUAL_LOADING_MINUTES: f64 = 10.0;

pub fn ui(ui: &mut Ui, project: &Project, vehicles: &mut VehicleType, commands: &mut Commands) {
    let extras = Extras::new(ui, ui.scope_id().with("extras"));
    let has_breaks = !vehicles.breaks.is_empty();
    extras.show(ui, "breaks", has_breaks, |ui| {
        breaks(ui, &mut vehicles.breaks, Units::of(project))
    });
    if extras.is_open() || lunch::lacks_break(vehicles, project) {
        offer_break(ui, vehicles);
    }
    extras.show(ui, "reload", vehicles.reload.is_some(), |ui| {
        reload(ui, &mut vehicles.reload)
    });
    for (key, end) in [("start", RouteEnd::Start), ("end", RouteEnd::End)] {
        let is_used = *end.of(vehicles) != Terminal::Depot;
        extras.show(ui, key, is_used, |ui| {
            terminal(ui, end, project, vehicles, commands)
        });
    }
    limits(ui, extras, project, vehicles);
    extras.show(ui, "skills", !vehicles.skills.is_empty(), |ui| {
        let needed = project
            .clients
            .iter()
            .flat_map(|client| &client.skills)
            .collect();
        widgets::row(ui, label!("fleet-skills"), |ui| {
            widgets::names(
                ui,
                &mut vehicles.skills,
                &needed,
                label!("client-skills-none"),
            )
        })
        .on_hover_text(label!("fleet-skills-help"))
    });
    extras.show(ui, "profile", false, |ui| {
        profile(ui, &mut vehicles.profile)
    });
    if project.streets.is_some() {
        extras.show(ui, "size", vehicles.size != Size::default(), |ui| {
            super::driving::vehicle_size(ui, &mut vehicles.size)
        });
    }
    costs(ui, extras, project, vehicles);
    extras.toggle(ui, label!("fleet-more"));
}

fn breaks(ui: &mut Ui, breaks: &mut Vec<Break>, units: Units) {
    let mut removed = None;
    for (index, each) in breaks.iter_mut().enumerate() {
        ui.push_id(index, |ui| {
            widgets::row(ui, label!("inspector-break"), |ui| {
                let width = ui.available_width() - 34.0;
                let field = widgets::narrow(ui, width, |ui| {
                    Amount::of(Unit::Minutes).show(ui, &mut each.minutes)
                });
                if widgets::icon_button(ui, icons::X, label!("fleet-break-remove")).clicked() {
                    removed = Some(index);
                }
                field
            });
            widgets::hours_row(ui, label!("fleet-break-start"), &mut each.start, units)
                .on_hover_text(label!("fleet-break-help"));
        });
    }
    if let Some(index) = removed {
        breaks.remove(index);
    }
}

fn offer_break(ui: &mut Ui, vehicles: &mut VehicleType) {
    if vehicles.breaks.len() >= VehicleType::MOST_BREAKS {
        return;
    }
    let (name, offered) = match vehicles.breaks.last() {
        Some(&last) => (label!("fleet-add-another-break"), lunch::break_after(last)),
        None => match lunch::usual_break(vehicles.shift) {
            usual if lunch::is_lunch(usual) => (label!("fleet-add-lunch"), usual),
            usual => (label!("fleet-add-break"), usual),
        },
    };
    if widgets::button(ui, icons::PLUS, name).clicked() {
        vehicles.breaks.push(offered);
    }
}

fn reload(ui: &mut Ui, reload: &mut Option<f64>) {
    let mut may_reload = reload.is_some();
    if ui
        .checkbox(&mut may_reload, label!("fleet-reload"))
        .changed()
    {
        *reload = may_reload.then_some(USUAL_LOADING_MINUTES);
    }
    if let Some(minutes) = reload {
        Amount::of(Unit::Minutes).row(ui, label!("fleet-loading-time"), minutes);
    }
}

fn terminal(
    ui: &mut Ui,
    end: RouteEnd,
    project: &Project,
    vehicles: &mut VehicleType,
    commands: &mut Commands,
) {
    let (label, anywhere) = match end {
        RouteEnd::Start => (label!("fleet-start"), label!("fleet-first-stop")),
        RouteEnd::End => (label!("fleet-end"), label!("fleet-last-stop")),
    };
    // `None` stands for a home that is yet to be placed.
    let name = |terminal: &Option<Terminal>| match *terminal {
        None => tr!("fleet-new-home"),
        Some(Terminal::Anywhere) => anywhere.to_string(),
        Some(Terminal::Place(id))
            if let Some(place) = project.depots.iter().find(|depot| depot.id == id) =>
        {
            place.title()
        }
        Some(_) => tr!("fleet-own-depot"),
    };
    let own = project.depot_of(vehicles);
    let mut options = vec![Some(Terminal::Depot), Some(Terminal::Anywhere)];
    for (index, depot) in project.depots.iter().enumerate() {
        if index != own {
            options.push(Some(Terminal::Place(depot.id)));
        }
    }
    if project.depots.iter().any(|depot| !depot.is_home) {
        options.push(None);
    }
    let mut chosen = Some(*end.of(vehicles));
    widgets::choice_row(ui, label, &mut chosen, options, name);
    match chosen {
        Some(terminal) => *end.of(vehicles) = terminal,
        None => commands.pick(Tool::Home(vehicles.id, end)),
    }
}

fn limits(ui: &mut Ui, extras: Extras, project: &Project, vehicles: &mut VehicleType) {
    extras.show(ui, "duration", vehicles.max_duration.is_some(), |ui| {
        Amount::of(Unit::Minutes).optional_row(
            ui,
            label!("fleet-max-duration"),
            &mut vehicles.max_duration,
            NO_LIMIT,
        )
    });
    extras.show(ui, "distance", vehicles.max_distance.is_some(), |ui| {
        let kilometre = project.frame.kilometre();
        let mut most = vehicles.max_distance.map(|distance| distance / kilometre);
        Amount::of(Unit::long_distance(project.frame)).optional_row(
            ui,
            label!("fleet-max-distance"),
            &mut most,
            NO_LIMIT,
        );
        if most != vehicles.max_distance.map(|distance| distance / kilometre) {
            vehicles.max_distance = most.map(|most| most * kilometre);
        }
    });
    extras.show(ui, "volume", vehicles.volume.is_some(), |ui| {
        Amount::of(Unit::CubicMetres).optional_row(
            ui,
            label!("fleet-volume"),
            &mut vehicles.volume,
            NO_LIMIT,
        )
    });
    extras.show(ui, "parcels", vehicles.parcels.is_some(), |ui| {
        widgets::count_row(ui, label!("fleet-parcels"), &mut vehicles.parcels, NO_LIMIT)
    });
}

fn profile(ui: &mut Ui, profile: &mut Profile) {
    let profile_name = |profile: &Profile| match profile {
        Profile::Car => tr!("fleet-by-car"),
        Profile::Bike => tr!("fleet-by-bicycle"),
        Profile::Foot => tr!("fleet-on-foot"),
        Profile::Motorcycle => tr!("fleet-by-motorcycle"),
    };

    widgets::choice_row(
        ui,
        label!("fleet-profile"),
        profile,
        Profile::ALL,
        profile_name,
    );
}

fn costs(ui: &mut Ui, extras: Extras, project: &Project, vehicles: &mut VehicleType) {
    let cost = Amount::of(Unit::Money);
    extras.show(ui, "costs", false, |ui| {
        let per_distance = if project.frame.is_metric() && is_imperial() {
            label!("fleet-cost-per-mile")
        } else if project.frame.is_metric() {
            label!("fleet-cost-per-km")
        } else {
            label!("fleet-cost-per-unit")
        };
        cost.row(ui, label!("fleet-fixed-cost"), &mut vehicles.fixed_cost);
        let by_distance = Amount::of(Unit::cost_by_distance(project.frame));
        by_distance.row(ui, per_distance, &mut vehicles.cost_per_km);
    });
    extras.show(ui, "wages", vehicles.cost_per_hour > 0.0, |ui| {
        cost.row(
            ui,
            label!("fleet-cost-per-hour"),
            &mut vehicles.cost_per_hour,
        )
        .on_hover_text(label!("fleet-cost-per-hour-help"))
    });
}
