//! Puts a day away, and gets it out again.

use crate::files::{Fault, list::Labels, project as file};
use crate::model::field::Field;
use crate::model::{
    Client, ClientId, Date, Day, DayFigures, Fate, NamedPlan, OwnColumn, Project, VehicleType,
};
use crate::problem::Scenario;
use crate::words::{msg, tr};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Period {
    #[default]
    Day,
    Week,
    Month,
}

/// The planned days of one period.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Total {
    pub days: usize,
    pub figures: DayFigures,
}

/// By the first day of each period. Days without a date or without a plan do not count, and an order
/// that was carried over counts only on its last day.
pub fn totals(
    days: impl IntoIterator<Item = (Option<Date>, DayFigures)>,
    period: Period,
) -> BTreeMap<Date, Total> {
    let mut totals = BTreeMap::<Date, Total>::new();
    let mut seen = HashSet::new();
    for (date, figures) in days {
        let Some(date) = date.filter(|_| figures.is_planned()) else {
            continue;
        };
        let start = match period {
            Period::Day => date,
            Period::Week => date.monday(),
            Period::Month => date.first_of_month(),
        };
        let total = totals.entry(start).or_default();
        total.days += usize::from(seen.insert(date));
        total.figures += DayFigures {
            orders: figures.orders.saturating_sub(figures.carried_on),
            ..figures
        };
    }
    totals
}

/// The plan on screen, and the newest for the day's other round.
fn plans_of_the_day(project: &Project) -> Vec<&NamedPlan> {
    let now = project.rules.occasion;
    let is_other_round = |plan: &&NamedPlan| {
        let rounds = plan.occasion.round.zip(now.round);
        plan.occasion.day == now.day && rounds.is_some_and(|(its, ours)| its != ours)
    };
    let other = project.plans.iter().rfind(is_other_round);
    project.plan().into_iter().chain(other).collect()
}

/// Of the day that is being planned. `known` saves measuring the streets again.
pub fn figures(project: &Project, known: Option<&Scenario>) -> DayFigures {
    let is_due = |client: &&Client| {
        let day = project.rules.occasion.day;
        day.is_none_or(|day| client.days.contains(day))
    };
    let mut figures = DayFigures {
        orders: project.clients.iter().filter(is_due).count() as u32,
        unserved: unserved(project).len() as u32,
        carried_on: project
            .clients
            .iter()
            .filter(|client| client.fate == Fate::CarriedOn)
            .count() as u32,
        ..DayFigures::default()
    };
    for plan in plans_of_the_day(project) {
        let report = match known {
            Some(known) if plan.occasion == project.rules.occasion => {
                known.score(&plan.routes).report
            }
            _ => {
                let mut project = project.clone();
                project.rules.occasion = plan.occasion;
                let Ok(scenario) = Scenario::new(Arc::new(project)) else {
                    continue;
                };
                scenario.score(&plan.routes).report
            }
        };
        figures += DayFigures {
            routes: report.vehicles as u32,
            distance: report.distance,
            minutes: report.duration,
            cost: report.cost,
            ..DayFigures::default()
        };
    }
    figures
}

/// The orders that the day's plans left out, or that came back, and have not been carried on.
pub fn unserved(project: &Project) -> Vec<&Client> {
    let plans = plans_of_the_day(project);
    let routes = plans.iter().flat_map(|plan| &plan.routes);
    let served: HashSet<ClientId> = routes.flat_map(|route| route.stops.clone()).collect();
    let is_left_out = |client: &&Client| {
        let was_due = plans.iter().any(|plan| client.is_due(plan.occasion));
        match client.fate {
            Fate::AsPlanned => was_due && client.prize.is_none() && !served.contains(&client.id),
            Fate::NotDelivered => true,
            Fate::CarriedOn => false,
        }
    };
    project.clients.iter().filter(is_left_out).collect()
}

/// The day that is being planned, with what a sheet says of its fleet, and without the map.
pub(super) fn packed(project: &Project) -> Result<Day, Fault> {
    let mut day = Project {
        name: project.name.clone(),
        frame: project.frame,
        benchmark: project.benchmark,
        depots: project.depots.clone(),
        date: project.date,
        clients: project.clients.clone(),
        columns: project.columns.clone(),
        fleet: project.fleet.clone(),
        travel: project.travel.clone(),
        rules: project.rules.clone(),
        plans: project.plans.clone(),
        current_plan: project.current_plan,
        handed_out: project.handed_out.clone(),
        last_id: project.last_id,
        ..Project::default()
    };
    day.travel.distances = None;
    day.travel.times = None;
    // A driver who has a route was marked as off only afterwards, for the next day.
    let routes = project.plan().into_iter().flat_map(|plan| &plan.routes);
    for route in routes.filter(|route| project.is_off(route.vehicle)) {
        if let Some(driver) = day.driver_mut(route.vehicle) {
            driver.days_off.clear();
        }
    }
    Ok(Day {
        date: project.date,
        figures: figures(project, None),
        packed: Arc::new(file::pack(&day)?),
    })
}

pub(super) fn keep(project: &mut Project, day: Day) {
    let days = Arc::make_mut(&mut project.days);
    let at = days.partition_point(|other| other.date <= day.date);
    days.insert(at, day);
}

/// Leaves the project without orders or plans, for `date`.
pub(super) fn clear(project: &mut Project, date: Option<Date>) {
    project.clients = Arc::default();
    project.columns.clear();
    project.plans.clear();
    project.current_plan = None;
    project.handed_out.clear();
    project.date = date;
    if let (Some(day), Some(date)) = (&mut project.rules.occasion.day, date) {
        *day = date.weekday();
    }
}

