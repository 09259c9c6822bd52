//! The commands that make something other than a plan: `matrix`, `postman` and `experiment`.

use super::{
    Failure, Verdict,
    arguments::{self, Input},
    freeze,
    input::take,
    print, tell,
};
use crate::files::{self, Fault, write_atomically};
use crate::model::{
    Frame, Prefer, Project,
    text::{counted, fold, listed},
    units::{Units, number},
};
use crate::progress::Progress;
use crate::solve::experiment::{Experiment, as_rows, summarise};
use crate::travel::{Mode, Router, postman};
use serde_json::json;
use std::{path::Path, time::Instant};

fn emit(bytes: &[u8], path: Option<&Path>) -> Verdict {
    path.map_or_else(
        || print(bytes),
        |path| Ok(write_atomically(path, bytes).map(|()| true)?),
    )
}

pub fn matrix(input: &Input, minutes: bool, output: Option<&Path>) -> Verdict {
    let (project, warnings) = input.load()?;
    let scenario = freeze(project, &input.file)?;
    warnings
        .iter()
        .chain(&scenario.warnings())
        .for_each(|warning| tell(&format!("warning: {warning}")));
    let table = files::limits::check(
        scenario.places.len(),
        files::limits::TABLE_PLACES,
        "places for a table",
    )
    .and_then(|()| files::table::write(&scenario, minutes));
    emit(&table.map_err(|fault| fault.in_file(&input.file))?, output)
}

pub fn postman(options: &arguments::Postman) -> Verdict {
    let mut project = Project::in_frame(Frame::default());
    take(&mut project, &options.file, crate::planning::absorb)?;
    options.streets.apply(&mut project)?;
    let fault = |cause: String| Failure::from(Fault::new(cause).in_file(&options.file));
    let network = project
        .streets
        .clone()
        .ok_or_else(|| fault("it has no streets; add --streets".into()))?;
    let districts: Vec<_> = project
        .districts
        .iter()
        .filter(|d| {
            options
                .district
                .as_ref()
                .is_none_or(|name| fold(name) == fold(&d.name))
        })
        .collect();
    if let Some(name) = options.district.as_ref().filter(|_| districts.is_empty()) {
        return Err(fault(format!(
            "it has no district \"{name}\" among [{}]",
            listed(project.districts.iter().map(|district| &district.name))
        )));
    }
    let profile = project
        .fleet
        .first()
        .map(|vehicles| vehicles.profile)
        .unwrap_or_default();
    let router = Router::new(
        network.clone(),
        project.frame,
        Mode {
            profile,
            prefer: Prefer::Shortest,
            speed: None,
        },
    );
    let start = options
        .depot
        .map(|(a, b)| project.frame.point(a, b))
        .or(project.depots.first().map(|depot| depot.position));
    let inside = |p| districts.is_empty() || districts.iter().any(|district| district.contains(p));
    let round = postman::round(&router, inside, start, &Progress::default())
        .ok_or_else(|| fault("there is no street to walk there".into()))?;
    if round.cut_off > 0 {
        tell(&format!(
            "warning: {} cannot be both entered and left, and so left out",
            counted(round.cut_off, "street")
        ));
    }
    let name = |pass: &postman::Pass| network.name(&network.streets[pass.street]);
    let feature = |pass: &postman::Pass| json!({"type": "Feature", "geometry": {"type": "LineString", "coordinates": pass.line.iter().map(|point| point.array()).collect::<Vec<_>>()}, "properties": {"name": name(pass), "distance": pass.length, "repeat": pass.repeat}});
    let geojson = json!({
        "type": "FeatureCollection", "distance": round.length(), "repeated": round.repeated(), "optimal": round.optimal,
        "features": round.passes.iter().map(feature).collect::<Vec<_>>(),
    });
    let geojson = format!("{geojson}\n");
    options
        .output
        .as_ref()
        .map(|path| write_atomically(path, geojson.as_bytes()))
        .transpose()?;
    if options.json {
        return print(geojson.as_bytes());
    }
    let units = Units::of(&project);
    let direction = |passes: &[postman::Pass]| {
        let length = units.distance(passes.iter().map(|pass| pass.length).sum());
        format!(
            "{length:>8}  {}{}\n",
            name(&passes[0]).unwrap_or("unnamed street"),
            if passes[0].repeat {
                " (passing through)"
            } else {
                ""
            }
        )
    };
    let directions: String = round
        .passes
        .chunk_by(|a, b| (name(a), a.repeat) == (name(b), b.repeat))
        .map(direction)
        .collect();
    print(
        format!(
            "{directions}Total: {}, of which {} repeated; {}\n",
            units.distance(round.length()),
            units.distance(round.repeated()),
            round.guarantee()
        )
        .as_bytes(),
    )
}

pub fn experiment(options: &arguments::Experiment) -> Verdict {
    let mut experiment = Experiment {
        seeds: options.seeds,
        ..Experiment::q0_study()
    };
    let preset = std::mem::replace(
        &mut experiment.settings,
        options.search.settings(Instant::now()),
    );
    experiment.settings.method = options.search.method.clone().unwrap_or(preset.method);
    if let Some((key, values)) = &options.vary {
        (experiment.key, experiment.values) = (
            key.clone(),
            values
                .split(',')
                .map(|value| value.trim().to_owned())
                .collect(),
        );
    }
    let (project, warnings) = options.input.load()?;
    warnings
        .iter()
        .for_each(|warning| tell(&format!("warning: {warning}")));
    let trials = experiment.run(
        &freeze(project, &options.input.file)?.problem,
        &Progress::default(),
    )?;
    for (value, [least, _, median, _, greatest]) in summarise(&trials) {
        tell(&format!(
            "{}={value}: median {}, from {} to {}",
            experiment.key,
            number(median, 2),
            number(least, 2),
            number(greatest, 2)
        ));
    }
    emit(
        &files::export::csv_bytes(as_rows(&experiment.key, &trials))
            .map_err(|fault| Failure::Input(fault.to_string()))?,
        options.output.as_deref(),
    )
}
