//! Makes the files in `sample_maps/`: `cargo run --release --features internals --example samples`.

mod layout;
mod picture;

use super::points::Pattern;
use crate::files;
use crate::model::{
    Client, Depot, Frame, Hours, MapImage, Occasion, Point, Profile, Project, Round, VehicleType,
    Weekday, Weekdays,
};
use crate::problem::Scenario;
use crate::solve::{self, Random, Settings, Unwatched};
use layout::Town;
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use std::{error::Error, path::Path, sync::Arc};

const TRADES: [&str; 20] = [
    "Café",
    "Bakery",
    "Pharmacy",
    "Books",
    "Hardware",
    "Clinic",
    "Florist",
    "Opticians",
    "Garage",
    "Studio",
    "Grocer",
    "Hotel",
    "School",
    "Laundry",
    "Printers",
    "Tailors",
    "Deli",
    "Crêperie",
    "Cycles",
    "Insurance",
];
const SIGNS: [&str; 25] = [
    "Aurora",
    "Anchor",
    "Beacon",
    "Bridge",
    "Cedar",
    "Compass",
    "Corner",
    "Crown",
    "Estação",
    "Ferry",
    "Harbour",
    "Heron",
    "Lantern",
    "Market",
    "Meadow",
    "Mill",
    "North",
    "Orchard",
    "Ponte",
    "Riverside",
    "Sol",
    "Summit",
    "Three Palms",
    "Tower",
    "União",
];

/// Writes every sample into `folder`.
pub fn write_all(folder: &Path) -> Result<(), Box<dyn Error>> {
    let town = Town::new();
    files::write_atomically(
        &folder.join("river-town.png"),
        &picture::draw(&town)
            .png(picture::PIXELS_PER_METRE as f32)
            .map_err(|fault| fault.to_string())?,
    )?;
    for (name, project) in [
        ("river-town", river_town(&town)?),
        ("bakery-round", bakery_round()),
    ] {
        let text =
            files::project::encode(&project, Path::new("")).map_err(|fault| fault.to_string())?;
        files::write_atomically(&folder.join(name).with_extension("malote"), text.as_bytes())?;
    }
    let rows = Pattern::Uniform
        .points(30, 1)
        .into_iter()
        .zip(1..)
        .map(|(p, id)| {
            format!(
                "{id},{},{},{}\n",
                if id == 1 { "depot" } else { "client" },
                p.x,
                p.y
            )
        });
    Ok(files::write_atomically(
        &folder.join("classroom-tour.csv"),
        format!("id,type,x,y\n{}", rows.collect::<String>()).as_bytes(),
    )?)
}

fn shop_name(index: usize) -> String {
    format!(
        "{} {}",
        SIGNS[index % SIGNS.len()],
        TRADES[(index / SIGNS.len() + index % SIGNS.len() * 7) % TRADES.len()]
    )
}

fn river_town(town: &Town) -> Result<Project, Box<dyn Error>> {
    let mut project = Project {
        name: "River town (invented)".into(),
        ..Project::in_frame(Frame::Plane {
            metres_per_unit: Some(1.0),
        })
    };
    let mut image = MapImage::new(
        "river-town.png".into(),
        None,
        layout::SIZE
            .array()
            .map(|metres| (metres * picture::PIXELS_PER_METRE) as u32),
    );
    image.span(
        Point::new(0.0, layout::SIZE.y),
        Point::new(layout::SIZE.x, 0.0),
    );
    (project.image, project.streets) = (Some(image), Some(Arc::new(town.streets.clone())));
    project.add_depot(Depot {
        label: "depot".into(),
        name: "Sorting office".into(),
        position: town.depot,
        ..Depot::default()
    });
    project.fleet.clear();
    for (name, count, profile, weight, fixed_cost, cost_per_km) in [
        ("Van", 4, Profile::Car, 400.0, 30.0, 0.6),
        ("Bicycle", 5, Profile::Bike, 90.0, 24.0, 0.5),
    ] {
        project.add_vehicle_type(VehicleType {
            name: name.into(),
            count: Some(count),
            profile,
            weight: Some(weight),
            fixed_cost,
            cost_per_km,
            ..VehicleType::default()
        });
    }
    let mut random = Random::seed_from_u64(1996);
    (0..500).for_each(|index| _ = project.add_client(client(town, index, &mut random)));
    for (day, round) in Weekday::ALL[..5]
        .iter()
        .flat_map(|&day| Round::ALL.map(|round| (day, round)))
    {
        project.rules.occasion = Occasion {
            day: Some(day),
            round: Some(round),
        };
        add_todays_routes(&mut project)?;
    }
    (project.rules.occasion, project.current_plan) = (
        Occasion {
            day: Some(Weekday::Monday),
            round: Some(Round::Delivery),
        },
        None,
    );
    Ok(project)
}

