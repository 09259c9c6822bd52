//! The slider between the shortest routes and the most even, and what each notch costs.

use crate::app::{command::Command, commands::Commands, optimiser::Trade, widgets};
use crate::model::units::{Units, percent, signed};
use crate::model::{Project, Rules};
use crate::problem::compare::Comparison;
use crate::words::{label, msg};
use egui::{Role, Ui};

pub fn ui(ui: &mut Ui, project: &Project, trade: Option<&Trade>, commands: &mut Commands) {
    let mut is_wanted = project.rules.even_out;
    if ui
        .checkbox(&mut is_wanted, label!("plans-balance"))
        .changed()
    {
        commands.edit(move |project| project.rules.even_out = is_wanted);
        if is_wanted && project.plan().is_some() {
            commands.push(Command::WeighBalance);
        }
    }
    if !project.rules.even_out {
        return;
    }
    let trade = trade.filter(|trade| trade.is_for(project));
    let notch = slider(ui, project.rules.evenness);
    if notch != project.rules.evenness {
        match trade {
            Some(trade) => commands.edit(trade.choice_of(notch)),
            None => commands.edit(move |project| project.rules.evenness = notch),
        }
    }
    match trade {
        Some(trade) => figures(ui, trade, notch, Units::of(project)),
        None => _ = commands.button(ui, Command::WeighBalance),
    }
}

fn slider(ui: &mut Ui, mut notch: u8) -> u8 {
    ui.spacing_mut().slider_width = ui.available_width();
    let last = Rules::EVENNESS.len() as u8 - 1;
    let slider = ui.add(egui::Slider::new(&mut notch, 0..=last).show_value(false));
    widgets::named(slider, Role::Slider, label!("balance-slider"));
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 14.0;
        egui::Sides::new().show(
            ui,
            |ui| ui.weak(label!("balance-shortest")),
            |ui| ui.weak(label!("balance-most-even")),
        );
    });
    notch
}

fn figures(ui: &mut Ui, trade: &Trade, notch: u8, units: Units) {
    let (Some(shortest), Some(chosen)) =
        (trade.notches.first(), trade.notches.get(usize::from(notch)))
    else {
        return;
    };
    let extra = chosen.report.distance - shortest.report.distance;
    let share = -Comparison::total(&shortest.report, &chosen.report).saving();
    let price = msg!(
        "balance-price",
        distance = signed(extra, |size| units.distance(size)),
        share = signed(share, percent)
    );
    widgets::fact(ui, label!("balance-extra"), price);
    widgets::hint(
        ui,
        msg!(
            "balance-spread",
            time = units.duration(chosen.report.spread())
        ),
    );
}
