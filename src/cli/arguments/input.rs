//! The arguments that describe a problem.

use super::{MorningOptions, heading, list::ListOptions, reading, values::*};
use crate::model::{
    Break, Hours, KerbSide, Objective, Prefer, Profile, Round, Rounding, Side, Weekday,
};
use crate::words::{label, tr};
use clap::Args;
use std::path::PathBuf;

const ROUNDS: Choices<Round> = &[
    ("delivery", Round::Delivery),
    ("collection", Round::Collection),
];
const OBJECTIVES: Choices<Objective> = &[
    ("vehicles", Objective::Vehicles),
    ("cost", Objective::Cost),
    ("time", Objective::WorkingTime),
];
const PREFERENCES: Choices<Prefer> =
    &[("fastest", Prefer::Fastest), ("shortest", Prefer::Shortest)];
const ROUNDINGS: Choices<Rounding> = &[
    ("exact", Rounding::Exact),
    ("nearest", Rounding::Nearest),
    ("dimacs", Rounding::Dimacs),
];
const PROFILES: Choices<Profile> = &[
    ("car", Profile::Car),
    ("bike", Profile::Bike),
    ("foot", Profile::Foot),
    ("motorcycle", Profile::Motorcycle),
];
const KERB_SIDES: Choices<KerbSide> = &[
    ("nowhere", KerbSide::Nowhere),
    ("main-roads", KerbSide::MainRoads),
    ("everywhere", KerbSide::Everywhere),
];
const SIDES: Choices<Side> = &[("left", Side::Left), ("right", Side::Right)];

#[derive(Args)]
pub struct Input {
    #[arg(help = tr!("help-file"))]
    pub file: PathBuf,
    #[arg(long, value_name = "N", help = tr!("help-first"), help_heading = reading())]
    pub first: Option<usize>,
    #[command(flatten)]
    pub list: ListOptions,
    #[arg(long, value_name = "A,B", allow_hyphen_values = true, value_parser = pair)]
    #[arg(help = tr!("help-depot"), help_heading = reading())]
    pub depot: Option<(f64, f64)>,
    #[command(flatten)]
    pub addresses: AddressOptions,
    #[arg(long, value_name = "FILE", help = tr!("help-outlines"), help_heading = reading())]
    pub outlines: Option<PathBuf>,
    #[arg(long, value_parser = weekday, help = tr!("help-day"), help_heading = reading())]
    pub day: Option<Weekday>,
    #[arg(long, value_parser = one_of(ROUNDS))]
    #[arg(help = tr!("help-round"), help_heading = reading())]
    pub round: Option<Round>,
    #[command(flatten)]
    pub morning: MorningOptions,
    #[command(flatten)]
    pub fleet: FleetOptions,
    #[command(flatten)]
    pub streets: StreetOptions,
    #[arg(long, value_parser = one_of(PREFERENCES))]
    #[arg(help = tr!("help-prefer"), help_heading = travel())]
    pub prefer: Option<Prefer>,
    #[arg(long, value_name = "F", value_parser = positive)]
    #[arg(help = tr!("help-detour"), help_heading = travel())]
    pub detour: Option<f64>,
    #[arg(long, value_name = "F", value_parser = traffic)]
    #[arg(help = tr!("help-traffic"), help_heading = travel())]
    pub traffic: Option<f64>,
    #[arg(long, value_name = "WHERE", value_parser = one_of(KERB_SIDES))]
    #[arg(help = tr!("help-kerb-side"), help_heading = travel())]
    pub kerb_side: Option<KerbSide>,
    #[arg(long, value_parser = one_of(ROUNDINGS))]
    #[arg(help = tr!("help-rounding"), help_heading = travel())]
    pub rounding: Option<Rounding>,
    #[arg(long, value_name = "FILE", help = tr!("help-distances"), help_heading = travel())]
    pub distances: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = tr!("help-times"), help_heading = travel())]
    pub times: Option<PathBuf>,
}

#[derive(Args)]
pub struct AddressOptions {
    #[arg(long, value_name = "TEXT", conflicts_with = "depot")]
    #[arg(help = tr!("help-depot-address"), help_heading = heading(label!("help-addresses")))]
    pub depot_address: Option<String>,
    #[arg(long, value_name = "FILE")]
    #[arg(help = tr!("help-address-book"), help_heading = heading(label!("help-addresses")))]
    pub address_book: Option<PathBuf>,
    #[arg(long, help = tr!("help-ask-geocoder"), help_heading = heading(label!("help-addresses")))]
    pub ask_geocoder: bool,
}

