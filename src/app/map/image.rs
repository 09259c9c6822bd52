//! The map image, as tiles of whichever copy suits the zoom, so that any size can be shown.

use crate::app::{
    canvas::Canvas,
    jobs::{Derived, Same},
};
use crate::model::{Bounds, MapImage, Point};
use egui::{Color32, ColorImage, Mesh, TextureHandle, TextureOptions, epaint::Vertex, pos2};
use image::{Rgba, RgbaImage};
use std::{collections::HashMap, ops::Range, path::PathBuf};

/// Pixels along a tile's side.
const TILE: u32 = 512;
const MOST_TILES_KEPT: usize = 160;

/// The image, then copies of half the size, and of half that.
struct Pyramid {
    levels: Vec<RgbaImage>,
    /// A drawn map, mostly paper, which the dark theme turns dark. A photograph is only dimmed.
    is_pale: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Tile {
    dark: bool,
    level: usize,
    column: u32,
    row: u32,
}

struct Texture {
    handle: TextureHandle,
    /// The pass in which it was last drawn.
    last_drawn: u64,
}

/// An image's file, and its bytes if they are in memory.
type Source = (PathBuf, Option<Same<Vec<u8>>>);

#[derive(Default)]
pub struct Tiles {
    pyramid: Derived<Source, Option<Pyramid>>,
    textures: HashMap<Tile, Texture>,
}

fn halve(image: &RgbaImage) -> RgbaImage {
    let (width, height) = image.dimensions();
    RgbaImage::from_fn(width.div_ceil(2), height.div_ceil(2), |x, y| {
        let mut sums = [0; 4];
        for (right, down) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
            let pixel = image.get_pixel(
                (2 * x + right).min(width - 1),
                (2 * y + down).min(height - 1),
            );
            for (sum, channel) in sums.iter_mut().zip(pixel.0) {
                *sum += u16::from(channel);
            }
        }
        Rgba(sums.map(|sum| (sum / 4) as u8))
    })
}

/// Turning lightness over while keeping the hue keeps water blue and parks green.
fn invert_lightness(rgb: [u8; 3]) -> [u8; 3] {
    let [red, green, blue] = rgb.map(i16::from);
    let shift = 275 - red.max(green).max(blue) - red.min(green).min(blue);
    [red, green, blue].map(|value| ((value + shift).clamp(0, 255) * 3 / 4) as u8)
}

impl Pyramid {
    fn new(image: &MapImage) -> Option<Self> {
        let mut levels = vec![crate::files::image::pixels(image).ok()?];
        while let Some(last) = levels.last()
            && last.width().max(last.height()) > TILE
        {
            levels.push(halve(last));
        }
        let smallest = levels.last()?;
        let pale = smallest.pixels().filter(|pixel| pixel.0[1] > 170).count();
        let is_pale = 2 * pale > smallest.pixels().len();
        Some(Self { levels, is_pale })
    }

    /// A tile's pixels across and down its level.
    fn extent(&self, tile: Tile) -> [Range<u32>; 2] {
        let level = &self.levels[tile.level];
        let span = |index: u32, size: u32| index * TILE..size.min((index + 1) * TILE);
        [
            span(tile.column, level.width()),
            span(tile.row, level.height()),
        ]
    }

    fn pixels(&self, tile: Tile) -> ColorImage {
        let [across, down] = self.extent(tile);
        let size = [across.len(), down.len()];
        let mut pixels = Vec::with_capacity(across.len() * down.len());
        for y in down {
            for x in across.clone() {
                let [rgb @ .., alpha] = self.levels[tile.level].get_pixel(x, y).0;
                let [red, green, blue] = match (tile.dark, self.is_pale) {
                    (false, _) => rgb,
                    (true, true) => invert_lightness(rgb),
                    (true, false) => rgb.map(|value| value / 4 * 3),
                };
                pixels.push(Color32::from_rgba_unmultiplied(red, green, blue, alpha));
            }
        }
        ColorImage::new(size, pixels)
    }

