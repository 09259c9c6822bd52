//! Tells formats apart by their content, since endings often mislead. What is recognised is read, or refused by name.

use super::{
    Content, Fault, Source,
    archive::Archive,
    benchmark,
    error::quoted,
    features::{geojson, placemarks, shapefile},
    foreign, image, limits,
    list::{delimited, records, workbook},
    osm, routes, text, vroom,
    xml::{self, Item},
};
use crate::words::{List, msg};
use serde_json::Value;
use std::io::Read;

pub type ReadFile = fn(&Source) -> Result<Content, Fault>;
pub type ParseText = fn(&str) -> Result<Content, Fault>;

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of Office files before 2007, and of later ones that have a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

/// The reader that a file's first bytes call for, if they tell.
pub fn by_head(head: &[u8]) -> Result<Option<ReadFile>, Fault> {
    foreign::check_bytes(head)?;
    let holds = |text: &[u8]| head.windows(text.len()).any(|window| window == text);
    let is_bzip2 = head.starts_with(b"BZh") && holds(b"1AY&SY");
    let read: ReadFile = if image::claims(head) {
        image::read
    } else if head.starts_with(ZIP) || head.starts_with(COMPOUND_FILE) {
        |source| bytes(&source.bytes(limits::TEXT_BYTES)?)
    } else if head.starts_with(&shapefile::MAGIC) {
        read_shapefile
    } else if head.starts_with(b"\x1f\x8b") {
        read_gzip
    } else if is_bzip2 || holds(b"\x09OSMHeader") || holds(b"<osm ") || holds(b"<osm>") {
        osm::read
    } else {
        return Ok(None);
    };
    Ok(Some(read))
}

/// Reads the .shp, whichever of a shapefile's parts was opened.
pub fn read_shapefile(source: &Source) -> Result<Content, Fault> {
    match source.beside("shp")? {
        Some(shp) if shp.starts_with(&shapefile::MAGIC) => {
            shapefile::read(&shp, |ending| source.beside(ending))
        }
        Some(_) => Err(Fault::new(msg!("shapefile-damaged"))),
        None => Err(Fault::new(msg!("shapefile-no-shp"))),
    }
}

/// Of gzipped files, only OpenStreetMap's XML is read.
fn read_gzip(source: &Source) -> Result<Content, Fault> {
    let mut head = Vec::new();
    let unpacked = flate2::read::GzDecoder::new(std::fs::File::open(source.path)?);
    if unpacked.take(100).read_to_end(&mut head).is_ok() && !head.contains(&b'<') {
        return Err(foreign::gzip());
    }
    osm::read(source)
}

/// Reads any format that needs no other file beside it.
pub fn bytes(bytes: &[u8]) -> Result<Content, Fault> {
    if bytes.starts_with(ZIP) {
        return archive(bytes);
    }
    if bytes.starts_with(COMPOUND_FILE) {
        return workbook::read(bytes, None).map(Content::Sheet);
    }
    text(&text::decode(bytes)?, list)
}

fn archive(bytes: &[u8]) -> Result<Content, Fault> {
    let mut archive = Archive::open(bytes)?;
    let names = archive.names();
    foreign::check_archive(&names)?;
    if names
        .iter()
        .any(|name| name == "content.xml" || name.starts_with("xl/"))
    {
        return workbook::read(bytes, Some(&mut archive)).map(Content::Sheet);
    }
    let ending_in = |endings: &[&str]| -> Vec<&String> {
        let has_ending = |name: &&String| endings.contains(&super::ending(name.as_ref()).as_str());
        names.iter().filter(has_ending).collect()
    };
    // The first KML file of a KMZ is its main one.
    let candidates = [
        ending_in(&["shp"]),
        ending_in(&["kml"]).into_iter().take(1).collect(),
        ending_in(&["csv", "tsv", "geojson", "json", "gpx"]),
        ending_in(&["txt", "tsp", "vrp"]),
    ];
    let Some(&[name]) = candidates
        .iter()
        .find(|names| !names.is_empty())
        .map(Vec::as_slice)
    else {
        return Err(Fault::new(msg!(
            "archive-unclear",
            names = List::of(names.iter().map(|name| quoted(name)))
        )));
    };
    let inner = archive.bytes(name)?.unwrap_or_default();
    if inner.starts_with(&shapefile::MAGIC) {
        let stem = name.rsplit_once('.').map_or("", |(stem, _)| stem);
        return shapefile::read(&inner, |ending| archive.bytes(&format!("{stem}.{ending}")));
    }
    text(&text::decode(&inner)?, list)
}

/// `otherwise` reads a text that is of no format that we can tell.
pub fn text(text: &str, otherwise: ParseText) -> Result<Content, Fault> {
    let start = text.trim_start();
    let after_bracket = start.strip_prefix('[').map(str::trim_start);
    let parse: ParseText = if start.starts_with('{')
        || after_bracket.is_some_and(|rest| rest.starts_with(['{', '[', ']']))
    {
        json
    } else if start.starts_with('<') {
        markup
    } else if benchmark::solomon::claims(text) {
        benchmark::solomon::parse
    } else if benchmark::li_lim::claims(text) {
        benchmark::li_lim::parse
    } else if routes::claims(text) {
        |text| routes::parse(text).map(Content::Routes)
    } else if benchmark::tsplib::claims(text) {
        benchmark::tsplib::parse
    } else if benchmark::cordeau::claims(text) {
        benchmark::cordeau::parse
    } else if benchmark::orlib::claims(text) {
        benchmark::orlib::parse
    } else {
        otherwise
    };
    parse(text)
}

pub fn list(text: &str) -> Result<Content, Fault> {
    foreign::check_text(text)?;
    delimited::parse(text).map(Content::Sheet)
}

pub fn markup(text: &str) -> Result<Content, Fault> {
    let mut root = None;
    // Stops at the first element: HTML is seldom sound XML any further.
    let walked = xml::walk(text.as_bytes(), |item| match item {
        Item::Open(tag) => {
            root = Some(tag.name().to_owned());
            Err(foreign::xml(tag.name()))
        }
        Item::Close(..) => Ok(()),
    });
    match root.as_deref() {
        Some("kml" | "gpx" | "Document" | "Folder" | "Placemark") => placemarks::parse(text),
        Some(other) => Err(foreign::xml(other)),
        None => Err(walked
            .err()
            .unwrap_or_else(|| Fault::new(msg!("features-none")))),
    }
}

pub fn json(text: &str) -> Result<Content, Fault> {
    let values: Result<Vec<Value>, _> = serde_json::Deserializer::from_str(text)
        .into_iter()
        .collect();
    let mut values = values.map_err(|error| {
        Fault::on_line(
            error.line(),
            msg!("json-damaged", error = error.to_string()),
        )
    })?;
    // Several values, one to a line, are a list.
    let root = if values.len() == 1 {
        values.remove(0)
    } else {
        Value::Array(values)
    };
    if vroom::claims(&root) {
        return vroom::read(&root);
    }
    foreign::check_json(&root)?;
    if let Some(routes) = root["routes"].as_array() {
        return routes::from_json(routes).map(Content::Routes);
    }
    match geojson::features_of(&root) {
        Some(features) => geojson::read(&root, features),
        None => records::read(&root).map(Content::Sheet),
    }
}
