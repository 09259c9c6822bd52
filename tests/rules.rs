//! The rules of real fleets, from the command line. The files in `fixtures/plans` are invented.

mod common;

use common::{malote, plan, served};
use serde_json::{Value, json};
use std::{fs, path::Path};
use tempfile::TempDir;

const SEARCH: &str = "--iterations 300 --threads 1";
const HOUR: f64 = 60.0;

fn case(arguments: &str) -> Value {
    plan(
        Path::new("tests/fixtures/plans"),
        &format!("solve {arguments} {SEARCH}"),
    )
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// One figure of each route, from the least.
fn each(plan: &Value, key: &str) -> Vec<f64> {
    let routes = plan["routes"].as_array().unwrap();
    let mut figures: Vec<_> = routes.iter().map(|route| number(&route[key])).collect();
    figures.sort_by(f64::total_cmp);
    figures
}

fn start_at(plan: &Value, id: &str) -> f64 {
    let routes = plan["routes"].as_array().unwrap();
    let mut visits = routes
        .iter()
        .flat_map(|route| route["schedule"].as_array().unwrap());
    number(&visits.find(|visit| visit["id"] == id).unwrap()["start"])
}

#[test]
fn a_vehicle_leaves_as_late_as_avoids_waiting() {
    let plan = case("idle-wait.csv --shift 8:00-17:00");
    assert_eq!(served(&plan), 3);
    assert_eq!(number(&plan["duration"]).round(), 21.0);
}

#[test]
fn one_early_window_does_not_send_everyone_out_at_midnight() {
    let leaves = each(
        &case("early-window.csv --vehicles 3 --capacity 1"),
        "leaves",
    );
    assert!((5.0 * HOUR..7.5 * HOUR).contains(&leaves[0]), "{leaves:?}");
    assert_eq!(leaves[1..], [8.0 * HOUR; 2]);
}

#[test]
fn orders_at_one_address_are_parted_rather_than_leave_someone_out() {
    assert_eq!(
        served(&case("shared-address.csv --vehicles 2 --capacity 10")),
        4
    );
}

#[test]
fn further_orders_at_a_door_take_their_own_time() {
    assert_eq!(case("one-door.csv")["vehicles"], 3);
    let plan = case("one-door.csv --same-door-time 0");
    assert_eq!((&plan["vehicles"], served(&plan)), (&json!(1), 10));
}

#[test]
fn a_night_shift_runs_past_midnight() {
    let plan = case("night-windows.csv --shift 22:00-06:00");
    assert_eq!(
        (&plan["feasible"], &plan["vehicles"]),
        (&json!(true), &json!(1))
    );
    assert!((22.0 * HOUR..=26.0 * HOUR).contains(&start_at(&plan, "a")));
    assert!((25.0 * HOUR..=27.0 * HOUR).contains(&start_at(&plan, "b")));
    let text = malote(
        Path::new("tests/fixtures/plans"),
        &format!("solve night-windows.csv --shift 22:00-06:00 {SEARCH}"),
    );
    assert!(
        text.out.contains(" to 01:") && text.out.contains("+1\n"),
        "{}",
        text.out
    );
}

#[test]
fn either_of_two_windows_will_do_but_not_the_time_between() {
    let in_shift = |shift: &str| case(&format!("split-window.csv --shift {shift}"));
    assert_eq!(in_shift("8:00-18:00")["feasible"], true);
    assert!(start_at(&in_shift("8:00-11:00"), "b") < 11.0 * HOUR);
    assert!(start_at(&in_shift("12:30-18:00"), "b") >= 14.0 * HOUR);
}

#[test]
fn balance_is_as_close_as_can_be_had() {
    let plan = case("loose-balance.csv --vehicles 2 --capacity 9 --balance");
    let minutes = each(&plan, "duration");
    assert!(
        minutes[1] - minutes[0] < 10.0 && minutes[1] < 102.0,
        "{minutes:?}"
    );
}

#[test]
fn an_idle_vehicle_is_explained() {
    let plan = case("idle-vehicle.csv --vehicles 3 --use-every-vehicle");
    assert_eq!(plan["vehicles"], 2);
    assert!(
        plan["warnings"].to_string().contains("fewer clients (2)"),
        "{}",
        plan["warnings"]
    );
}

#[test]
fn vrooms_json_keeps_its_vehicle_and_its_seconds() {
    let plan = case("vroom-order.json");
    let route = &plan["routes"][0];
    assert_eq!(
        (&route["vehicle_id"], &route["stops"]),
        (&json!("1"), &json!(["1"]))
    );
    assert_eq!(plan["unserved"].as_array().unwrap().len(), 2);
    assert_eq!(
        number(&route["schedule"][0]["departure"]) - start_at(&plan, "1"),
        2.0
    );
    // A hundredth of a degree east at 50 N is 715 m; there and back, with the detour.
    assert_eq!((number(&plan["distance"]) / 2.6).round(), 715.0);
}

#[test]
fn li_and_lims_pair_is_served_in_order() {
    assert_eq!(
        case("lilim-small.txt")["routes"][0]["stops"],
        json!(["1", "2"])
    );
}

#[test]
fn service_does_not_count_against_a_longest_distance() {
    let plan = case("max-distance.vrp");
    assert_eq!(
        (&plan["feasible"], number(&plan["distance"])),
        (&json!(true), 20.0)
    );
    assert_eq!(
        case("max-distance.vrp --max-distance 19")["unserved"][0]["reason"],
        "distance"
    );
}

/// Two clients on a line, where a unit takes a minute.
fn line(more_headings: &str, near: &str, far: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let text =
        format!("id,type,x,y,{more_headings}\nD,depot,0,0,\nnear,,10,0,{near}\nfar,,30,0,{far}\n");
    fs::write(folder.path().join("a.csv"), text).unwrap();
    folder
}

fn solve(folder: &TempDir, options: &str) -> Value {
    plan(
        folder.path(),
        &format!("solve a.csv --stop-time 0 {SEARCH} {options}"),
    )
}

#[test]
fn a_break_is_taken_unless_the_route_is_over_before_it() {
    let folder = line("demand", "1", "1");
    let breaks = |options| solve(&folder, options)["routes"][0]["breaks"].clone();
    assert_eq!(
        breaks("--shift 8:00-17:00 --break 45@12:00-13:00"),
        json!([])
    );
    let taken = &breaks("--shift 8:00-9:50 --break 45@8:10-8:55")[0];
    assert!((490.0..=535.0).contains(&number(&taken["start"])));
    assert_eq!(number(&taken["end"]) - number(&taken["start"]), 45.0);
}

#[test]
fn reloads_survive_every_format_that_can_be_read_back() {
    let folder = line("demand", "2", "2");
    let fleet = "--vehicles 1 --capacity 2 --reload 15";
    let solved = solve(
        &folder,
        &format!("{fleet} -o p.json -o p.sol -o p.csv -o p.xlsx -o p.malote"),
    );
    let route = &solved["routes"][0];
    assert_eq!(route["trips"].as_array().unwrap().len(), 2);
    assert_eq!(number(&route["duration"]), 80.0 + 15.0);
    for file in ["p.json", "p.sol", "p.csv", "p.xlsx"] {
        let checked = plan(
            folder.path(),
            &format!("check a.csv {file} --stop-time 0 {fleet}"),
        );
        assert_eq!(checked["routes"], solved["routes"], "{file}");
    }
    assert_eq!(
        plan(folder.path(), "check p.malote p.json")["routes"],
        solved["routes"]
    );
    assert_eq!(malote(folder.path(), "check a.csv p.sol").code, 3);
}

#[test]
fn routes_start_and_end_where_they_are_told() {
    let folder = line("demand", "1", "1");
    for (options, distance) in [
        ("--end anywhere", 30.0),
        ("--end 35,0", 35.0),
        ("--end -5,0", 65.0),
        ("--start-at 40,0", 40.0),
        ("--start-at anywhere --end anywhere", 20.0),
    ] {
        assert_eq!(
            number(&solve(&folder, options)["distance"]),
            distance,
            "{options}"
        );
    }
}

#[test]
fn wages_and_the_working_time_aim_send_two_vehicles_rather_than_wait() {
    let folder = line("window", "9:00-9:10", "15:00-15:10");
    assert_eq!(solve(&folder, "--objective cost")["vehicles"], 1);
    assert_eq!(
        number(&solve(&folder, "--objective time")["duration"]),
        80.0
    );
    let paid = solve(&folder, "--objective cost --cost-per-hour 30");
    assert_eq!(number(&paid["cost"]), 80.0 + 40.0);
}

#[test]
fn a_client_that_is_not_worth_its_prize_is_skipped_without_failing() {
    let folder = line("prize", "50", "7");
    let plan = solve(&folder, "--objective cost");
    assert_eq!(
        (&plan["skipped"], &plan["unserved"]),
        (&json!(["far"]), &json!([]))
    );
    assert_eq!(number(&plan["cost"]), 20.0 + 7.0);
    let run = malote(
        folder.path(),
        &format!("solve a.csv --objective cost {SEARCH}"),
    );
    assert!(
        run.code == 0 && run.out.contains("1 optional client"),
        "{}",
        run.out
    );
}

#[test]
fn skills_and_parcels_limit_a_vehicle() {
    let folder = line("skills", "Cold", "");
    assert_eq!(solve(&folder, "")["unserved"][0]["reason"], "skills");
    assert_eq!(solve(&folder, "--skills Cold,lift")["feasible"], true);
    assert_eq!(
        solve(&line("parcels", "3", "3"), "--max-parcels 5")["vehicles"],
        2
    );
}

#[test]
fn an_exported_list_keeps_its_clients_rules() {
    let folder = tempfile::tempdir().unwrap();
    let list = "id,type,x,y,demand,parcels,collect,pickup-id,window,skills,priority,prize,ready-from\n\
        D,depot,0,0,,,,,,,,,\n\
        a,,10,0,2,3,4,,9:00-10:00 14:00-15:00,cold; lift,5,,8:30\n\
        b,,20,0,,,,,,,,,\n\
        c,,30,0,6,,,b,,,,,\n\
        d,,31,0,1,,,,,,,99,\n";
    fs::write(folder.path().join("a.csv"), list).unwrap();
    let export = |from: &str, to: &str| {
        malote(
            folder.path(),
            &format!("solve {from} --depot 0,0 --skills cold,lift {SEARCH} -o {to}"),
        );
        let text = fs::read_to_string(folder.path().join(to)).unwrap();
        // Without the columns that depend on the order of the stops.
        let cells = |line: &str| {
            let cells: Vec<_> = line.split(',').collect();
            [&cells[2..10], &cells[14..]].concat().join(",")
        };
        text.lines()
            .map(cells)
            .collect::<std::collections::BTreeSet<_>>()
    };
    let first = export("a.csv", "b.csv");
    assert!(
        first.contains("a,,,10,0,2,,,,3,4,,9:00-10:00 14:00-15:00,cold; lift,5,,8:30"),
        "{first:?}"
    );
    assert_eq!(export("b.csv", "c.csv"), first);
}

#[test]
fn a_wrong_option_is_bad_usage() {
    let folder = line("demand", "1", "1");
    for options in [
        "--break 45",
        "--break 0@12-13",
        "--break 45@noon",
        "--end home",
        "--reload -1",
    ] {
        assert_eq!(
            malote(folder.path(), &format!("solve a.csv {options}")).code,
            2,
            "{options}"
        );
    }
}
