//! Reads a sheet's cells by a layout.

use super::{
    Decimal, Field, Layout, Numbers, Row, Sheet,
    clients::Entry,
    coordinates::{self, is_blank},
    times, unguarded,
};
use crate::files::{Fault, error::quoted};
use crate::model::{
    Bounds, Client, Frame, Hours, Point, Round,
    text::{fold, listed},
};

pub(super) fn is_depot(text: &str) -> bool {
    [
        "depot",
        "deposito",
        "warehouse",
        "armazem",
        "almacen",
        "entrepot",
        "lager",
        "base",
        "hub",
        "garagem",
    ]
    .contains(&fold(text).as_str())
}

/// `Some(None)` stands for both rounds.
pub(super) fn parse_round(text: &str) -> Option<Option<Round>> {
    match fold(text).as_str() {
        "delivery" | "entrega" | "livraison" | "zustellung" | "lieferung" => {
            Some(Some(Round::Delivery))
        }
        "collection" | "pickup" | "coleta" | "recolha" | "recogida" | "collecte" | "abholung" => {
            Some(Some(Round::Collection))
        }
        "both" | "ambos" | "ambas" | "beide" | "les deux" => Some(None),
        _ => None,
    }
}

/// How one column is written.
#[derive(Clone, Copy)]
struct Column {
    index: usize,
    numbers: Numbers,
    /// Brings plain numbers to kilograms, minutes or degrees.
    factor: f64,
}

pub struct Reader<'a> {
    sheet: &'a Sheet,
    layout: &'a Layout,
    /// By field.
    columns: Vec<Option<Column>>,
    pub frame: Option<Frame>,
    /// A cell with both coordinates gives x or the longitude first.
    x_first: bool,
    /// Windows are written as 0900.
    has_military_times: bool,
    pub warnings: Vec<String>,
}

impl<'a> Reader<'a> {
    pub fn new(sheet: &'a Sheet, layout: &'a Layout) -> Self {
        let numeric = [
            Field::Latitude,
            Field::Longitude,
            Field::X,
            Field::Y,
            Field::Weight,
            Field::Deviation,
            Field::Volume,
            Field::StopTime,
        ];
        let of_sheet = numeric
            .iter()
            .filter_map(|&field| layout.column(field))
            .find_map(|column| Numbers::of(layout.values(sheet, column)).decimal);
        let mut reader = Self {
            sheet,
            layout,
            columns: Vec::new(),
            frame: None,
            x_first: false,
            has_military_times: false,
            warnings: sheet.notes.clone(),
        };
        for field in Field::all() {
            let column = layout
                .column(field)
                .map(|index| reader.study(field, index, of_sheet));
            reader.columns.push(column);
        }
        reader.settle_frame();
        let times = reader.window_cells();
        reader.has_military_times = times
            .clone()
            .all(|time| time.len() == 4 && time.parse::<u16>().is_ok())
            && times.clone().any(|time| time.starts_with('0'));
        let unused = (0..layout.fields.len()).filter(|&column| {
            layout.fields[column].is_none() && layout.values(sheet, column).next().is_some()
        });
        let unused: Vec<_> = unused.map(|column| layout.heading(sheet, column)).collect();
        if !unused.is_empty() {
            reader
                .warnings
                .push(format!("columns not used: {}", unused.join(", ")));
        }
        if layout.header.is_none() {
            reader.warnings.push(format!(
                "there are no headings, so the columns were taken as {}",
                listed(layout.fields.iter().flatten().map(|field| field.key()))
            ));
        }
        reader
    }

