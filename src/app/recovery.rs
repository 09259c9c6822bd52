//! Autosave, and finding what a crashed window left behind.
//!
//! Each window keeps a lock file while it lives. An autosave whose lock is free is an orphan.

use super::{document::Document, jobs::Task};
use crate::files;
use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    time::{Duration, Instant, SystemTime},
};

const INTERVAL: Duration = Duration::from_secs(10);

pub struct Recovery {
    file: PathBuf,
    lock: Option<File>,
    /// The revision last written, and when.
    written: Option<(u64, Instant)>,
    writing: Option<Task<Result<(), String>>>,
    has_failed: bool,
}

pub struct Orphan {
    pub file: PathBuf,
    /// Where the project was being saved, if it ever was.
    pub origin: Option<PathBuf>,
}

fn remove(file: &Path) {
    // What cannot be removed is offered again, which does no harm.
    ["malote", "origin", "lock"]
        .into_iter()
        .for_each(|ending| _ = fs::remove_file(file.with_extension(ending)));
}

impl Orphan {
    pub fn discard(&self) {
        remove(&self.file);
    }
}

impl Recovery {
    pub fn new(folder: PathBuf) -> Self {
        let stamp = SystemTime::UNIX_EPOCH
            .elapsed()
            .unwrap_or_default()
            .as_nanos();
        Self {
            file: folder.join(format!("{stamp}-{}.malote", std::process::id())),
            lock: None,
            written: None,
            writing: None,
            has_failed: false,
        }
    }

    /// The newest autosave that no window owns.
    pub fn orphan(&self) -> Option<Orphan> {
        let saves = fs::read_dir(self.file.parent()?)
            .ok()?
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| files::ending(path) == "malote");
        let file = saves
            .filter(|path| {
                File::open(path.with_extension("lock")).map_or(true, |lock| lock.try_lock().is_ok())
            })
            .max()?;
        let origin = fs::read_to_string(file.with_extension("origin"))
            .ok()
            .filter(|text| !text.is_empty())
            .map(PathBuf::from);
        Some(Orphan { file, origin })
    }

    /// Takes an orphan's file over, so that its work is never without a copy on disk.
    pub fn adopt(&mut self, orphan: &Orphan) {
        if self
            .claim()
            .and_then(|()| fs::rename(&orphan.file, &self.file))
            .is_ok()
        {
            orphan.discard();
        }
    }

    fn claim(&mut self) -> std::io::Result<()> {
        if self.lock.is_none() {
            self.file.parent().map_or(Ok(()), fs::create_dir_all)?;
            let lock = File::create(self.file.with_extension("lock"))?;
            lock.lock()?;
            self.lock = Some(lock);
        }
        Ok(())
    }

    /// Writes unsaved work now and then. Returns an error the first time that fails.
    pub fn keep_up(&mut self, ctx: &egui::Context, document: &Document) -> Option<String> {
        let finished = self.writing.as_ref().and_then(Task::poll);
        if finished.is_some() {
            self.writing = None;
        }
        let mut error = finished.and_then(|result| result.flatten().err());
        let (revision, due_in) = (
            document.history.revision(),
            self.written.map_or(Duration::ZERO, |(_, at)| {
                INTERVAL.saturating_sub(at.elapsed())
            }),
        );
        if self.writing.is_some() {
        } else if !document.is_dirty() {
            self.written
                .take()
                .inspect(|_| _ = fs::remove_file(&self.file));
        } else if self.written.is_some_and(|(written, _)| written == revision) {
        } else if !due_in.is_zero() {
            ctx.request_repaint_after(due_in);
        } else {
            self.written = Some((revision, Instant::now()));
            error = error.or(self.claim().err().map(|error| error.to_string()));
            let (project, file, origin) = (
                document.history.project().clone(),
                self.file.clone(),
                document.path.clone().unwrap_or_default(),
            );
            self.writing = Some(Task::spawn(ctx, move |_| {
                files::write_atomically(
                    &file.with_extension("origin"),
                    origin.to_string_lossy().as_bytes(),
                )
                .and_then(|()| files::project::save(&project, &file))
                .map_err(|error| error.to_string())
            }));
        }
        error.filter(|_| !std::mem::replace(&mut self.has_failed, true))
    }

    /// On a clean exit.
    pub fn discard(mut self) {
        while self
            .writing
            .as_ref()
            .is_some_and(|task| task.poll().is_none())
        {
            std::thread::sleep(Duration::from_millis(5));
        }
        self.lock = None;
        remove(&self.file);
    }
}
