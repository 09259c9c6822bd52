//! The formats of the research literature.

pub mod cordeau;
pub mod li_lim;
pub mod orlib;
mod pairs;
pub mod solomon;
pub mod tsplib;

use super::{Content, Fault, error::quoted, limits};
use crate::model::{Client, Depot, Project};
use crate::words::{List, Message, msg};

/// A number on a line, which may be negative.
fn number(word: &str, line: usize) -> Result<f64, Fault> {
    match word.parse::<f64>() {
        Ok(value) if value.abs() <= limits::MAGNITUDE => Ok(value),
        _ => Err(Fault::on_line(
            line,
            msg!("benchmark-not-a-number", word = quoted(word)),
        )),
    }
}

fn amount(word: &str, line: usize) -> Result<f64, Fault> {
    let value = number(word, line)?;
    if value < 0.0 {
        return Err(Fault::on_line(
            line,
            msg!("benchmark-negative", word = quoted(word)),
        ));
    }
    Ok(value)
}

/// These formats list a depot just as they list a client.
fn as_depot(node: Client) -> Depot {
    Depot {
        label: node.label,
        position: node.position.unwrap_or_default(),
        hours: node.window,
        ..Depot::default()
    }
}

/// Adds a warning about the places whose window ends before it starts, if any does.
fn finish(project: Project, mut warnings: Vec<Message>) -> Content {
    let clients = project.clients.iter();
    let backward = clients.filter(|client| client.window.end() < client.window.start());
    let ids = List::of(backward.map(|client| &client.label));
    if !ids.is_empty() {
        warnings.insert(0, msg!("benchmark-backward-windows", ids = ids));
    }
    Content::Project(Box::new(project), warnings)
}
