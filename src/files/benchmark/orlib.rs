//! The OR-Library's vehicle routing instances (Christofides, Mingozzi and Toth, 1979).
//!
//! The first line is: customers, capacity, longest route, time at each customer. Then comes the depot's x and y, and
//! x, y and demand for each customer.

use crate::files::{Content, Fault, limits};
use crate::model::{Client, Depot, Objective, Point, Project};
use crate::words::{label, msg};

/// What these files write for no limit on a route.
const UNLIMITED: f64 = 999_999.0;

pub fn claims(text: &str) -> bool {
    let rows: Vec<_> = rows(text).take(3).map_while(Result::ok).collect();
    rows.iter().map(|row| row.numbers.len()).eq([4, 2, 3])
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut project = Project::for_benchmark("", Objective::Cost);
    let mut stated = 0;
    for (index, row) in rows(text).enumerate() {
        let row = row?;
        match (index, &row.numbers[..]) {
            (0, [_, _, _, _]) => {
                stated = row.amount(0)? as usize;
                project.fleet[0].weight = Some(row.amount(1)?);
                project.fleet[0].max_duration =
                    Some(row.amount(2)?).filter(|&most| most > 0.0 && most < UNLIMITED);
                project.rules.stop_time = row.amount(3)?;
            }
            (1, &[x, y]) => {
                project.add_depot(Depot {
                    label: "0".into(),
                    position: Point::new(x, y),
                    ..Depot::default()
                });
            }
            (2.., &[x, y, _]) => {
                limits::check(index - 1, limits::CLIENTS, label!("read-limit-clients"))?;
                project.add_client(Client {
                    label: (index - 1).to_string(),
                    position: Some(Point::new(x, y)),
                    weight: row.amount(2)?,
                    ..Client::default()
                });
            }
            _ => return Err(Fault::on_line(row.line, msg!("orlib-customer"))),
        }
    }
    if project.clients.len() != stated {
        return Err(Fault::new(msg!(
            "orlib-count",
            stated = stated,
            found = project.clients.len()
        )));
    }
    Ok(Content::Project(Box::new(project), Vec::new()))
}

/// A line of nothing but numbers.
pub struct Row {
    pub line: usize,
    pub numbers: Vec<f64>,
}

impl Row {
    /// The number at an index, which may not be negative.
    pub fn amount(&self, index: usize) -> Result<f64, Fault> {
        super::amount(&self.numbers[index].to_string(), self.line)
    }
}

/// The lines that are not blank.
pub fn rows(text: &str) -> impl Iterator<Item = Result<Row, Fault>> {
    let lines = text
        .lines()
        .zip(1..)
        .filter(|(text, _)| !text.trim().is_empty());
    lines.map(|(text, line)| {
        let numbers = text
            .split_whitespace()
            .map(|word| super::number(word, line));
        Ok(Row {
            line,
            numbers: numbers.collect::<Result<_, _>>()?,
        })
    })
}
