//! What is going on on the open page.

use super::context::Context;
use super::stage::{Ant, Click};
use super::{Move, asking::Pointer};
use super::{bridges::Crossing, exercise::Sheet, experiment::Lab, player::Player, race::Race};
use crate::files::drawing::slide::Slide;
use crate::lessons::{Activity, Page, View, reference::Reference};
use crate::problem::Plan;
use egui::Ui;

pub enum Show {
    Watch(Box<Player>),
    Race(Race),
    Experiment(Lab),
    Bridges(Crossing),
    Exercise(Box<Sheet>),
}

impl Show {
    /// Everything opens at rest, before its first step.
    pub fn of(page: &Page) -> Self {
        match page.activity {
            Activity::Watch => Self::Watch(Player::new(page).into()),
            Activity::Sweep { angle } => Self::Watch(Player::of_sweep(page, angle).into()),
            Activity::Race => Self::Race(Race::default()),
            Activity::Experiment(_) => Self::Experiment(Lab::default()),
            Activity::Bridges { ratio, evaporation } => {
                Self::Bridges(Crossing::new(ratio, evaporation, page.seed))
            }
            Activity::Exercise(exercise) => Self::Exercise(Sheet::new(exercise, page).into()),
        }
    }

    /// Goes along with a change of the page, if that needs no fresh start. Returns whether it did.
    pub fn follows(&mut self, old: &Page, new: &Page) -> bool {
        let is_same_task = old.points == new.points
            && old.activity == new.activity
            && old.seed == new.seed
            && old.iterations == new.iterations
            && old.start == new.start;
        if !is_same_task || old.methods == new.methods {
            return is_same_task;
        }
        match self {
            Self::Watch(player) if old.method().method.name == new.method().method.name => {
                player.tune(old.method(), new.method());
                true
            }
            _ => false,
        }
    }

    /// Returns a watched run's result, once.
    pub fn follow(&mut self, ctx: &egui::Context, page: &Page) -> Result<Option<Plan>, String> {
        match self {
            Self::Watch(player) => return player.follow(ctx, page),
            Self::Race(race) => race.follow()?,
            Self::Experiment(lab) => lab.follow()?,
            Self::Bridges(bridges) => bridges.follow(ctx, page.speed),
            Self::Exercise(sheet) => sheet.follow(ctx, page)?,
        }
        Ok(None)
    }

    pub fn make(&mut self, step: Move, page: &Page, ctx: &egui::Context) {
        match self {
            Self::Watch(player) => player.make(step, page),
            Self::Race(race) => race.make(step, page, ctx),
            Self::Experiment(lab) => lab.make(step, page, ctx),
            Self::Bridges(bridges) => bridges.make(step),
            Self::Exercise(_) => {}
        }
    }

    /// Lets nothing go on while the page is out of view.
    pub fn rest(&mut self) {
        match self {
            Self::Watch(player) => player.pause(),
            Self::Race(race) => race.set_paused(true),
            Self::Experiment(lab) => lab.stop(),
            Self::Bridges(bridges) => bridges.is_playing = false,
            Self::Exercise(sheet) => sheet.rest(),
        }
    }

    /// Roughly, of its recorded runs.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Watch(player) => player.recording.bytes(),
            Self::Race(race) => race.runs.iter().map(|run| run.bytes()).sum(),
            Self::Experiment(_) | Self::Bridges(_) | Self::Exercise(_) => 0,
        }
    }

    pub fn is_playing(&self) -> bool {
        match self {
            Self::Watch(player) => player.is_playing(),
            Self::Race(race) => race.is_playing(),
            Self::Experiment(lab) => lab.is_running(),
            Self::Bridges(bridges) => bridges.is_playing,
            Self::Exercise(_) => false,
        }
    }

    pub fn is_running(&self) -> bool {
        match self {
            Self::Watch(player) => player.worker().is_some(),
            Self::Race(race) => race.is_running(),
            Self::Experiment(lab) => lab.is_running(),
            Self::Bridges(_) | Self::Exercise(_) => false,
        }
    }

    pub fn is_at_start(&self) -> bool {
        match self {
            Self::Watch(player) => player.is_at_start(),
            Self::Bridges(bridges) => bridges.is_at_start(),
            Self::Race(_) | Self::Experiment(_) | Self::Exercise(_) => true,
        }
    }

    pub fn is_at_end(&self) -> bool {
        match self {
            Self::Watch(player) => player.is_at_end(),
            Self::Race(race) => race.is_over(),
            Self::Experiment(lab) => lab.is_done(),
            Self::Bridges(bridges) => bridges.is_at_end(),
            Self::Exercise(_) => true,
        }
    }

    /// The best plan of each run.
    pub fn bests(&self) -> Vec<Reference> {
        match self {
            Self::Watch(player) => player.recording.best_figures().into_iter().collect(),
            Self::Race(race) => race
                .runs
                .iter()
                .filter_map(|run| run.best_figures())
                .collect(),
            Self::Exercise(sheet) => sheet.best().into_iter().collect(),
            Self::Experiment(_) | Self::Bridges(_) => Vec::new(),
        }
    }

    /// Without panes where the show draws itself.
    pub fn slide(&self, context: Context, pointer: Pointer) -> Slide {
        let saying = |caption: String| Slide {
            caption,
            ..Slide::default()
        };
        match self {
            Self::Watch(player) => player.slide(context.page, pointer),
            Self::Race(race) => race.slide(context.page),
            Self::Experiment(lab) => saying(lab.caption(context.page)),
            Self::Bridges(bridges) => saying(bridges.caption().into()),
            Self::Exercise(sheet) => sheet.slide(context),
        }
    }

    pub fn ants(&self, ctx: &egui::Context, page: &Page) -> Vec<Ant> {
        match self {
            Self::Watch(player) => player.ants(ctx, page),
            _ => Vec::new(),
        }
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context, view: &mut View) {
        match self {
            Self::Watch(player) => player.side(ui, context, view),
            Self::Race(race) => race.side(ui, context),
            Self::Bridges(bridges) => bridges.side(ui),
            Self::Exercise(sheet) => sheet.side(ui, context),
            Self::Experiment(_) => {}
        }
    }

    pub fn click(&mut self, click: Click, page: &Page) {
        match self {
            Self::Watch(player) => player.select(click.pane, click.node),
            Self::Exercise(sheet) => sheet.click(click, page),
            _ => {}
        }
    }

    pub fn deselect(&mut self) {
        if let Self::Watch(player) = self {
            player.selected = None;
        }
    }
}
