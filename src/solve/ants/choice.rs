//! How an ant chooses its next stop.

pub use crate::solve::Rule;
use crate::solve::{Decision, Prospect, Random, cities::least};
use rand::RngExt;

/// So many ways of a decision are kept for whoever watches.
const MOST_PROSPECTS: usize = 30;

struct Way {
    node: usize,
    pheromone: f64,
    nearness: f64,
}

/// The ways open to an ant. Reused from step to step.
#[derive(Default)]
pub struct Crossroads {
    ways: Vec<Way>,
    weights: Vec<f64>,
    /// Collects the choices made, while someone watches.
    pub diary: Option<Vec<Decision>>,
}

#[inline]
fn power(base: f64, exponent: f64) -> f64 {
    match exponent {
        1.0 => base,
        2.0 => base * base,
        _ => base.powf(exponent),
    }
}

/// Draws an index with a chance in proportion to its weight; evenly if the weights say nothing.
pub fn spin(weights: &[f64], random: &mut Random) -> usize {
    let total: f64 = weights.iter().sum();
    if !total.is_normal() {
        return random.random_range(0..weights.len());
    }
    let mut left = random.random::<f64>() * total;
    for (index, weight) in weights.iter().enumerate() {
        left -= weight;
        if left < 0.0 {
            return index;
        }
    }
    weights.len() - 1
}

impl Crossroads {
    pub fn clear(&mut self) {
        self.ways.clear();
        self.weights.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.ways.is_empty()
    }

    #[inline]
    pub fn add(&mut self, rule: Rule, node: usize, pheromone: f64, nearness: f64) {
        self.ways.push(Way {
            node,
            pheromone,
            nearness,
        });
        self.weights
            .push(power(pheromone, rule.alpha) * power(nearness, rule.beta));
    }

    fn strongest(&self) -> usize {
        least(0..self.weights.len(), |&way| -self.weights[way]).unwrap_or(0)
    }

    /// Chooses among the ways that turn out to be `open`.
    pub fn choose(
        &mut self,
        rule: Rule,
        at: usize,
        random: &mut Random,
        mut open: impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let exploited = random.random_bool(rule.q0);
        while !self.is_empty() {
            let way = if exploited {
                self.strongest()
            } else {
                spin(&self.weights, random)
            };
            let chosen = self.ways[way].node;
            if open(chosen) {
                if self.diary.is_some() {
                    let decision = Decision {
                        at,
                        chosen,
                        exploited,
                        prospects: self.prospects(rule, chosen),
                        rule,
                        ways: self.ways.len(),
                        total: self.weights.iter().sum(),
                    };
                    self.diary.get_or_insert_default().push(decision);
                }
                return Some(chosen);
            }
            self.ways.swap_remove(way);
            self.weights.swap_remove(way);
        }
        None
    }

    /// The likeliest ways and the chosen one, with their whole chance of being taken, by either half of the rule.
    fn prospects(&self, rule: Rule, chosen: usize) -> Vec<Prospect> {
        let total: f64 = self.weights.iter().sum();
        let strongest = self.strongest();
        let prospect = |(
            way,
            &Way {
                node,
                pheromone,
                nearness,
            },
        ): (usize, &Way)| {
            let by_lot = if total.is_normal() {
                self.weights[way] / total
            } else {
                1.0 / self.ways.len() as f64
            };
            Prospect {
                node,
                pheromone,
                nearness,
                weight: self.weights[way],
                probability: rule.q0 * f64::from(way == strongest) + (1.0 - rule.q0) * by_lot,
            }
        };
        let mut prospects: Vec<_> = self.ways.iter().enumerate().map(prospect).collect();
        prospects.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        let unlikely = prospects.split_off(prospects.len().min(MOST_PROSPECTS));
        prospects.extend(unlikely.into_iter().filter(|way| way.node == chosen));
        prospects.shrink_to_fit();
        prospects
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;

    /// Weights 1 x 1^2, 3 x 0.5^2 and 4 x 0.25^2: a half, three eighths and an eighth.
    fn worked_example(q0: f64) -> (Crossroads, Rule) {
        let mut crossroads = Crossroads::default();
        let rule = Rule {
            alpha: 1.0,
            beta: 2.0,
            q0,
        };
        for (node, tau, eta) in [(1, 1.0, 1.0), (2, 3.0, 0.5), (3, 4.0, 0.25)] {
            crossroads.add(rule, node, tau, eta);
        }
        (crossroads, rule)
    }

    #[test]
    fn probabilities_match_the_worked_example_and_what_ants_do() {
        for (q0, expected) in [
            (0.0, [0.5, 0.375, 0.125]),
            (0.5, [0.75, 0.1875, 0.0625]),
            (1.0, [1.0, 0.0, 0.0]),
        ] {
            let (mut crossroads, rule) = worked_example(q0);
            let mut random = Random::seed_from_u64(1);
            assert_eq!(
                crossroads
                    .prospects(rule, 1)
                    .iter()
                    .map(|way| way.probability)
                    .collect::<Vec<_>>(),
                expected
            );
            let mut shares = [0.0; 3];
            for _ in 0..20_000 {
                let chosen = crossroads.choose(rule, 0, &mut random, |_| true).unwrap();
                shares[chosen - 1] += 1.0 / 20_000.0;
            }
            assert!(
                shares
                    .iter()
                    .zip(expected)
                    .all(|(share, expected): (&f64, f64)| (share - expected).abs() < 0.015),
                "{shares:?}"
            );
        }
    }
}
