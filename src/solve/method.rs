//! What the registry knows of a method.

use super::param::Param;
use super::run::{Identity, Run};
use crate::model::units;
use crate::problem::{Plan, Problem};
use crate::words::{Label, Message, label, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Best,
    Building,
    Improving,
    Evolving,
    Ants,
    Exact,
}

impl Family {
    pub fn name(self) -> Label {
        match self {
            Self::Best => label!("family-best"),
            Self::Building => label!("family-building"),
            Self::Improving => label!("family-improving"),
            Self::Evolving => label!("family-evolving"),
            Self::Ants => label!("family-ants"),
            Self::Exact => label!("family-exact"),
        }
    }
}

#[derive(Debug)]
pub struct Method {
    /// On the command line.
    pub name: &'static str,
    /// In menus.
    pub title: Label,
    pub summary: Label,
    pub family: Family,
    pub params: &'static [Param],
    /// It refuses larger problems; for a method that works tour by tour, larger tours.
    pub most_stops: usize,
    pub run: fn(&Problem, &Run) -> Result<Outcome, Refusal>,
}

impl Method {
    pub const ANY_SIZE: usize = usize::MAX;

    pub fn identity(&self) -> Identity {
        Identity {
            name: self.name,
            most_stops: self.most_stops,
        }
    }

    /// Whether it can carry on from a given plan, and so follow another in a chain.
    pub fn improves(&self) -> bool {
        matches!(
            self.family,
            Family::Best | Family::Improving | Family::Evolving
        )
    }

    /// Whether it can even out the work and use every vehicle.
    pub fn balances(&self) -> bool {
        self.family == Family::Best
    }

    /// Whether it would go on for ever without a limit.
    pub fn is_open_ended(&self) -> bool {
        matches!(self.family, Family::Best | Family::Evolving | Family::Ants)
    }

    pub fn param(&self, key: &str) -> Option<&'static Param> {
        self.params.iter().find(|param| param.key == key)
    }
}

/// Why a method will not take a problem, in a sentence that names the method.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal(pub Message);

/// What an exact method has established.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Proof {
    /// No plan is shorter.
    pub bound: f64,
    pub optimal: bool,
}

impl Proof {
    /// The share of a plan's length that may still be too much.
    pub fn gap(self, length: f64) -> f64 {
        if self.optimal || length <= 0.0 {
            0.0
        } else {
            (1.0 - self.bound / length).max(0.0)
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Outcome {
    pub plan: Plan,
    pub proof: Option<Proof>,
    /// Plans of which none beats another on every count.
    pub front: Vec<Plan>,
    /// The plan before the work was shared out.
    pub unbalanced: Option<Plan>,
    /// The seconds that it took, if a first plan could not be made within the limit.
    pub overtime: Option<f64>,
}

impl From<Plan> for Outcome {
    fn from(plan: Plan) -> Self {
        Self {
            plan,
            ..Self::default()
        }
    }
}

impl Outcome {
    pub fn map(self, change: impl Fn(&Plan) -> Plan) -> Self {
        let front = self.front.iter().map(&change).collect();
        Self {
            plan: change(&self.plan),
            proof: self.proof,
            front,
            unbalanced: self.unbalanced.as_ref().map(change),
            overtime: self.overtime,
        }
    }

    pub fn overtime_remark(&self) -> Option<Message> {
        let took = units::number(self.overtime?, 1);
        Some(msg!("run-overtime", took = took))
    }
}
