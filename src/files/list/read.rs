//! From a sheet and its layout to a list of clients, step by step.

use super::{
    checks::Checks,
    clients::ClientList,
    column,
    doubt::{Doubt, Remedy},
    entry::Entry,
    field::Field,
    layout::{Grid, Layout},
    position::Positions,
    reader::Reader,
    sense,
    sheet::Sheet,
};
use crate::files::{Fault, error::quoted, routes::RouteList};
use crate::words::{List, msg};
use std::collections::BTreeMap;

impl ClientList {
    /// Reads a list for a user who cannot be asked. Rows with bad cells are left out if the rest is sound, and
    /// otherwise the fault names them all.
    pub fn read(sheet: &Sheet, layout: &Layout) -> Result<Self, Fault> {
        let list = Self::preview(sheet, layout)?;
        if list.is_sound {
            Ok(list)
        } else {
            Err(list.refusal())
        }
    }

    /// Reads what can be read, however many cells are bad.
    pub fn preview(sheet: &Sheet, layout: &Layout) -> Result<Self, Doubt> {
        check_locates(sheet, layout)?;
        let mut list = Self {
            kind: sheet.kind,
            doubts: about_the_sheet(sheet, layout),
            ..Self::default()
        };
        list.columns = column::study(sheet, layout, &mut list.doubts);
        let positions = Positions::of(sheet, layout, &list.columns)?;
        list.frame = positions.frame;
        list.is_on_a_grid = positions.are_on_a_grid;
        if layout.grid != Grid::Plain && !list.is_on_a_grid {
            list.doubts.push(msg!("list-grid-not-used").into());
        }
        let rows = Reader::new(sheet, layout, &list.columns, &positions).rows(&mut list.doubts);
        if rows.entries.is_empty() && rows.flaws.is_empty() {
            return Err(msg!("list-no-rows").into());
        }
        list.entries = rows.entries;
        list.flaws = rows.flaws;
        list.left_out = rows.left_out;
        // With one row left there is no route to plan, and "1,234" puts its whole column in doubt.
        let is_enough = list.entries.len() >= rows.left_out.max(2);
        let is_mark_open = list
            .flaws
            .iter()
            .any(|flaw| flaw.doubt.remedy == Some(Remedy::ChooseDecimal));
        list.is_sound = rows.left_out == 0 || (is_enough && !rows.lacks_a_depot && !is_mark_open);
        list.keep_columns(sheet, layout);
        list.keep_one_day(layout)?;
        Checks {
            entries: &mut list.entries,
            kind: list.kind,
            doubts: &mut list.doubts,
        }
        .run(list.frame);
        let senseless = sense::of_the_whole(&list);
        list.doubts.splice(0..0, senseless);
        list.doubts.extend(about_unused_columns(sheet, layout));
        Ok(list)
    }

    /// Only the routes of a sheet, where ids may repeat and positions do not matter.
    pub fn read_routes(sheet: &Sheet, layout: &Layout) -> Result<RouteList, Fault> {
        if !layout.is_routes() {
            return Err(Fault::new(msg!("list-not-routes")));
        }
        let mut layout = layout.clone();
        for field in &mut layout.fields {
            field.take_if(|field| {
                !matches!(
                    field,
                    Field::Route | Field::Id | Field::Sequence | Field::Trip
                )
            });
        }
        let columns = column::study(sheet, &layout, &mut Vec::new());
        let rows =
            Reader::new(sheet, &layout, &columns, &Positions::default()).rows(&mut Vec::new());
        let list = Self {
            entries: rows.entries,
            flaws: rows.flaws,
            left_out: rows.left_out,
            kind: sheet.kind,
            ..Self::default()
        };
        if list.flaws.is_empty() {
            Ok(list.routes())
        } else {
            Err(list.refusal())
        }
    }

    /// A list for each of its other dates.
    pub fn other_days(&self) -> impl Iterator<Item = Self> {
        let mut by_date: BTreeMap<_, Vec<&Entry>> = BTreeMap::new();
        for entry in &self.other_entries {
            by_date.entry(entry.date).or_default().push(entry);
        }
        by_date.into_iter().map(|(date, dated)| {
            let every_day = self.entries.iter();
            let every_day = every_day.filter(|entry| entry.date.is_none() && !entry.is_depot);
            let mut list = Self {
                frame: self.frame,
                entries: dated.into_iter().chain(every_day).cloned().collect(),
                kind: self.kind,
                own_columns: self.own_columns.clone(),
                date,
                ..Self::default()
            };
            Checks {
                entries: &mut list.entries,
                kind: list.kind,
                doubts: &mut list.doubts,
            }
            .run(list.frame);
            list
        })
    }

