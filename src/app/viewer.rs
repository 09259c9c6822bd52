//! Hands a file to the program that the system has for it.

use std::process::{Command, Stdio};
use std::{io, path::Path, time::Duration};

const LOOKS: usize = 20;
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

const OPENER: &str = if cfg!(windows) {
    "explorer"
} else if cfg!(target_os = "macos") {
    "open"
} else {
    "xdg-open"
};

/// Waits a moment for the opener to fail, so it is not for the drawing thread.
pub fn show(path: &Path) -> io::Result<()> {
    let mut opener = Command::new(OPENER)
        .arg(std::path::absolute(path)?)
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    for _ in 0..LOOKS {
        match opener.try_wait()? {
            // Explorer's exit code says nothing.
            Some(status) if status.success() || cfg!(windows) => return Ok(()),
            Some(status) => return Err(io::Error::other(status.to_string())),
            None => std::thread::sleep(BETWEEN_LOOKS),
        }
    }
    // It may last as long as the viewer does.
    std::thread::spawn(move || opener.wait());
    Ok(())
}
