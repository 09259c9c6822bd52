//! One client, or many at once.

use super::{parts, standing};
use crate::app::{
    command::{Command, Scope},
    commands::Commands,
    icons,
    scene::Scene,
    selection::Selection,
    tool::Tool,
    widgets::{self, Amount, Unit},
};
use crate::model::{
    Client, DistrictId, Project, Round, Weekday,
    units::{Units, number},
};
use crate::words::{Label, label, msg, tr};
use egui::{Response, RichText, Ui};

pub fn ui(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    let ids = scene.selection.clients();
    let Some(first) = ids.first().and_then(|&id| project.client(id)) else {
        return;
    };
    let is_one = ids.len() == 1;
    if is_one {
        parts::title(ui, title(first), commands);
        if let Some(shown) = &scene.shown
            && !scene.is_optimising
        {
            standing::ui(ui, shown, first.id, commands);
        }
    } else {
        parts::title(ui, msg!("inspector-many", count = ids.len()), commands);
        widgets::hint(ui, label!("inspector-many-hint"));
    }
    let mut form = Form {
        project,
        first,
        clients: &scene.selection,
        commands,
    };
    form.ui(ui);
    if is_one {
        actions(ui, project, first, commands);
    } else if project.plan().is_some() {
        commands.button(ui, Command::Optimise(Scope::Selection));
    }
}

fn title(client: &Client) -> String {
    if client.name.is_empty() {
        tr!("inspector-client", id = &client.label)
    } else {
        client.name.clone()
    }
}

fn actions(ui: &mut Ui, project: &Project, client: &Client, commands: &mut Commands) {
    let id = client.id;
    if client.position.is_none() {
        if widgets::button(ui, icons::MAP_PIN_PLUS, label!("inspector-place")).clicked() {
            commands.pick(Tool::Place(id));
        }
    } else if project.depots.is_empty()
        && widgets::button(ui, icons::WAREHOUSE, label!("inspector-make-depot")).clicked()
    {
        commands.edit_and_select(move |project| {
            project
                .promote_to_depot(id)
                .map_or(Selection::Nothing, Selection::Depot)
        });
        commands.pick(Tool::Select);
    }
}

/// Shows the first client's values. A field that the user sets is set for all the clients, whatever it was.
struct Form<'a> {
    project: &'a Project,
    first: &'a Client,
    clients: &'a Selection,
    commands: &'a mut Commands,
}

impl Form<'_> {
    fn field<T: Clone + 'static>(
        &mut self,
        part: fn(&mut Client) -> &mut T,
        control: impl FnOnce(&mut T) -> Response,
    ) {
        let mut value = part(&mut self.first.clone()).clone();
        if control(&mut value).changed() {
            let set = move |client: &mut Client| part(client).clone_from(&value);
            self.commands.edit_clients(self.clients.clone(), set);
        }
    }

    fn ui(&mut self, ui: &mut Ui) {
        let Self { project, first, .. } = *self;
        let units = Units::of(project);
        ui.spacing_mut().item_spacing.y = 4.0;
        if self.clients.only_client().is_some() {
            self.field(
                |client| &mut client.name,
                |name| parts::name(ui, name, &first.label),
            );
            self.field(
                |client| &mut client.address,
                |address| {
                    widgets::row(ui, label!("client-address"), |ui| {
                        widgets::text(ui, address, "")
                    })
                },
            );
        }
        self.field(
            |client| &mut client.weight,
            |weight| Amount::of(Unit::weight(units)).row(ui, label!("client-weight"), weight),
        );
        let usual = number(project.rules.stop_time, 2);
        self.field(
            |client| &mut client.stop_time,
            |time| {
                Amount::of(Unit::Minutes).optional_row(ui, label!("client-stop-time"), time, usual)
            },
        );
        self.field(
            |client| &mut client.window,
            |window| {
                widgets::row(ui, label!("client-window"), |ui| {
                    widgets::hours(ui, window, units)
                })
            },
        );
        self.field(
            |client| &mut client.vehicle,
            |vehicle| parts::vehicle(ui, label!("client-locked-to"), vehicle, project),
        );
        widgets::fold(ui, label!("client-more"), |ui| self.more(ui));
    }

    fn more(&mut self, ui: &mut Ui) {
        let project = self.project;
        ui.horizontal(|ui| self.weekdays(ui));
        self.field(|client| &mut client.round, |round| round_row(ui, round));
        self.field(
            |client| &mut client.volume,
            |volume| Amount::of(Unit::CubicMetres).row(ui, label!("client-volume"), volume),
        );
        self.field(
            |client| &mut client.deviation,
            |deviation| {
                Amount::of(Unit::weight(Units::of(project)))
                    .row(ui, label!("client-deviation"), deviation)
                    .on_hover_text(label!("client-deviation-help"))
            },
        );
        self.field(
            |client| &mut client.district,
            |district| district_row(ui, district, project),
        );
        if self.clients.only_client().is_some() {
            self.field(
                |client| &mut client.position,
                |position| parts::position(ui, position, project.frame),
            );
        }
    }

    fn weekdays(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 2.0;
        for day in Weekday::ALL {
            let mut clients = self
                .clients
                .clients()
                .iter()
                .filter_map(|&id| self.project.client(id));
            let is_on = clients.all(|client| client.days.contains(day));
            let button = egui::Button::new(RichText::new(initials(day)).size(12.0))
                .selected(is_on)
                .min_size(egui::vec2(33.0, 24.0));
            if widgets::named(ui.add(button), egui::Role::Button, day.name()).clicked() {
                self.commands
                    .edit_clients(self.clients.clone(), move |client| {
                        client.days.set(day, !is_on)
                    });
            }
        }
    }
}

fn initials(day: Weekday) -> Label {
    match day {
        Weekday::Monday => label!("client-monday"),
        Weekday::Tuesday => label!("client-tuesday"),
        Weekday::Wednesday => label!("client-wednesday"),
        Weekday::Thursday => label!("client-thursday"),
        Weekday::Friday => label!("client-friday"),
        Weekday::Saturday => label!("client-saturday"),
        Weekday::Sunday => label!("client-sunday"),
    }
}

fn round_row(ui: &mut Ui, round: &mut Option<Round>) -> Response {
    let options = [None].into_iter().chain(Round::ALL.map(Some));
    let name = |round: &Option<Round>| match round {
        Some(round) => round.name().to_string(),
        None => tr!("client-both-rounds"),
    };
    widgets::choice_row(ui, label!("client-round"), round, options, name)
}

fn district_row(ui: &mut Ui, district: &mut Option<DistrictId>, project: &Project) -> Response {
    let districts = project.districts.iter().map(|district| Some(district.id));
    let options = [None].into_iter().chain(districts);
    let name = |id: &Option<DistrictId>| match project.district_name(*id) {
        Some(name) => name.to_owned(),
        None => tr!("client-by-outlines"),
    };
    widgets::choice_row(ui, label!("client-district"), district, options, name)
}
