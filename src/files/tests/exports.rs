//! Each format is read back by something other than what wrote it.

use crate::files::export::{self, Export};
use crate::generate::{self, freeze};
use crate::model::{Frame, Project};
use crate::words::{Language, outside_catalogue, with_language};
use calamine::{Data, Reader};

const NAMES: [&str; 3] = ["=1+1", "<b>&\"x\"", "São João Ç"];

fn project() -> Project {
    let mut project = generate::plain(&[(0.01, 0.0), (0.02, 0.0), (0.02, 0.01)]);
    (project.frame, project.name, project.fleet[0].shift.from) =
        (Frame::Earth, NAMES[1].into(), Some(540.0));
    project
        .clients_mut()
        .iter_mut()
        .zip(NAMES)
        .for_each(|(client, name)| client.name = name.into());
    project
}

fn written(ending: &str) -> Vec<u8> {
    let (scenario, folder) = (freeze(project()), tempfile::tempdir().unwrap());
    let route = crate::model::PlannedRoute {
        vehicle: scenario.project.fleet[0].vehicle(1),
        stops: scenario.project.clients.iter().map(|c| c.id).collect(),
        ..Default::default()
    };
    let (scored, path) = (
        scenario.score(&[route]),
        folder.path().join("plan").with_extension(ending),
    );
    export::write(
        Export {
            scenario: &scenario,
            name: "Plan",
            scored: &scored,
            baseline: Some(("Today", &scored)),
            warnings: &[],
            options: Default::default(),
        },
        &path,
    )
    .unwrap();
    std::fs::read(path).unwrap()
}

fn text(ending: &str) -> String {
    String::from_utf8(written(ending)).unwrap()
}

#[test]
fn spreadsheets_keep_names_as_text_and_agree_on_times() {
    let sheet = calamine::Xlsx::new(std::io::Cursor::new(written("xlsx")))
        .unwrap()
        .worksheet_range("Stops")
        .unwrap();
    assert_eq!(
        sheet
            .rows()
            .skip(1)
            .map(|row| row[3].clone())
            .collect::<Vec<_>>(),
        NAMES.map(|name| Data::String(name.into()))
    );
    assert!(
        matches!(&sheet[(1, 10)], Data::DateTime(time) if (time.as_f64() * 1440.0 - 542.0).abs() < 1e-6)
    );
    let csv = text("csv");
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(
        lines[1],
        "Vehicle 1,1,1,'=1+1,,0,0.01,1,,,09:02,09:05,1111.95,"
    );
    assert!(lines[2].contains(r#","<b>&""x""","#) && csv.starts_with('\u{feff}'));
}

#[test]
fn xml_formats_are_well_formed_and_keep_names_as_text() {
    let gpx = text("gpx");
    let gpx = roxmltree::Document::parse(&gpx).unwrap();
    let stops: Vec<_> = gpx
        .descendants()
        .filter(|node| node.has_tag_name("rtept"))
        .collect();
    assert_eq!(
        stops[1..4]
            .iter()
            .map(|stop| stop.first_child().unwrap().text().unwrap())
            .collect::<Vec<_>>(),
        NAMES
    );
    assert_eq!(
        (stops[3].attribute("lat"), stops[3].attribute("lon")),
        (Some("0.0100000"), Some("0.0200000"))
    );
    assert!(
        roxmltree::Document::parse(&text("svg"))
            .unwrap()
            .descendants()
            .any(|node| node.text() == Some(NAMES[1]))
    );
}

#[test]
fn geojson_has_the_line_and_the_stops() {
    let features =
        serde_json::from_slice::<serde_json::Value>(&written("geojson")).unwrap()["features"]
            .take();
    assert_eq!(
        features[0]["geometry"]["coordinates"],
        serde_json::json!([
            [0.0, 0.0],
            [0.01, 0.0],
            [0.02, 0.0],
            [0.02, 0.01],
            [0.0, 0.0]
        ])
    );
    assert_eq!(
        (
            &features[1]["properties"]["name"],
            &features[1]["properties"]["arrival"]
        ),
        (&NAMES[0].into(), &"09:02".into())
    );
}

#[test]
fn the_picture_shows_the_route_in_its_colour() {
    let picture = image::load_from_memory(&written("png"))
        .unwrap()
        .into_rgb8();
    assert!(
        picture.dimensions() == (2400, 1600)
            && picture
                .pixels()
                .filter(|pixel| pixel.0 == crate::palette::route(0))
                .count()
                > 5000
    );
}

#[test]
fn solutions_and_the_model_are_in_their_usual_forms() {
    assert_eq!(text("sol"), "Route #1: 1 2 3\nCost 5.82\n");
    assert!(text("tour").ends_with("DIMENSION : 4\nTOUR_SECTION\n1\n2\n3\n4\n-1\nEOF\n"));
    let model = text("lp");
    assert!(
        model.contains(" leave_1: x_1_2 + x_1_3 + x_1_4 = 1\n")
            && model.contains(" order_2_3: u_2 - u_3 + 3 x_2_3 <= 2\n")
            && model.ends_with("End\n")
    );
}

#[test]
fn the_pdf_has_an_overview_and_a_page_for_the_driver() {
    let pdf = String::from_utf8_lossy(&written("pdf")).into_owned();
    assert!(pdf.starts_with("%PDF") && pdf.contains("/Count 2"));
}

#[test]
#[ignore = "needs pdftotext"]
fn another_program_reads_the_pdfs_names_and_times() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.pdf"), written("pdf")).unwrap();
    let text = String::from_utf8(
        std::process::Command::new("pdftotext")
            .args(["a.pdf", "-"])
            .current_dir(&folder)
            .output()
            .unwrap()
            .stdout,
    )
    .unwrap();
    assert!(
        NAMES
            .iter()
            .chain(&["09:02", "shorter than Today"])
            .all(|wanted| text.contains(wanted)),
        "{text}"
    );
}

#[test]
fn the_sheets_and_spreadsheets_take_their_words_from_the_catalogue() {
    let mut project = generate::plain(&[(1.0, 0.0), (2.0, 0.0), (2.0, 1.0), (3.0, 1.0)]);
    project.name = "1".into();
    project.fleet[0].name = "2".into();
    project.fleet[0].weight = Some(1.0);
    project.clients_mut()[0].window.to = Some(0.0);
    project.clients_mut()[3].position = None;
    let route = crate::model::PlannedRoute {
        vehicle: project.fleet[0].vehicle(1),
        stops: vec![project.clients[0].id, project.clients[1].id],
        ..Default::default()
    };
    let scenario = freeze(project);
    let scored = scenario.score(&[route]);
    let export = Export {
        scenario: &scenario,
        name: "3",
        scored: &scored,
        baseline: Some(("4", &scored)),
        warnings: &[],
        options: Default::default(),
    };
    let folder = tempfile::tempdir().unwrap();
    let read_back = |name: &str| {
        let path = folder.path().join(name);
        export::write(export, &path).unwrap();
        std::fs::read_to_string(path).unwrap()
    };
    let words = with_language(Language::Pseudo, || {
        let mut words = read_back("a.csv");
        let mut drawings = export::sheet_drawings(export);
        drawings.push(read_back("a.svg"));
        for drawing in drawings {
            let document = roxmltree::Document::parse(&drawing).unwrap();
            let texts = document.descendants().filter(|node| node.is_text());
            words.extend(texts.filter_map(|node| node.text()));
        }
        words
    });
    assert!(words.contains("«Not served»") && words.contains("«Arrive»"));
    let missed = outside_catalogue(&words);
    assert!(!missed.contains(char::is_alphabetic), "{missed}");
}
