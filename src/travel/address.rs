//! Finds addresses among a network's street names and house numbers.

use crate::model::{Point, streets::Streets, text};
use crate::words::{Message, msg};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    Sure(Point),
    /// A likely position, and why it may be wrong.
    Doubtful(Point, Message),
    Failed,
}

/// Spellings and what they stand for, in English, Portuguese, Spanish, German and French.
const SHORT_FORMS: &[(&str, &[&str])] = &[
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
/// The first entries above say what sort of street it is, which people often leave out.
const SORTS: usize = 16;
const FILLERS: [&str; 16] = [
    "de", "da", "do", "das", "dos", "del", "la", "le", "les", "du", "des", "d", "l", "the", "no",
    "nr",
];

#[derive(Default)]
struct Entry {
    name: String,
    words: Vec<String>,
    houses: Vec<(u32, Point)>,
    corners: Vec<Point>,
}

pub struct Gazetteer {
    entries: Vec<Entry>,
}

fn words(text: &str) -> Vec<String> {
    let mut all = Vec::new();
    for word in text::words(text)
        .into_iter()
        .filter(|word| !FILLERS.contains(&&**word))
    {
        match word
            .strip_suffix("strasse")
            .or(word.strip_suffix("str"))
            .filter(|stem| !stem.is_empty())
        {
            Some(stem) => all.extend([stem.to_owned(), "strasse".to_owned()]),
            None => all.push(
                SHORT_FORMS
                    .iter()
                    .find(|(_, short)| short.contains(&&*word))
                    .map_or(word, |(long, _)| (*long).into()),
            ),
        }
    }
    all
}

fn without_sort(words: &[String]) -> Vec<&String> {
    words
        .iter()
        .filter(|word| SHORT_FORMS[..SORTS].iter().all(|(sort, _)| sort != word))
        .collect()
}

/// Each way to read an address as a street's words and a house number, the likeliest first.
fn readings(address: &str) -> Vec<(Vec<String>, Option<u32>)> {
    let number = |word: &String| {
        word.trim_end_matches(char::is_alphabetic)
            .parse::<u32>()
            .ok()
    };
    let all = words(address);
    let first_part = words(address.split([',', ';']).next().unwrap_or_default());
    let mut readings = Vec::new();
    for (at, house) in all
        .iter()
        .enumerate()
        .filter_map(|(at, word)| Some((at, number(word)?)))
    {
        if at > 0 {
            readings.push((all[..at].to_vec(), Some(house)));
        } else {
            let street = address
                .split([',', ';'])
                .map(words)
                .find(|part| part.len() > 1)
                .unwrap_or_default();
            readings.push((
                street
                    .into_iter()
                    .skip_while(|word| *word == all[0])
                    .collect(),
                Some(house),
            ));
        }
    }
    readings.push((first_part, None));
    readings
}

impl Gazetteer {
    pub fn new(network: &Streets) -> Self {
        let keys: Vec<_> = network.names.iter().map(|name| words(name)).collect();
        let mut entries: BTreeMap<&[String], Entry> = BTreeMap::new();
        let named = network.streets.iter().filter_map(|street| {
            Some((street.name?, None, network.junctions[street.from as usize]))
        });
        for (name, number, at) in named.chain(
            network
                .houses
                .iter()
                .map(|house| (house.street, Some(house.number), house.position)),
        ) {
            let (key, name) = (&keys[name as usize], &network.names[name as usize]);
            let entry = entries.entry(key).or_insert_with(|| Entry {
                name: name.clone(),
                words: key.clone(),
                ..Entry::default()
            });
            match number {
                Some(number) => entry.houses.push((number, at)),
                None => entry.corners.push(at),
            }
        }
        Self {
            entries: entries.into_values().collect(),
        }
    }

    pub fn find(&self, address: &str) -> Match {
        let readings = readings(address);
        let exact = |(words, number): &(Vec<String>, Option<u32>)| {
            let found = self
                .entries
                .binary_search_by(|entry| entry.words.cmp(words))
                .ok()?;
            Some(self.entries[found].locate(*number))
        };
        readings
            .iter()
            .find_map(exact)
            .or_else(|| {
                readings
                    .iter()
                    .find_map(|(words, number)| self.guess(words, *number))
            })
            .unwrap_or(Match::Failed)
    }

    fn guess(&self, words: &[String], number: Option<u32>) -> Option<Match> {
        let joined = |words: &[String]| {
            without_sort(words)
                .into_iter()
                .map(String::as_str)
                .collect::<Vec<_>>()
                .join(" ")
        };
        let wanted = Some(joined(words)).filter(|wanted| !wanted.is_empty())?;
        let likeness = self.entries.iter().map(|entry| {
            (
                strsim::normalized_damerau_levenshtein(&wanted, &joined(&entry.words)),
                entry,
            )
        });
        let alike: Vec<_> = likeness.filter(|(likeness, _)| *likeness >= 0.8).collect();
        let &(likeness, entry) = alike.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
        let only_sort_left_out = likeness == 1.0
            && without_sort(words).len() == words.len()
            && alike.iter().filter(|a| a.0 == 1.0).count() == 1;
        Some(match entry.locate(number) {
            Match::Sure(at) | Match::Doubtful(at, _) if !only_sort_left_out => {
                Match::Doubtful(at, msg!("address-taken-to-be", street = &entry.name))
            }
            found => found,
        })
    }
}

impl Entry {
    fn locate(&self, number: Option<u32>) -> Match {
        let on_street = |why: Message| {
            let points = || {
                self.corners
                    .iter()
                    .copied()
                    .chain(self.houses.iter().map(|house| house.1))
            };
            let middle = Point::mean(points()).and_then(|mean| {
                points().min_by(|a, b| a.distance(mean).total_cmp(&b.distance(mean)))
            });
            middle.map_or(Match::Failed, |at| Match::Doubtful(at, why))
        };
        let Some(number) = number else {
            return on_street(msg!("address-no-number", street = &self.name));
        };
        let below = self
            .houses
            .iter()
            .filter(|house| house.0 <= number)
            .max_by_key(|house| (house.0 == number, house.0 % 2 == number % 2, house.0));
        let above = self
            .houses
            .iter()
            .filter(|house| house.0 > number)
            .min_by_key(|house| (house.0 % 2 != number % 2, house.0));
        match (below, above) {
            (Some(&(known, at)), _) if known == number => Match::Sure(at),
            (Some(&(low, a)), Some(&(high, b))) => Match::Doubtful(
                a.lerp(b, f64::from(number - low) / f64::from(high - low)),
                msg!("address-estimated", low = low, high = high),
            ),
            (Some(&(known, at)), None) | (None, Some(&(known, at))) => {
                Match::Doubtful(at, msg!("address-nearest-number", number = known))
            }
            (None, None) => on_street(msg!("address-no-numbers-mapped", street = &self.name)),
        }
    }
}
