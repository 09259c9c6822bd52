//! The command line: arguments in, text or JSON out.

mod addresses;
mod arguments;
mod console;
mod days;
mod input;
mod language;
mod list;
mod methods;
mod morning;
mod online;
mod options;
mod output;
mod plans;
mod postman;
mod report;
mod spinner;
mod streets;
mod studies;
#[cfg(test)]
mod tests;

use crate::words::{Message, Preferences, msg};
use arguments::{Arguments, Command};
use clap::CommandFactory;
use console::{Failure, print};
use output::Verdict;
use std::{path::PathBuf, process::ExitCode, time::Instant};

/// Runs the command that the process was given. With none, `window` gets the files named.
pub fn run<E: ToString>(window: fn(Vec<PathBuf>, Preferences) -> Result<(), E>) -> ExitCode {
    let began = Instant::now();
    let (Arguments { files, command, .. }, asked) = language::parse();
    let result = match command {
        Some(command) => execute(command, began),
        None => window(files, asked)
            .map(|()| Verdict::Sound)
            .map_err(|error| Failure::Input(Message::verbatim(error))),
    };
    if let Err(failure) = &result {
        console::tell(msg!("cli-error", message = failure.to_string()));
    }
    ExitCode::from(match result {
        Ok(Verdict::Sound) => 0,
        Err(Failure::Input(_)) => 1,
        Err(Failure::Usage(_)) => 2,
        Ok(Verdict::Flawed) => 3,
    })
}

/// For [`run`] in a build without the window.
#[cfg(not(feature = "gui"))]
pub fn no_window(_: Vec<PathBuf>, _: Preferences) -> Result<(), Message> {
    Err(msg!("cli-no-window"))
}

fn execute(command: Command, began: Instant) -> Result<Verdict, Failure> {
    match command {
        Command::Solve {
            input,
            search,
            plan,
            output,
        } => return plans::solve(&input, &search, &plan, &output, began),
        Command::Check {
            input,
            plan,
            took,
            output,
        } => return plans::check(&input, &plan, &took, &output),
        Command::Matrix {
            input,
            minutes,
            output,
        } => studies::matrix(&input, minutes, output.as_deref())?,
        Command::Days(options) => days::run(&options)?,
        Command::Postman(options) => postman::run(&options)?,
        Command::Experiment(options) => studies::experiment(&options)?,
        Command::Extracts(command) => command.run()?,
        Command::Methods { json: true } => print(format!("{:#}\n", methods::as_json()))?,
        Command::Methods { json: false } => print(methods::as_text())?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "malote", &mut script);
            print(script)?;
        }
    }
    Ok(Verdict::Sound)
}
