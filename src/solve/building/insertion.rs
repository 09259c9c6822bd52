//! Tours that grow by one city at a time (Rosenkrantz, Stearns and Lewis, 1977).

use crate::solve::{
    Family, Method, Role, Step,
    cities::{Cities, least},
    run::Run,
    tours::tour_each,
};

pub const NEAREST_INSERTION: Method = Method {
    name: "nearest-insertion",
    title: "Nearest insertion",
    summary: "Takes the stop nearest to the tour, and inserts it where it adds least.",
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
    title: "Nearest addition",
    summary: "Takes the stop nearest to the tour, and puts it beside the stop that it is nearest to.",
    run: |problem, run| {
        tour_each(problem, run, |cities, run| {
            grow(cities, run, Rule::NearestAddition)
        })
    },
    ..NEAREST_INSERTION
};

pub const FARTHEST_INSERTION: Method = Method {
    name: "farthest-insertion",
    title: "Farthest insertion",
    summary: "Takes the stop farthest from the tour, and inserts it where it adds least.",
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

struct Outsider {
    city: usize,
    /// The nearest city of the tour, and how far that is.
    anchor: usize,
    gap: f64,
}

fn grow(cities: &Cities, run: &Run, rule: Rule) -> Vec<usize> {
    let (sign, which) = if rule == Rule::FarthestInsertion {
        (-1.0, "farthest from")
    } else {
        (1.0, "nearest to")
    };
    let mut tour = vec![0];
    let mut outside: Vec<_> = (1..cities.len())
        .map(|city| Outsider {
            city,
            anchor: 0,
            gap: cities.apart(0, city),
        })
        .collect();
    while let Some(at) =
        least(0..outside.len(), |&at| sign * outside[at].gap).filter(|_| run.going())
    {
        let Outsider { city, anchor, .. } = outside.swap_remove(at);
        let edge = |at: usize| (tour[at], tour[(at + 1) % tour.len()]);
        let allowed = (0..tour.len()).filter(|&at| {
            rule != Rule::NearestAddition || edge(at).0 == anchor || edge(at).1 == anchor
        });
        let after = least(allowed, |&at| cities.detour(edge(at).0, city, edge(at).1)).unwrap_or(0);
        let (a, b) = edge(after);
        tour.insert(after + 1, city);
        run.show(|| {
            insertion_step(
                cities,
                &format!("{{}} is {which} the tour."),
                &tour,
                [a, city, b],
            )
        });
        for other in &mut outside {
            if cities.apart(city, other.city) < other.gap {
                (other.anchor, other.gap) = (city, cities.apart(city, other.city));
            }
        }
    }
    tour.extend(outside.iter().map(|other| other.city));
    tour
}

pub(super) fn insertion_step(
    cities: &Cities,
    why: &str,
    tour: &[usize],
    [a, city, b]: [usize; 3],
) -> Step {
    let sentence = format!(
        "{why} It goes between {{}} and {{}}, which adds {:.1}.",
        cities.detour(a, city, b)
    );
    Step::saying(sentence, &[city, a, b])
        .tour(tour)
        .marking(Role::Removed, [(a, b)])
        .marking(Role::Added, [(a, city), (city, b)])
}
