//! Writes districts as GeoJSON or KML.

use crate::files::{Fault, FileError, drawing::hex, ending, write_atomically, xml::escape};
use crate::model::{
    District, Frame, Point, Project, Ring,
    holes::{Polygon, signed_area},
};
use crate::palette;
use crate::words::{Label, label, msg};
use serde_json::{Value, json};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    GeoJson,
    Kml,
}

impl Format {
    pub const ALL: [Self; 2] = [Self::GeoJson, Self::Kml];

    pub fn ending(self) -> &'static str {
        match self {
            Self::GeoJson => "geojson",
            Self::Kml => "kml",
        }
    }

    pub fn title(self) -> Label {
        match self {
            Self::GeoJson => label!("districts-as-geojson"),
            Self::Kml => label!("districts-as-kml"),
        }
    }

    fn of(path: &Path) -> Result<Self, FileError> {
        let found = Self::ALL
            .into_iter()
            .find(|format| format.ending() == ending(path));
        found.ok_or_else(|| Fault::new(msg!("districts-ending")).in_file(path))
    }
}

/// Whether a path has the ending of a format that districts are written in.
pub fn check_path(path: &Path) -> Result<(), FileError> {
    Format::of(path).map(|_| ())
}

pub fn write(project: &Project, path: &Path) -> Result<(), FileError> {
    let text = match Format::of(path)? {
        _ if project.districts.is_empty() => Err(Fault::new(msg!("districts-none"))),
        Format::GeoJson => Ok(geojson(project)),
        Format::Kml => kml(project),
    };
    write_atomically(path, text.map_err(|fault| fault.in_file(path))?.as_bytes())
}

/// For each part, its rings as both formats want them: closed, the outer one first and anticlockwise, holes clockwise.
fn polygons(district: &District) -> Vec<Vec<Ring>> {
    let closed = |mut ring: Ring, anticlockwise: bool| {
        ring.push(ring[0]);
        if (signed_area(&ring) > 0.0) != anticlockwise {
            ring.reverse();
        }
        ring
    };
    let rings = |part: Polygon| {
        let holes = part.holes.into_iter().map(|hole| closed(hole, false));
        [closed(part.outer, true)]
            .into_iter()
            .chain(holes)
            .collect()
    };
    let parts = district.outline.iter().map(|ring| Polygon::from_ring(ring));
    parts
        .filter(|part| !part.outer.is_empty())
        .map(rings)
        .collect()
}

/// A project in plain x and y is written in its own coordinates, which mapping programs accept.
fn geojson(project: &Project) -> String {
    let mut clients = vec![0; project.districts.len()];
    for index in project
        .memberships()
        .into_iter()
        .filter_map(|membership| membership.district())
    {
        clients[index] += 1;
    }
    let feature = |(district, clients): (&District, usize)| {
        let positions = |ring: &Ring| {
            ring.iter()
                .map(|corner| json!(corner.array()))
                .collect::<Value>()
        };
        let parts: Vec<Value> = polygons(district)
            .iter()
            .map(|rings| rings.iter().map(positions).collect())
            .collect();
        let geometry = match &parts[..] {
            [] => Value::Null,
            [only] => json!({"type": "Polygon", "coordinates": only}),
            _ => json!({"type": "MultiPolygon", "coordinates": parts}),
        };
        let properties = json!({
            "name": district.name,
            "clients": clients,
            "vehicle": district.vehicle.map(|vehicle| project.vehicle_name(vehicle)),
            "fill": hex(palette::route(district.colour)),
        });
        json!({"type": "Feature", "properties": properties, "geometry": geometry})
    };
    let features: Value = project.districts.iter().zip(clients).map(feature).collect();
    format!(
        "{}\n",
        json!({"type": "FeatureCollection", "features": features})
    )
}

fn kml(project: &Project) -> Result<String, Fault> {
    if project.frame != Frame::Earth {
        return Err(Fault::new(msg!("districts-kml-needs-earth")));
    }
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text += "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n";
    text += &format!("<name>{}</name>\n", escape(&project.name));
    for district in &project.districts {
        // KML writes a colour as opacity, blue, green and red.
        let [red, green, blue] = palette::route(district.colour);
        let colour = format!("{blue:02x}{green:02x}{red:02x}");
        text += &format!(
            "<Placemark><name>{}</name>\n<Style>",
            escape(&district.name)
        );
        text += &format!("<LineStyle><color>ff{colour}</color><width>2</width></LineStyle>");
        text +=
            &format!("<PolyStyle><color>55{colour}</color></PolyStyle></Style>\n<MultiGeometry>\n");
        for rings in polygons(district) {
            text += "<Polygon>";
            for (index, ring) in rings.iter().enumerate() {
                let side = if index == 0 {
                    "outerBoundaryIs"
                } else {
                    "innerBoundaryIs"
                };
                let corners: Vec<String> = ring
                    .iter()
                    .map(|Point { x, y }| format!("{x},{y}"))
                    .collect();
                let corners = corners.join(" ");
                text += &format!(
                    "<{side}><LinearRing><coordinates>{corners}</coordinates></LinearRing></{side}>"
                );
            }
            text += "</Polygon>\n";
        }
        text += "</MultiGeometry></Placemark>\n";
    }
    Ok(text + "</Document></kml>\n")
}
