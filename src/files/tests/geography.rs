//! Geographic files and projections. The expected degrees are PROJ's.

use super::{assert_refused, open, open_path};
use crate::files::{crs::Crs, districts};
use crate::model::{Frame, Point, Project};

const SHOPS: &[u8] = include_bytes!("../../../tests/fixtures/geography/shops.zip");
const DISTRICTS: &[u8] = include_bytes!("../../../tests/fixtures/geography/districts.zip");

#[track_caller]
pub fn assert_near(found: Point, expected: (f64, f64), metres: f64) {
    let apart = Frame::Earth.distance(found, expected.into());
    assert!(apart <= metres, "{found:?} is {apart} m from {expected:?}");
}

fn collection(geometries: &[&str]) -> String {
    let feature = |(index, geometry)| {
        format!(r#"{{"type":"Feature","properties":{{"name":"n{index}"}},"geometry":{geometry}}}"#)
    };
    let features: Vec<String> = geometries.iter().enumerate().map(feature).collect();
    format!(
        r#"{{"type":"FeatureCollection","features":[{}]}}"#,
        features.join(",")
    )
}

#[test]
fn national_grids_and_utm_zones_come_out_within_metres() {
    for (name, point, expected) in [
        (
            "EPSG:31982",
            (480_000.0, 6_676_000.0),
            (-51.207464, -30.046896),
        ),
        ("utm 19s", (500_000.0, 6_100_000.0), (-69.0, -35.243078)),
        (
            "urn:ogc:def:crs:EPSG::27700",
            (529_000.0, 181_000.0),
            (-0.142388, 51.513206),
        ),
        ("28992", (121_000.0, 487_000.0), (4.887971, 52.369826)),
        ("epsg:2154", (652_000.0, 6_862_000.0), (2.345812, 48.856248)),
        ("EPSG:2263", (988_000.0, 215_000.0), (-73.986464, 40.756801)),
        (
            "EPSG:31467",
            (3_513_000.0, 5_404_000.0),
            (9.175833, 48.773374),
        ),
        (
            "EPSG:2056",
            (2_683_000.0, 1_248_000.0),
            (8.53769, 47.377607),
        ),
        (
            "EPSG:900913",
            (2_775_000.0, 8_439_000.0),
            (24.928249, 60.175879),
        ),
        (
            "urn:ogc:def:crs:OGC:1.3:CRS84",
            (10.5, 50.25),
            (10.5, 50.25),
        ),
    ] {
        let projection = Crs::parse(name).unwrap().projection().unwrap();
        assert_near(projection.to_earth(point.into()).unwrap(), expected, 3.0);
    }
    assert_eq!(Crs::parse("UTM zone 22 south"), Crs::parse("22S"));
    for name in ["", "EPSG:1", "61N", "22J", "ESRI:4326", "EPSG:99999999"] {
        assert_eq!(Crs::parse(name).unwrap_err().id(), "crs-unknown", "{name}");
    }
}

#[test]
fn a_prj_without_its_datums_shift_gets_it_by_name() {
    let prj = r#"PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],
        PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],PARAMETER["Central_Meridian",5.38763888888889],
        PARAMETER["Scale_Factor",0.9999079],PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]"#;
    let projection = Crs::from_wkt(prj).unwrap().projection().unwrap();
    assert_near(
        projection
            .to_earth(Point::new(121_000.0, 487_000.0))
            .unwrap(),
        (4.887971, 52.369826),
        3.0,
    );
}

#[test]
fn a_shapefile_of_points_gives_clients_zipped_or_not() {
    let folder = tempfile::tempdir().unwrap();
    zip::ZipArchive::new(std::io::Cursor::new(SHOPS))
        .unwrap()
        .extract(folder.path())
        .unwrap();
    let unzipped = |name| open_path(&folder.path().join("shops").join(name));
    for (project, _) in [
        open("a.zip", SHOPS),
        unzipped("shops.shp"),
        unzipped("shops.dbf"),
    ]
    .map(Result::unwrap)
    {
        let facts: Vec<_> = project
            .clients
            .iter()
            .map(|client| (&*client.name, client.weight))
            .collect();
        assert_eq!(facts, [("Café Sul", 1.234), ("Pão Doce", 20.0)]);
        assert_near(
            project.clients[1].position.unwrap(),
            (-51.202272, -30.044197),
            0.2,
        );
    }
    std::fs::remove_file(folder.path().join("shops/shops.prj")).unwrap();
    let (project, warnings) = unzipped("shops.shp").unwrap();
    assert_eq!(
        project.clients[0].position,
        Some(Point::new(480_000.0, 6_676_000.0))
    );
    assert!(warnings[0].contains("--crs"), "{warnings:?}");
}

