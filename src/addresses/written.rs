//! An address as it was written: its flats and floors, and its house number beside a street's name.

use super::numerals;
use super::tokens::{self, Gap, Token};
use super::vocabulary::{Aside, Role};
use std::ops::Range;

/// In 48-50 the first is the house; in 4-48 Mill Street the first is the flat.
const WIDEST_RANGE: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HouseNumber {
    pub value: u32,
    pub letter: Option<char>,
}

/// A house number, and the tokens that it takes.
#[derive(Clone)]
pub struct Numbered {
    pub number: HouseNumber,
    pub tokens: Range<usize>,
}

pub struct Written<'a> {
    text: &'a str,
    pub tokens: Vec<Token>,
    /// For each token, whether it belongs to a flat, a floor or the like.
    pub is_unit: Vec<bool>,
}

impl<'a> Written<'a> {
    pub fn new(text: &'a str) -> Self {
        let tokens = tokens::tokens(text);
        let mut is_unit = vec![false; tokens.len()];
        for at in 0..tokens.len() {
            let unit = unit_at(&tokens, at);
            is_unit[unit].fill(true);
        }
        Self {
            text,
            tokens,
            is_unit,
        }
    }

    /// In the user's own letters.
    pub fn quote(&self, tokens: &Range<usize>) -> &'a str {
        &self.text[self.tokens[tokens.start].source.start..self.tokens[tokens.end - 1].source.end]
    }

    /// Whether a part of the address ends before this token.
    pub fn is_break(&self, at: usize) -> bool {
        self.tokens.get(at).is_none_or(Token::starts_a_part)
    }

    pub fn is_number(&self, at: usize) -> bool {
        self.tokens
            .get(at)
            .is_some_and(|token| token.role == Role::Number)
            && !self.is_unit[at]
    }

    /// Whether it is the letter of the house number before it.
    pub fn is_suffix(&self, at: usize) -> bool {
        let is_suffix =
            |token: &Token| token.is_letter() || matches!(&*token.folded, "bis" | "ter");
        !self.is_break(at) && self.is_number(at - 1) && is_suffix(&self.tokens[at])
    }

    /// Whether it is a word that is no part of a number or a flat.
    pub fn is_plain(&self, at: usize) -> bool {
        at < self.tokens.len() && !self.is_unit[at] && !self.is_number(at) && !self.is_suffix(at)
    }

    /// These tokens and the plain words on either side of them.
    pub fn widened(&self, mut tokens: Range<usize>) -> Range<usize> {
        while !self.is_break(tokens.start) && self.is_plain(tokens.start - 1) {
            tokens.start -= 1;
        }
        while !self.is_break(tokens.end) && self.is_plain(tokens.end) {
            tokens.end += 1;
        }
        tokens
    }

    /// The house number of a street that is named by these tokens. One in the same part of the address is likelier
    /// than one beyond a comma, and one before the street than one after it.
    pub fn number_beside(&self, street: &Range<usize>) -> Option<Numbered> {
        let before = self.number_before(street.start);
        let after = self.number_after(street.end);
        if !self.is_break(street.start) && before.is_some() {
            return before;
        }
        let is_postcode = after
            .as_ref()
            .is_some_and(|after| self.is_like_a_postcode(after.tokens.start));
        if !self.is_break(street.end) && after.is_some() && !(is_postcode && before.is_some()) {
            return after;
        }
        let opens_a_part = |found: &Numbered| self.is_break(found.tokens.start);
        let is_first = |found: &Numbered| !(0..found.tokens.start).any(|at| self.is_plain(at));
        match (before.filter(opens_a_part), after) {
            (Some(before), _) if is_first(&before) => Some(before),
            (_, Some(after)) if !is_postcode => Some(after),
            (before, _) => before,
        }
    }

    fn number_before(&self, street: usize) -> Option<Numbered> {
        let last = street.checked_sub(1)?;
        if last == 0 && !self.is_number(0) {
            // Ten Downing Street.
            let value = numerals::value(&self.tokens[0].folded)?;
            return Some(Numbered {
                number: HouseNumber {
                    value,
                    letter: None,
                },
                tokens: 0..1,
            });
        }
        let at = if self.is_suffix(last) { last - 1 } else { last };
        let mut found = self.number_at(at, street)?;
        if self.tokens[at].gap_before == Gap::Hyphen
            && let Some(first) = self.number_at(at - 1, at)
        {
            let width = found.number.value.checked_sub(first.number.value);
            let is_range = !self.quote(&(at - 1..at + 1)).contains('/')
                && width.is_some_and(|width| width <= WIDEST_RANGE);
            if is_range {
                found.number = first.number;
            }
            found.tokens.start = first.tokens.start;
        }
        Some(found)
    }

    fn number_after(&self, street_end: usize) -> Option<Numbered> {
        let at = (street_end..self.tokens.len()).find(|&at| !self.is_unit[at])?;
        self.number_at(at, self.tokens.len())
    }

    /// With its letter, if that comes before `end`.
    pub fn number_at(&self, at: usize, end: usize) -> Option<Numbered> {
        if !self.is_number(at) {
            return None;
        }
        let has_suffix = at + 1 < end && self.is_suffix(at + 1);
        let letter = if has_suffix {
            self.tokens[at + 1].folded.chars().next()
        } else {
            None
        };
        Some(Numbered {
            number: HouseNumber {
                value: self.tokens[at].folded.parse().ok()?,
                letter,
            },
            tokens: at..at + 1 + usize::from(has_suffix),
        })
    }

    /// As in 00100, 75001 Paris and 90010-150.
    pub fn is_like_a_postcode(&self, at: usize) -> bool {
        let digits = &self.tokens[at].folded;
        let next = self.tokens.get(at + 1).filter(|next| !next.starts_a_part());
        let has_town = next.is_some_and(Token::is_long_name) && !self.is_unit[at + 1];
        let has_ending = next.is_some_and(|next| {
            next.gap_before == Gap::Hyphen && next.role == Role::Number && next.folded.len() >= 3
        });
        match digits.len() {
            ..4 => false,
            4 | 5 => digits.starts_with('0') || has_town || has_ending,
            _ => true,
        }
    }
}

