//! The printable PDF: an overview, then each driver's map and stops.

mod driver;
mod overview;
mod pages;
mod wrap;

use super::Export;
use crate::files::{Fault, drawing::Backdrop};
use crate::words::msg;
use pages::Pages;

pub fn pdf(export: Export) -> Result<Vec<u8>, Fault> {
    let mut document = krilla::Document::new();
    each_section(export, |pages| pages.print(&mut document))?;
    document
        .finish()
        .map_err(|error| Fault::new(msg!("export-pdf-failed", cause = format!("{error:?}"))))
}

/// One at a time, since each may hold a large picture.
fn each_section(
    export: Export,
    mut take: impl FnMut(Pages) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let backdrop = Backdrop::of(&export.scenario.project);
    take(overview::pages(export, &backdrop)?)?;
    for route in export.routes() {
        take(driver::pages(export, &route, &backdrop)?)?;
    }
    Ok(())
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
