//! Or-opt (Or, 1976): move a chain of up to three stops elsewhere.

use super::descent::{Circuit, Move};
use crate::problem::Nearest;
use crate::solve::{Family, Method};
use crate::words::label;

pub const METHOD: Method = Method {
    name: "or-opt",
    title: label!("method-or-opt"),
    summary: label!("method-or-opt-summary"),
    family: Family::Improving,
    params: &[],
    most_stops: Method::ANY_SIZE,
    run: |problem, run| super::improve(problem, run, moves),
};

pub fn moves(tour: &Circuit, nearest: &Nearest, city: usize, propose: &mut dyn FnMut(Move)) {
    let at = tour.position[city];
    let chains = [(0, 0), (0, 1), (0, 2), (1, 0), (2, 0)]
        .into_iter()
        .filter(|&(back, on)| at > back && at + on < tour.order.len());
    for (before, last) in chains.map(|(back, on)| (at - back - 1, at + on)) {
        for cut in nearest
            .of(city)
            .iter()
            .flat_map(|&other| [true, false].map(|after| tour.cut(other as usize, after)))
        {
            for reversed in [false, true] {
                if cut > last {
                    propose(Move {
                        cuts: [before, last, cut],
                        reverse_b: reversed,
                        reverse_c: false,
                        swap: true,
                    });
                } else if cut < before {
                    propose(Move {
                        cuts: [cut, before, last],
                        reverse_b: false,
                        reverse_c: reversed,
                        swap: true,
                    });
                }
            }
        }
    }
}
