//! From a lesson to format 1.

use super::{VERSION, format_1 as file};
use crate::lessons::{Activity, Exercise, Lesson, Page, Points, View};
use crate::model::{Hours, Metric, Objective, Point, Rounding};
use crate::samples::points::{Pattern, Recipe};

pub fn lesson(lesson: &Lesson) -> file::Lesson {
    let mut pages = Vec::new();
    let mut before = None;
    for own in &lesson.pages {
        let points = (before != Some(&own.points)).then(|| points(&own.points));
        pages.push(file::Page {
            points,
            ..page(own)
        });
        before = Some(&own.points);
    }
    file::Lesson {
        version: VERSION,
        title: lesson.title.clone(),
        title_id: None,
        pages,
    }
}

fn page(page: &Page) -> file::Page {
    let methods = page.methods.iter().map(|choice| file::Method {
        name: choice.method.name.into(),
        set: choice.values.clone(),
    });
    // The file has one depot, whatever the page had.
    let spare_depots = page.points.problem().depots - 1;
    let start = page
        .start
        .routes
        .iter()
        .map(|route| route.stops.iter().map(|stop| stop - spare_depots).collect());
    file::Page {
        title: page.title.clone(),
        text: page.text.clone(),
        activity: activity(&page.activity),
        methods: methods.collect(),
        seed: page.seed,
        iterations: page.iterations,
        in_detail: page.in_detail,
        speed: page.speed,
        view: match page.view {
            View::Working => file::View::Working,
            View::Plots => file::View::Plots,
            View::Matrix => file::View::Matrix,
        },
        start: start.collect(),
        ..file::Page::default()
    }
}

fn activity(activity: &Activity) -> file::Activity {
    match *activity {
        Activity::Watch => file::Activity::Watch,
        Activity::Race => file::Activity::Race,
        Activity::Experiment(ref study) => file::Activity::Experiment {
            vary: study.key.clone(),
            values: study.values.clone(),
            seeds: study.seeds,
        },
        Activity::Bridges { ratio, evaporation } => file::Activity::Bridges { ratio, evaporation },
        Activity::Sweep { angle } => file::Activity::Sweep { angle },
        Activity::Exercise(Exercise::NextStop) => file::Activity::PredictStop,
        Activity::Exercise(Exercise::Chance) => file::Activity::PredictChance,
        Activity::Exercise(Exercise::Exchange) => file::Activity::FindExchange,
        Activity::Exercise(Exercise::DrawTour) => file::Activity::DrawTour,
        Activity::Exercise(Exercise::Tune { budget, target }) => {
            file::Activity::Tune { budget, target }
        }
    }
}

/// Whether the problem is no more than a lesson's: points in a plane, one depot, and one type of vehicle.
pub fn is_kept_whole(points: &Points) -> bool {
    let project = &points.scenario.project;
    let travel = &project.travel;
    let is_plane = points.are_editable()
        && !project.frame.is_metric()
        && travel.metric == Metric::Straight
        && travel.detour == 1.0
        && matches!(travel.rounding, Rounding::Exact | Rounding::Nearest);
    let has_plain_fleet = matches!(&project.fleet[..], [only] if only.volume.is_none() && only.speed.is_none() && only.max_duration.is_none() && only.max_stops.is_none() && only.fixed_cost == 0.0);
    is_plane && has_plain_fleet && project.depots.len() == 1 && project.districts.is_empty()
}

/// Real places become kilometres from the depot, and lose their times, which mean nothing without their speeds.
fn points(points: &Points) -> file::Points {
    let scenario = &points.scenario;
    let project = &scenario.project;
    let nodes = &scenario.problem.nodes;
    let is_real = project.frame.is_metric();
    let kilometres = project.frame.length_per_flat(scenario.places[0]) / 1000.0;
    let place = |node: usize, number: usize, hours: Hours| {
        let mut at = nodes[node].at;
        if is_real {
            let offset = (at - nodes[0].at) * kilometres;
            at = Point::new(
                (offset.x * 1e3).round() / 1e3,
                (offset.y * 1e3).round() / 1e3,
            );
        }
        let hours = if is_real { Hours::default() } else { hours };
        let label = scenario.label(node);
        file::Place {
            label: if label == number.to_string() {
                String::new()
            } else {
                label.into()
            },
            x: at.x,
            y: at.y,
            load: nodes[node].load.weight,
            service: nodes[node].service,
            from: hours.from,
            to: hours.to,
        }
    };
    let stops = scenario.problem.stops().zip(2..);
    let vehicles = &project.fleet[0];
    file::Points::Listed {
        vehicles: vehicles
            .count
            .filter(|&count| count > 0 && project.fleet.len() == 1),
        capacity: vehicles.weight,
        fewest_vehicles: project.rules.objective == Objective::Vehicles,
        rounded: project.travel.rounding == Rounding::Nearest,
        origin: points.recipe.map(origin),
        depot: place(0, 1, project.depots[0].hours.within(vehicles.shift)),
        stops: stops
            .map(|(stop, number)| place(stop, number, scenario.client(stop).window))
            .collect(),
    }
}

fn origin(recipe: Recipe) -> file::Origin {
    file::Origin {
        pattern: match recipe.pattern {
            Pattern::Uniform => file::Pattern::Uniform,
            Pattern::Clustered => file::Pattern::Clustered,
            Pattern::Ring => file::Pattern::Ring,
            Pattern::Grid => file::Pattern::Grid,
        },
        seed: recipe.seed,
    }
}
