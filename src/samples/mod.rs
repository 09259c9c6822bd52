//! The samples built into the program. All are invented.

mod cargo_bikes;
pub mod points;
#[cfg(feature = "internals")]
pub mod town;

use crate::files::{self, Fault};
use crate::model::{Frame, Profile, Project};
use crate::words::{Label, label, tr};
use std::sync::Arc;

pub struct Sample {
    pub title: Label,
    pub about: Label,
    pub load: fn() -> Result<Project, Fault>,
}

pub const SAMPLES: &[Sample] = &[
    Sample {
        title: label!("sample-river-town"),
        about: label!("sample-river-town-about"),
        load: river_town,
    },
    Sample {
        title: label!("sample-bakery-round"),
        about: label!("sample-bakery-round-about"),
        load: bakery_round,
    },
    Sample {
        title: label!("sample-classroom-tour"),
        about: label!("sample-classroom-tour-about"),
        load: classroom_tour,
    },
    Sample {
        title: label!("sample-cargo-bikes"),
        about: label!("sample-cargo-bikes-about"),
        load: || river_town().map(cargo_bikes::in_town),
    },
];

fn river_town() -> Result<Project, Fault> {
    let mut project = files::project::parse(include_str!("../../sample_maps/river-town.malote"))?;
    if let Some(image) = &mut project.image {
        let bytes = include_bytes!("../../sample_maps/river-town.png");
        image.bytes = Some(Arc::new(bytes.to_vec()));
    }
    Ok(translated(project, label!("sample-river-town-name")))
}

fn bakery_round() -> Result<Project, Fault> {
    let project = files::project::parse(include_str!("../../sample_maps/bakery-round.malote"))?;
    Ok(translated(project, label!("sample-bakery-round-name")))
}

/// The files name things in English. Streets and shops keep their names, as real ones would.
fn translated(mut project: Project, name: Label) -> Project {
    project.name = name.to_string();
    for vehicles in &mut project.fleet {
        vehicles.name = match vehicles.profile {
            Profile::Bike => tr!("fleet-bicycle"),
            _ => tr!("fleet-van"),
        };
    }
    for plan in &mut project.plans {
        plan.name = crate::planning::TODAY.to_string();
    }
    project
}

fn classroom_tour() -> Result<Project, Fault> {
    let mut list = Project::in_frame(Frame::default());
    crate::planning::absorb(
        &mut list,
        files::parse_text(include_str!("../../sample_maps/classroom-tour.csv"))?,
    )?;
    Ok(Project::tour_of(
        &tr!("sample-classroom-tour"),
        &list.places().collect::<Vec<_>>(),
    ))
}
