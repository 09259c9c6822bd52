//! Turns nodes, ways and relations into a street network.

use super::tags::Tags;
use crate::files::{Fault, limits};
use crate::model::{
    Bounds, Frame, Point,
    streets::{Area, Ground, House, Street, Streets, Turn},
};
use crate::words::msg;
use std::collections::HashMap;

pub struct Member {
    pub id: i64,
    pub is_way: bool,
    pub role: String,
}

struct Restriction {
    from: i64,
    via: i64,
    to: i64,
    only: [Option<bool>; 3],
}

#[derive(Default)]
pub struct Extract {
    /// Nodes outside it are dropped as they are read.
    window: Option<Bounds>,
    nodes: Vec<(i64, Point)>,
    /// How many of the nodes are in order of id, and so can be looked up.
    sorted: usize,
    roads: Vec<(i64, Vec<i64>, Street)>,
    /// Ways that may be part of a lake's or a park's edge.
    edges: HashMap<i64, Vec<i64>>,
    areas: Vec<(Ground, Vec<i64>)>,
    buildings: Vec<(u32, u32, Vec<i64>)>,
    restrictions: Vec<Restriction>,
    name_numbers: HashMap<String, u32>,
    network: Streets,
}

impl Extract {
    pub fn new(window: Option<Bounds>) -> Self {
        Self {
            window,
            ..Self::default()
        }
    }

    fn name(&mut self, name: &str) -> u32 {
        self.name_numbers.get(name).copied().unwrap_or_else(|| {
            self.network.names.push(name.into());
            *self
                .name_numbers
                .entry(name.into())
                .or_insert(self.network.names.len() as u32 - 1)
        })
    }

    fn sort_nodes(&mut self) {
        self.nodes.sort_unstable_by_key(|node| node.0);
        self.sorted = self.nodes.len();
    }

    fn find(&self, id: i64) -> Option<usize> {
        self.nodes[..self.sorted]
            .binary_search_by_key(&id, |node| node.0)
            .ok()
    }

    pub fn node(&mut self, id: i64, position: Point, tags: &Tags) -> Result<(), Fault> {
        if !Frame::Earth.holds(position) {
            return Err(Fault::new(msg!("osm-node-off-earth", id = id.to_string())));
        }
        if self.window.is_none_or(|window| window.contains(position)) {
            // To OpenStreetMap's own precision, which keeps saved projects short.
            let position = Point::new(
                (position.x * 1e7).round() / 1e7,
                (position.y * 1e7).round() / 1e7,
            );
            self.nodes.push((id, position));
            if let Some((street, number)) = tags.house() {
                let street = self.name(street);
                self.network.houses.push(House {
                    street,
                    number,
                    position,
                });
            }
        }
        if self.nodes.len() > limits::MAP_NODES {
            return Err(Fault::new(msg!(
                "osm-too-many-nodes",
                limit = limits::MAP_NODES
            )));
        }
        Ok(())
    }

    pub fn way(&mut self, id: i64, nodes: Vec<i64>, tags: &Tags) {
        if self.sorted == 0 {
            self.sort_nodes();
        }
        // Some exports list ways before their nodes; those cannot be sifted yet.
        if self.window.is_some()
            && self.sorted > 0
            && nodes.iter().all(|&node| self.find(node).is_none())
        {
            return;
        }
        if let Some(street) = tags.street() {
            let name = tags.get("name").map(|name| self.name(name));
            self.roads.push((id, nodes, Street { name, ..street }));
        } else if let Some((street, number)) = tags.house() {
            let street = self.name(street);
            self.buildings.push((street, number, nodes));
        } else if let Some(ground) = tags.ground().filter(|_| nodes.first() == nodes.last()) {
            self.areas.push((ground, nodes));
        } else if tags.get("building").is_none() {
            self.edges.insert(id, nodes);
        }
    }

