//! Which side of the road traffic keeps to.

use super::{Point, ring_contains};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    Left,
    #[default]
    Right,
}

impl Side {
    /// A guess from longitude and latitude. It can be wrong within some 50 km of a land border.
    pub fn of_traffic_at(place: Point) -> Self {
        let in_outline = |outline: &&[(f64, f64)]| {
            let ring: Vec<Point> = outline.iter().map(|&corner| corner.into()).collect();
            ring_contains(&ring, place)
        };
        let in_box = |&[west, south, east, north]: &[f64; 4]| {
            (west..east).contains(&place.x) && (south..north).contains(&place.y)
        };
        if LEFT_OUTLINES.iter().any(in_outline) || LEFT_BOXES.iter().any(in_box) {
            Self::Left
        } else {
            Self::Right
        }
    }
}

/// West, south, east and north.
const LEFT_BOXES: &[[f64; 4]] = &[
    [14.1, 35.7, 14.7, 36.15],       // Malta
    [32.2, 34.5, 34.7, 35.8],        // Cyprus
    [113.528, 22.11, 113.6, 22.215], // Macau
    [176.5, -19.5, 180.0, -16.0],    // Fiji
    [57.2, -20.6, 57.9, -19.9],      // Mauritius
    [55.2, -4.9, 56.0, -4.2],        // Seychelles
    [-81.5, 17.6, -76.0, 19.4],      // Jamaica and the Cayman Islands
    [-61.8, 10.0, -59.3, 14.15],     // Trinidad to Saint Lucia
    [-79.3, 23.4, -72.7, 27.3],      // The Bahamas
];

#[rustfmt::skip]
const LEFT_OUTLINES: &[&[(f64, f64)]] = &[
    // Britain and Ireland
    &[(-11.0, 51.0), (-6.5, 49.7), (-2.2, 49.1), (-1.95, 49.1), (-2.05, 49.8), (1.0, 50.7),
      (1.6, 51.1), (2.2, 52.7), (0.0, 61.2), (-11.0, 59.0)],
    // Japan
    &[(122.7, 24.0), (131.5, 23.9), (143.0, 26.0), (146.0, 43.3), (145.3, 44.4), (141.8, 45.7),
      (140.5, 45.6), (138.0, 40.0), (129.3, 34.8), (128.3, 32.6)],
    // Hong Kong
    &[(113.82, 22.15), (114.45, 22.15), (114.45, 22.55), (114.1, 22.53), (113.88, 22.42)],
    // South Asia
    &[(61.6, 25.0), (63.2, 27.0), (61.0, 29.8), (66.3, 29.9), (66.5, 31.0), (69.3, 31.9),
      (71.1, 34.1), (71.5, 36.3), (75.0, 37.0), (78.0, 35.4), (79.0, 32.0), (81.0, 30.2),
      (86.0, 28.0), (92.0, 27.9), (96.0, 29.2), (97.0, 27.8), (95.1, 26.5), (94.2, 23.9),
      (93.3, 23.9), (93.0, 22.0), (92.3, 20.7), (94.2, 6.5), (73.0, -1.0), (71.0, 10.0)],
    // Thailand to New Zealand
    &[(97.4, 18.5), (98.0, 19.7), (100.1, 20.4), (101.2, 19.5), (101.0, 17.5), (102.1, 18.1),
      (102.6, 17.85), (103.4, 18.4), (104.75, 17.45), (104.75, 16.5), (105.6, 15.6),
      (105.2, 14.35), (103.0, 14.3), (102.35, 13.5), (103.0, 8.0), (116.8, 7.5), (119.4, 5.3),
      (119.3, 4.4), (127.0, 4.9), (141.0, -1.0), (155.0, -2.0), (163.0, -8.0), (163.0, -11.0),
      (159.0, -25.0), (180.0, -30.0), (180.0, -50.0), (110.0, -45.0), (94.5, 5.0), (97.5, 8.0),
      (98.6, 10.1), (99.6, 11.8), (99.1, 13.7), (98.2, 15.1), (98.9, 16.3)],
    // Southern and eastern Africa
    &[(11.7, -17.3), (23.4, -17.6), (22.0, -16.2), (22.0, -13.0), (24.0, -13.0), (24.0, -11.0),
      (27.2, -11.8), (29.7, -13.4), (28.4, -11.6), (28.9, -8.5), (30.7, -8.2), (29.5, -4.5),
      (30.8, -3.2), (30.8, -1.6), (30.4, -1.05), (29.6, -1.4), (29.9, 0.6), (31.2, 2.2),
      (30.8, 3.6), (35.9, 4.6), (39.5, 3.4), (41.9, 4.0), (41.0, 2.8), (41.0, -0.9),
      (41.6, -1.7), (41.0, -15.0), (33.0, -35.5), (17.0, -35.5)],
    // Guyana and Suriname
    &[(-59.8, 8.4), (-61.3, 5.9), (-60.0, 5.0), (-59.8, 2.0), (-58.8, 1.2), (-54.3, 2.2),
      (-54.4, 4.5), (-54.0, 6.2), (-57.5, 7.2)],
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cities_on_either_side_of_a_border_are_told_apart() {
        for (city, latitude, longitude, side) in [
            ("Dover", 51.13, 1.31, Side::Left),
            ("Calais", 50.95, 1.86, Side::Right),
            ("Dublin", 53.35, -6.26, Side::Left),
            ("Fukuoka", 33.59, 130.4, Side::Left),
            ("Busan", 35.18, 129.08, Side::Right),
            ("Lahore", 31.55, 74.34, Side::Left),
            ("Kabul", 34.53, 69.17, Side::Right),
            ("Bangkok", 13.75, 100.5, Side::Left),
            ("Yangon", 16.8, 96.16, Side::Right),
            ("Manila", 14.6, 120.98, Side::Right),
            ("Jakarta", -6.2, 106.8, Side::Left),
            ("Auckland", -36.85, 174.76, Side::Left),
            ("Kampala", 0.31, 32.58, Side::Left),
            ("Kigali", -1.94, 30.06, Side::Right),
            ("Cape Town", -33.92, 18.42, Side::Left),
            ("Paramaribo", 5.85, -55.2, Side::Left),
            ("Porto Alegre", -30.03, -51.23, Side::Right),
        ] {
            let place = Point::new(longitude, latitude);
            assert_eq!(Side::of_traffic_at(place), side, "{city}");
        }
    }
}
