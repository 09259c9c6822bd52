//! The window's size at the first start. Later starts take the size that the user left.

use egui::{Vec2, ViewportCommand, vec2};

pub const WANTED: Vec2 = vec2(1400.0, 880.0);
/// Fits a maximised window on a 1366x768 screen at 125 %.
pub const SMALLEST: Vec2 = vec2(900.0, 540.0);
/// Room for the frame, the title bar and a task bar or dock, whose sizes winit does not tell.
const SURROUNDINGS: Vec2 = vec2(80.0, 120.0);
/// Where eframe stores the size and place of the last window.
const STORAGE_KEY: &str = "window";

/// eframe only cuts the window to the whole screen, which leaves its foot behind the task bar.
pub fn fit_screen(creation: &eframe::CreationContext) {
    let is_restored = creation
        .storage
        .is_some_and(|storage| storage.get_string(STORAGE_KEY).is_some());
    if is_restored {
        return;
    }
    if let Some(screen) = screen_size(creation) {
        for command in commands_to_fit(screen) {
            creation.egui_ctx.send_viewport_cmd(command);
        }
    }
}

fn screen_size(creation: &eframe::CreationContext) -> Option<Vec2> {
    let window = creation.winit_window()?;
    // On Wayland, a window is on no screen until it has been drawn.
    let screen = window
        .current_monitor()
        .or_else(|| window.available_monitors().next())?;
    let size = screen.size().to_logical(screen.scale_factor());
    Some(vec2(size.width, size.height))
}

/// A small screen is filled. The size is the one that the window goes back to.
fn commands_to_fit(screen: Vec2) -> Vec<ViewportCommand> {
    let size = WANTED.min(screen - SURROUNDINGS).max(SMALLEST);
    if size == WANTED {
        return Vec::new();
    }
    vec![
        ViewportCommand::InnerSize(size),
        ViewportCommand::Maximized(true),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn maximised_from(width: f32, height: f32) -> [ViewportCommand; 2] {
        [
            ViewportCommand::InnerSize(vec2(width, height)),
            ViewportCommand::Maximized(true),
        ]
    }

    #[test]
    fn a_large_screen_leaves_the_window_as_it_is() {
        assert_eq!(commands_to_fit(vec2(1920.0, 1080.0)), []);
    }

    #[test]
    fn a_laptops_screen_is_filled_and_the_window_still_fits_when_restored() {
        assert_eq!(
            commands_to_fit(vec2(1366.0, 768.0)),
            maximised_from(1286.0, 648.0)
        );
    }

    #[test]
    fn the_task_bar_counts_where_the_window_alone_would_fit() {
        assert_eq!(
            commands_to_fit(vec2(1600.0, 900.0)),
            maximised_from(1400.0, 780.0)
        );
    }

    #[test]
    fn a_tiny_screen_gets_the_smallest_window() {
        assert_eq!(
            commands_to_fit(vec2(800.0, 600.0)),
            maximised_from(SMALLEST.x, SMALLEST.y)
        );
    }
}
