use super::*;
use crate::model::Point;
use std::sync::Mutex;

fn file(seed: u8) -> Vec<u8> {
    (0..50_000).map(|at| (at % 251) as u8 ^ seed).collect()
}

fn is_download(asked: &Asked) -> bool {
    asked.method == "GET" && asked.target.ends_with(".pbf")
}

/// A Geofabrik whose file, and whose way of sending it, a test can change.
struct Fickle {
    server: Server,
    file: Arc<Mutex<Vec<u8>>>,
    instead: Arc<Mutex<Option<Answer>>>,
}

impl Fickle {
    fn new() -> Self {
        let file = Arc::new(Mutex::new(file(0)));
        let instead = Arc::new(Mutex::new(None));
        Self {
            file: file.clone(),
            instead: instead.clone(),
            server: Server::start(move |asked| match instead.lock().unwrap().clone() {
                Some(answer) if is_download(asked) => answer,
                _ => as_geofabrik(asked, &file.lock().unwrap()),
            }),
        }
    }

    fn send(&self, answer: Option<Answer>) {
        *self.instead.lock().unwrap() = answer;
    }

    fn ranges(&self) -> Vec<Option<String>> {
        let downloads = self.server.log().into_iter().filter(is_download);
        downloads
            .map(|mut asked| asked.headers.remove("range"))
            .collect()
    }
}

fn offer(setup: &Setup) -> Result<Offer, Failure> {
    let extracts = setup.online.extracts();
    let regions = extracts.regions(&Progress::default())?;
    extracts.offer(&regions[1], &Progress::default())
}

fn get(setup: &Setup) -> Result<Kept, Failure> {
    let extracts = setup.online.extracts();
    extracts.download(&offer(setup)?, &Progress::default())
}

fn contents(setup: &Setup) -> Vec<Vec<u8>> {
    let mut kept = setup.online.extracts().kept();
    kept.retain(|kept| kept.is_whole);
    kept.iter()
        .map(|kept| std::fs::read(&kept.path).unwrap())
        .collect()
}

#[test]
fn the_smallest_region_that_holds_the_places_comes_first() {
    let regions = regions::parse(index().as_bytes(), "http://a.test/").unwrap();
    let names = |places: &[(f64, f64)]| {
        let places: Vec<Point> = places.iter().map(|&place| place.into()).collect();
        let covers = ranked(&regions, &places).into_iter();
        Vec::from_iter(covers.map(|cover| regions[cover.region].name.as_str()))
    };
    assert_eq!(names(&[(1.0, 6.0), (50.0, 50.0)]), ["North", "Westland"]);
    assert_eq!(
        names(&[(1.0, 6.0), (1.0, 4.0)]),
        ["Westland", "North", "São Sul (South)"]
    );
    assert_eq!(names(&[(50.0, 50.0)]), [""; 0]);
    assert!(regions[2].matches("sao west") && !regions[2].matches("sao north"));
}

#[test]
#[ignore = "needs MALOTE_DATA"]
fn geofabriks_own_index_is_understood() {
    let data = std::env::var("MALOTE_DATA").unwrap();
    let json = std::fs::read(format!("{data}/geofabrik/index-v1.json")).unwrap();
    let regions = regions::parse(&json, &Settings::default().extract_index).unwrap();
    assert_eq!(regions.len(), 474);
    for (place, path) in [
        ((-51.2, -30.03), "south-america/brazil/sul"),
        ((13.4, 52.52), "europe/germany/berlin"),
        ((13.06, 52.39), "europe/germany/brandenburg"),
        ((7.42, 43.735), "europe/monaco"),
        ((-87.63, 41.88), "north-america/us/illinois"),
        ((178.44, -18.14), "australia-oceania/fiji"),
    ] {
        let best = ranked(&regions, &[place.into()])[0];
        assert_eq!(regions[best.region].path, format!("{path}-latest.osm.pbf"));
    }
}

#[test]
fn an_index_names_neither_another_server_nor_a_folder() {
    let json = index()
        .replace("/south-latest", "https://b.test/a/south-latest")
        .replace("\"south\"", "\"../../south\"");
    let regions = regions::parse(json.as_bytes(), "https://a.test/mirror/index.json").unwrap();
    assert_eq!(regions[2].path, "a/south-latest.osm.pbf");

    let fickle = Fickle::new();
    let setup = Setup::new(&fickle.server);
    let extracts = setup.online.extracts();
    let offer = extracts.offer(&regions[2], &Progress::default()).unwrap();
    let kept = extracts.download(&offer, &Progress::default()).unwrap();
    let folder = setup.online.folders.extracts.join("------south");
    assert_eq!(kept.path.parent(), Some(&*folder));
}

