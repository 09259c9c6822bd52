//! Walks the window in the pseudo-language, to find texts that are not in the catalogue, and in the
//! others, to find those that do not fit.

use super::{editing::png, planning::with_both_wings_routed, *};
use crate::app::{
    command::{Command, SHORTCUTS},
    dialogs::Dialog,
    recovery::Orphan,
};
use crate::solve::Setting;
use crate::words::{Language, outside_catalogue, with_language};

use std::collections::BTreeSet;

/// Goes about the window in English, and looks at each screen in the pseudo-language.
struct Proofreader {
    user: User,
    missed: BTreeSet<String>,
    cut_off: BTreeSet<String>,
}

impl Proofreader {
    fn new(user: User) -> Self {
        let mut reader = Self {
            user,
            missed: BTreeSet::new(),
            cut_off: BTreeSet::new(),
        };
        reader.read();
        reader
    }

    /// All that is painted, and all that a screen reader would say.
    fn texts(&self) -> Vec<String> {
        let window = &self.user.window;
        let mut texts = self.user.painted();
        let nodes = window.query_all_by(|_| true);
        texts.extend(nodes.filter_map(|node| node.accesskit_node().label()));
        texts
    }

    /// What the user has named, what egui names, and the keys and values of parameters, which no language changes.
    fn names(&self) -> Vec<String> {
        let project = self.user.project();
        let mut names = vec![
            self.user.path("").to_string_lossy().into_owned(),
            "town.png".into(),
            "Malote".into(),
        ];
        names.extend(project.plans.iter().map(|plan| plan.name.clone()));
        names.extend(project.fleet.iter().map(|vehicles| vehicles.name.clone()));
        names.extend(
            project
                .districts
                .iter()
                .map(|district| district.name.clone()),
        );
        for &(_, modifiers, key) in SHORTCUTS {
            let shortcut = egui::KeyboardShortcut::new(modifiers, key);
            names.push(self.user.window.ctx.format_shortcut(&shortcut));
        }
        let folder = std::env::current_dir().unwrap();
        names.push(folder.to_string_lossy().into());
        let method = self.user.app().desk.optimiser.choice.method;
        for param in method.params {
            names.push(param.key.into());
            if let Setting::Choice(values) = param.setting {
                names.extend(values.iter().map(ToString::to_string));
            }
        }
        names.retain(|name| name.len() > 1);
        names.extend([
            "Ctrl".into(),
            "Resize panel".into(),
            "Untitled.malote".into(),
        ]);
        names.sort_by_key(|name| std::cmp::Reverse(name.len()));
        names
    }

    /// A table that scrolls sideways is cut off in English too, so only more than that counts.
    fn measure(&mut self) {
        let in_english = self.user.cut_off().len();
        for &language in &Language::ALL[1..] {
            with_language(language, || self.user.window.run_steps(3));
            let cut_off = self.user.cut_off();
            if cut_off.len() > in_english {
                self.cut_off.extend(cut_off);
            }
        }
    }

    fn read(&mut self) {
        self.measure();
        let names = self.names();
        with_language(Language::Pseudo, || self.user.window.run_steps(3));
        for text in self.texts() {
            let mut rest = outside_catalogue(&text);
            for name in &names {
                rest = rest.replace(name, "");
            }
            if rest
                .split(|c: char| !c.is_alphabetic())
                .any(|word| word.len() > 1)
            {
                self.missed.insert(text);
            }
        }
        self.user.window.run_steps(3);
    }

    /// Reads the screen after each click.
    #[track_caller]
    fn visit(&mut self, controls: &[&'static str]) {
        for control in controls {
            self.user.click(control);
            self.read();
        }
    }

    fn tap(&mut self, points: &[(f64, f64)]) {
        for &point in points {
            self.user.tap(&[point]);
            self.read();
        }
    }

    fn dismiss(&mut self) {
        self.user.press(Modifiers::NONE, Key::Escape);
    }

    #[track_caller]
    fn finish(self) {
        assert!(self.missed.is_empty(), "{:#?}", self.missed);
        assert!(self.cut_off.is_empty(), "{:#?}", self.cut_off);
    }
}

#[test]
fn a_text_from_outside_the_catalogue_is_found() {
    let mut user = User::new();
    user.window.state_mut().desk.notices.warn("Made up");
    assert!(Proofreader::new(user).missed.contains("Made up"));
}

#[test]
fn the_first_screen_the_menus_and_the_dialogs_are_in_the_catalogue() {
    let mut reader = Proofreader::new(User::new());
    reader.visit(&["New project"]);
    for menu in ["File", "Edit", "View", "Help"] {
        reader.visit(&[menu]);
        reader.dismiss();
    }
    for command in [
        Command::Open,
        Command::SaveAs,
        Command::Shortcuts,
        Command::About,
        Command::ImageCorners,
    ] {
        reader.user.window.state_mut().run(command);
        reader.read();
        reader.dismiss();
    }
    let orphan = || Orphan {
        file: PathBuf::new(),
        origin: None,
    };
    for dialog in [
        Dialog::Unsaved(Box::new(|_| ())),
        Dialog::Recover(orphan()),
        Dialog::Discard(orphan(), Dialog::Recover),
    ] {
        reader.user.window.state_mut().dialog = Some(dialog);
        reader.read();
    }
    reader.finish();
}

#[test]
fn the_steps_the_tabs_and_the_inspectors_are_in_the_catalogue() {
    let mut reader = Proofreader::new(with_both_wings_routed());
    reader.visit(&[
        "1 Map",
        "Use a table instead",
        "2 Clients",
        "Several orders at one place",
        "3 Fleet",
        "Breaks, reloads, costs and more",
        "Add a lunch break",
        "May return for another load",
    ]);
    reader.visit(&[
        "4 Districts",
        "Make districts…",
        "Use these districts",
        "District 1",
        "5 Routes",
        "Keep a copy",
    ]);
    reader.visit(&[
        "Convergence",
        "Timeline",
        "Client table",
        "All columns",
        "Compare",
        "Overlaid",
        "Hide the tabs",
        "Vehicle 1",
    ]);
    reader.tap(&[(0.0, 0.0), (40.0, 0.0)]);
    reader.visit(&["Collections, priority, days and more", "Place clients"]);
    reader.tap(&[(31.0, 11.0)]);
    reader.user.press(Modifiers::COMMAND, Key::A);
    reader.read();
    reader.finish();
}

#[test]
fn the_tools_and_a_run_are_in_the_catalogue() {
    let mut reader = Proofreader::new(User::with(two_wings()));
    reader.user.choose("Method", "Two ant colonies (MACS)");
    reader.user.optimise();
    reader.visit(&["The method's settings"]);
    reader.dismiss();
    reader.visit(&[
        "Draw districts",
        "Split",
        "Paint clients",
        "Draw a route",
        "Trace or close streets",
    ]);
    reader.tap(&[(0.0, 0.0), (40.0, 0.0)]);
    reader.visit(&["Edit or close"]);
    reader.tap(&[(20.0, 0.0)]);
    reader.visit(&["1 Map", "Letter carrier's round", "Hide the round"]);
    reader.user.open("town.png", png());
    reader.visit(&["Align by points", "Measure"]);
    reader.tap(&[(0.0, 0.0), (20.0, 0.0)]);
    reader.finish();
}
