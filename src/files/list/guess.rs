//! Guesses where a sheet's headings are, and what its columns mean if it has none.

use super::{
    claims::assign_by_headings,
    coordinates::{self, Axis},
    field::Field,
    headings::Heading,
    layout::Layout,
    sample::{Evidence, Sample},
    sheet::{MOST_TITLE_ROWS, Row, Sheet},
};

impl Layout {
    pub fn guess(sheet: &Sheet) -> Self {
        Self::under(sheet, find_header(sheet))
    }

    /// A guess, given the index of the row of headings.
    pub fn under(sheet: &Sheet, header: Option<usize>) -> Self {
        let mut layout = Self {
            header,
            first: header.map_or_else(|| first_data_row(sheet).unwrap_or(0), |at| at + 1),
            fields: vec![None; sheet.width()],
            decimal: sheet.decimal,
            ..Self::default()
        };
        match header {
            Some(_) => assign_by_headings(&mut layout, sheet),
            None => assign_by_order(&mut layout, sheet),
        }
        layout
    }
}

fn top_rows(sheet: &Sheet) -> &[Row] {
    &sheet.rows[..sheet.rows.len().min(MOST_TITLE_ROWS)]
}

/// The first row with two numbers or a position.
fn first_data_row(sheet: &Sheet) -> Option<usize> {
    top_rows(sheet).iter().position(|row| {
        let cells = row.cells.iter().take(200);
        let is_number =
            |cell: &&String| coordinates::looks_numeric(cell) || coordinates::pair(cell).is_some();
        let is_position = |cell: &String| cell.contains('.') && coordinates::pair(cell).is_some();
        cells.clone().filter(is_number).count() >= 2 || cells.clone().any(is_position)
    })
}

fn find_header(sheet: &Sheet) -> Option<usize> {
    if sheet.names_its_columns() {
        return Some(0);
    }
    let top = top_rows(sheet);
    let count = |row: &Row, test: fn(&Heading) -> bool| {
        row.cells
            .iter()
            .take(200)
            .filter(|cell| test(&Heading::new(cell)))
            .count()
    };
    // Words such as "street" and "to" turn up in data too, but hardly two whole headings in one row.
    let known: Vec<usize> = top
        .iter()
        .map(|row| count(row, Heading::is_known))
        .collect();
    let best = (0..top.len()).rev().max_by_key(|&at| known[at])?;
    let first_data = first_data_row(sheet);
    if known[best] >= 3 || (known[best] == 2 && first_data.is_none_or(|data| best < data)) {
        return Some(best);
    }
    let above = &top[..first_data.unwrap_or(top.len())];
    let width = first_data.map_or(0, |at| top[at].cells.len());
    let hinted = |at: usize| count(&above[at], |heading| heading.fits().next().is_some());
    if let Some(at) = (0..above.len())
        .rev()
        .max_by_key(|&at| (known[at], hinted(at)))
    {
        let cells = above[at].cells.len();
        if hinted(at) >= width.clamp(1, 2).min(cells) && (cells > 1 || width <= 1) {
            return Some(at);
        }
    }
    let just_above = first_data?.checked_sub(1)?;
    (top[just_above].cells.len() >= width).then_some(just_above)
}

