//! Going online from the window: asking leave, and getting streets.

mod consent;
mod fetching;
mod offers;
mod picker;
mod towns;

pub use super::online_action::Action;
pub use consent::invite;
pub use offers::{Suggestion, base_map};

use super::{App, modal::Answer, settings::SettingsDialog};
use crate::model::{Bounds, Frame, Project};
use crate::online::{Folders, Online, Settings};
use crate::planning::{addresses, coverage};
use crate::words::{label, msg};
use picker::Picker;
use std::sync::Arc;

pub enum Dialog {
    /// With what it was asked for.
    Consent(Action),
    Streets(Box<Picker>),
    Settings(Box<SettingsDialog>),
}

impl Dialog {
    pub fn ask(&mut self, ctx: &egui::Context, online: &Arc<Online>) -> Option<Answer> {
        match self {
            Self::Consent(_) => consent::ask(ctx, online.settings()),
            Self::Streets(picker) => picker.ask(ctx, online),
            Self::Settings(dialog) => dialog.ask(ctx, online),
        }
    }

    /// For any answer but Cancel.
    pub(super) fn settle(self, app: &mut App, answer: Answer) {
        match self {
            Self::Consent(action) => {
                let is_allowed = answer == Answer::Yes;
                app.change_settings(|settings| settings.may_go_online = Some(is_allowed));
                if is_allowed || action == Action::GetStreets {
                    app.run_online(action);
                }
            }
            Self::Streets(picker) => picker.finish(app),
            Self::Settings(dialog) => dialog.finish(app),
        }
    }
}

impl App {
    /// Damaged settings are no leave to go online: the question is asked again.
    pub(super) fn load_settings(&mut self) {
        let online = Online::of_user().unwrap_or_else(|error| {
            let cause = error.to_string();
            self.desk
                .notices
                .warn(msg!("settings-unread", cause = cause));
            Online::new(Settings::default(), Folders::of_user())
        });
        self.desk.online = Arc::new(online);
    }

    pub(super) fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        let desk = &mut self.desk;
        let mut settings = desk.online.settings().clone();
        change(&mut settings);
        if settings == *desk.online.settings() {
            return;
        }
        if let Err(error) = settings.save(&desk.online.folders().settings) {
            let cause = error.to_string();
            desk.notices.warn(msg!("settings-unsaved", cause = cause));
        }
        desk.online = Arc::new(desk.online.with_settings(settings));
    }

    fn ask_online(&mut self, dialog: Dialog) {
        self.dialog = Some(dialog.into());
    }

    pub(super) fn open_settings(&mut self) {
        let has_open_addresses = !addresses::to_review(&self.project()).is_empty();
        let dialog = SettingsDialog::new(self.desk.online.settings(), has_open_addresses);
        self.ask_online(Dialog::Settings(Box::new(dialog)));
    }

    pub(super) fn run_online(&mut self, action: Action) {
        let online = &self.desk.online;
        match action {
            Action::Allow => self.change_settings(|all| all.may_go_online = Some(true)),
            Action::Decline => self.change_settings(|all| all.may_go_online = Some(false)),
            Action::HideTiles => self.change_settings(|all| all.shows_tiles = false),
            Action::ShowTiles | Action::FindTown if !online.is_allowed() => {
                self.ask_online(Dialog::Consent(action))
            }
            Action::ShowTiles => self.change_settings(|all| all.shows_tiles = true),
            Action::FindTown => self.find_town(),
            Action::GetStreets | Action::ExtendStreets => self.get_streets(),
        }
    }

    fn find_town(&mut self) {
        if !coverage::is_nowhere(&self.project()) {
            return;
        }
        self.change_settings(|settings| settings.shows_tiles = true);
        self.desk.edit(|project| {
            project.frame = Frame::Earth;
            project.travel.detour = Project::in_frame(Frame::Earth).travel.detour;
        });
        self.desk.view.camera.refit();
    }

    fn get_streets(&mut self) {
        let project = self.project();
        if !coverage::suits(&project) {
            return self.desk.notices.warn(label!("get-streets-needs-earth"));
        }
        // After a no, the extracts that are kept can still be used.
        if self.desk.online.settings().may_go_online.is_none() {
            return self.ask_online(Dialog::Consent(Action::GetStreets));
        }
        let view: Option<Bounds> = match project.frame {
            Frame::Earth => self.desk.view.camera.view(),
            Frame::Plane { .. } => None,
        };
        self.ask_online(Dialog::Streets(Box::new(Picker::new(&project, view))));
    }
}
