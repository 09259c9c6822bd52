//! Everything that a menu, a button or a key can ask for, with its name, icon and shortcut.

use super::{
    Workspace,
    desk::{Desk, Selection},
    icons,
    optimiser::Scope,
    tools::Tool,
    widgets,
};
use crate::files::export::WRITERS;
use crate::model::DistrictId;
use egui::{Key, KeyboardShortcut, Modifiers, Ui};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    AddImage,
    AddStreets,
    AddClients,
    AddOutlines,
    AddRoutes,
    AddTable {
        minutes: bool,
    },
    LocateImage,
    Paste,
    Save,
    SaveAs,
    Print,
    /// By index into the writers.
    Export(usize),
    Sample(usize),
    Quit,
    Undo,
    Redo,
    SelectAll,
    Delete,
    Escape,
    Fit,
    ZoomIn,
    ZoomOut,
    ToggleTheme,
    Projector,
    Show(Workspace),
    Tool(Tool),
    Optimise(Scope),
    Pause,
    Step,
    Stop,
    PlaceAddresses,
    PriceDistricts,
    Postman(Option<DistrictId>),
    ImageCorners,
    SaveGif,
    SaveTrials,
    Shortcuts,
    About,
}

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = CTRL.plus(Modifiers::SHIFT);

/// In the order of the sheet that lists them.
pub const SHORTCUTS: &[(Command, Modifiers, Key)] = &[
    (Command::New, CTRL, Key::N),
    (Command::Open, CTRL, Key::O),
    (Command::Save, CTRL, Key::S),
    (Command::SaveAs, CTRL_SHIFT, Key::S),
    (Command::Print, CTRL, Key::P),
    (Command::Quit, CTRL, Key::Q),
    (Command::Undo, CTRL, Key::Z),
    (Command::Redo, CTRL_SHIFT, Key::Z),
    (Command::Redo, CTRL, Key::Y),
    (Command::SelectAll, CTRL, Key::A),
    (Command::Delete, Modifiers::NONE, Key::Delete),
    (Command::Delete, Modifiers::NONE, Key::Backspace),
    (Command::Escape, Modifiers::NONE, Key::Escape),
    (Command::Optimise(Scope::All), CTRL, Key::Enter),
    (Command::Optimise(Scope::Selection), CTRL_SHIFT, Key::Enter),
    (Command::Pause, Modifiers::NONE, Key::Space),
    (Command::Step, Modifiers::NONE, Key::Period),
    (Command::Stop, CTRL, Key::Period),
    (Command::Shortcuts, Modifiers::NONE, Key::F1),
    (Command::Show(Workspace::Plan), CTRL, Key::Num1),
    (Command::Show(Workspace::Classroom), CTRL, Key::Num2),
    (Command::Projector, Modifiers::NONE, Key::F5),
    (Command::Tool(Tool::Select), Modifiers::NONE, Key::V),
    (Command::Tool(Tool::Depot), Modifiers::NONE, Key::D),
    (Command::Tool(Tool::Client), Modifiers::NONE, Key::C),
    (Command::Tool(Tool::District), Modifiers::NONE, Key::B),
    (Command::Tool(Tool::Route), Modifiers::NONE, Key::R),
    (Command::Tool(Tool::Adjust), Modifiers::NONE, Key::A),
    (Command::Tool(Tool::Street), Modifiers::NONE, Key::T),
    (Command::Tool(Tool::Measure), Modifiers::NONE, Key::M),
    (Command::Fit, Modifiers::NONE, Key::F),
    (Command::ZoomIn, Modifiers::NONE, Key::Plus),
    (Command::ZoomIn, Modifiers::NONE, Key::Equals),
    (Command::ZoomOut, Modifiers::NONE, Key::Minus),
];

