//! Solomon's (1987) instances with time windows.

use super::{amount, as_depot, finish, number};
use crate::files::{Content, Fault, limits};
use crate::model::{Client, Hours, Objective, Point, Project};
use crate::words::{label, msg};
use std::collections::HashSet;

pub fn claims(text: &str) -> bool {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let head: Vec<_> = lines.take(12).map(str::to_uppercase).collect();
    let has_title = |title: &str| head.iter().any(|line| line == title);
    head.iter().any(|line| line.starts_with("CUST NO"))
        || (has_title("VEHICLE") && has_title("CUSTOMER"))
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let numbered = text.lines().map(str::trim).zip(1..);
    let mut lines = numbered.filter(|(text, _)| !text.is_empty());
    let name = lines.next().map_or("", |(name, _)| name);
    let mut project = Project::for_benchmark(name, Objective::Vehicles);
    let mut seen = HashSet::new();
    for (text, line) in lines {
        let is_in_head = project.depots.is_empty();
        let is_title = is_in_head && !text.starts_with(|c: char| c.is_ascii_digit());
        if is_title || text.starts_with('#') || text == "EOF" {
            continue;
        }
        let words: Vec<_> = text.split_whitespace().collect();
        if is_in_head && let [count, capacity] = words[..] {
            project.fleet[0].count = Some((amount(count, line)? as u32).min(limits::VEHICLES));
            project.fleet[0].weight = Some(amount(capacity, line)?);
            continue;
        }
        let customer = customer(&words, line)?;
        if !seen.insert(customer.label.clone()) {
            return Err(Fault::on_line(
                line,
                msg!("benchmark-listed-twice", id = customer.label),
            ));
        }
        if is_in_head {
            project.add_depot(as_depot(customer));
        } else {
            project.add_client(customer);
            limits::check(
                project.clients.len(),
                limits::CLIENTS,
                label!("read-limit-clients"),
            )?;
        }
    }
    if project.depots.is_empty() {
        return Err(Fault::new(msg!("benchmark-empty")));
    }
    Ok(finish(project, Vec::new()))
}

fn customer(words: &[&str], line: usize) -> Result<Client, Fault> {
    let [id, x, y, demand, ready, due, service] = words else {
        return Err(Fault::on_line(
            line,
            msg!("solomon-row", found = words.len()),
        ));
    };
    Ok(Client {
        label: amount(id, line)?.to_string(),
        position: Some(Point::new(number(x, line)?, number(y, line)?)),
        weight: amount(demand, line)?,
        window: Hours::new(amount(ready, line)?, amount(due, line)?),
        stop_time: Some(amount(service, line)?),
        ..Client::default()
    })
}
