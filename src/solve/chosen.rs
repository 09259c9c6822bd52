//! A method with values for its parameters.

use super::{Family, METHODS, Method, Settings};
use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub struct Choice {
    pub method: &'static Method,
    /// Those that differ from the defaults.
    pub values: BTreeMap<String, String>,
}

impl Default for Choice {
    fn default() -> Self {
        Self {
            method: METHODS[0],
            values: BTreeMap::new(),
        }
    }
}

impl PartialEq for Choice {
    fn eq(&self, other: &Self) -> bool {
        self.method.name == other.method.name && self.values == other.values
    }
}

impl Choice {
    pub fn of(name: &str, values: &[(&str, &str)]) -> Self {
        Self {
            method: super::method(name).unwrap_or(METHODS[0]),
            values: values
                .iter()
                .map(|&(key, value)| (key.into(), value.into()))
                .collect(),
        }
    }

    pub fn settings(&self) -> Settings {
        Settings {
            method: self.method.name.into(),
            values: self.values.clone(),
            ..Settings::default()
        }
    }

    /// A parameter's value, a choice being its index.
    pub fn value(&self, key: &str) -> Option<f64> {
        let param = self.method.param(key)?;
        param.parse(self.values.get(key).unwrap_or(&param.default_text()))
    }

    /// Whether the method works in iterations or generations, and needs a limit on them.
    pub fn iterates(&self) -> bool {
        matches!(self.method.family, Family::Ants | Family::Evolving)
    }
}
