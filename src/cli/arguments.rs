//! The arguments. Commands and flags are promised for good.

use crate::files::{
    limits,
    list::{Decimal, Field, parse_hours},
};
use crate::model::{Hours, Objective, Prefer, Profile, Round, Rounding, Weekday};
use crate::solve::Settings;
use clap::{
    Args, Parser, Subcommand, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use std::{path::PathBuf, time::Instant};

/// Plans delivery routes. With no command it opens the window.
#[derive(Parser)]
#[command(name = "malote", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = "Exit codes: 0 all served within the rules; 1 bad input; 2 bad usage; 3 the plan leaves clients out or breaks a rule."
)]
pub struct Arguments {
    /// A project, clients, a map image or streets, to open in the window
    pub files: Vec<PathBuf>,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Plans routes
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
    /// Scores given routes, and lists the rules that they break
    Check {
        #[command(flatten)]
        input: Input,
        /// A .sol, a .tour, or Malote's JSON or CSV
        plan: PathBuf,
        #[command(flatten)]
        output: Output,
    },
    /// Writes the distances between all places as CSV
    Matrix {
        #[command(flatten)]
        input: Input,
        /// Write travel times instead
        #[arg(long)]
        minutes: bool,
        /// Write to this file instead of standard output
        #[arg(long, short, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Finds the shortest round over every street
    Postman(Postman),
    /// Tries a parameter's values with several seeds, and writes the results as CSV
    Experiment(Experiment),
    /// Lists the methods and their parameters
    Methods {
        /// As JSON
        #[arg(long)]
        json: bool,
    },
    /// Prints a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Input {
    /// A project, a client list or a benchmark file
    pub file: PathBuf,
    /// Keep the first N clients
    #[arg(long, value_name = "N", help_heading = "Reading")]
    pub first: Option<usize>,
    /// Which column holds a field, by heading or number: lat=Breite
    #[arg(long, value_name = "FIELD=HEADER", value_parser = column, help_heading = "Reading")]
    pub column: Vec<(Field, String)>,
    /// The decimal mark, where the numbers leave it open
    #[arg(long, value_parser = one_of([("point", Decimal::Point), ("comma", Decimal::Comma)]), help_heading = "Reading")]
    pub decimal: Option<Decimal>,
    /// Where the depot is: x,y or lat,lon
    #[arg(long, value_name = "A,B", allow_hyphen_values = true, value_parser = pair, help_heading = "Reading")]
    pub depot: Option<(f64, f64)>,
    /// Plan only the clients due on this day
    #[arg(long, value_parser = weekday, help_heading = "Reading")]
    pub day: Option<Weekday>,
    /// Plan this round, in its hours
    #[arg(long, value_parser = one_of([("delivery", Round::Delivery), ("collection", Round::Collection)]), help_heading = "Reading")]
    pub round: Option<Round>,

    /// How many vehicles there are [default: as many as needed]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(limits::VEHICLES)), help_heading = "Fleet")]
    pub vehicles: Option<u32>,
    /// The load that a vehicle carries
    #[arg(long, value_name = "Q", value_parser = positive, help_heading = "Fleet")]
    pub capacity: Option<f64>,
    /// The most stops on a route
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..), help_heading = "Fleet")]
    pub max_stops: Option<u32>,
    /// When vehicles may be out: 13:30-16:00
    #[arg(long, value_name = "FROM-TO", value_parser = shift, help_heading = "Fleet")]
    pub shift: Option<Hours>,
    /// In km/h; on streets, a car's top speed
    #[arg(long, value_name = "KMH", value_parser = positive, help_heading = "Fleet")]
    pub speed: Option<f64>,
    /// Minutes at each client that gives none [default: 3; 0 in benchmark files]
    #[arg(long, value_name = "MIN", value_parser = amount, help_heading = "Fleet")]
    pub stop_time: Option<f64>,
    /// Fewest vehicles first, or lowest cost [default: cost for TSPLIB and VRPLIB, else vehicles]
    #[arg(long, value_parser = one_of([("vehicles", Objective::Vehicles), ("cost", Objective::Cost)]), help_heading = "Fleet")]
    pub objective: Option<Objective>,
    /// The highest chance, in per cent, that a route's uncertain load overflows [default: 5]
    #[arg(long, value_name = "PERCENT", value_parser = positive, help_heading = "Fleet")]
    pub overflow_risk: Option<f64>,
    /// Serve clients within this distance of one another as one stop
    #[arg(long, value_name = "DISTANCE", value_parser = amount, help_heading = "Fleet")]
    pub group_within: Option<f64>,

    #[command(flatten)]
    pub streets: StreetOptions,
    /// What street paths minimise [default: fastest]
    #[arg(long, value_parser = one_of([("fastest", Prefer::Fastest), ("shortest", Prefer::Shortest)]), help_heading = "Travel")]
    pub prefer: Option<Prefer>,
    /// How much longer than a straight line the way is [default: 1.3 for places on Earth, else 1]
    #[arg(long, value_name = "F", value_parser = positive, help_heading = "Travel")]
    pub detour: Option<f64>,
    /// Of each leg; dimacs truncates to 0.1 [default: the format's own rule, else exact]
    #[arg(long, value_parser = one_of([("exact", Rounding::Exact), ("nearest", Rounding::Nearest), ("dimacs", Rounding::Dimacs)]), help_heading = "Travel")]
    pub rounding: Option<Rounding>,
    /// A CSV table of distances, as `malote matrix` writes
    #[arg(long, value_name = "FILE", help_heading = "Travel")]
    pub distances: Option<PathBuf>,
    /// A CSV table of minutes
    #[arg(long, value_name = "FILE", help_heading = "Travel")]
    pub times: Option<PathBuf>,
}

