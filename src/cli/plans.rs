//! The commands that print a plan: `solve` and `check`.

use super::{
    arguments::{Input, Keep, Output, PlanOptions, Search},
    console::{Failure, tell},
    input::Loaded,
    morning::Earlier,
    output::Verdict,
    report::Found,
    spinner::Spinner,
};
use crate::files::{
    self, Content, Fault, FileError, Source,
    list::{ClientList, Layout},
    routes::RouteList,
};
use crate::model::{PlannedRoute, units};
use crate::planning::{
    districts, revising,
    traffic::{self, Timed},
};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::solve::{self, Outcome, Unwatched};
use crate::words::{Message, msg, tr};
use std::{path::Path, time::Instant};

const MOST_SECONDS_FOR_DISTRICTS: f64 = 20.0;
/// For evaluating and printing a plan, which `--time` includes.
const SECONDS_PER_PLACE: f64 = 4e-6;
/// Files state their costs to one decimal at the least.
const COST_TOLERANCE: f64 = 0.051;
/// Solvers that work in whole numbers state their costs in tenths or thousandths.
const COST_SCALES: [f64; 4] = [1.0, 10.0, 100.0, 1000.0];

pub fn solve(
    input: &Input,
    search: &Search,
    options: &PlanOptions,
    output: &Output,
    began: Instant,
) -> Result<Verdict, Failure> {
    let mut settings = search.settings(began);
    // Reading streets and making tables keep to `--threads` too. It can only be set once.
    _ = rayon::ThreadPoolBuilder::new()
        .num_threads(settings.threads)
        .build_global();
    let first = settings.chain()?[0];
    if options.start.is_some() && !first.improves() {
        return Err(Failure::Usage(msg!(
            "cli-cannot-start",
            method = first.name
        )));
    }
    output.check_paths(&input.file)?;
    let Loaded {
        mut project,
        list,
        earlier,
        mut warnings,
    } = input.load()?;
    options.apply(&mut project, input);
    output.apply(&mut project)?;
    let mut scenario = input.freeze(project)?;
    if let Some(scheme) = options.scheme() {
        let count = options.district_count(scheme, &scenario);
        let seconds = settings.seconds.unwrap_or(f64::INFINITY) / 3.0;
        let effort = (seconds.min(MOST_SECONDS_FOR_DISTRICTS), settings.seed);
        let drafts = districts::draft(&scenario, scheme, count, effort, &Unwatched);
        let mut project = (*scenario.project).clone();
        districts::adopt(&mut project, &drafts);
        scenario = input.freeze(project)?;
    }

    let locked = scenario.project.locked_routes();
    settings.locked = scenario.score(&locked).plan.routes;
    let earlier = match options.keep {
        Some(_) => Some(plan_to_keep(options, earlier, &scenario)?),
        None => None,
    };
    if let Some(earlier) = &earlier {
        let routes = revising::driven(&scenario, &earlier.routes);
        scenario = scenario.bound_to(&routes);
        settings.locked = scenario.score(&locked).plan.routes;
        settings.start = Some(scenario.score(&routes).plan);
    } else if let Some(path) = &options.start {
        let given = read_routes(path, &scenario)?;
        settings.start = Some(scenario.score(&given.routes).plan);
    }
    if let Some(seconds) = &mut settings.seconds {
        let for_printing = SECONDS_PER_PLACE * scenario.places.len() as f64;
        *seconds -= for_printing.min(*seconds / 4.0);
    }
    let outcome = match &earlier {
        Some(earlier) if options.keep == Some(Keep::Order) => {
            let routes = revising::fit_in(&scenario, &earlier.routes, || true);
            scenario.score(&routes).plan.into()
        }
        _ => solve::solve(&scenario.problem, &settings, &Spinner::new(&scenario))?,
    };
    let routes = scenario.name_routes(&outcome.plan, &locked);

    warnings.extend(scenario.warnings().iter().map(ToString::to_string));
    warnings.extend(outcome.overtime_remark().map(|remark| remark.to_string()));
    if let Some(why) = scenario.explain_idle(&outcome.plan) {
        warnings.push(why.to_string());
    }
    let found = Found {
        revision: earlier.map(|earlier| earlier.revised_to(&scenario.project, &routes)),
        routes,
        outcome,
        list,
        warnings,
    };
    output.deliver(&scenario, &found, input)
}

