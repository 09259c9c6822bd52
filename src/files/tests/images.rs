use super::{geography::assert_near, open, open_path};
use crate::files::{self, Source};
use crate::model::{Frame, Point, Project};
use crate::planning::absorb;
use std::path::{Path, PathBuf};
use tiff::{
    encoder::{TiffEncoder, colortype::Gray8},
    tags::Tag,
};

#[test]
fn palette_big_ycbcr_and_fax_tiffs_open_with_their_colours() {
    // The mean of each channel, by libtiff.
    for (name, expected) in [
        ("img-palette-tiff_lzw.tif", [224.1, 202.55, 197.53]),
        ("img-tiled-big.tif", [224.1, 202.55, 197.53]),
        ("img-ycbcr-jpeg-tiled.tif", [223.98, 202.58, 197.34]),
        ("img-bilevel-group3.tif", [208.56; 3]),
    ] {
        assert_eq!(check_colours(&fixture(name), expected), (400, 300));
    }
}

#[test]
fn tiled_lzw_tiffs_open_although_a_tile_ends_in_a_long_run() {
    for (name, expected) in [
        ("town-palette-lzw-tiles.tif", [238.00, 237.00, 232.00]),
        ("town-rgb-lzw-tiles.tif", [238.00, 237.00, 232.00]),
    ] {
        assert_eq!(check_colours(&fixture(name), expected), (150, 140));
    }
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn a_map_agencys_palette_tiff_opens() {
    let Some(data) = std::env::var_os("MALOTE_DATA").filter(|data| Path::new(data).is_dir()) else {
        return eprintln!("MALOTE_DATA is not a folder, so this is skipped");
    };
    let path = Path::new(&data).join("maps/soho-OSMap.tif");
    assert_eq!(check_colours(&path, [219.45, 193.28, 154.24]), (1169, 1053));
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/fixtures/geography")
        .join(name)
}

/// Holds an image to the mean of each channel, and returns its size.
fn check_colours(path: &Path, expected: [f64; 3]) -> (u32, u32) {
    let pixels = files::image::pixels(&open_path(path).unwrap().0.image.unwrap()).unwrap();
    for (channel, expected) in expected.into_iter().enumerate() {
        let sum: f64 = pixels.pixels().map(|pixel| f64::from(pixel[channel])).sum();
        let mean = sum / f64::from(pixels.width() * pixels.height());
        assert!((mean - expected).abs() < 0.3, "{path:?}: {mean}");
    }
    pixels.dimensions()
}

/// 200 by 100 pixels of one size, from a top left corner.
fn geotiff(corner: (f64, f64), pixel: f64, keys: &[[u16; 4]], doubles: &[f64]) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut bytes).unwrap();
    let mut image = encoder.new_image::<Gray8>(200, 100).unwrap();
    let directory = [&[[1, 1, 0, keys.len() as u16]], keys].concat().concat();
    let tags = image.encoder();
    tags.write_tag(Tag::ModelPixelScaleTag, &[pixel, pixel, 0.0][..])
        .unwrap();
    tags.write_tag(
        Tag::ModelTiepointTag,
        &[0.0, 0.0, 0.0, corner.0, corner.1, 0.0][..],
    )
    .unwrap();
    tags.write_tag(Tag::GeoKeyDirectoryTag, &directory[..])
        .unwrap();
    if !doubles.is_empty() {
        tags.write_tag(Tag::GeoDoubleParamsTag, doubles).unwrap();
    }
    image.write_data(&[0; 20_000]).unwrap();
    bytes.into_inner()
}

fn corner(project: &Project, index: usize) -> Point {
    project
        .frame
        .world_from_flat(project.image.as_ref().unwrap().flat_corners()[index])
}

#[test]
fn a_geotiff_lies_where_its_tags_say() {
    let degrees = geotiff(
        (9.99, 1.02),
        0.0001,
        &[[1024, 0, 1, 2], [2048, 0, 1, 4326]],
        &[],
    );
    assert_near(
        corner(&open("a.tif", degrees).unwrap().0, 2),
        (10.01, 1.01),
        0.01,
    );
    let by_code = geotiff(
        (529_000.0, 181_000.0),
        5.0,
        &[[1024, 0, 1, 1], [3072, 0, 1, 27700]],
        &[],
    );
    let parameters = [3081, 3080, 3092, 3082, 3083]
        .into_iter()
        .zip(0..)
        .map(|(key, at)| [key, 34736, 1, at]);
    let keys: Vec<_> = [[1024, 0, 1, 1], [2050, 0, 1, 6277], [3075, 0, 1, 1]]
        .into_iter()
        .chain(parameters)
        .collect();
    let by_parameters = geotiff(
        (529_000.0, 181_000.0),
        5.0,
        &keys,
        &[49.0, -2.0, 0.999_601_271_7, 400_000.0, -100_000.0],
    );
    for bytes in [by_code, by_parameters] {
        assert_near(
            corner(&open("a.tif", bytes).unwrap().0, 0),
            (-0.142388, 51.513206),
            3.0,
        );
    }
}

#[test]
fn an_image_and_a_list_give_the_same_project_in_either_order() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, bytes: &[u8]| std::fs::write(folder.path().join(name), bytes).unwrap();
    for name in ["web.png", "utm.png", "scan.png"] {
        image::RgbImage::new(200, 100)
            .save(folder.path().join(name))
            .unwrap();
    }
    write("web.pgw", b"10\n0\n0\n-10\n2775005\n8438995\n");
    write("utm.pgw", b"10\n0\n0\n-10\n480005\n6675995\n");
    write(
        "grid.tif",
        &geotiff(
            (529_000.0, 181_000.0),
            5.0,
            &[[1024, 0, 1, 1], [3072, 0, 1, 27700]],
            &[],
        ),
    );
    write("helsinki.csv", b"lat,lon\n60.174,24.93\n60.173,24.94\n");
    write("alegre.csv", b"lat,lon\n-30.05,-51.2\n-30.051,-51.195\n");
    write("london.csv", b"lat,lon\n51.512,-0.14\n51.511,-0.135\n");
    write("eastings.csv", b"x,y\n529100,180900\n529500,180700\n");
    write("pixels.csv", b"x,y\n10,20\n150,70\n");
    let project_of = |names: [&str; 2]| {
        let mut project = Project::default();
        for name in names {
            let content = files::read(&Source::new(&folder.path().join(name), &Default::default()));
            absorb(&mut project, content.unwrap()).unwrap();
        }
        project
    };
    for (image, list, top_left) in [
        ("web.png", "helsinki.csv", Some((24.928249, 60.175879))),
        ("utm.png", "alegre.csv", Some((-51.207464, -30.046896))),
        ("grid.tif", "london.csv", Some((-0.142388, 51.513206))),
        ("grid.tif", "eastings.csv", None),
        ("web.png", "london.csv", None),
        ("scan.png", "london.csv", None),
        ("scan.png", "pixels.csv", None),
    ] {
        let project = project_of([image, list]);
        assert!(project == project_of([list, image]), "{image} and {list}");
        if let Some(expected) = top_left {
            assert_near(corner(&project, 0), expected, 3.0);
        }
    }
    let on_the_grid = project_of(["grid.tif", "eastings.csv"]);
    assert_eq!(
        on_the_grid.frame,
        Frame::Plane {
            metres_per_unit: Some(1.0)
        }
    );
    assert!(corner(&on_the_grid, 0).distance(Point::new(529_000.0, 181_000.0)) < 1e-6);
}
