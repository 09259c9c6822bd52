use super::*;
use crate::model::{Frame, Hours, Membership, streets::Flow};

fn near(a: Point, b: (f64, f64)) -> bool {
    a.distance(b.into()) < 0.5
}

pub fn png() -> Vec<u8> {
    let mut bytes = Vec::new();
    image::RgbImage::from_pixel(1200, 800, image::Rgb([240; 3]))
        .write_to(
            &mut std::io::Cursor::new(&mut bytes),
            image::ImageFormat::Png,
        )
        .unwrap();
    bytes
}

#[test]
fn from_an_image_to_a_plan_by_clicks() {
    let mut user = User::new();
    user.open("town.png", png());
    user.tap(&[(100.0, 400.0), (600.0, 400.0)]);
    user.fill("Real distance", "1000");
    assert!(
        matches!(user.project().frame, Frame::Plane { metres_per_unit: Some(scale) } if (scale - 2.0).abs() < 0.01)
    );
    // Setting the scale leads on to the depot, and that to clients.
    user.tap(&[(600.0, 300.0), (900.0, 300.0), (300.0, 300.0)]);
    user.click("3 Fleet");
    for (field, text) in [
        ("How many", "2"),
        ("Capacity", "1"),
        ("Speed", "12"),
        ("Shift", "9:00-12:00"),
        ("Max. stops", "5"),
        ("Time at a stop", "4"),
    ] {
        user.fill(field, text);
    }
    let van = user.project().fleet[0].clone();
    assert_eq!(van.count, Some(2));
    assert_eq!(van.weight, Some(1.0));
    assert_eq!(van.speed, Some(12.0));
    assert_eq!(van.shift, Hours::new(540.0, 720.0));
    assert_eq!(van.max_stops, Some(5));
    assert_eq!(user.project().rules.stop_time, 4.0);
    user.optimise();
    // Four legs of 600 m, with the detour of 1.3.
    assert_eq!(user.routes().len(), 2);
    assert!(user.sees("3.1 km"));
}

#[test]
fn the_map_pans_zooms_about_the_pointer_and_fits() {
    let mut user = User::with(two_wings());
    let client = user.spot((40.0, 0.0));
    let depot = user.spot((0.0, 0.0));
    user.window.hover_at(client);
    user.window.event(Event::Zoom(2.0));
    user.settle();
    assert!(user.spot((40.0, 0.0)).distance(client) < 0.5);
    assert!((user.spot((0.0, 0.0)).distance(client) - 2.0 * depot.distance(client)).abs() < 0.5);
    let ground = depot + egui::vec2(0.0, 60.0);
    user.stroke(Modifiers::NONE, &[ground, ground + egui::vec2(-100.0, 0.0)]);
    assert!((user.spot((40.0, 0.0)).x - (client.x - 100.0)).abs() < 0.5);
    user.press(Modifiers::NONE, Key::F);
    assert!(user.spot((40.0, 0.0)).distance(client) < 0.5);
}

#[test]
fn clients_are_dragged_box_selected_edited_and_deleted_and_each_is_one_undo() {
    let mut user = User::with(two_wings());
    let original = user.project();
    user.drag(&[(20.0, 20.0), (15.0, 15.0), (10.0, 12.0)]);
    assert!(near(
        user.project().clients[2].position.unwrap(),
        (10.0, 12.0)
    ));
    user.stroke(
        Modifiers::SHIFT,
        &[user.spot((-10.0, 23.0)), user.spot((-42.0, -5.0))],
    );
    user.fill("Weight", "2,5");
    assert_eq!(
        user.project()
            .clients
            .iter()
            .map(|client| client.weight)
            .collect::<Vec<_>>(),
        [1.0, 1.0, 1.0, 2.5, 2.5, 1.0]
    );
    user.press(Modifiers::NONE, Key::Delete);
    assert_eq!(user.project().clients.len(), 4);
    for _ in 0..3 {
        user.press(Modifiers::COMMAND, Key::Z);
    }
    assert!(user.project() == original);
    assert!(!user.app().desk.document.is_dirty());
    for _ in 0..3 {
        user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    }
    assert_eq!(user.project().clients.len(), 4);
}

#[test]
fn a_bulk_edit_sets_all_even_to_the_value_that_the_first_has() {
    let mut project = two_wings();
    project.clients_mut()[3].weight = 2.0;
    project.clients_mut()[4].vehicle = Some(project.fleet[0].vehicle(1));
    let mut user = User::with(project);
    user.press(Modifiers::COMMAND, Key::A);
    user.fill("Weight", "1");
    user.choose("Locked to", "Any vehicle");
    assert_eq!(user.project().clients, two_wings().clients);
}

#[test]
fn the_table_searches_sorts_edits_and_selects() {
    let mut project = two_wings();
    for (client, name) in project
        .clients_mut()
        .iter_mut()
        .zip(["Café", "Bar", "CAFE two"])
    {
        client.name = name.into();
    }
    let mut user = User::with(project);
    user.click("Client table");
    user.wait_until(|user| user.sees("Weight of 2"));
    user.fill("Weight of 2", "7");
    assert_eq!(user.project().clients[1].weight, 7.0);
    assert_eq!(user.app().desk.selection.clients().len(), 1);
    for _ in 0..2 {
        user.click("Sort by Weight");
    }
    user.wait_until(|user| {
        user.sees("Weight of 6")
            && user.control("Weight of 2").rect().top() < user.control("Weight of 6").rect().top()
            && user.control("Weight of 6").rect().top() < user.control("Weight of 5").rect().top()
    });
    user.fill("Search the table", "cafe");
    user.wait_until(|user| user.sees("Select these 2"));
    user.click("Select these 2");
    assert_eq!(
        user.app()
            .desk
            .selection
            .clients()
            .iter()
            .map(|&id| user.project().client(id).unwrap().label.clone())
            .collect::<String>(),
        "13"
    );
}

