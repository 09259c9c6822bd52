//! Why a command cannot be carried out now.

use super::{
    command::{Command, Scope},
    selection::Selection,
};
use crate::files::export::WRITERS;
use crate::model::Project;
use crate::words::{Label, label};
use std::sync::Arc;

/// All that decides which commands are on.
#[derive(Default)]
pub struct Readiness {
    pub project: Arc<Project>,
    pub selection: Selection,
    pub is_open: bool,
    pub is_optimising: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub invalid_field: Option<Label>,
}

fn need(holds: bool, otherwise: Label) -> Result<(), Label> {
    if holds { Ok(()) } else { Err(otherwise) }
}

impl Readiness {
    pub fn obstacle(&self, command: Command) -> Option<Label> {
        self.check(command).err()
    }

    fn check(&self, command: Command) -> Result<(), Label> {
        let project = &self.project;
        let uses_the_fields = matches!(
            command,
            Command::Optimise(_)
                | Command::FitIn
                | Command::WeighBalance
                | Command::PriceDistricts
                | Command::CompareFairly
                | Command::Print
                | Command::Export(_)
        );
        if uses_the_fields && let Some(obstacle) = self.invalid_field {
            return Err(obstacle);
        }
        match command {
            Command::Save | Command::SaveAs | Command::SelectAll | Command::Tool(_) => {
                need(self.is_open, label!("need-project"))
            }
            Command::Export(writer) if WRITERS[writer].ending == "lp" => self.check_problem(),
            Command::Print | Command::Export(_) => {
                need(project.plan().is_some(), label!("need-plan"))?;
                self.check_idle()
            }
            Command::Undo => need(self.can_undo, label!("need-undo")),
            Command::Redo => need(self.can_redo, label!("need-redo")),
            Command::Delete => need(
                self.selection != Selection::Nothing,
                label!("need-selection"),
            ),
            Command::CompareFairly | Command::Day(..) => self.check_idle(),
            Command::FitIn | Command::MoveTo(_) | Command::Optimise(Scope::SameDrivers) => {
                need(project.plan().is_some(), label!("need-plan"))?;
                self.check_problem()?;
                self.check_idle()
            }
            Command::WeighBalance => {
                self.check_problem()?;
                self.check_idle()
            }
            Command::AddRoutes => self.check_problem(),
            Command::Optimise(scope) => {
                self.check_problem()?;
                self.check_idle()?;
                let has_clients = scope != Scope::Selection || !self.selection.clients().is_empty();
                need(has_clients, label!("need-selected-clients"))
            }
            Command::Pause | Command::Step | Command::Stop => {
                need(self.is_optimising, label!("need-run"))
            }
            Command::PriceDistricts => {
                self.check_problem()?;
                need(!project.districts.is_empty(), label!("need-districts"))
            }
            Command::Addresses(_) => need(self.is_open, label!("need-project")),
            Command::PlaceAddresses if !project.address_book.is_empty() => Ok(()),
            Command::PlaceAddresses | Command::Postman(_) => {
                need(project.streets.is_some(), label!("need-streets"))
            }
            _ => Ok(()),
        }
    }

    fn check_problem(&self) -> Result<(), Label> {
        need(!self.project.clients.is_empty(), label!("need-clients"))?;
        need(!self.project.depots.is_empty(), label!("need-depot"))
    }

    fn check_idle(&self) -> Result<(), Label> {
        need(!self.is_optimising, label!("need-idle"))
    }
}
