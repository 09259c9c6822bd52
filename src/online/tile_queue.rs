//! Brings the tiles that someone is looking at, and no others: from the cache first, then from the server.

use super::failure::{Cause, Failure};
use super::http::lock;
use super::tiles::{TileId, TileServer};
use crate::progress::Progress;
use image::RgbaImage;
use std::collections::HashMap;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

const CONNECTIONS: usize = 2;
/// A zoom that is only passed through is not fetched.
const SETTLING: Duration = Duration::from_millis(150);

/// Dropping it ends its threads.
pub struct TileQueue<T>(Arc<Shared<T>>);

pub struct Arrival<T> {
    pub tile: TileId,
    pub picture: T,
    /// Else another follows, if the tile stays in view and the server answers.
    pub is_fresh: bool,
}

struct Shared<T> {
    server: TileServer,
    prepare: Box<dyn Fn(RgbaImage) -> T + Send + Sync>,
    wake: Box<dyn Fn() + Send + Sync>,
    state: Mutex<State>,
    changed: Condvar,
    arrived: Mutex<Vec<Arrival<T>>>,
    ended: Progress,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// A thread has it in hand.
    Taken,
    /// The cache lacks it, or it is stale there.
    Unfetched,
    Settled,
}

#[derive(Default)]
struct State {
    in_view: Vec<TileId>,
    stand_ins: Vec<TileId>,
    /// A tile has none until the cache has been asked for it.
    stages: HashMap<TileId, Stage>,
    zoom: Option<u8>,
    /// No request goes out before this.
    not_before: Option<Instant>,
    /// In a row.
    failures: u32,
    trouble: Option<Failure>,
}

impl<T: Send + 'static> TileQueue<T> {
    /// Its threads `prepare` each picture for drawing, and call `wake` when there is news.
    pub fn new(
        server: TileServer,
        prepare: impl Fn(RgbaImage) -> T + Send + Sync + 'static,
        wake: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        let shared = Arc::new(Shared {
            server,
            prepare: Box::new(prepare),
            wake: Box::new(wake),
            state: Mutex::default(),
            changed: Condvar::new(),
            arrived: Mutex::default(),
            ended: Progress::default(),
        });
        // The cache has a thread of its own, so that a stalled server does not hold it up.
        let reader = shared.clone();
        std::thread::spawn(move || reader.keep_reading());
        for _ in 0..CONNECTIONS {
            let fetcher = shared.clone();
            std::thread::spawn(move || fetcher.keep_fetching());
        }
        Self(shared)
    }

    /// Replaces what is wanted, the most urgent first. Stand-ins come only from the cache.
    pub fn want(&self, in_view: Vec<TileId>, stand_ins: Vec<TileId>) {
        let mut state = lock(&self.0.state);
        if state.in_view == in_view && state.stand_ins == stand_ins {
            return;
        }
        if let Some(tile) = in_view.first()
            && state.zoom.replace(tile.zoom) != Some(tile.zoom)
        {
            state.wait(SETTLING);
        }
        state.stages.retain(|tile, stage| {
            *stage == Stage::Taken || in_view.contains(tile) || stand_ins.contains(tile)
        });
        state.in_view = in_view;
        state.stand_ins = stand_ins;
        self.0.changed.notify_all();
    }

    pub fn take(&self) -> Vec<Arrival<T>> {
        std::mem::take(&mut lock(&self.0.arrived))
    }

    /// What went wrong with the last request, if anything did.
    pub fn trouble(&self) -> Option<Failure> {
        lock(&self.0.state).trouble.clone()
    }
}

impl<T> Drop for TileQueue<T> {
    fn drop(&mut self) {
        // Under the lock, or a thread could miss it between looking and waiting.
        let _state = lock(&self.0.state);
        self.0.ended.cancel();
        self.0.changed.notify_all();
    }
}

impl State {
    fn wait(&mut self, length: Duration) {
        self.not_before = self.not_before.max(Some(Instant::now() + length));
    }

    fn time_to_wait(&self) -> Option<Duration> {
        self.not_before?.checked_duration_since(Instant::now())
    }

    fn next_to_read(&self) -> Option<TileId> {
        let mut wanted = self.in_view.iter().chain(&self.stand_ins).copied();
        wanted.find(|tile| !self.stages.contains_key(tile))
    }

    fn next_to_fetch(&self) -> Option<TileId> {
        if self.time_to_wait().is_some() {
            return None;
        }
        let mut wanted = self.in_view.iter().copied();
        wanted.find(|tile| self.stages.get(tile) == Some(&Stage::Unfetched))
    }
}

impl<T> Shared<T> {
    /// Waits until `choose` has a tile. `None` once the queue is dropped.
    fn next(&self, choose: fn(&State) -> Option<TileId>) -> Option<TileId> {
        let mut state = lock(&self.state);
        while !self.ended.is_cancelled() {
            let wait = state.time_to_wait().unwrap_or(Duration::MAX);
            if let Some(tile) = choose(&state) {
                state.stages.insert(tile, Stage::Taken);
                return Some(tile);
            }
            let woken = self.changed.wait_timeout(state, wait);
            state = woken.unwrap_or_else(PoisonError::into_inner).0;
        }
        None
    }

    fn keep_reading(&self) {
        while let Some(tile) = self.next(State::next_to_read) {
            let mut stage = Stage::Unfetched;
            if let Some(picture) = self.server.kept(tile) {
                if picture.is_fresh {
                    stage = Stage::Settled;
                }
                self.deliver(tile, picture.pixels, picture.is_fresh);
            }
            lock(&self.state).stages.insert(tile, stage);
            self.changed.notify_all();
        }
    }

    fn keep_fetching(&self) {
        while let Some(tile) = self.next(State::next_to_fetch) {
            match self.server.fetch(tile, &self.ended) {
                Ok(pixels) => {
                    self.note_success(tile);
                    self.deliver(tile, pixels, true);
                }
                Err(failure) => self.note_failure(tile, failure),
            }
        }
    }

    fn deliver(&self, tile: TileId, pixels: RgbaImage, is_fresh: bool) {
        let arrival = Arrival {
            tile,
            picture: (self.prepare)(pixels),
            is_fresh,
        };
        lock(&self.arrived).push(arrival);
        (self.wake)();
    }

    fn note_success(&self, tile: TileId) {
        let mut state = lock(&self.state);
        state.stages.insert(tile, Stage::Settled);
        state.failures = 0;
        state.trouble = None;
    }

    fn note_failure(&self, tile: TileId, failure: Failure) {
        let mut state = lock(&self.state);
        // A server may lack its deepest zooms, and have all else.
        if failure.cause() == Some(&Cause::Missing) {
            state.stages.insert(tile, Stage::Settled);
        } else {
            state.stages.insert(tile, Stage::Unfetched);
            // Requests that were under way together count as one failure.
            if state.time_to_wait().is_none() {
                state.failures += 1;
            }
            let backoff = self.server.http.backoff(state.failures);
            state.wait(backoff);
        }
        let is_news = state.trouble.as_ref() != Some(&failure);
        state.trouble = Some(failure);
        drop(state);
        self.changed.notify_all();
        if is_news {
            (self.wake)();
        }
    }
}
