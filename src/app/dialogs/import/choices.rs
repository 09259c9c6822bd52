//! What the user has chosen in the preview of a list, and the controls for the choices that hold for the whole of it.

use crate::app::widgets;
use crate::files::list::{ClientList, Decimal, Field, Layout, Remedy, Sheet};
use crate::words::tr;
use egui::Ui;
use std::{borrow::Cow, collections::BTreeMap};

/// Headings are offered this far down.
const HEADING_ROWS: usize = 30;

#[derive(Clone, PartialEq)]
pub struct Choices {
    /// An index into the workbook's sheets.
    pub sheet: usize,
    pub layout: Layout,
    /// What she has typed over bad cells, by the indices of row and column.
    pub corrections: BTreeMap<(usize, usize), String>,
}

impl Choices {
    pub fn guess(sheets: &[Sheet], sheet: usize) -> Self {
        Self {
            sheet,
            layout: Layout::guess(&sheets[sheet]),
            corrections: BTreeMap::new(),
        }
    }

    pub fn corrected<'a>(&self, sheets: &'a [Sheet]) -> Cow<'a, Sheet> {
        let mut sheet = Cow::Borrowed(&sheets[self.sheet]);
        for (&(row, column), text) in &self.corrections {
            sheet.to_mut().mend(row, column, text);
        }
        sheet
    }

    /// Does what a finding's button offers.
    pub fn apply(&mut self, remedy: &Remedy) {
        let layout = &mut self.layout;
        match *remedy {
            Remedy::Use { column, field } => layout.set(column, Some(field)),
            Remedy::Ignore(field) => layout.drop(field),
            Remedy::ReadAs(field, notation) => layout.set_notation(field, notation),
            Remedy::Degrees { x_is_latitude } => {
                if let (Some(x), Some(y)) = (layout.column(Field::X), layout.column(Field::Y)) {
                    let (latitude, longitude) = if x_is_latitude { (x, y) } else { (y, x) };
                    layout.set(latitude, Some(Field::Latitude));
                    layout.set(longitude, Some(Field::Longitude));
                }
            }
            Remedy::Swap => {
                for pair in [[Field::Latitude, Field::Longitude], [Field::X, Field::Y]] {
                    if let [Some(a), Some(b)] = pair.map(|field| layout.column(field)) {
                        layout.fields.swap(a, b);
                    }
                }
            }
            Remedy::SkipHidden => layout.skip_hidden = true,
            // Each of these has a control of its own.
            Remedy::ChooseColumns
            | Remedy::ChooseDecimal
            | Remedy::ChooseGrid
            | Remedy::ChooseDate
            | Remedy::ChooseSheet => {}
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, sheets: &[Sheet], list: Option<&ClientList>) {
        ui.horizontal_wrapped(|ui| {
            if sheets.len() > 1 {
                self.choose_sheet(ui, sheets);
            }
            if !sheets[self.sheet].names_its_columns() {
                self.choose_headings(ui, &sheets[self.sheet]);
            }
            if let Some(list) = list.filter(|list| list.dates.len() > 1) {
                self.choose_date(ui, list);
            }
            ui.weak(tr!("import-decimal"));
            let guess = tr!("import-guess");
            let marks = [
                (None, guess.as_str()),
                (Some(Decimal::Point), "1.5"),
                (Some(Decimal::Comma), "1,5"),
            ];
            widgets::segmented(ui, &mut self.layout.decimal, &marks);
            if self.layout.skip_hidden {
                ui.checkbox(&mut self.layout.skip_hidden, tr!("import-skip-hidden"));
            }
        });
    }

    fn choose_sheet(&mut self, ui: &mut Ui, sheets: &[Sheet]) {
        let name = |&index: &usize| match &sheets[index] {
            sheet if sheet.hidden => tr!("import-sheet-hidden", name = &sheet.name),
            sheet => sheet.name.clone(),
        };
        if let Some(chosen) = choose(ui, &tr!("import-sheet"), self.sheet, 0..sheets.len(), name) {
            *self = Self::guess(sheets, chosen);
        }
    }

    fn choose_headings(&mut self, ui: &mut Ui, sheet: &Sheet) {
        let name = |header: &Option<usize>| {
            let Some(row) = header.map(|index| &sheet.rows[index]) else {
                return tr!("import-no-headings");
            };
            let filled: Vec<&str> = row
                .cells
                .iter()
                .map(String::as_str)
                .filter(|cell| !cell.is_empty())
                .take(6)
                .collect();
            let cells: String = filled
                .join(", ")
                .replace('\n', " ")
                .chars()
                .take(50)
                .collect();
            tr!(
                "import-heading-row",
                place = sheet.place(row),
                cells = cells
            )
        };
        let options = [None]
            .into_iter()
            .chain((0..sheet.rows.len().min(HEADING_ROWS)).map(Some));
        if let Some(header) = choose(
            ui,
            &tr!("import-headings"),
            self.layout.header,
            options,
            name,
        ) {
            self.layout = Layout::under(sheet, header);
        }
    }

    fn choose_date(&mut self, ui: &mut Ui, list: &ClientList) {
        let Some(shown) = list.date else { return };
        let name = |date: &_| {
            let count = list.dates.get(date).copied().unwrap_or(0);
            tr!(
                "list-date-rows",
                date = crate::model::Date::written(*date),
                count = count
            )
        };
        if let Some(date) = choose(
            ui,
            &tr!("import-day"),
            shown,
            list.dates.keys().copied(),
            name,
        ) {
            self.layout.date = Some(date);
        }
    }
}

/// A drop-down list after its title. Returns the new value if it was changed.
fn choose<T: Copy + PartialEq>(
    ui: &mut Ui,
    title: &str,
    value: T,
    options: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> String,
) -> Option<T> {
    let mut chosen = value;
    ui.weak(title);
    ui.allocate_ui(egui::vec2(190.0, ui.spacing().interact_size.y), |ui| {
        widgets::choose(ui, title, &mut chosen, options, name)
    });
    ui.add_space(10.0);
    (chosen != value).then_some(chosen)
}
