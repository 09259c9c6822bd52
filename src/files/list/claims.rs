//! Gives columns their fields, by headings and values together, and by the columns against each other.

use super::{
    coordinates,
    field::Field,
    headings::{Fit, Heading, Strength},
    keywords,
    layout::Layout,
    position::PlaceFields,
    sample::{Evidence, Sample},
    sheet::Sheet,
    times,
};
use std::{cmp::Reverse, collections::HashSet};

const MOST_COLUMNS: usize = 500;

/// A column's case for being a field.
struct Claim {
    column: usize,
    field: Field,
    fit: Fit,
    evidence: Evidence,
    verdict: Verdict,
    is_empty: bool,
    /// Its heading is Malote's own name for the field.
    is_by_key: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Offer,
    Apply,
}

impl Claim {
    /// Greater is better.
    fn rank(&self) -> impl Ord + use<> {
        let fit = &self.fit;
        let heading = (fit.whole, fit.has_unit, self.is_by_key, fit.words);
        (
            self.verdict,
            // These take only what is left, so that they cost no other field its column.
            !matches!(self.field, Field::Order | Field::Contact),
            !fit.is_second,
            fit.strength,
            !self.is_empty,
            self.evidence,
            heading,
            Reverse(self.column),
        )
    }

    /// Whether it would not stand without the other end of its window.
    fn is_tentative(&self) -> bool {
        match self.fit.strength {
            Strength::Faint => true,
            Strength::Vague => !self.fit.whole && self.evidence != Evidence::Sure,
            Strength::Clear | Strength::Exact => false,
        }
    }
}

fn verdict(field: Field, fit: &Fit, evidence: Evidence, sample: &Sample) -> Option<Verdict> {
    use {Evidence::*, Strength::*};
    let applies = match (fit.strength, evidence) {
        // A field's own heading holds the column to it, so that its bad cells are named.
        (Exact, Against) if fit.whole && !sample.is_foreign_to(field) => true,
        (_, Against) => return None,
        (Faint, _) if sample.cells.is_empty() => return None,
        _ if !field.changes_the_plan() => true,
        (Exact, _) | (_, Sure) | (Clear | Vague, Possible) => true,
        (Clear | Vague, Unlikely) | (Faint, Possible) => false,
        (Faint, Unlikely) => return None,
    };
    Some(if applies {
        Verdict::Apply
    } else {
        Verdict::Offer
    })
}

/// "Breite" and "Länge" may be a parcel's size, but not where nothing else gives a position.
fn take_faint_coordinates(layout: &mut Layout, claims: &[Claim]) {
    let column_for = |field: Field| {
        let mut free = claims
            .iter()
            .filter(|claim| layout.fields[claim.column].is_none());
        let claim =
            free.find(|claim| claim.field == field && claim.evidence >= Evidence::Possible)?;
        Some(claim.column)
    };
    if let (Some(latitude), Some(longitude)) =
        (column_for(Field::Latitude), column_for(Field::Longitude))
    {
        layout.fields[latitude] = Some(Field::Latitude);
        layout.fields[longitude] = Some(Field::Longitude);
    }
}

pub fn assign_by_headings(layout: &mut Layout, sheet: &Sheet) {
    let mut claims = claims(layout, sheet);
    claims.sort_by_key(|claim| Reverse(claim.rank()));
    // A claim that the other columns do not bear out gives way to the next.
    loop {
        let applied = assign(layout, &claims);
        let unsupported: Vec<usize> = applied
            .into_iter()
            .filter(|&at| !has_support(&claims[at], layout, sheet))
            .collect();
        if unsupported.is_empty() {
            break;
        }
        for at in unsupported {
            claims[at].verdict = Verdict::Offer;
        }
    }
    if !layout.locates() {
        take_faint_coordinates(layout, &claims);
    }
    for claim in &claims {
        let is_new = layout
            .open_offers()
            .all(|(column, field)| column != claim.column && field != claim.field);
        let is_wanted = match claim.field {
            field if field.is_position() => !layout.has_coordinates(),
            // These mean nothing without another column, which is why they were not applied.
            Field::Sequence | Field::Trip | Field::PickupStart | Field::PickupEnd => false,
            field if PlaceFields::PICKUP.contains(field) || field == Field::PickupAddress => false,
            field => field.changes_the_plan(),
        };
        if is_new && is_wanted && !claim.is_empty {
            layout.offers.push((claim.column, claim.field));
        }
    }
    if !layout.has_coordinates() {
        offer_degrees(layout, sheet);
    }
}

/// Gives out the fields, to the best claims first. Returns the indices of the claims that won, the position's apart.
fn assign(layout: &mut Layout, claims: &[Claim]) -> Vec<usize> {
    layout.fields.fill(None);
    assign_position(layout, claims);
    let mut applied = Vec::new();
    for (at, claim) in claims.iter().enumerate() {
        let is_free = layout.fields[claim.column].is_none() && !layout.has(claim.field);
        if is_free && claim.verdict == Verdict::Apply && !claim.field.is_position() {
            layout.fields[claim.column] = Some(claim.field);
            applied.push(at);
        }
    }
    applied
}