    fn refusal(&self) -> Fault {
        if let [only] = &self.flaws[..] {
            return only.fault();
        }
        let flaws: Vec<String> = self
            .describe_flaws()
            .iter()
            .map(|flaw| format!("\n  {flaw}"))
            .collect();
        Fault::new(msg!(
            "list-refused",
            count = self.left_out,
            flaws = flaws.concat()
        ))
    }

    /// Rows without a date, and depots, belong to every day.
    fn keep_one_day(&mut self, layout: &Layout) -> Result<(), Doubt> {
        for date in self
            .entries
            .iter()
            .filter(|entry| !entry.is_depot)
            .filter_map(|entry| entry.date)
        {
            *self.dates.entry(date).or_default() += 1;
        }
        let Some(&earliest) = self.dates.keys().next() else {
            return Ok(());
        };
        let date = layout.date.unwrap_or(earliest);
        let others = self.dates.iter().filter(|(other, _)| **other != date);
        let others =
            List::of(others.map(|(other, &count)| {
                msg!("list-date-rows", date = other.written(), count = count)
            }));
        if !self.dates.contains_key(&date) {
            return Err(Doubt::new(
                msg!("list-no-such-date", date = date.written(), others = others),
                Remedy::ChooseDate,
            ));
        }
        if !others.is_empty() {
            let message = msg!("list-other-dates", date = date.written(), others = others);
            self.doubts
                .insert(0, Doubt::new(message, Remedy::ChooseDate));
        }
        let is_other =
            |entry: &mut Entry| !entry.is_depot && entry.date.is_some_and(|own| own != date);
        self.other_entries = self.entries.extract_if(.., is_other).collect();
        self.date = Some(date);
        Ok(())
    }
}

/// A list needs positions, or addresses to find them by, or ids to look up in a table of distances.
fn check_locates(sheet: &Sheet, layout: &Layout) -> Result<(), Doubt> {
    let has_half = [Field::Latitude, Field::Longitude, Field::X, Field::Y]
        .iter()
        .any(|&field| layout.has(field));
    let is_offered = layout.open_offers().any(|(_, field)| field.is_position());
    let has_ids = layout.header.is_some() && layout.has(Field::Id) && !is_offered;
    if layout.has_coordinates() || (!has_half && (layout.has(Field::Address) || has_ids)) {
        return Ok(());
    }
    Err(Doubt::new(
        msg!("list-no-coordinates", headings = layout.headings(sheet)),
        Remedy::ChooseColumns,
    ))
}

fn about_the_sheet(sheet: &Sheet, layout: &Layout) -> Vec<Doubt> {
    let mut doubts: Vec<Doubt> = sheet.notes.iter().cloned().map(Doubt::from).collect();
    if !sheet.others.is_empty() {
        let others = List::of(sheet.others.iter().map(|other| quoted(&other.name)));
        doubts.push(Doubt::new(
            msg!(
                "list-other-sheets",
                name = quoted(&sheet.name),
                others = others
            ),
            Remedy::ChooseSheet,
        ));
    }
    let hidden = List::of(
        layout
            .rows(sheet)
            .filter(|(_, row)| row.hidden)
            .map(|(_, row)| sheet.place(row)),
    );
    if !hidden.is_empty() {
        doubts.push(Doubt::new(
            msg!("list-hidden-rows", count = hidden.len(), rows = hidden),
            Remedy::SkipHidden,
        ));
    }
    if layout.header.is_none() {
        let fields = List::of(layout.fields.iter().flatten().map(|field| field.title()));
        doubts.push(msg!("list-no-headings", fields = fields).into());
    }
    doubts
}

fn about_unused_columns(sheet: &Sheet, layout: &Layout) -> Vec<Doubt> {
    let mut doubts = layout.offers_as_doubts(sheet);
    let unused = (0..layout.fields.len()).filter(|&column| {
        layout.fields[column].is_none() && layout.values(sheet, column).next().is_some()
    });
    let headings = List::of(unused.map(|column| layout.heading(sheet, column)));
    if !headings.is_empty() {
        doubts.push(Doubt {
            is_remark: true,
            ..msg!("list-unused-columns", headings = headings).into()
        });
    }
    doubts
}
