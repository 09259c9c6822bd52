//! The arguments for planning day after day.

use super::{heading, values::*};
use crate::model::Date;
use crate::planning::{days::Period, orders::Intake};
use crate::words::{label, tr};
use clap::Args;
use std::path::PathBuf;

const INTAKES: Choices<Intake> = &[
    ("replace", Intake::Replace),
    ("add", Intake::Add),
    ("update", Intake::Update),
];
const PERIODS: Choices<Period> = &[
    ("day", Period::Day),
    ("week", Period::Week),
    ("month", Period::Month),
];
pub const KEEPS: Choices<Keep> = &[("drivers", Keep::Drivers), ("order", Keep::Order)];

/// What an earlier plan's drivers can count on.
#[derive(Clone, Copy, PartialEq)]
pub enum Keep {
    Drivers,
    Order,
}

#[derive(Args)]
pub struct MorningOptions {
    #[arg(long, value_name = "PROJECT", help = tr!("help-setup"), help_heading = morning())]
    pub setup: Option<PathBuf>,
    #[arg(long, value_parser = one_of(INTAKES), requires = "setup")]
    #[arg(help = tr!("help-orders"), help_heading = morning())]
    pub orders: Option<Intake>,
    #[arg(long, requires = "setup", help = tr!("help-carry-over"), help_heading = morning())]
    pub carry_over: bool,
    #[arg(long, value_name = "NAME", help = tr!("help-off"), help_heading = morning())]
    pub off: Vec<String>,
}

#[derive(Args)]
pub struct Days {
    #[arg(help = tr!("help-days-project"))]
    pub project: PathBuf,
    #[arg(long, value_parser = one_of(PERIODS), default_value = "day", help = tr!("help-days-by"))]
    pub by: Period,
    #[arg(long, help = tr!("help-days-json"))]
    pub json: bool,
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = super::list::date, requires = "output")]
    #[arg(help = tr!("help-days-date"))]
    pub date: Option<Date>,
    #[arg(long, short, value_name = "FILE", requires = "date", help = tr!("help-days-output"))]
    pub output: Vec<PathBuf>,
}

fn morning() -> &'static str {
    heading(label!("help-heading-morning"))
}
