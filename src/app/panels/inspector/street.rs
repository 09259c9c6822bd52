//! A street.

use super::parts;
use crate::app::{
    commands::Commands,
    widgets::{self, Amount, Unit},
};
use crate::model::{Project, streets::Flow};
use crate::words::{label, msg, tr};

const FLOWS: [Flow; 4] = [Flow::Both, Flow::Forward, Flow::Backward, Flow::Barred];

fn flow_name(flow: &Flow) -> String {
    match flow {
        Flow::Both => tr!("inspector-two-way"),
        Flow::Forward => tr!("inspector-one-way"),
        Flow::Backward => tr!("inspector-one-way-reversed"),
        Flow::Barred => tr!("inspector-no-vehicles"),
    }
}

pub fn ui(ui: &mut egui::Ui, project: &Project, index: usize, commands: &mut Commands) {
    let Some(network) = &project.streets else {
        return;
    };
    let Some(old) = network.streets.get(index) else {
        return;
    };
    let unnamed = tr!("inspector-street");
    parts::title(ui, network.name(old).unwrap_or(&unnamed), commands);

    let mut street = old.clone();
    ui.checkbox(&mut street.closed, label!("inspector-closed"));
    let mut flow = street.flow[0];
    widgets::choice_row(ui, label!("inspector-traffic"), &mut flow, FLOWS, flow_name);
    if flow != street.flow[0] {
        street.set_vehicle_flow(flow);
    }
    let drawn = msg!(
        "inspector-as-drawn",
        length = Unit::length(project.frame).write(network.drawn_length(old, project.frame), 0)
    );
    let mut length = street.length.map(f64::from);
    widgets::row(ui, label!("inspector-length"), |ui| {
        Amount::of(Unit::length(project.frame)).optional(ui, &mut length, drawn)
    });
    street.length = length.map(|length| length as f32);
    if street != *old {
        commands.edit(move |project| {
            if let Some(old) = project.streets_mut().streets.get_mut(index) {
                *old = street;
            }
        });
    }
}
