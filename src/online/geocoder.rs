//! Looks addresses up at a server that the user has named, in Nominatim's protocol.

use super::cache::{Cache, Entry};
use super::failure::{Cause, Failure};
use super::http::{Http, Request, lock, pause};
use super::settings::GeocoderServer;
use super::url;
use crate::model::{Bounds, Frame, Point};
use crate::progress::Progress;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const MOST_FOUND: usize = 5;
const LARGEST_REPLY_BYTES: u64 = 1_000_000;
const LIFETIME: Duration = Duration::from_secs(30 * 24 * 3600);
/// Its policy allows one request a second, whatever the settings say.
const PUBLIC_SERVER: &str = "nominatim.openstreetmap.org";

#[derive(Clone)]
pub struct Geocoder {
    pub(super) server: GeocoderServer,
    pub(super) http: Arc<Http>,
    pub(super) cache: Arc<Cache>,
    pub(super) pace: Arc<Pace>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub position: Point,
    pub name: String,
    pub precision: Precision,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    House,
    Street,
    Area,
}

/// When the next request may go out.
#[derive(Default)]
pub(super) struct Pace(Mutex<Option<Instant>>);

impl Pace {
    /// Books a turn, and returns how long it is until then.
    pub(super) fn book(&self, now: Instant, interval: Duration) -> Duration {
        let mut next = lock(&self.0);
        let turn = next.map_or(now, |next| next.max(now));
        *next = Some(turn + interval);
        turn - now
    }
}

impl GeocoderServer {
    pub(super) fn interval(&self) -> Duration {
        let interval = Duration::from_secs(60) / self.requests_per_minute.max(1);
        if url::host(&self.url).eq_ignore_ascii_case(PUBLIC_SERVER) {
            return interval.max(Duration::from_secs(1));
        }
        interval
    }
}

impl Geocoder {
    pub fn host(&self) -> String {
        url::host(&self.server.url)
    }

    /// The best first. What lies `near` is preferred, not required.
    pub fn find(
        &self,
        address: &str,
        near: Option<Bounds>,
        progress: &Progress,
    ) -> Result<Vec<Found>, Failure> {
        let query = self.query(address, near);
        if let Some(entry) = self.cache.get(&query)
            && entry.is_fresh()
            && let Some(found) = parse(&entry.body)
        {
            return Ok(found);
        }
        let turn = self.pace.book(Instant::now(), self.server.interval());
        pause(turn, progress)?;
        let body = self.ask(&query, progress)?;
        let found = parse(&body).ok_or_else(|| Cause::of_unreadable(&body).at(&query))?;
        self.cache.put(&query, &Entry::lasting(LIFETIME, body));
        Ok(found)
    }

    /// The address to ask, less the key. Parameters that the user wrote into the server's are kept.
    fn query(&self, address: &str, near: Option<Bounds>) -> String {
        let (base, own) = url::split_query(&self.server.url);
        let mut url = base.trim_end_matches('/').to_owned();
        if !url.ends_with("/search") && !url.ends_with("/search.php") {
            url += "/search";
        }
        let address = utf8_percent_encode(address.trim(), NON_ALPHANUMERIC);
        url += &format!("?q={address}&limit={MOST_FOUND}");
        if !own.split('&').any(|pair| pair.starts_with("format=")) {
            url += "&format=jsonv2";
        }
        if let Some(near) = near {
            // Tenths of a degree tell the server little, and stay the same from day to day.
            let [west, south] = near.min.array().map(|low| (low * 10.0).floor() / 10.0);
            let [east, north] = near
                .max
                .array()
                .map(|high| (high * 10.0 + 1.0).floor() / 10.0);
            url += &format!("&viewbox={west:.1},{south:.1},{east:.1},{north:.1}");
        }
        if !own.is_empty() {
            url += &format!("&{own}");
        }
        url
    }

    fn ask(&self, query: &str, progress: &Progress) -> Result<Vec<u8>, Failure> {
        let mut url = query.to_owned();
        if !self.server.key.is_empty() {
            let key = utf8_percent_encode(&self.server.key, NON_ALPHANUMERIC);
            url += &format!("&key={key}");
        }
        let request = Request {
            is_private: true,
            ..Request::get(&url)
        };
        self.http
            .send(&request)?
            .bytes(LARGEST_REPLY_BYTES, progress)
    }
}

fn parse(json: &[u8]) -> Option<Vec<Found>> {
    let places: Vec<Value> = serde_json::from_slice(json).ok()?;
    places.iter().take(MOST_FOUND).map(found).collect()
}

fn found(place: &Value) -> Option<Found> {
    // Nominatim writes degrees as text; some that copy it write numbers.
    let number = |key: &str| match &place[key] {
        Value::String(text) => text.parse().ok(),
        other => other.as_f64(),
    };
    let position = Point::new(number("lon")?, number("lat")?);
    let precision = match number("place_rank") {
        Some(28.0..) => Precision::House,
        Some(26.0..) => Precision::Street,
        _ => Precision::Area,
    };
    let name = place["display_name"].as_str().unwrap_or_default();
    Frame::Earth.holds(position).then(|| Found {
        position,
        name: name.replace(char::is_control, " "),
        precision,
    })
}
