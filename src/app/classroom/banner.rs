//! The strip over the stage: the page's title and text, and the teacher's tools for writing them.

use super::{Move, Request, measure::text_width};
use crate::app::{icons, theme, widgets};
use crate::lessons::{Activity, Lesson, Page};
use crate::words::{label, tr};
use egui::{Label, Margin, RichText, Sides, TextEdit, TextStyle, Ui};

pub struct Banner<'a> {
    pub is_writing: &'a mut bool,
    pub requests: &'a mut Vec<Request>,
    /// Why the page's last run failed.
    pub failure: Option<&'a str>,
    /// A longer text scrolls.
    pub text_height: f32,
    pub projector: bool,
}

impl Banner<'_> {
    /// Returns the way to turn the page, if that was asked for.
    pub fn ui(mut self, ui: &mut Ui, lesson: &mut Lesson, index: &mut usize) -> Option<Move> {
        let frame = theme::panel_frame(ui, Margin::symmetric(14, 7));
        let panel = egui::Panel::top("lesson").resizable(false).frame(frame);
        let contents = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            let turn = self.heading(ui, lesson, *index);
            if *self.is_writing {
                self.editor(ui, lesson, index);
            } else {
                self.text(ui, &lesson.pages[*index]);
            }
            if let Some(failure) = self.failure {
                widgets::callout(ui, theme::colours(ui).bad, failure);
            }
            turn
        };
        panel.show(ui, contents).inner
    }

    fn heading(&mut self, ui: &mut Ui, lesson: &Lesson, index: usize) -> Option<Move> {
        let count = lesson.pages.len();
        let tools = |ui: &mut Ui| {
            let mut turn = None;
            if !self.projector || *self.is_writing {
                let name = if *self.is_writing {
                    label!("lesson-done")
                } else {
                    label!("lesson-edit")
                };
                if widgets::button(ui, "", name).clicked() {
                    *self.is_writing = !*self.is_writing;
                }
            }
            if count > 1 {
                let last = (index + 1 == count).then_some(label!("lesson-last-page"));
                if widgets::unless(ui, last, |ui| {
                    widgets::icon_button(ui, "↓", label!("lesson-next-page"))
                })
                .clicked()
                {
                    turn = Some(Move::NextPage);
                }
                let first = (index == 0).then_some(label!("lesson-first-page"));
                if widgets::unless(ui, first, |ui| {
                    widgets::icon_button(ui, "↑", label!("lesson-previous-page"))
                })
                .clicked()
                {
                    turn = Some(Move::PreviousPage);
                }
                let remote = tr!(
                    "command-with-keys",
                    name = label!("present-remote"),
                    keys = label!("present-remote-keys")
                );
                ui.label(tr!("lesson-page-of", page = index + 1, count = count))
                    .on_hover_text(remote);
            }
            turn
        };
        Sides::new()
            .shrink_left()
            .truncate()
            .show(ui, |ui| ui.heading(title(ui, lesson, index)), tools)
            .1
    }

    fn text(&self, ui: &mut Ui, page: &Page) {
        if page.text.is_empty() {
            return;
        }
        let area = egui::ScrollArea::vertical()
            .max_height(self.text_height)
            .min_scrolled_height(self.text_height);
        area.auto_shrink([false, true]).show(ui, |ui| {
            ui.add(Label::new(RichText::new(&page.text).size(14.0)).wrap());
        });
    }

    fn editor(&mut self, ui: &mut Ui, lesson: &mut Lesson, index: &mut usize) {
        let page = &mut lesson.pages[*index];
        widgets::row(ui, label!("lesson-title"), |ui| {
            widgets::text(ui, &mut lesson.title, "")
        });
        widgets::row(ui, label!("lesson-page-title"), |ui| {
            widgets::text(ui, &mut page.title, "")
        });
        let area = egui::ScrollArea::vertical()
            .max_height(self.text_height)
            .min_scrolled_height(self.text_height);
        area.show(ui, |ui| {
            let field = TextEdit::multiline(&mut page.text)
                .hint_text(tr!("lesson-text-hint"))
                .desired_rows(3)
                .desired_width(f32::INFINITY)
                .margin(7);
            let id = ui.weak(tr!("lesson-text")).id;
            ui.add(field).labelled_by(id);
        });
        ui.horizontal_wrapped(|ui| {
            if widgets::primary(ui, "", label!("lesson-save")).clicked() {
                self.requests.push(Request::Save);
            }
            arrange(ui, &mut lesson.pages, index);
        });
    }
}

/// Where both titles do not fit, the page's own tells it from its neighbours.
fn title(ui: &Ui, lesson: &Lesson, index: usize) -> String {
    let page = &lesson.pages[index];
    match (lesson.title.as_str(), page.title.as_str()) {
        ("", "") if page.activity == Activity::Watch => page.method().method.title.into(),
        ("", "") => tr!("lesson-untitled"),
        (only, "") | ("", only) => only.into(),
        (lesson, page) => {
            let both = tr!("lesson-and-page", lesson = lesson, page = page);
            let fits = text_width(ui, &both, TextStyle::Heading) <= ui.available_width();
            if fits { both } else { page.into() }
        }
    }
}

fn arrange(ui: &mut Ui, pages: &mut Vec<Page>, index: &mut usize) {
    let full = (pages.len() == Lesson::MOST_PAGES).then_some(label!("lesson-full"));
    let add = widgets::unless(ui, full, |ui| {
        widgets::button(ui, icons::PLUS, label!("lesson-add-page"))
    });
    if add.on_hover_text(tr!("lesson-add-page-help")).clicked() {
        let page = Page {
            title: String::new(),
            text: String::new(),
            ..pages[*index].clone()
        };
        *index += 1;
        pages.insert(*index, page);
    }
    let first = (*index == 0).then_some(label!("lesson-first-page"));
    if widgets::unless(ui, first, |ui| {
        widgets::button(ui, "", label!("lesson-move-earlier"))
    })
    .clicked()
    {
        pages.swap(*index, *index - 1);
        *index -= 1;
    }
    let last = (*index + 1 == pages.len()).then_some(label!("lesson-last-page"));
    if widgets::unless(ui, last, |ui| {
        widgets::button(ui, "", label!("lesson-move-later"))
    })
    .clicked()
    {
        pages.swap(*index, *index + 1);
        *index += 1;
    }
    let only = (pages.len() == 1).then_some(label!("lesson-only-page"));
    if widgets::unless(ui, only, |ui| {
        widgets::button(ui, icons::TRASH, label!("lesson-delete-page"))
    })
    .clicked()
    {
        pages.remove(*index);
        *index = (*index).min(pages.len() - 1);
    }
}
