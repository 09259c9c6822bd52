//! The command line's promises: names, keys and exit codes.

mod common;

use common::{malote, plan, served};
use serde_json::json;
use std::{fs, path::Path};
use tempfile::TempDir;

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files
        .iter()
        .for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

const SQUARE: (&str, &str) = (
    "a.csv",
    "id,type,x,y,demand\nD,depot,0,0,0\n01,,0,3,2\n02,,4,3,2\n03,,4,0,2\n",
);

#[test]
fn a_plan_has_the_promised_keys() {
    let plan = plan(folder_with(&[SQUARE]).path(), "solve a.csv --method nn");
    assert_eq!(
        (
            &plan["feasible"],
            &plan["vehicles"],
            &plan["distance"],
            &plan["unserved"],
            &plan["warnings"]
        ),
        (
            &json!(true),
            &json!(1),
            &json!(14.0),
            &json!([]),
            &json!([])
        )
    );
    assert_eq!(
        (&plan["routes"][0]["stops"], &plan["routes"][0]["distance"]),
        (&json!(["01", "02", "03"]), &json!(14.0))
    );
}

#[test]
fn exit_codes_tell_success_bad_input_bad_usage_and_a_flawed_plan_apart() {
    let folder = folder_with(&[SQUARE, ("bad.csv", "x,y\n1,2\n3,oops\n")]);
    for (arguments, code, said) in [
        ("solve a.csv", 0, ""),
        (
            "solve bad.csv",
            1,
            "bad.csv: line 3: \"oops\" in column y is not a number",
        ),
        ("solve missing.csv", 1, "missing.csv: "),
        ("solve a.csv --method nope", 2, "the methods are"),
        ("solve a.csv --method acs --set q0=7", 2, "q0 must be"),
        ("solve a.csv --shift 9:00-9:00", 2, "a start and an end"),
        (
            "solve a.csv --output plan.doc",
            2,
            "its ending must be one of",
        ),
        ("solve a.csv --output a.csv", 2, "is the input"),
        (
            "solve a.csv --method nn --start a.csv",
            2,
            "cannot take --start",
        ),
        ("solve a.csv --capacity 2 --vehicles 2", 3, ""),
    ] {
        let run = malote(folder.path(), arguments);
        assert!(
            run.code == code && run.err.contains(said),
            "{arguments}: {} {}",
            run.code,
            run.err
        );
    }
    assert_eq!(
        plan(folder.path(), "solve a.csv --capacity 1")["unserved"][0]["reason"],
        "capacity"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_points_to_solve() {
    let run = malote(Path::new("."), "");
    assert!(run.code == 1 && run.err.contains("malote solve"));
}

#[test]
fn check_reads_back_every_plan_format_and_lists_broken_rules() {
    let folder = folder_with(&[SQUARE]);
    let solved = plan(
        folder.path(),
        "solve a.csv --capacity 4 -o p.json -o p.csv -o p.xlsx -o p.sol -o p.malote",
    );
    for file in ["p.json", "p.csv", "p.xlsx", "p.sol"] {
        assert_eq!(
            plan(folder.path(), &format!("check a.csv {file} --capacity 4")),
            solved,
            "{file}"
        );
    }
    assert_eq!(
        plan(folder.path(), "check p.malote p.json")["distance"],
        solved["distance"]
    );
    malote(folder.path(), "solve a.csv -o p.tour");
    let run = malote(folder.path(), "check a.csv p.tour --capacity 4");
    assert!(
        run.code == 3 && run.out.contains("overloaded by 2 kg"),
        "{}",
        run.out
    );
}

#[test]
fn a_list_without_a_depot_starts_at_its_first_row_unless_one_is_given() {
    let folder = folder_with(&[(
        "a.csv",
        "Breite;Laenge;Sonst\n-30,0;-51,0;x\n-30,1;-51,0;y\n;;z\n",
    )]);
    let guessed = plan(folder.path(), "solve a.csv --detour 1");
    assert_eq!(
        (
            &guessed["routes"][0]["stops"],
            &guessed["unplaced"],
            guessed["distance"].as_f64().unwrap().round()
        ),
        (&json!(["2"]), &json!(["3"]), 22239.0)
    );
    assert!(guessed["warnings"].to_string().contains("first row"));
    assert_eq!(
        served(&plan(folder.path(), "solve a.csv --depot -30.2,-51")),
        2
    );
    assert_eq!(
        plan(folder.path(), "solve a.csv --column x=Breite --column y=2")["distance"],
        0.2
    );
}

#[test]
fn a_written_table_can_be_planned_from() {
    let folder = folder_with(&[SQUARE, ("ids.csv", "id,demand\nD,0\n01,1\n02,1\n03,1\n")]);
    let table = malote(folder.path(), "matrix a.csv").out;
    assert_eq!(
        table,
        "id,D,01,02,03\nD,0,3,5,4\n01,3,0,4,5\n02,5,4,0,3\n03,4,5,3,0\n"
    );
    fs::write(
        folder.path().join("t.csv"),
        table.replace("D,0,3", "D,0,inf"),
    )
    .unwrap();
    for arguments in [
        "solve a.csv --distances t.csv",
        "solve ids.csv --distances t.csv",
        "solve t.csv",
        "solve a.csv --times t.csv",
    ] {
        assert_eq!(
            plan(folder.path(), arguments)["routes"][0]["stops"],
            json!(["03", "02", "01"]),
            "{arguments}"
        );
    }
}

#[test]
fn the_same_seed_and_iterations_give_the_same_routes() {
    let run = |seed: u32| {
        plan(
            Path::new("sample_maps"),
            &format!("solve river-town.malote --iterations 2000 --threads 1 --seed {seed}"),
        )
    };
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}

#[test]
fn districts_bind_the_routes() {
    for scheme in ["sweep", "giant-tour", "genetic", "balanced"] {
        let plan = plan(
            Path::new("sample_maps"),
            &format!("solve classroom-tour.csv --vehicles 3 --districts {scheme} --iterations 500"),
        );
        let sorted = |list: &str, key: &str| {
            let groups = plan[list].as_array().unwrap().iter().map(|group| {
                group[key]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(ToString::to_string)
                    .collect()
            });
            groups.collect::<std::collections::BTreeSet<std::collections::BTreeSet<_>>>()
        };
        assert!(
            plan["vehicles"] == 3 && sorted("routes", "stops") == sorted("districts", "clients"),
            "{scheme}"
        );
    }
}

#[test]
fn the_other_commands_do_their_jobs() {
    let samples = Path::new("sample_maps");
    let round = plan(samples, "postman river-town.malote --profile foot");
    assert!(
        round["optimal"] == true
            && round["repeated"].as_f64()
                < round["distance"].as_f64().map(|distance| distance / 2.0)
    );
    let trials = malote(
        samples,
        "experiment classroom-tour.csv --method acs --vary beta=1,3 --seeds 2 --iterations 3",
    )
    .out;
    assert_eq!(
        trials
            .lines()
            .map(|line| line.split(',').take(2).collect::<String>())
            .collect::<Vec<_>>(),
        ["betaseed", "11", "12", "31", "32"]
    );
    assert!(
        malote(samples, "methods").out.contains("--set q0=0.9")
            && malote(samples, "completions bash")
                .out
                .contains("--rounding")
    );
}
