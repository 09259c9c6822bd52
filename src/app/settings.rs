//! The Settings dialog: what is the user's, and no project's.

use super::{
    App, icons,
    jobs::Derived,
    languages,
    modal::{Answer, CANCEL, buttons, modal},
    theme::colours,
    widgets,
};
use crate::online::{Failure, Kept, Online, Region, Settings, megabytes};
use crate::words::{Label, label, msg};
use egui::Ui;
use std::{fmt::Display, sync::Arc};

const WIDTH: f32 = 540.0;

pub struct SettingsDialog {
    draft: Settings,
    /// Whether the address server's fields are out, rather than folded away.
    shows_geocoder: bool,
    /// By how many chores have been asked for.
    stock: Derived<u32, Stock>,
    chores_asked: u32,
    chores: Vec<Chore>,
    to_update: Option<Kept>,
}

/// What is on the disk.
struct Stock {
    cache_bytes: u64,
    extracts: Vec<Kept>,
    failure: Option<Failure>,
}

enum Chore {
    EmptyCaches,
    Delete(Region),
}

impl Stock {
    fn after(chores: Vec<Chore>, online: &Online) -> Self {
        let mut failure = None;
        for chore in chores {
            match chore {
                Chore::EmptyCaches => online.empty_caches(),
                Chore::Delete(region) => failure = online.extracts().delete(&region).err(),
            }
        }
        Self {
            cache_bytes: online.cache_size(),
            extracts: online.extracts().kept(),
            failure,
        }
    }
}

impl SettingsDialog {
    pub fn new(settings: &Settings, shows_geocoder: bool) -> Self {
        Self {
            shows_geocoder,
            draft: settings.clone(),
            stock: Derived::default(),
            chores_asked: 0,
            chores: Vec::new(),
            to_update: None,
        }
    }

    pub fn ask(&mut self, ctx: &egui::Context, online: &Arc<Online>) -> Option<Answer> {
        let height = ctx.content_rect().height() - 180.0;
        let answer = modal(ctx, label!("settings-title"), WIDTH, |ui| {
            let area = egui::ScrollArea::vertical().max_height(height);
            area.min_scrolled_height(height).show(ui, |ui| {
                languages::settings(ui);
                going_online(ui, &mut self.draft, self.shows_geocoder);
                self.stock(ui, online);
            });
            let flaw = self.draft.flaw();
            if let Some(flaw) = flaw {
                widgets::callout(ui, colours(ui).bad, flaw);
            }
            buttons(ui, label!("settings-save"), flaw, &[CANCEL])
        });
        self.stock.follow(ctx, self.chores_asked, || {
            let chores = std::mem::take(&mut self.chores);
            let online = online.clone();
            move |_: &_| Stock::after(chores, &online)
        });
        let answer = if self.to_update.is_some() {
            Answer::Yes
        } else {
            answer?
        };
        languages::end_trial(ctx, answer == Answer::Yes);
        Some(answer)
    }

    pub(super) fn finish(self, app: &mut App) {
        app.change_settings(|settings| *settings = self.draft);
        if let Some(kept) = self.to_update {
            app.update_extract(kept);
        }
    }

    fn order(&mut self, chore: Chore) {
        self.chores.push(chore);
        self.chores_asked += 1;
    }

    fn stock(&mut self, ui: &mut Ui, online: &Online) {
        widgets::section(ui, label!("settings-kept"));
        let Some(stock) = self.stock.latest() else {
            ui.spinner();
            return;
        };
        for kept in &stock.extracts {
            self.extract(ui, kept);
        }
        let size = megabytes(stock.cache_bytes);
        let limit = megabytes(online.cache_limit());
        let (_, empty) = egui::Sides::new().shrink_left().truncate().show(
            ui,
            |ui| ui.label(msg!("settings-cache", size = size, limit = limit)),
            |ui| widgets::button(ui, "", label!("settings-empty-cache")),
        );
        if empty.clicked() {
            self.order(Chore::EmptyCaches);
        }
        if let Some(failure) = &stock.failure {
            widgets::callout(ui, colours(ui).bad, failure);
        }
    }

