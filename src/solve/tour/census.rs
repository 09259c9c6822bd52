//! The diversity of a population of tours, as the entropy of its edges.

use super::individual::{Change, Edge, Individual};

/// How many members have each edge.
pub struct Census {
    counts: Vec<Vec<(u32, i32)>>,
    /// Each count's share of the entropy.
    entropy: Vec<f64>,
}

impl Census {
    pub fn new(members: &[Individual]) -> Self {
        let share = |count: usize| count as f64 / members.len() as f64;
        let entropy = (0..=members.len() + 1)
            .map(|count| {
                if count == 0 {
                    0.0
                } else {
                    -share(count) * share(count).ln()
                }
            })
            .collect();
        let mut census = Self {
            counts: vec![Vec::new(); members[0].links.len()],
            entropy,
        };
        for member in members {
            let order = &member.order;
            for (&a, &b) in order.iter().zip(order.iter().cycle().skip(1)) {
                census.add((a, b), 1);
            }
        }
        census
    }

    pub fn add(&mut self, (a, b): Edge, change: i32) {
        let counts = &mut self.counts[a.min(b) as usize];
        match counts.iter().position(|&(other, _)| other == a.max(b)) {
            Some(at) if counts[at].1 + change == 0 => {
                counts.swap_remove(at);
            }
            Some(at) => counts[at].1 += change,
            None => counts.push((a.max(b), change)),
        }
    }

    pub fn entropy_loss(&self, change: &Change) -> f64 {
        let loss = |((a, b), sign): (Edge, i32)| {
            let count = self.counts[a.min(b) as usize]
                .iter()
                .find(|&&(other, _)| other == a.max(b))
                .map_or(0, |entry| entry.1);
            self.entropy[count as usize] - self.entropy[(count + sign).max(0) as usize]
        };
        change.edges().map(loss).sum()
    }
}
