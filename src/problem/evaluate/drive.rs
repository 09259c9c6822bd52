//! Drives a route by its timetable, and notes the times.

use super::itinerary::{Call, Itinerary};
use super::timetable::Timetable;
use super::{BreakTaken, Broken, Reload, RouteReport, TOLERANCE, Visit, excess};
use crate::problem::{Amount, Timed, Window};

struct Driver<'a> {
    report: &'a mut RouteReport,
    clock: f64,
}

pub fn record_times(itinerary: &Itinerary, timetable: &Timetable, report: &mut RouteReport) {
    report.leaves = timetable.leaves;
    report.visits.reserve(itinerary.stages.len());
    let mut driver = Driver {
        report,
        clock: timetable.leaves,
    };
    let breaks = &itinerary.spec.breaks[timetable.skipped..];
    let mut breaks = timetable.break_legs.iter().zip(breaks).peekable();
    let mut since_visit = 0.0;
    for (leg, stage) in itinerary.stages.iter().enumerate() {
        let mut to_drive = stage.driving;
        while let Some((_, &timed)) = breaks.next_if(|&(&due, _)| due == leg) {
            to_drive -= driver.take_break(leg, timed, to_drive);
        }
        driver.clock += to_drive;
        driver.report.driving += stage.driving;
        driver.report.distance += stage.distance;
        since_visit += stage.distance;
        match stage.call {
            Call::Visit(node) => {
                let window = itinerary.problem.nodes[node].window_at(driver.clock - TOLERANCE);
                driver.visit(node, window, stage.minutes, since_visit);
                since_visit = 0.0;
            }
            Call::Reload(window) => driver.reload(window, stage.minutes),
            Call::End => driver.report.returns = driver.clock,
        }
    }
}

impl Driver<'_> {
    /// Drives on until the break may start, and returns how many minutes were driven.
    fn take_break(&mut self, leg: usize, timed: Timed, to_drive: f64) -> f64 {
        let driven = (timed.window.open - self.clock).clamp(0.0, to_drive);
        self.clock += driven;
        let start = self.spend(timed.minutes, timed.window);
        self.report.resting += timed.minutes;
        self.report.breaks.push(BreakTaken {
            leg,
            start,
            end: self.clock,
        });
        self.report
            .broken
            .extend(excess(start, timed.window.close).map(Broken::Break));
        driven
    }

    fn visit(&mut self, node: usize, window: Window, minutes: f64, distance: f64) {
        let arrival = self.clock;
        let start = self.spend(minutes, window);
        self.report.service += minutes;
        self.report.visits.push(Visit {
            node,
            distance,
            arrival,
            start,
            departure: self.clock,
            late: excess(start, window.close).unwrap_or(0.0),
            trip: self.report.reloads.len(),
            on_board: Amount::default(),
        });
    }

    fn reload(&mut self, window: Window, minutes: f64) {
        let arrival = self.clock;
        let start = self.spend(minutes, window);
        self.report.loading += minutes;
        self.report.reloads.push(Reload {
            arrival,
            start,
            departure: self.clock,
            loaded: Amount::default(),
        });
        self.report
            .broken
            .extend(excess(start, window.close).map(Broken::DepotClosed));
    }

    /// Waits for a window, spends some minutes, and returns when they began.
    fn spend(&mut self, minutes: f64, window: Window) -> f64 {
        let start = self.clock.max(window.open);
        self.report.waiting += start - self.clock;
        self.clock = start + minutes;
        start
    }
}
