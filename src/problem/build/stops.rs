//! The problem's stops, one for each client that is being planned.

use super::fleet::{Fleet, zone};
use crate::model::{Client, ClientId, Point, Project, text};
use crate::problem::{Amount, Door, Load, Node, Pair, Zone};
use rstar::{RTree, primitives::GeomWithData};
use std::collections::{HashMap, HashSet};

/// `districts` has each client's index among the project's districts.
pub fn nodes(
    project: &Project,
    clients: &[&Client],
    districts: &[Option<usize>],
    fleet: &Fleet,
) -> Vec<Node> {
    let first_node = project.depots.len();
    let pickups: HashSet<ClientId> = project
        .clients
        .iter()
        .filter_map(|client| client.pickup)
        .collect();
    let mut nodes = Vec::with_capacity(clients.len());
    for (index, client) in clients.iter().enumerate() {
        // A pair goes by the district of its delivery, or it could never cross a border.
        let district = if pickups.contains(&client.id) {
            None
        } else {
            districts[index]
        };
        nodes.push(node(project, client, first_node + index, district, fleet));
    }
    link_pairs(clients, &pickups, first_node, &mut nodes);

    let doors = doors(project, clients);
    share_doors(project, clients, &doors, &mut nodes);
    match project.rules.group_within {
        Some(reach) => {
            // Grouped clients are all served from where the first of them is.
            for (node, first) in nodes.iter_mut().zip(groups(project, clients, reach)) {
                node.site = Some(first);
                node.place = first_node + first;
                node.at = project.frame.flat_from_world(position(clients[first]));
            }
        }
        None => {
            for (node, door) in nodes.iter_mut().zip(doors) {
                node.site = door;
            }
        }
    }
    nodes
}

fn position(client: &Client) -> Point {
    client.position.unwrap_or_default()
}

fn node(
    project: &Project,
    client: &Client,
    place: usize,
    district: Option<usize>,
    fleet: &Fleet,
) -> Node {
    let lock = client.vehicle.and_then(|vehicle| fleet.single(vehicle));
    // A client's own lock overrules its district.
    let district = if project.rules.keep_districts && lock.is_none() {
        district
    } else {
        None
    };
    let district_vehicle = district.and_then(|district| project.districts[district].vehicle);
    let bound_to = lock.or_else(|| fleet.single(district_vehicle?));
    let mut node = Node {
        load: Load {
            weight: client.weight,
            volume: client.volume,
            parcels: client.parcels.into(),
            variance: client.deviation.powi(2),
            stops: 1,
        },
        collected: Amount {
            weight: client.collect.weight,
            volume: client.collect.volume,
            parcels: client.collect.parcels.into(),
        },
        service: client.stop_time.unwrap_or(project.rules.stop_time),
        ready: client.ready.map_or(0.0, |time| fleet.clock.moment(time)),
        zone: district.map_or(Zone::ANY, |district| zone(project, district)),
        vehicles: fleet.able_to_serve(client, bound_to),
        priority: client.priority,
        prize: client.prize,
        ..Node::bare(place, project.frame.flat_from_world(position(client)))
    };
    node.set_windows(
        client
            .windows()
            .flat_map(|hours| fleet.clock.occurrences(hours))
            .collect(),
    );
    node
}

/// A pair's goods are those of its delivery. They come on board at the pickup instead of the depot.
fn link_pairs(
    clients: &[&Client],
    pickups: &HashSet<ClientId>,
    first_node: usize,
    nodes: &mut [Node],
) {
    for (node, client) in nodes.iter_mut().zip(clients) {
        if client.pickup.is_some() || pickups.contains(&client.id) {
            node.pair = Some(Pair::Incomplete);
        }
    }
    for (delivery, client) in clients.iter().enumerate() {
        let found = client
            .pickup
            .and_then(|id| clients.binary_search_by_key(&id, |other| other.id).ok());
        let Some(pickup) = found else {
            continue;
        };
        if clients[pickup].pickup.is_some() || nodes[pickup].pair != Some(Pair::Incomplete) {
            continue;
        }
        let goods = nodes[delivery].load.amount();
        // One half cannot be served without the other, so both are optional or neither is.
        let is_optional = nodes[pickup].is_optional() || nodes[delivery].is_optional();
        for half in [pickup, delivery] {
            let node = &mut nodes[half];
            node.load = Load::new(Amount::default(), 0.0, 1);
            node.prize = is_optional.then(|| node.prize.unwrap_or(0.0));
        }
        nodes[pickup].pair = Some(Pair::PickupFor(first_node + delivery));
        nodes[pickup].collected = goods;
        nodes[delivery].pair = Some(Pair::DeliveryFrom(first_node + pickup));
        nodes[delivery].load.variance = client.deviation.powi(2);
        nodes[delivery].collected = nodes[delivery].collected - goods;
    }
}

/// For each client, the first client at its door.
fn doors(project: &Project, clients: &[&Client]) -> Vec<Option<usize>> {
    let mut first_at = HashMap::new();
    let mut doors = Vec::with_capacity(clients.len());
    for (index, client) in clients.iter().enumerate() {
        // Unless doors are asked for, a position alone makes none: a benchmark may need two
        // vehicles at one point to reach its optimum, and so may two unnamed rows.
        let has_door = !client.address.is_empty() || same_door_time(project, client).is_some();
        let door = has_door.then(|| {
            let key = (position(client).bits(), text::words(&client.address));
            *first_at.entry(key).or_insert(index)
        });
        doors.push(door);
    }
    doors
}

fn same_door_time(project: &Project, client: &Client) -> Option<f64> {
    client.same_door_time.or(project.rules.same_door_time)
}

/// Marks the doors where following another order saves time.
fn share_doors(
    project: &Project,
    clients: &[&Client],
    doors: &[Option<usize>],
    nodes: &mut [Node],
) {
    let mut orders = vec![0_usize; clients.len()];
    let mut saves_time = vec![false; clients.len()];
    for (client, door) in clients.iter().zip(doors) {
        if let Some(first) = *door {
            orders[first] += 1;
            saves_time[first] |= same_door_time(project, client).is_some();
        }
    }
    for ((node, client), door) in nodes.iter_mut().zip(clients).zip(doors) {
        if let Some(first) = *door
            && orders[first] > 1
            && saves_time[first]
        {
            let minutes = same_door_time(project, client).unwrap_or(node.service);
            node.door = Some(Door {
                id: first as u32,
                service: minutes.min(node.service),
            });
        }
    }
}

/// For each client, the first client within `reach` of it.
fn groups(project: &Project, clients: &[&Client], reach: f64) -> Vec<usize> {
    let frame = project.frame;
    let mut anchors = RTree::<GeomWithData<[f64; 2], usize>>::new();
    let mut groups = Vec::with_capacity(clients.len());
    for (index, client) in clients.iter().enumerate() {
        let flat = frame.flat_from_world(position(client)).array();
        let nearest = anchors.nearest_neighbor(flat).map(|anchor| anchor.data);
        match nearest {
            Some(anchor)
                if frame.distance(position(clients[anchor]), position(client)) <= reach =>
            {
                groups.push(anchor);
            }
            _ => {
                anchors.insert(GeomWithData::new(flat, index));
                groups.push(index);
            }
        }
    }
    groups
}