/// Keeps the orders and plans among the days, and starts on `date` without any.
pub fn put_away(project: &mut Project, date: Option<Date>) -> Result<(), Fault> {
    if !project.clients.is_empty() {
        let day = packed(project)?;
        keep(project, day);
    }
    clear(project, date);
    Ok(())
}

/// A kept day as a project of its own, on today's map.
pub fn as_it_was(project: &Project, day: &Day) -> Result<Project, Fault> {
    let mut then = file::unpack(&day.packed)?;
    if std::mem::discriminant(&then.frame) != std::mem::discriminant(&project.frame) {
        return Err(Fault::new(msg!("days-other-map")));
    }
    then.streets.clone_from(&project.streets);
    then.image.clone_from(&project.image);
    then.travel.distances.clone_from(&project.travel.distances);
    then.travel.times.clone_from(&project.travel.times);
    then.printing.clone_from(&project.printing);
    Ok(then)
}

/// Plans a kept day from here on, with today's fleet and districts. The present one is put away.
#[cfg(any(feature = "gui", test))]
pub fn take_up(project: &mut Project, index: usize) -> Result<(), Fault> {
    let then = as_it_was(project, &project.days[index])?;
    Arc::make_mut(&mut project.days).remove(index);
    put_away(project, then.date)?;
    project.rules.occasion = then.rules.occasion;
    // Drivers' names and their other days off do not count.
    let vehicles = |of: &VehicleType| VehicleType {
        drivers: Vec::new(),
        ..of.clone()
    };
    let has_same_fleet = then
        .fleet
        .iter()
        .map(vehicles)
        .eq(project.fleet.iter().map(vehicles));
    let has_changed = !has_same_fleet
        || then.depots != project.depots
        || then.vehicles_off() != project.vehicles_off();
    project.clients = then.clients;
    project.columns = then.columns;
    project.plans = then.plans;
    project.current_plan = then.current_plan;
    project.handed_out = then.handed_out;
    project.last_id = project.last_id.max(then.last_id);
    for plan in &mut project.plans {
        plan.outdated |= has_changed;
    }
    Ok(())
}

/// What tells one order from another, whatever their ids in the project.
pub(super) fn identity(client: &Client) -> (String, String) {
    (client.label.clone(), whereabouts(client))
}

/// Its address, since a list may give no position for that; or else its position.
pub(super) fn whereabouts(client: &Client) -> String {
    match client.position {
        Some(at) if client.address.is_empty() => format!("{} {}", at.x, at.y),
        _ => client.address.clone(),
    }
}

/// The column that says which day an order was first due.
fn carried_column() -> OwnColumn {
    OwnColumn {
        heading: tr!("days-carried-column"),
        ..OwnColumn::default()
    }
}

/// Notes that the unserved orders have gone to a later day.
pub(super) fn mark_carried_on(project: &mut Project) {
    let gone: HashSet<ClientId> = unserved(project).iter().map(|order| order.id).collect();
    for client in project.clients_mut() {
        if gone.contains(&client.id) {
            client.fate = Fate::CarriedOn;
        }
    }
}

/// Moves a kept day's unserved orders to the day that is being planned. Returns how many were not there yet.
#[cfg(any(feature = "gui", test))]
pub fn carry_over_from(project: &mut Project, index: usize) -> Result<usize, Fault> {
    let mut then = file::unpack(&project.days[index].packed)?;
    let count = carry_over(project, &then);
    mark_carried_on(&mut then);
    let packed = Arc::new(file::pack(&then)?);
    let day = &mut Arc::make_mut(&mut project.days)[index];
    day.packed = packed;
    day.figures.carried_on += std::mem::take(&mut day.figures.unserved);
    Ok(count)
}

/// Adds the orders that `earlier` left unserved, unless the project has them already. Returns how many.
pub(super) fn carry_over(project: &mut Project, earlier: &Project) -> usize {
    let present: HashSet<_> = project.clients.iter().map(identity).collect();
    let mut orders = unserved(earlier);
    orders.retain(|order| !present.contains(&identity(order)));
    if orders.is_empty() {
        return 0;
    }
    let columns = project.adopt_columns(&earlier.columns);
    let carried = project.adopt_columns(&[carried_column()])[0];
    let since = earlier
        .date
        .map_or_else(|| tr!("date-none"), |date| date.to_string());
    let clients = project.clients.iter().map(|client| &client.label);
    let depots = project.depots.iter().map(|depot| &depot.label);
    let mut labels = Labels::new(clients.chain(depots).cloned());
    let mut new_ids = HashMap::new();
    for &order in &orders {
        let mut client = order.clone();
        client.move_cells(&columns);
        if client.cell(carried).is_empty() {
            client.set_cell(carried, &since);
        }
        // Its own date would put it back on that day, when an export is read.
        for (index, column) in project.columns.iter().enumerate() {
            if column.field == Some(Field::Date) {
                client.set_cell(index, "");
            }
        }
        if !labels.take(&client.label) {
            client.label = labels.with_suffix(&client.label);
        }
        client.days = Default::default();
        client.fate = Fate::AsPlanned;
        client.is_carried_over = true;
        new_ids.insert(order.id, project.add_client(client));
    }
    for &id in new_ids.values() {
        if let Some(client) = project.client_mut(id) {
            client.pickup = client.pickup.and_then(|old| new_ids.get(&old).copied());
        }
    }
    orders.len()
}