    pub fn relation(&mut self, members: &[Member], tags: &Tags) {
        let with_role = |role: &'static str, is_way: bool| {
            members
                .iter()
                .filter(move |m| m.role == role && m.is_way == is_way)
                .map(|m| m.id)
        };
        let only = tags.restriction();
        if let Some(via) = with_role("via", false).next().filter(|_| only != [None; 3]) {
            let pairs = with_role("from", true)
                .take(8)
                .flat_map(|from| with_role("to", true).take(8).map(move |to| (from, to)));
            self.restrictions
                .extend(pairs.map(|(from, to)| Restriction {
                    from,
                    via,
                    to,
                    only,
                }));
        }
        let Some(ground) = tags.ground() else { return };
        let mut pieces: Vec<_> = with_role("outer", true)
            .take(2000)
            .filter_map(|way| self.edges.get(&way).cloned())
            .collect();
        while let Some(mut ring) = pieces.pop() {
            while ring.first() != ring.last()
                && let Some(at) = pieces
                    .iter()
                    .position(|piece| [piece.first(), piece.last()].contains(&ring.last()))
            {
                let piece = pieces.swap_remove(at);
                if piece.first() == ring.last() {
                    ring.extend(piece)
                } else {
                    ring.extend(piece.into_iter().rev())
                }
            }
            if ring.first() == ring.last() {
                self.areas.push((ground, ring));
            }
        }
    }

    pub fn finish(mut self) -> Result<Streets, Fault> {
        self.sort_nodes();
        self.add_streets();
        if self.network.streets.is_empty() {
            return Err(Fault::new(if self.window.is_some() {
                msg!("osm-no-streets-near")
            } else {
                msg!("osm-no-streets")
            }));
        }
        let points = |ids: &[i64]| {
            ids.iter()
                .filter_map(|&id| self.find(id))
                .map(|node| self.nodes[node].1)
                .collect::<Vec<_>>()
        };
        let areas = self
            .areas
            .iter()
            .map(|(ground, ids)| Area {
                ground: *ground,
                ring: points(ids),
            })
            .filter(|area| area.ring.len() > 3)
            .collect();
        let houses: Vec<_> = self
            .buildings
            .iter()
            .filter_map(|(street, number, ids)| {
                Some(House {
                    street: *street,
                    number: *number,
                    position: Point::mean(points(ids))?,
                })
            })
            .collect();
        let extract = Bounds::of(
            self.network
                .streets
                .iter()
                .flat_map(|street| self.network.path(street)),
        );
        self.network.houses.extend(houses);
        Ok(Streets {
            areas,
            extract,
            ..self.network
        })
    }

    /// Cuts ways at junctions, and where a clipped file lacks their nodes.
    fn add_streets(&mut self) {
        let roads = std::mem::take(&mut self.roads);
        let found: Vec<Vec<Option<u32>>> = roads
            .iter()
            .map(|(_, ids, _)| {
                ids.iter()
                    .map(|&id| self.find(id).map(|node| node as u32))
                    .collect()
            })
            .collect();
        let runs = |road: usize| {
            found[road]
                .split(Option::is_none)
                .filter(|run| run.len() > 1)
                .map(|run| run.iter().flatten().map(|&node| node as usize))
        };
        let mut uses = vec![0u8; self.nodes.len()];
        for run in (0..roads.len()).flat_map(runs) {
            let ends = run
                .clone()
                .next()
                .into_iter()
                .chain(run.clone().next_back());
            run.chain(ends)
                .for_each(|node| uses[node] = uses[node].saturating_add(1));
        }
        let mut junction_of = vec![u32::MAX; self.nodes.len()];
        for node in (0..uses.len()).filter(|&node| uses[node] > 1) {
            junction_of[node] = self.network.add_junction(self.nodes[node].1);
        }
        let mut streets_of_way: HashMap<i64, std::ops::Range<usize>> = self
            .restrictions
            .iter()
            .flat_map(|r| [(r.from, 0..0), (r.to, 0..0)])
            .collect();
        for (road, (id, _, pattern)) in roads.iter().enumerate() {
            let first = self.network.streets.len();
            for mut run in runs(road) {
                let (mut from, mut bends) =
                    (run.next().map_or(0, |node| junction_of[node]), Vec::new());
                for node in run {
                    match junction_of[node] {
                        u32::MAX => bends.push(self.nodes[node].1),
                        to => self.network.streets.push(Street {
                            from: std::mem::replace(&mut from, to),
                            to,
                            bends: std::mem::take(&mut bends),
                            ..pattern.clone()
                        }),
                    }
                }
            }
            streets_of_way
                .entry(*id)
                .and_modify(|streets| *streets = first..self.network.streets.len());
        }
        for restriction in &self.restrictions {
            let Some(via) = self.find(restriction.via).map(|node| junction_of[node]) else {
                continue;
            };
            let streets = &self.network.streets;
            let meeting = |way: i64| {
                streets_of_way[&way]
                    .clone()
                    .filter(|&s| streets[s].from == via || streets[s].to == via)
                    .map(|s| s as u32)
            };
            for (from, only) in
                meeting(restriction.from).flat_map(|from| [(from, true), (from, false)])
            {
                // From a way onto itself is a U-turn, unless it is the only turn allowed.
                let onto: Vec<_> = meeting(restriction.to)
                    .filter(|&onto| restriction.from != restriction.to || (onto == from) != only)
                    .collect();
                let binds = restriction.only.map(|kind| kind == Some(only));
                if binds.contains(&true) && !onto.is_empty() {
                    self.network.turns.push(Turn {
                        from,
                        via,
                        onto,
                        only,
                        binds,
                    });
                }
            }
        }
    }
}
