//! Every server here is on loopback.

mod extracts;
mod geocoder;
mod server;
mod settings;
mod tiles;

pub use server::{Answer, Asked, Manner, Server};

use super::failure::Cause;
use super::http::Patience;
use super::*;
use crate::progress::Progress;
use serde_json::json;
use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

/// For a server that answers, however busy the computer is.
const PATIENT: Patience = Patience {
    silence: Duration::from_secs(30),
    first_backoff: Duration::from_millis(1),
};
/// For one that stalls.
const HASTY: Patience = Patience {
    silence: Duration::from_millis(300),
    ..PATIENT
};

/// With every server set to this one, and leave to go there.
pub fn settings_for(server: &Server) -> Settings {
    let mut settings = Settings {
        may_go_online: Some(true),
        tile_server: server.url("/{z}/{x}/{y}.png"),
        extract_index: server.url("/index-v1.json"),
        ..Settings::default()
    };
    settings.geocoder.url = server.url("/");
    settings.geocoder.requests_per_minute = 60_000;
    settings
}

struct Setup {
    online: Online,
    folder: tempfile::TempDir,
}

impl Setup {
    fn new(server: &Server) -> Self {
        Self::with(settings_for(server), PATIENT)
    }

    fn with(settings: Settings, patience: Patience) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let http = Http::through(None, patience);
        Self {
            online: Online::with_http(settings, Folders::under(folder.path()), http),
            folder,
        }
    }

    /// The bytes of every file written, by its name.
    fn files(&self) -> Vec<(String, Vec<u8>)> {
        let mut files = Vec::new();
        add_files(self.folder.path(), &mut files);
        files.sort();
        files
    }
}

fn add_files(folder: &Path, files: &mut Vec<(String, Vec<u8>)>) {
    for entry in std::fs::read_dir(folder).unwrap().flatten() {
        match std::fs::read(entry.path()) {
            Ok(bytes) => files.push((entry.file_name().to_string_lossy().into(), bytes)),
            Err(_) => add_files(&entry.path(), files),
        }
    }
}

#[track_caller]
fn wait_until(mut done: impl FnMut() -> bool) {
    let began = Instant::now();
    while !done() {
        assert!(began.elapsed() < Duration::from_secs(60), "waited in vain");
        std::thread::sleep(Duration::from_millis(2));
    }
}

