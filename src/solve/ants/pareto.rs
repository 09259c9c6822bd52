//! The Pareto variant of MACS, after Barán and Schaerer (2003): one colony keeps every plan that no other beats on
//! vehicles, driving time and total time at once.
//!
//! Accounts differ on when the trails reset. Here they do when the front's mean driving time multiplied by its mean
//! total time falls by more than a twentieth; otherwise every plan of the front reinforces its arcs.

use super::routing::{Forager, Garage, Sight, Terrain, arcs, insert_leftovers};
use super::{
    ALPHA, ANTS, MOST_STOPS, Q0, RHO,
    choice::Rule,
    pheromone::{Pheromone, relative},
};
use crate::problem::{Plan, Problem, Report};
use crate::solve::{
    Family, Method, Outcome, Param, Stats, Step, Task,
    building::nearest_neighbour,
    cities::least,
    method::Refusal,
    run::{Relay, Run},
    working::Table,
};
use crate::words::{Blank::Figure, label, msg};

const BETA: Param = super::beta(1.0);
const LARGEST_FRONT: usize = 60;

pub const METHOD: Method = Method {
    name: "moacs",
    title: label!("method-moacs"),
    summary: label!("method-moacs-summary"),
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, Q0, ANTS],
    most_stops: MOST_STOPS,
    run,
};

struct Member {
    plan: Plan,
    report: Report,
    /// Vehicles, driving time and total time.
    counts: [f64; 3],
}

impl Member {
    fn new(problem: &Problem, mut plan: Plan) -> Self {
        plan.routes.retain(|route| !route.stops.is_empty());
        let report = problem.evaluate(&plan);
        Self {
            counts: [
                report.vehicles as f64,
                report.routes.iter().map(|route| route.driving).sum(),
                report.duration,
            ],
            plan,
            report,
        }
    }

    /// Serving more stops comes before any trade-off.
    fn covers(&self, other: &Self) -> bool {
        let own = self.report.score.unserved;
        let theirs = other.report.score.unserved;
        own < theirs
            || (own == theirs
                && self
                    .counts
                    .iter()
                    .zip(other.counts)
                    .all(|(&a, b)| a <= b + 1e-9))
    }

    fn cost_so_far(&self) -> f64 {
        self.counts[1] * self.counts[2]
    }
}

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    run.check_size(problem.stops().len())?;
    let hidden = Relay::hiding(run.observer);
    let start = nearest_neighbour::build(
        problem,
        &Run {
            observer: &hidden,
            ..*run
        },
        &problem.idle(&Plan::default()),
    );
    let garage = |vehicle_type: usize| Garage {
        vehicle_type,
        trail: problem.vehicle_types[vehicle_type].depot,
    };
    let spare = problem
        .idle(&start)
        .into_iter()
        .enumerate()
        .flat_map(|(vehicle_type, idle)| {
            std::iter::repeat_n(vehicle_type, idle.min(start.routes.len() + 2))
        });
    let garages: Vec<_> = start
        .routes
        .iter()
        .map(|route| route.vehicle_type)
        .chain(spare)
        .map(garage)
        .collect();
    let pheromone = Pheromone::new(problem.nodes.len(), 1.0 / problem.nodes.len() as f64, false);
    let terrain = Terrain::new(problem, &start);
    let mut forager = Forager::new(pheromone, run.random(0));
    let mut front = vec![Member::new(problem, start)];
    let mut yardstick = front[0].cost_so_far();
    let mut iteration = 0;

    while run.going_after(iteration) {
        iteration += 1;
        let ants = run.count(&ANTS);
        let rho = run.number(&RHO);
        let rule = Rule {
            alpha: run.number(&ALPHA),
            beta: run.number(&BETA),
            q0: run.number(&Q0),
        };
        if run.observer.wants_step() {
            forager.watch_next();
        }
        for ant in (1..=ants).take_while(|_| run.going()) {
            // Each ant has its own mix of the two visibilities, which spreads the colony along the front.
            let lambda = if terrain.has_windows {
                ant as f64 / ants as f64
            } else {
                0.0
            };
            let nearness = |sight: Sight| {
                sight.nearness * (sight.nearness * sight.remoteness.max(1.0)).powf(-lambda)
            };
            let mut plan = forager.walk(&terrain, &garages, 0..garages.len(), rule, rho, nearness);
            insert_leftovers(problem, &mut plan);
            admit(&mut front, Member::new(problem, plan));
        }
        let mean = |count: usize| {
            front.iter().map(|member| member.counts[count]).sum::<f64>() / front.len() as f64
        };
        let resets = mean(1) * mean(2) < 0.95 * yardstick;
        if resets {
            yardstick = mean(1) * mean(2);
            forager.pheromone.reset();
        } else {
            for member in &front {
                let own: Vec<_> = member
                    .plan
                    .routes
                    .iter()
                    .map(|route| garage(route.vehicle_type))
                    .collect();
                forager.pheromone.reinforce(
                    arcs(&member.plan, &own),
                    rho,
                    relative(member.cost_so_far(), yardstick),
                );
            }
        }
        run.offer(|| front[0].plan.clone());
        run.show(|| {
            let plans = front.len();
            let caption = if resets {
                msg!("step-front-reset", iteration = iteration, plans = plans)
            } else {
                msg!("step-front-reinforce", iteration = iteration, plans = plans)
            };
            let step = Step::saying(caption)
                .table(table(&front))
                .plan(problem, &front[0].plan);
            let stats = Stats {
                iteration: Some(iteration),
                spread: Some(forager.pheromone.entropy()),
                ..Stats::default()
            };
            Step {
                colonies: vec![forager.trails(Task::Only, problem, &garages)],
                ..step.stats(stats)
            }
        });
    }
    Ok(Outcome {
        plan: front[0].plan.clone(),
        front: front.into_iter().map(|member| member.plan).collect(),
        ..Outcome::default()
    })
}

/// The first few plans of the front.
fn table(front: &[Member]) -> Table {
    let mut table = Table::new([
        label!("column-vehicles"),
        label!("front-driving"),
        label!("front-total"),
    ]);
    for (index, member) in front.iter().take(8).enumerate() {
        table.add(index == 0, member.counts.map(|count| Figure(count).into()));
    }
    table
}

/// Keeps the front sorted by the usual idea of better, so that its first plan is the one to hand out.
fn admit(front: &mut Vec<Member>, new: Member) {
    if front.iter().any(|member| member.covers(&new)) {
        return;
    }
    front.retain(|member| !new.covers(member));
    front.insert(
        front.partition_point(|member| member.report.score <= new.report.score),
        new,
    );
    if front.len() > LARGEST_FRONT {
        let crowded = least(1..front.len(), |&at| {
            (front[at].counts[1] - front[at - 1].counts[1]).abs()
        });
        front.remove(crowded.unwrap_or(LARGEST_FRONT));
    }
}
