//! What a heading says about its column, by the words in `assets/headings.txt`.

use super::{
    field::{Field, Quantity},
    notation::Notation,
};
use crate::model::text;
use std::{collections::HashMap, ops::Range, sync::LazyLock};

/// Longer text is a title or a remark.
const LONGEST_HEADING: usize = 100;

type Phrase = Vec<String>;

/// One section of the file, whose first lines explain these.
#[derive(Clone, Default)]
struct Terms {
    clear: Vec<Phrase>,
    vague: Vec<Phrase>,
    faint: Vec<Phrase>,
    context: Vec<String>,
    harmless: Vec<String>,
    not: Vec<String>,
    second: Vec<String>,
    with: Vec<String>,
    fillers: Vec<String>,
}

static VOCABULARY: LazyLock<HashMap<&str, Terms>> =
    LazyLock::new(|| parse_vocabulary(include_str!("../../../assets/headings.txt")));

fn parse_vocabulary(source: &str) -> HashMap<&str, Terms> {
    let mut sections = HashMap::<&str, Terms>::new();
    let mut section = "";
    for line in source.lines().filter(|line| !line.starts_with('#')) {
        if line.starts_with('[') {
            section = line.trim_matches(['[', ']']);
        }
        let Some((list, entries)) = line.split_once(':') else {
            continue;
        };
        if list == "like" {
            sections.insert(section, sections[entries.trim()].clone());
            continue;
        }
        let terms = sections.entry(section).or_default();
        let phrases = entries.split(',').map(text::words);
        match list {
            "clear" => terms.clear.extend(phrases),
            "vague" => terms.vague.extend(phrases),
            "faint" => terms.faint.extend(phrases),
            "context" => terms.context.extend(phrases.flatten()),
            "harmless" => terms.harmless.extend(phrases.flatten()),
            "not" => terms.not.extend(phrases.flatten()),
            "second" => terms.second.extend(phrases.flatten()),
            "with" => terms.with.extend(phrases.flatten()),
            "fillers" => terms.fillers.extend(phrases.flatten()),
            _ => unreachable!("assets/headings.txt has no list called {list}"),
        }
    }
    sections
}

/// How surely a heading names a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// A faint word, or a vague one among unknown words: "addr_end_match".
    Faint,
    /// A vague word: "load".
    Vague,
    /// A clear word among unknown words: "weight of goods".
    Clear,
    /// Every word is accounted for: "order weight (kg)".
    Exact,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub strength: Strength,
    /// The heading is the phrase, with at most a unit.
    pub whole: bool,
    /// How many words the phrase has.
    pub words: usize,
    pub has_unit: bool,
    /// Another column for the same field would be better: "net weight", "origin lat".
    pub is_second: bool,
    /// The words beside the phrase, which the two columns of a position share.
    pub beside: Vec<String>,
}

/// A heading's folded words, without fillers.
pub struct Heading {
    words: Vec<String>,
    /// How many come before any bracket. The others explain, and do not weaken a match.
    unbracketed: usize,
}

impl Heading {
    pub fn new(written: &str) -> Self {
        if written.len() > LONGEST_HEADING || !written.contains(char::is_alphabetic) {
            return Self {
                words: Vec::new(),
                unbracketed: 0,
            };
        }
        let bracket = written.find(['(', '[']).filter(|&at| at > 0);
        let (before, inside) = written.split_at(bracket.unwrap_or(written.len()));
        let mut words = split_words(before);
        let unbracketed = words.len();
        words.extend(split_words(inside));
        Self { words, unbracketed }
    }

    /// The unit that it names. One at the very start is more likely a symbol, as in `t_service`.
    pub fn unit(&self, quantity: Quantity) -> Option<Notation> {
        let words = self.words.iter().enumerate().rev();
        words
            .filter(|(at, word)| *at > 0 || word.len() > 1)
            .find_map(|(_, word)| Notation::named(word, quantity))
    }

    /// Whether it is, word for word, the heading of some field.
    pub fn is_known(&self) -> bool {
        self.fits()
            .any(|(_, fit)| fit.whole && fit.strength > Strength::Faint)
    }

    pub fn fits(&self) -> impl Iterator<Item = (Field, Fit)> {
        Field::all().filter_map(|field| Some((field, self.fit(field)?)))
    }

    pub fn fit(&self, field: Field) -> Option<Fit> {
        if self.words.is_empty() {
            return None;
        }
        let terms = &VOCABULARY[field.key()];
        if !terms.with.is_empty() && !self.words.iter().any(|word| terms.with.contains(word)) {
            return None;
        }
        let tiers = [
            (&terms.clear, Strength::Clear),
            (&terms.vague, Strength::Vague),
            (&terms.faint, Strength::Faint),
        ];
        let mut fits = Vec::new();
        for (phrases, tier) in tiers {
            for phrase in phrases {
                if let Some(found) = self.find(phrase) {
                    fits.extend(self.judge(field, phrase, found, tier));
                }
            }
        }
        fits.into_iter()
            .max_by_key(|fit| (fit.strength, fit.whole, fit.words))
    }

