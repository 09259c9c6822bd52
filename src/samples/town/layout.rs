//! The river town's streets and blocks: a grid bent by a smooth field, cut by a river and frayed at its edge.

use crate::graphs::UnionFind;
use crate::model::{
    Point,
    streets::{Class, Flow, Street, Streets},
};
use crate::solve::Random;
use rand::{RngExt, SeedableRng};

/// In metres.
pub const SIZE: Point = Point::new(5600.0, 3900.0);
pub const RIVER_WIDTH: f64 = 120.0;
const COLUMNS: usize = 41;
const ROWS: usize = 29;
const CENTRE: Point = Point::new(2550.0, 2200.0);
const STEMS: [&str; 41] = [
    "Alder",
    "Amber",
    "Aspen",
    "Birch",
    "Bramble",
    "Cedar",
    "Chapel",
    "Cherry",
    "Clover",
    "Copper",
    "Dock",
    "Elm",
    "Fern",
    "Foundry",
    "Garden",
    "Granary",
    "Hazel",
    "Heron",
    "Holly",
    "Ipê",
    "Jacarandá",
    "Juniper",
    "Kiln",
    "Larch",
    "Laurel",
    "Linden",
    "Maple",
    "Market",
    "Mill",
    "Myrtle",
    "Oak",
    "Olive",
    "Palm",
    "Quarry",
    "Reed",
    "Rowan",
    "Sage",
    "Spring",
    "Station",
    "Vine",
    "Willow",
];

pub struct Block {
    pub corners: [Point; 4],
    pub is_park: bool,
    /// From 0 at the town's edge to 1 in its centre.
    pub density: f64,
}

pub struct Town {
    pub streets: Streets,
    pub blocks: Vec<Block>,
    pub depot: Point,
}

/// The river's northing at an easting.
pub fn river(x: f64) -> f64 {
    1050.0 + 0.21 * x + 330.0 * (x / 820.0 + 0.5).sin() + 90.0 * (x / 310.0).sin()
}

fn from_river(p: Point) -> f64 {
    (p.y - river(p.x)) / (river(p.x + 1.0) - river(p.x)).hypot(1.0)
}

fn corner(column: usize, row: usize) -> Point {
    let (u, v) = (column as f64 - 20.0, row as f64 - 14.0);
    // Blocks are smaller in the old centre.
    let p = Point::new(u * (112.0 + 1.4 * u.abs()), v * (108.0 + 1.9 * v.abs()));
    let bend = Point::new(
        150.0 * (p.y / 900.0 + 0.6).sin() + 45.0 * (p.x / 400.0 + p.y / 700.0).sin(),
        130.0 * (p.x / 1050.0 - 0.4).sin() + 40.0 * (p.y / 350.0 - p.x / 600.0).sin(),
    );
    let p = p + bend + Point::new(-p.y, p.x) * 0.07 + SIZE * 0.5;
    Point::new(p.x.round(), p.y.round())
}

fn density(p: Point) -> f64 {
    let offset = Point::new((p.x - SIZE.x / 2.0) / 2750.0, (p.y - SIZE.y / 2.0) / 1900.0);
    1.0 - offset.distance(Point::default())
        / (0.92 + 0.09 * (3.0 * offset.angle() + 1.0).sin() + 0.05 * (7.0 * offset.angle()).sin())
}

