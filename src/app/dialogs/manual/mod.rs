//! The manual, inside the window.

mod markdown;

use crate::app::modal::{Answer, buttons, modal};
use crate::app::{theme::colours, widgets};
use crate::words::label;
use egui::{RichText, Ui};
use markdown::{Block, Span};

macro_rules! pages {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../../docs/", $name)))),*]
    };
}

/// Those for users, with their files' names.
const PAGES: &[(&str, &str)] = pages![
    "guide.md",
    "lists.md",
    "addresses.md",
    "streets.md",
    "online.md",
    "rules.md",
    "drivers.md",
    "files.md",
    "classroom.md",
    "methods.md",
    "languages.md",
    "command-line.md",
    "glossary.md"
];

pub struct Manual {
    page: usize,
    blocks: Vec<Block>,
    /// The heading to scroll to; empty for the top.
    wanted: Option<String>,
}

impl Manual {
    /// At a link such as `guide.md#fleet`; at the guide if that leads nowhere.
    pub fn at(link: &str) -> Self {
        let (name, anchor) = link.split_once('#').unwrap_or((link, ""));
        let page = page_called(name).unwrap_or(0);
        Self {
            page,
            blocks: markdown::blocks(PAGES[page].1),
            wanted: Some(anchor.into()),
        }
    }

    pub(super) fn ask(&mut self, ctx: &egui::Context) -> Option<Answer> {
        let height = (ctx.content_rect().height() - 170.0).max(200.0);
        modal(ctx, label!("command-manual"), 920.0, |ui| {
            let mut link = None;
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| link = self.contents(ui));
                ui.add_space(12.0);
                ui.style_mut().spacing.scroll = egui::style::ScrollStyle::solid();
                let area = egui::ScrollArea::vertical().auto_shrink(false);
                let area = area.max_height(height).min_scrolled_height(height);
                area.show(ui, |ui| ui.vertical(|ui| self.text(ui, &mut link)));
            });
            match link {
                Some(link) if link.starts_with('#') => self.wanted = Some(link[1..].into()),
                Some(link) => *self = Self::at(&link),
                None => {}
            }
            buttons(ui, label!("dialog-close"), None, &[])
        })
    }

    /// Returns the page that was clicked.
    fn contents(&self, ui: &mut Ui) -> Option<String> {
        ui.set_width(190.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut clicked = None;
        for (index, (name, text)) in PAGES.iter().enumerate() {
            let item = widgets::Item {
                title: text.lines().next().unwrap_or(name).trim_start_matches("# "),
                selected: index == self.page,
                ..Default::default()
            };
            if item.show(ui).clicked() {
                clicked = Some(name.to_string());
            }
        }
        ui.add_space(8.0);
        widgets::hint(ui, label!("manual-in-english"));
        clicked
    }

    fn text(&mut self, ui: &mut Ui, link: &mut Option<String>) {
        let wanted = self.wanted.take();
        for block in &self.blocks {
            match block {
                Block::Heading(level, title) => {
                    ui.add_space(8.0);
                    let heading =
                        ui.label(widgets::bold(title, 23.0 - 3.0 * (*level).min(3) as f32));
                    let anchor = if *level == 1 {
                        String::new()
                    } else {
                        markdown::anchor(title)
                    };
                    if wanted == Some(anchor) {
                        heading.scroll_to_me(Some(egui::Align::TOP));
                    }
                }
                Block::Paragraph(spans) => line(ui, "", spans, link),
                Block::Item(mark, spans) => line(ui, &format!("{mark}  "), spans, link),
                Block::Code(code) => _ = ui.label(RichText::new(code).monospace()),
                Block::Table(rows) => table(ui, rows, link),
            }
        }
    }
}

fn page_called(name: &str) -> Option<usize> {
    PAGES.iter().position(|(own, _)| *own == name)
}

fn line(ui: &mut Ui, mark: &str, spans: &[Span], link: &mut Option<String>) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = egui::Vec2::ZERO;
        ui.spacing_mut().interact_size.y = 18.0;
        ui.horizontal_wrapped(|ui| {
            if !mark.is_empty() {
                ui.label(mark);
            }
            for span in spans {
                self::span(ui, span, link);
            }
        });
    });
}

fn span(ui: &mut Ui, span: &Span, link: &mut Option<String>) {
    let is_here = |target: &str| {
        let name = target.split('#').next().unwrap_or("");
        name.is_empty() || page_called(name).is_some()
    };
    match span {
        Span::Link { text, target } if is_here(target) => {
            if ui
                .link(RichText::new(text).color(colours(ui).accent))
                .clicked()
            {
                *link = Some(target.clone());
            }
        }
        Span::Plain(text) | Span::Link { text, .. } => _ = ui.label(text),
        Span::Bold(text) => _ = ui.label(widgets::bold(text, 13.0)),
        Span::Code(text) => _ = ui.label(RichText::new(text).monospace()),
    }
}

fn table(ui: &mut Ui, rows: &[Vec<Vec<Span>>], link: &mut Option<String>) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (index, row) in rows.iter().enumerate() {
            let mut frame = egui::Frame::new().inner_margin(5);
            if index % 2 == 0 {
                frame = frame.fill(colours(ui).surface);
            }
            frame.show(ui, |ui| {
                ui.columns(row.len(), |columns| {
                    for (ui, cell) in columns.iter_mut().zip(row) {
                        line(ui, "", cell, link);
                    }
                })
            });
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    fn links(block: &Block) -> Vec<&str> {
        let spans: Vec<&Span> = match block {
            Block::Paragraph(spans) | Block::Item(_, spans) => spans.iter().collect(),
            Block::Table(rows) => rows.iter().flatten().flatten().collect(),
            Block::Heading(..) | Block::Code(_) => Vec::new(),
        };
        let mut links = Vec::new();
        for span in spans {
            if let Span::Link { target, .. } = span {
                links.push(target.as_str());
            }
        }
        links
    }

    #[test]
    fn every_link_in_the_manual_leads_somewhere() {
        let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
        let mut checked = 0;
        for (page, text) in PAGES {
            for link in markdown::blocks(text).iter().flat_map(links) {
                if link.starts_with("http") {
                    continue;
                }
                let (name, anchor) = link.split_once('#').unwrap_or((link, ""));
                let path = folder.join(if name.is_empty() { page } else { name });
                assert!(path.exists(), "{page}: {link}");
                if !anchor.is_empty() {
                    let blocks = markdown::blocks(&std::fs::read_to_string(path).unwrap());
                    let is_it = |block: &Block| matches!(block, Block::Heading(_, title) if markdown::anchor(title) == anchor);
                    assert!(blocks.iter().any(is_it), "{page}: {link}");
                }
                checked += 1;
            }
        }
        assert!(checked > 20);
    }
}
