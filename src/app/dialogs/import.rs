//! The preview of a client list, where the guessed columns can be corrected.

use super::{Answer, CANCEL, buttons};
use crate::app::{
    App,
    jobs::Derived,
    theme::{self, colours},
    widgets,
};
use crate::files::{
    Content, Fault,
    list::{ClientList, Decimal, Field, Layout, Sheet},
};
use crate::model::{Bounds, Frame, Project, text::counted};
use crate::planning::{absorb, absorb_list};
use egui::{RichText, Ui, vec2};
use std::{path::PathBuf, sync::Arc};

const ROWS_SHOWN: usize = 6;

pub struct Import {
    path: PathBuf,
    sheet: Arc<Sheet>,
    layout: Layout,
    list: Derived<Layout, Result<ClientList, Fault>>,
}

impl Import {
    pub fn new(path: PathBuf, sheet: Sheet) -> Self {
        Self {
            path,
            layout: Layout::guess(&sheet),
            sheet: Arc::new(sheet),
            list: Derived::default(),
        }
    }

    /// A sheet of routes for the clients that are there already.
    fn is_routes_for(&self, project: &Project) -> bool {
        self.layout.is_routes() && !project.clients.is_empty()
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, project: &Project) -> Option<Answer> {
        let (sheet, layout) = (self.sheet.clone(), self.layout.clone());
        self.list.follow(ui.ctx(), layout.clone(), || {
            move |_: &_| ClientList::read(&sheet, &layout)
        });
        widgets::hint(
            ui,
            format!(
                "{}: choose what each column holds, if the guess is wrong.",
                self.path.file_name().unwrap_or_default().display()
            ),
        );
        egui::ScrollArea::horizontal()
            .scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::VisibleWhenNeeded)
            .show(ui, |ui| self.columns(ui));
        ui.separator();
        let result = self.list.latest();
        ui.horizontal_top(|ui| {
            small_map(
                ui,
                result.as_deref().and_then(|result| result.as_ref().ok()),
            );
            ui.add_space(8.0);
            ui.vertical(|ui| {
                self.options(ui);
                egui::ScrollArea::vertical()
                    .max_height(150.0)
                    .min_scrolled_height(150.0)
                    .show(ui, |ui| findings(ui, result.as_deref()));
            });
        });
        let is_sound = self
            .list
            .current(&self.layout)
            .is_some_and(|result| result.is_ok());
        let obstacle = (!is_sound).then_some("Correct the columns first");
        let afresh = [(Answer::Other, "Start a new project"), CANCEL];
        match (project.clients.is_empty(), self.is_routes_for(project)) {
            (true, _) => buttons(ui, "Import", obstacle, &[CANCEL]),
            (_, true) => buttons(
                ui,
                "Import the routes",
                None,
                &afresh[usize::from(!is_sound)..],
            ),
            _ => buttons(
                ui,
                "Add to this project",
                obstacle,
                &afresh[usize::from(!is_sound)..],
            ),
        }
    }

    fn columns(&mut self, ui: &mut Ui) {
        // Columns that are used come first, so that a wide file shows what matters without scrolling.
        let order = ui.data_mut(|data| {
            let mut order: Vec<_> = (0..self.layout.fields.len().min(200)).collect();
            order.sort_by_key(|&column| self.layout.fields[column].is_none());
            data.get_temp_mut_or(
                egui::Id::unique(Arc::as_ptr(&self.sheet) as usize).with(order.len()),
                order,
            )
            .clone()
        });
        ui.horizontal_top(|ui| {
            for column in order {
                ui.vertical(|ui| {
                    ui.set_width(128.0);
                    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                    let (heading, mut field) = (
                        self.layout.heading(&self.sheet, column),
                        self.layout.fields[column],
                    );
                    ui.label(RichText::new(&heading).font(theme::bold(12.0)));
                    if field.is_some() {
                        ui.visuals_mut().widgets.inactive.weak_bg_fill = colours(ui).accent_wash;
                    }
                    let options = [None].into_iter().chain(Field::all().map(Some));
                    ui.push_id(column, |ui| {
                        widgets::choose(
                            ui,
                            &format!("Column {heading}"),
                            &mut field,
                            options,
                            |field| field.map_or("Not used", Field::title).into(),
                        )
                    });
                    if field != self.layout.fields[column] {
                        self.layout.set(column, field);
                    }
                    for row in self.layout.rows(&self.sheet).take(ROWS_SHOWN) {
                        let text = RichText::new(
                            row.cell(column)
                                .chars()
                                .take(60)
                                .collect::<String>()
                                .replace('\n', " "),
                        )
                        .size(12.0);
                        ui.label(if field.is_some() { text } else { text.weak() });
                    }
                    ui.add_space(8.0);
                });
            }
        });
    }

    fn options(&mut self, ui: &mut Ui) {
        let layout = &mut self.layout;
        ui.horizontal(|ui| {
            let mut has_header = layout.header.is_some();
            if ui
                .checkbox(&mut has_header, "The first row holds headings")
                .changed()
                && !self.sheet.rows.is_empty()
            {
                (layout.header, layout.first) = if has_header {
                    (
                        Some(layout.first.min(self.sheet.rows.len() - 1)),
                        layout.first + 1,
                    )
                } else {
                    (None, layout.first - 1)
                };
            }
            ui.add_space(10.0);
            ui.weak("Decimal mark");
            widgets::segmented(
                ui,
                &mut layout.decimal,
                &[
                    (None, "Guess"),
                    (Some(Decimal::Point), "1.5"),
                    (Some(Decimal::Comma), "1,5"),
                ],
            );
            if let Some((latitude, longitude)) = layout
                .column(Field::Latitude)
                .zip(layout.column(Field::Longitude))
                && ui.button("Swap lat and lon").clicked()
            {
                layout.fields.swap(latitude, longitude);
            }
        });
    }

    pub(super) fn finish(self: Box<Self>, app: &mut App, afresh: bool) {
        let as_routes = !afresh && self.is_routes_for(&app.project());
        let Self {
            path,
            sheet,
            layout,
            ..
        } = *self;
        let change = move |project: &mut Project| {
            if as_routes {
                return absorb(
                    project,
                    Content::Routes(ClientList::read_routes(&sheet, &layout)?),
                );
            }
            // Its warnings have just been shown.
            absorb_list(
                project,
                ClientList {
                    warnings: Vec::new(),
                    ..ClientList::read(&sheet, &layout)?
                },
            )
        };
        if afresh {
            app.when_saved(move |app| app.take(path, true, change))
        } else {
            app.take(path, false, change)
        }
    }
}

