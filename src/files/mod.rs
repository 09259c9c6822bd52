//! Reading and writing, a file for each format. Knows nothing of solvers or the window.

mod atomic;
mod benchmark;
pub mod drawing;
mod error;
pub mod export;
pub mod image;
pub mod limits;
pub mod list;
mod osm;
pub mod project;
pub mod routes;
pub mod table;
#[cfg(test)]
mod tests;
mod text;
mod unknown_fields;
mod vroom;
mod xml;

pub use atomic::write_atomically;
pub use error::{Fault, FileError};
#[cfg(any(test, feature = "internals"))]
pub use osm::parse_xml as parse_osm;

use crate::model::{Affine, Bounds, MapImage, Project, Ring, streets::Streets};
use crate::progress::Progress;
use crate::words::msg;
use std::{fs::File, io::Read, path::Path};

/// What a file turned out to hold.
pub enum Content {
    /// A whole problem, and warnings.
    Project(Box<Project>, Vec<String>),
    /// Rows whose meaning is still to be settled: clients, routes or a travel table.
    Sheet(list::Sheet),
    /// Named district outlines, in longitude and latitude.
    Outlines(Vec<(String, Vec<Ring>)>),
    /// With the transform from its world file, if it has one.
    Image(MapImage, Option<Affine>),
    Streets(Streets),
    Routes(routes::RouteList),
}

/// A file to read. Readers that can stream do; the rest take its bytes or its text.
pub struct Source<'a> {
    pub path: &'a Path,
    /// Where the clients are, in longitude and latitude, so that a large map can be cut to size.
    pub around: Option<Bounds>,
    pub progress: &'a Progress,
}

pub struct Reader {
    pub name: &'static str,
    pub endings: &'static [&'static str],
    read: fn(&Source) -> Result<Content, Fault>,
}

/// Every format that can be opened. A file with any other ending is taken for text.
pub const READERS: &[Reader] = &[
    Reader {
        name: "Malote projects",
        endings: &["malote"],
        read: project::read,
    },
    Reader {
        name: "Client lists",
        endings: &["csv", "tsv", "txt"],
        read: read_text,
    },
    Reader {
        name: "Spreadsheets",
        endings: &["xlsx", "xlsm", "xls", "ods"],
        read: list::workbook::read,
    },
    Reader {
        name: "GeoJSON and JSON",
        endings: &["geojson", "json"],
        read: |source| parse_json(&source.text()?),
    },
    Reader {
        name: "KML and GPX",
        endings: &["kml", "gpx"],
        read: |source| list::placemarks::parse(&source.text()?),
    },
    Reader {
        name: "Benchmarks",
        endings: &["tsp", "atsp", "vrp", "vrpspd"],
        read: |source| benchmark::tsplib::parse(&source.text()?),
    },
    Reader {
        name: "Routes",
        endings: &["sol", "tour"],
        read: |source| routes::parse(&source.text()?).map(Content::Routes),
    },
    Reader {
        name: "Map images",
        endings: &["png", "jpg", "jpeg", "tif", "tiff"],
        read: image::read,
    },
    Reader {
        name: "OpenStreetMap",
        endings: &["pbf", "osm", "gz"],
        read: osm::read,
    },
];

/// A file's ending in lower case, without the dot.
pub fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

pub fn read(source: &Source) -> Result<Content, FileError> {
    let reader = READERS
        .iter()
        .find(|reader| reader.endings.contains(&&*ending(source.path)));
    reader.map_or(read_text as fn(&Source) -> _, |reader| reader.read)(source)
        .map_err(|fault| fault.in_file(source.path))
}

fn read_text(source: &Source) -> Result<Content, Fault> {
    parse_text(&source.text()?)
}

/// Tells the text formats apart by what they say.
pub fn parse_text(text: &str) -> Result<Content, Fault> {
    if benchmark::solomon::claims(text) {
        benchmark::solomon::parse(text)
    } else if benchmark::li_lim::claims(text) {
        benchmark::li_lim::parse(text)
    } else if routes::claims(text) {
        routes::parse(text).map(Content::Routes)
    } else if benchmark::tsplib::claims(text) {
        benchmark::tsplib::parse(text)
    } else if text.trim_start().starts_with('{') {
        parse_json(text)
    } else if text.trim_start().starts_with("<?xml") {
        list::placemarks::parse(text)
    } else {
        list::delimited::parse(text).map(Content::Sheet)
    }
}

fn parse_json(text: &str) -> Result<Content, Fault> {
    match serde_json::from_str(text) {
        Ok(root) if vroom::claims(&root) => vroom::read(&root),
        _ => list::json::parse(text),
    }
}

impl<'a> Source<'a> {
    pub fn new(path: &'a Path, progress: &'a Progress) -> Self {
        Self {
            path,
            around: None,
            progress,
        }
    }

    fn bytes(&self, limit: u64) -> Result<Vec<u8>, Fault> {
        let file = File::open(self.path)?;
        let too_large = || Fault::new(msg!("read-too-large", megabytes = limit >> 20));
        if file.metadata()?.len() > limit {
            return Err(too_large());
        }
        let mut bytes = Vec::new();
        file.take(limit + 1).read_to_end(&mut bytes)?;
        match bytes.len() as u64 {
            0 => Err(Fault::new(msg!("read-empty"))),
            size if size > limit => Err(too_large()),
            _ => Ok(bytes),
        }
    }

    fn text(&self) -> Result<String, Fault> {
        text::decode(&self.bytes(limits::TEXT_BYTES)?)
    }
}

/// Feeds bytes to one of the readers that are our own work, chosen by name.
#[cfg(feature = "internals")]
pub fn fuzz(reader: &str, bytes: &[u8]) -> Option<Content> {
    let text = text::decode(bytes).ok()?;
    match reader {
        "project" => project::parse(&text)
            .ok()
            .map(|project| Content::Project(Box::new(project), Vec::new())),
        "osm" => parse_osm(text.as_bytes(), None).ok().map(Content::Streets),
        _ => parse_text(&text).ok(),
    }
}
