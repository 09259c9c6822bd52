use super::*;
use crate::addresses::tests::two_villages;
use crate::model::{Bounds, Frame, Point, address::Doubt};
use crate::online::tests::{Answer, Server, settings_for};
use crate::online::{Folders, Found, Online, Precision};
use crate::progress::Progress;
use std::sync::Arc;

fn with_clients(addresses: &[&str]) -> Project {
    let mut project = Project::in_frame(Frame::Earth);
    project.streets = Some(Arc::new(two_villages()));
    for &address in addresses {
        project.add_client(Client {
            address: address.into(),
            ..Client::default()
        });
    }
    project
}

#[test]
fn the_failed_are_reviewed_first_and_the_sure_not_at_all() {
    let mut project = with_clients(&[
        "Church Lane 9, Eastby",
        "Valley Road 3",
        "Church Lane 9",
        "Nowhere Road 3",
    ]);
    let placed = place_addresses(&mut project);
    assert_eq!(
        (placed.sure, placed.doubtful.len(), placed.failed.len()),
        (1, 2, 1)
    );
    let doubts: Vec<_> = to_review(&project)
        .iter()
        .map(|client| client.doubt.clone())
        .collect();
    assert_eq!(
        doubts,
        [None, Some(Doubt::Ambiguous), Some(Doubt::NoNumbersMapped)]
    );
}

#[test]
fn what_was_confirmed_today_needs_no_correction_tomorrow() {
    let mut project = with_clients(&["Old Mill Farm"]);
    let farm = Point::new(10.02, 50.001);
    project.confirm_position(project.clients[0].id, farm);
    project.clients = with_clients(&["OLD MILL FARM."]).clients;
    project.streets = None;
    assert_eq!(place_addresses(&mut project).sure, 1);
    assert_eq!(project.clients[0].position, Some(farm));
}

#[test]
fn towns_are_told_without_a_map() {
    let project = with_clients(&[
        "Church Lane 9, 11111 Westham, Hesse",
        "Rua 7 de Abril, 150, apto 3 - Centro, Rio de Janeiro - RJ, Brasil",
        "Flat 2, 48 Alder Street Eastby",
        "Old Mill Farm, La Paz",
        "Alder Street 48",
    ]);
    assert_eq!(
        towns_named(&project),
        ["Westham", "Rio de Janeiro", "Eastby", "La Paz"]
    );
}

#[test]
fn a_servers_house_is_sure_only_if_it_is_near_and_alone() {
    let found = |x: f64, precision| Found {
        position: Point::new(x, 50.0),
        name: "The Bakery, 9, Church Lane, Eastby".into(),
        precision,
    };
    let near = Bounds::of([Point::new(10.0, 50.0)]);
    let best = |found: Vec<Found>| {
        server::candidates("9 Church Ln", found, near)
            .remove(0)
            .doubt
    };
    assert_eq!(
        best(vec![
            found(80.0, Precision::House),
            found(10.0, Precision::House)
        ]),
        None
    );
    assert_eq!(
        best(vec![found(80.0, Precision::House)]),
        Some(Doubt::FarAway)
    );
    assert_eq!(
        best(vec![found(10.0, Precision::Street)]),
        Some(Doubt::NoNumbersMapped)
    );
    let two = vec![
        found(10.0, Precision::House),
        found(10.01, Precision::House),
    ];
    assert_eq!(best(two), Some(Doubt::Ambiguous));
    for other in ["9 Mill Lane", "19 Church Lane", "Town Hall"] {
        let answer = server::candidates(other, vec![found(10.0, Precision::House)], near);
        assert!(
            matches!(answer[0].doubt, Some(Doubt::TakenToBe(_))),
            "{other}"
        );
    }
}

#[test]
fn a_refusal_stops_the_asking_and_keeps_what_was_found() {
    let server = Server::start(|asked| {
        if asked.target.contains("Farm") {
            Answer::ok(r#"[{"lat":"50","lon":"10.02","place_rank":30,"display_name":"Farm"}]"#)
        } else {
            Answer::empty(403)
        }
    });
    let folder = tempfile::tempdir().unwrap();
    let online = Online::new(settings_for(&server), Folders::under(folder.path()));
    let mut project = with_clients(&["Farm", "Mill", "Barn"]);
    let (placed, failure) = place_by_server(
        &mut project,
        &online.geocoder().unwrap(),
        &Progress::default(),
    );
    assert_eq!((placed.sure, placed.failed.len()), (1, 2));
    assert_eq!(failure.unwrap().id(), "online-refused");
    assert_eq!(server.log().len(), 2);
}

#[test]
fn a_book_of_the_earth_places_nothing_on_a_plane() {
    let mut project = with_clients(&["Old Mill Farm"]);
    project.confirm_position(project.clients[0].id, Point::new(10.0, 50.0));
    project.clients = with_clients(&["Old Mill Farm"]).clients;
    project.frame = Frame::default();
    assert_eq!(place_addresses(&mut project).failed.len(), 1);
}
