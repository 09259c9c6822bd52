//! The `.malote` project: versioned RON.

use super::{Content, Fault, FileError, Source, limits, write_atomically};
use crate::model::{Point, Project};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde::{Deserialize, Serialize};
use std::{
    io::Read,
    path::{Path, PathBuf},
    sync::Arc,
};

/// Raise this with any change that an older reader would misread, add a migration, and keep a fixture.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Malote", deny_unknown_fields)]
struct Saved {
    /// First, so that it can be read without understanding the rest.
    version: u32,
    project: Project,
    /// A linked image's path from the project's folder, so that the two can move together.
    #[serde(default)]
    image_beside: Option<String>,
    /// A small image itself, in base64.
    #[serde(default)]
    image_data: Option<String>,
}

fn check_version(text: &str) -> Result<(), Fault> {
    let head: String = text
        .chars()
        .take(300)
        .filter(|c| !c.is_whitespace())
        .collect();
    let digits = head.split_once("version:").map(|(_, rest)| {
        rest.split(|c: char| !c.is_ascii_digit())
            .next()
            .unwrap_or_default()
    });
    match digits.and_then(|digits| digits.parse::<u64>().ok()) {
        Some(version) if version > VERSION.into() => Err(Fault::new(format!(
            "it was saved by a newer version of Malote (format {version}; this one reads up to {VERSION}). Update Malote to open it"
        ))),
        _ => Ok(()),
    }
}

fn decode(text: &str) -> Result<(Project, Option<String>), Fault> {
    check_version(text)?;
    let damaged = |why: &dyn std::fmt::Display| {
        format!("the project is damaged, or is not a Malote project ({why})")
    };
    let options = ron::Options::default().with_recursion_limit(limits::NESTING);
    let Saved {
        mut project,
        image_beside,
        image_data,
        ..
    } = options
        .from_str(text)
        .map_err(|error| Fault::on_line(error.span.start.line, damaged(&error.code)))?;
    if let Some((image, data)) = project.image.as_mut().zip(image_data) {
        image.bytes = Some(Arc::new(
            STANDARD
                .decode(data)
                .map_err(|error| Fault::new(damaged(&error)))?,
        ));
    }
    validate(&project).map_err(|why| Fault::new(damaged(&why)))?;
    Ok((project, image_beside))
}

pub fn parse(text: &str) -> Result<Project, Fault> {
    decode(text).map(|(project, _)| project)
}

pub(super) fn read(source: &Source) -> Result<Content, Fault> {
    let (mut project, beside) =
        decode(&super::text::decode(&source.bytes(limits::PROJECT_BYTES)?)?)?;
    let mut warnings = Vec::new();
    if let Some(image) = project.image.as_mut().filter(|image| image.bytes.is_none()) {
        let folder = std::path::absolute(source.path)?
            .parent()
            .map(PathBuf::from)
            .unwrap_or_default();
        let name = image.path.file_name().map(|name| folder.join(name));
        match beside
            .map(|path| folder.join(path))
            .into_iter()
            .chain([image.path.clone()])
            .chain(name)
            .find(|path| path.is_file())
        {
            Some(found) => image.path = std::fs::canonicalize(found)?,
            None => warnings.push(format!(
                "the map image {} is missing; locate it under Map",
                image.path.display()
            )),
        }
    }
    Ok(Content::Project(Box::new(project), warnings))
}

/// The project's text, for a file in `folder`.
pub fn encode(project: &Project, folder: &Path) -> Result<String, Fault> {
    let image = project.image.as_ref();
    let image_data = image
        .and_then(|image| image.bytes.as_deref())
        .map(|bytes| STANDARD.encode(bytes));
    let image_beside = image
        .filter(|_| image_data.is_none())
        .and_then(|image| relative(&image.path, folder));
    let mut project = project.clone();
    if let Some(image) = &mut project.image {
        image.path = image.path.to_string_lossy().into_owned().into();
    }
    let style = ron::ser::PrettyConfig::new()
        .depth_limit(3)
        .indentor(" ")
        .new_line("\n")
        .extensions(ron::extensions::Extensions::IMPLICIT_SOME);
    let text = ron::ser::to_string_pretty(
        &Saved {
            version: VERSION,
            project,
            image_beside,
            image_data,
        },
        style,
    );
    text.map(|text| text + "\n").map_err(Fault::new)
}

pub fn save(project: &Project, path: &Path) -> Result<(), FileError> {
    let text = || {
        validate(project).map_err(|why| {
            Fault::new(format!(
                "the project was not saved, because it could not be opened again: {why}"
            ))
        })?;
        let mut head = String::new();
        // Whatever keeps the old file from being read will be reported by the write, if it matters.
        let _ = std::fs::File::open(path).and_then(|file| file.take(100).read_to_string(&mut head));
        check_version(&head).map_err(|_| {
            Fault::new("it holds a project from a newer version of Malote, and is not overwritten; choose another name")
        })?;
        let folder = std::path::absolute(path)?
            .parent()
            .and_then(|folder| std::fs::canonicalize(folder).ok());
        encode(project, &folder.unwrap_or_default())
    };
    write_atomically(
        path,
        text().map_err(|fault| fault.in_file(path))?.as_bytes(),
    )
}

