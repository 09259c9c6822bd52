//! Whether two plans are like for like, and how to make one that is.

use crate::model::{Client, Hours, Project, VehicleId, VehicleType};
use crate::problem::{Broken, Report, RouteReport, Scenario, Scored};
use crate::words::{Message, msg};
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// The rules that a route can break, as a dispatcher would group them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rule {
    Districts,
    Load,
    Stops,
    Windows,
    Hours,
    Distance,
    Vehicle,
    Other,
}

impl Rule {
    fn of(broken: &Broken) -> Self {
        match broken {
            Broken::District => Self::Districts,
            Broken::Weight(_) | Broken::Risk(_) | Broken::Volume(_) | Broken::Parcels(_) => {
                Self::Load
            }
            Broken::Stops(_) => Self::Stops,
            Broken::Late { .. } => Self::Windows,
            Broken::Shift(_) | Broken::Duration(_) | Broken::Break(_) | Broken::DepotClosed(_) => {
                Self::Hours
            }
            Broken::Distance(_) => Self::Distance,
            Broken::WrongVehicle { .. } | Broken::NoVehicle | Broken::Reload => Self::Vehicle,
            _ => Self::Other,
        }
    }

    fn broken_in(self, plan: &str, count: usize) -> Message {
        match self {
            Self::Districts => msg!("caveat-districts", plan = plan, count = count),
            Self::Load => msg!("caveat-load", plan = plan, count = count),
            Self::Stops => msg!("caveat-stops", plan = plan, count = count),
            Self::Windows => msg!("caveat-windows", plan = plan, count = count),
            Self::Hours => msg!("caveat-hours", plan = plan, count = count),
            Self::Distance => msg!("caveat-distance", plan = plan, count = count),
            Self::Vehicle => msg!("caveat-vehicle", plan = plan, count = count),
            Self::Other => msg!("caveat-other", plan = plan, count = count),
        }
    }
}

/// How many routes break each rule.
fn breaches(report: &Report) -> BTreeMap<Rule, usize> {
    let mut counts = BTreeMap::new();
    for route in &report.routes {
        for rule in BTreeSet::from_iter(route.broken.iter().map(Rule::of)) {
            *counts.entry(rule).or_default() += 1;
        }
    }
    counts
}

fn served(report: &Report) -> HashSet<usize> {
    let visits = report.routes.iter().flat_map(|route| &route.visits);
    visits.map(|visit| visit.node).collect()
}

/// Where a plan has it easier than `other`, a plan for the same problem: the rules that only it breaks, and the
/// clients that only it leaves out.
pub fn advantages(name: &str, plan: &Report, other: &Report) -> Vec<Message> {
    let others_breaches = breaches(other);
    let mut advantages = Vec::new();
    for (rule, routes) in breaches(plan) {
        if !others_breaches.contains_key(&rule) {
            advantages.push(rule.broken_in(name, routes));
        }
    }
    let left_out = served(other).difference(&served(plan)).count();
    if left_out > 0 {
        advantages.push(msg!("caveat-clients", plan = name, count = left_out));
    }
    advantages
}

impl Scenario {
    /// The project with only the clients that `baseline` serves, and its rules eased as far as that needs.
    pub fn on_terms_of(&self, baseline: &Scored) -> Project {
        let mut project = (*self.project).clone();
        for (route, report) in baseline.each() {
            for &broken in &report.broken {
                self.ease(&mut project, route.vehicle, report, broken);
            }
        }
        let mut others: BTreeSet<_> = project.clients.iter().map(|client| client.id).collect();
        for stop in baseline.routes.iter().flat_map(|route| &route.stops) {
            others.remove(stop);
        }
        project.remove_clients(&others);
        // It serves them all, so none may be skipped.
        for client in project.clients_mut() {
            client.prize = None;
        }
        project
    }

    fn ease(&self, project: &mut Project, vehicle: VehicleId, route: &RouteReport, broken: Broken) {
        let Some(index) = project.fleet.iter().position(|each| each.id == vehicle.of) else {
            return;
        };
        let given = &self.project.fleet[index];
        ease_limits(&mut project.fleet[index], given, route, broken);
        match broken {
            Broken::District => project.rules.keep_districts = false,
            Broken::Risk(chance) => {
                project.rules.overflow_risk =
                    project.rules.overflow_risk.max(chance + MARGIN).min(0.5)
            }
            Broken::Weight(_) => project.rules.overflow_risk = 0.5,
            Broken::Shift(over) | Broken::DepotClosed(over) => {
                // Whichever of these ends first ends the shift.
                extend(&mut project.fleet[index].shift, given.shift, over);
                for (hours, given) in project
                    .rules
                    .rounds
                    .iter_mut()
                    .zip(self.project.rules.rounds)
                {
                    extend(hours, given, over);
                }
                for (depot, given) in project.depots.iter_mut().zip(&self.project.depots) {
                    extend(&mut depot.hours, given.hours, over);
                }
            }
            Broken::Late { node, minutes } => {
                if let Some(client) = project.client_mut(self.client(node).id) {
                    wait_longer(client, minutes);
                }
            }
            Broken::WrongVehicle { node } => {
                if let Some(client) = project.client_mut(self.client(node).id) {
                    client.vehicle = None;
                    client.skills.clear();
                }
                if let Some(district) = self.district(node) {
                    project.districts[district].vehicle = None;
                }
            }
            _ => {}
        }
    }
}

