//! Tries each of a parameter's values with several seeds.

use super::{Observer, Settings, SolveError, solve};
use crate::{problem::Problem, progress::Progress};
use std::time::Instant;

#[derive(Clone, Debug)]
pub struct Experiment {
    /// The method, its limits, its other parameters, and the first seed.
    pub settings: Settings,
    pub key: String,
    pub values: Vec<String>,
    pub seeds: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub value: String,
    pub seed: u64,
    pub vehicles: usize,
    pub distance: f64,
    pub unserved: usize,
    pub seconds: f64,
}

impl Observer for Progress {
    fn proceed(&self) -> bool {
        !self.is_cancelled()
    }
}

impl Experiment {
    /// Santos and Leal's study of how boldly MACS's ants should explore.
    pub fn q0_study() -> Self {
        let settings = Settings {
            method: "macs".into(),
            seconds: Some(1.0),
            ..Settings::default()
        };
        Self {
            settings,
            key: "q0".into(),
            values: ["0.5", "0.7", "0.9"].map(String::from).into(),
            seeds: 5,
        }
    }

    fn settings_for(&self, value: &str, seed: u64) -> Settings {
        let mut settings = Settings {
            seed,
            began: None,
            ..self.settings.clone()
        };
        settings.values.insert(self.key.clone(), value.into());
        settings
    }

    /// The trials that finished; if cancelled, not all.
    pub fn run(&self, problem: &Problem, progress: &Progress) -> Result<Vec<Trial>, SolveError> {
        for value in &self.values {
            self.settings_for(value, 0).chain()?;
        }
        let mut trials = Vec::new();
        for value in &self.values {
            for offset in 0..self.seeds {
                let seed = self.settings.seed.wrapping_add(offset);
                let began = Instant::now();
                let outcome = solve(problem, &self.settings_for(value, seed), progress)?;
                let report = problem.evaluate(&outcome.plan);
                if progress.is_cancelled() {
                    return Ok(trials);
                }
                let seconds = began.elapsed().as_secs_f64();
                trials.push(Trial {
                    value: value.clone(),
                    seed,
                    vehicles: report.vehicles,
                    distance: report.distance,
                    unserved: report.unserved.len(),
                    seconds,
                });
                progress.set(trials.len() as f64 / (self.values.len() as f64 * self.seeds as f64));
            }
        }
        Ok(trials)
    }
}

/// A header, then a row for each trial.
pub fn as_rows(key: &str, trials: &[Trial]) -> Vec<Vec<String>> {
    let row = |t: &Trial| {
        vec![
            t.value.clone(),
            t.seed.to_string(),
            t.vehicles.to_string(),
            format!("{:.2}", t.distance),
            t.unserved.to_string(),
            format!("{:.3}", t.seconds),
        ]
    };
    let header = [key, "seed", "vehicles", "distance", "unserved", "seconds"];
    let mut rows = vec![header.map(String::from).to_vec()];
    rows.extend(trials.iter().map(row));
    rows
}

/// For each value in turn: the least distance, the three quartiles, and the greatest.
pub fn summarise(trials: &[Trial]) -> Vec<(&str, [f64; 5])> {
    let of_value = |trials: &[Trial]| {
        let mut sorted: Vec<_> = trials.iter().map(|trial| trial.distance).collect();
        sorted.sort_by(f64::total_cmp);
        [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| {
            let at: f64 = share * (sorted.len() - 1) as f64;
            sorted[at as usize] + at.fract() * (sorted[at.ceil() as usize] - sorted[at as usize])
        })
    };
    trials
        .chunk_by(|a, b| a.value == b.value)
        .map(|trials| (&*trials[0].value, of_value(trials)))
        .collect()
}
