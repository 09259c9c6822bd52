//! The streets' names, to look up as people write them.

use super::tokens::{self, Token};
use super::vocabulary::Role;
use std::collections::{BTreeMap, HashMap};

/// How well what was written fits a name, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    Same,
    /// Another of the street's names; or its type or a title is left out; or a word is cut short with a full stop.
    Shortened,
    /// Misspelt, of another type, or with words missing.
    Similar,
}

#[derive(Clone, Copy)]
pub struct Hit {
    pub street: usize,
    pub likeness: Likeness,
}

pub struct Spelling {
    pub street: usize,
    pub tokens: Vec<Token>,
    is_alias: bool,
}

/// A key, with what rules out most others as misspellings of it at a glance.
struct Outline {
    key: String,
    /// A bit for each letter and digit that it has.
    letters: u64,
    spelling: usize,
}

#[derive(Default)]
pub struct Names {
    pub spellings: Vec<Spelling>,
    by_key: HashMap<String, Vec<usize>>,
    by_core: HashMap<String, Vec<usize>>,
    by_last_word: BTreeMap<String, Vec<usize>>,
    /// By the length of their keys.
    outlines: BTreeMap<usize, Vec<Outline>>,
}

impl Names {
    pub fn add(&mut self, street: usize, tokens: Vec<Token>, is_alias: bool) {
        let spelling = self.spellings.len();
        self.by_key
            .entry(tokens::key(&tokens))
            .or_default()
            .push(spelling);
        self.by_core
            .entry(tokens::core_key(&tokens))
            .or_default()
            .push(spelling);
        for key in keys(&tokens) {
            let letters = letters(&key);
            let outlines = self.outlines.entry(key.len()).or_default();
            outlines.push(Outline {
                key,
                letters,
                spelling,
            });
        }
        if let Some(last) = tokens.iter().rfind(|token| token.is_core()) {
            let spellings = self.by_last_word.entry(last.folded.clone());
            spellings.or_default().push(spelling);
        }
        self.spellings.push(Spelling {
            street,
            tokens,
            is_alias,
        });
    }

    fn listed<'a>(
        &'a self,
        index: &'a HashMap<String, Vec<usize>>,
        key: &str,
    ) -> impl Iterator<Item = &'a Spelling> + use<'a> {
        let found = index.get(key).into_iter().flatten();
        found.map(|&spelling| &self.spellings[spelling])
    }

    /// The streets with just these words for a name.
    pub fn same(&self, written: &[Token]) -> Vec<Hit> {
        self.listed(&self.by_key, &tokens::key(written))
            .map(|spelling| spelling.hit(Likeness::Same))
            .collect()
    }

    /// The streets whose names differ from these words at most in type and titles.
    pub fn same_core(&self, written: &[Token]) -> Vec<Hit> {
        let core = tokens::core_key(written);
        let has_name = |token: &Token| token.is_long_name() || !token.is_core();
        if core.is_empty() || !written.iter().any(has_name) {
            return Vec::new();
        }
        self.listed(&self.by_core, &core)
            .map(|spelling| spelling.hit(spelling.by_type(written)))
            .collect()
    }

    /// The streets whose names these words may be a short form or a misspelling of.
    pub fn alike(&self, written: &[Token]) -> Vec<Hit> {
        let mut hits = self.shortened(written);
        for key in keys(written) {
            let spellings = self.misspelt(&key);
            hits.extend(spellings.map(|spelling| spelling.hit(Likeness::Similar)));
        }
        hits
    }

    fn shortened(&self, written: &[Token]) -> Vec<Hit> {
        let Some(last) = written.iter().rfind(|token| token.is_core()) else {
            return Vec::new();
        };
        if !last.is_long_name() && !last.is_shortened {
            return Vec::new();
        }
        self.by_last_word
            .range(last.folded.clone()..)
            .take_while(|(word, _)| word.starts_with(&last.folded))
            .flat_map(|(_, spellings)| spellings)
            .map(|&spelling| &self.spellings[spelling])
            .filter_map(|spelling| Some(spelling.hit(spelling.word_by_word(written)?)))
            .collect()
    }

    fn misspelt<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Spelling> {
        let slips = match key.chars().count() {
            ..5 => 0,
            5..12 => 1,
            _ => 2,
        };
        let own = letters(key);
        let digits = |key: &'a str| key.bytes().filter(u8::is_ascii_digit);
        self.outlines
            .range(key.len() - slips..=key.len() + slips)
            .flat_map(|(_, outlines)| outlines)
            .filter(move |other| (own ^ other.letters).count_ones() as usize <= 2 * slips)
            .filter(move |other| digits(key).eq(digits(&other.key)))
            .filter(move |other| strsim::osa_distance(key, &other.key) <= slips)
            .map(|other| &self.spellings[other.spelling])
    }
}

impl Spelling {
    fn hit(&self, likeness: Likeness) -> Hit {
        let at_best = if self.is_alias {
            Likeness::Shortened
        } else {
            Likeness::Same
        };
        Hit {
            street: self.street,
            likeness: likeness.max(at_best),
        }
    }

    /// A type or a title may be left out, but not replaced.
    fn by_type(&self, written: &[Token]) -> Likeness {
        let has = |token: &Token| self.tokens.iter().any(|own| own.usual == token.usual);
        if written.iter().all(|token| token.is_core() || has(token)) {
            Likeness::Shortened
        } else {
            Likeness::Similar
        }
    }

    /// Each written word must be one of the name's or its beginning, in the name's order.
    fn word_by_word(&self, written: &[Token]) -> Option<Likeness> {
        let mut likeness = self.by_type(written);
        let mut own = self.tokens.iter().filter(|token| token.is_core());
        for word in written.iter().filter(|token| token.is_core()) {
            loop {
                let next = own.next()?;
                if next.usual == word.usual {
                    break;
                }
                let is_beginning = word.role == Role::Name && next.folded.starts_with(&word.folded);
                if !is_beginning || !(word.is_shortened || word.is_letter()) {
                    likeness = Likeness::Similar;
                }
                if is_beginning {
                    break;
                }
            }
        }
        own.next().is_none().then_some(likeness)
    }
}

/// All by which a misspelling may be recognised.
fn keys(tokens: &[Token]) -> Vec<String> {
    let mut keys = vec![
        tokens::literal_key(tokens),
        tokens::key(tokens),
        tokens::core_key(tokens),
    ];
    keys.dedup();
    keys.retain(|key| key.len() >= 3);
    keys
}

fn letters(key: &str) -> u64 {
    key.chars()
        .fold(0, |bits, letter| bits | 1 << (u32::from(letter) % 64))
}
