//! The distances and times between a problem's places: from tables, on streets, or straight.

use super::BuildError;
use crate::model::{KerbSide, Point, Profile, Project, Table};
use crate::progress::Progress;
use crate::travel::{
    Costs, Distances, Line, Matrix, Mode, Router, RouterCache, Times, UNREACHABLE, Waypoint,
};
use crate::words::List;
use std::collections::HashMap;
use std::sync::Arc;

/// The distinct ways in which the fleet gets about.
pub struct Ways {
    pub costs: Vec<Costs>,
    /// For each type of the project's fleet, an index into the costs.
    pub of_type: Vec<usize>,
    /// One for each of the costs; none unless streets are followed.
    pub routers: Vec<Arc<Router>>,
    /// For each place, how far it is from its street, for the vehicle that stops furthest away.
    pub gaps: Vec<f64>,
}

/// The places are the project's depots, and then the clients that are being planned.
pub fn ways(
    project: &Project,
    places: &[Point],
    labels: &[&str],
    cache: &mut RouterCache,
    progress: &Progress,
) -> Result<Ways, BuildError> {
    let frame = project.frame;
    let settings = &project.travel;
    let mut modes = Vec::new();
    let mut paces = Vec::new();
    let mut of_type = Vec::new();
    for vehicles in &project.fleet {
        let mode = Mode {
            profile: vehicles.profile,
            prefer: settings.prefer,
            speed: vehicles.speed,
            size: vehicles.size,
            // Anything smaller than a van turns round where it stands.
            kerb_side: match vehicles.profile {
                Profile::Car => settings.kerb_side,
                _ => KerbSide::Nowhere,
            },
        };
        let known = modes.iter().position(|&known| known == mode);
        of_type.push(known.unwrap_or(modes.len()));
        if known.is_none() {
            modes.push(mode);
            paces.push(60.0 / (vehicles.straight_speed(frame) * frame.kilometre()));
        }
    }
    let has_tables = settings.distances.is_some() || settings.times.is_some();
    if let Some(network) = &project.streets
        && settings.follow_streets
        && !network.streets.is_empty()
        && !has_tables
    {
        let routers = cache.routers(network, frame, &modes);
        let waypoints: Vec<_> = places
            .iter()
            .enumerate()
            .map(|(place, &position)| Waypoint {
                position,
                is_client: place >= project.depots.len(),
            })
            .collect();
        let mut costs = Vec::new();
        let mut gaps = vec![0.0; places.len()];
        for router in &routers {
            let traffic = traffic(project, &router.mode);
            let (its_costs, its_gaps) = router
                .costs(&waypoints, traffic, settings.rounding, progress)
                .ok_or(BuildError::Cancelled)?;
            costs.push(its_costs);
            for (widest, gap) in gaps.iter_mut().zip(its_gaps) {
                *widest = gap.max(*widest);
            }
        }
        return Ok(Ways {
            costs,
            of_type,
            routers,
            gaps,
        });
    }
    let mut costs = off_streets(project, places, labels, &paces)?;
    for (costs, mode) in costs.iter_mut().zip(&modes) {
        costs.times.scale(traffic(project, mode));
    }
    Ok(Ways {
        costs,
        of_type,
        routers: Vec::new(),
        gaps: vec![0.0; places.len()],
    })
}

/// Traffic does not hold up bicycles and walkers.
fn traffic(project: &Project, mode: &Mode) -> f64 {
    if mode.profile.has_motor() {
        project.travel.traffic.factor(project.rules.occasion.round)
    } else {
        1.0
    }
}

/// The costs for each pace, in minutes for a unit of distance.
fn off_streets(
    project: &Project,
    places: &[Point],
    labels: &[&str],
    paces: &[f64],
) -> Result<Vec<Costs>, BuildError> {
    let settings = &project.travel;
    let given = |table: &Option<Arc<Table>>| {
        table
            .as_deref()
            .map(|table| look_up(table, labels))
            .transpose()
    };
    let distances = given(&settings.distances)?;
    let times = given(&settings.times)?;
    let distances = match (distances, &times) {
        (Some(distances), _) => Distances::Matrix(distances.rounded(settings.rounding)),
        // Estimated from the first vehicle's speed, so that the quickest plan is also the cheapest.
        (None, Some(times)) => {
            let estimate = |from, to| match times.get(from, to) {
                never @ UNREACHABLE.. => never,
                minutes => minutes / paces[0],
            };
            Distances::Matrix(Arc::new(Matrix::from_fn(places.len(), estimate)))
        }
        (None, None) => Line::distances(places.to_vec(), project.frame, settings),
    };
    let costs = |&pace: &f64| Costs {
        distances: distances.clone(),
        times: times
            .clone()
            .map_or(Times::MinutesPerUnit(pace), Times::Matrix),
        on_streets: false,
    };
    Ok(paces.iter().map(costs).collect())
}

fn look_up(table: &Table, labels: &[&str]) -> Result<Arc<Matrix>, BuildError> {
    let index: HashMap<&str, usize> = table.labels.iter().map(String::as_str).zip(0..).collect();
    let missing = List::of(
        labels
            .iter()
            .copied()
            .filter(|label| !index.contains_key(label)),
    );
    if !missing.is_empty() {
        return Err(BuildError::NotInTable(missing));
    }
    let rows: Vec<usize> = labels.iter().map(|label| index[label]).collect();
    let cell = |from: usize, to: usize| table.cells[rows[from] * table.labels.len() + rows[to]];
    Ok(Arc::new(Matrix::from_fn(rows.len(), cell)))
}
