//! Addresses, streets and towns for what has been typed of them so far.

use super::Gazetteer;
use crate::addresses::places;
use crate::addresses::tokens::{self, Token};
use crate::addresses::vocabulary::Role;
use crate::model::gazetteer::LocalityKind;
use crate::model::{Bounds, Point, address::Doubt};

/// Of each kind.
const MOST_SUGGESTIONS: usize = 6;
/// The part of a place's reach that shows it well.
const HEART: f64 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SuggestionKind {
    Address,
    Street,
    Town,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    pub kind: SuggestionKind,
    pub name: String,
    pub position: Point,
    /// How far around the position to show, in metres.
    pub radius: f64,
    pub doubt: Option<Doubt>,
}

/// Whether each typed word begins one of the name's.
fn begins(typed: &[Token], name: &[Token]) -> bool {
    let fits = |word: &Token, own: &Token| {
        own.usual == word.usual || (word.is_word() && own.folded.starts_with(&word.folded))
    };
    typed
        .iter()
        .all(|word| name.iter().any(|own| fits(word, own)))
}

impl Gazetteer {
    pub fn suggest(&self, text: &str) -> Vec<Suggestion> {
        let typed = tokens::tokens(text);
        if typed.is_empty() {
            return Vec::new();
        }
        let mut suggestions = self.towns(&typed);
        suggestions.extend(self.streets_beginning(&typed));
        if suggestions.is_empty() || typed.iter().any(|token| token.role == Role::Number) {
            let addresses = self.find(text).into_iter().map(|candidate| Suggestion {
                kind: SuggestionKind::Address,
                name: candidate.name,
                position: candidate.position,
                radius: 0.0,
                doubt: candidate.doubt,
            });
            suggestions.extend(addresses);
        }
        suggestions
    }

    fn towns(&self, typed: &[Token]) -> Vec<Suggestion> {
        let mut found: Vec<_> = self.places.mapped.iter().collect();
        found.retain(|mapped| {
            let locality = &mapped.locality;
            let mut names = locality.other_names.iter().chain([&locality.name]);
            names.any(|name| begins(typed, &tokens::tokens(name)))
        });
        found.sort_by_key(|mapped| (mapped.locality.kind, mapped.locality.boundary.is_empty()));
        let mut suggestions: Vec<Suggestion> = Vec::new();
        for mapped in found {
            let locality = &mapped.locality;
            let reach = places::reach(locality.kind);
            // A town is often mapped both as a boundary and as a point.
            let is_repeated = suggestions.iter().any(|other| {
                other.name == locality.name
                    && self.ruler.between(other.position, locality.centre) < reach
            });
            if is_repeated {
                continue;
            }
            let radius = match (mapped.bounds(), locality.kind) {
                (Some(bounds), _) => self.radius(bounds),
                (None, LocalityKind::City) => reach * HEART / 2.0,
                (None, _) => reach * HEART,
            };
            suggestions.push(Suggestion {
                kind: SuggestionKind::Town,
                name: locality.name.clone(),
                position: locality.centre,
                radius,
                doubt: None,
            });
            if suggestions.len() == MOST_SUGGESTIONS {
                break;
            }
        }
        suggestions
    }

    /// The shortest names first, since they have the least left to type.
    fn streets_beginning(&self, typed: &[Token]) -> Vec<Suggestion> {
        let spellings = self.names.spellings.iter();
        let mut found: Vec<usize> = spellings
            .filter(|spelling| begins(typed, &spelling.tokens))
            .map(|spelling| spelling.street)
            .collect();
        found.sort_by_key(|&street| (self.streets[street].name.len(), street));
        found.dedup();
        let suggestions = found.into_iter().flat_map(|street| {
            let street = &self.streets[street];
            let sections = street.sections(&self.network, self.ruler).iter();
            sections.filter_map(|section| {
                let middle = section.somewhere(Doubt::NoNumber)?;
                Some(Suggestion {
                    kind: SuggestionKind::Street,
                    name: self.with_town(&street.name, middle.position, middle.tagged),
                    position: middle.position,
                    radius: self.radius(section.bounds()?),
                    doubt: None,
                })
            })
        });
        suggestions.take(MOST_SUGGESTIONS).collect()
    }

    fn radius(&self, bounds: Bounds) -> f64 {
        self.ruler.between(bounds.min, bounds.max) / 2.0
    }
}
