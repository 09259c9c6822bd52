//! Settles the order of stops that a route passes more than once.

use crate::problem::{Problem, Route};

/// Two ways are equally long if they differ by no more than this share, which rounding explains.
const SAME_LENGTH: f64 = 1e-5;
/// Minutes that a route may lose for the sake of a natural order.
const UNNOTICED: f64 = 0.1;
/// So many stops take no time to speak of, and are put in order even when time is up.
const ALWAYS_SETTLED: usize = 200;

/// Moves each stop to the first time that the route passes it, so that houses in a row are served in
/// order, and not some on the way out and some on the way back.
pub fn serve_in_passing(problem: &Problem, route: &mut Route, going: impl Fn() -> bool) {
    let vehicle = problem.vehicle(route.vehicle_type);
    if !problem.travel[vehicle.spec.travel].on_streets {
        return;
    }
    let before = problem.evaluate_route(route);
    if !before.broken.is_empty() {
        return;
    }
    let is_as_good = |stops: Vec<usize>| {
        if problem.trips(&stops).any(<[usize]>::is_empty) || vehicle.cost(&stops).is_none() {
            return false;
        }
        let after = problem.evaluate_route(&Route { stops, ..*route });
        after.broken.is_empty()
            && after.distance <= before.distance * (1.0 + SAME_LENGTH)
            && after.duration() <= before.duration() + UNNOTICED
    };
    let lies_between = |from: Option<usize>, stop: usize, to: usize| {
        let direct = vehicle.distance(from, Some(to));
        let by_stop = vehicle.distance(from, Some(stop)) + vehicle.distance(Some(stop), Some(to));
        from.is_some() && direct > 0.0 && (by_stop - direct).abs() <= SAME_LENGTH * direct
    };

    // Orders at one spot move together.
    let is_same_spot = |&a: &usize, &b: &usize| vehicle.distance(Some(a), Some(b)) == 0.0;
    let mut halts: Vec<&[usize]> = route.stops.chunk_by(is_same_spot).collect();
    for late in 1..halts.len() {
        if late > ALWAYS_SETTLED && !going() {
            break;
        }
        let stop = halts[late][0];
        for early in 0..late {
            let from = halts[..early]
                .last()
                .map(|halt| halt[0])
                .or(vehicle.spec.start);
            if lies_between(from, stop, halts[early][0]) {
                halts[early..=late].rotate_right(1);
                if is_as_good(halts.concat()) {
                    break;
                }
                halts[early..=late].rotate_left(1);
            }
        }
    }
    route.stops = halts.concat();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::streets::{Street, Streets};
    use crate::model::{Client, Frame, Hours, Point, Project};
    use crate::problem::Scenario;
    use std::sync::Arc;

    /// A depot at the mouth of a dead end, and houses 1 to 6 along it. 4 and 5 share a door.
    fn dead_end() -> Project {
        let mut project = Project::in_frame(Frame::Plane {
            metres_per_unit: Some(1.0),
        });
        project.streets = Some(Arc::new(Streets {
            junctions: vec![Point::default(), Point::new(1000.0, 0.0)],
            streets: vec![Street {
                to: 1,
                ..Street::default()
            }],
            ..Streets::default()
        }));
        project.add_depot_at(Point::default());
        for x in [110.0, 230.0, 370.0, 410.0, 410.0, 590.0] {
            project.add_client(Client {
                position: Some(Point::new(x, 9.0)),
                ..Client::default()
            });
        }
        project
    }

    fn settled(project: Project, stops: [usize; 6]) -> Vec<usize> {
        let problem = Scenario::new(Arc::new(project)).unwrap().problem;
        let mut route = Route {
            vehicle_type: 0,
            stops: stops.into(),
        };
        serve_in_passing(&problem, &mut route, || true);
        route.stops
    }

    #[test]
    fn houses_in_a_row_are_served_on_the_way_out() {
        for stops in [[1, 3, 6, 4, 5, 2], [6, 4, 5, 3, 2, 1]] {
            assert_eq!(settled(dead_end(), stops), [1, 2, 3, 4, 5, 6]);
        }
    }

    #[test]
    fn a_stop_stays_where_moving_it_would_break_a_rule() {
        let mut project = dead_end();
        project.fleet[0].shift = Hours::new(480.0, 1000.0);
        project.clients_mut()[5].window = Hours::new(480.0, 483.0);
        assert_eq!(settled(project, [6, 4, 5, 3, 2, 1]), [6, 4, 5, 3, 2, 1]);
    }
}
