//! Parameters and their values in the user's language. Files and the command line have the keys.

use crate::model::units::with_decimal_mark;
use crate::solve::Choice;
use crate::words::{label, tr};

/// For a sentence. A symbol of the formulas stays as it is.
pub fn parameter(key: &str) -> String {
    let name = match key {
        "ants" => label!("parameter-name-ants"),
        "variant" => label!("parameter-name-variant"),
        "elite" => label!("parameter-name-elite"),
        "polish" => label!("parameter-name-polish"),
        "patience" => label!("parameter-name-patience"),
        "rules" => label!("parameter-name-rules"),
        "starts" => label!("parameter-name-starts"),
        "distance" => label!("parameter-name-distance"),
        "waiting" => label!("parameter-name-waiting"),
        "urgency" => label!("parameter-name-urgency"),
        "enumeration" => label!("parameter-name-enumeration"),
        "population" => label!("parameter-name-population"),
        "selection" => label!("parameter-name-selection"),
        "crossover" => label!("parameter-name-crossover"),
        "mutation" => label!("parameter-name-mutation"),
        "inversion" => label!("parameter-name-inversion"),
        _ => return key.into(),
    };
    name.into()
}

/// For a form, where a symbol also says what it stands for.
pub fn explained(key: &str) -> String {
    let name = match key {
        "alpha" => label!("parameter-symbol-alpha"),
        "beta" => label!("parameter-symbol-beta"),
        "rho" => label!("parameter-symbol-rho"),
        "q0" => label!("parameter-symbol-q0"),
        _ => return parameter(key),
    };
    name.into()
}

/// An option's name, or a number with the locale's decimal mark.
pub fn value(text: &str) -> String {
    let name = match text {
        "on" => label!("parameter-option-on"),
        "off" => label!("parameter-option-off"),
        "basic" => label!("parameter-option-basic"),
        "elitist" => label!("parameter-option-elitist"),
        "rank" => label!("parameter-option-rank"),
        "roaming" => label!("parameter-option-roaming"),
        "paper" => label!("parameter-option-paper"),
        "depot" => label!("parameter-option-depot"),
        "all" => label!("parameter-option-all"),
        "tournament" => label!("parameter-option-tournament"),
        "roulette" => label!("parameter-option-roulette"),
        "selby" => label!("parameter-option-selby"),
        "roberts-flores" => label!("parameter-option-roberts-flores"),
        _ if text.parse::<f64>().is_ok() => return with_decimal_mark(text.into()),
        _ => return text.into(),
    };
    name.into()
}

/// The method's title, with any parameters changed.
pub fn title(choice: &Choice) -> String {
    let mut title = choice.method.title.to_string();
    for (key, text) in &choice.values {
        title = tr!(
            "method-with-setting",
            method = title,
            key = parameter(key),
            value = value(text)
        );
    }
    title
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{METHODS, Setting};
    use crate::words::{Language, outside_catalogue, with_language};

    #[test]
    fn every_parameter_and_option_is_named_by_the_catalogue() {
        with_language(Language::Pseudo, || {
            for param in METHODS.iter().flat_map(|method| method.params) {
                assert_eq!(outside_catalogue(&explained(param.key)), "");
                if let Setting::Choice(options) = param.setting {
                    for option in options {
                        assert_eq!(outside_catalogue(&value(option)), "");
                    }
                }
            }
        });
    }

    #[test]
    fn a_title_has_the_locales_words_and_decimal_mark() {
        let choice = Choice::of("as", &[("rho", "0.1"), ("variant", "elitist")]);
        assert_eq!(
            with_language(Language::Spanish, || title(&choice)),
            "Sistema de hormigas (AS), rho 0,1, variante elitista"
        );
    }
}