#[derive(Args)]
pub struct StreetOptions {
    /// An OpenStreetMap extract to follow (.osm.pbf, .osm, .osm.gz)
    #[arg(long, value_name = "FILE", help_heading = "Travel")]
    pub streets: Option<PathBuf>,
    /// Which streets may be used [default: car]
    #[arg(long, value_parser = one_of([("car", Profile::Car), ("bike", Profile::Bike), ("foot", Profile::Foot)]), help_heading = "Travel")]
    pub profile: Option<Profile>,
}

#[derive(Args)]
#[command(next_help_heading = "Search")]
pub struct Search {
    /// A method, or a chain such as farthest-insertion+2opt+3opt; see `malote methods` [default: auto]
    #[arg(long, value_name = "NAME")]
    pub method: Option<String>,
    /// A parameter of the method
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_value)]
    pub set: Vec<(String, String)>,
    /// Seconds for the whole process, reading included [default: to suit the size]
    #[arg(long, value_name = "SECONDS", value_parser = amount)]
    pub time: Option<f64>,
    /// Stop after this many iterations; on one thread the same seed then gives the same routes
    #[arg(long, value_name = "N")]
    pub iterations: Option<u64>,
    /// Where the random numbers start
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    /// [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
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
#[command(next_help_heading = "Plan")]
pub struct PlanOptions {
    /// Make districts first, and keep each route inside one
    #[arg(long)]
    pub districts: Option<Districts>,
    /// How many districts [default: as the vehicles' limits or their number require]
    #[arg(long, value_name = "N", requires = "districts", value_parser = clap::value_parser!(u32).range(1..))]
    pub district_count: Option<u32>,
    /// The least and most clients in a genetic district: 40,60
    #[arg(long, value_name = "LEAST,MOST", requires = "districts", value_parser = pair)]
    pub district_size: Option<(f64, f64)>,
    /// Where a sweep starts, in degrees anticlockwise from east
    #[arg(
        long,
        value_name = "DEGREES",
        requires = "districts",
        allow_hyphen_values = true,
        default_value_t = 0
    )]
    pub sweep_from: i16,
    /// Sweep clockwise
    #[arg(long, requires = "districts")]
    pub clockwise: bool,
    /// Let routes cross the project's districts
    #[arg(long, conflicts_with = "districts")]
    pub ignore_districts: bool,
    /// Even out the work; with --vehicles, over all of them
    #[arg(long)]
    pub balance: bool,
    /// Give every vehicle a route
    #[arg(long)]
    pub use_every_vehicle: bool,
    /// Routes to start from; the result is never worse
    #[arg(long, value_name = "PLAN")]
    pub start: Option<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Print the plan as JSON
    #[arg(long)]
    pub json: bool,
    /// Also write a file, its format by its ending: pdf, xlsx, csv, gpx, geojson, png, svg, json, sol, tour, lp, malote
    #[arg(long, short, value_name = "FILE")]
    pub output: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Postman {
    /// A project with streets, an OpenStreetMap extract, or district outlines with --streets
    pub file: PathBuf,
    #[command(flatten)]
    pub streets: StreetOptions,
    /// Only the streets of the district with this name
    #[arg(long, value_name = "NAME")]
    pub district: Option<String>,
    /// Where to start: x,y or lat,lon [default: the depot]
    #[arg(long, value_name = "A,B", allow_hyphen_values = true, value_parser = pair)]
    pub depot: Option<(f64, f64)>,
    /// Print the round as GeoJSON, with its totals
    #[arg(long)]
    pub json: bool,
    /// Write that GeoJSON to a file
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Experiment {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub search: Search,
    /// The parameter and its values: q0=0.5,0.7,0.9. Without it, that study of macs is run. --time is for each trial
    #[arg(long, value_name = "KEY=A,B,C", value_parser = key_value)]
    pub vary: Option<(String, String)>,
    /// Trials of each value
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u64).range(1..))]
    pub seeds: u64,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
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

