//! A street network, read from OpenStreetMap or traced on an image.

pub use super::gazetteer::House;
use super::gazetteer::{Alias, Interpolation, Locality};
pub use super::street::{ByProfile, Class, Control, Flow, Form, Street, Surface};
use super::{Bounds, Frame, Point, Ring, Side, Size, ring_contains};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Streets {
    pub junctions: Vec<Point>,
    pub streets: Vec<Street>,
    pub names: Vec<String>,
    pub turns: Vec<Turn>,
    pub barriers: Vec<Barrier>,
    pub areas: Vec<Area>,
    pub landmarks: Vec<Landmark>,
    pub houses: Vec<House>,
    pub interpolations: Vec<Interpolation>,
    pub aliases: Vec<Alias>,
    pub localities: Vec<Locality>,
    /// Set for OpenStreetMap data, which must be credited: the ground that the extract covers.
    pub extract: Option<Bounds>,
    /// If the map shows it, or the user has said.
    pub driving_side: Option<Side>,
}

/// A turn restriction: from one street, at a junction or through further streets, onto others.
#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    pub from: u32,
    /// The junction at which `from` is left.
    pub via: u32,
    /// The streets in between, in order.
    pub through: Vec<u32>,
    pub onto: Vec<u32>,
    /// These are the only turns allowed, rather than forbidden ones.
    pub only: bool,
    pub binds: ByProfile<bool>,
}

/// A junction that some cannot pass, though they may drive up to it from any side.
#[derive(Clone, Debug, PartialEq)]
pub struct Barrier {
    pub junction: u32,
    pub stops: ByProfile<bool>,
    pub max_size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Water,
    Park,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Area {
    pub ground: Ground,
    pub ring: Ring,
    /// Islands in water, or clearings in a wood.
    pub holes: Vec<Ring>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LandmarkKind {
    Coast,
    Railway,
}

/// A line that is drawn to help people find their way.
#[derive(Clone, Debug, PartialEq)]
pub struct Landmark {
    pub kind: LandmarkKind,
    pub line: Vec<Point>,
}

impl Turn {
    fn streets(&self) -> impl Iterator<Item = u32> {
        self.through
            .iter()
            .chain(&self.onto)
            .chain([&self.from])
            .copied()
    }
}

impl Streets {
    pub fn path<'a>(
        &'a self,
        street: &'a Street,
    ) -> impl DoubleEndedIterator<Item = Point> + Clone + 'a {
        let end = |junction: u32| std::iter::once(self.junctions[junction as usize]);
        end(street.from)
            .chain(street.bends.iter().copied())
            .chain(end(street.to))
    }

    pub fn segments<'a>(&'a self, street: &'a Street) -> impl Iterator<Item = (Point, Point)> + 'a {
        self.path(street).zip(self.path(street).skip(1))
    }

    pub fn drawn_length(&self, street: &Street, frame: Frame) -> f64 {
        self.segments(street)
            .map(|(a, b)| frame.distance(a, b))
            .sum()
    }

    pub fn length(&self, street: &Street, frame: Frame) -> f64 {
        street
            .length
            .map_or_else(|| self.drawn_length(street, frame), f64::from)
    }

    pub fn name(&self, street: &Street) -> Option<&str> {
        street.name.map(|index| self.names[index as usize].as_str())
    }

    /// The part of a street between two shares of its drawn length, which may run backwards.
    pub fn part(&self, street: &Street, frame: Frame, from: f64, to: f64) -> Vec<Point> {
        let total = self.drawn_length(street, frame);
        let low = from.min(to) * total;
        let high = from.max(to) * total;
        let mut points = Vec::new();
        let mut walked = 0.0;
        for (a, b) in self.segments(street) {
            let length = frame.distance(a, b);
            let at = |mark: f64| {
                if mark >= walked + length {
                    b
                } else {
                    a.lerp(b, ((mark - walked) / length).max(0.0))
                }
            };
            if walked + length >= low && walked <= high {
                if points.is_empty() {
                    points.push(at(low));
                }
                points.push(at(high));
            }
            walked += length;
        }
        if from > to {
            points.reverse();
        }
        points
    }

    pub fn driving_side(&self, frame: Frame) -> Side {
        match (self.driving_side, self.junctions.first()) {
            (Some(side), _) => side,
            (None, Some(&place)) if frame == Frame::Earth => Side::of_traffic_at(place),
            (None, _) => Side::default(),
        }
    }

    /// From the first junction of a restriction to its last. `None` if its streets do not join up.
    pub fn junctions_passed(&self, turn: &Turn) -> Option<Vec<u32>> {
        let mut junctions = vec![turn.via];
        for &street in &turn.through {
            junctions.push(self.streets[street as usize].other_end(*junctions.last()?)?);
        }
        Some(junctions)
    }

