//! The arguments that say how to read a client list.

use super::{reading, values::*};
use crate::files::{
    crs::Crs,
    list::{Decimal, Field, Notation},
};
use crate::model::Date;
use crate::words::{Message, msg, tr};
use clap::Args;

const DECIMALS: Choices<Decimal> = &[("point", Decimal::Point), ("comma", Decimal::Comma)];
/// In metres.
const LENGTHS: Choices<f64> = &[("m", 1.0), ("km", 1000.0), ("ft", 0.3048), ("mi", 1609.344)];

#[derive(Args)]
pub struct ListOptions {
    #[arg(long, value_name = "NAME", help = tr!("help-sheet"), help_heading = reading())]
    pub sheet: Option<String>,
    #[arg(long, value_name = "N", help = tr!("help-heading-row"), help_heading = reading())]
    pub heading_row: Option<usize>,
    #[arg(long, value_name = "FIELD=HEADER", value_parser = column)]
    #[arg(help = tr!("help-column"), help_heading = reading())]
    pub column: Vec<(Field, String)>,
    #[arg(long, value_name = "FIELD=UNIT", value_parser = column_unit)]
    #[arg(help = tr!("help-column-unit"), help_heading = reading())]
    pub column_unit: Vec<(Field, Notation)>,
    #[arg(long, value_parser = one_of(DECIMALS))]
    #[arg(help = tr!("help-decimal"), help_heading = reading())]
    pub decimal: Option<Decimal>,
    #[arg(long, help = tr!("help-skip-hidden-rows"), help_heading = reading())]
    pub skip_hidden_rows: bool,
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = date)]
    #[arg(help = tr!("help-date"), help_heading = reading())]
    pub date: Option<Date>,
    #[arg(long, value_name = "EPSG:N", value_parser = Crs::parse)]
    #[arg(help = tr!("help-crs"), help_heading = reading())]
    pub crs: Option<Crs>,
    #[arg(long, value_name = "UNIT", value_parser = one_of(LENGTHS), conflicts_with = "crs")]
    #[arg(help = tr!("help-xy-unit"), help_heading = reading())]
    pub xy_unit: Option<f64>,
}

pub(super) fn date(text: &str) -> Result<Date, Message> {
    Date::typed(text).ok_or_else(|| msg!("cli-expected-date"))
}

fn column_unit(text: &str) -> Result<(Field, Notation), Message> {
    let (field, key) = column(text)?;
    let notations = Notation::all_for(field.quantity());
    if let Some(&notation) = notations.iter().find(|notation| notation.key() == key) {
        return Ok((field, notation));
    }
    let keys: Vec<&str> = notations.iter().map(|notation| notation.key()).collect();
    Err(msg!(
        "cli-expected-unit",
        count = keys.len(),
        units = keys.join(", ")
    ))
}
