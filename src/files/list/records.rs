//! Lists of JSON records.

use super::{
    numbers::Decimal,
    sheet::{Record, RowKind, Sheet},
};
use crate::files::json::plain;
use crate::files::{Fault, error::quoted};
use crate::words::{List, msg};
use serde_json::Value;

/// Reads the root, if that is a list, and otherwise the likeliest list inside it.
pub fn read(root: &Value) -> Result<Sheet, Fault> {
    let members = root
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, value)| (key.as_str(), value));
    let mut lists: Vec<(&str, &Vec<Value>)> = [("", root)]
        .into_iter()
        .chain(members)
        .filter_map(|(key, value)| Some((key, value.as_array()?)))
        .filter(|(_, items)| items.first().is_some_and(Value::is_object))
        .collect();
    lists.sort_by_key(|(key, items)| {
        (
            super::headings::Heading::new(key).speaks_of_orders(),
            items.len(),
        )
    });
    let Some((_, items)) = lists.pop() else {
        return Err(Fault::new(msg!("json-unknown")));
    };
    let mut records = Vec::new();
    let depot = [&root["origin"], &root["depot"]]
        .into_iter()
        .find(|depot| depot.is_object());
    let depots = lists
        .iter()
        .position(|(key, _)| *key == "depots")
        .map(|at| lists.remove(at).1);
    for depot in depot.into_iter().chain(depots.into_iter().flatten()) {
        let mut record = vec![("type".to_owned(), "depot".to_owned())];
        record.extend(fields(depot));
        record.push(("id".into(), "depot".into()));
        records.push(record);
    }
    records.extend(items.iter().map(fields));
    let mut sheet = Sheet::of_records(RowKind::Record, (1..).zip(records))?;
    sheet.decimal = Some(Decimal::Point);
    if let Some(capacity) = root["vehicle_capacity"].as_f64() {
        sheet
            .notes
            .push(msg!("json-capacity", capacity = capacity.to_string()));
    }
    if !lists.is_empty() {
        sheet.notes.push(msg!(
            "json-other-lists",
            keys = List::of(lists.iter().map(|(key, _)| quoted(key)))
        ));
    }
    Ok(sheet)
}

/// An object's values by key, with those of the objects inside it.
pub fn fields(value: &Value) -> Record {
    let mut record = Record::new();
    for (key, value) in value.as_object().into_iter().flatten() {
        if !value.is_object() {
            record.push((key.clone(), plain(value)));
            continue;
        }
        // The key of a mere container says nothing, but "pickup" and "time_window" do.
        let is_container = [
            "point",
            "location",
            "position",
            "coordinates",
            "coords",
            "geo",
            "properties",
        ]
        .contains(&key.as_str());
        for (inner, text) in fields(value) {
            record.push((
                if is_container {
                    inner
                } else {
                    format!("{key} {inner}")
                },
                text,
            ));
        }
    }
    record
}