    fn tiles_in_view(&self, canvas: &Canvas, image: &MapImage) -> Option<Vec<Tile>> {
        let pixel_from_flat = image.flat_from_pixel.inverse()?;
        let flat_per_pixel = image.flat_from_pixel.x_step.distance(Point::default());
        let magnification =
            flat_per_pixel * canvas.scale() * f64::from(canvas.painter.pixels_per_point());
        let level = ((0.2 - magnification.log2()) as usize).min(self.levels.len() - 1);

        let rect = canvas.rect;
        let corners = [
            rect.left_top(),
            rect.right_top(),
            rect.left_bottom(),
            rect.right_bottom(),
        ];
        let tiles_per_pixel = 1.0 / f64::from(TILE << level);
        let seen = Bounds::of(
            corners.map(|corner| pixel_from_flat.apply(canvas.flat(corner)) * tiles_per_pixel),
        )?;
        let span = |low: f64, high: f64, size: u32| {
            low as u32..(high.ceil() as u32).min(size.div_ceil(TILE))
        };
        let (width, height) = self.levels[level].dimensions();
        let dark = canvas.colours.dark;
        let mut tiles = Vec::new();
        for column in span(seen.min.x, seen.max.x, width) {
            for row in span(seen.min.y, seen.max.y, height) {
                tiles.push(Tile {
                    dark,
                    level,
                    column,
                    row,
                });
            }
        }
        Some(tiles)
    }

    fn draw(&self, canvas: &Canvas, image: &MapImage, tile: Tile, texture: &TextureHandle) {
        let [across, down] = self.extent(tile);
        let color = Color32::WHITE.gamma_multiply(image.opacity.clamp(0.0, 1.0));
        let mut mesh = Mesh::with_texture(texture.id());
        for (v, y) in [(0.0, down.start), (1.0, down.end)] {
            for (u, x) in [(0.0, across.start), (1.0, across.end)] {
                let pixel = Point::new(x.into(), y.into()) * f64::from(1 << tile.level);
                let pos = canvas.screen(image.flat_from_pixel.apply(pixel));
                mesh.vertices.push(Vertex {
                    pos,
                    uv: pos2(u, v),
                    color,
                });
            }
        }
        mesh.add_triangle(0, 1, 2);
        mesh.add_triangle(1, 2, 3);
        canvas.painter.add(mesh);
    }
}

impl Tiles {
    pub fn is_missing(&self) -> bool {
        self.pyramid
            .latest()
            .is_some_and(|pyramid| pyramid.is_none())
    }

    pub fn draw(&mut self, ui: &egui::Ui, canvas: &Canvas, image: Option<&MapImage>) {
        let Some(image) = image else {
            *self = Self::default();
            return;
        };
        let ctx = ui.ctx();
        let key = || (image.path.clone(), image.bytes.clone().map(Same));
        let prepare = || {
            let image = image.clone();
            move |_: &_| Pyramid::new(&image)
        };
        if self.pyramid.follow(ctx, key(), prepare) {
            self.textures.clear();
        }
        let ready = self.pyramid.current(&key());
        let Some(Some(pyramid)) = ready.as_deref() else {
            return;
        };
        let now = ctx.cumulative_pass_nr();
        for tile in pyramid.tiles_in_view(canvas, image).unwrap_or_default() {
            let texture = self.textures.entry(tile).or_insert_with(|| Texture {
                handle: ctx.load_texture("tile", pyramid.pixels(tile), TextureOptions::LINEAR),
                last_drawn: now,
            });
            texture.last_drawn = now;
            pyramid.draw(canvas, image, tile, &texture.handle);
        }
        if self.textures.len() > MOST_TILES_KEPT {
            self.textures.retain(|_, texture| texture.last_drawn == now);
        }
    }
}
