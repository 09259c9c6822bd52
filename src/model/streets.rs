//! A street network, read from OpenStreetMap or traced on an image.

use super::{Bounds, Frame, Point, Profile, Ring};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Streets {
    pub junctions: Vec<Point>,
    pub streets: Vec<Street>,
    pub names: Vec<String>,
    pub turns: Vec<Turn>,
    pub areas: Vec<Area>,
    pub houses: Vec<House>,
    /// Set for OpenStreetMap data, which must be credited: the ground that the extract covers.
    pub extract: Option<Bounds>,
}

/// The stretch between two junctions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Street {
    pub from: u32,
    pub to: u32,
    pub bends: Vec<Point>,
    pub class: Class,
    /// An index into the network's names.
    pub name: Option<u32>,
    /// For cars, bicycles and walkers.
    pub flow: [Flow; 3],
    /// Km/h.
    pub speed_limit: Option<f32>,
    /// Typed by the user where the drawing is off.
    pub length: Option<f32>,
    pub tunnel: bool,
    pub closed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Path,
    Service,
    #[default]
    Local,
    Tertiary,
    Secondary,
    Primary,
    Trunk,
    Motorway,
}

impl Class {
    /// A car's km/h where no limit is known.
    pub fn usual_speed(self) -> f64 {
        [10.0, 15.0, 30.0, 40.0, 50.0, 55.0, 70.0, 90.0][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flow {
    #[default]
    Both,
    Forward,
    Backward,
    Barred,
}

/// A turn restriction: from one street through a junction, onto others.
#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    pub from: u32,
    pub via: u32,
    pub onto: Vec<u32>,
    /// These are the only turns allowed, rather than forbidden ones.
    pub only: bool,
    /// Whether it binds cars, bicycles and walkers.
    pub binds: [bool; 3],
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
}

#[derive(Clone, Debug, PartialEq)]
pub struct House {
    /// An index into the network's names.
    pub street: u32,
    pub number: u32,
    pub position: Point,
}

impl Street {
    pub fn allows(&self, profile: Profile, forward: bool) -> bool {
        let wanted = if forward {
            Flow::Forward
        } else {
            Flow::Backward
        };
        !self.closed && [Flow::Both, wanted].contains(&self.flow[profile as usize])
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
        let (low, high) = (from.min(to) * total, from.max(to) * total);
        let (mut points, mut walked) = (Vec::new(), 0.0);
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
                ..whole.clone()
            },
            Street {
                from: junction,
                bends: whole.bends[bend..].to_vec(),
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
        let added = self.streets.len() as u32;
        self.streets[index] = first;
        self.streets.push(second);
        for turn in self.turns.iter_mut().filter(|turn| turn.via == whole.to) {
            turn.onto
                .iter_mut()
                .chain([&mut turn.from])
                .filter(|street| **street == index as u32)
                .for_each(|street| *street = added);
        }
        junction
    }

    pub fn remove(&mut self, index: usize) {
        self.streets.remove(index);
        let gone = index as u32;
        self.turns
            .retain(|turn| turn.from != gone && !turn.onto.contains(&gone));
        for street in self
            .turns
            .iter_mut()
            .flat_map(|turn| turn.onto.iter_mut().chain([&mut turn.from]))
        {
            *street -= u32::from(*street > gone);
        }
    }

    /// Whether every index points at something, which a damaged file may not.
    pub fn is_whole(&self) -> bool {
        let below = |index: u32, len: usize| (index as usize) < len;
        let (junctions, names) = (self.junctions.len(), self.names.len());
        self.streets.iter().all(|s| {
            below(s.from.max(s.to), junctions) && s.name.is_none_or(|name| below(name, names))
        }) && self.turns.iter().all(|t| {
            below(t.via, junctions)
                && t.onto
                    .iter()
                    .chain([&t.from])
                    .all(|&s| below(s, self.streets.len()))
        }) && self.houses.iter().all(|house| below(house.street, names))
    }
}
