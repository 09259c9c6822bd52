//! The columns of the user's lists.

use super::stored::{Stored, is_default, stored};
use crate::model::{self, field::Field};
use serde::{Deserialize, Serialize};

stored! {
    #[serde(default)]
    pub struct OwnColumn for model::OwnColumn {
        heading: String,
        #[serde(skip_serializing_if = "is_default")]
        field: FieldKey,
        #[serde(skip_serializing_if = "is_default")]
        has_other_unit: bool,
        #[serde(skip_serializing_if = "is_default")]
        has_decimal_comma: bool,
    }
}

stored! {
    #[serde(default)]
    pub struct KnownLayout for model::KnownLayout {
        sheet: String,
        has_headings: bool,
        columns: Vec<KnownColumn>,
        has_decimal_comma: Option<bool>,
        metres_per_unit: Option<f64>,
        projection: Option<String>,
        skip_hidden: bool,
    }
}

stored! {
    #[serde(default)]
    pub struct KnownColumn for model::KnownColumn {
        heading: String,
        #[serde(skip_serializing_if = "is_default")]
        field: FieldKey,
        #[serde(skip_serializing_if = "is_default")]
        notation: Option<String>,
    }
}

/// A field by its name on the command line, which is promised for good. Empty for none.
#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct FieldKey(String);

impl Stored<Option<Field>> for FieldKey {
    fn from_model(field: &Option<Field>) -> Self {
        Self(field.map_or("", Field::key).into())
    }

    fn into_model(self) -> Option<Field> {
        Field::with_key(&self.0)
    }
}
