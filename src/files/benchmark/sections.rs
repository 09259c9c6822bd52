//! The outer form of TSPLIB and VRPLIB files: keys with values, and sections of numbers, in any order.

use crate::files::{Fault, error::quoted};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Section<'a> {
    /// The line of its heading.
    pub line: usize,
    /// Its lines, with their numbers.
    pub rows: Vec<(&'a str, usize)>,
}

/// Keys and sections are taken out as they are understood, so that what is left can be refused.
#[derive(Default)]
pub struct Parts<'a> {
    pub keys: BTreeMap<String, (&'a str, usize)>,
    pub sections: BTreeMap<String, Section<'a>>,
}

impl<'a> Parts<'a> {
    pub fn new(text: &'a str) -> Result<Self, Fault> {
        let (mut parts, mut current) = (Self::default(), None);
        for (whole, line) in text.lines().zip(1..) {
            let text = whole.split('#').next().unwrap_or_default().trim();
            let (key, value) = text.split_at(
                text.find(|c: char| !c.is_alphanumeric() && c != '_')
                    .unwrap_or(text.len()),
            );
            let is_data = !text.starts_with(char::is_alphabetic);
            let (key, value) = (
                if is_data {
                    String::new()
                } else {
                    key.to_uppercase()
                },
                value.trim_matches([':', '=', ' ', '\t']),
            );
            if text.is_empty() {
            } else if key == "EOF" {
                break;
            } else if key.ends_with("_SECTION") {
                let rows = Some((value, line))
                    .filter(|_| !value.is_empty())
                    .into_iter()
                    .collect();
                if parts
                    .sections
                    .insert(key.clone(), Section { line, rows })
                    .is_some()
                {
                    return Err(Fault::on_line(line, format!("{key} appears twice")));
                }
                current = Some(key);
            } else if !is_data
                && (current.is_none()
                    || text.contains(':')
                    || key.contains('_')
                    || ["CAPACITY", "DIMENSION", "VEHICLES"].contains(&&*key))
            {
                parts.keys.insert(key, (value, line));
                current = None;
            } else {
                let section = current
                    .as_ref()
                    .and_then(|name| parts.sections.get_mut(name));
                section
                    .ok_or_else(|| {
                        Fault::on_line(line, format!("{} stands outside any section", quoted(text)))
                    })?
                    .rows
                    .push((text, line));
            }
        }
        Ok(parts)
    }

    /// The first word of a key's value, in capitals: a remark may follow it.
    pub fn word(&mut self, key: &str) -> Option<(String, usize)> {
        self.keys.remove(key).map(|(value, line)| {
            (
                value
                    .split_whitespace()
                    .next()
                    .unwrap_or_default()
                    .to_uppercase(),
                line,
            )
        })
    }

    pub fn amount(&mut self, key: &str) -> Result<Option<f64>, Fault> {
        self.word(key)
            .map(|(word, line)| super::amount(&word, line))
            .transpose()
    }

    /// A section with a row for each of `count` things numbered from `first`: that number, then `N` values.
    pub fn numbered<const N: usize>(
        &mut self,
        name: &str,
        first: usize,
        count: usize,
    ) -> Result<Option<Vec<[f64; N]>>, Fault> {
        let Some(section) = self.sections.remove(name) else {
            return Ok(None);
        };
        if section.rows.len() != count {
            let line = section
                .rows
                .get(count)
                .or(section.rows.last())
                .map_or(section.line, |row| row.1);
            return Err(Fault::on_line(
                line,
                format!(
                    "{name} has {} rows, but the file declares {count}",
                    section.rows.len()
                ),
            ));
        }
        let read = if name.contains("COORD") || name.contains("DISPLAY") {
            super::number
        } else {
            super::amount
        };
        let mut rows = vec![None; count];
        for (text, line) in section.rows {
            let words: Vec<_> = text.split_whitespace().collect();
            if words.len() != N + 1 {
                return Err(Fault::on_line(
                    line,
                    format!(
                        "a row of {name} needs {} numbers, and here are {}",
                        N + 1,
                        words.len()
                    ),
                ));
            }
            let slot = (super::amount(words[0], line)? as usize)
                .checked_sub(first)
                .and_then(|index| rows.get_mut(index))
                .filter(|slot| slot.is_none());
            let slot = slot.ok_or_else(|| {
                Fault::on_line(
                    line,
                    format!(
                        "the number {} is repeated or out of range in {name}",
                        words[0]
                    ),
                )
            })?;
            *slot = words[1..]
                .iter()
                .map(|word| read(word, line))
                .collect::<Result<Vec<_>, _>>()?
                .try_into()
                .ok();
        }
        Ok(rows.into_iter().collect())
    }
}

impl<'a> Section<'a> {
    pub fn words(&self) -> impl Iterator<Item = (&'a str, usize)> {
        self.rows
            .iter()
            .flat_map(|&(text, line)| text.split_whitespace().map(move |word| (word, line)))
    }
}
