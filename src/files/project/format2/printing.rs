//! How the sheets are printed.

use super::stored::{Stored, stored};
use crate::model;
use std::collections::BTreeSet;

stored! {
    #[serde(default)]
    pub struct Printing for model::Printing {
        paper: Paper,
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
