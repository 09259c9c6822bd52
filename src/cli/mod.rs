//! The command line: arguments in, text or JSON out.

mod arguments;
mod input;
mod output;
mod studies;

use crate::files::{self, FileError, Source, export};
use crate::model::{PlannedRoute, text::counted};
use crate::problem::{BuildError, Scenario};
use crate::progress::Progress;
use crate::solve::{self, Outcome, SolveError};
use arguments::{Arguments, Command, Input, Output, Search};
use clap::{CommandFactory, Parser};
use std::{
    io::Write,
    path::{Path, PathBuf},
    process::ExitCode,
    sync::Arc,
    time::Instant,
};

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Input(String),
    #[error("{0}")]
    Usage(String),
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<SolveError> for Failure {
    fn from(error: SolveError) -> Self {
        if matches!(error, SolveError::Usage(_)) {
            Self::Usage(error.to_string())
        } else {
            Self::Input(error.to_string())
        }
    }
}

/// Whether everyone is served within the rules.
type Verdict = Result<bool, Failure>;

/// Runs the command that the process was given. With none, `window` gets the files named.
pub fn run(window: fn(Vec<PathBuf>) -> Result<(), String>) -> ExitCode {
    let began = Instant::now();
    let Arguments { files, command } = Arguments::parse();
    let verdict = match command {
        None => window(files).map(|()| true).map_err(Failure::Input),
        Some(Command::Solve {
            input,
            search,
            plan,
            output,
        }) => solve(&input, &search, &plan, &output, began),
        Some(Command::Check {
            input,
            plan,
            output,
        }) => check(&input, &plan, &output),
        Some(Command::Matrix {
            input,
            minutes,
            output,
        }) => studies::matrix(&input, minutes, output.as_deref()),
        Some(Command::Postman(postman)) => studies::postman(&postman),
        Some(Command::Experiment(experiment)) => studies::experiment(&experiment),
        Some(Command::Methods { json }) => print(output::methods(json).as_bytes()),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "malote", &mut script);
            print(&script)
        }
    };
    ExitCode::from(match verdict {
        Ok(true) => 0,
        Ok(false) => 3,
        Err(failure) => {
            tell(&format!("error: {failure}"));
            if matches!(failure, Failure::Usage(_)) {
                2
            } else {
                1
            }
        }
    })
}

/// A reader that has had enough, such as `head`, is no failure.
fn print(bytes: &[u8]) -> Verdict {
    match std::io::stdout().write_all(bytes) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Failure::Input(format!("standard output: {error}")))
        }
        _ => Ok(true),
    }
}

/// Writes to standard error. If that fails there is nobody left to tell.
fn tell(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

fn freeze(project: crate::model::Project, path: &Path) -> Result<Scenario, Failure> {
    Scenario::new(Arc::new(project))
        .map_err(|error: BuildError| Failure::Input(format!("{}: {error}", path.display())))
}

fn solve(
    input: &Input,
    search: &Search,
    options: &arguments::PlanOptions,
    output: &Output,
    began: Instant,
) -> Verdict {
    let mut settings = search.settings(began);
    let chain = settings.chain()?;
    if options.start.is_some() && !chain[0].improves() {
        return Err(Failure::Usage(format!(
            "{} builds its own plan, so it cannot take --start",
            chain[0].name
        )));
    }
    output.check_paths(&input.file)?;
    let (mut project, mut warnings) = input.load()?;
    options.apply(&mut project, input);
    let mut scenario = freeze(project, &input.file)?;
    if let Some((scheme, count)) = options.scheme(&scenario) {
        let effort = (
            settings
                .seconds
                .map_or(f64::INFINITY, |seconds| seconds / 3.0)
                .min(20.0),
            settings.seed,
        );
        let mut project = (*scenario.project).clone();
        crate::planning::districts::adopt(
            &mut project,
            &crate::planning::districts::draft(&scenario, scheme, count, effort, &solve::Unwatched),
        );
        scenario = freeze(project, &input.file)?;
    }
    let locked = scenario.project.locked_routes();
    settings.locked = scenario.score(&locked).plan.routes;
    if let Some(path) = &options.start {
        settings.start = Some(scenario.score(&read_routes(path, &scenario)?.0).plan);
    }
    // Leave time to evaluate and print a large plan.
    settings.seconds = settings
        .seconds
        .map(|seconds| seconds - (4e-6 * scenario.places.len() as f64).min(seconds / 4.0));
    let spinner = output::Spinner::new(&scenario);
    let outcome = solve::solve(&scenario.problem, &settings, &spinner)?;
    drop(spinner);
    warnings.extend(scenario.warnings());
    output.deliver(
        &scenario,
        &scenario.name_routes(&outcome.plan, &locked),
        &outcome,
        &warnings,
    )
}

fn check(input: &Input, plan: &Path, output: &Output) -> Verdict {
    output.check_paths(&input.file)?;
    let (project, mut warnings) = input.load()?;
    let scenario = freeze(project, &input.file)?;
    let (routes, stated_cost) = read_routes(plan, &scenario)?;
    warnings.extend(scenario.warnings());
    let idle_stops = routes
        .iter()
        .flat_map(|route| &route.stops)
        .filter(|&&client| scenario.node(client).is_none())
        .count();
    if idle_stops > 0 {
        warnings.push(format!(
            "{} left out, being not due or without a position",
            counted(idle_stops, "stop")
        ));
    }
    let cost = scenario.score(&routes).report.cost;
    if let Some(stated) = stated_cost.filter(|stated| (stated - cost).abs() > 0.051) {
        warnings.push(format!(
            "{} states a cost of {stated}, and here it is {cost:.2}; it may assume another --rounding or scale",
            plan.display()
        ));
    }
    output.deliver(&scenario, &routes, &Outcome::default(), &warnings)
}

/// The routes in a file, and the cost that it claims for them.
fn read_routes(
    path: &Path,
    scenario: &Scenario,
) -> Result<(Vec<PlannedRoute>, Option<f64>), FileError> {
    let list = match files::read(&Source::new(path, &Progress::default()))? {
        files::Content::Routes(list) => Ok(list),
        files::Content::Sheet(sheet) => {
            files::list::ClientList::read_routes(&sheet, &files::list::Layout::guess(&sheet))
        }
        _ => Err(files::Fault::new(
            "it holds no routes; give a .sol, a .tour, or Malote's JSON or CSV",
        )),
    };
    list.and_then(|list| Ok((list.resolve(&scenario.project)?, list.stated_cost)))
        .map_err(|fault| fault.in_file(path))
}

impl Output {
    /// Before the work, not after it.
    fn check_paths(&self, input: &Path) -> Result<(), Failure> {
        for path in self
            .output
            .iter()
            .filter(|path| files::ending(path) != "malote")
        {
            export::writer(path).map_err(|error| Failure::Usage(error.to_string()))?;
            if path
                .canonicalize()
                .is_ok_and(|path| input.canonicalize().is_ok_and(|input| input == path))
            {
                return Err(Failure::Usage(format!(
                    "{} is the input, and is not overwritten",
                    path.display()
                )));
            }
        }
        Ok(())
    }
}
