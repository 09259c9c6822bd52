mod access;
mod postman;
mod stops;
mod tables;
mod timing;
mod turns;

use super::{router::StreetTable, *};
use crate::model::streets::{Flow, Street, Streets};
use crate::model::{Frame, Point, Profile};
use crate::solve::Random;
use rand::{RngExt, SeedableRng};

const STREET: &str = "highway=residential";
/// Metres across the block and back, by the ways that way 10 can be used.
const OPEN: [f64; 2] = [200.0, 200.0];
const FORWARD: [f64; 2] = [200.0, 400.0];
const BACKWARD: [f64; 2] = [400.0, 200.0];
const BARRED: [f64; 2] = [400.0, 400.0];

/// Metres east and north of a point on the equator.
fn at(x: f64, y: f64) -> Point {
    Point::new(x, y) * (1.0 / 111_195.0)
}

/// An OpenStreetMap file in the making. Tags are written `key=value,key=value`.
#[derive(Clone, Default)]
struct Map(String);

impl Map {
    fn node(self, id: u32, x: f64, y: f64, tags: &str) -> Self {
        let Point { x, y } = at(x, y);
        self.element("node", &format!("id='{id}' lon='{x}' lat='{y}'"), "", tags)
    }

    fn nodes(self, nodes: &[(u32, f64, f64)]) -> Self {
        nodes
            .iter()
            .fold(self, |map, &(id, x, y)| map.node(id, x, y, ""))
    }

    fn way(self, id: u32, nodes: &[u32], tags: &str) -> Self {
        let nodes: Vec<_> = nodes
            .iter()
            .map(|node| format!("<nd ref='{node}'/>"))
            .collect();
        self.element("way", &format!("id='{id}'"), &nodes.concat(), tags)
    }

    /// Members are written `from way 12,via node 1,to way 10`.
    fn relation(self, members: &str, tags: &str) -> Self {
        let member = |member: &str| {
            let words: Vec<_> = member.split(' ').collect();
            format!(
                "<member role='{}' type='{}' ref='{}'/>",
                words[0], words[1], words[2]
            )
        };
        let members: String = members.split(',').map(member).collect();
        self.element("relation", "id='1'", &members, tags)
    }

    fn element(mut self, name: &str, attributes: &str, children: &str, tags: &str) -> Self {
        self.0 += &format!("<{name} {attributes}>{children}");
        for (key, value) in tags.split(',').filter_map(|tag| tag.split_once('=')) {
            self.0 += &format!("<tag k='{key}' v='{value}'/>");
        }
        self.0 += &format!("</{name}>");
        self
    }

    fn read(&self) -> Streets {
        crate::files::parse_osm(format!("<osm>{}</osm>", self.0).as_bytes(), None).unwrap()
    }
}

/// A block of 100 m sides, with a street through it from 5 in the west to 6 in the east. Way 10
/// runs from 1 by 7 to 2, way 11 round the north, way 12 from 5 to 1 and way 13 from 2 to 6.
///
/// ```text
///     4 - - - 3
///     |       |
/// 5 - 1 - 7 - 2 - 6
/// ```
struct Block<'a> {
    way: &'a str,
    middle: &'a str,
}

impl<'a> Block<'a> {
    /// With tags for way 10.
    fn new(way: &'a str) -> Self {
        Self { way, middle: "" }
    }

    fn plain() -> Self {
        Self::new(STREET)
    }

    /// With tags for node 7.
    fn with_middle(self, middle: &'a str) -> Self {
        Self { middle, ..self }
    }

    fn map(&self) -> Map {
        Map::default()
            .nodes(&[(1, 0.0, 0.0), (2, 100.0, 0.0), (3, 100.0, 100.0)])
            .nodes(&[(4, 0.0, 100.0), (5, -100.0, 0.0), (6, 200.0, 0.0)])
            .node(7, 50.0, 0.0, self.middle)
            .way(10, &[1, 7, 2], self.way)
            .way(11, &[2, 3, 4, 1], STREET)
            .way(12, &[5, 1], STREET)
            .way(13, &[2, 6], STREET)
    }

    fn read(&self) -> Streets {
        self.map().read()
    }
}

fn router(network: &Streets, mode: Mode) -> Router {
    let frame = match network.extract {
        Some(_) => Frame::Earth,
        None => Frame::Plane {
            metres_per_unit: Some(1.0),
        },
    };
    Router::new(Arc::new(network.clone()), frame, mode)
}

fn clients(positions: &[Point]) -> Vec<Waypoint> {
    positions
        .iter()
        .map(|&position| Waypoint {
            position,
            is_client: true,
        })
        .collect()
}

fn table(router: &Router, positions: &[Point]) -> StreetTable {
    router
        .table(&clients(positions), 1.0, &Default::default())
        .unwrap()
}

/// Whole metres from one place to another, and back.
fn metres(network: &Streets, mode: Mode, from: Point, to: Point) -> [f64; 2] {
    let distances = table(&router(network, mode), &[from, to]).distances;
    [distances.get(0, 1).round(), distances.get(1, 0).round()]
}

fn seconds(network: &Streets, mode: Mode, from: Point, to: Point) -> f64 {
    60.0 * table(&router(network, mode), &[from, to]).minutes.get(0, 1)
}

/// Whole metres from half way along the block's west street to half way along its east one, and back.
fn across(network: &Streets, mode: Mode) -> [f64; 2] {
    metres(network, mode, at(-50.0, 0.0), at(150.0, 0.0))
}

fn across_by_profile(network: &Streets) -> [[f64; 2]; 4] {
    Profile::ALL.map(|profile| across(network, Mode::shortest(profile)))
}

fn van() -> Mode {
    Mode::default()
}

/// A ring, so that all is connected, with chords and typed lengths.
fn random_network(seed: u64, junctions: u32, chords: usize, flows: &[Flow]) -> Streets {
    let random = &mut Random::seed_from_u64(seed);
    let ends: Vec<_> = (0..junctions)
        .map(|at| (at, (at + 1) % junctions))
        .chain((0..chords).map(|_| {
            (
                random.random_range(0..junctions),
                random.random_range(0..junctions),
            )
        }))
        .collect();
    let street = |(from, to)| Street {
        from,
        to,
        length: Some(random.random_range(1..300) as f32),
        flow: [flows[random.random_range(0..flows.len())]; 4],
        ..Street::default()
    };
    let streets = ends
        .into_iter()
        .filter(|(from, to)| from != to)
        .map(street)
        .collect();
    Streets {
        junctions: (0..junctions)
            .map(|at| Point::polar(500.0, f64::from(at) * 6.0 / f64::from(junctions)))
            .collect(),
        streets,
        ..Streets::default()
    }
}

fn lanes(network: &Streets) -> impl Iterator<Item = (usize, usize, usize, f64)> {
    let both = network.streets.iter().enumerate().flat_map(|(index, s)| {
        [
            (index, s, true, s.from, s.to),
            (index, s, false, s.to, s.from),
        ]
    });
    both.filter(|(_, street, forward, ..)| street.allows(Profile::Car, *forward))
        .map(|(index, street, _, from, to)| {
            (
                index,
                from as usize,
                to as usize,
                street.length.unwrap().into(),
            )
        })
}
