//! Finding each stop's number a place where it hides nothing.

use egui::{Align2, Pos2, Rect, Vec2, vec2};

/// What is already on the stage.
pub struct Crowd(pub Vec<Rect>);

impl Crowd {
    /// Takes the place by a dot that covers least of the rest: above and to the right, where that is free.
    pub fn place(&mut self, dot: Pos2, radius: f32, size: Vec2) -> Rect {
        let aside = radius + 1.0;
        let rise = 0.6 * radius;
        let [usual, others @ ..] = [
            (Align2::LEFT_BOTTOM, vec2(aside, -rise)),
            (Align2::RIGHT_BOTTOM, vec2(-aside, -rise)),
            (Align2::LEFT_TOP, vec2(aside, rise)),
            (Align2::RIGHT_TOP, vec2(-aside, rise)),
            (Align2::LEFT_CENTER, vec2(aside, 0.0)),
            (Align2::RIGHT_CENTER, vec2(-aside, 0.0)),
        ]
        .map(|(anchor, offset)| anchor.anchor_size(dot + offset, size));
        let mut best = usual;
        let mut least = self.covered_by(usual);
        for other in others {
            let covered = self.covered_by(other);
            if covered < least {
                best = other;
                least = covered;
            }
        }
        self.0.push(best);
        best
    }

    /// As an area.
    fn covered_by(&self, plate: Rect) -> f32 {
        let shared = self.0.iter().map(|taken| taken.intersect(plate));
        shared
            .filter(Rect::is_positive)
            .map(|rect| rect.area())
            .sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use egui::pos2;

    #[test]
    fn a_number_gives_way_to_a_neighbour_and_to_its_number() {
        let dots = [pos2(0.0, 0.0), pos2(10.0, -16.0), pos2(-4.0, 12.0)];
        let mut crowd = Crowd(
            dots.map(|dot| Rect::from_center_size(dot, Vec2::splat(10.0)))
                .into(),
        );
        let plates = dots.map(|dot| crowd.place(dot, 5.0, vec2(18.0, 14.0)));
        for (index, rect) in crowd.0.iter().enumerate() {
            assert!(
                crowd.0[..index]
                    .iter()
                    .all(|other| !other.intersect(*rect).is_positive())
            );
        }
        assert!(plates[1].left() > dots[1].x && plates[1].bottom() < dots[1].y);
    }
}
