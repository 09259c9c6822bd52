//! Writing a plan out, a file for each format.

mod geographic;
mod json;
mod lp;
mod picture;
mod sheets;
mod solution;
mod spreadsheet;

pub use json::plan_as_json;
pub use spreadsheet::{as_text, csv_bytes};

use super::{Fault, FileError, write_atomically};
use crate::problem::{Scenario, Scored};
use std::path::Path;

/// A plan to write, and what there is to say about it.
#[derive(Clone, Copy)]
pub struct Export<'a> {
    pub scenario: &'a Scenario,
    pub name: &'a str,
    pub scored: &'a Scored,
    /// The plan that savings are counted against, and its name.
    pub baseline: Option<(&'a str, &'a Scored)>,
    pub warnings: &'a [String],
}

pub struct Writer {
    pub name: &'static str,
    pub ending: &'static str,
    write: fn(Export) -> Result<Vec<u8>, Fault>,
}

/// Every format that a plan can be written in.
pub const WRITERS: &[Writer] = &[
    Writer {
        name: "Drivers' sheets (PDF)",
        ending: "pdf",
        write: sheets::pdf,
    },
    Writer {
        name: "Routes for Excel",
        ending: "xlsx",
        write: spreadsheet::xlsx,
    },
    Writer {
        name: "Routes as CSV",
        ending: "csv",
        write: spreadsheet::csv,
    },
    Writer {
        name: "Routes for a GPS (GPX)",
        ending: "gpx",
        write: geographic::gpx,
    },
    Writer {
        name: "Routes as GeoJSON",
        ending: "geojson",
        write: geographic::geojson,
    },
    Writer {
        name: "Map as PNG",
        ending: "png",
        write: |export| picture::poster(export)?.png(2.0),
    },
    Writer {
        name: "Map as SVG",
        ending: "svg",
        write: |export| Ok(picture::poster(export)?.finish().into()),
    },
    Writer {
        name: "Plan as JSON",
        ending: "json",
        write: |export| Ok(format!("{:#}\n", plan_as_json(export)).into()),
    },
    Writer {
        name: "VRPLIB solution",
        ending: "sol",
        write: solution::sol,
    },
    Writer {
        name: "TSPLIB tour",
        ending: "tour",
        write: solution::tour,
    },
    Writer {
        name: "Tour problem as an LP model",
        ending: "lp",
        write: lp::mtz,
    },
];

pub fn writer(path: &Path) -> Result<&'static Writer, FileError> {
    let endings = || {
        WRITERS
            .iter()
            .map(|writer| writer.ending)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let found = WRITERS
        .iter()
        .find(|writer| writer.ending == super::ending(path));
    found.ok_or_else(|| {
        Fault::new(format!("its ending must be one of {}, malote", endings())).in_file(path)
    })
}

pub fn write(export: Export, path: &Path) -> Result<(), FileError> {
    write_atomically(
        path,
        &(writer(path)?.write)(export).map_err(|fault| fault.in_file(path))?,
    )
}

impl Export<'_> {
    /// Every client that is due and on no route, and why.
    fn left_out(&self) -> impl Iterator<Item = (&crate::model::Client, String)> {
        let unserved = self
            .scored
            .report
            .unserved
            .iter()
            .map(|&(node, _)| (self.scenario.client(node), self.scenario.advise(node)));
        unserved.chain(
            self.scenario
                .unplaced()
                .map(|client| (client, "It has no position on the map.".into())),
        )
    }

    fn title(&self) -> String {
        let project = &self.scenario.project;
        let parts = [project.name.clone(), project.rules.occasion.name()];
        Some(
            parts
                .into_iter()
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(" · "),
        )
        .filter(|title| !title.is_empty())
        .unwrap_or(self.name.into())
    }
}
