use crate::files::Content;
use crate::generate::freeze;
use crate::model::{Break, Frame, Hours, PlannedRoute, Point, Project, Terminal};
use serde_json::{Value, json};

fn read(root: &Value) -> (Project, String) {
    assert!(super::claims(root));
    let Ok(Content::Project(project, warnings)) = super::read(root) else {
        panic!("{:?}", super::read(root).err());
    };
    let warnings: Vec<_> = warnings.iter().map(ToString::to_string).collect();
    (*project, warnings.join("\n"))
}

fn on_earth() -> Value {
    json!({
        "vehicles": [{"id": 7, "start": [10.0, 50.0], "end": [10.0, 50.0], "capacity": [3]}],
        "jobs": [{"id": 1, "location": [10.01, 50.0], "service": 120, "delivery": [2]}],
    })
}

fn by_matrix() -> Value {
    json!({
        "vehicles": [{"id": 7, "start_index": 0, "end_index": 0, "costs": {"fixed": 1000}}],
        "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 1}],
        "matrices": {"car": {"durations": [[0, 100, 500], [250, 0, 70], [510, 260, 0]]}},
    })
}

/// Of the first vehicle serving everyone in order.
fn distance_and_cost(project: Project) -> [f64; 2] {
    let stops = project.clients.iter().map(|client| client.id).collect();
    let route = PlannedRoute::of_trips(project.fleet[0].vehicle(1), [stops]);
    let report = freeze(project).score(&[route]).report;
    [report.distance, report.cost].map(|figure| (figure * 100.0).round() / 100.0)
}

#[test]
fn longitudes_come_first_and_times_are_seconds() {
    let (project, warnings) = read(&on_earth());
    assert_eq!((project.frame, warnings.as_str()), (Frame::Earth, ""));
    assert_eq!(project.clients[0].position, Some(Point::new(10.01, 50.0)));
    assert_eq!(project.clients[0].stop_time, Some(2.0));
    assert_eq!(project.fleet[0].weight, Some(3.0));
    assert_eq!(
        project.vehicle_label(project.fleet[0].vehicle(1)),
        Some("7")
    );
}

#[test]
fn a_job_keeps_its_rules() {
    let mut root = on_earth();
    root["jobs"][0] = json!({
        "id": 1, "description": "Deli", "location": [10.01, 50.0], "setup": 60, "service": 30,
        "delivery": [1, 2, 3], "pickup": [4, 5, 6], "skills": [2, 14], "priority": 9,
        "time_windows": [[3600, 7200], [9000, 9600]],
    });
    let (project, warnings) = read(&root);
    let client = &project.clients[0];
    assert_eq!(
        (client.name.as_str(), client.priority, warnings.as_str()),
        ("Deli", 9, "")
    );
    assert_eq!(
        (client.stop_time, client.same_door_time),
        (Some(1.5), Some(0.5))
    );
    assert_eq!(
        (client.weight, client.volume, client.parcels),
        (1.0, 2.0, 3)
    );
    assert_eq!((client.collect.weight, client.collect.parcels), (4.0, 6));
    assert_eq!(Vec::from_iter(&client.skills), ["14", "2"]);
    let windows = [Hours::new(60.0, 120.0), Hours::new(150.0, 160.0)];
    assert_eq!(Vec::from_iter(client.windows()), windows);
}

#[test]
fn a_shipment_is_a_pair_whose_ids_stay_apart_from_the_jobs() {
    let mut root = on_earth();
    let step = |id: u32| json!({"id": id, "location": [10.02, 50.0]});
    root["shipments"] =
        json!([{"pickup": step(1), "delivery": step(2), "amount": [3], "skills": [5]}]);
    let clients = read(&root).0.clients;
    let labels: Vec<_> = clients.iter().map(|client| &client.label).collect();
    assert_eq!(labels, ["1", "pickup-1", "2"]);
    assert_eq!(
        (clients[2].pickup, clients[2].weight),
        (Some(clients[1].id), 3.0)
    );
    assert!(clients[1].skills.contains("5"));
}

