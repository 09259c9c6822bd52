//! The fields of a client. It shows the first one's values; a field that is set is set for all that are selected.

use super::parts;
use crate::app::{
    commands::Commands,
    icons,
    selection::Selection,
    tool::Tool,
    widgets::{self, Amount, Extras, Unit},
};
use crate::model::{
    Client, DistrictId, Project, Round, Weekday,
    units::{Units, number},
};
use crate::words::{Label, label, msg, tr};
use egui::{Response, RichText, Ui};

pub fn ui(
    ui: &mut Ui,
    project: &Project,
    first: &Client,
    clients: &Selection,
    commands: &mut Commands,
) {
    let extras = Extras::new(ui, egui::Id::unique("client's extras"));
    let mut form = Form {
        project,
        units: Units::of(project),
        first,
        clients,
        extras,
        commands,
    };
    ui.spacing_mut().item_spacing.y = 4.0;
    form.essentials(ui);
    form.her_columns(ui);
    form.goods(ui);
    form.conditions(ui);
    extras.show(ui, "rare", false, |ui| form.rarities(ui));
    extras.toggle(ui, label!("client-more"));
}

struct Form<'a> {
    project: &'a Project,
    units: Units,
    first: &'a Client,
    clients: &'a Selection,
    extras: Extras,
    commands: &'a mut Commands,
}