impl Command {
    /// Its icon and its name.
    pub fn look(self) -> (&'static str, &'static str) {
        match self {
            Self::New => (icons::FILE_PLUS, "New project"),
            Self::Open => (icons::FOLDER_OPEN, "Open…"),
            Self::AddImage => (icons::IMAGE, "Open an image…"),
            Self::AddStreets => (icons::ROAD_HORIZON, "Open an extract…"),
            Self::AddClients => (icons::TABLE, "Open a list…"),
            Self::AddOutlines => (icons::FOLDER_OPEN, "Import outlines…"),
            Self::AddRoutes => (icons::FOLDER_OPEN, "Import routes…"),
            Self::AddTable { minutes } => ("", if minutes { "Times…" } else { "Distances…" }),
            Self::LocateImage => (icons::MAGNIFYING_GLASS, "Locate the image…"),
            Self::Paste => (icons::CLIPBOARD, "Paste rows"),
            Self::Save => ("", "Save"),
            Self::SaveAs => ("", "Save as…"),
            Self::Print => (icons::PRINTER, "Drivers' sheets…"),
            Self::Export(writer) => ("", WRITERS[writer].name),
            Self::Sample(index) => ("", crate::samples::SAMPLES[index].title),
            Self::Quit => ("", "Quit"),
            Self::Undo => (icons::ARROW_U_UP_LEFT, "Undo"),
            Self::Redo => (icons::ARROW_U_UP_RIGHT, "Redo"),
            Self::SelectAll => ("", "Select all clients"),
            Self::Delete => (icons::TRASH, "Delete"),
            Self::Escape => ("", "Cancel, or deselect"),
            Self::Fit => (icons::CORNERS_OUT, "Fit to window"),
            Self::ZoomIn => (icons::PLUS, "Zoom in"),
            Self::ZoomOut => (icons::MINUS, "Zoom out"),
            Self::ToggleTheme => ("", "Light or dark"),
            Self::Projector => (icons::PRESENTATION, "Projector mode"),
            Self::Show(workspace) => (
                "",
                if workspace == Workspace::Plan {
                    "Plan workspace"
                } else {
                    "Classroom workspace"
                },
            ),
            Self::Tool(tool) => tool.look(),
            Self::Optimise(Scope::All) => (icons::PLAY, "Optimise"),
            Self::Optimise(Scope::Selection) => (icons::PLAY, "Optimise their routes"),
            Self::Pause => (icons::PAUSE, "Pause or go on"),
            Self::Step => (icons::SKIP_FORWARD, "One step"),
            Self::Stop => (icons::STOP, "Stop"),
            Self::PlaceAddresses => (icons::MAGNIFYING_GLASS, "Find by address"),
            Self::PriceDistricts => (icons::SCALES, "What do they cost?"),
            Self::Postman(_) => (icons::PERSON_SIMPLE_WALK, "Letter carrier's round"),
            Self::ImageCorners => ("", "By its corners…"),
            Self::SaveGif => (icons::FILM_STRIP, "Save as GIF…"),
            Self::SaveTrials => (icons::TABLE, "Save as CSV…"),
            Self::Shortcuts => ("", "Keyboard shortcuts"),
            Self::About => ("", "About Malote"),
        }
    }

    pub fn keys(self, ctx: &egui::Context) -> Option<String> {
        SHORTCUTS
            .iter()
            .find(|entry| entry.0 == self)
            .map(|&(_, modifiers, key)| {
                ctx.format_shortcut(&KeyboardShortcut::new(modifiers, key))
                    .replace("Period", "Full stop")
            })
    }

    /// The commands whose keys were pressed. Keys that a field or an open list would use are left to it.
    pub fn pressed(ctx: &egui::Context, keys_are_taken: bool) -> Vec<Self> {
        let has_focus = ctx.memory(|memory| memory.focused().is_some());
        let is_free = |&&(command, modifiers, key): &&(Self, Modifiers, Key)| {
            let in_fields =
                modifiers.is_none() || matches!(command, Self::Undo | Self::Redo | Self::SelectAll);
            !(keys_are_taken && in_fields || has_focus && key == Key::Space)
        };
        // Those with Shift go first, because a shortcut without it also matches when it is held.
        let with_shift = |shift: bool| SHORTCUTS.iter().filter(move |entry| entry.1.shift == shift);
        let entries = with_shift(true).chain(with_shift(false)).filter(is_free);
        entries
            .filter(|&&(_, modifiers, key)| {
                ctx.input_mut(|input| input.consume_key(modifiers, key))
            })
            .map(|entry| entry.0)
            .collect()
    }

