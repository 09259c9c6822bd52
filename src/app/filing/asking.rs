//! Asks for a path, and puts it to its purpose.

use crate::app::{App, dialogs::Dialog, purpose::Purpose};
use crate::files::{
    Content, Fault, READERS, is_project,
    list::{ClientList, Layout},
    table,
};
use crate::lessons;
use crate::model::{Date, Project};
use crate::planning::{self, absorb};
use crate::words::{Message, label, msg, tr};
use rfd::{AsyncFileDialog, FileHandle};
use std::{
    path::{Path, PathBuf},
    pin::Pin,
    time::{Duration, Instant},
};

/// A system dialog that answers sooner than this was never shown.
const QUICKEST_ANSWER: Duration = Duration::from_millis(700);

/// Windows refuses all of these.
const NOT_IN_FILE_NAMES: [char; 9] = ['/', '\\', ':', '*', '?', '"', '<', '>', '|'];

pub const LIST_ENDINGS: &[&str] = &["csv", "xlsx", "geojson", "kml", "shp", "zip", "vrp"];

impl Purpose {
    /// The name to offer for a file of the document called `document`.
    fn file_name(&self, document: &str, date: Option<Date>) -> String {
        let Some(ending) = self.ending() else {
            return String::new();
        };
        let stem = document
            .trim_end_matches(".malote")
            .trim_end_matches(".lesson")
            .replace(NOT_IN_FILE_NAMES, "-");
        let stem = match self {
            Self::Save(_) | Self::SaveLesson(_) | Self::FromClassroom(_) => stem,
            Self::Districts(_) => tr!("filing-districts-name", project = stem),
            _ => {
                let stem = tr!("filing-routes-name", project = stem);
                date.map_or_else(|| stem.clone(), |date| format!("{stem} {date}"))
            }
        };
        format!("{stem}.{ending}")
    }

    /// Some systems need the dialog made on the drawing thread; only the waiting is done elsewhere.
    fn system_dialog(
        &self,
        dialog: AsyncFileDialog,
        name: &str,
    ) -> Pin<Box<dyn Future<Output = Option<FileHandle>> + Send>> {
        if let Some(ending) = self.ending() {
            let dialog = dialog.set_file_name(name).add_filter(ending, &[ending]);
            return Box::pin(dialog.set_title(tr!("path-save-title")).save_file());
        }
        let mut readers: Vec<_> = READERS.iter().collect();
        let wanted = match self {
            Self::Open(wanted) => wanted,
            Self::Orders => LIST_ENDINGS,
            _ => &[],
        };
        if !wanted.is_empty() {
            readers.retain(|reader| wanted.iter().any(|ending| reader.endings.contains(ending)));
        }
        let mut all = Vec::new();
        for &ending in readers.iter().flat_map(|reader| reader.endings) {
            all.extend([ending.to_owned(), ending.to_uppercase()]);
        }
        let takes_lessons = matches!(self, Self::Open([]));
        if takes_lessons {
            all.push(lessons::file::ENDING.into());
        }
        let mut dialog = dialog.add_filter(label!("filing-all-formats"), &all);
        if takes_lessons {
            dialog = dialog.add_filter(label!("lesson-format"), &[lessons::file::ENDING]);
        }
        for reader in readers {
            dialog = dialog.add_filter(reader.name, reader.endings);
        }
        Box::pin(dialog.set_title(tr!("path-open-title")).pick_file())
    }
}

