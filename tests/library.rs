//! The library, as another crate uses it.

use malote::{
    Builder, Client, Depot, Load, Objective, Options, Plan, Position, Problem, VehicleType,
};

/// Everything lies on one line, where a unit takes a minute.
fn client(id: &str, x: f64) -> Client {
    Client::new(id, Position::xy(x, 0.0))
}

fn van() -> VehicleType {
    VehicleType::new("Van").count(1)
}

fn yard() -> Builder {
    Problem::builder().depot(Depot::new("yard", Position::xy(0.0, 0.0)))
}

fn solve(builder: Builder) -> Plan {
    let mut options = Options::default();
    options.iterations = Some(200);
    options.threads = Some(1);
    builder.build().unwrap().solve(&options).unwrap()
}

#[test]
fn a_van_reloads_and_takes_its_break() {
    let van = van().capacity(Load::default().parcels(2)).reload(10.0);
    let two_parcels = Load::default().parcels(2);
    let builder = yard()
        .vehicles(van.shift(480.0, 1020.0).take_break(30.0, 500.0, 520.0))
        .client(client("a", 20.0).deliver(two_parcels).window(500.0, 505.0))
        .client(client("b", 30.0).deliver(two_parcels).stop_time(5.0));
    let plan = solve(builder.clone());
    let route = &plan.routes[0];
    assert!(plan.feasible);
    assert_eq!(route.trips, [["a"], ["b"]]);
    assert_eq!(
        (route.distance, route.returns - route.leaves),
        (100.0, 145.0)
    );
    assert_eq!(route.breaks[0].end - route.breaks[0].start, 30.0);
    assert_eq!(route.schedule[0].id, "a");

    let with_reload = ["a", "yard", "b"].map(String::from);
    assert_eq!(
        builder.build().unwrap().evaluate(&[with_reload]).unwrap(),
        plan
    );
}

#[test]
fn a_pair_is_picked_up_first_and_the_route_ends_where_it_is_told() {
    let pair = |van| {
        yard()
            .vehicles(van)
            .pair(client("from", 9.0), client("to", 4.0).deliver(1.0))
    };
    let open = solve(pair(van().end_anywhere()));
    assert_eq!(open.routes[0].stops, ["from", "to"]);
    assert_eq!(open.distance, 14.0);
    let home = Depot::home("home", Position::xy(3.0, 0.0));
    assert_eq!(solve(pair(van().end_at("home")).depot(home)).distance, 15.0);
}

#[test]
fn skills_priorities_and_prizes_decide_who_is_served() {
    let plan = solve(
        yard()
            .objective(Objective::Cost)
            .vehicles(van().capacity(1.0))
            .client(client("cold", 1.0).skill("fridge"))
            .client(client("near", 2.0).deliver(1.0))
            .client(client("urgent", 9.0).deliver(1.0).priority(5))
            .client(client("far", 90.0).prize(7.0)),
    );
    let reasons: Vec<_> = plan
        .unserved
        .iter()
        .map(|left| (&*left.id, left.reason))
        .collect();
    assert_eq!(reasons, [("cold", "skills"), ("near", "fleet")]);
    assert_eq!(plan.skipped, ["far"]);
    assert_eq!(plan.cost, 18.0 + 7.0);
}

#[test]
fn tables_replace_straight_lines() {
    let ids = ["a", "yard"];
    let builder = yard()
        .vehicles(van().cost_per_km(0.0).cost_per_hour(60.0))
        .client(client("a", 1.0))
        .distances(&ids, vec![vec![0.0, 70.0], vec![30.0, 0.0]])
        .times(&ids, vec![vec![0.0, 5.0], vec![6.0, 0.0]]);
    let plan = solve(builder);
    assert_eq!((plan.distance, plan.cost), (100.0, 11.0));
}

#[test]
fn what_is_wrong_is_named() {
    let on_earth = Client::new("b", Position::lat_lon(50.0, 10.0));
    for (builder, said) in [
        (Problem::builder(), "no depot"),
        (
            yard().client(client("yard", 1.0)),
            "the id yard is used twice",
        ),
        (
            yard().client(client("a", 1.0).deliver(-1.0)),
            "a: an amount is negative",
        ),
        (
            yard().client(client("a", f64::NAN)),
            "a: a position is off the map",
        ),
        (yard().client(on_earth), "b and the first depot"),
        (yard().vehicles(van().speed(0.0)), "Van: a speed"),
        (
            yard().vehicles(van().end_at("shed")),
            "no depot or home shed",
        ),
        (
            yard().pair(client("a", 1.0).collect(1.0), client("b", 2.0)),
            "the pickup a",
        ),
        (yard().times(&["yard"], vec![vec![0.0, 1.0]]), "not square"),
        (
            yard()
                .client(client("a", 1.0))
                .times(&["yard"], vec![vec![0.0]]),
            "no row for a",
        ),
    ] {
        let error = builder.build().err().unwrap().to_string();
        assert!(error.contains(said), "{said}: {error}");
    }
}
