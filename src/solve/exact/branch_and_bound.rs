//! Depth-first branch and bound, over either kind of bound.

use super::proof::{prove_each, verdict};
use super::{
    branch::Branch,
    little::Little,
    one_tree::OneTree,
    tree::{Place, Tree},
};
use crate::solve::{
    Family, Method, Stats, Step, cities::Cities, run::Run, tour, tours::Found, working::Fate,
};
use crate::words::{Blank::Length, Message, label, msg};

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
    let root = B::root(cities, length - margin);
    let mut tree = Tree::default();
    let mut open = vec![(tree.add(None, root.bound()), root)];
    let mut explored = 0;
    let lowest = |open: &[(Place, B)]| {
        open.iter()
            .map(|(_, branch)| branch.bound())
            .reduce(f64::min)
    };
    while run.going_after(explored)
        && let Some((place, branch)) = open.pop()
    {
        explored += 1;
        let bound = branch.bound();
        let fate = if bound > length - margin {
            Fate::Cut
        } else if let Some(order) = branch.tour() {
            length = cities.length(&order);
            best = order;
            Fate::Tour
        } else {
            let mut children = branch.split(cities, length - margin);
            children.sort_by(|a, b| b.bound().total_cmp(&a.bound()));
            for child in children {
                if child.bound().is_finite() {
                    open.push((tree.add(place, child.bound()), child));
                }
            }
            Fate::Split
        };
        tree.settle(place, fate);
        run.offer_tour(|| best.clone());
        run.show(|| {
            let stats = Stats {
                iteration: Some(explored),
                bound: Some(lowest(&open).unwrap_or(length).min(length)),
                ..Stats::default()
            };
            let mut step = Step::saying(caption(fate, explored, bound, length)).stats(stats);
            step.working.tree = tree.picture(place);
            branch.draw(step)
        });
    }
    open.retain(|(_, branch)| branch.bound() <= length - margin);
    verdict(cities, best, lowest(&open))
}

fn caption(fate: Fate, branch: u64, bound: f64, best: f64) -> Message {
    let [bound, best] = [bound, best].map(Length);
    match fate {
        Fate::Cut => msg!(
            "step-branch-cut",
            branch = branch,
            bound = bound,
            best = best
        ),
        Fate::Tour => msg!("step-branch-tour", branch = branch, bound = bound),
        Fate::Open | Fate::Split => msg!(
            "step-branch-split",
            branch = branch,
            bound = bound,
            best = best
        ),
    }
}
