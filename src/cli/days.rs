//! The `days` command: sums up a project's days, or writes one of them out again.

use super::{
    arguments::Days,
    console::{self, Failure, print},
    morning::read_project,
};
use crate::files::{Fault, export, export::Export};
use crate::model::{Date, Project, units::Units, units::number};
use crate::planning::days::{self, Total};
use crate::problem::Scenario;
use crate::words::{Message, msg, tr};
use serde_json::{Value, json};
use std::sync::Arc;

pub fn run(options: &Days) -> Result<(), Failure> {
    let (project, warnings) = read_project(&options.project)?;
    console::warn(warnings);
    if let Some(date) = options.date {
        return write_again(&project, date, options);
    }
    let kept = project.days.iter().map(|day| (day.date, day.figures));
    let open = (project.date, days::figures(&project, None));
    let totals = days::totals(kept.chain([open]), options.by);
    if options.json {
        let rows: Value = totals
            .iter()
            .map(|(&from, total)| as_json(from, total))
            .collect();
        return print(format!("{rows:#}\n"));
    }
    let units = Units::of(&project);
    let mut text = String::new();
    for (from, Total { days, figures }) in totals {
        text += &tr!(
            "cli-days-row",
            from = from.to_string(),
            days = days,
            orders = figures.orders,
            unserved = figures.unserved,
            routes = figures.routes,
            distance = units.distance(figures.distance),
            time = units.duration(figures.minutes),
            cost = number(figures.cost, 2)
        );
        text.push('\n');
    }
    if text.is_empty() {
        console::tell(msg!("cli-days-none"));
    }
    print(text)
}

fn as_json(from: Date, Total { days, figures }: &Total) -> Value {
    json!({
        "from": from.to_string(),
        "days": days,
        "orders": figures.orders,
        "unserved": figures.unserved,
        "carried_over": figures.carried_on,
        "routes": figures.routes,
        "distance": figures.distance,
        "duration": figures.minutes,
        "cost": figures.cost,
    })
}

fn write_again(project: &Project, date: Date, options: &Days) -> Result<(), Failure> {
    let in_file = |fault: Fault| fault.in_file(&options.project);
    let not_planned = || in_file(Fault::new(msg!("cli-days-no-plan", date = date.written())));
    let then = if project.date == Some(date) {
        project.clone()
    } else {
        let day = project.days.iter().rfind(|day| day.date == Some(date));
        days::as_it_was(project, day.ok_or_else(not_planned)?).map_err(in_file)?
    };
    let plan = then.plan().cloned().ok_or_else(not_planned)?;
    let scenario =
        Scenario::new(Arc::new(then)).map_err(|error| in_file(Fault::new(Message::from(error))))?;
    let export = Export {
        scenario: &scenario,
        name: &plan.name,
        scored: &scenario.score(&plan.routes),
        baseline: None,
        warnings: &[],
        options: Default::default(),
    };
    for path in &options.output {
        export::write(export, path)?;
    }
    Ok(())
}
