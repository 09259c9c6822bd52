//! Step 5: what to plan, the plans, and handing them out.

use crate::app::{
    command::Command,
    desk::Desk,
    icons,
    panels::bars,
    theme::colours,
    tools::Tool,
    widgets::{self, Item},
};
use crate::model::{Objective, Round, Rules, Weekday};
use egui::Ui;

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let (project, units) = (desk.project(), desk.units());
    let form = |rules: &mut Rules| {
        let days = [None].into_iter().chain(Weekday::ALL.map(Some));
        widgets::row(ui, "Day", |ui| {
            widgets::choose(ui, "Day", &mut rules.occasion.day, days, |day| {
                day.map_or("Any day", Weekday::name).into()
            })
        });
        let rounds = [None].into_iter().chain(Round::ALL.map(Some));
        widgets::row(ui, "Round", |ui| {
            widgets::choose(ui, "Round", &mut rules.occasion.round, rounds, |round| {
                round.map_or("Whole shift", Round::name).into()
            })
        });
        if let Some(round) = rules.occasion.round {
            widgets::row(ui, "Its hours", |ui| {
                widgets::hours(ui, &mut rules.rounds[round as usize], units)
            });
        }
        let aim = |objective: &Objective| {
            if *objective == Objective::Vehicles {
                "Fewest vehicles"
            } else {
                "Lowest cost"
            }
            .into()
        };
        widgets::row(ui, "Aim for", |ui| {
            widgets::choose(
                ui,
                "Aim for",
                &mut rules.objective,
                [Objective::Vehicles, Objective::Cost],
                aim,
            )
        });
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.checkbox(&mut rules.even_out, "Even out the work");
        let has_count = rules.use_every_vehicle
            || project
                .fleet
                .iter()
                .any(|vehicles| vehicles.count.is_some());
        widgets::unless(
            ui,
            (!has_count).then_some("Say how many vehicles there are, under Fleet"),
            |ui| ui.checkbox(&mut rules.use_every_vehicle, "Use every vehicle"),
        );
        ui.spacing_mut().item_spacing.y = 6.0;
    };
    desk.edit_copy(&project.rules, form, |project, rules| project.rules = rules);

    plans(ui, desk);
    widgets::section(ui, "Your own routes");
    widgets::hint(
        ui,
        "Enter today's routes, to see what the optimised ones save.",
    );
    Command::Tool(Tool::Route).button(ui, desk);
    Command::AddRoutes
        .button(ui, desk)
        .on_hover_text("A sheet with route, sequence and id columns, a .sol or a .tour");
    widgets::section(ui, "Hand out");
    ui.horizontal(|ui| {
        Command::Print.button(ui, desk);
        widgets::named(
            ui.menu_button(format!("Export  {}", icons::CARET_DOWN), |ui| {
                bars::export_items(ui, desk)
            })
            .response,
            egui::Role::Button,
            "Export as",
        );
    });
}

fn plans(ui: &mut Ui, desk: &mut Desk) {
    let (project, analysis) = (desk.project(), desk.analysis.latest());
    widgets::section(ui, "Plans");
    let Some(current) = project.plan() else {
        widgets::hint(
            ui,
            "There is none for this day and round yet. Press Optimise.",
        );
        return;
    };
    let plans: Vec<_> = project.plans_now().collect();
    widgets::list(ui, "plans", 5.5 * Item::HEIGHT, plans.len(), |ui, index| {
        let plan = plans[index];
        let detail = analysis
            .as_ref()
            .and_then(|analysis| analysis.plan(plan.id))
            .map(|shown| desk.units().distance(shown.scored.report.distance));
        let badge = plan
            .outdated
            .then(|| (icons::CLOCK_COUNTER_CLOCKWISE, colours(ui).warning));
        let response = Item {
            title: &plan.name,
            detail: &detail.unwrap_or_default(),
            badge,
            selected: plan.id == current.id,
            ..Item::default()
        }
        .show(ui);
        if response.clicked() && plan.id != current.id {
            desk.edit(|project| project.current_plan = Some(plan.id));
        }
        plan.outdated
            .then(|| response.on_hover_text("Made before the last changes, and scored afresh"));
    });
    let rename = |project: &mut crate::model::Project, name: String| {
        project
            .plan_mut()
            .into_iter()
            .for_each(|plan| plan.name.clone_from(&name))
    };
    let help = "Optimising replaces the plan called Optimised. Rename a plan to keep it";
    desk.edit_copy(
        &current.name,
        |name| {
            _ = widgets::row(ui, "Plan's name", |ui| widgets::text(ui, name, ""))
                .on_hover_text(help)
        },
        rename,
    );
    ui.horizontal(|ui| {
        if widgets::button(ui, icons::COPY, "Keep a copy").clicked() {
            desk.edit(|project| {
                project.add_plan(
                    &format!("{} (kept)", current.name),
                    current.routes.clone(),
                    current.manual,
                )
            });
        }
        if widgets::button(ui, icons::TRASH, "Remove").clicked() {
            desk.edit(|project| project.plans.retain(|plan| plan.id != current.id));
        }
    });
}
