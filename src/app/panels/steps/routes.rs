//! What to plan, the plans, and handing them out.

use super::balance;
use crate::app::{
    analysis::Analysis,
    command::Command,
    commands::Commands,
    icons,
    optimiser::Trade,
    panels::{menus, revision},
    theme::colours,
    tool::Tool,
    widgets::{self, Item},
};
use crate::model::{NamedPlan, Objective, Project, Round, Rules, Weekday, units::Units};
use crate::words::{label, tr};
use egui::Ui;

pub fn ui(
    ui: &mut Ui,
    project: &Project,
    analysis: Option<&Analysis>,
    trade: Option<&Trade>,
    commands: &mut Commands,
) {
    if !project.benchmark {
        let mut date = project.date;
        widgets::row(ui, label!("date-title"), |ui| widgets::date(ui, &mut date));
        if date != project.date {
            commands.edit(move |project| project.date = date);
        }
    }
    let mut rules = project.rules.clone();
    occasion(ui, &mut rules, Units::of(project));
    ui.scope(|ui| aims(ui, &mut rules, project));
    if rules != project.rules {
        commands.edit(|project| project.rules = rules);
    }
    ui.add_space(-ui.spacing().item_spacing.y);
    balance::ui(ui, project, trade, commands);

    widgets::section(ui, label!("plans-title"));
    if let Some(current) = project.plan() {
        plans(ui, project, current, analysis, commands);
        plan_actions(ui, current, commands);
        widgets::fold(ui, label!("revise-title"), |ui| {
            revision::strengths(ui, commands)
        });
    } else {
        widgets::hint(ui, label!("plans-none"));
    }

    widgets::section(ui, label!("plans-own"));
    widgets::hint(ui, label!("plans-own-hint"));
    commands.button(ui, Command::Tool(Tool::Route));
    commands
        .button(ui, Command::AddRoutes)
        .on_hover_text(label!("plans-import-help"));

    widgets::section(ui, label!("plans-hand-out"));
    ui.horizontal(|ui| {
        commands.button(ui, Command::Print);
        let text = format!("{}  {}", label!("menu-export"), icons::CARET_DOWN);
        let menu = ui.menu_button(text, |ui| menus::exports(ui, commands));
        widgets::named(menu.response, egui::Role::Button, label!("plans-export"));
    });
}

fn occasion(ui: &mut Ui, rules: &mut Rules, units: Units) {
    let days = [None].into_iter().chain(Weekday::ALL.map(Some));
    let day_name = |day: &Option<Weekday>| match day {
        Some(day) => day.name().to_string(),
        None => tr!("plans-any-day"),
    };
    widgets::choice_row(
        ui,
        label!("plans-day"),
        &mut rules.occasion.day,
        days,
        day_name,
    );
    let rounds = [None].into_iter().chain(Round::ALL.map(Some));
    let round_name = |round: &Option<Round>| match round {
        Some(round) => round.name().to_string(),
        None => tr!("plans-whole-shift"),
    };
    widgets::choice_row(
        ui,
        label!("plans-round"),
        &mut rules.occasion.round,
        rounds,
        round_name,
    );
    if let Some(round) = rules.occasion.round {
        widgets::hours_row(
            ui,
            label!("plans-round-hours"),
            &mut rules.rounds[round as usize],
            units,
        );
    }
}

fn aims(ui: &mut Ui, rules: &mut Rules, project: &Project) {
    let name = |objective: &Objective| match objective {
        Objective::Vehicles => tr!("plans-fewest-vehicles"),
        Objective::Cost => tr!("plans-lowest-cost"),
        Objective::WorkingTime => tr!("plans-shortest-time"),
    };
    let options = [Objective::Vehicles, Objective::Cost, Objective::WorkingTime];
    widgets::choice_row(ui, label!("plans-aim"), &mut rules.objective, options, name);
    ui.spacing_mut().item_spacing.y = 0.0;
    let has_count = project
        .fleet
        .iter()
        .any(|vehicles| vehicles.count.is_some());
    let obstacle = (!has_count && !rules.use_every_vehicle).then_some(label!("plans-need-count"));
    widgets::unless(ui, obstacle, |ui| {
        ui.checkbox(&mut rules.use_every_vehicle, label!("plans-every-vehicle"))
    });
}

fn plans(
    ui: &mut Ui,
    project: &Project,
    current: &NamedPlan,
    analysis: Option<&Analysis>,
    commands: &mut Commands,
) {
    let plans: Vec<_> = project.plans_now().collect();
    widgets::list(ui, "plans", 5.5 * Item::HEIGHT, plans.len(), |ui, index| {
        let plan = plans[index];
        let id = plan.id;
        let shown = analysis.and_then(|analysis| analysis.plan(id));
        let distance = shown.map(|shown| Units::of(project).distance(shown.scored.report.distance));
        let item = Item {
            title: &plan.name,
            detail: &distance.unwrap_or_default(),
            badge: plan
                .outdated
                .then_some((icons::CLOCK_COUNTER_CLOCKWISE, colours(ui).warning)),
            selected: id == current.id,
            ..Item::default()
        };
        let response = item.show(ui);
        if response.clicked() && id != current.id {
            commands.edit(move |project| project.current_plan = Some(id));
        }
        if plan.outdated {
            response.on_hover_text(label!("plans-outdated"));
        }
    });
}

fn plan_actions(ui: &mut Ui, current: &NamedPlan, commands: &mut Commands) {
    let mut name = current.name.clone();
    widgets::row(ui, label!("plans-name"), |ui| {
        widgets::text(ui, &mut name, "")
    })
    .on_hover_text(label!("plans-name-help"));
    if name != current.name {
        commands.edit_plan(|plan| {
            plan.name = name;
            plan.made_by = None;
        });
    }
    ui.horizontal(|ui| {
        if widgets::button(ui, icons::COPY, label!("plans-copy")).clicked() {
            let name = tr!("plans-copy-name", name = &current.name);
            let NamedPlan { routes, manual, .. } = current.clone();
            commands.edit(move |project| {
                project.add_plan(&name, routes, manual);
            });
        }
        if widgets::button(ui, icons::TRASH, label!("plans-remove")).clicked() {
            let id = current.id;
            commands.edit(move |project| project.plans.retain(|plan| plan.id != id));
        }
    });
}
