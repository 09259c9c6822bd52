//! Makes a street network of what was gathered.

use super::areas;
use super::elements::Nodes;
use super::extract::{Extract, Road};
use super::obstacles::Obstacle;
use super::tags::Access;
use super::turns;
use crate::files::Fault;
use crate::model::streets::{Barrier, Class, Control, Flow, Form, Street, Streets};
use crate::model::{Bounds, Frame, Profile, Side};
use crate::words::msg;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// A node of a road that the file has.
#[derive(Clone, Copy)]
struct Vertex<'a> {
    node: usize,
    obstacle: Option<&'a Obstacle>,
}

pub fn assemble(mut extract: Extract) -> Result<Streets, Fault> {
    extract.nodes.sort();
    // Merged files, and Overpass's answers, can hold an object twice.
    let mut seen = HashSet::new();
    extract.roads.retain(|road| seen.insert(road.id));
    check_complete(&extract)?;

    let mut network = Streets::default();
    let junction_of_node = add_junctions(&mut network, &extract);
    let mut streets_of_way: HashMap<i64, Range<usize>> = HashMap::new();
    for road in &extract.roads {
        let first = network.streets.len();
        add_streets(&mut network, &extract, road, &junction_of_node);
        streets_of_way.insert(road.id, first..network.streets.len());
    }
    let on_land = network
        .streets
        .iter()
        .filter(|street| street.class != Class::Ferry);
    network.extract = Bounds::of(on_land.flat_map(|street| network.path(street)));
    let Some(extent) = network.extract else {
        return Err(Fault::new(match extract.window {
            Some(_) => msg!("osm-no-streets-near"),
            None => msg!("osm-no-streets"),
        }));
    };

    let junction_of = |id: i64| junction_of_node[extract.nodes.index(id)?];
    network.turns = turns::resolve(
        &extract.turns,
        &network.streets,
        &streets_of_way,
        junction_of,
    );
    let scenery = &extract.scenery;
    (network.landmarks, network.areas) =
        scenery.resolve(&extract.nodes, extent, &network.junctions);
    let rings = extract.rings();
    network
        .areas
        .extend(areas::resolve(&extract.patches, &rings));
    network.localities = extract.localities.resolve(&rings);
    (network.houses, network.interpolations) = extract.houses.resolve(&rings);
    network.driving_side = driving_side(&extract);
    network.aliases = extract.aliases.into_iter().collect();
    network.names = extract.names.all;
    Ok(network)
}

fn check_complete(extract: &Extract) -> Result<(), Fault> {
    if extract.has_positions && !extract.has_ways {
        return Err(Fault::new(msg!("osm-no-ways")));
    }
    // Clipping leaves every way some of its nodes.
    let is_adrift = |road: &&Road| {
        road.nodes
            .iter()
            .all(|&id| extract.nodes.index(id).is_none())
    };
    let adrift = extract.roads.iter().filter(is_adrift).count();
    if 2 * adrift > extract.roads.len() || (extract.has_ways && !extract.has_positions) {
        return Err(Fault::new(msg!("osm-no-nodes")));
    }
    Ok(())
}

/// The runs of a road between the nodes that a clipped file lacks.
fn runs<'a>(extract: &'a Extract, road: &Road) -> Vec<Vec<Vertex<'a>>> {
    let mut runs = Vec::new();
    let mut run: Vec<Vertex> = Vec::new();
    for id in &road.nodes {
        match extract.nodes.index(*id) {
            Some(node) if run.last().is_some_and(|last| last.node == node) => {}
            Some(node) => run.push(Vertex {
                node,
                obstacle: extract.obstacles.get(id),
            }),
            None => runs.push(std::mem::take(&mut run)),
        }
    }
    runs.push(run);
    runs.retain(|run| run.len() > 1);
    runs
}

/// Makes a junction wherever roads end, meet or are barred. Returns them by node.
fn add_junctions(network: &mut Streets, extract: &Extract) -> Vec<Option<u32>> {
    let mut is_used = vec![false; extract.nodes.count()];
    let mut junction_of_node = vec![None; extract.nodes.count()];
    for run in extract.roads.iter().flat_map(|road| runs(extract, road)) {
        for (at, &Vertex { node, obstacle }) in run.iter().enumerate() {
            let barrier = obstacle.filter(|obstacle| obstacle.is_barrier());
            let is_junction = at == 0 || at == run.len() - 1 || is_used[node] || barrier.is_some();
            is_used[node] = true;
            if !is_junction || junction_of_node[node].is_some() {
                continue;
            }
            let junction = network.add_junction(extract.nodes.position(node));
            junction_of_node[node] = Some(junction);
            if let Some(barrier) = barrier {
                network.barriers.push(Barrier {
                    junction,
                    stops: barrier.access.map(|access| access == Access::Barred),
                    max_size: barrier.max_size,
                });
            }
        }
    }
    junction_of_node
}

