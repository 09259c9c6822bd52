//! The outer form of TSPLIB and VRPLIB files: keys with values, and sections of numbers, in any order.

use crate::files::benchmark::{amount, number};
use crate::files::{Fault, error::quoted};
use crate::words::{Message, msg};
use std::collections::BTreeMap;
use std::ops::Range;

/// These may follow a section without a colon.
const BARE_KEYS: [&str; 3] = ["CAPACITY", "DIMENSION", "VEHICLES"];

/// A piece of the file, and the line that it is on.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub text: &'a str,
    pub line: usize,
}

#[derive(Default)]
pub struct Section<'a> {
    /// The line of its heading.
    pub line: usize,
    pub rows: Vec<Text<'a>>,
}

/// Keys and sections are taken out as they are understood, so that what is left can be refused.
#[derive(Default)]
pub struct Parts<'a> {
    pub keys: BTreeMap<String, Text<'a>>,
    pub sections: BTreeMap<String, Section<'a>>,
}

impl<'a> Text<'a> {
    pub fn words(self) -> impl Iterator<Item = Self> {
        let line = self.line;
        self.text
            .split_whitespace()
            .map(move |text| Self { text, line })
    }

    pub fn capitals(self) -> String {
        self.text.to_uppercase()
    }

    pub fn amount(self) -> Result<f64, Fault> {
        amount(self.text, self.line)
    }

    pub fn number(self) -> Result<f64, Fault> {
        number(self.text, self.line)
    }

    /// The index of the thing that this is the number of, if it is one of `numbers`.
    pub fn index_in(self, numbers: &Range<usize>) -> Result<Option<usize>, Fault> {
        let number = self.amount()? as usize;
        Ok(numbers.contains(&number).then(|| number - numbers.start))
    }

    pub fn fault(self, cause: Message) -> Fault {
        Fault::on_line(self.line, cause)
    }
}

impl<'a> Section<'a> {
    pub fn words(&self) -> impl Iterator<Item = Text<'a>> {
        self.rows.iter().flat_map(|row| row.words())
    }
}

/// The word that starts a line, in capitals, and the rest. `None` for a line of numbers.
fn key_and_value(text: &str) -> Option<(String, &str)> {
    if !text.starts_with(char::is_alphabetic) {
        return None;
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_');
    let (key, value) = text.split_at(end.unwrap_or(text.len()));
    Some((
        key.to_uppercase(),
        value.trim_matches([':', '=', ' ', '\t']),
    ))
}

impl<'a> Parts<'a> {
    pub fn new(file: &'a str) -> Result<Self, Fault> {
        let mut parts = Self::default();
        let mut current: Option<String> = None;
        for (whole, line) in file.lines().zip(1..) {
            let text = whole.split('#').next().unwrap_or_default().trim();
            if text.is_empty() {
                continue;
            }
            if let Some((key, value)) = key_and_value(text) {
                let value = Text { text: value, line };
                if key == "EOF" {
                    break;
                }
                if key.ends_with("_SECTION") {
                    parts.open_section(&key, value)?;
                    current = Some(key);
                    continue;
                }
                // Any other word within a section is taken for a bad number, and refused as one.
                let is_key = text.contains(':') || key.contains('_') || BARE_KEYS.contains(&&*key);
                if is_key || current.is_none() {
                    parts.keys.insert(key, value);
                    current = None;
                    continue;
                }
            }
            let row = Text { text, line };
            match current
                .as_ref()
                .and_then(|name| parts.sections.get_mut(name))
            {
                Some(section) => section.rows.push(row),
                None => return Err(row.fault(msg!("tsplib-outside-section", text = quoted(text)))),
            }
        }
        Ok(parts)
    }

    fn open_section(&mut self, name: &str, rest_of_line: Text<'a>) -> Result<(), Fault> {
        let mut section = Section {
            line: rest_of_line.line,
            rows: Vec::new(),
        };
        if rest_of_line.words().next().is_some() {
            section.rows.push(rest_of_line);
        }
        match self.sections.insert(name.into(), section) {
            Some(_) => Err(rest_of_line.fault(msg!("tsplib-section-twice", section = name))),
            None => Ok(()),
        }
    }

    /// The first word of a key's value: a remark may follow it.
    pub fn word(&mut self, key: &str) -> Option<Text<'a>> {
        let value = self.keys.remove(key)?;
        Some(value.words().next().unwrap_or(value))
    }

    pub fn amount(&mut self, key: &str) -> Result<Option<f64>, Fault> {
        self.word(key).map(Text::amount).transpose()
    }

    /// A section with a row for each of `numbers`: that number, then `N` amounts. Empty if there is
    /// no such section.
    pub fn amounts<const N: usize>(
        &mut self,
        name: &str,
        numbers: &Range<usize>,
    ) -> Result<Vec<[f64; N]>, Fault> {
        self.table(name, numbers, Text::amount)
    }

    /// Like [`Self::amounts`], but they may be negative.
    pub fn signed<const N: usize>(
        &mut self,
        name: &str,
        numbers: &Range<usize>,
    ) -> Result<Vec<[f64; N]>, Fault> {
        self.table(name, numbers, Text::number)
    }

    /// A section whose rows are one of `numbers`, and then a list of any length.
    pub fn lists(
        &mut self,
        name: &str,
        numbers: &Range<usize>,
    ) -> Result<Vec<Option<Vec<Text<'a>>>>, Fault> {
        let Some(section) = self.sections.remove(name) else {
            return Ok(Vec::new());
        };
        let mut lists = vec![None; numbers.len()];
        for row in section.rows {
            let words: Vec<_> = row.words().collect();
            let index = free_index(words[0], numbers, &lists, name)?;
            lists[index] = Some(words[1..].to_vec());
        }
        Ok(lists)
    }

    fn table<const N: usize>(
        &mut self,
        name: &str,
        numbers: &Range<usize>,
        read: fn(Text<'a>) -> Result<f64, Fault>,
    ) -> Result<Vec<[f64; N]>, Fault> {
        let Some(section) = self.sections.remove(name) else {
            return Ok(Vec::new());
        };
        let found = section.rows.len();
        let declared = numbers.len();
        if found != declared {
            let odd_row = section.rows.get(declared).or(section.rows.last());
            return Err(Fault::on_line(
                odd_row.map_or(section.line, |row| row.line),
                msg!(
                    "tsplib-row-count",
                    section = name,
                    found = found,
                    declared = declared
                ),
            ));
        }
        let mut rows = vec![None; declared];
        for row in section.rows {
            let words: Vec<_> = row.words().collect();
            if words.len() != N + 1 {
                let message = msg!(
                    "tsplib-row-length",
                    section = name,
                    needed = N + 1,
                    found = words.len()
                );
                return Err(row.fault(message));
            }
            let index = free_index(words[0], numbers, &rows, name)?;
            let mut values = [0.0; N];
            for (value, &word) in values.iter_mut().zip(&words[1..]) {
                *value = read(word)?;
            }
            rows[index] = Some(values);
        }
        Ok(rows.into_iter().flatten().collect())
    }
}

/// The index that a row's number stands for, which no row before it may have had.
fn free_index<T>(
    number: Text,
    numbers: &Range<usize>,
    rows: &[Option<T>],
    section: &str,
) -> Result<usize, Fault> {
    match number.index_in(numbers)? {
        Some(index) if rows[index].is_none() => Ok(index),
        _ => Err(number.fault(msg!(
            "tsplib-bad-number",
            number = number.text,
            section = section
        ))),
    }
}
