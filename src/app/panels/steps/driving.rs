//! Traffic, and how vehicles use the streets.

use crate::app::{
    commands::Commands,
    widgets::{self, Amount, Unit},
};
use crate::model::{
    KerbSide, Project, Round, Side, Size, Traffic, streets::Streets, units::number,
};
use crate::words::{label, msg, tr};
use egui::Ui;

pub fn traffic(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    widgets::section(ui, label!("traffic"));
    let mut traffic = project.travel.traffic;
    let factor = Amount::of(Unit::Factor)
        .at_least(*Traffic::FACTORS.start())
        .at_most(*Traffic::FACTORS.end());
    factor
        .row(ui, label!("traffic-factor"), &mut traffic.usual)
        .on_hover_text(label!("traffic-factor-help"));
    let has_rounds =
        project.rules.occasion.round.is_some() || traffic.rounds.iter().any(Option::is_some);
    let mut by_round = |ui: &mut Ui| {
        let usual = number(traffic.usual, 2);
        for (round, label) in [
            (Round::Delivery, label!("traffic-delivery")),
            (Round::Collection, label!("traffic-collection")),
        ] {
            factor.optional_row(ui, label, &mut traffic.rounds[round as usize], &usual);
        }
    };
    if has_rounds {
        by_round(ui);
    } else {
        widgets::fold(ui, label!("traffic-by-round"), by_round);
    }
    if traffic != project.travel.traffic {
        commands.edit(move |project| project.travel.traffic = traffic);
    }
}

pub fn stopping(ui: &mut Ui, project: &Project, network: &Streets, commands: &mut Commands) {
    let mut kerb_side = project.travel.kerb_side;
    let options = [KerbSide::Nowhere, KerbSide::MainRoads, KerbSide::Everywhere];
    let name = |kerb_side: &KerbSide| match kerb_side {
        KerbSide::Nowhere => tr!("kerb-nowhere"),
        KerbSide::MainRoads => tr!("kerb-main-roads"),
        KerbSide::Everywhere => tr!("kerb-everywhere"),
    };
    widgets::choice_row(ui, label!("kerb-side"), &mut kerb_side, options, name)
        .on_hover_text(label!("kerb-side-help"));
    if kerb_side != project.travel.kerb_side {
        commands.edit(move |project| project.travel.kerb_side = kerb_side);
    }

    let before = network.driving_side(project.frame);
    let mut side = before;
    let sides = [
        (Side::Left, label!("drive-on-left")),
        (Side::Right, label!("drive-on-right")),
    ];
    widgets::row(ui, label!("drive-on"), |ui| {
        widgets::segmented(ui, &mut side, &sides)
    });
    if side != before {
        commands.edit(move |project| project.streets_mut().driving_side = Some(side));
    }
}

pub fn closures(ui: &mut Ui, network: &Streets, commands: &mut Commands) {
    let closed = network
        .streets
        .iter()
        .filter(|street| street.closed)
        .count();
    if closed > 0
        && ui
            .button(msg!("closed-reopen-all", count = closed))
            .clicked()
    {
        commands.edit(|project| {
            for street in &mut project.streets_mut().streets {
                street.closed = false;
            }
        });
    }
}

pub fn vehicle_size(ui: &mut Ui, size: &mut Size) {
    for (label, unit, value) in [
        (label!("size-height"), Unit::Metres, &mut size.height),
        (label!("size-width"), Unit::Metres, &mut size.width),
        (label!("size-weight"), Unit::Tonnes, &mut size.weight),
    ] {
        let mut typed = value.map(f64::from);
        let field = Amount::of(unit)
            .at_least(0.01)
            .at_most(1000.0)
            .optional_row(ui, label, &mut typed, label!("size-not-given"));
        field.on_hover_text(label!("size-help"));
        *value = typed.map(|typed| typed as f32);
    }
}
