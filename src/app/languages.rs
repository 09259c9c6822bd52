//! The window's language and units: the system's at first, then the user's choice.

use super::widgets;
use crate::model::units::with_decimal_mark;
use crate::words::{Clock, DecimalMark, Label, Language, Locale, Measures, Preferences, label};
use eframe::Storage;
use egui::{Context, Id, Ui, emath, style::NumberFormatter};

const STORAGE_KEY: &str = "language";

const MARKS: [(DecimalMark, Label); 2] = [
    (DecimalMark::Point, label!("language-point")),
    (DecimalMark::Comma, label!("language-comma")),
];
const MEASURES: [(Measures, Label); 2] = [
    (Measures::Metric, label!("language-metric")),
    (Measures::Imperial, label!("language-imperial")),
];
const CLOCKS: [(Clock, Label); 2] = [
    (Clock::TwentyFourHours, label!("language-24-hours")),
    (Clock::TwelveHours, label!("language-12-hours")),
];

/// Kept in the context, since the locale that it decides belongs to no one part of the window.
#[derive(Clone, Default)]
struct State {
    preferences: Preferences,
    /// What is being tried out in the Settings dialog, and not yet saved.
    trial: Option<Preferences>,
    /// The system's languages. Only the real window asks for them, so tests are in English anywhere.
    system: Vec<String>,
    /// What the command line asked for lasts for one run, and is not saved.
    is_edited: bool,
}

impl State {
    fn of(ctx: &Context) -> Self {
        let kept = ctx.data(|data| data.get_temp(Id::unique(STORAGE_KEY)));
        kept.unwrap_or_default()
    }

    fn install(self, ctx: &Context) {
        let in_use = self.trial.unwrap_or(self.preferences);
        in_use.locale(&self.system).install();
        ctx.data_mut(|data| data.insert_temp(Id::unique(STORAGE_KEY), self));
        ctx.request_repaint();
    }
}

/// Before anything is put into words. `asked` comes from the command line.
pub fn restore(ctx: &Context, storage: Option<&dyn Storage>, asked: Preferences) {
    let saved = storage.and_then(|storage| eframe::get_value(storage, STORAGE_KEY));
    let state = State {
        preferences: asked.or(saved.unwrap_or_default()),
        system: sys_locale::get_locales().collect(),
        ..State::default()
    };
    state.install(ctx);
    ctx.all_styles_mut(|style| {
        style.number_formatter = NumberFormatter::new(|value, decimals| {
            with_decimal_mark(emath::format_with_decimals_in_range(value, decimals))
        });
    });
}

pub fn save(ctx: &Context, storage: &mut dyn Storage) {
    let state = State::of(ctx);
    if state.is_edited {
        eframe::set_value(storage, STORAGE_KEY, &state.preferences);
    }
}

/// The rows of the Settings dialog. A change shows at once, and lasts until [`end_trial`].
pub fn settings(ui: &mut Ui) {
    let state = State::of(ui.ctx());
    let locale = Locale::current();
    let in_use = state.trial.unwrap_or(state.preferences);
    let mut chosen = in_use;
    widgets::section(ui, label!("language-section"));
    choose(ui, &mut chosen.language, label!("language-of-system"));
    let mark = pick(ui, label!("language-numbers"), locale.decimal_mark, MARKS);
    let picked = Preferences {
        language: None,
        decimal_mark: mark,
        measures: pick(ui, label!("language-measures"), locale.measures, MEASURES),
        clock: pick(ui, label!("language-clock"), locale.clock, CLOCKS),
    };
    if locale.language != Language::English {
        widgets::hint(ui, label!("language-model-written"));
    }
    let preferences = picked.or(chosen);
    if preferences != in_use {
        let trial = Some(preferences);
        State { trial, ..state }.install(ui.ctx());
    }
}

/// When the Settings dialog closes: keeps what was chosen there, or goes back.
pub fn end_trial(ctx: &Context, is_kept: bool) {
    let mut state = State::of(ctx);
    let Some(trial) = state.trial.take() else {
        return;
    };
    if is_kept {
        state.preferences = trial;
        state.is_edited = true;
    }
    state.install(ctx);
}

/// The row for the language of what the drivers get.
pub fn of_sheets(ui: &mut Ui, language: &mut Option<Language>) {
    choose(ui, language, label!("printing-language-same"));
}

fn choose(ui: &mut Ui, chosen: &mut Option<Language>, none: Label) {
    let languages = [None].into_iter().chain(Language::ALL.map(Some));
    let name = |language: &Option<Language>| match language {
        Some(language) => language.own_name().to_owned(),
        None => none.to_string(),
    };
    widgets::choice_row(ui, label!("language"), chosen, languages, name);
}

/// The other option, if it has just been picked.
fn pick<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: Label,
    current: T,
    options: [(T, Label); 2],
) -> Option<T> {
    let mut value = current;
    widgets::row(ui, name, |ui| widgets::segmented(ui, &mut value, &options));
    (value != current).then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;
    use egui_kittest::{Harness, kittest::Queryable};
    use std::collections::HashMap;

    #[derive(Default)]
    struct Kept(HashMap<String, String>);

    impl Storage for Kept {
        fn get_string(&self, key: &str) -> Option<String> {
            self.0.get(key).cloned()
        }

        fn set_string(&mut self, key: &str, value: String) {
            self.0.insert(key.into(), value);
        }

        fn remove_string(&mut self, key: &str) {
            self.0.remove(key);
        }

        fn flush(&mut self) {}
    }

    fn click(window: &mut Harness, label: &str) {
        window.get_by_label(label).click();
        window.run();
    }

    #[test]
    fn a_choice_shows_at_once_and_is_then_cancelled_or_kept_for_the_next_start() {
        let mut window = Harness::new_ui(|ui| match ui.ctx().cumulative_pass_nr() {
            // Fonts arrive a pass later.
            0 => crate::app::theme::install(ui.ctx()),
            _ => settings(ui),
        });
        window.run_steps(2);
        click(&mut window, "1:30 pm");
        assert_eq!(Locale::current().clock, Clock::TwelveHours);
        end_trial(&window.ctx, false);
        assert_eq!(Locale::current(), Locale::PORTABLE);
        window.run();

        window.get_by_role(egui::accesskit::Role::ComboBox).click();
        window.run();
        click(&mut window, "Português (Brasil)");
        click(&mut window, "milhas, lb");
        let chosen = Locale::current();
        assert_eq!(chosen.language, Language::Portuguese);
        assert_eq!(chosen.measures, Measures::Imperial);

        end_trial(&window.ctx, true);
        let mut kept = Kept::default();
        save(&window.ctx, &mut kept);
        Locale::PORTABLE.install();
        restore(&Context::default(), Some(&kept), Preferences::default());
        assert_eq!(Locale::current(), chosen);
    }

    #[test]
    fn what_the_command_line_asks_for_is_not_saved() {
        let ctx = Context::default();
        let asked = Preferences {
            language: Some(Language::Spanish),
            ..Preferences::default()
        };
        restore(&ctx, None, asked);
        assert_eq!(Locale::current().language, Language::Spanish);
        let mut kept = Kept::default();
        save(&ctx, &mut kept);
        assert!(kept.0.is_empty());
    }
}