    /// Where the phrase stands among the words, also if it is run together.
    fn find(&self, phrase: &[String]) -> Option<Range<usize>> {
        let matches = |words: &[String]| {
            words
                .iter()
                .zip(phrase)
                .all(|(word, term)| is_form_of(word, term))
        };
        if let Some(at) = self.words.windows(phrase.len()).position(matches) {
            return Some(at..at + phrase.len());
        }
        let is_run_together = |word: &String| {
            let rest = phrase
                .iter()
                .try_fold(word.as_str(), |rest, term| rest.strip_prefix(term));
            rest == Some("")
        };
        self.words
            .iter()
            .position(is_run_together)
            .map(|at| at..at + 1)
    }

    /// Weighs the words beside a phrase that was found.
    fn judge(
        &self,
        field: Field,
        phrase: &[String],
        found: Range<usize>,
        tier: Strength,
    ) -> Option<Fit> {
        let terms = &VOCABULARY[field.key()];
        let quantity = field.quantity();
        let is_unit = |word: &str| Notation::named(word, quantity).is_some();
        let has = |list: &[String], word: &str| list.iter().any(|term| is_form_of(word, term));
        let rules_out = |word: &String| {
            terms.not.contains(word)
                || (quantity.is_measure() && VOCABULARY["measure"].not.contains(word))
        };
        if self
            .words
            .iter()
            .any(|word| !phrase.contains(word) && rules_out(word))
        {
            return None;
        }
        let mut fit = Fit {
            strength: tier,
            whole: self.words[found.clone()].concat().len() <= phrase.concat().len() + 2,
            words: phrase.len(),
            has_unit: false,
            is_second: false,
            beside: Vec::new(),
        };
        let mut has_context = false;
        let mut has_unknown = false;
        for (at, word) in self
            .words
            .iter()
            .enumerate()
            .filter(|(at, _)| !found.contains(at))
        {
            if is_unit(word) {
                fit.has_unit = true;
                continue;
            }
            if terms.with.contains(word) {
                continue;
            }
            let is_context = has(&terms.context, word);
            let is_harmless = has(&terms.harmless, word) || has(&VOCABULARY["any"].harmless, word);
            has_context |= is_context;
            has_unknown |= !is_context && !is_harmless && at < self.unbracketed;
            fit.whole &= is_context;
            fit.is_second |= terms.second.contains(word);
            fit.beside.push(word.clone());
        }
        // A unit of time beside "end" or "to" says little: "end_min" may be the least of anything.
        let unit_tells = fit.has_unit && (quantity != Quantity::Time || tier == Strength::Vague);
        let is_clear = tier == Strength::Clear || has_context || unit_tells;
        fit.strength = match (is_clear, has_unknown) {
            (true, false) => Strength::Exact,
            (true, true) => Strength::Clear,
            (false, false) => tier,
            (false, true) => Strength::Faint,
        };
        Some(fit)
    }

    /// Above zero if the words speak of places to visit, and below if of a fleet or its depots.
    pub fn speaks_of_orders(&self) -> i32 {
        let terms = &VOCABULARY["sheet"];
        let against = self
            .words
            .iter()
            .any(|word| terms.not.iter().any(|term| is_form_of(word, term)));
        let in_favour = terms.clear.iter().any(|phrase| self.find(phrase).is_some());
        i32::from(in_favour) - i32::from(against)
    }
}

impl Field {
    /// The field that a whole heading names.
    pub fn named(heading: &str) -> Option<Self> {
        let heading = Heading::new(heading);
        let is_whole = |(field, fit): &(Self, Fit)| fit.whole && *field != Self::Order;
        let whole: Vec<_> = heading.fits().filter(is_whole).collect();
        whole
            .into_iter()
            .rev()
            .max_by_key(|(_, fit)| fit.strength)
            .map(|(field, _)| field)
    }
}

/// The term itself, its plural, or a compound that ends in it: "Gesamtgewicht".
fn is_form_of(word: &str, term: &str) -> bool {
    match word.strip_prefix(term) {
        Some("") => true,
        Some("s") => term.len() >= 3,
        Some("es") => term.len() >= 5,
        _ => term.len() >= 7 && word.ends_with(term),
    }
}

/// Takes camelCase and "open1" apart too, but not "m3".
fn split_words(written: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut last = ' ';
    for c in written.chars() {
        let is_cubic = c == '3' && "mMtT".contains(last);
        let starts_number = last.is_alphabetic() && c.is_ascii_digit() && !is_cubic;
        if starts_number || (last.is_lowercase() && c.is_uppercase()) {
            spaced.push(' ');
        }
        spaced.push(c);
        last = c;
    }
    let mut words = text::words(&spaced);
    words.retain(|word| !VOCABULARY["any"].fillers.contains(word));
    words
}
