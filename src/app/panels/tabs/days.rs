//! The project's days, and their sums by week or month.

use crate::app::{
    command::{Command, DayAction},
    commands::Commands,
    scene::Scene,
    theme, widgets,
};
use crate::model::{Date, DayFigures, units::Units, units::number};
use crate::planning::days::{self, Period};
use crate::words::{Label, label, tr};
use egui::Ui;
use egui_extras::{Column, TableBuilder};

const FIGURES: [Label; 7] = [
    label!("days-orders"),
    label!("days-unserved"),
    label!("days-carried-on"),
    label!("sheet-routes"),
    label!("sheet-distance"),
    label!("days-time"),
    label!("sheet-cost"),
];

struct Row {
    name: String,
    figures: DayFigures,
    /// Among the project's days, if it is one of them.
    index: Option<usize>,
}

pub fn ui(ui: &mut Ui, scene: &Scene, period: &mut Period, commands: &mut Commands) {
    let periods = [
        (Period::Day, label!("days-by-day")),
        (Period::Week, label!("days-by-week")),
        (Period::Month, label!("days-by-month")),
    ];
    widgets::segmented(ui, period, &periods);
    let rows = rows(scene, *period);
    // The cost is the last column.
    let columns = FIGURES.len() - usize::from(!scene.project.has_costs());
    ui.spacing_mut().item_spacing.y = 0.0;
    let table = |ui: &mut Ui| {
        let table = TableBuilder::new(ui)
            .striped(true)
            .cell_layout(egui::Layout::left_to_right(egui::Align::Center))
            .min_scrolled_height(40.0)
            .auto_shrink(false)
            .column(Column::exact(210.0).clip(true))
            .column(Column::exact(132.0))
            .columns(Column::remainder().at_least(64.0).clip(true), columns);
        let table = table.header(22.0, |mut header| {
            header.col(|_| {});
            header.col(|_| {});
            for heading in &FIGURES[..columns] {
                header.col(|ui| _ = ui.label(widgets::bold(heading, 12.0).weak()));
            }
        });
        table.body(|body| {
            body.rows(theme::CONTROL_HEIGHT, rows.len(), |mut cells| {
                let row = &rows[cells.index()];
                cells.col(|ui| _ = ui.label(&row.name));
                cells.col(|ui| actions(ui, row, commands));
                for text in &texts(row.figures, scene.units)[..columns] {
                    cells.col(|ui| _ = ui.label(text));
                }
            });
        });
    };
    egui::ScrollArea::horizontal().show(ui, table);
}

/// The newest first, with the day that is being planned among them.
fn rows(scene: &Scene, period: Period) -> Vec<Row> {
    let project = &scene.project;
    let open = scene.analysis.as_ref().map(|analysis| analysis.figures);
    let kept = project.days.iter().enumerate();
    let mut all: Vec<_> = kept
        .map(|(index, day)| (day.date, day.figures, Some(index)))
        .collect();
    all.push((project.date, open.unwrap_or_default(), None));
    all.sort_by_key(|&(date, ..)| date);
    if period == Period::Day {
        let row = |(date, figures, index): (Option<Date>, DayFigures, Option<usize>)| Row {
            name: day_name(date, index.is_none()),
            figures,
            index,
        };
        return all.into_iter().rev().map(row).collect();
    }
    let totals = days::totals(
        all.iter().map(|&(date, figures, _)| (date, figures)),
        period,
    );
    let row = |(start, total): (Date, days::Total)| {
        let name = match period {
            Period::Month => start.month_written(),
            _ => tr!("days-week-of", monday = start.written()),
        };
        Row {
            name: tr!("days-period", period = name, count = total.days),
            figures: total.figures,
            index: None,
        }
    };
    totals.into_iter().rev().map(row).collect()
}

fn day_name(date: Option<Date>, is_open: bool) -> String {
    let name = date.map_or_else(|| tr!("date-none"), Date::with_weekday);
    if is_open {
        return tr!("days-open", day = name);
    }
    name
}

fn texts(figures: DayFigures, units: Units) -> [String; 7] {
    let mut texts = [
        figures.orders.to_string(),
        figures.unserved.to_string(),
        figures.carried_on.to_string(),
        figures.routes.to_string(),
        units.distance(figures.distance),
        units.duration(figures.minutes),
        number(figures.cost, 2),
    ];
    if !figures.is_planned() {
        texts[1..].fill(String::new());
        texts[4] = tr!("days-not-planned");
    }
    texts
}

fn actions(ui: &mut Ui, row: &Row, commands: &mut Commands) {
    let Some(index) = row.index else {
        return;
    };
    ui.spacing_mut().item_spacing.x = 0.0;
    let offered = [
        (DayAction::Look, row.figures.is_planned()),
        (DayAction::TakeUp, true),
        (DayAction::CarryOver, row.figures.unserved > 0),
        (DayAction::Remove, true),
    ];
    for (action, applies) in offered {
        if applies {
            commands.icon(ui, Command::Day(index, action), false);
        } else {
            ui.add_space(theme::CONTROL_HEIGHT + 2.0);
        }
    }
}
