//! An experiment's values, as a list that is typed in the user's locale.

use crate::app::{method_form::names, theme::colours, widgets};
use crate::solve::{Param, Setting};
use crate::words::{DecimalMark, List, Locale};
use egui::Ui;

/// Whatever is typed becomes the values, so that a wrong one is refused by name when the experiment is run.
pub fn field(ui: &mut Ui, param: &Param, values: &mut Vec<String>) -> egui::Response {
    let id = ui.scope_id().with("values");
    let mut text = ui
        .data(|data| data.get_temp(id))
        .unwrap_or_else(|| write(values));
    if values.iter().any(|value| param.parse(value).is_none()) {
        ui.visuals_mut().override_text_color = Some(colours(ui).bad);
    }
    let response = widgets::text(ui, &mut text, "");
    if response.changed() {
        *values = read(param, &text);
    }
    // Separators that have just been typed must stay while the field is in use.
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text));
    } else {
        ui.data_mut(|data| data.remove::<String>(id));
    }
    response
}

/// What may be typed.
pub fn allowed(param: &Param) -> String {
    match param.setting {
        Setting::Choice(options) => List::of(options.iter().copied().map(names::value)).to_string(),
        Setting::Number { .. } => param.range_text().to_string(),
    }
}

fn has_decimal_comma() -> bool {
    Locale::current().decimal_mark == DecimalMark::Comma
}

fn write(values: &[String]) -> String {
    let shown: Vec<_> = values.iter().map(|value| names::value(value)).collect();
    shown.join(if has_decimal_comma() { "; " } else { ", " })
}

/// Each value once, as files have it.
fn read(param: &Param, text: &str) -> Vec<String> {
    let is_numeric = matches!(param.setting, Setting::Number { .. });
    // Whoever parts numbers with semicolons means a comma as a decimal mark, in any locale.
    let commas_are_decimal = is_numeric && (has_decimal_comma() || text.contains(';'));
    let parts = |c: char| c == ';' || c.is_whitespace() || (c == ',' && !commas_are_decimal);
    let mut values = Vec::new();
    for word in text.split(parts) {
        let word = word.trim_end_matches(',');
        let value = portable(param, word).unwrap_or_else(|| word.into());
        if !value.is_empty() && !values.contains(&value) {
            values.push(value);
        }
    }
    values
}

fn portable(param: &Param, word: &str) -> Option<String> {
    match param.setting {
        Setting::Number { .. } => {
            let number: f64 = word.replace(',', ".").parse().ok()?;
            Some(number.to_string())
        }
        Setting::Choice(options) => {
            let is_meant =
                |option: &&str| names::value(option).to_lowercase() == word.to_lowercase();
            options.iter().copied().find(is_meant).map(String::from)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Choice;
    use crate::words::{Language, with_language};

    #[track_caller]
    fn check(language: Language, key: &str, typed: &str, values: &[&str], shown: &str) {
        let param = Choice::of("as", &[]).method.param(key).unwrap();
        with_language(language, || {
            let found = read(param, typed);
            assert_eq!(found, values);
            assert_eq!(write(&found), shown);
            assert_eq!(read(param, shown), values);
        });
    }

    #[test]
    fn numbers_are_read_and_written_by_the_locale() {
        let halves = ["0.5", "1.5"];
        check(Language::Spanish, "beta", "0,5; 1,5", &halves, "0,5; 1,5");
        check(Language::Spanish, "beta", "0,5, 1.5,", &halves, "0,5; 1,5");
        check(Language::English, "beta", "0.5,1.5", &halves, "0.5, 1.5");
        check(Language::English, "beta", "0,5; 1,5", &halves, "0.5, 1.5");
    }

    #[test]
    fn a_value_counts_once_however_it_is_written() {
        check(
            Language::English,
            "beta",
            "1, 2, 1.0, 2",
            &["1", "2"],
            "1, 2",
        );
    }

    #[test]
    fn what_is_no_number_stays_as_typed_to_be_refused() {
        check(Language::Spanish, "beta", "1,2,5", &["1,2,5"], "1,2,5");
    }

    #[test]
    fn options_are_typed_by_name_or_by_key() {
        check(
            Language::Spanish,
            "variant",
            "Básica,elitist",
            &["basic", "elitist"],
            "básica; elitista",
        );
    }
}
