//! The types of format 1, and what a missing field stood for. Users' files depend on every name
//! here, so nothing in this file may change.

use serde::Deserialize;
use std::path::PathBuf;

pub type Point = (f64, f64);

#[derive(Deserialize)]
#[serde(rename = "Malote", deny_unknown_fields)]
pub struct Saved {
    #[serde(rename = "version")]
    _version: u32,
    pub project: Project,
    #[serde(default)]
    pub image_beside: Option<String>,
    #[serde(default)]
    pub image_data: Option<String>,
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Project {
    pub name: String,
    pub frame: Frame,
    pub benchmark: bool,
    pub depots: Vec<Depot>,
    pub clients: Vec<Client>,
    pub fleet: Vec<VehicleType>,
    pub districts: Vec<District>,
    pub image: Option<MapImage>,
    pub streets: Option<Streets>,
    pub travel: Travel,
    pub rules: Rules,
    pub plans: Vec<NamedPlan>,
    pub current_plan: Option<u32>,
    pub runs_per_month: f64,
    pub last_id: u32,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            name: String::new(),
            frame: Frame::Plane {
                metres_per_unit: None,
            },
            benchmark: false,
            depots: Vec::new(),
            clients: Vec::new(),
            fleet: vec![VehicleType::default()],
            districts: Vec::new(),
            image: None,
            streets: None,
            travel: Travel::default(),
            rules: Rules::default(),
            plans: Vec::new(),
            current_plan: None,
            runs_per_month: 22.0,
            last_id: 0,
        }
    }
}

