//! A day in the river town that needs reloads, lunch breaks and collections.

use crate::model::{Break, Client, Hours, Objective, Profile, Project, VehicleType};
use crate::words::tr;

const CLIENTS: usize = 72;
const HOUR: f64 = 60.0;

/// Two cargo bikes serve some of the shops near the middle of `town`.
pub fn in_town(town: Project) -> Project {
    let mut project = Project {
        name: tr!("sample-cargo-bikes-name"),
        image: town.image,
        streets: town.streets,
        ..Project::in_frame(town.frame)
    };
    let mut depot = town.depots[0].clone();
    depot.name = tr!("sample-cargo-bikes-depot");
    let centre = depot.position;
    project.add_depot(depot);
    project.rules.objective = Objective::WorkingTime;
    project.rules.stop_time = 7.0;

    let bike = VehicleType {
        name: tr!("sample-cargo-bikes-vehicle"),
        count: Some(2),
        profile: Profile::Bike,
        weight: Some(120.0),
        shift: Hours::new(8.5 * HOUR, 16.0 * HOUR),
        breaks: vec![Break {
            minutes: 45.0,
            start: Hours::new(12.0 * HOUR, 13.0 * HOUR),
        }],
        reload: Some(15.0),
        cost_per_km: 0.1,
        cost_per_hour: 18.0,
        ..VehicleType::default()
    };
    project.fleet = vec![bike];

    let is_near = |shop: &&Client| shop.position.is_some_and(|at| at.distance(centre) < 1500.0);
    for (index, shop) in town
        .clients
        .iter()
        .filter(is_near)
        .take(CLIENTS)
        .enumerate()
    {
        project.add_client(order(shop, index));
    }
    project
}

fn order(shop: &Client, index: usize) -> Client {
    let mut client = Client {
        label: (index + 1).to_string(),
        name: shop.name.clone(),
        address: shop.address.clone(),
        position: shop.position,
        ..Client::default()
    };
    // Most shops are brought goods, some hand over returns as well, and some only that.
    if index % 6 != 5 {
        client.parcels = 1 + index as u32 % 3;
        client.weight = f64::from(client.parcels) * 4.5 + (index % 4) as f64;
    }
    if index % 3 == 2 {
        client.collect.parcels = 1;
        client.collect.weight = 4.0 + (index % 7) as f64;
    }
    match index % 12 {
        0 => client.window = Hours::new(8.5 * HOUR, 11.0 * HOUR),
        4 => client.set_windows([
            Hours::new(9.0 * HOUR, 11.5 * HOUR),
            Hours::new(13.5 * HOUR, 15.5 * HOUR),
        ]),
        _ => {}
    }
    client
}

#[cfg(test)]
mod tests {
    use crate::generate::{freeze, settings, solved};

    #[test]
    fn both_bikes_reload_collect_and_stop_for_lunch() {
        let project = super::in_town(crate::samples::river_town().unwrap());
        let report = solved(&freeze(project), &settings("auto"));
        assert!(report.is_feasible(), "{:?}", report.unserved);
        assert_eq!(report.routes.len(), 2);
        for route in &report.routes {
            assert!(!route.reloads.is_empty() && route.collected.weight > 0.0);
        }
        assert!(report.routes.iter().any(|route| route.breaks.len() == 1));
    }
}
