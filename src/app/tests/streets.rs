use super::*;
use crate::model::streets::{Street, Streets};
use crate::model::{Frame, KerbSide};

/// A triangle of streets, with the depot and two clients at its corners.
fn triangle() -> User {
    let mut project = crate::generate::plain(&[(40.0, 0.0), (20.0, 20.0)]);
    project.frame = Frame::Plane {
        metres_per_unit: Some(100.0),
    };
    let side = |(from, to)| Street {
        from,
        to,
        ..Street::default()
    };
    project.streets = Some(Arc::new(Streets {
        junctions: project.places().collect(),
        streets: [(0, 1), (1, 2), (2, 0)].map(side).into(),
        ..Streets::default()
    }));
    User::with(project)
}

fn closed(user: &User) -> Vec<bool> {
    let network = user.project().streets.clone().unwrap();
    network.streets.iter().map(|street| street.closed).collect()
}

#[test]
fn an_area_is_closed_and_reopened() {
    let mut user = triangle();
    user.press(Modifiers::NONE, Key::T);
    user.click("Close an area");
    user.tap(&[(15.0, -1.0), (25.0, -1.0), (20.0, 5.0), (15.0, -1.0)]);
    assert_eq!(closed(&user), [true, false, false]);
    user.click("1 Map");
    user.click("Reopen the closed street");
    assert_eq!(closed(&user), [false; 3]);
}

#[test]
fn the_traffic_factor_is_set_from_the_time_that_a_route_took() {
    let mut user = triangle();
    user.optimise();
    let report = user.app().desk.shown().unwrap().scored.report.routes[0].clone();
    user.click("1 Map");
    user.click("Set it from real times");
    let took = report.duration() + 0.5 * report.driving;
    // The summary has a row of the same name.
    let field = By::new().role(Role::TextInput).label("Vehicle 1");
    user.window.get(field).focus();
    user.window.run_steps(2);
    user.window.event(Event::Text(format!("{took:.2} min")));
    user.press(Modifiers::NONE, Key::Enter);
    user.wait_until(|user| user.sees("Use a factor of"));
    user.click("Use a factor of 1.5");
    assert_eq!(user.project().travel.traffic.usual, 1.5);
    user.choose("Vans stop on", "Client's side, always");
    assert_eq!(user.project().travel.kerb_side, KerbSide::Everywhere);
}
