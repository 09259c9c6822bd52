//! Says what each column was taken as, with the range of its values.

use super::{clients::ClientList, column::Column, field::Field, notation::Notation};
use crate::model::{
    Client, Frame, Goods, Hours,
    units::{Units, number},
};
use crate::words::{Message, msg};
use std::collections::HashSet;

impl ClientList {
    /// The columns that were read, in the file's own order.
    pub fn columns_in_order(&self) -> Vec<(Field, &Column)> {
        let mut columns: Vec<_> = self
            .columns
            .iter()
            .map(|(&field, column)| (field, column))
            .collect();
        columns.sort_by_key(|(_, column)| column.index);
        columns
    }

    /// One line for the command line: `lat = Latitude, demand = Peso (in grams: 2 kg to 40 kg)`.
    pub fn summary(&self) -> Message {
        let describe = |(field, column): (Field, &Column)| {
            let key = field.key();
            let heading = &column.name;
            let range = self.range(field).filter(|_| field.quantity().is_measure());
            let is_own_unit =
                |notation: &Notation| Notation::all_for(field.quantity()).first() == Some(notation);
            match (
                range,
                column.notation.filter(|notation| !is_own_unit(notation)),
            ) {
                (Some(range), Some(notation)) => {
                    msg!(
                        "list-read-converted",
                        key = key,
                        heading = heading,
                        notation = notation.title(),
                        range = range
                    )
                }
                (Some(range), None) => msg!(
                    "list-read-with-range",
                    key = key,
                    heading = heading,
                    range = range
                ),
                (None, _) => msg!("list-read", key = key, heading = heading),
            }
            .to_string()
        };
        let columns: Vec<String> = self.columns_in_order().into_iter().map(describe).collect();
        msg!("list-summary", columns = columns.join(", "))
    }

    /// What a field's values came to, such as "2 kg to 40 kg". `None` if there is nothing to sum up.
    pub fn range(&self, field: Field) -> Option<Message> {
        let units = Units::REAL;
        let count = |test: fn(&Client) -> bool| {
            self.entries
                .iter()
                .filter(|entry| test(&entry.client))
                .count()
        };
        let decimals = if self.frame == Some(Frame::Earth) {
            3
        } else {
            1
        };
        let is_projected = self.is_on_a_grid && self.frame == Some(Frame::Earth);
        let coordinate =
            |value: f64| number(value, decimals) + if is_projected { "°" } else { "" };
        let whole = |value: f64| number(value, 0);
        let time = |value: f64| units.time(value);
        let ends = |window: Hours| window.from.into_iter().chain(window.to);
        let pickups = self.entries.iter().filter(|entry| entry.is_pickup);
        match field {
            Field::Latitude | Field::Y => self.span(|client| Some(client.position?.y), coordinate),
            Field::Longitude | Field::X => self.span(|client| Some(client.position?.x), coordinate),
            Field::Weight => self.span(|client| Some(client.weight), |value| units.weight(value)),
            Field::Deviation => {
                self.span(|client| Some(client.deviation), |value| units.weight(value))
            }
            Field::Volume => self.span(|client| Some(client.volume), |value| units.volume(value)),
            Field::StopTime => self.span(|client| client.stop_time, |value| units.duration(value)),
            Field::Parcels => self.span(|client| Some(client.parcels.into()), whole),
            Field::CollectWeight => self.span(
                |client| Some(client.collect.weight),
                |value| units.weight(value),
            ),
            Field::CollectVolume => self.span(
                |client| Some(client.collect.volume),
                |value| units.volume(value),
            ),
            Field::CollectParcels => self.span(|client| Some(client.collect.parcels.into()), whole),
            Field::Priority => self.span(|client| Some(client.priority.into()), whole),
            Field::Prize => self.span(|client| client.prize, |value| number(value, 2)),
            Field::Ready => self.span(|client| client.ready, time),
            Field::WindowStart => self.span(|client| client.window.from, time),
            Field::WindowEnd => self.span(|client| client.window.to, time),
            Field::WindowStart2 => self.span(|client| client.further_windows.last()?.from, time),
            Field::WindowEnd2 => self.span(|client| client.further_windows.last()?.to, time),
            Field::Window => span(
                self.clients().flat_map(Client::windows).flat_map(ends),
                time,
            ),
            Field::Window2 => span(
                self.clients()
                    .flat_map(|client| client.further_windows.clone())
                    .flat_map(ends),
                time,
            ),
            Field::PickupStart => {
                span(pickups.filter_map(|pickup| pickup.client.window.from), time)
            }
            Field::PickupEnd => span(pickups.filter_map(|pickup| pickup.client.window.to), time),
            Field::PickupLatitude
            | Field::PickupX
            | Field::PickupPosition
            | Field::PickupAddress
            | Field::PickupId
            | Field::Pair => Some(msg!("list-pairs", count = pickups.count())),
            Field::Skills => Some(msg!(
                "list-filled",
                count = count(|client| !client.skills.is_empty())
            )),
            Field::Date => Some(between(
                self.dates.keys().next()?.written(),
                self.dates.keys().last()?.written(),
            )),
            Field::Type
                if self
                    .clients()
                    .any(|client| client.collect != Goods::default()) =>
            {
                Some(msg!(
                    "list-collections",
                    count = count(|client| client.collect != Goods::default())
                ))
            }
            Field::Type => Some(msg!(
                "list-depots",
                count = self.entries.len() - self.clients().count()
            )),
            Field::Route => {
                let names: HashSet<&str> = self
                    .entries
                    .iter()
                    .map(|entry| &*entry.route)
                    .filter(|name| !name.is_empty())
                    .collect();
                Some(msg!("list-routes", count = names.len()))
            }
            Field::Position => Some(msg!(
                "list-filled",
                count = count(|client| client.position.is_some())
            )),
            Field::Name => Some(msg!(
                "list-filled",
                count = count(|client| !client.name.is_empty())
            )),
            Field::Address => Some(msg!(
                "list-filled",
                count = count(|client| !client.address.is_empty())
            )),
            _ => None,
        }
    }

    fn span(
        &self,
        value: impl Fn(&Client) -> Option<f64>,
        write: impl Fn(f64) -> String,
    ) -> Option<Message> {
        // A pickup's amounts are those of its delivery.
        let entries = self
            .entries
            .iter()
            .filter(|entry| !entry.is_depot && !entry.is_pickup);
        span(entries.filter_map(|entry| value(&entry.client)), write)
    }
}

fn span(values: impl Iterator<Item = f64>, write: impl Fn(f64) -> String) -> Option<Message> {
    let values: Vec<f64> = values.collect();
    let least = values.iter().copied().reduce(f64::min)?;
    let most = values.iter().copied().reduce(f64::max)?;
    Some(between(write(least), write(most)))
}

fn between(least: String, most: String) -> Message {
    if least == most {
        return Message::verbatim(least);
    }
    msg!("list-range", least = least, most = most)
}
