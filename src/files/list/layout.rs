//! Guesses what a sheet's columns mean.

use super::{
    Decimal, Field, Numbers, Row, Sheet, coordinates,
    reader::{is_depot, parse_round},
    times,
};
use crate::files::{Fault, error::quoted};
use crate::model::text::{fold, listed};

pub(super) const MOST_TITLE_ROWS: usize = 30;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// The index of the row of headings.
    pub header: Option<usize>,
    /// The index of the first row of data.
    pub first: usize,
    pub fields: Vec<Option<Field>>,
    /// The user's answer, where the numbers leave it open.
    pub decimal: Option<Decimal>,
}

impl Layout {
    pub fn guess(sheet: &Sheet) -> Self {
        let top = &sheet.rows[..sheet.rows.len().min(MOST_TITLE_ROWS)];
        let numbers = |row: &Row| {
            row.cells
                .iter()
                .filter(|cell| {
                    coordinates::looks_numeric(cell) || coordinates::pair(cell).is_some()
                })
                .count()
        };
        let first_data = top.iter().position(|row| {
            numbers(row) >= 2
                || row
                    .cells
                    .iter()
                    .any(|cell| coordinates::pair(cell).is_some() && cell.contains('.'))
        });
        let headings = |row: &Row| {
            row.cells
                .iter()
                .take(200)
                .filter(|cell| !Field::suggested_by(cell).is_empty())
                .count()
        };
        let above = &top[..first_data.unwrap_or(top.len())];
        let width = first_data.map_or(0, |at| top[at].cells.len());
        let named = (0..above.len())
            .rev()
            .max_by_key(|&at| headings(&above[at]))
            .filter(|&at| headings(&above[at]) >= width.clamp(1, 2).min(above[at].cells.len()));
        let unnamed = || {
            above
                .len()
                .checked_sub(1)
                .filter(|&at| first_data.is_some() && above[at].cells.len() >= width)
        };
        let header = named
            .filter(|&at| above[at].cells.len() > 1 || width <= 1)
            .or_else(unnamed);
        let mut layout = Self {
            header,
            first: header.map_or(first_data.unwrap_or(0), |at| at + 1),
            fields: vec![None; sheet.width()],
            decimal: sheet.decimal,
        };
        if header.is_some() {
            layout.assign_by_headings(sheet)
        } else {
            layout.assign_by_content(sheet)
        }
        layout
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|&other| other == Some(field))
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    pub fn heading(&self, sheet: &Sheet, column: usize) -> String {
        let written = self
            .header
            .map(|row| sheet.rows[row].cell(column))
            .filter(|heading| !heading.is_empty());
        written.map_or_else(|| format!("column {}", column + 1), String::from)
    }

