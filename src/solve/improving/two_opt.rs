//! 2-opt (Croes, 1958): reverse a segment of the tour.

use super::descent::{Circuit, Move};
use crate::problem::Nearest;
use crate::solve::{Family, Method};
use crate::words::label;

pub const METHOD: Method = Method {
    name: "2opt",
    title: label!("method-2opt"),
    summary: label!("method-2opt-summary"),
    family: Family::Improving,
    params: &[],
    most_stops: Method::ANY_SIZE,
    run: |problem, run| super::improve(problem, run, moves),
};

pub fn moves(tour: &Circuit, nearest: &Nearest, city: usize, propose: &mut dyn FnMut(Move)) {
    for after in [true, false] {
        // A shorter tour needs a new edge shorter than the old one beside it. The neighbour list holds all such
        // cities unless the old edge is very long.
        let listed = nearest.of(city);
        let old = tour.cities.cost(city, tour.beside(city, after));
        let outreaches_list = listed
            .last()
            .is_some_and(|&last| tour.cities.cost(city, last as usize) < old);
        let searched = if outreaches_list { tour.order.len() } else { 0 };
        let beyond = (0..searched).filter(|&other| tour.cities.cost(city, other) < old);
        for other in listed.iter().map(|&other| other as usize).chain(beyond) {
            let (a, b) = (tour.cut(city, after), tour.cut(other, after));
            propose(Move {
                cuts: [a.min(b), a.max(b), a.max(b)],
                reverse_b: true,
                reverse_c: false,
                swap: false,
            });
        }
    }
}
