//! Turns groups of stops into districts with outlines, and edits those.

use crate::model::{
    ClientId, DistrictId, Membership, Point, Project, Ring, VehicleId, outline, ring_contains,
};
use crate::problem::{RouteReport, Scenario, VehicleSet, Zone};
use crate::solve::{
    Observer,
    districts::{self, Group, Scheme, Sweep},
};
use std::collections::HashSet;

/// A district that is not yet in the project.
#[derive(Clone, Debug)]
pub struct Draft {
    pub outline: Vec<Ring>,
    pub clients: Vec<ClientId>,
    pub vehicle: Option<VehicleId>,
    pub estimate: RouteReport,
}

/// Divides the clients that are due, whatever districts there are now. `effort` is seconds and a seed.
pub fn draft(
    scenario: &Scenario,
    scheme: Scheme,
    count: Option<usize>,
    effort: (f64, u64),
    observer: &dyn Observer,
) -> Vec<Draft> {
    let project = &scenario.project;
    let mut problem = scenario.problem.clone();
    for node in &mut problem.nodes {
        node.zone = Zone::ANY;
        node.vehicles = VehicleSet::All;
    }
    // Vehicles that today's districts or locks have singled out go back to their types.
    problem.vehicle_types.truncate(project.fleet.len());
    let stops = problem.stops().len();
    for (spec, vehicles) in problem.vehicle_types.iter_mut().zip(&project.fleet) {
        spec.count = vehicles
            .count
            .map_or(stops, |count| stops.min(count as usize));
    }
    let groups = districts::divide(&problem, scheme, count, effort, observer);
    let points: Vec<Vec<_>> = groups
        .iter()
        .map(|group| {
            group
                .stops
                .iter()
                .map(|&stop| problem.nodes[stop].at)
                .collect()
        })
        .collect();
    let outlines = match scheme {
        Scheme::Sweep(sweep) => wedges(sweep, problem.nodes[0].at, &points),
        _ => outline::territories(&points),
    };
    let mut numbers = vec![0; project.fleet.len()];
    let mut drafts = Vec::new();
    for (group, outline) in groups.into_iter().zip(outlines) {
        let Group {
            stops,
            vehicle_type,
        } = group;
        let mut vehicle = None;
        if let Some(index) = vehicle_type
            && project.fleet[index].count.is_some()
        {
            numbers[index] += 1;
            vehicle = Some(project.fleet[index].vehicle(numbers[index]));
        }
        drafts.push(Draft {
            outline: world(project, outline),
            clients: stops.iter().map(|&stop| scenario.client(stop).id).collect(),
            vehicle,
            estimate: districts::estimate(&problem, vehicle_type.unwrap_or(0), &stops),
        });
    }
    drafts
}

fn convert(rings: &[Ring], to: impl Fn(Point) -> Point) -> Vec<Ring> {
    rings
        .iter()
        .map(|ring| ring.iter().map(|&p| to(p)).collect())
        .collect()
}

fn world(project: &Project, flat: Vec<Ring>) -> Vec<Ring> {
    convert(&flat, |p| project.frame.world_from_flat(p))
}

fn flat(project: &Project, world: &[Ring]) -> Vec<Ring> {
    convert(world, |p| project.frame.flat_from_world(p))
}

/// Slices of the ground around the depot, cut half way between the last stop of one group and the first of the next.
fn wedges(sweep: Sweep, depot: Point, groups: &[Vec<Point>]) -> Vec<Vec<Ring>> {
    let border = outline::surround(&[groups.concat(), vec![depot]].concat());
    let reach = 2.0 * border.iter().map(|p| p.distance(depot)).fold(0.0, f64::max);
    let turn = |p: Option<&Point>| p.map_or(0.0, |&p| sweep.turn_to(p - depot));
    let between = groups
        .windows(2)
        .map(|pair| (turn(pair[0].last()) + turn(pair[1].first())) / 2.0);
    let cuts: Vec<_> = [0.0].into_iter().chain(between).chain([360.0]).collect();
    let wedge = |ends: &[f64]| {
        let arc = (0..=8).map(|step| {
            depot + sweep.ray(ends[0] + (ends[1] - ends[0]) * f64::from(step) / 8.0) * reach
        });
        outline::intersect(
            &[[depot].into_iter().chain(arc).collect()],
            std::slice::from_ref(&border),
        )
    };
    if groups.len() == 1 {
        vec![vec![border]]
    } else {
        cuts.windows(2).map(wedge).collect()
    }
}

