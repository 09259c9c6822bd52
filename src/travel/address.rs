//! Finds addresses among a network's street names and house numbers.

use crate::model::{
    Point,
    streets::{House, Streets},
    text,
};
use crate::words::{Message, msg};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    Sure(Point),
    /// A likely position, and why it may be wrong.
    Doubtful(Point, Message),
    Failed,
}

/// Words for what sort of street it is, which people often leave out, each with its other
/// spellings in English, Portuguese, Spanish, German and French.
const STREET_TYPES: &[(&str, &[&str])] = &[
    ("street", &["st"]),
    ("road", &["rd"]),
    ("lane", &["ln"]),
    ("square", &["sq"]),
    ("place", &["pl"]),
    ("avenue", &["av", "ave", "avda", "avd", "avenida"]),
    ("boulevard", &["bd", "blvd", "boul", "bld"]),
    ("rua", &["r", "rue"]),
    ("calle", &["c", "cl"]),
    ("praca", &["pca", "pc", "plaza", "pza"]),
    ("travessa", &["tv", "trav"]),
    ("estrada", &["estr", "est"]),
    ("alameda", &["al"]),
    ("strasse", &["str"]),
    ("paseo", &["po"]),
    ("chemin", &["ch"]),
    ("dr", &["drive", "doutor", "doctor", "docteur"]),
];
/// Other words that are often shortened.
const SHORT_FORMS: &[(&str, &[&str])] = &[
    ("prof", &["professor", "professora", "profa", "profesor"]),
    ("general", &["gen", "gal", "gral"]),
    ("coronel", &["cel", "cnel"]),
    ("marechal", &["mal"]),
    ("presidente", &["pres"]),
    ("senador", &["sen"]),
    ("engenheiro", &["eng"]),
    ("padre", &["pe"]),
    ("santa", &["sta"]),
    ("santo", &["sto"]),
    ("street", &["saint"]),
    ("north", &["n"]),
    ("south", &["s", "sao"]),
    ("east", &["e"]),
    ("west", &["w"]),
];
const FILLERS: [&str; 16] = [
    "de", "da", "do", "das", "dos", "del", "la", "le", "les", "du", "des", "d", "l", "the", "no",
    "nr",
];

/// Of two names, from 0 to 1, for one to be taken for a misspelling of the other.
const LEAST_LIKENESS: f64 = 0.8;

#[derive(Default)]
struct Entry {
    name: String,
    words: Vec<String>,
    houses: Vec<House>,
    corners: Vec<Point>,
}

pub struct Gazetteer {
    entries: Vec<Entry>,
}

/// One way to read an address.
struct Reading {
    street: Vec<String>,
    number: Option<u32>,
}

/// The words that matter, each in one spelling.
fn words(text: &str) -> Vec<String> {
    let mut all = Vec::new();
    for word in text::words(text) {
        if FILLERS.contains(&word.as_str()) {
            continue;
        }
        match word.strip_suffix("strasse").or(word.strip_suffix("str")) {
            Some(stem) if !stem.is_empty() => all.extend([stem.to_owned(), "strasse".to_owned()]),
            _ => all.push(usual_spelling(word)),
        }
    }
    all
}

fn usual_spelling(word: String) -> String {
    let mut spellings = STREET_TYPES.iter().chain(SHORT_FORMS);
    match spellings.find(|(_, others)| others.contains(&word.as_str())) {
        Some((usual, _)) => (*usual).into(),
        None => word,
    }
}

fn is_street_type(word: &str) -> bool {
    STREET_TYPES.iter().any(|(usual, _)| *usual == word)
}

fn without_street_type(words: &[String]) -> String {
    let kept: Vec<&str> = words
        .iter()
        .map(String::as_str)
        .filter(|word| !is_street_type(word))
        .collect();
    kept.join(" ")
}

/// Each way to read an address, the likeliest first.
fn readings(address: &str) -> Vec<Reading> {
    let all = words(address);
    let parts = || address.split([',', ';']).map(words);
    let mut readings = Vec::new();
    for (at, word) in all.iter().enumerate() {
        let Ok(number) = word.trim_end_matches(char::is_alphabetic).parse() else {
            continue;
        };
        let street = if at > 0 {
            all[..at].to_vec()
        } else {
            let part = parts().find(|part| part.len() > 1).unwrap_or_default();
            part.into_iter().skip_while(|other| other == word).collect()
        };
        readings.push(Reading {
            street,
            number: Some(number),
        });
    }
    readings.push(Reading {
        street: parts().next().unwrap_or_default(),
        number: None,
    });
    readings
}

