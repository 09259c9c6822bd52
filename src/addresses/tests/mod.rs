//! Invented maps, in metres east and north of one point.

mod benchmark;
mod book;
mod places;
mod writing;

use super::Gazetteer;
use crate::model::address::{AddressBook, Doubt};
use crate::model::gazetteer::{House, Locality, LocalityKind};
use crate::model::streets::{Street, Streets};
use crate::model::{Frame, Point};
use std::sync::Arc;

pub fn at(east: f64, north: f64) -> Point {
    Point::new(10.0 + east / 71_475.0, 50.0 + north / 111_195.0)
}

#[derive(Default)]
struct Map {
    network: Streets,
    book: AddressBook,
}

impl Map {
    fn name(&mut self, name: &str) -> u32 {
        self.network.names.push(name.into());
        self.network.names.len() as u32 - 1
    }

    /// It runs 400 m east from a point, and has these houses, each as many metres along as its number.
    fn street(mut self, name: &str, (east, north): (f64, f64), numbers: &[u32]) -> Self {
        let name = self.name(name);
        let street = Street {
            from: self.network.add_junction(at(east, north)),
            to: self.network.add_junction(at(east + 400.0, north)),
            name: Some(name),
            ..Street::default()
        };
        self.network.streets.push(street);
        for &number in numbers {
            self.network.houses.push(House {
                street: name,
                number,
                position: at(east + f64::from(number), north),
                ..House::default()
            });
        }
        self
    }

    /// Tags the last street's houses.
    fn tagged(mut self, town: &str, postcode: &str) -> Self {
        let street = self.network.streets.last().unwrap().name;
        let town = self.name(town);
        let postcode = self.name(postcode);
        for house in &mut self.network.houses {
            if Some(house.street) == street {
                house.town = Some(town);
                house.postcode = Some(postcode);
            }
        }
        self
    }

    fn place(mut self, kind: LocalityKind, name: &str, (east, north): (f64, f64)) -> Self {
        self.network.localities.push(Locality {
            kind,
            name: name.into(),
            other_names: Vec::new(),
            centre: at(east, north),
            boundary: Vec::new(),
        });
        self
    }

    fn confirmed(mut self, address: &str, (east, north): (f64, f64)) -> Self {
        self.book.remember(address, at(east, north));
        self
    }

    fn done(self) -> Gazetteer {
        Gazetteer::new(Arc::new(self.network), Arc::new(self.book), Frame::Earth)
    }
}

fn villages() -> Map {
    Map::default()
        .street("Church Lane", (0.0, 0.0), &[1, 9])
        .tagged("Westham", "11111")
        .street("Church Lane", (4000.0, 0.0), &[1, 9])
        .tagged("Eastby", "22222")
        .street("Valley Road", (400.0, 0.0), &[])
        .place(LocalityKind::Village, "Westham", (0.0, 100.0))
        .place(LocalityKind::Village, "Eastby", (4000.0, 100.0))
}

/// Each has a Church Lane.
pub fn two_villages() -> Streets {
    villages().network
}

impl Gazetteer {
    #[track_caller]
    fn check(&self, address: &str, (east, north): (f64, f64), doubt: Option<Doubt>) {
        let found = self.find(address);
        let best = found
            .first()
            .unwrap_or_else(|| panic!("{address} is not found"));
        let off = Frame::Earth.distance(best.position, at(east, north));
        assert!(
            off < 1.0 && best.doubt == doubt,
            "{address}: {off:.0} m off, {found:?}"
        );
    }

    #[track_caller]
    fn check_sure(&self, addresses: &[&str], position: (f64, f64)) {
        for address in addresses {
            self.check(address, position, None);
        }
    }
}
