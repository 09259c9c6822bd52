//! Goes through the clients whose position is missing or in doubt, one at a time.

use super::{
    case::{self, Case},
    finder,
};
use crate::addresses::{Candidate, Gazetteer};
use crate::app::address_action::Action;
use crate::app::{
    camera::Camera,
    command::Command,
    commands::Commands,
    icons,
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::Tool,
    widgets::{self, Item},
};
use crate::model::{Client, ClientId, Point, Project, address::Doubt};
use crate::planning::{addresses, coverage};
use crate::words::{label, msg, tr};
use egui::Ui;
use std::{collections::BTreeSet, sync::Arc};

/// What is shown of a town or a neighbourhood, in metres.
const AREA_RADIUS: f64 = 1000.0;
/// Left under the list for the offer of a server, in points.
const SERVER_HEIGHT: f32 = 100.0;

#[derive(Default)]
pub struct Review {
    /// Those that are done keep their place, so that the list stays still.
    queue: Vec<ClientId>,
    /// The revision that the queue is up to date with.
    revision: Option<u64>,
    case: Option<Case>,
    scrolled_to: Option<ClientId>,
    /// Where the pin is while it is dragged.
    pub held: Option<Point>,
}

fn is_open(project: &Project, id: ClientId) -> bool {
    project.client(id).is_some_and(addresses::needs_review)
}

impl Review {
    /// A town's middle is somewhere to look, and is not offered as the client's position.
    pub fn candidates(&self) -> Vec<Candidate> {
        let mut found = self.case.as_ref().map(Case::found).unwrap_or_default();
        found.retain(|each| each.doubt != Some(Doubt::AreaOnly));
        found
    }

    /// Keeps the queue, the candidates and the view in step with the client under review.
    pub fn follow(
        &mut self,
        ctx: &egui::Context,
        scene: &Scene,
        id: ClientId,
        gazetteer: Option<Arc<Gazetteer>>,
        camera: &mut Camera,
        commands: &mut Commands,
    ) {
        let project = &scene.project;
        if self.revision.replace(scene.revision) != Some(scene.revision) {
            self.queue.retain(|&id| project.client(id).is_some());
            let known: BTreeSet<_> = self.queue.iter().copied().collect();
            let open = addresses::to_review(project)
                .into_iter()
                .map(|client| client.id);
            self.queue.extend(open.filter(|id| !known.contains(id)));
        }
        let Some(client) = project.client(id) else {
            return self.go_on(project, id, commands);
        };
        self.case.take_if(|case| case.client != id);
        let case = self.case.get_or_insert_with(|| {
            commands.select(Selection::client(id));
            Case::new(client)
        });
        if case.follow(ctx, gazetteer, commands) {
            let area = case.found().first().map(|found| found.position);
            let candidates = self.candidates().into_iter().map(|found| found.position);
            let shown: Vec<_> = client.position.into_iter().chain(candidates).collect();
            if shown.is_empty() {
                finder::show(camera, project.frame, area.as_slice(), AREA_RADIUS);
            } else {
                finder::show(camera, project.frame, &shown, 0.0);
            }
            ctx.request_repaint();
        }
    }

    /// To the next client that is still open, or else to what comes after the review.
    fn go_on(&self, project: &Project, from: ClientId, commands: &mut Commands) {
        let at = self.queue.iter().position(|&id| id == from).unwrap_or(0);
        let (before, after) = self.queue.split_at(at);
        let address = project.client(from).map(|client| &client.address);
        // Orders at one address are settled together.
        let is_next = |id: &&ClientId| {
            let own = project.client(**id).map(|client| &client.address);
            **id != from
                && is_open(project, **id)
                && (own != address || own.is_some_and(String::is_empty))
        };
        match after.iter().chain(before).find(is_next) {
            Some(&next) => commands.pick(Tool::Review(next)),
            None => finish(project, commands),
        }
    }

    /// If it was found by other words than the client's address, the book notes what that stands for.
    pub fn choose(
        &self,
        project: &Project,
        client: &Client,
        found: &Candidate,
        commands: &mut Commands,
    ) {
        let is_reworded = self
            .case
            .as_ref()
            .is_some_and(|case| case.is_reworded(client))
            || matches!(client.doubt, Some(Doubt::TakenToBe(_)));
        let taken_as = if is_reworded {
            found.name.clone()
        } else {
            String::new()
        };
        let Client { id, address, .. } = client.clone();
        let position = found.position;
        commands.edit(move |project| {
            addresses::confirm(project, id, position);
            project.address_book_mut().take_as(&address, taken_as);
        });
        self.go_on(project, id, commands);
    }