impl App {
    pub(in crate::app) fn ask_for_path(&mut self, purpose: Purpose) {
        let (document, path) = match purpose {
            Purpose::SaveLesson(_) | Purpose::FromClassroom(_) => {
                (self.classroom.draft.name(), &self.classroom.draft.path)
            }
            _ => (self.desk.document.name(), &self.desk.document.path),
        };
        let last_list = self.recent.iter().find(|path| !is_project(path));
        let last_file = match purpose {
            Purpose::Orders if last_list.is_some() => last_list,
            _ => path.as_ref().or(self.recent.first()),
        };
        let folder = match last_file.and_then(|path| path.parent()) {
            Some(folder) => folder.to_owned(),
            None => std::env::current_dir().unwrap_or_default(),
        };
        let date = match &purpose {
            Purpose::Handout(handout, _) => handout.scenario.project.date,
            _ => self.project().date,
        };
        let name = purpose.file_name(&document, date);
        let suggestion = folder.join(&name);
        if !self.has_file_dialog {
            return self.ask_to_type(purpose, &suggestion);
        }
        let dialog = self.file_dialog.clone().set_directory(folder);
        let answer = purpose.system_dialog(dialog, &name);
        self.start_job(label!("filing-choosing"), move |_| {
            let asked = Instant::now();
            let picked = pollster::block_on(answer).map(PathBuf::from);
            let was_shown = asked.elapsed() >= QUICKEST_ANSWER;
            move |app: &mut Self| match picked {
                Some(path) => app.use_picked(purpose, path),
                None if was_shown => {}
                None => {
                    app.has_file_dialog = false;
                    app.ask_to_type(purpose, &suggestion);
                }
            }
        });
    }

    fn ask_to_type(&mut self, purpose: Purpose, suggestion: &Path) {
        self.dialog = Some(Dialog::Path(purpose, suggestion.to_string_lossy().into()));
    }

    fn use_picked(&mut self, purpose: Purpose, path: PathBuf) {
        let complete = purpose.complete(path.clone());
        // The system did not see the ending, so it has not asked about replacing that file.
        if complete != path && complete.exists() {
            self.ask_to_type(purpose, &path);
        } else {
            self.use_path(purpose, path);
        }
    }

    pub(in crate::app) fn use_path(&mut self, purpose: Purpose, path: PathBuf) {
        let path = purpose.complete(path);
        match purpose {
            Purpose::Open(_) => self.open(vec![path]),
            Purpose::Orders => {
                let project = self.project_to_go_into();
                self.open(project.into_iter().chain([path]).collect())
            }
            Purpose::Routes => self.take_file(path, take_routes),
            Purpose::Table { minutes } => self.take_file(path, move |project, content| {
                take_table(project, content, minutes)
            }),
            Purpose::LocateImage => self.take_file(path, relink_image),
            Purpose::AddressBook => self.take_file(path, planning::addresses::fill_book),
            Purpose::Save(then) => self.save_to(path, then),
            Purpose::Export(_) => self.export(path),
            Purpose::Handout(handout, _) => self.write_handout(handout, path),
            Purpose::Districts(_) => self.export_districts(path),
            Purpose::SaveLesson(then) => self.save_lesson_to(path, then),
            Purpose::FromClassroom(export) => self.write(path, self.classroom.export(export)),
        }
    }
}

fn take_routes(project: &mut Project, content: Content) -> Result<Vec<Message>, Fault> {
    let routes = match content {
        Content::Routes(routes) => routes,
        Content::Sheet(sheet) => ClientList::read_routes(&sheet, &Layout::guess(&sheet))?,
        _ => return Err(Fault::new(msg!("filing-no-routes"))),
    };
    absorb(project, Content::Routes(routes))
}

fn take_table(
    project: &mut Project,
    content: Content,
    minutes: bool,
) -> Result<Vec<Message>, Fault> {
    let Content::Sheet(sheet) = content else {
        return Err(Fault::new(msg!("filing-no-table")));
    };
    planning::absorb_table(project, table::parse(&sheet)?, minutes);
    Ok(Vec::new())
}

fn relink_image(project: &mut Project, content: Content) -> Result<Vec<Message>, Fault> {
    match (content, &mut project.image) {
        (Content::Image(found, _), Some(image)) if found.size == image.size => {
            image.path = found.path;
            image.bytes = found.bytes;
            Ok(Vec::new())
        }
        _ => Err(Fault::new(msg!("filing-other-image"))),
    }
}
