//! Whatever befalls a save, the previous file stays whole.
#![cfg(unix)]

use std::{
    fs,
    os::unix::fs::PermissionsExt,
    path::Path,
    process::{Command, Output},
};

const PREVIOUS: &str = "the previous file";

/// Saves the sample town over an older file, from a shell that first runs `mishap`.
fn save_after(mishap: &str) -> (Output, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o755)).unwrap();
    fs::copy(env!("CARGO_BIN_EXE_malote"), folder.path().join("malote")).unwrap();
    fs::copy(
        "sample_maps/river-town.malote",
        folder.path().join("town.malote"),
    )
    .unwrap();
    fs::create_dir(folder.path().join("out")).unwrap();
    fs::write(folder.path().join("out/plan.malote"), PREVIOUS).unwrap();
    let script =
        format!("{mishap} ./malote solve town.malote --method nn --output out/plan.malote");
    (
        Command::new("sh")
            .args(["-c", &script])
            .current_dir(&folder)
            .output()
            .unwrap(),
        folder,
    )
}

fn assert_whole(folder: &Path) {
    assert_eq!(
        fs::read_to_string(folder.join("out/plan.malote")).unwrap(),
        PREVIOUS
    );
}

fn assert_told(output: &Output) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(1)
            && said.contains("plan.malote: could not be written")
            && said.contains("the previous file is unchanged"),
        "{said}"
    );
}

#[test]
fn a_kill_in_the_middle_of_writing() {
    // Past this size the system kills the process.
    let (output, folder) = save_after("ulimit -c 0; ulimit -f 16; exec");
    assert_eq!(output.status.code(), None);
    assert_whole(folder.path());
}

#[test]
fn a_write_that_runs_out_of_room() {
    let (output, folder) = save_after("trap '' XFSZ; ulimit -f 16; exec");
    assert_told(&output);
    assert_whole(folder.path());
    assert_eq!(fs::read_dir(folder.path().join("out")).unwrap().count(), 1);
}

#[test]
fn a_read_only_folder() {
    // Permissions do not bind root, who therefore steps down first.
    let (output, folder) = save_after(
        "chmod 555 out; [ $(id -u) = 0 ] && as='setpriv --reuid=65534 --regid=65534 --clear-groups'; exec $as",
    );
    assert_told(&output);
    assert_whole(folder.path());
    fs::set_permissions(folder.path().join("out"), fs::Permissions::from_mode(0o755)).unwrap();
}
