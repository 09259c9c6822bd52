//! The plan at a glance: totals, savings, routes, and who is left out.

use super::{district_advice, inspector::accept_stop, revision, saving};
use crate::app::{
    analysis::Shown,
    command::{Command, Scope},
    commands::{Commands, Request},
    icons,
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::Tool,
    tools::rerouting::Rerouting,
    view::Step,
    widgets::{self, Item},
};

use crate::model::{Objective, Project, units::number};
use crate::planning::lunch;
use crate::problem::{BuildError, Reason};
use crate::words::{Label, Message, label, msg, tr};
use egui::{RichText, Ui};

/// `remark` is what the last run had to say of its result.
pub fn ui(ui: &mut Ui, scene: &Scene, remark: Option<&Message>, commands: &mut Commands) {
    let Some(shown) = &scene.shown else {
        return next_step(ui, scene, commands);
    };
    totals(ui, scene, shown);
    if let Some(baseline) = &scene.baseline {
        saving::ui(ui, scene, shown, baseline, commands);
    }
    let is_final = !scene.is_optimising;
    if is_final && scene.project.plan().is_some_and(|plan| plan.outdated) {
        revision::outdated(ui, scene, commands);
    }
    if let Some(remark) = remark {
        widgets::callout(ui, colours(ui).accent, remark);
    }
    if is_final {
        revision::stale_sheets(ui, &scene.project, shown);
        revision::who_stays_in(ui, &scene.project, shown);
    }
    revision::who_is_off(ui, &scene.project);
    // The details of a selection need the room.
    let is_compact = scene.selection != Selection::Nothing;
    let height = if is_compact { 5.5 } else { 12.5 } * Item::HEIGHT;
    let count = shown.scored.routes.len();
    // While she goes through the unserved, their list is the one to keep in view.
    let is_selected = |&(node, _): &(usize, Reason)| {
        scene.selection.only_client() == Some(shown.scenario.client(node).id)
    };
    if !is_final || !shown.scored.report.unserved.iter().any(is_selected) {
        widgets::list(ui, "routes", height, count, |ui, index| {
            route(ui, shown, index, &scene.selection, commands)
        });
    }
    if is_final && !is_compact {
        broken(ui, shown);
    }
    if is_final {
        unserved(ui, shown, &scene.selection, commands);
        skipped(ui, shown, &scene.selection, commands);
    }
    if is_final && !is_compact {
        offer_breaks(ui, &scene.project, shown, commands);
        if let Some(reason) = &shown.why_idle {
            widgets::callout(ui, colours(ui).accent, reason);
        }
        footer(ui, scene, commands);
    } else if is_final && scene.selection.route().is_none() && scene.selection.clients().is_empty()
    {
        commands.button(ui, Command::Print);
    }
}

fn totals(ui: &mut Ui, scene: &Scene, shown: &Shown) {
    let report = &shown.scored.report;
    let mut title = shown.name.clone();
    let occasion = scene.project.occasion_name();
    if !occasion.is_empty() {
        title = format!("{occasion} · {title}");
    }
    ui.add(egui::Label::new(RichText::new(title).weak()).truncate());
    // What she aims at is the large figure.
    let mut figures = [
        scene.units.distance(report.distance),
        scene.units.duration(report.duration),
    ];
    if scene.project.rules.objective == Objective::WorkingTime {
        figures.reverse();
    }
    let [aim, other] = figures;
    ui.label(widgets::bold(aim, 28.0));
    let routes = msg!("summary-routes", count = report.vehicles);
    let stops = msg!("summary-stops", count = shown.places.len());
    ui.label(format!("{routes} · {stops} · {other}"));
}

