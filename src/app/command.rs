//! Everything that a menu, a button or a key can ask for, with its name, icon and shortcut.

use super::{
    address_action, icons, online_action::Action, presenter::Move, tool::Tool, view::Workspace,
};
use crate::files::export::WRITERS;
use crate::model::{DistrictId, VehicleId};
use crate::samples::SAMPLES;
use crate::words::{label, tr};
use egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    /// At the first screen, into the project that was used last.
    TodaysOrders,
    AddImage,
    AddStreets,
    AddClients,
    AddOutlines,
    AddRoutes,
    AddDistances,
    AddTimes,
    LocateImage,
    Paste,
    Save,
    SaveAs,
    Print,
    /// By index into the writers.
    Export(usize),
    ExportDistricts(crate::files::districts::Format),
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
    /// Finds places for the new orders, and changes nothing else.
    FitIn,
    /// Moves the selected clients to this vehicle's route.
    MoveTo(VehicleId),
    /// Finds a plan for each notch between the shortest and the most even.
    WeighBalance,
    /// By index into the project's days.
    Day(usize, DayAction),
    Pause,
    Step,
    Stop,
    PlaceAddresses,
    Addresses(address_action::Action),
    PriceDistricts,
    /// Optimises on the terms of the plan that is being compared with.
    CompareFairly,
    Postman(Option<DistrictId>),
    ImageCorners,
    /// Only in the classroom.
    Present(Move),
    Online(Action),
    Settings,
    Manual,
    Shortcuts,
    About,
}

/// The whole plan, or only the routes that hold selected clients.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    All,
    Selection,
    /// Every stop stays with its driver.
    SameDrivers,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DayAction {
    Look,
    TakeUp,
    CarryOver,
    Remove,
}

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = CTRL.plus(Modifiers::SHIFT);

