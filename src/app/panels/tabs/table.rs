//! The client table: sorted and searched off the drawing thread, and laid out only where in view.

use crate::app::{
    analysis::Shown,
    desk::{Desk, Selection},
    icons,
    jobs::{Derived, Same},
    theme::{self, colours},
    widgets,
};
use crate::model::{Client, ClientId, Project, text::fold, units::Units};
use egui::{RichText, Ui};
use egui_extras::{Column, TableBuilder, TableRow};

const COLUMNS: [(&str, f32); 8] = [
    ("Id", 56.0),
    ("Name", 170.0),
    ("Address", 170.0),
    ("Weight", 72.0),
    ("Stop time", 76.0),
    ("Window", 104.0),
    ("Route", 124.0),
    ("Arrival", 56.0),
];

#[derive(Clone, Default, PartialEq)]
struct Query {
    search: String,
    column: usize,
    descending: bool,
}

/// All that the order of the rows depends on.
type Listing = (Same<Vec<Client>>, Option<Same<Shown>>, Query);

#[derive(Default)]
pub struct ClientTable {
    query: Query,
    order: Derived<Listing, Vec<ClientId>>,
    /// The selected client that the table last scrolled to, or was clicked on.
    followed: Option<ClientId>,
}

impl Query {
    fn run(&self, clients: &[Client], shown: Option<&Shown>) -> Vec<ClientId> {
        let wanted = fold(self.search.trim());
        let mut found: Vec<_> = clients
            .iter()
            .filter(|c| {
                wanted.is_empty()
                    || [&c.label, &c.name, &c.address]
                        .iter()
                        .any(|text| fold(text).contains(&wanted))
            })
            .collect();
        found.sort_by_cached_key(|client| {
            let place = shown.and_then(|shown| Some((shown, *shown.places.get(&client.id)?)));
            let (number, text) = match self.column {
                0 => (
                    client.label.parse().unwrap_or(f64::MAX),
                    client.label.clone(),
                ),
                1 => (0.0, fold(&client.name)),
                2 => (0.0, fold(&client.address)),
                3 => (client.weight, String::new()),
                4 => (client.stop_time.unwrap_or(0.0), String::new()),
                5 => (client.window.end(), String::new()),
                6 => (
                    place.map_or(f64::MAX, |(_, (route, position))| {
                        route as f64 * 1e6 + position as f64
                    }),
                    String::new(),
                ),
                _ => (
                    place.map_or(f64::MAX, |(shown, (route, position))| {
                        shown.scored.report.routes[route].visits[position].arrival
                    }),
                    String::new(),
                ),
            };
            (number.max(0.0).to_bits(), text)
        });
        if self.descending {
            found.reverse();
        }
        found.into_iter().map(|client| client.id).collect()
    }
}

