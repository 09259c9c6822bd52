//! What a teacher can ask of the classroom.

use crate::words::{Label, label};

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Export {
    Png,
    Svg,
    Gif,
    Csv,
}

impl Export {
    pub const ALL: [Self; 4] = [Self::Png, Self::Svg, Self::Gif, Self::Csv];

    pub fn name(self) -> Label {
        match self {
            Self::Png => label!("classroom-export-png"),
            Self::Svg => label!("classroom-export-svg"),
            Self::Gif => label!("classroom-export-gif"),
            Self::Csv => label!("classroom-export-csv"),
        }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Gif => "gif",
            Self::Csv => "csv",
        }
    }
}
