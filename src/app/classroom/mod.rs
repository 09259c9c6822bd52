//! The Classroom workspace: a lesson's pages, each a method shown step by step or an exercise.

mod asking;
mod banner;
mod beats;
mod bridges;
mod charts;
mod context;
mod draft;
mod exercise;
mod experiment;
mod exports;
mod formulas;
mod front;
mod genes;
mod labels;
mod layout;
mod measure;
mod picture;
mod player;
mod plots;
mod race;
mod recording;
pub mod remote;
mod setup;
mod shelf;
mod show;
mod stage;
mod transport;
mod tree;
mod watching;
mod working;

use super::presenter::Export;
pub use asking::Request;
pub use draft::Draft;

use super::{
    camera::Camera,
    jobs::{Derived, Same},
    presenter::Move,
};
use crate::lessons::{Lesson, Page, Points, built_in::LESSONS, reference::Reference};
use crate::problem::{Plan, Scenario};
use crate::words::{Language, Locale};
use asking::Pointer;
use shelf::Shelf;
use show::Show;
use std::path::PathBuf;

const PROJECTOR_ZOOM: f32 = 1.4;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Lessons,
    Setup,
}

pub struct Classroom {
    pub draft: Draft,
    pub requests: Vec<Request>,
    /// What is going on, and the page that it was set up for.
    show: Show,
    shown: Page,
    shelf: Shelf,
    /// Why the page's last run failed, until another starts or the page is left.
    failure: Option<String>,
    /// The newest result on these points, for an improver to go on from.
    result: Option<Plan>,
    reference: Derived<Same<Scenario>, Option<Reference>>,
    /// Which of our own lessons is open.
    built_in: Option<usize>,
    /// The one in use when it was last shown.
    language: Language,
    tab: Tab,
    pointer: Pointer,
    camera: Camera,
    is_writing: bool,
    projector: bool,
    /// Whether the sidebar is shown in projector mode too.
    projects_sidebar: bool,
}

impl Default for Classroom {
    fn default() -> Self {
        let draft = Draft::new(Lesson::default(), None);
        let shown = draft.page().clone();
        Self {
            draft,
            requests: Vec::new(),
            show: Show::of(&shown),
            shown,
            shelf: Shelf::default(),
            failure: None,
            result: None,
            reference: Derived::default(),
            built_in: None,
            language: Locale::current().language,
            tab: Tab::Lessons,
            pointer: Pointer::Inspect,
            camera: Camera::default(),
            is_writing: false,
            projector: false,
            projects_sidebar: false,
        }
    }
}

impl Classroom {
    pub fn open(&mut self, lesson: Lesson, path: Option<PathBuf>) {
        self.draft = Draft::new(lesson, path);
        self.shelf = Shelf::default();
        self.built_in = None;
        self.is_writing = false;
        self.tab = Tab::Setup;
        self.pointer = Pointer::Inspect;
        self.restart();
    }

    /// The words of our own lessons follow a change of language.
    fn follow_language(&mut self) {
        let language = Locale::current().language;
        if std::mem::replace(&mut self.language, language) != language
            && let Some(index) = self.built_in
        {
            self.draft.translate(&LESSONS[index].open());
        }
    }

    /// The list stays in view, for browsing.
    pub fn open_built_in(&mut self, index: usize) {
        let tab = self.tab;
        self.open(LESSONS[index].open(), None);
        self.built_in = Some(index);
        self.tab = tab;
    }

    pub fn start_writing(&mut self) {
        self.open(Lesson::default(), None);
        self.is_writing = true;
    }

    /// Puts other points on the open page.
    pub fn pose(&mut self, points: Points) {
        self.draft.edit_page(|page| page.set_points(points));
        self.tab = Tab::Setup;
    }

    pub fn camera(&mut self) -> &mut Camera {
        &mut self.camera
    }

    pub fn is_projected(&self) -> bool {
        self.projector
    }

    pub fn toggle_projector(&mut self, ctx: &egui::Context) {
        self.projector = !self.projector;
        ctx.set_zoom_factor(if self.projector { PROJECTOR_ZOOM } else { 1.0 });
    }

    pub fn escape(&mut self, ctx: &egui::Context) {
        if self.projector {
            self.toggle_projector(ctx);
        } else {
            self.show.deselect();
        }
    }

    /// A step beyond either end of a page turns it.
    pub fn make(&mut self, step: Move, ctx: &egui::Context) {
        self.keep_up();
        if matches!(step, Move::Forward)
            && let Show::Exercise(sheet) = &mut self.show
            && sheet.go_to_next_question()
        {
            return;
        }
        let page = self.draft.page();
        match step {
            Move::NextPage => self.turn(1),
            Move::PreviousPage => self.turn(-1),
            Move::Forward if self.show.is_at_end() => self.turn(1),
            Move::Back if self.show.is_at_start() => self.turn(-1),
            Move::Again => self.restart(),
            Move::NewSeed => self
                .draft
                .edit_page(|page| page.seed = page.seed.wrapping_add(1)),
            _ => {
                self.pointer = Pointer::Inspect;
                self.failure = None;
                self.show.make(step, page, ctx);
            }
        }
    }

    fn turn(&mut self, by: isize) {
        let index = self.draft.page_index();
        if !self.draft.turn(by) {
            return;
        }
        self.pointer = Pointer::Inspect;
        let page = self.draft.page();
        let kept = self.shelf.take(self.draft.page_index(), page);
        let next = kept.unwrap_or_else(|| Show::of(page));
        let left = std::mem::replace(&mut self.show, next);
        self.shelf.put(index, self.shown.clone(), left);
        self.enter_page();
    }

    fn restart(&mut self) {
        self.show = Show::of(self.draft.page());
        self.enter_page();
    }

    /// Notes that the show is now the open page's.
    fn enter_page(&mut self) {
        self.failure = None;
        let page = self.draft.page();
        if page.points != self.shown.points {
            self.result = None;
            // A point added by hand must stay under the pointer.
            if self.pointer != Pointer::EditPoints {
                self.camera.refit();
            }
        }
        self.shown = page.clone();
    }

    /// Makes what is going on fit the page, however that was changed: by a control, a file or undo.
    fn keep_up(&mut self) {
        let page = self.draft.page();
        if *page == self.shown {
            return;
        }
        if self.show.follows(&self.shown, page) {
            self.shown = page.clone();
        } else {
            self.restart();
        }
    }

    /// Where a node is on a stage that fills `rect`.
    #[cfg(test)]
    pub fn spot(&self, rect: egui::Rect, node: usize) -> egui::Pos2 {
        self.camera
            .screen(rect, self.shown.points.problem().nodes[node].at)
    }
}
