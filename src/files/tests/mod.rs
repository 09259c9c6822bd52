mod benchmarks;
mod columns;
mod drivers;
mod exports;
mod geography;
mod images;
mod languages;
mod lists;
mod projects;
mod recognition;
mod rules;
mod workbooks;

use super::*;
use crate::model::Frame;

/// Writes `bytes` under a file name, and opens that as a new project. Returns it with its warnings.
fn open(name: &str, bytes: impl AsRef<[u8]>) -> Result<(Project, Vec<String>), String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    open_path(&folder.path().join(name))
}

fn open_path(path: &Path) -> Result<(Project, Vec<String>), String> {
    let mut project = Project::in_frame(Frame::default());
    let content =
        read(&Source::new(path, &Progress::default())).map_err(|error| error.fault.to_string())?;
    let warnings =
        crate::planning::absorb(&mut project, content).map_err(|fault| fault.to_string())?;
    Ok((project, warnings.iter().map(ToString::to_string).collect()))
}

#[track_caller]
fn assert_refused(name: &str, bytes: impl AsRef<[u8]>, message: &str) {
    let error = open(name, bytes)
        .err()
        .unwrap_or_else(|| panic!("{name} was accepted"));
    assert!(error.contains(message), "{name}: {error}");
}

#[test]
fn foreign_truncated_and_empty_files_are_refused_by_every_reader() {
    let junk: Vec<u8> = (0..3000u32)
        .map(|n| (n.wrapping_mul(2_654_435_761) >> 13) as u8)
        .collect();
    for ending in READERS.iter().flat_map(|reader| reader.endings) {
        for bytes in [
            &junk[..],
            b"",
            b"hello",
            b"\0\0\0\x0d\x0a\x09OSMHeader\x18",
            b"PK\x03\x04",
            b"\x1f\x8b\x08\0",
            b"<osm><node id='1' lat='1' lon='1'/><way",
        ] {
            assert!(
                open(&format!("file.{ending}"), bytes).is_err(),
                "{ending}: {bytes:?}"
            );
        }
    }
}

#[test]
fn a_claim_of_a_huge_size_is_refused_before_anything_is_made() {
    assert_refused(
        "a.tsp",
        "DIMENSION: 4000000000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n",
        "limit of 200000",
    );
    assert_refused(
        "a.tsp",
        "DIMENSION: 5000\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1 2\n",
        "has 2 numbers",
    );
    assert_refused(
        "a.geojson",
        format!("{{\"features\":{}", "[".repeat(100_000)),
        "nested too deep",
    );
    assert_refused("a.kml", "<kml>".repeat(100_000), "levels of nesting");
    assert_refused(
        "a.csv",
        format!("x,y\n{}", "1,2\n".repeat(limits::CLIENTS + 100)),
        "limit of 200000",
    );
    let mut jpeg = Vec::new();
    ::image::RgbImage::new(8, 8)
        .write_to(
            &mut std::io::Cursor::new(&mut jpeg),
            ::image::ImageFormat::Jpeg,
        )
        .unwrap();
    let frame = jpeg
        .windows(2)
        .position(|marker| marker == [0xff, 0xc0])
        .unwrap();
    jpeg[frame + 5..frame + 9].fill(0xf0);
    assert_refused("a.jpg", jpeg, "61680 x 61680 pixels");
}

#[test]
fn a_tiff_is_read_with_its_world_file() {
    let folder = tempfile::tempdir().unwrap();
    ::image::RgbImage::new(40, 20)
        .save(folder.path().join("map.tif"))
        .unwrap();
    std::fs::write(folder.path().join("map.tfw"), "2\n0\n0\n-2\n501\n999\n").unwrap();
    let (project, _) = open_path(&folder.path().join("map.tif")).unwrap();
    assert_eq!(
        project
            .image
            .unwrap()
            .flat_corners()
            .map(<(f64, f64)>::from),
        [
            (500.0, 1000.0),
            (580.0, 1000.0),
            (580.0, 960.0),
            (500.0, 960.0)
        ]
    );
}

#[test]
fn a_large_extract_is_cut_to_the_clients_surroundings() {
    let node = |id: u32| {
        format!(
            r#"<node id="{id}" lat="0" lon="{}"/>"#,
            f64::from(id) / 10.0
        )
    };
    let way = |id: u32| {
        format!(
            r#"<way id="{id}"><nd ref="{id}"/><nd ref="{}"/><tag k="highway" v="primary"/></way>"#,
            id + 1
        )
    };
    let text = format!(
        "<osm>{}{}</osm>",
        (0..50).map(node).collect::<String>(),
        (0..49).map(way).collect::<String>()
    );
    let window = Bounds {
        min: (0.95, -1.0).into(),
        max: (1.55, 1.0).into(),
    };
    assert_eq!(
        [None, Some(window)]
            .map(|window| parse_osm(text.as_bytes(), window).unwrap().streets.len()),
        [49, 5]
    );
}