/// The routes of `--start`, which may name cancelled orders, or else the project's.
fn plan_to_keep(
    options: &PlanOptions,
    of_the_set_up: Option<Earlier>,
    scenario: &Scenario,
) -> Result<Earlier, Failure> {
    let project = &*scenario.project;
    if let Some(path) = &options.start {
        let in_file = |fault: Fault| fault.in_file(path);
        let list =
            routes_in(files::read(&Source::new(path, &Progress::default()))?).map_err(in_file)?;
        let stops = list.routes.iter().flat_map(|route| &route.stops);
        let project = Earlier::with_cancelled(project, stops.map(|(label, _)| label.as_str()));
        let routes = list.resolve(&project).map_err(in_file)?;
        return Ok(Earlier { project, routes });
    }
    let own = project.plan().map(|plan| Earlier {
        project: project.clone(),
        routes: plan.routes.clone(),
    });
    of_the_set_up
        .or(own)
        .ok_or_else(|| Failure::Usage(msg!("cli-nothing-to-keep")))
}

pub fn check(
    input: &Input,
    plan: &Path,
    took: &[f64],
    output: &Output,
) -> Result<Verdict, Failure> {
    output.check_paths(&input.file)?;
    let Loaded {
        mut project,
        list,
        mut warnings,
        ..
    } = input.load()?;
    output.apply(&mut project)?;
    let scenario = input.freeze(project)?;
    let given = read_routes(plan, &scenario)?;
    warnings.extend(scenario.warnings().iter().map(ToString::to_string));

    if !took.is_empty() {
        tell(traffic_factor(&scenario, &given.routes, took)?);
    }
    let stops = given.routes.iter().flat_map(|route| &route.stops);
    let idle = stops.filter(|&&stop| scenario.node(stop).is_none()).count();
    if idle > 0 {
        warnings.push(tr!("cli-idle-stops", count = idle));
    }
    let report = scenario.score(&given.routes).report;
    let cost = report.cost + report.prizes_missed;
    if let Some(stated) = given.stated_cost
        && !COST_SCALES
            .iter()
            .any(|scale| (stated / scale - cost).abs() <= COST_TOLERANCE)
    {
        warnings.push(tr!(
            "cli-other-cost",
            path = plan,
            stated = units::number(stated, 6),
            cost = units::fixed(cost, 2)
        ));
    }
    let found = Found {
        routes: given.routes,
        outcome: Outcome::default(),
        revision: None,
        list,
        warnings,
    };
    output.deliver(&scenario, &found, input)
}

/// Says which factor explains the minutes that the routes really took.
fn traffic_factor(
    scenario: &Scenario,
    routes: &[PlannedRoute],
    took: &[f64],
) -> Result<Message, Failure> {
    if took.len() != routes.len() {
        return Err(Failure::Usage(msg!(
            "cli-took-count",
            routes = routes.len(),
            given = took.len()
        )));
    }
    let timed: Vec<_> = routes
        .iter()
        .zip(took)
        .map(|(route, &minutes)| Timed {
            route: route.clone(),
            minutes,
        })
        .collect();
    let factor =
        traffic::fit(&scenario.project, &timed, &Progress::default()).map_err(Failure::Usage)?;
    Ok(msg!("cli-took-factor", factor = units::portable(factor, 2)))
}

struct GivenPlan {
    routes: Vec<PlannedRoute>,
    stated_cost: Option<f64>,
}

fn read_routes(path: &Path, scenario: &Scenario) -> Result<GivenPlan, FileError> {
    let in_file = |fault: Fault| fault.in_file(path);
    let content = files::read(&Source::new(path, &Progress::default()))?;
    let list = routes_in(content).map_err(in_file)?;
    Ok(GivenPlan {
        routes: list.resolve(&scenario.project).map_err(in_file)?,
        stated_cost: list.stated_cost,
    })
}

fn routes_in(content: Content) -> Result<RouteList, Fault> {
    match content {
        Content::Routes(list) => Ok(list),
        Content::Sheet(sheet) => ClientList::read_routes(&sheet, &Layout::guess(&sheet)),
        _ => Err(Fault::new(msg!("cli-not-routes"))),
    }
}