#[derive(Args)]
pub struct StreetOptions {
    #[arg(long, value_name = "FILE", help = tr!("help-streets"), help_heading = travel())]
    pub streets: Option<PathBuf>,
    #[arg(long, conflicts_with = "streets")]
    #[arg(help = tr!("help-get-streets"), help_heading = travel())]
    pub get_streets: bool,
    #[arg(long, value_name = "NAME", requires = "get_streets")]
    #[arg(help = tr!("help-region"), help_heading = travel())]
    pub region: Option<String>,
    #[arg(long, value_parser = one_of(PROFILES))]
    #[arg(help = tr!("help-profile"), help_heading = travel())]
    pub profile: Option<Profile>,
    #[arg(long, value_name = "SIDE", value_parser = one_of(SIDES))]
    #[arg(help = tr!("help-drive-on"), help_heading = travel())]
    pub drive_on: Option<Side>,
    #[arg(long, value_name = "FILE", help = tr!("help-close"), help_heading = travel())]
    pub close: Option<PathBuf>,
    #[arg(long, value_name = "METRES", value_parser = positive)]
    #[arg(help = tr!("help-vehicle-height"), help_heading = travel())]
    pub vehicle_height: Option<f64>,
    #[arg(long, value_name = "METRES", value_parser = positive)]
    #[arg(help = tr!("help-vehicle-width"), help_heading = travel())]
    pub vehicle_width: Option<f64>,
    #[arg(long, value_name = "TONNES", value_parser = positive)]
    #[arg(help = tr!("help-vehicle-weight"), help_heading = travel())]
    pub vehicle_weight: Option<f64>,
}

#[derive(Args)]
pub struct FleetOptions {
    #[arg(long, value_name = "N", value_parser = vehicle_count())]
    #[arg(help = tr!("help-vehicles"), help_heading = fleet())]
    pub vehicles: Option<u32>,
    #[arg(long, value_name = "Q", value_parser = positive)]
    #[arg(help = tr!("help-capacity"), help_heading = fleet())]
    pub capacity: Option<f64>,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    #[arg(help = tr!("help-max-stops"), help_heading = fleet())]
    pub max_stops: Option<u32>,
    #[arg(long, value_name = "N", help = tr!("help-max-parcels"), help_heading = fleet())]
    pub max_parcels: Option<u32>,
    #[arg(long, value_name = "DISTANCE", value_parser = positive)]
    #[arg(help = tr!("help-max-distance"), help_heading = fleet())]
    pub max_distance: Option<f64>,
    #[arg(long, value_name = "FROM-TO", value_parser = shift)]
    #[arg(help = tr!("help-shift"), help_heading = fleet())]
    pub shift: Option<Hours>,
    #[arg(long = "break", value_name = "MIN@FROM-TO", value_parser = rest)]
    #[arg(help = tr!("help-break"), help_heading = fleet())]
    pub breaks: Vec<Break>,
    #[arg(long, value_name = "MIN", value_parser = amount)]
    #[arg(help = tr!("help-reload"), help_heading = fleet())]
    pub reload: Option<f64>,
    #[arg(long, value_name = "A,B|anywhere", allow_hyphen_values = true, value_parser = terminal)]
    #[arg(help = tr!("help-start-at"), help_heading = fleet())]
    pub start_at: Option<GivenTerminal>,
    #[arg(long, value_name = "A,B|anywhere", allow_hyphen_values = true, value_parser = terminal)]
    #[arg(help = tr!("help-end"), help_heading = fleet())]
    pub end: Option<GivenTerminal>,
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    #[arg(help = tr!("help-skills"), help_heading = fleet())]
    pub skills: Vec<String>,
    #[arg(long, value_name = "C", value_parser = amount)]
    #[arg(help = tr!("help-cost-per-hour"), help_heading = fleet())]
    pub cost_per_hour: Option<f64>,
    #[arg(long, value_name = "KMH", value_parser = positive)]
    #[arg(help = tr!("help-speed"), help_heading = fleet())]
    pub speed: Option<f64>,
    #[arg(long, value_name = "MIN", value_parser = amount)]
    #[arg(help = tr!("help-stop-time"), help_heading = fleet())]
    pub stop_time: Option<f64>,
    #[arg(long, value_name = "MIN", value_parser = amount)]
    #[arg(help = tr!("help-same-door-time"), help_heading = fleet())]
    pub same_door_time: Option<f64>,
    #[arg(long, value_parser = one_of(OBJECTIVES))]
    #[arg(help = tr!("help-objective"), help_heading = fleet())]
    pub objective: Option<Objective>,
    #[arg(long, value_name = "PERCENT", value_parser = positive)]
    #[arg(help = tr!("help-overflow-risk"), help_heading = fleet())]
    pub overflow_risk: Option<f64>,
    #[arg(long, value_name = "DISTANCE", value_parser = amount)]
    #[arg(help = tr!("help-group-within"), help_heading = fleet())]
    pub group_within: Option<f64>,
}

fn fleet() -> &'static str {
    heading(label!("help-heading-fleet"))
}

fn travel() -> &'static str {
    heading(label!("help-heading-travel"))
}
