//! Li and Lim's (2001) instances, whose goods are picked up at one client and delivered to another.

use super::{amount, as_depot, finish, number, pairs};
use crate::files::{Content, Fault, limits};
use crate::model::{Client, Hours, Objective, Point, Project};
use crate::words::{label, msg};
use std::collections::HashSet;

/// The lines that hold anything, with their numbers.
fn rows(text: &str) -> impl Iterator<Item = (Vec<&str>, usize)> {
    let rows = text
        .lines()
        .map(|line| Vec::from_iter(line.split_whitespace()));
    rows.zip(1..).filter(|(words, _)| !words.is_empty())
}

/// Three numbers, and then a depot that is number 0.
pub fn claims(text: &str) -> bool {
    let head: Vec<_> = rows(text).take(2).map(|(words, _)| words).collect();
    let are_numbers = head
        .iter()
        .flatten()
        .all(|word| word.parse::<f64>().is_ok());
    matches!(&head[..], [fleet, depot] if are_numbers && fleet.len() == 3 && depot.len() == 9 && depot[0] == "0")
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut project = Project::for_benchmark("", Objective::Vehicles);
    let mut rows = rows(text);
    let (words, line) = rows.next().unwrap_or_default();
    let [count, capacity, speed] = words[..] else {
        return Err(Fault::new(msg!("benchmark-empty")));
    };
    let vehicles = &mut project.fleet[0];
    vehicles.count = Some((amount(count, line)? as u32).min(limits::VEHICLES));
    vehicles.weight = Some(amount(capacity, line)?);
    // Some copies give the usual speed of 1 as 0.
    let speed = amount(speed, line)?;
    if speed > 1e-9 && speed != 1.0 {
        vehicles.speed = Some(speed * vehicles.straight_speed(project.frame));
    }

    let mut halves = Vec::new();
    let mut seen = HashSet::new();
    for (words, line) in rows {
        let (task, half) = task(&words, line)?;
        if !seen.insert(task.label.clone()) {
            return Err(Fault::on_line(
                line,
                msg!("benchmark-listed-twice", id = task.label),
            ));
        }
        if project.depots.is_empty() {
            project.add_depot(as_depot(task));
        } else {
            project.add_client(task);
            halves.push(half);
            limits::check(halves.len(), limits::CLIENTS, label!("read-limit-clients"))?;
        }
    }
    pairs::link(&mut project, &halves)?;
    Ok(finish(project, Vec::new()))
}

fn task(words: &[&str], line: usize) -> Result<(Client, pairs::Half), Fault> {
    let [id, x, y, goods, earliest, latest, service, pickup, delivery] = words else {
        return Err(Fault::on_line(
            line,
            msg!("li-lim-row", found = words.len()),
        ));
    };
    let client = Client {
        label: amount(id, line)?.to_string(),
        position: Some(Point::new(number(x, line)?, number(y, line)?)),
        window: Hours::new(amount(earliest, line)?, amount(latest, line)?),
        stop_time: Some(amount(service, line)?),
        ..Client::default()
    };
    let half = pairs::Half {
        label: client.label.clone(),
        amount: number(goods, line)?,
        pickup: amount(pickup, line)?,
        delivery: amount(delivery, line)?,
        line,
    };
    Ok((client, half))
}
