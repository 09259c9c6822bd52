//! What the user has allowed, and which servers she has named. None of it is part of a project.

use super::{folders::write_privately, url};
use crate::files::{Fault, FileError};
use crate::words::{Label, label, msg};
use serde::{Deserialize, Serialize};
use std::{fs, io, path::Path};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// `None` until she has been asked.
    pub may_go_online: Option<bool>,
    pub shows_tiles: bool,
    /// With `{z}`, `{x}` and `{y}`, and perhaps `{r}`, which becomes `@2x` on a dense screen.
    pub tile_server: String,
    /// Whom the tiles' maker wants named, besides OpenStreetMap.
    pub tile_credit: String,
    /// A list of extracts in Geofabrik's form.
    pub extract_index: String,
    pub geocoder: GeocoderServer,
}

/// It has no `Debug`, so that its key cannot slip into a message.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GeocoderServer {
    /// Empty for none.
    pub url: String,
    pub key: String,
    pub requests_per_minute: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            may_go_online: None,
            shows_tiles: true,
            tile_server: "https://tile.openstreetmap.org/{z}/{x}/{y}.png".into(),
            tile_credit: String::new(),
            extract_index: "https://download.geofabrik.de/index-v1.json".into(),
            geocoder: GeocoderServer::default(),
        }
    }
}

impl Default for GeocoderServer {
    fn default() -> Self {
        Self {
            url: String::new(),
            key: String::new(),
            requests_per_minute: 60,
        }
    }
}

impl Settings {
    pub fn load(path: &Path) -> Result<Self, FileError> {
        let text = match fs::read_to_string(path) {
            Ok(text) => text,
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Self::default()),
            Err(error) => return Err(Fault::from(error).in_file(path)),
        };
        // The parser's own words might quote the key.
        ron::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
            Fault::on_line(error.span.start.line, msg!("online-settings-damaged")).in_file(path)
        })
    }

    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        let text = ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::default())
            .map_err(|error| Fault::from_library(error).in_file(path))?;
        write_privately(path, text.as_bytes()).map_err(|error| Fault::from(error).in_file(path))
    }

    /// The first thing that is wrong with a server's address.
    pub fn flaw(&self) -> Option<Label> {
        let has_places = ["{z}", "{x}", "{y}"]
            .iter()
            .all(|place| self.tile_server.contains(place));
        if !has_places || !url::is_web(&self.tile_server) {
            return Some(label!("online-bad-tile-server"));
        }
        if !url::is_web(&self.extract_index) {
            return Some(label!("online-bad-extract-index"));
        }
        if !self.geocoder.url.is_empty() && !url::is_web(&self.geocoder.url) {
            return Some(label!("online-bad-geocoder"));
        }
        None
    }
}
