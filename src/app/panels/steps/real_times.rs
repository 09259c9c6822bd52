//! Asks how long routes really took, to set the traffic factor by.

use crate::app::{
    analysis::Shown,
    commands::Commands,
    jobs::Derived,
    scene::Scene,
    theme::colours,
    widgets::{self, Amount, Unit},
};
use crate::model::{PlanId, VehicleId, units::number};
use crate::planning::traffic::{self, Timed};
use crate::words::{Message, label, msg};
use egui::Ui;
use std::collections::BTreeMap;

/// A sample is enough, and a long list would bury the answer.
const MOST_ROUTES: usize = 20;

type Minutes = BTreeMap<VehicleId, f64>;

#[derive(Default)]
pub struct RealTimes {
    /// The plan that the times were typed for.
    plan: Option<PlanId>,
    minutes: Minutes,
    /// For a revision of the project.
    factor: Derived<(u64, Minutes), Result<f64, Message>>,
}

impl RealTimes {
    pub fn ui(&mut self, ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
        let has_motor_routes = |shown: &&Shown| {
            let mut routes = shown.scored.routes.iter();
            routes.any(|route| traffic::feels_traffic(&scene.project, route))
        };
        let Some(shown) = scene.shown.as_deref().filter(has_motor_routes) else {
            widgets::hint(ui, label!("real-times-need-routes"));
            return;
        };
        if scene.is_optimising || self.plan != Some(shown.id) {
            self.plan = Some(shown.id);
            self.minutes.clear();
        }
        widgets::hint(ui, label!("real-times-hint"));
        let timed = self.ask(ui, scene, shown);
        if timed.is_empty() {
            return;
        }
        let key = (scene.revision, self.minutes.clone());
        self.factor.follow(ui.ctx(), key.clone(), || {
            let project = scene.project.clone();
            move |progress: &_| traffic::fit(&project, &timed, progress)
        });
        match self.factor.current(&key).as_deref() {
            Some(Ok(factor)) => offer(ui, scene, *factor, commands),
            Some(Err(why)) => widgets::callout(ui, colours(ui).warning, why),
            None => {
                widgets::hint(ui, label!("real-times-working"));
            }
        }
    }

    fn ask(&mut self, ui: &mut Ui, scene: &Scene, shown: &Shown) -> Vec<Timed> {
        let mut timed = Vec::new();
        let routes = shown.scored.each().enumerate();
        let motor_routes =
            routes.filter(|(_, (route, _))| traffic::feels_traffic(&scene.project, route));
        for (index, (route, report)) in motor_routes.take(MOST_ROUTES) {
            let planned = msg!(
                "real-times-planned",
                duration = scene.units.duration(report.duration())
            );
            let mut minutes = self.minutes.remove(&route.vehicle);
            let field = Amount::of(Unit::Minutes).at_least(1.0);
            ui.push_id(index, |ui| {
                widgets::row(ui, shown.route_name(index), |ui| {
                    field.optional(ui, &mut minutes, planned)
                })
            });
            if let Some(minutes) = minutes {
                self.minutes.insert(route.vehicle, minutes);
                timed.push(Timed {
                    route: route.clone(),
                    minutes,
                });
            }
        }
        timed
    }
}

fn offer(ui: &mut Ui, scene: &Scene, factor: f64, commands: &mut Commands) {
    let round = scene.project.rules.occasion.round;
    if factor == scene.project.travel.traffic.factor(round) {
        widgets::hint(ui, msg!("real-times-in-use", factor = number(factor, 2)));
        return;
    }
    let text = msg!("real-times-use", factor = number(factor, 2));
    let obstacle = widgets::invalid_field(ui.ctx());
    if widgets::unless(ui, obstacle, |ui| widgets::primary(ui, "", text)).clicked() {
        commands.edit(move |project| project.travel.traffic.set(round, factor));
    }
}
