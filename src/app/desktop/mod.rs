//! The window as the desktop sees it: its size, its icon, and what this desktop lets it do.

mod first_window;

pub use first_window::fit_screen;

use crate::words::{Label, label};
use rfd::AsyncFileDialog;

/// Names the folder of settings, and ties the window to `malote.desktop`.
pub const APP_ID: &str = "malote";

/// Whether windows are shown by X11 or Wayland.
const IS_FREE_DESKTOP: bool = cfg!(all(unix, not(target_os = "macos")));

fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| !value.is_empty())
}

/// winit prefers Wayland wherever it finds it.
fn is_wayland() -> bool {
    IS_FREE_DESKTOP && (is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET"))
}

pub fn has_display() -> bool {
    !IS_FREE_DESKTOP || is_set("DISPLAY") || is_wayland()
}

/// winit reports no dropped files on Wayland, so nothing there may suggest dropping one.
fn takes_dropped_files() -> bool {
    !is_wayland()
}

pub fn welcome_hint() -> Label {
    if takes_dropped_files() {
        label!("welcome-drop")
    } else {
        label!("desktop-welcome-no-drop")
    }
}

pub fn path_hint() -> Label {
    if takes_dropped_files() {
        label!("path-open-hint")
    } else {
        label!("desktop-path-no-drop")
    }
}

pub fn window_options() -> eframe::NativeOptions {
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/malote.png"))
        .unwrap_or_default();
    let viewport = egui::ViewportBuilder::default()
        .with_app_id(APP_ID)
        .with_inner_size(first_window::WANTED)
        .with_min_inner_size(first_window::SMALLEST)
        .with_icon(icon);
    eframe::NativeOptions {
        viewport,
        ..Default::default()
    }
}

/// What every file dialog starts from. One that belongs to the window cannot get lost behind it.
pub fn file_dialog(creation: &eframe::CreationContext) -> AsyncFileDialog {
    AsyncFileDialog::new().set_parent(creation)
}

/// A Windows program that was started from its icon has no console, and would end without a word.
pub fn show_failure(title: &str, failure: &str) {
    use std::io::IsTerminal;
    if cfg!(windows) && !std::io::stderr().is_terminal() {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title(title)
            .set_description(failure)
            .show();
    }
}
