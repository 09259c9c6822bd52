//! Each vehicle's day along one clock.

use crate::app::{
    analysis::Shown,
    desk::{Desk, Selection},
    map::overlay::key,
    theme::colours,
    widgets::{self, Item},
};
use crate::problem::{RouteReport, Visit};
use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

const NAME_WIDTH: f32 = 92.0;

/// Turns minutes into positions across a row.
#[derive(Clone, Copy)]
struct Clock {
    from: f64,
    to: f64,
}

impl Clock {
    fn x(self, row: Rect, minutes: f64) -> f32 {
        egui::remap_clamp(
            minutes as f32,
            self.from as f32..=self.to as f32,
            row.left() + NAME_WIDTH..=row.right() - 20.0,
        )
    }

    fn ticks(self, is_plain: bool) -> impl Iterator<Item = f64> {
        let rough = (self.to - self.from) / 8.0;
        let step = [
            1.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0, 720.0, 1440.0,
        ]
        .into_iter()
        .find(|&step| step >= rough && !is_plain)
        .unwrap_or(crate::palette::round_length(2.0 * rough));
        (0..20)
            .map(move |n| ((self.from / step).ceil() + f64::from(n)) * step)
            .take_while(move |&tick| tick <= self.to)
    }
}

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let Some(shown) = desk.shown().filter(|shown| !shown.scored.routes.is_empty()) else {
        return widgets::empty(ui, "Once there are routes, each vehicle's day shows here.");
    };
    let (routes, colours, units) = (&shown.scored.report.routes, colours(ui), desk.units());
    let from = routes
        .iter()
        .map(|route| route.leaves)
        .fold(f64::MAX, f64::min);
    let clock = Clock {
        from,
        to: routes
            .iter()
            .map(|route| route.returns)
            .fold(from + 1.0, f64::max),
    };
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.horizontal(|ui| {
        ui.add_space(NAME_WIDTH);
        ui.label(
            egui::RichText::new("Line: driving    Block: at a stop   ")
                .size(12.0)
                .weak(),
        );
        [
            (colours.hover, "Waiting"),
            (colours.text, "Window"),
            (colours.bad, "Late"),
        ]
        .into_iter()
        .for_each(|(colour, text)| key(ui, colour, text));
    });
    let (axis, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), Sense::hover());
    for tick in clock.ticks(desk.project().benchmark) {
        ui.painter().text(
            pos2(clock.x(axis, tick), axis.center().y),
            Align2::CENTER_CENTER,
            units.time(tick),
            FontId::proportional(11.0),
            colours.faint,
        );
        ui.painter().vline(
            clock.x(axis, tick),
            axis.bottom()..=ui.max_rect().bottom(),
            (1.0, colours.border),
        );
    }
    widgets::list(
        ui,
        "timeline",
        ui.available_height() - 4.0,
        routes.len(),
        |ui, index| {
            let (row, response) =
                ui.allocate_exact_size(vec2(axis.width(), Item::HEIGHT), Sense::click());
            let response = widgets::named(
                response,
                egui::Role::Canvas,
                &format!("Timeline of {}", shown.route_name(index)),
            );
            let hovered = response.hover_pos().and_then(|at| {
                routes[index].visits.iter().find(|visit| {
                    (clock.x(row, visit.arrival) - 1.0..=clock.x(row, visit.departure) + 1.0)
                        .contains(&at.x)
                })
            });
            draw_row(ui, &shown, index, row, clock, hovered);
            if response.clicked() {
                match hovered {
                    Some(visit) => desk.reveal(shown.scenario.client(visit.node).id),
                    None => desk.selection = Selection::Route(shown.scored.routes[index].vehicle),
                }
            }
            response.on_hover_ui_at_pointer(|ui| {
                _ = ui.label(describe(&shown, &routes[index], hovered))
            });
        },
    );
}

fn draw_row(
    ui: &Ui,
    shown: &Shown,
    index: usize,
    row: Rect,
    clock: Clock,
    hovered: Option<&Visit>,
) {
    let (painter, colours, route, y) = (
        ui.painter(),
        colours(ui),
        &shown.scored.report.routes[index],
        row.center().y,
    );
    let colour = colours.route(shown.colours[index]);
    let block = |from: f64, to: f64, half: f32| {
        Rect::from_min_max(
            pos2(clock.x(row, from), y - half),
            pos2(
                (clock.x(row, to) - 0.6).max(clock.x(row, from) + 1.0),
                y + half,
            ),
        )
    };
    painter
        .with_clip_rect(row.with_max_x(row.left() + NAME_WIDTH - 6.0))
        .text(
            row.left_center(),
            Align2::LEFT_CENTER,
            shown.route_name(index),
            FontId::proportional(12.5),
            colours.text,
        );
    painter.rect_filled(block(route.leaves, route.returns, 1.0), 0, colour);
    for visit in route.visits.iter().step_by(route.visits.len() / 600 + 1) {
        let (node, is_hovered) = (
            &shown.scenario.problem.nodes[visit.node],
            hovered.is_some_and(|hovered| hovered.node == visit.node),
        );
        if visit.start > visit.arrival {
            painter.rect_filled(block(visit.arrival, visit.start, 5.0), 0, colours.hover);
        }
        painter.rect_filled(
            block(visit.start, visit.departure, 6.0),
            1,
            if visit.late > 0.0 {
                colours.bad
            } else {
                colour
            },
        );
        if !shown.scenario.client(visit.node).window.is_open() {
            // A tick marks each stop that has a window; pointing at it draws the window out.
            let span = if is_hovered {
                block(node.open, node.close.min(clock.to), 1.0)
            } else {
                block(visit.start, visit.departure, 0.8)
            };
            painter.rect_filled(span.translate(vec2(0.0, 9.0)), 0, colours.text);
        }
    }
}

fn describe(shown: &Shown, route: &RouteReport, visit: Option<&Visit>) -> String {
    let units = shown.scenario.units();
    let Some(visit) = visit else {
        let [driving, waiting, service] =
            [route.driving, route.waiting, route.service].map(|minutes| units.duration(minutes));
        return format!(
            "{}–{}\nDriving {driving}, waiting {waiting}, at stops {service}",
            units.time(route.leaves),
            units.time(route.returns)
        );
    };
    let client = shown.scenario.client(visit.node);
    let notes = [
        Some(format!(
            "{}\nArrives {}, leaves {}",
            client.title(),
            units.time(visit.arrival),
            units.time(visit.departure)
        )),
        (!client.window.is_open()).then(|| format!("Window {}", units.hours(client.window))),
        (visit.start > visit.arrival)
            .then(|| format!("Waits {}", units.duration(visit.start - visit.arrival))),
        (visit.late > 0.0).then(|| format!("{} late", units.duration(visit.late))),
    ];
    notes.into_iter().flatten().collect::<Vec<_>>().join("\n")
}