    fn extract(&mut self, ui: &mut Ui, kept: &Kept) {
        let region = &kept.offer.region;
        let obstacle = match self.draft.may_go_online {
            Some(true) => self.draft.flaw(),
            _ => Some(label!("settings-update-needs-online")),
        };
        let name = if kept.is_whole {
            label!("settings-update")
        } else {
            label!("settings-resume")
        };
        let controls = |ui: &mut Ui| {
            let delete = msg!("settings-delete", region = &region.name);
            if widgets::icon_button(ui, icons::TRASH, delete).clicked() {
                self.order(Chore::Delete(region.clone()));
            }
            if widgets::unless(ui, obstacle, |ui| widgets::button(ui, "", name)).clicked() {
                self.to_update = Some(kept.clone());
            }
        };
        let sides = egui::Sides::new().shrink_left().truncate();
        sides.show(ui, |ui| ui.label(kept.description()), controls);
    }
}

fn going_online(ui: &mut Ui, settings: &mut Settings, shows_geocoder: bool) {
    widgets::section(ui, label!("settings-online"));
    let mut is_allowed = settings.may_go_online == Some(true);
    if ui
        .checkbox(&mut is_allowed, label!("settings-allow"))
        .changed()
    {
        settings.may_go_online = Some(is_allowed);
    }
    widgets::hint(ui, label!("consent-sent"));
    widgets::fold(ui, label!("settings-servers"), |ui| servers(ui, settings));
    if shows_geocoder {
        widgets::section(ui, label!("settings-geocoder"));
        geocoder(ui, settings);
    } else {
        widgets::fold(ui, label!("settings-geocoder"), |ui| geocoder(ui, settings));
    }
}

fn servers(ui: &mut Ui, settings: &mut Settings) {
    address(ui, label!("settings-tiles"), &mut settings.tile_server, "");
    widgets::row(ui, label!("settings-tile-credit"), |ui| {
        let hint = label!("settings-tile-credit-hint");
        widgets::text(ui, &mut settings.tile_credit, hint)
    });
    address(
        ui,
        label!("settings-index"),
        &mut settings.extract_index,
        "",
    );
    if widgets::button(ui, "", label!("settings-usual-servers")).clicked() {
        let usual = Settings::default();
        settings.tile_server = usual.tile_server;
        settings.tile_credit = usual.tile_credit;
        settings.extract_index = usual.extract_index;
    }
}

fn geocoder(ui: &mut Ui, settings: &mut Settings) {
    let server = &mut settings.geocoder;
    widgets::hint(ui, label!("settings-geocoder-hint"));
    let example = label!("settings-geocoder-example");
    address(
        ui,
        label!("settings-geocoder-url"),
        &mut server.url,
        example,
    );
    widgets::row(ui, label!("settings-geocoder-key"), |ui| {
        let field = egui::TextEdit::singleline(&mut server.key).password(true);
        ui.add(
            field
                .desired_width(f32::INFINITY)
                .margin(egui::vec2(7.0, 5.0)),
        )
    });
    server.key = server.key.trim().into();
    widgets::row(ui, label!("settings-geocoder-rate"), |ui| {
        let field = widgets::count(ui, &mut server.requests_per_minute, 1);
        ui.weak(label!("settings-geocoder-rate-unit"));
        field
    });
    if settings.may_go_online == Some(false) && !server.url.is_empty() {
        widgets::callout(ui, colours(ui).warning, label!("settings-geocoder-offline"));
    }
}

/// A pasted address often brings a space along.
fn address(ui: &mut Ui, label: Label, url: &mut String, example: impl Display) {
    if widgets::row(ui, label, |ui| widgets::text(ui, url, example)).changed() {
        *url = url.trim().into();
    }
}
