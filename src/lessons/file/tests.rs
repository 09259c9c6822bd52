use super::*;
use crate::lessons::{Activity, Exercise, Page, Points, built_in::LESSONS, runs};

const FORMAT_1: &str = include_str!("../../../tests/fixtures/format-1.lesson");

fn result(page: &Page) -> f64 {
    let problem = page.points.problem();
    problem.evaluate(&runs::nearest_neighbour(problem)).distance
}

#[test]
fn every_lesson_comes_back_from_its_file_as_it_was() {
    let lessons = LESSONS.iter().map(|lesson| lesson.open());
    for lesson in lessons.chain([parse(FORMAT_1).unwrap()]) {
        let again = parse(&encode(&lesson).unwrap()).unwrap();
        assert_eq!(again.title, lesson.title);
        assert_eq!(again.pages.len(), lesson.pages.len());
        for (page, mut copy) in lesson.pages.iter().zip(again.pages) {
            assert!(writing::is_kept_whole(&page.points));
            assert_eq!(result(page), result(&copy), "{}", page.title);
            assert_eq!(page.points.scenario.places, copy.points.scenario.places);
            assert_eq!(page.points.recipe, copy.points.recipe);
            copy.points = page.points.clone();
            assert!(*page == copy, "{}", page.title);
        }
    }
}

#[test]
fn format_1_opens_whole() {
    let lesson = parse(FORMAT_1).unwrap();
    let first = &lesson.pages[0];
    assert_eq!(lesson.title, "Aula 1: \"formigas\" { $x }");
    assert_eq!(first.text, "Primeira linha\nSegunda: τ <b>");
    assert_eq!(first.method().value("beta"), Some(4.0));
    assert_eq!(
        (first.seed, first.iterations, first.in_detail),
        (7, 12, true)
    );
    assert_eq!(first.start.routes[0].stops, [3, 1]);
    let scenario = &first.points.scenario;
    assert_eq!((scenario.label(1), scenario.label(2)), ("Escola", "3"));
    assert_eq!(scenario.client(1).window.to, Some(90.0));
    assert_eq!(scenario.problem.distance(0, 2), 1.0);
    assert!(lesson.pages[1].points == first.points);
    let tune = Exercise::Tune {
        budget: 300,
        target: 2.5,
    };
    assert_eq!(lesson.pages[9].activity, Activity::Exercise(tune));
}

#[test]
fn a_fault_is_named_with_its_place() {
    for (good, bad, expected) in [
        ("version: 1", "version: 2, colour: 3", "format 2"),
        ("seed: 7", "sead: 7", "line 12"),
        (
            "\"beta\": \"4\"",
            "\"beta\": \"40\"",
            "page 1: beta must be",
        ),
        (
            "name: \"2opt\"",
            "name: \"4opt\"",
            "page 2: there is no method \"4opt\"",
        ),
        ("[[3, 1]]", "[[3, 9]]", "page 1: start is 9"),
        ("[[3, 1]]", "[[3], [3]]", "page 1: start has stop 3 twice"),
        ("x: 0.0", "x: NaN", "page 1: x is NaN"),
        ("count: 12", "count: 4000000000", "count is 4000000000"),
    ] {
        assert!(FORMAT_1.contains(good), "{good}");
        let fault = parse(&FORMAT_1.replacen(good, bad, 1))
            .err()
            .unwrap()
            .to_string();
        assert!(fault.contains(expected), "{fault}");
    }
    assert!(parse("(version: 1, pages: [])").is_err());
}

#[test]
fn a_file_cut_short_is_refused() {
    for (end, _) in FORMAT_1.trim_end().char_indices().step_by(7) {
        assert!(parse(&FORMAT_1[..end]).is_err());
    }
}

#[test]
fn a_real_problem_is_saved_as_points_with_a_warning() {
    let town = (crate::samples::SAMPLES[0].load)().unwrap();
    let mut lesson = Lesson::default();
    lesson.pages[0].points = Points::of_project(town).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("town.lesson");
    let warning = save(&lesson, &path).unwrap().unwrap();
    assert_eq!(warning.id(), "lesson-simplified");
    let stops = |lesson: &Lesson| lesson.pages[0].points.problem().stops().len();
    assert_eq!(stops(&read(&path).unwrap()), stops(&lesson));
}

#[test]
fn a_lesson_opens_however_an_editor_has_saved_it() {
    let windows = FORMAT_1.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.lesson");
    for bytes in [windows.into_bytes(), marked.into_bytes(), wide] {
        std::fs::write(&path, bytes).unwrap();
        assert_eq!(read(&path).unwrap().pages[0].title, "Começo");
    }
}

#[test]
fn the_example_in_the_manual_opens() {
    let manual = include_str!("../../../docs/classroom.md");
    let lines = manual.lines().skip_while(|line| *line != "    (");
    let example: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    assert_eq!(parse(&example.join("\n")).unwrap().pages.len(), 2);
}
