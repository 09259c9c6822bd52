//! Checks whether a list makes sense as a whole, and points at the column that keeps it from doing so.

use super::{
    clients::ClientList,
    doubt::{Doubt, Remedy},
    field::Field,
    notation::Notation,
    numbers::median,
    times::DAY,
};
use crate::model::{
    Bounds, Frame, Point, VehicleType,
    units::{Units, number},
};
use crate::words::msg;

/// Minutes. A typical stop longer than this leaves room for only two or three in a day.
const LONG_STOP: f64 = 120.0;
const DAWN: f64 = 6.0 * 60.0;
const DUSK: f64 = 18.0 * 60.0;
/// Kilograms: about what the largest lorries carry.
const LORRY_LOAD: f64 = 26_000.0;
/// Cubic metres: a semi-trailer.
const LORRY_VOLUME: f64 = 90.0;

pub fn of_the_whole(list: &ClientList) -> Vec<Doubt> {
    // Exercises in plain x and y have times and loads of any size.
    if list.frame == Some(Frame::default()) {
        return plain_grid(list).into_iter().collect();
    }
    let beyond_lorries = [
        loads_beyond(list, Field::Weight, LORRY_LOAD),
        loads_beyond(list, Field::Volume, LORRY_VOLUME),
    ];
    [long_stops(list), night_windows(list)]
        .into_iter()
        .chain(beyond_lorries)
        .flatten()
        .collect()
}

impl ClientList {
    /// What makes no sense for these vehicles.
    pub fn against_fleet(&self, fleet: &[VehicleType]) -> Vec<Doubt> {
        let largest = |limit: fn(&VehicleType) -> Option<f64>| {
            let limits: Option<Vec<f64>> = fleet.iter().map(limit).collect();
            limits?.into_iter().reduce(f64::max)
        };
        let weight = largest(|vehicles| vehicles.weight)
            .and_then(|most| loads_beyond(self, Field::Weight, most));
        let volume = largest(|vehicles| vehicles.volume)
            .and_then(|most| loads_beyond(self, Field::Volume, most));
        let crossing =
            largest(|vehicles| vehicles.speed).and_then(|speed| slow_crossing(self, speed));
        [weight, volume, crossing]
            .into_iter()
            .flatten()
            .filter(|doubt| !self.doubts.contains(doubt))
            .collect()
    }

    /// Whether its x and y have no unit, and look like metres on a national grid: huge, and close together.
    pub fn looks_projected(&self) -> bool {
        let Some(middle) = self
            .middle()
            .filter(|_| self.frame == Some(Frame::default()))
        else {
            return false;
        };
        let spread = median(self.places().map(|place| place.distance(middle))).unwrap_or(0.0);
        let size = middle.x.abs().max(middle.y.abs());
        middle.x.abs().min(middle.y.abs()) > 10_000.0 && size > 100_000.0 && spread < size / 5.0
    }

    fn places(&self) -> impl Iterator<Item = Point> + Clone {
        self.entries
            .iter()
            .filter_map(|entry| entry.client.position)
    }

    fn middle(&self) -> Option<Point> {
        Some(Point::new(
            median(self.places().map(|p| p.x))?,
            median(self.places().map(|p| p.y))?,
        ))
    }
}

fn long_stops(list: &ClientList) -> Option<Doubt> {
    let column = list.columns.get(&Field::StopTime)?;
    let typical = median(list.clients().filter_map(|client| client.stop_time))?;
    if typical <= LONG_STOP {
        return None;
    }
    let remedy = match column.notation {
        Some(Notation::Minutes) => Remedy::ReadAs(Field::StopTime, Notation::Seconds),
        Some(Notation::Hours) => Remedy::ReadAs(Field::StopTime, Notation::Minutes),
        None => Remedy::ReadAs(Field::StopTime, Notation::MinutesSeconds),
        Some(_) => Remedy::Ignore(Field::StopTime),
    };
    let typical = Units::REAL.duration(typical);
    Some(Doubt::new(
        msg!("list-long-stops", heading = &column.name, typical = typical),
        remedy,
    ))
}

fn night_windows(list: &ClientList) -> Option<Doubt> {
    let fields = [Field::WindowEnd, Field::Window, Field::WindowStart];
    let (field, column) = fields
        .into_iter()
        .find_map(|field| Some((field, list.columns.get(&field)?)))?;
    let windows: Vec<_> = list
        .clients()
        .map(|client| client.window)
        .filter(|window| !window.is_open())
        .collect();
    // A true night round has some windows that open in the evening.
    let message = if windows.is_empty() {
        return None;
    } else if windows
        .iter()
        .all(|window| window.end() <= DAWN && window.start() < DUSK)
    {
        msg!("list-night-windows", heading = &column.name)
    } else if windows.iter().all(|window| window.start() >= DAY) {
        msg!("list-late-windows", heading = &column.name)
    } else {
        return None;
    };
    Some(Doubt::new(message, Remedy::Ignore(field)))
}

fn loads_beyond(list: &ClientList, field: Field, limit: f64) -> Option<Doubt> {
    let column = list.columns.get(&field)?;
    let loads = list.clients().map(|client| {
        if field == Field::Volume {
            client.volume
        } else {
            client.weight
        }
    });
    let typical = median(loads.filter(|&load| load > 0.0)).filter(|&typical| typical > limit)?;
    let remedy = match column.notation {
        Some(Notation::Kilograms) => Remedy::ReadAs(field, Notation::Grams),
        Some(Notation::CubicMetres) => Remedy::ReadAs(field, Notation::Litres),
        _ => Remedy::Ignore(field),
    };
    let typical = match field {
        Field::Volume => Units::REAL.volume(typical),
        _ => Units::REAL.weight(typical),
    };
    Some(Doubt::new(
        msg!("list-huge-loads", heading = &column.name, typical = typical),
        remedy,
    ))
}

/// The first of the columns that hold the position.
fn position_heading(list: &ClientList) -> Option<&str> {
    let (_, column) = list.columns.iter().find(|(field, _)| field.is_position())?;
    Some(&column.name)
}

/// `speed` is in km/h, and without a scale a unit passes for a kilometre.
fn slow_crossing(list: &ClientList, speed: f64) -> Option<Doubt> {
    let hours = Bounds::of(list.places())?.diagonal() / speed;
    if list.frame != Some(Frame::default()) || hours < 24.0 {
        return None;
    }
    let message = msg!(
        "list-slow-crossing",
        heading = position_heading(list)?,
        hours = number(hours, 0)
    );
    Some(Doubt::new(message, Remedy::ChooseGrid))
}

fn plain_grid(list: &ClientList) -> Option<Doubt> {
    if list.looks_projected() {
        return Some(Doubt::new(msg!("list-looks-projected"), Remedy::ChooseGrid));
    }
    let [x, y] = [Field::X, Field::Y].map(|field| list.columns.get(&field));
    let middle = list.middle()?;
    let spread = median(list.places().map(|place| place.distance(middle)))?;
    let size = middle.x.abs().max(middle.y.abs());
    let is_fine = list.places().any(|place| (place.x * 10.0).fract() != 0.0);
    let fits_earth = size <= 180.0 && middle.x.abs().min(middle.y.abs()) <= 90.0;
    if !fits_earth || !is_fine || size < 3.0 || spread > size / 30.0 {
        return None;
    }
    // Few people live beyond these latitudes.
    let x_is_latitude = !(-56.0..=71.0).contains(&middle.y);
    let message = msg!("list-looks-like-degrees", x = &x?.name, y = &y?.name);
    Some(Doubt::new(message, Remedy::Degrees { x_is_latitude }))
}
