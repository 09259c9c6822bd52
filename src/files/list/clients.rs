//! A sheet's clients, before they join a project.

use super::{Field, Layout, Sheet, checks, reader::Reader};
use crate::files::{
    Fault,
    routes::{GivenRoute, RouteList},
};
use crate::model::{Client, Frame, text::listed};

/// A row of the list, whose client has no id of the project's yet.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub row: usize,
    pub client: Client,
    pub is_depot: bool,
    /// Its route today, and its place on it.
    pub route: Option<(String, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClientList {
    /// `None` if the list has no coordinates.
    pub frame: Option<Frame>,
    pub entries: Vec<Entry>,
    pub row_word: &'static str,
    pub warnings: Vec<String>,
}

impl ClientList {
    pub fn read(sheet: &Sheet, layout: &Layout) -> Result<Self, Fault> {
        let headings =
            || listed((0..layout.fields.len()).map(|column| layout.heading(sheet, column)));
        let halves =
            [Field::Latitude, Field::Longitude, Field::X, Field::Y].map(|field| layout.has(field));
        if !layout.has_coordinates()
            && (halves.contains(&true)
                || layout.header.is_none() && !layout.locates()
                || !(layout.locates() || layout.has(Field::Id)))
        {
            let cause = format!(
                "no columns of coordinates were found among {}; name them lat and lon or x and y, or choose them (--column lat=HEADING)",
                headings()
            );
            return Err(Fault {
                place: layout
                    .header
                    .map(|row| sheet.place(&sheet.rows[row]).into()),
                cause: cause.into(),
            });
        }
        let mut reader = Reader::new(sheet, layout);
        let entries = reader.entries()?;
        if entries.is_empty() {
            return Err(Fault::new("it has headings but no rows"));
        }
        let mut list = Self {
            frame: reader.frame,
            entries,
            row_word: sheet.row_word,
            warnings: reader.warnings,
        };
        checks::check(&mut list)?;
        Ok(list)
    }

    /// The routes that its route and sequence columns give.
    pub fn routes(&self) -> RouteList {
        let mut on_routes: Vec<_> = self
            .entries
            .iter()
            .filter_map(|entry| Some((entry.route.as_ref()?, entry)))
            .collect();
        on_routes.sort_by(|(a, _), (b, _)| {
            (a.0.len(), &a.0)
                .cmp(&(b.0.len(), &b.0))
                .then(a.1.total_cmp(&b.1))
        });
        let routes = on_routes.chunk_by(|a, b| a.0.0 == b.0.0).map(|stops| {
            let stop = |entry: &Entry| {
                (
                    entry.client.label.clone(),
                    format!("{} {}", self.row_word, entry.row),
                )
            };
            GivenRoute {
                vehicle: stops[0].0.0.clone(),
                stops: stops.iter().map(|(_, entry)| stop(entry)).collect(),
            }
        });
        RouteList {
            routes: routes.collect(),
            ..RouteList::default()
        }
    }

    /// Only the routes of a sheet, where ids may repeat and positions do not matter.
    pub fn read_routes(sheet: &Sheet, layout: &Layout) -> Result<RouteList, Fault> {
        if !layout.is_routes() {
            return Err(Fault::new(
                "routes need the columns route and id, and may have a column sequence",
            ));
        }
        let entries = Reader::new(sheet, layout).entries()?;
        Ok(Self {
            frame: None,
            entries,
            row_word: sheet.row_word,
            warnings: Vec::new(),
        }
        .routes())
    }
}
