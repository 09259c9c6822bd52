//! Hands a file to the program that the system has for it.

use std::process::{Command, Stdio};
use std::{io, path::Path};

const OPENER: &str = if cfg!(windows) {
    "explorer"
} else if cfg!(target_os = "macos") {
    "open"
} else {
    "xdg-open"
};

pub fn show(path: &Path) -> io::Result<()> {
    let mut opener = Command::new(OPENER)
        .arg(std::path::absolute(path)?)
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    // It may last as long as the viewer does.
    std::thread::spawn(move || opener.wait());
    Ok(())
}
