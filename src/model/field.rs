//! What a column can mean.

use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Field {
    Id,
    Name,
    Order,
    Contact,
    Address,
    HouseNumber,
    Neighbourhood,
    Postcode,
    Town,
    Phone,
    Notes,
    Type,
    Latitude,
    Longitude,
    X,
    Y,
    Position,
    Weight,
    Parcels,
    Deviation,
    Volume,
    StopTime,
    WindowStart,
    WindowEnd,
    Window,
    WindowStart2,
    WindowEnd2,
    Window2,
    Date,
    Days,
    Round,
    Ready,
    Skills,
    Priority,
    Prize,
    CollectWeight,
    CollectVolume,
    CollectParcels,
    PickupLatitude,
    PickupLongitude,
    PickupX,
    PickupY,
    PickupPosition,
    PickupAddress,
    PickupStart,
    PickupEnd,
    PickupId,
    Pair,
    Route,
    Sequence,
    Trip,
}

/// What sort of value a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// Words, such as a name.
    Text,
    /// Letters or digits that are not counted with.
    Code,
    Degrees,
    Coordinate,
    /// Two coordinates in one cell.
    Pair,
    Weight,
    Volume,
    /// A number without a unit.
    Count,
    /// How important something is.
    Rank,
    Duration,
    Time,
    /// Spans between two times.
    Window,
    /// A sort that only this field has.
    Other,
}

struct Description {
    field: Field,
    /// For `--column`, the JSON and `assets/headings.txt`.
    key: &'static str,
    title: Label,
    quantity: Quantity,
}

const fn describe(
    field: Field,
    key: &'static str,
    title: Label,
    quantity: Quantity,
) -> Description {
    Description {
        field,
        key,
        title,
        quantity,
    }
}

/// In the order of [`Field`].
#[rustfmt::skip]
const FIELDS: &[Description] = &[
    describe(Field::Id, "id", label!("column-id"), Quantity::Code),
    describe(Field::Name, "name", label!("column-name"), Quantity::Text),
    describe(Field::Order, "order-number", label!("column-order-number"), Quantity::Code),
    describe(Field::Contact, "contact", label!("column-contact"), Quantity::Text),
    describe(Field::Address, "address", label!("column-address"), Quantity::Text),
    describe(Field::HouseNumber, "house-number", label!("column-house-number"), Quantity::Code),
    describe(Field::Neighbourhood, "neighbourhood", label!("column-neighbourhood"), Quantity::Text),
    describe(Field::Postcode, "postcode", label!("column-postcode"), Quantity::Code),
    describe(Field::Town, "town", label!("column-town"), Quantity::Text),
    describe(Field::Phone, "phone", label!("column-phone"), Quantity::Code),
    describe(Field::Notes, "notes", label!("column-notes"), Quantity::Text),
    describe(Field::Type, "type", label!("column-type"), Quantity::Other),
    describe(Field::Latitude, "lat", label!("column-lat"), Quantity::Degrees),
    describe(Field::Longitude, "lon", label!("column-lon"), Quantity::Degrees),
    describe(Field::X, "x", label!("column-x"), Quantity::Coordinate),
    describe(Field::Y, "y", label!("column-y"), Quantity::Coordinate),
    describe(Field::Position, "position", label!("column-position"), Quantity::Pair),
    describe(Field::Weight, "demand", label!("column-demand"), Quantity::Weight),
    describe(Field::Parcels, "parcels", label!("column-parcels"), Quantity::Count),
    describe(Field::Deviation, "deviation", label!("column-deviation"), Quantity::Weight),
    describe(Field::Volume, "volume", label!("column-volume"), Quantity::Volume),
    describe(Field::StopTime, "stop-time", label!("column-stop-time"), Quantity::Duration),
    describe(Field::WindowStart, "window-start", label!("column-window-start"), Quantity::Time),
    describe(Field::WindowEnd, "window-end", label!("column-window-end"), Quantity::Time),
    describe(Field::Window, "window", label!("column-window"), Quantity::Window),
    describe(Field::WindowStart2, "window-start-2", label!("column-window-start-2"), Quantity::Time),
    describe(Field::WindowEnd2, "window-end-2", label!("column-window-end-2"), Quantity::Time),
    describe(Field::Window2, "window-2", label!("column-window-2"), Quantity::Window),
    describe(Field::Date, "date", label!("column-date"), Quantity::Other),
    describe(Field::Days, "days", label!("column-days"), Quantity::Other),
    describe(Field::Round, "round", label!("column-round"), Quantity::Other),
    describe(Field::Ready, "ready-from", label!("column-ready-from"), Quantity::Time),
    describe(Field::Skills, "skills", label!("column-skills"), Quantity::Other),
    describe(Field::Priority, "priority", label!("column-priority"), Quantity::Rank),
    describe(Field::Prize, "prize", label!("column-prize"), Quantity::Count),
    describe(Field::CollectWeight, "collect", label!("column-collect"), Quantity::Weight),
    describe(Field::CollectVolume, "collect-volume", label!("column-collect-volume"), Quantity::Volume),
    describe(Field::CollectParcels, "collect-parcels", label!("column-collect-parcels"), Quantity::Count),
    describe(Field::PickupLatitude, "pickup-lat", label!("column-pickup-lat"), Quantity::Degrees),
    describe(Field::PickupLongitude, "pickup-lon", label!("column-pickup-lon"), Quantity::Degrees),
    describe(Field::PickupX, "pickup-x", label!("column-pickup-x"), Quantity::Coordinate),
    describe(Field::PickupY, "pickup-y", label!("column-pickup-y"), Quantity::Coordinate),
    describe(Field::PickupPosition, "pickup-position", label!("column-pickup-position"), Quantity::Pair),
    describe(Field::PickupAddress, "pickup-address", label!("column-pickup-address"), Quantity::Text),
    describe(Field::PickupStart, "pickup-window-start", label!("column-pickup-window-start"), Quantity::Time),
    describe(Field::PickupEnd, "pickup-window-end", label!("column-pickup-window-end"), Quantity::Time),
    describe(Field::PickupId, "pickup-id", label!("column-pickup-id"), Quantity::Code),
    describe(Field::Pair, "pair", label!("column-pair"), Quantity::Code),
    describe(Field::Route, "route", label!("column-route"), Quantity::Code),
    describe(Field::Sequence, "sequence", label!("column-sequence"), Quantity::Other),
    describe(Field::Trip, "trip", label!("column-trip"), Quantity::Other),
];

