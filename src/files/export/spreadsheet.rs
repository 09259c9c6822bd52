//! A row for each stop, as CSV or xlsx.

use super::Export;
use crate::files::Fault;
use crate::model::{
    Client, Frame,
    units::{clock, number},
};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

enum Cell {
    Text(String),
    Number(f64),
    Time(f64),
    Blank,
}

/// Text that a spreadsheet will not take for a formula.
pub fn as_text(text: &str) -> String {
    let is_formula =
        text.starts_with(['=', '+', '-', '@', '\t', '\r']) && text.parse::<f64>().is_err();
    if is_formula {
        format!("'{text}")
    } else {
        text.into()
    }
}

pub fn csv_bytes(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>, Fault> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter()
        .try_for_each(|row| writer.write_record(row))
        .map_err(Fault::new)?;
    writer.into_inner().map_err(Fault::new)
}

fn texts(words: &[&str]) -> Vec<Cell> {
    words.iter().map(|&word| Cell::Text(word.into())).collect()
}

impl Export<'_> {
    fn time(&self, minutes: f64) -> Cell {
        if self.scenario.project.benchmark {
            Cell::Number(minutes)
        } else {
            Cell::Time(minutes)
        }
    }

    fn distance_heading(&self) -> &'static str {
        if self.scenario.project.frame.is_metric() {
            "distance (m)"
        } else {
            "distance"
        }
    }

    /// Unserved clients come last, on no route, so that the list is always whole.
    fn stop_rows(&self) -> Vec<Vec<Cell>> {
        let (scenario, project) = (self.scenario, &self.scenario.project);
        let [first, second] = if project.frame == Frame::Earth {
            ["lat", "lon"]
        } else {
            ["x", "y"]
        };
        let header = [
            "route",
            "sequence",
            "id",
            "name",
            "address",
            first,
            second,
            "demand",
            "window start",
            "window end",
            "arrival",
            "departure",
            self.distance_heading(),
            "note",
        ];
        let describe = |client: &Client| {
            let position = client
                .position
                .map(|p| project.frame.point(p.x, p.y).array())
                .map_or([Cell::Blank, Cell::Blank], |pair| pair.map(Cell::Number));
            let window = [client.window.from, client.window.to]
                .map(|end| end.map_or(Cell::Blank, |end| self.time(end)));
            texts(&[&client.label, &client.name, &client.address])
                .into_iter()
                .chain(position)
                .chain([Cell::Number(client.weight)])
                .chain(window)
        };
        let mut rows = vec![texts(&header)];
        for (route, report) in self.scored.each() {
            for (visit, sequence) in report.visits.iter().zip(1..) {
                let note = if visit.late > 0.0 {
                    Cell::Text(format!("{} late", scenario.units().duration(visit.late)))
                } else {
                    Cell::Blank
                };
                let place = [
                    Cell::Text(project.vehicle_name(route.vehicle)),
                    Cell::Number(f64::from(sequence)),
                ];
                let timing = [
                    self.time(visit.arrival),
                    self.time(visit.departure),
                    Cell::Number((visit.distance * 100.0).round() / 100.0),
                    note,
                ];
                rows.push(
                    place
                        .into_iter()
                        .chain(describe(scenario.client(visit.node)))
                        .chain(timing)
                        .collect(),
                );
            }
        }
        for (client, why) in self.left_out() {
            let note = [
                Cell::Blank,
                Cell::Blank,
                Cell::Blank,
                Cell::Text(format!("Unserved. {why}")),
            ];
            rows.push(
                [Cell::Blank, Cell::Blank]
                    .into_iter()
                    .chain(describe(client))
                    .chain(note)
                    .collect(),
            );
        }
        rows
    }

    fn route_rows(&self) -> Vec<Vec<Cell>> {
        let rows = self.scored.each().map(|(route, report)| {
            let figures = [
                report.visits.len() as f64,
                report.distance,
                report.load.weight,
                report.cost,
            ]
            .map(|figure| Cell::Number((figure * 100.0).round() / 100.0));
            let broken: Vec<_> = report
                .broken
                .iter()
                .map(|&broken| self.scenario.describe(broken))
                .collect();
            let rest = [
                self.time(report.leaves),
                self.time(report.returns),
                Cell::Text(broken.join("; ")),
            ];
            [Cell::Text(
                self.scenario.project.vehicle_name(route.vehicle),
            )]
            .into_iter()
            .chain(figures)
            .chain(rest)
            .collect()
        });
        [texts(&[
            "route",
            "stops",
            self.distance_heading(),
            "load",
            "cost",
            "leaves",
            "returns",
            "broken rules",
        ])]
        .into_iter()
        .chain(rows)
        .collect()
    }
}

pub fn csv(export: Export) -> Result<Vec<u8>, Fault> {
    let text = |cell: Cell| match cell {
        Cell::Text(text) => as_text(&text),
        Cell::Number(value) => number(value, 7),
        Cell::Time(minutes) => clock(minutes),
        Cell::Blank => String::new(),
    };
    let bytes = csv_bytes(
        export
            .stop_rows()
            .into_iter()
            .map(|row| row.into_iter().map(text).collect()),
    )?;
    // Excel needs a byte-order mark to show accents.
    Ok(if bytes.is_ascii() {
        bytes
    } else {
        ["\u{feff}".as_bytes(), &bytes].concat()
    })
}

pub fn xlsx(export: Export) -> Result<Vec<u8>, Fault> {
    let mut workbook = Workbook::new();
    let mut write = || {
        fill(
            workbook.add_worksheet().set_name("Stops")?,
            export.stop_rows(),
        )?;
        fill(
            workbook.add_worksheet().set_name("Routes")?,
            export.route_rows(),
        )?;
        workbook.save_to_buffer()
    };
    write().map_err(Fault::new)
}

fn fill(sheet: &mut Worksheet, rows: Vec<Vec<Cell>>) -> Result<(), XlsxError> {
    let (heading, time) = (
        Format::new().set_bold(),
        Format::new().set_num_format("[hh]:mm"),
    );
    for (cells, row) in rows.into_iter().zip(0..) {
        for (cell, column) in cells.into_iter().zip(0..) {
            match cell {
                Cell::Text(text) if row == 0 => {
                    sheet.write_string_with_format(row, column, text, &heading)?
                }
                Cell::Text(text) => sheet.write_string(row, column, text)?,
                Cell::Number(value) => sheet.write_number(row, column, value)?,
                Cell::Time(minutes) => {
                    sheet.write_number_with_format(row, column, minutes.round() / 1440.0, &time)?
                }
                Cell::Blank => sheet,
            };
        }
    }
    sheet.set_freeze_panes(1, 0)?.autofit();
    Ok(())
}
