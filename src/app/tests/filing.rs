mod import;

use super::*;

const LIST: &str = "Kunde;Hoch;Quer\nA;1,5;2\nB;3;4\n";

#[test]
fn the_preview_lets_wrong_guesses_be_corrected() {
    let mut user = User::new();
    user.open("list.csv", LIST);
    user.wait_until(|user| {
        user.sees("No columns of coordinates") || user.sees("no columns of coordinates")
    });
    user.choose("Column Hoch", "y");
    user.choose("Column Quer", "x");
    user.click("Import");
    assert_eq!(
        user.project().places().collect::<Vec<_>>(),
        [Point::new(2.0, 1.5), Point::new(4.0, 3.0)]
    );
}

#[test]
fn pasted_rows_and_dropped_files_are_taken_in_and_addresses_found() {
    #[derive(Debug)]
    struct Dropped(PathBuf);
    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &std::path::Path {
            &self.0
        }
        fn bytes(&self) -> Result<Vec<u8>, String> {
            std::fs::read(&self.0).map_err(|error| error.to_string())
        }
    }
    let mut user = User::new();
    let house = r#"<node id="3" lat="0.001" lon="0.005"><tag k="addr:street" v="Mill Street"/><tag k="addr:housenumber" v="4"/></node>"#;
    let way = r#"<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Mill Street"/></way>"#;
    std::fs::write(
        user.path("a.osm"),
        format!(r#"<osm><node id="1" lat="0" lon="0"/><node id="2" lat="0.004" lon="0.01"/>{house}{way}</osm>"#),
    )
    .unwrap();
    let dropped = Arc::new(Dropped(user.path("a.osm")));
    user.window.input_mut().dropped_files.push(dropped);
    user.settle();
    user.window.event(Event::Paste(
        "name\taddress\r\nA\t4 mill st\r\nB\t9 Lost Lane\r\n".into(),
    ));
    user.settle();
    user.click("Import");
    assert_eq!(
        user.project().places().collect::<Vec<_>>(),
        [Point::new(0.005, 0.001)]
    );
    user.click("B: 9 Lost Lane");
    user.tap(&[(0.006, 0.002)]);
    assert_eq!(user.project().places().count(), 2);
}

#[test]
fn a_malformed_file_is_reported_and_changes_nothing() {
    let mut user = User::with(two_wings());
    let before = user.project();
    user.open(
        "bad.tsp",
        "DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 1 oops\n",
    );
    assert!(user.sees("bad.tsp: line 4: \"oops\" is not a number"));
    assert!(user.project() == before);
}

#[test]
fn unsaved_work_is_asked_about_saved_and_reopened() {
    let mut user = User::with(two_wings());
    user.optimise();
    let planned = user.project();
    assert!(user.app().title.contains('•'));
    user.press(Modifiers::COMMAND, Key::N);
    user.click("Cancel");
    assert!(user.project() == planned);
    user.press(Modifiers::COMMAND, Key::N);
    user.click("Save");
    user.answer_path("wings");
    assert!(user.project().clients.is_empty());
    user.open(
        "moved.malote",
        std::fs::read(user.path("wings.malote")).unwrap(),
    );
    assert!(user.project() == planned);
    assert_eq!(user.app().title, "moved.malote – Malote");
}

#[test]
fn a_missing_image_can_be_located_again() {
    let mut user = User::with(Project {
        image: Some(crate::model::MapImage::new("gone.png".into(), None, [3, 2])),
        ..two_wings()
    });
    image::RgbImage::new(3, 2)
        .save(user.path("found.png"))
        .unwrap();
    user.click("1 Map");
    user.wait_until(|user| user.sees("Locate the image"));
    user.click("Locate the image…");
    user.answer_path("found.png");
    assert!(user.project().image.as_ref().unwrap().bytes.is_some());
    user.wait_until(|user| !user.sees("Locate the image"));
}

#[test]
fn saving_over_an_older_format_keeps_a_copy_and_says_so() {
    let older = include_bytes!("../../../tests/fixtures/format-1.malote");
    let mut user = User::new();
    user.open("old.malote", older);
    user.press(Modifiers::COMMAND, Key::S);
    let entries = std::fs::read_dir(user.path("")).unwrap().flatten();
    let mut copies =
        entries.filter(|entry| std::fs::read(entry.path()).is_ok_and(|bytes| bytes == older));
    let copy = copies.next().unwrap().file_name();
    assert_ne!(copy, "old.malote");
    assert!(user.sees(&copy.to_string_lossy()));
}
