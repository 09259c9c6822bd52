//! What branch and bound needs of a bound.

use crate::solve::{Step, cities::Cities};

/// The tours that have certain edges and lack certain others.
pub trait Branch: Sized {
    /// `to_beat` is the length at which a bound is high enough.
    fn root(cities: &Cities, to_beat: f64) -> Self;
    fn bound(&self) -> f64;
    /// The branch's shortest tour, if working out the bound has found it.
    fn tour(&self) -> Option<Vec<usize>>;
    /// Branches that between them hold all of this one's tours.
    fn split(&self, cities: &Cities, to_beat: f64) -> Vec<Self>;
    fn draw(&self, step: Step) -> Step;
}
