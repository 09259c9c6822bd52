//! The river town as a street map.

use super::layout::{Block, RIVER_WIDTH, SIZE, Town, river};
use crate::files::drawing::{FAINT_INK, Svg, Type};
use crate::model::{
    Point,
    streets::{Class, Ground, Streets},
};
use crate::palette;
use crate::solve::Random;
use rand::{RngExt, SeedableRng};

pub const PIXELS_PER_METRE: f64 = 0.6;

fn page(p: Point) -> Point {
    Point::new(p.x, SIZE.y - p.y)
}

fn path(points: impl IntoIterator<Item = Point>) -> String {
    Svg::path_data(points.into_iter().map(page))
}

pub fn draw(town: &Town) -> Svg {
    let mut svg = Svg::new(SIZE.x, SIZE.y);
    let park = palette::ground(Ground::Park, false);
    svg.rect(Point::default(), SIZE, palette::land(false));
    for block in &town.blocks {
        let colour = if block.is_park {
            park
        } else {
            [0xe8, 0xe6, 0xe0]
        };
        svg.fill(&path(block.corners), colour, 1.0);
        svg.stroke(&(path(block.corners) + "Z"), colour, 3.0, 1.0);
    }
    let mut random = Random::seed_from_u64(2);
    for block in town.blocks.iter().filter(|block| !block.is_park) {
        houses(&mut svg, block, &mut random);
    }
    let eastings = (-2..=282).map(|step| f64::from(step) * 20.0);
    let course = path(eastings.map(|x| Point::new(x, river(x))));
    svg.stroke(&course, park, RIVER_WIDTH * 1.6, 1.0);
    svg.stroke(
        &course,
        palette::ground(Ground::Water, false),
        RIVER_WIDTH,
        1.0,
    );
    streets(&mut svg, &town.streets);
    street_names(&mut svg, &town.streets);
    let style = Type::new(44.0).in_colour(FAINT_INK).anchored("end");
    svg.text(
        SIZE - Point::new(700.0, 60.0),
        "River town, an invented place",
        style,
    );
    svg
}

/// On the outer lots of a block of four by four.
fn houses(svg: &mut Svg, block: &Block, random: &mut Random) {
    let [a, b, c, d] = block.corners;
    let within = |(u, v): (f64, f64)| a.lerp(b, u).lerp(d.lerp(c, u), v);
    let half = 0.045 + 0.045 * block.density;
    for row in 0..4 {
        for column in 0..4 {
            if matches!((column, row), (1..=2, 1..=2)) {
                continue;
            }
            let u = 0.21 + 0.193 * f64::from(column);
            let v = 0.21 + 0.193 * f64::from(row);
            let wide = half * random.random_range(0.8..1.2);
            let deep = half * random.random_range(0.8..1.2);
            if random.random_bool((0.35 + block.density).min(0.95)) {
                let corners = [
                    (u - wide, v - deep),
                    (u + wide, v - deep),
                    (u + wide, v + deep),
                    (u - wide, v + deep),
                ];
                svg.fill(&path(corners.map(within)), [0xda, 0xd6, 0xce], 1.0);
            }
        }
    }
}

fn streets(svg: &mut Svg, network: &Streets) {
    const WIDTHS: [(Class, f64); 2] = [(Class::Local, 15.0), (Class::Secondary, 25.0)];
    let of_class = |class: Class| -> String {
        let streets = network
            .streets
            .iter()
            .filter(|street| street.class == class);
        streets.map(|street| path(network.path(street))).collect()
    };
    for (class, width) in WIDTHS {
        svg.stroke(&of_class(class), [0xd2, 0xce, 0xc4], width + 4.0, 1.0);
    }
    for (class, width) in WIDTHS {
        let (colour, _) = palette::street(class, false);
        svg.stroke(&of_class(class), colour, width, 1.0);
    }
}

fn street_names(svg: &mut Svg, network: &Streets) {
    let style = Type::new(14.5).in_colour(FAINT_INK).anchored("middle");
    for street in network.streets.iter().step_by(18) {
        let [a, b] = [street.from, street.to].map(|end| page(network.junctions[end as usize]));
        if a.distance(b) <= 105.0 {
            continue;
        }
        let Point { x, y } = a.lerp(b, 0.5);
        let turn = (b - a).angle().to_degrees();
        svg.raw(format_args!(
            r#"<g transform="translate({x:.0} {y:.0}) rotate({turn:.1})">"#
        ));
        svg.text(
            Point::new(0.0, 5.0),
            network.name(street).unwrap_or_default(),
            style,
        );
        svg.raw(format_args!("</g>"));
    }
}
