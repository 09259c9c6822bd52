//! Published files, which are not part of the project: `MALOTE_DATA=folder cargo test -- --ignored`.

mod common;

use common::{malote, plan, served};
use std::{fs, path::PathBuf};

fn data() -> PathBuf {
    std::env::var_os("MALOTE_DATA")
        .expect("MALOTE_DATA must name the folder of outside data")
        .into()
}

fn figures(arguments: &str) -> (u64, f64) {
    let plan = plan(&data(), arguments);
    assert_eq!(plan["feasible"], true, "{arguments}");
    (
        plan["vehicles"].as_u64().unwrap(),
        (plan["distance"].as_f64().unwrap() * 100.0).round() / 100.0,
    )
}

fn files(folder: &str, ending: &str) -> Vec<String> {
    let names = fs::read_dir(data().join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let stems: Vec<_> = names
        .filter_map(|name| Some(name.strip_suffix(ending)?.to_owned()))
        .collect();
    assert!(!stems.is_empty());
    stems
}

fn optimum(name: &str) -> f64 {
    fs::read_to_string(data().join("tsplib/optima.csv"))
        .unwrap()
        .lines()
        .find_map(|line| line.strip_prefix(name)?.strip_prefix(',')?.parse().ok())
        .unwrap()
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn nearest_neighbour_and_macs_match_the_papers() {
    for (name, first, nearest, theirs) in [
        ("R101", 24, (8, 648.53), (8, 616.38)),
        ("R201", 24, (2, 682.04), (2, 550.88)),
        ("C101", 24, (3, 258.38), (3, 191.42)),
        ("RC101", 24, (5, 515.12), (4, 461.85)),
        ("R111", 24, (5, 604.69), (4, 475.30)),
        ("R103", 49, (9, 1062.19), (8, 896.34)),
    ] {
        assert_eq!(
            figures(&format!(
                "solve solomon/{name}.txt --first {first} --method nn"
            )),
            nearest,
            "{name}"
        );
        assert!(
            figures(&format!(
                "solve solomon/{name}.txt --first {first} --method macs --iterations 300 --threads 1"
            )) <= theirs,
            "{name}"
        );
    }
    assert_eq!(
        figures("solve tsplib/qa194.tsp --method nn --rounding exact").1,
        11892.89
    );
    assert_eq!(
        figures("solve tsplib/qa194.tsp --method nn --rounding exact --set starts=all").1,
        11330.39
    );
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn a_roaming_vehicle_colony_saves_more_vehicles_than_the_papers() {
    let vehicles = |rules: &str| -> u64 {
        let search = format!("--method macs --set rules={rules} --iterations 300 --threads 1");
        (101..=108)
            .map(|number| figures(&format!("solve solomon/RC{number}.txt {search}")).0)
            .sum()
    };
    assert!(vehicles("roaming") < vehicles("paper"));
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn tour_methods_come_as_close_as_they_should() {
    for (file, method, gap) in [
        ("qa194.tsp", "3opt", 0.05),
        ("pcb442.tsp", "3opt", 0.05),
        ("pr1002.tsp", "3opt", 0.05),
        ("qa194.tsp", "ga --iterations 15", 0.02),
        ("eil51.tsp", "acs --iterations 3000", 0.03),
        ("kroA100.tsp", "acs --iterations 3000", 0.03),
        ("gr17.tsp", "held-karp", 0.0),
        ("br17.atsp", "held-karp", 0.0),
        ("ftv33.atsp", "branch-and-bound", 0.0),
        ("dantzig42.tsp", "branch-and-bound", 0.0),
        ("att48.tsp", "branch-and-bound", 0.0),
        ("berlin52.tsp", "branch-and-bound", 0.0),
    ] {
        assert!(
            figures(&format!("solve tsplib/{file} --method {method}")).1
                <= optimum(file.split('.').next().unwrap()) * (1.0 + gap),
            "{method} on {file}"
        );
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn every_tsplib_file_gives_a_tour_near_its_optimum_and_never_below() {
    for (name, ending) in ["tsp", "atsp"].into_iter().flat_map(|ending| {
        files("tsplib", &format!(".{ending}"))
            .into_iter()
            .map(move |name| (name, ending))
    }) {
        let length = figures(&format!(
            "solve tsplib/{name}.{ending} --iterations 3000 --threads 1"
        ))
        .1;
        assert!(
            (optimum(&name)..optimum(&name) * 1.15).contains(&length),
            "{name}: {length}"
        );
    }
    for name in files("tsplib", ".opt.tour") {
        assert_eq!(
            figures(&format!("check tsplib/{name}.tsp tsplib/{name}.opt.tour")).1,
            optimum(&name),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn check_reproduces_every_published_solution() {
    for name in files("vrplib", ".sol") {
        let (rounding, scale) = match &*name {
            "X101-FSMFD" => ("exact", 100.0),
            "PR11A" => ("exact", 0.001),
            "CMT6" => ("exact", 1.0),
            _ => (
                if name.contains("_10_") {
                    "dimacs"
                } else {
                    "nearest"
                },
                1.0,
            ),
        };
        let stated: f64 = fs::read_to_string(data().join(format!("vrplib/{name}.sol")))
            .unwrap()
            .split_whitespace()
            .last()
            .unwrap()
            .parse()
            .unwrap();
        let plan = plan(
            &data(),
            &format!("check vrplib/{name}.vrp vrplib/{name}.sol --rounding {rounding}"),
        );
        assert!(
            plan["feasible"] == true
                && (plan["cost"].as_f64().unwrap() / (stated * scale) - 1.0).abs() < 1e-5,
            "{name}: {}",
            plan["cost"]
        );
    }
    files("solomon", ".txt").iter().for_each(|name| {
        assert_eq!(
            served(&plan(
                &data(),
                &format!("solve solomon/{name}.txt --method savings --vehicles 100")
            )),
            100
        )
    });
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn real_client_lists_open_with_their_counts() {
    for (file, placed, unplaced) in [
        ("madrid-museos.csv", 66, 1),
        ("chile-farmacias.csv", 3227, 190),
        ("saopaulo-feiras-2014.csv", 880, 0),
        ("koeln-wochenmaerkte.geojson", 37, 0),
        ("poa_points_of_interest.csv", 15, 0),
        ("loggibud-cvrp-0-rj-0.json", 222, 0),
    ] {
        let plan = plan(&data(), &format!("solve clients/{file} --method nn"));
        assert_eq!(
            (
                1 + served(&plan) + plan["unserved"].as_array().unwrap().len(),
                plan["unplaced"].as_array().unwrap().len()
            ),
            (placed, unplaced),
            "{file}"
        );
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn street_distances_agree_with_a_separate_computation() {
    let cells = |table: &str| {
        table
            .lines()
            .skip(1)
            .flat_map(|row| row.split(',').skip(1))
            .map(|cell| cell.parse().unwrap())
            .collect::<Vec<f64>>()
    };
    let ours = cells(
        &malote(
            &data(),
            "matrix osm/poa-30.csv --streets osm/poa_osm.pbf --prefer shortest",
        )
        .out,
    );
    let theirs = cells(&fs::read_to_string(data().join("osm/poa-30-metres.csv")).unwrap());
    let mut differences: Vec<_> = ours
        .iter()
        .zip(theirs)
        .filter(|(_, theirs)| *theirs > 0.0)
        .map(|(ours, theirs)| (ours / theirs - 1.0).abs())
        .collect();
    differences.sort_by(f64::total_cmp);
    assert!(
        differences.len() == 870 && differences[435] < 0.01 && differences[783] < 0.05,
        "{} {}",
        differences[435],
        differences[783]
    );
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn every_extract_gives_a_round_and_a_truncated_one_an_error() {
    let folder = tempfile::tempdir().unwrap();
    for file in ["Helsinki.osm.pbf", "monaco.osm.gz"] {
        assert!(
            plan(&data(), &format!("postman osm/{file} --profile foot"))["distance"]
                .as_f64()
                .unwrap()
                > 10_000.0
        );
        let bytes = fs::read(data().join("osm").join(file)).unwrap();
        fs::write(folder.path().join(file), &bytes[..bytes.len() * 9 / 10]).unwrap();
        let run = malote(folder.path(), &format!("postman {file}"));
        assert!(run.code == 1 && run.err.contains(file), "{}", run.err);
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn check_reproduces_the_solutions_with_richer_rules() {
    for (family, rounding, scale) in [
        ("reloads", "dimacs", 10.0),
        ("prizes", "dimacs", 10.0),
        ("skills", "exact", 1000.0),
        ("roads", "nearest", 1.0),
    ] {
        for name in files(&format!("rules/{family}"), ".sol") {
            let stem = format!("rules/{family}/{name}");
            let solution = fs::read_to_string(data().join(format!("{stem}.sol"))).unwrap();
            let line = solution
                .lines()
                .find(|line| line.starts_with("Cost"))
                .unwrap();
            let stated: f64 = line.split_whitespace().nth(1).unwrap().parse().unwrap();
            let plan = plan(
                &data(),
                &format!("check {stem}.vrp {stem}.sol --rounding {rounding}"),
            );
            assert_eq!(plan["feasible"], true, "{stem}");
            assert_eq!(plan["warnings"], serde_json::json!([]), "{stem}");
            let cost = plan["cost"].as_f64().unwrap();
            assert!((cost - stated / scale).abs() < 0.05, "{stem}: {cost}");
        }
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn instances_without_a_published_solution_open_and_are_planned() {
    for (family, ending) in [
        ("mixed-loads", ".vrpspd"),
        ("open", ".vrp"),
        ("pairs", ".txt"),
    ] {
        for name in files(&format!("rules/{family}"), ending) {
            let search = "--vehicles 300 --iterations 50 --threads 1";
            let plan = plan(
                &data(),
                &format!("solve rules/{family}/{name}{ending} {search}"),
            );
            assert_eq!(plan["feasible"], true, "{name}");
            assert_eq!(plan["warnings"], serde_json::json!([]), "{name}");
        }
    }
}
