//! Which part of an extract goes into the project.

use crate::app::{online::towns::first_few, widgets};
use crate::model::{Bounds, Point, Project};
use crate::online::{Offer, Region};
use crate::planning::coverage::{MOST_BYTES_KEPT, Wanted};
use crate::words::{Label, Message, label, msg};
use egui::Ui;

/// In degrees. A wider view points out no town.
const WIDEST_TOWN: f64 = 10.0;

pub struct Cut {
    for_clients: Wanted,
    /// Keeps what the dialog's map shows, rather than what the clients need.
    is_by_view: bool,
    replaces_streets: bool,
}

/// A few places that a region must hold to be the one in view.
pub fn marks_in(view: Bounds) -> Vec<Point> {
    if view.diagonal() > WIDEST_TOWN {
        return Vec::new();
    }
    let along = |share| view.min.lerp(view.max, share);
    [0.4, 0.5, 0.6].map(along).into()
}

impl Cut {
    pub fn new(project: &Project) -> Self {
        let for_clients = Wanted::of(project);
        let has_placed = project
            .clients
            .iter()
            .any(|client| client.position.is_some());
        Self {
            is_by_view: !has_placed && for_clients.towns.is_empty(),
            for_clients,
            replaces_streets: project.streets.is_some(),
        }
    }

    pub fn places(&self) -> &[Point] {
        &self.for_clients.places
    }

    pub fn main_town(&self) -> Option<&String> {
        self.for_clients.towns.first()
    }

    fn for_clients(&self) -> Option<Message> {
        let towns = &self.for_clients.towns;
        if towns.is_empty() {
            return (!self.places().is_empty()).then(|| msg!("get-streets-around-clients"));
        }
        Some(msg!("get-streets-of-towns", towns = first_few(towns)))
    }

    pub fn ui(&mut self, ui: &mut Ui) {
        match self.for_clients() {
            Some(text) => {
                ui.horizontal_wrapped(|ui| {
                    ui.radio_value(&mut self.is_by_view, false, text);
                    ui.radio_value(&mut self.is_by_view, true, label!("get-streets-in-view"));
                });
            }
            None => _ = widgets::hint(ui, label!("get-streets-in-view-only")),
        }
        if self.replaces_streets {
            widgets::hint(ui, label!("get-streets-replaces"));
        }
    }

    /// Judged by the share of the region that is in view, before anything is downloaded.
    pub fn obstacle(&self, offer: &Offer, view: Option<Bounds>) -> Option<Label> {
        if !self.is_by_view {
            return None;
        }
        let (view, region) = view.zip(offer.region.bounds())?;
        if !view.touches(region) {
            return Some(label!("get-streets-out-of-view"));
        }
        let across = view.max.x.min(region.max.x) - view.min.x.max(region.min.x);
        let down = view.max.y.min(region.max.y) - view.min.y.max(region.min.y);
        let share = across * down / (region.size().x * region.size().y);
        let is_too_much = share * offer.bytes as f64 > MOST_BYTES_KEPT as f64;
        is_too_much.then_some(label!("get-streets-zoom-in"))
    }

    /// A place beyond the region has no streets there, and would only widen the cut.
    pub fn wanted(self, region: &Region, view: Option<Bounds>) -> Wanted {
        if self.is_by_view {
            return Wanted {
                ground: view,
                ..Wanted::default()
            };
        }
        Wanted {
            places: region.holding(&self.for_clients.places),
            ..self.for_clients
        }
    }
}
