//! Methods that prove a tour the shortest.

mod branch;
pub mod branch_and_bound;
mod city_set;
pub mod held_karp;
mod little;
pub mod multipath;
mod one_tree;
mod proof;
mod tree;
