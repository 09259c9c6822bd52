//! Turn restrictions, at a junction or through other streets.

use super::lane::Lane;
use crate::model::{Profile, streets::Streets};
use std::collections::BTreeMap;

/// What may follow a run of lanes.
#[derive(Default)]
struct Rule {
    banned: Vec<u32>,
    /// If there are any, no other street may follow.
    only: Vec<u32>,
}

/// Rules by the lanes just travelled. Every beginning of such an approach is a key too.
pub struct Restrictions(BTreeMap<Vec<Lane>, Rule>);

impl Restrictions {
    pub fn new(network: &Streets, profile: Profile) -> Self {
        let mut rules: BTreeMap<Vec<Lane>, Rule> = BTreeMap::new();
        for turn in network
            .turns
            .iter()
            .filter(|turn| turn.binds[profile as usize])
        {
            let Some(junctions) = network.junctions_passed(turn) else {
                continue;
            };
            for first in Lane::both(turn.from as usize) {
                if first.end(network) != turn.via {
                    continue;
                }
                let mut approach = vec![first];
                for (&street, &start) in turn.through.iter().zip(&junctions) {
                    let rule = rules.entry(approach.clone()).or_default();
                    if turn.only {
                        rule.only.push(street);
                    }
                    let forward = network.streets[street as usize].from == start;
                    approach.push(Lane::new(street as usize, forward));
                }
                let rule = rules.entry(approach).or_default();
                if turn.only {
                    rule.only.extend(&turn.onto);
                } else {
                    rule.banned.extend(&turn.onto);
                }
            }
        }
        Self(rules)
    }

    /// The approaches of more than one lane, which a search must remember that it is on.
    pub fn long_approaches(&self) -> impl Iterator<Item = &[Lane]> {
        self.0
            .keys()
            .map(Vec::as_slice)
            .filter(|approach| approach.len() > 1)
    }

    pub fn concern(&self, approach: &[Lane]) -> bool {
        self.0.contains_key(approach)
    }

    pub fn allow(&self, approach: &[Lane], onto: Lane) -> bool {
        let onto = onto.street() as u32;
        let mut rules = (0..approach.len()).filter_map(|start| self.0.get(&approach[start..]));
        rules.all(|rule| {
            !rule.banned.contains(&onto) && (rule.only.is_empty() || rule.only.contains(&onto))
        })
    }

    /// The longest of the long approaches that one is on after going `onto` a lane.
    pub fn continued(&self, approach: &[Lane], onto: Lane) -> Option<&[Lane]> {
        let travelled = [approach, &[onto]].concat();
        let (longest, _) =
            (0..approach.len()).find_map(|start| self.0.get_key_value(&travelled[start..]))?;
        Some(longest)
    }
}