impl Gazetteer {
    pub fn new(network: &Streets) -> Self {
        let keys: Vec<_> = network.names.iter().map(|name| words(name)).collect();
        let blank = |name: usize| Entry {
            name: network.names[name].clone(),
            words: keys[name].clone(),
            ..Entry::default()
        };
        let mut entries: BTreeMap<&[String], Entry> = BTreeMap::new();
        for street in &network.streets {
            let Some(name) = street.name else { continue };
            let name = name as usize;
            let entry = entries.entry(&keys[name]).or_insert_with(|| blank(name));
            entry.corners.push(network.junctions[street.from as usize]);
        }
        for house in &network.houses {
            let name = house.street as usize;
            let entry = entries.entry(&keys[name]).or_insert_with(|| blank(name));
            entry.houses.push(house.clone());
        }
        Self {
            entries: entries.into_values().collect(),
        }
    }

    pub fn find(&self, address: &str) -> Match {
        let readings = readings(address);
        if let Some(found) = readings.iter().find_map(|reading| self.exact(reading)) {
            return found;
        }
        readings
            .iter()
            .find_map(|reading| self.guess(reading))
            .unwrap_or(Match::Failed)
    }

    fn exact(&self, reading: &Reading) -> Option<Match> {
        let found = self
            .entries
            .binary_search_by(|entry| entry.words.cmp(&reading.street))
            .ok()?;
        Some(self.entries[found].locate(reading.number))
    }

    fn guess(&self, reading: &Reading) -> Option<Match> {
        let wanted = without_street_type(&reading.street);
        if wanted.is_empty() {
            return None;
        }
        let mut alike = Vec::new();
        for entry in &self.entries {
            let name = without_street_type(&entry.words);
            let likeness = strsim::normalized_damerau_levenshtein(&wanted, &name);
            if likeness >= LEAST_LIKENESS {
                alike.push((likeness, entry));
            }
        }
        let &(_, entry) = alike.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
        let same_name = alike
            .iter()
            .filter(|(likeness, _)| *likeness == 1.0)
            .count();
        let names_a_type = reading.street.iter().any(|word| is_street_type(word));
        let only_type_left_out = same_name == 1 && !names_a_type;
        Some(match entry.locate(reading.number) {
            Match::Sure(at) | Match::Doubtful(at, _) if !only_type_left_out => {
                Match::Doubtful(at, msg!("address-taken-to-be", street = &entry.name))
            }
            found => found,
        })
    }
}

impl Entry {
    fn locate(&self, number: Option<u32>) -> Match {
        let Some(number) = number else {
            return self.somewhere(msg!("address-no-number", street = &self.name));
        };
        let same_side = |house: &House| house.number % 2 == number % 2;
        let below = self
            .houses
            .iter()
            .filter(|house| house.number <= number)
            .max_by_key(|house| (same_side(house), house.number));
        let above = self
            .houses
            .iter()
            .filter(|house| house.number > number)
            .min_by_key(|house| (!same_side(house), house.number));
        match (below, above) {
            (Some(house), _) if house.number == number => Match::Sure(house.position),
            (Some(low), Some(high)) => {
                let share = f64::from(number - low.number) / f64::from(high.number - low.number);
                Match::Doubtful(
                    low.position.lerp(high.position, share),
                    msg!("address-estimated", low = low.number, high = high.number),
                )
            }
            (Some(house), None) | (None, Some(house)) => Match::Doubtful(
                house.position,
                msg!("address-nearest-number", number = house.number),
            ),
            (None, None) => self.somewhere(msg!("address-no-numbers-mapped", street = &self.name)),
        }
    }

    /// The known point nearest to the street's middle.
    fn somewhere(&self, why: Message) -> Match {
        let houses = self.houses.iter().map(|house| house.position);
        let points = self.corners.iter().copied().chain(houses);
        let middle = Point::mean(points.clone())
            .and_then(|mean| points.min_by(|a, b| a.distance(mean).total_cmp(&b.distance(mean))));
        middle.map_or(Match::Failed, |at| Match::Doubtful(at, why))
    }
}
