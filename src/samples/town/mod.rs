//! Makes the files in `sample_maps/`: `cargo run --release --features internals --example samples`.

mod layout;
mod picture;

use super::points::Pattern;
use crate::files;
use crate::model::{
    Client, Depot, Frame, Hours, MapImage, Point, Profile, Project, Round, VehicleType, Weekday,
    Weekdays,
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
    let write = |name: &str, bytes: &[u8]| files::write_atomically(&folder.join(name), bytes);
    let town = Town::new();
    let picture = picture::draw(&town).png(picture::PIXELS_PER_METRE as f32);
    write(
        "river-town.png",
        &picture.map_err(|fault| fault.to_string())?,
    )?;
    for (name, project) in [
        ("river-town.malote", river_town(&town)?),
        ("bakery-round.malote", bakery_round()),
    ] {
        let text = files::project::encode(&project, Path::new(""));
        write(name, text.map_err(|fault| fault.to_string())?.as_bytes())?;
    }
    write("classroom-tour.csv", classroom_tour().as_bytes())?;
    Ok(())
}

fn classroom_tour() -> String {
    let mut text = String::from("id,type,x,y\n");
    for (Point { x, y }, id) in Pattern::Uniform.points(30, 1).into_iter().zip(1..) {
        let sort = if id == 1 { "depot" } else { "client" };
        text += &format!("{id},{sort},{x},{y}\n");
    }
    text
}

fn shop_name(index: usize) -> String {
    let sign = index % SIGNS.len();
    let trade = (index / SIGNS.len() + sign * 7) % TRADES.len();
    format!("{} {}", SIGNS[sign], TRADES[trade])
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
    project.image = Some(image);
    project.streets = Some(Arc::new(town.streets.clone()));
    project.add_depot(Depot {
        label: "depot".into(),
        name: "Sorting office".into(),
        position: town.depot,
        ..Depot::default()
    });
    project.rules.stop_time = 2.5;
    project.fleet.clear();
    project.add_vehicle_type(VehicleType {
        name: "Van".into(),
        count: Some(4),
        weight: Some(400.0),
        fixed_cost: 30.0,
        cost_per_km: 0.6,
        ..VehicleType::default()
    });
    project.add_vehicle_type(VehicleType {
        name: "Bicycle".into(),
        count: Some(5),
        profile: Profile::Bike,
        weight: Some(90.0),
        fixed_cost: 24.0,
        cost_per_km: 0.5,
        ..VehicleType::default()
    });
    let mut random = Random::seed_from_u64(1996);
    for index in 0..500 {
        project.add_client(client(town, index, &mut random));
    }
    for &day in &Weekday::ALL[..5] {
        for round in Round::ALL {
            project.rules.occasion.day = Some(day);
            project.rules.occasion.round = Some(round);
            add_todays_routes(&mut project)?;
        }
    }
    project.rules.occasion.day = Some(Weekday::Monday);
    project.rules.occasion.round = Some(Round::Delivery);
    project.current_plan = None;
    Ok(project)
}

fn client(town: &Town, index: usize, random: &mut Random) -> Client {
    const DAILY: u8 = 0b11111;
    const THRICE: u8 = 0b10101;
    const TWICE: u8 = 0b01010;
    const DAYS: [u8; 8] = [DAILY, DAILY, DAILY, DAILY, DAILY, THRICE, THRICE, TWICE];

    let (position, address) = town.doorstep(random);
    let is_bulky = random.random_bool(0.06);
    let range = if is_bulky { 6.0..20.0 } else { 0.3..2.0f64 };
    let weight = (random.random_range(range) * 10.0).round() / 10.0;
    let mut client = Client {
        label: (index + 1).to_string(),
        name: shop_name(index),
        address,
        position: Some(position),
        weight,
        days: Weekdays(DAYS.choose(random).copied().unwrap_or(DAILY)),
        ..Client::default()
    };
    if is_bulky {
        client.deviation = (weight * 2.0).round() / 10.0;
    }
    let percentile = random.random_range(0..100);
    client.round = match percentile {
        ..32 => Some(Round::Delivery),
        32..48 => Some(Round::Collection),
        _ => None,
    };
    match percentile {
        ..4 => client.window.to = Some(600.0),
        4..7 => client.window = Hours::new(600.0, 690.0),
        _ => {}
    }
    client
}

/// Routes as habit would make them: an even share for each vehicle, always going on to the nearest client.
fn add_todays_routes(project: &mut Project) -> Result<(), Box<dyn Error>> {
    let scenario = Scenario::new(Arc::new(project.clone()))?;
    let mut even = scenario.problem.clone();
    for vehicle_type in &mut even.vehicle_types {
        vehicle_type.max_stops = scenario.problem.stops().len().div_ceil(9) as u32;
    }
    let values = [("waiting", "0.1"), ("urgency", "0.01")];
    let settings = Settings {
        method: "nn".into(),
        values: values.map(|(key, value)| (key.into(), value.into())).into(),
        ..Settings::default()
    };
    let mut plan = solve::solve(&even, &settings, &Unwatched)?.plan;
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
        &crate::planning::TODAY.to_string(),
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
        let opens = 360.0 + 30.0 * f64::from(random.random_range(0..5));
        let weight = random.random_range(5..30).into();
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
