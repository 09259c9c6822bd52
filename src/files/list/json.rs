//! GeoJSON points and outlines, lists of JSON records, and our own plans.

use super::{Decimal, Sheet};
use crate::files::{
    Content, Fault,
    routes::{GivenRoute, RouteList},
};
use crate::model::{Frame, Point, Ring};
use serde_json::Value;

type Record = Vec<(String, String)>;

pub fn parse(text: &str) -> Result<Content, Fault> {
    let root: Value = serde_json::from_str(text).map_err(|error| {
        Fault::on_line(
            error.line(),
            format!("the JSON is damaged or nested too deep ({error})"),
        )
    })?;
    if let Some(routes) = root["routes"].as_array() {
        return Ok(Content::Routes(RouteList {
            routes: routes
                .iter()
                .zip(1..)
                .map(route)
                .collect::<Result<_, _>>()?,
            ..RouteList::default()
        }));
    }
    if let Some(features) = root["features"].as_array() {
        return geojson(features);
    }
    if root["type"] == "Feature" {
        return geojson(std::slice::from_ref(&root));
    }
    let lists = [&root]
        .into_iter()
        .chain(
            root.as_object()
                .into_iter()
                .flat_map(|object| object.values()),
        )
        .filter_map(Value::as_array);
    let items = lists
        .max_by_key(|list| list.len())
        .ok_or_else(|| Fault::new("it is neither GeoJSON nor a list of clients nor a plan"))?;
    let depot = [&root["origin"], &root["depot"]]
        .into_iter()
        .find(|depot| depot.is_object());
    let depot = depot.map(|depot| {
        [
            fields(depot),
            vec![
                ("type".into(), "depot".into()),
                ("id".into(), "depot".into()),
            ],
        ]
        .concat()
    });
    let mut sheet = sheet(
        "record",
        depot.into_iter().chain(items.iter().map(fields)).collect(),
    )?;
    if let Some(capacity) = root["vehicle_capacity"].as_f64() {
        sheet.notes.push(format!(
            "its vehicle capacity of {capacity} is not read; set it in the fleet"
        ));
    }
    Ok(Content::Sheet(sheet))
}

fn sheet(row_word: &'static str, records: Vec<Record>) -> Result<Sheet, Fault> {
    Ok(Sheet {
        decimal: Some(Decimal::Point),
        ..Sheet::of_records(row_word, records)?
    })
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}

/// An object's values by key, with those of the objects inside it.
fn fields(value: &Value) -> Record {
    let entries = value.as_object().into_iter().flatten();
    entries
        .flat_map(|(key, value)| {
            if value.is_object() {
                fields(value)
            } else {
                vec![(key.clone(), plain(value))]
            }
        })
        .collect()
}

fn route((route, number): (&Value, usize)) -> Result<GivenRoute, Fault> {
    let place = format!("route {number}");
    let stops = route["stops"]
        .as_array()
        .or(route.as_array())
        .ok_or_else(|| Fault::at(&place, "it has no list of stops"))?;
    Ok(GivenRoute {
        vehicle: plain(&route["vehicle"]),
        stops: stops
            .iter()
            .map(|stop| (plain(stop), place.clone()))
            .collect(),
    })
}

fn geojson(features: &[Value]) -> Result<Content, Fault> {
    let (mut records, mut outlines, mut others) = (Vec::new(), Vec::new(), 0);
    for (feature, number) in features.iter().zip(1..) {
        let (geometry, properties) = (&feature["geometry"], &feature["properties"]);
        let record = |position: &Value| {
            let position = [
                ("lon".to_owned(), plain(&position[0])),
                ("lat".to_owned(), plain(&position[1])),
            ];
            let own_id = feature.get("id").map(|id| ("id".to_owned(), plain(id)));
            position
                .into_iter()
                .chain(fields(properties))
                .chain(own_id)
                .collect()
        };
        let ring = |polygon: &Value| {
            let corner = |pair: &Value| {
                Some(Point::new(pair[0].as_f64()?, pair[1].as_f64()?))
                    .filter(|&p| Frame::Earth.holds(p))
            };
            let corners: Option<Ring> = polygon[0]
                .as_array()
                .and_then(|corners| corners.iter().map(corner).collect());
            corners.ok_or_else(|| {
                Fault::at(
                    format!("feature {number}"),
                    "its outline is not in longitude and latitude",
                )
            })
        };
        let name = || {
            fields(properties)
                .into_iter()
                .find(|(key, _)| super::Field::named(key) == Some(super::Field::Name))
                .unwrap_or_default()
                .1
        };
        let parts = geometry["coordinates"].as_array().into_iter().flatten();
        match geometry["type"].as_str() {
            Some("Point") | None => records.push(record(&geometry["coordinates"])),
            Some("MultiPoint") => records.extend(parts.map(record)),
            Some("Polygon") => outlines.push((name(), vec![ring(&geometry["coordinates"])?])),
            Some("MultiPolygon") => {
                outlines.push((name(), parts.map(ring).collect::<Result<_, _>>()?))
            }
            Some(_) => others += 1,
        }
    }
    points_or_outlines(sheet("feature", records)?, outlines, others)
}

/// A file with any points is a client list; otherwise its polygons are districts.
pub(super) fn points_or_outlines(
    mut sheet: Sheet,
    outlines: Vec<(String, Vec<Ring>)>,
    others: usize,
) -> Result<Content, Fault> {
    if sheet.rows.len() <= 1 {
        return if outlines.is_empty() {
            Err(Fault::new("it has no points and no polygons"))
        } else {
            Ok(Content::Outlines(outlines))
        };
    }
    if outlines.len() + others > 0 {
        sheet.notes.push(format!(
            "only its points were read, not its {} lines and polygons",
            outlines.len() + others
        ));
    }
    Ok(Content::Sheet(sheet))
}