fn client(town: &Town, index: usize, random: &mut Random) -> Client {
    let (position, address) = town.doorstep(random);
    let is_bulky = random.random_bool(0.06);
    let weight = (if is_bulky {
        random.random_range(6.0..20.0)
    } else {
        random.random_range(0.3..2.0f64)
    } * 10.0)
        .round()
        / 10.0;
    let days = [
        0b11111, 0b11111, 0b11111, 0b11111, 0b11111, 0b10101, 0b10101, 0b01010,
    ]
    .choose(random)
    .copied()
    .unwrap_or_default();
    let (round, window) = match random.random_range(0..100) {
        0..4 => (
            Some(Round::Delivery),
            Hours {
                from: None,
                to: Some(600.0),
            },
        ),
        4..7 => (Some(Round::Delivery), Hours::new(600.0, 690.0)),
        7..32 => (Some(Round::Delivery), Hours::default()),
        32..48 => (Some(Round::Collection), Hours::default()),
        _ => (None, Hours::default()),
    };
    let deviation = if is_bulky {
        (weight * 2.0).round() / 10.0
    } else {
        0.0
    };
    Client {
        label: (index + 1).to_string(),
        name: shop_name(index),
        address,
        position: Some(position),
        weight,
        deviation,
        window,
        days: Weekdays(days),
        round,
        ..Client::default()
    }
}

/// Routes as habit would make them: an even share for each vehicle, always going on to the nearest client.
fn add_todays_routes(project: &mut Project) -> Result<(), Box<dyn Error>> {
    let scenario = Scenario::new(Arc::new(project.clone()))?;
    let mut even = scenario.problem.clone();
    even.vehicle_types.iter_mut().for_each(|vehicle_type| {
        vehicle_type.max_stops = scenario.problem.stops().len().div_ceil(9) as u32
    });
    let values = [("waiting", "0.1"), ("urgency", "0.01")]
        .map(|(key, value)| (key.to_owned(), value.to_owned()))
        .into();
    let mut plan = solve::solve(
        &even,
        &Settings {
            method: "nn".into(),
            values,
            ..Settings::default()
        },
        &Unwatched,
    )?
    .plan;
    let left_out = scenario.problem.unserved(&plan);
    scenario
        .problem
        .insert_all(&mut plan, &left_out, true, || true);
    if !scenario.problem.evaluate(&plan).is_feasible() {
        return Err(format!(
            "today's routes leave someone out on {}",
            project.rules.occasion.name()
        )
        .into());
    }
    project.add_plan(
        crate::planning::TODAY,
        scenario.name_routes(&plan, &[]),
        true,
    );
    Ok(())
}

fn bakery_round() -> Project {
    let mut project = Project {
        name: "Bakery round (invented)".into(),
        ..Project::in_frame(Frame::Plane {
            metres_per_unit: Some(100.0),
        })
    };
    project.add_depot(Depot {
        label: "depot".into(),
        name: "Bakery".into(),
        position: Point::new(60.0, 48.0),
        ..Depot::default()
    });
    project.fleet[0] = VehicleType {
        name: "Van".into(),
        count: Some(6),
        weight: Some(250.0),
        shift: Hours::new(330.0, 570.0),
        fixed_cost: 30.0,
        cost_per_km: 0.6,
        ..VehicleType::default()
    };
    project.rules.stop_time = 6.0;
    let mut random = Random::seed_from_u64(7);
    for (index, position) in Pattern::Uniform.points(40, 9).into_iter().enumerate() {
        let (opens, weight) = (
            360.0 + 30.0 * f64::from(random.random_range(0..5)),
            random.random_range(5..30).into(),
        );
        let name = format!(
            "{} {}",
            SIGNS[index % SIGNS.len()],
            ["Café", "Grocer", "Hotel", "Deli"][index % 4]
        );
        project.add_client(Client {
            label: (index + 1).to_string(),
            name,
            position: Some(position),
            weight,
            window: Hours::new(opens, opens + 45.0),
            ..Client::default()
        });
    }
    project
}
