//! The formats of the research literature.

mod sections;
pub mod solomon;
pub mod tsplib;

use super::{Fault, error::quoted, limits};

/// A number on a line, which may be negative.
fn number(word: &str, line: usize) -> Result<f64, Fault> {
    let value = word
        .parse()
        .ok()
        .filter(|value: &f64| value.abs() <= limits::MAGNITUDE);
    value.ok_or_else(|| {
        Fault::on_line(
            line,
            format!("{} is not a number, or is too large", quoted(word)),
        )
    })
}

fn amount(word: &str, line: usize) -> Result<f64, Fault> {
    Some(number(word, line)?)
        .filter(|&value| value >= 0.0)
        .ok_or_else(|| Fault::on_line(line, format!("{} may not be negative", quoted(word))))
}

/// A warning about the places whose window ends before it starts, if any does.
fn backward_windows(project: &crate::model::Project) -> Vec<String> {
    let labels: Vec<_> = project
        .clients
        .iter()
        .filter(|c| c.window.end() < c.window.start())
        .map(|c| &c.label)
        .collect();
    (!labels.is_empty())
        .then(|| {
            format!(
                "the window ends before it starts at {}",
                crate::model::text::listed(labels)
            )
        })
        .into_iter()
        .collect()
}
