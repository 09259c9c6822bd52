//! Lessons: what they hold, their file, the ones that come with Malote, and their exercises. Knows nothing of egui.

pub mod bridges;
pub mod built_in;
#[cfg(test)]
mod claims;
pub mod exercises;
pub mod file;
mod page;
mod points;
pub mod reference;
pub mod runs;
pub mod sweep;

pub use page::{Activity, Exercise, Lesson, Page, Study, View};
pub use points::Points;
