use super::{assert_refused, open, open_path};
use crate::files::project::{encode, save};
use crate::generate::{self, freeze};
use crate::model::{MapImage, Project};
use std::{fs, path::Path, sync::Arc};

#[test]
fn saving_and_reopening_is_the_identity() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.malote");
    let generated = (0..40).map(|seed| {
        let (mut project, scenario) = (generate::project(seed), freeze(generate::project(seed)));
        let plan = crate::solve::solve(
            &scenario.problem,
            &generate::settings("nn"),
            &crate::solve::Unwatched,
        )
        .unwrap()
        .plan;
        project.add_plan(
            "A \"plan\"\n",
            scenario.name_routes(&plan, &[]),
            seed % 2 == 0,
        );
        project.image = (seed % 3 == 0).then(|| {
            MapImage::new(
                "gone.png".into(),
                Some(Arc::new(vec![0, 255, seed as u8])),
                [4, 3],
            )
        });
        project
    });
    for project in generated.chain(
        crate::samples::SAMPLES
            .iter()
            .map(|sample| (sample.load)().unwrap()),
    ) {
        save(&project, &path).unwrap();
        assert_eq!(open_path(&path).unwrap(), (project, Vec::new()));
    }
}

#[test]
fn a_linked_image_follows_its_folder_and_is_missed_when_gone() {
    let root = tempfile::tempdir().unwrap();
    let (old, new) = (
        root.path().canonicalize().unwrap().join("old"),
        root.path().canonicalize().unwrap().join("new"),
    );
    ["maps", "plans"]
        .into_iter()
        .for_each(|part| fs::create_dir_all(old.join(part)).unwrap());
    fs::write(old.join("maps/town.png"), "pixels").unwrap();
    save(
        &Project {
            image: Some(MapImage::new(old.join("maps/town.png"), None, [9, 9])),
            ..Project::default()
        },
        &old.join("plans/a.malote"),
    )
    .unwrap();
    fs::rename(&old, &new).unwrap();
    assert_eq!(
        open_path(&new.join("plans/a.malote"))
            .unwrap()
            .0
            .image
            .unwrap()
            .path,
        new.join("maps/town.png")
    );
    fs::remove_file(new.join("maps/town.png")).unwrap();
    assert!(open_path(&new.join("plans/a.malote")).unwrap().1[0].contains("town.png is missing"));
}

#[test]
fn the_first_format_still_opens_whole() {
    let (project, warnings) = open(
        "a.malote",
        include_str!("../../../tests/fixtures/format-1.malote"),
    )
    .unwrap();
    let (client, streets) = (&project.clients[0], project.streets.as_deref().unwrap());
    assert_eq!(
        (
            warnings.len(),
            project.clients.len(),
            project.fleet.len(),
            project.districts.len(),
            streets.turns.len()
        ),
        (0, 3, 2, 1, 1)
    );
    assert_eq!(
        (
            &*client.name,
            client.deviation,
            client.vehicle.map(|vehicle| vehicle.number),
            client.days.0
        ),
        ("Café Aurora", 0.5, Some(1), 21)
    );
    assert!(
        project
            .image
            .as_ref()
            .is_some_and(|image| crate::files::image::pixels(image).is_ok())
            && project.plan().unwrap().routes[0].locked
    );
    let routes = project.plan().unwrap().routes.clone();
    assert_eq!(
        freeze(project).score(&routes).report.distance.round(),
        600.0
    );
}

#[test]
fn a_newer_or_damaged_project_is_refused_and_a_newer_one_not_overwritten() {
    let text = encode(&generate::project(9), Path::new("")).unwrap();
    let newer = text.replacen("version: 2", "version: 3, surprise: true", 1);
    assert_refused("a.malote", &newer, "a newer version of Malote");
    assert_refused(
        "a.malote",
        &text[..text.len() / 2],
        "the project is damaged",
    );
    assert_refused(
        "a.malote",
        text.replacen("stop_time: 3.0", "stop_time: NaN", 1),
        "not a number",
    );
    assert_refused(
        "a.malote",
        "(version: 1, project: (streets: Some((streets: [(from: 7)]))))",
        "a street ends nowhere",
    );
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.malote"), &newer).unwrap();
    assert!(
        save(&Project::default(), &folder.path().join("a.malote"))
            .unwrap_err()
            .to_string()
            .contains("not overwritten")
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("a.malote")).unwrap(),
        newer
    );
}