#[test]
fn a_sweep_is_previewed_and_then_used() {
    let mut user = User::with(two_wings());
    user.click("4 Districts");
    user.click("Make districts…");
    user.fill("How many", "2");
    user.control("Start angle").set_value_accesskit(90.0);
    user.wait_until(|user| {
        user.app()
            .desk
            .view
            .districts
            .preview
            .as_ref()
            .is_some_and(|preview| {
                preview.drafts.len() == 2
                    && preview.drafts[0].clients[0] == user.project().clients[3].id
            })
    });
    assert!(user.project().districts.is_empty());
    user.click("Use these districts");
    assert_eq!(
        user.project().memberships(),
        [1, 1, 1, 0, 0, 0].map(Membership::In)
    );
    user.click("What do they cost?");
    assert!(user.sees("Keeping the districts costs +0 (+0.0 %)."));
}

#[test]
fn districts_are_drawn_reshaped_split_painted_and_merged() {
    use Membership::{Disputed, In, Outside};
    let mut user = User::with(two_wings());
    user.click("4 Districts");
    user.click("Draw one");
    user.tap(&[
        (10.0, -25.0),
        (30.0, -25.0),
        (30.0, 25.0),
        (10.0, 25.0),
        (10.0, -25.0),
    ]);
    user.drag(&[(25.0, 23.0), (-25.0, 23.0), (-25.0, 10.0), (25.0, 10.0)]);
    assert_eq!(
        user.project().memberships(),
        [In(0), Outside, Disputed(0), In(1), Outside, Outside]
    );
    assert!(user.sees("3 clients in no district"));
    assert!(user.sees("1 client in two districts"));
    user.click("District 1");
    user.drag(&[(30.0, 0.0), (36.0, 0.0), (42.0, 0.0)]);
    assert_eq!(user.project().memberships()[1], In(0));
    assert_eq!(user.project().districts[0].outline[0].len(), 5);
    user.click("Paint into it");
    user.tap(&[(-40.0, 0.0)]);
    assert_eq!(user.project().memberships()[4], In(0));
    user.click("Split it");
    user.drag(&[(5.0, -10.0), (20.0, -10.0), (41.0, -10.0)]);
    assert_eq!(user.project().districts.len(), 3);
    assert!(user.project().memberships()[0] != user.project().memberships()[1]);
    user.choose("Merge with", "District 3");
    assert_eq!(user.project().districts.len(), 2);
    assert_eq!(user.project().memberships()[..2], [In(0), In(0)]);
}

#[test]
fn streets_are_traced_with_snapping_then_closed_and_walked() {
    let mut project = crate::generate::plain(&[(40.0, 0.0), (20.0, 20.0)]);
    project.frame = Frame::Plane {
        metres_per_unit: Some(10.0),
    };
    let mut user = User::with(project);
    user.press(Modifiers::NONE, Key::T);
    user.tap(&[(0.0, 0.0), (40.0, 0.0), (20.0, 20.0), (0.1, 0.1)]);
    user.press(Modifiers::NONE, Key::Enter);
    user.click("One-way");
    user.tap(&[(20.1, 20.0), (20.0, 0.1)]);
    let network = user.project().streets.clone().unwrap();
    assert_eq!(network.junctions.len(), 4);
    assert_eq!(network.streets.len(), 5);
    assert_eq!(network.streets[4].flow[0], Flow::Forward);
    user.click("Edit or close");
    user.tap(&[(10.0, 10.0)]);
    user.click("Closed to everyone");
    user.tap(&[(10.0, 0.0)]);
    user.fill("Length", "1000");
    assert!((user.app().desk.scenario().unwrap().problem.distance(2, 0) - 1200.0).abs() < 5.0);
    user.click("1 Map");
    user.click("Letter carrier's round");
    assert!(user.sees("A round of 2.7 km"));
}

#[test]
fn an_image_is_aligned_under_clients_on_earth() {
    let mut user = User::with(Project {
        frame: Frame::Earth,
        ..crate::generate::plain(&[(0.4, 0.0), (0.0, 0.2)])
    });
    user.open("scan.png", png());
    user.click("By its corners…");
    user.fill("Top left", "0.2, 0");
    user.fill("Bottom right", "0, 0.3");
    user.click("Align by points");
    user.tap(&[(0.15, 0.0), (0.4, 0.0), (0.0, 0.0), (0.0, 0.0)]);
    user.click("Place the image");
    let corners = user.project().image.as_ref().unwrap().flat_corners();
    assert!(
        corners[2].distance(Point::new(0.8, 0.0)) < 0.01
            && corners[3].distance(Point::default()) < 0.01,
        "{corners:?}"
    );
}

#[test]
fn deleting_a_client_says_so() {
    let mut user = User::with(two_wings());
    user.tap(&[(40.0, 0.0)]);
    user.press(Modifiers::NONE, Key::Delete);
    assert!(user.sees("Client deleted: 2."));
}
