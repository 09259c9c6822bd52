//! The base map: a server's tiles, muted so that routes stand out.

use crate::app::{canvas::Canvas, jobs::Same};
use crate::model::{Bounds, Frame, Point};
use crate::online::{Failure, Online, TileId, TileQueue};
use crate::palette;
use crate::words::{label, msg, tr};
use egui::{
    Align2, Color32, ColorImage, Context, FontId, Rect, TextureHandle, TextureOptions, pos2, vec2,
};
use image::RgbaImage;
use std::{collections::HashMap, sync::Arc};

/// Textures kept besides those in view.
const SPARE_TEXTURES: usize = 200;
/// In zooms from the tile that is missing.
const COARSEST_STAND_IN: usize = 6;
const FINEST_STAND_IN: usize = 3;
const FADE_SECONDS: f64 = 0.15;
/// How much of a tile's colour is left, and of its contrast in the light and the dark theme.
const SATURATION: f32 = 0.5;
const LIGHT_CONTRAST: f32 = 0.7;
const DARK_CONTRAST: f32 = 0.55;

/// All that a tile's texture depends on.
#[derive(PartialEq)]
struct Style {
    online: Same<Online>,
    is_dark: bool,
    is_doubled: bool,
}

struct Texture {
    handle: TextureHandle,
    is_fresh: bool,
    /// By the window's clock.
    arrived: f64,
    /// The pass in which it was last drawn.
    last_drawn: u64,
}

#[derive(Default)]
pub struct TileLayer {
    queue: Option<(Style, TileQueue<ColorImage>)>,
    textures: HashMap<TileId, Texture>,
    in_view: Vec<TileId>,
}

impl TileLayer {
    /// Asks for what the canvas shows, and takes in what has come.
    pub fn follow(&mut self, canvas: &Canvas, online: &Arc<Online>) {
        let Some(server) = online.tiles() else {
            return self.stop();
        };
        if canvas.frame != Frame::Earth {
            return self.stop();
        }
        let ctx = canvas.painter.ctx();
        let mut density = f64::from(ctx.pixels_per_point());
        let style = Style {
            online: Same(online.clone()),
            is_dark: canvas.colours.dark,
            is_doubled: density > 1.2 && server.has_doubles(),
        };
        let server = if style.is_doubled {
            density /= 2.0;
            server.doubled()
        } else {
            server
        };
        if self.queue.as_ref().is_none_or(|(old, _)| *old != style) {
            let is_dark = style.is_dark;
            let window = ctx.clone();
            let prepare = move |pixels| muted(&pixels, is_dark);
            let queue = TileQueue::new(server, prepare, move || window.request_repaint());
            self.queue = Some((style, queue));
            self.textures.clear();
        }
        self.in_view = TileId::covering(canvas.view(), canvas.scale() * density);
        self.take_arrivals(ctx);
        self.ask_for_the_rest();
    }

    pub fn stop(&mut self) {
        *self = Self::default();
    }

    fn take_arrivals(&mut self, ctx: &Context) {
        let Some((_, queue)) = &self.queue else {
            return;
        };
        for arrival in queue.take() {
            let old = self.textures.get(&arrival.tile);
            let texture = Texture {
                handle: ctx.load_texture("tile", arrival.picture, TextureOptions::LINEAR),
                is_fresh: arrival.is_fresh,
                arrived: old.map_or_else(|| ctx.input(|input| input.time), |old| old.arrived),
                last_drawn: ctx.cumulative_pass_nr(),
            };
            self.textures.insert(arrival.tile, texture);
        }
    }

    fn is_fresh(&self, tile: &TileId) -> bool {
        self.textures.get(tile).is_some_and(|held| held.is_fresh)
    }

    fn ask_for_the_rest(&self) {
        let Some((_, queue)) = &self.queue else {
            return;
        };
        let is_lacking = |tile: &TileId| !self.textures.contains_key(tile);
        let mut stand_ins = Vec::new();
        for tile in self.in_view.iter().copied().filter(is_lacking) {
            let coarser = tile.ancestors().take(COARSEST_STAND_IN);
            for ancestor in coarser.take_while(is_lacking) {
                if !stand_ins.contains(&ancestor) {
                    stand_ins.push(ancestor);
                }
            }
        }
        let mut wanted = self.in_view.clone();
        wanted.retain(|tile| !self.is_fresh(tile));
        queue.want(wanted, stand_ins);
    }

    /// Whether every tile in view is there, or on its way with a coarser one standing in.
    pub fn fills_the_view(&self) -> bool {
        let is_held = |tile: &TileId| self.textures.contains_key(tile);
        let is_coming = self.trouble().is_none();
        let is_shown = |tile: &TileId| {
            is_held(tile) || (is_coming && tile.ancestors().any(|coarser| is_held(&coarser)))
        };
        !self.in_view.is_empty() && self.in_view.iter().all(is_shown)
    }

