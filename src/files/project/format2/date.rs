//! Dates.

use super::stored::Stored;
use crate::model;
use serde::{Deserialize, Serialize};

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
