//! The river town as a street map.

use super::layout::{RIVER_WIDTH, SIZE, Town, river};
use crate::files::drawing::{FAINT_INK, Svg, Type};
use crate::model::{
    Point,
    streets::{Class, Ground},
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
    let (mut svg, mut random, network) = (
        Svg::new(SIZE.x, SIZE.y),
        Random::seed_from_u64(2),
        &town.streets,
    );
    svg.rect(Point::default(), SIZE, palette::land(false));
    for block in &town.blocks {
        let colour = if block.is_park {
            palette::ground(Ground::Park, false)
        } else {
            [0xe8, 0xe6, 0xe0]
        };
        svg.fill(&path(block.corners), colour, 1.0);
        svg.stroke(&(path(block.corners) + "Z"), colour, 3.0, 1.0);
    }
    for block in town.blocks.iter().filter(|block| !block.is_park) {
        let [a, b, c, d] = block.corners;
        let within = |u: f64, v: f64| a.lerp(b, u).lerp(d.lerp(c, u), v);
        for (column, row) in (0..16)
            .map(|lot| (lot % 4, lot / 4))
            .filter(|&(column, row)| column % 3 == 0 || row % 3 == 0)
        {
            let (u, v, half) = (
                0.21 + 0.193 * f64::from(column),
                0.21 + 0.193 * f64::from(row),
                || 0.045 + 0.045 * block.density,
            );
            let (wide, deep) = (
                half() * random.random_range(0.8..1.2),
                half() * random.random_range(0.8..1.2),
            );
            if random.random_bool((0.35 + block.density).min(0.95)) {
                svg.fill(
                    &path([
                        within(u - wide, v - deep),
                        within(u + wide, v - deep),
                        within(u + wide, v + deep),
                        within(u - wide, v + deep),
                    ]),
                    [0xda, 0xd6, 0xce],
                    1.0,
                );
            }
        }
    }
    let course = path(
        (-2..=282)
            .map(|step| f64::from(step) * 20.0)
            .map(|x| Point::new(x, river(x))),
    );
    svg.stroke(
        &course,
        palette::ground(Ground::Park, false),
        RIVER_WIDTH * 1.6,
        1.0,
    );
    svg.stroke(
        &course,
        palette::ground(Ground::Water, false),
        RIVER_WIDTH,
        1.0,
    );
    for (is_edge, class) in [true, false]
        .into_iter()
        .flat_map(|is_edge| [(is_edge, Class::Local), (is_edge, Class::Secondary)])
    {
        let data: String = network
            .streets
            .iter()
            .filter(|street| street.class == class)
            .map(|street| path(network.path(street)))
            .collect();
        let (colour, width) = (
            palette::street(class, false).0,
            if class == Class::Local { 15.0 } else { 25.0 },
        );
        if is_edge {
            svg.stroke(&data, [0xd2, 0xce, 0xc4], width + 4.0, 1.0)
        } else {
            svg.stroke(&data, colour, width, 1.0)
        }
    }
    for (index, street) in network
        .streets
        .iter()
        .enumerate()
        .filter(|(index, _)| index % 9 == 0)
    {
        let [a, b] =
            [street.from, street.to].map(|junction| page(network.junctions[junction as usize]));
        let (middle, turn) = (a.lerp(b, 0.5), (b - a).angle().to_degrees());
        if a.distance(b) > 105.0 && index % 2 == 0 {
            svg.raw(format_args!(
                r#"<g transform="translate({:.0} {:.0}) rotate({turn:.1})">"#,
                middle.x, middle.y
            ));
            svg.text(
                Point::new(0.0, 5.0),
                network.name(street).unwrap_or_default(),
                Type::new(14.5).in_colour(FAINT_INK).anchored("middle"),
            );
            svg.raw(format_args!("</g>"));
        }
    }
    svg.text(
        Point::new(SIZE.x - 700.0, SIZE.y - 60.0),
        "River town, an invented place",
        Type::new(44.0).in_colour(FAINT_INK).anchored("end"),
    );
    svg
}
