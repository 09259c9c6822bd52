//! Cuts an address or a name into words and numbers, each in one spelling.

use super::numerals;
use super::vocabulary::{self, Aside, Role};
use crate::model::text;
use std::ops::Range;
use unicode_normalization::char::is_combining_mark;

/// No address is longer, and the work grows with the square of it.
const MOST_TOKENS: usize = 48;

/// What stands between two tokens, from the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// As in 12b.
    Glued,
    /// A hyphen or a slash.
    Hyphen,
    Space,
    /// A hyphen with spaces. It parts an address as a comma does, but some names have one.
    Dash,
    Comma,
}

#[derive(Clone, Debug)]
pub struct Token {
    /// As written, without case or accents.
    pub folded: String,
    /// Those like "de la" that stand before it, run together.
    pub fillers: String,
    /// The spelling that is compared.
    pub usual: String,
    pub role: Role,
    pub aside: Option<Aside>,
    pub gap_before: Gap,
    /// A full stop follows it.
    pub is_shortened: bool,
    /// Its bytes in the text, with those of the fillers before it.
    pub source: Range<usize>,
}

impl Token {
    pub fn starts_a_part(&self) -> bool {
        self.gap_before >= Gap::Dash
    }

    pub fn is_word(&self) -> bool {
        !matches!(self.role, Role::Number | Role::Numeral)
    }

    pub fn is_letter(&self) -> bool {
        self.role != Role::Number && self.folded.chars().count() == 1
    }

    /// Whether it tells one street from another, as a street's type or a title hardly does.
    pub fn is_core(&self) -> bool {
        !matches!(self.role, Role::StreetType | Role::Title)
    }

    /// Whether it is long enough to be a name rather than an initial or a state's code.
    pub fn is_long_name(&self) -> bool {
        self.role == Role::Name && self.folded.len() >= 3
    }

    fn become_numeral(&mut self, value: u32) {
        self.usual = value.to_string();
        self.role = Role::Numeral;
    }
}

/// The same for all ways to write a name. Spaces count only between numbers: Haupt Strasse is Hauptstrasse.
pub fn key<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> String {
    let mut key = String::new();
    for token in tokens {
        if !token.is_word() && key.ends_with(|last: char| last.is_ascii_digit()) {
            key.push(' ');
        }
        key += &token.usual;
    }
    key
}

pub fn core_key(tokens: &[Token]) -> String {
    key(tokens.iter().filter(|token| token.is_core()))
}

/// Letter for letter, where a slip of the finger shows as one.
pub fn literal_key(tokens: &[Token]) -> String {
    let words = tokens
        .iter()
        .flat_map(|token| [&*token.fillers, &*token.folded]);
    words.collect()
}

pub fn tokens(text: &str) -> Vec<Token> {
    let mut tokens = join_numbers(pieces(text), text);
    for at in 0..tokens.len() {
        interpret(&mut tokens, at);
    }
    split_compounds(drop_fillers(join_number_words(tokens)))
}

fn is_ordinal_sign(c: char) -> bool {
    matches!(c, 'º' | 'ª' | '°')
}

fn is_letter(c: char) -> bool {
    (c.is_alphanumeric() || is_combining_mark(c)) && !c.is_ascii_digit() && !is_ordinal_sign(c)
}

/// The runs of digits and the runs of letters.
fn pieces(text: &str) -> Vec<Token> {
    let mut pieces = Vec::new();
    let mut last_end = 0;
    while pieces.len() < MOST_TOKENS
        && let Some(skipped) = text[last_end..].find(|c: char| c.is_ascii_digit() || is_letter(c))
    {
        let start = last_end + skipped;
        let rest = &text[start..];
        let is_number = rest.starts_with(|c: char| c.is_ascii_digit());
        let belongs = |c: char| {
            if is_number {
                c.is_ascii_digit()
            } else {
                is_letter(c)
            }
        };
        let end = start + rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let possessive = ["'s", "'S", "’s", "’S"].into_iter().find(|ending| {
            let rest = text[end..].strip_prefix(ending);
            !is_number && rest.is_some_and(|rest| !rest.starts_with(is_letter))
        });
        let end = end + possessive.map_or(0, str::len);
        let after = &text[end..];
        let is_ordinal = after.trim_start_matches('.').starts_with(is_ordinal_sign);
        let folded = fold(&text[start..end].replace(['\'', '’'], ""));
        pieces.push(Token {
            usual: folded.clone(),
            aside: vocabulary::aside(&folded),
            folded,
            fillers: String::new(),
            role: match (is_number, is_ordinal) {
                (true, true) => Role::Numeral,
                (true, false) => Role::Number,
                (false, _) => Role::Name,
            },
            gap_before: if pieces.is_empty() {
                Gap::Comma
            } else {
                gap(&text[last_end..start])
            },
            is_shortened: after.starts_with('.'),
            source: start..end,
        });
        last_end = end;
    }
    pieces
}

/// Also replaces the letters that are no other letter with an accent.
fn fold(word: &str) -> String {
    let folded = text::fold(word);
    if folded.is_ascii() {
        return folded;
    }
    let plain = [
        ('ø', "o"),
        ('æ', "ae"),
        ('œ', "oe"),
        ('ł', "l"),
        ('đ', "d"),
        ('ı', "i"),
    ];
    plain
        .into_iter()
        .fold(folded, |word, (letter, plain)| word.replace(letter, plain))
}

