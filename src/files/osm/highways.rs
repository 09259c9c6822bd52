//! What a way's tags say about who may go along it, and how fast.

use super::measures;
use super::tags::{Access, Tags, names};
use crate::model::Profile;
use crate::model::streets::{Class, Flow, Form, Street, Surface};

/// Who may use a kind of way where no tag says otherwise.
#[derive(Clone, Copy, PartialEq)]
enum Users {
    All,
    MotorVehicles,
    BicyclesAndWalkers,
    Walkers,
}

impl Users {
    fn include(self, profile: Profile) -> bool {
        match self {
            Self::All => true,
            Self::MotorVehicles => profile.has_motor(),
            Self::BicyclesAndWalkers => !profile.has_motor(),
            Self::Walkers => profile == Profile::Foot,
        }
    }
}

/// A street without its ends, if the way is one.
pub fn street(tags: &Tags) -> Option<Street> {
    let (class, users) = classify(tags)?;
    let speed = |direction: &str| measures::speed(tags.get_sub("maxspeed", direction)?);
    let mut street = Street {
        class,
        form: form(tags),
        surface: surface(tags),
        max_size: tags.max_size(),
        tunnel: tags.get("tunnel").is_some_and(|kind| kind != "no"),
        ..Street::default()
    };
    if class != Class::Ferry {
        let limit = speed_limit(tags);
        street.speed_limit = speed("forward").or(limit);
        let back = speed("backward").or(limit);
        if back != street.speed_limit {
            street.speed_limit_back = back;
        }
    }
    for profile in Profile::ALL {
        let [forward, backward] =
            ["forward", "backward"].map(|direction| access(tags, profile, users, direction));
        let one_way = one_way(tags, profile);
        street.flow[profile as usize] = Flow::new(
            forward != Access::Barred && one_way.allows(true),
            backward != Access::Barred && one_way.allows(false),
        );
        street.local_only[profile as usize] = forward.max(backward) == Access::Local;
    }
    Some(street)
}

fn classify(tags: &Tags) -> Option<(Class, Users)> {
    if tags.is("route", &["ferry", "shuttle_train"]) {
        let carries_a_road = tags.is(
            "ferry",
            &[
                "yes",
                "motorway",
                "trunk",
                "primary",
                "secondary",
                "tertiary",
                "unclassified",
                "residential",
                "service",
                "local",
            ],
        );
        let users = if carries_a_road {
            Users::All
        } else {
            Users::BicyclesAndWalkers
        };
        return Some((Class::Ferry, users));
    }
    let Some(highway) = tags.get("highway") else {
        return tags
            .is("man_made", &["pier"])
            .then_some((Class::Path, Users::Walkers));
    };
    if tags.is("area", &["yes"]) {
        // A square is walked along its edge.
        return matches!(highway, "pedestrian" | "footway" | "platform")
            .then_some((Class::Path, Users::Walkers));
    }
    let (class, users) = match highway.trim_end_matches("_link") {
        "motorway" => (Class::Motorway, Users::MotorVehicles),
        "trunk" => (Class::Trunk, Users::All),
        "primary" => (Class::Primary, Users::All),
        "secondary" => (Class::Secondary, Users::All),
        "tertiary" => (Class::Tertiary, Users::All),
        "residential" | "unclassified" | "living_street" | "road" => (Class::Local, Users::All),
        "service" if tags.is("service", &["emergency_access"]) => {
            (Class::Service, Users::BicyclesAndWalkers)
        }
        "service" | "track" => (Class::Service, Users::All),
        "cycleway" | "path" => (Class::Path, Users::BicyclesAndWalkers),
        "pedestrian" => (Class::Local, Users::Walkers),
        "footway" | "steps" | "bridleway" | "corridor" | "platform" => {
            (Class::Path, Users::Walkers)
        }
        _ => return None,
    };
    if users == Users::All && tags.is("motorroad", &["yes"]) {
        return Some((class, Users::MotorVehicles));
    }
    Some((class, users))
}

