//! Paints a slide, and says what was clicked.

use super::{labels::Crowd, picture};
use crate::app::{
    camera::Camera,
    canvas::Canvas,
    map::{self, routes::strokes},
    theme::{self, Colours},
    widgets,
};
use crate::files::drawing::slide::{Ink, Pane, Slide, Spot, Style, WINDOW_BAR};
use crate::model::{Bounds, Point};
use crate::problem::Scenario;
use crate::words::tr;
use egui::{Align2, Color32, FontId, Pos2, Rect, Ui, Vec2, vec2};

const STRIP_HEIGHT: f32 = 22.0;
/// The room that numbers leave for a depot's mark.
const DEPOT_SIDE: f32 = 24.0;

#[derive(Clone, Copy)]
pub struct Click {
    pub pane: usize,
    /// The node that it was near enough to.
    pub node: Option<usize>,
    pub flat: Point,
    pub world: Point,
}

/// An ant on its way from one node to another.
pub struct Ant {
    pub pane: usize,
    pub from: usize,
    pub to: usize,
    pub share: f32,
}

pub struct Stage<'a> {
    pub scenario: &'a Scenario,
    pub camera: &'a mut Camera,
    pub projector: bool,
    pub ants: &'a [Ant],
}

pub fn colour(colours: Colours, ink: Ink) -> Color32 {
    match ink {
        // The plum of ants is too dark for the night theme, even lightened like the routes.
        picture::ANT if colours.dark => colours
            .route(6)
            .lerp_to_gamma(Color32::from_rgb(255, 150, 225), 0.75),
        Ink::Colour(index) => colours.route(index),
        Ink::Text => colours.text,
    }
}

impl Stage<'_> {
    pub fn ui(mut self, ui: &mut Ui, slide: &Slide) -> Option<Click> {
        // The strip is there even when empty, so that the points stay put from step to step.
        let (whole, strip) = ui
            .max_rect()
            .split_top_bottom_at_y(ui.max_rect().bottom() - STRIP_HEIGHT);
        legend(ui, strip, slide);
        let count = slide.panes.len();
        let is_stacked = count > 2 || (count == 2 && whole.height() > whole.width() * 0.8);
        let rows = if is_stacked { 2 } else { 1 };
        let columns = count.div_ceil(rows);
        let size = whole.size() / vec2(columns as f32, rows as f32);
        ui.painter()
            .rect_filled(whole, 0, theme::colours(ui).border);
        let spots = picture::spots(self.scenario);
        let mut click = None;
        for (index, pane) in slide.panes.iter().enumerate() {
            let cell = vec2((index % columns) as f32, (index / columns) as f32);
            let mut rect = Rect::from_min_size(whole.min + cell * size, size);
            if count > 1 {
                let (strip, rest) = rect
                    .shrink(1.0)
                    .split_top_bottom_at_y(rect.top() + STRIP_HEIGHT);
                title(ui, strip, pane);
                rect = rest;
            }
            click = self.pane(ui, rect, index, pane, &spots).or(click);
        }
        click
    }

    fn pane(
        &mut self,
        ui: &mut Ui,
        rect: Rect,
        index: usize,
        pane: &Pane,
        spots: &[Spot],
    ) -> Option<Click> {
        let origin = Bounds {
            min: Point::default(),
            max: Point::default(),
        };
        let extent = || Bounds::of(spots.iter().map(|spot| spot.at)).unwrap_or(origin);
        let name = tr!("stage-name", number = index + 1);
        let (mut canvas, response) = Canvas::new(
            ui,
            rect,
            &name,
            self.camera,
            self.scenario.project.frame,
            extent,
        );
        canvas.weight = if self.projector { 1.1 } else { 1.0 };
        canvas.ground(true);
        let radius = map::dot_radius(&canvas, &self.scenario.places).min(5.0);
        draw_strokes(&canvas, pane, (radius / 5.0).powi(2).max(0.45));
        for &(at, ink) in &pane.rings {
            canvas.painter.circle_stroke(
                canvas.screen(at),
                radius + 6.0,
                (2.6, colour(canvas.colours, ink)),
            );
        }
        draw_spots(&canvas, spots, radius);
        for (at, note) in &pane.notes {
            canvas.label(
                canvas.screen(*at) + vec2(0.0, 9.0),
                Align2::CENTER_TOP,
                note,
                theme::bold(12.0),
                canvas.colours.text,
            );
        }
        for walker in self.ants.iter().filter(|walker| walker.pane == index) {
            let [from, to] = [walker.from, walker.to].map(|node| canvas.screen(spots[node].at));
            let heading = (to - from).normalized() * (0.28 * radius).max(0.8);
            ant(
                &canvas.painter,
                from.lerp(to, walker.share),
                heading,
                colour(canvas.colours, picture::ANT),
            );
        }
        if response.dragged_by(egui::PointerButton::Primary) {
            self.camera.pan(response.drag_delta());
        }
        let near = |pointer: Pos2| {
            let gap = |node: &usize| canvas.screen(spots[*node].at).distance(pointer);
            (0..spots.len())
                .min_by(|a, b| gap(a).total_cmp(&gap(b)))
                .filter(|node| gap(node) <= 1.5 * theme::REACH)
        };
        if let Some(pointer) = response.hover_pos()
            && let Some(stop) = near(pointer)
            && !spots[stop].is_depot
            && let Some(facts) = self.facts(stop)
        {
            canvas.tip(pointer, facts, canvas.colours.text);
        }
        if !response.clicked() {
            return None;
        }
        let pointer = response.interact_pointer_pos()?;
        Some(Click {
            pane: index,
            node: near(pointer),
            flat: canvas.flat(pointer),
            world: canvas.world(pointer),
        })
    }

    fn facts(&self, stop: usize) -> Option<String> {
        let units = self.scenario.units();
        let client = self.scenario.client(stop);
        let load = units.weight(client.weight);
        if !client.window.is_open() {
            return Some(tr!(
                "stage-window",
                stop = &client.label,
                hours = units.hours(client.window),
                load = load
            ));
        }
        (client.weight > 0.0).then(|| tr!("stage-load", stop = &client.label, load = load))
    }
}

