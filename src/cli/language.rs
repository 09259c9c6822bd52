//! `--language` and `--units`, which must be known before the help and the errors of parsing are worded.

use crate::words::{Label, Language, List, Locale, Measures, Message, Preferences};
use crate::words::{label, msg, tr, with_language};
use clap::{Args, Parser, builder::PossibleValuesParser, error::ContextKind};
use std::ffi::OsString;

const LANGUAGE: &str = "--language";
const UNITS: &str = "--units";
const MEASURES: [(&str, Measures); 2] = [
    ("metric", Measures::Metric),
    ("imperial", Measures::Imperial),
];

/// The longer of two that start alike comes first.
const CLAPS_WORDS: &[Label] = &[
    label!("clap-usage"),
    label!("clap-commands"),
    label!("clap-arguments"),
    label!("clap-options"),
    label!("clap-help-command"),
    label!("clap-help"),
    label!("clap-version"),
    label!("clap-default"),
    label!("clap-possible-values"),
    label!("clap-error"),
    label!("clap-tip"),
    label!("clap-more"),
    label!("clap-missing"),
    label!("clap-similar-argument"),
    label!("clap-similar-value"),
];

/// For the parser to check and to list. [`parse`] has read them by then.
#[derive(Args)]
pub struct LanguageOptions {
    #[arg(long, global = true, help = tr!("help-language"))]
    #[arg(value_parser = PossibleValuesParser::new(Language::ALL.map(Language::tag)))]
    language: Option<String>,
    #[arg(long, global = true, help = tr!("help-units"))]
    #[arg(value_parser = PossibleValuesParser::new(MEASURES.map(|(name, _)| name)))]
    units: Option<String>,
}

/// Parses the process's arguments in the language that they ask for, or exits.
pub fn parse<Arguments: Parser>() -> (Arguments, Preferences) {
    let words = behind_the_command(std::env::args_os().collect());
    let asked = asked_in(&words);
    asked.locale(&[]).install();
    match Arguments::try_parse_from(words) {
        Ok(arguments) => (arguments, asked),
        Err(error) if Locale::current().language == Language::English => error.exit(),
        Err(error) => {
            let text = translated(&error);
            if error.use_stderr() {
                super::console::tell(text.trim_end());
            } else {
                // A reader that has gone away wants no help.
                let _ = super::console::print(text);
            }
            std::process::exit(error.exit_code())
        }
    }
}

pub fn by_tag(tag: &str) -> Result<Language, Message> {
    let tags = List::of(Language::ALL.map(Language::tag));
    Language::from_tag(tag).ok_or_else(|| msg!("cli-expected-language", tags = tags))
}

/// The parser looks for no command once it has met an option, so `--language pt solve` becomes
/// `solve --language pt`.
fn behind_the_command(mut words: Vec<OsString>) -> Vec<OsString> {
    let mut next = 1;
    while let Some(word) = words.get(next).and_then(|word| word.to_str()) {
        match word.split_once('=') {
            Some((LANGUAGE | UNITS, _)) => next += 1,
            None if word == LANGUAGE || word == UNITS => next += 2,
            _ => break,
        }
    }
    let is_option = |word: &OsString| word.as_encoded_bytes().starts_with(b"-");
    if words.get(next).is_some_and(|word| !is_option(word)) {
        words[1..=next].rotate_right(1);
    }
    words
}

/// A wrong value is left for the parser to refuse.
fn asked_in(words: &[OsString]) -> Preferences {
    let units = value_of(UNITS, words);
    let measures = MEASURES.into_iter().find(|&(name, _)| Some(name) == units);
    Preferences {
        language: value_of(LANGUAGE, words).and_then(Language::from_tag),
        measures: measures.map(|(_, measures)| measures),
        ..Preferences::default()
    }
}

fn value_of<'a>(option: &str, words: &'a [OsString]) -> Option<&'a str> {
    let mut words = words.iter().map(|word| word.to_str().unwrap_or(""));
    loop {
        let word = words.next()?;
        match word.split_once('=') {
            Some((name, value)) if name == option => return Some(value),
            None if word == option => return words.next(),
            None if word == "--" => return None,
            _ => {}
        }
    }
}

/// Clap speaks only English. Its usual phrases are replaced, and the rare ones stay.
fn translated(error: &clap::Error) -> String {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let name = context(ContextKind::InvalidArg);
    let mut phrases = vec![
        msg!("clap-unexpected", name = &name),
        msg!("clap-no-value", name = &name),
        msg!("clap-conflict", name = &name),
        msg!("clap-invalid", value = context(ContextKind::InvalidValue)),
    ];
    phrases.extend(CLAPS_WORDS.iter().copied().map(Message::from));
    let mut text = error.render().to_string();
    for phrase in phrases {
        let english = with_language(Language::English, || phrase.to_string());
        text = text.replace(&english, &phrase.to_string());
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::arguments::Arguments;

    fn words(line: &str) -> Vec<OsString> {
        behind_the_command(line.split(' ').map(OsString::from).collect())
    }

    #[test]
    fn the_options_may_stand_before_or_after_the_command() {
        for line in [
            "malote --language pt --units=imperial solve a.csv",
            "malote --units imperial solve --language=pt a.csv",
            "malote solve a.csv --language pt --units imperial",
        ] {
            let asked = asked_in(&words(line));
            assert_eq!(asked.language, Some(Language::Portuguese), "{line}");
            assert_eq!(asked.measures, Some(Measures::Imperial), "{line}");
            let parsed = Arguments::try_parse_from(words(line)).unwrap();
            assert!(parsed.command.is_some(), "{line}");
        }
        for line in ["malote", "malote --language", "malote -- --language pt"] {
            assert_eq!(asked_in(&words(line)), Preferences::default(), "{line}");
        }
    }

    #[test]
    fn the_parsers_own_words_are_translated() {
        for (line, expected) in [
            ("malote --help", "Comandos:"),
            ("malote solve --help", "[valores possíveis: en, pt, es]"),
            ("malote solve", "erro: faltam estes argumentos"),
            ("malote solve a --sead", "argumento inesperado '--sead'"),
            ("malote solve a --units si", "valor inválido 'si' para"),
            ("malote solve a --time", "falta o valor de '--time"),
        ] {
            let text = with_language(Language::Portuguese, || {
                translated(&Arguments::try_parse_from(words(line)).err().unwrap())
            });
            assert!(text.contains(expected), "{text}");
            for english in ["Usage", "Print", "default", "more information"] {
                assert!(!text.contains(english), "{text}");
            }
        }
    }
}
