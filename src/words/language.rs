//! The languages that Malote speaks.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    English,
    Portuguese,
    Spanish,
    /// English with brackets round whatever comes from the catalogue, so that tests can find what does not.
    #[cfg(test)]
    Pseudo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::enum_variant_names, reason = "that is how they are called")]
pub enum DateOrder {
    /// 2031-03-07
    YearFirst,
    /// 07/03/2031
    DayFirst,
    /// 03/07/2031
    MonthFirst,
}

/// What there is to know of a language, besides its texts.
pub(super) struct Description {
    /// As in `--language`, and the name of its folder in `assets/locales`.
    pub tag: &'static str,
    pub own_name: &'static str,
    pub decimal_mark: DecimalMark,
    /// The countries that write the other mark.
    pub other_mark_in: &'static [&'static str],
    pub date_order: DateOrder,
}

const ENGLISH: Description = Description {
    tag: "en",
    own_name: "English",
    decimal_mark: DecimalMark::Point,
    other_mark_in: &[],
    date_order: DateOrder::YearFirst,
};

const PORTUGUESE: Description = Description {
    tag: "pt",
    own_name: "Português (Brasil)",
    decimal_mark: DecimalMark::Comma,
    other_mark_in: &[],
    date_order: DateOrder::DayFirst,
};

const SPANISH: Description = Description {
    tag: "es",
    own_name: "Español",
    decimal_mark: DecimalMark::Comma,
    other_mark_in: &[
        "419", "CU", "DO", "GT", "HN", "MX", "NI", "PA", "PE", "PR", "SV", "US",
    ],
    date_order: DateOrder::DayFirst,
};

impl Language {
    pub const ALL: [Self; 3] = [Self::English, Self::Portuguese, Self::Spanish];

    pub(super) fn description(self) -> &'static Description {
        match self {
            Self::English => &ENGLISH,
            Self::Portuguese => &PORTUGUESE,
            Self::Spanish => &SPANISH,
            #[cfg(test)]
            Self::Pseudo => &ENGLISH,
        }
    }

    pub fn tag(self) -> &'static str {
        self.description().tag
    }

    /// Not translated, so that it can be found from any language.
    pub fn own_name(self) -> &'static str {
        self.description().own_name
    }

    pub fn from_tag(tag: &str) -> Option<Self> {
        let mut all = Self::ALL.into_iter();
        all.find(|language| language.tag().eq_ignore_ascii_case(tag))
    }
}
