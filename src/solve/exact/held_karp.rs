//! Dynamic programming over subsets (Held and Karp, 1962; Bellman, 1962).

use super::proof::{prove_each, simple_bound, verdict};
use crate::solve::{
    Family, Method, Step,
    cities::{Cities, least},
    run::Run,
    tour,
    tours::Found,
    working::{Table, shortlist},
};
use crate::words::{
    Blank::{Length, Node},
    Value, label, msg,
};

pub const METHOD: Method = Method {
    name: "held-karp",
    title: label!("method-held-karp"),
    summary: label!("method-held-karp-summary"),
    family: Family::Exact,
    params: &[],
    // The table has 2^n n entries: 350 MB at this size.
    most_stops: 21,
    run: |problem, run| prove_each(problem, run, search),
};

/// For each set of stops, as bits, and each last stop: the shortest path from the depot through the set.
struct Paths<'a> {
    cities: &'a Cities<'a>,
    stops: usize,
    lengths: Vec<f64>,
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

fn without(set: usize, member: usize) -> usize {
    set & !(1 << member)
}

impl Paths<'_> {
    /// The length of the best path through `set` that ends at its stop `last` and goes on to `city`.
    fn via(&self, set: usize, last: usize, city: usize) -> f64 {
        self.lengths[set * self.stops + last] + self.cities.cost(last + 1, city)
    }

    /// The cities of the best path from the depot through `set` that goes on to `city`, which is left out.
    fn path(&self, mut set: usize, mut city: usize) -> Vec<usize> {
        let mut path = Vec::new();
        while let Some(last) = least(members(set), |&last| self.via(set, last, city)) {
            set = without(set, last);
            city = last + 1;
            path.push(city);
        }
        path.push(0);
        path.reverse();
        path
    }
}

fn search(cities: &Cities, run: &Run) -> Found {
    let stops = cities.len() - 1;
    let fallback = tour::quick(cities, 50, run);
    let all = (1 << stops) - 1;
    let mut table = Paths {
        cities,
        stops,
        lengths: vec![0.0; stops << stops],
    };
    for size in 1..=stops as u32 {
        for (done, set) in (1..=all)
            .filter(|set: &usize| set.count_ones() == size)
            .enumerate()
        {
            if done % 1024 == 0 && !run.going() {
                return verdict(cities, fallback, Some(simple_bound(cities)));
            }
            for last in members(set) {
                let rest = without(set, last);
                let through_rest = members(rest)
                    .map(|before| table.via(rest, before, last + 1))
                    .reduce(f64::min);
                table.lengths[set * stops + last] =
                    through_rest.unwrap_or_else(|| cities.cost(0, last + 1));
            }
        }
        run.show(|| {
            let sets = (1..=all).filter(|set: &usize| set.count_ones() == size);
            let count = sets.clone().count();
            let round_trip = |&set: &usize| {
                let ends = members(set).map(|last| table.via(set, last, 0));
                ends.fold(f64::MAX, f64::min)
            };
            let shortest = least(sets, round_trip).unwrap_or(all);
            let mut endings = Table::new([
                label!("column-last-stop"),
                label!("column-path"),
                label!("column-home"),
                label!("column-total"),
            ]);
            let ends = shortlist(members(shortest), |&last| table.via(shortest, last, 0));
            for &last in &ends {
                let home = cities.cost(last + 1, 0);
                let total = table.via(shortest, last, 0);
                let cells = [
                    Node(last + 1),
                    Length(total - home),
                    Length(home),
                    Length(total),
                ];
                endings.add(last == ends[0], cells.map(Value::from));
            }
            Step::saying(msg!("step-subsets", count = count, size = size))
                .table(endings)
                .tour(&table.path(shortest, 0))
        });
    }
    verdict(cities, table.path(all, 0), None)
}
