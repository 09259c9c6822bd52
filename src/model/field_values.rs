//! Which part of a client each field stands for.

use super::{Client, Frame, Project, field::Field, units::Units};

/// What a cell of a list can hold.
#[derive(Clone, Debug, PartialEq)]
pub enum FieldValue {
    Text(String),
    Number(f64),
    /// Minutes after midnight.
    Time(f64),
    Blank,
}

impl FieldValue {
    fn text(text: &str) -> Self {
        if text.is_empty() {
            Self::Blank
        } else {
            Self::Text(text.into())
        }
    }

    fn amount(amount: impl Into<f64>) -> Self {
        match amount.into() {
            0.0 => Self::Blank,
            amount => Self::Number(amount),
        }
    }

    fn number(number: Option<f64>) -> Self {
        number.map_or(Self::Blank, Self::Number)
    }

    fn time(minutes: Option<f64>) -> Self {
        minutes.map_or(Self::Blank, Self::Time)
    }
}

impl Field {
    /// Blank where the client has the default, and for a field that a client does not hold by itself.
    pub fn value(self, project: &Project, client: &Client) -> FieldValue {
        use FieldValue as Value;
        let is_on_earth = project.frame == Frame::Earth;
        let second = client.further_windows.first();
        match self {
            Self::Id => Value::text(&client.label),
            Self::Name => Value::text(&client.name),
            Self::Order => Value::text(&client.order),
            Self::Contact => Value::text(&client.contact),
            Self::Address => Value::text(&client.address),
            Self::Phone => Value::text(&client.phone),
            Self::Notes => Value::text(&client.notes),
            Self::Latitude if is_on_earth => Value::number(client.position.map(|at| at.y)),
            Self::Longitude if is_on_earth => Value::number(client.position.map(|at| at.x)),
            Self::X if !is_on_earth => Value::number(client.position.map(|at| at.x)),
            Self::Y if !is_on_earth => Value::number(client.position.map(|at| at.y)),
            Self::Weight => Value::amount(client.weight),
            Self::Parcels => Value::amount(client.parcels),
            Self::Deviation => Value::amount(client.deviation),
            Self::Volume => Value::amount(client.volume),
            Self::StopTime => Value::number(client.stop_time),
            Self::WindowStart => Value::time(client.window.from),
            Self::WindowEnd => Value::time(client.window.to),
            Self::WindowStart2 => Value::time(second.and_then(|hours| hours.from)),
            Self::WindowEnd2 => Value::time(second.and_then(|hours| hours.to)),
            Self::Window => {
                let units = Units::of(project);
                let windows: Vec<_> = client.windows().map(|hours| units.hours(hours)).collect();
                Value::text(&windows.join("; "))
            }
            Self::Ready => Value::time(client.ready),
            Self::Skills => Value::text(&Vec::from_iter(client.skills.iter().cloned()).join("; ")),
            Self::Priority => Value::amount(client.priority),
            Self::Prize => Value::number(client.prize),
            Self::CollectWeight => Value::amount(client.collect.weight),
            Self::CollectVolume => Value::amount(client.collect.volume),
            Self::CollectParcels => Value::amount(client.collect.parcels),
            Self::PickupId => match client.pickup.and_then(|id| project.client(id)) {
                Some(pickup) => Value::text(&pickup.label),
                None => Value::Blank,
            },
            _ => Value::Blank,
        }
    }

    /// Copies the part of a client that this field fills, alone or with others.
    pub fn copy(self, from: &Client, to: &mut Client) {
        match self {
            Self::Name => to.name.clone_from(&from.name),
            Self::Order => to.order.clone_from(&from.order),
            Self::Contact => to.contact.clone_from(&from.contact),
            Self::Phone => to.phone.clone_from(&from.phone),
            Self::Notes => to.notes.clone_from(&from.notes),
            Self::Address
            | Self::HouseNumber
            | Self::Neighbourhood
            | Self::Postcode
            | Self::Town => to.address.clone_from(&from.address),
            Self::Latitude | Self::Longitude | Self::X | Self::Y | Self::Position => {
                to.position = from.position
            }
            Self::Weight => to.weight = from.weight,
            Self::Parcels => to.parcels = from.parcels,
            Self::Deviation => to.deviation = from.deviation,
            Self::Volume => to.volume = from.volume,
            Self::StopTime => to.stop_time = from.stop_time,
            Self::WindowStart
            | Self::WindowEnd
            | Self::Window
            | Self::WindowStart2
            | Self::WindowEnd2
            | Self::Window2 => to.set_windows(from.windows()),
            Self::Days => to.days = from.days,
            Self::Round => to.round = from.round,
            Self::Ready => to.ready = from.ready,
            Self::Skills => to.skills.clone_from(&from.skills),
            Self::Priority => to.priority = from.priority,
            Self::Prize => to.prize = from.prize,
            Self::CollectWeight => to.collect.weight = from.collect.weight,
            Self::CollectVolume => to.collect.volume = from.collect.volume,
            Self::CollectParcels => to.collect.parcels = from.collect.parcels,
            Self::PickupId => to.pickup = from.pickup,
            _ => {}
        }
    }

    #[cfg(any(feature = "gui", test))]
    pub fn differs(self, a: &Client, b: &Client) -> bool {
        let part = |client| {
            let mut part = Client::default();
            self.copy(client, &mut part);
            part
        };
        part(a) != part(b)
    }
}
