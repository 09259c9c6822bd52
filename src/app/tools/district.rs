//! Drawing, splitting and painting districts.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{
    canvas::Canvas, commands::Commands, selection::Selection, theme::REACH, tool::DistrictMode,
};
use crate::model::{Client, Point, outline};
use crate::planning::districts;
use crate::words::label;

const BRUSH: f32 = 22.0;

pub fn work(
    mode: DistrictMode,
    points: &mut Vec<Point>,
    gesture: &Gesture,
    picker: Picker,
    commands: &mut Commands,
) {
    if mode == DistrictMode::Paint {
        return paint(gesture, picker, commands);
    }
    let is_finished = extend(points, gesture);
    gesture.sketch(points, !points.is_empty());
    if !is_finished {
        return;
    }
    let line = smooth(&std::mem::take(points), gesture.canvas);
    if mode == DistrictMode::Split {
        split_along(&line, picker, commands);
    } else if line.len() > 2 {
        commands.edit_and_select(|project| Selection::District(project.add_district(vec![line])));
    }
}

/// Adds what is clicked or traced. Returns whether that ends the line.
pub(super) fn extend(points: &mut Vec<Point>, gesture: &Gesture) -> bool {
    let canvas = gesture.canvas;
    if let Some(at) = gesture.click {
        let is_on = |point: Option<&Point>| {
            point.is_some_and(|&p| canvas.screen_from_world(p).distance(at) <= REACH * 0.7)
        };
        // A click on the first corner closes the outline; a second click on the last ends it too.
        if (points.len() > 2 && is_on(points.first())) || is_on(points.last()) {
            return true;
        }
        points.push(canvas.world(at));
    }
    if gesture.is_dragging {
        let traced = gesture.drag_start.into_iter().chain(gesture.at);
        points.extend(traced.map(|at| canvas.world(at)));
        points.dedup();
    }
    gesture.finish || gesture.drag_ended
}

fn smooth(line: &[Point], canvas: &Canvas) -> Vec<Point> {
    let frame = canvas.frame;
    let flat: Vec<_> = line.iter().map(|&p| frame.flat_from_world(p)).collect();
    let smoothed = outline::smooth(&flat, 2.0 / canvas.scale());
    smoothed
        .into_iter()
        .map(|p| frame.world_from_flat(p))
        .collect()
}

/// Splits the selected district, or else the one under the middle of the line.
fn split_along(line: &[Point], picker: Picker, commands: &mut Commands) {
    if line.is_empty() {
        return;
    }
    let selected = picker.scene.selection.district();
    let middle = line[(line.len() - 1) / 2].lerp(line[line.len() / 2], 0.5);
    let mut project = (*picker.scene.project).clone();
    if let Some(id) = selected.or_else(|| picker.district(middle))
        && districts::split(&mut project, id, line)
    {
        commands.edit(|old| *old = project);
    } else if selected.is_some() {
        commands.warn(label!("tool-split-missed-selected"));
    } else {
        commands.warn(label!("tool-split-missed"));
    }
}

fn paint(gesture: &Gesture, picker: Picker, commands: &mut Commands) {
    let Some(at) = gesture.at else { return };
    let Picker { canvas, scene, .. } = picker;
    let selected = scene.selection.district();
    let mut districts = scene.project.districts.iter();
    let Some(district) = districts.find(|district| Some(district.id) == selected) else {
        canvas.tip(at, label!("tool-paint-prompt"), canvas.colours.text);
        if gesture.click.is_some()
            && let Some(id) = picker.district(canvas.world(at))
        {
            commands.select(Selection::District(id));
        }
        return;
    };
    let colour = canvas.colours.route(district.colour);
    canvas
        .painter
        .circle(at, BRUSH, colour.gamma_multiply(0.25), (1.5, colour));
    if !gesture.is_dragging && gesture.click.is_none() {
        return;
    }
    let is_painted = |client: &&Client| {
        let is_under = client
            .position
            .is_some_and(|p| canvas.screen_from_world(p).distance(at) <= BRUSH);
        is_under && client.district != selected
    };
    let painted = Selection::of(
        scene
            .project
            .clients
            .iter()
            .filter(is_painted)
            .map(|client| client.id),
    );
    if painted != Selection::Nothing {
        commands.edit_clients(painted, move |client| client.district = selected);
    }
}
