//! What each file is like in other languages and units.

use super::open;
use crate::files::export::{self, Export};
use crate::files::{project, table};
use crate::generate::{self, freeze};
use crate::model::{Client, Frame, Hours, PlannedRoute, Project};
use crate::words::{Clock, Language, Locale, Measures, with_language};

/// One route, whose clients fill every column of a spreadsheet.
fn day() -> Project {
    let mut project = generate::plain(&[(0.011, 0.002), (0.021, 0.001), (0.022, 0.013)]);
    project.frame = Frame::Earth;
    project.fleet[0].shift.from = Some(780.0);
    let clients = project.clients_mut();
    let first = &mut clients[0];
    first.name = "Padaria".into();
    first.address = "Rua das Flores, 12".into();
    first.phone = "+55 47 5550-0100".into();
    first.notes = "portão azul".into();
    first.contact = "Ana".into();
    first.order = "P-17".into();
    first.weight = 1.25;
    first.volume = 0.125;
    first.parcels = 2;
    first.collect.weight = 7.5;
    first.collect.volume = 0.25;
    first.collect.parcels = 3;
    first.window.to = Some(600.0);
    first.further_windows = vec![Hours::new(810.0, 1020.0)];
    first.ready = Some(500.0);
    first.skills = ["frio".to_owned()].into();
    first.priority = 3;
    first.prize = Some(12.5);
    clients[1].weight = 0.0;
    clients[2].pickup = Some(clients[1].id);
    clients[2].window = Hours::new(800.0, 1000.0);
    project
}

fn written(project: &Project, ending: &str) -> Vec<u8> {
    let stops = project.clients.iter().map(|client| client.id).collect();
    let route = PlannedRoute::of_trips(project.fleet[0].vehicle(1), [stops]);
    let scenario = freeze(project.clone());
    let export = Export {
        scenario: &scenario,
        name: "A",
        scored: &scenario.score(&[route]),
        baseline: None,
        warnings: &[],
        options: Default::default(),
    };
    match ending {
        "matrix" => return table::write(&scenario, false).unwrap(),
        "sheets" => return export::sheet_drawings(export).concat().into(),
        _ => {}
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a").with_extension(ending);
    export::write(export, &path).unwrap();
    std::fs::read(path).unwrap()
}

fn text(project: &Project, ending: &str) -> String {
    let text = String::from_utf8(written(project, ending)).unwrap();
    text.replace('\u{a0}', " ")
}

/// Each language, with every other setting away from its default.
fn locales() -> [Locale; Language::ALL.len()] {
    Language::ALL.map(|language| Locale {
        measures: Measures::Imperial,
        clock: Clock::TwelveHours,
        ..Locale::PORTABLE.in_language(language)
    })
}

#[test]
fn a_list_that_is_exported_in_any_language_reads_back() {
    let day = day();
    for ending in ["csv", "xlsx"] {
        let read_back = |locale: Locale| {
            let bytes = locale.during(|| written(&day, ending));
            let (project, _) = open(&format!("a.{ending}"), bytes).unwrap();
            let without_cells = |client: &Client| Client {
                cells: Default::default(),
                ..client.clone()
            };
            let clients = Vec::from_iter(project.clients.iter().map(without_cells));
            (clients, project.plans[0].routes.clone())
        };
        let in_english = read_back(Locale::PORTABLE);
        assert_eq!(in_english.0[0].collect, day.clients[0].collect);
        for locale in locales() {
            assert_eq!(read_back(locale), in_english, "{ending}, {locale:?}");
        }
    }
}

#[test]
fn files_for_programs_are_the_same_in_every_locale() {
    let tour = generate::plain(&[(1.5, 0.0), (2.0, 1.25)]);
    let day = day();
    for (project, ending) in [
        (&tour, "sol"),
        (&tour, "tour"),
        (&tour, "lp"),
        (&tour, "json"),
        (&day, "geojson"),
        (&day, "matrix"),
    ] {
        for locale in locales() {
            let own = locale.during(|| text(project, ending));
            assert_eq!(own, text(project, ending), "{ending}, {locale:?}");
        }
    }
}

#[test]
fn drivers_may_have_another_language_than_the_dispatcher() {
    let mut day = day();
    day.printing.language = Some(Language::Spanish);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.malote");
    project::save(&day, &path).unwrap();
    let day = project::parse(&std::fs::read_to_string(path).unwrap()).unwrap();
    with_language(Language::Portuguese, || {
        assert!(text(&day, "sheets").contains("página 1 de"));
        assert!(text(&day, "sheets").contains("Conductor"));
        assert!(text(&day, "html").contains("<html lang=\"es\">"));
        assert!(text(&day, "html").contains("Recoger 3 bultos, 7,5 kg"));
        assert!(text(&day, "csv").contains("rota,sequência"));
    });
}
