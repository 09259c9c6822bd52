//! Where the chosen region's streets would come from: this computer, or the server.

use super::{Outcome, Picker, catalogue::Catalogue};
use crate::app::{icons, theme::colours, widgets};
use crate::online::{Failure, Online, megabytes};
use crate::words::{label, msg};
use egui::Ui;

impl Picker {
    /// Says where the chosen region's streets would come from, and returns that once it is known.
    pub(super) fn source(
        &mut self,
        ui: &mut Ui,
        catalogue: &Catalogue,
        online: &Online,
    ) -> Option<Outcome> {
        if !online.is_allowed() {
            widgets::hint(ui, label!("get-streets-offline"));
            if widgets::button(ui, "", label!("get-streets-go-online")).clicked() {
                self.outcome = Some(Outcome::GoOnline);
            }
        }
        let Some(chosen) = self.chosen else {
            match &catalogue.failure {
                Some(failure) => self.complain(ui, failure),
                None => _ = ui.label(label!("get-streets-choose")),
            }
            return None;
        };
        ui.label(widgets::bold(&catalogue.regions[chosen].name, 14.0));
        let beyond = self
            .cut
            .places()
            .len()
            .saturating_sub(catalogue.places_in(chosen));
        if beyond > 0 {
            let text = msg!("get-streets-beyond", count = beyond);
            widgets::callout(ui, colours(ui).warning, text);
        }
        if let Some(kept) = catalogue.kept(chosen, true) {
            let date = kept.offer.date().written();
            let size = megabytes(kept.bytes);
            ui.horizontal(|ui| {
                ui.label(msg!("get-streets-kept", date = date, size = size));
                if online.is_allowed() {
                    ui.checkbox(&mut self.wants_newest, label!("get-streets-newest"));
                }
            });
            if !self.wants_newest {
                return Some(Outcome::Use(kept.clone()));
            }
        }
        if !online.is_allowed() {
            return None;
        }
        self.offer(ui, catalogue, chosen, online)
    }

    fn offer(
        &mut self,
        ui: &mut Ui,
        catalogue: &Catalogue,
        chosen: usize,
        online: &Online,
    ) -> Option<Outcome> {
        let host = online.extracts().host();
        let key = (chosen, self.attempt);
        self.offer.give_up_unless(&key);
        self.offer.follow(ui.ctx(), key, || {
            let extracts = online.extracts();
            let region = catalogue.regions[chosen].clone();
            move |progress: &_| extracts.offer(&region, progress)
        });
        let offer = match self.offer.current(&key).as_deref() {
            Some(Ok(offer)) => offer.clone(),
            Some(Err(failure)) => {
                self.complain(ui, failure);
                return None;
            }
            None => {
                ui.weak(msg!("extracts-asking", host = host));
                return None;
            }
        };
        let same = |is_whole| {
            let kept = catalogue.kept(chosen, is_whole);
            kept.filter(|kept| kept.offer.is_same_file(&offer))
        };
        if let Some(kept) = same(true) {
            ui.label(msg!("extracts-up-to-date", region = &offer.region.name));
            return Some(Outcome::Use(kept.clone()));
        }
        let date = offer.date().written();
        let size = megabytes(offer.bytes);
        ui.label(msg!(
            "get-streets-offer",
            size = size,
            host = host,
            date = date
        ));
        if let Some(begun) = same(false) {
            widgets::hint(ui, msg!("get-streets-begun", size = megabytes(begun.bytes)));
        }
        Some(Outcome::Download(offer))
    }

    fn complain(&mut self, ui: &mut Ui, failure: &Failure) {
        widgets::callout(ui, colours(ui).bad, failure);
        let again = label!("get-streets-again");
        if widgets::button(ui, icons::ARROW_COUNTER_CLOCKWISE, again).clicked() {
            self.attempt += 1;
        }
    }
}
