//! The methods, and the one registry of them. Knows nothing of files, the window or the names of things.

mod ants;
mod auto;
mod building;
mod chosen;
mod cities;
pub mod code;
pub mod districts;
mod drive;
mod exact;
pub mod experiment;
mod finish;
mod genetic;
mod improving;
mod method;
mod param;
mod reduce;
mod run;
mod settings;
mod split;
mod step;
mod tables;
#[cfg(test)]
mod tests;
mod tour;
mod tours;
mod trails;
pub mod working;

pub use chosen::Choice;
pub use drive::solve;
pub use method::{Family, Method, Outcome, Proof};
pub use param::{Param, Setting};
pub use run::{Observer, Unwatched};
pub use settings::{Settings, SolveError};
pub use step::{Role, Stats, Step, edges};
pub use trails::{Change, Decision, Deposit, Prospect, Rule, Task, Trails, Update};

/// Every method. Menus, parameter forms, the command line and the shared tests all come from this list.
pub const METHODS: &[&Method] = &[
    &auto::METHOD,
    &building::nearest_neighbour::METHOD,
    &building::savings::METHOD,
    &building::insertion::NEAREST_INSERTION,
    &building::insertion::NEAREST_ADDITION,
    &building::insertion::FARTHEST_INSERTION,
    &building::convex_hull::METHOD,
    &building::christofides::METHOD,
    &improving::two_opt::METHOD,
    &improving::or_opt::METHOD,
    &improving::three_opt::METHOD,
    &genetic::METHOD,
    &ants::ant_system::METHOD,
    &ants::colony_system::METHOD,
    &ants::macs::METHOD,
    &ants::pareto::METHOD,
    &exact::held_karp::METHOD,
    &exact::branch_and_bound::METHOD,
    &exact::multipath::METHOD,
];

pub fn method(name: &str) -> Option<&'static Method> {
    METHODS.iter().copied().find(|method| method.name == name)
}

/// The same generator on every platform, so that a seed means the same everywhere.
pub type Random = rand::rngs::Xoshiro256PlusPlus;
