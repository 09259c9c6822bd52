//! Street names on a printed map, each beside a straight piece of its street.

use super::{INK, MapView, Svg, Type};
use crate::model::{Bounds, Point, streets::Streets};
use std::collections::BTreeMap;

const STYLE: Type = Type::new(6.0).in_colour(INK).anchored("middle");
/// From the middle of the street to the middle of its name, which leaves a route's line clear.
const ASIDE: f64 = 5.2;
/// How far a street may bend away from under its name.
const BEND: f64 = 3.0;
/// How far a name may reach past either end of its street, as a share of its length.
const OVERHANG: f64 = 0.2;
const MOST_NAMES: usize = 70;
const MOST_TRIES: usize = 40;

type Segment = (Point, Point);

/// Names the streets nearest to `stops` first, and keeps clear of what is `taken`.
pub fn draw(svg: &mut Svg, view: &MapView, network: &Streets, stops: &[Point], taken: &[Bounds]) {
    let from_stops = |&(a, b): &Segment| {
        let distances = stops.iter().map(|stop| stop.distance_to_segment(a, b));
        distances.fold(f64::INFINITY, f64::min)
    };
    let mut streets = Vec::new();
    for (name, segments) in segments_in_view(view, network) {
        let mut ranked: Vec<_> = segments.into_iter().map(|s| (from_stops(&s), s)).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (distances, segments): (Vec<_>, Vec<_>) = ranked.into_iter().unzip();
        streets.push(NamedStreet {
            name,
            segments,
            from_stops: distances[0],
        });
    }
    streets.sort_by(|a, b| a.from_stops.total_cmp(&b.from_stops));

    let mut taken = taken.to_vec();
    let mut named = 0;
    for street in streets {
        let Some(spot) = street.free_spot(view.rectangle(), &taken) else {
            continue;
        };
        taken.extend(spot.squares());
        let baseline = spot.middle + spot.up() * (ASIDE - STYLE.size * 0.35);
        svg.slanted_text(baseline, spot.along.angle(), street.name, STYLE);
        named += 1;
        if named == MOST_NAMES {
            break;
        }
    }
}

fn segments_in_view<'a>(view: &MapView, network: &'a Streets) -> BTreeMap<&'a str, Vec<Segment>> {
    let mut by_name = BTreeMap::<_, Vec<_>>::new();
    for street in &network.streets {
        let Some(name) = network.name(street) else {
            continue;
        };
        for (from, to) in network.segments(street) {
            if from != to && view.shows([from, to]) {
                let segment = (view.page_from_world(from), view.page_from_world(to));
                by_name.entry(name).or_default().push(segment);
            }
        }
    }
    by_name
}

struct NamedStreet<'a> {
    name: &'a str,
    /// On the page, the nearest to a stop first.
    segments: Vec<Segment>,
    from_stops: f64,
}

/// Where a name could stand.
struct Spot {
    /// On the street.
    middle: Point,
    /// Of length 1, and never leftwards, so that no name is upside down.
    along: Point,
    width: f64,
}

impl NamedStreet<'_> {
    fn free_spot(&self, frame: Bounds, taken: &[Bounds]) -> Option<Spot> {
        let width = STYLE.width_of(self.name);
        let is_free = |square: Bounds| {
            frame.contains(square.min)
                && frame.contains(square.max)
                && !taken.iter().any(|other| other.touches(square))
        };
        for &(a, b) in self.segments.iter().take(MOST_TRIES) {
            let along = (b - a) * (1.0 / a.distance(b)).copysign(b.x - a.x);
            for share in [0.5, 0.15, 0.85] {
                let spot = Spot {
                    middle: a.lerp(b, share),
                    along,
                    width,
                };
                if self.runs_under(&spot) && spot.squares().all(is_free) {
                    return Some(spot);
                }
            }
        }
        None
    }

    fn runs_under(&self, spot: &Spot) -> bool {
        let half = spot.along * (spot.width * (0.5 - OVERHANG));
        [spot.middle - half, spot.middle + half]
            .into_iter()
            .all(|end| {
                self.segments
                    .iter()
                    .any(|&(a, b)| end.distance_to_segment(a, b) <= BEND)
            })
    }
}

impl Spot {
    fn up(&self) -> Point {
        Point::new(self.along.y, -self.along.x)
    }

    /// A row of small squares that cover the name, at whatever slant.
    fn squares(&self) -> impl Iterator<Item = Bounds> {
        let half = STYLE.size / 2.0;
        let start = self.middle + self.up() * ASIDE - self.along * (self.width / 2.0);
        (0..=(self.width / half).ceil() as u32).map(move |step| {
            let centre = start + self.along * (half * f64::from(step));
            Bounds {
                min: centre,
                max: centre,
            }
            .grown(half)
        })
    }
}
