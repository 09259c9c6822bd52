//! The box over the map that finds a client, an address, a street or a town. With the depot's tool, it puts the
//! depot there. Nothing that is typed in it leaves the machine.

use super::{
    finder::{self, Finder},
    next_step::can_search,
    pin,
};
use crate::addresses::{Gazetteer, Suggestion, SuggestionKind};
use crate::app::{
    address_action::Action,
    camera::Camera,
    canvas::Canvas,
    command::Command,
    commands::Commands,
    icons,
    jobs::{Derived, Same},
    map::overlay::float,
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::Tool,
    tools::move_or_add_depot,
    widgets::{self, Item},
};
use crate::model::{Client, ClientId, Point, text};
use crate::words::{Label, label, msg};
use egui::{Align2, Id, Key, Modifiers, Response, Role, Ui, vec2};

const WIDTH: f32 = 320.0;
const MOST_CLIENTS: usize = 6;

#[derive(Clone)]
enum Hit {
    Client { id: ClientId, name: String },
    Place(Suggestion),
}

#[derive(PartialEq)]
struct Query {
    text: String,
    /// None while the depot is looked for.
    clients: Option<Same<Vec<Client>>>,
    gazetteer: Same<Gazetteer>,
}

#[derive(Default)]
pub struct Search {
    text: String,
    hits: Derived<Query, Vec<Hit>>,
    /// The hit that Enter takes.
    highlighted: usize,
    /// Enter was pressed before the hits were ready.
    is_entered: bool,
    had_focus: bool,
    /// What was last found, until the map is clicked.
    marked: Option<Point>,
}

fn opening_id() -> Id {
    Id::unique("search is to open")
}

/// Has the box open and take the keys.
pub fn open(ctx: &egui::Context) {
    ctx.data_mut(|data| data.insert_temp(opening_id(), true));
}

impl Search {
    pub fn mark(&mut self, canvas: &Canvas, map: &Response) {
        if map.clicked() || map.ctx.input(|input| input.key_pressed(Key::Escape)) {
            self.marked = None;
        }
        if let Some(position) = self.marked {
            pin::draw(
                canvas,
                canvas.screen_from_world(position),
                canvas.colours.accent,
            );
        }
    }

    pub fn ui(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        finder: &mut Finder,
        camera: &mut Camera,
        commands: &mut Commands,
    ) {
        let project = &scene.project;
        let is_opening = ui
            .data_mut(|data| data.remove_temp::<bool>(opening_id()))
            .is_some();
        let Some(toolbar) = ui.memory(|memory| memory.area_rect(Id::unique("tools"))) else {
            return;
        };
        if project.clients.is_empty() && !can_search(project) {
            return;
        }
        let corner = toolbar.right_top() + vec2(6.0, 0.0);
        let is_open = is_opening || self.had_focus || !self.text.is_empty();
        float(ui, "search", (Align2::LEFT_TOP, corner), |ui| {
            if !is_open {
                commands.icon(ui, Command::Addresses(Action::Search), false);
            } else if let Some(hit) = self.field(ui, scene, finder, is_opening) {
                self.take(hit, scene, camera, commands);
            }
        });
    }

    /// Returns what the user has chosen.
    fn field(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        finder: &mut Finder,
        is_opening: bool,
    ) -> Option<Hit> {
        ui.set_width(WIDTH);
        let is_for_depot = scene.tool == Tool::Depot;
        let name = if is_for_depot {
            label!("search-depot-hint")
        } else {
            label!("search-hint")
        };
        if self.had_focus {
            self.follow_arrows(ui);
        }
        let field = widgets::text(ui, &mut self.text, name);
        if is_opening {
            field.request_focus();
        }
        if field.changed() {
            self.highlighted = 0;
            self.is_entered = false;
        }
        self.had_focus = field.has_focus();
        self.is_entered |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            self.text.clear();
        }
        widgets::named(field, Role::TextInput, name);

