//! The arguments. Commands and flags are promised for good. Their help is in `help.ftl`.

mod input;
mod list;
mod morning;
mod values;

pub use input::{AddressOptions, FleetOptions, Input, StreetOptions};
pub use list::ListOptions;
pub use morning::{Days, Keep, MorningOptions};
pub use values::GivenTerminal;

use crate::model::Paper;
use crate::solve::Settings;
use crate::words::{Label, label, tr};
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::{path::PathBuf, time::Instant};
use values::{Choices, amount, key_value, one_of, pair};

const PAPERS: Choices<Paper> = &[("a4", Paper::A4), ("letter", Paper::Letter)];

#[derive(Parser)]
#[command(name = "malote", version, args_conflicts_with_subcommands = true)]
#[command(about = tr!("help-malote"), after_help = tr!("help-exit-codes"))]
pub struct Arguments {
    #[arg(help = tr!("help-window-files"))]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    _language: super::language::LanguageOptions,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = tr!("help-solve"))]
    Solve {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        search: Search,
        #[command(flatten)]
        plan: PlanOptions,
        #[command(flatten)]
        output: Output,
    },
    #[command(about = tr!("help-check"))]
    Check {
        #[command(flatten)]
        input: Input,
        #[arg(help = tr!("help-check-plan"))]
        plan: PathBuf,
        #[arg(long, value_name = "TIMES", value_delimiter = ',', value_parser = values::duration)]
        #[arg(help = tr!("help-took"))]
        took: Vec<f64>,
        #[command(flatten)]
        output: Output,
    },
    #[command(about = tr!("help-days"))]
    Days(Days),
    #[command(about = tr!("help-matrix"))]
    Matrix {
        #[command(flatten)]
        input: Input,
        #[arg(long, help = tr!("help-matrix-minutes"))]
        minutes: bool,
        #[arg(long, short, value_name = "FILE", help = tr!("help-table-output"))]
        output: Option<PathBuf>,
    },
    #[command(about = tr!("help-postman"))]
    Postman(Postman),
    #[command(about = tr!("help-experiment"))]
    Experiment(Experiment),
    #[command(about = tr!("help-extracts"))]
    Extracts(super::online::ExtractsCommand),
    #[command(about = tr!("help-methods"))]
    Methods {
        #[arg(long, help = tr!("help-methods-json"))]
        json: bool,
    },
    #[command(about = tr!("help-completions"))]
    Completions {
        #[arg(help = tr!("help-shell"))]
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(next_help_heading = heading(label!("help-heading-search")))]
pub struct Search {
    #[arg(long, value_name = "NAME", help = tr!("help-method"))]
    pub method: Option<String>,
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_value, help = tr!("help-set"))]
    pub set: Vec<(String, String)>,
    #[arg(long, value_name = "SECONDS", value_parser = amount, help = tr!("help-time"))]
    pub time: Option<f64>,
    #[arg(long, value_name = "N", help = tr!("help-iterations"))]
    pub iterations: Option<u64>,
    #[arg(long, value_name = "N", default_value_t = 1, help = tr!("help-seed"))]
    pub seed: u64,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    #[arg(help = tr!("help-threads"))]
    pub threads: Option<u16>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Districts {
    Sweep,
    GiantTour,
    Genetic,
    Balanced,
}