impl Town {
    pub fn new() -> Self {
        let mut random = Random::seed_from_u64(3);
        let cells = (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (column, row)));
        let mut network = Streets {
            junctions: cells
                .clone()
                .map(|(column, row)| corner(column, row))
                .collect(),
            ..Streets::default()
        };
        let is_avenue = |line: usize, northwards: bool| {
            if northwards {
                line % 10 == 9 && line < 39
            } else {
                line % 7 == 4
            }
        };
        for (northwards, lines) in [(true, COLUMNS), (false, ROWS)] {
            let sort = |line| {
                if is_avenue(line, northwards) {
                    "Avenue"
                } else if northwards {
                    "Street"
                } else {
                    "Road"
                }
            };
            network.names.extend((0..lines).map(|line| {
                format!(
                    "{} {}",
                    STEMS[(line * 17 + lines) % STEMS.len()],
                    sort(line)
                )
            }));
        }
        for ((column, row), northwards) in
            cells.clone().flat_map(|cell| [(cell, true), (cell, false)])
        {
            if if northwards {
                row + 1 == ROWS
            } else {
                column + 1 == COLUMNS
            } {
                continue;
            }
            let (from, line) = (
                row * COLUMNS + column,
                if northwards { column } else { row },
            );
            let to = from + if northwards { COLUMNS } else { 1 };
            let (a, b, is_main) = (
                network.junctions[from],
                network.junctions[to],
                is_avenue(line, northwards),
            );
            let is_wet = from_river(a) * from_river(b) < 0.0
                || from_river(a).abs().min(from_river(b).abs()) < RIVER_WIDTH * 0.75;
            let density = density(a.lerp(b, 0.5));
            let is_built =
                is_main || (density > 0.0 && random.random_bool((0.72 + 0.4 * density).min(0.97)));
            if is_built && (!is_wet || (is_main && northwards)) {
                let one_way = if line % 2 == 0 {
                    Flow::Forward
                } else {
                    Flow::Backward
                };
                let flow = if !is_main && a.distance(CENTRE) < 560.0 {
                    [one_way, Flow::Both, Flow::Both]
                } else {
                    [Flow::Both; 3]
                };
                let (class, name) = (
                    if is_main {
                        Class::Secondary
                    } else {
                        Class::Local
                    },
                    (line + if northwards { 0 } else { COLUMNS }) as u32,
                );
                network.streets.push(Street {
                    from: from as u32,
                    to: to as u32,
                    class,
                    name: Some(name),
                    flow,
                    speed_limit: Some(if is_main { 40.0 } else { 25.0 }),
                    ..Street::default()
                });
            }
        }
        let depot = 16 * COLUMNS + 19;
        let mut parts = UnionFind::new(network.junctions.len());
        network
            .streets
            .iter()
            .for_each(|street| _ = parts.join(street.from as usize, street.to as usize));
        network
            .streets
            .retain(|street| parts.find(street.from as usize) == parts.find(depot));

        let block = |(column, row): (usize, usize)| {
            let corners = [(0, 0), (1, 0), (1, 1), (0, 1)]
                .map(|(across, up)| corner(column + across, row + up));
            let middle = corners[0].lerp(corners[2], 0.5);
            let is_green = [
                (1500.0, 2650.0, 230.0),
                (3750.0, 2800.0, 260.0),
                (2900.0, 850.0, 190.0),
                (2330.0, 2060.0, 70.0),
            ]
            .iter()
            .any(|&(x, y, reach)| middle.distance(Point::new(x, y)) < reach);
            let is_bank = corners
                .iter()
                .any(|&p| from_river(p).abs() < RIVER_WIDTH * 0.75)
                || from_river(corners[0]) * from_river(corners[2]) < 0.0;
            Some(Block {
                corners,
                is_park: is_green || is_bank,
                density: density(middle),
            })
            .filter(|block| block.density > 0.01)
        };
        let blocks = cells
            .filter(|&(column, row)| column + 1 < COLUMNS && row + 1 < ROWS)
            .filter_map(block)
            .collect();
        Self {
            depot: network.junctions[depot],
            streets: without_unused_junctions(network),
            blocks,
        }
    }

    /// A place beside a street, likelier towards the centre, and its address.
    pub fn doorstep(&self, random: &mut Random) -> (Point, String) {
        loop {
            let street = &self.streets.streets[random.random_range(0..self.streets.streets.len())];
            let [a, b] =
                [street.from, street.to].map(|junction| self.streets.junctions[junction as usize]);
            let (on_street, side) = (
                a.lerp(b, random.random_range(0.2..0.8)),
                random.random_range(0..2u32),
            );
            if from_river(on_street).abs() > RIVER_WIDTH
                && random.random_bool(density(on_street).max(0.0).powf(0.9))
            {
                let p = on_street
                    + Point::polar(
                        14.0,
                        (b - a).angle() + (f64::from(side) - 0.5) * std::f64::consts::PI,
                    );
                let number = (if (b - a).x.abs() > (b - a).y.abs() {
                    p.x
                } else {
                    p.y
                } / 12.0) as u32
                    * 2
                    + side;
                return (
                    Point::new(p.x.round(), p.y.round()),
                    format!("{number} {}", self.streets.name(street).unwrap_or_default()),
                );
            }
        }
    }
}

fn without_unused_junctions(mut network: Streets) -> Streets {
    let (all, mut numbers) = (
        std::mem::take(&mut network.junctions),
        std::collections::HashMap::new(),
    );
    for end in network
        .streets
        .iter_mut()
        .flat_map(|street| [&mut street.from, &mut street.to])
    {
        *end = *numbers.entry(*end).or_insert_with(|| {
            network.junctions.push(all[*end as usize]);
            network.junctions.len() as u32 - 1
        });
    }
    network
}
