//! Enumerates Hamiltonian circuits by growing a path from the depot (Roberts and Flores, 1966).
//!
//! Selby's (1970) multi-path method also draws the consequences of each step: a city left with one way in or out
//! must use it, which grows other paths beside the main one and exposes dead ends early. A complete graph has no
//! dead ends of its own, so arcs that could only lead to a longer tour than the best are struck out too.

use super::city_set::CitySet;
use super::proof::{prove_each, simple_bound, verdict};
use crate::solve::{
    Family, Method, Param, Role, Step, cities::Cities, run::Run, tour, tours::Found,
};
use crate::words::{
    Blank::{Length, Node},
    label, msg,
};

const ENUMERATION: Param = Param::choice(
    "enumeration",
    &["selby", "roberts-flores"],
    label!("parameter-multipath-enumeration"),
);
const MOST_CITIES: usize = CitySet::CAPACITY;

pub const METHOD: Method = Method {
    name: "multipath",
    title: label!("method-multipath"),
    summary: label!("method-multipath-summary"),
    family: Family::Exact,
    params: &[ENUMERATION],
    most_stops: MOST_CITIES - 1,
    run: |problem, run| prove_each(problem, run, search),
};

/// A set of paths, and the arcs that may still join them.
#[derive(Clone, Copy)]
struct Paths {
    /// For each city that has no successor yet, its possible ones.
    ways: [CitySet; MOST_CITIES],
    next: [Option<u8>; MOST_CITIES],
    /// For the first and last city of each path, the other.
    other_end: [u8; MOST_CITIES],
    /// The cities that have no predecessor yet.
    unentered: CitySet,
    length: f64,
}

impl Paths {
    fn link(&mut self, cities: &Cities, from: usize, to: usize) {
        let first = usize::from(self.other_end[from]);
        let last = usize::from(self.other_end[to]);
        self.next[from] = Some(to as u8);
        self.ways[from] = CitySet::default();
        self.other_end[first] = last as u8;
        self.other_end[last] = first as u8;
        self.unentered.remove(to);
        self.length += cities.cost(from, to);
        for ways in &mut self.ways {
            ways.remove(to);
        }
        if self.unentered.len() > 1 {
            self.ways[last].remove(first);
        } else if !self.unentered.is_empty() && cities.has_road(last, first) {
            self.ways[last] = CitySet::from_iter([first]);
        }
    }

    /// Strikes out hopeless arcs and takes forced ones until nothing changes. Returns false at a dead end.
    fn settle(&mut self, cities: &Cities, to_beat: f64) -> bool {
        loop {
            let loose: Vec<_> = (0..cities.len())
                .filter(|&city| self.next[city].is_none())
                .collect();
            if !self.strike_out(cities, &loose, to_beat) {
                return false;
            }
            match self.forced_arc(&loose) {
                Some((from, to)) => self.link(cities, from, to),
                None => return true,
            }
        }
    }

    /// Drops the arcs out of the `loose` cities that cannot be in a shorter tour. Returns false if there is none.
    fn strike_out(&mut self, cities: &Cities, loose: &[usize], to_beat: f64) -> bool {
        // The least that must be paid to leave each city, and on top of that to enter it.
        let mut out = [0.0; MOST_CITIES];
        let mut into = [f64::INFINITY; MOST_CITIES];
        for &from in loose {
            let costs = self.ways[from].iter().map(|to| cities.cost(from, to));
            out[from] = costs.fold(f64::INFINITY, f64::min);
            for to in self.ways[from].iter() {
                into[to] = into[to].min(cities.cost(from, to) - out[from]);
            }
        }
        let leaving: f64 = out.iter().sum();
        let entering: f64 = self.unentered.iter().map(|to| into[to]).sum();
        let spare = to_beat - self.length - leaving - entering;
        if spare <= 0.0 {
            return false;
        }
        for &from in loose {
            let is_affordable = |&to: &usize| cities.cost(from, to) - out[from] - into[to] < spare;
            self.ways[from] = self.ways[from].iter().filter(is_affordable).collect();
        }
        true
    }

    /// An arc that is the only way out of its start, or the only way into its end.
    fn forced_arc(&self, loose: &[usize]) -> Option<(usize, usize)> {
        let mut reached = CitySet::default();
        let mut reached_twice = CitySet::default();
        for &from in loose {
            reached_twice = reached_twice.union(reached.intersection(self.ways[from]));
            reached = reached.union(self.ways[from]);
        }
        loose.iter().find_map(|&from| {
            let ways = self.ways[from];
            let forced = if ways.len() == 1 {
                ways
            } else {
                ways.difference(reached_twice)
            };
            Some((from, forced.iter().next()?))
        })
    }

    fn main_path(&self, size: usize) -> Vec<usize> {
        std::iter::successors(Some(0), |&city| self.next[city].map(usize::from))
            .take(size)
            .collect()
    }
}

/// What became of a set of paths.
enum Event {
    DeadEnd,
    Closed,
    Extended,
}

fn search(cities: &Cities, run: &Run) -> Found {
    let size = cities.len();
    let selby = run.choice(&ENUMERATION) == "selby";
    let ways = std::array::from_fn(|from| {
        (0..size)
            .filter(|&to| from < size && to != from && cities.has_road(from, to))
            .collect()
    });
    let root = Paths {
        ways,
        next: [None; MOST_CITIES],
        other_end: std::array::from_fn(|city| city as u8),
        unentered: (0..size).collect(),
        length: 0.0,
    };
    let mut best = tour::quick(cities, 0, run);
    let mut open = vec![root];
    let mut tried = 0;
    let mut to_beat = cities.length(&best) - cities.epsilon;
    while run.going_after(tried)
        && let Some(mut paths) = open.pop()
    {
        tried += 1;
        let alive = if selby {
            paths.settle(cities, to_beat)
        } else {
            paths.length < to_beat
        };
        let path = paths.main_path(size);
        let end = path[path.len() - 1];
        let event = if !alive {
            Event::DeadEnd
        } else if paths.unentered.is_empty() {
            best.clone_from(&path);
            to_beat = paths.length - cities.epsilon;
            Event::Closed
        } else {
            let mut onward: Vec<_> = paths.ways[end].iter().collect();
            onward.sort_by(|&a, &b| cities.cost(end, b).total_cmp(&cities.cost(end, a)));
            for to in onward {
                let mut longer = paths;
                longer.link(cities, end, to);
                open.push(longer);
            }
            Event::Extended
        };
        run.offer_tour(|| best.clone());
        run.show(|| {
            let forced = (0..size)
                .filter(|city| !path.contains(city))
                .filter_map(|from| Some((from, usize::from(paths.next[from]?))));
            let last = path.windows(2).last().map(|pair| (pair[0], pair[1]));
            let stop = Node(end);
            let caption = match event {
                Event::DeadEnd => msg!("step-path-dead", stop = stop),
                Event::Closed => msg!("step-path-closed", stop = stop),
                Event::Extended => msg!("step-path-onward", stop = stop),
            };
            Step::saying(caption)
                .sum(msg!(
                    "sum-partial",
                    length = Length(paths.length),
                    best = Length(cities.length(&best))
                ))
                .path(&path)
                .marking(Role::First, forced)
                .marking(if alive { Role::Added } else { Role::Removed }, last)
                .legend(label!("mark-forced"), None)
        });
    }
    verdict(
        cities,
        best,
        (!open.is_empty()).then(|| simple_bound(cities)),
    )
}