fn claims(layout: &Layout, sheet: &Sheet) -> Vec<Claim> {
    let mut claims = Vec::new();
    for column in 0..layout.fields.len().min(MOST_COLUMNS) {
        let written = layout.written_heading(sheet, column).unwrap_or("");
        let fits: Vec<_> = Heading::new(written).fits().collect();
        if fits.is_empty() {
            continue;
        }
        let sample = Sample::of(sheet, layout, column);
        for (field, fit) in fits {
            let evidence = sample.evidence(field);
            if let Some(verdict) = verdict(field, &fit, evidence, &sample) {
                let is_empty = sample.cells.is_empty();
                claims.push(Claim {
                    column,
                    field,
                    fit,
                    evidence,
                    verdict,
                    is_empty,
                    is_by_key: written.eq_ignore_ascii_case(field.key()),
                });
            }
        }
    }
    claims
}

/// Takes the most trusted way to give a position that has values, and columns that belong together.
fn assign_position(layout: &mut Layout, claims: &[Claim]) {
    let for_field = |field: Field| {
        claims
            .iter()
            .filter(move |claim| claim.field == field && claim.verdict == Verdict::Apply)
    };
    let best_of = |way: &[Field]| {
        let first = for_field(way[0]).next()?;
        let Some(&other) = way.get(1) else {
            return Some(vec![first]);
        };
        let partners = for_field(other).filter(|claim| claim.column != first.column);
        let second = partners.min_by_key(|claim| claim.fit.beside != first.fit.beside)?;
        Some(vec![first, second])
    };
    let ways = Field::POSITIONS.iter().filter_map(|way| best_of(way));
    for claim in ways.min_by_key(|way| way[0].is_empty).unwrap_or_default() {
        layout.fields[claim.column] = Some(claim.field);
    }
}

/// Whether the other columns bear a claim out.
fn has_support(claim: &Claim, layout: &Layout, sheet: &Sheet) -> bool {
    match claim.field {
        Field::HouseNumber if claim.fit.strength < Strength::Clear => {
            let has_numbers = |column| {
                let ends_in_digit = |cell: &str| cell.ends_with(|c: char| c.is_ascii_digit());
                Sample::of(sheet, layout, column).mostly(ends_in_digit)
            };
            layout
                .column(Field::Address)
                .is_some_and(|column| !has_numbers(column))
        }
        Field::HouseNumber | Field::Neighbourhood | Field::Postcode | Field::Town => {
            layout.has(Field::Address)
        }
        // Alone, an order's number is its id, and a contact is the client's name.
        Field::Order => layout.has(Field::Id),
        Field::Contact => layout.has(Field::Name),
        // In our own exports this is a remark on the plan, such as a late arrival.
        Field::Notes if layout.name(sheet, claim.column) == "note" => !layout.has(Field::Route),
        Field::Sequence | Field::Trip => layout.has(Field::Route),
        // Ones and zeros mark depots only under a heading that says so.
        Field::Type if claim.evidence == Evidence::Possible && !claim.is_empty => {
            keywords::speaks_of_depots(&layout.name(sheet, claim.column))
        }
        // Where every order is picked up at one place, that is the depot.
        field if PlaceFields::PICKUP.contains(field) || field == Field::PickupAddress => {
            let sample = Sample::of(sheet, layout, claim.column);
            layout.has_pickup_places() && (sample.distinct() > 1 || sample.cells.len() == 1)
        }
        Field::PickupStart | Field::PickupEnd if !layout.has_pickup_places() => false,
        Field::PickupId => {
            let ids: HashSet<&str> = layout
                .column(Field::Id)
                .into_iter()
                .flat_map(|column| layout.values(sheet, column))
                .collect();
            !ids.is_empty()
                && Sample::of(sheet, layout, claim.column).mostly(|cell| ids.contains(cell))
        }
        // "Delivery" alone is an amount only beside "pickup".
        Field::Weight if keywords::parse_round(&layout.name(sheet, claim.column)).is_some() => {
            layout.has(Field::CollectWeight)
        }
        field if claim.fit.strength < Strength::Clear => match field.window_ends() {
            Some(ends) => match ends.map(|end| layout.column(end)) {
                [Some(start), Some(end)] => {
                    claim.evidence == Evidence::Sure || runs_forwards(layout, sheet, start, end)
                }
                _ => !claim.is_tentative(),
            },
            None => true,
        },
        _ => true,
    }
}

/// Whether most rows start before they end.
fn runs_forwards(layout: &Layout, sheet: &Sheet, start: usize, end: usize) -> bool {
    let mut balance = 0;
    for (_, row) in layout.rows(sheet).take(500) {
        if let (Some(from), Some(to)) = (
            times::parse_time(row.cell(start)),
            times::parse_time(row.cell(end)),
        ) {
            balance += if from <= to { 1 } else { -1 };
        }
    }
    balance >= 0
}

/// Offers two neighbouring columns that look like degrees, whatever their headings.
fn offer_degrees(layout: &mut Layout, sheet: &Sheet) {
    let is_position = |field: Field| field.is_position();
    if layout.open_offers().any(|(_, field)| is_position(field)) {
        return;
    }
    for column in 1..layout.fields.len().min(MOST_COLUMNS) {
        let [first, second] = [column - 1, column].map(|column| Sample::of(sheet, layout, column));
        let is_free = layout.fields[column - 1].is_none() && layout.fields[column].is_none();
        if !is_free || first.cells.is_empty() || second.cells.is_empty() {
            continue;
        }
        let (latitude, longitude) = match coordinates::first_axis(&first.cells, &second.cells) {
            Some(coordinates::Axis::Latitude) => (column - 1, column),
            Some(coordinates::Axis::Longitude) => (column, column - 1),
            None => continue,
        };
        layout
            .offers
            .extend([(latitude, Field::Latitude), (longitude, Field::Longitude)]);
        return;
    }
}
