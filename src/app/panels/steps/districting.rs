//! The form that divides the clients into districts, with its result previewed on the map.

use crate::app::{
    commands::Commands,
    icons,
    jobs::Derived,
    scene::Scene,
    theme::colours,
    view::{DistrictsView, Preview},
    widgets::{self, Item},
};
use crate::model::{Project, units::Units};
use crate::planning::districts::{self, Draft};
use crate::problem::RouteReport;
use crate::progress::Progress;
use crate::solve::districts::{Scheme, Sweep};
use crate::words::{Label, label, tr};
use egui::{Response, Ui};

const USUAL_COUNT: u32 = 4;
const MOST_DISTRICTS: u32 = 2000;
/// Seconds, and a seed.
const EFFORT: (f64, u64) = (3.0, 1);

#[derive(Clone, Copy, Default, PartialEq)]
enum Method {
    #[default]
    Sweep,
    Balanced,
    GiantTour,
    Genetic,
}

impl Method {
    const ALL: [Self; 4] = [Self::Sweep, Self::Balanced, Self::GiantTour, Self::Genetic];

    fn name(self) -> Label {
        match self {
            Self::Sweep => label!("districting-sweep"),
            Self::Balanced => label!("districting-balanced"),
            Self::GiantTour => label!("districting-giant-tour"),
            Self::Genetic => label!("districting-genetic"),
        }
    }

    fn summary(self) -> Label {
        match self {
            Self::Sweep => label!("districting-sweep-summary"),
            Self::Balanced => label!("districting-balanced-summary"),
            Self::GiantTour => label!("districting-giant-tour-summary"),
            Self::Genetic => label!("districting-genetic-summary"),
        }
    }
}

/// All that the drafts depend on.
#[derive(Clone, Copy, PartialEq)]
struct Order {
    revision: u64,
    scheme: Scheme,
    count: Option<usize>,
}

#[derive(Default)]
pub struct Districting {
    is_open: bool,
    method: Method,
    sweep: Sweep,
    count: Option<u32>,
    least: Option<u32>,
    most: Option<u32>,
    drafts: Derived<Order, Vec<Draft>>,
}

impl Districting {
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn open(&mut self, project: &Project) {
        self.is_open = true;
        let vehicles = project.fleet.iter().map(|vehicles| vehicles.count).sum();
        self.count = match vehicles {
            Some(2..=20) => vehicles,
            _ => Some(USUAL_COUNT),
        };
    }

    pub fn close(&mut self) {
        self.is_open = false;
        self.drafts = Derived::default();
    }

    pub fn ui(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        view: &mut DistrictsView,
        commands: &mut Commands,
    ) {
        let order = Order {
            revision: scene.revision,
            scheme: self.form(ui),
            count: self.count.map(|count| count.min(MOST_DISTRICTS) as usize),
        };
        if let Some(scenario) = scene.scenario.clone() {
            let work = move |progress: &Progress| {
                districts::draft(&scenario, order.scheme, order.count, EFFORT, progress)
            };
            self.drafts.give_up_unless(&order);
            self.drafts.follow(ui.ctx(), order, || work);
        }
        let drafts = self.drafts.latest().unwrap_or_default();
        let is_ready = self.drafts.current(&order).is_some();
        view.preview = Some(Preview {
            drafts: drafts.clone(),
            sweep: (self.method == Method::Sweep).then_some(self.sweep),
        });

        ui.horizontal(|ui| {
            let waiting = (!is_ready).then_some(label!("districting-wait"));
            let obstacle = widgets::invalid_field(ui.ctx()).or(waiting);
            if widgets::unless(ui, obstacle, |ui| {
                widgets::primary(ui, "", label!("districting-use"))
            })
            .clicked()
            {
                let drafts = drafts.clone();
                commands.edit(move |project| districts::adopt(project, &drafts));
                view.hidden = false;
                self.close();
            }
            if ui.button(label!("dialog-cancel")).clicked() {
                self.close();
            }
            if !is_ready {
                ui.spinner();
            }
        });
        widgets::list(
            ui,
            "drafts",
            12.5 * Item::HEIGHT,
            drafts.len(),
            |ui, index| {
                let item = Item {
                    colour: Some(colours(ui).route(index)),
                    title: &tr!("map-draft-name", number = index + 1),
                    ..Item::default()
                };
                line(ui, item, Some(&drafts[index].estimate), scene.units);
            },
        );
        widgets::hint(ui, label!("districts-columns"));
    }

    fn form(&mut self, ui: &mut Ui) -> Scheme {
        widgets::choice_row(
            ui,
            label!("districting-method"),
            &mut self.method,
            Method::ALL,
            |method| method.name().to_string(),
        );
        widgets::hint(ui, self.method.summary());
        widgets::count_row(
            ui,
            label!("districting-count"),
            &mut self.count,
            label!("districting-fill"),
        )
        .on_hover_text(label!("districting-count-help"));
        match self.method {
            Method::Sweep => {
                let mut degrees = self.sweep.start as u16;
                widgets::row(ui, label!("districting-angle"), |ui| {
                    widgets::slider(ui, &mut degrees, 0..=359, "°")
                });
                ui.checkbox(&mut self.sweep.clockwise, label!("districting-clockwise"));
                self.sweep.start = degrees.into();
                Scheme::Sweep(self.sweep)
            }
            Method::Balanced => Scheme::Balanced,
            Method::GiantTour => Scheme::GiantTour,
            Method::Genetic => {
                let usual = label!("districting-usual-size");
                widgets::count_row(ui, label!("districting-least"), &mut self.least, usual);
                widgets::count_row(ui, label!("districting-most"), &mut self.most, usual);
                Scheme::Genetic {
                    least: self.least.map(|size| size as usize),
                    most: self.most.map(|size| size as usize),
                }
            }
        }
    }
}

/// A district's line in a list, with its figures.
pub fn line(ui: &mut Ui, item: Item, estimate: Option<&RouteReport>, units: Units) -> Response {
    let Some(estimate) = estimate else {
        return item.show(ui);
    };
    let load = units.weight(estimate.load.weight.round());
    let time = units.duration(estimate.work());
    let detail = format!("{} · {load} · {time}", estimate.visits.len());
    let mut item = Item {
        detail: &detail,
        ..item
    };
    if estimate.broken.is_empty() {
        return item.show(ui);
    }
    item.badge = Some((icons::WARNING, colours(ui).warning));
    item.show(ui).on_hover_text(label!("districting-too-much"))
}
