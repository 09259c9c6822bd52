//! Towns, neighbourhoods and postcodes, and whether a position lies in one.

use super::ruler::{Cell, Ruler};
use super::tokens::{self, Token};
use super::vocabulary::Role;
use crate::model::gazetteer::{Locality, LocalityKind};
use crate::model::{Bounds, Point, ring_contains};
use std::collections::HashMap;

/// A house this near to one that names a place is taken to be in it too. In metres, as are all lengths here.
const NEXT_DOOR: f64 = 300.0;
/// How far from its houses or its boundary a place that has no centre may reach.
const NEARBY: f64 = 2000.0;
/// Houses in fewer squares of the grid than this do not show how far their town reaches.
const TELLING_SQUARES: usize = 10;
/// A centre this many times as far as the nearest one may still be the right one.
const NEARLY_NEAREST: f64 = 1.3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Town,
    Neighbourhood,
    Postcode,
    /// A state or a country, which is too large to tell anything.
    Region,
}

/// From the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Inside,
    Near,
    Outside,
}

/// The places that a house's own address names.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tagged {
    pub town: Option<usize>,
    pub neighbourhood: Option<usize>,
    pub postcode: Option<usize>,
}

/// All that goes by one name.
pub struct Place {
    pub name: String,
    pub level: Level,
    /// A state has this name too.
    pub is_also_region: bool,
    /// Indices into [`Places::mapped`].
    mapped: Vec<usize>,
    /// One of the houses that name it for each square of a grid.
    houses: HashMap<Cell, Point>,
}

pub struct Mapped {
    pub locality: Locality,
    /// On the ruler's plane.
    centre: Point,
}

pub struct Places {
    ruler: Ruler,
    pub all: Vec<Place>,
    pub mapped: Vec<Mapped>,
    by_key: HashMap<String, usize>,
    pub has_towns: bool,
}

impl Tagged {
    pub fn at(&mut self, level: Level) -> &mut Option<usize> {
        match level {
            Level::Town | Level::Region => &mut self.town,
            Level::Neighbourhood => &mut self.neighbourhood,
            Level::Postcode => &mut self.postcode,
        }
    }

    fn all(self) -> impl Iterator<Item = usize> {
        [self.town, self.neighbourhood, self.postcode]
            .into_iter()
            .flatten()
    }
}

/// Postcodes are written with and without hyphens, and spreadsheets drop their leading zeros.
fn key(tokens: &[Token]) -> String {
    let words = tokens.iter().map(|token| match token.role {
        Role::Number => token.folded.as_str(),
        _ => token.usual.as_str(),
    });
    words.collect::<String>().trim_start_matches('0').into()
}

fn level(kind: LocalityKind) -> Level {
    match kind {
        LocalityKind::Region => Level::Region,
        LocalityKind::City | LocalityKind::Town | LocalityKind::Village => Level::Town,
        LocalityKind::Postcode => Level::Postcode,
        _ => Level::Neighbourhood,
    }
}

/// How far from its centre a place may reach.
pub fn reach(kind: LocalityKind) -> f64 {
    match kind {
        LocalityKind::City => 30_000.0,
        LocalityKind::Town => 10_000.0,
        LocalityKind::Village => 4000.0,
        _ => NEARBY,
    }
}

impl Places {
    pub fn new(localities: &[Locality], ruler: Ruler) -> Self {
        let mut places = Self {
            ruler,
            all: Vec::new(),
            mapped: Vec::new(),
            by_key: HashMap::new(),
            has_towns: false,
        };
        let mut other_names = Vec::new();
        for locality in localities {
            let place = places.add(&locality.name, level(locality.kind));
            other_names.extend(locality.other_names.iter().map(|name| (name, place)));
            if locality.kind != LocalityKind::Region {
                places.all[place].mapped.push(places.mapped.len());
                places.mapped.push(Mapped {
                    locality: locality.clone(),
                    centre: ruler.plane(locality.centre),
                });
            }
        }
        for (name, place) in other_names {
            let key = key(&tokens::tokens(name));
            places.by_key.entry(key).or_insert(place);
        }
        places
    }

    /// The place of this name, which is made if it is new.
    pub fn add(&mut self, name: &str, level: Level) -> usize {
        let key = key(&tokens::tokens(name));
        let index = *self.by_key.entry(key).or_insert(self.all.len());
        if index == self.all.len() {
            self.all.push(Place {
                name: name.into(),
                level,
                is_also_region: false,
                mapped: Vec::new(),
                houses: HashMap::new(),
            });
        }
        let place = &mut self.all[index];
        place.level = place.level.min(level);
        place.is_also_region |= level == Level::Region;
        self.has_towns |= level == Level::Town;
        index
    }

    pub fn add_house(&mut self, position: Point, tagged: Tagged) {
        for place in tagged.all() {
            let cell = self.ruler.cell(position, NEXT_DOOR / 2.0);
            let houses = &mut self.all[place].houses;
            houses
                .entry(cell)
                .or_insert_with(|| self.ruler.plane(position));
        }
    }

    pub fn named(&self, tokens: &[Token]) -> Option<usize> {
        self.by_key.get(&key(tokens)).copied()
    }

