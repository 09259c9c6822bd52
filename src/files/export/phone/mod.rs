//! The page for a driver's phone: one HTML file that fetches nothing, and works without scripts.

use super::itinerary::{self, Entry, Stop};
use super::{Export, NamedRoute, links};
use crate::files::{Fault, FileError, drawing::hex, write_atomically, xml::escape};
use crate::model::{field::Field, text::words};
use crate::words::{Locale, tr};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

const HEAD: &str = concat!(
    "<meta charset=\"utf-8\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    "<meta name=\"referrer\" content=\"no-referrer\">\n",
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; ",
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n",
    "<link rel=\"icon\" href=\"data:,\">\n",
);
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("ticks.js");

/// Every driver's route on one page.
pub fn page(export: Export) -> Result<Vec<u8>, Fault> {
    let routes: Vec<_> = export.routes().collect();
    Ok(page_of(export, &routes).into())
}

/// Writes `plan-van-1.html` and so on beside `plan.html`, if there are several drivers, so that each
/// can be sent their own.
pub fn write_each_driver(export: Export, path: &Path) -> Result<(), FileError> {
    if export.routes().count() < 2 {
        return Ok(());
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut taken = HashSet::new();
    for (index, route) in export.routes().enumerate() {
        let mut name: String = words(&route.title).join("-").chars().take(40).collect();
        while !taken.insert(name.clone()) {
            name += &format!("-{}", index + 1);
        }
        let own = path.with_file_name(format!("{stem}-{name}.html"));
        write_atomically(&own, page_of(export, &[route]).as_bytes())?;
    }
    Ok(())
}

fn page_of(export: Export, routes: &[NamedRoute]) -> String {
    let printing = &export.scenario.project.printing;
    printing.in_language(|| document(export, routes))
}

fn document(export: Export, routes: &[NamedRoute]) -> String {
    let language = Locale::current().language.tag();
    let title = match routes {
        [only] => format!("{} · {}", only.title, export.title()),
        _ => export.title(),
    };
    let mut html = format!(
        "<!DOCTYPE html>\n<html lang=\"{language}\">\n{HEAD}<title>{}</title>\n<style>\n{STYLE}</style>\n",
        escape(&title)
    );
    html += &element("h1", &export.title());
    for route in routes {
        let open = if routes.len() == 1 { " open" } else { "" };
        let colour = hex(route.colour);
        html += &format!("<details{open} style=\"--route:{colour}\">\n");
        html += &section(export, route);
        html += "</details>\n";
    }
    html + &format!("<script>\n{SCRIPT}</script>\n")
}

/// Every text on the page goes through here, or through `escape`.
fn element(tag: &str, text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    format!("<{tag} dir=\"auto\">{}</{tag}>", escape(text))
}

fn section(export: Export, route: &NamedRoute) -> String {
    let units = export.scenario.units();
    let report = route.report;
    let totals = tr!(
        "phone-totals",
        stops = report.visits.len(),
        distance = units.distance(report.distance),
        leaves = units.time(report.leaves),
        returns = units.time(report.returns)
    );
    let mut html = format!(
        "<summary>{}{}</summary>\n",
        element("h2", &route.title),
        element("small", &totals)
    );
    for line in itinerary::revision(&export.scenario.sheet(route.planned.vehicle, report)) {
        html += &element("mark", &line);
    }
    for rule in export.broken(report) {
        html += &element("mark", &tr!("sheet-warning", rule = rule));
    }
    html += "<ol>\n";
    for entry in itinerary::entries(export.scenario, report) {
        html += &item(export, &entry);
    }
    html + "</ol>\n"
}

fn item(export: Export, entry: &Entry) -> String {
    let project = &export.scenario.project;
    let shows_phone = project.printing.shows(Field::Phone);
    let mut html = match entry.stop {
        Some(stop) => format!("<li>{}", tick_box(export, stop)),
        None => "<li class=\"between\">".into(),
    };
    html += &format!(
        "<div>{}{}",
        element("time", &entry.time),
        element("h3", &entry.title)
    );
    if let Some(Stop { client, .. }) = entry.stop {
        html += &element("address", &client.address);
        let windows = itinerary::windows(export.scenario.units(), client);
        if !windows.is_empty() {
            html += &element("b", &tr!("phone-window", windows = windows.join(", ")));
        }
    }
    for line in &entry.goods {
        html += &element("p", line);
    }
    if let Some(Stop { client, .. }) = entry.stop {
        for line in itinerary::particulars(project, client) {
            html += &element("p", &line);
        }
        if shows_phone {
            html += &element("p", &client.phone);
        }
        if project.printing.shows(Field::Notes) {
            html += &element("mark", &client.notes);
        }
    }
    html += "</div><nav>";
    if let Some(link) = entry
        .node
        .and_then(|node| links::directions(export.scenario, node))
    {
        html += &anchor(&link, &tr!("phone-navigate"));
    }
    if shows_phone && let Some(link) = entry.stop.and_then(|stop| links::call(&stop.client.phone)) {
        html += &anchor(&link, &tr!("phone-call"));
    }
    html + "</nav></li>\n"
}

fn anchor(link: &str, text: &str) -> String {
    format!("<a href=\"{}\">{}</a>", escape(link), escape(text))
}

/// Its name follows the client rather than the number, so that ticks carry over to a corrected page.
fn tick_box(export: Export, stop: Stop) -> String {
    let mut hasher = DefaultHasher::new();
    let client = stop.client;
    (export.title(), &client.label, &client.name, &client.address).hash(&mut hasher);
    format!(
        "<label><input type=\"checkbox\" name=\"{:x}\" aria-label=\"{}\"><span>{}</span></label>",
        hasher.finish(),
        escape(&tr!("phone-done", number = stop.number)),
        stop.number
    )
}