impl Field {
    /// The ways to give a position, the most trusted first. A list uses one of them.
    pub const POSITIONS: [&[Self]; 3] = [
        &[Self::Latitude, Self::Longitude],
        &[Self::X, Self::Y],
        &[Self::Position],
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        FIELDS.iter().map(|description| description.field)
    }

    pub fn key(self) -> &'static str {
        FIELDS[self as usize].key
    }

    pub fn with_key(key: &str) -> Option<Self> {
        Self::all().find(|field| field.key() == key)
    }

    pub fn title(self) -> Label {
        FIELDS[self as usize].title
    }

    pub fn quantity(self) -> Quantity {
        FIELDS[self as usize].quantity
    }

    /// Whether a wrong guess would give other routes, and not just other words on the sheets.
    pub fn changes_the_plan(self) -> bool {
        !matches!(self.quantity(), Quantity::Text | Quantity::Code)
            || matches!(
                self,
                Self::Route | Self::PickupAddress | Self::PickupId | Self::Pair
            )
    }

    /// Whether it is, or is half of, the client's own position.
    pub fn is_position(self) -> bool {
        Self::POSITIONS.iter().any(|way| way.contains(&self))
    }

    /// For one end of a window, its start and its end.
    pub fn window_ends(self) -> Option<[Self; 2]> {
        let windows = [
            [Self::WindowStart, Self::WindowEnd],
            [Self::WindowStart2, Self::WindowEnd2],
            [Self::PickupStart, Self::PickupEnd],
        ];
        windows.into_iter().find(|ends| ends.contains(&self))
    }

    /// Whether one list cannot have both.
    pub fn excludes(self, other: Self) -> bool {
        let way = |field| Self::POSITIONS.iter().position(|way| way.contains(&field));
        match (way(self), way(other)) {
            (Some(own), Some(others)) if own != others => true,
            _ => self == other,
        }
    }
}

impl Quantity {
    /// Whether it is an amount or a time, which a number of something else could pass for.
    pub fn is_measure(self) -> bool {
        matches!(
            self,
            Self::Weight | Self::Volume | Self::Count | Self::Duration | Self::Time | Self::Window
        )
    }

    pub fn is_coordinate(self) -> bool {
        matches!(self, Self::Degrees | Self::Coordinate | Self::Pair)
    }
}
