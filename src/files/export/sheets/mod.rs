//! The printable PDF: an overview, then each driver's map and stops.

mod codes;
mod driver;
mod loading;
mod maps;
mod overview;
mod pages;
mod table;
mod wrap;

use super::Export;
use crate::files::Fault;
use crate::files::drawing::{Backdrop, fonts};
use crate::model::Client;
use crate::problem::Scenario;
use crate::words::{List, Message, msg};
use pages::Pages;

pub fn pdf(export: Export) -> Result<Vec<u8>, Fault> {
    let mut document = krilla::Document::new();
    each_section(export, |pages| pages.print(&mut document))?;
    document
        .finish()
        .map_err(|error| Fault::new(msg!("export-pdf-failed", cause = format!("{error:?}"))))
}

/// A warning that names the clients whose letters would print blank.
pub fn missing_letters(scenario: &Scenario) -> Option<Message> {
    fn texts(client: &Client) -> [&str; 5] {
        [
            &client.label,
            &client.name,
            &client.address,
            &client.contact,
            &client.notes,
        ]
    }
    let clients = scenario.problem.stops().map(|stop| scenario.client(stop));
    let missing = fonts::missing(clients.clone().flat_map(texts));
    if missing.is_empty() {
        return None;
    }
    let is_missing = |letter| missing.contains(&letter);
    let affected =
        clients.filter(|client| texts(client).iter().any(|text| text.contains(is_missing)));
    let ids = List::of(affected.map(|client| &client.label));
    Some(msg!("sheet-missing-letters", count = ids.len(), ids = ids))
}

/// One at a time, since each may hold a large picture.
fn each_section(
    export: Export,
    mut take: impl FnMut(Pages) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let backdrop = Backdrop::of(&export.scenario.project);
    export.scenario.project.printing.in_language(|| {
        if export.options.only.is_none() {
            take(overview::pages(export, &backdrop)?)?;
        }
        for route in export.routes() {
            take(driver::pages(export, &route, &backdrop)?)?;
        }
        Ok(())
    })
}

/// One driver's pages, or without one the overview's.
#[cfg(feature = "gui")]
pub fn section_pages(
    export: Export,
    vehicle: Option<crate::model::VehicleId>,
) -> Result<Vec<crate::files::drawing::Svg>, Fault> {
    let backdrop = Backdrop::of(&export.scenario.project);
    export.scenario.project.printing.in_language(|| {
        let mut routes = export.routes();
        let pages = match routes.find(|route| Some(route.planned.vehicle) == vehicle) {
            Some(route) => driver::pages(export, &route, &backdrop)?,
            None => overview::pages(export, &backdrop)?,
        };
        Ok(pages.numbered())
    })
}

/// Every page as SVG.
#[cfg(test)]
pub fn drawings(export: Export) -> Vec<String> {
    let mut drawings = Vec::new();
    let take = |pages: Pages| {
        drawings.extend(pages.numbered().iter().map(|svg| svg.finish()));
        Ok(())
    };
    each_section(export, take).unwrap();
    drawings
}