/// With forward slashes, which every system reads.
fn relative(path: &Path, folder: &Path) -> Option<String> {
    let (ups, common) = folder
        .ancestors()
        .enumerate()
        .find(|(_, ancestor)| path.starts_with(ancestor))?;
    let down = path
        .strip_prefix(common)
        .ok()?
        .iter()
        .map(|part| part.to_string_lossy().into_owned());
    Some(
        std::iter::repeat_n("..".to_owned(), ups)
            .chain(down)
            .collect::<Vec<_>>()
            .join("/"),
    )
}

/// Everything that the rest of the program takes for granted.
fn validate(project: &Project) -> Result<(), &'static str> {
    let require = |holds: bool, what| if holds { Ok(()) } else { Err(what) };
    let amount = |value: f64| (0.0..=limits::MAGNITUDE).contains(&value);
    let positive = |value: f64| (1e-9..=limits::MAGNITUDE).contains(&value);
    let (frame, rules, streets) = (project.frame, &project.rules, project.streets.as_deref());

    let ids = project
        .clients
        .iter()
        .map(|c| c.id.0)
        .chain(project.depots.iter().map(|d| d.id.0))
        .chain(project.fleet.iter().map(|v| v.id.0));
    let ids = ids
        .chain(project.districts.iter().map(|d| d.id.0))
        .chain(project.plans.iter().map(|p| p.id.0));
    let ids_fit = ids.max().unwrap_or(0) <= project.last_id && project.last_id < u32::MAX / 2;
    require(
        ids_fit
            && project.clients.is_sorted_by(|a, b| a.id < b.id)
            && project.clients.len() <= limits::CLIENTS,
        "its ids are out of order",
    )?;
    require(
        streets.is_none_or(|streets| streets.is_whole()),
        "a street ends nowhere",
    )?;

    let outlines = project
        .districts
        .iter()
        .flat_map(|district| district.outline.iter().flatten());
    let on_streets = streets.into_iter().flat_map(|s| {
        s.junctions
            .iter()
            .chain(s.streets.iter().flat_map(|street| &street.bends))
    });
    let corners = project.image.iter().flat_map(|image| image.flat_corners());
    let on_map = |p: Point| frame.holds(p);
    require(
        project
            .places()
            .chain(outlines.chain(on_streets).copied())
            .all(on_map),
        "a position is off the map",
    )?;
    require(
        corners
            .map(|p| frame.world_from_flat(p))
            .all(|p| p.x.is_finite() && p.y.is_finite()),
        "the image is off the map",
    )?;

    let hours = project
        .clients
        .iter()
        .map(|c| c.window)
        .chain(project.depots.iter().map(|d| d.hours))
        .chain(project.fleet.iter().map(|v| v.shift));
    let times = hours
        .chain(rules.rounds)
        .flat_map(|hours| [hours.from, hours.to]);
    let clients = project.clients.iter().flat_map(|c| {
        [
            Some(c.weight),
            Some(c.deviation),
            Some(c.volume),
            c.stop_time,
        ]
    });
    let fleet = project.fleet.iter().flat_map(|v| {
        [
            v.weight,
            v.volume,
            v.max_duration,
            Some(v.fixed_cost),
            Some(v.cost_per_km),
        ]
    });
    let lengths = streets
        .into_iter()
        .flat_map(|s| &s.streets)
        .map(|street| street.length.map(f64::from));
    let others = [
        Some(rules.stop_time),
        Some(rules.overflow_risk),
        rules.group_within,
        Some(project.runs_per_month),
    ];
    require(
        times
            .chain(clients)
            .chain(fleet)
            .chain(lengths)
            .chain(others)
            .flatten()
            .all(amount),
        "an amount is negative or not a number",
    )?;

    let limits_of_streets = streets
        .into_iter()
        .flat_map(|s| &s.streets)
        .filter_map(|street| street.speed_limit.map(f64::from));
    let scales = [
        project.travel.detour,
        frame.length_per_flat(Point::default()),
    ];
    require(
        project
            .fleet
            .iter()
            .filter_map(|v| v.speed)
            .chain(limits_of_streets)
            .chain(scales)
            .all(positive),
        "a speed or scale is not positive",
    )?;
    require(
        project
            .fleet
            .iter()
            .all(|v| v.count.unwrap_or(0) <= limits::VEHICLES),
        "the fleet is too large",
    )?;
    let mut tables = [&project.travel.distances, &project.travel.times]
        .into_iter()
        .flatten();
    require(
        tables.all(|table| {
            table.cells.len() == table.labels.len().pow(2)
                && table.cells.iter().all(|&cell| cell >= 0.0)
        }),
        "a travel table is not square",
    )
}