impl ClientTable {
    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let (project, shown) = (desk.project(), desk.shown());
        if project.clients.is_empty() {
            return widgets::empty(
                ui,
                "There are no clients yet. Open a list, paste rows, or click them onto the map.",
            );
        }
        let (clients, query, plan) = (
            project.clients.clone(),
            self.query.clone(),
            shown.clone().filter(|_| self.query.column >= 6),
        );
        // Rows keep still while one of them is being typed in.
        let is_editing = ui.ctx().text_edit_focused()
            && !ui.memory(|memory| memory.has_focus(egui::Id::unique("search")));
        if !is_editing || self.order.latest().is_none() {
            self.order.follow(
                ui.ctx(),
                (Same(clients.clone()), plan.clone().map(Same), query.clone()),
                || move |_: &_| query.run(&clients, plan.as_deref()),
            );
        }
        let order = self.order.latest().unwrap_or_default();
        ui.horizontal(|ui| {
            let search = egui::TextEdit::singleline(&mut self.query.search)
                .id(egui::Id::unique("search"))
                .hint_text("Search")
                .prefix(icons::MAGNIFYING_GLASS)
                .margin(egui::vec2(7.0, 5.0));
            widgets::named(
                ui.add(search.desired_width(200.0)),
                egui::Role::TextInput,
                "Search",
            );
            if ui
                .button(format!("Select these {}", order.len()))
                .on_hover_text("Then edit them all at once, on the right")
                .clicked()
            {
                desk.selection = Selection::of(order.iter().copied());
            }
        });
        egui::ScrollArea::horizontal().show(ui, |ui| self.rows(ui, desk, &order, shown.as_deref()));
    }

    fn rows(&mut self, ui: &mut Ui, desk: &mut Desk, order: &[ClientId], shown: Option<&Shown>) {
        let (project, units, modifiers) = (
            desk.project(),
            desk.units(),
            ui.input(|input| input.modifiers),
        );
        (
            ui.spacing_mut().item_spacing.y,
            ui.visuals_mut().text_edit_bg_color,
        ) = (0.0, Some(egui::Color32::TRANSPARENT));
        let mut table = TableBuilder::new(ui)
            .striped(true)
            .sense(egui::Sense::click())
            .cell_layout(egui::Layout::left_to_right(egui::Align::Center))
            .min_scrolled_height(40.0)
            .auto_shrink(false);
        table = COLUMNS.iter().fold(table, |table, &(_, width)| {
            table.column(
                if width > 150.0 {
                    Column::remainder().at_least(110.0)
                } else {
                    Column::exact(width)
                }
                .clip(true),
            )
        });
        let single = desk
            .selection
            .clients()
            .first()
            .copied()
            .filter(|_| desk.selection.clients().len() == 1);
        if let Some(row) = single
            .filter(|_| single != self.followed)
            .and_then(|id| order.iter().position(|&other| other == id))
        {
            (table, self.followed) = (
                table
                    .scroll_to_row(row, Some(egui::Align::Center))
                    .animate_scrolling(false),
                single,
            );
        }
        let table = table.header(24.0, |mut header| {
            (0..COLUMNS.len()).for_each(|column| _ = header.col(|ui| self.heading(ui, column)))
        });
        table.body(|body| {
            body.rows(theme::CONTROL_HEIGHT, order.len(), |mut row| {
                let (index, Some(client)) = (row.index(), project.client(order[row.index()]))
                else {
                    return;
                };
                row.set_selected(desk.selection.clients().contains(&client.id));
                let mut entered = false;
                let store = |project: &mut Project, edited: Client| {
                    project
                        .client_mut(edited.id)
                        .into_iter()
                        .for_each(|client| client.clone_from(&edited))
                };
                desk.edit_copy(
                    client,
                    |client| entered = cells(&mut row, client, &project, units, shown),
                    store,
                );
                if !entered && !row.response().clicked() {
                    return;
                }
                match self
                    .followed
                    .and_then(|anchor| order.iter().position(|&id| id == anchor))
                    .filter(|_| modifiers.shift)
                {
                    Some(anchor) => {
                        return desk.selection = Selection::of(
                            order[anchor.min(index)..=anchor.max(index)].iter().copied(),
                        );
                    }
                    None if modifiers.command => desk.selection.toggle(client.id),
                    None => desk.reveal(client.id),
                }
                self.followed = Some(client.id);
            });
        });
    }

    fn heading(&mut self, ui: &mut Ui, column: usize) {
        let (query, name) = (&mut self.query, COLUMNS[column].0);
        let arrow = if query.column != column {
            ""
        } else if query.descending {
            " ↓"
        } else {
            " ↑"
        };
        ui.spacing_mut().button_padding =
            egui::vec2(if (1..6).contains(&column) { 7.0 } else { 0.0 }, 0.0);
        let button = egui::Button::new(
            RichText::new(format!("{name}{arrow}"))
                .font(theme::bold(12.0))
                .weak(),
        )
        .frame_when_inactive(false);
        if widgets::named(
            ui.add(button),
            egui::Role::Button,
            &format!("Sort by {name}"),
        )
        .clicked()
        {
            (query.descending, query.column) =
                (query.column == column && !query.descending, column);
        }
    }
}

/// Returns whether one of the fields was entered.
fn cells(
    row: &mut TableRow,
    client: &mut Client,
    project: &Project,
    units: Units,
    shown: Option<&Shown>,
) -> bool {
    let (label, mut entered) = (client.label.clone(), false);
    row.col(|ui| {
        _ = ui.label(RichText::new(&label).color(if client.position.is_some() {
            colours(ui).faint
        } else {
            colours(ui).bad
        }))
    });
    for (column, (heading, _)) in COLUMNS.iter().enumerate().take(6).skip(1) {
        let field = |ui: &mut Ui| match column {
            1 => widgets::text(ui, &mut client.name, ""),
            2 => widgets::text(ui, &mut client.address, ""),
            3 => widgets::amount(ui, &mut client.weight, 0.0, units.weight_suffix().trim()),
            4 => widgets::optional(
                ui,
                &mut client.stop_time,
                0.0,
                [&project.rules.stop_time.to_string(), "min"],
            ),
            _ => widgets::hours(ui, &mut client.window, units),
        };
        row.col(|ui| {
            entered |= widgets::named(
                ui.push_id(&label, field).inner,
                egui::Role::TextInput,
                &format!("{heading} of {label}"),
            )
            .gained_focus()
        });
    }
    let place = shown.and_then(|shown| Some((shown, *shown.places.get(&client.id)?)));
    row.col(|ui| match place {
        Some((shown, (route, position))) => {
            widgets::swatch(ui, colours(ui).route(shown.colours[route]));
            ui.label(format!("{} · {}", shown.route_name(route), position + 1));
        }
        None if client.position.is_none() => _ = ui.weak("not placed"),
        None if !client.is_due(project.rules.occasion) => _ = ui.weak("not due"),
        None => _ = shown.map(|_| ui.colored_label(colours(ui).bad, "not served")),
    });
    row.col(|ui| {
        _ = place.map(|(shown, (route, position))| {
            ui.label(units.time(shown.scored.report.routes[route].visits[position].arrival))
        })
    });
    entered
}
