//! The pheromone on each arc, and the rules that change it.

use crate::solve::{Change, Deposit, Task, Trails, Update};

/// Pheromone never quite vanishes, so that an ant always has a way to go.
const FLOOR: f64 = 1e-12;

/// The update is written down for so many trails.
const MOST_FOLLOWED: usize = 120;

#[derive(Clone)]
pub struct Pheromone {
    size: usize,
    tau: Vec<f64>,
    initial: f64,
    /// An arc and its reverse are one trail.
    symmetric: bool,
    update: Update,
}

impl Pheromone {
    pub fn new(size: usize, initial: f64, symmetric: bool) -> Self {
        Self {
            size,
            tau: vec![initial; size * size],
            initial,
            symmetric,
            update: Update::default(),
        }
    }

    #[inline]
    pub fn on(&self, from: usize, to: usize) -> f64 {
        self.tau[from * self.size + to]
    }

    #[inline]
    fn set(&mut self, (from, to): (usize, usize), tau: f64) {
        self.tau[from * self.size + to] = tau;
        if self.symmetric {
            self.tau[to * self.size + from] = tau;
        }
    }

    pub fn reset(&mut self) {
        self.tau.fill(self.initial);
        self.update = Update::default();
    }

    /// tau <- (1 - rho) tau, everywhere. What becomes of the `followed` arcs is written down.
    pub fn evaporate(&mut self, rho: f64, followed: impl Iterator<Item = (usize, usize)>) {
        let change = |(from, to)| Change {
            from,
            to,
            before: self.on(from, to),
            deposits: Vec::new(),
            after: 0.0,
        };
        self.update = Update {
            rho,
            is_selective: false,
            changes: followed.take(MOST_FOLLOWED).map(change).collect(),
        };
        for tau in &mut self.tau {
            *tau = (*tau * (1.0 - rho)).max(FLOOR);
        }
    }

    /// tau <- tau + weight / L
    pub fn deposit(&mut self, arcs: impl Iterator<Item = (usize, usize)>, deposit: Deposit) {
        if deposit.weight == 0.0 {
            return;
        }
        for arc in arcs {
            self.set(arc, self.on(arc.0, arc.1) + deposit.weight / deposit.length);
            for change in &mut self.update.changes {
                if (change.from, change.to) == arc
                    || (self.symmetric && (change.to, change.from) == arc)
                {
                    change.deposits.push(deposit);
                }
            }
        }
    }

    /// tau <- (1 - rho) tau + rho tau0: an ant wears down the trail that it walks, so the next tries another.
    #[inline]
    pub fn wear(&mut self, arc: (usize, usize), rho: f64) {
        self.set(
            arc,
            (1.0 - rho) * self.on(arc.0, arc.1) + rho * self.initial,
        );
    }

    /// tau <- (1 - rho) tau + rho / L, on the given arcs only.
    pub fn reinforce(&mut self, arcs: impl Iterator<Item = (usize, usize)>, rho: f64, length: f64) {
        let mut changes = Vec::new();
        for (from, to) in arcs {
            let before = self.on(from, to);
            let after = (1.0 - rho) * before + rho / length;
            self.set((from, to), after);
            if changes.len() < MOST_FOLLOWED {
                let deposits = vec![Deposit {
                    weight: rho,
                    length,
                }];
                changes.push(Change {
                    from,
                    to,
                    before,
                    deposits,
                    after,
                });
            }
        }
        self.update = Update {
            rho,
            is_selective: true,
            changes,
        };
    }

    /// The mean entropy of the trails out of a node: 1 while all are equal, near 0 once one way has won.
    pub fn entropy(&self) -> f64 {
        let sampled = (0..self.size).step_by(self.size.div_ceil(64));
        let of_row = |from: usize| {
            let row = || {
                (0..self.size)
                    .filter(move |&to| to != from)
                    .map(move |to| self.on(from, to))
            };
            let total: f64 = row().sum();
            -row()
                .map(|tau| tau / total * (tau / total).ln())
                .sum::<f64>()
                / ((self.size - 1).max(2) as f64).ln()
        };
        sampled.clone().map(of_row).sum::<f64>() / sampled.len() as f64
    }

    /// The trails between the first `nodes` indices. Each later index is a copy of the node that `original` gives,
    /// which shows the strongest trail of its copies.
    pub fn trails(&self, task: Task, nodes: usize, original: impl Fn(usize) -> usize) -> Trails {
        let shown: Vec<_> = (0..self.size)
            .map(|index| {
                if index < nodes {
                    index
                } else {
                    original(index - nodes)
                }
            })
            .collect();
        let mut pheromone = vec![0.0f32; nodes * nodes];
        for (row, &from) in self.tau.chunks(self.size).zip(&shown) {
            for (&tau, &to) in row.iter().zip(&shown) {
                pheromone[from * nodes + to] = pheromone[from * nodes + to].max(tau as f32);
            }
        }
        let mut update = self.update.clone();
        for change in &mut update.changes {
            if !update.is_selective {
                change.after = self.on(change.from, change.to);
            }
            change.from = shown[change.from];
            change.to = shown[change.to];
        }
        Trails {
            task,
            initial: self.initial,
            update,
            nodes: (0..nodes).collect(),
            pheromone,
            ..Trails::default()
        }
    }
}

/// A length as a share of the nearest neighbour's, kept within bounds where either is zero.
pub fn relative(length: f64, yardstick: f64) -> f64 {
    if yardstick > 0.0 {
        (length / yardstick).clamp(1e-6, 1e6)
    } else {
        1.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ant_system_evaporates_everywhere_then_deposits() {
        let mut trails = Pheromone::new(3, 1.0, true);
        trails.evaporate(0.5, [(1, 0)].into_iter());
        let deposit = Deposit {
            weight: 1.0,
            length: 4.0,
        };
        trails.deposit([(0, 1)].into_iter(), deposit);
        let change = &trails.trails(Task::Only, 3, |copy| copy).update.changes[0];
        assert_eq!((change.before, change.after), (1.0, 0.75));
        assert_eq!(change.deposits, [deposit]);
        assert_eq!(
            [trails.on(0, 1), trails.on(1, 0), trails.on(0, 2)],
            [0.75, 0.75, 0.5]
        );
    }

    #[test]
    fn colony_system_touches_only_the_arcs_walked() {
        let mut trails = Pheromone::new(3, 0.25, false);
        trails.reinforce([(0, 1)].into_iter(), 0.5, 0.5);
        assert_eq!(
            [trails.on(0, 1), trails.on(1, 0), trails.on(1, 2)],
            [1.125, 0.25, 0.25]
        );
        trails.wear((0, 1), 0.5);
        assert_eq!(trails.on(0, 1), 0.6875);
    }

    #[test]
    fn entropy_falls_as_one_way_wins() {
        let mut trails = Pheromone::new(5, 1.0, false);
        assert!((trails.entropy() - 1.0).abs() < 1e-12);
        trails.deposit(
            (0..5).map(|from| (from, (from + 1) % 5)),
            Deposit {
                weight: 1e6,
                length: 1.0,
            },
        );
        assert!(trails.entropy() < 0.01);
    }
}