    /// Whether a house at `position`, which itself names the places `tagged`, lies in a place.
    pub fn fit(&self, index: usize, position: Point, mut tagged: Tagged) -> Fit {
        let place = &self.all[index];
        if place.level == Level::Region || tagged.all().any(|own| own == index) {
            return Fit::Inside;
        }
        let by_map = self.fit_by_map(place, position);
        let names_another = tagged.at(place.level).is_some() && !place.houses.is_empty();
        match (names_another, by_map) {
            (false, Some(Fit::Inside)) => Fit::Inside,
            (true, Some(Fit::Inside)) => Fit::Near,
            (true, _) if place.level == Level::Town => Fit::Outside,
            _ => {
                let at = self.ruler.plane(position);
                let gaps = place.houses.values().map(|house| house.distance(at));
                match gaps.fold(f64::INFINITY, f64::min) {
                    ..NEXT_DOOR if !names_another => Fit::Inside,
                    ..NEARBY => by_map.unwrap_or(Fit::Near),
                    gap if self.may_reach(index, position, gap) => Fit::Near,
                    _ => by_map.unwrap_or(Fit::Outside),
                }
            }
        }
    }

    /// An extract may have neither a city's centre nor its boundary, and name it on only a few houses, the nearest
    /// of them `gap` away. The city may then reach a position to which no other town has a better claim.
    fn may_reach(&self, index: usize, position: Point, gap: f64) -> bool {
        let place = &self.all[index];
        let is_barely_known = place.mapped.is_empty() && place.houses.len() < TELLING_SQUARES;
        if place.level != Level::Town || !is_barely_known || gap > reach(LocalityKind::City) {
            return false;
        }
        let at = self.ruler.plane(position);
        let has_claim = |town: &Place| {
            self.fit_by_map(town, position) == Some(Fit::Inside)
                || town.houses.values().any(|house| house.distance(at) < gap)
        };
        let mut others = self.all.iter().enumerate();
        !others.any(|(other, town)| other != index && town.level == Level::Town && has_claim(town))
    }

    /// A boundary, where there is one, overrules a centre of the same name inside it.
    fn fit_by_map(&self, place: &Place, position: Point) -> Option<Fit> {
        let all = || place.mapped.iter().map(|&index| &self.mapped[index]);
        let fit = |mapped: &Mapped| {
            if !mapped.locality.boundary.is_empty() {
                return self.fit_by_boundary(&mapped.locality, position);
            }
            let is_bounded = all().any(|other| contains(&other.locality, mapped.locality.centre));
            if is_bounded && place.level == Level::Town {
                Fit::Outside
            } else {
                self.fit_by_centre(mapped, position)
            }
        };
        all().map(fit).min()
    }

    fn fit_by_boundary(&self, locality: &Locality, position: Point) -> Fit {
        if contains(locality, position) {
            return Fit::Inside;
        }
        // A street on the border has houses on both sides, and people are vague about neighbourhoods.
        let margin = match level(locality.kind) {
            Level::Town => NEXT_DOOR / 3.0,
            _ => NEARBY / 2.0,
        };
        let at = self.ruler.plane(position);
        let mut sides = locality
            .boundary
            .iter()
            .flat_map(|ring| ring.array_windows());
        let is_near = |&[a, b]: &[Point; 2]| {
            at.distance_to_segment(self.ruler.plane(a), self.ruler.plane(b)) < margin
        };
        if sides.any(is_near) {
            Fit::Near
        } else {
            Fit::Outside
        }
    }

    /// A house belongs to the nearest centre. A lesser place does not compete: a city has villages in it.
    fn fit_by_centre(&self, mapped: &Mapped, position: Point) -> Fit {
        let at = self.ruler.plane(position);
        let kind = mapped.locality.kind;
        let own = mapped.centre.distance(at);
        if own > reach(kind) {
            return Fit::Outside;
        }
        let competes = |other: &&Mapped| {
            let other = &other.locality;
            other.boundary.is_empty() && other.kind <= kind && level(other.kind) == level(kind)
        };
        let gaps = self.mapped.iter().filter(competes);
        let nearest = gaps
            .map(|other| other.centre.distance(at))
            .fold(own, f64::min);
        if own <= nearest {
            Fit::Inside
        } else if own <= NEARLY_NEAREST * nearest || level(kind) != Level::Town {
            Fit::Near
        } else {
            Fit::Outside
        }
    }

    /// The neighbourhood and the town around a house, as far as they are known.
    pub fn around(&self, position: Point, tagged: Tagged) -> Vec<&str> {
        let at = self.ruler.plane(position);
        let name = |own: Option<usize>, wanted: Level| {
            if let Some(place) = own {
                return Some(self.all[place].name.as_str());
            }
            let gap = |mapped: &Mapped| mapped.centre.distance(at);
            let nearest = self
                .mapped
                .iter()
                .filter(|mapped| level(mapped.locality.kind) == wanted)
                .filter(|mapped| gap(mapped) < reach(mapped.locality.kind))
                .filter(|mapped| {
                    mapped.locality.boundary.is_empty() || contains(&mapped.locality, position)
                })
                .min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
            Some(nearest.locality.name.as_str())
        };
        let mut names: Vec<&str> = name(tagged.neighbourhood, Level::Neighbourhood)
            .into_iter()
            .chain(name(tagged.town, Level::Town))
            .collect();
        names.dedup();
        names
    }

    /// Where a place is, if the map has it as a point or a boundary.
    pub fn centre(&self, place: usize) -> Option<Point> {
        let first = self.all[place].mapped.first()?;
        Some(self.mapped[*first].locality.centre)
    }
}

impl Mapped {
    pub fn bounds(&self) -> Option<Bounds> {
        Bounds::of(self.locality.boundary.iter().flatten().copied())
    }
}

fn contains(locality: &Locality, position: Point) -> bool {
    let around = |ring: &&Vec<Point>| ring_contains(ring, position);
    locality.boundary.iter().filter(around).count() % 2 == 1
}
