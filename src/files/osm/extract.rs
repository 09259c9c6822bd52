//! Gathers the nodes, ways and relations that matter, in whatever order a file has them.

use super::areas::{Patch, Rings};
pub use super::elements::{Member, with_role};
use super::elements::{Nodes, rounded};
use super::highways;
use super::measures;
use super::obstacles::Obstacle;
use super::places::{self, Houses, Localities, Names};
use super::scenery::Scenery;
use super::tags::{Restriction, Tags};
use crate::files::{Fault, limits};
use crate::model::gazetteer::Alias;
use crate::model::streets::{ByProfile, Class, Street};
use crate::model::{Bounds, Frame, Point, Side};
use crate::words::msg;
use std::collections::{BTreeSet, HashMap};

pub struct Road {
    pub id: i64,
    pub nodes: Vec<i64>,
    /// What its streets have in common.
    pub pattern: Street,
    /// Of a ferry's crossing.
    pub minutes: Option<f32>,
    pub driving_side: Option<Side>,
}

pub struct TurnRelation {
    pub members: Vec<Member>,
    pub says: ByProfile<Option<Restriction>>,
}

#[derive(Default)]
pub struct Extract {
    /// Nodes outside it are dropped as they are read, and so are ways with no node inside.
    pub window: Option<Bounds>,
    pub nodes: Nodes,
    pub obstacles: HashMap<i64, Obstacle>,
    pub roads: Vec<Road>,
    /// Ways that may be part of the edge of a patch, a town or a building.
    pub edges: HashMap<i64, Vec<i64>>,
    pub patches: Vec<Patch>,
    pub scenery: Scenery,
    pub houses: Houses,
    pub localities: Localities,
    pub aliases: BTreeSet<Alias>,
    pub turns: Vec<TurnRelation>,
    pub names: Names,
    /// In the file, whether inside the window or not.
    pub has_positions: bool,
    pub has_ways: bool,
    has_late_nodes: bool,
    has_dropped_ways: bool,
    is_second_pass: bool,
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
        self.nodes.add(id, position);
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
        let position = rounded(position);
        self.houses.node(id, position, tags, &mut self.names);
        self.localities.node(position, tags);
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
        self.scenery.way(&nodes, tags);
        if let Some(street) = highways::street(tags) {
            self.road(id, nodes, street, tags);
            return Ok(());
        }
        self.houses.way(id, &nodes, tags, &mut self.names);
        self.localities.way(id, &nodes, tags);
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
        if let Some(name) = tags.get("name") {
            let street = self.names.number(name);
            pattern.name = Some(street);
            for other in places::other_names(tags, name) {
                let name = self.names.number(other);
                self.aliases.insert(Alias { street, name });
            }
        }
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

    pub fn rings(&self) -> Rings<'_> {
        let roads = self.roads.iter().map(|road| (road.id, &road.nodes));
        Rings {
            nodes: &self.nodes,
            edges: &self.edges,
            roads: roads.collect(),
        }
    }

    fn holds(&self, member: &Member) -> bool {
        if self.window.is_none() {
            true
        } else if member.is_way {
            self.edges.contains_key(&member.id) || self.houses.lacks_street(member.id)
        } else {
            self.nodes.index(member.id).is_some()
        }
    }

    pub fn relation(&mut self, members: Vec<Member>, tags: &Tags) {
        // A large file has many relations far outside the window, whose names are not wanted.
        if members.iter().any(|member| self.holds(member)) {
            self.houses.relation(&members, tags, &mut self.names);
        }
        self.localities.relation(&members, tags);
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
