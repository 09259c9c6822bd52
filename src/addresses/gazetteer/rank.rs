//! Weighs the positions that an address may mean, and decides whether the best is sure.

use super::Gazetteer;
use crate::addresses::names::Likeness;
use crate::addresses::places::{Fit, Level};
use crate::addresses::reading::{Reader, Reading, Rest};
use crate::addresses::street::{Precision, SAME_HOUSE, Spot};
use crate::addresses::written::HouseNumber;
use crate::model::address::Doubt;

/// What speaks against a position. Only the sums are compared.
const SHORTENED: u32 = 1;
const NEAR_ITS_PLACE: u32 = 1;
/// In 48 E Main Street, the E more likely belongs to the street.
const LETTER_BEFORE_STREET: u32 = 1;
const NO_NUMBER: u32 = 2;
const OUTSIDE_NEIGHBOURHOOD_OR_POSTCODE: u32 = 3;
const SIMILAR: u32 = 4;
/// A name that only some houses have is likely a misspelling, and says little about other numbers.
const NO_SUCH_STREET: u32 = 5;
const OUTSIDE_TOWN: u32 = 6;

/// Positions closer than this are the same, in metres.
const SAME_SPOT: f64 = 30.0;
/// A street of the same name this far away may have the number too, though the map does not show it.
const ANOTHER_STREET: f64 = 1500.0;

pub struct Weighed {
    pub street: usize,
    pub number: Option<HouseNumber>,
    pub spot: Spot,
    penalty: u32,
}

impl Weighed {
    fn doubt(&mut self, doubt: Doubt) {
        let own = &mut self.spot.doubt;
        if own.as_ref().is_none_or(|own| doubt < *own) {
            *own = Some(doubt);
        }
    }
}

impl Gazetteer {
    /// The best first, and one for each spot. Only the first can be without doubt.
    pub(super) fn ranked(&self, reader: &Reader, most: usize) -> Vec<Weighed> {
        let mut all = Vec::new();
        for reading in reader.readings(&self.names) {
            self.weigh(reader, &reading, &mut all);
        }
        if all.iter().all(|weighed| weighed.penalty > SHORTENED) {
            for reading in reader.loose_readings(&self.names) {
                self.weigh(reader, &reading, &mut all);
            }
        }
        all.sort_by_key(|weighed| (weighed.penalty, weighed.spot.precision));
        if let [best, others @ ..] = &mut all[..]
            && others.iter().any(|other| self.rivals(best, other))
        {
            best.doubt(Doubt::Ambiguous);
        }
        let mut kept: Vec<Weighed> = Vec::new();
        for mut weighed in all {
            if kept.len() == most {
                break;
            }
            if kept
                .iter()
                .all(|other| self.gap(other, &weighed) > SAME_SPOT)
            {
                if !kept.is_empty() {
                    weighed.spot.doubt.get_or_insert(Doubt::Ambiguous);
                }
                kept.push(weighed);
            }
        }
        kept
    }

    fn gap(&self, a: &Weighed, b: &Weighed) -> f64 {
        self.ruler.between(a.spot.position, b.spot.position)
    }

    /// Whether another position fits as well as the best.
    fn rivals(&self, best: &Weighed, other: &Weighed) -> bool {
        let apart = if other.street != best.street || other.number != best.number {
            SAME_SPOT
        } else if other.spot.precision == best.spot.precision {
            SAME_HOUSE
        } else {
            ANOTHER_STREET
        };
        other.penalty == best.penalty && self.gap(best, other) > apart
    }

    fn weigh(&self, reader: &Reader, reading: &Reading, all: &mut Vec<Weighed>) {
        let street = &self.streets[reading.hit.street];
        let number = reading.number.as_ref().map(|found| found.number);
        let rest = reader.rest(&reading.name, reading.number.as_ref());
        let for_name = match reading.hit.likeness {
            Likeness::Same => 0,
            Likeness::Shortened => SHORTENED,
            Likeness::Similar => SIMILAR,
        };
        let for_number = match &reading.number {
            None => NO_NUMBER,
            Some(found)
                if found.number.letter.is_some() && found.tokens.end == reading.name.start =>
            {
                LETTER_BEFORE_STREET
            }
            Some(_) => 0,
        };
        let sections = street.sections(&self.network, self.ruler).iter();
        for spot in sections.flat_map(|section| section.locate(number, self.ruler)) {
            let mut weighed = Weighed {
                street: reading.hit.street,
                number,
                spot,
                penalty: for_name + for_number,
            };
            if street.pieces.is_empty() && weighed.spot.precision != Precision::House {
                weighed.penalty += NO_SUCH_STREET;
            }
            if reading.hit.likeness == Likeness::Similar {
                weighed.doubt(Doubt::TakenToBe(street.name.clone()));
            }
            self.weigh_places(reader, &rest, &mut weighed);
            all.push(weighed);
        }
    }

    fn weigh_places(&self, reader: &Reader, rest: &Rest, weighed: &mut Weighed) {
        let mut is_in_its_town = false;
        for mention in &rest.mentions {
            let place = &self.places.all[mention.place];
            // In "Campinas, São Paulo", São Paulo is the state.
            if place.is_also_region && is_in_its_town {
                continue;
            }
            let Spot {
                position, tagged, ..
            } = weighed.spot;
            let fit = self.places.fit(mention.place, position, tagged);
            weighed.penalty += match (fit, place.level) {
                (Fit::Inside, _) => 0,
                (Fit::Near, _) => NEAR_ITS_PLACE,
                (Fit::Outside, Level::Town) => OUTSIDE_TOWN,
                (Fit::Outside, _) => OUTSIDE_NEIGHBOURHOOD_OR_POSTCODE,
            };
            if fit == Fit::Outside {
                weighed.doubt(Doubt::NotIn(place.name.clone()));
            }
            // New Westham is not Westham.
            let start = mention.tokens.start;
            let is_cut_short = !reader.written.is_break(start)
                && reader.written.is_plain(start - 1)
                && rest.unknown.iter().any(|words| words.end == start);
            is_in_its_town |= match place.level {
                Level::Town => fit != Fit::Outside && !is_cut_short,
                Level::Postcode => fit == Fit::Inside,
                Level::Neighbourhood | Level::Region => false,
            };
        }
        if is_in_its_town || !self.places.has_towns {
            return;
        }
        // Maps lack many postcodes, so an unknown one counts only against a house that has another.
        let has_postcode = weighed.spot.tagged.postcode.is_some();
        let mut unknown = rest.unknown.iter().rev();
        if let Some(words) =
            unknown.find(|words| has_postcode || !reader.written.is_number(words.start))
        {
            weighed.doubt(Doubt::UnknownPlace(reader.written.quote(words).into()));
        }
    }
}
