//! Messages that float over the window. News fades by itself; errors and warnings wait to be read.

use super::{icons, theme, widgets};
use crate::words::label;
use egui::{Align2, RichText, Ui, vec2};
use std::fmt::Display;
use std::time::{Duration, Instant};

const NEWS_LASTS: Duration = Duration::from_secs(5);
const MOST_SHOWN: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    News,
    Warning,
    Error,
}

struct Notice {
    level: Level,
    text: String,
    since: Instant,
}

#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    pub fn add(&mut self, level: Level, text: String) {
        self.0
            .retain(|old| old.text != text && old.level != Level::News);
        let since = Instant::now();
        self.0.push(Notice { level, text, since });
    }

    pub fn tell(&mut self, text: impl Display) {
        self.add(Level::News, text.to_string());
    }

    pub fn warn(&mut self, text: impl Display) {
        self.add(Level::Warning, text.to_string());
    }

    pub fn error(&mut self, text: impl Display) {
        self.add(Level::Error, text.to_string());
    }

    pub fn ui(&mut self, ctx: &egui::Context) {
        self.0
            .retain(|notice| notice.level != Level::News || notice.since.elapsed() < NEWS_LASTS);
        if self.0.is_empty() {
            return;
        }
        let mut dismissed = None;
        let area = egui::Area::new(egui::Id::unique("notices"))
            .order(egui::Order::Foreground)
            .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -76.0));
        area.show(ctx, |ui| {
            for (index, notice) in self.0.iter().enumerate().rev().take(MOST_SHOWN) {
                let frame = theme::floating_frame(ui).inner_margin(vec2(12.0, 6.0));
                let shown = frame.show(ui, |ui| ui.horizontal(|ui| notice.ui(ui)).inner);
                if shown.inner.clicked() {
                    dismissed = Some(index);
                }
            }
        });
        if let Some(index) = dismissed {
            self.0.remove(index);
        }
    }
}

impl Notice {
    /// Returns its button to dismiss it.
    fn ui(&self, ui: &mut Ui) -> egui::Response {
        let colours = theme::colours(ui);
        let (icon, colour) = match self.level {
            Level::News => (icons::CHECK_CIRCLE, colours.good),
            Level::Warning => (icons::WARNING, colours.warning),
            Level::Error => (icons::WARNING_CIRCLE, colours.bad),
        };
        if self.level == Level::News {
            let left = NEWS_LASTS.saturating_sub(self.since.elapsed());
            ui.ctx().request_repaint_after(left);
        }
        ui.label(RichText::new(icon).size(18.0).color(colour));
        let font = egui::TextStyle::Body.resolve(ui.style());
        let wrapped = ui
            .painter()
            .layout(self.text.clone(), font, colours.text, 420.0);
        ui.add(egui::Label::new(wrapped).selectable(true));
        widgets::icon_button(ui, icons::X, label!("notice-dismiss"))
    }
}
