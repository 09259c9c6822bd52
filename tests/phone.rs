//! The driver's page in headless Chromium, at a phone's size. Needs `chromium` and `chromedriver`.

#[allow(dead_code)]
mod common;

use serde_json::{Value, json};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

const HOSTILE: &str = "</script><script>document.title='run'</script><img src=x onerror=\"document.title='run'\">'&amp;";
const WIDTH: u64 = 360;

/// Speaks WebDriver to a driver of its own, on loopback.
struct Phone {
    driver: Child,
    session: String,
    agent: ureq::Agent,
}

impl Phone {
    fn new(runs_scripts: bool) -> Self {
        let mut driver = Command::new("chromedriver")
            .arg("--port=0")
            .stdout(Stdio::piped())
            .spawn()
            .expect("chromedriver");
        let mut lines = BufReader::new(driver.stdout.as_mut().unwrap()).lines();
        let port = lines.find_map(|line| {
            let line = line.unwrap();
            let (_, port) = line.split_once("successfully on port ")?;
            Some(port.trim_end_matches('.').to_owned())
        });
        let config = ureq::Agent::config_builder()
            .proxy(None)
            .http_status_as_error(false);
        let mut phone = Self {
            driver,
            session: format!("http://127.0.0.1:{}/session", port.unwrap()),
            agent: config.build().into(),
        };
        let mut arguments = vec![
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
        ];
        let user = Command::new("id").arg("-u").output();
        if user.is_ok_and(|user| user.stdout == b"0\n") {
            arguments.push("--no-sandbox");
        }
        let options = json!({
            "args": arguments,
            "mobileEmulation": {"deviceMetrics": {"width": WIDTH, "height": 740, "pixelRatio": 2, "touch": false}},
            "prefs": {"profile.managed_default_content_settings.javascript": if runs_scripts { 1 } else { 2 }},
        });
        let wanted = json!({"capabilities": {"alwaysMatch": {"goog:chromeOptions": options}}});
        let created = phone.post("", wanted);
        phone.session += &format!("/{}", created["sessionId"].as_str().unwrap());
        phone
    }

    #[track_caller]
    fn post(&self, path: &str, body: Value) -> Value {
        let request = self.agent.post(format!("{}{path}", self.session));
        let mut reply = request.send(body.to_string()).unwrap();
        let text = reply.body_mut().read_to_string().unwrap();
        assert!(reply.status().is_success(), "{text}");
        serde_json::from_str::<Value>(&text).unwrap()["value"].take()
    }

    fn open(&self, page: &Path) {
        self.post("/url", json!({"url": format!("file://{}", page.display())}));
    }

    #[track_caller]
    fn ask(&self, expression: &str) -> Value {
        let script =
            format!("const all = s => [...document.querySelectorAll(s)]; return {expression}");
        self.post("/execute/sync", json!({"script": script, "args": []}))
    }

    fn tap(&self, selector: &str) {
        let found = self.post(
            "/element",
            json!({"using": "css selector", "value": selector}),
        );
        let element = found.as_object().unwrap().values().next().unwrap();
        self.post(
            &format!("/element/{}/click", element.as_str().unwrap()),
            json!({}),
        );
    }
}

impl Drop for Phone {
    fn drop(&mut self) {
        _ = self.agent.delete(&self.session).call();
        _ = self.driver.kill();
        _ = self.driver.wait();
    }
}

/// Two stops, with hostile text in every field.
fn write_page(folder: &Path) {
    let mut list = csv::Writer::from_path(folder.join("orders.csv")).unwrap();
    let texts = [
        "id",
        "name",
        "address",
        "order number",
        "contact",
        "phone",
        "notes",
        "<b>gate",
    ];
    list.write_record(texts.iter().chain(&["lat", "lon"]))
        .unwrap();
    for (id, latitude) in [("a", "50.01"), ("b", "50.02")] {
        let mut row = texts.map(|field| format!("{field} {id} {HOSTILE}"));
        row[5] = format!("+44 20 7946 0000 {HOSTILE}");
        row[6] += &"W".repeat(200);
        list.write_record(row.iter().map(String::as_str).chain([latitude, "10"]))
            .unwrap();
    }
    list.flush().unwrap();
    let command =
        "solve orders.csv --depot 50,10 --iterations 10 --print-column <b>gate -o day.html";
    let run = common::malote(folder, command);
    assert_eq!(run.code, 0, "{}", run.err);
}

#[test]
#[ignore = "needs chromedriver"]
fn the_page_fits_a_phone_keeps_text_as_text_and_remembers_ticks() {
    let folder = tempfile::tempdir().unwrap();
    write_page(folder.path());
    for runs_scripts in [true, false] {
        let phone = Phone::new(runs_scripts);
        phone.open(&folder.path().join("day.html"));
        assert_ne!(phone.ask("document.title"), "run");
        assert_eq!(phone.ask("all('img, script').length"), 1);
        let text = phone.ask("document.body.textContent");
        assert_eq!(text.as_str().unwrap().matches(HOSTILE).count(), 16);
        assert_eq!(
            phone.ask("performance.getEntriesByType('resource').length"),
            0
        );
        assert_eq!(phone.ask("document.documentElement.scrollWidth"), WIDTH);

        let links = phone.ask("all('li:not(.between) a').map(a => a.href)");
        assert!(
            links[0].as_str().unwrap().contains("destination=50.0"),
            "{links}"
        );
        assert_eq!(links[1], "tel:+442079460000");
        let lowest = phone.ask("Math.min(...all('a, label').map(each => each.offsetHeight))");
        assert!(lowest.as_u64().unwrap() >= 44, "{lowest}");

        let ticks = || phone.ask("all('input').map(box => box.checked)");
        phone.tap("label");
        assert_eq!(ticks(), json!([true, false]));
        if runs_scripts {
            phone.post("/url", json!({"url": "about:blank"}));
            phone.open(&folder.path().join("day.html"));
            assert_eq!(ticks(), json!([true, false]));
        }
    }
}
