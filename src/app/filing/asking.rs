//! Asks for a path, and puts it to its purpose.

use crate::app::{App, Sequel, dialogs::Dialog};
use crate::files::{
    self, Content, Fault, READERS,
    export::WRITERS,
    list::{ClientList, Layout},
    table,
};
use crate::planning::{self, absorb};
use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

/// A system dialog that answers sooner than this was never shown.
const QUICKEST_ANSWER: Duration = Duration::from_millis(700);

/// What a path is wanted for.
pub enum Purpose {
    /// With an ending of each format to offer; none for all.
    Open(&'static [&'static str]),
    Routes,
    Table {
        minutes: bool,
    },
    LocateImage,
    /// With what to do once it is saved.
    Save(Option<Sequel>),
    Export(usize),
    Gif,
    Trials,
}

impl Purpose {
    /// The ending of the file to write; `None` if one is to be read.
    pub fn ending(&self) -> Option<&'static str> {
        match self {
            Self::Save(_) => Some("malote"),
            Self::Export(writer) => Some(WRITERS[*writer].ending),
            Self::Gif => Some("gif"),
            Self::Trials => Some("csv"),
            _ => None,
        }
    }

    /// A path with the ending added, if it lacks it.
    pub fn complete(&self, path: PathBuf) -> PathBuf {
        self.ending()
            .filter(|&ending| files::ending(&path) != ending)
            .map(|ending| path.with_added_extension(ending))
            .unwrap_or(path)
    }
}

impl App {
    pub(in crate::app) fn ask_for_path(&mut self, purpose: Purpose) {
        let near = self
            .desk
            .document
            .path
            .as_ref()
            .or(self.recent.first())
            .and_then(|path| path.parent())
            .map(PathBuf::from);
        let folder = near
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_default();
        let stem = self
            .desk
            .document
            .name()
            .trim_end_matches(".malote")
            .replace(['/', '\\', ':'], "-");
        let name = purpose
            .ending()
            .map(|ending| {
                format!(
                    "{stem}{}.{ending}",
                    if ending == "malote" { "" } else { "-routes" }
                )
            })
            .unwrap_or_default();
        let suggestion = folder.join(&name).to_string_lossy().into_owned();
        if !self.has_file_dialog {
            return self.dialog = Some(Dialog::Path(purpose, suggestion));
        }
        let wanted = if let Purpose::Open(wanted) = purpose {
            wanted
        } else {
            &[]
        };
        let readers = READERS.iter().filter(|reader| {
            wanted.is_empty() || wanted.iter().any(|ending| reader.endings.contains(ending))
        });
        let dialog = rfd::AsyncFileDialog::new().set_directory(folder);
        // Some systems need the dialog made on this thread; only the waiting is done elsewhere.
        let answer: std::pin::Pin<Box<dyn Future<Output = Option<rfd::FileHandle>> + Send>> =
            match purpose.ending() {
                Some(ending) => Box::pin(
                    dialog
                        .set_file_name(name)
                        .add_filter(ending, &[ending])
                        .save_file(),
                ),
                None => {
                    let all: Vec<_> = readers
                        .clone()
                        .flat_map(|reader| {
                            reader
                                .endings
                                .iter()
                                .flat_map(|ending| [(*ending).to_owned(), ending.to_uppercase()])
                        })
                        .collect();
                    Box::pin(
                        readers
                            .fold(
                                dialog.add_filter("Everything Malote reads", &all),
                                |dialog, reader| dialog.add_filter(reader.name, reader.endings),
                            )
                            .pick_file(),
                    )
                }
            };
        self.start_job("Choosing a file", move |_| {
            let asked = Instant::now();
            let (picked, waited) = (
                pollster::block_on(answer).map(PathBuf::from),
                asked.elapsed(),
            );
            move |app: &mut Self| match picked {
                // The system did not see the ending, so it has not asked about replacing that file.
                Some(path)
                    if purpose.complete(path.clone()) != path
                        && purpose.complete(path.clone()).exists() =>
                {
                    app.dialog = Some(Dialog::Path(purpose, path.to_string_lossy().into()));
                }
                Some(path) => app.use_path(purpose, path),
                None if waited < QUICKEST_ANSWER => {
                    (app.has_file_dialog, app.dialog) =
                        (false, Some(Dialog::Path(purpose, suggestion)))
                }
                None => {}
            }
        });
    }

    pub(in crate::app) fn use_path(&mut self, purpose: Purpose, path: PathBuf) {
        let path = purpose.complete(path);
        match purpose {
            Purpose::Open(_) => self.open(vec![path]),
            Purpose::Routes => self.take_file(path, |project, content| match content {
                Content::Sheet(sheet) => {
                    absorb(project, Content::Routes(ClientList::read_routes(&sheet, &Layout::guess(&sheet))?))
                }
                Content::Routes(_) => absorb(project, content),
                _ => Err(Fault::new(
                    "it holds no routes; give a .sol, a .tour, or a sheet with route, sequence and id columns",
                )),
            }),
            Purpose::Table { minutes } => self.take_file(path, move |project, content| {
                let Content::Sheet(sheet) = content else { return Err(Fault::new("it is not a table")) };
                planning::absorb_table(project, table::parse(&sheet)?, minutes);
                Ok(Vec::new())
            }),
            Purpose::LocateImage => self.take_file(path, |project, content| match (content, &mut project.image) {
                (Content::Image(found, _), Some(image)) if found.size == image.size => {
                    (image.path, image.bytes) = (found.path, found.bytes);
                    Ok(Vec::new())
                }
                _ => Err(Fault::new("it is not an image of the same size as the missing one")),
            }),
            Purpose::Save(then) => self.save_to(path, then),
            Purpose::Export(_) => self.export(path),
            Purpose::Gif => self.write(path, self.classroom.gif()),
            Purpose::Trials => self.write(path, self.classroom.trials_csv()),
        }
    }
}