        let gazetteer = finder.follow(ui.ctx(), &scene.project)?;
        if self.text.trim().is_empty() {
            self.hits = Derived::default();
            self.is_entered = false;
            return None;
        }
        let query = || Query {
            text: self.text.clone(),
            clients: (!is_for_depot).then(|| Same(scene.project.clients.clone())),
            gazetteer: Same(gazetteer.clone()),
        };
        self.hits.follow(ui.ctx(), query(), || {
            let query = query();
            move |_: &_| query.hits()
        });
        if let Some(hits) = self.hits.current(&query())
            && std::mem::take(&mut self.is_entered)
            && let Some(hit) = hits.get(self.highlighted)
        {
            return Some(hit.clone());
        }
        self.list(ui, &self.hits.latest()?)
    }

    fn follow_arrows(&mut self, ui: &Ui) {
        let last = self
            .hits
            .latest()
            .map_or(0, |hits| hits.len().saturating_sub(1));
        let is_pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if is_pressed(Key::ArrowDown) {
            self.highlighted = (self.highlighted + 1).min(last);
        }
        if is_pressed(Key::ArrowUp) {
            self.highlighted = self.highlighted.saturating_sub(1);
        }
    }

    fn list(&self, ui: &mut Ui, hits: &[Hit]) -> Option<Hit> {
        if hits.is_empty() {
            widgets::hint(ui, label!("search-nothing"));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut chosen = None;
        for (index, hit) in hits.iter().enumerate() {
            let (title, doubt) = match hit {
                Hit::Client { name, .. } => (name, None),
                Hit::Place(place) => (&place.name, place.doubt.as_ref()),
            };
            let item = Item {
                title,
                detail: &hit.kind().to_string(),
                badge: doubt.map(|_| (icons::WARNING, colours(ui).warning)),
                selected: index == self.highlighted,
                ..Item::default()
            };
            let tip = doubt.map_or_else(|| title.clone(), |doubt| doubt.message().to_string());
            if item.show(ui).on_hover_text(tip).clicked() {
                chosen = Some(hit.clone());
            }
        }
        chosen
    }

    fn take(&mut self, hit: Hit, scene: &Scene, camera: &mut Camera, commands: &mut Commands) {
        *self = Self::default();
        let project = &scene.project;
        match hit {
            Hit::Client { id, .. } => {
                commands.select(Selection::client(id));
                let position = project.client(id).and_then(|client| client.position);
                finder::show(camera, project.frame, position.as_slice(), 0.0);
            }
            // A street or a town only brings the map there, for a click.
            Hit::Place(place)
                if scene.tool == Tool::Depot && place.kind == SuggestionKind::Address =>
            {
                let Suggestion { position, name, .. } = place.clone();
                commands.edit_and_select(move |project| {
                    let id = move_or_add_depot(project, position, false);
                    if let Some(depot) = project.depots.iter_mut().find(|depot| depot.id == id) {
                        depot.name = name;
                    }
                    Selection::Depot(id)
                });
                commands.pick(Tool::Select);
                match place.doubt {
                    Some(doubt) => {
                        commands.warn(msg!("search-depot-doubt", doubt = doubt.message()));
                        finder::show(camera, project.frame, &[place.position], 0.0);
                    }
                    None => commands.push(Command::Fit),
                }
            }
            Hit::Place(place) => {
                finder::show(camera, project.frame, &[place.position], place.radius);
                if place.kind != SuggestionKind::Town {
                    self.marked = Some(place.position);
                }
            }
        }
    }
}

impl Hit {
    fn kind(&self) -> Label {
        match self {
            Self::Client { .. } => label!("search-client"),
            Self::Place(place) => match place.kind {
                SuggestionKind::Address => label!("search-address"),
                SuggestionKind::Street => label!("search-street"),
                SuggestionKind::Town => label!("search-town"),
            },
        }
    }
}

impl Query {
    /// Clients come first, and of them the one whose id it is.
    fn hits(&self) -> Vec<Hit> {
        let typed = text::words(&self.text);
        let matches = |client: &&Client| {
            let own = text::words(&format!(
                "{} {} {}",
                client.label, client.name, client.address
            ));
            !typed.is_empty()
                && typed
                    .iter()
                    .all(|word| own.iter().any(|own| own.starts_with(word)))
        };
        let mut clients: Vec<&Client> = self
            .clients
            .iter()
            .flat_map(|all| all.0.iter())
            .filter(matches)
            .collect();
        clients.sort_by_cached_key(|client| text::words(&client.label) != typed);
        let clients = clients.into_iter().take(MOST_CLIENTS).map(|client| {
            let mut parts = vec![client.title(), &client.address];
            parts.retain(|part| !part.is_empty());
            Hit::Client {
                id: client.id,
                name: parts.join(" · "),
            }
        });
        let places = self.gazetteer.0.suggest(&self.text);
        clients.chain(places.into_iter().map(Hit::Place)).collect()
    }
}
