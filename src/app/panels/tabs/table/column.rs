//! The client table's columns: how each is headed, sorted and shown.

use crate::app::{
    analysis::Shown,
    theme::colours,
    widgets::{self, Amount, Unit},
};
use crate::model::{
    Client, Project,
    text::fold,
    units::{Units, number},
};
use crate::words::{Label, label};
use egui::{Response, Ui};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Column {
    #[default]
    Id,
    Name,
    Address,
    Weight,
    StopTime,
    Window,
    Route,
    Arrival,
}

/// Orders rows by a number, and then by a text.
#[derive(Default, PartialEq, PartialOrd)]
pub struct SortKey(f64, String);

impl Column {
    pub const ALL: [Self; 8] = [
        Self::Id,
        Self::Name,
        Self::Address,
        Self::Weight,
        Self::StopTime,
        Self::Window,
        Self::Route,
        Self::Arrival,
    ];

    pub fn heading(self) -> Label {
        match self {
            Self::Id => label!("client-table-id"),
            Self::Name => label!("inspector-name"),
            Self::Address => label!("client-address"),
            Self::Weight => label!("client-weight"),
            Self::StopTime => label!("client-stop-time"),
            Self::Window => label!("client-window"),
            Self::Route => label!("client-table-route"),
            Self::Arrival => label!("client-table-arrival"),
        }
    }

    /// `None` if it shares what room is left.
    pub fn width(self) -> Option<f32> {
        match self {
            Self::Name | Self::Address => None,
            Self::Id | Self::Arrival => Some(56.0),
            Self::Weight | Self::StopTime => Some(76.0),
            Self::Window => Some(104.0),
            Self::Route => Some(124.0),
        }
    }

    pub fn is_of_the_plan(self) -> bool {
        matches!(self, Self::Route | Self::Arrival)
    }

    pub fn is_editable(self) -> bool {
        self != Self::Id && !self.is_of_the_plan()
    }

    pub fn sort_key(self, client: &Client, shown: Option<&Shown>) -> SortKey {
        let by_number = |number: f64| SortKey(number, String::new());
        let served = shown.and_then(|shown| Some((shown, shown.place(client.id)?)));
        match (self, served) {
            (Self::Id, _) => {
                let number = client
                    .label
                    .parse::<f64>()
                    .ok()
                    .filter(|number| number.is_finite());
                SortKey(number.unwrap_or(f64::MAX), client.label.clone())
            }
            (Self::Name, _) => SortKey(0.0, fold(&client.name)),
            (Self::Address, _) => SortKey(0.0, fold(&client.address)),
            (Self::Weight, _) => by_number(client.weight),
            (Self::StopTime, _) => by_number(client.stop_time.unwrap_or(0.0)),
            (Self::Window, _) => by_number(client.window.end()),
            (Self::Route, Some((_, place))) => {
                by_number(place.route as f64 * 1e6 + place.position as f64)
            }
            (Self::Arrival, Some((shown, place))) => by_number(shown.visit(place).arrival),
            (Self::Route | Self::Arrival, None) => by_number(f64::MAX),
        }
    }

    pub fn cell(
        self,
        ui: &mut Ui,
        client: &mut Client,
        project: &Project,
        shown: Option<&Shown>,
    ) -> Response {
        let units = Units::of(project);
        match self {
            Self::Id => {
                let colours = colours(ui);
                let ink = if client.position.is_some() {
                    colours.faint
                } else {
                    colours.bad
                };
                ui.colored_label(ink, &client.label)
            }
            Self::Name => widgets::text(ui, &mut client.name, ""),
            Self::Address => widgets::text(ui, &mut client.address, ""),
            Self::Weight => Amount::of(Unit::weight(units)).show(ui, &mut client.weight),
            Self::StopTime => {
                let usual = number(project.rules.stop_time, 2);
                Amount::of(Unit::Minutes).optional(ui, &mut client.stop_time, usual)
            }
            Self::Window => widgets::hours(ui, &mut client.window, units),
            Self::Route => route(ui, client, project, shown),
            Self::Arrival => {
                let visit = shown.and_then(|shown| Some(shown.visit(shown.place(client.id)?)));
                ui.label(
                    visit
                        .map(|visit| units.time(visit.arrival))
                        .unwrap_or_default(),
                )
            }
        }
    }
}

fn route(ui: &mut Ui, client: &Client, project: &Project, shown: Option<&Shown>) -> Response {
    if client.position.is_none() {
        return ui.weak(label!("inspector-not-placed"));
    }
    if !client.is_due(project.rules.occasion) {
        return ui.weak(label!("client-table-not-due"));
    }
    let Some(shown) = shown else {
        return ui.label("");
    };
    let Some(place) = shown.place(client.id) else {
        return ui.colored_label(colours(ui).bad, label!("client-table-not-served"));
    };
    widgets::swatch(ui, shown.colour(place.route, colours(ui)));
    ui.label(format!(
        "{} · {}",
        shown.route_name(place.route),
        place.position + 1
    ))
}
