//! The colours of routes and of the base map, shared by the window and the exports.

use crate::model::streets::{Class, Ground, LandmarkKind};

pub type Rgb = [u8; 3];

/// Okabe and Ito's colours, then some of Paul Tol's: both sets stay apart for colour-blind readers.
const ROUTES: [Rgb; 12] = [
    [0x00, 0x72, 0xb2],
    [0xd5, 0x5e, 0x00],
    [0x00, 0x9e, 0x73],
    [0xcc, 0x79, 0xa7],
    [0xe6, 0x9f, 0x00],
    [0x56, 0xb4, 0xe9],
    [0x88, 0x22, 0x55],
    [0x99, 0x99, 0x33],
    [0x4b, 0x3a, 0xa8],
    [0x11, 0x77, 0x33],
    [0xee, 0x66, 0x77],
    [0x55, 0x5f, 0x6b],
];

pub fn route(index: usize) -> Rgb {
    ROUTES[index % ROUTES.len()]
}

/// The perceptually even scale for pheromones: weak, at 0, fades into the ground, and strong, at 1, stands out most.
pub fn heat(strength: f32, dark: bool) -> Rgb {
    let position = if dark {
        0.12 + 0.88 * strength
    } else {
        1.0 - 0.88 * strength
    };
    colorous::MAGMA.eval_continuous(position.into()).as_array()
}

pub fn ground(ground: Ground, dark: bool) -> Rgb {
    match (ground, dark) {
        (Ground::Water, false) => [0xb4, 0xd6, 0xe8],
        (Ground::Park, false) => [0xcf, 0xe5, 0xc4],
        (Ground::Water, true) => [0x16, 0x2c, 0x40],
        (Ground::Park, true) => [0x1b, 0x2d, 0x23],
    }
}

pub fn landmark(kind: LandmarkKind, dark: bool) -> Rgb {
    match (kind, dark) {
        (LandmarkKind::Coast, false) => [0x8f, 0xb9, 0xd2],
        (LandmarkKind::Railway, false) => [0xa3, 0xa5, 0xab],
        (LandmarkKind::Coast, true) => [0x27, 0x46, 0x61],
        (LandmarkKind::Railway, true) => [0x51, 0x56, 0x61],
    }
}

pub fn place_name(dark: bool) -> Rgb {
    if dark {
        [0xa9, 0xb1, 0xbd]
    } else {
        [0x55, 0x5c, 0x69]
    }
}

pub fn land(dark: bool) -> Rgb {
    if dark {
        [0x16, 0x18, 0x1d]
    } else {
        [0xee, 0xed, 0xe8]
    }
}

/// A street's colour, and its width in metres.
pub fn street(class: Class, dark: bool) -> (Rgb, f32) {
    let (light, night, width) = match class {
        Class::Ferry => ([0x8f, 0xb4, 0xd0], [0x2c, 0x48, 0x63], 3.0),
        Class::Path => ([0xd9, 0xd4, 0xc8], [0x25, 0x28, 0x2e], 2.0),
        Class::Service => ([0xfa, 0xfa, 0xf8], [0x28, 0x2b, 0x32], 4.0),
        Class::Local => ([0xff, 0xff, 0xff], [0x32, 0x36, 0x3f], 9.0),
        Class::Tertiary => ([0xff, 0xff, 0xff], [0x3c, 0x41, 0x4b], 13.0),
        Class::Secondary => ([0xfd, 0xf3, 0xcf], [0x47, 0x48, 0x4b], 16.0),
        Class::Primary => ([0xfb, 0xe6, 0xb0], [0x54, 0x4f, 0x46], 19.0),
        Class::Trunk | Class::Motorway => ([0xf5, 0xcf, 0x9f], [0x62, 0x54, 0x43], 23.0),
    };
    (if dark { night } else { light }, width)
}

pub const FONT: &[u8] = include_bytes!("../assets/fonts/Inter-Regular.otf");
pub const BOLD_FONT: &[u8] = include_bytes!("../assets/fonts/Inter-SemiBold.otf");

/// The largest of 1, 2 or 5 times a power of ten that is at most `most`: the length of a scale bar.
pub fn round_length(most: f64) -> f64 {
    let power = 10f64.powf(most.log10().floor());
    [5.0, 2.0]
        .into_iter()
        .map(|step| step * power)
        .find(|&length| length <= most)
        .unwrap_or(power)
}
