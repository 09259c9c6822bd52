//! Rules that hold for the whole project.

use super::stored::{Stored, stored};
use crate::model;

stored! {
    #[serde(default)]
    pub struct Rules for model::Rules {
        objective: Objective,
        stop_time: f64,
        same_door_time: Option<f64>,
        occasion: Occasion,
        rounds: [Hours; 2],
        overflow_risk: f64,
        keep_districts: bool,
        group_within: Option<f64>,
        even_out: bool,
        evenness: u8,
        use_every_vehicle: bool,
    }
}

stored! {
    pub enum Objective for model::Objective {
        Vehicles,
        Cost,
        WorkingTime,
    }
}

stored! {
    #[serde(default)]
    pub struct Hours for model::Hours {
        from: Option<f64>,
        to: Option<f64>,
    }
}

stored! {
    #[serde(default)]
    pub struct Occasion for model::Occasion {
        day: Option<Weekday>,
        round: Option<Round>,
    }
}

stored! {
    pub enum Round for model::Round {
        Delivery,
        Collection,
    }
}

stored! {
    pub enum Weekday for model::Weekday {
        Monday,
        Tuesday,
        Wednesday,
        Thursday,
        Friday,
        Saturday,
        Sunday,
    }
}
