//! Sets the traffic factor by how long real routes took.

use crate::model::{PlannedRoute, Project, Traffic};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::travel::RouterCache;
use crate::words::{Message, msg};
use std::{collections::BTreeSet, sync::Arc};

/// Enough to find the factor to a thousandth.
const HALVINGS: u32 = 14;

/// A route that was really driven.
#[derive(Clone, Debug)]
pub struct Timed {
    pub route: PlannedRoute,
    /// From leaving to coming back.
    pub minutes: f64,
}

pub fn feels_traffic(project: &Project, route: &PlannedRoute) -> bool {
    let vehicles = project.vehicle_type(route.vehicle.of);
    vehicles.is_some_and(|vehicles| vehicles.profile.has_motor())
}

/// The factor, to a hundredth, at which the routes together take as long as they really did. Waits
/// shrink as driving grows, so it is searched for with the evaluator.
pub fn fit(project: &Project, timed: &[Timed], progress: &Progress) -> Result<f64, Message> {
    let mut routes = Vec::new();
    let mut real = 0.0;
    for timed in timed
        .iter()
        .filter(|timed| feels_traffic(project, &timed.route))
    {
        routes.push(timed.route.clone());
        real += timed.minutes;
    }
    if routes.is_empty() {
        return Err(msg!("traffic-no-motor-routes"));
    }
    let mut project = project.clone();
    let visited: BTreeSet<_> = routes.iter().flat_map(|route| &route.stops).collect();
    let others = project
        .clients
        .iter()
        .map(|client| client.id)
        .filter(|id| !visited.contains(id));
    project.remove_clients(&others.collect());

    let mut cache = RouterCache::default();
    let mut minutes_at = |factor: f64| -> Result<f64, Message> {
        project.travel.traffic = Traffic::always(factor);
        let scenario = Scenario::with_cache(Arc::new(project.clone()), &mut cache, progress)
            .map_err(Message::verbatim)?;
        Ok(scenario.score(&routes).report.duration)
    };
    let mut low = *Traffic::FACTORS.start();
    let mut high = *Traffic::FACTORS.end();
    if minutes_at(low)? > real {
        return Err(msg!("traffic-too-quick"));
    }
    if minutes_at(high)? < real {
        return Err(msg!("traffic-too-slow"));
    }
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if minutes_at(middle)? < real {
            low = middle;
        } else {
            high = middle;
        }
    }
    Ok((100.0 * high).round() / 100.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Client, Frame, Hours, Point, Profile, Round};

    /// One client at 15 km, which is half an hour each way, with a stop of 10 minutes.
    fn out_and_back() -> (Project, PlannedRoute) {
        let mut project = Project {
            frame: Frame::Plane {
                metres_per_unit: Some(1000.0),
            },
            ..Project::default()
        };
        project.rules.stop_time = 10.0;
        project.add_depot_at(Point::default());
        let client = project.add_client(Client {
            position: Some(Point::new(15.0, 0.0)),
            ..Client::default()
        });
        let route = PlannedRoute::of_trips(project.fleet[0].vehicle(1), [vec![client]]);
        (project, route)
    }

    fn minutes(project: &Project, route: &PlannedRoute) -> f64 {
        let scenario = Scenario::new(Arc::new(project.clone())).unwrap();
        scenario
            .score(std::slice::from_ref(route))
            .report
            .duration
            .round()
    }

    #[test]
    fn each_round_has_its_factor_which_slows_only_the_driving_of_motor_vehicles() {
        let (mut project, route) = out_and_back();
        project.rules.rounds = [Hours::default(); 2];
        project.travel.traffic.set(None, 1.5);
        project.travel.traffic.set(Some(Round::Collection), 2.0);
        assert_eq!(minutes(&project, &route), 100.0);
        project.rules.occasion.round = Some(Round::Delivery);
        assert_eq!(minutes(&project, &route), 100.0);
        assert_eq!(project.travel.traffic.factor(Some(Round::Collection)), 2.0);
        project.rules.occasion.round = None;
        project.fleet[0].profile = Profile::Bike;
        assert_eq!(minutes(&project, &route), 130.0);
    }

    #[test]
    fn the_factor_explains_the_time_that_routes_took() {
        let (mut project, route) = out_and_back();
        project.travel.traffic = Traffic::always(3.0);
        let fit_to = |project: &Project, minutes| {
            let timed = Timed {
                route: route.clone(),
                minutes,
            };
            fit(project, &[timed], &Progress::default()).map_err(|error| error.id())
        };
        assert_eq!(fit_to(&project, 91.0), Ok(1.35));
        assert_eq!(fit_to(&project, 9.0), Err("traffic-too-quick"));
        assert_eq!(fit_to(&project, 900.0), Err("traffic-too-slow"));
        project.fleet[0].profile = Profile::Foot;
        assert_eq!(fit_to(&project, 91.0), Err("traffic-no-motor-routes"));
    }
}
