//! The names of towns, neighbourhoods and islands on a printed map.

use super::{MapView, Svg, Type};
use crate::model::gazetteer::{self, LocalityKind};
use crate::model::{Bounds, Point, streets::Streets};
use crate::palette;

const MOST_NAMES: usize = 25;
/// Kept clear around a name, in page units.
const CLEARANCE: f64 = 8.0;

pub struct PlaceName<'a> {
    text: &'a str,
    style: Type,
    pub room: Bounds,
}

/// Those that suit the scale and have room, the greater places first.
pub fn lay_out<'a>(view: &MapView, network: &'a Streets) -> Vec<PlaceName<'a>> {
    let frame = view.rectangle();
    let reserved = view.reserved();
    let mut names: Vec<PlaceName> = Vec::new();
    for place in gazetteer::to_name(&network.localities) {
        if !place.kind.is_named_at(1.0 / view.per_length()) || !view.shows([place.centre]) {
            continue;
        }
        let style = style(place.kind);
        let middle = view.page_from_world(place.centre);
        let half = Point::new(style.width_of(&place.name), style.size) * 0.5;
        let room = Bounds {
            min: middle - half,
            max: middle + half,
        };
        let mut taken = names
            .iter()
            .map(|name| name.room.grown(CLEARANCE))
            .chain(reserved.iter().copied());
        if frame.contains(room.min)
            && frame.contains(room.max)
            && !taken.any(|other| other.touches(room))
        {
            names.push(PlaceName {
                text: &place.name,
                style,
                room,
            });
        }
        if names.len() == MOST_NAMES {
            break;
        }
    }
    names
}

impl PlaceName<'_> {
    pub fn draw(&self, svg: &mut Svg) {
        let baseline = self.room.centre() + Point::new(0.0, self.style.size * 0.35);
        svg.slanted_text(baseline, 0.0, self.text, self.style);
    }
}

fn style(kind: LocalityKind) -> Type {
    let style = match kind {
        LocalityKind::City => Type::new(11.0).bold(),
        LocalityKind::Town => Type::new(10.0).bold(),
        LocalityKind::Village => Type::new(8.5).bold(),
        LocalityKind::Suburb => Type::new(8.5),
        _ => Type::new(7.5),
    };
    style
        .in_colour(palette::place_name(false))
        .anchored("middle")
}
