//! A colony on a single tour: what the Ant System and the Ant Colony System share.

use super::{
    ANTS,
    choice::{Crossroads, Rule},
    pheromone::{Pheromone, relative},
};
use crate::problem::Nearest;
use crate::solve::{Random, Stats, Step, Task, Trails, cities::Cities, run::Run};
use crate::words::{Blank::Length, Message, msg};
use rand::RngExt;

#[derive(Clone)]
pub struct Walk {
    pub order: Vec<usize>,
    /// Relative to the nearest neighbour tour.
    pub length: f64,
}

pub struct Colony<'a> {
    cities: &'a Cities<'a>,
    /// An ant looks further only when all of these are visited.
    candidates: Nearest,
    nearness: Vec<f64>,
    yardstick: f64,
    crossroads: Crossroads,
    random: Random,
    pub pheromone: Pheromone,
    /// This iteration's, shortest first.
    pub walks: Vec<Walk>,
    pub best: Walk,
}

impl<'a> Colony<'a> {
    pub fn new(cities: &'a Cities, initial_pheromone: f64, run: &Run) -> Self {
        let candidates = cities.nearest(20);
        let greedy = cities.greedy_tour(0, &candidates);
        let yardstick = cities.length(&greedy);
        let nearness =
            cities.tabulate(|cost| 1.0 / relative(cost * cities.len() as f64, yardstick));
        Self {
            cities,
            candidates,
            nearness,
            yardstick,
            crossroads: Crossroads::default(),
            random: run.random(0),
            pheromone: Pheromone::new(cities.len(), initial_pheromone, cities.symmetric),
            walks: Vec::new(),
            best: Walk {
                order: greedy,
                length: f64::INFINITY,
            },
        }
    }

    /// Sends the ants out. Each wears its trails down by `wear`, and has its tour polished by `polish`.
    pub fn forage(
        &mut self,
        rule: Rule,
        wear: f64,
        polish: impl Fn(Vec<usize>) -> Vec<usize>,
        run: &Run,
    ) -> Trails {
        let mut trails = Trails::default();
        self.walks.clear();
        for ant in (0..run.count(&ANTS)).take_while(|&ant| ant == 0 || run.going()) {
            let watched = run.observer.wants_step();
            self.crossroads.diary = (watched && ant == 0).then(Vec::new);
            let order = self.walk(rule, wear);
            trails
                .decisions
                .extend(self.crossroads.diary.take().unwrap_or_default());
            if watched && ant < 20 {
                trails.walks.push([&order[..], &order[..1]].concat());
            }
            let order = polish(order);
            self.walks.push(Walk {
                length: relative(self.cities.length(&order), self.yardstick),
                order,
            });
        }
        self.walks.sort_by(|a, b| a.length.total_cmp(&b.length));
        if self.walks[0].length < self.best.length {
            self.best = self.walks[0].clone();
        }
        trails
    }

    fn walk(&mut self, rule: Rule, wear: f64) -> Vec<usize> {
        let size = self.cities.len();
        let mut order = Vec::with_capacity(size);
        let mut visited = vec![false; size];
        let mut next = Some(self.random.random_range(0..size));
        while let Some(here) = next {
            order.push(here);
            visited[here] = true;
            self.crossroads.clear();
            let add = |crossroads: &mut Crossroads, city: usize| {
                if !visited[city] {
                    crossroads.add(
                        rule,
                        city,
                        self.pheromone.on(here, city),
                        self.nearness[here * size + city],
                    );
                }
            };
            for &city in self.candidates.of(here) {
                add(&mut self.crossroads, city as usize);
            }
            if self.crossroads.is_empty() {
                for city in 0..size {
                    add(&mut self.crossroads, city);
                }
            }
            next = self
                .crossroads
                .choose(rule, here, &mut self.random, |_| true);
            self.pheromone.wear((here, next.unwrap_or(order[0])), wear);
        }
        order
    }

    /// Tells whoever watches about an iteration, once the pheromones have been updated.
    pub fn report(
        &self,
        iteration: u64,
        foraged: Trails,
        update: impl FnOnce() -> Message,
        run: &Run,
    ) {
        run.offer_tour(|| self.best.order.clone());
        run.show(|| {
            let shortest = self.cities.length(&self.walks[0].order);
            let mean = self
                .walks
                .iter()
                .map(|walk| self.cities.length(&walk.order))
                .sum::<f64>()
                / self.walks.len() as f64;
            let caption = msg!(
                "step-colony",
                iteration = iteration,
                ants = self.walks.len(),
                length = Length(shortest),
                update = update()
            );
            let stats = Stats {
                iteration: Some(iteration),
                iteration_best: Some(shortest),
                mean: Some(mean),
                spread: Some(self.pheromone.entropy()),
                bound: None,
            };
            let trails = Trails {
                walks: foraged.walks,
                decisions: foraged.decisions,
                yardstick: Some(self.yardstick),
                ..self
                    .pheromone
                    .trails(Task::Only, self.cities.len(), |copy| copy)
            };
            Step {
                colonies: vec![trails],
                ..Step::saying(caption).tour(&self.best.order).stats(stats)
            }
        });
    }
}