#[derive(Deserialize)]
pub enum Frame {
    Plane { metres_per_unit: Option<f64> },
    Earth,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Hours {
    pub from: Option<f64>,
    pub to: Option<f64>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Depot {
    pub id: u32,
    pub label: String,
    pub name: String,
    pub position: Point,
    pub hours: Hours,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Client {
    pub id: u32,
    pub label: String,
    pub name: String,
    pub address: String,
    pub position: Option<Point>,
    pub weight: f64,
    pub deviation: f64,
    pub volume: f64,
    pub stop_time: Option<f64>,
    pub window: Hours,
    pub days: Weekdays,
    pub round: Option<Round>,
    pub district: Option<u32>,
    pub vehicle: Option<VehicleId>,
}

#[derive(Deserialize)]
#[serde(transparent)]
pub struct Weekdays(pub u8);

impl Default for Weekdays {
    fn default() -> Self {
        Self(0b111_1111)
    }
}

#[derive(Deserialize)]
pub enum Weekday {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

#[derive(Deserialize)]
pub enum Round {
    Delivery,
    Collection,
}

#[derive(Default, Deserialize)]
pub struct VehicleId {
    pub of: u32,
    pub number: u32,
}

#[derive(Deserialize)]
#[serde(default)]
pub struct VehicleType {
    pub id: u32,
    pub name: String,
    pub count: Option<u32>,
    pub depot: Option<u32>,
    pub weight: Option<f64>,
    pub volume: Option<f64>,
    pub profile: Profile,
    pub speed: Option<f64>,
    pub shift: Hours,
    pub max_duration: Option<f64>,
    pub max_stops: Option<u32>,
    pub fixed_cost: f64,
    pub cost_per_km: f64,
}

impl Default for VehicleType {
    fn default() -> Self {
        Self {
            id: 0,
            name: "Vehicle".into(),
            count: None,
            depot: None,
            weight: None,
            volume: None,
            profile: Profile::Car,
            speed: None,
            shift: Hours::default(),
            max_duration: None,
            max_stops: None,
            fixed_cost: 0.0,
            cost_per_km: 1.0,
        }
    }
}

#[derive(Deserialize)]
pub enum Profile {
    Car,
    Bike,
    Foot,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct District {
    pub id: u32,
    pub name: String,
    pub colour: usize,
    pub outline: Vec<Vec<Point>>,
    pub vehicle: Option<VehicleId>,
}

#[derive(Deserialize)]
pub struct MapImage {
    pub path: PathBuf,
    pub size: [u32; 2],
    pub flat_from_pixel: Affine,
    pub opacity: f32,
    pub calibrated: bool,
}

#[derive(Deserialize)]
pub struct Affine {
    pub origin: Point,
    pub x_step: Point,
    pub y_step: Point,
}

#[derive(Deserialize)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Streets {
    pub junctions: Vec<Point>,
    pub streets: Vec<Street>,
    pub names: Vec<String>,
    pub turns: Vec<Turn>,
    pub areas: Vec<Area>,
    pub houses: Vec<House>,
    pub extract: Option<Bounds>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Street {
    pub from: u32,
    pub to: u32,
    pub bends: Vec<Point>,
    pub class: Class,
    pub name: Option<u32>,
    pub flow: [Flow; 3],
    pub speed_limit: Option<f32>,
    pub length: Option<f32>,
    pub tunnel: bool,
    pub closed: bool,
}

#[derive(Default, Deserialize)]
pub enum Class {
    Path,
    Service,
    #[default]
    Local,
    Tertiary,
    Secondary,
    Primary,
    Trunk,
    Motorway,
}

#[derive(Default, Deserialize)]
pub enum Flow {
    #[default]
    Both,
    Forward,
    Backward,
    Barred,
}

#[derive(Deserialize)]
pub struct Turn {
    pub from: u32,
    pub via: u32,
    pub onto: Vec<u32>,
    pub only: bool,
    pub binds: [bool; 3],
}

#[derive(Deserialize)]
pub struct Area {
    pub ground: Ground,
    pub ring: Vec<Point>,
}

#[derive(Deserialize)]
pub enum Ground {
    Water,
    Park,
}

#[derive(Deserialize)]
pub struct House {
    pub street: u32,
    pub number: u32,
    pub position: Point,
}

#[derive(Deserialize)]
#[serde(default)]
pub struct Travel {
    pub metric: Metric,
    pub rounding: Rounding,
    pub detour: f64,
    pub prefer: Prefer,
    pub follow_streets: bool,
    pub distances: Option<Table>,
    pub times: Option<Table>,
}

impl Default for Travel {
    fn default() -> Self {
        Self {
            metric: Metric::Straight,
            rounding: Rounding::Exact,
            detour: 1.0,
            prefer: Prefer::Fastest,
            follow_streets: true,
            distances: None,
            times: None,
        }
    }
}

#[derive(Deserialize)]
pub enum Metric {
    Straight,
    Manhattan,
    Maximum,
    Att,
    Geo,
}

#[derive(Deserialize)]
pub enum Rounding {
    Exact,
    Nearest,
    Dimacs,
    Up,
}

#[derive(Deserialize)]
pub enum Prefer {
    Fastest,
    Shortest,
}

#[derive(Deserialize)]
pub struct Table {
    pub labels: Vec<String>,
    pub cells: Vec<f64>,
}

#[derive(Deserialize)]
#[serde(default)]
pub struct Rules {
    pub objective: Objective,
    pub stop_time: f64,
    pub occasion: Occasion,
    pub rounds: [Hours; 2],
    pub overflow_risk: f64,
    pub keep_districts: bool,
    pub group_within: Option<f64>,
    pub even_out: bool,
    pub use_every_vehicle: bool,
}

impl Default for Rules {
    fn default() -> Self {
        let hours = |from, to| Hours {
            from: Some(from),
            to: Some(to),
        };
        Self {
            objective: Objective::Vehicles,
            stop_time: 3.0,
            occasion: Occasion::default(),
            rounds: [hours(540.0, 720.0), hours(810.0, 960.0)],
            overflow_risk: 0.05,
            keep_districts: true,
            group_within: None,
            even_out: false,
            use_every_vehicle: false,
        }
    }
}

#[derive(Deserialize)]
pub enum Objective {
    Vehicles,
    Cost,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Occasion {
    pub day: Option<Weekday>,
    pub round: Option<Round>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct NamedPlan {
    pub id: u32,
    pub name: String,
    pub occasion: Occasion,
    pub routes: Vec<PlannedRoute>,
    pub manual: bool,
    pub outdated: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct PlannedRoute {
    pub vehicle: VehicleId,
    pub stops: Vec<u32>,
    pub locked: bool,
}
