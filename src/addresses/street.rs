//! The streets of one name, and where a house number is on them.

use super::places::Tagged;
use super::ruler::{Cell, Ruler};
use super::written::HouseNumber;
use crate::graphs::UnionFind;
use crate::model::gazetteer::Interpolation;
use crate::model::{Bounds, Point, address::Doubt, streets::Streets};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

/// Pieces of one name in neighbouring squares of this size are one street. In metres, as are all lengths here.
const SAME_STREET: f64 = 250.0;
/// Doors with one number within this distance of their middle one are one house.
pub const SAME_HOUSE: f64 = 150.0;
/// A number between two on its side of the street that are this close cannot be far off.
const CLOSE_NEIGHBOURS: f64 = 100.0;
/// Houses need not be spread evenly along an interpolation line, which matters if it is longer than this.
const LONGEST_SURE_LINE: f64 = 400.0;
/// An estimate further than this from its street has cut a bend.
const BESIDE_THE_STREET: f64 = 40.0;
/// Bounds the work on a damaged map.
const MOST_SAMPLES: f64 = 200.0;

#[derive(Clone, Copy)]
pub struct Door {
    pub number: HouseNumber,
    pub position: Point,
    pub tagged: Tagged,
    /// It comes from the address book.
    pub is_confirmed: bool,
}

/// All that has one name, in however many towns.
#[derive(Default)]
pub struct Street {
    pub name: String,
    /// Indices into the network's streets.
    pub pieces: Vec<usize>,
    pub doors: Vec<Door>,
    pub interpolations: Vec<Interpolation>,
    sections: OnceLock<Vec<Section>>,
}

/// What of a [`Street`] hangs together.
#[derive(Default)]
pub struct Section {
    segments: Vec<(Point, Point)>,
    doors: Vec<Door>,
    interpolations: Vec<Interpolation>,
}

/// From the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precision {
    House,
    Estimate,
    Street,
}

pub struct Spot {
    pub position: Point,
    pub tagged: Tagged,
    pub precision: Precision,
    pub doubt: Option<Doubt>,
}

impl Street {
    pub fn named(name: &str) -> Self {
        Self {
            name: name.into(),
            ..Self::default()
        }
    }

    pub fn sections(&self, network: &Streets, ruler: Ruler) -> &[Section] {
        self.sections.get_or_init(|| self.divide(network, ruler))
    }

    fn divide(&self, network: &Streets, ruler: Ruler) -> Vec<Section> {
        let pieces = self.pieces.iter().map(|&piece| &network.streets[piece]);
        let segments: Vec<_> = pieces.flat_map(|piece| network.segments(piece)).collect();
        let mut points: Vec<Point> = self.doors.iter().map(|door| door.position).collect();
        points.extend(self.interpolations.iter().map(|line| line.line[0]));
        for &(a, b) in &segments {
            let steps = (2.0 * ruler.between(a, b) / SAME_STREET)
                .ceil()
                .clamp(1.0, MOST_SAMPLES);
            points.extend((0..=steps as u32).map(|step| a.lerp(b, f64::from(step) / steps)));
        }
        let groups = touching(points.iter().map(|&point| ruler.cell(point, SAME_STREET)));
        let group = |point: Point| groups.get(&ruler.cell(point, SAME_STREET)).copied();

        let mut sections: BTreeMap<Option<usize>, Section> = BTreeMap::new();
        for segment in segments {
            sections
                .entry(group(segment.0))
                .or_default()
                .segments
                .push(segment);
        }
        for door in &self.doors {
            sections
                .entry(group(door.position))
                .or_default()
                .doors
                .push(*door);
        }
        for line in &self.interpolations {
            let section = sections.entry(group(line.line[0])).or_default();
            section.interpolations.push(line.clone());
        }
        sections.into_values().collect()
    }
}

/// For each cell, a number that it shares with all that it touches.
fn touching(cells: impl Iterator<Item = Cell>) -> BTreeMap<Cell, usize> {
    let cells: BTreeSet<Cell> = cells.collect();
    let mut numbers: BTreeMap<Cell, usize> = cells.into_iter().zip(0..).collect();
    let mut sets = UnionFind::new(numbers.len());
    for (&(x, y), &number) in &numbers {
        for (right, up) in [(0, 1), (1, -1), (1, 0), (1, 1)] {
            if let Some(&other) = numbers.get(&(x.saturating_add(right), y.saturating_add(up))) {
                sets.join(number, other);
            }
        }
    }
    for number in numbers.values_mut() {
        *number = sets.find(*number);
    }
    numbers
}

impl Section {
    /// More than one if the number is there several times, far apart.
    pub fn locate(&self, number: Option<HouseNumber>, ruler: Ruler) -> Vec<Spot> {
        let Some(number) = number else {
            return self.somewhere(Doubt::NoNumber).into_iter().collect();
        };
        let mut spots = houses(self.doors_with(number), ruler);
        if spots.is_empty() {
            let lines = self
                .interpolations
                .iter()
                .filter(|line| line.has(number.value));
            spots.extend(lines.map(|line| self.along(line, number.value, ruler)));
        }
        if spots.is_empty() {
            let estimate = self.estimate(number.value, ruler);
            spots.extend(estimate.or_else(|| self.somewhere(Doubt::NoNumbersMapped)));
        }
        spots
    }

