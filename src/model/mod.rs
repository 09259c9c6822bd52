//! The project as the user thinks of it. Knows nothing of files, solvers or the window.

pub mod address;
mod client;
mod columns;
mod date;
mod day;
mod district;
mod drivers;
mod driving_side;
pub mod field;
mod field_values;
mod fleet;
mod frame;
pub mod gazetteer;
mod geometry;
#[cfg(any(feature = "gui", test))]
mod history;
pub mod holes;
mod image;
pub mod outline;
mod plan;
mod printing;
mod project;
mod rules;
mod street;
pub mod streets;
pub mod text;
mod traffic;
pub mod units;

pub use client::{Client, ClientId, Depot, DepotId, Goods, Weekday, Weekdays};
pub use columns::{KnownColumn, KnownLayout, OwnColumn};
pub use date::Date;
pub use day::{Day, DayFigures, HandedOut};
pub use district::{District, DistrictId, Membership};
pub use drivers::Driver;
pub use driving_side::Side;
pub use field_values::FieldValue;
pub use fleet::{Break, Profile, Terminal, VehicleId, VehicleType, VehicleTypeId};
pub use frame::Frame;
pub use geometry::{Affine, Bounds, Point, Ring, ring_contains};
#[cfg(any(feature = "gui", test))]
pub use history::History;
pub use image::MapImage;
pub use plan::{NamedPlan, PlanId, PlannedRoute};
pub use printing::{Paper, Printing};
pub use project::Project;
pub use rules::{
    Hours, Metric, Objective, Occasion, Prefer, Round, Rounding, Rules, Table, Travel,
};
pub use street::Size;
pub use traffic::{KerbSide, Traffic};
