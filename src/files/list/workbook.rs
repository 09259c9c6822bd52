//! Excel and OpenDocument spreadsheets.

use super::{Layout, Sheet};
use crate::files::{
    Content, Fault, Source,
    error::quoted,
    limits,
    xml::{self, Item},
};
use calamine::{Data, Reader, Sheets};
use std::io::{BufReader, Cursor, Read};

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn read(source: &Source) -> Result<Content, Fault> {
    let bytes = source.bytes(limits::TEXT_BYTES)?;
    if bytes.starts_with(b"PK") {
        check_unpacked_size(&bytes)?;
    } else if !bytes.starts_with(&[0xd0, 0xcf]) {
        // Many programs export text under a spreadsheet's ending.
        return crate::files::parse_text(&crate::files::text::decode(&bytes)?);
    }
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(&bytes[..])).map_err(unreadable)?;
    let names = workbook.sheet_names();
    let mut fallback = None;
    for name in &names {
        let mut sheet = read_sheet(&mut workbook, name)?;
        if names.len() > 1 {
            sheet.notes.push(format!(
                "of {} sheets, only {} was read",
                names.len(),
                quoted(name)
            ));
        }
        let layout = Layout::guess(&sheet);
        if layout.header.is_some() && (layout.locates() || layout.is_routes()) {
            return Ok(Content::Sheet(sheet));
        }
        fallback = fallback.or(Some(sheet).filter(|sheet| !sheet.rows.is_empty()));
    }
    fallback
        .map(Content::Sheet)
        .ok_or_else(|| Fault::new("the spreadsheet is empty"))
}

fn unreadable(error: impl std::fmt::Display) -> Fault {
    Fault::new(format!("the spreadsheet is damaged or protected ({error})"))
}

/// Unpacks into nothing, since an archive's own word for its size may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut left = limits::UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = if part.size() > left {
            part.size()
        } else {
            std::io::copy(&mut part.take(left + 1), &mut std::io::sink()).map_err(unreadable)?
        };
        left = left.checked_sub(size).ok_or_else(|| {
            Fault::new(format!(
                "it unpacks to more than the limit of {} MB",
                limits::UNPACKED_BYTES >> 20
            ))
        })?;
    }
    archive
        .by_name("content.xml")
        .map_or(Ok(()), |content| check_repeats(BufReader::new(content)))
}

/// An OpenDocument sheet may repeat a cell a million times in a few bytes, and is laid out in full when read.
fn check_repeats(content: impl std::io::BufRead) -> Result<(), Fault> {
    let (mut rows, mut columns, mut width) = (0usize, 0usize, 0);
    xml::walk(content, |item| {
        let Item::Open(tag) = item else { return Ok(()) };
        match tag.name() {
            "table" => (rows, width) = (0, 0),
            "table-row" => {
                (rows, columns) = (
                    rows.saturating_add(tag.number("number-rows-repeated").unwrap_or(1)),
                    0,
                )
            }
            "table-cell" => {
                columns = columns.saturating_add(tag.number("number-columns-repeated").unwrap_or(1))
            }
            _ => {}
        }
        if tag.get("value-type").is_some() {
            width = width.max(columns);
            limits::check(rows, 2 * limits::CLIENTS, "rows")?;
            limits::check(rows.saturating_mul(width), limits::CELLS, "cells")?;
        }
        Ok(())
    })
}

fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Sheet, Fault> {
    let (mut sheet, mut row, mut cells) = (Sheet::new("row"), 0, Vec::new());
    let mut add = |(at, column): (usize, usize), data: &Data| {
        if at != row {
            sheet.push(row + 1, cells.drain(..))?;
            row = at;
        }
        limits::check(column, limits::COLUMNS, "columns")?;
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text_of(data);
        Ok::<_, Fault>(())
    };
    if let Sheets::Xlsx(xlsx) = workbook {
        // Cell by cell: one stray cell far away would make the whole range huge.
        let Ok(mut reader) = xlsx.worksheet_cells_reader(name) else {
            return Ok(Sheet::new("row"));
        };
        while let Some(cell) = reader.next_cell().map_err(unreadable)? {
            let ((row, column), data) = (cell.get_position(), Data::from(cell.get_value().clone()));
            if data != Data::Empty {
                add((row as usize, column as usize), &data)?;
            }
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, data)| {
            add((row + top as usize, column + left as usize), data)
        })?;
    }
    sheet.push(row + 1, cells)?;
    Ok(sheet)
}

fn text_of(data: &Data) -> String {
    match data {
        Data::DateTime(time) if time.as_f64() < 2.0 || time.as_f64().fract() != 0.0 => {
            let days = if time.as_f64() < 2.0 {
                time.as_f64()
            } else {
                time.as_f64().fract()
            };
            let seconds = (days * 86_400.0).round() as i64;
            format!(
                "{}:{:02}:{:02}",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60
            )
        }
        Data::DurationIso(duration) => duration
            .trim_start_matches("PT")
            .trim_end_matches('S')
            .replace(['H', 'M'], ":"),
        // A fourth decimal keeps 1.234 from looking like a thousand and more.
        Data::Float(value)
            if value
                .to_string()
                .split_once('.')
                .is_some_and(|(_, decimals)| decimals.len() == 3) =>
        {
            format!("{value}0")
        }
        other => other.to_string(),
    }
}
