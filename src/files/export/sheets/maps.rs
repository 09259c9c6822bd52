//! A driver's maps: the whole route, and closer views wherever its numbers do not fit.

use super::pages::{CAPTION, Pages};
use crate::files::drawing::badges::{self, Badge, Mark};
use crate::files::drawing::{Backdrop, MapView, Svg};
use crate::files::{Fault, export::NamedRoute};
use crate::model::Point;
use crate::problem::Scenario;
use crate::words::tr;
use std::ops::Range;

const WHOLE_HEIGHT: f64 = 330.0;
/// Two fit a page of either size.
const DETAIL_HEIGHT: f64 = 325.0;
/// With more numbers than this, the whole map would show nothing else.
const MOST_ON_WHOLE: usize = 70;
const MOST_ON_DETAIL: usize = 32;
/// A longer route is a benchmark's, which nobody drives.
const MOST_NUMBERED: usize = 500;
/// A closer view would show no junction to find one's way by.
const LEAST_METRES_ACROSS: f64 = 300.0;

pub struct RouteMaps<'a> {
    scenario: &'a Scenario,
    route: &'a NamedRoute<'a>,
    backdrop: &'a Backdrop,
    legs: Vec<Vec<Point>>,
    doors: Vec<Door>,
    /// Of the doors, for each detail map.
    details: Vec<Range<usize>>,
    width: f64,
}

/// Stops in a row at one place, which share a mark.
struct Door {
    position: Point,
    /// The stops' numbers.
    first: usize,
    last: usize,
    /// The index of the leg that leads to it.
    leg: usize,
}

impl<'a> RouteMaps<'a> {
    pub fn new(
        scenario: &'a Scenario,
        route: &'a NamedRoute,
        backdrop: &'a Backdrop,
        width: f64,
    ) -> Self {
        let mut doors: Vec<Door> = Vec::new();
        for (index, visit) in route.report.visits.iter().enumerate() {
            let position = scenario.places[visit.node];
            let number = index + 1;
            match doors.last_mut() {
                Some(door) if door.position == position => door.last = number,
                _ => doors.push(Door {
                    position,
                    first: number,
                    last: number,
                    leg: index + visit.trip,
                }),
            }
        }
        if doors.len() > MOST_NUMBERED {
            doors.clear();
        }
        let legs = scenario.legs(route.indexed);
        let mut maps = Self {
            scenario,
            route,
            backdrop,
            legs,
            doors,
            details: Vec::new(),
            width,
        };
        maps.details = maps.choose_details();
        maps
    }

    pub fn draw_whole(&self, pages: &mut Pages) -> Result<(), Fault> {
        let every = if self.is_crowded() { 5 } else { 1 };
        let doors: Vec<_> = self.doors.iter().step_by(every).collect();
        pages.picture(WHOLE_HEIGHT, |svg, corner, _| {
            self.draw(svg, &self.whole_view(corner), &doors, &self.legs)
        })?;
        if !self.details.is_empty() {
            pages.paragraph(&tr!("sheet-see-details"), CAPTION);
        }
        Ok(())
    }

    pub fn draw_details(&self, pages: &mut Pages) -> Result<(), Fault> {
        for run in &self.details {
            let doors = Vec::from_iter(&self.doors[run.clone()]);
            let first = doors[0].first;
            let last = doors[doors.len() - 1].last;
            let heading = tr!(
                "sheet-detail",
                count = last - first + 1,
                first = first,
                last = last
            );
            pages.heading(&heading, DETAIL_HEIGHT);
            // From the door before the run to the door after it.
            let end = self
                .doors
                .get(run.end)
                .map_or(self.legs.len(), |next| next.leg + 1);
            let legs = &self.legs[doors[0].leg..end];
            pages.picture(DETAIL_HEIGHT, |svg, corner, _| {
                self.draw(svg, &self.detail_view(&doors, corner), &doors, legs)
            })?;
        }
        Ok(())
    }

    fn is_crowded(&self) -> bool {
        self.doors.len() > MOST_ON_WHOLE
    }

    /// Runs of doors that each fit a map, and that hold every door which the whole map leaves bare.
    fn choose_details(&self) -> Vec<Range<usize>> {
        let count = self.doors.len();
        let mut bare = Vec::from_iter(0..count);
        let mut longest = MOST_ON_DETAIL;
        if self.is_crowded() {
            longest = count.div_ceil(count.div_ceil(MOST_ON_DETAIL));
        } else {
            let on_whole = badges(
                &self.whole_view(Point::default()),
                &Vec::from_iter(&self.doors),
            );
            bare.retain(|&door| on_whole[door].room.is_none());
        }
        let fits = |run: Range<usize>| {
            let doors = Vec::from_iter(&self.doors[run]);
            let badges = badges(&self.detail_view(&doors, Point::default()), &doors);
            doors.len() <= longest && badges.iter().all(|badge| badge.room.is_some())
        };
        let mut runs: Vec<Range<usize>> = Vec::new();
        for door in bare {
            match runs.last_mut() {
                Some(run) if fits(run.start..door + 1) => run.end = door + 1,
                _ => runs.push(door..door + 1),
            }
        }
        if !self.is_crowded() {
            // The stops just before and after show the way in and out.
            for run in &mut runs {
                let wider = run.start.saturating_sub(3)..(run.end + 3).min(count);
                if fits(wider.clone()) {
                    *run = wider;
                }
            }
        }
        runs
    }

    fn whole_view(&self, corner: Point) -> MapView<'a> {
        let stops = self.doors.iter().map(|door| door.position);
        let shown = self.legs.iter().flatten().copied().chain(stops);
        MapView::fitting(
            self.scenario,
            shown,
            corner,
            Point::new(self.width, WHOLE_HEIGHT),
        )
        .for_route(self.route.indexed)
    }

    fn detail_view(&self, doors: &[&Door], corner: Point) -> MapView<'a> {
        let shown = doors.iter().map(|door| door.position);
        let size = Point::new(self.width, DETAIL_HEIGHT);
        let view = MapView::fitting(self.scenario, shown, corner, size)
            .for_route(self.route.indexed)
            .zoomed(0.9);
        if self.scenario.project.frame.is_metric() {
            view.showing_at_least(LEAST_METRES_ACROSS)
        } else {
            view
        }
    }

    /// Only these legs are drawn, since a route may pass through the same streets at other times.
    fn draw(
        &self,
        svg: &mut Svg,
        view: &MapView,
        doors: &[&Door],
        legs: &[Vec<Point>],
    ) -> Result<(), Fault> {
        let colour = self.route.colour;
        let badges = badges(view, doors);
        let stops: Vec<_> = badges.iter().map(|badge| badge.mark.at).collect();
        let mut taken = view.reserved();
        taken.extend(badges.iter().filter_map(|badge| badge.room));
        let mut line = legs.concat();
        line.dedup();
        view.draw(svg, self.backdrop, |svg| {
            view.line(svg, &line, colour, 1.6);
            if legs.len() == self.legs.len() {
                for visit in &self.route.report.visits {
                    view.stop(svg, visit.node, colour, 2.0);
                }
            }
            view.street_names(svg, &stops, &taken);
            badges::draw(svg, &badges, colour);
        })
    }
}

fn badges(view: &MapView, doors: &[&Door]) -> Vec<Badge> {
    let mark = |door: &&Door| Mark {
        at: view.page_from_world(door.position),
        text: if door.first == door.last {
            door.first.to_string()
        } else {
            format!("{}–{}", door.first, door.last)
        },
    };
    badges::place(
        doors.iter().map(mark).collect(),
        view.rectangle(),
        &view.reserved(),
    )
}
