//! The watched run as the slides of an animated GIF.

use super::{Classroom, stage::role_colour};
use crate::app::{
    heat::{Edge, Heat},
    worker::Moment,
};
use crate::files::{
    Fault,
    drawing::animation::{self, Pane, Slide, Stroke},
};
use crate::palette;
use crate::problem::Scenario;
use crate::solve::Step;

const MOST_SLIDES: usize = 70;

impl Classroom {
    /// The work of making the GIF.
    pub fn gif(&self) -> impl FnOnce() -> Result<Vec<u8>, Fault> + Send + use<> {
        let (scenario, frames) = (
            self.scenario.clone(),
            self.runs
                .first()
                .map(|run| run.frames.clone())
                .unwrap_or_default(),
        );
        move || {
            let scenario = scenario
                .filter(|_| !frames.is_empty())
                .ok_or_else(|| Fault::new("there is no run to save"))?;
            // Most happens early in a run, so the slides crowd there.
            let last = frames.len() - 1;
            let mut picked: Vec<_> = (0..MOST_SLIDES)
                .map(|slide| {
                    slide
                        .max(last * slide.pow(2) / (MOST_SLIDES - 1).pow(2))
                        .min(last)
                })
                .collect();
            picked.dedup();
            let points: Vec<_> = scenario.problem.nodes.iter().map(|node| node.at).collect();
            let slides: Vec<_> = picked
                .into_iter()
                .map(|index| slide(&frames[index].moment, &scenario))
                .collect();
            animation::gif(&points, scenario.problem.depots, &slides)
        }
    }
}

fn stroke(nodes: &[usize], colour: palette::Rgb, width: f32, opacity: f32) -> Stroke {
    Stroke {
        points: nodes.to_vec(),
        colour,
        width: width.into(),
        opacity: opacity.into(),
    }
}

fn slide(Moment { step, heats }: &Moment, scenario: &Scenario) -> Slide {
    let mut panes: Vec<_> = heats.iter().map(trails).collect();
    match panes.first_mut() {
        Some(first) => first.strokes.extend(
            step.lines
                .iter()
                .map(|line| stroke(line, palette::route(5), 1.2, 1.0)),
        ),
        None => panes.push(moves(step)),
    }
    Slide {
        panes,
        caption: scenario.caption(&step.caption),
    }
}

fn trails(heat: &Heat) -> Pane {
    let trail = |&Edge { from, to, strength }: &Edge| {
        let (width, opacity) = Heat::look(strength, 6.0);
        stroke(&[from, to], palette::heat(strength, false), width, opacity)
    };
    Pane {
        title: heat.name.into(),
        strokes: heat.edges.iter().map(trail).collect(),
    }
}

fn moves(step: &Step) -> Pane {
    let marks = step.marks.iter().map(|mark| {
        stroke(
            &[mark.from, mark.to],
            palette::route(role_colour(mark.role)),
            4.0,
            0.7,
        )
    });
    let colour = |route| palette::route(if step.marks.is_empty() { route } else { 0 });
    let lines = step
        .lines
        .iter()
        .enumerate()
        .map(|(route, line)| stroke(line, colour(route), 2.2, 1.0));
    Pane {
        title: String::new(),
        strokes: marks.chain(lines).collect(),
    }
}
