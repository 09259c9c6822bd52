//! The commands that concern the network.

use crate::app::icons;
use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// Starts a blank project on the map of the world.
    FindTown,
    GetStreets,
    ExtendStreets,
    /// Asks leave to go online first, if that is not given.
    ShowTiles,
    HideTiles,
    Allow,
    Decline,
}

impl Action {
    /// Its icon, if it has one, and its name.
    pub fn look(self) -> (&'static str, Label) {
        match self {
            Self::FindTown => (icons::MAP_TRIFOLD, label!("online-find-town")),
            Self::GetStreets => (icons::ROAD_HORIZON, label!("get-streets")),
            Self::ExtendStreets => (icons::ROAD_HORIZON, label!("get-streets-extend")),
            Self::ShowTiles | Self::HideTiles => ("", label!("tiles-show")),
            Self::Allow => ("", label!("consent-allow")),
            Self::Decline => ("", label!("consent-decline")),
        }
    }
}
