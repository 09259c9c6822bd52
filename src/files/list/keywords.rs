//! The words that cells use for nothing, for yes and no, for depots, rounds and weekdays.

use crate::model::{Round, Weekday, Weekdays, text::fold};
use std::collections::BTreeSet;

/// An empty cell, or one of the ways of saying so.
pub fn is_blank(text: &str) -> bool {
    let blanks = ["", "-", "--", "?", "na", "n/a", "null", "none", "nil"];
    text.len() <= 4 && blanks.iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// What programs write where they found no value. A position may be missing, but a load must not pass for none.
pub fn is_missing(text: &str) -> bool {
    is_blank(text)
        || ["nan", "#n/a"]
            .iter()
            .any(|word| text.eq_ignore_ascii_case(word))
}

pub fn parse_flag(text: &str) -> Option<bool> {
    match fold(text).as_str() {
        "1" | "true" | "yes" | "y" | "x" | "sim" | "si" | "oui" | "ja" | "verdadeiro"
        | "verdadero" | "wahr" | "vrai" => Some(true),
        "0" | "false" | "no" | "n" | "nao" | "non" | "nein" | "falso" | "falsch" | "faux" => {
            Some(false)
        }
        _ => None,
    }
}

/// Whether a row's type makes it a depot.
pub fn is_depot(text: &str) -> bool {
    let words = [
        "depot",
        "deposito",
        "warehouse",
        "armazem",
        "almacen",
        "entrepot",
        "lager",
        "base",
        "hub",
        "garagem",
    ];
    words.contains(&fold(text).as_str())
}

/// Whether a row's id or name makes it a depot. A shop may well be called Hub or Armazém.
pub fn is_called_depot(text: &str) -> bool {
    ["depot", "deposito"].contains(&fold(text).as_str())
}

pub fn is_total(text: &str) -> bool {
    let words = [
        "total",
        "totals",
        "totais",
        "sum",
        "soma",
        "suma",
        "summe",
        "gesamt",
        "grand total",
        "total geral",
    ];
    words.contains(&fold(text).trim_end_matches(':'))
}

/// `Some(None)` stands for both rounds.
pub fn parse_round(text: &str) -> Option<Option<Round>> {
    match fold(text).as_str() {
        "delivery" | "entrega" | "livraison" | "zustellung" | "lieferung" => {
            Some(Some(Round::Delivery))
        }
        "collection" | "collect" | "pickup" | "pick up" | "pick-up" | "coleta" | "recolha"
        | "recogida" | "collecte" | "abholung" => Some(Some(Round::Collection)),
        "both" | "ambos" | "ambas" | "beide" | "les deux" => Some(None),
        _ => None,
    }
}

/// How each day's name starts, and its two-letter forms, in five languages.
const DAYS: [&[&str]; 7] = [
    &["mon", "mo", "seg", "lun", "1"],
    &["tue", "tu", "ter", "mar", "die", "di", "2"],
    &["wed", "we", "qua", "mie", "mit", "mer", "mi", "3"],
    &["thu", "th", "qui", "jue", "don", "jeu", "do", "4"],
    &["fri", "fr", "sex", "vie", "fre", "ven", "5"],
    &["sat", "sa", "sab", "sam", "6"],
    &["sun", "su", "dom", "son", "dim", "so", "7"],
];

/// "Mon, Wed", "seg-sex", "1 3 5", "daily".
pub fn parse_days(text: &str) -> Option<Weekdays> {
    let text = fold(text).replace("-feira", "").replace(['–', '-'], " - ");
    let every_day = [
        "daily",
        "all",
        "every day",
        "todos",
        "diario",
        "taglich",
        "tous",
    ];
    if every_day.contains(&text.trim()) {
        return Some(Weekdays::default());
    }
    let mut days = Weekdays::NONE;
    let mut last = 0;
    let mut in_range = false;
    for word in text.split(|c: char| !c.is_alphanumeric() && c != '-') {
        match word {
            "" | "and" | "e" | "y" | "et" | "und" | "feira" => {}
            "-" | "to" | "a" | "bis" => in_range = true,
            _ => {
                let start = word.get(..3).unwrap_or(word);
                let day = DAYS.iter().position(|names| names.contains(&start))?;
                let span = if in_range { (day + 7 - last) % 7 } else { 0 };
                for back in 0..=span {
                    days.set(Weekday::ALL[(day + 7 - back) % 7], true);
                }
                last = day;
                in_range = false;
            }
        }
    }
    (days != Weekdays::NONE).then_some(days)
}

/// Whether a column of yes and no under this heading marks the depots.
pub fn speaks_of_depots(heading: &str) -> bool {
    let heading = fold(heading);
    heading.contains("depot") || heading.contains("deposito")
}

/// Whether a row's type says that its amounts are collected, and not brought.
pub fn is_collection(text: &str) -> bool {
    text.len() <= 12 && parse_round(text) == Some(Some(Round::Collection))
}

/// A priority in words. One urgent order counts for as much as two high ones, or ten normal ones.
pub fn parse_priority(text: &str) -> Option<u32> {
    match fold(text).as_str() {
        "low" | "baixa" | "baja" | "basse" | "faible" | "niedrig" | "bassa" => Some(0),
        "normal" | "medium" | "standard" | "media" | "moyenne" | "normale" | "mittel" => Some(1),
        "high" | "alta" | "haute" | "hoch" => Some(5),
        "urgent" | "critical" | "urgente" | "critica" | "dringend" => Some(10),
        _ => None,
    }
}

pub fn parse_skills(text: &str) -> BTreeSet<String> {
    let skills = text
        .trim_matches(['[', ']'])
        .split([',', ';', '|', '+'])
        .map(str::trim);
    skills
        .filter(|skill| !is_blank(skill))
        .map(String::from)
        .collect()
}