    /// Those with its letter, or else with none, or else with any. Of these, the user's own overrule the map's.
    fn doors_with(&self, number: HouseNumber) -> Vec<Door> {
        let rank = |door: &Door| {
            let letter = door.number.letter;
            let has_another_letter = letter != number.letter && letter.is_some();
            (
                letter != number.letter,
                has_another_letter,
                !door.is_confirmed,
            )
        };
        let numbered = || {
            self.doors
                .iter()
                .filter(|door| door.number.value == number.value)
        };
        let best = numbered().map(rank).min();
        numbered()
            .filter(|door| Some(rank(door)) == best)
            .copied()
            .collect()
    }

    fn along(&self, interpolation: &Interpolation, number: u32, ruler: Ruler) -> Spot {
        let Interpolation {
            first,
            last,
            ref line,
            ..
        } = *interpolation;
        let length: f64 = line
            .array_windows()
            .map(|&[a, b]| ruler.between(a, b))
            .sum();
        let mut left = length * f64::from(number - first) / f64::from(last - first);
        let mut position = line[line.len() - 1];
        for &[a, b] in line.array_windows() {
            let step = ruler.between(a, b);
            if left < step {
                position = a.lerp(b, left / step);
                break;
            }
            left -= step;
        }
        Spot {
            position,
            tagged: self.tagged_near(position),
            precision: Precision::House,
            doubt: (length > LONGEST_SURE_LINE).then_some(Doubt::Between([first, last])),
        }
    }

    /// From the nearest numbers below and above, on its own side of the street if there are any.
    fn estimate(&self, number: u32, ruler: Ruler) -> Option<Spot> {
        let is_across = |door: &Door| door.number.value % 2 != number % 2;
        let nearest = |is_below: bool| {
            self.doors
                .iter()
                .filter(|door| (door.number.value < number) == is_below)
                .min_by_key(|door| (is_across(door), door.number.value.abs_diff(number)))
        };
        let (position, doubt) = match (nearest(true), nearest(false)) {
            (Some(low), Some(high)) => {
                let numbers @ [first, last] = [low.number.value, high.number.value];
                let share = f64::from(number - first) / f64::from(last - first);
                let is_sure = !is_across(low)
                    && !is_across(high)
                    && ruler.between(low.position, high.position) <= CLOSE_NEIGHBOURS;
                let position = self.beside(low.position.lerp(high.position, share), ruler);
                (position, (!is_sure).then_some(Doubt::Between(numbers)))
            }
            (Some(door), None) | (None, Some(door)) => {
                (door.position, Some(Doubt::NearestNumber(door.number.value)))
            }
            (None, None) => return None,
        };
        Some(Spot {
            position,
            tagged: self.tagged_near(position),
            precision: Precision::Estimate,
            doubt,
        })
    }

    fn beside(&self, position: Point, ruler: Ruler) -> Point {
        match self.nearest_on_street(position) {
            Some(nearest) if ruler.between(nearest, position) > BESIDE_THE_STREET => nearest,
            _ => position,
        }
    }

    fn nearest_on_street(&self, to: Point) -> Option<Point> {
        self.segments
            .iter()
            .map(|&(a, b)| a.lerp(b, to.share_along(a, b)))
            .min_by(|a, b| a.distance(to).total_cmp(&b.distance(to)))
    }

    fn nearest_door(&self, to: Point) -> Option<&Door> {
        let gap = |door: &Door| door.position.distance(to);
        self.doors.iter().min_by(|a, b| gap(a).total_cmp(&gap(b)))
    }

    fn tagged_near(&self, position: Point) -> Tagged {
        self.nearest_door(position)
            .map(|door| door.tagged)
            .unwrap_or_default()
    }

    pub fn bounds(&self) -> Option<Bounds> {
        let ends = self.segments.iter().flat_map(|&(a, b)| [a, b]);
        Bounds::of(ends.chain(self.doors.iter().map(|door| door.position)))
    }

    /// The street's middle.
    pub fn somewhere(&self, doubt: Doubt) -> Option<Spot> {
        let centre = self.bounds()?.centre();
        let position = self
            .nearest_on_street(centre)
            .or_else(|| Some(self.nearest_door(centre)?.position))?;
        Some(Spot {
            position,
            tagged: self.tagged_near(position),
            precision: Precision::Street,
            doubt: Some(doubt),
        })
    }
}

/// The shops and entrances of one house all carry its number: the one in their middle stands for them.
fn houses(mut doors: Vec<Door>, ruler: Ruler) -> Vec<Spot> {
    let mut spots = Vec::new();
    while let Some(mean) = Point::mean(doors.iter().map(|door| door.position)) {
        let gap = |door: &Door| ruler.between(door.position, mean);
        let middle = (0..doors.len()).min_by(|&a, &b| gap(&doors[a]).total_cmp(&gap(&doors[b])));
        let middle = doors.swap_remove(middle.unwrap_or_default());
        let mut tagged = middle.tagged;
        let is_same_house =
            |door: &mut Door| ruler.between(door.position, middle.position) <= SAME_HOUSE;
        for door in doors.extract_if(.., is_same_house) {
            tagged.town = tagged.town.or(door.tagged.town);
            tagged.postcode = tagged.postcode.or(door.tagged.postcode);
        }
        spots.push(Spot {
            position: middle.position,
            tagged,
            precision: Precision::House,
            doubt: None,
        });
    }
    spots
}
