//! Step 4: making districts, and the list of them.

use crate::app::{
    command::Command,
    desk::{Desk, Preview, Selection},
    icons,
    jobs::Derived,
    theme::colours,
    tools::{DistrictMode, Tool},
    widgets::{self, Item},
};
use crate::model::{Membership, text::counted};
use crate::planning::districts::{self, Draft};
use crate::problem::RouteReport;
use crate::solve::districts::{Scheme, Sweep};
use egui::Ui;

const SCHEMES: [(&str, &str); 4] = [
    (
        "Sweep",
        "A ray turns about the depot and gathers clients as it meets them.",
    ),
    (
        "Balanced",
        "Compact districts that do not overlap, even in working time.",
    ),
    (
        "Giant tour",
        "One tour through all clients, cut at the best places.",
    ),
    (
        "Genetic",
        "Compact districts with a least and a most number of clients.",
    ),
];

#[derive(Default)]
pub struct Districts {
    /// The form is open, and its result shows on the map.
    pub is_trying: bool,
    scheme: usize,
    sweep: Sweep,
    count: Option<u32>,
    sizes: [Option<u32>; 2],
    drafts: Derived<(u64, Scheme, Option<usize>), Vec<Draft>>,
}

impl Districts {
    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let project = desk.project();
        if self.is_trying {
            return self.try_out(ui, desk);
        }
        desk.view.preview = None;
        if project.districts.is_empty() {
            widgets::hint(
                ui,
                "Districts are optional. With them, each driver keeps to a familiar part of town.",
            );
        }
        let obstacle = (project.clients.is_empty() || project.depots.is_empty())
            .then_some("Add clients and a depot first");
        ui.horizontal(|ui| {
            if widgets::unless(ui, obstacle, |ui| {
                widgets::button(ui, icons::CHART_PIE_SLICE, "Make districts…")
            })
            .clicked()
            {
                self.is_trying = true;
                self.count = project
                    .fleet
                    .iter()
                    .map(|vehicles| vehicles.count)
                    .sum::<Option<u32>>()
                    .filter(|&fleet| (2..=20).contains(&fleet))
                    .or(Some(4));
            }
            if widgets::button(ui, icons::POLYGON, "Draw one").clicked() {
                desk.tools.pick(Tool::District);
                desk.tools.district_mode = DistrictMode::Draw;
            }
        });
        if project.districts.is_empty() {
            _ = Command::AddOutlines.button(ui, desk)
        } else {
            existing(ui, desk)
        }
    }

    fn try_out(&mut self, ui: &mut Ui, desk: &mut Desk) {
        widgets::row(ui, "Method", |ui| {
            widgets::choose(
                ui,
                "District method",
                &mut self.scheme,
                0..SCHEMES.len(),
                |&scheme| SCHEMES[scheme].0.into(),
            )
        });
        widgets::hint(ui, SCHEMES[self.scheme].1);
        widgets::row(ui, "How many", |ui| widgets::optional_count(ui, &mut self.count, "fill each vehicle"))
            .on_hover_text(
                "Leave it empty to close each district when its vehicle's load, stops or time would be exceeded",
            );
        let scheme = match self.scheme {
            0 => {
                let mut degrees = self.sweep.start as u16;
                widgets::row(ui, "Start angle", |ui| {
                    widgets::slider(ui, &mut degrees, 0..=359, "°")
                });
                ui.checkbox(&mut self.sweep.clockwise, "Clockwise");
                self.sweep.start = degrees.into();
                Scheme::Sweep(self.sweep)
            }
            1 => Scheme::Balanced,
            2 => Scheme::GiantTour,
            _ => {
                for (label, size) in ["Least clients", "Most clients"]
                    .into_iter()
                    .zip(&mut self.sizes)
                {
                    widgets::row(ui, label, |ui| {
                        widgets::optional_count(ui, size, "near the mean")
                    });
                }
                let [least, most] = self.sizes.map(|size| size.map(|size| size as usize));
                Scheme::Genetic { least, most }
            }
        };
        let key = (
            desk.revision(),
            scheme,
            self.count.map(|count| count.min(2000) as usize),
        );
        if let Some(scenario) = desk.scenario() {
            self.drafts.follow(ui.ctx(), key, || {
                move |progress: &_| districts::draft(&scenario, scheme, key.2, (3.0, 1), progress)
            });
        }
        let (drafts, current) = (
            self.drafts.latest().unwrap_or_default(),
            self.drafts.current(&key),
        );
        desk.view.preview = Some(Preview {
            drafts: drafts.clone(),
            sweep: (self.scheme == 0).then_some(self.sweep),
        });
        ui.horizontal(|ui| {
            if widgets::unless(
                ui,
                current.is_none().then_some("Still working them out"),
                |ui| widgets::primary(ui, "", "Use these districts"),
            )
            .clicked()
            {
                desk.edit(|project| districts::adopt(project, &drafts));
                (self.is_trying, desk.view.hides_districts) = (false, false);
            }
            self.is_trying &= !ui.button("Cancel").clicked();
            current.is_none().then(|| ui.spinner());
        });
        widgets::list(
            ui,
            "drafts",
            12.5 * Item::HEIGHT,
            drafts.len(),
            |ui, index| {
                _ = line(
                    ui,
                    desk,
                    &format!("District {}", index + 1),
                    index,
                    Some(&drafts[index].estimate),
                    false,
                )
            },
        );
        widgets::hint(ui, "Clients · load · estimated time");
    }
}

