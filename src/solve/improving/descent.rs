//! The loop that 2-opt, Or-opt and 3-opt share, and the move that covers all three.

use crate::problem::Nearest;
use crate::solve::{Role, Step, cities::Cities, run::Run, working::Table};
use crate::words::{
    Blank::{Length, Node},
    List, label, msg,
};
use std::collections::VecDeque;

/// Cuts the tour after three positions, into pieces A, B, C and the rest, and puts B and C back another way.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    /// In rising order. C is empty if the last two are equal.
    pub cuts: [usize; 3],
    pub reverse_b: bool,
    pub reverse_c: bool,
    pub swap: bool,
}

/// Proposes the moves that would give a city a new edge to one of its neighbours.
pub type Neighbourhood = fn(&Circuit, &Nearest, usize, &mut dyn FnMut(Move));

/// A tour that starts at the depot and can price a move in constant time, on asymmetric costs too.
pub struct Circuit<'a> {
    pub cities: &'a Cities<'a>,
    pub order: Vec<usize>,
    pub position: Vec<usize>,
    /// How much dearer the tour up to each position would be if driven backwards.
    reversal: Vec<f64>,
}

type Edges = Vec<(usize, usize)>;

impl<'a> Circuit<'a> {
    fn new(cities: &'a Cities, order: Vec<usize>) -> Self {
        let mut position = vec![0; order.len()];
        let mut reversal = vec![0.0; order.len()];
        for (at, pair) in (1..).zip(order.windows(2)) {
            position[pair[1]] = at;
            if !cities.symmetric {
                reversal[at] = reversal[at - 1] + cities.cost(pair[1], pair[0])
                    - cities.cost(pair[0], pair[1]);
            }
        }
        Self {
            cities,
            order,
            position,
            reversal,
        }
    }

    /// The cut after a city, or the one before it.
    pub fn cut(&self, city: usize, after: bool) -> usize {
        (self.position[city] + self.order.len() - usize::from(!after)) % self.order.len()
    }

    /// The city after another, or the one before it.
    pub fn beside(&self, city: usize, after: bool) -> usize {
        self.at(self.cut(city, after) + usize::from(after))
    }

    fn at(&self, position: usize) -> usize {
        self.order.get(position).copied().unwrap_or(0)
    }

    /// The pieces in their new order, as first position, last position and whether reversed.
    fn pieces(
        Move {
            cuts: [i, j, k],
            reverse_b,
            reverse_c,
            swap,
        }: Move,
    ) -> impl Iterator<Item = (usize, usize, bool)> {
        let b = (i + 1, j, reverse_b);
        let c = (j + 1, k, reverse_c);
        if swap { [c, b] } else { [b, c] }
            .into_iter()
            .filter(|(first, last, _)| first <= last)
    }

    fn change(&self, step: Move) -> f64 {
        let cost = |a, b| self.cities.cost(self.at(a), self.at(b));
        let [i, _, k] = step.cuts;
        let mut change = -cost(k, k + 1);
        let mut from = i;
        for (first, last, reversed) in Self::pieces(step) {
            let (entry, exit) = if reversed {
                (last, first)
            } else {
                (first, last)
            };
            change += cost(from, entry) - cost(first - 1, first)
                + if reversed {
                    self.reversal[last] - self.reversal[first]
                } else {
                    0.0
                };
            from = exit;
        }
        change + cost(from, k + 1)
    }

    fn after(&self, step: Move) -> Vec<usize> {
        let mut order = self.order[..=step.cuts[0]].to_vec();
        for (first, last, reversed) in Self::pieces(step) {
            if reversed {
                order.extend(self.order[first..=last].iter().rev())
            } else {
                order.extend(&self.order[first..=last])
            }
        }
        order.extend(&self.order[step.cuts[2] + 1..]);
        order
    }

    /// The edges at the cuts that `other` does not have.
    fn edges_not_in(&self, other: &Self, ends: &[usize]) -> Edges {
        let edges = ends.iter().map(|&city| (city, self.beside(city, true)));
        edges
            .filter(|&(a, b)| other.beside(a, true) != b && other.beside(a, false) != b)
            .collect()
    }
}

