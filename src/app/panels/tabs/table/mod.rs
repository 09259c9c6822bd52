//! The client table: sorted and searched off the drawing thread, and laid out only where in view.

mod column;

use crate::app::{
    analysis::Shown,
    commands::Commands,
    icons,
    jobs::{Derived, Same},
    scene::Scene,
    selection::Selection,
    theme, widgets,
};
use crate::model::{Client, ClientId, text::fold};
use crate::words::{label, msg};
use column::Column;
use egui::{Role, Ui};
use egui_extras::{TableBuilder, TableRow};
use std::cmp::Ordering;

#[derive(Clone, Default, PartialEq)]
struct Query {
    search: String,
    column: Column,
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
    shows_all_columns: bool,
    columns: Vec<Column>,
    /// The clients that the columns were chosen for, and whether all were wanted.
    columns_for: Option<(Same<Vec<Client>>, bool)>,
    has_several_windows: bool,
}

impl Query {
    fn run(&self, clients: &[Client], shown: Option<&Shown>) -> Vec<ClientId> {
        let wanted = fold(self.search.trim());
        let mut found = Vec::new();
        for client in clients {
            if wanted.is_empty() || client.mentions(&wanted) {
                found.push((self.column.sort_key(client, shown), client.id));
            }
        }
        found.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
        if self.descending {
            found.reverse();
        }
        found.into_iter().map(|(_, id)| id).collect()
    }
}

fn search_id() -> egui::Id {
    egui::Id::unique("search of the table")
}

impl ClientTable {
    pub fn ui(&mut self, ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
        if scene.project.clients.is_empty() {
            return widgets::empty(ui, label!("client-table-empty"));
        }
        self.follow(ui.ctx(), scene);
        let order = self.order.latest().unwrap_or_default();
        ui.horizontal(|ui| self.search(ui, &order, commands));
        egui::ScrollArea::horizontal().show(ui, |ui| self.table(ui, scene, &order, commands));
    }

    fn follow(&mut self, ctx: &egui::Context, scene: &Scene) {
        // Rows and columns keep still while one of them is being typed in.
        let is_editing =
            ctx.text_edit_focused() && !ctx.memory(|memory| memory.has_focus(search_id()));
        if is_editing && self.order.latest().is_some() {
            return;
        }
        let clients = scene.project.clients.clone();
        let columns_for = Some((Same(clients.clone()), self.shows_all_columns));
        if self.columns_for != columns_for {
            self.columns_for = columns_for;
            self.columns = Column::shown(&scene.project, self.shows_all_columns);
            self.has_several_windows = clients
                .iter()
                .any(|client| !client.further_windows.is_empty());
        }
        let query = self.query.clone();
        let plan = if query.column.is_of_the_plan() {
            scene.shown.clone()
        } else {
            None
        };
        let listing = (Same(clients.clone()), plan.clone().map(Same), query.clone());
        let work = move |_: &_| query.run(&clients, plan.as_deref());
        self.order.follow(ctx, listing, || work);
    }

    fn search(&mut self, ui: &mut Ui, found: &[ClientId], commands: &mut Commands) {
        let name = label!("client-table-search");
        let search = egui::TextEdit::singleline(&mut self.query.search)
            .id(search_id())
            .hint_text(name)
            .prefix(icons::MAGNIFYING_GLASS)
            .margin(egui::vec2(7.0, 5.0))
            .desired_width(200.0);
        widgets::named(ui.add(search), Role::TextInput, name);
        let select = ui
            .button(msg!("client-table-select", count = found.len()))
            .on_hover_text(label!("client-table-select-help"));
        if select.clicked() {
            commands.select(Selection::of(found.iter().copied()));
        }
        ui.checkbox(
            &mut self.shows_all_columns,
            label!("client-table-all-columns"),
        );
    }