    fn study(&mut self, field: Field, index: usize, of_sheet: Option<Decimal>) -> Column {
        let (heading, values) = (
            self.layout.heading(self.sheet, index),
            self.layout.values(self.sheet, index),
        );
        let has_commas = || values.clone().any(|value| value.contains(','));
        // A file with decimal points elsewhere may still mean either by a lone "1,234" between semicolons.
        let by_separator = || (self.sheet.has_semicolons && has_commas()).then_some(Decimal::Comma);
        let numbers = Numbers {
            decimal: self
                .layout
                .decimal
                .or(Numbers::of(values.clone()).decimal)
                .or(of_sheet)
                .or_else(by_separator),
        };
        let mut sizes: Vec<_> = values
            .clone()
            .filter(|value| !value.contains(':'))
            .filter_map(|value| coordinates::angle(value).ok())
            .map(|angle| angle.0.abs())
            .filter(|&size| size > 0.0)
            .collect();
        sizes.sort_by(f64::total_cmp);
        let (median, largest) = (
            sizes.get(sizes.len() / 2).copied().unwrap_or(0.0),
            sizes.last().copied().unwrap_or(0.0),
        );
        let mut factor = field.unit_factor(&heading);
        match field {
            Field::Latitude | Field::Longitude
                if median > 1000.0 && sizes.iter().all(|size| size.fract() == 0.0) =>
            {
                factor = 1e-6;
                self.warnings
                    .push(format!("{heading} was read as millionths of a degree"));
            }
            Field::WindowStart | Field::WindowEnd if factor == 1.0 && self.are_day_fractions() => {
                factor = 1440.0
            }
            Field::WindowStart | Field::WindowEnd
                if factor == 1.0
                    && (1.0..=24.0).contains(&largest)
                    && !self.layout.has(Field::X) =>
            {
                self.warnings.push(format!(
                    "{heading} was read as minutes after midnight; write hours as 9:00"
                ));
            }
            Field::Weight | Field::X | Field::Y
                if numbers.decimal.is_none()
                    && self.sheet.has_semicolons
                    && values.clone().any(|value| value.contains('.')) =>
            {
                self.warnings.push(format!("the points in {heading} were read as decimal points; if they mark thousands, choose the decimal comma (--decimal comma)"));
            }
            _ => {}
        }
        Column {
            index,
            numbers,
            factor,
        }
    }

    fn window_cells(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let (sheet, layout) = (self.sheet, self.layout);
        [Field::WindowStart, Field::WindowEnd]
            .into_iter()
            .filter_map(|field| layout.column(field))
            .flat_map(|column| layout.values(sheet, column))
    }

    /// Spreadsheets keep a time of day as a share of the day.
    fn are_day_fractions(&self) -> bool {
        let mut numbers = self
            .window_cells()
            .filter_map(|value| Numbers::small(value).ok());
        numbers.clone().all(|number| number <= 1.0) && numbers.any(|number| number.fract() != 0.0)
    }

    fn settle_frame(&mut self) {
        let layout = self.layout;
        self.frame = layout.has_coordinates().then(|| {
            if layout.has(Field::X) {
                Frame::default()
            } else {
                Frame::Earth
            }
        });
        if let Some(column) = layout.column(Field::Position) {
            let (heading, pairs) = (
                fold(&layout.heading(self.sheet, column)),
                layout
                    .values(self.sheet, column)
                    .filter_map(coordinates::pair),
            );
            let beyond = |axis: usize, limit: f64| {
                pairs
                    .clone()
                    .filter(|pair| pair[axis].0.abs() > limit)
                    .count()
                    * 2
                    > pairs.clone().count()
            };
            let is_plane = heading.starts_with('x')
                || beyond(0, 180.0)
                || beyond(1, 180.0)
                || (beyond(0, 90.0) && beyond(1, 90.0));
            self.x_first = is_plane
                || beyond(0, 90.0)
                || heading
                    .find("lon")
                    .or(heading.find("lng"))
                    .zip(heading.find("lat"))
                    .is_some_and(|(lon, lat)| lon < lat);
            self.frame = Some(if is_plane {
                Frame::default()
            } else {
                Frame::Earth
            });
        }
    }

