//! All that goes over the network, and what is kept of it. Knows neither the window nor solvers.
//!
//! Servers are named only by the user's [`Settings`], never by a project.

mod cache;
mod download;
mod extracts;
mod failure;
mod folders;
mod geocoder;
mod http;
mod regions;
mod reply;
mod settings;
#[cfg(test)]
pub mod tests;
mod tile_queue;
mod tiles;
mod url;

pub use extracts::{Extracts, Kept, Offer};
pub use failure::{Failure, megabytes};
pub use folders::Folders;
pub use geocoder::{Found, Geocoder, Precision};
pub use regions::{Cover, Region, ranked};
pub use settings::Settings;
pub use tile_queue::TileQueue;
pub use tiles::{TileId, TileServer};
pub use url::host;

use crate::files::FileError;
use cache::Cache;
use http::Http;
use std::sync::Arc;

// docs/online.md states these sizes.
const TILE_CACHE_BYTES: u64 = 250_000_000;
const ADDRESS_CACHE_BYTES: u64 = 20_000_000;
const INDEX_CACHE_BYTES: u64 = 30_000_000;

/// The user's servers. Nothing is contacted until one of them is asked for something.
pub struct Online {
    settings: Settings,
    folders: Folders,
    http: Arc<Http>,
    tile_cache: Arc<Cache>,
    address_cache: Arc<Cache>,
    index_cache: Arc<Cache>,
    pace: Arc<geocoder::Pace>,
}

impl Online {
    pub fn new(settings: Settings, folders: Folders) -> Self {
        Self::with_http(settings, folders, Http::of_system())
    }

    fn with_http(settings: Settings, folders: Folders, http: Http) -> Self {
        let cache = |name: &str, limit| Arc::new(Cache::new(folders.cache.join(name), limit));
        Self {
            tile_cache: cache("tiles", TILE_CACHE_BYTES),
            address_cache: cache("addresses", ADDRESS_CACHE_BYTES),
            index_cache: cache("regions", INDEX_CACHE_BYTES),
            pace: Arc::default(),
            http: Arc::new(http),
            settings,
            folders,
        }
    }

    /// With the settings that the user has saved.
    pub fn of_user() -> Result<Self, FileError> {
        let folders = Folders::of_user();
        Ok(Self::new(Settings::load(&folders.settings)?, folders))
    }

    /// Goes nowhere, and asks nothing.
    pub fn off() -> Self {
        let settings = Settings {
            may_go_online: Some(false),
            ..Settings::default()
        };
        Self::new(settings, Folders::of_user())
    }

    /// A server that asked to be left alone still is, unless it gets another key.
    pub fn with_settings(&self, settings: Settings) -> Self {
        let mut changed = Self::new(settings, self.folders.clone());
        if changed.settings.geocoder.key == self.settings.geocoder.key {
            changed.http = self.http.clone();
        }
        changed
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn folders(&self) -> &Folders {
        &self.folders
    }

    pub fn is_allowed(&self) -> bool {
        self.settings.may_go_online == Some(true)
    }

    /// `None` unless the user has agreed to go online, and wants a base map.
    pub fn tiles(&self) -> Option<TileServer> {
        (self.is_allowed() && self.settings.shows_tiles).then(|| TileServer {
            template: self.settings.tile_server.clone(),
            http: self.http.clone(),
            cache: self.tile_cache.clone(),
        })
    }

    /// It is for the caller to have the user's leave before it fetches anything.
    pub fn extracts(&self) -> Extracts {
        Extracts {
            index_url: self.settings.extract_index.clone(),
            folder: self.folders.extracts.clone(),
            http: self.http.clone(),
            index_cache: self.index_cache.clone(),
        }
    }

    /// `None` until the user names a server, and while going online is refused.
    pub fn geocoder(&self) -> Option<Geocoder> {
        let server = &self.settings.geocoder;
        if server.url.is_empty() || self.settings.may_go_online == Some(false) {
            return None;
        }
        Some(Geocoder {
            server: server.clone(),
            http: self.http.clone(),
            cache: self.address_cache.clone(),
            pace: self.pace.clone(),
        })
    }

    fn caches(&self) -> [&Cache; 3] {
        [&self.tile_cache, &self.address_cache, &self.index_cache]
    }

    /// Bytes on the disk, extracts apart.
    pub fn cache_size(&self) -> u64 {
        self.caches().into_iter().map(Cache::size).sum()
    }

    pub fn cache_limit(&self) -> u64 {
        self.caches().into_iter().map(Cache::limit).sum()
    }

    pub fn empty_caches(&self) {
        for cache in self.caches() {
            cache.shrink_to(0);
        }
    }
}
