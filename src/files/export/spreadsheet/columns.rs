//! Which columns the sheet of stops has, and what a client puts in each.

use super::cell::Cell;
use crate::files::export::Export;
use crate::model::field::{Field, Quantity};
use crate::model::{Client, FieldValue, Frame, OwnColumn, Project, text::fold};
use crate::words::{Label, label, tr};

/// A spreadsheet shows a longer number with an exponent, and it is a code anyway.
const MOST_WHOLE_DIGITS: usize = 11;

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Route,
    Driver,
    Sequence,
    Trip,
    Arrival,
    Departure,
    Distance,
    Note,
    Field(Field),
    /// By index into the project's columns.
    Own(usize),
}

pub struct Column {
    pub heading: String,
    pub source: Source,
}

/// Written only if some client has them, and her own columns do not.
const FURTHER: &[(Label, Field)] = &[
    (label!("spreadsheet-phone"), Field::Phone),
    (label!("spreadsheet-notes"), Field::Notes),
    (label!("spreadsheet-order"), Field::Order),
    (label!("spreadsheet-contact"), Field::Contact),
    (label!("spreadsheet-parcels"), Field::Parcels),
    (label!("spreadsheet-volume"), Field::Volume),
    (label!("spreadsheet-collect-weight"), Field::CollectWeight),
    (label!("spreadsheet-collect-volume"), Field::CollectVolume),
    (label!("spreadsheet-collect-parcels"), Field::CollectParcels),
    (label!("spreadsheet-pickup"), Field::PickupId),
    (label!("spreadsheet-ready"), Field::Ready),
    (label!("spreadsheet-windows"), Field::Window),
    (label!("spreadsheet-skills"), Field::Skills),
    (label!("spreadsheet-priority"), Field::Priority),
    (label!("spreadsheet-prize"), Field::Prize),
];

fn column(heading: Label, source: Source) -> Column {
    Column {
        heading: heading.to_string(),
        source,
    }
}

pub fn distance_heading(project: &Project) -> Label {
    if project.frame.is_metric() {
        label!("spreadsheet-metres")
    } else {
        label!("spreadsheet-distance")
    }
}

/// Ours come first, so that they are the ones taken for the routes when the sheet is read back.
pub fn of(export: Export) -> Vec<Column> {
    let project = &export.scenario.project;
    let has_trips = export.routes().any(|each| !each.report.reloads.is_empty());
    let trip = has_trips.then(|| column(label!("spreadsheet-trip"), Source::Trip));
    let driver = column(label!("spreadsheet-driver"), Source::Driver);
    let arrival = column(label!("spreadsheet-arrival"), Source::Arrival);
    let note = column(label!("spreadsheet-note"), Source::Note);
    let route = column(label!("spreadsheet-route"), Source::Route);
    let sequence = column(label!("spreadsheet-sequence"), Source::Sequence);
    let usual = usual_fields(project);
    let is_lacking =
        |(_, field): &&(Label, Field)| is_used(project, *field) && !she_has(project, *field);
    let further = FURTHER.iter().filter(is_lacking);
    let field_column = |&(heading, field): &(Label, Field)| column(heading, Source::Field(field));

    if export.options.fixed_columns || project.columns.is_empty() {
        let mut columns = vec![route, sequence];
        columns.extend(usual.iter().map(field_column));
        columns.push(arrival);
        columns.push(column(label!("spreadsheet-departure"), Source::Departure));
        columns.push(column(distance_heading(project), Source::Distance));
        columns.push(note);
        columns.extend(trip);
        columns.extend(further.map(field_column));
        let is_named = |vehicle| !project.driver_name(vehicle).is_empty();
        if export.routes().any(|each| is_named(each.planned.vehicle)) {
            columns.push(driver);
        }
        columns.extend(own_columns(project, &columns));
        return columns;
    }
    let mut columns = vec![route, driver, sequence, arrival];
    columns.extend(trip);
    let in_front = columns.len();
    let lacking = usual.iter().filter(is_lacking).chain(further);
    columns.extend(lacking.map(field_column));
    columns.push(note);
    let own = own_columns(project, &columns);
    columns.splice(in_front..in_front, own);
    columns
}

fn usual_fields(project: &Project) -> [(Label, Field); 8] {
    let [first, second] = match project.frame {
        Frame::Earth => [
            (label!("spreadsheet-lat"), Field::Latitude),
            (label!("spreadsheet-lon"), Field::Longitude),
        ],
        Frame::Plane { .. } => [
            (label!("spreadsheet-x"), Field::X),
            (label!("spreadsheet-y"), Field::Y),
        ],
    };
    [
        (label!("spreadsheet-id"), Field::Id),
        (label!("spreadsheet-name"), Field::Name),
        (label!("spreadsheet-address"), Field::Address),
        first,
        second,
        (label!("spreadsheet-demand"), Field::Weight),
        (label!("spreadsheet-window-start"), Field::WindowStart),
        (label!("spreadsheet-window-end"), Field::WindowEnd),
    ]
}

