//! What the user has asked for, and the locale that follows from it.

use super::{Clock, DateOrder, DecimalMark, Language, Locale, Measures};
use serde::{Deserialize, Serialize};

/// `None` leaves the choice to the system, or to the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub language: Option<Language>,
    pub decimal_mark: Option<DecimalMark>,
    pub measures: Option<Measures>,
    pub clock: Option<Clock>,
}

impl Preferences {
    /// These, and `other` where these leave a choice open.
    pub fn or(self, other: Self) -> Self {
        Self {
            language: self.language.or(other.language),
            decimal_mark: self.decimal_mark.or(other.decimal_mark),
            measures: self.measures.or(other.measures),
            clock: self.clock.or(other.clock),
        }
    }

    /// `system` holds tags such as `pt-BR`, the most wanted first.
    pub fn locale(self, system: &[String]) -> Locale {
        let mut spoken = system.iter().filter_map(|tag| language_and_country(tag));
        let found = spoken.find(|&(language, _)| self.language.is_none_or(|own| own == language));
        let usual = match found {
            Some((language, country)) => customs(language, &country),
            None => Locale::PORTABLE.in_language(self.language.unwrap_or_default()),
        };
        Locale {
            decimal_mark: self.decimal_mark.unwrap_or(usual.decimal_mark),
            measures: self.measures.unwrap_or(usual.measures),
            clock: self.clock.unwrap_or(usual.clock),
            ..usual
        }
    }
}

/// From `pt-BR`, `es_MX.UTF-8` or `en`. The country may be empty.
fn language_and_country(tag: &str) -> Option<(Language, String)> {
    let mut parts = tag.split(['-', '_', '.', '@']);
    let language = Language::from_tag(parts.next()?)?;
    Some((language, parts.next().unwrap_or("").to_uppercase()))
}

fn customs(language: Language, country: &str) -> Locale {
    let mut locale = Locale::PORTABLE.in_language(language);
    if language.description().other_mark_in.contains(&country) {
        locale.decimal_mark = match locale.decimal_mark {
            DecimalMark::Point => DecimalMark::Comma,
            DecimalMark::Comma => DecimalMark::Point,
        };
    }
    if language == Language::English {
        locale.date_order = match country {
            "US" | "PH" => DateOrder::MonthFirst,
            "AU" | "GB" | "IE" | "IN" | "NZ" | "SG" => DateOrder::DayFirst,
            _ => DateOrder::YearFirst,
        };
    }
    locale
}

#[cfg(test)]
mod tests {
    use super::*;
    use DecimalMark::{Comma, Point};
    use Language::{English, Portuguese, Spanish};

    fn on(system: &[&str], preferences: Preferences) -> (Language, DecimalMark, DateOrder) {
        let system: Vec<String> = system.iter().map(|&tag| tag.into()).collect();
        let locale = preferences.locale(&system);
        (locale.language, locale.decimal_mark, locale.date_order)
    }

    #[test]
    fn the_systems_first_language_that_we_speak_is_taken_with_its_countrys_customs() {
        use DateOrder::{DayFirst, MonthFirst, YearFirst};
        let none = Preferences::default();
        assert_eq!(on(&["pt-BR"], none), (Portuguese, Comma, DayFirst));
        assert_eq!(on(&["es_MX.UTF-8"], none), (Spanish, Point, DayFirst));
        assert_eq!(on(&["ca-ES", "es-ES"], none), (Spanish, Comma, DayFirst));
        assert_eq!(on(&["en-US", "pt-BR"], none), (English, Point, MonthFirst));
        assert_eq!(on(&["de-DE", "C", ""], none), (English, Point, YearFirst));
        assert_eq!(none.locale(&[]), Locale::PORTABLE);
    }

    #[test]
    fn a_choice_comes_before_the_system() {
        let mut spanish = Preferences {
            language: Some(Spanish),
            ..Preferences::default()
        };
        assert_eq!(on(&["en-US"], spanish).0, Spanish);
        assert_eq!(on(&["en-US"], spanish).1, Comma);
        assert_eq!(on(&["en-US", "es-MX"], spanish).1, Point);
        spanish.decimal_mark = Some(Comma);
        assert_eq!(on(&["es-MX"], spanish).1, Comma);
    }
}
