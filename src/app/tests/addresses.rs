//! From a list of addresses to routes.

use super::User;
use crate::app::{selection::Selection, tool::Tool};
use crate::model::{Frame, Point};
use crate::online::tests::{Answer, Server, settings_for};
use crate::online::{Folders, Online};
use egui::{Key, Modifiers, vec2};
use std::sync::Arc;

const LIST: &str =
    "name,address\nAda,\"Church Lane 1, Westham\"\nBen,Church Lane 9\nCy,Old Mill Farm\n";
const VILLAGES: &str = include_str!("../../../tests/fixtures/addresses/two-villages.osm");
const EASTBY_9: Point = Point::new(10.0601, 50.0036);

impl User {
    fn with_addresses(list: &str) -> Self {
        let mut user = Self::new();
        user.open("list.csv", list);
        user.click("Import");
        assert!(user.sees("First, the streets") && user.is_enabled("Get the streets…"));
        user.open("villages.osm", VILLAGES);
        user
    }

    fn position_of(&self, name: &str) -> Option<Point> {
        let project = self.project();
        project
            .clients
            .iter()
            .find(|client| client.name == name)
            .unwrap()
            .position
    }

    fn click_when_found(&mut self, name: &'static str) {
        self.wait_until(|user| user.sees(name));
        self.click(name);
    }
}

#[test]
fn the_suggestions_lead_through_the_review_and_the_depot_to_routes() {
    let mut user = User::with_addresses(LIST);
    assert!(user.sees("One address was not found") && user.sees("One position may be wrong"));
    user.click("Check addresses");
    user.tap(&[(10.001, 50.002)]);
    user.click("Next");
    assert!(user.sees("more than one place fits"));
    user.click_when_found("B. Church Lane 9, Eastby");
    assert_eq!(user.position_of("Ben"), Some(EASTBY_9));
    assert!(!user.sees("Check addresses"));

    user.click("Depot by address");
    user.fill("The depot's street and number", "church ln 1 eastby");
    user.wait_until(|user| !user.project().depots.is_empty());
    assert_eq!(
        user.project().depots[0].position,
        Point::new(10.0601, 50.0004)
    );
    user.optimise();
    assert_eq!(user.routes().concat().len(), 3);
    assert_eq!(user.project().address_book.len(), 2);
}

#[test]
fn dragging_the_pin_confirms_all_orders_at_its_address_in_one_step() {
    let mut user = User::with_addresses("name,address\nAda,Church Lane 9\nBen,church lane 9\n");
    let before = user.project();
    user.click("Check addresses");
    user.wait_until(|user| user.sees("Candidate B"));
    let head = user.control("Pin").rect().center();
    let target = user.spot((10.03, 50.0));
    user.stroke(
        Modifiers::NONE,
        &[head, head + vec2(20.0, 0.0), target - vec2(0.0, 26.0)],
    );
    let moved = user.position_of("Ada").unwrap();
    assert!(
        Frame::Earth.distance(moved, Point::new(10.03, 50.0)) < 20.0,
        "{moved:?}"
    );
    assert_eq!(user.position_of("Ben"), Some(moved));
    assert_eq!(
        user.project().address_book.position("Church Lane 9"),
        Some(moved)
    );
    user.press(Modifiers::COMMAND, Key::Z);
    assert!(user.project() == before);
}

#[test]
fn a_client_moved_by_hand_is_remembered_in_the_saved_project() {
    let mut user =
        User::with_addresses("name,address\nAda,\"Church Lane 9, Eastby\"\nBen,Church Lane 1\n");
    user.press(Modifiers::NONE, Key::V);
    user.drag(&[EASTBY_9.into(), (10.05, 50.002), (10.04, 50.002)]);
    let before = user.project();
    assert_eq!(
        before.address_book.position("Church Lane 9, Eastby"),
        user.position_of("Ada")
    );
    user.press(Modifiers::COMMAND, Key::S);
    user.answer_path("day.malote");
    user.press(Modifiers::COMMAND, Key::N);
    user.press(Modifiers::COMMAND, Key::O);
    user.answer_path("day.malote");
    let saved = user.project();
    assert_eq!(saved.address_book, before.address_book);
    assert_eq!(saved.clients, before.clients);
    assert_eq!(saved.streets, before.streets);
    assert!(user.sees("One position may be wrong"));
}

