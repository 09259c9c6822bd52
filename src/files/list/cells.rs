//! The cells of one row, read by field, with a note of each that cannot be read.

use super::{
    cause::Cause,
    column::{Column, Columns},
    doubt::{Doubt, Flaw, Remedy},
    field::Field,
    keywords::{is_blank, is_missing},
    sheet::{Row, Sheet, unguarded},
};
use crate::words::Message;

pub struct Cells<'a> {
    sheet: &'a Sheet,
    columns: &'a Columns,
    /// The row's index in the sheet.
    pub index: usize,
    pub row: &'a Row,
    pub flaws: Vec<Flaw>,
}

impl<'a> Cells<'a> {
    pub fn new(sheet: &'a Sheet, columns: &'a Columns, index: usize) -> Self {
        Self {
            sheet,
            columns,
            index,
            row: &sheet.rows[index],
            flaws: Vec::new(),
        }
    }

    /// A field's text, which is empty if the list has no such column.
    pub fn text(&self, field: Field) -> &'a str {
        self.columns
            .get(&field)
            .map_or("", |column| unguarded(self.row.cell(column.index)))
    }

    /// A field's value, if the list has that column and the cell is filled and sound.
    pub fn get<T>(
        &mut self,
        field: Field,
        parse: impl FnOnce(&Column, &str) -> Result<T, Cause>,
    ) -> Option<T> {
        let text = self.text(field);
        if is_blank(text) || (field.quantity().is_coordinate() && is_missing(text)) {
            return None;
        }
        match parse(&self.columns[&field], text) {
            Ok(value) => Some(value),
            Err(cause) => {
                self.reject(field, Cause::of_leftover(text).unwrap_or(cause));
                None
            }
        }
    }

    pub fn reject(&mut self, field: Field, cause: Cause) {
        let column = &self.columns[&field];
        let message = cause.describe(self.text(field), &column.name);
        let remedy = (cause == Cause::UnsettledMark).then_some(Remedy::ChooseDecimal);
        self.note(
            column.index,
            Doubt {
                remedy,
                ..message.into()
            },
        );
    }

    pub fn reject_column(&mut self, column: usize, message: Message) {
        self.note(column, message.into());
    }

    fn note(&mut self, column: usize, doubt: Doubt) {
        let place = self.sheet.place(self.row);
        self.flaws.push(Flaw {
            row: self.index,
            column,
            number: self.row.number,
            place,
            doubt,
        });
    }
}