#[test]
fn a_shapefile_that_is_cut_short_anywhere_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    zip::ZipArchive::new(std::io::Cursor::new(DISTRICTS))
        .unwrap()
        .extract(folder.path())
        .unwrap();
    for ending in ["shp", "dbf"] {
        let path = folder
            .path()
            .join("districts/districts")
            .with_extension(ending);
        let whole = std::fs::read(&path).unwrap();
        for length in (1..whole.len() - 1).step_by(7) {
            std::fs::write(&path, &whole[..length]).unwrap();
            assert!(open_path(&path).is_err(), "{ending} at {length}");
        }
        std::fs::write(&path, whole).unwrap();
    }
}

#[track_caller]
fn assert_postal_districts(project: &Project) {
    let facts: Vec<_> = project
        .districts
        .iter()
        .map(|district| (&*district.name, district.outline.len()))
        .collect();
    assert_eq!(facts, [("W1F", 1), ("WC2", 2)]);
    let in_the_ring = Point::new(-0.140911, 51.514082);
    let in_the_hole = Point::new(-0.135003, 51.517586);
    assert_eq!(
        [in_the_ring, in_the_hole].map(|place| project.districts[0].contains(place)),
        [true, false]
    );
}

#[test]
fn districts_keep_their_names_parts_and_holes_through_import_and_export() {
    let (mut project, _) = open("a.zip", DISTRICTS).unwrap();
    assert_postal_districts(&project);
    assert_near(
        project.districts[0].outline[0][0],
        (-0.142388, 51.513206),
        3.0,
    );
    project.name = "<b> & co".into();
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.geojson", "a.kml"] {
        let path = folder.path().join(name);
        districts::write(&project, &path).unwrap();
        assert_postal_districts(&open_path(&path).unwrap().0);
    }
    let written: serde_json::Value =
        serde_json::from_slice(&std::fs::read(folder.path().join("a.geojson")).unwrap()).unwrap();
    let rings = written["features"][0]["geometry"]["coordinates"]
        .as_array()
        .unwrap();
    assert_eq!(
        rings
            .iter()
            .map(|ring| ring.as_array().unwrap().len())
            .collect::<Vec<_>>(),
        [5, 5]
    );
}

#[test]
fn geojson_is_read_in_the_projection_that_it_names() {
    let points = collection(&[r#"{"type":"Point","coordinates":[480000,6676000]}"#]);
    let named = points.replacen(
        '{',
        r#"{"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::31982"}},"#,
        1,
    );
    let esri = r#"{"spatialReference":{"wkid":31982},"features":[{"attributes":{"name":"a"},"geometry":{"x":480000,"y":6676000}}]}"#;
    for text in [named.as_str(), esri] {
        assert_near(
            open("a.json", text).unwrap().0.clients[0].position.unwrap(),
            (-51.207464, -30.046896),
            0.2,
        );
    }
    assert_eq!(open("a.geojson", points).unwrap().0.frame, Frame::default());
    let metres = r#"{"type":"Polygon","coordinates":[[[480000,6676000],[481000,6676000],[481000,6677000]]]}"#;
    assert_refused("a.geojson", metres, "choose their projection");
}

#[test]
fn a_bare_polygon_and_one_beside_a_feature_without_a_shape_are_districts() {
    let polygon = r#"{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}"#;
    assert_eq!(open("a.geojson", polygon).unwrap().0.districts.len(), 1);
    let (project, warnings) = open("a.geojson", collection(&[polygon, "null"])).unwrap();
    assert_eq!((project.districts.len(), project.clients.len()), (1, 0));
    assert_eq!(
        warnings,
        ["features without a shape were left out: feature 2"]
    );
}

#[test]
fn every_point_of_a_placemark_is_kept_and_a_kmz_is_unpacked() {
    let point = |text| format!("<Point><coordinates>{text}</coordinates></Point>");
    let kml = format!(
        "<kml><Placemark><name>two</name><MultiGeometry>{}{}</MultiGeometry></Placemark></kml>",
        point("10,1"),
        point("11,1")
    );
    let (project, warnings) = open("a.kml", kml).unwrap();
    assert_eq!(
        project.places().collect::<Vec<_>>(),
        [Point::new(10.0, 1.0), Point::new(11.0, 1.0)]
    );
    assert!(warnings[0].ends_with("became a client: point 1"));
    let (project, _) = open(
        "a.kmz",
        include_bytes!("../../../tests/fixtures/geography/three-stops.kmz"),
    )
    .unwrap();
    assert_eq!(project.places().count(), 3);
}
