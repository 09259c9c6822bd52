//! The finer steps within an iteration: an ant's moves, or the making of a child.

use super::{formulas, recording::Frame};
use crate::solve::working::{Genome, Stage, Working};
use crate::solve::{Decision, Step, Trails};
use crate::words::{
    Blank::{Node, Share},
    Message, msg,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beat {
    /// By index into the first ant's decisions.
    Move(usize),
    Walks,
    Evaporation,
    /// By index into the step's genomes.
    Genome(usize),
    /// The step as the method reported it.
    Whole,
}

/// What is in view: a beat of a frame.
#[derive(Clone, Copy)]
pub struct Sight<'a> {
    pub frame: &'a Frame,
    pub before: Option<&'a Frame>,
    pub beat: Beat,
    pub colony: usize,
    pub selected: Option<usize>,
}

impl<'a> Sight<'a> {
    pub fn step(self) -> &'a Step {
        &self.frame.moment.step
    }

    pub fn is_whole(self) -> bool {
        self.beat == Beat::Whole
    }

    pub fn trails(self) -> Option<&'a Trails> {
        self.step().colonies.get(self.colony)
    }

    /// The frame whose trails and best plan hold at this beat: until an iteration is over, the one before.
    pub fn standing(self) -> Option<&'a Frame> {
        if self.beat == Beat::Whole {
            Some(self.frame)
        } else {
            self.before
        }
    }

    /// Whether the ants are walking on equal trails, since MACS has just founded new colonies.
    pub fn starts_afresh(self) -> bool {
        self.beat != Beat::Whole
            && self.before.is_some_and(|before| {
                matches!(
                    before.moment.step.caption.id(),
                    "step-macs-fitted" | "step-macs-emptied"
                )
            })
    }

    /// All those of the frame, in order.
    pub fn beats(self) -> Vec<Beat> {
        let mut beats: Vec<_> = (0..self.step().working.genomes.len())
            .map(Beat::Genome)
            .collect();
        if let Some(trails) = self.trails()
            && !trails.decisions.is_empty()
        {
            beats.extend((0..trails.decisions.len()).map(Beat::Move));
            beats.push(Beat::Walks);
            if !trails.update.is_selective && !trails.update.changes.is_empty() {
                beats.push(Beat::Evaporation);
            }
        }
        beats.push(Beat::Whole);
        beats
    }

    /// The move being made, or else the one out of the selected stop.
    pub fn decision(self) -> Option<&'a Decision> {
        let decisions = &self.trails()?.decisions;
        match self.beat {
            Beat::Move(index) => decisions.get(index),
            _ => decisions
                .iter()
                .find(|decision| Some(decision.at) == self.selected),
        }
    }

    pub fn genome(self) -> Option<&'a Genome> {
        match self.beat {
            Beat::Genome(index) => self.step().working.genomes.get(index),
            _ => None,
        }
    }

    pub fn caption(self) -> Message {
        match (self.beat, self.trails()) {
            (Beat::Move(index), Some(trails)) => choice_caption(&trails.decisions[index]),
            (Beat::Walks, _) => msg!("beat-walks"),
            (Beat::Evaporation, Some(trails)) => match trails.update.rho {
                0.0 => msg!("beat-evaporation", how = "none", share = Share(0.0)),
                1.0 => msg!("beat-evaporation", how = "all", share = Share(1.0)),
                rho => msg!("beat-evaporation", how = "some", share = Share(rho)),
            },
            (Beat::Genome(index), _) => match self.step().working.genomes[index].stage {
                Stage::FirstParent => msg!("beat-first-parent"),
                Stage::SecondParent => msg!("beat-second-parent"),
                Stage::Crossover => msg!("beat-crossover"),
                Stage::Mutation => msg!("beat-mutation"),
                Stage::Inversion => msg!("beat-inversion"),
                Stage::Polish => msg!("beat-polish"),
            },
            _ => self.step().caption.clone(),
        }
    }

    /// The formulas of a colony that bear on this beat.
    pub fn formulas(self) -> Vec<Working> {
        let Some(trails) = self.trails() else {
            return Vec::new();
        };
        let mut parts = Vec::new();
        if let Some(decision) = self.decision()
            && self.beat != Beat::Evaporation
        {
            parts.push(formulas::choice(decision, decision.chosen, Some(trails)));
        }
        let changes = &trails.update.changes;
        let change = changes
            .iter()
            .find(|change| Some(change.from) == self.selected)
            .or(changes.first());
        match (self.beat, change) {
            (Beat::Evaporation, Some(change)) => parts.push(formulas::evaporation(trails, change)),
            (Beat::Whole, Some(change)) => parts.push(formulas::update(trails, change)),
            _ => {}
        }
        parts
    }
}

/// Says no more than happened: a draw among one way, or with a foregone result, is no exploring.
pub fn choice_caption(decision: &Decision) -> Message {
    let [from, to] = [decision.at, decision.chosen].map(Node);
    let taken = decision
        .prospects
        .iter()
        .find(|way| way.node == decision.chosen);
    let by_lot = taken.map_or(0.0, |way| way.weight / decision.total);
    if decision.ways == 1 {
        return msg!("beat-only-way", from = from, to = to);
    }
    if decision.exploited {
        return msg!("beat-exploited", from = from, to = to);
    }
    if by_lot >= 0.99 {
        return msg!("beat-drew-certain", from = from, to = to);
    }
    msg!("beat-drew", from = from, to = to, chance = Share(by_lot))
}
