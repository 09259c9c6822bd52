//! Gathers what addresses are found by: houses, towns and the other names of streets.

mod houses;
mod localities;
#[cfg(test)]
mod tests;

pub use houses::Houses;
pub use localities::Localities;

use super::tags::Tags;
use std::collections::HashMap;

/// Keys for what else a street or a place is called, besides `name:` and a language.
const OTHER_NAME_KEYS: [&str; 5] = [
    "alt_name",
    "old_name",
    "short_name",
    "official_name",
    "loc_name",
];

/// Each text once, by number.
#[derive(Default)]
pub struct Names {
    pub all: Vec<String>,
    numbers: HashMap<String, u32>,
}

impl Names {
    pub fn number(&mut self, name: &str) -> u32 {
        if let Some(&number) = self.numbers.get(name) {
            return number;
        }
        let number = self.all.len() as u32;
        self.all.push(name.into());
        self.numbers.insert(name.into(), number);
        number
    }
}

/// What else the thing called `name` is called.
pub fn other_names<'a>(tags: &Tags<'a>, name: &str) -> Vec<&'a str> {
    let is_language = |code: &str| code.len() == 2;
    let is_name = |key: &str| {
        OTHER_NAME_KEYS.contains(&key) || key.strip_prefix("name:").is_some_and(is_language)
    };
    let mut names: Vec<&str> = tags
        .0
        .iter()
        .filter(|(key, _)| is_name(key))
        .flat_map(|(_, value)| value.split(';').map(str::trim))
        .filter(|other| *other != name && !other.is_empty())
        .collect();
    names.sort_unstable();
    names.dedup();
    names
}
