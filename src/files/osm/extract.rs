//! Gathers the nodes, ways and relations that matter, in whatever order a file has them.

use super::highways;
use super::measures;
use super::obstacles::Obstacle;
use super::tags::{Restriction, Tags};
use crate::files::{Fault, limits};
use crate::model::streets::{ByProfile, Class, Ground, Street};
use crate::model::{Bounds, Frame, Point, Side};
use crate::words::msg;
use std::collections::HashMap;

pub struct Member {
    pub id: i64,
    pub is_way: bool,
    pub role: String,
}

pub struct Road {
    pub id: i64,
    pub nodes: Vec<i64>,
    /// What its streets have in common.
    pub pattern: Street,
    /// Of a ferry's crossing.
    pub minutes: Option<f32>,
    pub driving_side: Option<Side>,
}

/// A house, as one node or as the corners of a building.
pub struct Addressed {
    pub street: u32,
    pub number: u32,
    pub nodes: Vec<i64>,
}

pub struct TurnRelation {
    pub members: Vec<Member>,
    pub says: ByProfile<Option<Restriction>>,
}

/// Water or a park, by the ways round it and round its holes.
pub struct Patch {
    pub ground: Ground,
    pub outer: Vec<i64>,
    pub inner: Vec<i64>,
}

/// Positions by id.
#[derive(Default)]
pub struct Nodes {
    all: Vec<(i64, Point)>,
    /// How many of them are in order of id, and so can be looked up.
    sorted: usize,
}

#[derive(Default)]
pub struct Extract {
    /// Nodes outside it are dropped as they are read, and so are ways with no node inside.
    pub window: Option<Bounds>,
    pub nodes: Nodes,
    pub obstacles: HashMap<i64, Obstacle>,
    pub roads: Vec<Road>,
    /// Ways that may be part of a patch's edge.
    pub edges: HashMap<i64, Vec<i64>>,
    pub patches: Vec<Patch>,
    pub houses: Vec<Addressed>,
    pub turns: Vec<TurnRelation>,
    pub names: Vec<String>,
    name_numbers: HashMap<String, u32>,
    /// In the file, whether inside the window or not.
    pub has_positions: bool,
    pub has_ways: bool,
    has_late_nodes: bool,
    has_dropped_ways: bool,
    is_second_pass: bool,
}

impl Nodes {
    pub fn sort(&mut self) {
        self.all.sort_unstable_by_key(|(id, _)| *id);
        self.all.dedup_by_key(|(id, _)| *id);
        self.sorted = self.all.len();
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn index(&self, id: i64) -> Option<usize> {
        self.all[..self.sorted]
            .binary_search_by_key(&id, |(id, _)| *id)
            .ok()
    }

    pub fn position(&self, index: usize) -> Point {
        self.all[index].1
    }

    /// Of those that the file has.
    pub fn positions(&self, ids: &[i64]) -> Vec<Point> {
        ids.iter()
            .filter_map(|&id| self.index(id))
            .map(|index| self.position(index))
            .collect()
    }
}

pub fn with_role(members: &[Member], role: &str, is_way: bool) -> Vec<i64> {
    let matching = members
        .iter()
        .filter(|member| member.role == role && member.is_way == is_way);
    matching.map(|member| member.id).collect()
}

impl Extract {
    pub fn new(window: Option<Bounds>) -> Self {
        Self {
            window,
            ..Self::default()
        }
    }

    /// Whether ways were dropped for want of nodes that may have come later.
    pub fn needs_second_pass(&self) -> bool {
        self.has_dropped_ways && self.has_late_nodes
    }

    /// Keeps the nodes, to gather the rest again.
    pub fn for_second_pass(mut self) -> Self {
        self.nodes.sort();
        Self {
            nodes: self.nodes,
            is_second_pass: true,
            ..Self::new(self.window)
        }
    }

