//! Finds texts that bypass the catalogue. `tests/command_line.rs` tries the program itself.

use super::{arguments::Arguments, execute, report};
use crate::files::export::Export;
use crate::generate::{self, freeze};
use crate::model::PlannedRoute;
use crate::words::{Language, outside_catalogue, with_language};
use clap::{CommandFactory, Parser};
use std::{error::Error, fs, time::Instant};

#[track_caller]
fn assert_from_catalogue(text: &str) {
    let outside = outside_catalogue(text);
    assert!(!outside.contains(char::is_alphabetic), "{text}");
}

#[test]
fn every_command_and_option_has_help_from_the_catalogue() {
    let malote = with_language(Language::Pseudo, Arguments::command);
    for command in malote.get_subcommands().chain([&malote]) {
        assert_from_catalogue(&command.get_about().unwrap().to_string());
        for option in command.get_arguments() {
            let help = option.get_help();
            let help = help.unwrap_or_else(|| panic!("{} has no help", option.get_id()));
            assert_from_catalogue(&help.to_string());
            assert_from_catalogue(option.get_help_heading().unwrap_or_default());
        }
    }
}

#[test]
fn a_wrong_value_is_refused_in_the_catalogues_words() {
    for option in [
        "--stop-time=-1",
        "--speed=0",
        "--depot=1",
        "--set=q0",
        "--shift=soon",
        "--break=45",
        "--end=home",
        "--day=mon-fri",
        "--column=lat",
        "--column=colour=2",
    ] {
        with_language(Language::Pseudo, || {
            let parsed = Arguments::try_parse_from(["malote", "solve", "a.csv", option]);
            let error = parsed.err().unwrap();
            assert_from_catalogue(&error.source().unwrap().to_string());
        });
    }
}

#[test]
fn a_failure_is_told_in_the_catalogues_words() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("a.csv", "id,lat,lon\n1,50,10\n2,50.1,10\n"),
        ("names.csv", "id,name\n1,Ana\n2,Bo\n"),
        ("a.sol", "Route #1: 7\n"),
        ("a.vrp", "DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    for line in [
        "solve a.sol",
        "solve a.vrp",
        "solve names.csv",
        "solve a.csv --depot=200,0",
        "solve a.csv --streets a.csv",
        "solve a.csv --times a.sol",
        "solve a.csv --output a.csv",
        "solve a.csv --output a.doc",
        "solve a.csv --method nn --start a.sol",
        "check a.csv a.sol",
        "postman a.csv",
    ] {
        let mut words = vec!["malote".to_owned()];
        for word in line.split(' ') {
            if word.contains('.') {
                words.push(folder.path().join(word).display().to_string());
            } else {
                words.push(word.into());
            }
        }
        let command = Arguments::parse_from(&words).command.unwrap();
        let mut told = with_language(Language::Pseudo, || {
            execute(command, Instant::now()).err().unwrap().to_string()
        });
        for path in words.iter().filter(|word| word.contains('.')) {
            told = told.replace(path, "");
        }
        assert_from_catalogue(&told);
    }
}

#[test]
fn a_flawed_plan_is_printed_in_the_catalogues_words() {
    let mut project = generate::plain(&[(1.0, 0.0), (2.0, 0.0), (3.0, 0.0)]);
    project.fleet[0].weight = Some(1.0);
    let route = PlannedRoute {
        vehicle: project.fleet[0].vehicle(1),
        stops: vec![project.clients[0].id, project.clients[1].id],
        ..PlannedRoute::default()
    };
    let found = report::Found {
        list: None,
        revision: None,
        routes: vec![route],
        outcome: Default::default(),
        warnings: Vec::new(),
    };
    let scenario = freeze(project);
    let scored = scenario.score(&found.routes);
    let export = Export {
        scenario: &scenario,
        name: "",
        scored: &scored,
        baseline: Some(("Today", &scored)),
        warnings: &[],
        options: Default::default(),
    };
    let text = with_language(Language::Pseudo, || report::as_text(export, &found));
    assert_eq!(text.lines().count(), 6, "{text}");
    assert_from_catalogue(&text);
}
