//! Jobs that take several layers, and that the window and the command line must do alike.

mod absorb;
pub mod addresses;
#[cfg(any(feature = "gui", test))]
pub mod balance;
mod captions;
pub mod changes;
pub mod coverage;
pub mod days;
pub mod defaults;
pub mod districts;
mod longer_times;
pub mod lunch;
pub mod orders;
pub mod revising;
#[cfg(test)]
mod tests;
pub mod traffic;

pub use absorb::{
    TODAY, absorb, absorb_list, absorb_table, clients_extent, pin_corners, place_depots,
    shares_the_grid, start_at_first_row,
};
pub use longer_times::longer_times_warning;
