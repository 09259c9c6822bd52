//! The addresses of real extracts, reworded as people type them.
//!
//! `MALOTE_DATA=folder cargo test --lib addresses::tests::benchmark -- --ignored --nocapture` prints the figures.
//! With `MALOTE_REWORDED=folder`, it also writes each extract's addresses there as a list, to time the program on.

use crate::addresses::Gazetteer;
use crate::files::{self, Content, Source};
use crate::model::{Frame, Point, gazetteer::House, streets::Streets, text};
use crate::progress::Progress;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};
use std::{path::PathBuf, sync::Arc};

const ADDRESSES: usize = 5000;

/// What people write instead.
const SHORT_FORMS: [(&str, &str); 9] = [
    ("Avenue", "Av."),
    ("Boulevard", "Bd"),
    ("Rue", "r."),
    ("Place", "Pl."),
    ("Saint", "St"),
    ("1er", "Premier"),
    ("II", "2"),
    ("katu", "k."),
    ("tie", "t."),
];

struct Typist {
    random: Xoshiro256PlusPlus,
    town: &'static str,
}

impl Typist {
    fn sometimes(&mut self, share: f64) -> bool {
        self.random.random_bool(share)
    }

    fn street(&mut self, name: &str) -> String {
        let mut name = name.to_owned();
        if self.sometimes(0.3) {
            for (long, short) in SHORT_FORMS {
                name = name.replace(&format!("{long} "), &format!("{short} "));
                if let Some(stem) = name.strip_suffix(long) {
                    name = format!("{stem}{short}");
                }
            }
        } else if self.sometimes(0.15) {
            name = self.slip(&name);
        }
        name
    }

    /// Drops, doubles or swaps a letter.
    fn slip(&mut self, name: &str) -> String {
        let mut letters: Vec<char> = name.chars().collect();
        let at = self.random.random_range(1..letters.len());
        match self.random.random_range(0..3) {
            0 => _ = letters.remove(at),
            1 => letters.insert(at, letters[at]),
            _ => letters.swap(at - 1, at),
        }
        letters.into_iter().collect()
    }

    fn address(&mut self, network: &Streets, house: &House) -> String {
        let name = |name: u32| network.names[name as usize].as_str();
        let street = self.street(name(house.street));
        let mut number = house.number.to_string();
        number.extend(house.letter);
        let mut address = match self.random.random_range(0..8) {
            0 => format!("{number} {street}"),
            1 => format!("{number}, {street}"),
            2 => format!("{street}, {number}"),
            3 => format!("Flat 3, {number} {street}"),
            4 => format!("{street} {number} apt 12"),
            5 => format!("{street} {number}, 2nd floor"),
            _ => format!("{street} {number}"),
        };
        if self.sometimes(0.6) {
            address += if self.sometimes(0.8) { ", " } else { " " };
            if let Some(postcode) = house.postcode
                && self.sometimes(0.6)
            {
                address += &format!("{} ", name(postcode));
            }
            address += self.town;
        }
        match self.random.random_range(0..4) {
            0 => text::fold(&address),
            1 => address.to_uppercase(),
            _ => address,
        }
    }
}

fn read(file: &str) -> Streets {
    let data = std::env::var_os("MALOTE_DATA").expect("MALOTE_DATA must name a folder");
    let path = PathBuf::from(data).join("osm").join(file);
    match files::read(&Source::new(&path, &Progress::default())).unwrap() {
        Content::Streets(network) => network,
        _ => panic!("not streets"),
    }
}

fn reworded(network: &Streets, town: &'static str) -> Vec<(String, Point)> {
    let mut typist = Typist {
        random: Xoshiro256PlusPlus::seed_from_u64(1),
        town,
    };
    let addresses: Vec<_> = (0..ADDRESSES)
        .map(|_| {
            let house = network.houses.choose(&mut typist.random).unwrap();
            (typist.address(network, house), house.position)
        })
        .collect();
    if let Some(folder) = std::env::var_os("MALOTE_REWORDED") {
        let rows: Vec<_> = addresses
            .iter()
            .map(|(text, _)| format!("\"{text}\"\n"))
            .collect();
        let path = PathBuf::from(folder).join(format!("{town}.csv"));
        std::fs::write(path, format!("address\n{}", rows.concat())).unwrap();
    }
    addresses
}

/// Each is measured against the very node or building whose address was reworded.
fn check(file: &str, town: &'static str) {
    let network = Arc::new(read(file));
    let gazetteer = Gazetteer::new(network.clone(), Arc::default(), Frame::Earth);
    let mut near = 0;
    let mut sure = 0;
    let mut worst_sure: f64 = 0.0;
    for (address, truth) in reworded(&network, town) {
        let found = gazetteer.find(&address);
        let Some(best) = found.first() else { continue };
        let off = Frame::Earth.distance(best.position, truth);
        near += usize::from(off <= 50.0);
        if best.doubt.is_none() {
            sure += 1;
            worst_sure = worst_sure.max(off);
        }
    }
    let houses = network.houses.len();
    println!(
        "{town}, {houses} houses: of {ADDRESSES}, {near} within 50 m; {sure} sure, at worst {worst_sure:.0} m off"
    );
    assert!(near * 100 >= ADDRESSES * 95);
    assert!(worst_sure <= 200.0);
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn helsinki() {
    check("Helsinki.osm.pbf", "Helsinki");
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn monaco() {
    check("monaco.osm.gz", "Monaco");
}
