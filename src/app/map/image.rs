//! The map image, as tiles of whichever copy suits the zoom, so that any size can be shown.

use super::Canvas;
use crate::app::jobs::{Derived, Same};
use crate::model::{Bounds, MapImage, Point};
use egui::{Color32, ColorImage, TextureHandle, TextureOptions, pos2};
use image::RgbaImage;
use std::{collections::HashMap, path::PathBuf};

const TILE: u32 = 512;
const MOST_TILES_KEPT: usize = 160;

/// The image, then copies of half the size, and of half that.
struct Pyramid {
    levels: Vec<RgbaImage>,
    /// A drawn map, mostly paper, which the dark theme turns dark. A photograph is only dimmed.
    is_pale: bool,
}

/// An image's file, and its bytes if they are in memory.
type Source = (PathBuf, Option<Same<Vec<u8>>>);

#[derive(Default)]
pub struct Tiles {
    pyramid: Derived<Source, Option<Pyramid>>,
    /// By theme, level, column and row, with when each was last drawn.
    textures: HashMap<(bool, usize, u32, u32), (TextureHandle, u64)>,
}

impl Pyramid {
    fn new(image: &MapImage) -> Option<Self> {
        let halve = |level: &RgbaImage| {
            let mean = |x: u32, y: u32| {
                let corners = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(dx, dy)| {
                    level
                        .get_pixel(
                            (2 * x + dx).min(level.width() - 1),
                            (2 * y + dy).min(level.height() - 1),
                        )
                        .0
                });
                image::Rgba(std::array::from_fn(|channel| {
                    (corners
                        .iter()
                        .map(|pixel| u16::from(pixel[channel]))
                        .sum::<u16>()
                        / 4) as u8
                }))
            };
            (level.width().max(level.height()) > TILE).then(|| {
                RgbaImage::from_fn(level.width().div_ceil(2), level.height().div_ceil(2), mean)
            })
        };
        let levels: Vec<_> =
            std::iter::successors(Some(crate::files::image::pixels(image).ok()?), halve).collect();
        let smallest = levels.last()?;
        Some(Self {
            is_pale: smallest.pixels().filter(|pixel| pixel.0[1] > 170).count() * 2
                > smallest.pixels().len(),
            levels,
        })
    }

    fn tile(&self, dark: bool, level: usize, [left, top, width, height]: [u32; 4]) -> ColorImage {
        let colour = |x: u32, y: u32| {
            let [red, green, blue, alpha] = self.levels[level].get_pixel(x, y).0;
            // Turning lightness over while keeping the hue keeps water blue and parks green.
            let shift =
                275 - i16::from(red.max(green).max(blue)) - i16::from(red.min(green).min(blue));
            let [red, green, blue] = [red, green, blue].map(|value| match (dark, self.is_pale) {
                (false, _) => value,
                (true, true) => ((i16::from(value) + shift).clamp(0, 255) * 3 / 4) as u8,
                (true, false) => value / 4 * 3,
            });
            Color32::from_rgba_unmultiplied(red, green, blue, alpha)
        };
        ColorImage::new(
            [width as usize, height as usize],
            (top..top + height)
                .flat_map(|y| (left..left + width).map(move |x| colour(x, y)))
                .collect(),
        )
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
            return *self = Self::default();
        };
        let key = || (image.path.clone(), image.bytes.clone().map(Same));
        let prepare = || {
            let image = image.clone();
            move |_: &_| Pyramid::new(&image)
        };
        if self.pyramid.follow(ui.ctx(), key(), prepare) {
            self.textures.clear();
        }
        let ready = self.pyramid.current(&key());
        let Some((pyramid, pixel_from_flat)) = ready
            .as_deref()
            .and_then(Option::as_ref)
            .zip(image.flat_from_pixel.inverse())
        else {
            return;
        };
        let screen_per_pixel = image.flat_from_pixel.x_step.distance(Point::default())
            * canvas.scale()
            * f64::from(ui.pixels_per_point());
        let level = ((-screen_per_pixel.log2() + 0.2) as usize).min(pyramid.levels.len() - 1);
        let (pixels, shrink, rect) = (&pyramid.levels[level], f64::from(1 << level), canvas.rect);
        let corners = [
            rect.left_top(),
            rect.right_top(),
            rect.left_bottom(),
            rect.right_bottom(),
        ];
        let Some(seen) = Bounds::of(corners.map(|corner| {
            pixel_from_flat.apply(canvas.flat(corner)) * (1.0 / shrink / f64::from(TILE))
        })) else {
            return;
        };
        let span = |low: f64, high: f64, size: u32| {
            low as u32..(high.ceil() as u32).min(size.div_ceil(TILE))
        };
        let (now, dark) = (ui.ctx().cumulative_pass_nr(), canvas.colours.dark);
        for (column, row) in span(seen.min.x, seen.max.x, pixels.width()).flat_map(|column| {
            span(seen.min.y, seen.max.y, pixels.height()).map(move |row| (column, row))
        }) {
            let (left, top) = (column * TILE, row * TILE);
            let (width, height) = (
                TILE.min(pixels.width() - left),
                TILE.min(pixels.height() - top),
            );
            let upload = || {
                (
                    ui.ctx().load_texture(
                        "tile",
                        pyramid.tile(dark, level, [left, top, width, height]),
                        TextureOptions::LINEAR,
                    ),
                    now,
                )
            };
            let (texture, last_drawn) = self
                .textures
                .entry((dark, level, column, row))
                .or_insert_with(upload);
            *last_drawn = now;
            let mut mesh = egui::Mesh::with_texture(texture.id());
            for (u, v) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
                let pixel =
                    Point::new(f64::from(left + u * width), f64::from(top + v * height)) * shrink;
                let (pos, color) = (
                    canvas.screen(image.flat_from_pixel.apply(pixel)),
                    Color32::WHITE.gamma_multiply(image.opacity.clamp(0.0, 1.0)),
                );
                mesh.vertices.push(egui::epaint::Vertex {
                    pos,
                    uv: pos2(u as f32, v as f32),
                    color,
                });
            }
            mesh.indices.extend([0, 1, 2, 1, 2, 3]);
            canvas.painter.add(mesh);
        }
        if self.textures.len() > MOST_TILES_KEPT {
            self.textures
                .retain(|_, (_, last_drawn)| *last_drawn == now);
        }
    }
}
