//! How the sheets are printed.

use super::stored::{Stored, stored};
use crate::model;

stored! {
    #[serde(default)]
    pub struct Printing for model::Printing {
        paper: Paper,
        signatures: bool,
        loading_list: bool,
        qr_codes: bool,
    }
}

stored! {
    pub enum Paper for model::Paper {
        A4,
        Letter,
    }
}
