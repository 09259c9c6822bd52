//! A genetic algorithm on permutations. With several vehicles a permutation is a giant tour, split optimally.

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

/// Turns permutations into members.
struct Nursery<'a> {
    cities: &'a Cities<'a>,
    nearest: Nearest,
    /// The cities as a problem of their own, unless one vehicle tours them all.
    routing: Option<(Problem, Nearest)>,
}

fn evolve(cities: &Cities, start: Option<Vec<usize>>, run: &Run) -> Vec<usize> {
    let (nursery, size, mut random) = (Nursery::new(cities), run.count(&POPULATION), run.random(0));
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
    let (mut best, mut generation) = (population[0].clone(), 0);

    while run.going_after(generation) {
        generation += 1;
        let mut next = population[..run.count(&ELITE).min(population.len() - 1)].to_vec();
        let mut family = None;
        while next.len() < size && (next.is_empty() || run.going()) {
            let parents =
                [(); 2].map(|()| select(&population, run.choice(&SELECTION), &mut random));
            let child = nursery.raise(conceive(parents, run, &mut random), run);
            if family
                .as_ref()
                .is_none_or(|(_, fittest): &(_, Member)| child.cost < fittest.cost)
            {
                family = Some((parents, child.clone()));
            }
            next.push(child);
        }
        next.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        if next[0].cost < best.cost {
            best = next[0].clone();
        }
        run.offer_tour(|| best.order.clone());
        if let Some((parents, child)) = family {
            run.show(|| family_step(generation, parents, &child, &next));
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

fn conceive([mother, father]: [&Member; 2], run: &Run, random: &mut Random) -> Vec<usize> {
    let mut order = mother.order.clone();
    let genes = &mut order[1..];
    let mut maybe = |param: &Param| {
        let (a, b) = (
            random.random_range(0..genes.len()),
            random.random_range(0..genes.len()),
        );
        random
            .random_bool(run.number(param))
            .then_some((a.min(b), a.max(b)))
    };
    let [crossover, mutation, inversion] =
        [CROSSOVER, MUTATION, INVERSION].map(|param| maybe(&param));
    crossover.inspect(|&(a, b)| operators::order_crossover(genes, a..b + 1, &father.order[1..]));
    mutation.inspect(|&(a, b)| genes.swap(a, b));
    inversion.inspect(|&(a, b)| genes[a..=b].reverse());
    order
}

impl<'a> Nursery<'a> {
    fn new(cities: &'a Cities) -> Self {
        let mut own = cities.problem.subset(&cities.nodes[1..]);
        own.vehicle_types
            .iter_mut()
            .zip(&cities.fleet)
            .for_each(|(vehicle_type, &idle)| vehicle_type.count = idle);
        let routing = own
            .single_tour()
            .is_none()
            .then(|| (own.nearest(12), own))
            .map(|(nearest, own)| (own, nearest));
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
            for moves in [two_opt::moves, or_opt::moves]
                .into_iter()
                .filter(|_| polish)
            {
                order = descend(
                    self.cities,
                    &self.nearest,
                    order,
                    moves,
                    &|_| true,
                    &Run {
                        observer: &hidden,
                        ..*run
                    },
                );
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

fn family_step(
    generation: u64,
    [mother, father]: [&Member; 2],
    child: &Member,
    population: &[Member],
) -> Step {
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
    let step = Step::saying(caption)
        .tour(&child.order)
        .stats(stats)
        .legend(
            label!("mark-first-parent"),
            Some(label!("mark-second-parent")),
        );
    step.marking(Role::First, edges(&mother.order))
        .marking(Role::Second, edges(&father.order))
}
