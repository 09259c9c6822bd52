//! The street network.

use super::map::{Bounds, Point};
use super::stored::{Stored, is_default, stored};
use crate::model::streets;

stored! {
    #[serde(default)]
    pub struct Streets for streets::Streets {
        junctions: Vec<Point>,
        streets: Vec<Street>,
        names: Vec<String>,
        turns: Vec<Turn>,
        areas: Vec<Area>,
        houses: Vec<House>,
        extract: Option<Bounds>,
    }
}

stored! {
    #[serde(default)]
    pub struct Street for streets::Street {
        from: u32,
        to: u32,
        #[serde(skip_serializing_if = "is_default")]
        bends: Vec<Point>,
        class: Class,
        #[serde(skip_serializing_if = "is_default")]
        name: Option<u32>,
        flow: [Flow; 3],
        #[serde(skip_serializing_if = "is_default")]
        speed_limit: Option<f32>,
        #[serde(skip_serializing_if = "is_default")]
        length: Option<f32>,
        #[serde(skip_serializing_if = "is_default")]
        tunnel: bool,
        #[serde(skip_serializing_if = "is_default")]
        closed: bool,
    }
}

stored! {
    pub enum Class for streets::Class {
        Path,
        Service,
        Local,
        Tertiary,
        Secondary,
        Primary,
        Trunk,
        Motorway,
    }
}

stored! {
    pub enum Flow for streets::Flow {
        Both,
        Forward,
        Backward,
        Barred,
    }
}

stored! {
    pub struct Turn for streets::Turn {
        from: u32,
        via: u32,
        onto: Vec<u32>,
        only: bool,
        binds: [bool; 3],
    }
}

stored! {
    pub struct Area for streets::Area {
        ground: Ground,
        ring: Vec<Point>,
    }
}

stored! {
    pub enum Ground for streets::Ground {
        Water,
        Park,
    }
}

stored! {
    pub struct House for streets::House {
        street: u32,
        number: u32,
        position: Point,
    }
}
