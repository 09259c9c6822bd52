//! Takes what a file holds into a project. On a fault the project may be half changed: work on a clone.

mod clients;
mod frame;
mod image;

pub use clients::{
    absorb_list, absorb_table, merge_list, place_depots, promote_depots, start_at_first_row,
};
pub use frame::enter as enter_frame;
pub use image::pin_corners;

use crate::files::{
    Content, Fault, Outlines,
    list::{ClientList, Layout, Sheet},
    routes::RouteList,
    table,
};
use crate::model::{Bounds, Frame, Project};
use crate::words::{Label, Message, label, msg};
use std::sync::Arc;

pub const TODAY: Label = label!("name-todays-routes");

/// Where the project's places are, if they are on Earth.
pub fn clients_extent(project: &Project) -> Option<Bounds> {
    if project.frame != Frame::Earth {
        return None;
    }
    Bounds::of(project.places())
}

/// Returns warnings.
pub fn absorb(project: &mut Project, content: Content) -> Result<Vec<Message>, Fault> {
    match content {
        Content::Project(whole, warnings) => {
            *project = *whole;
            Ok(warnings)
        }
        Content::Sheet(sheet) => absorb_sheet(project, &sheet),
        Content::Routes(routes) => absorb_routes(project, &routes),
        Content::Outlines(outlines) => absorb_outlines(project, outlines),
        Content::Streets(streets) => image::under(project, |project| {
            frame::enter(project, Frame::Earth, streets.extract)?;
            project.streets = Some(Arc::new(streets));
            project.travel.follow_streets = true;
            Ok(Vec::new())
        }),
        Content::Image(picture, georeference) => {
            Ok(image::absorb(project, picture, georeference.as_ref()))
        }
    }
}

fn absorb_sheet(project: &mut Project, sheet: &Sheet) -> Result<Vec<Message>, Fault> {
    if table::claims(sheet) {
        absorb_table(project, table::parse(sheet)?, false);
        return Ok(Vec::new());
    }
    let layout = Layout::guess(sheet);
    if layout.is_routes() && !project.clients.is_empty() {
        return absorb_routes(project, &ClientList::read_routes(sheet, &layout)?);
    }
    let list = ClientList::read(sheet, &layout)?;
    Ok([list.warnings(), absorb_list(project, &list)?].concat())
}

fn absorb_routes(project: &mut Project, routes: &RouteList) -> Result<Vec<Message>, Fault> {
    if project.clients.is_empty() {
        return Err(Fault::new(msg!("absorb-routes-first")));
    }
    clients::add_todays_routes(project, routes)?;
    Ok(Vec::new())
}

/// Whether districts lie where a project in plain x and y has its places, so that they need no projection.
pub fn shares_the_grid(project: &Project, outlines: &Outlines) -> bool {
    if project.frame == Frame::Earth || frame::is_blank(project) {
        return false;
    }
    let extents = Bounds::of(outlines.corners()).zip(project.flat_extent());
    extents.is_some_and(|(districts, places)| districts.touches(places))
}

fn absorb_outlines(project: &mut Project, outlines: Outlines) -> Result<Vec<Message>, Fault> {
    let shares_the_grid = shares_the_grid(project, &outlines);
    image::under(project, |project| {
        let districts = if shares_the_grid {
            outlines.as_written()
        } else {
            let districts = outlines.on_earth()?;
            frame::enter(
                project,
                Frame::Earth,
                Bounds::of(districts.iter().flatten().flatten().copied()),
            )?;
            districts
        };
        for (rings, outline) in districts.into_iter().zip(outlines.districts) {
            project.add_district(rings);
            if let Some(district) = project.districts.last_mut()
                && !outline.name.is_empty()
            {
                district.name = outline.name;
            }
        }
        Ok(outlines.notes)
    })
}
