//! What can be kept of a run: a frame as a picture, all of them as a GIF, or its figures.

use super::picture::{self, Picture};
use super::{Classroom, experiment, player::Player, recording::Recording};
use super::{Export, context::Context, show::Show};
use crate::files::drawing::{animation, slide::Slide};
use crate::files::{Fault, export::csv_bytes};
use crate::lessons::Page;
use crate::solve::experiment::as_rows;
use crate::words::{Label, label};

const MOST_SLIDES: usize = 70;

impl Export {
    pub(super) fn obstacle(self, show: &Show) -> Option<Label> {
        let has_run = match (self, show) {
            (Self::Png | Self::Svg, Show::Watch(_) | Show::Race(_) | Show::Exercise(_)) => true,
            (Self::Gif | Self::Csv, Show::Watch(player)) => !player.recording.frames.is_empty(),
            (Self::Csv, Show::Race(race)) => !race.runs.is_empty(),
            (Self::Csv, Show::Experiment(lab)) => !lab.trials.is_empty(),
            (Self::Csv, Show::Bridges(bridges)) => !bridges.is_at_start(),
            _ => return Some(label!("classroom-export-not-here")),
        };
        (!has_run).then_some(label!("transport-no-run"))
    }
}

impl Classroom {
    /// The work of making the file from what is on show now.
    pub fn export(&self, export: Export) -> impl FnOnce() -> Result<Vec<u8>, Fault> + Send + use<> {
        let page = &self.shown;
        let spots = picture::spots(&page.points.scenario);
        let slide = self.show.slide(
            Context {
                page,
                reference: None,
            },
            self.pointer,
        );
        let slides = match &self.show {
            Show::Watch(player) if export == Export::Gif => slides(player, page),
            _ => Vec::new(),
        };
        let rows = if export == Export::Csv {
            rows(&self.show, page)
        } else {
            Vec::new()
        };
        move || {
            let svg = || slide.svg(&spots, slide.panes.len().max(1));
            match export {
                Export::Png => svg().png(2.0),
                Export::Svg => Ok(svg().finish().into_bytes()),
                Export::Gif => animation::gif(&spots, &slides),
                Export::Csv => csv_bytes(rows),
            }
        }
    }
}

fn slides(player: &Player, page: &Page) -> Vec<Slide> {
    let Some(last) = player.recording.frames.len().checked_sub(1) else {
        return Vec::new();
    };
    // Most happens early in a run, so the slides crowd there.
    let crowded = |slide: usize| {
        slide
            .max(last * slide.pow(2) / (MOST_SLIDES - 1).pow(2))
            .min(last)
    };
    let mut picked: Vec<_> = (0..MOST_SLIDES).map(crowded).collect();
    picked.dedup();
    let scenario = &page.points.scenario;
    let slide = |index| {
        let sight = player.sight_of(index);
        let mut picture = Picture::new(scenario);
        picture.sight(sight);
        picture.finish(scenario.caption(&sight.caption()))
    };
    picked.into_iter().map(slide).collect()
}

/// Headings and numbers are the same in every language, since scripts read them.
fn rows(show: &Show, page: &Page) -> Vec<Vec<String>> {
    match show {
        Show::Watch(player) => with_seed(steps(&player.recording), page.seed),
        Show::Experiment(lab) => as_rows(experiment::key(page), &lab.trials),
        Show::Race(race) => {
            let mut rows = vec![headings(&["racer", "method", "seconds", "distance"])];
            for (number, (run, choice)) in (1..).zip(race.runs.iter().zip(&page.methods)) {
                for [seconds, distance] in &run.curve {
                    rows.push(vec![
                        number.to_string(),
                        choice.method.name.into(),
                        format!("{seconds:.3}"),
                        format!("{distance:.4}"),
                    ]);
                }
            }
            with_seed(rows, page.seed)
        }
        Show::Bridges(crossing) => {
            let mut rows = vec![headings(&["seconds", "chance_of_upper"])];
            for (second, chance) in crossing.bridges.history.iter().enumerate() {
                rows.push(vec![second.to_string(), format!("{chance:.4}")]);
            }
            with_seed(rows, page.seed)
        }
        Show::Exercise(_) => Vec::new(),
    }
}

/// With the seed, the run can be made again.
fn with_seed(mut rows: Vec<Vec<String>>, seed: u64) -> Vec<Vec<String>> {
    rows[0].push("seed".into());
    for row in &mut rows[1..] {
        row.push(seed.to_string());
    }
    rows
}

fn headings(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.into()).collect()
}

fn steps(run: &Recording) -> Vec<Vec<String>> {
    let figure = |value: Option<f64>| value.map(|value| format!("{value:.4}")).unwrap_or_default();
    let mut rows = vec![headings(&[
        "step",
        "best",
        "vehicles",
        "iteration_best",
        "mean",
        "spread",
        "bound",
        "then_changed",
    ])];
    for frame in &run.frames {
        let stats = frame.moment.step.stats;
        let tunings = run
            .tunings
            .iter()
            .filter(|tuning| tuning.number == frame.number);
        let changed: Vec<_> = tunings
            .map(|tuning| format!("{}={}", tuning.key, tuning.value))
            .collect();
        rows.push(vec![
            frame.number.to_string(),
            figure(frame.best.map(|best| best.distance)),
            frame
                .best
                .map(|best| best.vehicles.to_string())
                .unwrap_or_default(),
            figure(stats.iteration_best),
            figure(stats.mean),
            figure(stats.spread),
            figure(stats.bound),
            changed.join(" "),
        ]);
    }
    rows
}