pub fn png() -> Vec<u8> {
    let mut bytes = io::Cursor::new(Vec::new());
    let tile = image::RgbaImage::from_pixel(16, 16, image::Rgba([170, 211, 223, 255]));
    tile.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// Invented: Westland from 0° to 20° east, with North and South halves that meet at 5° north.
pub fn index() -> String {
    let region = |id: &str, name: &str, parent: Option<&str>, south: f64, north: f64| {
        let ring = [[0.0, south], [20.0, south], [20.0, north], [0.0, north]];
        let urls = json!({"pbf": format!("/{id}-latest.osm.pbf")});
        json!({
            "properties": {"id": id, "name": name, "parent": parent, "urls": urls},
            "geometry": {"type": "MultiPolygon", "coordinates": [[ring]]},
        })
    };
    let features = [
        region("westland", "Westland", None, -5.0, 10.0),
        region("wl/north", "wl/north", Some("westland"), 5.0, 10.0),
        region("south", "São Sul<br />(South)", Some("westland"), -5.0, 5.0),
    ];
    json!({"type": "FeatureCollection", "features": features}).to_string()
}

/// Answers as Geofabrik does, with `file` for every region.
pub fn as_geofabrik(asked: &Asked, file: &[u8]) -> Answer {
    let target = &asked.target;
    if target.ends_with(".json") {
        Answer::ok(index())
    } else if target.ends_with(".png") {
        Answer::ok(png())
    } else if target.ends_with(".md5") {
        Answer::ok(format!("{:x}  region.osm.pbf\n", md5::compute(file)))
    } else if target.contains("-latest") {
        Answer::redirect(&target.replace("-latest", "-300102"))
    } else {
        Answer::ranged(file, asked).header("last-modified", "Wed, 02 Jan 2030 03:04:05 GMT")
    }
}

/// Each way to go wrong when `body` is wanted, and the id of the message that it must give.
fn misbehaviours(body: &[u8]) -> Vec<(Answer, Patience, &'static str)> {
    let sent = |manner| Answer::ok(body).manner(manner);
    vec![
        (sent(Manner::Silent), HASTY, "online-stalled"),
        (sent(Manner::Stall(1)), HASTY, "online-stalled"),
        (sent(Manner::CutOff(1)), PATIENT, "online-cut-off"),
        (sent(Manner::Endless), PATIENT, "online-too-large"),
        (Answer::ok(body).status(403), PATIENT, "online-refused"),
        (Answer::ok(body).status(429), PATIENT, "online-busy"),
        (Answer::empty(404), PATIENT, "online-missing"),
        (Answer::empty(500), PATIENT, "online-status"),
        (Answer::web_page(), PATIENT, "online-web-page"),
        (
            Answer::redirect("again.pbf"),
            PATIENT,
            "online-endless-redirects",
        ),
    ]
}

#[test]
fn a_server_that_refuses_or_is_busy_is_left_alone() {
    let busy = Answer::empty(429).header("retry-after", "600");
    for (answer, said) in [(busy, "10 minutes"), (Answer::empty(403), "status 403")] {
        let server = Server::always(answer);
        let setup = Setup::new(&server);
        let changed = setup.online.with_settings(settings_for(&server));
        for online in [&setup.online, &setup.online, &changed] {
            let failure = online.extracts().regions(&Progress::default()).unwrap_err();
            assert!(failure.to_string().contains(said), "{failure}");
        }
        assert_eq!(server.log().len(), 1);
    }
}

#[test]
fn a_wait_that_has_passed_holds_nothing_up() {
    let server = Server::always(Answer::empty(503).header("retry-after", "0"));
    let setup = Setup::new(&server);
    for _ in 0..2 {
        assert!(
            setup
                .online
                .extracts()
                .regions(&Progress::default())
                .is_err()
        );
    }
    assert_eq!(server.log().len(), 2);
}

#[test]
fn the_wait_doubles_with_each_failure_up_to_five_minutes() {
    let http = Http::of_system();
    let waits = [1, 2, 3, 1000].map(|failures| http.backoff(failures).as_secs());
    assert_eq!(waits, [2, 4, 8, 300]);
}

#[test]
fn a_proxy_carries_the_requests() {
    let server = Server::always(Answer::empty(500));
    let proxy = Server::always(Answer::ok(index()));
    let folder = tempfile::tempdir().unwrap();
    let http = Http::through(ureq::Proxy::new(&proxy.url("")).ok(), PATIENT);
    let online = Online::with_http(settings_for(&server), Folders::under(folder.path()), http);
    assert!(online.extracts().regions(&Progress::default()).is_ok());
    let tunnel = server.url("").replace("http://", "");
    assert_eq!(proxy.targets(), [&tunnel, "/index-v1.json"]);
    assert!(server.log().is_empty());
}

#[test]
fn links_are_resolved_and_only_the_servers_name_is_shown() {
    let base = "https://me:secret@a.test:8/maps/x.json?key=1/2";
    assert_eq!(url::host(base), "a.test");
    for (link, expected) in [
        ("y", "https://me:secret@a.test:8/maps/y"),
        ("/y", "https://me:secret@a.test:8/y"),
        ("//b.test/y", "https://b.test/y"),
        ("http://b.test", "http://b.test"),
    ] {
        assert_eq!(url::resolve(base, link), expected);
    }
    assert!(url::is_loopback("http://[::1]:80/") && url::is_loopback("http://localhost"));
    assert!(!url::is_loopback(base));
}

#[test]
fn a_redirect_may_not_drop_encryption_or_pass_an_address_on() {
    let public = http::Request::get("");
    let private = http::Request {
        is_private: true,
        ..http::Request::get("")
    };
    assert!(public.may_follow("https://a.test/", "https://b.test/"));
    assert!(!public.may_follow("https://a.test/", "http://a.test/"));
    assert!(!public.may_follow("http://a.test/", "file:///x"));
    assert!(private.may_follow("http://a.test/", "https://a.test/search"));
    assert!(!private.may_follow("https://a.test/", "https://b.test/"));
}