fn add_streets(
    network: &mut Streets,
    extract: &Extract,
    road: &Road,
    junction_of_node: &[Option<u32>],
) {
    let mut pattern = road.pattern.clone();
    if let Some(minutes) = road.minutes {
        pattern.speed_limit = ferry_speed(&extract.nodes, road, minutes);
    }
    for run in runs(extract, road) {
        let junctions: Vec<(usize, u32)> = run
            .iter()
            .enumerate()
            .filter_map(|(at, vertex)| Some((at, junction_of_node[vertex.node]?)))
            .collect();
        for (&(start, from), &(end, to)) in junctions.iter().zip(&junctions[1..]) {
            let bends = run[start + 1..end]
                .iter()
                .map(|vertex| extract.nodes.position(vertex.node));
            let mut street = Street {
                from,
                to,
                bends: bends.collect(),
                ..pattern.clone()
            };
            add_obstacles(&mut street, &run[start..=end], &extract.nodes);
            network.streets.push(street);
        }
    }
}

/// Km/h by the timetable, if the file has the whole crossing.
fn ferry_speed(nodes: &Nodes, road: &Road, minutes: f32) -> Option<f32> {
    let line = nodes.positions(&road.nodes);
    let metres: f64 = line
        .windows(2)
        .map(|pair| Frame::Earth.distance(pair[0], pair[1]))
        .sum();
    let speed = metres as f32 / 1000.0 / (minutes / 60.0);
    (line.len() == road.nodes.len() && speed > 0.0).then_some(speed)
}

fn add_obstacles(street: &mut Street, vertices: &[Vertex], nodes: &Nodes) {
    let last = vertices.len() - 1;
    for (at, vertex) in vertices.iter().enumerate() {
        let Some(obstacle) = vertex.obstacle else {
            continue;
        };
        let mut faces_forward = obstacle.faces_forward;
        let is_sign = matches!(obstacle.control, Control::GiveWay | Control::Stop);
        if is_sign && faces_forward.is_none() && street.flow[Profile::Car as usize] == Flow::Both {
            // A sign is for those who approach the nearer junction.
            let gap = |end: usize| {
                nodes
                    .position(vertex.node)
                    .distance(nodes.position(vertices[end].node))
            };
            faces_forward = Some(gap(last) < gap(0));
        }
        // One at a junction counts for the streets that arrive there.
        let [forward, backward] = &mut street.controls;
        if at > 0 && faces_forward != Some(false) {
            *forward = obstacle.control.max(*forward);
        }
        if at < last && faces_forward != Some(true) {
            *backward = obstacle.control.max(*backward);
        }
        // A gate at the edge of a main road is for the side street.
        if !street.class.is_main_road() {
            for (local_only, access) in street.local_only.iter_mut().zip(obstacle.access) {
                *local_only |= access == Access::Local;
            }
        }
    }
}

/// Roundabouts go clockwise where traffic keeps left. A street's own `driving_side` marks an
/// exception to its country's, so it counts only if most streets have it.
fn driving_side(extract: &Extract) -> Option<Side> {
    for side in [Side::Left, Side::Right] {
        let tagged = extract
            .roads
            .iter()
            .filter(|road| road.driving_side == Some(side));
        if 2 * tagged.count() > extract.roads.len() {
            return Some(side);
        }
    }
    let mut leftward_radians = 0.0;
    for road in &extract.roads {
        let flow = road.pattern.flow[Profile::Car as usize];
        if road.pattern.form == Form::Roundabout && flow == Flow::Forward {
            for bend in extract.nodes.positions(&road.nodes).windows(3) {
                let before = bend[1] - bend[0];
                let after = bend[2] - bend[1];
                leftward_radians += before.cross(after).atan2(before.dot(after));
            }
        }
    }
    if leftward_radians.abs() < std::f64::consts::PI {
        return None;
    }
    Some(if leftward_radians > 0.0 {
        Side::Right
    } else {
        Side::Left
    })
}
