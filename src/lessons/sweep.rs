//! Districts by sweep, as steps to watch.

use crate::model::Point;
use crate::problem::{Plan, Problem, Route};
use crate::solve::districts::{self, Scheme, Sweep};
use crate::solve::working::Table;
use crate::solve::{Step, Unwatched};
use crate::words::{
    Blank::{Figure, Length, Node},
    Value, label, msg,
};

/// Where no vehicle is ever full, the stops are shared equally among so many districts.
const DISTRICTS_WITHOUT_LOADS: usize = 4;

pub struct SweepStep {
    pub step: Step,
    /// The direction of the ray, while it turns.
    pub ray: Option<Point>,
}

/// The steps, and the plan that they end in. Each stop is joined to the depot until its district has a tour.
pub fn steps(problem: &Problem, angle: f64) -> (Vec<SweepStep>, Plan) {
    let sweep = Sweep {
        start: angle,
        clockwise: false,
    };
    let count = problem.single_tour().map(|_| DISTRICTS_WITHOUT_LOADS);
    let groups = districts::divide(problem, Scheme::Sweep(sweep), count, (1.0, 1), &Unwatched);
    let turn = |stop: usize| sweep.turn_to(problem.nodes[stop].at - problem.nodes[0].at);
    let weight = |stop: usize| problem.nodes[stop].load.weight;
    let met: Vec<usize> = groups
        .iter()
        .flat_map(|group| group.stops.clone())
        .collect();
    let capacity = problem.vehicle_types[0].weight;

    let mut steps = Vec::new();
    let mut lines: Vec<Vec<usize>> = Vec::new();
    let mut load = 0.0;
    for (index, group) in groups.iter().enumerate() {
        lines.push(vec![0]);
        for (place, &stop) in group.stops.iter().enumerate() {
            lines[index].extend([stop, 0]);
            let opens = place == 0 && index > 0;
            let caption = if opens {
                msg!(
                    "step-sweep-open",
                    stop = Node(stop),
                    full = index,
                    district = index + 1
                )
            } else {
                msg!("step-sweep-add", stop = Node(stop), district = index + 1)
            };
            let mut table = Table::new([
                label!("column-stop"),
                label!("column-angle"),
                label!("column-load"),
            ]);
            for &next in met[steps.len()..].iter().take(Table::MOST_CANDIDATES) {
                let cells = [Node(next), Figure(turn(next).round()), Figure(weight(next))];
                table.add(next == stop, cells.map(Value::from));
            }
            let mut step = Step {
                lines: lines.clone(),
                ..Step::saying(caption).table(table)
            };
            if capacity.is_finite() {
                let [before, own, after, capacity] =
                    [load, weight(stop), load + weight(stop), capacity].map(Figure);
                step = step.sum(msg!(
                    "sum-sweep-load",
                    before = before,
                    load = own,
                    after = after,
                    capacity = capacity
                ));
            }
            load = if opens {
                weight(stop)
            } else {
                load + weight(stop)
            };
            steps.push(SweepStep {
                step,
                ray: Some(sweep.ray(turn(stop))),
            });
        }
    }

    let mut plan = Plan::default();
    for (index, group) in groups.iter().enumerate() {
        // The estimate numbers the stops within their district.
        let report = districts::estimate(problem, 0, &group.stops);
        let stops = report
            .visits
            .iter()
            .map(|visit| group.stops[visit.node - problem.depots]);
        let route = Route {
            stops: stops.collect(),
            ..Route::default()
        };
        lines[index] = problem.circuit(&route);
        plan.routes.push(route);
        let caption = msg!(
            "step-sweep-tour",
            district = index + 1,
            length = Length(report.distance)
        );
        let step = Step {
            lines: lines.clone(),
            ..Step::saying(caption)
        };
        steps.push(SweepStep { step, ray: None });
    }
    (steps, plan)
}
