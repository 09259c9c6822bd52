//! Tables for a method that would otherwise ask the streets for each leg many times over.

use crate::problem::Problem;
use crate::travel::Costs;
use std::borrow::Cow;

/// Two tables of this many places take 400 MB.
const MOST_TABULATED: usize = 5000;

/// The same problem, with its street legs in tables unless they are too many.
pub fn with_street_tables(problem: &Problem) -> Cow<'_, Problem> {
    if problem.nodes.len() > MOST_TABULATED {
        return Cow::Borrowed(problem);
    }
    let places: Vec<usize> = problem.nodes.iter().map(|node| node.place).collect();
    let tabulate = |costs: &Costs| Some(costs.on_demand()?.among(&places));
    let Some(travel) = problem.travel.iter().map(tabulate).collect() else {
        return Cow::Borrowed(problem);
    };
    let mut tabulated = Problem {
        travel,
        ..problem.clone()
    };
    for (place, node) in tabulated.nodes.iter_mut().enumerate() {
        node.place = place;
    }
    Cow::Owned(tabulated)
}
