//! Two plans, by district and in total.

use crate::app::{
    analysis::Shown,
    commands::Commands,
    scene::Scene,
    theme::{self, colours},
    view::Comparing,
    widgets::{self, Amount, Unit},
};
use crate::model::{
    PlanId, Project,
    units::{Units, number, percent},
};
use crate::problem::compare::{Comparison, Figures};
use crate::words::{Label, label, tr};
use egui::{FontId, RichText, Ui};

const MOST_ROWS: usize = 300;
const HEADINGS: [Label; 4] = [
    label!("versus-distance"),
    label!("versus-saving"),
    label!("versus-time"),
    label!("versus-vehicles"),
];
const WAYS: [(Comparing, Label); 3] = [
    (Comparing::SideBySide, label!("versus-side-by-side")),
    (Comparing::Overlaid, label!("versus-overlaid")),
    (Comparing::Off, label!("versus-table-only")),
];

pub fn ui(
    ui: &mut Ui,
    scene: &Scene,
    comparing: &mut Comparing,
    compare_with: &mut Option<PlanId>,
    commands: &mut Commands,
) {
    let (Some(shown), Some(baseline)) = (&scene.shown, &scene.baseline) else {
        return widgets::empty(ui, label!("versus-needs-two"));
    };
    let project = &scene.project;
    ui.horizontal_wrapped(|ui| {
        ui.weak(label!("versus-against"));
        if let Some(chosen) = choose_baseline(ui, project, shown.id, baseline.id) {
            *compare_with = Some(chosen);
        }
        widgets::segmented(ui, comparing, &WAYS);
        runs_per_month(ui, project.runs_per_month, commands);
    });
    if shown.is_comparable(baseline) {
        let area = egui::ScrollArea::both().auto_shrink(false);
        area.show(ui, |ui| table(ui, shown, baseline, project.runs_per_month));
    }
}

/// Returns the plan that the user has just chosen.
fn choose_baseline(
    ui: &mut Ui,
    project: &Project,
    shown: PlanId,
    baseline: PlanId,
) -> Option<PlanId> {
    let others = project
        .plans_now()
        .map(|plan| plan.id)
        .filter(|&id| id != shown);
    let name = |id: &PlanId| {
        let plan = project.plans.iter().find(|plan| plan.id == *id);
        plan.map(|plan| plan.name.clone()).unwrap_or_default()
    };
    let mut chosen = baseline;
    widgets::narrow(ui, 140.0, |ui| {
        widgets::choose(ui, label!("versus-choose"), &mut chosen, others, name)
    });
    (chosen != baseline).then_some(chosen)
}

fn runs_per_month(ui: &mut Ui, mut runs: f64, commands: &mut Commands) {
    let label = ui.weak(label!("versus-runs"));
    let field = widgets::narrow(ui, 52.0, |ui| Amount::of(Unit::Plain).show(ui, &mut runs));
    if field.labelled_by(label.id).changed() {
        commands.edit(move |project| project.runs_per_month = runs);
    }
}

fn table(ui: &mut Ui, shown: &Shown, baseline: &Shown, runs: f64) {
    let scenario = &shown.scenario;
    let rows = scenario.compare(&baseline.scored.report, &shown.scored.report);
    let Some((total, districts)) = rows.split_last() else {
        return;
    };
    ui.spacing_mut().interact_size.y = 20.0;
    let grid = egui::Grid::new("comparison")
        .striped(true)
        .spacing([22.0, 2.0]);
    grid.show(ui, |ui| {
        ui.label("");
        let cost = scenario
            .project
            .has_costs()
            .then_some(label!("versus-cost"));
        for heading in HEADINGS
            .into_iter()
            .chain(cost)
            .chain([label!("versus-month")])
        {
            ui.label(widgets::bold(heading, 12.0).weak());
        }
        ui.end_row();
        row(ui, total, &theme::bold(13.0), &scenario.project, runs);
        for district in districts.iter().take(MOST_ROWS) {
            row(
                ui,
                district,
                &FontId::proportional(13.0),
                &scenario.project,
                runs,
            );
        }
    });
}

fn row(ui: &mut Ui, row: &Comparison, font: &FontId, project: &Project, runs: f64) {
    let units = Units::of(project);
    let colours = colours(ui);
    let change =
        |write: &dyn Fn(Figures) -> String| format!("{} → {}", write(row.before), write(row.after));
    let verdict = if row.saving() >= 0.0 {
        colours.good
    } else {
        colours.warning
    };
    let (distance, money) = row.monthly(runs);
    let mut cells = vec![
        (row.name.to_string(), colours.text),
        (change(&|plan| units.distance(plan.distance)), colours.text),
        (percent(row.saving()), verdict),
        (change(&|plan| units.duration(plan.minutes)), colours.text),
        (change(&|plan| plan.vehicles.to_string()), colours.text),
    ];
    let mut monthly = units.distance(distance);
    if project.has_costs() {
        cells.push((change(&|plan| number(plan.cost, 1)), colours.text));
        monthly = tr!(
            "versus-monthly",
            distance = monthly,
            money = number(money, 0)
        );
    }
    cells.push((monthly, colours.text));
    for (text, colour) in cells {
        ui.label(RichText::new(text).font(font.clone()).color(colour));
    }
    ui.end_row();
}
