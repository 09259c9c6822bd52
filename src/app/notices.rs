//! Messages that float over the window. News fades by itself; errors and warnings wait to be read.

use super::{icons, theme, widgets};
use egui::{Align2, RichText, vec2};
use std::time::{Duration, Instant};

const NEWS_LASTS: Duration = Duration::from_secs(5);
const MOST_SHOWN: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Level {
    News,
    Warning,
    Error,
}

#[derive(Default)]
pub struct Notices(Vec<(Level, String, Instant)>);

impl Notices {
    fn add(&mut self, level: Level, text: String) {
        self.0
            .retain(|(old, said, _)| *said != text && *old != Level::News);
        self.0.push((level, text, Instant::now()));
    }

    pub fn tell(&mut self, text: impl Into<String>) {
        self.add(Level::News, text.into());
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        self.add(Level::Warning, text.into());
    }

    pub fn error(&mut self, text: impl ToString) {
        self.add(Level::Error, text.to_string());
    }

    pub fn ui(&mut self, ctx: &egui::Context) {
        self.0
            .retain(|(level, _, since)| *level != Level::News || since.elapsed() < NEWS_LASTS);
        if self.0.is_empty() {
            return;
        }
        let mut dismissed = None;
        egui::Area::new(egui::Id::unique("notices"))
            .order(egui::Order::Foreground)
            .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -76.0))
            .show(ctx, |ui| {
                let colours = theme::colours(ui);
                for (index, (level, text, since)) in
                    self.0.iter().enumerate().rev().take(MOST_SHOWN)
                {
                    let (icon, colour) = match level {
                        Level::News => (icons::CHECK_CIRCLE, colours.good),
                        Level::Warning => (icons::WARNING, colours.warning),
                        Level::Error => (icons::WARNING_CIRCLE, colours.bad),
                    };
                    if *level == Level::News {
                        ctx.request_repaint_after(NEWS_LASTS.saturating_sub(since.elapsed()));
                    }
                    theme::floating_frame(ui)
                        .inner_margin(vec2(12.0, 6.0))
                        .show(ui, |ui| {
                            ui.horizontal(|ui| {
                                ui.label(RichText::new(icon).size(18.0).color(colour));
                                let font = egui::TextStyle::Body.resolve(ui.style());
                                let wrapped =
                                    ui.painter().layout(text.clone(), font, colours.text, 420.0);
                                ui.add(egui::Label::new(wrapped).selectable(true));
                                if widgets::icon_button(ui, icons::X, "Dismiss").clicked() {
                                    dismissed = Some(index);
                                }
                            });
                        });
                }
            });
        dismissed.map(|index| self.0.remove(index));
    }
}
