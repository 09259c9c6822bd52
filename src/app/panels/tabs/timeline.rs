//! Each vehicle's day along one clock.

use crate::app::{
    analysis::Shown,
    commands::Commands,
    icons,
    map::overlay::key,
    selection::Selection,
    theme::colours,
    widgets::{self, Item},
};
use crate::model::units::Units;
use crate::palette::round_length;
use crate::problem::{Activity, RouteReport, Visit};
use crate::words::{label, msg, tr};
use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

const NAME_WIDTH: f32 = 92.0;
/// Minutes between the marks of a clock.
const TICKS: [f64; 11] = [
    1.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0, 720.0, 1440.0,
];
const MOST_STOPS_DRAWN: usize = 600;

/// Turns minutes into positions across a row.
#[derive(Clone, Copy)]
struct Clock {
    from: f64,
    to: f64,
    row: Rect,
}

impl Clock {
    fn spanning(routes: &[RouteReport], row: Rect) -> Self {
        let from = routes
            .iter()
            .map(|route| route.leaves)
            .fold(f64::MAX, f64::min);
        let to = routes
            .iter()
            .map(|route| route.returns)
            .fold(from + 1.0, f64::max);
        Self { from, to, row }
    }

    fn x(self, minutes: f64) -> f32 {
        let across = self.row.left() + NAME_WIDTH..=self.row.right() - 20.0;
        egui::remap_clamp(minutes as f32, self.from as f32..=self.to as f32, across)
    }

    /// A stretch of time, as a block about the middle of the row.
    fn block(self, from: f64, to: f64, height: f32) -> Rect {
        let left = self.x(from);
        let right = (self.x(to) - 0.6).max(left + 1.0);
        let top = self.row.center().y - height / 2.0;
        Rect::from_min_max(pos2(left, top), pos2(right, top + height))
    }

    fn covers(self, from: f64, to: f64, x: f32) -> bool {
        (self.x(from) - 1.0..=self.x(to) + 1.0).contains(&x)
    }

    fn draw_axis(self, ui: &Ui, units: Units) {
        let rough = (self.to - self.from) / 8.0;
        let step = match TICKS.into_iter().find(|&step| step >= rough) {
            Some(step) if !units.is_plain() => step,
            _ => round_length(2.0 * rough),
        };
        let colours = colours(ui);
        let painter = ui.painter();
        let first = (self.from / step).ceil() as i64;
        let last = (self.to / step).floor() as i64;
        for count in first..=last {
            let tick = count as f64 * step;
            let at = pos2(self.x(tick), self.row.center().y);
            let font = FontId::proportional(11.0);
            painter.text(
                at,
                Align2::CENTER_CENTER,
                units.time(tick),
                font,
                colours.faint,
            );
            let down = self.row.bottom()..=ui.max_rect().bottom();
            painter.vline(at.x, down, (1.0, colours.border));
        }
    }
}

pub fn ui(ui: &mut Ui, shown: Option<&Shown>, commands: &mut Commands) {
    let Some(shown) = shown.filter(|shown| !shown.scored.routes.is_empty()) else {
        return widgets::empty(ui, label!("timeline-empty"));
    };
    let routes = &shown.scored.report.routes;
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.horizontal(|ui| legend(ui, routes));
    let (axis, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), Sense::hover());
    let clock = Clock::spanning(routes, axis);
    clock.draw_axis(ui, shown.scenario.units());
    let height = ui.available_height() - 4.0;
    widgets::list(ui, "timeline", height, routes.len(), |ui, route| {
        row(ui, shown, route, clock, commands)
    });
}

fn legend(ui: &mut Ui, routes: &[RouteReport]) {
    let colours = colours(ui);
    ui.add_space(NAME_WIDTH);
    ui.label(
        egui::RichText::new(label!("timeline-legend"))
            .size(12.0)
            .weak(),
    );
    key(ui, colours.hover, label!("timeline-waiting"));
    key(ui, colours.text, label!("timeline-window"));
    key(ui, colours.bad, label!("timeline-late"));
    if routes.iter().any(|route| !route.breaks.is_empty()) {
        key(ui, colours.rest, label!("inspector-break"));
    }
    if routes.iter().any(|route| !route.reloads.is_empty()) {
        key(ui, colours.reload, label!("timeline-reload"));
    }
}

fn row(ui: &mut Ui, shown: &Shown, route: usize, axis: Clock, commands: &mut Commands) {
    let size = vec2(axis.row.width(), Item::HEIGHT);
    let (row, response) = ui.allocate_exact_size(size, Sense::click());
    let clock = Clock { row, ..axis };
    let name = msg!("timeline-of", route = shown.route_name(route));
    let response = widgets::named(response, egui::Role::Canvas, name);
    let report = shown.report(route);
    let hovered = response.hover_pos().and_then(|at| {
        // A break may be taken while waiting for a stop, and is then the one meant.
        let is_under = |activity: &Activity| {
            let (from, to) = span(*activity);
            clock.covers(from, to, at.x)
        };
        let mut all = report
            .breaks
            .iter()
            .map(Activity::Break)
            .chain(report.activities());
        all.find(is_under)
    });
    let visit = match hovered {
        Some(Activity::Visit(visit)) => Some(visit),
        _ => None,
    };
    draw(ui, shown, route, clock, visit);
    draw_pauses(ui, report, clock);
    if response.clicked() {
        match visit {
            Some(visit) => commands.reveal(shown.scenario.client(visit.node).id),
            None => commands.select(Selection::Route(shown.vehicle(route))),
        }
    }
    response.on_hover_ui_at_pointer(|ui| {
        ui.label(match hovered {
            Some(activity) => describe(shown, activity),
            None => describe_route(report, shown.scenario.units()),
        });
    });
}