    fn table(&mut self, ui: &mut Ui, scene: &Scene, order: &[ClientId], commands: &mut Commands) {
        let columns = self.columns.clone();
        let modifiers = ui.input(|input| input.modifiers);
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.visuals_mut().text_edit_bg_color = Some(egui::Color32::TRANSPARENT);
        let headings = columns.iter().map(|column| column.heading(&scene.project));
        let least_widths: Vec<f32> = headings.map(|heading| room_for(ui, heading)).collect();
        let mut table = TableBuilder::new(ui)
            .striped(true)
            .sense(egui::Sense::click())
            .cell_layout(egui::Layout::left_to_right(egui::Align::Center))
            .min_scrolled_height(40.0)
            .auto_shrink(false);
        for (column, least) in columns.iter().zip(least_widths) {
            let size = match column.width(self.has_several_windows) {
                Some(width) => egui_extras::Column::exact(width.max(least)),
                None => egui_extras::Column::remainder().at_least(110.0),
            };
            table = table.column(size.clip(true));
        }
        let selected = scene.selection.only_client();
        if selected != self.followed
            && let Some(row) = row_of(selected, order)
        {
            table = table
                .scroll_to_row(row, Some(egui::Align::Center))
                .animate_scrolling(false);
            self.followed = selected;
        }
        let table = table.header(24.0, |mut header| {
            for &column in &columns {
                header.col(|ui| self.heading(ui, column, &column.heading(&scene.project)));
            }
        });
        table.body(|body| {
            body.rows(theme::CONTROL_HEIGHT, order.len(), |mut row| {
                let index = row.index();
                if let Some(client) = scene.project.client(order[index])
                    && cells(&mut row, &columns, client, scene, commands)
                {
                    self.pick(index, order, modifiers, &scene.selection, commands);
                }
            });
        });
    }

    fn pick(
        &mut self,
        row: usize,
        order: &[ClientId],
        modifiers: egui::Modifiers,
        selection: &Selection,
        commands: &mut Commands,
    ) {
        if modifiers.shift
            && let Some(anchor) = row_of(self.followed, order)
        {
            let between = &order[anchor.min(row)..=anchor.max(row)];
            return commands.select(Selection::of(between.iter().copied()));
        }
        let client = order[row];
        self.followed = Some(client);
        if modifiers.command {
            commands.select(selection.toggled(client));
        } else {
            commands.reveal(client);
        }
    }

    fn heading(&mut self, ui: &mut Ui, column: Column, heading: &str) {
        let query = &mut self.query;
        let is_sorted = query.column == column;
        let arrow = match (is_sorted, query.descending) {
            (false, _) => "",
            (true, true) => " ↓",
            (true, false) => " ↑",
        };
        let indent = if column.is_editable() { 7.0 } else { 0.0 };
        ui.spacing_mut().button_padding = egui::vec2(indent, 0.0);
        let text = widgets::bold(format!("{heading}{arrow}"), 12.0).weak();
        let button = ui.add(egui::Button::new(text).frame_when_inactive(false));
        let name = msg!("client-table-sort", column = heading);
        if widgets::named(button, Role::Button, name).clicked() {
            query.descending = is_sorted && !query.descending;
            query.column = column;
        }
    }
}

/// For a heading and its indent, in any language.
fn room_for(ui: &Ui, heading: String) -> f32 {
    let font = crate::app::theme::bold(12.0);
    let text = ui
        .painter()
        .layout_no_wrap(heading, font, egui::Color32::PLACEHOLDER);
    (text.size().x + 14.0).min(160.0)
}

fn row_of(client: Option<ClientId>, order: &[ClientId]) -> Option<usize> {
    let client = client?;
    order.iter().position(|&id| id == client)
}

/// Returns whether the row was clicked, or one of its fields entered.
fn cells(
    row: &mut TableRow,
    columns: &[Column],
    client: &Client,
    scene: &Scene,
    commands: &mut Commands,
) -> bool {
    row.set_selected(scene.selection.clients().contains(&client.id));
    let mut edited = client.clone();
    let mut is_entered = false;
    for &column in columns {
        row.col(|ui| {
            let cell =
                |ui: &mut Ui| column.cell(ui, &mut edited, &scene.project, scene.shown.as_deref());
            let response = ui.push_id(client.id, cell).inner;
            if column.is_editable() {
                let name = msg!(
                    "client-table-cell",
                    column = column.heading(&scene.project),
                    client = &client.label
                );
                is_entered |= widgets::named(response, Role::TextInput, name).gained_focus();
            }
        });
    }
    if edited != *client {
        commands.edit_clients(Selection::client(client.id), move |client| {
            client.clone_from(&edited)
        });
    }
    is_entered || row.response().clicked()
}