#[test]
fn vehicles_keep_their_ends_hours_and_breaks() {
    let mut root = on_earth();
    let lunch = json!({"id": 1, "time_windows": [[39600, 46800]], "service": 1800});
    root["vehicles"] = json!([
        {"id": 1, "start": [10.0, 50.0], "time_window": [28800, 61200], "breaks": [lunch]},
        {"id": 2, "start": [10.0, 50.0], "end": [10.5, 50.0], "max_tasks": 4, "max_distance": 900},
        {"id": 3, "end": [10.0, 50.0]},
        {"id": 4, "end": [10.0, 50.0]},
    ]);
    let (project, warnings) = read(&root);
    let [open, homeward, inbound] = &project.fleet[..] else {
        panic!("{:?}", project.fleet);
    };
    assert_eq!(
        (open.end, open.shift),
        (Terminal::Anywhere, Hours::new(480.0, 1020.0))
    );
    assert_eq!(
        open.breaks,
        [Break {
            minutes: 30.0,
            start: Hours::new(660.0, 780.0)
        }]
    );
    assert_eq!(homeward.end, Terminal::Place(project.depots[1].id));
    assert_eq!(
        (homeward.max_stops, homeward.max_distance),
        (Some(4), Some(900.0))
    );
    assert_eq!(
        (inbound.start, inbound.count),
        (Terminal::Anywhere, Some(2))
    );
    assert!(project.depots[1].is_home && open.name != inbound.name && warnings.is_empty());
}

#[test]
fn the_cost_is_the_seconds_of_driving() {
    let (project, warnings) = read(&by_matrix());
    assert_eq!(
        (distance_and_cost(project)[1], warnings.as_str()),
        (1350.0, "")
    );

    let mut root = by_matrix();
    root["vehicles"][0]["speed_factor"] = 2.into();
    assert_eq!(distance_and_cost(read(&root).0)[1], 1175.0);
}

#[test]
fn given_distances_are_metres() {
    let mut root = by_matrix();
    root["matrices"]["car"]["distances"] = json!([[0, 1500, 9], [2500, 0, 9], [9, 9, 0]]);
    assert!(read(&root).1.contains("per_hour"));
    root["vehicles"][0]["costs"] = json!({"per_hour": 0, "per_km": 10});
    let (project, warnings) = read(&root);
    assert_eq!(
        (distance_and_cost(project), warnings.as_str()),
        ([4000.0, 40.0], "")
    );
}

#[test]
fn timestamps_count_from_their_first_midnight() {
    let mut root = on_earth();
    let midnight = 19_000 * 86_400;
    root["vehicles"][0]["time_window"] = json!([midnight + 28_800, midnight + 90_000]);
    let (project, warnings) = read(&root);
    assert_eq!(project.fleet[0].shift, Hours::new(480.0, 1500.0));
    assert!(warnings.contains("1641600000"));
}

#[test]
fn every_key_that_is_not_honoured_is_named() {
    let mut root = by_matrix();
    root["options"] = json!({"g": true});
    root["matrices"]["car"]["costs"] = json!([]);
    root["jobs"][1]["service_per_type"] = json!({"van": 5});
    let vehicle = &mut root["vehicles"][0];
    vehicle["max_travel_time"] = 5.into();
    vehicle["max_distance"] = 5.into();
    vehicle["capacity"] = json!([1, 2, 3, 4]);
    vehicle["costs"]["per_task_hour"] = 5.into();
    vehicle["breaks"] = json!([{"id": 1, "max_load": [1], "time_windows": [[0, 1], [2, 3]]}]);
    let named = "jobs.service_per_type, matrices.car.costs, options, vehicles.breaks.max_load, \
        vehicles.breaks.time_windows[1], vehicles.capacity[3], vehicles.costs.per_task_hour, \
        vehicles.max_distance, vehicles.max_travel_time";
    let (_, warnings) = read(&root);
    assert!(warnings.ends_with(named), "{warnings}");
}

#[test]
fn what_is_wrong_is_named_with_its_place() {
    for (pointer, value, said) in [
        (
            "/jobs/1/location_index",
            json!(3),
            "jobs[1]: the matrices have no row 3",
        ),
        ("/jobs/1/id", json!(1), "the id 1 is used twice"),
        (
            "/jobs/0",
            json!({"id": 1, "location": [1, 2]}),
            "jobs[0]: with matrices",
        ),
        (
            "/jobs/0",
            json!({"location_index": 1}),
            "jobs[0]: missing field `id`",
        ),
        (
            "/vehicles/0/costs/fixed",
            json!(-5),
            "vehicles[0]: -5 is negative",
        ),
        (
            "/matrices/car/durations/1",
            json!([1]),
            "durations: it must be a square",
        ),
        (
            "/vehicles/0/costs/fixed",
            json!("5"),
            "\"5\" stands where a number",
        ),
        ("/matrices", json!({}), "vehicles[0]: without matrices"),
    ] {
        let mut root = by_matrix();
        *root.pointer_mut(pointer).unwrap() = value;
        let fault = super::read(&root).err().unwrap().to_string();
        assert!(fault.contains(said), "{pointer}: {fault}");
    }
}