/// Makes the best `allowed` move around each city in turn, until no move shortens the tour.
pub fn descend(
    cities: &Cities,
    nearest: &Nearest,
    mut order: Vec<usize>,
    moves: Neighbourhood,
    allowed: &dyn Fn(&[usize]) -> bool,
    run: &Run,
) -> Vec<usize> {
    let depot = order.iter().position(|&city| city == 0).unwrap_or(0);
    order.rotate_left(depot);
    let mut tour = Circuit::new(cities, order);
    let mut queue = VecDeque::new();
    let mut queued = vec![false; cities.len()];
    let mut gains = Vec::new();
    let mut settled = false;
    while run.going() {
        let Some(city) = queue.pop_front() else {
            // A move can open others far from its own ends, so only a whole quiet pass proves a local optimum.
            if std::mem::replace(&mut settled, true) {
                break;
            }
            queue.extend(0..cities.len());
            queued.fill(true);
            continue;
        };
        queued[city] = false;
        moves(&tour, nearest, city, &mut |step| {
            gains.extend(Some((-tour.change(step), step)).filter(|gain| gain.0 > cities.epsilon))
        });
        gains.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut shorter = gains
            .drain(..)
            .map(|(gain, step)| (gain, step, tour.after(step)));
        let Some((gain, step, order)) = shorter.find(|(.., order)| allowed(order)) else {
            continue;
        };
        debug_assert!(
            (cities.length(&tour.order) - gain - cities.length(&order)).abs()
                <= 1e3 * cities.epsilon
        );
        let before = std::mem::replace(&mut tour, Circuit::new(cities, order));
        let mut ends: Vec<_> = step
            .cuts
            .iter()
            .flat_map(|&cut| [before.at(cut), before.at(cut + 1)])
            .collect();
        ends.sort_unstable();
        ends.dedup();
        run.offer_tour(|| tour.order.clone());
        run.show(|| {
            exchange_step(
                cities,
                &before.edges_not_in(&tour, &ends),
                &tour.edges_not_in(&before, &ends),
                gain,
            )
            .tour(&tour.order)
        });
        queue.extend(
            ends.into_iter()
                .filter(|&city| !std::mem::replace(&mut queued[city], true)),
        );
        settled = false;
    }
    tour.order
}

fn exchange_step(cities: &Cities, removed: &Edges, added: &Edges, gain: f64) -> Step {
    let edge = |&(a, b): &(usize, usize)| msg!("caption-edge", from = Node(a), to = Node(b));
    let list = |edges: &Edges| List::of(edges.iter().map(edge));
    let caption = if removed.is_empty() {
        msg!("step-reverse", gain = Length(gain))
    } else {
        msg!(
            "step-exchange",
            removed = list(removed),
            added = list(added),
            gain = Length(gain)
        )
    };
    let length = |&(a, b): &(usize, usize)| cities.cost(a, b);
    let mut table = Table::new([
        label!("column-cut"),
        label!("column-length"),
        label!("column-joined"),
        label!("column-length"),
    ]);
    for (old, new) in removed.iter().zip(added) {
        table.add(
            false,
            [
                edge(old).into(),
                Length(length(old)).into(),
                edge(new).into(),
                Length(length(new)).into(),
            ],
        );
    }
    let [cut, joined] = [removed, added].map(|edges| edges.iter().map(length).sum::<f64>());
    let sum = if cities.symmetric {
        msg!(
            "sum-gain",
            cut = Length(cut),
            joined = Length(joined),
            gain = Length(gain)
        )
    } else {
        msg!(
            "sum-gain-one-way",
            cut = Length(cut),
            joined = Length(joined),
            turned = Length(gain - cut + joined),
            gain = Length(gain)
        )
    };
    Step::saying(caption)
        .table(table)
        .sum(sum)
        .marking(Role::Removed, removed.clone())
        .marking(Role::Added, added.clone())
}