    pub fn ui(&mut self, ui: &mut Ui, scene: &Scene, id: ClientId, commands: &mut Commands) {
        let project = &scene.project;
        let left = self
            .queue
            .iter()
            .filter(|&&id| is_open(project, id))
            .count();
        let (_, close) = egui::Sides::new().show(
            ui,
            |ui| ui.label(widgets::bold(msg!("review-left", count = left), 13.0)),
            |ui| widgets::icon_button(ui, icons::X, label!("review-close")),
        );
        if close.clicked() {
            finish(project, commands);
        }
        if let Some(client) = project.client(id) {
            widgets::card(ui, |ui| self.card(ui, scene, client, commands));
        }
        self.list(ui, project, id, commands);
        let unplaced = project
            .clients
            .iter()
            .filter(|client| addresses::is_unplaced(client));
        offer_server(ui, scene, unplaced.count(), commands);
    }

    /// It takes the room that is left, and scrolls to each new client.
    fn list(&mut self, ui: &mut Ui, project: &Project, id: ClientId, commands: &mut Commands) {
        let room = ui.clip_rect().bottom() - ui.cursor().top() - SERVER_HEIGHT;
        let height = room.max(4.0 * Item::HEIGHT);
        let mut area = egui::ScrollArea::vertical()
            .id_salt("review")
            .max_height(height);
        if let Some(at) = self.queue.iter().position(|&other| other == id)
            && self.scrolled_to.replace(id) != Some(id)
        {
            area = area.vertical_scroll_offset((at as f32 * Item::HEIGHT - height / 2.0).max(0.0));
        }
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            area.show_rows(ui, Item::HEIGHT, self.queue.len(), |ui, rows| {
                for client in self.queue[rows].iter().filter_map(|&id| project.client(id)) {
                    if line(ui, client, client.id == id).clicked() {
                        commands.pick(Tool::Review(client.id));
                    }
                }
            });
        });
    }

    /// What changes in height comes last, so that the buttons stay under the pointer.
    fn card(&mut self, ui: &mut Ui, scene: &Scene, client: &Client, commands: &mut Commands) {
        let project = &scene.project;
        let candidates = self.candidates();
        ui.add(egui::Label::new(widgets::bold(client.title(), 13.0)).truncate());
        let is_entered = self
            .case
            .as_mut()
            .is_some_and(|case| case.field(ui, client));
        ui.horizontal_wrapped(|ui| self.buttons(ui, project, client, commands));
        let Some(case) = &mut self.case else { return };
        case.verdict(ui, client, !candidates.is_empty());
        let clicked = case::candidates(ui, &candidates, client, scene);
        case.offer_server(ui, scene);
        if let Some(found) = clicked
            .or(is_entered.then_some(0))
            .and_then(|index| candidates.get(index))
        {
            self.choose(project, client, found, commands);
        }
        let hint = match client.position {
            Some(_) => label!("review-drag"),
            None => label!("review-click"),
        };
        widgets::hint(ui, hint);
    }

    fn buttons(&self, ui: &mut Ui, project: &Project, client: &Client, commands: &mut Commands) {
        let id = client.id;
        if let (Some(position), Some(_)) = (client.position, &client.doubt)
            && widgets::primary(ui, icons::CHECK_CIRCLE, label!("review-confirm")).clicked()
        {
            commands.edit(move |project| addresses::confirm(project, id, position));
            self.go_on(project, id, commands);
        }
        let next = if addresses::needs_review(client) {
            widgets::button(ui, "", label!("review-skip"))
        } else {
            widgets::primary(ui, "", label!("review-next"))
        };
        if next.clicked() {
            self.go_on(project, id, commands);
        }
    }
}

fn finish(project: &Project, commands: &mut Commands) {
    let needs_depot = project.depots.is_empty()
        && project.places().next().is_some()
        && !project.clients.iter().any(|client| client.is_depot);
    commands.pick(if needs_depot {
        Tool::Depot
    } else {
        Tool::Select
    });
    commands.select(Selection::Nothing);
    commands.push(Command::Fit);
}

fn line(ui: &mut Ui, client: &Client, selected: bool) -> egui::Response {
    let colours = colours(ui);
    let badge = match (&client.doubt, client.position) {
        (_, None) => (icons::WARNING_CIRCLE, colours.bad),
        (Some(_), _) => (icons::WARNING, colours.warning),
        (None, _) => (icons::CHECK_CIRCLE, colours.good),
    };
    let title = if client.address.is_empty() {
        client.title()
    } else {
        &client.address
    };
    let item = Item {
        title,
        badge: Some(badge),
        selected,
        ..Item::default()
    };
    item.show(ui)
}

/// Says what would be sent, and where.
pub fn offer_server(ui: &mut Ui, scene: &Scene, unplaced: usize, commands: &mut Commands) {
    if unplaced == 0 || !coverage::suits(&scene.project) {
        return;
    }
    ui.add_space(6.0);
    if let Some(geocoder) = scene.online.geocoder() {
        commands.button(ui, Command::Addresses(Action::AskServer));
        widgets::hint(
            ui,
            msg!(
                "review-ask-hint",
                count = unplaced,
                server = geocoder.host()
            ),
        );
    } else if ui
        .add(egui::Button::new(tr!("review-name-server")).wrap())
        .clicked()
    {
        commands.push(Command::Settings);
    }
}
