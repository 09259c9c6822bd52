//! Goes through the clients whose position is missing or in doubt, one at a time.

use super::{Action, finder};
use crate::addresses::{Candidate, Gazetteer};
use crate::app::{
    camera::Camera,
    command::Command,
    commands::Commands,
    icons,
    jobs::{Derived, Task},
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::Tool,
    widgets::{self, Item},
};
use crate::model::{Client, ClientId, Point, Project};
use crate::planning::{addresses, coverage};
use crate::words::{Message, label, msg, tr};
use egui::{Role, Ui};
use std::{collections::BTreeSet, sync::Arc};

#[derive(Default)]
pub struct Review {
    /// Those that are done keep their place, so that the list stays still.
    queue: Vec<ClientId>,
    /// The revision that the queue is up to date with.
    revision: Option<u64>,
    case: Option<Case>,
    /// Where the pin is while it is dragged.
    pub held: Option<Point>,
}

/// What has been looked up for the client under review.
struct Case {
    client: ClientId,
    /// Its address at first. Changing it leaves the address as the list has it, which is what tomorrow's will say.
    query: String,
    local: Derived<String, Vec<Candidate>>,
    asking: Option<Task<Result<Vec<Candidate>, Message>>>,
    from_server: Vec<Candidate>,
}

fn is_open(project: &Project, id: ClientId) -> bool {
    project.client(id).is_some_and(addresses::needs_review)
}

impl Review {
    pub fn candidates(&self) -> Vec<Candidate> {
        let Some(case) = &self.case else {
            return Vec::new();
        };
        let local = case.local.latest().unwrap_or_default();
        local.iter().chain(&case.from_server).cloned().collect()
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
            let candidates = self.candidates().into_iter().map(|found| found.position);
            let shown: Vec<_> = client.position.into_iter().chain(candidates).collect();
            finder::show(camera, project.frame, &shown, 0.0);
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

    pub fn choose(
        &self,
        project: &Project,
        id: ClientId,
        position: Point,
        commands: &mut Commands,
    ) {
        commands.edit(move |project| addresses::confirm(project, id, position));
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
        widgets::list(
            ui,
            "review",
            6.5 * Item::HEIGHT,
            self.queue.len(),
            |ui, index| {
                if let Some(client) = project.client(self.queue[index])
                    && line(ui, client, client.id == id).clicked()
                {
                    commands.pick(Tool::Review(client.id));
                }
            },
        );
        let unplaced = project
            .clients
            .iter()
            .filter(|client| addresses::is_unplaced(client));
        offer_server(ui, scene, unplaced.count(), commands);
    }

    fn card(&mut self, ui: &mut Ui, scene: &Scene, client: &Client, commands: &mut Commands) {
        let project = &scene.project;
        ui.add(egui::Label::new(widgets::bold(client.title(), 13.0)).truncate());
        if let Some(case) = &mut self.case {
            let field = widgets::text(ui, &mut case.query, label!("review-query"));
            widgets::named(field, Role::TextInput, label!("review-query"))
                .on_hover_text(msg!("review-query-help", address = &client.address).to_string());
        }
        let colours = colours(ui);
        match (&client.doubt, client.position) {
            (_, None) => widgets::callout(ui, colours.bad, label!("review-not-found")),
            (Some(doubt), _) => {
                let text = msg!("review-doubt", doubt = doubt.message());
                widgets::callout(ui, colours.warning, text);
            }
            (None, _) => widgets::callout(ui, colours.good, label!("review-confirmed")),
        }
        for (index, found) in self.candidates().iter().enumerate() {
            if candidate(ui, index, found, client).clicked() {
                self.choose(project, client.id, found.position, commands);
            }
        }
        if let Some(case) = &mut self.case {
            case.offer_server(ui, scene);
        }
        let hint = match client.position {
            Some(_) => label!("review-drag"),
            None => label!("review-click"),
        };
        widgets::hint(ui, hint);
        ui.horizontal_wrapped(|ui| {
            if let (Some(position), Some(_)) = (client.position, &client.doubt)
                && widgets::primary(ui, icons::CHECK_CIRCLE, label!("review-confirm")).clicked()
            {
                self.choose(project, client.id, position, commands);
            }
            let next = if addresses::needs_review(client) {
                widgets::button(ui, "", label!("review-skip"))
            } else {
                widgets::primary(ui, "", label!("review-next"))
            };
            if next.clicked() {
                self.go_on(project, client.id, commands);
            }
        });
    }
}

impl Case {
    fn new(client: &Client) -> Self {
        Self {
            client: client.id,
            query: client.address.clone(),
            local: Derived::default(),
            asking: None,
            from_server: Vec::new(),
        }
    }

    /// Returns whether new candidates have come.
    fn follow(
        &mut self,
        ctx: &egui::Context,
        gazetteer: Option<Arc<Gazetteer>>,
        commands: &mut Commands,
    ) -> bool {
        if let Some(answer) = self.asking.as_ref().and_then(Task::poll) {
            self.asking = None;
            match answer {
                Ok(Ok(found)) if found.is_empty() => {
                    commands.tell(label!("review-server-has-none"))
                }
                Ok(Ok(found)) => self.from_server = found,
                Ok(Err(failure)) => commands.error(failure),
                Err(panic) => commands.error(panic),
            }
            return true;
        }
        let Some(gazetteer) = gazetteer else {
            return false;
        };
        let query = self.query.clone();
        self.local
            .follow(ctx, query.clone(), || move |_: &_| gazetteer.leads(&query))
    }

    fn offer_server(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(geocoder) = scene.online.geocoder() else {
            return;
        };
        if self.asking.is_some() {
            ui.spinner();
        } else if coverage::suits(&scene.project) && !self.query.trim().is_empty() {
            let text = msg!("review-ask-about-one", server = geocoder.host());
            if wrapped_button(ui, text.to_string()).clicked() {
                let query = self.query.clone();
                let near = addresses::neighbourhood(&scene.project);
                self.asking = Some(Task::spawn(ui.ctx(), move |progress| {
                    addresses::ask_server(&geocoder, &query, near, progress)
                }));
            }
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

fn wrapped_button(ui: &mut Ui, text: String) -> egui::Response {
    ui.add(egui::Button::new(text).wrap())
}

/// Numbered as on the map.
fn candidate(ui: &mut Ui, index: usize, found: &Candidate, client: &Client) -> egui::Response {
    let text = tr!("review-candidate", number = index + 1, place = &found.name);
    let button = egui::Button::new(text)
        .wrap()
        .selected(client.position == Some(found.position));
    let response = ui.add(button);
    match &found.doubt {
        Some(doubt) => response.on_hover_text(doubt.message().to_string()),
        None => response,
    }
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
    } else if wrapped_button(ui, tr!("review-name-server")).clicked() {
        commands.push(Command::Settings);
    }
}