fn gap(between: &str) -> Gap {
    if between.is_empty() {
        Gap::Glued
    } else if between.contains([',', ';', '\n', '\t', '|', '(', ')']) {
        Gap::Comma
    } else if matches!(between, "-" | "–" | "/") {
        Gap::Hyphen
    } else if between.contains(['-', '–', '—']) {
        Gap::Dash
    } else {
        Gap::Space
    }
}

/// Makes one token of 1.109, and of 5th.
fn join_numbers(pieces: Vec<Token>, text: &str) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::new();
    for piece in pieces {
        let is_second = joined.len() == 1;
        if let Some(last) = joined.last_mut()
            && last.role == Role::Number
        {
            // A comma may also part a street's number from a house's, but not at the start.
            let between = &text[last.source.end..piece.source.start];
            let is_thousands = (between == "." || (between == "," && is_second))
                && piece.role == Role::Number
                && piece.folded.len() == 3
                && last.folded.len() <= 2;
            if is_thousands {
                last.folded += &piece.folded;
                last.source.end = piece.source.end;
                continue;
            }
            if piece.gap_before == Gap::Glued && numerals::is_ordinal_ending(&piece.folded) {
                last.role = Role::Numeral;
                last.source.end = piece.source.end;
                continue;
            }
        }
        joined.push(piece);
    }
    joined
}

/// Gives a token its usual spelling and its role, some of which depend on its neighbours.
fn interpret(tokens: &mut [Token], at: usize) {
    let (before, rest) = tokens.split_at_mut(at);
    let [token, after @ ..] = rest else { return };
    if !token.is_word() {
        token.usual = token.folded.trim_start_matches('0').into();
        return;
    }
    let previous = before.last().filter(|_| !token.starts_a_part());
    let next = after.first().filter(|next| !next.starts_a_part());
    let follows_number = previous.is_some_and(|previous| previous.role == Role::Number);
    let opens_name = previous.is_none() || follows_number;
    let follows_type = previous.is_some_and(|previous| previous.role == Role::StreetType);
    let precedes_name = next.is_some_and(Token::is_long_name);
    let precedes_number = next.is_some_and(|next| next.role == Role::Number);
    match token.folded.as_str() {
        "st" if precedes_name && (opens_name || follows_type) => token.usual = "saint".into(),
        "d" | "l" if precedes_name && !follows_number => token.aside = Some(Aside::Filler),
        "n" if precedes_number && !follows_number => token.aside = Some(Aside::Filler),
        "c" | "r" if !opens_name || next.is_none() => {}
        // Two in Dos de Mayo, but a filler in Rua dos Andradas.
        "dos" if next.is_none_or(|next| next.folded != "de") => {}
        word => {
            if let Some((usual, role)) = vocabulary::usual(word) {
                token.usual = usual.into();
                token.role = role;
            } else if let Some(value) = numerals::value(word) {
                token.become_numeral(value);
                token.aside = None;
            } else {
                // Ä, ö and ü are also written with an e.
                token.usual = word
                    .replace("ae", "a")
                    .replace("oe", "o")
                    .replace("ue", "u");
            }
        }
    }
}

/// Makes one token of twenty-four, and of vinte e quatro.
fn join_number_words(tokens: Vec<Token>) -> Vec<Token> {
    let spelled = |token: &Token| numerals::value(&token.folded);
    let mut joined: Vec<Token> = Vec::new();
    for token in tokens {
        if let Some(units @ ..10) = spelled(&token)
            && !token.starts_a_part()
        {
            let has_and = joined
                .last()
                .is_some_and(|last| numerals::is_and(&last.folded));
            if let Some(at) = joined.len().checked_sub(1 + usize::from(has_and))
                && let Some(tens @ 20..) = spelled(&joined[at])
                && tens % 10 == 0
            {
                joined.truncate(at + 1);
                joined[at].become_numeral(tens + units);
                joined[at].source.end = token.source.end;
                continue;
            }
        }
        joined.push(token);
    }
    joined
}

fn drop_fillers(tokens: Vec<Token>) -> Vec<Token> {
    let mut kept = Vec::new();
    let mut filler: Option<Token> = None;
    for mut token in tokens {
        if let Some(filler) = filler.take()
            && !token.starts_a_part()
        {
            token.gap_before = filler.gap_before.max(Gap::Space);
            token.source.start = filler.source.start;
            token.fillers = filler.fillers + &filler.folded;
        }
        if token.aside == Some(Aside::Filler) {
            filler = Some(token);
        } else {
            kept.push(token);
        }
    }
    kept
}

/// Parts Hauptstrasse and Hauptstr. into a name and a type.
fn split_compounds(tokens: Vec<Token>) -> Vec<Token> {
    let mut split = Vec::new();
    for mut token in tokens {
        let ending = ["strasse", "straat", "str"]
            .into_iter()
            .find(|ending| token.role == Role::Name && token.usual.ends_with(ending));
        let Some(ending) = ending else {
            split.push(token);
            continue;
        };
        let street_type = Token {
            folded: ending.into(),
            fillers: String::new(),
            usual: "strasse".into(),
            role: Role::StreetType,
            gap_before: Gap::Glued,
            ..token.clone()
        };
        token.usual.truncate(token.usual.len() - ending.len());
        token.folded.truncate(token.folded.len() - ending.len());
        token.is_shortened = false;
        split.extend([token, street_type]);
    }
    split
}
