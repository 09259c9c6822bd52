//! A genetic algorithm on permutations. With several vehicles a permutation is a giant tour, split optimally.

mod conception;
mod operators;

use super::improving::{cross, descend, or_opt, two_opt};
use super::{
    Family, Method, Param, Random, Role, Stats, Step,
    cities::Cities,
    run::{Relay, Run},
    split::split,
    step::edges,
    tours::tour_each,
};
use crate::problem::{Nearest, Plan, Problem, Score};
use crate::words::{Blank::Length, label, msg};
use conception::Conception;
use rand::{RngExt, seq::SliceRandom};

const POPULATION: Param = Param::count(
    "population",
    100,
    4,
    2000,
    label!("parameter-ga-population"),
);
const SELECTION: Param = Param::choice(
    "selection",
    &["tournament", "roulette"],
    label!("parameter-ga-selection"),
);
const CROSSOVER: Param =
    Param::number("crossover", 0.9, 0.0, 1.0, label!("parameter-ga-crossover"));
const MUTATION: Param = Param::number("mutation", 0.1, 0.0, 1.0, label!("parameter-ga-mutation"));
const INVERSION: Param =
    Param::number("inversion", 0.2, 0.0, 1.0, label!("parameter-ga-inversion"));
const ELITE: Param = Param::count("elite", 2, 0, 100, label!("parameter-ga-elite"));
const POLISH: Param = Param::choice("polish", &["on", "off"], label!("parameter-ga-polish"));

pub const METHOD: Method = Method {
    name: "ga",
    title: label!("method-ga"),
    summary: label!("method-ga-summary"),
    family: Family::Evolving,
    params: &[
        POPULATION, SELECTION, CROSSOVER, MUTATION, INVERSION, ELITE, POLISH,
    ],
    most_stops: 5000,
    run: |problem, run| {
        tour_each(problem, run, |cities, inner| {
            evolve(cities, run.start.map(|plan| cities.order_in(plan)), inner)
        })
    },
};

#[derive(Clone)]
struct Member {
    /// All cities, the depot first.
    order: Vec<usize>,
    /// Lower is fitter: the cost, with more for each stop left out and, where they count, each vehicle.
    cost: f64,
    distance: f64,
}

struct Birth<'a> {
    parents: [&'a Member; 2],
    conception: Conception,
    child: Member,
}

/// Turns permutations into members.
struct Nursery<'a> {
    cities: &'a Cities<'a>,
    nearest: Nearest,
    /// The cities as a problem of their own, unless one vehicle tours them all.
    routing: Option<(Problem, Nearest)>,
}

fn evolve(cities: &Cities, start: Option<Vec<usize>>, run: &Run) -> Vec<usize> {
    let nursery = Nursery::new(cities);
    let size = run.count(&POPULATION);
    let mut random = run.random(0);
    // One founder is the plan given, or nearest neighbour's where polishing is on, so that an early stop is of use.
    let first = start
        .or_else(|| (run.choice(&POLISH) == "on").then(|| cities.greedy_tour(0, &nursery.nearest)));
    let shuffled = std::iter::repeat_with(|| {
        let mut order: Vec<_> = (0..cities.len()).collect();
        order[1..].shuffle(&mut random);
        order
    });
    let founders = first
        .into_iter()
        .chain(shuffled)
        .take(size)
        .enumerate()
        .take_while(|(index, _)| *index == 0 || run.going());
    let mut population: Vec<_> = founders
        .map(|(_, order)| nursery.raise(order, run))
        .collect();
    population.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut best = population[0].clone();
    let mut generation = 0;

    while run.going_after(generation) {
        generation += 1;
        let mut next = population[..run.count(&ELITE).min(population.len() - 1)].to_vec();
        let mut fittest: Option<Birth> = None;
        while next.len() < size && (next.is_empty() || run.going()) {
            let parents =
                [(); 2].map(|()| select(&population, run.choice(&SELECTION), &mut random));
            let conception = conceive(cities.len() - 1, run, &mut random);
            let order = conception.child(parents.map(|parent| &parent.order[..]), |_, _, _| {});
            let child = nursery.raise(order, run);
            if fittest
                .as_ref()
                .is_none_or(|birth| child.cost < birth.child.cost)
            {
                fittest = Some(Birth {
                    parents,
                    conception,
                    child: child.clone(),
                });
            }
            next.push(child);
        }
        next.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        if next[0].cost < best.cost {
            best = next[0].clone();
        }
        run.offer_tour(|| best.order.clone());
        if let Some(birth) = fittest {
            run.show(|| birth_step(generation, &birth, &next));
        }
        population = next;
    }
    best.order
}

