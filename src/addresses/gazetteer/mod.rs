//! The index of all that an address can be found by.

mod book;
mod rank;
mod suggest;

pub use book::{is_named_in, town_of};
pub use suggest::{Suggestion, SuggestionKind};

use super::Candidate;
use super::names::{Likeness, Names};
use super::places::{Level, Places, Tagged};
use super::reading::Reader;
use super::ruler::Ruler;
use super::street::{Door, Street};
use super::tokens;
use super::written::HouseNumber;
use crate::model::address::{AddressBook, Doubt};
use crate::model::{Frame, Point, streets::Streets};
use rank::Weighed;
use std::{collections::HashMap, sync::Arc};

const MOST_CANDIDATES: usize = 5;

pub struct Gazetteer {
    network: Arc<Streets>,
    book: Arc<AddressBook>,
    ruler: Ruler,
    names: Names,
    streets: Vec<Street>,
    places: Places,
}

impl Gazetteer {
    pub fn new(network: Arc<Streets>, book: Arc<AddressBook>, frame: Frame) -> Self {
        let junction = network.junctions.first().copied();
        let anywhere = junction.or_else(|| Some(book.entries().next()?.position));
        let ruler = Ruler::new(frame, anywhere.unwrap_or_default());
        let mut gazetteer = Self {
            places: Places::new(&network.localities, ruler),
            network: network.clone(),
            book: book.clone(),
            ruler,
            names: Names::default(),
            streets: Vec::new(),
        };
        gazetteer.add_map(&network);
        for entry in book.entries() {
            gazetteer.add_confirmed(entry);
        }
        gazetteer
    }

    fn add_map(&mut self, network: &Streets) {
        let text = |name: u32| network.names[name as usize].as_str();
        let mut streets: HashMap<u32, usize> = HashMap::new();
        for (piece, name) in network.streets.iter().map(|street| street.name).enumerate() {
            let Some(name) = name else { continue };
            let street = *streets
                .entry(name)
                .or_insert_with(|| self.street_named(text(name)));
            self.streets[street].pieces.push(piece);
        }
        for alias in &network.aliases {
            if let Some(&street) = streets.get(&alias.street) {
                self.names
                    .add(street, tokens::tokens(text(alias.name)), true);
            }
        }
        let mut places: HashMap<u32, usize> = HashMap::new();
        for house in &network.houses {
            let street = *streets
                .entry(house.street)
                .or_insert_with(|| self.street_of_houses(text(house.street)));
            let mut place = |name: Option<u32>, level: Level| {
                let name = name?;
                Some(
                    *places
                        .entry(name)
                        .or_insert_with(|| self.places.add(text(name), level)),
                )
            };
            let tagged = Tagged {
                town: place(house.town, Level::Town),
                neighbourhood: place(house.neighbourhood, Level::Neighbourhood),
                postcode: place(house.postcode, Level::Postcode),
            };
            let number = HouseNumber {
                value: house.number,
                letter: house.letter,
            };
            let door = Door {
                number,
                position: house.position,
                tagged,
                is_confirmed: false,
            };
            self.add_door(street, door);
        }
        for line in &network.interpolations {
            let street = *streets
                .entry(line.street)
                .or_insert_with(|| self.street_of_houses(text(line.street)));
            self.streets[street].interpolations.push(line.clone());
        }
    }

    fn add_door(&mut self, street: usize, door: Door) {
        self.places.add_house(door.position, door.tagged);
        self.streets[street].doors.push(door);
    }

    /// It is made if it is new.
    fn street_named(&mut self, name: &str) -> usize {
        let tokens = tokens::tokens(name);
        let same = self.names.same(&tokens);
        if let Some(hit) = same.iter().find(|hit| hit.likeness == Likeness::Same) {
            return hit.street;
        }
        self.names.add(self.streets.len(), tokens, false);
        self.streets.push(Street::named(name));
        self.streets.len() - 1
    }

    /// Houses often spell their street's name shorter than the street itself does.
    fn street_of_houses(&mut self, name: &str) -> usize {
        let tokens = tokens::tokens(name);
        let mut hits = self.names.same(&tokens);
        if hits.is_empty() {
            hits = self.names.same_core(&tokens);
        }
        match hits[..] {
            [hit] if hit.likeness != Likeness::Similar => hit.street,
            _ => self.street_named(name),
        }
    }

    /// The positions that an address may mean, the best first. Only that one can be without doubt.
    pub fn find(&self, address: &str) -> Vec<Candidate> {
        self.find_at_most(address, MOST_CANDIDATES)
    }

    pub fn best(&self, address: &str) -> Option<Candidate> {
        self.find_at_most(address, 1).pop()
    }

    fn find_at_most(&self, address: &str, most: usize) -> Vec<Candidate> {
        if let Some(position) = self.book.position(address) {
            return vec![Candidate {
                position,
                name: address.trim().into(),
                doubt: None,
            }];
        }
        let ranked = self.ranked(&Reader::new(address, &self.places), most);
        ranked
            .into_iter()
            .map(|weighed| self.candidate(weighed))
            .collect()
    }

    /// What it finds, or else somewhere to start looking.
    pub fn leads(&self, address: &str) -> Vec<Candidate> {
        let mut found = self.find(address);
        if found.is_empty() {
            found.extend(self.area_of(address));
        }
        found
    }

    /// The neighbourhood or else the town that an address names.
    pub fn area_of(&self, address: &str) -> Option<Candidate> {
        let rest = Reader::new(address, &self.places).rest(&(0..0), None);
        let place = rest
            .mentions
            .iter()
            .map(|mention| mention.place)
            .filter(|&place| self.places.centre(place).is_some())
            .max_by_key(|&place| self.places.all[place].level)?;
        Some(Candidate {
            position: self.places.centre(place)?,
            name: self.places.all[place].name.clone(),
            doubt: Some(Doubt::AreaOnly),
        })
    }

    fn candidate(&self, weighed: Weighed) -> Candidate {
        let mut name = self.streets[weighed.street].name.clone();
        if let Some(HouseNumber { value, letter }) = weighed.number {
            name += &format!(" {value}");
            name.extend(letter);
        }
        Candidate {
            name: self.with_town(&name, weighed.spot.position, weighed.spot.tagged),
            position: weighed.spot.position,
            doubt: weighed.spot.doubt,
        }
    }

    fn with_town(&self, name: &str, position: Point, tagged: Tagged) -> String {
        [vec![name], self.places.around(position, tagged)]
            .concat()
            .join(", ")
    }
}
