//! Making and cutting district outlines. Everything here is in flat coordinates.

use super::{Bounds, Point, Ring};
use geo::{
    Area, BooleanOps, Buffer, ConvexHull, Coord, LineString, MultiPoint, MultiPolygon, Polygon,
    Simplify, Voronoi,
};

fn coord(p: Point) -> Coord {
    Coord { x: p.x, y: p.y }
}

fn polygon(ring: &[Point]) -> Polygon {
    Polygon::new(ring.iter().copied().map(coord).collect(), Vec::new())
}

fn shape(rings: &[Ring]) -> MultiPolygon {
    rings.iter().map(|ring| polygon(ring)).collect()
}

/// Holes are dropped, and so are slivers and corners that are none.
fn rings(shape: &MultiPolygon) -> Vec<Ring> {
    let area = shape.unsigned_area();
    let ring = |part: &Polygon| {
        part.exterior()
            .simplify(area.sqrt() * 1e-5)
            .coords()
            .skip(1)
            .map(|c| Point::new(c.x, c.y))
            .collect()
    };
    shape
        .iter()
        .filter(|part| part.unsigned_area() > area * 1e-7)
        .map(ring)
        .collect()
}

/// The convex hull of some points with a margin, which has an area even if they lie on a line.
pub fn surround(points: &[Point]) -> Ring {
    let size = Bounds::of(points.iter().copied()).map_or(0.0, Bounds::diagonal);
    let margin = if size > 0.0 { size / 50.0 } else { 1e-3 };
    let hull = |points: &mut dyn Iterator<Item = Point>| -> Ring {
        MultiPoint::from_iter(points.map(coord))
            .convex_hull()
            .exterior()
            .coords()
            .skip(1)
            .map(|c| Point::new(c.x, c.y))
            .collect()
    };
    let corners = [
        hull(&mut points.iter().copied()),
        points.iter().take(1).copied().collect(),
    ]
    .concat();
    hull(&mut corners.iter().flat_map(|&p| {
        (0..6).map(move |step| {
            p + Point::polar(margin, f64::from(step) * std::f64::consts::FRAC_PI_3)
        })
    }))
}

pub fn intersect(a: &[Ring], b: &[Ring]) -> Vec<Ring> {
    rings(&shape(a).intersection(&shape(b)))
}

/// Closes the hairline gaps that rounding leaves between neighbours.
pub fn merge(parts: &[Ring]) -> Vec<Ring> {
    let gap = shape(parts).unsigned_area().sqrt() * 2e-5;
    rings(&parts.iter().fold(MultiPolygon::empty(), |whole, part| {
        whole.union(&polygon(part).buffer(gap))
    }))
}

/// For each group, the ground that is nearer to its points than to any other's.
pub fn territories(groups: &[Vec<Point>]) -> Vec<Vec<Ring>> {
    let all = groups.concat();
    let border = surround(&all);
    let Some(bounds) = Bounds::of(border.iter().copied()) else {
        return vec![Vec::new(); groups.len()];
    };
    // About the origin at a fixed size, where rounding is kindest; far corners close every cell and rule out a line.
    let centre = bounds.centre();
    let scale = 1000.0 / bounds.diagonal();
    let local = |p: Point| (p - centre) * scale;
    let owners = groups.iter().enumerate().flat_map(|(group, points)| {
        points
            .iter()
            .map(move |&p| rstar::primitives::GeomWithData::new(local(p).array(), group))
    });
    let owners = rstar::RTree::bulk_load(owners.collect());
    let far = (0..4).map(|corner| {
        Point::polar(
            5000.0,
            f64::from(corner) * std::f64::consts::FRAC_PI_2 + 0.3,
        )
    });
    let sites = MultiPoint::from_iter(all.iter().map(|&p| local(p)).chain(far).map(coord));
    let mut cells = vec![Vec::new(); groups.len()];
    for cell in sites.voronoi_cells().unwrap_or_default() {
        let corners = || cell.exterior().coords().map(|c| Point::new(c.x, c.y));
        if corners().any(|p| p.distance(Point::default()) >= 4900.0) {
            continue;
        }
        let Some(middle) = Point::mean(corners()) else {
            continue;
        };
        if let Some(owner) = owners.nearest_neighbor(middle.array()) {
            cells[owner.data].push(geo::Orient::orient(&cell, geo::orient::Direction::Default));
        }
    }
    let border = polygon(&border.into_iter().map(local).collect::<Ring>());
    let outline = |cells: &Vec<Polygon>| {
        let parts = rings(&geo::unary_union(cells).intersection(&border));
        parts
            .into_iter()
            .map(|ring| {
                ring.into_iter()
                    .map(|p| p * (1.0 / scale) + centre)
                    .collect()
            })
            .collect()
    };
    cells.iter().map(outline).collect()
}

/// The parts of an outline on either side of a line, which is carried straight on at both ends.
/// `None` if the line misses it.
pub fn split(outline: &[Ring], line: &[Point]) -> Option<[Vec<Ring>; 2]> {
    let (&[first, second, ..], &[.., before_last, last]) = (line, line) else {
        return None;
    };
    let bounds = Bounds::of(outline.iter().flatten().chain(line).copied())?;
    let centre = bounds.centre();
    let reach = 10.0 * bounds.diagonal();
    let beyond = |end: Point, from: Point| {
        end + (end - from) * (reach / end.distance(from).max(f64::MIN_POSITIVE))
    };
    let start = beyond(first, second);
    let end = beyond(last, before_last);
    let from = (end - centre).angle();
    let to = (start - centre).angle();
    let turn = (to - from).rem_euclid(std::f64::consts::TAU);
    let arc =
        (0..=8).map(|step| centre + Point::polar(2.0 * reach, from + turn * f64::from(step) / 8.0));
    let side = Polygon::new(
        LineString::from_iter(
            [start]
                .into_iter()
                .chain(line.iter().copied())
                .chain([end])
                .chain(arc)
                .map(coord),
        ),
        Vec::new(),
    );
    let halves = [
        rings(&shape(outline).intersection(&side)),
        rings(&shape(outline).difference(&side)),
    ];
    halves.iter().all(|half| !half.is_empty()).then_some(halves)
}

/// A freehand line with the wobble taken out.
pub fn smooth(line: &[Point], tolerance: f64) -> Vec<Point> {
    LineString::from_iter(line.iter().copied().map(coord))
        .simplify(tolerance)
        .coords()
        .map(|c| Point::new(c.x, c.y))
        .collect()
}

/// Triangles that fill a ring, as triples of its corners' indices.
pub fn triangles(ring: &[Point]) -> Vec<u32> {
    let indices = geo::TriangulateEarcut::earcut_triangulation(&polygon(ring)).triangle_indices;
    indices
        .into_iter()
        .map(|index| (index % ring.len()) as u32)
        .collect()
}

/// The corners of an area with holes, and the triangles that fill it as triples of their indices.
pub fn mesh(ring: &[Point], holes: &[Ring]) -> (Vec<Point>, Vec<u32>) {
    let mut area = polygon(ring);
    for hole in holes {
        area.interiors_push(hole.iter().copied().map(coord).collect::<LineString>());
    }
    let mesh = geo::TriangulateEarcut::earcut_triangulation(&area);
    let corners = mesh.vertices.iter().map(|&[x, y]| Point::new(x, y));
    let indices = mesh.triangle_indices.iter().map(|&index| index as u32);
    (corners.collect(), indices.collect())
}
