//! Links that a phone hands to its map program. They hold a position, and no name or address.

use crate::model::{Frame, Point};
use crate::problem::Scenario;

/// Directions from wherever the phone is. `None` off the Earth. Google's form is the one that both
/// Android and iOS open, with or without its program.
pub fn directions(scenario: &Scenario, node: usize) -> Option<String> {
    let Point { x, y } = scenario.places[node];
    (scenario.project.frame == Frame::Earth)
        .then(|| format!("https://www.google.com/maps/dir/?api=1&destination={y:.6},{x:.6}"))
}
