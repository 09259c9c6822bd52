//! How panels and tools change things: they ask here, and it is done at the end of the frame.

use super::{
    command::Command,
    notices::Level,
    readiness::Readiness,
    selection::Selection,
    tool::{DistrictMode, Tool},
    view::{Step, Tab},
    widgets,
};
use crate::model::{Client, ClientId, NamedPlan, Point, Project};
use crate::words::tr;
use egui::{Response, Ui};
use std::{fmt::Display, path::PathBuf};

/// Changes the project, and may say what is then selected.
pub type Change = Box<dyn FnOnce(&mut Project) -> Option<Selection>>;

pub enum Request {
    Run(Command),
    Edit {
        gesture: Option<u64>,
        change: Change,
    },
    Select(Selection),
    /// Selects a client and brings it into view.
    Reveal(ClientId),
    /// Gives a client the position that the user has pointed out.
    Place(ClientId, Point),
    ShapeDistricts(DistrictMode),
    OpenStep(Option<Step>),
    OpenTab(Option<Tab>),
    OpenFile(PathBuf),
    HideRound,
    Notify(Level, String),
}

pub struct Commands {
    ctx: egui::Context,
    pub readiness: Readiness,

    requests: Vec<Request>,
}

/// Names the drag, or the visit to a field, that is under way. All its edits are one step of undo.
pub fn gesture(ctx: &egui::Context) -> Option<u64> {
    let mut id = ctx.dragged_id();
    if id.is_none() && ctx.text_edit_focused() {
        id = ctx.memory(|memory| memory.focused());
    }
    id.map(|id| id.value())
}

impl Commands {
    pub fn new(ctx: &egui::Context) -> Self {
        Self {
            ctx: ctx.clone(),
            readiness: Readiness::default(),

            requests: Vec::new(),
        }
    }

    pub fn send(&mut self, request: Request) {
        self.requests.push(request);
    }

    /// All that has been asked for since the last call, in order.
    pub fn take(&mut self) -> Vec<Request> {
        std::mem::take(&mut self.requests)
    }

    pub fn push(&mut self, command: Command) {
        self.send(Request::Run(command));
    }

    pub fn edit(&mut self, change: impl FnOnce(&mut Project) + 'static) {
        self.send_change(Box::new(|project| {
            change(project);
            None
        }));
    }

    pub fn edit_and_select(&mut self, change: impl FnOnce(&mut Project) -> Selection + 'static) {
        self.send_change(Box::new(|project| Some(change(project))));
    }

    /// Changes the plan on screen.
    pub fn edit_plan(&mut self, change: impl FnOnce(&mut NamedPlan) + 'static) {
        self.edit(|project| {
            if let Some(plan) = project.plan_mut() {
                change(plan);
            }
        });
    }

    pub fn edit_clients(&mut self, clients: Selection, change: impl Fn(&mut Client) + 'static) {
        self.edit(move |project| {
            for &id in clients.clients() {
                if let Some(client) = project.client_mut(id) {
                    let before = client.position;
                    change(client);
                    match client.position {
                        Some(typed) if Some(typed) != before => project.confirm_position(id, typed),
                        Some(_) => {}
                        None => client.doubt = None,
                    }
                }
            }
        });
    }

    fn send_change(&mut self, change: Change) {
        let gesture = gesture(&self.ctx);
        self.send(Request::Edit { gesture, change });
    }

    pub fn select(&mut self, selection: Selection) {
        self.send(Request::Select(selection));
    }

    pub fn reveal(&mut self, client: ClientId) {
        self.send(Request::Reveal(client));
    }

    pub fn pick(&mut self, tool: Tool) {
        self.push(Command::Tool(tool));
    }

    pub fn tell(&mut self, text: impl Display) {
        self.send(Request::Notify(Level::News, text.to_string()));
    }

    pub fn warn(&mut self, text: impl Display) {
        self.send(Request::Notify(Level::Warning, text.to_string()));
    }

    pub fn error(&mut self, text: impl Display) {
        self.send(Request::Notify(Level::Error, text.to_string()));
    }

    pub fn button(&mut self, ui: &mut Ui, command: Command) -> Response {
        let (icon, name) = command.look();
        self.offer(ui, command, |ui| widgets::button(ui, icon, name))
    }

    pub fn primary(&mut self, ui: &mut Ui, command: Command) -> Response {
        let (icon, name) = command.look();
        self.offer(ui, command, |ui| widgets::primary(ui, icon, name))
            .on_hover_ui(|ui| tooltip(ui, command))
    }

    pub fn icon(&mut self, ui: &mut Ui, command: Command, on: bool) -> Response {
        let (icon, name) = command.look();
        self.offer(ui, command, |ui| widgets::icon_toggle(ui, icon, name, on))
            .on_hover_ui(|ui| tooltip(ui, command))
    }

    pub fn menu_item(&mut self, ui: &mut Ui, command: Command) {
        let (_, name) = command.look();
        self.menu_item_called(ui, command, &name);
    }

    pub fn menu_item_called(&mut self, ui: &mut Ui, command: Command, name: &str) {
        let keys = command.keys(ui.ctx()).unwrap_or_default();
        let item = egui::Button::new(name).shortcut_text(keys);
        self.offer(ui, command, |ui| {
            widgets::named(ui.add(item), egui::Role::Button, name)
        });
    }

    fn offer(
        &mut self,
        ui: &mut Ui,
        command: Command,
        control: impl FnOnce(&mut Ui) -> Response,
    ) -> Response {
        let response = widgets::unless(ui, self.readiness.obstacle(command), control);
        if response.clicked() {
            self.push(command);
        }
        response
    }
}

fn tooltip(ui: &mut Ui, command: Command) {
    let (_, name) = command.look();
    let text = match command.keys(ui.ctx()) {
        Some(keys) => tr!("command-with-keys", name = name, keys = keys),
        None => name,
    };
    ui.add(egui::Label::new(text).extend());
}
