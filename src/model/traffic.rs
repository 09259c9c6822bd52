//! How much slower than on free streets the driving goes.

use super::Round;

/// Factors on the driving times of motor vehicles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Traffic {
    pub usual: f64,
    /// For each round, if it is not the usual one.
    pub rounds: [Option<f64>; Round::ALL.len()],
}

impl Traffic {
    pub const FACTORS: std::ops::RangeInclusive<f64> = 0.1..=10.0;

    pub fn always(factor: f64) -> Self {
        Self {
            usual: factor,
            rounds: Default::default(),
        }
    }

    pub fn factor(&self, round: Option<Round>) -> f64 {
        round
            .and_then(|round| self.rounds[round as usize])
            .unwrap_or(self.usual)
    }

    pub fn set(&mut self, round: Option<Round>, factor: f64) {
        match round {
            Some(round) => self.rounds[round as usize] = Some(factor),
            None => self.usual = factor,
        }
    }

    pub fn is_valid(&self) -> bool {
        let mut factors = self.rounds.iter().flatten().chain([&self.usual]);
        factors.all(|factor| Self::FACTORS.contains(factor))
    }
}

impl Default for Traffic {
    fn default() -> Self {
        Self::always(1.0)
    }
}

/// Where a van must arrive with the client on its kerb side, and leave the way it was heading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KerbSide {
    #[default]
    Nowhere,
    MainRoads,
    Everywhere,
}
