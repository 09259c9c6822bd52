//! The open lesson: its history, and whether it is saved.

use crate::app::recovery::Work;
use crate::files::FileError;
use crate::lessons::{Lesson, Page, file};
use crate::words::tr;
use std::path::{Path, PathBuf};

const MOST_STEPS: usize = 200;

#[derive(Clone)]
struct State {
    lesson: Lesson,
    page: usize,
    revision: u64,
}

pub struct Draft {
    now: State,
    done: Vec<State>,
    undone: Vec<State>,
    last_revision: u64,
    /// Edits through this control extend the last step instead of making one: a drag, a text being typed.
    gesture: Option<egui::Id>,
    /// As it was opened or last saved; `None` once recovered.
    saved: Option<Lesson>,
    /// It has been in the editor, so its settings are work too.
    is_claimed: bool,
    pub path: Option<PathBuf>,
}

impl Draft {
    pub fn new(lesson: Lesson, path: Option<PathBuf>) -> Self {
        Self {
            saved: Some(lesson.clone()),
            now: State {
                lesson,
                page: 0,
                revision: 0,
            },
            done: Vec::new(),
            undone: Vec::new(),
            last_revision: 0,
            gesture: None,
            is_claimed: false,
            path,
        }
    }

    pub fn lesson(&self) -> &Lesson {
        &self.now.lesson
    }

    pub fn page(&self) -> &Page {
        &self.now.lesson.pages[self.now.page]
    }

    pub fn page_index(&self) -> usize {
        self.now.page
    }

    pub fn revision(&self) -> u64 {
        self.now.revision
    }

    pub fn name(&self) -> String {
        match self.path.as_ref().and_then(|path| path.file_name()) {
            Some(name) => name.to_string_lossy().into(),
            None if self.lesson().title.is_empty() => tr!("lesson-untitled"),
            None => self.lesson().title.clone(),
        }
    }

    pub fn claim(&mut self) {
        self.is_claimed = true;
    }

    /// Whether the teacher has a file of it, or has taken it into the editor.
    pub fn is_own(&self) -> bool {
        self.is_claimed || self.path.is_some()
    }

    /// Moving the sliders of a lesson that is not her own is play, and is not worth a question.
    pub fn is_dirty(&self) -> bool {
        match &self.saved {
            None => true,
            Some(saved) if self.is_own() => saved != self.lesson(),
            Some(saved) => self.lesson().differs_in_handiwork(saved),
        }
    }

    pub fn mark_saved(&mut self, lesson: Lesson, path: PathBuf) {
        self.saved = Some(lesson);
        self.path = Some(path);
    }

    pub fn mark_unsaved(&mut self) {
        self.saved = None;
    }

    /// Takes the words of `translation`, unless the teacher has changed any. Settings and history stay.
    pub fn translate(&mut self, translation: &Lesson) {
        let (Some(saved), None) = (&mut self.saved, &self.path) else {
            return;
        };
        let history = self.done.iter_mut().chain(&mut self.undone);
        for state in history.chain([&mut self.now]) {
            if state.lesson.has_words_of(saved) {
                state.lesson.take_words_of(translation);
            }
        }
        saved.take_words_of(translation);
    }

    /// Returns whether there was such a page.
    pub fn turn(&mut self, by: isize) -> bool {
        match self.now.page.checked_add_signed(by) {
            Some(page) if page < self.lesson().pages.len() => {
                self.now.page = page;
                true
            }
            _ => false,
        }
    }

    /// `change` may also go to another page. Nothing is recorded if it changes nothing.
    pub fn edit(
        &mut self,
        gesture: Option<egui::Id>,
        change: impl FnOnce(&mut Lesson, &mut usize),
    ) {
        let mut next = self.now.clone();
        change(&mut next.lesson, &mut next.page);
        if next.lesson == self.now.lesson {
            return;
        }
        self.last_revision += 1;
        next.revision = self.last_revision;
        let before = std::mem::replace(&mut self.now, next);
        if gesture.is_none() || gesture != self.gesture {
            self.done.push(before);
        }
        if self.done.len() > MOST_STEPS {
            self.done.remove(0);
        }
        self.gesture = gesture;
        self.undone.clear();
    }

    pub fn edit_page(&mut self, change: impl FnOnce(&mut Page)) {
        self.edit(None, |lesson, page| change(&mut lesson.pages[*page]));
    }

    /// Takes over a copy of the lesson that controls have been working on.
    pub fn adopt(&mut self, ctx: &egui::Context, edited: Lesson, page: usize) {
        let gesture = ctx
            .dragged_id()
            .or(ctx.drag_stopped_id())
            .or(ctx.memory(|memory| memory.focused()));
        if gesture.is_none() {
            self.gesture = None;
        }
        self.edit(gesture, |lesson, open| {
            *lesson = edited;
            *open = page;
        });
    }

    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    pub fn undo(&mut self) {
        self.gesture = None;
        if let Some(state) = self.done.pop() {
            self.undone.push(std::mem::replace(&mut self.now, state));
        }
    }

    pub fn redo(&mut self) {
        self.gesture = None;
        if let Some(state) = self.undone.pop() {
            self.done.push(std::mem::replace(&mut self.now, state));
        }
    }
}

impl Work for Draft {
    const ENDING: &str = file::ENDING;

    fn is_dirty(&self) -> bool {
        self.is_dirty()
    }

    fn revision(&self) -> u64 {
        self.revision()
    }

    fn path(&self) -> Option<PathBuf> {
        self.path.clone()
    }

    fn saver(&self) -> impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static {
        let lesson = self.lesson().clone();
        move |path| file::save(&lesson, path).map(drop)
    }
}
