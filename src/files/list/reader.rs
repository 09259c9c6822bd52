//! Reads a sheet's rows by a layout.

use super::{
    cause::Cause,
    cells::Cells,
    column::{Column, Columns},
    dates::parse_date,
    doubt::{Doubt, Flaw},
    entry::Entry,
    field::Field,
    keywords::{self, is_blank},
    layout::Layout,
    pairs,
    position::{PlaceFields, Positions},
    sheet::{RowKind, Sheet},
    windows,
};
use crate::model::{Bounds, Client, Goods, text::fold};
use crate::words::{msg, tr};

pub struct Reader<'a> {
    sheet: &'a Sheet,
    layout: &'a Layout,
    columns: &'a Columns,
    positions: &'a Positions,
    /// A line with more cells than this has a separator inside a value.
    most_cells: usize,
    /// The column of types holds yes or no.
    flags_depots: bool,
}

/// The rows that could be read, and the cells that kept the others from it.
#[derive(Default)]
pub struct Rows {
    pub entries: Vec<Entry>,
    pub flaws: Vec<Flaw>,
    pub left_out: usize,
    pub lacks_a_depot: bool,
}

/// What one row comes to.
struct Read {
    entry: Entry,
    pickup: Option<Entry>,
    flaws: Vec<Flaw>,
}

impl<'a> Reader<'a> {
    pub fn new(
        sheet: &'a Sheet,
        layout: &'a Layout,
        columns: &'a Columns,
        positions: &'a Positions,
    ) -> Self {
        let flags_depots = columns
            .get(&Field::Type)
            .is_some_and(|column| keywords::speaks_of_depots(&column.name));
        Self {
            sheet,
            layout,
            columns,
            positions,
            most_cells: most_cells(sheet, layout),
            flags_depots,
        }
    }

    pub fn rows(&self, doubts: &mut Vec<Doubt>) -> Rows {
        let mut indices: Vec<usize> = self
            .layout
            .rows(self.sheet)
            .map(|(index, _)| index)
            .collect();
        let total = indices.pop_if(|&mut index| {
            let first = self.sheet.rows[index]
                .cells
                .iter()
                .find(|cell| !cell.is_empty());
            first.is_some_and(|cell| keywords::is_total(cell))
        });
        let mut rows = Rows::default();
        for (&index, count) in indices.iter().zip(1..) {
            let Read {
                entry,
                pickup,
                flaws,
            } = self.entry(index, count);
            if flaws.is_empty() {
                rows.entries.extend(pickup);
                rows.entries.push(entry);
            } else {
                rows.flaws.extend(flaws);
                rows.left_out += 1;
                rows.lacks_a_depot |= entry.is_depot;
            }
        }
        if let Some(index) = total {
            let Read {
                entry,
                pickup,
                flaws,
            } = self.entry(index, indices.len() + 1);
            if flaws.is_empty() && is_among(&entry.client, &rows.entries) {
                rows.entries.extend(pickup);
                rows.entries.push(entry);
            } else {
                doubts.push(
                    msg!(
                        "list-total-row",
                        place = self.sheet.place(&self.sheet.rows[index])
                    )
                    .into(),
                );
            }
        }
        let unpaired = pairs::link(&mut rows.entries, self.sheet, self.columns);
        rows.left_out += unpaired.len();
        rows.flaws.extend(unpaired);
        rows.flaws.sort_by_key(|flaw| (flaw.row, flaw.column));
        rows
    }

    /// `count` is the row's place among the rows of data, which serves as its id if it has none.
    fn entry(&self, index: usize, count: usize) -> Read {
        let mut cells = Cells::new(self.sheet, self.columns, index);
        let mut entry = Entry {
            row: index,
            number: cells.row.number,
            ..Entry::default()
        };
        let kind = cells.text(Field::Type);
        entry.is_depot = keywords::is_depot(kind)
            || (self.flags_depots && keywords::parse_flag(kind) == Some(true));
        let width = cells.row.cells.len();
        if width > self.most_cells {
            let message = msg!(
                "cell-beyond-headings",
                cells = width,
                headings = self.most_cells
            );
            cells.reject_column(width - 1, message);
            return Read {
                entry,
                pickup: None,
                flaws: cells.flaws,
            };
        }
        let (windows, window_date) = windows::of_client(&mut cells);
        entry.client = Client {
            label: match cells.text(Field::Id) {
                "" => count.to_string(),
                id => id.into(),
            },
            name: cells.text(Field::Name).into(),
            order: cells.text(Field::Order).into(),
            contact: cells.text(Field::Contact).into(),
            address: address(&cells),
            phone: cells.text(Field::Phone).into(),
            notes: cells.text(Field::Notes).into(),
            position: self.positions.read(&mut cells, PlaceFields::CLIENT),
            weight: amount(&mut cells, Field::Weight),
            deviation: amount(&mut cells, Field::Deviation),
            volume: amount(&mut cells, Field::Volume),
            stop_time: cells.get(Field::StopTime, Column::duration),
            parcels: count_of(&mut cells, Field::Parcels),
            collect: Goods {
                weight: amount(&mut cells, Field::CollectWeight),
                volume: amount(&mut cells, Field::CollectVolume),
                parcels: count_of(&mut cells, Field::CollectParcels),
            },
            skills: keywords::parse_skills(cells.text(Field::Skills)),
            priority: cells.get(Field::Priority, Column::priority).unwrap_or(0),
            // Lists write 0 for a client that must be served.
            prize: Some(amount(&mut cells, Field::Prize)).filter(|&prize| prize > 0.0),
            days: cells
                .get(Field::Days, |_, text| {
                    keywords::parse_days(text).ok_or(Cause::NotDays)
                })
                .unwrap_or_default(),
            round: cells
                .get(Field::Round, |_, text| {
                    keywords::parse_round(text).ok_or(Cause::NotARound)
                })
                .flatten(),
            ..Client::default()
        };
        let date = cells.get(Field::Date, |column, text| {
            parse_date(text, column.date_order).ok_or(Cause::NotADate)
        });
        entry.date = date.or(window_date);
        entry.client.set_windows(windows);
        entry.client.ready = windows::ready(&mut cells, entry.date);
        if keywords::is_collection(kind) && entry.client.collect == Goods::default() {
            pairs::collect_instead(&mut entry.client);
        }
        if !is_blank(cells.text(Field::Route)) {
            entry.route = cells.text(Field::Route).into();
            entry.sequence = cells
                .get(Field::Sequence, |column, text| column.numbers.parse(text))
                .unwrap_or(count as f64);
            entry.trip = cells.text(Field::Trip).into();
        }
        let pickup = self.pickup_in_the_row(&mut cells, &mut entry);
        Read {
            entry,
            pickup,
            flaws: cells.flaws,
        }
    }

