//! Finds room for a label within an outline.

use crate::model::{Point, ring_contains};
use egui::{Pos2, Rect, Vec2, vec2};

/// Spots tried along each side of an outline's box.
const STEPS: u8 = 12;
/// Kept free around a label, for the dots' own size.
const CLEARANCE: f32 = 5.0;

/// The centre for a label of `size` that covers fewest `places`, and of those the nearest to the outline's middle.
/// `None` if it has no room in `view` beside the labels that are `taken`.
pub fn clearest_spot(
    outline: &[Pos2],
    size: Vec2,
    view: Rect,
    places: &[Pos2],
    taken: &[Rect],
) -> Option<Pos2> {
    let area = Rect::from_points(outline);
    if !area.intersects(view) || area.size().max_elem() < size.y {
        return None;
    }
    let around = area.expand2(size);
    let near: Vec<_> = places
        .iter()
        .filter(|&&place| around.contains(place))
        .collect();
    let mut spots = Vec::new();
    for column in 1..STEPS {
        for row in 1..STEPS {
            let at = area.lerp_inside(vec2(column.into(), row.into()) / f32::from(STEPS));
            let plate = Rect::from_center_size(at, size).expand(CLEARANCE);
            if view.contains(at) && !taken.iter().any(|other| other.intersects(plate)) {
                let covered = near.iter().filter(|&&&place| plate.contains(place)).count();
                spots.push((covered, at.distance(area.center()).round() as u32, at));
            }
        }
    }
    spots.sort_by_key(|&(covered, off_centre, _)| (covered, off_centre));
    let point = |at: &Pos2| Point::new(at.x.into(), at.y.into());
    let ring: Vec<_> = outline.iter().map(point).collect();
    spots
        .into_iter()
        .map(|(.., at)| at)
        .find(|at| ring_contains(&ring, point(at)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use egui::pos2;

    const SIZE: Vec2 = vec2(60.0, 18.0);
    const TRIANGLE: [Pos2; 3] = [pos2(0.0, 0.0), pos2(400.0, 0.0), pos2(0.0, 400.0)];

    #[test]
    fn a_label_keeps_off_the_clients_and_inside_its_outline() {
        let clients: Vec<_> = (0..400_u16)
            .map(|n| pos2(f32::from(60 + n % 20 * 8), f32::from(100 + n / 20 * 8)))
            .collect();
        let at = clearest_spot(&TRIANGLE, SIZE, Rect::EVERYTHING, &clients, &[]).unwrap();
        let plate = Rect::from_center_size(at, SIZE);
        assert!(!clients.iter().any(|&client| plate.contains(client)));
        assert!(at.x + at.y <= 400.0, "{at}");
    }

    #[test]
    fn a_label_with_no_room_is_left_out() {
        let taken = [Rect::from_points(&TRIANGLE)];
        assert_eq!(
            clearest_spot(&TRIANGLE, SIZE, Rect::EVERYTHING, &[], &taken),
            None
        );
    }
}
