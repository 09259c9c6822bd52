//! Commands that take a while to work something out about the project.

use super::{
    App,
    analysis::{LIKE_FOR_LIKE, Shown},
    optimiser::replace_result,
    tool::Tool,
    view::{DistrictPrice, Tab},
};
use crate::model::{
    DistrictId, PlannedRoute, Profile, Project,
    units::{Units, percent, signed},
};
use crate::problem::{Report, Scenario, compare::Comparison};
use crate::progress::Progress;
use crate::solve::{self, Settings};
use crate::travel::{Mode, Router, RouterCache, postman};
use crate::words::{List, Message, label, msg, tr};
use std::sync::Arc;

impl App {
    pub(super) fn price_districts(&mut self) {
        let project = self.project();
        let title = label!("job-price-districts");
        self.start_job(title, move |progress| {
            let verdict = price_of_districts(&project, progress);
            move |app: &mut Self| match verdict {
                Ok(verdict) => {
                    app.desk.view.districts.price = Some(DistrictPrice { project, verdict })
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    pub(super) fn compare_fairly(&mut self) {
        let Some(baseline) = self.desk.baseline() else {
            return;
        };
        let seconds = self.desk.optimiser.seconds;
        let title = msg!("job-fair", plan = &baseline.name);
        self.start_job(title, move |progress| {
            let routes = optimise_like(&baseline, seconds, progress);
            move |app: &mut Self| {
                let desk = &mut app.desk;
                let routes = match routes {
                    Ok(routes) => routes,
                    Err(error) => return desk.notices.error(error),
                };
                let name = tr!("fair-plan-name");
                desk.edit(|project| replace_result(project, LIKE_FOR_LIKE, &name, routes));
                desk.view.compare_with = Some(baseline.id);
                desk.view.open_tab(Some(Tab::Compare));
            }
        });
    }

    pub(super) fn find_round(&mut self, district: Option<DistrictId>) {
        let project = self.project();
        let revision = self.desk.revision();
        self.start_job(label!("job-round"), move |progress| {
            let round = round(&project, district, progress);
            move |app: &mut Self| match round {
                Some(round) => {
                    app.desk.view.round = Some((revision, round));
                    app.desk.tools.pick(Tool::Select);
                }
                None => app.desk.notices.warn(label!("job-round-impossible")),
            }
        });
    }
}

/// Routes for the clients of `baseline`, free of whatever rules that breaks.
fn optimise_like(
    baseline: &Shown,
    seconds: Option<f64>,
    progress: &Progress,
) -> Result<Vec<PlannedRoute>, String> {
    let project = Arc::new(baseline.scenario.on_terms_of(&baseline.scored));
    let scenario = Scenario::with_cache(project, &mut RouterCache::default(), progress)
        .map_err(|error| error.to_string())?;
    progress.set(0.0);
    let settings = Settings {
        seconds,
        start: Some(scenario.score(&baseline.scored.routes).plan),
        ..Settings::default()
    };
    let outcome =
        solve::solve(&scenario.problem, &settings, progress).map_err(|error| error.to_string())?;
    Ok(scenario.name_routes(&outcome.plan, &[]))
}

/// Optimises twice, with the districts and without, for the same time each.
fn price_of_districts(project: &Project, progress: &Progress) -> Result<Message, String> {
    let optimise = |keep_districts: bool| -> Result<Report, String> {
        let mut project = project.clone();
        project.rules.keep_districts = keep_districts;
        let scenario = Scenario::new(Arc::new(project)).map_err(|error| error.to_string())?;
        let problem = &scenario.problem;
        let mut settings = Settings::default();
        settings.seconds = Some(settings.seconds_for(problem.stops().len()) / 2.0);
        let outcome =
            solve::solve(problem, &settings, progress).map_err(|error| error.to_string())?;
        Ok(problem.evaluate(&outcome.plan))
    };
    let free = optimise(false)?;
    progress.set(0.5);
    let kept = optimise(true)?;

    let units = Units::of(project);
    let distance = signed(kept.distance - free.distance, |size| units.distance(size));
    let share = signed(-Comparison::total(&free, &kept).saving(), percent);
    let mut prices = vec![msg!(
        "district-price-distance",
        distance = distance,
        share = share
    )];
    if kept.vehicles != free.vehicles {
        prices.push(msg!(
            "district-price-vehicles",
            count = kept.vehicles,
            free = free.vehicles
        ));
    }
    if kept.unserved.len() != free.unserved.len() {
        prices.push(msg!(
            "district-price-unserved",
            count = kept.unserved.len(),
            free = free.unserved.len()
        ));
    }
    Ok(msg!("district-price", prices = List::of(prices)))
}

/// Over every street of a district, or else of the project.
fn round(
    project: &Project,
    district: Option<DistrictId>,
    progress: &Progress,
) -> Option<postman::Round> {
    let district = project
        .districts
        .iter()
        .find(|other| Some(other.id) == district);
    let own_vehicle = district.and_then(|district| project.vehicle_type(district.vehicle?.of));
    let vehicle = own_vehicle.or(project.fleet.first());
    let mode = vehicle.map_or_else(|| Mode::shortest(Profile::Car), Mode::shortest_for);
    let router = Router::new(project.streets.clone()?, project.frame, mode);
    let is_wanted = |point| district.is_none_or(|district| district.contains(point));
    let start = project.depots.first().map(|depot| depot.position);
    postman::round(&router, is_wanted, start, progress)
}
