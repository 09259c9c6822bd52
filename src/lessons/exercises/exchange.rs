//! Finding two edges whose exchange shortens a tour. An edge is named by the position that it leaves.

use super::Verdict;
use crate::problem::Problem;
use crate::words::{
    Blank::{Length, Node},
    msg,
};

pub fn ends(tour: &[usize], edge: usize) -> (usize, usize) {
    (tour[edge], tour[(edge + 1) % tour.len()])
}

/// The only edges that make one tour again after these are cut.
pub fn joined(tour: &[usize], [first, second]: [usize; 2]) -> [(usize, usize); 2] {
    let (a, b) = ends(tour, first);
    let (c, d) = ends(tour, second);
    [(a, c), (b, d)]
}

/// The lengths of the two edges cut, then of the two joined.
fn lengths(problem: &Problem, tour: &[usize], cut: [usize; 2]) -> [f64; 4] {
    let [third, fourth] = joined(tour, cut);
    [ends(tour, cut[0]), ends(tour, cut[1]), third, fourth].map(|(a, b)| problem.distance(a, b))
}

/// Zero unless it is more than rounding error.
fn gain(problem: &Problem, tour: &[usize], cut: [usize; 2]) -> f64 {
    let [first, second, third, fourth] = lengths(problem, tour, cut);
    let gain = first + second - third - fourth;
    if gain.abs() <= 1e-9 * (first + second) {
        0.0
    } else {
        gain
    }
}

/// The exchange that gains most, if any gains.
pub fn best(problem: &Problem, tour: &[usize]) -> Option<[usize; 2]> {
    let pairs = (0..tour.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
    let gain = |cut: &[usize; 2]| gain(problem, tour, *cut);
    pairs
        .filter(|cut| gain(cut) > 0.0)
        .max_by(|a, b| gain(a).total_cmp(&gain(b)))
}

pub fn apply(tour: &mut [usize], [first, second]: [usize; 2]) {
    tour[first.min(second) + 1..=first.max(second)].reverse();
}

pub fn mark(problem: &Problem, tour: &[usize], cut: [usize; 2]) -> Verdict {
    let (a, b) = ends(tour, cut[0]);
    let (c, d) = ends(tour, cut[1]);
    if b == c || d == a {
        return Verdict::wrong(msg!(
            "exchange-adjacent",
            stop = Node(if b == c { b } else { a })
        ));
    }
    let own = gain(problem, tour, cut);
    let most = best(problem, tour).map_or(0.0, |best| gain(problem, tour, best));
    let mut verdict = if own <= 0.0 {
        Verdict::wrong(msg!("exchange-longer", loss = Length(own.abs())))
    } else if own >= most * (1.0 - 1e-9) {
        Verdict::right(msg!("exchange-best", gain = Length(own)))
    } else {
        Verdict::right(msg!(
            "exchange-shorter",
            gain = Length(own),
            most = Length(most)
        ))
    };
    let [first, second, third, fourth] = lengths(problem, tour, cut).map(Length);
    let [a, b, c, d] = [a, b, c, d].map(Node);
    verdict.reasons.push(msg!(
        "exchange-sum",
        a = a,
        b = b,
        c = c,
        d = d,
        first = first,
        second = second,
        third = third,
        fourth = fourth
    ));
    verdict
}