fn route(ui: &mut Ui, shown: &Shown, index: usize, selection: &Selection, commands: &mut Commands) {
    let route = &shown.scored.routes[index];
    let report = shown.report(index);
    let colours = colours(ui);
    let badge = if report.broken.is_empty() {
        route.locked.then_some((icons::LOCK_SIMPLE, colours.faint))
    } else {
        Some((icons::WARNING, colours.bad))
    };
    let selected = selection.route() == Some(route.vehicle);
    let stops = msg!("summary-stops", count = report.visits.len());
    let distance = shown.scenario.units().distance(report.distance);
    let item = Item {
        colour: Some(shown.colour(index, colours)),
        title: &shown.route_name(index),
        detail: &format!("{stops} · {distance}"),
        badge,
        selected,
        draggable: false,
    };
    let response = item.show(ui);
    if response.clicked() {
        commands.select(if selected {
            Selection::Nothing
        } else {
            Selection::Route(route.vehicle)
        });
    }
    // A stop dropped on a route's name goes wherever it adds least.
    accept_stop(
        &response,
        shown,
        |node| Rerouting::onto_route(shown, node, index),
        commands,
    );
    if let Some(&broken) = report.broken.first() {
        response.on_hover_text(shown.scenario.describe(broken));
    }
}

/// The first rule that a route breaks, in words. A small mark beside the route is easily missed.
fn broken(ui: &mut Ui, shown: &Shown) {
    let reports = shown.scored.report.routes.iter().enumerate();
    let mut flawed = reports.filter_map(|(index, report)| Some((index, *report.broken.first()?)));
    let Some((index, rule)) = flawed.next() else {
        return;
    };
    let text = msg!(
        "summary-broken",
        route = shown.route_name(index),
        rule = shown.scenario.describe(rule),
        others = flawed.count()
    );
    widgets::callout(ui, colours(ui).bad, text);
}

fn unserved(ui: &mut Ui, shown: &Shown, selection: &Selection, commands: &mut Commands) {
    let unserved = &shown.scored.report.unserved;
    if unserved.is_empty() {
        return;
    }
    let title = msg!("summary-unserved", count = unserved.len());
    ui.label(widgets::bold(title, 13.0).color(colours(ui).bad));
    if *selection == Selection::Nothing {
        district_advice::ui(ui, shown, commands);
    }
    let lines = if *selection == Selection::Nothing {
        6.5
    } else {
        3.5
    };
    widgets::list(
        ui,
        "unserved",
        lines * Item::HEIGHT,
        unserved.len(),
        |ui, index| {
            let (node, reason) = unserved[index];
            let client = shown.scenario.client(node);
            let fits = shown.fits.get(&node).copied();
            let item = Item {
                title: client.title(),
                detail: &in_brief(reason, fits).to_string(),
                selected: selection.clients().contains(&client.id),
                ..Item::default()
            };
            let response = item.show(ui).on_hover_ui(|ui| {
                if shown.offers(node).is_empty() {
                    ui.label(shown.scenario.advise(node));
                } else {
                    ui.label(label!("unserved-fits"));
                }
            });
            if response.clicked() {
                commands.reveal(client.id);
            }
        },
    );
}

fn skipped(ui: &mut Ui, shown: &Shown, selection: &Selection, commands: &mut Commands) {
    let skipped = &shown.scored.report.skipped;
    if skipped.is_empty() {
        return;
    }
    let title = msg!("summary-skipped", count = skipped.len());
    ui.label(widgets::bold(title, 13.0));
    let lines = if *selection == Selection::Nothing {
        4.5
    } else {
        1.5
    };
    widgets::list(
        ui,
        "skipped",
        lines * Item::HEIGHT,
        skipped.len(),
        |ui, index| {
            let client = shown.scenario.client(skipped[index]);
            let worth = number(client.prize.unwrap_or(0.0), 2);
            let item = Item {
                title: client.title(),
                detail: &tr!("summary-worth", worth = worth),
                selected: selection.clients().contains(&client.id),
                ..Item::default()
            };
            if item.show(ui).clicked() {
                commands.reveal(client.id);
            }
        },
    );
}

