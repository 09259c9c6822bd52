//! Looks texts up in the language in use.

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use std::sync::LazyLock;

#[cfg(test)]
pub use pseudo::{Language, outside_catalogue, with_language};

static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let text = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));
    let resource = FluentResource::try_new(text.into()).expect("the build script has parsed it");
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("a language tag")]);
    // Isolation marks would show as boxes in the window and end up in exported files.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(resource);
    bundle
});

pub(super) fn format(id: &str, arguments: Option<&FluentArgs>) -> String {
    let Some(pattern) = ENGLISH.get_message(id).and_then(|message| message.value()) else {
        return id.into();
    };
    let mut errors = Vec::new();
    let text = ENGLISH.format_pattern(pattern, arguments, &mut errors);
    debug_assert!(errors.is_empty(), "{id}: {errors:?}");
    #[cfg(test)]
    if pseudo::is_in_use() {
        return pseudo::mark(&text);
    }
    text.into_owned()
}

/// A language that brackets whatever comes from the catalogue, so that tests can find what does not.
#[cfg(test)]
mod pseudo {
    use std::cell::Cell;

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Language {
        English,
        Pseudo,
    }

    thread_local! {
        static LANGUAGE: Cell<Language> = const { Cell::new(Language::English) };
    }

    /// Runs `work` with this thread's texts in another language.
    pub fn with_language<T>(language: Language, work: impl FnOnce() -> T) -> T {
        let before = LANGUAGE.replace(language);
        let result = work();
        LANGUAGE.set(before);
        result
    }

    pub fn is_in_use() -> bool {
        LANGUAGE.get() == Language::Pseudo
    }

    pub fn mark(text: &str) -> String {
        format!("«{text}»")
    }

    /// What is left of a text in the pseudo-language without the parts from the catalogue.
    pub fn outside_catalogue(text: &str) -> String {
        let mut depth = 0_usize;
        let mut outside = String::new();
        for character in text.chars() {
            match character {
                '«' => depth += 1,
                '»' => depth = depth.saturating_sub(1),
                _ if depth == 0 => outside.push(character),
                _ => {}
            }
        }
        outside
    }
}
