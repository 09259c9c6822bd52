use super::*;
use crate::model::{Bounds, Frame, Point};
use crate::online::cache::Entry;

const TILE: TileId = TileId {
    zoom: 3,
    x: 4,
    y: 2,
};

fn fetch(setup: &Setup) -> Result<image::RgbaImage, Failure> {
    let server = setup.online.tiles().unwrap();
    server.fetch(TILE, &Progress::default())
}

fn queue(setup: &Setup) -> TileQueue<()> {
    TileQueue::new(setup.online.tiles().unwrap(), drop, || {})
}

/// Each with whether it is fresh.
fn arrivals(queue: &TileQueue<()>, count: usize) -> Vec<(TileId, bool)> {
    let mut arrived = Vec::new();
    wait_until(|| {
        arrived.extend(queue.take().iter().map(|one| (one.tile, one.is_fresh)));
        arrived.len() >= count
    });
    arrived
}

#[test]
fn a_view_is_covered_by_the_tiles_that_touch_it() {
    let greenwich = Frame::Earth.flat_from_world(Point::new(-0.001, 51.477));
    let view = Bounds::of([greenwich]).unwrap().grown(1e-6);
    let pixels_per_flat = 256.0 * 1024.0 / 360.0;
    let tile = |zoom, x, y| [TileId { zoom, x, y }];
    assert_eq!(TileId::covering(view, pixels_per_flat), tile(10, 511, 340));
    assert_eq!(
        TileId::covering(view, 2.0 * pixels_per_flat),
        tile(11, 1023, 681)
    );
    assert_eq!(TileId::covering(view, 1e12)[0].zoom, 19);
    assert_eq!(TileId::covering(view.grown(1e6), 1e-3), tile(0, 0, 0));
    let beyond = Bounds::of([Point::new(-300.0, 0.0), Point::new(-200.0, 10.0)]).unwrap();
    assert_eq!(TileId::covering(beyond, 10.0), []);
}

#[test]
fn a_tile_is_asked_for_once_by_a_program_that_names_itself() {
    let server = Server::always(Answer::ok(png()));
    let setup = Setup::new(&server);
    assert_eq!(fetch(&setup).unwrap().width(), 16);
    assert_eq!(fetch(&setup).unwrap().width(), 16);
    assert_eq!(server.targets(), ["/3/4/2.png"]);
    let headers = &server.log()[0].headers;
    assert!(headers["user-agent"].starts_with("Malote/"));
    assert!(!headers.contains_key("cache-control") && !headers.contains_key("pragma"));
}

#[test]
fn headers_say_how_long_a_tile_is_kept() {
    let past = "Thu, 01 Jan 2015 00:00:00 GMT";
    for (headers, requests) in [
        (
            &[("cache-control", "max-age=600"), ("expires", past)][..],
            1,
        ),
        (&[("cache-control", "max-age=600"), ("age", "600")], 2),
        (&[("expires", past)], 2),
        (&[("cache-control", "no-cache")], 2),
        (&[("cache-control", "public, no-store")], 2),
    ] {
        let add =
            |answer: Answer, &(name, value): &(&'static str, &str)| answer.header(name, value);
        let server = Server::always(headers.iter().fold(Answer::ok(png()), add));
        let setup = Setup::new(&server);
        assert!(fetch(&setup).is_ok() && fetch(&setup).is_ok());
        assert_eq!(server.log().len(), requests, "{headers:?}");
        assert_eq!(setup.files().is_empty(), headers[0].1.contains("no-store"));
    }
}

#[test]
fn a_stale_tile_shows_at_once_and_is_then_revalidated() {
    let server = Server::start(|asked| match asked.headers.get("if-none-match") {
        Some(tag) if tag == "\"7\"" => Answer::empty(304).header("cache-control", "max-age=600"),
        _ => Answer::ok(png())
            .header("etag", "\"7\"")
            .header("cache-control", "max-age=0"),
    });
    let setup = Setup::new(&server);
    fetch(&setup).unwrap();
    let queue = queue(&setup);
    queue.want(vec![TILE], Vec::new());
    assert_eq!(arrivals(&queue, 2), [(TILE, false), (TILE, true)]);
    fetch(&setup).unwrap();
    assert_eq!(server.log().len(), 2);
}

#[test]
fn each_misbehaviour_is_named_and_leaves_nothing_in_the_cache() {
    let mut cases = misbehaviours(&png());
    cases.push((Answer::ok(&png()[..40]), PATIENT, "online-garbled"));
    for (answer, patience, id) in cases {
        let setup = Setup::with(settings_for(&Server::always(answer)), patience);
        assert_eq!(fetch(&setup).unwrap_err().message().id(), id);
        assert_eq!(setup.files(), [], "{id}");
    }
}

#[test]
fn a_damaged_file_in_the_cache_is_fetched_again() {
    let server = Server::always(Answer::ok(png()));
    let setup = Setup::new(&server);
    let damaged = Entry::lasting(Duration::from_secs(600), b"half a pict".into());
    let cache = &setup.online.tile_cache;
    cache.put(&server.url("/3/4/2.png"), &damaged);
    assert!(fetch(&setup).is_ok());
    assert_eq!(setup.files().len(), 1);
}

#[test]
fn only_tiles_in_view_are_fetched() {
    let server = Server::always(Answer::ok(png()));
    let setup = Setup::new(&server);
    let queue = queue(&setup);
    queue.want(vec![TILE], TILE.ancestors().collect());
    assert_eq!(arrivals(&queue, 1), [(TILE, true)]);
    let child = TILE.children()[3];
    queue.want(Vec::new(), Vec::new());
    queue.want(vec![child], child.ancestors().collect());
    let arrived = arrivals(&queue, 2);
    assert!(arrived.contains(&(TILE, true)) && arrived.contains(&(child, true)));
    assert_eq!(server.targets(), ["/3/4/2.png", "/4/9/5.png"]);
}

#[test]
fn a_failure_stops_the_whole_queue_for_a_while() {
    let server = Server::always(Answer::empty(500));
    let patience = Patience {
        first_backoff: Duration::from_secs(300),
        ..PATIENT
    };
    let setup = Setup::with(settings_for(&server), patience);
    let queue = queue(&setup);
    queue.want((0..8).map(|x| TileId { x, ..TILE }).collect(), Vec::new());
    wait_until(|| queue.trouble().is_some());
    std::thread::sleep(Duration::from_millis(100));
    assert!(server.log().len() <= 2);
}

#[test]
fn tiles_come_back_with_the_server() {
    let failures = std::sync::atomic::AtomicU32::new(0);
    let server =
        Server::start(
            move |_| match failures.fetch_add(1, std::sync::atomic::Ordering::Relaxed) {
                0..3 => Answer::ok(png()).manner(Manner::CutOff(5)),
                _ => Answer::ok(png()),
            },
        );
    let setup = Setup::new(&server);
    let queue = queue(&setup);
    queue.want(vec![TILE], Vec::new());
    assert_eq!(arrivals(&queue, 1), [(TILE, true)]);
    assert_eq!(queue.trouble(), None);
}

#[test]
fn a_cache_keeps_to_its_size() {
    let folder = tempfile::tempdir().unwrap();
    let cache = Cache::new(folder.path().into(), 100_000);
    for key in 0..50 {
        let entry = Entry::lasting(Duration::from_secs(600), vec![0; 10_000]);
        cache.put(&key.to_string(), &entry);
        assert!((10_000..=100_000).contains(&cache.size()));
    }
    assert!(cache.get("0").is_none() && cache.get("49").is_some());
    cache.shrink_to(0);
    assert_eq!(cache.size(), 0);
}
