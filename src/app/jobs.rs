//! Work off the drawing thread. A panic there ends that work with a message, and nothing else.

use crate::progress::Progress;
use crate::words::tr;
use crossbeam_channel::Receiver;
use std::time::{Duration, Instant};
use std::{any::Any, panic::AssertUnwindSafe, sync::Arc};

/// Work that takes less than this is let finish, so that something shows while a drag goes on.
const SLOW: Duration = Duration::from_millis(300);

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
    began: Instant,
    pub failure: Option<String>,
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self {
            key: None,
            value: None,
            running: None,
            began: Instant::now(),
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
        if self.key.as_ref() == Some(&key) {
            // An undo has come back to the value that is there.
            self.running = None;
        } else if self.running.is_none() {
            self.began = Instant::now();
            self.running = Some((key, Task::spawn(ctx, prepare())));
        }
        arrived
    }

    /// Cancels slow work for any other key than `wanted`, so that the next [`Self::follow`] starts on that.
    pub fn give_up_unless(&mut self, wanted: &K) {
        if self.began.elapsed() > SLOW {
            self.running.take_if(|(key, _)| key != wanted);
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Holds 1, and is working on 2 until that is cancelled, which the receiver then hears.
    fn busy(ctx: &egui::Context) -> (Derived<u8, u8>, Receiver<()>) {
        let mut derived = Derived::default();
        settle(&mut derived, ctx, 1);
        let (sender, cancelled) = crossbeam_channel::bounded(1);
        let endless = move |progress: &Progress| {
            while !progress.is_cancelled() {
                std::thread::sleep(Duration::from_millis(1));
            }
            _ = sender.send(());
            2
        };
        derived.follow(ctx, 2, || endless);
        (derived, cancelled)
    }

    fn settle(derived: &mut Derived<u8, u8>, ctx: &egui::Context, key: u8) {
        let began = Instant::now();
        while derived.current(&key).is_none() || derived.progress().is_some() {
            assert!(began.elapsed().as_secs() < 60, "waited in vain");
            derived.follow(ctx, key, || move |_: &_| key);
            std::thread::yield_now();
        }
    }

    #[test]
    fn going_back_to_the_last_value_cancels_the_work() {
        let ctx = egui::Context::default();
        let (mut derived, cancelled) = busy(&ctx);
        settle(&mut derived, &ctx, 1);
        assert_eq!(cancelled.recv(), Ok(()));
    }

    #[test]
    fn slow_work_for_another_key_is_given_up() {
        let ctx = egui::Context::default();
        let (mut derived, cancelled) = busy(&ctx);
        std::thread::sleep(SLOW);
        derived.give_up_unless(&2);
        assert!(derived.progress().is_some());
        derived.give_up_unless(&3);
        settle(&mut derived, &ctx, 3);
        assert_eq!(cancelled.recv(), Ok(()));
    }
}
