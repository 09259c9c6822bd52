//! Format 2, which is written today.
//!
//! To save a new field of the model, add a line for it to the type of the same name here. The names
//! here are the file's: if the model renames a field, keep the old name with `#[serde(rename)]`.

mod addresses;
mod clients;
mod columns;
mod date;
mod days;
mod fleet;
mod map;
mod plans;
mod printing;
mod rules;
mod stored;
mod streets;
mod travel;

use super::Decoded;
use crate::model;
use serde::{Deserialize, Serialize};
use stored::{Stored, stored};

pub const VERSION: u64 = 2;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Malote")]
pub struct Saved {
    /// First, so that it can be read without understanding the rest.
    version: u64,
    project: Project,
    /// A linked image's path from the project's folder, so that the two can move together.
    #[serde(default)]
    image_beside: Option<String>,
    /// A small image itself, in base64.
    #[serde(default)]
    image_data: Option<String>,
}

stored! {
    #[serde(default)]
    pub struct Project for model::Project {
        name: String,
        frame: map::Frame,
        benchmark: bool,
        depots: Vec<clients::Depot>,
        date: Option<date::Date>,
        clients: Vec<clients::Client>,
        columns: Vec<columns::OwnColumn>,
        layouts: Vec<columns::KnownLayout>,
        fleet: Vec<fleet::VehicleType>,
        districts: Vec<plans::District>,
        image: Option<map::MapImage>,
        streets: Option<streets::Streets>,
        address_book: addresses::AddressBook,
        travel: travel::Travel,
        rules: rules::Rules,
        plans: Vec<plans::NamedPlan>,
        current_plan: Option<u32>,
        runs_per_month: f64,
        printing: printing::Printing,
        last_id: u32,
        handed_out: Vec<days::HandedOut>,
        days: Vec<days::Day>,
    }
}

impl Saved {
    pub fn new(
        project: &model::Project,
        image_beside: Option<String>,
        image_data: Option<String>,
    ) -> Self {
        Self {
            version: VERSION,
            project: Project::from_model(project),
            image_beside,
            image_data,
        }
    }
}

impl From<Saved> for Decoded {
    fn from(saved: Saved) -> Self {
        Self {
            project: saved.project.into_model(),
            image_beside: saved.image_beside,
            image_data: saved.image_data,
        }
    }
}
