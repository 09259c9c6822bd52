//! Work off the drawing thread. A panic there ends that work with a message, and nothing else.

use crate::progress::Progress;
use crate::words::tr;
use crossbeam_channel::Receiver;
use std::{any::Any, panic::AssertUnwindSafe, sync::Arc};

/// Dropping it cancels the work.
pub struct Task<T> {
    pub progress: Arc<Progress>,
    result: Receiver<Result<T, Box<dyn Any + Send>>>,
}

impl<T: Send + 'static> Task<T> {
    pub fn spawn(ctx: &egui::Context, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, result) = crossbeam_channel::bounded(1);
        let progress = Arc::new(Progress::default());
        let shared = progress.clone();
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            let outcome = std::panic::catch_unwind(AssertUnwindSafe(|| work(&shared)));
            if sender.send(outcome).is_ok() {
                ctx.request_repaint();
            }
        });
        Self { progress, result }
    }

    pub fn poll(&self) -> Option<Result<T, String>> {
        let outcome = self.result.try_recv().ok()?;
        Some(outcome.map_err(|panic| describe(&*panic)))
    }
}

fn describe(panic: &(dyn Any + Send)) -> String {
    let details = match panic.downcast_ref::<String>() {
        Some(text) => text.as_str(),
        None => panic.downcast_ref::<&str>().copied().unwrap_or("?"),
    };
    tr!("job-panicked", details = details)
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// A value worked out in the background from something that keeps changing. The last one stays until the next is
/// ready, and states that come and go in the meantime are skipped.
pub struct Derived<K, T> {
    key: Option<K>,
    value: Option<Arc<T>>,
    running: Option<(K, Task<T>)>,
    pub failure: Option<String>,
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self {
            key: None,
            value: None,
            running: None,
            failure: None,
        }
    }
}

impl<K: PartialEq, T: Send + 'static> Derived<K, T> {
    /// Keeps up with `key`; `prepare` gives the work for it. Returns whether a new value has arrived.
    pub fn follow<W>(&mut self, ctx: &egui::Context, key: K, prepare: impl FnOnce() -> W) -> bool
    where
        W: FnOnce(&Progress) -> T + Send + 'static,
    {
        let result = self.running.as_ref().and_then(|(_, task)| task.poll());
        let arrived = result.is_some();
        if let Some(result) = result {
            self.key = self.running.take().map(|(key, _)| key);
            self.failure = result.as_ref().err().cloned();
            self.value = result.ok().map(Arc::new);
        }
        if self.running.is_none() && self.key.as_ref() != Some(&key) {
            self.running = Some((key, Task::spawn(ctx, prepare())));
        }
        arrived
    }

    pub fn latest(&self) -> Option<Arc<T>> {
        self.value.clone()
    }

    /// The value, only if it is the one for `key`.
    pub fn current(&self, key: &K) -> Option<Arc<T>> {
        if self.key.as_ref() == Some(key) {
            self.latest()
        } else {
            None
        }
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.running.as_ref().map(|(_, task)| &*task.progress)
    }
}

/// Compares shared values by identity, which is instant however large they are.
pub struct Same<T>(pub Arc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
