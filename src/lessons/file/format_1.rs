//! Format 1. These types are frozen: teachers' files depend on every name here.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lesson {
    pub version: u32,
    pub title: String,
    /// Our own lessons name texts of the catalogue instead.
    #[serde(skip_serializing_if = "is_default")]
    pub title_id: Option<String>,
    pub pages: Vec<Page>,
}

#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Page {
    pub title: String,
    #[serde(skip_serializing_if = "is_default")]
    pub title_id: Option<String>,
    pub text: String,
    #[serde(skip_serializing_if = "is_default")]
    pub text_id: Option<String>,
    pub activity: Activity,
    pub methods: Vec<Method>,
    pub seed: u64,
    pub iterations: u32,
    pub in_detail: bool,
    pub speed: f32,
    pub view: View,
    /// Routes, as the places of their stops in the list, from 1.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Vec<Vec<usize>>,
    /// Those of the page before, if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<Points>,
}

impl Default for Page {
    fn default() -> Self {
        Self {
            title: String::new(),
            title_id: None,
            text: String::new(),
            text_id: None,
            activity: Activity::Watch,
            methods: Vec::new(),
            seed: 1,
            iterations: 200,
            in_detail: false,
            speed: 0.25,
            view: View::Working,
            start: Vec::new(),
            points: None,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub enum View {
    Working,
    Plots,
    Matrix,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Activity {
    Watch,
    Race,
    Experiment {
        vary: String,
        values: Vec<String>,
        seeds: u32,
    },
    Bridges {
        ratio: f32,
        evaporation: f32,
    },
    Sweep {
        angle: f64,
    },
    PredictStop,
    PredictChance,
    FindExchange,
    DrawTour,
    Tune {
        budget: u32,
        target: f64,
    },
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Method {
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub set: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
pub enum Pattern {
    Uniform,
    Clustered,
    Ring,
    Grid,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Points {
    /// Read but never written, so that a saved lesson does not depend on our generator.
    Generated {
        pattern: Pattern,
        count: usize,
        seed: u64,
        #[serde(default)]
        windows: bool,
    },
    Listed {
        /// As many as are needed, if there is no number.
        #[serde(default, skip_serializing_if = "is_default")]
        vehicles: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        capacity: Option<f64>,
        #[serde(default, skip_serializing_if = "is_default")]
        fewest_vehicles: bool,
        /// Distances are rounded to whole numbers, as in TSPLIB.
        #[serde(default, skip_serializing_if = "is_default")]
        rounded: bool,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        origin: Option<Origin>,
        depot: Place,
        stops: Vec<Place>,
    },
}

/// How listed points were generated, so that the teacher can go on to others like them.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Origin {
    pub pattern: Pattern,
    pub seed: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Place {
    /// Its place in the list, if there is none. The depot is 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: String,
    pub x: f64,
    pub y: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub load: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub service: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub from: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub to: Option<f64>,
}
