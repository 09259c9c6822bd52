//! Going online, with every server on loopback.

use super::User;
use crate::model::{Client, Frame, Point, Project};
use crate::online::tests::{Answer, Server, as_geofabrik, settings_for};
use crate::online::{Folders, Online, Settings};
use egui::{Key, Modifiers};
use std::sync::Arc;

const STREETS: &str = "<osm><node id='1' lat='1' lon='10'/><node id='2' lat='1' lon='10.01'/>\
    <node id='3' lat='1.01' lon='10.01'/><way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/>\
    <tag k='highway' v='residential'/><tag k='name' v='Mill Lane'/></way></osm>";

fn geofabrik() -> Server {
    Server::start(|asked| as_geofabrik(asked, STREETS.as_bytes()))
}

fn town() -> Project {
    let mut project = Project::in_frame(Frame::Earth);
    project.add_depot_at(Point::new(10.0, 1.0));
    project.add_client(Client {
        label: "1".into(),
        position: Some(Point::new(10.01, 1.01)),
        ..Client::default()
    });
    project
}

impl User {
    fn served_by(server: &Server, may_go_online: Option<bool>, project: Project) -> Self {
        let mut user = Self::with(project);
        let settings = Settings {
            may_go_online,
            ..settings_for(server)
        };
        let online = Online::new(settings, Folders::under(user.folder.path()));
        user.window.state_mut().desk.online = Arc::new(online);
        user.settle();
        user
    }

    fn saved_settings(&self) -> Settings {
        Settings::load(&self.path("settings.ron")).unwrap()
    }

    fn download_streets(&mut self) {
        self.wait_until(|user| user.sees("0.1 MB from 127.0.0.1, dated 2030-01-02"));
        self.click("Download");
        self.wait_until(|user| user.project().streets.is_some());
        self.settle();
    }
}

#[test]
fn nothing_is_sent_before_she_agrees_and_the_answer_is_remembered() {
    let server = geofabrik();
    let mut user = User::served_by(&server, None, town());
    assert!(user.sees("They get no client's name or address"));
    user.optimise();
    user.click("Stay offline");
    assert_eq!(user.saved_settings().may_go_online, Some(false));
    assert!(!user.sees("May Malote go online?") && !user.paints("OpenStreetMap"));
    assert!(server.log().is_empty());

    user.click("1 Map");
    user.click("Show the online map");
    user.click("Go online");
    assert_eq!(user.saved_settings().may_go_online, Some(true));
    user.wait_until(|_| !server.log().is_empty());
    assert!(user.paints("© OpenStreetMap contributors"));
    assert!(
        server
            .targets()
            .iter()
            .all(|target| target.ends_with(".png"))
    );
}

#[test]
fn the_suggestion_leads_from_coordinates_to_routes_on_streets() {
    let server = geofabrik();
    let mut user = User::served_by(&server, None, town());
    user.click("Get the streets…");
    user.click("Go online");
    user.download_streets();
    assert!(server.targets().contains(&"/south-300102.osm.pbf".into()));
    user.optimise();
    let metres = user.app().desk.shown().unwrap().scored.report.distance;
    assert!((4400.0..4500.0).contains(&metres), "{metres}");

    user.window.state_mut().desk.edit(|project| {
        project.clients_mut()[0].position = Some(Point::new(10.1, 1.0));
    });
    user.settle();
    assert!(user.sees("1 place lies outside the streets"));
    user.click("Extend the streets…");
    user.wait_until(|user| user.sees("On this computer: 0.1 MB, from 2030-01-02"));
}

#[test]
fn a_kept_extract_serves_another_project_offline_until_it_is_deleted() {
    let server = geofabrik();
    let mut user = User::served_by(&server, Some(true), town());
    user.click("Get the streets…");
    user.download_streets();
    user.choose("File", "Settings…");
    user.wait_until(|user| user.sees("Streets of São Sul"));
    user.click("Update");
    user.wait_until(|user| user.sees("are up to date") && user.sees("Streets of São Sul"));
    user.click("Let Malote go online for maps and streets");
    user.click("Save");

    user.window.state_mut().start_with(town(), None);
    user.settle();
    user.click("Get the streets…");
    user.wait_until(|user| user.sees("On this computer"));
    user.click("Use these streets");
    user.wait_until(|user| user.project().streets.is_some());
    user.settle();
    user.press(Modifiers::COMMAND, Key::Z);
    assert!(user.project().streets.is_none());

    user.choose("File", "Settings…");
    user.wait_until(|user| user.sees("Streets of São Sul (South), from 2030-01-02"));
    user.click("Delete the streets of São Sul (South)");
    user.wait_until(|user| !user.sees("Streets of São Sul"));
    assert_eq!(user.app().desk.online.extracts().kept(), []);
}

#[test]
fn a_new_project_starts_on_the_map_and_takes_a_region_by_name() {
    let server = geofabrik();
    let mut user = User::served_by(&server, Some(true), Project::default());
    user.click("1 Map");
    user.click("Find my town on the map");
    assert_eq!(user.project().frame, Frame::Earth);
    user.click("Get the streets…");
    user.wait_until(|user| user.sees("Westland"));
    user.type_into("Country, state or region", "sao");
    assert!(server.log().iter().all(|asked| asked.method != "HEAD"));
    user.press(Modifiers::NONE, Key::Enter);
    user.download_streets();
    assert_eq!(user.project().name, "São Sul (South)");
}

#[test]
fn the_suggestion_leads_from_addresses_to_their_positions() {
    let server = geofabrik();
    let mut project = Project::default();
    project.add_client(Client {
        address: "Mill Lane".into(),
        ..Client::default()
    });
    let mut user = User::served_by(&server, None, project);
    user.click("Get the streets…");
    user.click("Go online");
    user.wait_until(|user| user.sees("Westland"));
    user.type_into("Country, state or region", "south");
    user.click("São Sul (South)");
    user.download_streets();
    user.wait_until(|user| user.project().clients[0].position.is_some());
    assert!(
        server
            .targets()
            .iter()
            .all(|target| !target.contains("Mill"))
    );
}

#[test]
fn a_failing_server_gets_one_line_and_all_else_works() {
    let server = Server::always(Answer::empty(403));
    let mut user = User::served_by(&server, Some(true), town());
    user.wait_until(|user| user.paints("Online map: 127.0.0.1 refuses to answer (status 403)"));
    user.optimise();
    assert_eq!(user.routes(), ["1"]);
    assert!(server.log().len() <= 2);
}

#[test]
fn a_project_holds_no_server_and_cannot_name_one() {
    let own = geofabrik();
    let foreign = geofabrik();
    let mut user = User::served_by(&own, Some(true), town());
    user.window
        .state_mut()
        .change_settings(|settings| settings.geocoder.key = "s3cret".into());
    user.press(Modifiers::COMMAND, Key::S);
    user.answer_path("town.malote");
    let text = std::fs::read_to_string(user.path("town.malote")).unwrap();
    assert!(!text.contains("127.0.0.1") && !text.contains("s3cret"));

    let settings = ron::to_string(&settings_for(&foreign)).unwrap();
    let fields = format!("{}, name:", &settings[1..settings.len() - 1]);
    let (start, rest) = text.split_once("name:").unwrap();
    user.open("theirs.malote", format!("{start}{fields}{rest}"));
    user.settle();
    assert!(*user.app().desk.online.settings() == user.saved_settings());
    assert_eq!(
        user.saved_settings().tile_server,
        own.url("/{z}/{x}/{y}.png")
    );
    assert!(foreign.log().is_empty());
}