impl Form<'_> {
    fn set(&mut self, change: impl Fn(&mut Client) + 'static) {
        self.commands.edit_clients(self.clients.clone(), change);
    }

    fn field<T: Clone + 'static>(
        &mut self,
        part: fn(&mut Client) -> &mut T,
        control: impl FnOnce(&mut T) -> Response,
    ) {
        let mut value = part(&mut self.first.clone()).clone();
        if control(&mut value).changed() {
            self.set(move |client| part(client).clone_from(&value));
        }
    }

    /// A row that is folded away while it has its default value.
    fn extra<T: Clone + Default + PartialEq + 'static>(
        &mut self,
        ui: &mut Ui,
        label: Label,
        part: fn(&mut Client) -> &mut T,
        control: impl FnOnce(&mut Ui, &mut T) -> Response,
    ) {
        let is_used = *part(&mut self.first.clone()) != T::default();
        let extras = self.extras;
        extras.show(ui, &label.to_string(), is_used, |ui| {
            self.field(part, |value| {
                widgets::row(ui, label, |ui| control(ui, value))
            })
        });
    }

    fn her_columns(&mut self, ui: &mut Ui) {
        if !self.is_one() {
            return;
        }
        let text = |ui: &mut Ui, text: &mut String| widgets::text(ui, text, "");
        self.extra(
            ui,
            label!("column-order-number"),
            |client| &mut client.order,
            text,
        );
        self.extra(
            ui,
            label!("column-contact"),
            |client| &mut client.contact,
            text,
        );
        let Self {
            project, extras, ..
        } = *self;
        for (index, heading) in project.extra_columns() {
            let mut cell = self.first.cell(index).to_owned();
            extras.show(ui, &format!("own {index}"), !cell.is_empty(), |ui| {
                if widgets::row(ui, heading, |ui| text(ui, &mut cell)).changed() {
                    self.set(move |client| client.set_cell(index, &cell));
                }
            });
        }
    }

    fn is_one(&self) -> bool {
        self.clients.only_client().is_some()
    }

    /// The client that the goods picked up at this one are for.
    fn delivery(&self) -> Option<&Client> {
        let pickup = self.clients.only_client()?;
        self.project
            .clients
            .iter()
            .find(|other| other.pickup == Some(pickup))
    }

    fn essentials(&mut self, ui: &mut Ui) {
        let Self {
            project,
            units,
            first,
            ..
        } = *self;
        if self.is_one() {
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
            self.field(
                |client| &mut client.phone,
                |phone| {
                    widgets::row(ui, label!("client-phone"), |ui| {
                        widgets::text(ui, phone, "")
                    })
                },
            );
            self.field(
                |client| &mut client.notes,
                |notes| {
                    widgets::row(ui, label!("client-notes"), |ui| {
                        widgets::text(ui, notes, "")
                    })
                },
            );
        }
        if self.delivery().is_none() {
            self.field(
                |client| &mut client.weight,
                |weight| Amount::of(Unit::weight(units)).row(ui, label!("client-weight"), weight),
            );
        }
        let usual = number(project.rules.stop_time, 2);
        self.field(
            |client| &mut client.stop_time,
            |time| {
                Amount::of(Unit::Minutes).optional_row(ui, label!("client-stop-time"), time, usual)
            },
        );
        let mut windows = first.windows().collect();
        if widgets::row(ui, label!("client-window"), |ui| {
            widgets::windows(ui, &mut windows, units)
        })
        .changed()
        {
            self.set(move |client| client.set_windows(windows.iter().copied()));
        }
        widgets::note_night(ui, first.windows(), units);
        self.field(
            |client| &mut client.vehicle,
            |vehicle| parts::vehicle(ui, label!("client-locked-to"), vehicle, project),
        );
    }

    fn goods(&mut self, ui: &mut Ui) {
        if let Some(delivery) = self.delivery() {
            let id = delivery.id;
            let text = msg!("client-pickup-for", client = delivery.title());
            if ui
                .link(text)
                .on_hover_text(label!("client-pickup-for-help"))
                .clicked()
            {
                self.commands.reveal(id);
            }
            return;
        }
        let units = self.units;
        let weight = Amount::of(Unit::weight(units));
        let volume = Amount::of(Unit::CubicMetres);
        self.extra(
            ui,
            label!("client-parcels"),
            |client| &mut client.parcels,
            |ui, parcels| widgets::count(ui, parcels, 0),
        );
        self.extra(
            ui,
            label!("client-volume"),
            |client| &mut client.volume,
            |ui, value| volume.show(ui, value),
        );
        if self.is_one() {
            let extras = self.extras;
            extras.show(ui, "pickup", self.first.pickup.is_some(), |ui| {
                self.pickup(ui)
            });
        }
        if self.first.pickup.is_some() {
            return;
        }
        let help = label!("client-collect-help");
        self.extra(
            ui,
            label!("client-collect-weight"),
            |client| &mut client.collect.weight,
            |ui, value| weight.show(ui, value).on_hover_text(help),
        );
        self.extra(
            ui,
            label!("client-collect-parcels"),
            |client| &mut client.collect.parcels,
            |ui, parcels| widgets::count(ui, parcels, 0).on_hover_text(help),
        );
        self.extra(
            ui,
            label!("client-collect-volume"),
            |client| &mut client.collect.volume,
            |ui, value| volume.show(ui, value).on_hover_text(help),
        );
        self.extra(
            ui,
            label!("client-ready"),
            |client| &mut client.ready,
            |ui, time| {
                widgets::moment(ui, time, units, label!("client-ready-always"))
                    .on_hover_text(label!("client-ready-help"))
            },
        );
    }

    fn pickup(&mut self, ui: &mut Ui) {
        let pickup = self.first.pickup.and_then(|id| self.project.client(id));
        widgets::row(ui, label!("client-pickup"), |ui| {
            if self.first.pickup.is_none() {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                let button = widgets::button(ui, icons::CROSSHAIR, label!("client-pickup-choose"))
                    .on_hover_text(label!("client-pickup-help"));
                if button.clicked() {
                    self.commands.pick(Tool::Pickup(self.first.id));
                }
                return button;
            }
            if widgets::icon_button(ui, icons::X, label!("client-pickup-remove")).clicked() {
                self.set(|client| client.pickup = None);
            }
            let Some(pickup) = pickup else {
                return ui.weak(label!("client-pickup-gone"));
            };
            let link = ui.add(egui::Button::new(pickup.title()).truncate());
            if link.clicked() {
                self.commands.reveal(pickup.id);
            }
            link
        });
    }

    fn conditions(&mut self, ui: &mut Ui) {
        let offered = self
            .project
            .fleet
            .iter()
            .flat_map(|vehicles| &vehicles.skills)
            .collect();
        self.extra(
            ui,
            label!("client-skills"),
            |client| &mut client.skills,
            |ui, skills| {
                widgets::names(ui, skills, &offered, label!("client-skills-none"))
                    .on_hover_text(label!("client-skills-help"))
            },
        );
        self.extra(
            ui,
            label!("client-priority"),
            |client| &mut client.priority,
            |ui, priority| {
                widgets::count(ui, priority, label!("client-priority-normal"))
                    .on_hover_text(label!("client-priority-help"))
            },
        );
        self.extra(
            ui,
            label!("client-prize"),
            |client| &mut client.prize,
            |ui, prize| {
                Amount::of(Unit::Money)
                    .optional(ui, prize, label!("client-prize-none"))
                    .on_hover_text(label!("client-prize-help"))
            },
        );
        self.extra(
            ui,
            label!("client-same-door"),
            |client| &mut client.same_door_time,
            |ui, minutes| {
                Amount::of(Unit::Minutes)
                    .optional(ui, minutes, label!("client-same-door-usual"))
                    .on_hover_text(label!("client-same-door-help"))
            },
        );
    }

    fn rarities(&mut self, ui: &mut Ui) {
        let Self { project, units, .. } = *self;
        ui.horizontal(|ui| self.weekdays(ui));
        self.field(|client| &mut client.round, |round| round_row(ui, round));
        self.field(
            |client| &mut client.deviation,
            |deviation| {
                Amount::of(Unit::weight(units))
                    .row(ui, label!("client-deviation"), deviation)
                    .on_hover_text(label!("client-deviation-help"))
            },
        );
        self.field(
            |client| &mut client.district,
            |district| district_row(ui, district, project),
        );
        if self.is_one() {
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
