//! Proptest's generators of projects, which mix the rules at random and shrink to few.

use super::{make_asymmetric, plain};
use crate::model::streets::{Flow, Street, Streets};
use crate::model::{
    Break, Client, Frame, Goods, Hours, Objective, Point, Project, Terminal, VehicleType,
};
use crate::solve::Random;
use proptest::collection::{btree_set, vec};
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use rand::SeedableRng;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

/// The same cases on every run. Set `PROPTEST_CASES` for more of them.
pub fn seeded(cases: u32) -> Config {
    let asked = std::env::var("PROPTEST_CASES")
        .ok()
        .and_then(|text| text.parse().ok());
    Config {
        cases: asked.unwrap_or(cases),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A rule that a project may use. Whatever the clients and vehicles say of the others is cleared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    Windows,
    SeveralWindows,
    Breaks,
    Reloads,
    ReadyTimes,
    Collections,
    Pairs,
    Skills,
    Priorities,
    Prizes,
    Wages,
    OwnEnds,
    Limits,
    UncertainLoads,
    Locks,
    Districts,
    SharedDoors,
    Grouping,
    Streets,
    OneWayTable,
    Balance,
}

impl Rule {
    /// Those under which a plan is best exactly when the evaluator scores it lowest, and a stop
    /// that cannot be served alone cannot be served at all.
    pub const PROVABLE: [Self; 16] = [
        Self::Windows,
        Self::SeveralWindows,
        Self::Breaks,
        Self::Reloads,
        Self::ReadyTimes,
        Self::Collections,
        Self::Pairs,
        Self::Skills,
        Self::Priorities,
        Self::Prizes,
        Self::Wages,
        Self::OwnEnds,
        Self::Limits,
        Self::UncertainLoads,
        Self::Locks,
        Self::Districts,
    ];

    pub fn all() -> Vec<Self> {
        let others = [
            Self::SharedDoors,
            Self::Grouping,
            Self::Streets,
            Self::OneWayTable,
            Self::Balance,
        ];
        [&Self::PROVABLE[..], &others].concat()
    }

    pub fn all_but(unwanted: &[Self]) -> Vec<Self> {
        let mut rules = Self::all();
        rules.retain(|rule| !unwanted.contains(rule));
        rules
    }
}

fn whole(range: Range<i32>) -> impl Strategy<Value = f64> {
    range.prop_map(f64::from)
}

fn hours(starts: Range<i32>, lengths: Range<i32>) -> impl Strategy<Value = Hours> {
    (whole(starts), whole(lengths)).prop_map(|(from, length)| Hours::new(from, from + length))
}

fn skills() -> impl Strategy<Value = BTreeSet<String>> {
    btree_set(select(vec!["cold".to_owned(), "lift".to_owned()]), 0..2)
}

prop_compose! {
    fn client()(
        (x, y) in (-40.0..40.0, -40.0..40.0),
        (weight, volume, parcels) in (whole(0..7), whole(0..3), 0..3_u32),
        collected in weighted(0.5, whole(1..7)),
        deviation in 0.0..1.5,
        stop_time in weighted(0.3, whole(0..25)),
        windows in vec(hours(0..260, 5..90), 0..4),
        ready in weighted(0.3, whole(0..120)),
        skills in skills(),
        priority in select(vec![0, 0, 1, 3]),
        prize in weighted(0.5, whole(1..120)),
    ) -> Client {
        let mut client = Client {
            position: Some(Point::new(x, y)),
            weight,
            volume,
            parcels,
            collect: Goods { weight: collected.unwrap_or(0.0), ..Goods::default() },
            deviation,
            stop_time,
            ready,
            skills,
            priority,
            prize,
            ..Client::default()
        };
        client.set_windows(windows);
        client
    }
}

prop_compose! {
    fn vehicle_type()(
        count in weighted(0.8, 1..3_u32),
        (weight, volume, parcels) in (weighted(0.8, whole(6..20)), weighted(0.5, whole(3..9)), weighted(0.5, 2..7_u32)),
        speed in weighted(0.5, whole(40..90)),
        (from, to) in (weighted(0.7, whole(0..30)), weighted(0.6, whole(220..480))),
        (max_duration, max_distance, max_stops) in
            (weighted(0.5, whole(120..300)), weighted(0.5, whole(90..250)), weighted(0.4, 2..7_u32)),
        (fixed_cost, cost_per_km, cost_per_hour) in (select(vec![0.0, 0.0, 30.0]), whole(1..3), whole(0..120)),
        breaks in vec((whole(5..40), hours(30..200, 0..60)), 0..3),
        reload in weighted(0.8, whole(0..20)),
        skills in skills(),
    ) -> VehicleType {
        VehicleType {
            count,
            weight,
            volume,
            parcels,
            speed,
            shift: Hours { from, to },
            max_duration,
            max_distance,
            max_stops,
            fixed_cost,
            cost_per_km,
            cost_per_hour,
            breaks: breaks.into_iter().map(|(minutes, start)| Break { minutes, start }).collect(),
            reload,
            skills,
            ..VehicleType::default()
        }
    }
}

/// A project with so many clients, and up to six of `rules`.
pub fn project(clients: Range<usize>, rules: Vec<Rule>) -> impl Strategy<Value = Project> {
    let objectives = vec![Objective::Vehicles, Objective::Cost, Objective::WorkingTime];
    let parts = (
        vec(client(), clients),
        vec(vehicle_type(), 1..3),
        btree_set(select(rules), 0..7),
        select(objectives),
        0..6_usize,
    );
    parts.prop_map(|(clients, fleet, rules, objective, variant)| {
        let mut project = plain(&[]);
        project.fleet.clear();
        project.rules.objective = objective;
        if objective == Objective::WorkingTime && !rules.contains(&Rule::Wages) {
            project.rules.objective = Objective::Cost;
        }
        for vehicles in fleet {
            project.add_vehicle_type(vehicles);
        }
        for client in clients {
            let label = project.fresh_label();
            project.add_client(Client { label, ..client });
        }
        for rule in Rule::all() {
            if rules.contains(&rule) {
                add(&mut project, rule, variant);
            } else {
                clear(&mut project, rule);
            }
        }
        project
    })
}

/// For the rules that clients and vehicles are generated with.
fn clear(project: &mut Project, rule: Rule) {
    for client in project.clients_mut() {
        match rule {
            Rule::Windows => client.window = Hours::default(),
            Rule::SeveralWindows => client.further_windows.clear(),
            Rule::ReadyTimes => client.ready = None,
            Rule::Collections => client.collect = Goods::default(),
            Rule::Skills => client.skills.clear(),
            Rule::Priorities => client.priority = 0,
            Rule::Prizes => client.prize = None,
            Rule::UncertainLoads => client.deviation = 0.0,
            _ => {}
        }
    }
    for vehicles in &mut project.fleet {
        match rule {
            Rule::Breaks => vehicles.breaks.clear(),
            Rule::Reloads => vehicles.reload = None,
            Rule::Wages => vehicles.cost_per_hour = 0.0,
            Rule::Limits => {
                vehicles.volume = None;
                vehicles.parcels = None;
                vehicles.max_duration = None;
                vehicles.max_distance = None;
                vehicles.max_stops = None;
            }
            _ => {}
        }
    }
}

/// For the rules that tie several parts of a project together, in one of six variants.
fn add(project: &mut Project, rule: Rule, variant: usize) {
    match rule {
        Rule::Pairs => {
            for run in project.clients_mut().chunks_mut(2 + variant % 2) {
                if let [pickup, delivery, ..] = run {
                    delivery.pickup = Some(pickup.id);
                }
            }
        }
        Rule::OwnEnds => {
            let home = Terminal::Place(project.add_home_at(Point::new(25.0, 25.0)));
            let other_depot = project.add_depot_at(Point::new(-20.0, 10.0));
            let terminals = [Terminal::Depot, home, Terminal::Anywhere];
            project.fleet[0].start = terminals[variant / 2];
            project.fleet[0].end = terminals[(variant + 1) % 3];
            if let Some(second) = project.fleet.get_mut(1) {
                second.depot = Some(other_depot);
            }
        }
        Rule::Locks => {
            let vehicle = project.fleet[0].vehicle(1);
            for client in project.clients_mut().iter_mut().step_by(2 + variant) {
                client.vehicle = Some(vehicle);
            }
        }
        Rule::Districts => {
            for side in [50.0, -50.0] {
                let corners = [(0.1, -50.0), (side, -50.0), (side, 30.0), (0.1, 30.0)];
                project.add_district(vec![corners.map(Point::from).into()]);
            }
            if variant % 2 == 1 {
                project.districts[0].vehicle = Some(project.fleet[0].vehicle(1));
            }
        }
        Rule::SharedDoors => {
            project.rules.same_door_time = variant.checked_sub(2).map(|minutes| minutes as f64);
            for run in project.clients_mut().chunks_mut(3) {
                let door = run[0].position;
                for client in run {
                    client.position = door;
                    client.address = "1 Mill Street".into();
                }
            }
        }
        Rule::Grouping => project.rules.group_within = Some(15.0),
        Rule::Streets => project.streets = Some(Arc::new(street_grid(variant))),
        Rule::OneWayTable => make_asymmetric(project, &mut Random::seed_from_u64(variant as u64)),
        Rule::Balance => {
            project.rules.even_out = variant % 3 != 2;
            project.rules.use_every_vehicle = variant % 3 != 1;
        }
        _ => {}
    }
    if rule == Rule::Streets {
        project.frame = Frame::Plane {
            metres_per_unit: Some(300.0),
        };
        for vehicles in &mut project.fleet {
            vehicles.max_distance = vehicles.max_distance.map(|units| units * 400.0);
        }
    }
}

/// Five streets each way, some of them one-way.
fn street_grid(variant: usize) -> Streets {
    const SIDE: u32 = 5;
    let mut network = Streets::default();
    for junction in 0..SIDE * SIDE {
        let [column, row] = [junction % SIDE, junction / SIDE];
        network.add_junction(Point::new(
            f64::from(column) * 20.0 - 40.0,
            f64::from(row) * 20.0 - 40.0,
        ));
        let west = (column > 0).then(|| junction - 1);
        for from in west.into_iter().chain(junction.checked_sub(SIDE)) {
            let is_one_way = network.streets.len() % 7 == variant;
            network.streets.push(Street {
                from,
                to: junction,
                flow: [if is_one_way {
                    Flow::Forward
                } else {
                    Flow::Both
                }; 4],
                ..Street::default()
            });
        }
    }
    network
}
