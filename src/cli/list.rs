//! Reads a client list as the options say.

use super::arguments::ListOptions;
use crate::files::{
    Fault,
    list::{ClientList, Doubt, Field, Grid, Layout, Remedy, Sheet},
    quoted,
};
use crate::model::{Project, text::fold};
use crate::words::{List, msg};
use serde_json::{Map, Value};

impl ListOptions {
    /// `limits_load` says that `--capacity` is given, which counts parcels in a list that has no weights.
    pub fn read(
        &self,
        sheet: Sheet,
        limits_load: bool,
        project: &Project,
    ) -> Result<ClientList, Fault> {
        let mut sheets = self.choose_sheet(sheet)?.with_others();
        let known = Layout::recall_among(&sheets, &project.layouts);
        let (index, known) = known.unzip();
        let mut sheet = sheets.remove(index.unwrap_or(0));
        sheet.others = sheets;
        let mut layout = self.layout(&sheet, known)?;
        let is_chosen = self
            .column
            .iter()
            .any(|(field, _)| *field == Field::Parcels);
        let has_weights = layout.has(Field::Weight) || layout.has(Field::CollectWeight);
        if limits_load && !is_chosen && !has_weights {
            for (parcels, load) in [
                (Field::Parcels, Field::Weight),
                (Field::CollectParcels, Field::CollectWeight),
            ] {
                if let Some(column) = layout.column(parcels) {
                    layout.set(column, Some(load));
                }
            }
        }
        ClientList::read(&sheet, &layout)
    }

    /// By its name, in any case.
    fn choose_sheet(&self, sheet: Sheet) -> Result<Sheet, Fault> {
        let Some(wanted) = &self.sheet else {
            return Ok(sheet);
        };
        let mut sheets = sheet.with_others();
        if let Some(at) = sheets
            .iter()
            .position(|sheet| fold(sheet.name.trim()) == fold(wanted.trim()))
        {
            return Ok(sheets.swap_remove(at));
        }
        let names = List::of(
            sheets
                .iter()
                .filter(|sheet| !sheet.name.is_empty())
                .map(|sheet| quoted(&sheet.name)),
        );
        Err(Fault::new(if names.is_empty() {
            msg!("list-has-no-sheets")
        } else {
            msg!("list-no-such-sheet", name = quoted(wanted), names = names)
        }))
    }

    fn layout(&self, sheet: &Sheet, known: Option<Layout>) -> Result<Layout, Fault> {
        let mut layout = match self.heading_row {
            None => known.unwrap_or_else(|| Layout::guess(sheet)),
            Some(0) => Layout::under(sheet, None),
            Some(number) => {
                let index = sheet.rows.iter().position(|row| row.number == number);
                let index =
                    index.ok_or_else(|| Fault::new(msg!("list-no-such-row", number = number)))?;
                Layout::under(sheet, Some(index))
            }
        };
        // To ask for a day is to say that the list has dates.
        let offered = layout
            .open_offers()
            .find(|&(_, field)| field == Field::Date);
        if let (Some(_), Some((column, field))) = (self.date, offered) {
            layout.set(column, Some(field));
        }
        for (field, heading) in &self.column {
            layout.set_by_heading(sheet, *field, heading)?;
        }
        for &(field, notation) in &self.column_unit {
            layout.set_notation(field, notation);
        }
        layout.decimal = self.decimal.or(layout.decimal);
        layout.date = self.date;
        layout.skip_hidden |= self.skip_hidden_rows;
        layout.grid = match (&self.crs, self.xy_unit) {
            (Some(crs), _) => Grid::Projected(crs.clone()),
            (None, Some(metres)) => Grid::Scaled(metres),
            (None, None) => layout.grid,
        };
        Ok(layout)
    }
}

/// Without a unit, x and y pass for kilometres, and metres on a grid would make every trip take days.
pub fn check_takes_a_speed(list: &ClientList) -> Result<(), Fault> {
    if list.looks_projected() {
        return Err(Doubt::new(msg!("list-speed-needs-unit"), Remedy::ChooseGrid).into());
    }
    Ok(())
}

/// Adds to a plan's JSON how its list was read.
pub fn add_to_json(list: &ClientList, plan: &mut Value) {
    let columns = list
        .columns
        .iter()
        .map(|(field, column)| (field.key().to_owned(), column.name.as_str().into()));
    plan["columns"] = columns.collect::<Map<_, _>>().into();
    let mut rows: Vec<usize> = list.flaws.iter().map(|flaw| flaw.number).collect();
    rows.dedup();
    plan["bad_rows"] = rows.into();
    if list.date.is_some() {
        plan["dates"] = list
            .dates
            .iter()
            .map(|(date, &count)| (date.to_string(), count.into()))
            .collect::<Map<_, _>>()
            .into();
    }
}
