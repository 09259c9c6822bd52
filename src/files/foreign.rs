//! Formats that are not read. Each is refused by its name, with what to do instead.

use super::Fault;
use crate::words::{Label, label, msg};
use serde_json::Value;

const SAVE_AS_TABLE: Label = label!("foreign-save-as-table");
const SAVE_AS_FEATURES: Label = label!("foreign-save-as-features");
const SAVE_AS_IMAGE: Label = label!("foreign-save-as-image");
const SAVE_AS_BENCHMARK: Label = label!("foreign-save-as-benchmark");
const COPY_THE_TABLE: Label = label!("foreign-copy-the-table");
const UNPACK: Label = label!("foreign-unpack");

fn refuse(name: &str, advice: Label) -> Fault {
    Fault::new(msg!("foreign-format", name = name, advice = advice))
}

/// By a file's first bytes.
pub fn check_bytes(bytes: &[u8]) -> Result<(), Fault> {
    let signatures: [(usize, &[u8], &str, Label); 17] = [
        (0, b"%PDF-", "PDF", COPY_THE_TABLE),
        (0, b"{\\rtf", "RTF", COPY_THE_TABLE),
        (68, b"GPKG", "GeoPackage", SAVE_AS_FEATURES),
        (0, b"SQLite format 3", "SQLite", SAVE_AS_TABLE),
        (4, b"Standard Jet DB", "Microsoft Access", SAVE_AS_TABLE),
        (4, b"Standard ACE DB", "Microsoft Access", SAVE_AS_TABLE),
        (0, b"PAR1\x15", "Parquet", SAVE_AS_TABLE),
        (0, b"ARROW1\0", "Arrow", SAVE_AS_TABLE),
        (0, b"fgb\x03", "FlatGeobuf", SAVE_AS_FEATURES),
        (0, b"Rar!\x1a", "RAR", UNPACK),
        (0, b"7z\xbc\xaf", "7-Zip", UNPACK),
        (0, b"\xfd7zXZ", "XZ", UNPACK),
        (257, b"ustar", "tar", UNPACK),
        (8, b"WEBPVP8", "WebP", SAVE_AS_IMAGE),
        (4, b"ftyphei", "HEIC", SAVE_AS_IMAGE),
        (4, b"ftypavif", "AVIF", SAVE_AS_IMAGE),
        (4, b"jP  \r\n", "JPEG 2000", SAVE_AS_IMAGE),
    ];
    let signs = |at: usize, signature: &[u8]| {
        bytes
            .get(at..)
            .is_some_and(|rest| rest.starts_with(signature))
    };
    match signatures
        .into_iter()
        .find(|&(at, signature, ..)| signs(at, signature))
    {
        Some((_, _, name, advice)) => Err(refuse(name, advice)),
        None => Ok(()),
    }
}

/// By the names of the files in a zip archive.
pub fn check_archive(names: &[String]) -> Result<(), Fault> {
    let formats = [
        ("word/document.xml", "Word", COPY_THE_TABLE),
        ("ppt/presentation.xml", "PowerPoint", COPY_THE_TABLE),
        (".iwa", "Apple Numbers", SAVE_AS_TABLE),
        (".gdbtable", "Esri File Geodatabase", SAVE_AS_FEATURES),
        (".qgs", "QGIS", SAVE_AS_FEATURES),
    ];
    match formats
        .into_iter()
        .find(|(ending, ..)| names.iter().any(|name| name.ends_with(ending)))
    {
        Some((_, name, advice)) => Err(refuse(name, advice)),
        None => Ok(()),
    }
}

/// By an XML file's root element.
pub fn xml(root: &str) -> Fault {
    match root.to_lowercase().as_str() {
        "html" | "table" | "meta" | "head" | "body" | "div" | "style" => {
            refuse("HTML", COPY_THE_TABLE)
        }
        "workbook" => refuse("Excel 2003 XML", SAVE_AS_TABLE),
        "featurecollection" => refuse("GML", SAVE_AS_FEATURES),
        "svg" => refuse("SVG", SAVE_AS_IMAGE),
        "instance" => refuse("VRP-REP", SAVE_AS_BENCHMARK),
        "problem" => refuse("jsprit XML", SAVE_AS_TABLE),
        _ => refuse("XML", SAVE_AS_TABLE),
    }
}