    /// The rows of data, without any repeat of the headings.
    pub fn rows<'a>(&self, sheet: &'a Sheet) -> impl Iterator<Item = &'a Row> + Clone + use<'a> {
        let header = self.header.map(|row| &sheet.rows[row].cells);
        sheet.rows[self.first.min(sheet.rows.len())..]
            .iter()
            .filter(move |row| Some(&row.cells) != header)
    }

    pub fn values<'a>(
        &self,
        sheet: &'a Sheet,
        column: usize,
    ) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.rows(sheet)
            .map(move |row| row.cell(column))
            .filter(|cell| !coordinates::is_blank(cell))
    }

    pub fn has_coordinates(&self) -> bool {
        self.has(Field::Position)
            || (self.has(Field::Latitude) && self.has(Field::Longitude))
            || (self.has(Field::X) && self.has(Field::Y))
    }

    /// Whether it gives positions, or addresses to find them by.
    pub fn locates(&self) -> bool {
        self.has_coordinates() || self.has(Field::Address)
    }

    pub fn is_routes(&self) -> bool {
        self.has(Field::Route) && self.has(Field::Id)
    }

    /// Gives a column a meaning, and takes it, or any that it would clash with, from the others.
    pub fn set(&mut self, column: usize, field: Option<Field>) {
        let way = |field: Field| {
            [
                &[Field::Latitude, Field::Longitude][..],
                &[Field::X, Field::Y],
                &[Field::Position],
            ]
            .iter()
            .position(|way| way.contains(&field))
        };
        let clashes = |old: Field| {
            field.is_some_and(|new| {
                old == new || way(old).zip(way(new)).is_some_and(|(a, b)| a != b)
            })
        };
        self.fields
            .iter_mut()
            .for_each(|old| *old = old.filter(|&old| !clashes(old)));
        self.fields[column] = field;
    }

    /// The same, by a column's heading or its number from 1.
    pub fn set_by_heading(
        &mut self,
        sheet: &Sheet,
        field: Field,
        heading: &str,
    ) -> Result<(), Fault> {
        let headings: Vec<_> = (0..self.fields.len())
            .map(|column| self.heading(sheet, column))
            .collect();
        let by_number = || {
            heading
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|&column| column < headings.len())
        };
        let column = headings
            .iter()
            .position(|known| fold(known) == fold(heading.trim()))
            .or_else(by_number);
        self.set(
            column.ok_or_else(|| {
                Fault::new(format!(
                    "it has no column {}; its columns are {}",
                    quoted(heading),
                    listed(&headings)
                ))
            })?,
            Some(field),
        );
        Ok(())
    }

    fn assign_by_headings(&mut self, sheet: &Sheet) {
        let mut claims = Vec::new();
        for column in 0..self.fields.len().min(500) {
            let suggested = Field::suggested_by(&self.heading(sheet, column));
            let is_named = suggested.iter().any(|(_, fit)| fit.whole && fit.sure);
            // A heading that is surely a field is held to it, so that bad cells are errors. Others must look the part.
            let plausible = suggested.into_iter().filter(|&(field, fit)| {
                if is_named {
                    fit.whole && fit.sure
                } else {
                    self.looks_like(sheet, column, field)
                }
            });
            claims.extend(plausible.map(|(field, fit)| {
                (
                    std::cmp::Reverse((fit.whole && fit.sure, fit.words, fit.sure, fit.whole)),
                    column,
                    field,
                )
            }));
        }
        claims.sort_by_key(|&(fit, column, _)| (fit, column));
        for (_, column, field) in claims {
            if self.fields[column].is_none() && !self.has(field) {
                self.fields[column] = Some(field);
            }
        }
        for pair in [[Field::Latitude, Field::Longitude], [Field::X, Field::Y]] {
            if let [Some(first), Some(_)] = pair.map(|field| self.column(field)) {
                self.set(first, Some(pair[0]));
            }
        }
        let has_address = self.has(Field::Address);
        self.fields.iter_mut().for_each(|field| {
            *field = field.filter(|&field| field != Field::HouseNumber || has_address)
        });
    }

    fn looks_like(&self, sheet: &Sheet, column: usize, field: Field) -> bool {
        let values = self.values(sheet, column).take(200);
        let mostly = |fits: &dyn Fn(&str) -> bool| {
            values.clone().filter(|value| fits(value)).count() * 2 >= values.clone().count()
        };
        match field {
            Field::Id => {
                values
                    .clone()
                    .collect::<std::collections::HashSet<_>>()
                    .len()
                    * 10
                    >= 9 * self.rows(sheet).take(200).count()
            }
            Field::Name | Field::Address => mostly(&|value| {
                value.contains(char::is_alphabetic) && coordinates::pair(value).is_none()
            }),
            Field::Type => self.values(sheet, column).any(is_depot),
            Field::Position => mostly(&|value| coordinates::pair(value).is_some()),
            Field::WindowStart | Field::WindowEnd => {
                mostly(&|value| times::parse_time(value).is_some())
            }
            Field::StopTime => mostly(&|value| {
                times::parse_duration(value, Numbers::default()).is_ok()
                    || coordinates::looks_numeric(value)
            }),
            Field::Window => mostly(&|value| times::parse_hours(value).is_some()),
            Field::Days => mostly(&|value| times::parse_days(value).is_some()),
            Field::Round => mostly(&|value| parse_round(value).is_some()),
            Field::Route | Field::HouseNumber => true,
            _ => mostly(&coordinates::looks_numeric),
        }
    }

    /// With no headings, columns are taken in the usual order: id, name, two coordinates, demand, stop time, window.
    fn assign_by_content(&mut self, sheet: &Sheet) {
        let columns = 0..self.fields.len().min(50);
        let sample = |layout: &Self, column: usize| {
            layout.values(sheet, column).take(200).collect::<Vec<_>>()
        };
        let is_whole = |column: usize| {
            sample(self, column)
                .iter()
                .all(|value| value.parse::<i64>().is_ok())
        };
        let filled: Vec<_> = columns
            .filter(|&column| !sample(self, column).is_empty())
            .collect();
        let (mut numeric, mut other): (Vec<_>, Vec<_>) = filled
            .iter()
            .partition(|&&column| self.looks_like(sheet, column, Field::X));
        let pair = other
            .iter()
            .position(|&column| self.looks_like(sheet, column, Field::Position))
            .map(|at| other.remove(at));
        let needed = if pair.is_some() { 0 } else { 2 };
        let mut fields = vec![(pair, Field::Position)];
        let counts_up = |column: usize| {
            is_whole(column)
                && sample(self, column)
                    .iter()
                    .map(|value| value.parse::<i64>().ok())
                    .is_sorted_by(|a, b| a < b)
        };
        if numeric.len() > needed
            && filled.first() == numeric.first()
            && (counts_up(numeric[0])
                || (is_whole(numeric[0]) && !numeric[1..].iter().take(2).all(|&c| is_whole(c))))
        {
            fields.push((Some(numeric.remove(0)), Field::Id));
        }
        if pair.is_none() && numeric.len() >= 2 {
            let (a, b) = (numeric.remove(0), numeric.remove(0));
            let [first, second] = coordinates::guess_axes(&sample(self, a), &sample(self, b));
            fields.extend([(Some(a), first), (Some(b), second)]);
        }
        fields.extend(numeric.into_iter().map(Some).zip([
            Field::Weight,
            Field::StopTime,
            Field::WindowStart,
            Field::WindowEnd,
        ]));
        fields.into_iter().for_each(|(column, field)| {
            column
                .into_iter()
                .for_each(|column| self.fields[column] = Some(field))
        });
        for column in other {
            let is_code = Some(&column) == filled.first()
                && sample(self, column)
                    .iter()
                    .all(|value| !value.contains(' '));
            let kinds = sample(self, column)
                .into_iter()
                .collect::<std::collections::HashSet<_>>()
                .len();
            let fields = [
                Field::Type,
                Field::WindowStart,
                Field::WindowEnd,
                Field::Window,
                Field::Id,
                Field::Name,
                Field::Address,
            ]
            .into_iter();
            let mut free = fields.filter(|&field| {
                !self.has(field)
                    && (field != Field::Id || is_code)
                    && (field != Field::Type || kinds <= 2)
            });
            let found = free.find(|&field| self.looks_like(sheet, column, field));
            self.fields[column] = found;
        }
    }
}
