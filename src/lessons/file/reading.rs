//! From format 1 to a lesson, checking every value.

use super::format_1 as file;
use crate::files::{Fault, limits};
use crate::lessons::{Activity, Exercise, Lesson, Page, Points, Study, View};
use crate::model::{Client, Depot, Hours, Objective, Point, Project, Rounding};
use crate::problem::{Plan, Route};
use crate::samples::points::{Pattern, Recipe};
use crate::solve::{self, Choice};
use crate::words::{Label, Message, msg};
use std::{collections::HashSet, ops::RangeInclusive};

pub fn lesson(saved: file::Lesson) -> Result<Lesson, Fault> {
    count("pages", saved.pages.len(), 1..=Lesson::MOST_PAGES).map_err(Fault::new)?;
    let mut pages: Vec<Page> = Vec::new();
    for saved in saved.pages {
        let place = msg!("lesson-place-page", page = pages.len() + 1);
        pages.push(page(saved, pages.last()).map_err(|cause| Fault::at(place, cause))?);
    }
    let title = text(saved.title, saved.title_id).map_err(Fault::new)?;
    Ok(Lesson { title, pages })
}

fn text(own: String, id: Option<String>) -> Result<String, Message> {
    let Some(id) = id else { return Ok(own) };
    Label::find(&id)
        .map(String::from)
        .ok_or_else(|| msg!("lesson-unknown-text", id = id))
}

