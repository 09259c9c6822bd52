//! The commands that write a table: `matrix` and `experiment`.

use super::{
    arguments::{self, Input},
    console::{Failure, emit, tell, warn},
    input::Loaded,
};
use crate::files::{export::csv_bytes, limits, table};
use crate::model::units::number;
use crate::progress::Progress;
use crate::solve::experiment::{Experiment, as_rows, summarise};
use crate::words::{Message, label, msg};
use std::{path::Path, time::Instant};

pub fn matrix(input: &Input, minutes: bool, output: Option<&Path>) -> Result<(), Failure> {
    let Loaded {
        project, warnings, ..
    } = input.load()?;
    let scenario = input.freeze(project)?;
    warn(warnings);
    warn(scenario.warnings());
    let places = scenario.places.len();
    let table = limits::check(places, limits::TABLE_PLACES, label!("cli-table-places"))
        .and_then(|()| table::write(&scenario, minutes))
        .map_err(|fault| fault.in_file(&input.file))?;
    emit(&table, output)
}

pub fn experiment(options: &arguments::Experiment) -> Result<(), Failure> {
    let mut experiment = Experiment::q0_study();
    let mut settings = options.search.settings(Instant::now());
    if options.search.method.is_none() {
        settings.method = experiment.settings.method;
    }
    experiment.settings = settings;
    experiment.seeds = options.seeds;
    if let Some((key, values)) = &options.vary {
        experiment.key.clone_from(key);
        experiment.values = values.split(',').map(|value| value.trim().into()).collect();
    }

    let Loaded {
        project, warnings, ..
    } = options.input.load()?;
    warn(warnings);
    let scenario = options.input.freeze(project)?;
    let trials = experiment.run(&scenario.problem, &Progress::default())?;
    for (value, [least, _, median, _, greatest]) in summarise(&trials) {
        tell(msg!(
            "cli-trials",
            setting = format!("{}={value}", experiment.key),
            median = number(median, 2),
            least = number(least, 2),
            greatest = number(greatest, 2)
        ));
    }
    let table = csv_bytes(as_rows(&experiment.key, &trials))
        .map_err(|fault| Failure::Input(Message::verbatim(fault)))?;
    emit(&table, options.output.as_deref())
}
