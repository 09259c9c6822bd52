//! The client table's columns: how each is headed, sorted and shown.

use crate::app::{
    analysis::Shown,
    theme::colours,
    widgets::{self, Amount, Unit},
};
use crate::model::units::has_twelve_hour_clock;
use crate::model::{
    Client, Project,
    text::fold,
    units::{Units, number},
};
use crate::words::label;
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
    Order,
    Contact,
    Phone,
    Notes,
    /// One of her own that only rides along, by index into the project's.
    Own(usize),
    Parcels,
    Volume,
    CollectWeight,
    CollectParcels,
    Pickup,
    Ready,
    Skills,
    Priority,
    Prize,
}

/// Orders rows by a number, and then by a text.
#[derive(Default, PartialEq, PartialOrd)]
pub struct SortKey(f64, String);

impl SortKey {
    /// Numbers come first, in their own order.
    fn of_code(text: &str) -> Self {
        let number = text.parse::<f64>().ok().filter(|number| number.is_finite());
        Self(number.unwrap_or(f64::MAX), fold(text))
    }
}

impl Column {
    const USUAL: [Self; 8] = [
        Self::Id,
        Self::Name,
        Self::Address,
        Self::Weight,
        Self::StopTime,
        Self::Window,
        Self::Route,
        Self::Arrival,
    ];

    const FURTHER: [Self; 13] = [
        Self::Order,
        Self::Contact,
        Self::Phone,
        Self::Notes,
        Self::Parcels,
        Self::Volume,
        Self::CollectWeight,
        Self::CollectParcels,
        Self::Pickup,
        Self::Ready,
        Self::Skills,
        Self::Priority,
        Self::Prize,
    ];

    /// The usual ones, then `all` the others or only those that some client uses, then her own.
    pub fn shown(project: &Project, all: bool) -> Vec<Self> {
        let clients = &project.clients;
        let is_wanted =
            |column: &Self| all || clients.iter().any(|client| column.is_used_by(client));
        let further = Self::FURTHER.into_iter().filter(is_wanted);
        let own = project.extra_columns().map(|(index, _)| Self::Own(index));
        // A list that brought none of these has columns of its own that need the room.
        let is_listed = !project.columns.is_empty();
        let usual = Self::USUAL
            .into_iter()
            .filter(|column| !is_listed || is_wanted(column));
        usual.chain(further).chain(own).collect()
    }

    fn is_used_by(self, client: &Client) -> bool {
        match self {
            Self::Name => !client.name.is_empty(),
            Self::Address => !client.address.is_empty(),
            Self::StopTime => client.stop_time.is_some(),
            Self::Window => client.windows().next().is_some(),
            Self::Order => !client.order.is_empty(),
            Self::Contact => !client.contact.is_empty(),
            Self::Phone => !client.phone.is_empty(),
            Self::Notes => !client.notes.is_empty(),
            Self::Parcels => client.parcels > 0,
            Self::Volume => client.volume > 0.0,
            Self::CollectWeight => client.collect.weight > 0.0,
            Self::CollectParcels => client.collect.parcels > 0,
            Self::Pickup => client.pickup.is_some(),
            Self::Ready => client.ready.is_some(),
            Self::Skills => !client.skills.is_empty(),
            Self::Priority => client.priority > 0,
            Self::Prize => client.prize.is_some(),
            _ => true,
        }
    }

    pub fn heading(self, project: &Project) -> String {
        let heading = match self {
            Self::Own(index) => {
                let own = project.columns.get(index);
                return own.map(|own| own.heading.clone()).unwrap_or_default();
            }
            Self::Order => label!("column-order-number"),
            Self::Contact => label!("column-contact"),
            Self::Phone => label!("client-phone"),
            Self::Notes => label!("client-notes"),
            Self::Id => label!("client-table-id"),
            Self::Name => label!("inspector-name"),
            Self::Address => label!("client-address"),
            Self::Weight => label!("client-weight"),
            Self::StopTime => label!("client-stop-time"),
            Self::Window => label!("client-window"),
            Self::Route => label!("client-table-route"),
            Self::Arrival => label!("client-table-arrival"),
            Self::Parcels => label!("client-parcels"),
            Self::Volume => label!("client-volume"),
            Self::CollectWeight => label!("client-collect-weight"),
            Self::CollectParcels => label!("client-collect-parcels"),
            Self::Pickup => label!("client-pickup"),
            Self::Ready => label!("client-ready"),
            Self::Skills => label!("client-skills"),
            Self::Priority => label!("client-priority"),
            Self::Prize => label!("client-prize"),
        };
        heading.into()
    }

