//! Finds the streets that turn restrictions speak of.

use super::extract::{TurnRelation, with_role};
use super::tags::Restriction;
use crate::model::streets::{Street, Turn};
use std::{collections::HashMap, ops::Range};

/// No real restriction has more streets in one role.
const MOST_STREETS: usize = 64;
/// Nor more ways to come from.
const MOST_WAYS: usize = 8;

/// The middle of a restriction.
struct Passage {
    start: u32,
    through: Vec<u32>,
    end: u32,
}

pub fn resolve(
    relations: &[TurnRelation],
    streets: &[Street],
    streets_of_way: &HashMap<i64, Range<usize>>,
    junction_of_node: impl Fn(i64) -> Option<u32>,
) -> Vec<Turn> {
    let meeting = |way: i64, junction: u32| -> Vec<u32> {
        let all = streets_of_way.get(&way).cloned().unwrap_or_default();
        all.filter(|&street| streets[street].other_end(junction).is_some())
            .map(|street| street as u32)
            .collect()
    };
    let mut turns = Vec::new();
    for relation in relations {
        let ways = |role: &str| with_role(&relation.members, role, true);
        let passages = match with_role(&relation.members, "via", false).first() {
            Some(&node) => junction_of_node(node)
                .map(Passage::at)
                .into_iter()
                .collect(),
            None => Passage::along(&ways("via"), streets, streets_of_way),
        };
        for passage in &passages {
            for from_way in ways("from").into_iter().take(MOST_WAYS) {
                for from in meeting(from_way, passage.start) {
                    for kind in [Restriction::Only, Restriction::Banned] {
                        let only = kind == Restriction::Only;
                        let mut onto = Vec::new();
                        for to_way in ways("to").into_iter().take(MOST_WAYS) {
                            let mut next = meeting(to_way, passage.end);
                            // From a way onto itself is a U-turn, unless it is the only turn allowed.
                            if to_way == from_way && passage.through.is_empty() && next.len() > 1 {
                                next.retain(|&street| (street == from) != only);
                            }
                            onto.extend(next);
                        }
                        let binds = relation.says.map(|says| says == Some(kind));
                        if binds.contains(&true) && !onto.is_empty() {
                            turns.push(Turn {
                                from,
                                via: passage.start,
                                through: passage.through.clone(),
                                onto,
                                only,
                                binds,
                            });
                        }
                    }
                }
            }
        }
    }
    turns
}

impl Passage {
    fn at(junction: u32) -> Self {
        Self {
            start: junction,
            through: Vec::new(),
            end: junction,
        }
    }

    /// From either end of some ways, if they form one chain. They may be listed in any order.
    fn along(
        ways: &[i64],
        streets: &[Street],
        streets_of_way: &HashMap<i64, Range<usize>>,
    ) -> Vec<Self> {
        let chain: Vec<usize> = ways
            .iter()
            .filter_map(|way| streets_of_way.get(way))
            .cloned()
            .flatten()
            .take(MOST_STREETS + 1)
            .collect();
        if chain.len() > MOST_STREETS {
            return Vec::new();
        }
        let ends: Vec<u32> = chain
            .iter()
            .flat_map(|&street| [streets[street].from, streets[street].to])
            .collect();
        let tips = ends
            .iter()
            .filter(|&end| ends.iter().filter(|&other| other == end).count() == 1);
        tips.filter_map(|&tip| Self::follow(tip, chain.clone(), streets))
            .collect()
    }

    fn follow(start: u32, mut left: Vec<usize>, streets: &[Street]) -> Option<Self> {
        let mut passage = Self::at(start);
        while !left.is_empty() {
            let next = left
                .iter()
                .position(|&street| streets[street].other_end(passage.end).is_some())?;
            let street = left.swap_remove(next);
            passage.end = streets[street].other_end(passage.end)?;
            passage.through.push(street as u32);
        }
        Some(passage)
    }
}