    /// Why it cannot be done now.
    pub fn obstacle(self, desk: &Desk) -> Option<&'static str> {
        let (project, history) = (desk.document.history.project(), &desk.document.history);
        let need = |holds: bool, otherwise| (!holds).then_some(otherwise);
        let problem = || {
            need(!project.clients.is_empty(), "Add some clients first")
                .or(need(!project.depots.is_empty(), "Place a depot first"))
        };
        let streets = || {
            need(
                project.streets.is_some(),
                "Open or trace some streets first, under Map",
            )
        };
        match self {
            Self::Save | Self::SaveAs | Self::SelectAll | Self::Tool(_) => {
                need(desk.is_open, "Open or start a project first")
            }
            Self::Export(writer) if WRITERS[writer].ending == "lp" => problem(),
            Self::Print | Self::Export(_) => need(
                project.plan().is_some(),
                "There are no routes yet: press Optimise",
            )
            .or(need(
                !desk.optimiser.is_busy(),
                "Wait for the run to end, or stop it",
            )),
            Self::Undo => need(history.can_undo(), "There is nothing to undo"),
            Self::Redo => need(history.can_redo(), "There is nothing to redo"),
            Self::Delete => need(
                desk.selection != Selection::Nothing,
                "Select something first",
            ),
            Self::AddRoutes => problem(),
            Self::Optimise(scope) => problem()
                .or(need(!desk.optimiser.is_busy(), "A run is under way"))
                .or(need(
                    scope == Scope::All || !desk.selection.clients().is_empty(),
                    "Select some clients first",
                )),
            Self::Pause | Self::Step | Self::Stop => {
                need(desk.optimiser.is_busy(), "Nothing is running")
            }
            Self::PriceDistricts => problem().or(need(
                !project.districts.is_empty(),
                "Make some districts first",
            )),
            Self::PlaceAddresses | Self::Postman(_) => streets(),
            _ => None,
        }
    }

    fn offer(
        self,
        ui: &mut Ui,
        desk: &mut Desk,
        control: impl FnOnce(&mut Ui) -> egui::Response,
    ) -> egui::Response {
        let response = widgets::unless(ui, self.obstacle(desk), control);
        desk.commands.extend(response.clicked().then_some(self));
        response
    }

    fn tooltip(self, ctx: &egui::Context) -> String {
        self.keys(ctx).map_or(self.look().1.into(), |keys| {
            format!("{} ({keys})", self.look().1)
        })
    }

    pub fn button(self, ui: &mut Ui, desk: &mut Desk) -> egui::Response {
        self.offer(ui, desk, |ui| {
            widgets::button(ui, self.look().0, self.look().1)
        })
    }

    pub fn primary(self, ui: &mut Ui, desk: &mut Desk) -> egui::Response {
        self.offer(ui, desk, |ui| {
            widgets::primary(ui, self.look().0, self.look().1).on_hover_text(self.tooltip(ui.ctx()))
        })
    }

    pub fn icon(self, ui: &mut Ui, desk: &mut Desk, on: bool) -> egui::Response {
        self.offer(ui, desk, |ui| {
            widgets::icon_toggle(ui, self.look().0, self.look().1, on)
                .on_hover_text(self.tooltip(ui.ctx()))
        })
    }

    pub fn menu_item(self, ui: &mut Ui, desk: &mut Desk) {
        let item =
            egui::Button::new(self.look().1).shortcut_text(self.keys(ui.ctx()).unwrap_or_default());
        self.offer(ui, desk, |ui| {
            widgets::named(ui.add(item), egui::Role::Button, self.look().1)
        });
    }
}
