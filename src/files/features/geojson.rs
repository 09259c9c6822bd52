//! GeoJSON (RFC 7946, and the older `crs` member), and the JSON that ArcGIS servers answer with.

use super::{
    gather::{Features, Shapes},
    shapefile::sort_rings,
};
use crate::files::{
    Content, Fault,
    crs::Crs,
    error::quoted,
    list::{RowKind, records},
};
use crate::model::{Point, Ring};
use crate::words::msg;
use serde_json::Value;

const TYPES: [&str; 8] = [
    "Feature",
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
    "Polygon",
    "MultiPolygon",
    "GeometryCollection",
];

/// The features, or the lone geometry, if the JSON is geographic.
pub fn features_of(root: &Value) -> Option<&[Value]> {
    let is_feature = |value: &Value| {
        value["type"]
            .as_str()
            .is_some_and(|kind| TYPES.contains(&kind))
    };
    match root.as_array() {
        Some(items) => (items.first()?["type"] == "Feature").then_some(items),
        None if is_feature(root) => Some(std::slice::from_ref(root)),
        None => root["features"].as_array().map(Vec::as_slice),
    }
}

pub fn read(root: &Value, items: &[Value]) -> Result<Content, Fault> {
    let mut features = Features::default();
    match crs_name(root).map(|name| Crs::parse(&name)) {
        Some(Ok(crs)) => features.crs = Some(crs),
        Some(Err(cause)) => features.notes.push(cause),
        None => {}
    }
    for (item, number) in items.iter().zip(1..) {
        let mut properties = records::fields(item.get("properties").unwrap_or(&item["attributes"]));
        properties.extend(
            item.get("id")
                .map(|id| ("id".to_owned(), crate::files::json::plain(id))),
        );
        let is_bare = item.get("coordinates").or(item.get("geometries")).is_some();
        let mut shapes = Shapes::default();
        add_geometry(if is_bare { item } else { &item["geometry"] }, &mut shapes)
            .map_err(|fault| Fault::at(RowKind::Feature.place(number), fault.cause))?;
        features.add(properties, shapes)?;
    }
    features.into_content(RowKind::Feature)
}

fn crs_name(root: &Value) -> Option<String> {
    let properties = &root["crs"]["properties"];
    if let Some(name) = properties["name"].as_str() {
        return Some(name.into());
    }
    let esri = &root["spatialReference"];
    let code = [&properties["code"], &esri["latestWkid"], &esri["wkid"]]
        .into_iter()
        .find_map(Value::as_u64)?;
    Some(format!("EPSG:{code}"))
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn add_geometry(geometry: &Value, shapes: &mut Shapes) -> Result<(), Fault> {
    let coordinates = &geometry["coordinates"];
    match geometry["type"].as_str() {
        // Programs write a place that they could not find as [] or [null, null].
        Some("Point") => shapes.points.extend(point(coordinates)),
        Some("MultiPoint") => shapes.points.extend(ring(coordinates)?),
        Some("LineString" | "MultiLineString") => shapes.lines += 1,
        Some("Polygon") => shapes.add_polygon(rings(coordinates)?)?,
        Some("MultiPolygon") => {
            for polygon in items(coordinates) {
                shapes.add_polygon(rings(polygon)?)?;
            }
        }
        Some("GeometryCollection") => {
            for part in items(&geometry["geometries"]) {
                add_geometry(part, shapes)?;
            }
        }
        Some(other) => {
            return Err(Fault::new(msg!(
                "features-unknown-shape",
                name = quoted(other)
            )));
        }
        None => add_esri_geometry(geometry, shapes)?,
    }
    Ok(())
}

fn add_esri_geometry(geometry: &Value, shapes: &mut Shapes) -> Result<(), Fault> {
    shapes.points.extend(
        number(&geometry["x"])
            .zip(number(&geometry["y"]))
            .map(Point::from),
    );
    shapes.points.extend(ring(&geometry["points"])?);
    shapes.lines += items(&geometry["paths"]).len();
    for polygon in sort_rings(rings(&geometry["rings"])?)? {
        shapes.add_polygon(polygon)?;
    }
    Ok(())
}

fn number(value: &Value) -> Option<f64> {
    value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok())
        .filter(|number| number.is_finite())
}

fn point(position: &Value) -> Option<Point> {
    Some(Point::new(number(&position[0])?, number(&position[1])?))
}

fn ring(positions: &Value) -> Result<Ring, Fault> {
    let corner = |position: &Value| {
        point(position).ok_or_else(|| {
            Fault::new(msg!(
                "features-not-a-position",
                text = quoted(&position.to_string())
            ))
        })
    };
    items(positions).iter().map(corner).collect()
}

fn rings(list: &Value) -> Result<Vec<Ring>, Fault> {
    items(list).iter().map(ring).collect()
}
