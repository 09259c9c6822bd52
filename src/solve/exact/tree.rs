//! The first branches of a search, kept for whoever watches.

use crate::solve::working::{Fate, Twig};

/// More could not be told apart in a picture.
const MOST_TWIGS: usize = 150;

/// A branch's place in the tree, if there was room for it.
pub type Place = Option<usize>;

#[derive(Default)]
pub struct Tree(Vec<Twig>);

impl Tree {
    pub fn add(&mut self, parent: Place, bound: f64) -> Place {
        if self.0.len() == MOST_TWIGS {
            return None;
        }
        self.0.push(Twig {
            parent,
            bound,
            fate: Fate::Open,
            is_current: false,
        });
        Some(self.0.len() - 1)
    }

    pub fn settle(&mut self, place: Place, fate: Fate) {
        if let Some(index) = place {
            self.0[index].fate = fate;
        }
    }

    pub fn picture(&self, current: Place) -> Vec<Twig> {
        let mut twigs = self.0.clone();
        if let Some(index) = current {
            twigs[index].is_current = true;
        }
        twigs
    }
}
