//! Exercises: the questions, and the marking of answers.

pub mod exchange;
pub mod predict;
#[cfg(test)]
mod tests;
pub mod tour;
pub mod tune;

use super::{Exercise, Page};
use crate::solve::Family;
use crate::words::{Message, msg};

/// Beyond this, stops cannot be told apart, let alone be clicked one by one.
const MOST_POINTS: usize = 200;

/// The marking of an answer, with blanks for names and lengths.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub is_right: bool,
    pub reasons: Vec<Message>,
}

impl Verdict {
    fn right(reason: Message) -> Self {
        Self {
            is_right: true,
            reasons: vec![reason],
        }
    }

    fn wrong(reason: Message) -> Self {
        Self {
            is_right: false,
            reasons: vec![reason],
        }
    }
}

impl Exercise {
    /// Why it cannot be set on a page, if it cannot.
    pub fn obstacle(self, page: &Page) -> Option<Message> {
        let problem = page.points.problem();
        let method = page.method().method;
        let has_ants = method.family == Family::Ants;
        let is_tour = problem.single_tour().is_some()
            && problem.depots == 1
            && problem.travel.iter().all(|costs| costs.is_symmetric());
        if problem.nodes.len() > MOST_POINTS {
            return Some(msg!("exercise-too-many", most = MOST_POINTS));
        }
        match self {
            Self::NextStop if !has_ants && method.name != "nn" => {
                Some(msg!("exercise-needs-walker"))
            }
            Self::Chance | Self::Tune { .. } if !has_ants => Some(msg!("exercise-needs-ants")),
            Self::Exchange | Self::DrawTour | Self::Tune { .. } if !is_tour => {
                Some(msg!("exercise-needs-tour"))
            }
            _ => None,
        }
    }
}
