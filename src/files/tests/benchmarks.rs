use super::{assert_refused, open};
use crate::generate::freeze;
use crate::model::{Hours, Project, Terminal};

fn first_distances(text: &str) -> Vec<f64> {
    let problem = freeze(open("a.tsp", text).unwrap().0).problem;
    (0..problem.nodes.len())
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .map(|(a, b)| problem.distance(a, b))
        .collect()
}

#[test]
fn every_weight_type_measures_as_tsplib_says() {
    let between = |kind: &str, nodes: &str| {
        first_distances(&format!(
            "DIMENSION:2\nEDGE_WEIGHT_TYPE : {kind}\nNODE_COORD_SECTION\n{nodes}"
        ))[0]
    };
    let kinds = ["EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D", "ATT"];
    assert_eq!(
        kinds.map(|kind| between(kind, "1 0 0\n2 10 20")),
        [22.0, 23.0, 30.0, 20.0, 8.0]
    );
    assert_eq!(between("EUC_3D", "1 0 0 0\n2 1 2 2"), 3.0);
    // One degree and fifty minutes along the equator; rounding 1.50 to two degrees would give less.
    assert_eq!(between("GEO", "1 0 0\n2 0 1.50"), 205.0);
}

#[test]
fn every_table_layout_gives_the_same_distances_and_a_layout_to_draw() {
    for (format, numbers) in [
        ("FULL_MATRIX", "0 3 4 6 3 0 5 7\n4 5 0 8 6 7 8 0"),
        ("UPPER_ROW", "3 4 6 5 7 8"),
        ("LOWER_ROW", "3 4 5 6 7 8"),
        ("UPPER_COL", "3 4 5 6 7 8"),
        ("LOWER_COL", "3 4 6 5 7 8"),
        ("UPPER_DIAG_ROW", "0 3 4 6 0 5 7 0 8 0"),
        ("LOWER_DIAG_ROW", "0 3 0 4 5 0 6 7 8 0"),
        ("UPPER_DIAG_COL", "0 3 0 4 5 0 6 7 8 0"),
        ("LOWER_DIAG_COL", "0 3 4 6 0 5 7 0 8 0"),
    ] {
        let text = format!(
            "EDGE_WEIGHT_SECTION:\n{numbers}\nEDGE_WEIGHT_FORMAT:\t{format} \nTYPE: TSP (a remark)\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT"
        );
        assert_eq!(
            first_distances(&text),
            [3.0, 4.0, 5.0, 6.0, 7.0, 8.0],
            "{format}"
        );
        let points: Vec<_> = open("a.tsp", text).unwrap().0.places().collect();
        assert!(points[0].distance(points[1]) < points[2].distance(points[3]));
    }
}

#[test]
fn depots_and_mixed_fleets_are_read() {
    let text = "TYPE: MDVRPTW\nDIMENSION: 3\nVEHICLES: 3\nDISTANCE: 90\nNODE_COORD_SECTION\n1 0 0\n2 5 0\n3 9 0\nCAPACITY_SECTION\n1 5\n2 5\n3 8\nVEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2\nDEPOT_SECTION\n1\n2\n-1\nEOF";
    let kinds = freeze(open("a.vrp", text).unwrap().0).problem.vehicle_types;
    assert_eq!(
        kinds
            .iter()
            .map(|kind| (kind.depot, kind.weight, kind.max_duration))
            .collect::<Vec<_>>(),
        [(0, 5.0, 90.0), (1, 8.0, 90.0)]
    );
}

#[test]
fn solomon_files_are_known_by_their_content() {
    let (project, _) = open("a.txt", "R1\n\nVEHICLE\nNUMBER CAPACITY\n 25 200\n\nCUSTOMER\nCUST NO. XCOORD.\n 0 35 35 0 0 230 0\n 1 41 49 10 161 171 10\n").unwrap();
    assert_eq!(
        (
            project.fleet[0].count,
            project.depots[0].hours.to,
            project.clients[0].window.from,
            project.clients[0].stop_time
        ),
        (Some(25), Some(230.0), Some(161.0), Some(10.0))
    );
}

#[test]
fn what_is_wrong_or_unsupported_is_named_with_its_line() {
    let head = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n";
    assert_refused(
        "a.vrp",
        format!("{head}2 1 1\nPICKUP_AND_DELIVERY_SECTION\n1 0\n"),
        "line 6: PICKUP_AND_DELIVERY_SECTION is not supported",
    );
    assert_refused(
        "a.tsp",
        format!("{head}2 1 x\n"),
        "line 5: \"x\" is not a number",
    );
    assert_refused(
        "a.tsp",
        format!("{head}1 1 1\n"),
        "line 5: the number 1 is repeated",
    );
    assert_refused("a.tsp", head, "has 1 row, but the file declares 2");
    assert_refused(
        "a.tsp",
        head.replace("EUC_2D", "XRAY1"),
        "line 2: EDGE_WEIGHT_TYPE XRAY1 is not supported",
    );
    assert_refused(
        "a.txt",
        "R1\nVEHICLE\n25 200\nCUSTOMER\n0 35 35 0 0 230 0\n1 41 49 10\n",
        "line 6: a customer needs 7 numbers",
    );
}