#[test]
fn an_extract_is_kept_updated_and_deleted() {
    let fickle = Fickle::new();
    let setup = Setup::new(&fickle.server);
    let kept = get(&setup).unwrap();
    assert_eq!(
        kept.description().to_string(),
        "Streets of North, from 2030-01-02: 0.1 MB"
    );
    get(&setup).unwrap();
    assert_eq!(fickle.ranges(), [None]);

    *fickle.file.lock().unwrap() = file(1);
    fickle.send(Some(Answer::ok(file(2))));
    assert_eq!(
        get(&setup).unwrap_err().cause(),
        Some(&Cause::WrongChecksum)
    );
    assert_eq!(setup.online.extracts().kept().len(), 1);
    assert_eq!(contents(&setup), [file(0)]);
    fickle.send(None);
    get(&setup).unwrap();
    assert_eq!(contents(&setup), [file(1)]);

    setup.online.extracts().delete(&kept.offer.region).unwrap();
    assert_eq!(setup.online.extracts().kept(), []);
}

#[test]
fn a_download_goes_on_by_itself_where_it_was_cut_off() {
    let server = Server::start(|asked| as_geofabrik(asked, &file(0)).manner(Manner::CutOff(9000)));
    let setup = Setup::new(&server);
    get(&setup).unwrap();
    assert_eq!(contents(&setup), [file(0)]);
    let last = server.log().pop().unwrap();
    assert_eq!(last.headers["range"], "bytes=45000-");
}

#[test]
fn a_cancelled_download_is_resumed_unless_the_file_has_changed() {
    for (next, range) in [(file(0), Some("bytes=1000-".into())), (file(1), None)] {
        let fickle = Fickle::new();
        let setup = Setup::with(
            settings_for(&fickle.server),
            Patience {
                silence: Duration::from_secs(1),
                first_backoff: Duration::from_secs(300),
            },
        );
        fickle.send(Some(Answer::ok(file(0)).manner(Manner::Stall(1000))));
        let extracts = setup.online.extracts();
        let offer = offer(&setup).unwrap();
        let progress = Progress::default();
        std::thread::scope(|scope| {
            let download = scope.spawn(|| extracts.download(&offer, &progress));
            wait_until(|| progress.share() >= 0.02);
            progress.cancel();
            assert_eq!(download.join().unwrap(), Err(Failure::Cancelled));
        });
        assert!(!extracts.kept()[0].is_whole);

        fickle.send(None);
        fickle.file.lock().unwrap().clone_from(&next);
        get(&setup).unwrap();
        assert_eq!(contents(&setup), [next]);
        assert_eq!(fickle.ranges(), [None, range]);
    }
}

#[test]
fn each_misbehaviour_is_named_and_spoils_no_later_download() {
    for (answer, patience, id) in misbehaviours(&file(0)) {
        let fickle = Fickle::new();
        let setup = Setup::new(&fickle.server);
        let offer = offer(&setup).unwrap();
        let mut extracts = setup.online.extracts();
        extracts.http = Arc::new(Http::through(None, patience));
        fickle.send(Some(answer));
        let failure = extracts.download(&offer, &Progress::default()).unwrap_err();
        assert_eq!(failure.message().id(), id);
        assert!(contents(&setup).is_empty(), "{id}");

        // This one knows no ranges.
        fickle.send(Some(Answer::ok(file(0))));
        get(&setup).unwrap();
        assert_eq!(contents(&setup), [file(0)], "{id}");
    }
}

#[test]
fn nothing_is_downloaded_without_a_checksum() {
    for (answer, cause) in [
        (Answer::empty(404), Cause::NoChecksum),
        (Answer::web_page(), Cause::WebPage),
    ] {
        let server = Server::start(move |asked| match asked.target.ends_with(".md5") {
            true => answer.clone(),
            false => as_geofabrik(asked, &file(0)),
        });
        assert_eq!(get(&Setup::new(&server)).unwrap_err().cause(), Some(&cause));
    }
}

#[test]
fn a_bad_index_is_named_and_an_old_one_stands_in() {
    for (answer, patience, id) in misbehaviours(index().as_bytes()) {
        let server = Server::always(answer);
        let setup = Setup::with(settings_for(&server), patience);
        let regions = || setup.online.extracts().regions(&Progress::default());
        assert_eq!(regions().unwrap_err().message().id(), id);
        assert_eq!(setup.files(), [], "{id}");
        let old = cache::Entry::lasting(Duration::ZERO, index().into());
        setup
            .online
            .index_cache
            .put(&server.url("/index-v1.json"), &old);
        assert_eq!(regions().unwrap().len(), 3);
    }
}