#[derive(Args)]
#[command(next_help_heading = heading(label!("help-heading-plan")))]
pub struct PlanOptions {
    #[arg(long, help = tr!("help-districts"))]
    pub districts: Option<Districts>,
    #[arg(long, value_name = "N", requires = "districts", value_parser = clap::value_parser!(u32).range(1..))]
    #[arg(help = tr!("help-district-count"))]
    pub district_count: Option<u32>,
    #[arg(long, value_name = "LEAST,MOST", requires = "districts", value_parser = pair)]
    #[arg(help = tr!("help-district-size"))]
    pub district_size: Option<(f64, f64)>,
    #[arg(
        long,
        value_name = "DEGREES",
        requires = "districts",
        allow_hyphen_values = true,
        default_value_t = 0
    )]
    #[arg(help = tr!("help-sweep-from"))]
    pub sweep_from: i16,
    #[arg(long, requires = "districts", help = tr!("help-clockwise"))]
    pub clockwise: bool,
    #[arg(long, conflicts_with = "districts", help = tr!("help-ignore-districts"))]
    pub ignore_districts: bool,
    #[arg(long, help = tr!("help-balance"))]
    pub balance: bool,
    #[arg(long, value_name = "0-5", value_parser = clap::value_parser!(u8).range(0..=5))]
    #[arg(requires = "balance", help = tr!("help-evenness"))]
    pub evenness: Option<u8>,
    #[arg(long, help = tr!("help-use-every-vehicle"))]
    pub use_every_vehicle: bool,
    #[arg(long, value_name = "PLAN", help = tr!("help-start"))]
    pub start: Option<PathBuf>,
    #[arg(long, value_parser = one_of(morning::KEEPS), conflicts_with = "districts")]
    #[arg(help = tr!("help-keep"))]
    pub keep: Option<Keep>,
}

#[derive(Args)]
#[command(next_help_heading = heading(label!("help-heading-output")))]
pub struct Output {
    #[arg(long, help = tr!("help-json"))]
    pub json: bool,
    #[arg(long, short, value_name = "FILE", help = tr!("help-output"))]
    pub output: Vec<PathBuf>,
    #[arg(long, value_parser = one_of(PAPERS), help = tr!("help-paper"))]
    pub paper: Option<Paper>,
    #[arg(long, value_name = "LANGUAGE", value_parser = super::language::by_tag)]
    #[arg(help = tr!("help-sheet-language"))]
    pub sheet_language: Option<crate::words::Language>,
    #[arg(long, help = tr!("help-signatures"))]
    pub signatures: bool,
    #[arg(long, help = tr!("help-loading-list"))]
    pub loading_list: bool,
    #[arg(long, help = tr!("help-qr-codes"))]
    pub qr_codes: bool,
    #[arg(long, help = tr!("help-via-streets"))]
    pub via_streets: bool,
    #[arg(long, value_name = "HEADING", help = tr!("help-print-column"))]
    pub print_column: Vec<String>,
    #[arg(long, value_name = "NAME", requires = "output", help = tr!("help-driver"))]
    pub driver: Vec<String>,
    #[arg(long, help = tr!("help-own-rows"))]
    pub own_rows: bool,
    #[arg(long, value_name = "FILE", help = tr!("help-output-districts"))]
    pub output_districts: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Postman {
    #[arg(help = tr!("help-postman-file"))]
    pub file: PathBuf,
    #[command(flatten)]
    pub streets: StreetOptions,
    #[arg(long, value_name = "NAME", help = tr!("help-postman-district"))]
    pub district: Option<String>,
    #[arg(long, value_name = "A,B", allow_hyphen_values = true, value_parser = pair)]
    #[arg(help = tr!("help-postman-depot"))]
    pub depot: Option<(f64, f64)>,
    #[arg(long, help = tr!("help-postman-json"))]
    pub json: bool,
    #[arg(long, short, value_name = "FILE", help = tr!("help-postman-output"))]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Experiment {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub search: Search,
    #[arg(long, value_name = "KEY=A,B,C", value_parser = key_value, help = tr!("help-vary"))]
    pub vary: Option<(String, String)>,
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u64).range(1..))]
    #[arg(help = tr!("help-seeds"))]
    pub seeds: u64,
    #[arg(long, short, value_name = "FILE", help = tr!("help-table-output"))]
    pub output: Option<PathBuf>,
}

impl Search {
    pub fn settings(&self, began: Instant) -> Settings {
        let usual = Settings::default();
        Settings {
            method: self.method.clone().unwrap_or(usual.method),
            values: self.set.iter().cloned().collect(),
            seconds: self.time,
            iterations: self.iterations,
            seed: self.seed,
            threads: self.threads.map_or(usual.threads, usize::from),
            began: Some(began),
            ..usual
        }
    }
}

/// Clap wants a heading to last as long as the process, which builds its arguments only once.
fn heading(label: Label) -> &'static str {
    label.to_string().leak()
}

fn reading() -> &'static str {
    heading(label!("help-heading-reading"))
}
