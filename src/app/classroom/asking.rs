//! What a teacher can ask of the classroom.

use crate::app::presenter::Export;

/// What only the application can do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Request {
    /// By index into those that come with Malote.
    BuiltIn(usize),
    New,
    Open,
    Save,
    Export(Export),
}

/// What a click on the stage does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Inspect,
    EditPoints,
    DrawTour,
}
