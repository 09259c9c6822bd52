//! A QR code for each stop, which opens directions to it.

use super::pages::{BODY, MARGIN, Pages};
use super::wrap::shorten;
use crate::files::export::{itinerary::Entry, links};
use crate::files::{Fault, drawing::qr};
use crate::model::Point;
use crate::problem::Scenario;
use crate::words::tr;

const PER_ROW: usize = 6;
/// Which leaves room enough between the codes for a camera to pick one.
const SIDE: f64 = 52.0;
const ROW_HEIGHT: f64 = 84.0;

pub fn draw(pages: &mut Pages, scenario: &Scenario, entries: &[Entry]) -> Result<(), Fault> {
    let with_link = |entry: &Entry| {
        let stop = entry.stop?;
        let caption = format!("{} {}", stop.number, stop.client.title());
        Some((caption, links::directions(scenario, entry.node?)?))
    };
    let codes: Vec<_> = entries.iter().filter_map(with_link).collect();
    if codes.is_empty() {
        return Ok(());
    }
    pages.heading(&tr!("sheet-codes"), ROW_HEIGHT);
    let width = pages.width() / PER_ROW as f64;
    for row in codes.chunks(PER_ROW) {
        pages.need(ROW_HEIGHT);
        let mut corner = Point::new(MARGIN, pages.y + 17.0);
        for (caption, link) in row {
            let caption = shorten(caption, width - 6.0, BODY);
            pages
                .page
                .text(corner - Point::new(0.0, 8.0), &caption, BODY);
            qr::draw(&mut pages.page, link, corner, SIDE)?;
            pages.link(corner, Point::new(SIDE, SIDE), link.clone());
            corner.x += width;
        }
        pages.y += ROW_HEIGHT;
    }
    Ok(())
}
