//! Tours that grow by one city at a time (Rosenkrantz, Stearns and Lewis, 1977).

use crate::solve::{
    Family, Method, Role, Step,
    cities::{Cities, least},
    run::Run,
    tours::tour_each,
    working::{Table, edge, shortlist},
};
use crate::words::{
    Blank::{Length, Node},
    Message, Value, label, msg,
};

pub const NEAREST_INSERTION: Method = Method {
    name: "nearest-insertion",
    title: label!("method-nearest-insertion"),
    summary: label!("method-nearest-insertion-summary"),
    family: Family::Building,
    params: &[],
    most_stops: 20_000,
    run: |problem, run| {
        tour_each(problem, run, |cities, run| {
            grow(cities, run, Rule::NearestInsertion)
        })
    },
};

pub const NEAREST_ADDITION: Method = Method {
    name: "nearest-addition",
    title: label!("method-nearest-addition"),
    summary: label!("method-nearest-addition-summary"),
    run: |problem, run| {
        tour_each(problem, run, |cities, run| {
            grow(cities, run, Rule::NearestAddition)
        })
    },
    ..NEAREST_INSERTION
};

pub const FARTHEST_INSERTION: Method = Method {
    name: "farthest-insertion",
    title: label!("method-farthest-insertion"),
    summary: label!("method-farthest-insertion-summary"),
    run: |problem, run| {
        tour_each(problem, run, |cities, run| {
            grow(cities, run, Rule::FarthestInsertion)
        })
    },
    ..NEAREST_INSERTION
};

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    NearestInsertion,
    NearestAddition,
    FarthestInsertion,
}

/// A city that a growing tour or tree does not have yet.
pub(super) struct Outsider {
    pub city: usize,
    /// The nearest city that is inside, and how far that is.
    pub anchor: usize,
    pub gap: f64,
}

impl Outsider {
    pub fn new(cities: &Cities, city: usize, anchor: usize) -> Self {
        let gap = cities.apart(anchor, city);
        Self { city, anchor, gap }
    }

    /// Takes note of a city that has just come inside.
    pub fn meet(&mut self, cities: &Cities, newcomer: usize) {
        let gap = cities.apart(newcomer, self.city);
        if gap < self.gap {
            self.anchor = newcomer;
            self.gap = gap;
        }
    }
}

fn grow(cities: &Cities, run: &Run, rule: Rule) -> Vec<usize> {
    let sign = if rule == Rule::FarthestInsertion {
        -1.0
    } else {
        1.0
    };
    let mut tour = vec![0];
    let mut outside: Vec<_> = (1..cities.len())
        .map(|city| Outsider::new(cities, city, 0))
        .collect();
    while let Some(at) = least(0..outside.len(), |&at| sign * outside[at].gap)
        && run.going()
    {
        let newcomer = outside.swap_remove(at);
        let Outsider { city, anchor, .. } = newcomer;
        let edge = |at: usize| (tour[at], tour[(at + 1) % tour.len()]);
        let allowed = (0..tour.len()).filter(|&at| {
            rule != Rule::NearestAddition || edge(at).0 == anchor || edge(at).1 == anchor
        });
        let after = least(allowed, |&at| cities.detour(edge(at).0, city, edge(at).1)).unwrap_or(0);
        let (a, b) = edge(after);
        tour.insert(after + 1, city);
        run.show(|| {
            let [stop, before, after] = [city, a, b].map(Node);
            let detour = Length(cities.detour(a, city, b));
            let caption = if rule == Rule::FarthestInsertion {
                msg!(
                    "step-insert-farthest",
                    stop = stop,
                    before = before,
                    after = after,
                    detour = detour
                )
            } else {
                msg!(
                    "step-insert-nearest",
                    stop = stop,
                    before = before,
                    after = after,
                    detour = detour
                )
            };
            let mut table = Table::new([
                label!("column-stop"),
                label!("column-nearest-inside"),
                label!("column-distance"),
            ]);
            let rivals = shortlist([&newcomer].into_iter().chain(&outside), |other| {
                sign * other.gap
            });
            for other in rivals {
                let cells = [Node(other.city), Node(other.anchor), Length(other.gap)];
                table.add(other.city == city, cells.map(Value::from));
            }
            insertion_step(cities, caption, &tour, [a, city, b]).table(table)
        });
        for other in &mut outside {
            other.meet(cities, city);
        }
    }
    tour.extend(outside.iter().map(|other| other.city));
    tour
}

pub(super) fn insertion_step(
    cities: &Cities,
    caption: Message,
    tour: &[usize],
    [a, city, b]: [usize; 3],
) -> Step {
    let sum = msg!(
        "sum-detour",
        first = edge(a, city),
        second = edge(city, b),
        old = edge(a, b),
        first_length = Length(cities.cost(a, city)),
        second_length = Length(cities.cost(city, b)),
        old_length = Length(cities.cost(a, b)),
        detour = Length(cities.detour(a, city, b))
    );
    Step::saying(caption)
        .sum(sum)
        .tour(tour)
        .marking(Role::Removed, [(a, b)])
        .marking(Role::Added, [(a, city), (city, b)])
}
