//! Autosave, and finding what a crashed window left behind.
//!
//! Each window keeps a lock file while it lives. An autosave whose lock is free is an orphan.

use super::{document::Document, jobs::Task};
use crate::files::{self, FileError};
use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    time::{Duration, Instant, SystemTime},
};

const INTERVAL: Duration = Duration::from_secs(10);

/// What is being worked on: a project, or a lesson.
pub trait Work {
    const ENDING: &str;
    fn is_dirty(&self) -> bool;
    fn revision(&self) -> u64;
    fn path(&self) -> Option<PathBuf>;
    /// Writes it as it is now, on another thread.
    fn saver(&self) -> impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static;
}

impl Work for Document {
    const ENDING: &str = "malote";

    fn is_dirty(&self) -> bool {
        self.is_dirty()
    }

    fn revision(&self) -> u64 {
        self.history.revision()
    }

    fn path(&self) -> Option<PathBuf> {
        self.path.clone()
    }

    fn saver(&self) -> impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static {
        let project = self.history.project().clone();
        move |path| files::project::save(&project, path)
    }
}

pub struct Recovery {
    file: PathBuf,
    lock: Option<File>,
    written: Option<Written>,
    writing: Option<Task<Result<(), String>>>,
    has_failed: bool,
    /// The autosave came from a crash, and its work has not been saved since.
    is_adopted: bool,
}

#[derive(Clone, Copy)]
struct Written {
    revision: u64,
    at: Instant,
}

pub struct Orphan {
    pub file: PathBuf,
    /// Where the project was being saved, if it ever was.
    pub origin: Option<PathBuf>,
}

/// Later names sort after earlier ones.
fn fresh_name(ending: &str) -> String {
    let stamp = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    format!("{}-{}.{ending}", stamp.as_nanos(), std::process::id())
}

fn remove(file: &Path) {
    for ending in [files::ending(file).as_str(), "origin", "lock"] {
        // What cannot be removed is offered again, which does no harm.
        _ = fs::remove_file(file.with_extension(ending));
    }
}

fn is_orphan(file: &Path) -> bool {
    match File::open(file.with_extension("lock")) {
        Ok(lock) => lock.try_lock().is_ok(),
        Err(_) => true,
    }
}

impl Orphan {
    /// Whether it is a later state of that file.
    pub fn supersedes(&self, path: &Path) -> bool {
        let origin = self
            .origin
            .as_ref()
            .and_then(|origin| origin.canonicalize().ok());
        origin.is_some() && origin == path.canonicalize().ok()
    }

    pub fn discard(&self) {
        remove(&self.file);
    }
}

impl Recovery {
    pub fn new<W: Work>(folder: PathBuf) -> Self {
        Self {
            file: folder.join(fresh_name(W::ENDING)),
            lock: None,
            written: None,
            writing: None,
            has_failed: false,
            is_adopted: false,
        }
    }

    /// The newest autosave that no window owns.
    pub fn orphan(&self) -> Option<Orphan> {
        let entries = fs::read_dir(self.file.parent()?).ok()?;
        let file = entries
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| files::ending(path) == files::ending(&self.file) && is_orphan(path))
            .max()?;
        let origin = fs::read_to_string(file.with_extension("origin")).unwrap_or_default();
        let origin = (!origin.is_empty()).then(|| origin.into());
        Some(Orphan { file, origin })
    }

    /// Takes an orphan's file over, so that its work is never without a copy on disk.
    pub fn adopt(&mut self, orphan: &Orphan) {
        if self.claim().is_ok() && fs::rename(&orphan.file, &self.file).is_ok() {
            self.is_adopted = true;
            orphan.discard();
        }
    }

    pub fn is_adopted(&self) -> bool {
        self.is_adopted
    }

    fn claim(&mut self) -> io::Result<()> {
        if self.lock.is_some() {
            return Ok(());
        }
        if let Some(folder) = self.file.parent() {
            fs::create_dir_all(folder)?;
        }
        let lock = File::create(self.file.with_extension("lock"))?;
        lock.lock()?;
        self.lock = Some(lock);
        Ok(())
    }

    /// Writes unsaved work now and then. Returns an error the first time that fails.
    pub fn keep_up(&mut self, ctx: &egui::Context, document: &impl Work) -> Option<String> {
        let error = self.advance(ctx, document).err()?;
        let is_first = !self.has_failed;
        self.has_failed = true;
        is_first.then_some(error)
    }

    fn advance(&mut self, ctx: &egui::Context, document: &impl Work) -> Result<(), String> {
        if let Some(task) = &self.writing {
            let Some(result) = task.poll() else {
                return Ok(());
            };
            self.writing = None;
            result.flatten()?;
        }
        if !document.is_dirty() {
            self.is_adopted = false;
            if self.written.take().is_some() {
                _ = fs::remove_file(&self.file);
            }
            return Ok(());
        }
        if let Some(written) = self.written {
            if written.revision == document.revision() {
                return Ok(());
            }
            if let Some(wait) = INTERVAL.checked_sub(written.at.elapsed()) {
                ctx.request_repaint_after(wait);
                return Ok(());
            }
        }
        self.write(ctx, document)
    }

    fn write(&mut self, ctx: &egui::Context, document: &impl Work) -> Result<(), String> {
        self.written = Some(Written {
            revision: document.revision(),
            at: Instant::now(),
        });
        let claimed = self.claim();
        let save = document.saver();
        let file = self.file.clone();
        let origin = document.path().unwrap_or_default();
        self.writing = Some(Task::spawn(ctx, move |_| {
            let origin = origin.to_string_lossy();
            files::write_atomically(&file.with_extension("origin"), origin.as_bytes())
                .and_then(|()| save(&file))
                .map_err(|error| error.to_string())
        }));
        claimed.map_err(|error| error.to_string())
    }

    /// The user has chosen not to save. Recovered work is then left as an orphan, to be offered at the next start:
    /// the one answer would otherwise destroy its only copy.
    pub fn give_up_work(&mut self) {
        if self.is_adopted {
            self.let_go();
            self.is_adopted = false;
            let name = fresh_name(&files::ending(&self.file));
            self.file.set_file_name(name);
        }
    }

    /// On a clean exit.
    pub fn discard(mut self) {
        self.let_go();
        remove(&self.file);
    }

    fn let_go(&mut self) {
        if let Some(task) = self.writing.take() {
            while task.poll().is_none() {
                std::thread::sleep(Duration::from_millis(5));
            }
        }
        self.written = None;
        self.lock = None;
    }
}
