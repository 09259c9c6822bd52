//! The preview of a client list or of districts, where what was guessed can be corrected.

mod bad_cells;
mod choices;
mod columns;
mod districts;
mod findings;
mod grid;
mod intake;
mod list;
mod sketch;

use super::Answer;
use crate::app::App;
use crate::files::{Outlines, list::Sheet};
use crate::model::Project;
use crate::words::{Label, label};
use districts::DistrictsPreview;
use egui::Ui;
use list::ListPreview;
use std::path::PathBuf;

pub struct Import {
    path: PathBuf,
    preview: Preview,
}

enum Preview {
    List(Box<ListPreview>),
    Districts(Box<DistrictsPreview>),
}

impl Import {
    pub fn new(path: PathBuf, sheet: Sheet, project: &Project) -> Self {
        Self {
            path,
            preview: Preview::List(Box::new(ListPreview::new(sheet, project))),
        }
    }

    pub fn of_outlines(path: PathBuf, outlines: Outlines) -> Self {
        Self {
            path,
            preview: Preview::Districts(Box::new(DistrictsPreview::new(outlines))),
        }
    }

    /// Whether districts have a projection to check or to choose.
    pub fn is_needed_for(outlines: &Outlines, project: &Project) -> bool {
        DistrictsPreview::is_needed(outlines, project)
    }

    pub(super) fn title(&self) -> Label {
        match self.preview {
            Preview::List(ref preview) if preview.is_known => label!("import-title-known"),
            Preview::List(_) => label!("import-title-columns"),
            Preview::Districts(_) => label!("import-title-districts"),
        }
    }

    pub(super) fn width(&self) -> f32 {
        match self.preview {
            Preview::List(_) => 1140.0,
            Preview::Districts(_) => 720.0,
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, project: &Project) -> Option<Answer> {
        crate::app::widgets::hint(
            ui,
            self.path
                .file_name()
                .unwrap_or_default()
                .display()
                .to_string(),
        );
        match &mut self.preview {
            Preview::List(preview) => preview.ui(ui, project),
            Preview::Districts(preview) => preview.ui(ui, project),
        }
    }

    pub(super) fn finish(self, app: &mut App, afresh: bool) {
        let Self { path, preview } = self;
        let change = move |project: &mut Project| match preview {
            Preview::List(preview) => preview.apply(project),
            Preview::Districts(preview) => preview.apply(project),
        };
        if afresh {
            app.when_saved(move |app| app.take(path, true, change));
        } else {
            app.take(path, false, change);
        }
    }
}

/// Enter in a field ends the typing, and must not also answer the dialog.
fn keep_enter(ui: &Ui, field: &egui::Response) {
    if field.lost_focus() {
        ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Enter));
    }
}
