//! Looks texts up in the language in use.

use super::{Language, Locale};
use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use std::sync::OnceLock;

type Bundle = FluentBundle<FluentResource>;

/// Each folder of `assets/locales`, by name, with its files joined.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

static BUNDLES: [OnceLock<Bundle>; SOURCES.len()] = [const { OnceLock::new() }; SOURCES.len()];

fn bundle(language: Language) -> Option<&'static Bundle> {
    let index = SOURCES.iter().position(|&(tag, _)| tag == language.tag())?;
    let (tag, source) = SOURCES[index];
    Some(BUNDLES[index].get_or_init(|| parse(tag, source)))
}

/// Keeps whatever is sound.
fn parse(tag: &str, source: &str) -> Bundle {
    let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(sound, _)| sound);
    let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().unwrap_or_default()]);
    // Isolation marks would show as boxes in the window and end up in exported files.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(resource);
    bundle
}

/// `None` if the text is missing, or wants an argument that it is not given.
fn look_up(bundle: &Bundle, id: &str, arguments: Option<&FluentArgs>) -> Option<String> {
    let pattern = bundle.get_message(id)?.value()?;
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, arguments, &mut errors);
    errors.is_empty().then(|| text.into_owned())
}

fn look_up_or_english(own: Option<&Bundle>, id: &str, arguments: Option<&FluentArgs>) -> String {
    let text = own
        .and_then(|own| look_up(own, id, arguments))
        .or_else(|| look_up(bundle(Language::English)?, id, arguments));
    debug_assert!(text.is_some(), "{id}");
    text.unwrap_or_else(|| id.into())
}

pub(super) fn format(id: &str, arguments: Option<&FluentArgs>) -> String {
    let language = Locale::current().language;
    let text = look_up_or_english(bundle(language), id, arguments);
    #[cfg(test)]
    if language == Language::Pseudo {
        return format!("«{text}»");
    }
    text
}

/// What is left of a text in the pseudo-language without the parts from the catalogue.
#[cfg(test)]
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_stale_or_damaged_translation_gives_way_to_english() {
        let source = "menu-file = Arquivo\nmenu-edit = Editar { $old }\nmenu-view = { Exibir\n";
        let own = parse("pt", source);
        let text = |id| look_up_or_english(Some(&own), id, None);
        assert_eq!(text("menu-file"), "Arquivo");
        assert_eq!(text("menu-edit"), "Edit");
        assert_eq!(text("menu-view"), "View");
        assert_eq!(text("menu-help"), "Help");
    }

    #[test]
    fn every_folder_is_a_language_and_every_language_has_a_folder() {
        let mut tags = Language::ALL.map(Language::tag);
        tags.sort_unstable();
        assert_eq!(Vec::from_iter(SOURCES.iter().map(|&(tag, _)| tag)), tags);
    }
}
