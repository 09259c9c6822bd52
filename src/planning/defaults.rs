//! What a project has until the user says otherwise.

use crate::model::{Frame, Hours, Project};
use std::path::Path;

const USUAL_SHIFT: Hours = Hours::new(8.0 * 60.0, 17.0 * 60.0);
/// Minutes allowed for reaching the first client, and for coming back from the last.
const TIME_OUT: f64 = 90.0;
const TIME_BACK: f64 = 120.0;

/// An empty sheet that is measured in metres.
pub fn blank_project() -> Project {
    Project::in_frame(Frame::Plane {
        metres_per_unit: Some(1.0),
    })
}

/// Fills in what is still missing once `file` has been taken into a project that was `before`.
pub fn complete(project: &mut Project, before: &Project, file: &Path) {
    let is_first_list = before.clients.is_empty() && !project.clients.is_empty();
    let has_no_fleet = project.fleet == Project::in_frame(project.frame).fleet;
    // A first list would otherwise come out as one route of thirty hours.
    if is_first_list && has_no_fleet && project.frame.is_metric() {
        project.fleet[0].shift = working_day(project);
    }
    if project.name.is_empty()
        && let Some(stem) = file.file_stem()
    {
        project.name = stem.to_string_lossy().into_owned();
    }
}

/// The usual shift, or a longer one where a window needs it.
fn working_day(project: &Project) -> Hours {
    let mut from = USUAL_SHIFT.start();
    let mut to = USUAL_SHIFT.end();
    for client in project.clients.iter() {
        let window = client.window;
        if window.start() <= window.end() {
            from = from.min(window.end() - TIME_OUT);
            to = to.max(window.start() + TIME_BACK);
        }
    }
    Hours::new(from.max(0.0), to)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Client;

    fn after_a_list_with(window: Hours) -> Project {
        let mut project = blank_project();
        project.add_client(Client {
            window,
            ..Client::default()
        });
        complete(
            &mut project,
            &blank_project(),
            Path::new("lists/monday.csv"),
        );
        project
    }

    #[test]
    fn a_first_list_names_the_project_and_gets_the_usual_shift() {
        let project = after_a_list_with(Hours::default());
        assert_eq!(project.name, "monday");
        assert_eq!(project.fleet[0].shift, Hours::new(480.0, 1020.0));
    }

    #[test]
    fn early_and_late_windows_lengthen_the_shift() {
        let shift = |from, to| after_a_list_with(Hours::new(from, to)).fleet[0].shift;
        assert_eq!(shift(360.0, 420.0), Hours::new(330.0, 1020.0));
        assert_eq!(shift(1080.0, 1140.0), Hours::new(480.0, 1200.0));
    }
}
