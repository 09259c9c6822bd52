//! Writing a plan out, a file for each format.

mod geojson;
mod gpx;
mod itinerary;
mod json;
mod links;
mod lp;
mod phone;
mod picture;
mod sheets;
mod solution;
mod spreadsheet;

pub use json::plan_as_json;
#[cfg(test)]
pub use sheets::drawings as sheet_drawings;
pub use sheets::missing_letters;
#[cfg(feature = "gui")]
pub use sheets::section_pages as sheet_pages;
pub use spreadsheet::{as_text, csv_bytes};

use super::{Fault, FileError, write_atomically};
use crate::model::{Client, PlannedRoute, VehicleId};
use crate::palette::{self, Rgb};
use crate::problem::{Route, RouteReport, Scenario, Scored};
use crate::words::{Label, Locale, label, msg, tr};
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
    pub options: Options<'a>,
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// Only these drivers' routes, and nothing that is meant for the dispatcher.
    pub only: Option<&'a [VehicleId]>,
    /// A spreadsheet starts with Malote's own columns, which scripts rely on, and not with hers.
    pub fixed_columns: bool,
}

impl Options<'_> {
    pub fn includes(self, vehicle: VehicleId) -> bool {
        self.only.is_none_or(|only| only.contains(&vehicle))
    }
}

/// One route, in all the forms that a writer needs.
struct NamedRoute<'a> {
    /// The vehicle's.
    name: String,
    /// The vehicle's and the driver's.
    title: String,
    colour: Rgb,
    planned: &'a PlannedRoute,
    indexed: &'a Route,
    report: &'a RouteReport,
}

pub struct Writer {
    pub name: Label,
    pub ending: &'static str,
    write: fn(Export) -> Result<Vec<u8>, Fault>,
}

/// Every format that a plan can be written in.
pub const WRITERS: &[Writer] = &[
    Writer {
        name: label!("export-format-pdf"),
        ending: "pdf",
        write: sheets::pdf,
    },
    Writer {
        name: label!("export-format-html"),
        ending: "html",
        write: phone::page,
    },
    Writer {
        name: label!("export-format-xlsx"),
        ending: "xlsx",
        write: spreadsheet::xlsx,
    },
    Writer {
        name: label!("export-format-csv"),
        ending: "csv",
        write: spreadsheet::csv,
    },
    Writer {
        name: label!("export-format-gpx"),
        ending: "gpx",
        write: gpx::write,
    },
    Writer {
        name: label!("export-format-geojson"),
        ending: "geojson",
        write: |export| Locale::PORTABLE.during(|| geojson::write(export)),
    },
    Writer {
        name: label!("export-format-png"),
        ending: "png",
        write: |export| picture::poster(export)?.png(2.0),
    },
    Writer {
        name: label!("export-format-svg"),
        ending: "svg",
        write: |export| Ok(picture::poster(export)?.finish().into()),
    },
    Writer {
        name: label!("export-format-json"),
        ending: "json",
        write: |export| Ok(format!("{:#}\n", plan_as_json(export)).into()),
    },
    Writer {
        name: label!("export-format-sol"),
        ending: "sol",
        write: solution::sol,
    },
    Writer {
        name: label!("export-format-tour"),
        ending: "tour",
        write: solution::tour,
    },
    Writer {
        name: label!("export-format-lp"),
        ending: "lp",
        write: |export| Locale::PORTABLE.during(|| lp::mtz(export)),
    },
];

pub fn writer(path: &Path) -> Result<&'static Writer, FileError> {
    let ending = super::ending(path);
    if let Some(writer) = WRITERS.iter().find(|writer| writer.ending == ending) {
        return Ok(writer);
    }
    let mut endings: Vec<_> = WRITERS.iter().map(|writer| writer.ending).collect();
    endings.push("malote");
    Err(Fault::new(msg!("export-unknown-ending", endings = endings.join(", "))).in_file(path))
}

/// Whether a file is what drivers go by: their sheets, or the pages for their phones.
pub fn is_for_drivers(path: &Path) -> bool {
    matches!(super::ending(path).as_str(), "pdf" | "html")
}

pub fn write(export: Export, path: &Path) -> Result<(), FileError> {
    let writer = writer(path)?;
    let bytes = (writer.write)(export).map_err(|fault| fault.in_file(path))?;
    write_atomically(path, &bytes)?;
    if writer.ending == "html" {
        phone::write_each_driver(export, path)?;
    }
    Ok(())
}

impl<'a> Export<'a> {
    fn routes(self) -> impl Iterator<Item = NamedRoute<'a>> {
        let routes = self.scored.each().zip(&self.scored.plan.routes);
        let routes = routes.filter(move |((planned, _), _)| self.options.includes(planned.vehicle));
        routes.map(move |((planned, report), indexed)| NamedRoute {
            title: self.scenario.project.vehicle_and_driver(planned.vehicle),
            name: self.scenario.project.vehicle_name(planned.vehicle),
            colour: palette::route(self.scenario.colour(planned)),
            planned,
            indexed,
            report,
        })
    }

    /// Every client that is due and on no route, and why.
    fn left_out(self) -> Vec<(&'a Client, String)> {
        let scenario = self.scenario;
        let mut left_out = Vec::new();
        for &(node, _) in &self.scored.report.unserved {
            left_out.push((scenario.client(node), scenario.advise(node).to_string()));
        }
        for client in scenario.unplaced() {
            left_out.push((client, tr!("export-no-position")));
        }
        left_out
    }

    /// The optional clients that are on no route, and why.
    fn skipped(self) -> impl Iterator<Item = (&'a Client, String)> {
        let skipped = self.scored.report.skipped.iter();
        skipped.map(move |&node| {
            (
                self.scenario.client(node),
                self.scenario.advise(node).to_string(),
            )
        })
    }

    /// The routes' cost, and the prizes that they miss.
    pub fn cost(self) -> f64 {
        self.scored.report.cost + self.scored.report.prizes_missed
    }

    /// The rules that a route breaks, in words.
    fn broken(self, report: &RouteReport) -> Vec<String> {
        let described = report
            .broken
            .iter()
            .map(|&rule| self.scenario.describe(rule));
        described.map(|rule| rule.to_string()).collect()
    }

    fn title(self) -> String {
        let project = &self.scenario.project;
        let mut parts = vec![project.name.clone(), project.occasion_name()];
        parts.retain(|part| !part.is_empty());
        if parts.is_empty() {
            return self.name.into();
        }
        parts.join(" · ")
    }
}
