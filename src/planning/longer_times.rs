//! Tells of plans that were made when street times were too short.

use crate::model::{NamedPlan, Project};
use crate::problem::{Broken, Scenario};
use crate::progress::Progress;
use crate::travel::RouterCache;
use crate::words::{List, Message, msg};
use std::{collections::BTreeSet, path::Path, sync::Arc};

/// A warning, if `project` was read from a file of format 1 and a plan of it now runs late. Saving
/// raises the format, so it is not given again.
pub fn longer_times_warning(
    project: &Project,
    path: &Path,
    progress: &Progress,
) -> Option<Message> {
    let travel = &project.travel;
    let has_tables = travel.distances.is_some() || travel.times.is_some();
    let uses_streets = project.streets.is_some() && travel.follow_streets && !has_tables;
    if !uses_streets || crate::files::project::format_of(path) != Some(1) {
        return None;
    }
    let mut cache = RouterCache::default();
    let late = project
        .plans
        .iter()
        .filter(|plan| runs_late(project, plan, &mut cache, progress));
    // Each day and round may have a plan of the same name.
    let names: BTreeSet<_> = late.map(|plan| &plan.name).collect();
    let plans = List::of(names);
    (!plans.is_empty()).then(|| msg!("streets-longer-times", count = plans.len(), plans = plans))
}

fn runs_late(
    project: &Project,
    plan: &NamedPlan,
    cache: &mut RouterCache,
    progress: &Progress,
) -> bool {
    let mut project = project.clone();
    project.rules.occasion = plan.occasion;
    let Ok(scenario) = Scenario::with_cache(Arc::new(project), cache, progress) else {
        return false;
    };
    let report = scenario.score(&plan.routes).report;
    let mut broken = report.routes.iter().flat_map(|route| &route.broken);
    broken.any(|rule| {
        matches!(
            rule,
            Broken::Late { .. } | Broken::Shift(_) | Broken::Duration(_)
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::streets::{Street, Streets};
    use crate::model::{Client, Frame, PlannedRoute, Point};

    #[test]
    fn an_old_plan_that_now_runs_late_is_named_until_the_project_is_saved() {
        let mut project = Project::in_frame(Frame::Plane {
            metres_per_unit: Some(1000.0),
        });
        let ends = [Point::default(), Point::new(15.0, 0.0)];
        project.streets = Some(Arc::new(Streets {
            junctions: ends.into(),
            streets: vec![Street {
                to: 1,
                speed_limit: Some(30.0),
                ..Street::default()
            }],
            ..Streets::default()
        }));
        project.add_depot_at(ends[0]);
        let client = project.add_client(Client {
            position: Some(ends[1]),
            ..Client::default()
        });
        let route = PlannedRoute::of_trips(project.fleet[0].vehicle(1), [vec![client]]);
        project.add_plan("Monday", vec![route], true);

        let file = tempfile::NamedTempFile::new().unwrap();
        let mut warning = |format: u32, max_duration: f64| {
            std::fs::write(file.path(), format!("(version: {format}")).unwrap();
            project.fleet[0].max_duration = Some(max_duration);
            longer_times_warning(&project, file.path(), &Progress::default())
        };
        // At the limit itself, the route took 63 minutes.
        assert!(warning(1, 65.0).unwrap().to_string().contains("Monday"));
        assert_eq!(warning(1, 90.0), None);
        assert_eq!(warning(2, 65.0), None);
    }
}