/// With no headings, columns are taken in the usual order: id, name, two coordinates, demand, stop time, window.
fn assign_by_order(layout: &mut Layout, sheet: &Sheet) {
    let samples: Vec<Sample> = (0..layout.fields.len().min(50))
        .map(|column| Sample::of(sheet, layout, column))
        .collect();
    let filled: Vec<usize> = (0..samples.len())
        .filter(|&column| !samples[column].cells.is_empty())
        .collect();
    let (mut numeric, mut others): (Vec<usize>, Vec<usize>) = filled
        .iter()
        .partition(|&&column| samples[column].is_numeric());
    let pair = others
        .iter()
        .position(|&column| samples[column].evidence(Field::Position) >= Evidence::Possible);
    let pair = pair.map(|at| others.remove(at));
    let coordinates_needed = if pair.is_some() { 0 } else { 2 };
    if numeric.len() > coordinates_needed && filled.first() == numeric.first() {
        let first = &samples[numeric[0]];
        let has_fractions_next = numeric[1..]
            .iter()
            .take(2)
            .any(|&column| !samples[column].is_whole());
        if first.only_rises() || (first.is_whole() && has_fractions_next) {
            layout.fields[numeric.remove(0)] = Some(Field::Id);
        }
    }
    let last_coordinate = match pair {
        Some(column) => {
            layout.fields[column] = Some(Field::Position);
            column
        }
        None => assign_coordinates(layout, &samples, &numeric),
    };
    numeric.retain(|&column| layout.fields[column].is_none());
    let amounts = [
        Field::Weight,
        Field::StopTime,
        Field::WindowStart,
        Field::WindowEnd,
    ];
    let mut previous = last_coordinate;
    for (column, field) in numeric.into_iter().zip(amounts) {
        // A number among the words of an address is a postcode or a phone.
        if column == previous + 1 && samples[column].evidence(field) >= Evidence::Possible {
            layout.fields[column] = Some(field);
            previous = column;
        } else {
            layout.offers.push((column, field));
        }
    }
    for column in others {
        layout.fields[column] =
            field_of_text(layout, &samples[column], Some(&column) == filled.first());
    }
}

/// Takes the first two columns of numbers that look like degrees, or else the first two. Returns the second.
fn assign_coordinates(layout: &mut Layout, samples: &[Sample], numeric: &[usize]) -> usize {
    let in_degrees = numeric.windows(2).find_map(|pair| {
        let fields =
            match coordinates::first_axis(&samples[pair[0]].cells, &samples[pair[1]].cells)? {
                Axis::Latitude => [Field::Latitude, Field::Longitude],
                Axis::Longitude => [Field::Longitude, Field::Latitude],
            };
        Some((pair, fields))
    });
    let in_a_plane = numeric.get(..2).map(|pair| (pair, [Field::X, Field::Y]));
    let Some((pair, fields)) = in_degrees.or(in_a_plane) else {
        return 0;
    };
    layout.fields[pair[0]] = Some(fields[0]);
    layout.fields[pair[1]] = Some(fields[1]);
    pair[1]
}

fn field_of_text(layout: &Layout, sample: &Sample, is_first: bool) -> Option<Field> {
    let fields = [
        Field::Type,
        Field::WindowStart,
        Field::WindowEnd,
        Field::Window,
        Field::Id,
        Field::Name,
        Field::Address,
    ];
    fields
        .into_iter()
        .filter(|&field| !layout.has(field))
        .find(|&field| {
            let evidence = sample.evidence(field);
            match field {
                Field::Id => {
                    is_first
                        && evidence >= Evidence::Possible
                        && sample.cells.iter().all(|cell| !cell.contains(' '))
                }
                Field::Type => evidence == Evidence::Sure && sample.distinct() <= 2,
                Field::Name | Field::Address => evidence >= Evidence::Possible,
                _ => evidence == Evidence::Sure,
            }
        })
}

/// How likely a sheet of a workbook is to be the one with the places to visit. Greater is likelier.
pub fn promise(sheet: &Sheet) -> impl Ord + use<> {
    let layout = Layout::guess(sheet);
    let is_list = layout.header.is_some() && (layout.locates() || layout.is_routes());
    let unused = (0..layout.fields.len()).filter(|&column| layout.fields[column].is_none());
    let is_about_a_fleet = unused
        .filter_map(|column| layout.written_heading(sheet, column))
        .any(|heading| Heading::new(heading).speaks_of_orders() < 0);
    let by_name = Heading::new(&sheet.name).speaks_of_orders();
    (
        is_list,
        !sheet.hidden,
        layout.locates(),
        by_name,
        !is_about_a_fleet,
    )
}
