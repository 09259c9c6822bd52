//! What an xlsx file knows beyond its values: which rows are hidden, and which formulas were never computed.

use crate::files::{
    Fault,
    archive::Archive,
    xml::{self, Item},
};
use std::collections::{BTreeMap, HashMap, HashSet};

#[derive(Default)]
pub struct Extras {
    /// By number, from 1.
    pub hidden_rows: HashSet<usize>,
    /// The formulas without a value, by row and column from 0.
    pub uncomputed: BTreeMap<(usize, usize), String>,
}

/// Where each sheet's XML is.
#[derive(Default)]
pub struct Parts {
    by_sheet: HashMap<String, String>,
    /// Programs that cannot compute a formula store a zero for it, and ask Excel to compute it on opening.
    asks_to_compute: bool,
}

impl Parts {
    pub fn of(archive: &mut Archive) -> Result<Self, Fault> {
        let mut targets = HashMap::new();
        let mut parts = Self::default();
        for name in ["xl/_rels/workbook.xml.rels", "xl/workbook.xml"] {
            let Some(part) = archive.part(name) else {
                continue;
            };
            xml::walk(part, |item| {
                let Item::Open(tag) = item else { return Ok(()) };
                let text = |key| tag.get(key).unwrap_or_default().into_owned();
                match tag.name() {
                    "Relationship" => {
                        let target = text("Target");
                        let path = target
                            .strip_prefix('/')
                            .map_or_else(|| format!("xl/{target}"), String::from);
                        targets.insert(text("Id"), path);
                    }
                    "sheet" => parts
                        .by_sheet
                        .extend(targets.remove(&text("id")).map(|path| (text("name"), path))),
                    "calcPr" => parts.asks_to_compute = is_true(&text("fullCalcOnLoad")),
                    _ => {}
                }
                Ok(())
            })?;
        }
        Ok(parts)
    }

    pub fn extras(&self, archive: &mut Archive, sheet: &str) -> Result<Extras, Fault> {
        let mut scan = Scan::default();
        if let Some(part) = self.by_sheet.get(sheet).and_then(|path| archive.part(path)) {
            xml::walk(part, |item| {
                scan.take(item);
                Ok(())
            })?;
        }
        if self.asks_to_compute && !scan.has_results {
            scan.extras.uncomputed.append(&mut scan.zeros);
        }
        Ok(scan.extras)
    }
}

#[derive(Default)]
struct Scan {
    extras: Extras,
    /// The formulas whose value is 0, and whether any has another.
    zeros: BTreeMap<(usize, usize), String>,
    has_results: bool,
    /// Of the cell being read; from 1.
    row: usize,
    column: usize,
    formula: Option<String>,
    value: String,
    is_text: bool,
}

impl Scan {
    fn take(&mut self, item: Item) {
        match item {
            Item::Open(tag) if tag.name() == "row" => {
                self.row = tag
                    .number::<u32>("r")
                    .map_or(self.row + 1, |row| row as usize);
                self.column = 0;
                if tag.get("hidden").is_some_and(|flag| is_true(&flag)) {
                    self.extras.hidden_rows.insert(self.row);
                }
            }
            Item::Open(tag) if tag.name() == "c" => {
                self.column = tag
                    .get("r")
                    .map_or(self.column + 1, |name| column_number(&name));
                self.is_text = tag
                    .get("t")
                    .is_some_and(|kind| kind == "str" || kind == "inlineStr");
                self.formula = None;
                self.value.clear();
            }
            Item::Close("f", text) => self.formula = Some(format!("={text}")),
            Item::Close("v", text) => self.value.push_str(text),
            Item::Close("c", _) => {
                let Some(formula) = self.formula.take() else {
                    return;
                };
                let cell = (self.row.saturating_sub(1), self.column.saturating_sub(1));
                match self.value.as_str() {
                    "" if !self.is_text => _ = self.extras.uncomputed.insert(cell, formula),
                    "0" => _ = self.zeros.insert(cell, formula),
                    _ => self.has_results = true,
                }
            }
            _ => {}
        }
    }
}

fn is_true(flag: &str) -> bool {
    flag == "1" || flag == "true"
}

/// 28 from AB7.
fn column_number(cell: &str) -> usize {
    let letters = cell.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters.fold(0, |number, letter| {
        number * 26 + usize::from(letter - b'A') + 1
    })
}