fn within<T: PartialOrd + ToString>(
    field: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<T, Message> {
    if range.contains(&value) {
        return Ok(value);
    }
    Err(msg!(
        "lesson-out-of-range",
        field = field,
        value = value.to_string(),
        least = range.start().to_string(),
        most = range.end().to_string()
    ))
}

fn count(field: &str, count: usize, range: RangeInclusive<usize>) -> Result<(), Message> {
    if range.contains(&count) {
        return Ok(());
    }
    Err(msg!(
        "lesson-wrong-count",
        field = field,
        count = count,
        least = *range.start(),
        most = *range.end()
    ))
}

fn page(saved: file::Page, before: Option<&Page>) -> Result<Page, Message> {
    let points = match (saved.points, before) {
        (Some(own), _) => points(own)?,
        (None, Some(before)) => before.points.clone(),
        (None, None) => Page::default().points,
    };
    let activity = activity(saved.activity)?;
    let fewest = if activity == Activity::Race { 2 } else { 0 };
    count("methods", saved.methods.len(), fewest..=Page::MOST_RACERS)?;
    let mut methods = saved
        .methods
        .into_iter()
        .map(method)
        .collect::<Result<Vec<_>, _>>()?;
    if methods.is_empty() {
        methods.push(Choice::of("nn", &[]));
    }
    Ok(Page {
        title: text(saved.title, saved.title_id)?,
        text: text(saved.text, saved.text_id)?,
        start: start(saved.start, &points)?,
        points,
        activity,
        methods,
        seed: saved.seed,
        iterations: within("iterations", saved.iterations, 1..=Page::MOST_ITERATIONS)?,
        in_detail: saved.in_detail,
        speed: within("speed", saved.speed, 0.0..=1.0)?,
        view: match saved.view {
            file::View::Working => View::Working,
            file::View::Plots => View::Plots,
            file::View::Matrix => View::Matrix,
        },
    })
}

fn method(saved: file::Method) -> Result<Choice, Message> {
    let method = solve::method(&saved.name)
        .ok_or_else(|| msg!("lesson-unknown-method", name = &saved.name))?;
    let choice = Choice {
        method,
        values: saved.set,
    };
    choice.settings().chain().map_err(Message::verbatim)?;
    Ok(choice)
}

fn activity(saved: file::Activity) -> Result<Activity, Message> {
    Ok(match saved {
        file::Activity::Watch => Activity::Watch,
        file::Activity::Race => Activity::Race,
        file::Activity::Experiment {
            vary,
            values,
            seeds,
        } => Activity::Experiment(Study {
            key: vary,
            values,
            seeds: within("seeds", seeds, 1..=1000)?,
        }),
        file::Activity::Bridges { ratio, evaporation } => Activity::Bridges {
            ratio: within("ratio", ratio, 1.0..=3.0)?,
            evaporation: within("evaporation", evaporation, 0.0..=0.5)?,
        },
        file::Activity::Sweep { angle } => Activity::Sweep {
            angle: within("angle", angle, 0.0..=360.0)?,
        },
        file::Activity::PredictStop => Activity::Exercise(Exercise::NextStop),
        file::Activity::PredictChance => Activity::Exercise(Exercise::Chance),
        file::Activity::FindExchange => Activity::Exercise(Exercise::Exchange),
        file::Activity::DrawTour => Activity::Exercise(Exercise::DrawTour),
        file::Activity::Tune { budget, target } => Activity::Exercise(Exercise::Tune {
            budget: within("budget", budget, 1..=100_000)?,
            target: within("target", target, 0.0..=100.0)?,
        }),
    })
}

fn start(routes: Vec<Vec<usize>>, points: &Points) -> Result<Plan, Message> {
    let mut seen = HashSet::new();
    for &stop in routes.iter().flatten() {
        within("start", stop, 1..=points.problem().stops().len())?;
        if !seen.insert(stop) {
            return Err(msg!("lesson-start-repeats", stop = stop));
        }
    }
    let routes = routes.into_iter().filter(|stops| !stops.is_empty());
    Ok(Plan {
        routes: routes
            .map(|stops| Route {
                stops,
                ..Route::default()
            })
            .collect(),
    })
}

fn points(saved: file::Points) -> Result<Points, Message> {
    match saved {
        file::Points::Generated {
            pattern,
            count,
            seed,
            windows,
        } => Ok(Points::generated(Recipe {
            pattern: pattern_of(pattern),
            count: within("count", count, 4..=Points::MOST)?,
            seed,
            has_windows: windows,
        })),
        file::Points::Listed {
            vehicles,
            capacity,
            fewest_vehicles,
            rounded,
            origin,
            depot,
            stops,
        } => {
            count("stops", stops.len(), Points::FEWEST - 1..=Points::MOST - 1)?;
            let objective = if fewest_vehicles {
                Objective::Vehicles
            } else {
                Objective::Cost
            };
            let mut project = Project::for_benchmark("", objective);
            project.fleet[0].count = vehicles
                .map(|count| within("vehicles", count, 1..=limits::VEHICLES))
                .transpose()?;
            project.fleet[0].weight = capacity.map(|most| amount("capacity", most)).transpose()?;
            if rounded {
                project.travel.rounding = Rounding::Nearest;
            }
            project.add_depot(Depot {
                label: label(&depot, 1),
                position: position(&depot)?,
                hours: hours(&depot)?,
                ..Depot::default()
            });
            for (number, stop) in (2..).zip(&stops) {
                project.add_client(Client {
                    label: label(stop, number),
                    position: Some(position(stop)?),
                    weight: amount("load", stop.load)?,
                    stop_time: Some(amount("service", stop.service)?),
                    window: hours(stop)?,
                    ..Client::default()
                });
            }
            let mut points = Points::of_project(project)?;
            points.recipe = origin.map(|origin| recipe(origin, &points));
            Ok(points)
        }
    }
}

fn pattern_of(saved: file::Pattern) -> Pattern {
    match saved {
        file::Pattern::Uniform => Pattern::Uniform,
        file::Pattern::Clustered => Pattern::Clustered,
        file::Pattern::Ring => Pattern::Ring,
        file::Pattern::Grid => Pattern::Grid,
    }
}

fn recipe(origin: file::Origin, points: &Points) -> Recipe {
    Recipe {
        pattern: pattern_of(origin.pattern),
        count: points.problem().nodes.len(),
        seed: origin.seed,
        has_windows: points.problem().has_windows(),
    }
}

fn label(place: &file::Place, number: usize) -> String {
    if place.label.is_empty() {
        number.to_string()
    } else {
        place.label.clone()
    }
}

fn amount(field: &str, value: f64) -> Result<f64, Message> {
    within(field, value, 0.0..=limits::MAGNITUDE)
}

fn position(place: &file::Place) -> Result<Point, Message> {
    let range = -limits::MAGNITUDE..=limits::MAGNITUDE;
    Ok(Point::new(
        within("x", place.x, range.clone())?,
        within("y", place.y, range)?,
    ))
}

fn hours(place: &file::Place) -> Result<Hours, Message> {
    Ok(Hours {
        from: place.from.map(|from| amount("from", from)).transpose()?,
        to: place.to.map(|to| amount("to", to)).transpose()?,
    })
}