    /// The streets that lie in an area or cut through it.
    pub fn within(&self, outline: &[Point]) -> Vec<usize> {
        let Some(bounds) = Bounds::of(outline.iter().copied()) else {
            return Vec::new();
        };
        let edges = || {
            outline
                .iter()
                .copied()
                .zip(outline.iter().copied().cycle().skip(1))
        };
        let touches = |(a, b): (Point, Point)| {
            let is_near = Bounds::of([a, b]).is_some_and(|own| own.touches(bounds));
            is_near && (ring_contains(outline, a) || edges().any(|edge| cross((a, b), edge)))
        };
        (0..self.streets.len())
            .filter(|&index| self.segments(&self.streets[index]).any(touches))
            .collect()
    }

    pub fn add_junction(&mut self, at: Point) -> u32 {
        self.junctions.push(at);
        self.junctions.len() as u32 - 1
    }

    /// Cuts a street at the point nearest to `near`, and returns the junction made there.
    pub fn split(&mut self, index: usize, near: Point, frame: Frame) -> u32 {
        let whole = self.streets[index].clone();
        let gap = |(a, b): &(Point, Point)| near.distance_to_segment(*a, *b);
        let nearest = self
            .segments(&whole)
            .enumerate()
            .min_by(|a, b| gap(&a.1).total_cmp(&gap(&b.1)));
        let (bend, (a, b)) = nearest.unwrap_or((0, (near, near)));
        let junction = self.add_junction(a.lerp(b, near.share_along(a, b)));
        let mut halves = [
            Street {
                to: junction,
                bends: whole.bends[..bend].to_vec(),
                controls: [Control::Free, whole.control(false)],
                ..whole.clone()
            },
            Street {
                from: junction,
                bends: whole.bends[bend..].to_vec(),
                controls: [whole.control(true), Control::Free],
                ..whole.clone()
            },
        ];
        let drawn = self.drawn_length(&whole, frame).max(f64::MIN_POSITIVE);
        for half in &mut halves {
            half.length = whole
                .length
                .map(|typed| typed * (self.drawn_length(half, frame) / drawn) as f32);
        }
        let [first, second] = halves;
        self.split_turns(index as u32, self.streets.len() as u32);
        self.streets[index] = first;
        self.streets.push(second);
        junction
    }

    /// Lets restrictions follow a street whose far half is about to become the street `added`.
    fn split_turns(&mut self, street: u32, added: u32) {
        let far_end = self.streets[street as usize].to;
        let mut turns = std::mem::take(&mut self.turns);
        for turn in &mut turns {
            let Some(junctions) = self.junctions_passed(turn) else {
                continue;
            };
            if turn.from == street && turn.via == far_end {
                turn.from = added;
            }
            for onto in &mut turn.onto {
                if *onto == street && junctions.last() == Some(&far_end) {
                    *onto = added;
                }
            }
            if let Some(at) = turn.through.iter().position(|&other| other == street) {
                let enters_at_far_end = junctions[at] == far_end;
                turn.through
                    .insert(if enters_at_far_end { at } else { at + 1 }, added);
            }
        }
        self.turns = turns;
    }

    pub fn remove(&mut self, index: usize) {
        self.streets.remove(index);
        let gone = index as u32;
        self.turns
            .retain(|turn| turn.streets().all(|street| street != gone));
        for turn in &mut self.turns {
            for street in turn
                .through
                .iter_mut()
                .chain(&mut turn.onto)
                .chain([&mut turn.from])
            {
                if *street > gone {
                    *street -= 1;
                }
            }
        }
    }

    /// Whether every index points at something, which a damaged file may not.
    pub fn is_whole(&self) -> bool {
        let is_junction = |index: u32| (index as usize) < self.junctions.len();
        let is_street = |index: u32| (index as usize) < self.streets.len();
        let is_name = |index: u32| (index as usize) < self.names.len();
        let is_sound = |street: &Street| {
            is_junction(street.from) && is_junction(street.to) && street.name.is_none_or(is_name)
        };
        self.streets.iter().all(is_sound)
            && self
                .turns
                .iter()
                .all(|turn| is_junction(turn.via) && turn.streets().all(is_street))
            && self
                .barriers
                .iter()
                .all(|barrier| is_junction(barrier.junction))
            && self.houses.iter().flat_map(House::names).all(is_name)
            && self
                .interpolations
                .iter()
                .all(|line| is_name(line.street) && line.is_sound())
            && self
                .aliases
                .iter()
                .all(|alias| is_name(alias.street) && is_name(alias.name))
    }
}

fn cross(first: (Point, Point), second: (Point, Point)) -> bool {
    let straddles = |(a, b): (Point, Point), (c, d): (Point, Point)| {
        (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0
    };
    straddles(first, second) && straddles(second, first)
}