    /// `None` if it shares what room is left.
    pub fn width(self, has_several_windows: bool) -> Option<f32> {
        match self {
            Self::Window if has_twelve_hour_clock() && has_several_windows => Some(270.0),
            Self::Window if has_twelve_hour_clock() => Some(144.0),
            Self::Window if has_several_windows => Some(190.0),
            Self::Name | Self::Address => None,
            Self::Id => Some(56.0),
            Self::Arrival => Some(68.0),
            Self::Weight | Self::StopTime | Self::Parcels | Self::Volume | Self::Priority => {
                Some(76.0)
            }
            Self::Route | Self::Notes => Some(160.0),
            Self::Phone | Self::Own(_) => Some(124.0),
            _ => Some(108.0),
        }
    }

    pub fn is_of_the_plan(self) -> bool {
        matches!(self, Self::Route | Self::Arrival)
    }

    pub fn is_editable(self) -> bool {
        !matches!(self, Self::Id | Self::Pickup) && !self.is_of_the_plan()
    }

    pub fn sort_key(self, client: &Client, shown: Option<&Shown>) -> SortKey {
        let by_number = |number: f64| SortKey(number, String::new());
        let served = shown.and_then(|shown| Some((shown, shown.place(client.id)?)));
        match (self, served) {
            (Self::Id, _) => SortKey::of_code(&client.label),
            (Self::Order, _) => SortKey::of_code(&client.order),
            (Self::Own(index), _) => SortKey::of_code(client.cell(index)),
            (Self::Contact, _) => SortKey(0.0, fold(&client.contact)),
            (Self::Phone, _) => SortKey(0.0, client.phone.clone()),
            (Self::Notes, _) => SortKey(0.0, fold(&client.notes)),
            (Self::Name, _) => SortKey(0.0, fold(&client.name)),
            (Self::Address, _) => SortKey(0.0, fold(&client.address)),
            (Self::Weight, _) => by_number(client.weight),
            (Self::StopTime, _) => by_number(client.stop_time.unwrap_or(0.0)),
            (Self::Window, _) => by_number(client.window.end()),
            (Self::Parcels, _) => by_number(client.parcels.into()),
            (Self::Volume, _) => by_number(client.volume),
            (Self::CollectWeight, _) => by_number(client.collect.weight),
            (Self::CollectParcels, _) => by_number(client.collect.parcels.into()),
            (Self::Pickup, _) => by_number(client.pickup.map_or(f64::MAX, |id| id.0.into())),
            (Self::Ready, _) => by_number(client.ready.unwrap_or(0.0)),
            (Self::Skills, _) => SortKey(0.0, client.skills.iter().cloned().collect()),
            (Self::Priority, _) => by_number(client.priority.into()),
            (Self::Prize, _) => by_number(client.prize.unwrap_or(f64::MAX)),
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
            Self::Name => widgets::cell_text(ui, &mut client.name),
            Self::Address => widgets::cell_text(ui, &mut client.address),
            Self::Order => widgets::cell_text(ui, &mut client.order),
            Self::Contact => widgets::cell_text(ui, &mut client.contact),
            Self::Phone => widgets::cell_text(ui, &mut client.phone),
            Self::Notes => widgets::cell_text(ui, &mut client.notes),
            Self::Own(index) => {
                let mut text = client.cell(index).to_owned();
                let response = widgets::cell_text(ui, &mut text);
                client.set_cell(index, &text);
                response
            }
            Self::Weight => Amount::of(Unit::weight(units)).show(ui, &mut client.weight),
            Self::StopTime => {
                let usual = number(project.rules.stop_time, 2);
                Amount::of(Unit::Minutes).optional(ui, &mut client.stop_time, usual)
            }
            Self::Window => {
                let mut windows = client.windows().collect();
                let response = widgets::windows(ui, &mut windows, units);
                if !client.windows().eq(windows.iter().copied()) {
                    client.set_windows(windows);
                }
                response
            }
            Self::Parcels => widgets::count(ui, &mut client.parcels, ""),
            Self::Volume => Amount::of(Unit::CubicMetres).show(ui, &mut client.volume),
            Self::CollectWeight => {
                Amount::of(Unit::weight(units)).show(ui, &mut client.collect.weight)
            }
            Self::CollectParcels => widgets::count(ui, &mut client.collect.parcels, ""),
            Self::Pickup => {
                let pickup = client.pickup.and_then(|id| project.client(id));
                ui.label(pickup.map_or("", Client::title))
            }
            Self::Ready => widgets::moment(ui, &mut client.ready, units, ""),
            Self::Skills => {
                let offered = project.fleet.iter().flat_map(|vehicles| &vehicles.skills);
                widgets::names(ui, &mut client.skills, &offered.collect(), "")
            }
            Self::Priority => widgets::count(ui, &mut client.priority, ""),
            Self::Prize => Amount::of(Unit::Money).optional(ui, &mut client.prize, ""),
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
        if shown.skips(client.id) {
            return ui.weak(label!("client-table-skipped"));
        }
        return ui.colored_label(colours(ui).bad, label!("client-table-not-served"));
    };
    widgets::swatch(ui, shown.colour(place.route, colours(ui)));
    ui.label(format!(
        "{} · {}",
        shown.route_name(place.route),
        place.position + 1
    ))
}
