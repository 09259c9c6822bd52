use super::*;
use crate::model::{Bounds, Point};

const KEY: &str = "s3cret";
const REPLY: &str = r#"[
    {"lat": "60.17", "lon": "24.94", "place_rank": 30, "display_name": "1, Mill Lane"},
    {"lat": 60.2, "lon": 24.9, "place_rank": 26},
    {"lat": "60", "lon": "25", "place_rank": 16}
]"#;

fn with_key(server: &Server, patience: Patience) -> Setup {
    let mut settings = settings_for(server);
    settings.geocoder.key = KEY.into();
    Setup::with(settings, patience)
}

fn find(setup: &Setup, address: &str) -> Result<Vec<Found>, Failure> {
    let near = Bounds::of([Point::new(24.93, 60.16), Point::new(24.96, 60.18)]);
    let geocoder = setup.online.geocoder().unwrap();
    geocoder.find(address, near, &Progress::default())
}

#[test]
fn an_address_stays_text_and_is_asked_for_once() {
    let server = Server::always(Answer::ok(REPLY));
    let setup = with_key(&server, PATIENT);
    let found = find(&setup, "Mäki 1 &limit=9#").unwrap();
    assert_eq!(found[0].position, Point::new(24.94, 60.17));
    assert_eq!(found[0].name, "1, Mill Lane");
    let precisions = Vec::from_iter(found.iter().map(|one| one.precision));
    assert_eq!(
        precisions,
        [Precision::House, Precision::Street, Precision::Area]
    );
    assert_eq!(find(&setup, "Mäki 1 &limit=9#"), Ok(found));
    let expected = "/search?q=M%C3%A4ki%201%20%26limit%3D9%23&limit=5&format=jsonv2\
        &viewbox=24.9,60.1,25.0,60.2&key=s3cret";
    assert_eq!(server.targets(), [expected]);
    for (name, bytes) in setup.files() {
        assert!(!name.contains(KEY) && !String::from_utf8_lossy(&bytes).contains(KEY));
    }
}

#[test]
fn parameters_in_the_servers_address_are_kept() {
    let server = Server::always(Answer::ok("[]"));
    let mut settings = settings_for(&server);
    settings.geocoder.url = server.url("/v1/search.php?format=json&countrycodes=br");
    let setup = Setup::with(settings, PATIENT);
    let geocoder = setup.online.geocoder().unwrap();
    assert_eq!(
        geocoder.find("a", None, &Progress::default()),
        Ok(Vec::new())
    );
    let expected = "/v1/search.php?q=a&limit=5&format=json&countrycodes=br";
    assert_eq!(server.targets(), [expected]);
}

#[test]
fn each_misbehaviour_is_named_without_the_key() {
    let mut cases = misbehaviours(REPLY.as_bytes());
    for garbled in [
        r#"{"error": "s3cret is wrong"}"#,
        r#"[{"lat": "NaN", "lon": "1"}]"#,
    ] {
        cases.push((Answer::ok(garbled), PATIENT, "online-garbled"));
    }
    for (answer, patience, id) in cases {
        let setup = with_key(&Server::always(answer), patience);
        let failure = find(&setup, "Mill Lane 1").unwrap_err();
        assert_eq!(failure.message().id(), id);
        assert!(!format!("{failure} {failure:?}").contains(KEY));
        assert_eq!(setup.files(), [], "{id}");
    }
}

#[test]
fn requests_take_turns() {
    let pace = crate::online::geocoder::Pace::default();
    let start = Instant::now();
    let second = Duration::from_secs(1);
    let waits = [0, 0, 0, 1, 9].map(|now| pace.book(start + now * second, second).as_secs());
    assert_eq!(waits, [0, 1, 2, 2, 0]);

    let mut server = Settings::default().geocoder;
    server.requests_per_minute = 600;
    assert_eq!(server.interval(), second / 10);
    server.url = "https://nominatim.openstreetmap.org/".into();
    assert_eq!(server.interval(), second);
}

#[test]
fn a_request_that_waits_for_its_turn_can_be_cancelled() {
    let server = Server::always(Answer::ok("[]"));
    let mut settings = settings_for(&server);
    settings.geocoder.requests_per_minute = 1;
    let setup = Setup::with(settings, PATIENT);
    find(&setup, "first").unwrap();
    let geocoder = setup.online.geocoder().unwrap();
    let progress = Progress::default();
    std::thread::scope(|scope| {
        let second = scope.spawn(|| geocoder.find("second", None, &progress));
        std::thread::sleep(Duration::from_millis(50));
        progress.cancel();
        assert_eq!(second.join().unwrap(), Err(Failure::Cancelled));
    });
    assert_eq!(server.log().len(), 1);
}
