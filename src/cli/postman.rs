//! The command `postman`: the shortest round over every street.

use super::{
    arguments::Postman,
    console::{Failure, print, warn},
    input,
};
use crate::files::{Fault, write_atomically};
use crate::model::{District, Frame, Profile, Project, streets::Streets, text::fold, units::Units};
use crate::planning::absorb;
use crate::progress::Progress;
use crate::travel::postman::{self, Pass, Round};
use crate::travel::{Mode, Router};
use crate::words::{List, Message, msg, tr};
use serde_json::{Value, json};

pub fn run(options: &Postman) -> Result<(), Failure> {
    let in_file = |cause: Message| Fault::new(cause).in_file(&options.file);
    let mut project = Project::in_frame(Frame::default());
    let content = input::read(&project, &options.file)?;
    absorb(&mut project, content).map_err(|fault| fault.in_file(&options.file))?;
    options.streets.apply(&mut project, options.depot)?;
    let Some(network) = &project.streets else {
        return Err(in_file(msg!("cli-postman-no-streets")).into());
    };
    let districts = districts(&project, options.district.as_deref()).map_err(in_file)?;
    let start = match options.depot {
        Some(pair) => Some(input::position(project.frame, pair, "--depot")?),
        None => project.depots.first().map(|depot| depot.position),
    };

    let mode = project
        .fleet
        .first()
        .map_or_else(|| Mode::shortest(Profile::Car), Mode::shortest_for);
    let router = Router::new(network.clone(), project.frame, mode);
    let is_inside =
        |point| districts.is_empty() || districts.iter().any(|district| district.contains(point));
    let round = postman::round(&router, is_inside, start, &Progress::default())
        .ok_or_else(|| in_file(msg!("cli-postman-nothing")))?;
    if round.cut_off > 0 {
        warn([msg!("cli-postman-cut-off", count = round.cut_off)]);
    }

    let geojson = format!("{}\n", as_geojson(&round, network));
    if let Some(path) = &options.output {
        write_atomically(path, geojson.as_bytes())?;
    }
    if options.json {
        print(geojson)
    } else {
        print(directions(&round, network, Units::of(&project)))
    }
}

/// Those with this name, or all of them.
fn districts<'a>(project: &'a Project, name: Option<&str>) -> Result<Vec<&'a District>, Message> {
    let mut districts = Vec::from_iter(&project.districts);
    let Some(name) = name else {
        return Ok(districts);
    };
    if districts.is_empty() {
        return Err(msg!("cli-postman-no-districts", name = name));
    }
    districts.retain(|district| fold(&district.name) == fold(name));
    if districts.is_empty() {
        let all = List::of(project.districts.iter().map(|district| &district.name));
        return Err(msg!(
            "cli-postman-no-district",
            name = name,
            districts = all
        ));
    }
    Ok(districts)
}

fn street_name<'a>(network: &'a Streets, pass: &Pass) -> Option<&'a str> {
    network.name(&network.streets[pass.street])
}

fn as_geojson(round: &Round, network: &Streets) -> Value {
    let features = round.passes.iter().map(|pass| {
        let line: Vec<_> = pass.line.iter().map(|point| point.array()).collect();
        json!({
            "type": "Feature",
            "geometry": {"type": "LineString", "coordinates": line},
            "properties": {
                "name": street_name(network, pass),
                "distance": pass.length,
                "repeat": pass.repeat,
            },
        })
    });
    json!({
        "type": "FeatureCollection",
        "distance": round.length(),
        "repeated": round.repeated(),
        "optimal": round.optimal,
        "features": features.collect::<Value>(),
    })
}

fn directions(round: &Round, network: &Streets, units: Units) -> String {
    let go_together = |a: &Pass, b: &Pass| {
        a.repeat == b.repeat && street_name(network, a) == street_name(network, b)
    };
    let mut text = String::new();
    for passes in round.passes.chunk_by(go_together) {
        let mut street = match street_name(network, &passes[0]) {
            Some(name) => Message::verbatim(name),
            None => msg!("cli-postman-unnamed"),
        };
        if passes[0].repeat {
            street = msg!("cli-postman-repeat", street = street);
        }
        let length = units.distance(passes.iter().map(|pass| pass.length).sum());
        text += &format!("{length:>8}  {street}\n");
    }
    text += &tr!(
        "cli-postman-total",
        distance = units.distance(round.length()),
        repeated = units.distance(round.repeated()),
        guarantee = round.guarantee()
    );
    text + "\n"
}
