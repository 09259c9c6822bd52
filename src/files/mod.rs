//! Reading and writing, a file for each format. Knows nothing of solvers or the window.

mod archive;
mod atomic;
mod benchmark;
pub mod crs;
pub mod drawing;
mod error;
pub mod export;
mod features;
mod foreign;
pub mod image;
mod json;
pub mod limits;
pub mod list;
pub mod osm;
pub mod project;
mod recognise;
pub mod routes;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;
mod unknown_fields;
mod vroom;
mod xml;

pub use atomic::write_atomically;
pub use error::{Fault, FileError, quoted};
pub use features::{Outlines, districts};
#[cfg(any(test, feature = "internals"))]
pub use osm::parse_xml as parse_osm;

use crate::model::{Bounds, MapImage, Project, streets::Streets};
use crate::progress::Progress;
use crate::words::{Label, Message, label, msg};
use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

/// What a file turned out to hold.
pub enum Content {
    /// A whole problem, and warnings.
    Project(Box<Project>, Vec<Message>),
    /// Rows whose meaning is still to be settled: clients, routes or a travel table.
    Sheet(list::Sheet),
    Outlines(Outlines),
    /// With where it lies, if anything says.
    Image(MapImage, Option<image::Georeference>),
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
    pub name: Label,
    pub endings: &'static [&'static str],
    /// For a file whose first bytes do not tell its format.
    read: recognise::ReadFile,
}

/// Every format that can be opened. A file with any other ending is taken for text.
pub const READERS: &[Reader] = &[
    Reader {
        name: label!("format-projects"),
        endings: &["malote"],
        read: project::read,
    },
    Reader {
        name: label!("format-lists"),
        endings: &["csv", "tsv", "txt"],
        read: read_text,
    },
    // Many programs export text under a spreadsheet's ending.
    Reader {
        name: label!("format-spreadsheets"),
        endings: &["xlsx", "xlsm", "xlsb", "xls", "ods"],
        read: read_text,
    },
    Reader {
        name: label!("format-json"),
        endings: &["geojson", "json"],
        read: |source| recognise::text(&source.text()?, recognise::json),
    },
    Reader {
        name: label!("format-placemarks"),
        endings: &["kml", "kmz", "gpx"],
        read: |source| recognise::text(&source.text()?, recognise::markup),
    },
    Reader {
        name: label!("format-shapefiles"),
        endings: &["shp", "dbf"],
        read: recognise::read_shapefile,
    },
    Reader {
        name: label!("format-archives"),
        endings: &["zip"],
        read: read_text,
    },
    Reader {
        name: label!("format-benchmarks"),
        endings: &["tsp", "atsp", "vrp", "vrpspd"],
        read: |source| recognise::text(&source.text()?, benchmark::tsplib::parse),
    },
    Reader {
        name: label!("format-routes"),
        endings: &["sol", "tour"],
        read: |source| routes::parse(&source.text()?).map(Content::Routes),
    },
    Reader {
        name: label!("format-images"),
        endings: &["png", "jpg", "jpeg", "gif", "tif", "tiff"],
        read: image::read,
    },
    Reader {
        name: label!("format-streets"),
        endings: &["pbf", "osm", "gz", "bz2"],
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

/// Without the files that are read along with another of them: a shapefile's parts, and an image's world file.
#[cfg(any(feature = "gui", test))]
pub fn without_companions(paths: &[PathBuf]) -> Vec<PathBuf> {
    let companions = [
        "dbf", "shx", "prj", "cpg", "sbn", "sbx", "qmd", "qpj", "wld", "tfw", "tifw", "pgw",
        "pngw", "jgw", "jpgw",
    ];
    let is_companion = |path: &Path| companions.contains(&ending(path).as_str());
    let has_owner = |path: &Path| {
        paths.iter().any(|other| {
            !is_companion(other) && other.with_extension("") == path.with_extension("")
        })
    };
    paths
        .iter()
        .filter(|path| !is_companion(path) || !has_owner(path))
        .cloned()
        .collect()
}

pub fn read(source: &Source) -> Result<Content, FileError> {
    reader_for(source)
        .and_then(|read| read(source))
        .map_err(|fault| fault.in_file(source.path))
}

fn reader_for(source: &Source) -> Result<recognise::ReadFile, Fault> {
    let ending = ending(source.path);
    let by_ending = READERS
        .iter()
        .find(|reader| reader.endings.contains(&ending.as_str()));
    let by_ending = by_ending.map_or(read_text as recognise::ReadFile, |reader| reader.read);
    // A pipe can be read only once, and a project is saved over, so it must be what it is called.
    if !source.path.is_file() || ending == "malote" {
        return Ok(by_ending);
    }
    let mut head = Vec::new();
    File::open(source.path)?.take(512).read_to_end(&mut head)?;
    Ok(recognise::by_head(&head)?.unwrap_or(by_ending))
}

fn read_text(source: &Source) -> Result<Content, Fault> {
    recognise::bytes(&source.bytes(limits::TEXT_BYTES)?)
}

/// Reads text of any format.
pub fn parse_text(text: &str) -> Result<Content, Fault> {
    recognise::text(text, recognise::list)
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

    /// The file of the same name with another ending, if there is one.
    fn beside(&self, ending: &str) -> Result<Option<Vec<u8>>, Fault> {
        let paths = [ending.to_owned(), ending.to_uppercase()]
            .map(|ending| self.path.with_extension(ending));
        let is_filled = |path: &&PathBuf| {
            path.metadata()
                .is_ok_and(|file| file.is_file() && file.len() > 0)
        };
        let Some(path) = paths.iter().find(is_filled) else {
            return Ok(None);
        };
        Source::new(path, self.progress)
            .bytes(limits::TEXT_BYTES)
            .map(Some)
    }
}

/// Feeds bytes to one of the readers that are our own work, chosen by name.
#[cfg(feature = "internals")]
pub fn fuzz(reader: &str, bytes: &[u8]) -> Option<Content> {
    match reader {
        "image" => return image::fuzz(bytes),
        "archive" => return recognise::bytes(bytes).ok(),
        "shapefile" => return features::shapefile::fuzz(bytes),
        _ => {}
    }
    let text = text::decode(bytes).ok()?;
    match reader {
        "project" => project::parse(&text)
            .ok()
            .map(|project| Content::Project(Box::new(project), Vec::new())),
        "osm" => parse_osm(text.as_bytes(), None).ok().map(Content::Streets),
        _ => parse_text(&text).ok(),
    }
}

pub fn is_project(path: &Path) -> bool {
    ending(path) == "malote"
}