/// Replaces the project's districts. A client that its outline does not hold alone is painted into its district.
pub fn adopt(project: &mut Project, drafts: &[Draft]) {
    project.remove_districts(|_| true);
    project.rules.keep_districts = true;
    let ids: Vec<_> = drafts
        .iter()
        .map(|draft| project.add_district(draft.outline.clone()))
        .collect();
    let memberships = project.memberships();
    for (index, draft) in drafts.iter().enumerate() {
        project.districts[index].vehicle = draft.vehicle;
        for &client in &draft.clients {
            if let Some(at) = project.client_index(client)
                && memberships[at] != Membership::In(index)
            {
                project.clients_mut()[at].district = Some(ids[index]);
            }
        }
    }
}

/// For each district, a quick tour of its clients that are due, by its own vehicle or else the first type.
pub fn estimates(scenario: &Scenario) -> Vec<RouteReport> {
    let mut stops = vec![Vec::new(); scenario.project.districts.len()];
    for stop in scenario.problem.stops() {
        if let Some(district) = scenario.district(stop) {
            stops[district].push(stop);
        }
    }
    let vehicle_types = scenario.project.districts.iter().map(|district| {
        district
            .vehicle
            .and_then(|vehicle| scenario.vehicle_type(vehicle))
            .unwrap_or(0)
    });
    vehicle_types
        .zip(&stops)
        .map(|(vehicle_type, stops)| districts::estimate(&scenario.problem, vehicle_type, stops))
        .collect()
}

/// Gives the largest free vehicles to the heaviest districts that have none.
pub fn assign_vehicles(project: &mut Project, estimates: &[RouteReport]) {
    let taken: HashSet<_> = project
        .districts
        .iter()
        .filter_map(|district| district.vehicle)
        .collect();
    let mut free: Vec<_> = project
        .vehicles(project.districts.len() as u32)
        .filter(|vehicle| !taken.contains(vehicle))
        .collect();
    let capacity = |vehicle: &VehicleId| {
        let limit = project.vehicle_type(vehicle.of).and_then(|of| of.weight);
        limit.unwrap_or(f64::INFINITY)
    };
    free.sort_by(|a, b| capacity(b).total_cmp(&capacity(a)));
    let mut needy: Vec<_> = project
        .districts
        .iter_mut()
        .zip(estimates)
        .filter(|(district, _)| district.vehicle.is_none())
        .collect();
    needy.sort_by(|(_, a), (_, b)| b.load.weight.total_cmp(&a.load.weight));
    for ((district, _), vehicle) in needy.into_iter().zip(free) {
        district.vehicle = Some(vehicle);
    }
}

/// Splits a district along a line in world coordinates. Returns false if the line misses it.
pub fn split(project: &mut Project, id: DistrictId, line: &[Point]) -> bool {
    let Some(index) = project
        .districts
        .iter()
        .position(|district| district.id == id)
    else {
        return false;
    };
    let Some(halves) = outline::split(
        &flat(project, &project.districts[index].outline),
        &flat(project, &[line.to_vec()])[0],
    ) else {
        return false;
    };
    let [kept, parted] = halves.map(|half| world(project, half));
    project.districts[index].outline = kept;
    let new = project.add_district(parted.clone());
    let is_parted = |point| parted.iter().any(|ring| ring_contains(ring, point));
    for client in project.clients_mut() {
        if client.district == Some(id) && client.position.is_some_and(is_parted) {
            client.district = Some(new);
        }
    }
    true
}

pub fn merge(project: &mut Project, into: DistrictId, other: DistrictId) {
    let parts: Vec<_> = project
        .districts
        .iter()
        .filter(|d| [into, other].contains(&d.id))
        .flat_map(|d| flat(project, &d.outline))
        .collect();
    let merged = world(project, outline::merge(&parts));
    if let Some(district) = project
        .districts
        .iter_mut()
        .find(|district| district.id == into)
    {
        district.outline = merged;
    }
    for client in project.clients_mut() {
        if client.district == Some(other) {
            client.district = Some(into);
        }
    }
    project.remove_districts(|id| id == other && id != into);
}
