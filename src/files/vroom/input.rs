//! The keys of VROOM's input that we honour. Any other is named in a warning.

use crate::files::{Fault, limits, unknown_fields};
use crate::words::{Message, msg};
use serde::{Deserialize, Deserializer, de::DeserializeOwned, de::Error};
use serde_json::Value;
use std::collections::BTreeSet;

/// Keys, by their paths without indices: `vehicles.steps`.
pub type Unhonoured = BTreeSet<String>;

/// Seconds, metres, a cost or a load: never negative.
#[derive(Clone, Copy, Default)]
pub struct Amount(pub f64);

/// Its start and its end, in seconds.
pub type TimeWindow = [Amount; 2];

/// A longitude and a latitude.
pub type Coordinates = [f64; 2];

/// VROOM's own are numbers, but some services that speak its format take any text.
#[derive(Default)]
pub struct Name(pub String);

/// A job, or a step of a shipment.
#[derive(Deserialize)]
pub struct Task {
    pub id: Name,
    #[serde(default)]
    pub description: String,
    pub location: Option<Coordinates>,
    pub location_index: Option<usize>,
    #[serde(default)]
    pub setup: Amount,
    #[serde(default)]
    pub service: Amount,
    #[serde(default)]
    pub time_windows: Vec<TimeWindow>,
    // Only a job has the rest.
    pub amount: Option<Vec<Amount>>,
    pub delivery: Option<Vec<Amount>>,
    pub pickup: Option<Vec<Amount>>,
    pub skills: Option<Vec<Name>>,
    pub priority: Option<u8>,
}

#[derive(Deserialize)]
pub struct Shipment {
    pub pickup: Task,
    pub delivery: Task,
    #[serde(default)]
    pub amount: Vec<Amount>,
    #[serde(default)]
    pub skills: Vec<Name>,
    #[serde(default)]
    pub priority: u8,
}

#[derive(Deserialize)]
pub struct Vehicle {
    pub id: Name,
    #[serde(default)]
    pub description: String,
    pub profile: Option<String>,
    pub start: Option<Coordinates>,
    pub start_index: Option<usize>,
    pub end: Option<Coordinates>,
    pub end_index: Option<usize>,
    #[serde(default)]
    pub capacity: Vec<Amount>,
    #[serde(default)]
    pub costs: Costs,
    #[serde(default)]
    pub skills: Vec<Name>,
    pub time_window: Option<TimeWindow>,
    #[serde(default)]
    pub breaks: Vec<Break>,
    pub speed_factor: Option<Amount>,
    pub max_tasks: Option<u32>,
    pub max_distance: Option<Amount>,
}

#[derive(Deserialize)]
#[serde(default)]
pub struct Costs {
    pub fixed: Amount,
    /// Of driving.
    pub per_hour: Amount,
    pub per_km: Amount,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Break {
    pub time_windows: Vec<TimeWindow>,
    pub service: Amount,
    #[serde(rename = "id")]
    _id: Name,
    #[serde(rename = "description")]
    _description: String,
}

impl Default for Costs {
    /// A second of driving costs 1.
    fn default() -> Self {
        Self {
            fixed: Amount(0.0),
            per_hour: Amount(3600.0),
            per_km: Amount(0.0),
        }
    }
}

impl Vehicle {
    pub fn profile(&self) -> &str {
        self.profile.as_deref().unwrap_or("car")
    }

    pub fn speed_factor(&self) -> f64 {
        self.speed_factor.map_or(1.0, |factor| factor.0)
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let given = Value::deserialize(deserializer)?;
        let Some(value) = given.as_f64() else {
            return Err(D::Error::custom(msg!(
                "vroom-not-a-number",
                value = given.to_string()
            )));
        };
        if !(0.0..=limits::MAGNITUDE).contains(&value) {
            let message = msg!("vroom-out-of-range", value = value.to_string());
            return Err(D::Error::custom(message));
        }
        Ok(Self(value))
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(match Value::deserialize(deserializer)? {
            Value::String(text) => text,
            other => other.to_string(),
        }))
    }
}

/// `jobs[3]`, as a programmer would look for it.
pub fn place(list: &str, index: usize) -> Message {
    Message::verbatim(format!("{list}[{index}]"))
}

/// The items of the list under `key`, which may be missing.
pub fn list<T: DeserializeOwned>(
    root: &Value,
    key: &str,
    unhonoured: &mut Unhonoured,
) -> Result<Vec<T>, Fault> {
    let values = match &root[key] {
        Value::Null => return Ok(Vec::new()),
        Value::Array(values) => values,
        _ => return Err(Fault::new(msg!("vroom-not-a-list", key = key))),
    };
    let mut items = Vec::new();
    for (index, value) in values.iter().enumerate() {
        let item = serde_ignored::deserialize(value, |path| {
            unhonoured.insert(format!("{key}.{}", unknown_fields::name(&path)));
        });
        items.push(item.map_err(|error| Fault::at(place(key, index), Message::verbatim(error)))?);
    }
    Ok(items)
}
