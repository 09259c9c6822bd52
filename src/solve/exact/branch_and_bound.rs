//! Depth-first branch and bound, over either kind of bound.

use super::proof::{prove_each, verdict};
use super::{branch::Branch, little::Little, one_tree::OneTree};
use crate::solve::{Family, Method, Stats, Step, cities::Cities, run::Run, tour, tours::Found};
use crate::words::{Blank::Length, label, msg};

pub const METHOD: Method = Method {
    name: "branch-and-bound",
    title: label!("method-branch-and-bound"),
    summary: label!("method-branch-and-bound-summary"),
    family: Family::Exact,
    params: &[],
    most_stops: 150,
    run: |problem, run| {
        prove_each(problem, run, |cities, run| {
            if cities.symmetric {
                search::<OneTree>(cities, run)
            } else {
                search::<Little>(cities, run)
            }
        })
    },
};

fn search<B: Branch>(cities: &Cities, run: &Run) -> Found {
    let mut best = tour::quick(cities, 20 * cities.len(), run);
    // With whole numbers, a tour must be shorter by at least one.
    let margin = if cities
        .tabulate(f64::fract)
        .iter()
        .all(|&fraction| fraction == 0.0)
    {
        0.999
    } else {
        1e3 * cities.epsilon
    };
    let mut length = cities.length(&best);
    let mut open = vec![B::root(cities, length - margin)];
    let mut explored = 0;
    let lowest = |open: &[B]| open.iter().map(B::bound).reduce(f64::min);
    while run.going_after(explored)
        && let Some(branch) = open.pop()
    {
        explored += 1;
        let bound = branch.bound();
        let caption = if bound > length - margin {
            msg!(
                "step-branch-cut",
                branch = explored,
                bound = Length(bound),
                best = Length(length)
            )
        } else if let Some(order) = branch.tour() {
            length = cities.length(&order);
            best = order;
            msg!("step-branch-tour", branch = explored, bound = Length(bound))
        } else {
            let mut children = branch.split(cities, length - margin);
            children.sort_by(|a, b| b.bound().total_cmp(&a.bound()));
            open.extend(
                children
                    .into_iter()
                    .filter(|child| child.bound().is_finite()),
            );
            msg!(
                "step-branch-split",
                branch = explored,
                bound = Length(bound),
                best = Length(length)
            )
        };
        run.offer_tour(|| best.clone());
        run.show(|| {
            let stats = Stats {
                iteration: Some(explored),
                bound: Some(lowest(&open).unwrap_or(length).min(length)),
                ..Stats::default()
            };
            branch.draw(Step::saying(caption).stats(stats))
        });
    }
    open.retain(|branch| branch.bound() <= length - margin);
    verdict(cities, best, lowest(&open))
}