/// Keeps the parser's traits off the model's types.
fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    choices: [(&'static str, T); N],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.map(|choice| choice.0)).map(move |name| {
        choices
            .iter()
            .find(|choice| choice.0 == name)
            .unwrap_or(&choices[0])
            .1
    })
}

fn amount(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value| (0.0..=limits::MAGNITUDE).contains(value))
        .ok_or("expected a number, zero or more")
}

fn positive(text: &str) -> Result<f64, &'static str> {
    amount(text)
        .ok()
        .filter(|&value| value >= 1e-9)
        .ok_or("expected a number above zero")
}

fn pair(text: &str) -> Result<(f64, f64), &'static str> {
    let number = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|value: &f64| value.is_finite())
    };
    text.split_once(',')
        .and_then(|(a, b)| number(a).zip(number(b)))
        .ok_or("expected two numbers with a comma between")
}

fn key_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(key, value)| (key.trim().into(), value.trim().into()))
        .ok_or("expected KEY=VALUE")
}

fn shift(text: &str) -> Result<Hours, &'static str> {
    parse_hours(text)
        .filter(|hours| hours.start() < hours.end())
        .ok_or("expected a start and a later end, such as 13:30-16:00")
}

fn weekday(text: &str) -> Result<Weekday, &'static str> {
    let days = crate::files::list::parse_days(text).filter(|days| days.0.count_ones() == 1);
    Weekday::ALL
        .into_iter()
        .find(|&day| days.is_some_and(|days| days.contains(day)))
        .ok_or("expected one weekday, such as monday")
}

fn column(text: &str) -> Result<(Field, String), String> {
    let (key, heading) = key_value(text).map_err(|_| "expected FIELD=HEADER")?;
    let field = Field::all()
        .find(|field| field.key() == key)
        .or_else(|| Field::named(&key));
    Ok((
        field.ok_or_else(|| {
            format!(
                "the fields are {}",
                Field::all().map(Field::key).collect::<Vec<_>>().join(", ")
            )
        })?,
        heading,
    ))
}
