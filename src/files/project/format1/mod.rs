//! Format 1, which release 0.1.0 wrote. It is read, and never written.

mod migration;
mod types;

pub use types::Saved;
