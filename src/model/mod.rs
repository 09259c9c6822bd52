//! The project as the user thinks of it. Knows nothing of files, solvers or the window.

pub mod address;
mod client;
mod columns;
mod date;
mod day;
mod district;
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
mod hours;
mod ids;
mod image;
mod occasion;
pub mod outline;
mod plan;
mod printing;
mod profile;
mod project;
mod rules;
mod street;
pub mod streets;
pub mod text;
mod traffic;
pub mod units;
mod weekday;

pub use client::{Client, Depot, Fate, Goods};
pub use columns::{KnownColumn, KnownLayout, OwnColumn};
pub use date::Date;
pub use day::{Day, DayFigures, HandedOut, SheetStop};
pub use district::{District, Membership};
pub use driving_side::Side;
pub use field_values::FieldValue;
pub use fleet::{Break, Driver, Terminal, VehicleType};
pub use frame::Frame;
pub use geometry::{Affine, Bounds, Point, Ring, ring_contains};
#[cfg(any(feature = "gui", test))]
pub use history::History;
pub use hours::Hours;
pub use ids::{ClientId, DepotId, DistrictId, PlanId, VehicleId, VehicleTypeId};
pub use image::MapImage;
pub use occasion::{Occasion, Round};
pub use plan::{NamedPlan, PlannedRoute};
pub use printing::{Paper, Printing};
pub use profile::Profile;
pub use project::Project;
pub use rules::{Metric, Objective, Prefer, Rounding, Rules, Table, Travel};
pub use street::Size;
pub use traffic::{KerbSide, Traffic};
pub use weekday::{Weekday, Weekdays};
