//! The ways to read an address: which of its words name the street, and what the others say.

use super::names::{Hit, Likeness, Names};
use super::places::{Level, Places};
use super::tokens::{Gap, Token};
use super::vocabulary::{Aside, Role};
use super::written::{Numbered, Written};
use std::ops::Range;

const LONGEST_STREET_NAME: usize = 9;
const LONGEST_PLACE_NAME: usize = 6;

/// Words of an address that name a known place.
#[derive(Clone)]
pub struct Mention {
    pub place: usize,
    pub tokens: Range<usize>,
}

pub struct Reading {
    /// The tokens that name the street.
    pub name: Range<usize>,
    pub hit: Hit,
    pub number: Option<Numbered>,
}

/// What an address says besides its street and number.
pub struct Rest {
    pub mentions: Vec<Mention>,
    /// Runs of words, or of digits, after the street that may be a place which the map does not know.
    pub unknown: Vec<Range<usize>>,
}

pub struct Reader<'a> {
    pub written: Written<'a>,
    /// In order, and the longer first. They may overlap.
    mentions: Vec<Mention>,
}

impl<'a> Reader<'a> {
    pub fn new(address: &'a str, places: &Places) -> Self {
        let written = Written::new(address);
        let mut mentions = Vec::new();
        for tokens in runs(&written.tokens, LONGEST_PLACE_NAME) {
            let Some(place) = places.named(&written.tokens[tokens.clone()]) else {
                continue;
            };
            // A short number is a flat's, unless a town follows; a letter is a staircase's.
            let is_short = written.quote(&tokens).len() < 4;
            let is_in_doubt = match places.all[place].level {
                Level::Postcode => {
                    is_short && (written.is_break(tokens.end) || !written.is_plain(tokens.end))
                }
                _ => is_short && !written.tokens[tokens.start].is_long_name(),
            };
            if !is_in_doubt {
                mentions.push(Mention { place, tokens });
            }
        }
        Self { written, mentions }
    }

    /// Those in which the street's name is spelt right.
    pub fn readings(&self, names: &Names) -> Vec<Reading> {
        let mut readings = Vec::new();
        for name in self.possible_names() {
            let tokens = &self.written.tokens[name.clone()];
            let stands_alone = self.stands_alone(&name) && tokens.iter().any(Token::is_core);
            let mut hits = names.same(tokens);
            if !stands_alone {
                // Mill Road is not Old Mill Road.
                for hit in &mut hits {
                    hit.likeness = Likeness::Similar;
                }
            } else {
                hits.extend(self.if_first(&name, names.same_core(tokens)));
            }
            self.add(&mut readings, &name, hits);
        }
        readings
    }

    /// Those in which it is cut short or misspelt.
    pub fn loose_readings(&self, names: &Names) -> Vec<Reading> {
        let mut readings = Vec::new();
        for name in self.possible_names() {
            let tokens = &self.written.tokens[name.clone()];
            let is_likely = self.is_first(&name) || self.written.number_beside(&name).is_some();
            if is_likely && self.stands_alone(&name) && tokens.iter().any(Token::is_long_name) {
                self.add(
                    &mut readings,
                    &name,
                    self.if_first(&name, names.alike(tokens)),
                );
            }
        }
        readings
    }

    fn possible_names(&self) -> impl Iterator<Item = Range<usize>> {
        runs(&self.written.tokens, LONGEST_STREET_NAME).filter(|name| {
            // In "Nowhere Road 3, Westham", Westham is no street.
            let is_a_town = !self.is_first(name) && self.mentions.iter().any(|m| m.tokens == *name);
            !is_a_town && name.clone().any(|at| self.written.is_plain(at))
        })
    }

    /// Further on in an address, words without a street's type are more likely a town than a street.
    fn if_first(&self, name: &Range<usize>, mut hits: Vec<Hit>) -> Vec<Hit> {
        let has_type = |token: &Token| token.role == Role::StreetType;
        if self.is_first(name) || self.written.tokens[name.clone()].iter().any(has_type) {
            return hits;
        }
        if (0..name.start).any(|at| self.written.is_number(at)) {
            return Vec::new();
        }
        for hit in &mut hits {
            hit.likeness = Likeness::Similar;
        }
        hits
    }

    fn add(&self, readings: &mut Vec<Reading>, name: &Range<usize>, mut hits: Vec<Hit>) {
        if hits.is_empty() {
            return;
        }
        let written = &self.written;
        let mut number = written.number_beside(name);
        if number.is_none() && !self.stands_alone(name) {
            number = written.number_beside(&written.widened(name.clone()));
        }
        hits.sort_by_key(|hit| (hit.street, hit.likeness));
        hits.dedup_by_key(|hit| hit.street);
        readings.extend(hits.into_iter().map(|hit| Reading {
            name: name.clone(),
            hit,
            number: number.clone(),
        }));
    }

    fn is_first(&self, name: &Range<usize>) -> bool {
        !(0..name.start).any(|at| self.written.is_plain(at) && self.written.tokens[at].is_word())
    }

    /// Whether no word beside these could be part of the name.
    fn stands_alone(&self, name: &Range<usize>) -> bool {
        let written = &self.written;
        let starts = written.is_break(name.start)
            || !written.is_plain(name.start - 1)
            || (name.start == 1 && !written.tokens[0].is_word())
            || self.mentions.iter().any(|m| m.tokens.end == name.start);
        let ends = written.is_break(name.end)
            || !written.is_plain(name.end)
            || self.mentions.iter().any(|m| m.tokens.start == name.end);
        starts && ends
    }

    pub fn rest(&self, name: &Range<usize>, number: Option<&Numbered>) -> Rest {
        let written = &self.written;
        let mut is_free = vec![true; written.tokens.len()];
        is_free[name.clone()].fill(false);
        if let Some(number) = number {
            is_free[number.tokens.clone()].fill(false);
        }
        let mut mentions = Vec::new();
        for mention in &self.mentions {
            let tokens = mention.tokens.clone();
            if tokens.clone().all(|at| is_free[at]) && !tokens.clone().all(|at| written.is_unit[at])
            {
                is_free[tokens].fill(false);
                mentions.push(mention.clone());
            }
        }

        let mut unknown: Vec<Range<usize>> = Vec::new();
        for (at, token) in written.tokens.iter().enumerate().skip(name.end) {
            if !is_free[at] || written.is_unit[at] || token.aside == Some(Aside::AroundTowns) {
                continue;
            }
            let is_number = written.is_number(at);
            let is_telling = if is_number {
                written.is_like_a_postcode(at) || token.folded.len() >= 5
            } else {
                token.is_word() && token.folded.len() >= 3
            };
            let follows = |last: &&mut Range<usize>| {
                last.end == at && !token.starts_a_part() && written.is_number(at - 1) == is_number
            };
            match unknown.last_mut().filter(follows) {
                Some(last) if is_telling || (is_number && token.gap_before == Gap::Hyphen) => {
                    last.end += 1
                }
                _ if is_telling => unknown.push(at..at + 1),
                _ => {}
            }
        }
        Rest { mentions, unknown }
    }
}

/// Every run of at most `longest` tokens without a comma, in order, and the longer first.
fn runs(tokens: &[Token], longest: usize) -> impl Iterator<Item = Range<usize>> {
    (0..tokens.len()).flat_map(move |start| {
        let further = tokens[start + 1..]
            .iter()
            .take(longest - 1)
            .take_while(|token| token.gap_before != Gap::Comma);
        (0..=further.count())
            .rev()
            .map(move |more| start..start + 1 + more)
    })
}
