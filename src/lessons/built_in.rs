//! The lessons that come with Malote: ordinary lesson files, whose texts are in the catalogue.

use super::{Lesson, file};
use crate::words::{Label, label};

pub struct BuiltIn {
    pub title: Label,
    text: &'static str,
}

impl BuiltIn {
    pub fn open(&self) -> Lesson {
        file::parse(self.text).expect("the tests open every one")
    }
}

macro_rules! built_in {
    ($title:literal, $file:literal) => {
        BuiltIn {
            title: label!($title),
            text: include_str!(concat!("../../assets/lessons/", $file, ".lesson")),
        }
    };
}

pub const LESSONS: &[BuiltIn] = &[
    built_in!("teach-greed", "greed"),
    built_in!("teach-growing", "growing"),
    built_in!("teach-three-opt", "three-opt"),
    built_in!("teach-savings", "savings"),
    built_in!("teach-sweep", "sweep"),
    built_in!("teach-genetic", "genetic"),
    built_in!("teach-bridges", "bridges"),
    built_in!("teach-ant", "ant"),
    built_in!("teach-colony", "colony"),
    built_in!("teach-macs", "macs"),
    built_in!("teach-pareto", "pareto"),
    built_in!("teach-proof", "proof"),
    built_in!("teach-race", "race"),
];
