//! Links the rows of pairs: pick up here, deliver there.

use super::{
    cause::Cause, cells::Cells, column::Columns, doubt::Flaw, entry::Entry, field::Field,
    keywords::is_blank, sheet::Sheet,
};
use crate::model::{Client, Goods};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::mem::take;

/// Makes a client's amounts what it hands to the driver.
pub fn collect_instead(client: &mut Client) {
    client.collect = take_brought(client);
}

fn take_brought(client: &mut Client) -> Goods {
    Goods {
        weight: take(&mut client.weight),
        volume: take(&mut client.volume),
        parcels: take(&mut client.parcels),
    }
}

/// Links the rows that name their pickup's id, or share a pair's name. Takes out those that cannot be linked, and
/// returns their flaws.
pub fn link(entries: &mut Vec<Entry>, sheet: &Sheet, columns: &Columns) -> Vec<Flaw> {
    let mut links = Links {
        entries,
        sheet,
        columns,
        flaws: Vec::new(),
    };
    if columns.contains_key(&Field::PickupId) {
        links.by_pickup_id();
    } else if columns.contains_key(&Field::Pair) {
        links.by_pair();
    }
    let flaws = links.flaws;
    let unlinked: HashSet<usize> = flaws.iter().map(|flaw| flaw.row).collect();
    entries.retain(|entry| !unlinked.contains(&entry.row));
    flaws
}

struct Links<'a> {
    entries: &'a mut [Entry],
    sheet: &'a Sheet,
    columns: &'a Columns,
    flaws: Vec<Flaw>,
}

impl<'a> Links<'a> {
    fn cells(&self, entry: usize) -> Cells<'a> {
        Cells::new(self.sheet, self.columns, self.entries[entry].row)
    }

    /// The entries whose cell for a field is filled, with its text.
    fn filled(&self, field: Field) -> Vec<(usize, &'a str)> {
        let free = (0..self.entries.len()).filter(|&at| self.is_free(at));
        free.map(|at| (at, self.cells(at).text(field)))
            .filter(|(_, text)| !is_blank(text))
            .collect()
    }

    fn is_free(&self, entry: usize) -> bool {
        let entry = &self.entries[entry];
        !entry.is_depot && !entry.is_pickup && entry.pickup_row.is_none()
    }

    fn by_pickup_id(&mut self) {
        let by_label: HashMap<_, _> = (self.entries.iter().enumerate())
            .map(|(at, entry)| ((entry.date, entry.client.label.clone()), at))
            .collect();
        for (delivery, id) in self.filled(Field::PickupId) {
            match by_label.get(&(self.entries[delivery].date, id.to_owned())) {
                // Goods from the depot need no pair.
                Some(&pickup) if self.entries[pickup].is_depot => {}
                Some(&pickup)
                    if pickup != delivery
                        && self.is_free(pickup)
                        && is_blank(self.cells(pickup).text(Field::PickupId)) =>
                {
                    self.join(pickup, delivery);
                }
                _ => self.reject(delivery, Field::PickupId, Cause::NoPickup),
            }
        }
    }

    /// Of a pair's two rows, the pickup is the one whose type says so, or else the first.
    fn by_pair(&mut self) {
        let mut pairs = BTreeMap::<_, Vec<usize>>::new();
        for (at, name) in self.filled(Field::Pair) {
            pairs
                .entry((self.entries[at].date, name))
                .or_default()
                .push(at);
        }
        for rows in pairs.into_values() {
            match rows[..] {
                [first, second]
                    if super::keywords::is_collection(self.cells(second).text(Field::Type)) =>
                {
                    self.join(second, first)
                }
                [first, second] => self.join(first, second),
                _ => {
                    for at in rows {
                        self.reject(at, Field::Pair, Cause::NoPartner);
                    }
                }
            }
        }
    }

    /// The amounts belong to the delivery, whichever of the two rows gives them.
    fn join(&mut self, pickup: usize, delivery: usize) {
        let source = &mut self.entries[pickup];
        source.is_pickup = true;
        let row = source.row;
        let given = [
            take(&mut source.client.collect),
            take_brought(&mut source.client),
        ];
        let entry = &mut self.entries[delivery];
        entry.pickup_row = Some(row);
        let own = take_brought(&mut entry.client);
        let goods = [own]
            .into_iter()
            .chain(given)
            .find(|goods| *goods != Goods::default())
            .unwrap_or_default();
        entry.client.weight = goods.weight;
        entry.client.volume = goods.volume;
        entry.client.parcels = goods.parcels;
    }

    fn reject(&mut self, entry: usize, field: Field, cause: Cause) {
        let mut cells = self.cells(entry);
        cells.reject(field, cause);
        self.flaws.extend(cells.flaws);
    }
}