    /// A field's value in a row, if the list has that column and the cell is filled.
    fn get<T>(
        &self,
        row: &Row,
        field: Field,
        parse: impl Fn(&str, Column) -> Result<T, &'static str>,
    ) -> Result<Option<T>, Fault> {
        let Some(column) = self.columns[field as usize] else {
            return Ok(None);
        };
        let text = row.cell(column.index);
        let is_position = [
            Field::Latitude,
            Field::Longitude,
            Field::X,
            Field::Y,
            Field::Position,
        ]
        .contains(&field);
        // A missing position is reported later, but a load of NaN must not pass for none.
        if is_blank(text) && (is_position || !text.eq_ignore_ascii_case("nan")) {
            return Ok(None);
        }
        let fault = |why| {
            Fault::at(
                self.sheet.place(row),
                format!(
                    "{} in column {} {why}",
                    quoted(text),
                    self.layout.heading(self.sheet, column.index)
                ),
            )
        };
        parse(text, column).map(Some).map_err(fault)
    }

    fn position(&self, row: &Row) -> Result<Option<Point>, Fault> {
        if self.layout.has(Field::X) {
            let [x, y] = [Field::X, Field::Y]
                .map(|field| self.get(row, field, |text, column| column.numbers.parse(text)));
            return Ok(x?.zip(y?).map(Point::from));
        }
        let degrees = |text: &str, column: Column| {
            coordinates::angle(text).map(|(value, axis)| {
                (
                    if column.factor == 1.0 {
                        value
                    } else {
                        value / 1e6
                    },
                    axis,
                )
            })
        };
        let apart = self
            .get(row, Field::Latitude, degrees)?
            .zip(self.get(row, Field::Longitude, degrees)?)
            .map(<[_; 2]>::from);
        let together = self.get(row, Field::Position, |text, _| {
            coordinates::pair(text).ok_or("is not a pair of coordinates")
        })?;
        let point = |[(first, axis), (second, _)]: [coordinates::Angle; 2]| match axis
            .map_or(self.x_first, |axis| axis == Field::Longitude)
        {
            true => Point::new(first, second),
            false => Point::new(second, first),
        };
        Ok(apart.or(together).map(point))
    }

    pub fn entries(&mut self) -> Result<Vec<Entry>, Fault> {
        let mut rows: Vec<_> = self.layout.rows(self.sheet).collect();
        let is_sum = |cell: &String| {
            [
                "total", "totals", "totais", "sum", "soma", "suma", "summe", "gesamt",
            ]
            .contains(&fold(cell).trim_end_matches(':'))
        };
        let last = rows.pop_if(|row| {
            row.cells
                .iter()
                .find(|cell| !cell.is_empty())
                .is_some_and(is_sum)
        });
        let mut entries: Vec<_> = rows
            .into_iter()
            .zip(1..)
            .map(|(row, count)| self.entry(row, count))
            .collect::<Result<_, _>>()?;
        // Total may also be a petrol station, which then lies among the other clients.
        let around = Bounds::of(entries.iter().filter_map(|entry| entry.client.position));
        let is_near =
            |at| around.is_some_and(|around| around.grown(around.diagonal()).contains(at));
        let is_client = |entry: &Entry| {
            entry
                .client
                .position
                .map_or(!entry.client.address.is_empty(), is_near)
        };
        if let Some(row) = last {
            match self.entry(row, entries.len() + 1).ok().filter(is_client) {
                Some(entry) => entries.push(entry),
                None => self.warnings.push(format!(
                    "{} was taken for a total, and left out",
                    self.sheet.place(row)
                )),
            }
        }
        Ok(entries)
    }

