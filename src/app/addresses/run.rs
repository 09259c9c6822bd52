//! Carries out the commands about addresses.

use super::search;
use crate::app::{App, address_action::Action, purpose::Purpose, tool::Tool, view::Step};
use crate::model::Project;
use crate::planning::addresses::{self, Placed};
use crate::words::{label, msg};
use std::sync::Arc;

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

    /// If streets or known positions have come for addresses that were waiting, says how many were found.
    pub(in crate::app) fn report_found(&mut self, before: &Project) -> bool {
        let project = self.project();
        let unplaced = |project: &Project| {
            project
                .clients
                .iter()
                .filter(|client| addresses::is_unplaced(client))
                .count()
        };
        let streets = |project: &Project| project.streets.as_ref().map(Arc::as_ptr);
        let has_more = streets(before) != streets(&project)
            || !Arc::ptr_eq(&before.address_book, &project.address_book);
        let found = unplaced(before).saturating_sub(unplaced(&project));
        if !has_more || found == 0 || project.clients.len() > before.clients.len() {
            return false;
        }
        let open = addresses::to_review(&project).len();
        self.desk
            .notices
            .tell(msg!("addresses-found", count = found, open = open));
        if open == 0 && project.depots.is_empty() {
            self.desk.tools.pick(Tool::Depot);
        }
        true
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
                    app.desk
                        .notices
                        .error(msg!("review-server-failed", cause = failure));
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
