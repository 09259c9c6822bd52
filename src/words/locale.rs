//! The language, and the ways of writing numbers, measures and times, that are in use.

use super::language::{DateOrder, DecimalMark, Language};
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::sync::{PoisonError, RwLock};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Locale {
    pub language: Language,
    pub decimal_mark: DecimalMark,
    pub date_order: DateOrder,
    pub measures: Measures,
    pub clock: Clock,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measures {
    Metric,
    /// Miles, feet and pounds.
    Imperial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Clock {
    TwentyFourHours,
    TwelveHours,
}

static OF_THE_PROCESS: RwLock<Locale> = RwLock::new(Locale::PORTABLE);

thread_local! {
    static OF_THIS_THREAD: Cell<Option<Locale>> = const { Cell::new(None) };
}

impl Locale {
    /// The library's and the command line's default, and that of every file that a program reads.
    pub const PORTABLE: Self = Self {
        language: Language::English,
        decimal_mark: DecimalMark::Point,
        date_order: DateOrder::YearFirst,
        measures: Measures::Metric,
        clock: Clock::TwentyFourHours,
    };

    pub fn current() -> Self {
        let shared = || {
            *OF_THE_PROCESS
                .read()
                .unwrap_or_else(PoisonError::into_inner)
        };
        OF_THIS_THREAD.get().unwrap_or_else(shared)
    }

    /// For the whole process, from now on.
    pub fn install(self) {
        if cfg!(test) {
            // Tests share a process.
            return OF_THIS_THREAD.set(Some(self));
        }
        *OF_THE_PROCESS
            .write()
            .unwrap_or_else(PoisonError::into_inner) = self;
    }

    /// For this thread, while `work` runs.
    pub fn during<T>(self, work: impl FnOnce() -> T) -> T {
        let _restore = Restore(OF_THIS_THREAD.replace(Some(self)));
        work()
    }

    /// Another language brings its own way of writing numbers and dates. Measures and the clock stay.
    pub fn in_language(self, language: Language) -> Self {
        if language == self.language {
            return self;
        }
        Self {
            language,
            decimal_mark: language.description().decimal_mark,
            date_order: language.description().date_order,
            ..self
        }
    }
}

/// Puts the thread's locale back, after a panic too.
struct Restore(Option<Locale>);

impl Drop for Restore {
    fn drop(&mut self) {
        OF_THIS_THREAD.set(self.0);
    }
}

/// Runs `work` with this thread's texts in another language.
pub fn with_language<T>(language: Language, work: impl FnOnce() -> T) -> T {
    Locale::current().in_language(language).during(work)
}
