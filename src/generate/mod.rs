//! Seeded projects for the tests of every layer.

mod brute_force;
pub mod strategies;

pub use brute_force::{best_plan, permutations};

use crate::model::{Client, Frame, Hours, Objective, Point, Project, Table, VehicleType, Weekdays};
use crate::problem::{Report, Scenario};
use crate::solve::{self, Random, Settings, Unwatched};
use rand::{RngExt, SeedableRng};
use std::sync::Arc;

pub fn freeze(project: Project) -> Scenario {
    Scenario::new(Arc::new(project)).unwrap()
}

/// A depot at the origin, clients of weight 1 labelled from 1, as many vehicles as needed, and a unit a minute.
pub fn plain(points: &[(f64, f64)]) -> Project {
    let mut project = Project::default();
    project.add_depot_at(Point::default());
    for &point in points {
        project.add_client(Client {
            label: project.fresh_label(),
            position: Some(point.into()),
            weight: 1.0,
            ..Client::default()
        });
    }
    project
}

pub fn settings(method: &str) -> Settings {
    Settings {
        method: method.into(),
        iterations: Some(if method == "auto" { 1500 } else { 3 }),
        threads: 1,
        ..Settings::default()
    }
}

pub fn solved(scenario: &Scenario, settings: &Settings) -> Report {
    scenario.problem.evaluate(
        &solve::solve(&scenario.problem, settings, &Unwatched)
            .unwrap()
            .plan,
    )
}

/// Gives a project a table of random whole distances that differ each way.
pub fn make_asymmetric(project: &mut Project, random: &mut Random) {
    let labels: Vec<_> = project
        .depots
        .iter()
        .map(|d| d.label.clone())
        .chain(project.clients.iter().map(|c| c.label.clone()))
        .collect();
    let cells = (0..labels.len().pow(2))
        .map(|_| f64::from(random.random_range(0..60)))
        .collect();
    project.travel.distances = Some(Arc::new(Table { labels, cells }));
}

/// A project with some mix of every rule, and at times an awkward shape: no clients, all on a line, several on one spot.
pub fn project(seed: u64) -> Project {
    let random = &mut Random::seed_from_u64(seed);
    let size = if seed < 6 {
        seed as usize % 3
    } else {
        random.random_range(3..16)
    };
    let point = |random: &mut Random| match seed % 5 {
        0 => (f64::from(random.random_range(-9..9)) * 4.0, 0.0),
        1 => (
            f64::from(random.random_range(0..2)) * 20.0,
            f64::from(random.random_range(0..2)) * 20.0,
        ),
        _ => (
            random.random_range(-40.0..40.0),
            random.random_range(-40.0..40.0),
        ),
    };
    let mut project = plain(&(0..size).map(|_| point(random)).collect::<Vec<_>>());
    let [
        windows,
        mixed,
        depots,
        districts,
        asymmetric,
        locks,
        uncertain,
        addresses,
    ] = [(); 8].map(|()| random.random_bool(0.3));
    project.rules.objective = if random.random() {
        Objective::Vehicles
    } else {
        Objective::Cost
    };
    let second_depot = depots.then(|| project.add_depot_at(Point::new(25.0, 25.0)));
    project.fleet.clear();
    for (name, depot) in [("Van", None), ("Bike", second_depot)]
        .into_iter()
        .take(1 + usize::from(mixed || depots))
    {
        let mut maybe = |low: f64, high: f64| {
            random
                .random_bool(0.5)
                .then(|| random.random_range(low..high).round())
        };
        project.add_vehicle_type(VehicleType {
            name: name.into(),
            depot,
            count: maybe(1.0, 4.0).map(|count| count as u32),
            weight: maybe(8.0, 30.0),
            volume: maybe(4.0, 12.0),
            speed: maybe(30.0, 90.0),
            shift: Hours {
                from: maybe(0.0, 30.0),
                to: maybe(200.0, 400.0),
            },
            max_duration: maybe(120.0, 300.0),
            max_stops: maybe(2.0, 9.0).map(|most| most as u32),
            fixed_cost: maybe(0.0, 50.0).unwrap_or(0.0),
            cost_per_km: maybe(1.0, 3.0).unwrap_or(1.0),
            ..VehicleType::default()
        });
    }
    let first_vehicle = project.fleet[0].vehicle(1);
    for client in project.clients_mut() {
        let opens = random.random_range(0.0..200.0f64).round();
        client.name = format!("Café \"{}\" <&>", client.label);
        client.address = if addresses {
            "1 Mill Street".into()
        } else {
            String::new()
        };
        (client.weight, client.volume) = (
            if random.random_bool(0.05) {
                500.0
            } else {
                random.random_range(0..7).into()
            },
            random.random_range(0..3).into(),
        );
        client.window = if windows && random.random() {
            Hours::new(opens, opens + 40.0)
        } else {
            Hours::default()
        };
        client.deviation = if uncertain {
            random.random_range(0.0..1.5)
        } else {
            0.0
        };
        client.vehicle = (locks && random.random_bool(0.2)).then_some(first_vehicle);
        client.days = Weekdays(random.random_range(1..128));
    }
    for side in [1.0, -1.0].into_iter().filter(|_| districts) {
        project.add_district(vec![
            [
                (0.1, -50.0),
                (50.0 * side, -50.0),
                (50.0 * side, 30.0),
                (0.1, 30.0),
            ]
            .map(Point::from)
            .into(),
        ]);
    }
    if asymmetric {
        make_asymmetric(&mut project, random);
    } else if seed.is_multiple_of(7) {
        project.frame = Frame::Plane {
            metres_per_unit: Some(700.0),
        };
    }
    project
}