fn is_used(project: &Project, field: Field) -> bool {
    let has_it = |client| value(project, client, field) != FieldValue::Blank;
    project.clients.iter().any(has_it)
}

/// Whether her columns hold what a column for `field` would.
fn she_has(project: &Project, field: Field) -> bool {
    let alternatives: &[Field] = match field {
        Field::WindowStart | Field::WindowEnd => &[Field::Window],
        Field::Window => &[Field::Window2, Field::WindowStart2],
        Field::PickupId => &[Field::Pair],
        _ => &[],
    };
    let mut hers = project.columns.iter().filter_map(|column| column.field);
    hers.any(|own| own == field || alternatives.contains(&own))
}

/// Hers, but for those that one of `ours` stands for under the same heading.
fn own_columns(project: &Project, ours: &[Column]) -> Vec<Column> {
    let route = fold(&tr!("spreadsheet-route"));
    let mut headings = project.columns.iter().map(|column| fold(&column.heading));
    let is_an_export_of_ours = headings.any(|heading| heading == route);
    let mut columns = Vec::new();
    for (index, own) in project.columns.iter().enumerate() {
        let namesake = ours
            .iter()
            .find(|our| fold(&our.heading) == fold(&own.heading));
        let heading = match (namesake.map(|our| our.source), own.field) {
            (None, _) => own.heading.clone(),
            (Some(Source::Field(our)), Some(her)) if our == her => continue,
            (Some(Source::Field(_)), _) => format!("{} (2)", own.heading),
            (Some(_), _) if is_an_export_of_ours => continue,
            (Some(_), _) => format!("{} (2)", own.heading),
        };
        columns.push(Column {
            heading,
            source: Source::Own(index),
        });
    }
    columns
}

/// One window goes into the two columns for its ends, and several into a column of their own.
fn value(project: &Project, client: &Client, field: Field) -> FieldValue {
    let has_several_windows = !client.further_windows.is_empty();
    match field {
        Field::WindowStart | Field::WindowEnd if has_several_windows => FieldValue::Blank,
        Field::Window if !has_several_windows => FieldValue::Blank,
        _ => field.value(project, client),
    }
}

pub fn field_cell(project: &Project, client: &Client, field: Field) -> Cell {
    match field {
        Field::Weight => Cell::Number(client.weight),
        _ => Cell::of(project, value(project, client, field)),
    }
}

/// As she wrote it, unless it has been edited since.
pub fn own_cell(project: &Project, client: &Client, index: usize) -> Cell {
    let column = &project.columns[index];
    let written = client.cell(index);
    match column.field {
        // An id that was repeated has been given a suffix.
        Some(Field::Id) => Cell::text(&client.label),
        Some(field) if written.is_empty() => edited(project, column, field, client),
        _ if written.is_empty() => Cell::Blank,
        _ => as_written(column, written),
    }
}

fn edited(project: &Project, column: &OwnColumn, field: Field, client: &Client) -> Cell {
    let value = field.value(project, client);
    let FieldValue::Number(number) = value else {
        return Cell::of(project, value);
    };
    let mut text = ((number * 1e7).round() / 1e7).to_string();
    if column.has_decimal_comma {
        text = text.replace('.', ",");
    }
    match field.quantity() {
        Quantity::Weight if column.has_other_unit => Cell::Text(format!("{text} kg")),
        Quantity::Volume if column.has_other_unit => Cell::Text(format!("{text} m3")),
        Quantity::Duration if column.has_other_unit => Cell::Text(format!("{text} min")),
        _ => Cell::Written(text, number),
    }
}

/// A plain number can be summed in a workbook. Codes stay text, and keep their leading zeros.
fn as_written(column: &OwnColumn, written: &str) -> Cell {
    let quantity = column.field.map(Field::quantity);
    let plain = if column.has_decimal_comma {
        written.replace('.', "").replace(',', ".")
    } else {
        written.to_owned()
    };
    let digits = plain.strip_prefix('-').unwrap_or(&plain);
    let (whole, _) = digits.split_once('.').unwrap_or((digits, ""));
    let is_number = !matches!(quantity, Some(Quantity::Text | Quantity::Code))
        && digits.bytes().all(|c| c.is_ascii_digit() || c == b'.')
        && (1..=MOST_WHOLE_DIGITS).contains(&whole.len())
        && (whole == "0" || !whole.starts_with('0'))
        // In a column that is not understood, 1.200 may be a code or a thousand.
        && (quantity.is_some() || whole == digits || !digits.ends_with(['0', '.']));
    match plain.parse() {
        Ok(number) if is_number => Cell::Written(written.into(), number),
        _ => Cell::text(written),
    }
}
