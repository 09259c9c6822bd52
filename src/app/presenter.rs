//! What a presenter can ask for, by a key or a button.

use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    PlayOrPause,
    Forward,
    Back,
    Stop,
    Again,
    NewSeed,
    NextPage,
    PreviousPage,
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
