//! Changes to the routes by hand, whose consequences can be seen before they are made.

use crate::app::{
    analysis::{Leg, Shown},
    commands::Commands,
    theme::Colours,
};
use crate::model::{NamedPlan, PlannedRoute, VehicleId, units::signed};
use crate::problem::{Plan, Problem, Route};
use crate::words::{Label, label, tr};
use egui::Color32;
use std::collections::HashSet;

const MOST_RULES_LISTED: usize = 4;
/// How far from a moved stop, in stops, the other half of its pair may be put.
const PARTNER_REACH: usize = 40;

/// One vehicle's new stops, which leave whatever routes they were on.
pub struct Rerouting<'a> {
    shown: &'a Shown,
    /// The indices of the routes that change.
    old: Vec<usize>,
    /// The vehicle's own first.
    new: Vec<PlannedRoute>,
    /// The other half of a pair, if that moves too.
    partner: Option<usize>,
}

/// What a change would do, in words.
pub struct Outlook {
    pub text: String,
    keeps_the_rules: bool,
}

impl Outlook {
    pub fn colour(&self, colours: Colours) -> Color32 {
        if self.keeps_the_rules {
            colours.text
        } else {
            colours.bad
        }
    }
}

impl<'a> Rerouting<'a> {
    /// `stops` are nodes, with a depot for each reload.
    pub fn new(shown: &'a Shown, vehicle: VehicleId, stops: &[usize]) -> Self {
        let own = shown.scenario.planned_route(vehicle, stops);
        let taken: HashSet<_> = own.stops.iter().copied().collect();
        let mut old = Vec::from_iter(shown.route_index(vehicle));
        let mut new = vec![own];
        let losers = taken.iter().filter_map(|&client| shown.place(client));
        for loser in losers.map(|place| place.route) {
            if !old.contains(&loser) {
                let mut rest = shown.scored.routes[loser].clone();
                rest.drop_stops(|stop| taken.contains(&stop));
                old.push(loser);
                new.push(rest);
            }
        }
        Self {
            shown,
            old,
            new,
            partner: None,
        }
    }

    /// Puts a stop on a leg. The other half of its pair follows it to that trip.
    pub fn onto_leg(shown: &'a Shown, node: usize, leg: Leg) -> Self {
        let problem = &shown.scenario.problem;
        let mut route = shown.scored.plan.routes[leg.route].clone();
        let (head, tail) = route.stops.split_at(leg.index);
        let others = |stops: &[usize]| -> Vec<_> {
            stops.iter().copied().filter(|&stop| stop != node).collect()
        };
        route.stops = [others(head), vec![node], others(tail)].concat();

        let partner = if is_in_order(problem, &route.stops, node) {
            None
        } else {
            problem.nodes[node].partner()
        };
        if let Some(partner) = partner {
            route = with_partner(problem, route, node, partner);
        }
        Self {
            partner,
            ..Self::new(shown, shown.vehicle(leg.route), &route.stops)
        }
    }

    /// Puts a stop where it adds least to a route without breaking a rule; or if it must, where it adds least.
    pub fn onto_route(shown: &'a Shown, node: usize, index: usize) -> Self {
        let problem = &shown.scenario.problem;
        let route = &shown.scored.plan.routes[index];
        let request = problem.request(node);
        let mut without = route.clone();
        without.stops.retain(|stop| !request.contains(stop));
        problem.drop_empty_trips(&mut without.stops);
        let spots = problem.spots(
            &Plan {
                routes: vec![without],
            },
            node,
        );
        if let Some(spot) = spots.iter().find(|spot| spot.route.is_some()) {
            let partner = problem.nodes[node].partner();
            return Self {
                partner,
                ..Self::new(shown, shown.vehicle(index), &spot.stops)
            };
        }
        Self::onto_leg(
            shown,
            node,
            Leg {
                route: index,
                index: problem.leg_of_least_detour(route, node, node),
            },
        )
    }