/// Keeps a limit clear of the rounding in the figure that it is raised to.
const MARGIN: f64 = 1e-6;

fn extend(hours: &mut Hours, given: Hours, minutes: f64) {
    hours.to = hours.to.map(|to| to.max(given.end() + minutes + MARGIN));
}

fn wait_longer(client: &mut Client, minutes: f64) {
    let mut windows: Vec<_> = client.windows().collect();
    if let Some(last) = windows
        .iter_mut()
        .max_by(|a, b| a.end().total_cmp(&b.end()))
    {
        extend(last, *last, minutes);
    }
    client.set_windows(windows);
}

/// `given` is the type before any easing, which is what the amounts in `broken` count from.
fn ease_limits(eased: &mut VehicleType, given: &VehicleType, route: &RouteReport, broken: Broken) {
    let raise =
        |limit: &mut Option<f64>, to: f64| *limit = limit.map(|limit| limit.max(to + MARGIN));
    match broken {
        Broken::Weight(_) => raise(&mut eased.weight, route.load.weight),
        Broken::Volume(_) => raise(&mut eased.volume, route.load.volume),
        Broken::Parcels(_) => {
            eased.parcels = eased.parcels.max(Some(route.load.parcels.ceil() as u32))
        }
        Broken::Stops(over) => {
            eased.max_stops = eased.max_stops.max(given.max_stops.map(|most| most + over))
        }
        Broken::Duration(_) => raise(&mut eased.max_duration, route.duration()),
        Broken::Distance(_) => raise(&mut eased.max_distance, route.distance),
        Broken::Break(late) => {
            for (eased, given) in eased.breaks.iter_mut().zip(&given.breaks) {
                extend(&mut eased.start, given.start, late);
            }
        }
        Broken::Reload => eased.reload = Some(0.0),
        Broken::NoVehicle => eased.count = eased.count.map(|count| count + 1),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::PlannedRoute;
    use std::sync::Arc;

    /// Four clients in a row, ten apart and of weight 1.
    fn row() -> Project {
        crate::generate::plain(&[(10.0, 0.0), (20.0, 0.0), (30.0, 0.0), (40.0, 0.0)])
    }

    fn score(project: Project, routes: &[&[usize]]) -> (Scenario, Scored) {
        let route = |(clients, number): (&&[usize], u32)| {
            let stops = clients
                .iter()
                .map(|&index| project.clients[index].id)
                .collect();
            PlannedRoute::of_trips(project.fleet[0].vehicle(number), [stops])
        };
        let routes: Vec<_> = routes.iter().zip(1..).map(route).collect();
        let scenario = Scenario::new(Arc::new(project)).unwrap();
        let scored = scenario.score(&routes);
        (scenario, scored)
    }

    #[test]
    fn only_what_one_plan_alone_gets_away_with_is_named() {
        let mut project = row();
        project.fleet[0].weight = Some(2.0);
        project.clients_mut()[0].window = Hours::new(0.0, 1.0);
        let (_, easy) = score(project.clone(), &[&[0, 1, 2]]);
        let (_, strict) = score(project, &[&[0, 1], &[2, 3]]);
        let said: Vec<_> = advantages("Mine", &easy.report, &strict.report)
            .iter()
            .map(Message::to_string)
            .collect();
        assert_eq!(
            said,
            [
                "In “Mine”, 1 route is overloaded.",
                "“Mine” leaves out 1 client that the other plan serves."
            ]
        );
        assert_eq!(advantages("Other", &strict.report, &easy.report), []);
    }

    #[test]
    fn on_its_own_terms_a_plan_breaks_no_rule_and_leaves_no_one_out() {
        let rules: [fn(&mut Project); 9] = [
            |project| project.fleet[0].weight = Some(1.0),
            |project| project.fleet[0].max_stops = Some(1),
            |project| project.fleet[0].max_duration = Some(30.0),
            |project| project.fleet[0].max_distance = Some(30.0),
            |project| project.fleet[0].count = Some(1),
            |project| project.fleet[0].shift = Hours::new(0.0, 30.0),
            |project| project.depots[0].hours = Hours::new(0.0, 30.0),
            |project| project.clients_mut()[1].window = Hours::new(0.0, 5.0),
            |project| project.clients_mut()[1].skills = ["cold".into()].into(),
        ];
        for (index, add_rule) in rules.into_iter().enumerate() {
            let mut project = row();
            add_rule(&mut project);
            let (scenario, baseline) = score(project, &[&[0, 1], &[2]]);
            assert!(baseline.report.score.broken > 0, "rule {index}");
            let eased = Scenario::new(Arc::new(scenario.on_terms_of(&baseline))).unwrap();
            assert!(
                eased.score(&baseline.routes).report.is_feasible(),
                "rule {index}"
            );
        }
    }
}
