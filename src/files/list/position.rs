//! Turns a row's coordinates into a place.

use super::{
    cause::Cause,
    cells::Cells,
    column::Columns,
    coordinates::{self, Angle, Axis},
    doubt::{Doubt, Remedy},
    field::Field,
    layout::{Grid, Layout},
    numbers::median,
    sheet::{Row, Sheet},
};
use crate::files::crs::Projection;
use crate::model::{Frame, Point, text::fold};
use crate::words::{Message, msg};

/// The columns that hold one place.
#[derive(Clone, Copy)]
pub struct PlaceFields {
    pub latitude: Field,
    pub longitude: Field,
    pub x: Field,
    pub y: Field,
    pub pair: Field,
}

impl PlaceFields {
    pub const CLIENT: Self = Self {
        latitude: Field::Latitude,
        longitude: Field::Longitude,
        x: Field::X,
        y: Field::Y,
        pair: Field::Position,
    };
    pub const PICKUP: Self = Self {
        latitude: Field::PickupLatitude,
        longitude: Field::PickupLongitude,
        x: Field::PickupX,
        y: Field::PickupY,
        pair: Field::PickupPosition,
    };

    pub fn contains(self, field: Field) -> bool {
        [self.latitude, self.longitude, self.x, self.y, self.pair].contains(&field)
    }
}

/// What a list's coordinates mean.
#[derive(Default)]
pub struct Positions {
    /// `None` if it has none.
    pub frame: Option<Frame>,
    /// They are x and y, whatever their headings call them.
    pub are_on_a_grid: bool,
    projection: Option<Projection>,
    /// A cell with both coordinates gives x or the longitude first.
    x_first: bool,
}

impl Positions {
    pub fn of(sheet: &Sheet, layout: &Layout, columns: &Columns) -> Result<Self, Doubt> {
        let mut positions = Self::default();
        if !layout.has_coordinates() {
            return Ok(positions);
        }
        if let Some(column) = columns.get(&Field::Position) {
            let pairs: Vec<_> = layout
                .values(sheet, column.index)
                .filter_map(coordinates::pair)
                .collect();
            let typical = |axis: usize| {
                median(pairs.iter().map(|pair| pair[axis].degrees.abs())).unwrap_or(0.0)
            };
            let [first, second] = [0, 1].map(typical);
            let heading = fold(&column.name);
            positions.are_on_a_grid =
                heading.starts_with('x') || first.max(second) > 180.0 || first.min(second) > 90.0;
            let longitude = heading.find("lon").or(heading.find("lng"));
            let says_so = longitude
                .zip(heading.find("lat"))
                .is_some_and(|(lon, lat)| lon < lat);
            positions.x_first = positions.are_on_a_grid || first > 90.0 || says_so;
        } else if layout.has(Field::X) {
            positions.are_on_a_grid = true;
        } else {
            positions.are_on_a_grid = are_misnamed_metres(sheet, layout, columns)?;
        }
        positions.frame = Some(match &layout.grid {
            _ if !positions.are_on_a_grid => Frame::Earth,
            Grid::Plain => Frame::default(),
            Grid::Scaled(metres) => Frame::Plane {
                metres_per_unit: Some(*metres),
            },
            Grid::Projected(crs) => {
                positions.projection = Some(
                    crs.projection()
                        .map_err(|cause| Doubt::new(cause, Remedy::ChooseGrid))?,
                );
                Frame::Earth
            }
        });
        Ok(positions)
    }

    pub fn read(&self, cells: &mut Cells, fields: PlaceFields) -> Option<Point> {
        let written = self.written(cells, fields)?;
        let point = match &self.projection {
            // An empty place, and not the origin of the projection.
            Some(_) if written == Point::default() => Some(written),
            Some(projection) => projection.to_earth(written),
            None => Some(written),
        };
        let point = point.filter(|&point| self.frame.is_some_and(|frame| frame.holds(point)));
        if point.is_none() {
            let mut suspects = [
                fields.latitude,
                fields.longitude,
                fields.y,
                fields.x,
                fields.pair,
            ];
            if written.y.abs() <= 90.0 {
                suspects.swap(0, 1);
            }
            let culprit = suspects
                .into_iter()
                .find(|&field| !cells.text(field).is_empty())?;
            cells.reject(culprit, Cause::OutOfRange);
        }
        point
    }

    /// With x or the longitude first.
    fn written(&self, cells: &mut Cells, fields: PlaceFields) -> Option<Point> {
        if let Some(pair) = cells.get(fields.pair, |_, text| {
            coordinates::pair(text).ok_or(Cause::NotAPair)
        }) {
            return Some(arrange(pair, self.x_first));
        }
        if self.are_on_a_grid {
            let mut number = |field| cells.get(field, |column, text| column.numbers.parse(text));
            let x = number(fields.x).or_else(|| number(fields.longitude));
            let y = number(fields.y).or_else(|| number(fields.latitude));
            return Some(Point::new(x?, y?));
        }
        let latitude = cells.get(fields.latitude, |column, text| column.angle(text));
        let longitude = cells.get(fields.longitude, |column, text| column.angle(text));
        Some(arrange([latitude?, longitude?], false))
    }
}

/// Hemisphere letters overrule the order.
fn arrange([first, second]: [Angle; 2], x_first: bool) -> Point {
    if first.axis.map_or(x_first, |axis| axis == Axis::Longitude) {
        Point::new(first.degrees, second.degrees)
    } else {
        Point::new(second.degrees, first.degrees)
    }
}

/// Whether the columns called latitude and longitude hold something else. Fails if nothing says what.
fn are_misnamed_metres(sheet: &Sheet, layout: &Layout, columns: &Columns) -> Result<bool, Doubt> {
    let [latitude, longitude] = [Field::Latitude, Field::Longitude].map(|field| {
        let column = &columns[&field];
        let angles = layout
            .values(sheet, column.index)
            .filter_map(|cell| column.angle(cell).ok());
        // A longitude marked E or W may stand in either column.
        let unmarked = angles.filter(|angle| angle.axis.is_none() && angle.degrees != 0.0);
        median(unmarked.map(|angle| angle.degrees.abs())).unwrap_or(0.0)
    });
    let first = &columns[&Field::Latitude].name;
    let second = &columns[&Field::Longitude].name;
    if latitude <= 90.0 && longitude <= 180.0 {
        return Ok(false);
    }
    if latitude <= 180.0 && longitude <= 90.0 {
        return Err(Doubt::new(
            msg!(
                "list-swapped-columns",
                place = first_beyond(sheet, layout, columns),
                heading = first
            ),
            Remedy::Swap,
        ));
    }
    if layout.grid == Grid::Plain {
        return Err(Doubt::new(
            msg!(
                "list-not-degrees",
                place = first_beyond(sheet, layout, columns),
                first = first,
                second = second
            ),
            Remedy::ChooseGrid,
        ));
    }
    Ok(true)
}

/// The first row whose latitude or longitude is out of range.
fn first_beyond(sheet: &Sheet, layout: &Layout, columns: &Columns) -> Message {
    let is_beyond = |row: &Row, field, limit: f64| {
        let column = &columns[&field];
        column
            .angle(row.cell(column.index))
            .is_ok_and(|angle| angle.degrees.abs() > limit)
    };
    let mut rows = layout.rows(sheet).map(|(_, row)| row);
    let found = rows.find(|row| {
        is_beyond(row, Field::Latitude, 90.0) || is_beyond(row, Field::Longitude, 180.0)
    });
    sheet.kind.place(found.map_or(1, |row| row.number))
}