/// In the order of the sheet that lists them.
pub const SHORTCUTS: &[(Command, Modifiers, Key)] = &[
    (Command::New, CTRL, Key::N),
    (Command::Open, CTRL, Key::O),
    (Command::TodaysOrders, CTRL, Key::T),
    (Command::Save, CTRL, Key::S),
    (Command::SaveAs, CTRL_SHIFT, Key::S),
    (Command::Print, CTRL, Key::P),
    (Command::Quit, CTRL, Key::Q),
    (Command::Undo, CTRL, Key::Z),
    (Command::Redo, CTRL_SHIFT, Key::Z),
    (Command::Redo, CTRL, Key::Y),
    (Command::SelectAll, CTRL, Key::A),
    (
        Command::Addresses(address_action::Action::Search),
        CTRL,
        Key::F,
    ),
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
    (
        Command::Present(Move::Forward),
        Modifiers::NONE,
        Key::ArrowRight,
    ),
    (
        Command::Present(Move::Forward),
        Modifiers::NONE,
        Key::PageDown,
    ),
    (
        Command::Present(Move::Back),
        Modifiers::NONE,
        Key::ArrowLeft,
    ),
    (Command::Present(Move::Back), Modifiers::NONE, Key::PageUp),
    (
        Command::Present(Move::NextPage),
        Modifiers::NONE,
        Key::ArrowDown,
    ),
    (
        Command::Present(Move::PreviousPage),
        Modifiers::NONE,
        Key::ArrowUp,
    ),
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

/// egui names keys in English. Those that every keyboard labels so are left as they are.
fn key_name(key: Key) -> String {
    match key {
        Key::Period => tr!("command-key-full-stop"),
        Key::Space => tr!("command-key-space"),
        Key::Escape => tr!("command-key-escape"),
        Key::Plus => "+".into(),
        Key::Minus => "−".into(),
        Key::ArrowLeft => "←".into(),
        Key::ArrowRight => "→".into(),
        Key::ArrowUp => "↑".into(),
        Key::ArrowDown => "↓".into(),
        _ => key.name().into(),
    }
}

impl Command {
    /// Its icon, if it has one, and its name.
    pub fn look(self) -> (&'static str, String) {
        let (icon, name) = match self {
            Self::Export(writer) => return ("", WRITERS[writer].name.to_string()),
            Self::Sample(index) => return ("", SAMPLES[index].title.to_string()),
            Self::Tool(tool) => tool.look(),
            Self::ExportDistricts(format) => ("", format.title()),
            Self::New => (icons::FILE_PLUS, label!("command-new")),
            Self::Open => (icons::FOLDER_OPEN, label!("command-open")),
            Self::TodaysOrders => (icons::TABLE, label!("command-todays-orders")),
            Self::Optimise(Scope::SameDrivers) => ("", label!("command-same-drivers")),
            Self::FitIn => ("", label!("command-fit-in")),
            Self::MoveTo(_) => ("", label!("command-move-to")),
            Self::WeighBalance => (icons::SCALES, label!("command-weigh-balance")),
            Self::Day(_, DayAction::Look) => (icons::PRINTER, label!("command-day-look")),
            Self::Day(_, DayAction::TakeUp) => (icons::PATH, label!("command-day-take-up")),
            Self::Day(_, DayAction::CarryOver) => (icons::PLUS, label!("command-day-carry-over")),
            Self::Day(_, DayAction::Remove) => (icons::TRASH, label!("command-day-remove")),
            Self::AddImage => (icons::IMAGE, label!("command-add-image")),
            Self::AddStreets => (icons::ROAD_HORIZON, label!("command-add-streets")),
            Self::AddClients => (icons::TABLE, label!("command-add-clients")),
            Self::AddOutlines => (icons::FOLDER_OPEN, label!("command-add-outlines")),
            Self::AddRoutes => (icons::FOLDER_OPEN, label!("command-add-routes")),
            Self::AddDistances => ("", label!("command-add-distances")),
            Self::AddTimes => ("", label!("command-add-times")),
            Self::LocateImage => (icons::MAGNIFYING_GLASS, label!("command-locate-image")),
            Self::Paste => (icons::CLIPBOARD, label!("command-paste")),
            Self::Save => ("", label!("command-save")),
            Self::SaveAs => ("", label!("command-save-as")),
            Self::Print => (icons::PRINTER, label!("command-print")),
            Self::Quit => ("", label!("command-quit")),
            Self::Undo => (icons::ARROW_U_UP_LEFT, label!("command-undo")),
            Self::Redo => (icons::ARROW_U_UP_RIGHT, label!("command-redo")),
            Self::SelectAll => ("", label!("command-select-all")),
            Self::Delete => (icons::TRASH, label!("command-delete")),
            Self::Escape => ("", label!("command-escape")),
            Self::Fit => (icons::CORNERS_OUT, label!("command-fit")),
            Self::ZoomIn => (icons::PLUS, label!("command-zoom-in")),
            Self::ZoomOut => (icons::MINUS, label!("command-zoom-out")),
            Self::ToggleTheme => ("", label!("command-theme")),
            Self::Projector => (icons::PRESENTATION, label!("command-projector")),
            Self::Show(Workspace::Plan) => ("", label!("command-show-plan")),
            Self::Show(Workspace::Classroom) => ("", label!("command-show-classroom")),
            Self::Optimise(Scope::All) => (icons::PLAY, label!("command-optimise")),
            Self::Optimise(Scope::Selection) => (icons::PLAY, label!("command-optimise-selection")),
            Self::Pause => (icons::PAUSE, label!("command-pause")),
            Self::Step => (icons::SKIP_FORWARD, label!("command-step")),
            Self::Stop => (icons::STOP, label!("command-stop")),
            Self::PlaceAddresses => (icons::MAGNIFYING_GLASS, label!("command-place-addresses")),
            Self::Addresses(action) => action.look(),
            Self::PriceDistricts => (icons::SCALES, label!("command-price-districts")),
            Self::CompareFairly => (icons::SCALES, label!("command-compare-fairly")),
            Self::Postman(_) => (icons::PERSON_SIMPLE_WALK, label!("command-postman")),
            Self::ImageCorners => ("", label!("command-image-corners")),
            Self::Present(Move::Back) => ("", label!("present-back")),
            Self::Present(Move::NextPage) => ("", label!("present-next-page")),
            Self::Present(Move::PreviousPage) => ("", label!("present-previous-page")),
            Self::Present(_) => ("", label!("present-forward")),
            Self::Online(action) => action.look(),
            Self::Settings => ("", label!("settings")),
            Self::Manual => ("", label!("command-manual")),
            Self::Shortcuts => ("", label!("command-shortcuts")),
            Self::About => ("", label!("command-about")),
        };
        (icon, name.to_string())
    }

    /// Its first shortcut, in words.
    pub fn keys(self, ctx: &egui::Context) -> Option<String> {
        let &(_, modifiers, key) = SHORTCUTS.iter().find(|(command, ..)| *command == self)?;
        let keys = ctx.format_shortcut(&KeyboardShortcut::new(modifiers, key));
        Some(keys.replace(key.name(), &key_name(key)))
    }

    /// The commands whose keys were pressed. Keys that a field or an open list would use are left to it.
    pub fn pressed(ctx: &egui::Context, keys_are_taken: bool, workspace: Workspace) -> Vec<Self> {
        let has_focus = ctx.memory(|memory| memory.focused().is_some());
        // Those with Shift go first, because a shortcut without it also matches when it is held.
        let mut shortcuts = SHORTCUTS.to_vec();
        shortcuts.sort_by_key(|(_, modifiers, _)| !modifiers.shift);

        let mut pressed = Vec::new();
        for (command, modifiers, key) in shortcuts {
            let fields_use_it =
                modifiers.is_none() || matches!(command, Self::Undo | Self::Redo | Self::SelectAll);
            let is_taken = (keys_are_taken && fields_use_it) || (has_focus && key == Key::Space);
            // Arrows also move a slider that has the focus, and in Plan they keep their usual meanings.
            let is_arrow = !matches!(key, Key::PageDown | Key::PageUp);
            if matches!(command, Self::Present(_))
                && (workspace == Workspace::Plan || (has_focus && is_arrow))
            {
                continue;
            }
            if !is_taken && ctx.input_mut(|input| input.consume_key(modifiers, key)) {
                pressed.push(command);
            }
        }
        pressed
    }
}