fn form(tags: &Tags) -> Form {
    match tags.get("highway").unwrap_or_default() {
        _ if tags.is("junction", &["roundabout", "circular"]) => Form::Roundabout,
        "living_street" | "pedestrian" => Form::Shared,
        "steps" => Form::Steps,
        highway if highway.ends_with("_link") => Form::SlipRoad,
        _ => Form::Plain,
    }
}

fn surface(tags: &Tags) -> Surface {
    match tags.get("surface").unwrap_or_default() {
        "sett"
        | "paving_stones"
        | "cobblestone:flattened"
        | "compacted"
        | "fine_gravel"
        | "wood" => Surface::Rough,
        "cobblestone" | "unhewn_cobblestone" | "unpaved" | "gravel" | "pebblestone" | "ground"
        | "dirt" | "earth" | "grass" | "sand" | "mud" => Surface::Loose,
        _ => Surface::Smooth,
    }
}

fn speed_limit(tags: &Tags) -> Option<f32> {
    let zones = ["zone:maxspeed", "maxspeed:type", "source:maxspeed"];
    let zone = || {
        zones
            .iter()
            .find_map(|key| measures::zone_speed(tags.get(key)?))
    };
    tags.get("maxspeed").and_then(measures::speed).or_else(zone)
}

/// The most specific tag wins.
fn access(tags: &Tags, profile: Profile, users: Users, direction: &str) -> Access {
    let is_impassable = tags.is("impassable", &["yes"])
        || tags.is("status", &["impassable"])
        || (profile != Profile::Foot && tags.is("smoothness", &["impassable"]));
    if is_impassable {
        return Access::Barred;
    }
    for &key in names(profile).iter().chain(&["access"]) {
        let Some(value) = tags.get_sub(key, direction).or(tags.get(key)) else {
            continue;
        };
        let Some(access) = Access::parse(value) else {
            continue;
        };
        // A general `access=yes` does not open a footway to vans, but `delivery` opens a precinct.
        let opens = match key {
            "access" => tags.is("highway", &["pedestrian"]) && value.contains("delivery"),
            "vehicle" => tags.is("highway", &["pedestrian"]) || tags.get("route").is_some(),
            _ => true,
        };
        return if opens || users.include(profile) {
            access
        } else {
            Access::Barred
        };
    }
    if users.include(profile) {
        Access::Open
    } else {
        Access::Barred
    }
}

fn one_way(tags: &Tags, profile: Profile) -> Flow {
    let parse = |value: Option<&str>| match value? {
        "yes" | "true" | "1" => Some(Flow::Forward),
        "-1" | "reverse" => Some(Flow::Backward),
        "no" | "false" | "0" | "alternating" => Some(Flow::Both),
        // Its direction depends on the hour.
        "reversible" => Some(Flow::Barred),
        _ => None,
    };
    if let Some(own) = names(profile)
        .iter()
        .find_map(|name| parse(tags.get_sub("oneway", name)))
    {
        return own;
    }
    if profile == Profile::Foot || (profile == Profile::Bike && has_contraflow_lane(tags)) {
        return Flow::Both;
    }
    let is_implied =
        tags.is("highway", &["motorway", "motorway_link"]) || form(tags) == Form::Roundabout;
    parse(tags.get("oneway")).unwrap_or(if is_implied {
        Flow::Forward
    } else {
        Flow::Both
    })
}

fn has_contraflow_lane(tags: &Tags) -> bool {
    let keys = [
        "cycleway",
        "cycleway:left",
        "cycleway:right",
        "cycleway:both",
    ];
    keys.iter().any(|key| {
        tags.get(key)
            .is_some_and(|lane| lane.starts_with("opposite"))
            || matches!(tags.get_sub(key, "oneway"), Some("-1" | "no"))
    })
}
