//! Enumerates Hamiltonian circuits by growing a path from the depot (Roberts and Flores, 1966).
//!
//! Selby's (1970) multi-path method also draws the consequences of each step: a city left with one way in or out
//! must use it, which grows other paths beside the main one and exposes dead ends early. A complete graph has no
//! dead ends of its own, so arcs that could only lead to a longer tour than the best are struck out too.

use super::proof::{prove_each, simple_bound, verdict};
use crate::solve::{
    Family, Method, Param, Role, Step, cities::Cities, run::Run, tour, tours::Found,
};
use crate::words::{Blank::Node, label, msg};

const ENUMERATION: Param = Param::choice(
    "enumeration",
    &["selby", "roberts-flores"],
    label!("parameter-multipath-enumeration"),
);
const MOST_CITIES: usize = 32;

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
    /// For each city that has no successor yet, its possible ones, as bits.
    ways: [u32; MOST_CITIES],
    next: [Option<u8>; MOST_CITIES],
    /// For the first and last city of each path, the other.
    other_end: [u8; MOST_CITIES],
    /// The cities that have no predecessor yet.
    unentered: u32,
    length: f64,
}

fn bits(set: u32) -> impl Iterator<Item = usize> + Clone {
    (0..MOST_CITIES).filter(move |city| set >> city & 1 == 1)
}

impl Paths {
    fn link(&mut self, cities: &Cities, from: usize, to: usize) {
        let (first, last) = (self.other_end[from], self.other_end[to]);
        (self.next[from], self.ways[from]) = (Some(to as u8), 0);
        (
            self.other_end[first as usize],
            self.other_end[last as usize],
        ) = (last, first);
        self.unentered &= !(1 << to);
        self.length += cities.cost(from, to);
        self.ways.iter_mut().for_each(|ways| *ways &= !(1 << to));
        if self.unentered.count_ones() > 1 {
            self.ways[last as usize] &= !(1 << first);
        } else if self.unentered != 0 && cities.has_road(last as usize, first as usize) {
            self.ways[last as usize] = 1 << first;
        }
    }

    /// Strikes out hopeless arcs and takes forced ones until nothing changes. Returns false at a dead end.
    fn settle(&mut self, cities: &Cities, to_beat: f64) -> bool {
        loop {
            let loose: Vec<_> = (0..cities.len())
                .filter(|&city| self.next[city].is_none())
                .collect();
            let (mut out, mut into) = ([0.0; MOST_CITIES], [f64::INFINITY; MOST_CITIES]);
            for &from in &loose {
                out[from] = bits(self.ways[from])
                    .map(|to| cities.cost(from, to))
                    .fold(f64::INFINITY, f64::min);
                bits(self.ways[from])
                    .for_each(|to| into[to] = into[to].min(cities.cost(from, to) - out[from]));
            }
            let spare = to_beat
                - self.length
                - out.iter().sum::<f64>()
                - bits(self.unentered).map(|to| into[to]).sum::<f64>();
            if spare <= 0.0 {
                return false;
            }
            let (mut once, mut twice) = (0, 0);
            for &from in &loose {
                self.ways[from] = bits(self.ways[from])
                    .filter(|&to| cities.cost(from, to) - out[from] - into[to] < spare)
                    .fold(0, |set, to| set | 1 << to);
                (once, twice) = (once | self.ways[from], twice | once & self.ways[from]);
            }
            let forced = |from: usize| {
                if self.ways[from].count_ones() == 1 {
                    self.ways[from]
                } else {
                    self.ways[from] & !twice
                }
            };
            let Some((from, to)) = loose
                .iter()
                .find_map(|&from| Some((from, bits(forced(from)).next()?)))
            else {
                return true;
            };
            self.link(cities, from, to);
        }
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
    let (size, selby) = (cities.len(), run.choice(&ENUMERATION) == "selby");
    let ways = std::array::from_fn(|from| {
        (0..size)
            .filter(|&to| from < size && to != from && cities.has_road(from, to))
            .fold(0, |set, to| set | 1 << to)
    });
    let root = Paths {
        ways,
        next: [None; MOST_CITIES],
        other_end: std::array::from_fn(|city| city as u8),
        unentered: u32::MAX >> (32 - size),
        length: 0.0,
    };
    let (mut best, mut open, mut tried) = (tour::quick(cities, 0, run), vec![root], 0);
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
        } else if paths.unentered == 0 {
            (best, to_beat) = (path.clone(), paths.length - cities.epsilon);
            Event::Closed
        } else {
            let mut onward: Vec<_> = bits(paths.ways[end]).collect();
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
