//! "Get the streets": choosing a region's extract, and the part of it to keep.

mod catalogue;
mod cut;
mod locator;
mod source;

use super::{Action, Dialog};
use crate::app::{
    App,
    command::Command,
    jobs::Derived,
    modal::{Answer, CANCEL, buttons, modal},
    theme::colours,
    widgets::{self, Item},
};
use crate::model::{Bounds, Point, Project};
use crate::online::{self, Failure, Kept, Offer, Online};
use crate::words::{Label, label, tr};
use catalogue::Catalogue;
use cut::Cut;
use egui::{Ui, vec2};
use locator::Locator;
use std::sync::Arc;

const WIDTH: f32 = 740.0;
const LIST_WIDTH: f32 = 280.0;
/// Room for the usual remarks, so that the map does not move under the pointer as they come and go.
const DETAILS_HEIGHT: f32 = 112.0;

pub struct Picker {
    cut: Cut,
    /// What the region should hold: the project's places, or else some of those in view.
    marks: Vec<Point>,
    /// How often she has asked to try again.
    attempt: u32,
    catalogue: Derived<u32, Catalogue>,
    offer: Derived<(usize, u32), Result<Offer, Failure>>,
    chosen: Option<usize>,
    typed: String,
    listed: Vec<usize>,
    locator: Locator,
    wants_newest: bool,
    outcome: Option<Outcome>,
}

enum Outcome {
    Use(Kept),
    Download(Offer),
    OpenFile,
    GoOnline,
}

impl Picker {
    /// `view` is the flat ground on the window's map, if that is on Earth.
    pub fn new(project: &Project, view: Option<Bounds>) -> Self {
        let cut = Cut::new(project);
        let mut locator = Locator::default();
        let mut marks = cut.places().to_vec();
        if let Some(around) = Bounds::of(marks.iter().copied()) {
            locator.show(crate::files::osm::with_margin(around));
        } else if let Some(view) = view.map(locator::on_earth) {
            locator.show(view);
            marks = cut::marks_in(view);
        }
        Self {
            cut,
            marks,
            attempt: 0,
            catalogue: Derived::default(),
            offer: Derived::default(),
            chosen: None,
            typed: String::new(),
            listed: Vec::new(),
            locator,
            wants_newest: false,
            outcome: None,
        }
    }

