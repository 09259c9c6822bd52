//! 3-opt (Lin, 1965): cut three edges, and try all seven other ways of joining the pieces.

use super::descent::{Circuit, Move};
use crate::problem::Nearest;
use crate::solve::{Family, Method};
use crate::words::label;

pub const METHOD: Method = Method {
    name: "3opt",
    title: label!("method-3opt"),
    summary: label!("method-3opt-summary"),
    family: Family::Improving,
    params: &[],
    most_stops: Method::ANY_SIZE,
    run: |problem, run| super::improve(problem, run, moves),
};

/// The second cut is beside a neighbour of `city`, and the third beside a neighbour of the end that this sets free.
fn moves(tour: &Circuit, nearest: &Nearest, city: usize, propose: &mut dyn FnMut(Move)) {
    super::two_opt::moves(tour, nearest, city, propose);
    let cost = |a, b| tour.cities.cost(a, b);
    // Lin and Kernighan's rule: each new edge must cost less than has been gained so far. One-way costs can also
    // gain by turning a piece round, so there the nearest few are tried regardless.
    let always = if tour.cities.symmetric { 0 } else { 6 };
    let sides = |city: usize, gain: f64| {
        let near = nearest
            .of(city)
            .iter()
            .enumerate()
            .take_while(move |&(rank, &other)| rank < always || cost(city, other as usize) < gain);
        near.flat_map(|(_, &other)| [(other as usize, true), (other as usize, false)])
    };
    for (first, gain) in
        [true, false].map(|after| (tour.cut(city, after), cost(city, tour.beside(city, after))))
    {
        for (other, after) in sides(city, gain) {
            let freed = tour.beside(other, after);
            for third in sides(freed, gain - cost(city, other) + cost(other, freed))
                .map(|(city, after)| tour.cut(city, after))
            {
                let mut cuts = [first, tour.cut(other, after), third];
                cuts.sort_unstable();
                if cuts[0] < cuts[1] && cuts[1] < cuts[2] {
                    for way in Move::reconnections(cuts) {
                        propose(way);
                    }
                }
            }
        }
    }
}

impl Move {
    /// The seven other ways of joining the pieces.
    fn reconnections(cuts: [usize; 3]) -> impl Iterator<Item = Self> {
        const BOTH: [bool; 2] = [false, true];
        let ways = BOTH.into_iter().flat_map(move |swap| {
            BOTH.into_iter().flat_map(move |reverse_c| {
                BOTH.map(|reverse_b| Self {
                    cuts,
                    reverse_b,
                    reverse_c,
                    swap,
                })
            })
        });
        // The first leaves the tour as it is.
        ways.skip(1)
    }
}
