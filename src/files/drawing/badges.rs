//! Stop numbers that never cover one another.

use super::{PAPER, Svg, Type};
use crate::model::{Bounds, Point};
use crate::palette::Rgb;
use std::f64::consts::TAU;

const STYLE: Type = Type::new(6.5).bold().anchored("middle");
const HEIGHT: f64 = 10.0;
const GAP: f64 = 0.8;
const DOT: f64 = 1.7;
/// How far from its stop a number may stand. Any further, and the eye loses the line between them.
const REACHES: [f64; 2] = [10.0, 16.0];
const DIRECTIONS: u32 = 12;

/// A number, or a run of numbers, and the point of the page that it belongs to.
#[derive(Clone)]
pub struct Mark {
    pub at: Point,
    pub text: String,
}

/// A mark, and the room that its number has got, if any.
pub struct Badge {
    pub mark: Mark,
    pub room: Option<Bounds>,
}

fn around(centre: Point, size: Point) -> Bounds {
    Bounds {
        min: centre - size * 0.5,
        max: centre + size * 0.5,
    }
}

/// Puts each number on its stop, or else near it, within `frame` and clear of what is `taken`. No
/// number hides another stop.
pub fn place(marks: Vec<Mark>, frame: Bounds, taken: &[Bounds]) -> Vec<Badge> {
    let mut taken = taken.to_vec();
    let stops: Vec<_> = marks.iter().map(|mark| mark.at).collect();
    let mut badges = Vec::new();
    for mark in marks {
        let size = Point::new((STYLE.width_of(&mark.text) + 4.0).max(HEIGHT), HEIGHT);
        let is_free = |room: &Bounds| {
            let with_gap = room.grown(GAP);
            let hides = |&stop: &Point| stop != mark.at && room.grown(DOT).contains(stop);
            frame.contains(room.min)
                && frame.contains(room.max)
                && !taken.iter().any(|other| other.touches(with_gap))
                && !stops.iter().any(hides)
        };
        let room = offsets(size)
            .map(|offset| around(mark.at + offset, size))
            .find(is_free);
        taken.extend(room);
        badges.push(Badge { mark, room });
    }
    badges
}

/// From the nearest to the furthest.
fn offsets(size: Point) -> impl Iterator<Item = Point> {
    let ring = move |reach: f64| {
        (0..DIRECTIONS).map(move |step| {
            let way = Point::polar(1.0, TAU * f64::from(step) / f64::from(DIRECTIONS));
            Point::new(way.x * (reach + (size.x - HEIGHT) / 2.0), way.y * reach)
        })
    };
    std::iter::once(Point::default()).chain(REACHES.into_iter().flat_map(ring))
}

pub fn draw(svg: &mut Svg, badges: &[Badge], colour: Rgb) {
    for Badge { mark, room } in badges {
        if let Some(room) = room {
            svg.stroke(
                &Svg::path_data([mark.at, room.centre()]),
                super::INK,
                0.5,
                1.0,
            );
        }
        svg.circle(mark.at, DOT, super::INK, PAPER);
    }
    for Badge { mark, room } in badges {
        if let Some(room) = room {
            svg.pill(*room, PAPER, colour);
            svg.text(room.centre() + Point::new(0.0, 2.35), &mark.text, STYLE);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::samples::points::Pattern;

    const FRAME: Bounds = Bounds {
        min: Point::new(-50.0, -50.0),
        max: Point::new(450.0, 350.0),
    };

    fn placed(points: Vec<Point>) -> Vec<Badge> {
        let mark = |(at, number): (Point, u32)| Mark {
            at,
            text: number.to_string(),
        };
        place(points.into_iter().zip(1..).map(mark).collect(), FRAME, &[])
    }

    #[test]
    fn numbers_never_overlap_or_hide_a_stop() {
        for seed in 0..10 {
            let points = Pattern::Clustered.points(150, seed);
            let badges = placed(points.into_iter().map(|point| point * 3.0).collect());
            let rooms: Vec<_> = badges.iter().filter_map(|badge| badge.room).collect();
            assert!(rooms.len() > 50);
            for (index, room) in rooms.iter().enumerate() {
                assert!(!rooms[..index].iter().any(|other| other.touches(*room)));
                let covered = badges.iter().filter(|badge| room.contains(badge.mark.at));
                assert!(covered.count() <= 1);
            }
        }
    }

    #[test]
    fn a_number_leaves_its_stop_only_when_it_must() {
        let points = [(10.0, 10.0), (13.0, 10.0), (90.0, 90.0)].map(Point::from);
        let badges = placed(points.into());
        let is_on_stop = |badge: &Badge| badge.room.unwrap().contains(badge.mark.at);
        assert_eq!(
            Vec::from_iter(badges.iter().map(is_on_stop)),
            [false, false, true]
        );
    }
}