    fn name(&mut self, name: &str) -> u32 {
        if let Some(&number) = self.name_numbers.get(name) {
            return number;
        }
        let number = self.names.len() as u32;
        self.names.push(name.into());
        self.name_numbers.insert(name.into(), number);
        number
    }

    /// Returns whether the node is kept.
    fn locate(&mut self, id: i64, position: Point) -> Result<bool, Fault> {
        if !Frame::Earth.holds(position) {
            return Err(Fault::new(msg!("osm-node-off-earth", id = id.to_string())));
        }
        self.has_positions = true;
        if self.window.is_some_and(|window| !window.contains(position)) {
            return Ok(false);
        }
        if self.is_second_pass {
            return Ok(true);
        }
        if self.nodes.count() >= limits::MAP_NODES {
            return Err(Fault::new(msg!(
                "osm-too-many-nodes",
                limit = limits::MAP_NODES
            )));
        }
        // To OpenStreetMap's own precision, which keeps saved projects short.
        let round = |degrees: f64| (degrees * 1e7).round() / 1e7;
        self.nodes
            .all
            .push((id, Point::new(round(position.x), round(position.y))));
        Ok(true)
    }

    pub fn node(&mut self, id: i64, position: Point, tags: &Tags) -> Result<(), Fault> {
        if !self.locate(id, position)? {
            return Ok(());
        }
        self.has_late_nodes |= self.has_ways;
        if let Some(obstacle) = Obstacle::of(tags) {
            self.obstacles.insert(id, obstacle);
        }
        if let Some((street, number)) = tags.house() {
            let street = self.name(street);
            self.houses.push(Addressed {
                street,
                number,
                nodes: vec![id],
            });
        }
        Ok(())
    }

    /// `located` has those of its nodes whose positions are written on the way itself.
    pub fn way(
        &mut self,
        id: i64,
        nodes: Vec<i64>,
        located: &[(i64, Point)],
        tags: &Tags,
    ) -> Result<(), Fault> {
        if !self.has_ways {
            self.has_ways = true;
            self.nodes.sort();
        }
        let mut is_inside = self.window.is_none();
        for &(node, position) in located {
            is_inside |= self.locate(node, position)?;
        }
        if !is_inside && nodes.iter().all(|&node| self.nodes.index(node).is_none()) {
            self.has_dropped_ways |= located.is_empty();
            return Ok(());
        }
        if let Some(street) = highways::street(tags) {
            self.road(id, nodes, street, tags);
            return Ok(());
        }
        if let Some((street, number)) = tags.house() {
            let street = self.name(street);
            self.houses.push(Addressed {
                street,
                number,
                nodes: nodes.clone(),
            });
        }
        if tags.get("building").is_none() {
            if let Some(ground) = tags.ground() {
                self.patches.push(Patch {
                    ground,
                    outer: vec![id],
                    inner: Vec::new(),
                });
            }
            self.edges.insert(id, nodes);
        }
        Ok(())
    }

    fn road(&mut self, id: i64, nodes: Vec<i64>, mut pattern: Street, tags: &Tags) {
        pattern.name = tags.get("name").map(|name| self.name(name));
        let minutes = match pattern.class {
            Class::Ferry => tags.get("duration").and_then(measures::minutes),
            _ => None,
        };
        let driving_side = match tags.get("driving_side") {
            Some("left") => Some(Side::Left),
            Some("right") => Some(Side::Right),
            _ => None,
        };
        self.roads.push(Road {
            id,
            nodes,
            pattern,
            minutes,
            driving_side,
        });
    }

    pub fn relation(&mut self, members: Vec<Member>, tags: &Tags) {
        if let Some(ground) = tags.ground() {
            let mut outer = with_role(&members, "outer", true);
            outer.extend(with_role(&members, "", true));
            let inner = with_role(&members, "inner", true);
            self.patches.push(Patch {
                ground,
                outer,
                inner,
            });
        }
        let says = tags.restriction();
        if says.iter().any(Option::is_some) {
            self.turns.push(TurnRelation { members, says });
        }
    }
}
