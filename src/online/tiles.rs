//! Map tiles: which of them cover a view, and fetching one.

use super::{cache::Cache, failure::Failure, http::Http};
use crate::model::{Bounds, Point};
use crate::progress::Progress;
use image::RgbaImage;
use std::{io::Cursor, sync::Arc};

const DEEPEST_ZOOM: u8 = 19;
const SIDE_PIXELS: f64 = 256.0;
/// A tile is stretched by at most two to the power of this, before the next zoom takes over.
const STRETCH: f64 = 0.3;
const LARGEST_BYTES: u64 = 2_000_000;
const LARGEST_SIDE: u32 = 1024;

/// Counted from the north-west corner of the web Mercator square.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TileId {
    pub zoom: u8,
    pub x: u32,
    pub y: u32,
}

#[derive(Clone)]
pub struct TileServer {
    pub(super) template: String,
    pub(super) http: Arc<Http>,
    pub(super) cache: Arc<Cache>,
}

pub struct Picture {
    pub pixels: RgbaImage,
    /// Else it will do until the server has been asked about it.
    pub is_fresh: bool,
}

/// Of a tile, in flat coordinates.
fn side(zoom: u8) -> f64 {
    360.0 / f64::from(1_u32 << zoom)
}

impl TileId {
    /// Those that touch a flat `view`, from its middle outwards, at the zoom that suits so many
    /// pixels to a flat unit.
    pub fn covering(view: Bounds, pixels_per_flat: f64) -> Vec<Self> {
        let exact = (pixels_per_flat * 360.0 / SIDE_PIXELS).log2();
        let zoom = ((exact - STRETCH).ceil() as u8).min(DEEPEST_ZOOM);
        // A cast takes what lies before the world's edge to zero.
        let span = |from: f64, to: f64| {
            let end = (to / side(zoom)).ceil() as u32;
            (from / side(zoom)) as u32..end.min(1 << zoom)
        };
        let mut tiles = Vec::new();
        for y in span(180.0 - view.max.y, 180.0 - view.min.y) {
            for x in span(view.min.x + 180.0, view.max.x + 180.0) {
                tiles.push(Self { zoom, x, y });
            }
        }
        let gap = |tile: &Self| tile.bounds().centre().distance(view.centre());
        tiles.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
        tiles
    }

    /// In flat coordinates.
    pub fn bounds(self) -> Bounds {
        let side = side(self.zoom);
        let corner =
            |x: u32, y: u32| Point::new(f64::from(x) * side - 180.0, 180.0 - f64::from(y) * side);
        Bounds {
            min: corner(self.x, self.y + 1),
            max: corner(self.x + 1, self.y),
        }
    }

    /// The coarser tiles that hold it, from the finest.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        (1..=self.zoom).map(move |levels| Self {
            zoom: self.zoom - levels,
            x: self.x >> levels,
            y: self.y >> levels,
        })
    }

    pub fn children(self) -> [Self; 4] {
        [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(right, down)| Self {
            zoom: self.zoom + 1,
            x: 2 * self.x + right,
            y: 2 * self.y + down,
        })
    }
}

impl TileServer {
    /// Whether it has tiles of twice the pixels, for dense screens.
    pub fn has_doubles(&self) -> bool {
        self.template.contains("{r}")
    }

    pub fn doubled(self) -> Self {
        Self {
            template: self.template.replace("{r}", "@2x"),
            ..self
        }
    }

    fn url(&self, tile: TileId) -> String {
        self.template
            .replace("{z}", &tile.zoom.to_string())
            .replace("{x}", &tile.x.to_string())
            .replace("{y}", &tile.y.to_string())
            .replace("{r}", "")
    }

    pub(super) fn kept(&self, tile: TileId) -> Option<Picture> {
        let entry = self.cache.get(&self.url(tile))?;
        Some(Picture {
            pixels: decode(&entry.body)?,
            is_fresh: entry.is_fresh(),
        })
    }

    pub(super) fn fetch(&self, tile: TileId, progress: &Progress) -> Result<RgbaImage, Failure> {
        let url = self.url(tile);
        self.cache
            .fetch(&self.http, &url, LARGEST_BYTES, progress, decode)
    }
}

fn decode(bytes: &[u8]) -> Option<RgbaImage> {
    let mut limits = image::Limits::default();
    limits.max_image_width = Some(LARGEST_SIDE);
    limits.max_image_height = Some(LARGEST_SIDE);
    let reader = image::ImageReader::new(Cursor::new(bytes));
    let mut reader = reader.with_guessed_format().ok()?;
    reader.limits(limits);
    Some(reader.decode().ok()?.into_rgba8())
}