/// Where the points are crowded, washes are narrowed by `wash_scale`.
fn draw_strokes(canvas: &Canvas, pane: &Pane, wash_scale: f32) {
    let mut washes = canvas.batch();
    for stroke in &pane.strokes {
        if let Style::Wash { opacity } = stroke.style {
            let line = canvas.trace(stroke.points.iter().copied());
            washes.line(
                &line,
                stroke.width * wash_scale,
                colour(canvas.colours, stroke.ink).gamma_multiply(opacity),
            );
        }
    }
    washes.finish();
    for stroke in &pane.strokes {
        let line = || canvas.trace(stroke.points.iter().copied());
        let colour = colour(canvas.colours, stroke.ink);
        match stroke.style {
            Style::Wash { .. } => {}
            Style::Solid => strokes(canvas, &[(line(), colour)], stroke.width),
            Style::Dashed => canvas.dashed(&line(), stroke.width, colour),
        }
    }
}

fn draw_spots(canvas: &Canvas, spots: &[Spot], radius: f32) {
    let colours = canvas.colours;
    let painter = &canvas.painter;
    // Crowded dots would hide the tour behind their rims.
    let rim = if radius < 3.0 { 0.0 } else { 1.2 };
    let dot = |spot: &Spot| {
        let side = if spot.is_depot {
            DEPOT_SIDE
        } else {
            2.0 * radius
        };
        Rect::from_center_size(canvas.screen(spot.at), Vec2::splat(side))
    };
    let mut crowd = Crowd(spots.iter().map(dot).collect());
    for spot in spots.iter().filter(|spot| !spot.is_depot) {
        let at = canvas.screen(spot.at);
        painter.circle(at, radius.max(1.6), colours.text, (rim, colours.casing));
        if let Some([opens, closes]) = spot.window {
            let size = vec2(
                WINDOW_BAR.x as f32 * (radius / 5.0).max(0.6),
                WINDOW_BAR.y as f32,
            );
            let day = Rect::from_center_size(at + vec2(0.0, radius + 5.0), size);
            let open = day
                .with_min_x(day.left() + size.x * opens as f32)
                .with_max_x(day.left() + size.x * closes as f32);
            painter.rect_filled(day, 1, colours.faint.gamma_multiply(0.35));
            painter.rect_filled(open, 1, colour(colours, Ink::WINDOW));
            crowd.0.push(day);
        }
    }
    if radius >= 2.6 {
        draw_labels(canvas, spots, radius, crowd);
    }
    for depot in spots.iter().filter(|spot| spot.is_depot) {
        map::depot_mark(canvas, canvas.screen(depot.at));
    }
}

fn draw_labels(canvas: &Canvas, spots: &[Spot], radius: f32, mut crowd: Crowd) {
    let colours = canvas.colours;
    let painter = &canvas.painter;
    let font = FontId::proportional(if radius >= 4.0 { 13.0 } else { 11.0 });
    for spot in spots
        .iter()
        .filter(|spot| !spot.is_depot && !spot.label.is_empty())
    {
        let text = painter.layout_no_wrap(spot.label.clone(), font.clone(), colours.text);
        let size = text.size() + vec2(2.0, -2.0);
        let plate = crowd.place(canvas.screen(spot.at), radius, size);
        painter.rect_filled(plate, 4, colours.ground(true).gamma_multiply(0.85));
        painter.galley(plate.center() - text.size() / 2.0, text, colours.text);
    }
}

/// In a narrow pane the name is cut short, and the figures stay whole.
fn title(ui: &mut Ui, strip: Rect, pane: &Pane) {
    ui.painter().rect_filled(strip, 0, theme::colours(ui).panel);
    let row = egui::UiBuilder::new().max_rect(strip.shrink2(vec2(8.0, 0.0)));
    let sides = egui::Sides::new()
        .height(strip.height())
        .shrink_left()
        .truncate();
    sides.show(
        &mut ui.new_child(row),
        |ui| ui.label(widgets::bold(&pane.title, 12.5)),
        |ui| ui.label(widgets::bold(&pane.figures, 12.5)),
    );
}

/// The length of `heading` gives its size.
pub fn ant(painter: &egui::Painter, at: Pos2, heading: egui::Vec2, colour: Color32) {
    for (offset, radius) in [(-5.0, 3.4), (0.0, 2.2), (4.0, 2.5)] {
        painter.circle_filled(
            at + heading * offset,
            radius * heading.length().max(0.8),
            colour,
        );
    }
    for splay in [-3.0, 0.0, 3.0] {
        let leg = heading.rot90() * 5.0 + heading * splay;
        painter.line_segment([at + leg, at - leg], (0.8, colour));
    }
}

fn legend(ui: &mut Ui, strip: Rect, slide: &Slide) {
    let colours = theme::colours(ui);
    ui.painter().rect_filled(strip, 0, colours.ground(true));
    let row = egui::UiBuilder::new().max_rect(strip.shrink2(vec2(14.0, 2.0)));
    let mut row = ui.new_child(row.layout(egui::Layout::left_to_right(egui::Align::Center)));
    row.set_clip_rect(strip);
    for (ink, name) in &slide.keys {
        widgets::swatch(&mut row, colour(colours, *ink));
        row.add(egui::Label::new(egui::RichText::new(name).size(12.5)).extend());
        row.add_space(6.0);
    }
}
