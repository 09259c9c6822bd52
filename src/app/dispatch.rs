//! Carries commands out.

use super::{
    App,
    command::Command,
    commands::Request,
    dialogs::{Dialog, Manual},
    filing::LIST_ENDINGS,
    purpose::Purpose,
    selection::Selection,
    tool::Tool,
    view::{Step, Workspace},
};
use crate::planning::defaults;
use crate::words::{List, msg};
use egui::{Theme, ViewportCommand};

const ZOOM_STEP: f64 = 1.5;
const MOST_NAMED: usize = 3;

impl App {
    pub(super) fn carry_out(&mut self, request: Request) {
        let desk = &mut self.desk;
        match request {
            Request::Run(command) => self.run(command),
            Request::Edit { gesture, change } => {
                if let Some(selection) = desk.document.history.edit(gesture, change) {
                    desk.selection = selection;
                }
            }
            Request::Select(selection) => desk.selection = selection,
            Request::Reveal(client) => desk.reveal(client),
            Request::Place(client, position) => desk.place(client, position),
            Request::ShapeDistricts(mode) => {
                desk.tools.district_mode = mode;
                self.run(Command::Tool(Tool::District));
            }
            Request::OpenStep(step) => desk.view.step = step,
            Request::OpenTab(tab) => desk.view.open_tab(tab),
            Request::OpenFile(path) => self.open(vec![path]),
            Request::HideRound => desk.view.round = None,
            Request::Notify(level, text) => desk.notices.add(level, text),
        }
    }

    pub(super) fn run(&mut self, command: Command) {
        if self.workspace == Workspace::Classroom && self.run_in_classroom(command) {
            return;
        }
        let desk = &mut self.desk;
        if desk.readiness().obstacle(command).is_some() {
            return;
        }
        match command {
            Command::New => self.when_saved(|app| {
                app.start_with(defaults::blank_project(), None);
                app.desk.view.step = Some(Step::Map);
            }),
            Command::Sample(index) => self.when_saved(move |app| app.open_sample(index)),
            Command::Quit => self.when_saved(|app| {
                app.when_lesson_saved(|app| {
                    app.may_close = true;
                    app.ctx.send_viewport_cmd(ViewportCommand::Close);
                });
            }),
            Command::Open => self.ask_for_path(Purpose::Open(&[])),
            Command::TodaysOrders => self.ask_for_path(Purpose::Orders),
            Command::FitIn => self.fit_in(),
            Command::MoveTo(vehicle) => self.move_selection_to(vehicle),
            Command::WeighBalance => self.weigh_balance(),
            Command::Day(index, action) => self.act_on_day(index, action),
            Command::AddImage => self.ask_for_path(Purpose::Open(&["png"])),
            Command::AddStreets => self.ask_for_path(Purpose::Open(&["pbf"])),
            Command::AddClients => self.ask_for_path(Purpose::Open(LIST_ENDINGS)),
            Command::AddOutlines => {
                self.ask_for_path(Purpose::Open(&["geojson", "kml", "shp", "zip"]))
            }
            Command::AddRoutes => self.ask_for_path(Purpose::Routes),
            Command::AddDistances => self.ask_for_path(Purpose::Table { minutes: false }),
            Command::AddTimes => self.ask_for_path(Purpose::Table { minutes: true }),
            Command::LocateImage => self.ask_for_path(Purpose::LocateImage),
            Command::Save => self.save(None),
            Command::SaveAs => self.ask_for_path(Purpose::Save(None)),
            Command::Print => self.preview_sheets(),
            Command::Export(writer) => self.ask_for_path(Purpose::Export(writer)),
            Command::ExportDistricts(format) => self.ask_for_path(Purpose::Districts(format)),
            Command::Present(_) => {}
            Command::Paste => self.ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            Command::Undo => desk.document.history.undo(),
            Command::Redo => desk.document.history.redo(),
            Command::SelectAll => {
                desk.selection =
                    Selection::of(desk.project().clients.iter().map(|client| client.id))
            }
            Command::Delete => {
                let selection = std::mem::take(&mut desk.selection);
                let project = desk.project();
                let clients = selection
                    .clients()
                    .iter()
                    .filter_map(|&id| project.client(id));
                let names = List::naming(MOST_NAMED, clients.map(|client| client.title()));
                if !names.is_empty() {
                    desk.notices.tell(msg!(
                        "command-deleted",
                        count = names.len(),
                        clients = names
                    ));
                }
                desk.edit(|project| selection.delete_from(project));
            }
            Command::Escape => desk.escape(),
            Command::Fit => desk.view.camera.refit(),
            Command::ZoomIn => desk.view.camera.zoom(ZOOM_STEP),
            Command::ZoomOut => desk.view.camera.zoom(1.0 / ZOOM_STEP),
            Command::ToggleTheme => self.ctx.set_theme(match self.ctx.theme() {
                Theme::Dark => Theme::Light,
                Theme::Light => Theme::Dark,
            }),
            Command::Projector => {
                self.workspace = Workspace::Classroom;
                self.classroom.toggle_projector(&self.ctx);
            }
            Command::Show(workspace) => self.workspace = workspace,
            Command::Tool(tool) => {
                desk.tools.pick(tool);
                if tool == Tool::District {
                    desk.view.districts.hidden = false;
                }
            }
            Command::Optimise(scope) => desk.optimiser.wanted = Some(scope),
            Command::Pause => {
                if let Some(worker) = desk.optimiser.worker() {
                    worker.set_paused(!worker.is_paused());
                }
            }
            Command::Step => {
                if let Some(worker) = desk.optimiser.worker() {
                    worker.step();
                }
            }
            Command::Stop => {
                desk.optimiser.wanted = None;
                if let Some(worker) = desk.optimiser.worker() {
                    worker.stop();
                }
            }
            Command::PlaceAddresses => self.place_addresses(),
            Command::Addresses(action) => self.run_addresses(action),
            Command::PriceDistricts => self.price_districts(),
            Command::CompareFairly => self.compare_fairly(),
            Command::Postman(district) => self.find_round(district),
            Command::ImageCorners => self.dialog = Some(Dialog::Corners(Default::default())),
            Command::Online(action) => self.run_online(action),
            Command::Settings => self.open_settings(),
            Command::Manual => {
                let page = match self.workspace {
                    Workspace::Plan => "guide.md",
                    Workspace::Classroom => "classroom.md",
                };
                self.dialog = Some(Dialog::Manual(Manual::at(page)));
            }
            Command::Shortcuts => self.dialog = Some(Dialog::Shortcuts),
            Command::About => self.dialog = Some(Dialog::About),
        }
    }
}
