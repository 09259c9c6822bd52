//! How the sheets are printed.

use super::stored::{Stored, stored};
use crate::{model, words::Language};
use std::collections::BTreeSet;

stored! {
    #[serde(default)]
    pub struct Printing for model::Printing {
        paper: Paper,
        #[serde(skip_serializing_if = "Option::is_none")]
        language: Option<String>,
        signatures: bool,
        loading_list: bool,
        qr_codes: bool,
        streets: bool,
        omitted: BTreeSet<String>,
        own_columns: BTreeSet<String>,
    }
}

stored! {
    pub enum Paper for model::Paper {
        A4,
        Letter,
    }
}

/// As its tag, so that a project still opens where its language is unknown.
impl Stored<Language> for String {
    fn from_model(language: &Language) -> Self {
        language.tag().into()
    }

    fn into_model(self) -> Language {
        Language::from_tag(&self).unwrap_or_default()
    }
}