/// The tokens of the flat or floor that this token names, as in Apt 4b, 2nd floor and fundos. Empty if it is none.
fn unit_at(tokens: &[Token], at: usize) -> Range<usize> {
    let next = |at: usize| tokens.get(at + 1).filter(|next| !next.starts_a_part());
    let token = &tokens[at];
    let is_sin_numero = token.folded == "s"
        && next(at).is_some_and(|next| next.folded == "n" && next.gap_before == Gap::Hyphen);
    if is_sin_numero {
        return at..at + 2;
    }
    match token.aside {
        Some(Aside::PartOfAHouse) => at..at + 1,
        Some(Aside::Unit) if !token.starts_a_part() && is_a_floor(&tokens[at - 1]) => {
            at - 1..at + 1
        }
        Some(Aside::Unit) if next(at).is_some_and(|next| !next.is_word() || next.is_letter()) => {
            let mut last = at + 1;
            while next(last).is_some_and(|next| next.gap_before == Gap::Glued) {
                last += 1;
            }
            at..last + 1
        }
        // As in "ground floor".
        Some(Aside::Unit) if next(at).is_none() && at > 0 && tokens[at - 1].aside.is_some() => {
            at..at + 1
        }
        _ => at..at,
    }
}

/// Whether it can be the number before the word for a floor.
fn is_a_floor(token: &Token) -> bool {
    let is_ordinal =
        token.role == Role::Numeral && token.folded.starts_with(|c: char| c.is_ascii_digit());
    is_ordinal || (token.role == Role::Numeral && token.starts_a_part())
}
