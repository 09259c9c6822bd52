//! The commands about addresses.

use super::search;
use crate::app::{App, filing::Purpose, icons, tool::Tool, view::Step};
use crate::model::Project;
use crate::planning::addresses::{self, Placed};
use crate::words::{Label, label, msg};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Review,
    /// Sends what is still unplaced to the server that the user has named.
    AskServer,
    FillBook,
    Search,
    FindDepot,
}

impl Action {
    pub fn look(self) -> (&'static str, Label) {
        match self {
            Self::Review => (icons::MAP_PIN, label!("review-start")),
            Self::AskServer => (icons::MAGNIFYING_GLASS, label!("review-ask-server")),
            Self::FillBook => (icons::TABLE, label!("book-fill")),
            Self::Search => (icons::MAGNIFYING_GLASS, label!("search-command")),
            Self::FindDepot => (icons::MAGNIFYING_GLASS, label!("search-depot-command")),
        }
    }
}

impl App {
    pub(in crate::app) fn run_addresses(&mut self, action: Action) {
        match action {
            Action::Review => self.start_review(),
            Action::AskServer => self.ask_server(),
            Action::FillBook => self.ask_for_path(Purpose::AddressBook),
            Action::Search => search::open(&self.ctx),
            Action::FindDepot => {
                self.desk.tools.pick(Tool::Depot);
                search::open(&self.ctx);
            }
        }
    }

    fn start_review(&mut self) {
        if let Some(first) = addresses::to_review(&self.project()).first() {
            self.desk.view.step = Some(Step::Clients);
            self.desk.tools.pick(Tool::Review(first.id));
        }
    }

    pub(in crate::app) fn place_addresses(&mut self) {
        let mut project = (*self.project()).clone();
        self.start_job(label!("job-addresses"), move |_| {
            let placed = addresses::place_addresses(&mut project);
            move |app: &mut Self| app.take_placed(project, &placed)
        });
    }

    fn ask_server(&mut self) {
        let Some(geocoder) = self.desk.online.geocoder() else {
            return;
        };
        let mut project = (*self.project()).clone();
        let title = msg!("review-asking", server = geocoder.host());
        self.start_job(title, move |progress| {
            let (placed, failure) = addresses::place_by_server(&mut project, &geocoder, progress);
            move |app: &mut Self| {
                app.take_placed(project, &placed);
                if let Some(failure) = failure {
                    app.desk.notices.error(failure);
                }
            }
        });
    }

    fn take_placed(&mut self, project: Project, placed: &Placed) {
        let count = placed.sure + placed.doubtful.len();
        self.desk.notices.tell(msg!(
            "job-addresses-done",
            count = count,
            doubtful = placed.doubtful.len(),
            failed = placed.failed.len()
        ));
        if count == 0 {
            return;
        }
        self.desk.edit(|old| *old = project);
        self.desk.view.camera.refit();
        if matches!(self.desk.tools.current(), Tool::Review(_)) {
            self.desk.tools.pick(Tool::Select);
            self.start_review();
        }
    }
}