fn findings(ui: &mut Ui, result: Option<&Result<ClientList, Fault>>) {
    match result {
        None => _ = ui.spinner(),
        Some(Err(fault)) => {
            widgets::callout(ui, colours(ui).bad, without_flags(&fault.to_string()))
        }
        Some(Ok(list)) => {
            let depots = list.entries.iter().filter(|entry| entry.is_depot).count();
            let frame = list.frame.map_or("with no positions yet", |frame| {
                if frame == Frame::Earth {
                    "in latitude and longitude"
                } else {
                    "in plain x and y"
                }
            });
            ui.label(
                RichText::new(format!(
                    "{} and {}, {frame}",
                    counted(list.entries.len() - depots, "client"),
                    counted(depots, "depot")
                ))
                .font(theme::bold(13.0)),
            );
            list.warnings.iter().for_each(|warning| {
                widgets::callout(ui, colours(ui).warning, without_flags(warning))
            });
        }
    }
}

/// A reader's sentence, without its advice for the command line.
fn without_flags(text: &str) -> String {
    let text = text.split(" (--").next().unwrap_or(text);
    text.chars()
        .take(1)
        .flat_map(char::to_uppercase)
        .chain(text.chars().skip(1))
        .collect()
}

fn small_map(ui: &mut Ui, list: Option<&ClientList>) {
    let ((rect, response), colours) = (
        ui.allocate_exact_size(vec2(250.0, 184.0), egui::Sense::hover()),
        colours(ui),
    );
    widgets::named(response, egui::Role::Image, "Map of the rows");
    ui.painter()
        .rect_filled(rect, theme::RADIUS, colours.surface);
    let Some((list, frame)) = list.and_then(|list| Some((list, list.frame?))) else {
        return;
    };
    let entries = list
        .entries
        .iter()
        .step_by(list.entries.len().div_ceil(5000));
    let points: Vec<_> = entries
        .filter_map(|entry| {
            Some((
                frame.flat_from_world(entry.client.position?),
                entry.is_depot,
            ))
        })
        .collect();
    let Some(bounds) = Bounds::of(points.iter().map(|point| point.0)) else {
        return;
    };
    let scale = (230.0 / bounds.size().x)
        .min(164.0 / bounds.size().y)
        .min(1e12);
    for (point, is_depot) in points {
        let offset = (point - bounds.centre()) * scale;
        ui.painter().circle_filled(
            rect.center() + vec2(offset.x as f32, -offset.y as f32),
            if is_depot { 4.5 } else { 2.0 },
            if is_depot {
                colours.text
            } else {
                colours.accent
            },
        );
    }
}
