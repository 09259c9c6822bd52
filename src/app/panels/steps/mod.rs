//! The five steps from a map to routes, a panel each.

mod balance;
pub mod clients;
mod districting;
pub mod districts;
pub mod drivers;
mod driving;
pub mod fleet;
pub mod map;
pub mod real_times;
pub mod routes;
mod vehicle_rules;
