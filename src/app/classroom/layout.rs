//! Where the parts of the classroom go.

use super::{
    Classroom, Request, Tab,
    banner::Banner,
    stage::{Click, Stage},
    transport::{Control, Transport},
};
use super::{asking::Pointer, context::Context, setup::Form, show::Show};
use crate::app::{
    commands::Commands,
    icons,
    jobs::Same,
    panels, theme,
    widgets::{self, Item},
};
use crate::lessons::{Page, built_in::LESSONS, reference::Reference};
use crate::problem::Scenario;
use crate::words::{label, tr};
use egui::{CentralPanel, Margin, Panel, Ui};
use std::sync::Arc;

/// With less width than this beside the sidebar, the working gives way to the stage.
const ROOM_FOR_WORKING: f32 = 620.0;

impl Classroom {
    /// `plan` is the problem of the Plan workspace.
    pub fn ui(&mut self, ui: &mut Ui, plan: Option<Arc<Scenario>>, commands: &mut Commands) {
        self.follow_language();
        self.keep_up();
        let reference = self.follow(ui.ctx());
        let mut lesson = self.draft.lesson().clone();
        let mut index = self.draft.page_index();
        let page = self.shown.clone();
        let context = Context {
            page: &page,
            reference,
        };
        let edited = &mut lesson.pages[index];

        if !self.projector || self.projects_sidebar {
            panels::side(
                ui,
                Panel::left("classroom"),
                theme::SIDE_PANEL_WIDTH,
                |ui| self.sidebar(ui, edited, plan),
            );
        }
        if ui.available_width() >= ROOM_FOR_WORKING && !matches!(self.show, Show::Experiment(_)) {
            let width = (ui.available_width() * 0.34).clamp(320.0, 480.0);
            panels::side(ui, Panel::right("working"), width, |ui| {
                self.show.side(ui, context, &mut edited.view)
            });
        }
        let slide = self.show.slide(context, self.pointer);
        let frame = theme::panel_frame(ui, Margin::symmetric(14, 7));
        let transport = Transport {
            show: &mut self.show,
            caption: &slide.caption,
            projector: self.projector,
            projects_sidebar: &mut self.projects_sidebar,
        };
        let control = Panel::bottom("transport")
            .frame(frame)
            .show(ui, |ui| transport.ui(ui, edited))
            .inner;
        let banner = Banner {
            is_writing: &mut self.is_writing,
            requests: &mut self.requests,
            failure: self.failure.as_deref(),
            text_height: ui.available_height() * 0.3,
            projector: self.projector,
        };
        let turn = banner.ui(ui, &mut lesson, &mut index);
        let click = CentralPanel::no_frame()
            .show(ui, |ui| match &mut self.show {
                Show::Bridges(bridges) => {
                    bridges.stage(ui);
                    None
                }
                Show::Experiment(lab) => {
                    lab.results(ui, context);
                    None
                }
                show => Stage {
                    scenario: &page.points.scenario,
                    camera: &mut self.camera,
                    projector: self.projector,
                    ants: &show.ants(ui.ctx(), &page),
                }
                .ui(ui, &slide),
            })
            .inner;
        if let Some(click) = click {
            self.click(click, &mut lesson.pages[index], commands);
        }

        if self.is_writing {
            self.draft.claim();
        }
        let revision = self.draft.revision();
        self.draft.adopt(ui.ctx(), lesson, index);
        match control {
            Some(Control::Move(step)) => self.make(step, ui.ctx()),
            Some(Control::Export(export)) => self.requests.push(Request::Export(export)),
            Some(Control::Projector) => self.toggle_projector(ui.ctx()),
            None => {}
        }
        if let Some(turn) = turn {
            self.make(turn, ui.ctx());
        }
        if revision != self.draft.revision() || click.is_some() {
            ui.ctx().request_repaint();
        }
    }

    /// Takes in the news of whatever runs. Returns the length to measure against, once it is known.
    fn follow(&mut self, ctx: &egui::Context) -> Option<Reference> {
        match self.show.follow(ctx, &self.shown) {
            Ok(Some(plan)) => self.result = Some(plan),
            Ok(None) => {}
            Err(error) => self.failure = Some(error),
        }
        let scenario = &self.shown.points.scenario;
        self.reference.follow(ctx, Same(scenario.clone()), || {
            let scenario = scenario.clone();
            move |progress: &_| Reference::find(&scenario.problem, progress)
        });
        let found = (*self.reference.current(&Same(scenario.clone()))?)?;
        Some(
            self.show
                .bests()
                .into_iter()
                .fold(found, Reference::or_better),
        )
    }

    fn sidebar(&mut self, ui: &mut Ui, page: &mut Page, plan: Option<Arc<Scenario>>) {
        widgets::segmented(
            ui,
            &mut self.tab,
            &[
                (Tab::Lessons, label!("classroom-lessons")),
                (Tab::Setup, label!("classroom-setup")),
            ],
        );
        if self.tab == Tab::Setup {
            return Form {
                pointer: &mut self.pointer,
                result: self.result.as_ref(),
                plan,
                requests: &mut self.requests,
            }
            .ui(ui, page);
        }
        // One of ours becomes hers once she has changed it.
        let is_own = match self.built_in {
            Some(_) => self.draft.path.is_some() || self.draft.is_dirty(),
            None => self.draft.is_own() || self.draft.is_dirty(),
        };
        widgets::list(ui, "lessons", f32::MAX, LESSONS.len(), |ui, index| {
            let title = tr!(
                "lesson-numbered",
                number = index + 1,
                title = LESSONS[index].title
            );
            let item = Item {
                title: &title,
                selected: !is_own && self.built_in == Some(index),
                ..Item::default()
            };
            if item.show(ui).clicked() {
                self.requests.push(Request::BuiltIn(index));
            }
        });
        widgets::section(ui, label!("classroom-your-own"));
        if is_own {
            let item = Item {
                title: &self.draft.name(),
                selected: true,
                ..Item::default()
            };
            if item.show(ui).clicked() {
                self.tab = Tab::Setup;
            }
        }
        if widgets::button(ui, icons::FILE_PLUS, label!("classroom-new")).clicked() {
            self.requests.push(Request::New);
        }
        if widgets::button(ui, icons::FOLDER_OPEN, label!("classroom-open")).clicked() {
            self.requests.push(Request::Open);
        }
    }

    fn click(&mut self, click: Click, page: &mut Page, commands: &mut Commands) {
        match self.pointer {
            Pointer::Inspect => self.show.click(click, &self.shown),
            Pointer::DrawTour => {
                if let Some(node) = click.node {
                    super::setup::draw_to(page, node);
                }
            }
            Pointer::EditPoints => {
                let edited = match click.node {
                    Some(node) if node < page.points.problem().depots => return,
                    Some(stop) => page.points.without(stop),
                    None => page.points.with(click.world),
                };
                match edited {
                    Ok(points) => page.set_points(points),
                    Err(why) => commands.warn(why),
                }
            }
        }
    }
}
