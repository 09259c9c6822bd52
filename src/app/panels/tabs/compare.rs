//! Two plans, by district and in total.

use crate::app::{
    desk::{Comparing, Desk},
    theme::{self, colours},
    widgets,
};
use crate::model::units::{number, percent};
use crate::problem::compare::Figures;
use egui::{RichText, Ui};

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let (Some(shown), Some(baseline)) = (desk.shown(), desk.baseline()) else {
        return widgets::empty(
            ui,
            "Comparing takes two plans. Enter today's routes under Routes, or keep a copy of a plan, then optimise.",
        );
    };
    let (project, units) = (desk.project(), desk.units());
    ui.horizontal_wrapped(|ui| {
        ui.weak("Against");
        let (mut chosen, others) = (
            baseline.id,
            project
                .plans_now()
                .map(|plan| plan.id)
                .filter(|&id| id != shown.id),
        );
        let name = |id: &_| {
            project
                .plans
                .iter()
                .find(|plan| plan.id == *id)
                .map(|plan| plan.name.clone())
                .unwrap_or_default()
        };
        ui.allocate_ui(egui::vec2(140.0, theme::CONTROL_HEIGHT), |ui| {
            widgets::choose(ui, "Compare with", &mut chosen, others, name)
        });
        desk.view.compare_with = desk
            .view
            .compare_with
            .filter(|_| chosen == baseline.id)
            .or((chosen != baseline.id).then_some(chosen));
        widgets::segmented(
            ui,
            &mut desk.view.comparing,
            &[
                (Comparing::SideBySide, "Side by side"),
                (Comparing::Overlaid, "Overlaid"),
                (Comparing::Off, "Table only"),
            ],
        );
        let label = ui.weak("Runs a month");
        let field = |runs: &mut f64| {
            _ = ui.allocate_ui(egui::vec2(52.0, theme::CONTROL_HEIGHT), |ui| {
                widgets::amount(ui, runs, 0.0, "").labelled_by(label.id)
            })
        };
        desk.edit_copy(&project.runs_per_month, field, |project, runs| {
            project.runs_per_month = runs
        });
    });
    // While a run's plan is live, the other may have been scored on an older problem.
    let size = |scenario: &crate::problem::Scenario| {
        (scenario.places.len(), scenario.problem.vehicle_types.len())
    };
    if size(&shown.scenario) != size(&baseline.scenario) {
        return;
    }
    let mut rows = shown
        .scenario
        .compare(&baseline.scored.report, &shown.scored.report);
    rows.rotate_right(1);
    egui::ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 20.0;
        egui::Grid::new("comparison")
            .striped(true)
            .spacing([22.0, 2.0])
            .show(ui, |ui| {
                [
                    "",
                    "Distance",
                    "Saving",
                    "Time",
                    "Vehicles",
                    "Cost",
                    "Saved a month",
                ]
                .into_iter()
                .for_each(|heading| {
                    _ = ui.label(RichText::new(heading).font(theme::bold(12.0)).weak())
                });
                ui.end_row();
                for (index, row) in rows.iter().enumerate().take(300) {
                    let font = if index == 0 {
                        theme::bold(13.0)
                    } else {
                        egui::FontId::proportional(13.0)
                    };
                    let change = |write: &dyn Fn(Figures) -> String| {
                        format!("{} → {}", write(row.before), write(row.after))
                    };
                    let (distance, money) = row.monthly(project.runs_per_month);
                    let cells = [
                        row.name.clone(),
                        change(&|f| units.distance(f.distance)),
                        percent(row.saving()),
                        change(&|f| units.duration(f.minutes)),
                        change(&|f| f.vehicles.to_string()),
                        change(&|f| number(f.cost, 1)),
                        format!("{}, cost {}", units.distance(distance), number(money, 0)),
                    ];
                    let verdict = if row.saving() >= 0.0 {
                        colours(ui).good
                    } else {
                        colours(ui).warning
                    };
                    cells.into_iter().enumerate().for_each(|(column, text)| {
                        _ = ui.label(
                            RichText::new(text)
                                .font(font.clone())
                                .color(if column == 2 {
                                    verdict
                                } else {
                                    colours(ui).text
                                }),
                        )
                    });
                    ui.end_row();
                }
            });
    });
}
