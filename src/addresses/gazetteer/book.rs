//! Makes houses of the address book's entries, so that they are found however they are written, and their
//! neighbours by them.

use super::Gazetteer;
use crate::addresses::names::Likeness;
use crate::addresses::places::{Level, Places, Tagged};
use crate::addresses::reading::{Reader, Rest};
use crate::addresses::ruler::Ruler;
use crate::addresses::street::Door;
use crate::addresses::tokens::Token;
use crate::addresses::vocabulary::Role;
use crate::addresses::written::{Numbered, Written};
use crate::model::{Frame, Point, address::Confirmed};
use std::ops::Range;

impl Gazetteer {
    pub(super) fn add_confirmed(&mut self, entry: &Confirmed) {
        let reader = Reader::new(&entry.address, &self.places);
        let known = reader
            .readings(&self.names)
            .into_iter()
            .filter(|reading| reading.hit.likeness != Likeness::Similar && reading.number.is_some())
            .min_by_key(|reading| reading.hit.likeness);
        let Some((name, found)) = known
            .and_then(|reading| Some((reading.name, reading.number?)))
            .or_else(|| street_and_number(&reader.written))
        else {
            return;
        };
        let street = self.street_of_houses(reader.written.quote(&name));
        let door = Door {
            number: found.number,
            position: entry.position,
            tagged: self.places_of(&reader.written, &reader.rest(&name, Some(&found))),
            is_confirmed: true,
        };
        self.add_door(street, door);
    }

    /// Those that the map does not know are added.
    fn places_of(&mut self, written: &Written, rest: &Rest) -> Tagged {
        let mut tagged = Tagged::default();
        for mention in &rest.mentions {
            let level = self.places.all[mention.place].level;
            if level != Level::Region {
                tagged.at(level).get_or_insert(mention.place);
            }
        }
        let town = town_among(written, rest).filter(|_| tagged.town.is_none());
        for words in &rest.unknown {
            let level = if written.is_number(words.start) {
                Level::Postcode
            } else if Some(words) == town {
                Level::Town
            } else {
                Level::Neighbourhood
            };
            tagged
                .at(level)
                .get_or_insert_with(|| self.places.add(written.quote(words), level));
        }
        tagged
    }
}

/// The town that an address seems to name, told without a map.
pub fn town_of(address: &str) -> Option<&str> {
    let no_places = Places::new(&[], Ruler::new(Frame::Earth, Point::default()));
    let reader = Reader::new(address, &no_places);
    let written = &reader.written;
    let rest = match street_and_number(written) {
        Some((name, number)) => reader.rest(&name, Some(&number)),
        None => {
            let first_part = (1..written.tokens.len()).find(|&at| written.is_break(at))?;
            reader.rest(&(0..first_part), None)
        }
    };
    town_among(written, &rest).map(|words| written.quote(words))
}

/// Whether a name, such as a server gives its answer, has the street's words and the house number of an address.
pub fn is_named_in(address: &str, name: &str) -> bool {
    let written = Written::new(address);
    let (street, number) = match street_and_number(&written) {
        Some((street, found)) => (street, Some(found.number.value.to_string())),
        None => (
            0..(1..).find(|&at| written.is_break(at)).unwrap_or_default(),
            None,
        ),
    };
    let own = Written::new(name).tokens;
    let has = |word: &Token| {
        own.iter()
            .any(|own| own.usual == word.usual || own.folded.starts_with(&word.folded))
    };
    let mut words = written.tokens.get(street).unwrap_or_default().iter();
    words.all(|word| !word.is_long_name() || has(word))
        && number.is_none_or(|number| own.iter().any(|own| own.usual == number))
}

/// The words that follow a postcode, or else the last.
fn town_among<'a>(written: &Written, rest: &'a Rest) -> Option<&'a Range<usize>> {
    let names = || {
        rest.unknown
            .iter()
            .filter(|words| !written.is_number(words.start))
    };
    let follows_postcode = |words: &&Range<usize>| {
        !written.is_break(words.start) && written.is_number(words.start - 1)
    };
    names()
        .rfind(follows_postcode)
        .or_else(|| names().next_back())
}

/// Told by the address's shape alone, for a street that the map does not have.
fn street_and_number(written: &Written) -> Option<(Range<usize>, Numbered)> {
    let count = written.tokens.len();
    let starts = (0..count)
        .filter(|&at| written.is_plain(at) && (written.is_break(at) || !written.is_plain(at - 1)));
    for start in starts {
        let name = start..end_of_name(written, start);
        if let Some(number) = written.number_beside(&name) {
            return Some((name, number));
        }
    }
    None
}

fn end_of_name(written: &Written, start: usize) -> usize {
    let mut end = start + 1;
    while !written.is_break(end) {
        let has_name = written.tokens[start..end].iter().any(Token::is_core);
        // The 7 of Rua 7 de Abril comes before any name.
        let is_in_name = written.is_plain(end) || (written.is_number(end) && !has_name);
        if !is_in_name {
            break;
        }
        end += 1;
        if has_name && written.tokens[end - 1].role == Role::StreetType {
            break;
        }
    }
    end
}