/// The population is sorted, fittest first.
fn select<'a>(population: &'a [Member], how: &str, random: &mut Random) -> &'a Member {
    if how == "tournament" {
        return &population[random
            .random_range(0..population.len())
            .min(random.random_range(0..population.len()))];
    }
    let worst = population[population.len() - 1].cost;
    let slices: Vec<_> = population
        .iter()
        .map(|member| worst - member.cost + 0.01 * (worst - population[0].cost))
        .collect();
    &population[super::ants::spin(&slices, random)]
}

fn conceive(genes: usize, run: &Run, random: &mut Random) -> Conception {
    let mut maybe = |param: &Param| {
        let a = random.random_range(0..genes);
        let b = random.random_range(0..genes);
        random
            .random_bool(run.number(param))
            .then_some(a.min(b)..=a.max(b))
    };
    Conception {
        crossover: maybe(&CROSSOVER),
        mutation: maybe(&MUTATION),
        inversion: maybe(&INVERSION),
    }
}

impl<'a> Nursery<'a> {
    fn new(cities: &'a Cities) -> Self {
        let mut own = cities.problem.subset(&cities.nodes[1..]);
        for (vehicle_type, &idle) in own.vehicle_types.iter_mut().zip(&cities.fleet) {
            vehicle_type.count = idle;
        }
        let routing = own.single_tour().is_none().then(|| {
            let nearest = own.nearest(12);
            (own, nearest)
        });
        Self {
            cities,
            nearest: cities.nearest(8),
            routing,
        }
    }

    fn raise(&self, mut order: Vec<usize>, run: &Run) -> Member {
        let polish = run.choice(&POLISH) == "on";
        let Some((problem, nearest)) = &self.routing else {
            let hidden = Relay::hiding(run.observer);
            let unseen = Run {
                observer: &hidden,
                ..*run
            };
            if polish {
                for moves in [two_opt::moves, or_opt::moves] {
                    order = descend(self.cities, &self.nearest, order, moves, &|_| true, &unseen);
                }
            }
            let distance = self.cities.length(&order);
            return Member {
                order,
                cost: distance,
                distance,
            };
        };
        let offset = problem.depots - 1;
        let tour: Vec<_> = order[1..].iter().map(|city| city + offset).collect();
        let mut plan = Plan {
            routes: split(problem, &tour, &self.cities.fleet),
        };
        if polish {
            cross::improve(problem, nearest, &mut plan, || run.going());
            let left_out = problem.unserved(&plan);
            problem.insert_all(&mut plan, &left_out, true, || run.going());
            let stops = plan
                .routes
                .iter()
                .flat_map(|route| route.stops.iter().copied())
                .chain(problem.unserved(&plan));
            order = [0]
                .into_iter()
                .chain(stops.map(|stop| stop - offset))
                .collect();
        }
        let report = problem.evaluate(&plan);
        let Score {
            unserved,
            vehicles,
            cost,
            ..
        } = report.score;
        let size = self.cities.len() as f64;
        let burden =
            (unserved.priority as f64 * size + f64::from(unserved.stops)) * size + vehicles as f64;
        Member {
            order,
            cost: cost + burden * self.cities.epsilon * 1e13,
            distance: report.distance,
        }
    }
}

fn birth_step(generation: u64, birth: &Birth, population: &[Member]) -> Step {
    let [mother, father] = birth.parents;
    let child = &birth.child;
    let caption = msg!(
        "step-generation",
        generation = generation,
        first = Length(mother.distance),
        second = Length(father.distance),
        child = Length(child.distance)
    );
    let stats = Stats {
        iteration: Some(generation),
        iteration_best: Some(child.distance),
        mean: Some(
            population.iter().map(|member| member.distance).sum::<f64>() / population.len() as f64,
        ),
        spread: Some(operators::diversity(
            &population[0].order,
            population.iter().map(|member| &member.order[..]),
        )),
        bound: None,
    };
    let mut step = Step::saying(caption)
        .tour(&child.order)
        .stats(stats)
        .legend(
            label!("mark-first-parent"),
            Some(label!("mark-second-parent")),
        );
    step.working.genomes = birth
        .conception
        .genomes([&mother.order, &father.order], &child.order);
    step.marking(Role::First, edges(&mother.order))
        .marking(Role::Second, edges(&father.order))
}
