//! The normal approximation behind uncertain loads.

use super::Load;

/// The chance that a standard normal variable exceeds `z` (Abramowitz and Stegun, 26.2.17; error under 1e-7).
fn upper_tail(z: f64) -> f64 {
    let t = 1.0 / (1.0 + 0.2316419 * z.abs());
    let series = [
        1.330274429,
        -1.821255978,
        1.781477937,
        -0.356563782,
        0.319381530,
    ]
    .iter()
    .fold(0.0, |sum, b| (sum + b) * t);
    let tail = series * (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt();
    if z >= 0.0 { tail } else { 1.0 - tail }
}

pub fn overflow_chance(load: Load, capacity: f64) -> f64 {
    upper_tail((capacity - load.weight) / load.variance.sqrt())
}

/// How many standard deviations are exceeded with at most the chance `risk`.
pub fn deviations_for(risk: f64) -> f64 {
    let mut low = 0.0;
    let mut high = 8.0;
    for _ in 0..50 {
        let middle = (low + high) / 2.0;
        if upper_tail(middle) > risk {
            low = middle;
        } else {
            high = middle;
        }
    }
    high
}