fn span(activity: Activity) -> (f64, f64) {
    match activity {
        Activity::Visit(visit) => (visit.arrival, visit.departure),
        Activity::Reload(reload) => (reload.arrival, reload.departure),
        Activity::Break(taken) => (taken.start, taken.end),
    }
}

/// Breaks and reloads, with an icon where there is room.
fn draw_pauses(ui: &Ui, report: &RouteReport, clock: Clock) {
    let painter = ui.painter();
    let colours = colours(ui);
    let draw = |block: Rect, fill, icon: &str, ink| {
        painter.rect_filled(block, 3, fill);
        if block.width() >= 12.0 {
            painter.text(
                block.center(),
                Align2::CENTER_CENTER,
                icon,
                FontId::proportional(12.0),
                ink,
            );
        }
    };
    for reload in &report.reloads {
        if reload.start > reload.arrival {
            painter.rect_filled(
                clock.block(reload.arrival, reload.start, 10.0),
                0,
                colours.hover,
            );
        }
        draw(
            clock.block(reload.start, reload.departure, 18.0),
            colours.reload,
            icons::WAREHOUSE,
            colours.panel,
        );
    }
    for taken in &report.breaks {
        draw(
            clock.block(taken.start, taken.end, 18.0),
            colours.rest,
            icons::PAUSE,
            colours.text,
        );
    }
}

fn draw(ui: &Ui, shown: &Shown, route: usize, clock: Clock, hovered: Option<&Visit>) {
    let painter = ui.painter();
    let colours = colours(ui);
    let colour = shown.colour(route, colours);
    let report = shown.report(route);
    let name = clock.row.with_max_x(clock.row.left() + NAME_WIDTH - 6.0);
    painter.with_clip_rect(name).text(
        name.left_center(),
        Align2::LEFT_CENTER,
        shown.route_name(route),
        FontId::proportional(12.5),
        colours.text,
    );
    painter.rect_filled(clock.block(report.leaves, report.returns, 2.0), 0, colour);
    for visit in report
        .visits
        .iter()
        .step_by(report.visits.len() / MOST_STOPS_DRAWN + 1)
    {
        if visit.start > visit.arrival {
            painter.rect_filled(
                clock.block(visit.arrival, visit.start, 10.0),
                0,
                colours.hover,
            );
        }
        let fill = if visit.late > 0.0 {
            colours.bad
        } else {
            colour
        };
        painter.rect_filled(clock.block(visit.start, visit.departure, 12.0), 1, fill);

        // A tick marks each stop that has a window; pointing at it draws the windows out.
        if shown.scenario.client(visit.node).windows().next().is_none() {
            continue;
        }
        let mark = |from, to, height| {
            let below = clock.block(from, to, height).translate(vec2(0.0, 9.0));
            painter.rect_filled(below, 0, colours.text);
        };
        if hovered == Some(visit) {
            for window in shown.scenario.problem.nodes[visit.node].windows() {
                mark(window.open, window.close.min(clock.to), 2.0);
            }
        } else {
            mark(visit.start, visit.departure, 1.6);
        }
    }
}

fn describe(shown: &Shown, activity: Activity) -> String {
    let units = shown.scenario.units();
    let (from, to) = span(activity);
    let hours = msg!(
        "hours-between",
        from = units.time(from),
        to = units.time(to)
    );
    match activity {
        Activity::Visit(visit) => describe_visit(shown, visit),
        Activity::Break(_) => tr!("timeline-break", hours = hours),
        Activity::Reload(reload) => tr!(
            "timeline-reloads",
            load = units.weight(reload.loaded.weight),
            hours = hours
        ),
    }
}

fn describe_route(route: &RouteReport, units: Units) -> String {
    tr!(
        "timeline-route",
        from = units.time(route.leaves),
        to = units.time(route.returns),
        driving = units.duration(route.driving),
        waiting = units.duration(route.waiting),
        service = units.duration(route.service)
    )
}

fn describe_visit(shown: &Shown, visit: &Visit) -> String {
    let units = shown.scenario.units();
    let client = shown.scenario.client(visit.node);
    let mut lines = vec![
        client.title().to_owned(),
        tr!(
            "timeline-visit",
            arrival = units.time(visit.arrival),
            departure = units.time(visit.departure)
        ),
    ];
    for window in client.windows() {
        lines.push(tr!("timeline-visit-window", hours = units.hours(window)));
    }
    if visit.start > visit.arrival {
        lines.push(tr!(
            "timeline-visit-waits",
            time = units.duration(visit.start - visit.arrival)
        ));
    }
    if visit.late > 0.0 {
        lines.push(tr!(
            "timeline-visit-late",
            time = units.duration(visit.late)
        ));
    }
    lines.join("\n")
}
