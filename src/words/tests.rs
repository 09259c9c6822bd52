use super::{Language, List, Message, msg, outside_catalogue, signature, tr, with_language};
use std::{fs, path::Path};

#[test]
fn a_long_list_is_cut_short() {
    assert_eq!(List::of(["a", "b"]).to_string(), "a, b");
    let long = List::of(1..=23);
    assert_eq!(long.len(), 23);
    assert!(long.to_string().ends_with("19, 20 and 3 more"));
}

#[test]
fn a_users_text_is_not_read_as_a_pattern() {
    let text = tr!("list-and-more", items = "{ $more }", more = 2);
    assert_eq!(text, "{ $more } and 2 more");
}

#[test]
fn unknown_ids_and_wrong_arguments_are_found() {
    assert_eq!(signature::arguments("no-such-text"), None);
    let wanted = signature::arguments("list-and-more").unwrap();
    assert!(signature::are_same(wanted, &["more", "items"]));
    assert!(!signature::are_same(wanted, &["more"]));
    assert!(!signature::are_same(wanted, &["more", "item"]));
    assert!(!signature::are_same(wanted, &["more", "items", "less"]));
}

#[test]
fn the_pseudo_language_shows_what_is_not_from_the_catalogue() {
    let message = msg!("list-and-more", items = "a", more = 2);
    let text = with_language(Language::Pseudo, || {
        format!("{message}{}", Message::verbatim("missed"))
    });
    assert_eq!(outside_catalogue(&text), "missed");
    assert_eq!(message.to_string(), "a and 2 more");
}

#[test]
fn every_translation_has_the_english_ids_and_arguments() {
    let flaws = include_str!(concat!(env!("OUT_DIR"), "/translation-flaws.txt"));
    assert!(flaws.is_empty(), "\n{flaws}");
}

#[test]
fn a_message_is_worded_in_the_language_in_use_when_it_is_shown() {
    let routes = |count: u32| msg!("summary-routes", count = count);
    let in_language =
        |language| with_language(language, || List::of([0, 1, 2].map(routes)).to_string());
    assert_eq!(
        in_language(Language::Portuguese),
        "0 rotas, 1 rota, 2 rotas"
    );
    assert_eq!(in_language(Language::Spanish), "0 rutas, 1 ruta, 2 rutas");
    assert_eq!(routes(1).to_string(), "1 route");
}

#[test]
fn every_text_of_the_catalogue_is_used() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut sources = String::new();
    add_sources(&root.join("src"), &mut sources);
    add_sources(&root.join("assets"), &mut sources);
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let used: std::collections::HashSet<&str> = sources.split(|c| !is_word(c)).collect();
    let ids = signature::SIGNATURES.iter().map(|&(id, _)| id);
    let unused: Vec<&str> = ids.filter(|id| !used.contains(id)).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

fn add_sources(folder: &Path, sources: &mut String) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let ending = path.extension().unwrap_or_default();
        if path.is_dir() {
            add_sources(&path, sources);
        } else if ending == "rs" || ending == "lesson" {
            sources.push_str(&fs::read_to_string(path).unwrap());
        }
    }
}
