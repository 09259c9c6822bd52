//! Solomon's (1987) instances with time windows.

use super::{amount, backward_windows, number};
use crate::files::{Content, Fault, limits};
use crate::model::{Client, Depot, Hours, Objective, Point, Project};

pub fn claims(text: &str) -> bool {
    let head: Vec<_> = text
        .lines()
        .map(|line| line.trim().to_uppercase())
        .filter(|line| !line.is_empty())
        .take(12)
        .collect();
    head.iter().any(|line| line.starts_with("CUST NO"))
        || ["VEHICLE", "CUSTOMER"]
            .iter()
            .all(|title| head.iter().any(|line| line == title))
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut lines = text
        .lines()
        .map(str::trim)
        .zip(1..)
        .filter(|(line, _)| !line.is_empty());
    let mut project = Project::for_benchmark(
        lines.next().map_or("", |(name, _)| name),
        Objective::Vehicles,
    );
    let mut seen = std::collections::HashSet::new();
    for (text, line) in lines {
        let words: Vec<_> = text.split_whitespace().collect();
        let is_heading =
            project.depots.is_empty() && text.starts_with(|c: char| !c.is_ascii_digit());
        match words[..] {
            _ if is_heading || text.starts_with('#') || text == "EOF" => {}
            [count, capacity] if project.depots.is_empty() => {
                project.fleet[0].count = Some((amount(count, line)? as u32).min(limits::VEHICLES));
                project.fleet[0].weight = Some(amount(capacity, line)?);
            }
            [id, x, y, demand, ready, due, service] => {
                let (label, position) = (
                    amount(id, line)?.to_string(),
                    Point::new(number(x, line)?, number(y, line)?),
                );
                let window = Hours::new(amount(ready, line)?, amount(due, line)?);
                if !seen.insert(label.clone()) {
                    return Err(Fault::on_line(
                        line,
                        format!("customer {label} is listed twice"),
                    ));
                }
                if project.depots.is_empty() {
                    project.add_depot(Depot {
                        label,
                        position,
                        hours: window,
                        ..Depot::default()
                    });
                } else {
                    let (weight, stop_time) = (amount(demand, line)?, Some(amount(service, line)?));
                    project.add_client(Client {
                        label,
                        position: Some(position),
                        weight,
                        stop_time,
                        window,
                        ..Client::default()
                    });
                    limits::check(project.clients.len(), limits::CLIENTS, "clients")?;
                }
            }
            _ => {
                return Err(Fault::on_line(
                    line,
                    format!(
                        "a customer needs 7 numbers (id, x, y, demand, ready, due, service), and here are {}",
                        words.len()
                    ),
                ));
            }
        }
    }
    if project.depots.is_empty() {
        return Err(Fault::new("it lists no depot and no customers"));
    }
    let warnings = backward_windows(&project);
    Ok(Content::Project(Box::new(project), warnings))
}