/// By the keys of a JSON file. Read as mere records, these would lose their fleet, their windows or their shapes.
pub fn check_json(root: &Value) -> Result<(), Fault> {
    let has = |key: &str| root.get(key).is_some();
    let (name, advice) = if root["type"] == "Topology" {
        ("TopoJSON", SAVE_AS_FEATURES)
    } else if has("plan") && has("fleet") {
        ("HERE Tour Planning JSON", SAVE_AS_TABLE)
    } else if has("vehicles") && root["services"][0].get("address").is_some() {
        ("GraphHopper JSON", SAVE_AS_TABLE)
    } else if root["model"].get("shipments").is_some() {
        ("Google Route Optimization JSON", SAVE_AS_TABLE)
    } else if has("visits") && has("fleet") {
        ("Routific JSON", SAVE_AS_TABLE)
    } else if has("cells") && has("nbformat") {
        ("Jupyter Notebook", SAVE_AS_TABLE)
    } else {
        return Ok(());
    };
    Err(refuse(name, advice))
}

/// By how a text starts.
pub fn check_text(text: &str) -> Result<(), Fault> {
    let lines: Vec<String> = text
        .lines()
        .map(|line| {
            line.trim()
                .chars()
                .take(200)
                .collect::<String>()
                .to_lowercase()
        })
        .filter(|line| !line.is_empty())
        .take(40)
        .collect();
    let first = lines.first().map_or("", String::as_str);
    let any_starts = |starts: &[&str]| {
        lines
            .iter()
            .any(|line| starts.iter().any(|start| line.starts_with(start)))
    };
    if first.starts_with("version https://git-lfs") {
        return Err(Fault::new(msg!("foreign-pointer")));
    }
    if ["projcs[", "geogcs[", "projcrs[", "geogcrs["]
        .iter()
        .any(|start| first.starts_with(start))
    {
        return Err(Fault::new(msg!("foreign-projection")));
    }
    let (name, advice) = if first == "begin:vcard" {
        ("vCard", SAVE_AS_TABLE)
    } else if any_starts(&["insert into ", "create table "]) {
        ("SQL", SAVE_AS_TABLE)
    } else if any_starts(&["param ", "param:"]) && text.contains(":=") {
        ("AMPL", SAVE_AS_BENCHMARK)
    } else if first == "0" && lines.get(1).is_some_and(|line| line == "section") {
        ("DXF", SAVE_AS_FEATURES)
    } else if first.starts_with("version ") && any_starts(&["coordsys "]) {
        ("MapInfo MIF", SAVE_AS_FEATURES)
    } else if first.starts_with("stringid") && text.contains("fuel tank capacity") {
        ("E-VRPTW", SAVE_AS_BENCHMARK)
    } else {
        return check_numbers(text);
    };
    Err(refuse(name, advice))
}

/// Research instances are often nothing but numbers, under a line of counts. Such a line is no client.
fn check_numbers(text: &str) -> Result<(), Fault> {
    let mut rows = Vec::new();
    for line in text.lines().filter(|line| !line.trim().is_empty()).take(60) {
        let numbers: Result<Vec<f64>, _> = line.split_whitespace().map(str::parse).collect();
        match numbers {
            Ok(numbers) => rows.push(numbers),
            Err(_) => return Ok(()),
        }
    }
    // A lone count above the rows is a title like any other.
    if rows.first().is_some_and(|row| row.len() == 1) {
        rows.remove(0);
    }
    let Some(last) = rows.last().filter(|_| rows.len() > 2) else {
        return Ok(());
    };
    let has_zero_diagonal = rows
        .iter()
        .enumerate()
        .all(|(at, row)| row.get(at) == Some(&0.0));
    if has_zero_diagonal && last.len() >= rows.len() {
        return Err(Fault::new(msg!("foreign-bare-table")));
    }
    let usual = rows[rows.len() / 2].len();
    // The depot's row may lack the demand, but then it is no shorter than that.
    let starts_with_counts =
        rows[0].len() > usual || rows[0].len() + 1 < usual || rows[1].len() != usual;
    if starts_with_counts {
        return Err(Fault::new(msg!("foreign-numbers")));
    }
    Ok(())
}

pub fn gzip() -> Fault {
    refuse("gzip", UNPACK)
}
