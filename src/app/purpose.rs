//! What a path is wanted for.

use super::{Sequel, handout::Handout, presenter};
use crate::files::{self, export::WRITERS};
use crate::lessons;
use std::path::PathBuf;

pub enum Purpose {
    /// With an ending of each format to offer; none for all.
    Open(&'static [&'static str]),
    Orders,
    Routes,
    Table {
        minutes: bool,
    },
    LocateImage,
    AddressBook,
    /// With what to do once it is saved.
    Save(Option<Sequel>),
    Export(usize),
    /// With the ending of the format.
    Handout(Handout, &'static str),
    Districts(files::districts::Format),
    SaveLesson(Option<Sequel>),
    FromClassroom(presenter::Export),
}

impl Purpose {
    /// The ending of the file to write; `None` if one is to be read.
    pub fn ending(&self) -> Option<&'static str> {
        match self {
            Self::Save(_) => Some("malote"),
            Self::Export(writer) => Some(WRITERS[*writer].ending),
            Self::Handout(_, ending) => Some(ending),
            Self::Districts(format) => Some(format.ending()),
            Self::SaveLesson(_) => Some(lessons::file::ENDING),
            Self::FromClassroom(export) => Some(export.ending()),
            _ => None,
        }
    }

    /// A path with the ending added, if it lacks it.
    pub fn complete(&self, path: PathBuf) -> PathBuf {
        match self.ending() {
            Some(ending) if files::ending(&path) != ending => path.with_added_extension(ending),
            _ => path,
        }
    }
}