    fn entry(&self, row: &Row, count: usize) -> Result<Entry, Fault> {
        let headings = self
            .layout
            .header
            .map_or(usize::MAX, |header| self.sheet.rows[header].cells.len());
        let is_ragged = || {
            self.layout
                .rows(self.sheet)
                .take(50)
                .any(|other| other.cells.len() <= headings)
        };
        if row.cells.len() > headings
            && self.sheet.row_word == "line"
            && (is_ragged() || self.layout.fields[headings - 1].is_some())
        {
            let cause = format!(
                "it has {} cells but there are {headings} headings; a value with a comma in it needs quotation marks",
                row.cells.len()
            );
            return Err(Fault::at(self.sheet.place(row), cause));
        }
        let text = |field: Field| {
            self.columns[field as usize].map_or("", |column| unguarded(row.cell(column.index)))
        };
        let amount = |field| {
            self.get(row, field, |text, column| {
                Ok(column.numbers.amount(text.trim_end_matches("kg"))? * column.factor)
            })
        };
        let time = |text: &str, column: Column| {
            let plain = || {
                column.numbers.amount(text).map(|number| {
                    if column.factor == 1440.0 {
                        (number * 1440.0).round()
                    } else {
                        number * column.factor
                    }
                })
            };
            let with_colon = text
                .split_at_checked(text.len().saturating_sub(2))
                .filter(|_| self.has_military_times);
            times::parse_clock(
                &with_colon.map_or(text.into(), |(hours, minutes)| format!("{hours}:{minutes}")),
            )
            .map_or_else(plain, Ok)
            .map_err(|_| "is not a time such as 9:00, or a number of minutes")
        };
        let whole = self
            .get(row, Field::Window, |text, _| {
                times::parse_hours(text).ok_or("is not a window such as 9:00-12:00")
            })?
            .unwrap_or_default();
        let mut window = whole.within(Hours {
            from: self.get(row, Field::WindowStart, time)?,
            to: self.get(row, Field::WindowEnd, time)?,
        });
        if window.to == Some(0.0) && window.start() > 0.0 {
            window.to = Some(1440.0);
        }
        let duration = |text: &str, column: Column| {
            Ok(times::parse_duration(text, column.numbers)?
                * if Numbers::small(text).is_ok() {
                    column.factor
                } else {
                    1.0
                })
        };
        let house = text(Field::HouseNumber);
        let house = house
            .split_once('.')
            .filter(|(_, zeros)| zeros.bytes().all(|digit| digit == b'0'))
            .map_or(house, |(number, _)| number);
        let client = Client {
            label: Some(text(Field::Id))
                .filter(|id| !id.is_empty())
                .map_or_else(|| count.to_string(), String::from),
            name: text(Field::Name).into(),
            address: if house.is_empty() {
                text(Field::Address).into()
            } else {
                format!("{}, {house}", text(Field::Address))
            },
            position: self.position(row)?,
            weight: amount(Field::Weight)?.unwrap_or(0.0),
            deviation: amount(Field::Deviation)?.unwrap_or(0.0),
            volume: amount(Field::Volume)?.unwrap_or(0.0),
            stop_time: self.get(row, Field::StopTime, duration)?,
            window,
            days: self
                .get(row, Field::Days, |text, _| {
                    times::parse_days(text).ok_or("is not a list of weekdays")
                })?
                .unwrap_or_default(),
            round: self
                .get(row, Field::Round, |text, _| {
                    parse_round(text).ok_or("is not delivery, collection or both")
                })?
                .flatten(),
            ..Client::default()
        };
        let is_flag = self.layout.column(Field::Type).is_some_and(|column| {
            self.layout
                .heading(self.sheet, column)
                .to_lowercase()
                .contains("depot")
        });
        let is_depot = is_depot(text(Field::Type))
            || (is_flag && ["1", "true", "yes", "x"].contains(&fold(text(Field::Type)).as_str()));
        let sequence = self
            .get(row, Field::Sequence, |text, column| {
                column.numbers.parse(text)
            })?
            .unwrap_or(count as f64);
        let route = Some(text(Field::Route))
            .filter(|route| !is_blank(route))
            .map(|route| (route.to_owned(), sequence));
        Ok(Entry {
            row: row.number,
            client,
            is_depot,
            route,
        })
    }
}
