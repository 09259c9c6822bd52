//! Dates, other days, and the sheets that were handed out.

use super::stored::{Stored, stored};
use super::{fleet::VehicleId, rules::Occasion};
use crate::model;
use serde::{Deserialize, Serialize};

stored! {
    #[serde(default)]
    pub struct Day for model::Day {
        date: Option<Date>,
        figures: DayFigures,
        packed: String,
    }
}

stored! {
    #[serde(default)]
    pub struct DayFigures for model::DayFigures {
        orders: u32,
        unserved: u32,
        routes: u32,
        distance: f64,
        minutes: f64,
        cost: f64,
    }
}

stored! {
    #[serde(default)]
    pub struct HandedOut for model::HandedOut {
        date: Option<Date>,
        occasion: Occasion,
        vehicle: VehicleId,
        digest: String,
    }
}

/// As 2031-03-07.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Date(model::Date);

impl TryFrom<String> for Date {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let date = text
            .parse()
            .map_err(|()| format!("{text:?} is not a date"))?;
        Ok(Self(date))
    }
}

impl From<Date> for String {
    fn from(date: Date) -> Self {
        date.0.to_string()
    }
}

impl Stored<model::Date> for Date {
    fn from_model(date: &model::Date) -> Self {
        Self(*date)
    }

    fn into_model(self) -> model::Date {
        self.0
    }
}