    fn obstacle(&self) -> Option<Label> {
        let is_locked = |&route: &usize| self.shown.scored.routes[route].locked;
        self.old
            .iter()
            .any(is_locked)
            .then_some(label!("move-locked"))
    }

    /// The change in distance, and any rules that the routes would break.
    pub fn outlook(&self) -> Outlook {
        if let Some(obstacle) = self.obstacle() {
            return Outlook {
                text: obstacle.to_string(),
                keeps_the_rules: false,
            };
        }
        let scenario = &self.shown.scenario;
        let mut extra = 0.0;
        let mut broken = Vec::new();
        for &route in &self.old {
            extra -= self.shown.report(route).distance;
        }
        for planned in &self.new {
            let Some(route) = scenario.route(planned) else {
                continue;
            };
            let report = scenario.problem.evaluate_route(&route);
            let name = scenario.project.vehicle_and_driver(planned.vehicle);
            extra += report.distance;
            for &rule in report.broken.iter().take(MOST_RULES_LISTED) {
                broken.push(tr!(
                    "move-breaks",
                    route = &name,
                    rule = scenario.describe(rule)
                ));
            }
        }
        let route = scenario.project.vehicle_and_driver(self.new[0].vehicle);
        let effect = signed(extra, |size| scenario.units().distance(size));
        let mut lines = vec![tr!("move-effect", route = route, effect = effect)];
        if let Some(partner) = self.partner {
            lines.push(tr!("move-partner", client = scenario.title(partner)));
        }
        let keeps_the_rules = broken.is_empty();
        lines.extend(broken.into_iter().take(MOST_RULES_LISTED));
        Outlook {
            text: lines.join("\n"),
            keeps_the_rules,
        }
    }

    pub fn make(self, commands: &mut Commands) {
        if commands.readiness.is_optimising {
            return commands.warn(label!("need-idle"));
        }
        let routes = &self.shown.scored.routes;
        let old: Vec<_> = self
            .old
            .iter()
            .map(|&route| routes[route].clone())
            .collect();
        if self.obstacle().is_none() && old != self.new {
            let new = self.new;
            commands.edit_plan(move |plan| replace(plan, &old, new));
        }
    }
}

fn replace(plan: &mut NamedPlan, old: &[PlannedRoute], new: Vec<PlannedRoute>) {
    // What was on screen may have been an edit behind, and that edit must not be lost.
    if !old.iter().all(|route| plan.routes.contains(route)) {
        return;
    }
    for route in new {
        match plan
            .routes
            .iter_mut()
            .find(|old| old.vehicle == route.vehicle)
        {
            Some(old) => *old = route,
            None => plan.routes.push(route),
        }
    }
    plan.routes.retain(|route| !route.stops.is_empty());
}

/// Whether the pair of `node` is on one trip, its pickup first.
fn is_in_order(problem: &Problem, stops: &[usize], node: usize) -> bool {
    let request = problem.request(node);
    problem.trips(stops).any(|trip| {
        trip.iter()
            .filter(|stop| request.contains(stop))
            .eq(&request)
    })
}

/// The route with `partner` where it breaks fewest rules and adds least, on the right side of `node`.
fn with_partner(problem: &Problem, mut route: Route, node: usize, partner: usize) -> Route {
    route.stops.retain(|&stop| stop != partner);
    let at = route
        .stops
        .iter()
        .position(|&stop| stop == node)
        .unwrap_or(0);
    let last = route.stops.len().min(at + PARTNER_REACH);
    let mut trials = Vec::new();
    for position in at.saturating_sub(PARTNER_REACH)..=last {
        let mut trial = route.clone();
        trial.stops.insert(position, partner);
        problem.drop_empty_trips(&mut trial.stops);
        if is_in_order(problem, &trial.stops, node) {
            trials.push((problem.evaluate_route(&trial), trial));
        }
    }
    let best = trials.into_iter().min_by(|(a, _), (b, _)| {
        let by_rules = a.broken.len().cmp(&b.broken.len());
        by_rules.then(a.distance.total_cmp(&b.distance))
    });
    best.map_or(route, |(_, trial)| trial)
}
