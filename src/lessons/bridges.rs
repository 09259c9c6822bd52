//! The two-bridge experiment (Goss, Aron, Deneubourg and Pasteels, 1989).

use crate::solve::Random;
use rand::{RngExt, SeedableRng};

const ANTS: usize = 90;
pub const TICKS_A_SECOND: u32 = 20;
const TICK: f32 = 1.0 / TICKS_A_SECOND as f32;
/// Seconds to cross the short bridge.
const CROSSING: f32 = 3.0;
/// An unmarked bridge is as attractive as one with this much pheromone.
pub const CURIOSITY: f32 = 20.0;

#[derive(Clone, Copy)]
pub struct Ant {
    pub bridge: usize,
    /// From the nest, 0, to the food, 1; and back again, 2.
    pub along: f32,
}

pub struct Bridges {
    /// How many times as long the second bridge is.
    pub ratio: f32,
    /// The share that evaporates in a second.
    evaporation: f32,
    /// At the nest's end and at the food's, on each bridge.
    pub pheromone: [[f32; 2]; 2],
    pub ants: Vec<Ant>,
    pub ticks: u32,
    /// The chance of the first bridge at the nest, after each whole second.
    pub history: Vec<f64>,
    seed: u64,
    random: Random,
}

impl Bridges {
    pub fn new(ratio: f32, evaporation: f32, seed: u64) -> Self {
        Self {
            ratio,
            evaporation,
            pheromone: [[0.0; 2]; 2],
            ants: Vec::new(),
            ticks: 0,
            history: vec![0.5],
            seed,
            random: Random::seed_from_u64(seed),
        }
    }

    /// Of the first bridge, at an end. By Deneubourg's rule, attraction grows with the square of the pheromone.
    pub fn chance(&self, end: usize) -> f32 {
        let [first, second] = self.pheromone[end].map(|amount| (CURIOSITY + amount).powi(2));
        first / (first + second)
    }

    /// The way back is by living it all again, which the seed makes the same.
    pub fn go_to(&mut self, ticks: u32) {
        if ticks < self.ticks {
            *self = Self::new(self.ratio, self.evaporation, self.seed);
        }
        while self.ticks < ticks {
            self.tick();
        }
    }

    /// An ant marks the end of a bridge as it enters it and as it leaves it.
    fn enter(&mut self, end: usize) -> usize {
        let bridge = usize::from(self.random.random::<f32>() >= self.chance(end));
        self.pheromone[end][bridge] += 1.0;
        bridge
    }

    fn tick(&mut self) {
        self.ticks += 1;
        let released = (self.ticks * 4 / TICKS_A_SECOND) as usize + 1;
        if self.ants.len() < ANTS.min(released) {
            let bridge = self.enter(0);
            self.ants.push(Ant { bridge, along: 0.0 });
        }
        for index in 0..self.ants.len() {
            let Ant { mut bridge, along } = self.ants[index];
            let next = along + TICK / CROSSING / [1.0, self.ratio][bridge];
            if next as usize != along as usize {
                let end = next as usize % 2;
                self.pheromone[end][bridge] += 1.0;
                bridge = self.enter(end);
            }
            self.ants[index] = Ant {
                bridge,
                along: next % 2.0,
            };
        }
        for amount in self.pheromone.iter_mut().flatten() {
            *amount *= (1.0 - self.evaporation).powf(TICK);
        }
        if self.ticks.is_multiple_of(TICKS_A_SECOND) {
            self.history.push(self.chance(0).into());
        }
    }
}