#[test]
fn a_table_fills_the_book_and_places_what_was_missing() {
    let mut user = User::with_addresses(LIST);
    std::fs::write(
        user.path("book.csv"),
        "address,lat,lon\nOld Mill Farm,50.001,10.03\n",
    )
    .unwrap();
    user.click("Address book");
    user.click("Add known positions…");
    user.answer_path("book.csv");
    assert_eq!(user.position_of("Cy"), Some(Point::new(10.03, 50.001)));
}

#[test]
fn a_depot_in_doubt_is_checked_first_and_then_becomes_one() {
    let list = "name,type,address\nAda,,Old Mill Farm\nYard,depot,Church Lane 9\n";
    let mut user = User::with_addresses(list);
    assert!(user.sees("The depot is among them"));
    user.click("Check addresses");
    user.click_when_found("Candidate B");
    assert_eq!(user.project().depots[0].position, EASTBY_9);
    assert_eq!(
        user.app().desk.tools.current(),
        Tool::Review(user.project().clients[0].id)
    );
}

#[test]
fn only_the_missing_addresses_go_to_the_server_and_only_when_asked() {
    let house = r#"[{"lat":"50.001","lon":"10.03","place_rank":30,"display_name":"The farm"}]"#;
    let server = Server::start(move |_| Answer::ok(house));
    let mut settings = settings_for(&server);
    settings.shows_tiles = false;
    let mut user = User::with_addresses(LIST);
    let online = Online::new(settings, Folders::under(user.folder.path()));
    user.window.state_mut().desk.online = Arc::new(online);
    user.click("Check addresses");
    assert!(user.sees("Sends one address, with no name, to 127.0.0.1"));
    assert!(server.log().is_empty());
    user.click("Ask the address server");
    assert_eq!(user.position_of("Cy"), Some(Point::new(10.03, 50.001)));
    let [asked] = &server.targets()[..] else {
        panic!("{:?}", server.targets())
    };
    assert!(asked.contains("q=Old%20Mill%20Farm&"), "{asked}");
}

#[test]
fn the_search_box_finds_clients_and_towns() {
    let mut user = User::with_addresses(LIST);
    user.press(Modifiers::NONE, Key::V);
    user.press(Modifiers::COMMAND, Key::F);
    user.fill("Client, address, street or town", "ben");
    let ben = Selection::client(user.project().clients[1].id);
    user.wait_until(|user| user.app().desk.selection == ben);

    user.click("Search");
    user.type_into("Client, address, street or town", "eas");
    user.click_when_found("Eastby");
    let middle = user.control("Map").rect().center();
    assert!(user.spot((10.062, 50.002)).distance(middle) < 1.0);
    assert!(user.paints("Eastby"));
}

#[test]
fn another_spelling_is_taken_with_enter_and_kept_until_it_is_forgotten() {
    let mut user =
        User::with_addresses("name,address\nAda,Church Lane 9\nCy,\"The Mill, Eastby\"\n");
    user.click("Check addresses");
    assert!(user.sees("Not found") && !user.sees("Candidate A"));
    user.fill("Address to look for", "church ln 9 eastby");
    user.wait_until(|user| user.position_of("Cy") == Some(EASTBY_9));
    let project = user.project();
    let taken_as = project.address_book.taken_as("The Mill, Eastby");
    assert_eq!(taken_as, Some("Church Lane 9, Eastby"));

    user.click("End the check");
    user.click("Address book");
    user.click("Forget The Mill, Eastby");
    assert!(user.project().address_book.is_empty());
}

#[test]
fn without_streets_an_address_is_not_said_to_be_missing() {
    let mut user = User::new();
    let list = "id,address,lat,lon\n1,,50.01,10.01\n2,,50.02,10.02\n3,Mill Road 3,,\n";
    user.open("orders.csv", list);
    user.wait_until(|user| user.sees("found by address"));
    assert!(!user.sees("NaN"));
    user.click("Import");
    assert!(user.sees("Get the streets to find one address"));
    assert!(!user.sees("was not found"));
}