    pub fn ask(&mut self, ctx: &egui::Context, online: &Arc<Online>) -> Option<Answer> {
        self.follow_catalogue(ctx, online);
        let height = (ctx.content_rect().height() - 400.0).clamp(150.0, 320.0);
        modal(ctx, label!("get-streets-title"), WIDTH, |ui| {
            let catalogue = self.catalogue.current(&self.attempt);
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| {
                    ui.set_width(LIST_WIDTH);
                    self.list(ui, catalogue.as_deref(), height);
                });
                self.map(ui, catalogue.as_deref(), online, height);
            });
            let mut verdict = Err(label!("get-streets-choose"));
            ui.vertical(|ui| {
                ui.set_min_height(DETAILS_HEIGHT);
                let source = catalogue.and_then(|catalogue| self.source(ui, &catalogue, online));
                self.cut.ui(ui);
                if let Some(source) = source {
                    verdict = self.check(ui, source);
                }
            });
            self.conclude(ui, verdict)
        })
    }

    pub fn finish(self, app: &mut App) {
        let view = self.locator.view();
        match self.outcome {
            Some(Outcome::Use(kept)) => {
                let wanted = self.cut.wanted(&kept.offer.region, view);
                app.cut_streets(kept, wanted);
            }
            Some(Outcome::Download(offer)) => {
                let wanted = self.cut.wanted(&offer.region, view);
                app.download(offer, |app, kept| app.cut_streets(kept, wanted));
            }
            Some(Outcome::OpenFile) => app.run(Command::AddStreets),
            Some(Outcome::GoOnline) => app.ask_online(Dialog::Consent(Action::GetStreets)),
            None => {}
        }
    }

    fn follow_catalogue(&mut self, ctx: &egui::Context, online: &Arc<Online>) {
        let prepare = || {
            let online = online.clone();
            let marks = self.marks.clone();
            move |progress: &_| Catalogue::load(&online, &marks, progress)
        };
        if self.catalogue.follow(ctx, self.attempt, prepare)
            && let Some(catalogue) = self.catalogue.latest()
        {
            self.listed = catalogue.listed(&self.typed);
            if self.typed.is_empty() {
                self.choose(&catalogue, catalogue.best(self.cut.main_town()));
            }
        }
    }

    fn choose(&mut self, catalogue: &Catalogue, region: Option<usize>) {
        self.chosen = region;
        if let Some(region) = region
            && catalogue.places_in(region) == 0
        {
            self.locator.turn_to(&catalogue.regions[region]);
        }
    }

    fn list(&mut self, ui: &mut Ui, catalogue: Option<&Catalogue>, height: f32) {
        let name = label!("get-streets-search");
        let field = widgets::text(ui, &mut self.typed, name);
        let field = widgets::named(field, egui::Role::TextInput, name);
        if ui.memory(|memory| memory.focused().is_none()) && self.marks.is_empty() {
            field.request_focus();
        }
        let Some(catalogue) = catalogue else {
            ui.spinner();
            return;
        };
        if field.changed() {
            self.listed = catalogue.listed(&self.typed);
            // The server is asked only about a region that she picks, not each that a letter brings up.
            self.chosen = None;
        }
        let is_entered = ui.input(|input| input.key_pressed(egui::Key::Enter));
        if is_entered && self.chosen.is_none() && !self.typed.is_empty() {
            ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Enter));
            self.choose(catalogue, self.listed.first().copied());
        }
        if self.listed.is_empty() && !catalogue.regions.is_empty() {
            widgets::hint(ui, label!("get-streets-no-match"));
        }
        let count = self.listed.len();
        widgets::list(ui, "regions", height - 32.0, count, |ui, row| {
            let index = self.listed[row];
            let region = &catalogue.regions[index];
            let item = Item {
                title: &region.name,
                detail: &if catalogue.is_kept(index) {
                    tr!("get-streets-kept-mark")
                } else {
                    region.parent.clone()
                },
                selected: self.chosen == Some(index),
                ..Item::default()
            };
            if item.show(ui).clicked() {
                self.choose(catalogue, Some(index));
            }
        });
    }

    fn map(
        &mut self,
        ui: &mut Ui,
        catalogue: Option<&Catalogue>,
        online: &Arc<Online>,
        height: f32,
    ) {
        let regions = catalogue.map_or(&[][..], |catalogue| &catalogue.regions);
        let region = self.chosen.and_then(|chosen| regions.get(chosen));
        let size = vec2(ui.available_width(), height);
        if let Some(click) = self.locator.ui(ui, size, online, region, self.cut.places()) {
            let covers = online::ranked(regions, &[click]);
            if !covers.is_empty() {
                self.listed = covers.iter().map(|cover| cover.region).collect();
                self.chosen = self.listed.first().copied();
                self.typed.clear();
            }
        }
    }

    /// Holds a source back if the part to keep does not suit it.
    fn check(&self, ui: &mut Ui, source: Outcome) -> Result<Outcome, Label> {
        if let Outcome::Use(Kept { offer, .. }) | Outcome::Download(offer) = &source
            && let Some(obstacle) = self.cut.obstacle(offer, self.locator.view())
        {
            widgets::callout(ui, colours(ui).accent, obstacle);
            return Err(obstacle);
        }
        Ok(source)
    }

    fn conclude(&mut self, ui: &mut Ui, verdict: Result<Outcome, Label>) -> Option<Answer> {
        let yes = match verdict {
            Ok(Outcome::Use(_)) => label!("get-streets-use"),
            _ => label!("get-streets-download"),
        };
        let obstacle = verdict.as_ref().err().copied();
        let others = [CANCEL, (Answer::Other, label!("get-streets-open-file"))];
        match buttons(ui, yes, obstacle, &others) {
            Some(Answer::Yes) => self.outcome = verdict.ok(),
            Some(Answer::Other) => self.outcome = Some(Outcome::OpenFile),
            Some(Answer::Cancel) => return Some(Answer::Cancel),
            None => {}
        }
        self.outcome.is_some().then_some(Answer::Yes)
    }
}
