use super::*;
use crate::addresses::tests::two_villages;
use crate::model::{Frame, Point, address::Doubt};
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