    /// Where the row itself says that its goods are picked up.
    fn pickup_in_the_row(&self, cells: &mut Cells, delivery: &mut Entry) -> Option<Entry> {
        if delivery.is_depot || !self.layout.has_pickup_places() {
            return None;
        }
        let client = Client {
            label: tr!("list-pickup-label", id = &delivery.client.label),
            name: delivery.client.name.clone(),
            address: cells.text(Field::PickupAddress).into(),
            position: self.positions.read(cells, PlaceFields::PICKUP),
            stop_time: delivery.client.stop_time,
            window: windows::of_pickup(cells),
            days: delivery.client.days,
            round: delivery.client.round,
            ..Client::default()
        };
        if client.position.is_none() && is_blank(&client.address) {
            return None;
        }
        let pickup = Entry {
            client,
            is_pickup: true,
            ..delivery.clone()
        };
        delivery.pickup_row = Some(delivery.row);
        Some(pickup)
    }
}

fn most_cells(sheet: &Sheet, layout: &Layout) -> usize {
    let Some(header) = layout.header.filter(|_| sheet.kind == RowKind::Line) else {
        return usize::MAX;
    };
    let headings = sheet.rows[header].cells.len();
    let is_ragged = layout
        .rows(sheet)
        .take(50)
        .any(|(_, row)| row.cells.len() <= headings);
    let last_is_used = headings > 0 && layout.fields[headings - 1].is_some();
    let reads_beyond = layout.fields.iter().skip(headings).any(Option::is_some);
    if (is_ragged || last_is_used) && !reads_beyond {
        headings
    } else {
        usize::MAX
    }
}

/// Total may also be a petrol station, which then lies among the other clients.
fn is_among(client: &Client, others: &[Entry]) -> bool {
    let Some(position) = client.position else {
        return !client.address.is_empty();
    };
    let around = Bounds::of(others.iter().filter_map(|entry| entry.client.position));
    around.is_some_and(|around| around.grown(around.diagonal()).contains(position))
}

fn amount(cells: &mut Cells, field: Field) -> f64 {
    cells
        .get(field, |column, text| column.amount(text, field.quantity()))
        .unwrap_or(0.0)
}

fn count_of(cells: &mut Cells, field: Field) -> u32 {
    cells.get(field, Column::count).unwrap_or(0)
}

/// "Street, 12, Neighbourhood, 00100 Town", from as many columns as there are.
fn address(cells: &Cells) -> String {
    let mut address = cells.text(Field::Address).to_owned();
    if address.is_empty() {
        return address;
    }
    // Programs that take a code for a number write 12 as 12.000000.
    let code = |field| match cells.text(field).split_once('.') {
        Some((number, zeros)) if zeros.len() != 3 && zeros.bytes().all(|digit| digit == b'0') => {
            number
        }
        _ => cells.text(field),
    };
    let folded = fold(&address);
    let is_new = |part: &&str| {
        !is_blank(part)
            && !folded.ends_with(&fold(part))
            && !folded.contains(&format!(", {}", fold(part)))
    };
    let locality: Vec<&str> = [code(Field::Postcode), cells.text(Field::Town)]
        .into_iter()
        .filter(is_new)
        .collect();
    // Our own exports have the whole address beside her columns of its parts.
    let is_joined = |part: &str| folded.split(", ").skip(1).any(|own| own == fold(part));
    let parts = [
        code(Field::HouseNumber),
        cells.text(Field::Neighbourhood),
        &locality.join(" "),
    ];
    for part in parts {
        if !is_blank(part) && !is_joined(part) {
            address += ", ";
            address += part;
        }
    }
    address
}