const THREE_NODES: &str = "DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 5 0\n3 9 0\n";

fn with_three_nodes(rest: &str) -> Project {
    let (project, warnings) = open("a.vrp", format!("{THREE_NODES}{rest}")).unwrap();
    assert!(warnings.is_empty(), "{warnings:?}");
    project
}

#[test]
fn a_longest_distance_is_not_a_longest_duration() {
    let vehicles = &with_three_nodes("TYPE: CVRP\nVEHICLES_MAX_DISTANCE: 25").fleet[0];
    assert_eq!(
        (vehicles.max_distance, vehicles.max_duration),
        (Some(25.0), None)
    );
}

#[test]
fn open_routes_prizes_and_release_times_are_read() {
    assert_eq!(
        with_three_nodes("TYPE: OVRP").fleet[0].end,
        Terminal::Anywhere
    );
    let project = with_three_nodes(
        "TYPE: PCVRPTW\nPRIZE_SECTION\n1 0\n2 7\n3 0\nRELEASE_TIME_SECTION\n1 0\n2 0\n3 40",
    );
    let rules: Vec<_> = project.clients.iter().map(|c| (c.prize, c.ready)).collect();
    assert_eq!(rules, [(Some(7.0), None), (None, Some(40.0))]);
}

#[test]
fn mixed_loads_are_collected_and_then_delivered() {
    let project = with_three_nodes(
        "TYPE: VRPSPD\nSCALE: 1000\nDISTANCE: 999999\nPICKUP_AND_DELIVERY_SECTION\n\
         1 0 0 10000000 0 0 0\n2 0 0 10000000 3 41 10\n3 0 5 60 0 1 2",
    );
    let client = &project.clients[0];
    assert_eq!(
        (client.collect.weight, client.weight, client.stop_time),
        (41.0, 10.0, Some(3.0))
    );
    assert!(client.window.is_open() && project.fleet[0].max_duration.is_none());
    assert_eq!(project.clients[1].window, Hours::new(5.0, 60.0));
}

#[test]
fn a_vehicle_may_serve_just_the_clients_on_its_list() {
    let project = with_three_nodes(
        "TYPE: SDVRPTW\nVEHICLES: 4\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 2 3\n3",
    );
    let allowed = project.vehicles(0).map(|vehicle| {
        let skills = &project.vehicle_type(vehicle.of).unwrap().skills;
        [0, 1].map(|client| project.clients[client].skills.is_subset(skills))
    });
    let expected = [[true, false], [true, true], [false, false], [true, true]];
    assert_eq!(Vec::from_iter(allowed), expected);
}

#[test]
fn a_zero_inside_a_route_is_a_reload() {
    let reloads = "TYPE: MTVRPTWR\nVEHICLES: 2\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2 1";
    let project = with_three_nodes(reloads);
    assert_eq!(
        (project.fleet[0].reload, project.fleet[0].count),
        (Some(0.0), Some(2))
    );
    let given = crate::files::routes::parse("Route #1: 0 2 0 1 0").unwrap();
    let routes = given.resolve(&project).unwrap();
    let [first, second] = [0, 1].map(|client| project.clients[client].id);
    assert_eq!(Vec::from_iter(routes[0].trips()), [[second], [first]]);
    assert_refused(
        "a.vrp",
        format!("{THREE_NODES}{reloads} 3"),
        "line 10: a vehicle can reload only at its own depot",
    );
}

#[test]
fn pairs_are_read_in_li_and_lims_form_and_in_lkhs() {
    let li_lim = "2 50 1\n0 0 0 0 0 500 0 0 0\n1 5 0 -5 0 300 10 2 0\n2 9 0 5 0 200 10 0 1\n";
    let lkh = "TYPE: PDPTW\nPICKUP_AND_DELIVERY_SECTION\n1 0 0 500 0 0 0\n2 -5 0 300 10 3 0\n3 5 0 200 10 0 2";
    for project in [open("a.txt", li_lim).unwrap().0, with_three_nodes(lkh)] {
        let [delivery, pickup] = &project.clients[..] else {
            panic!("{:?}", project.clients);
        };
        assert_eq!((delivery.pickup, delivery.weight), (Some(pickup.id), 5.0));
        assert_eq!(
            (pickup.pickup, pickup.window),
            (None, Hours::new(0.0, 200.0))
        );
    }
    for broken in [
        li_lim.replace("-5", "-4"),
        li_lim.replace("10 2 0", "10 7 0"),
    ] {
        assert_refused("a.txt", broken, "line 3: task 1 is not half of a pair");
    }
    assert_refused(
        "a.txt",
        li_lim.replace("10 0 1", "10"),
        "line 4: a task needs 9 numbers",
    );
}
