//! Methods that build a plan from nothing, in one pass.

mod chain;
pub mod christofides;
pub mod convex_hull;
pub mod insertion;
pub mod nearest_neighbour;
pub mod savings;