/// `fits` is whether the plan has room for it, if that is known.
fn in_brief(reason: Reason, fits: Option<bool>) -> Label {
    match reason {
        Reason::Pair => label!("unserved-pair"),
        Reason::Skills => label!("unserved-skills"),
        Reason::Distance => label!("unserved-distance"),
        Reason::Unreachable => label!("unserved-unreachable"),
        Reason::Capacity => label!("unserved-capacity"),
        Reason::Window => label!("unserved-window"),
        Reason::Shift => label!("unserved-shift"),
        Reason::Fleet if fits == Some(false) => label!("unserved-fleet"),
        Reason::Fleet => label!("unserved-not-yet"),
    }
}

/// For the types that have a long route and no break.
fn offer_breaks(ui: &mut Ui, project: &Project, shown: &Shown, commands: &mut Commands) {
    let has_no_break = |id| {
        project
            .vehicle_type(id)
            .is_some_and(|vehicles| vehicles.breaks.is_empty())
    };
    let mut types = Vec::new();
    for (route, report) in shown.scored.each() {
        if report.duration() > lunch::LONG_DAY && has_no_break(route.vehicle.of) {
            types.push(route.vehicle.of);
        }
    }
    if types.is_empty() || project.benchmark || !project.frame.is_metric() {
        return;
    }
    let limit = shown.scenario.units().duration(lunch::LONG_DAY);
    widgets::hint(
        ui,
        msg!("summary-no-break", count = types.len(), time = limit),
    );
    if widgets::button(ui, icons::PLUS, label!("summary-add-breaks")).clicked() {
        commands.edit(move |project| {
            for vehicles in &mut project.fleet {
                if types.contains(&vehicles.id) {
                    vehicles.breaks.push(lunch::usual_break(vehicles.shift));
                }
            }
        });
        commands.push(Command::Optimise(Scope::All));
    }
}

fn footer(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    for warning in scene
        .analysis
        .iter()
        .flat_map(|analysis| &analysis.warnings)
    {
        // The clients are listed after a colon, and would fill the panel.
        let whole = warning.to_string();
        let (gist, _) = whole.split_once(':').unwrap_or((&whole, ""));
        let callout = ui.scope(|ui| widgets::callout(ui, colours(ui).warning, gist));
        callout.response.on_hover_text(&whole);
    }
    ui.add_space(4.0);
    if scene.project.plans_now().all(|plan| plan.manual) {
        widgets::hint(ui, label!("summary-own-routes"));
    }
    commands.button(ui, Command::Print);
}

/// With no plan yet, says what would lead to one.
fn next_step(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    if scene.analysis.is_none() && scene.project.plan().is_some() {
        ui.horizontal(|ui| {
            ui.spinner();
            ui.label(label!("summary-measuring"));
        });
        return;
    }
    if scene.project.date.is_some() {
        ui.weak(scene.project.occasion_name());
    }
    ui.heading(label!("summary-no-routes"));
    revision::who_is_off(ui, &scene.project);
    let clients = scene.project.clients.len();
    if clients == 0 {
        widgets::hint(ui, label!("summary-add-clients"));
        commands.button(ui, Command::AddClients);
        return;
    }
    let error = scene
        .analysis
        .as_ref()
        .and_then(|analysis| analysis.scenario.as_ref().err());
    match error {
        Some(BuildError::NoDepot) => {
            widgets::hint(ui, label!("summary-add-depot"));
            if scene.tool != Tool::Depot {
                commands.button(ui, Command::Tool(Tool::Depot));
            }
            crate::app::addresses::offer_depot_search(ui, &scene.project, commands);
        }
        Some(error) => {
            let text = msg!("summary-impossible", cause = error.to_string());
            widgets::callout(ui, colours(ui).bad, text);
        }
        None if scene.is_optimising => {
            ui.spinner();
        }
        None => {
            widgets::hint(ui, msg!("summary-ready", count = clients));
            if widgets::button(ui, icons::VAN, label!("summary-check-fleet")).clicked() {
                commands.send(Request::OpenStep(Some(Step::Fleet)));
            }
        }
    }
}
