//! Runs the real program.

use serde_json::Value;
use std::{path::Path, process::Command};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_malote");

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// `arguments` are split at spaces.
pub fn malote(folder: &Path, arguments: &str) -> Run {
    let done = Command::new(PROGRAM)
        .args(arguments.split_whitespace())
        .current_dir(folder)
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .output()
        .unwrap();
    Run {
        code: done.status.code().unwrap(),
        out: String::from_utf8(done.stdout).unwrap(),
        err: String::from_utf8(done.stderr).unwrap(),
    }
}

pub fn plan(folder: &Path, arguments: &str) -> Value {
    let run = malote(folder, &format!("{arguments} --json"));
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{arguments}: {}", run.err))
}

pub fn served(plan: &Value) -> usize {
    plan["routes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|route| route["stops"].as_array().unwrap().len())
        .sum()
}