    /// Why tiles in view are missing or old.
    pub fn trouble(&self) -> Option<Failure> {
        if self.in_view.iter().all(|tile| self.is_fresh(tile)) {
            return None;
        }
        self.queue.as_ref()?.1.trouble()
    }

    pub fn draw(&mut self, canvas: &Canvas) {
        let ctx = canvas.painter.ctx();
        let now = ctx.input(|input| input.time);
        for tile in self.in_view.clone() {
            let age = self.textures.get(&tile).map(|held| now - held.arrived);
            let opacity = age.map_or(0.0, |age| (age / FADE_SECONDS).min(1.0) as f32);
            if opacity < 1.0 {
                self.draw_stand_ins(canvas, tile);
                if age.is_some() {
                    ctx.request_repaint();
                }
            }
            self.paint(canvas, tile, tile.bounds(), opacity);
        }
        self.drop_oldest(ctx.cumulative_pass_nr());
    }

    fn draw_stand_ins(&mut self, canvas: &Canvas, tile: TileId) {
        let mut coarser = tile.ancestors();
        if let Some(ancestor) = coarser.find(|other| self.textures.contains_key(other)) {
            self.paint(canvas, ancestor, tile.bounds(), 1.0);
        }
        let mut finer = vec![tile];
        for _ in 0..FINEST_STAND_IN {
            finer = finer.into_iter().flat_map(TileId::children).collect();
            for &part in &finer {
                self.paint(canvas, part, part.bounds(), 1.0);
            }
        }
    }

    /// The `part` of a tile, if it is there.
    fn paint(&mut self, canvas: &Canvas, tile: TileId, part: Bounds, opacity: f32) {
        let Some(texture) = self.textures.get_mut(&tile) else {
            return;
        };
        texture.last_drawn = canvas.painter.ctx().cumulative_pass_nr();
        let whole = tile.bounds();
        let within = |corner: Point| {
            let share = (corner - whole.min) * (1.0 / whole.size().x);
            pos2(share.x as f32, 1.0 - share.y as f32)
        };
        canvas.painter.image(
            texture.handle.id(),
            Rect::from_two_pos(canvas.screen(part.min), canvas.screen(part.max)),
            Rect::from_two_pos(within(part.min), within(part.max)),
            Color32::WHITE.gamma_multiply(opacity),
        );
    }

    fn drop_oldest(&mut self, pass: u64) {
        let passes = self.textures.values().map(|held| held.last_drawn);
        let mut earlier: Vec<u64> = passes.filter(|&drawn| drawn < pass).collect();
        earlier.sort_unstable();
        if let Some(&newest_dropped) = earlier.iter().rev().nth(SPARE_TEXTURES) {
            self.textures
                .retain(|_, held| held.last_drawn > newest_dropped);
        }
    }

    /// The credit, which OpenStreetMap's streets need too, and one quiet line on any trouble.
    pub fn write_notes(&self, canvas: &Canvas, has_streets: bool) {
        let note = |at, anchor, text: String| {
            let font = FontId::proportional(11.0);
            canvas.label(at, anchor, text, font, canvas.colours.faint);
        };
        if let Some(trouble) = self.trouble() {
            let at = canvas.rect.left_bottom() + vec2(8.0, -40.0);
            let text = msg!("tiles-trouble", cause = trouble.message());
            note(at, Align2::LEFT_BOTTOM, text.into());
        }
        let maker = match &self.queue {
            Some((style, _)) => style.online.0.settings().tile_credit.as_str(),
            None if has_streets => "",
            None => return,
        };
        let credit = match maker {
            "" => label!("map-osm-credit").into(),
            maker => format!("{maker} · {}", tr!("map-osm-credit")),
        };
        let at = canvas.rect.right_bottom() - vec2(6.0, 4.0);
        note(at, Align2::RIGHT_BOTTOM, credit);
    }
}

/// Paler and greyer. The dark theme turns lightness over and keeps the hue, so water stays blue.
fn muted(pixels: &RgbaImage, is_dark: bool) -> ColorImage {
    let mute = |&image::Rgba([red, green, blue, alpha]): &image::Rgba<u8>| {
        let rgb = [red, green, blue].map(f32::from);
        let grey = 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
        let [red, green, blue] = std::array::from_fn(|channel| {
            let tint = (rgb[channel] - grey) * SATURATION;
            let value = if is_dark {
                f32::from(palette::land(true)[channel]) + (248.0 - grey + tint) * DARK_CONTRAST
            } else {
                255.0 - (255.0 - grey - tint) * LIGHT_CONTRAST
            };
            value as u8
        });
        Color32::from_rgba_unmultiplied(red, green, blue, alpha)
    };
    let size = [pixels.width() as usize, pixels.height() as usize];
    ColorImage::new(size, pixels.pixels().map(mute).collect())
}

/// The inhabited world, in flat coordinates.
pub fn world() -> Bounds {
    Bounds {
        min: Point::new(-170.0, -65.0),
        max: Point::new(180.0, 100.0),
    }
}
