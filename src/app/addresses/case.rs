//! The candidates for one client, from the project's own data and from a server.

use crate::addresses::{Candidate, Gazetteer};
use crate::app::{
    commands::Commands,
    jobs::{Derived, Task},
    scene::Scene,
    theme::colours,
    widgets,
};
use crate::model::{Client, ClientId, address::Doubt};
use crate::planning::{addresses, coverage};
use crate::words::{Message, label, msg, tr};
use egui::{Key, Role, Ui};
use std::sync::Arc;

/// What has been looked up for the client under review.
pub struct Case {
    pub client: ClientId,
    /// Its address at first. Changing it leaves the address as the list has it, which is what tomorrow's will say.
    pub query: String,
    local: Derived<String, Vec<Candidate>>,
    asking: Option<Task<Result<Vec<Candidate>, Message>>>,
    from_server: Vec<Candidate>,
    /// Enter was pressed, and the candidates are not ready yet.
    is_entered: bool,
}

impl Case {
    pub fn new(client: &Client) -> Self {
        Self {
            client: client.id,
            query: client.address.clone(),
            local: Derived::default(),
            asking: None,
            from_server: Vec::new(),
            is_entered: false,
        }
    }

    pub fn found(&self) -> Vec<Candidate> {
        let local = self.local.latest().unwrap_or_default();
        local.iter().chain(&self.from_server).cloned().collect()
    }

    /// Returns whether new candidates have come.
    pub fn follow(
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
                Ok(Err(failure)) => commands.error(msg!("review-server-failed", cause = failure)),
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

    pub fn is_reworded(&self, client: &Client) -> bool {
        self.query.trim() != client.address.trim()
    }

    /// Returns whether Enter has chosen the first candidate.
    pub fn field(&mut self, ui: &mut Ui, client: &Client) -> bool {
        let field = widgets::text(ui, &mut self.query, label!("review-query"));
        if field.changed() {
            self.is_entered = false;
            self.from_server.clear();
        }
        self.is_entered |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        widgets::named(field, Role::TextInput, label!("review-query"))
            .on_hover_text(tr!("review-query-help", address = &client.address));
        self.local.current(&self.query).is_some() && std::mem::take(&mut self.is_entered)
    }

    /// Of what is typed, if that is no longer the client's address.
    pub fn verdict(&self, ui: &mut Ui, client: &Client, has_candidates: bool) {
        let colours = colours(ui);
        let (colour, text): (_, Message) = match (&client.doubt, client.position) {
            _ if self.is_reworded(client) && has_candidates => {
                (colours.accent, msg!("review-choose"))
            }
            _ if self.is_reworded(client) => (colours.bad, msg!("review-not-found")),
            (_, None) if has_candidates => (colours.accent, msg!("review-choose")),
            (_, None) => (colours.bad, msg!("review-not-found")),
            (Some(doubt), _) => (
                colours.warning,
                msg!("review-doubt", doubt = doubt.message()),
            ),
            (None, _) => (colours.good, msg!("review-confirmed")),
        };
        widgets::callout(ui, colour, text);
    }

    pub fn offer_server(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(geocoder) = scene.online.geocoder() else {
            return;
        };
        if self.asking.is_some() {
            ui.spinner();
        } else if coverage::suits(&scene.project) && !self.query.trim().is_empty() {
            let text = msg!("review-ask-about-one", server = geocoder.host());
            if ui.add(egui::Button::new(text.to_string()).wrap()).clicked() {
                let query = self.query.clone();
                let near = addresses::neighbourhood(&scene.project);
                self.asking = Some(Task::spawn(ui.ctx(), move |progress| {
                    addresses::ask_server(&geocoder, &query, near, progress)
                }));
            }
        }
    }
}

/// Candidates have letters, since stops have numbers.
pub fn letter(index: usize) -> String {
    ('A'..='Z').nth(index).unwrap_or('?').into()
}

/// Returns the one that was clicked.
pub fn candidates(ui: &mut Ui, all: &[Candidate], client: &Client, scene: &Scene) -> Option<usize> {
    let mut clicked = None;
    for (index, found) in all.iter().enumerate() {
        let text = tr!(
            "review-candidate",
            letter = letter(index),
            place = &found.name
        );
        let button = egui::Button::new(text)
            .wrap()
            .selected(client.position == Some(found.position));
        if ui.add(button).clicked() {
            clicked = Some(index);
        }
        if let Some(namesake) = all[..index]
            .iter()
            .position(|other| other.name == found.name)
        {
            let gap = scene
                .project
                .frame
                .distance(all[namesake].position, found.position);
            let distance = scene.units.distance(gap);
            widgets::hint(
                ui,
                msg!(
                    "review-namesake",
                    distance = distance,
                    letter = letter(namesake)
                ),
            );
        }
        match &found.doubt {
            None | Some(Doubt::TakenToBe(_) | Doubt::Ambiguous) => {}
            Some(doubt) => _ = widgets::hint(ui, doubt.message()),
        }
    }
    clicked
}
