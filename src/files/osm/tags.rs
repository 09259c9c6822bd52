//! OpenStreetMap's tags, and what they say about access, ground and turns.

use super::measures;
use crate::model::streets::{ByProfile, Ground};
use crate::model::{Profile, Size};

pub struct Tags<'a>(pub Vec<(&'a str, &'a str)>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    Barred,
    /// Only to reach somewhere there.
    Local,
    Open,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restriction {
    Banned,
    Only,
}

/// The tonnes from which a vehicle is a heavy goods vehicle.
const HEAVY: f32 = 3.5;

/// The names that a profile goes by, from the most specific.
pub fn names(profile: Profile) -> &'static [&'static str] {
    match profile {
        Profile::Car => &["motorcar", "motor_vehicle", "vehicle"],
        Profile::Motorcycle => &["motorcycle", "motor_vehicle", "vehicle"],
        Profile::Bike => &["bicycle", "vehicle"],
        Profile::Foot => &["foot"],
    }
}

impl Access {
    /// The most generous of a list of values. Every vehicle here is making deliveries.
    pub fn parse(values: &str) -> Option<Self> {
        let parse = |value: &str| match value.trim() {
            "yes" | "designated" | "permissive" | "official" | "delivery" => Some(Self::Open),
            "destination" | "customers" | "residents" => Some(Self::Local),
            "no" | "private" | "agricultural" | "forestry" | "emergency" | "military" | "psv"
            | "bus" | "taxi" | "permit" | "use_sidepath" | "dismount" => Some(Self::Barred),
            _ => None,
        };
        values.split(';').filter_map(parse).max()
    }
}

impl<'a> Tags<'a> {
    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(other, _)| *other == key)
            .map(|(_, value)| *value)
    }

    /// The value of `key:subkey`.
    pub fn get_sub(&self, key: &str, subkey: &str) -> Option<&'a str> {
        let matches = |other: &str| {
            other
                .strip_prefix(key)
                .and_then(|rest| rest.strip_prefix(':'))
                == Some(subkey)
        };
        self.0
            .iter()
            .find(|(other, _)| matches(other))
            .map(|(_, value)| *value)
    }

    pub fn is(&self, key: &str, values: &[&str]) -> bool {
        self.get(key).is_some_and(|value| values.contains(&value))
    }

    pub fn max_size(&self) -> Size {
        let least = |keys: [&str; 2], read: fn(&str) -> Option<f32>| {
            keys.iter()
                .filter_map(|key| read(self.get(key)?))
                .reduce(f32::min)
        };
        let mut weight = least(["maxweight", "maxweightrating"], measures::tonnes);
        if self.is("hgv", &["no"]) {
            weight = Some(weight.map_or(HEAVY, |weight| weight.min(HEAVY)));
        }
        Size {
            height: least(["maxheight", "maxheight:physical"], measures::metres),
            width: least(["maxwidth", "maxwidth:physical"], measures::metres),
            weight,
        }
    }

    pub fn ground(&self) -> Option<Ground> {
        if self.is("natural", &["water", "bay"])
            || self.is("waterway", &["riverbank", "dock"])
            || self.is("landuse", &["reservoir", "basin"])
        {
            return Some(Ground::Water);
        }
        let green = self.is("leisure", &["park", "garden"])
            || self.is(
                "landuse",
                &["forest", "grass", "cemetery", "recreation_ground"],
            )
            || self.is("natural", &["wood"]);
        green.then_some(Ground::Park)
    }

    /// For each profile, what a relation says of its turn.
    pub fn restriction(&self) -> ByProfile<Option<Restriction>> {
        Profile::ALL.map(|profile| {
            let names = names(profile);
            let own = names
                .iter()
                .find_map(|name| self.get_sub("restriction", name));
            let value = own.or_else(|| self.general_restriction(profile))?;
            if value.ends_with("_on_red") {
                // The turn is allowed at green.
                None
            } else if value.starts_with("only_") {
                Some(Restriction::Only)
            } else {
                value.starts_with("no_").then_some(Restriction::Banned)
            }
        })
    }

    fn general_restriction(&self, profile: Profile) -> Option<&'a str> {
        let is_named = |name: &str| names(profile).contains(&name.trim());
        if self
            .get("except")
            .is_some_and(|list| list.split(';').any(is_named))
        {
            return None;
        }
        let binds = match self.get("type")?.strip_prefix("restriction")? {
            "" => profile != Profile::Foot,
            typed => typed.strip_prefix(':').is_some_and(is_named),
        };
        if binds { self.get("restriction") } else { None }
    }
}
