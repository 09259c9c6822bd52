//! Puts the names and units of a project into what a method reports.

use crate::model::units::{Units, number, percent};
use crate::problem::Scenario;
use crate::solve::Proof;
use crate::words::{Blank, Message, Value, label, msg};

impl Scenario {
    /// A message of a method, with its blanks filled in.
    pub fn caption(&self, message: &Message) -> String {
        let mut message = message.clone();
        message.fill(&|blank| self.filling(blank));
        message.to_string()
    }

    pub fn filling(&self, blank: Blank) -> Value {
        match blank {
            Blank::Node(node) if node < self.problem.depots => label!("caption-depot").into(),
            Blank::Node(node) => self.label(node).into(),
            Blank::Length(length) => self.units().distance(length).into(),
            Blank::Share(share) => percent(share).into(),
            Blank::Figure(figure) => significant(figure).into(),
        }
    }
}

/// Four significant digits, which is enough to check a sum by hand.
fn significant(value: f64) -> String {
    let decimals = 3.0 - value.abs().log10().floor();
    number(value, decimals.clamp(0.0, 15.0) as usize)
}

impl Proof {
    /// What has been established about a plan of this length.
    pub fn verdict(self, length: f64, units: Units) -> Message {
        if self.optimal {
            return label!("proof-optimal").into();
        }
        let bound = units.distance(self.bound);
        msg!("proof-open", bound = bound, gap = percent(self.gap(length)))
    }
}