fn line(
    ui: &mut Ui,
    desk: &Desk,
    title: &str,
    colour: usize,
    estimate: Option<&RouteReport>,
    selected: bool,
) -> egui::Response {
    let units = desk.units();
    let detail = estimate
        .map(|e| {
            format!(
                "{} · {} · {}",
                e.visits.len(),
                units.weight(e.load.weight.round()),
                units.duration(e.work())
            )
        })
        .unwrap_or_default();
    let badge = estimate
        .filter(|estimate| !estimate.broken.is_empty())
        .map(|_| (icons::WARNING, colours(ui).warning));
    let response = Item {
        colour: Some(colours(ui).route(colour)),
        title,
        detail: &detail,
        badge,
        selected,
        draggable: false,
    }
    .show(ui);
    if badge.is_some() {
        response.on_hover_text("It is too much for one vehicle")
    } else {
        response
    }
}

fn existing(ui: &mut Ui, desk: &mut Desk) {
    let (project, Some(analysis)) = (desk.project(), desk.analysis.latest()) else {
        return;
    };
    widgets::list(
        ui,
        "districts",
        10.5 * Item::HEIGHT,
        project.districts.len(),
        |ui, index| {
            let district = &project.districts[index];
            if line(
                ui,
                desk,
                &district.name,
                district.colour,
                analysis.estimates.get(index),
                desk.selection == Selection::District(district.id),
            )
            .clicked()
            {
                desk.selection = Selection::District(district.id);
                desk.tools.pick(Tool::Select);
            }
        },
    );
    widgets::hint(ui, "Clients · load · estimated time");
    let is_outside: fn(Membership) -> bool = |membership| membership == Membership::Outside;
    for (what, applies) in [
        ("in no district", is_outside),
        ("in two districts", |membership| {
            matches!(membership, Membership::Disputed(_))
        }),
    ] {
        let astray = || {
            analysis
                .members()
                .filter(|(_, membership)| applies(*membership))
                .map(|(client, _)| client.id)
        };
        let text = format!("{} {what}", counted(astray().count(), "client"));
        let item = Item {
            title: &text,
            detail: "Select",
            badge: Some((icons::WARNING, colours(ui).warning)),
            ..Item::default()
        };
        if astray().next().is_some()
            && item
                .show(ui)
                .on_hover_text("They are ringed on the map")
                .clicked()
        {
            desk.selection = Selection::of(astray());
        }
    }
    if project
        .districts
        .iter()
        .any(|district| district.vehicle.is_none())
        && widgets::button(ui, icons::VAN, "Give each a vehicle").clicked()
    {
        desk.edit(|project| districts::assign_vehicles(project, &analysis.estimates));
    }
    let mut shows = !desk.view.hides_districts;
    ui.checkbox(&mut shows, "Show them on the map");
    desk.view.hides_districts = !shows;
    desk.edit_copy(
        &project.rules.keep_districts,
        |keep| _ = ui.checkbox(keep, "Keep each route in one district"),
        |project, keep| project.rules.keep_districts = keep,
    );
    match desk.view.district_price.as_ref().filter(|(priced, _)| {
        priced.districts == project.districts
            && priced.fleet == project.fleet
            && std::sync::Arc::ptr_eq(&priced.clients, &project.clients)
    }) {
        Some((_, verdict)) => widgets::callout(ui, colours(ui).accent, verdict),
        None => {
            _ = Command::PriceDistricts
                .button(ui, desk)
                .on_hover_text("Optimises with the districts and without, and tells the difference")
        }
    }
    if widgets::button(ui, icons::TRASH, "Remove all").clicked() {
        desk.edit(|project| project.remove_districts(|_| true));
    }
}
