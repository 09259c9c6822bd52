//! The tools that the pointer can be.

use super::icons;
use crate::model::{ClientId, Terminal, VehicleType, VehicleTypeId};
use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Depot,
    Client,
    District,
    Route,
    Adjust,
    Street,
    Measure,
    /// Pins the image by control points.
    Align,
    /// Gives one client its position.
    Place(ClientId),
    /// Checks the position that a client's address gave it.
    Review(ClientId),
    /// Places a home where the routes of a vehicle type start or end.
    Home(VehicleTypeId, RouteEnd),
    /// Chooses the client where another's goods are picked up.
    Pickup(ClientId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RouteEnd {
    Start,
    End,
}

impl RouteEnd {
    pub fn of(self, vehicles: &mut VehicleType) -> &mut Terminal {
        match self {
            Self::Start => &mut vehicles.start,
            Self::End => &mut vehicles.end,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DistrictMode {
    #[default]
    Draw,
    Split,
    Paint,
}

impl Tool {
    pub const IN_TOOLBAR: [Self; 8] = [
        Self::Select,
        Self::Depot,
        Self::Client,
        Self::District,
        Self::Route,
        Self::Adjust,
        Self::Street,
        Self::Measure,
    ];

    /// Its icon and its name.
    pub fn look(self) -> (&'static str, Label) {
        match self {
            Self::Select | Self::Pickup(_) => (icons::CURSOR, label!("tool-select")),
            Self::Depot | Self::Home(..) => (icons::WAREHOUSE, label!("tool-depot")),
            Self::Client | Self::Place(_) | Self::Review(_) => {
                (icons::MAP_PIN_PLUS, label!("tool-client"))
            }
            Self::District => (icons::POLYGON, label!("tool-district")),
            Self::Route => (icons::PATH, label!("tool-route")),
            Self::Adjust => (icons::HAND_GRABBING, label!("tool-adjust")),
            Self::Street => (icons::ROAD_HORIZON, label!("tool-street")),
            Self::Measure => (icons::RULER, label!("tool-measure")),
            Self::Align => (icons::CROSSHAIR, label!("tool-align")),
        }
    }
}
