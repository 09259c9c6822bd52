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
    let u = column as f64 - 20.0;
    let v = row as f64 - 14.0;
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

/// One line of the grid, which has one name along its length.
#[derive(Clone, Copy)]
enum Line {
    Column(usize),
    Row(usize),
}

impl Line {
    fn is_avenue(self) -> bool {
        match self {
            Self::Column(column) => column % 10 == 9 && column < 39,
            Self::Row(row) => row % 7 == 4,
        }
    }

    fn name(self) -> String {
        let (stem, usual) = match self {
            Self::Column(column) => (column * 17 + COLUMNS, "Street"),
            Self::Row(row) => (row * 17 + ROWS, "Road"),
        };
        let sort = if self.is_avenue() { "Avenue" } else { usual };
        format!("{} {sort}", STEMS[stem % STEMS.len()])
    }

    /// Among the names, where the columns come first.
    fn index(self) -> usize {
        match self {
            Self::Column(column) => column,
            Self::Row(row) => COLUMNS + row,
        }
    }

    fn one_way(self) -> Flow {
        let (Self::Column(number) | Self::Row(number)) = self;
        if number % 2 == 0 {
            Flow::Forward
        } else {
            Flow::Backward
        }
    }
}

fn grid(random: &mut Random) -> Streets {
    let mut network = Streets::default();
    let lines = (0..COLUMNS)
        .map(Line::Column)
        .chain((0..ROWS).map(Line::Row));
    network.names = lines.map(Line::name).collect();
    for row in 0..ROWS {
        network
            .junctions
            .extend((0..COLUMNS).map(|column| corner(column, row)));
    }
    for row in 0..ROWS {
        for column in 0..COLUMNS {
            let from = row * COLUMNS + column;
            if row + 1 < ROWS {
                perhaps_build(
                    &mut network,
                    Line::Column(column),
                    from,
                    from + COLUMNS,
                    random,
                );
            }
            if column + 1 < COLUMNS {
                perhaps_build(&mut network, Line::Row(row), from, from + 1, random);
            }
        }
    }
    network
}

/// Streets thin out towards the edge of town, and only avenues bridge the river.
fn perhaps_build(network: &mut Streets, line: Line, from: usize, to: usize, random: &mut Random) {
    let start = network.junctions[from];
    let end = network.junctions[to];
    let is_avenue = line.is_avenue();
    let density = density(start.lerp(end, 0.5));
    let chance = (0.72 + 0.4 * density).min(0.97);
    let is_built = is_avenue || (density > 0.0 && random.random_bool(chance));
    let is_wet = cross_river(start, end) || is_by_river(start) || is_by_river(end);
    let is_bridge = is_avenue && matches!(line, Line::Column(_));
    if !is_built || (is_wet && !is_bridge) {
        return;
    }
    let mut street = Street {
        from: from as u32,
        to: to as u32,
        name: Some(line.index() as u32),
        speed_limit: Some(30.0),
        ..Street::default()
    };
    if is_avenue {
        street.class = Class::Secondary;
        street.speed_limit = Some(50.0);
    } else if start.distance(CENTRE) < 560.0 {
        street.flow = [line.one_way(), Flow::Both, Flow::Both, line.one_way()];
    }
    network.streets.push(street);
}

fn cross_river(a: Point, b: Point) -> bool {
    from_river(a) * from_river(b) < 0.0
}

fn is_by_river(p: Point) -> bool {
    from_river(p).abs() < RIVER_WIDTH * 0.75
}

fn block(column: usize, row: usize) -> Block {
    /// Each one's centre and radius.
    const PARKS: [(Point, f64); 4] = [
        (Point::new(1500.0, 2650.0), 230.0),
        (Point::new(3750.0, 2800.0), 260.0),
        (Point::new(2900.0, 850.0), 190.0),
        (Point::new(2330.0, 2060.0), 70.0),
    ];
    let corners =
        [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(across, up)| corner(column + across, row + up));
    let middle = corners[0].lerp(corners[2], 0.5);
    let is_green = PARKS
        .iter()
        .any(|&(centre, radius)| middle.distance(centre) < radius);
    let is_bank = corners.into_iter().any(is_by_river) || cross_river(corners[0], corners[2]);
    Block {
        corners,
        is_park: is_green || is_bank,
        density: density(middle),
    }
}

impl Town {
    pub fn new() -> Self {
        let mut network = grid(&mut Random::seed_from_u64(3));
        let depot = 16 * COLUMNS + 19;
        let mut parts = UnionFind::new(network.junctions.len());
        for street in &network.streets {
            parts.join(street.from as usize, street.to as usize);
        }
        network
            .streets
            .retain(|street| parts.find(street.from as usize) == parts.find(depot));

        let mut blocks = Vec::new();
        for row in 0..ROWS - 1 {
            blocks.extend((0..COLUMNS - 1).map(|column| block(column, row)));
        }
        blocks.retain(|block| block.density > 0.01);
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
            let on_street = a.lerp(b, random.random_range(0.2..0.8));
            let side = random.random_range(0..2u32);
            let is_dry = from_river(on_street).abs() > RIVER_WIDTH;
            if !is_dry || !random.random_bool(density(on_street).max(0.0).powf(0.9)) {
                continue;
            }
            let along = b - a;
            let aside = along.angle() + (f64::from(side) - 0.5) * std::f64::consts::PI;
            let door = on_street + Point::polar(14.0, aside);
            let metres = if along.x.abs() > along.y.abs() {
                door.x
            } else {
                door.y
            };
            let number = (metres / 12.0) as u32 * 2 + side;
            let name = self.streets.name(street).unwrap_or_default();
            return (
                Point::new(door.x.round(), door.y.round()),
                format!("{number} {name}"),
            );
        }
    }
}

fn without_unused_junctions(mut network: Streets) -> Streets {
    let all = std::mem::take(&mut network.junctions);
    let mut numbers = std::collections::HashMap::new();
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
