//! How distances and times are found.

use super::stored::{Stored, stored};
use crate::model;

stored! {
    #[serde(default)]
    pub struct Travel for model::Travel {
        metric: Metric,
        rounding: Rounding,
        detour: f64,
        prefer: Prefer,
        traffic: Traffic,
        kerb_side: KerbSide,
        follow_streets: bool,
        distances: Option<Table>,
        times: Option<Table>,
    }
}

stored! {
    pub struct Table for model::Table {
        labels: Vec<String>,
        cells: Vec<f64>,
    }
}

stored! {
    pub enum Metric for model::Metric {
        Straight,
        Manhattan,
        Maximum,
        Att,
        Geo,
    }
}

stored! {
    pub enum Rounding for model::Rounding {
        Exact,
        Nearest,
        Dimacs,
        Up,
    }
}

stored! {
    pub enum Prefer for model::Prefer {
        Fastest,
        Shortest,
    }
}

stored! {
    #[serde(default)]
    pub struct Traffic for model::Traffic {
        usual: f64,
        rounds: [Option<f64>; 2],
    }
}

stored! {
    pub enum KerbSide for model::KerbSide {
        Nowhere,
        MainRoads,
        Everywhere,
    }
}
