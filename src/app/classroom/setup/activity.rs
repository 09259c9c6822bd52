//! Choosing what a page shows, and the settings that go with each choice.

use super::{methods, values};
use crate::app::{icons, method_form::names, widgets};
use crate::lessons::{Activity, Exercise, Page, Points, Study};
use crate::samples::points::Recipe;
use crate::solve::{Choice, Family, experiment::Experiment};
use crate::words::{Label, label, tr};
use egui::{DragValue, Ui};

/// Short runs: given long enough, every setting finds the same tour.
const TRIAL_ITERATIONS: u32 = 20;

fn name(activity: &Activity) -> Label {
    match activity {
        Activity::Watch => label!("activity-watch"),
        Activity::Race => label!("activity-race"),
        Activity::Experiment(_) => label!("activity-experiment"),
        Activity::Bridges { .. } => label!("activity-bridges"),
        Activity::Sweep { .. } => label!("activity-sweep"),
        Activity::Exercise(Exercise::NextStop) => label!("exercise-next-stop"),
        Activity::Exercise(Exercise::Chance) => label!("exercise-chance"),
        Activity::Exercise(Exercise::Exchange) => label!("exercise-exchange"),
        Activity::Exercise(Exercise::DrawTour) => label!("exercise-draw"),
        Activity::Exercise(Exercise::Tune { .. }) => label!("exercise-tune"),
    }
}

/// Returns whether another was chosen.
pub fn picker(ui: &mut Ui, page: &mut Page) -> bool {
    let study = Study {
        key: String::new(),
        values: Vec::new(),
        seeds: 1,
    };
    let shows = [
        Activity::Watch,
        Activity::Race,
        Activity::Experiment(study),
        Activity::Bridges {
            ratio: 2.0,
            evaporation: 0.02,
        },
        Activity::Sweep { angle: 0.0 },
    ];
    let exercises = [
        Exercise::NextStop,
        Exercise::Chance,
        Exercise::Exchange,
        Exercise::DrawTour,
        Exercise::Tune {
            budget: 200,
            target: 3.0,
        },
    ];
    let all: Vec<_> = shows
        .into_iter()
        .chain(exercises.map(Activity::Exercise))
        .collect();
    let before = all
        .iter()
        .position(|activity| name(activity) == name(&page.activity))
        .unwrap_or(0);
    let mut chosen = before;
    let text = |&index: &usize| match &all[index] {
        exercise @ Activity::Exercise(_) => tr!("activity-exercise", name = name(exercise)),
        other => name(other).into(),
    };
    widgets::hint(ui, label!("activity"));
    widgets::choose(ui, label!("activity"), &mut chosen, 0..all.len(), text);
    if chosen != before {
        page.activity = all[chosen].clone();
        suit_methods(page);
    }
    chosen != before
}

/// Gives the page methods that its new activity can work with.
fn suit_methods(page: &mut Page) {
    let method = page.method().method;
    let has_ants = method.family == Family::Ants;
    match page.activity {
        Activity::Race if page.methods.len() < 2 => {
            page.methods.push(Choice::of("ga", &[("polish", "off")]))
        }
        Activity::Experiment(_) => {
            if method.params.is_empty() {
                page.methods[0] = Choice::of("as", &[]);
            }
            page.iterations = page.iterations.min(TRIAL_ITERATIONS);
            methods::suit_study(page);
        }
        Activity::Exercise(Exercise::NextStop) if !has_ants => {
            page.methods[0] = Choice::of("nn", &[])
        }
        Activity::Exercise(Exercise::Chance | Exercise::Tune { .. }) if !has_ants => {
            page.methods[0] = Choice::of("as", &[])
        }
        _ => {}
    }
}

pub fn settings(ui: &mut Ui, page: &mut Page) {
    match &mut page.activity {
        Activity::Bridges { ratio, evaporation } => {
            widgets::row(ui, label!("bridges-lower"), |ui| {
                widgets::slider(ui, ratio, 1.0..=3.0, "×")
            })
            .on_hover_text(tr!("bridges-lower-help"));
            widgets::row(ui, label!("bridges-evaporation"), |ui| {
                widgets::slider(ui, evaporation, 0.0..=0.5, label!("bridges-a-second"))
            });
        }
        Activity::Sweep { angle } => {
            let mut degrees = angle.round() as u32;
            if widgets::row(ui, label!("sweep-angle"), |ui| {
                widgets::slider(ui, &mut degrees, 0..=360, "°")
            })
            .changed()
            {
                *angle = degrees.into();
            }
        }
        Activity::Exercise(Exercise::Tune { budget, target }) => {
            widgets::row(ui, label!("tune-budget"), |ui| {
                ui.add(DragValue::new(budget).range(1..=100_000))
            })
            .on_hover_text(tr!("tune-budget-help"));
            widgets::row(ui, label!("tune-target"), |ui| {
                ui.add(
                    DragValue::new(target)
                        .range(0.0..=100.0)
                        .speed(0.1)
                        .custom_parser(|text| widgets::Unit::Percent.read(text))
                        .suffix(" %"),
                )
            });
        }
        Activity::Experiment(_) => study(ui, page),
        _ => {}
    }
}

fn study(ui: &mut Ui, page: &mut Page) {
    let method = page.method().method;
    if let Activity::Experiment(study) = &mut page.activity
        && let Some(param) = method.param(&study.key)
    {
        let mut key = param.key;
        let keys = method.params.iter().map(|param| param.key);
        widgets::row(ui, label!("experiment-vary"), |ui| {
            widgets::choose(ui, label!("experiment-vary"), &mut key, keys, |&key| {
                names::explained(key)
            })
        });
        widgets::row(ui, label!("experiment-values"), |ui| {
            values::field(ui, param, &mut study.values)
        })
        .on_hover_text(values::allowed(param));
        widgets::row(ui, label!("experiment-seeds"), |ui| {
            ui.add(DragValue::new(&mut study.seeds).range(1..=1000).speed(0.1))
        });
        if let Some(other) = method.param(key)
            && key != param.key
        {
            *study = Study::of(other);
        }
    }
    methods::iterations(ui, page);
    let preset = widgets::button(ui, icons::FLASK, label!("experiment-preset"));
    if preset
        .on_hover_text(tr!("experiment-preset-help"))
        .clicked()
    {
        let Experiment {
            settings,
            key,
            values,
            seeds,
        } = Experiment::q0_study();
        page.methods[0] = Choice::of(&settings.method, &[]);
        page.activity = Activity::Experiment(Study {
            key,
            values,
            seeds: seeds as u32,
        });
        page.iterations = TRIAL_ITERATIONS;
        // As large as Solomon's instances: on a smaller problem every setting finds the same plan.
        page.set_points(Points::generated(Recipe {
            count: 101,
            ..Recipe::FLEET
        }));
    }
}
