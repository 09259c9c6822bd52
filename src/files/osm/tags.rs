//! What OpenStreetMap's tags say about who may go where, and how fast.

use crate::model::{
    Profile,
    streets::{Class, Flow, Ground, Street},
};

pub struct Tags<'a>(pub Vec<(&'a str, &'a str)>);

/// For each profile, its access keys from the most specific.
const ACCESS_KEYS: [&[&str]; 3] = [
    &["motorcar", "motor_vehicle", "vehicle", "access"],
    &["bicycle", "vehicle", "access"],
    &["foot", "access"],
];

impl<'a> Tags<'a> {
    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(other, _)| *other == key)
            .map(|(_, value)| *value)
    }

    fn is(&self, key: &str, values: &[&str]) -> bool {
        self.get(key).is_some_and(|value| values.contains(&value))
    }

    /// A street without its ends, if the way is one.
    pub fn street(&self) -> Option<Street> {
        let highway = self.get("highway").filter(|_| !self.is("area", &["yes"]))?;
        let (class, by_default) = match highway.trim_end_matches("_link") {
            "motorway" => (Class::Motorway, [true, false, false]),
            "trunk" => (Class::Trunk, [true; 3]),
            "primary" => (Class::Primary, [true; 3]),
            "secondary" => (Class::Secondary, [true; 3]),
            "tertiary" => (Class::Tertiary, [true; 3]),
            "residential" | "unclassified" | "living_street" | "road" => (Class::Local, [true; 3]),
            "service" | "track" => (Class::Service, [true; 3]),
            "cycleway" | "path" => (Class::Path, [false, true, true]),
            "pedestrian" => (Class::Local, [false, false, true]),
            "footway" | "steps" | "bridleway" | "corridor" => (Class::Path, [false, false, true]),
            _ => return None,
        };
        let flow = Profile::ALL.map(|profile| {
            let usually = by_default[profile as usize]
                && (profile == Profile::Car || !self.is("motorroad", &["yes"]));
            if self.admits(profile, usually) {
                self.direction(profile, highway)
            } else {
                Flow::Barred
            }
        });
        let speed_limit = self
            .speed_limit()
            .or((highway == "living_street").then_some(10.0));
        Some(Street {
            class,
            flow,
            speed_limit,
            tunnel: self.get("tunnel").is_some_and(|kind| kind != "no"),
            ..Street::default()
        })
    }

    /// Deliveries count as going to a destination. A general `access=yes` does not open a footway to cars.
    fn admits(&self, profile: Profile, usually: bool) -> bool {
        let verdict = |key: &&str| {
            let mut values = self.get(key)?.split(';').map(str::trim);
            if values.clone().any(|value| {
                [
                    "yes",
                    "designated",
                    "permissive",
                    "destination",
                    "delivery",
                    "customers",
                    "official",
                ]
                .contains(&value)
            }) {
                return Some(usually || !["access", "vehicle"].contains(key));
            }
            let barring = [
                "no",
                "private",
                "agricultural",
                "forestry",
                "emergency",
                "military",
                "psv",
                "bus",
                "permit",
                "use_sidepath",
                "dismount",
            ];
            values
                .any(|value| barring.contains(&value))
                .then_some(false)
        };
        ACCESS_KEYS[profile as usize]
            .iter()
            .find_map(verdict)
            .unwrap_or(usually)
    }

    fn direction(&self, profile: Profile, highway: &str) -> Flow {
        let stated = |key: &str| match self.get(key)? {
            "yes" | "true" | "1" => Some(Flow::Forward),
            "-1" | "reverse" => Some(Flow::Backward),
            "no" | "false" | "0" | "alternating" => Some(Flow::Both),
            // Its direction depends on the hour.
            "reversible" => Some(Flow::Barred),
            _ => None,
        };
        let implied =
            highway.starts_with("motorway") || self.is("junction", &["roundabout", "circular"]);
        let general = stated("oneway").unwrap_or(if implied { Flow::Forward } else { Flow::Both });
        let has_contraflow_lane = [
            "cycleway",
            "cycleway:left",
            "cycleway:right",
            "cycleway:both",
        ]
        .iter()
        .any(|key| {
            self.get(key)
                .is_some_and(|lane| lane.starts_with("opposite"))
                || self.is(&format!("{key}:oneway"), &["-1", "no"])
        });
        match profile {
            Profile::Car => stated("oneway:motorcar")
                .or(stated("oneway:motor_vehicle"))
                .unwrap_or(general),
            Profile::Bike => stated("oneway:bicycle").unwrap_or(if has_contraflow_lane {
                Flow::Both
            } else {
                general
            }),
            Profile::Foot => stated("oneway:foot").unwrap_or(Flow::Both),
        }
    }

    fn speed_limit(&self) -> Option<f32> {
        let text = self.get("maxspeed")?.split(';').next()?.trim();
        let (number, unit) = text.split_at(
            text.find(|c: char| !c.is_ascii_digit() && c != '.')
                .unwrap_or(text.len()),
        );
        let speed = if text == "walk" {
            6.0
        } else {
            number.parse::<f32>().ok()? * if unit.trim() == "mph" { 1.609_344 } else { 1.0 }
        };
        (1.0..400.0).contains(&speed).then_some(speed)
    }

    pub fn ground(&self) -> Option<Ground> {
        if self.is("natural", &["water", "bay"])
            || self.is("waterway", &["riverbank", "dock"])
            || self.is("landuse", &["reservoir", "basin"])
        {
            return Some(Ground::Water);
        }
        let green = self.is("leisure", &["park", "garden"])
            || self.is(
                "landuse",
                &["forest", "grass", "cemetery", "recreation_ground"],
            )
            || self.is("natural", &["wood"]);
        green.then_some(Ground::Park)
    }

    /// The street's name and the number on it.
    pub fn house(&self) -> Option<(&'a str, u32)> {
        let number = self
            .get("addr:housenumber")?
            .split(|c: char| !c.is_ascii_digit())
            .next()?
            .parse()
            .ok()?;
        Some((self.get("addr:street")?, number))
    }

    /// For each profile: whether the relation allows only its turn (true) or forbids it (false), if it binds at all.
    pub fn restriction(&self) -> [Option<bool>; 3] {
        let keys: [&[&str]; 3] = [&["motorcar", "motor_vehicle"], &["bicycle"], &["foot"]];
        Profile::ALL.map(|profile| {
            let names = keys[profile as usize];
            let excepted = self
                .get("except")
                .is_some_and(|list| list.split(';').any(|name| names.contains(&name.trim())));
            let general = self.get("restriction").filter(|_| {
                profile != Profile::Foot && !excepted && self.is("type", &["restriction"])
            });
            let kind = names
                .iter()
                .find_map(|name| self.get(&format!("restriction:{name}")))
                .or(general)?;
            (kind.starts_with("only_") || kind.starts_with("no_"))
                .then(|| kind.starts_with("only_"))
        })
    }
}
