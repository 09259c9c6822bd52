//! The window in other languages, whose texts run longer.

use super::*;
use crate::lessons::{Activity, built_in::LESSONS};
use crate::words::{Language, Locale, Measures, with_language};
use egui::Shape;
use std::collections::BTreeSet;

impl User {
    /// The texts that end in an ellipsis, or run past the right edge of what holds them.
    pub(super) fn cut_off(&self) -> Vec<String> {
        let output = self.window.output().shapes.iter();
        let mut shapes: Vec<_> = output.map(|part| (&part.shape, part.clip_rect)).collect();
        let mut texts = Vec::new();
        while let Some((shape, clip)) = shapes.pop() {
            match shape {
                Shape::Text(text) => {
                    let rect = text.visual_bounding_rect();
                    let runs_over = rect.intersects(clip) && rect.right() > clip.right() + 1.0;
                    let words = text.galley.text();
                    // A number on the map may lie across its edge.
                    if (text.galley.elided || runs_over) && words.contains(char::is_alphabetic) {
                        texts.push(words.into());
                    }
                }
                Shape::Vec(parts) => shapes.extend(parts.iter().map(|part| (part, clip))),
                _ => {}
            }
        }
        texts
    }
}

#[test]
fn a_text_that_does_not_fit_is_found() {
    let mut project = two_wings();
    project.fleet[0].name = "A vehicle whose name goes on and on and on and on and on".into();
    let mut user = User::with(project);
    user.optimise();
    assert!(user.cut_off().iter().any(|text| text.contains("goes on")));
}

#[test]
fn every_page_of_our_lessons_fits_a_small_screen_in_every_language() {
    let mut user = User::new();
    user.window.set_size(egui::vec2(1366.0, 768.0));
    user.press(Modifiers::COMMAND, Key::Num2);
    user.click("Set up");
    let mut cut_off = BTreeSet::new();
    for language in Language::ALL {
        with_language(language, || {
            for (index, lesson) in LESSONS.iter().enumerate() {
                user.window.state_mut().classroom.open_built_in(index);
                for page in lesson.open().pages {
                    user.settle();
                    if page.activity == Activity::Watch {
                        user.press(Modifiers::NONE, Key::ArrowRight);
                    }
                    cut_off.extend(user.cut_off());
                    user.press(Modifiers::NONE, Key::ArrowDown);
                }
            }
        });
    }
    assert!(cut_off.is_empty(), "{cut_off:#?}");
}

#[test]
fn an_open_lesson_of_ours_follows_a_change_of_language() {
    let mut user = User::new();
    user.click("Teach a class");
    user.click("1. Greed, and mending it");
    user.click("Next page");
    assert!(user.sees("Be the driver"));
    with_language(Language::Portuguese, || {
        user.settle();
        assert!(user.sees("Seja o motorista"));
    });
}

#[test]
fn a_setting_is_taken_back_by_cancel_and_kept_by_save() {
    let mut user = User::new();
    for (button, expected) in [("Cancel", Measures::Metric), ("Save", Measures::Imperial)] {
        for control in ["File", "Settings…", "miles, lb", button] {
            user.click(control);
        }
        assert_eq!(Locale::current().measures, expected);
    }
}
