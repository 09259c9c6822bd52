//! The street network.

use super::addresses::{Alias, House, Interpolation, Locality};
use super::map::{Bounds, Point};
use super::stored::{Stored, is_default, stored};
use crate::model::{self, streets};

stored! {
    #[serde(default)]
    pub struct Streets for streets::Streets {
        junctions: Vec<Point>,
        streets: Vec<Street>,
        names: Vec<String>,
        turns: Vec<Turn>,
        barriers: Vec<Barrier>,
        areas: Vec<Area>,
        landmarks: Vec<Landmark>,
        houses: Vec<House>,
        interpolations: Vec<Interpolation>,
        aliases: Vec<Alias>,
        localities: Vec<Locality>,
        extract: Option<Bounds>,
        driving_side: Option<Side>,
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
        flow: [Flow; 4],
        #[serde(skip_serializing_if = "is_default")]
        local_only: [bool; 4],
        #[serde(skip_serializing_if = "is_default")]
        form: Form,
        #[serde(skip_serializing_if = "is_default")]
        surface: Surface,
        #[serde(skip_serializing_if = "is_default")]
        controls: [Control; 2],
        #[serde(skip_serializing_if = "is_default")]
        max_size: Size,
        #[serde(skip_serializing_if = "is_default")]
        speed_limit_back: Option<f32>,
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
        Ferry,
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
        #[serde(default, skip_serializing_if = "is_default")]
        through: Vec<u32>,
        onto: Vec<u32>,
        only: bool,
        binds: [bool; 4],
    }
}

stored! {
    pub struct Area for streets::Area {
        ground: Ground,
        ring: Vec<Point>,
        #[serde(default, skip_serializing_if = "is_default")]
        holes: Vec<Vec<Point>>,
    }
}

stored! {
    pub enum Ground for streets::Ground {
        Water,
        Park,
    }
}

stored! {
    pub struct Landmark for streets::Landmark {
        kind: LandmarkKind,
        line: Vec<Point>,
    }
}

stored! {
    pub enum LandmarkKind for streets::LandmarkKind {
        Coast,
        Railway,
    }
}

stored! {
    #[derive(Default)]
    pub enum Form for streets::Form {
        #[default]
        Plain,
        SlipRoad,
        Roundabout,
        Shared,
        Steps,
    }
}

stored! {
    #[derive(Default)]
    pub enum Surface for streets::Surface {
        #[default]
        Smooth,
        Rough,
        Loose,
    }
}

stored! {
    #[derive(Default)]
    pub enum Control for streets::Control {
        #[default]
        Free,
        GiveWay,
        Stop,
        Signals,
        Gate,
    }
}

stored! {
    pub enum Side for model::Side {
        Left,
        Right,
    }
}

stored! {
    pub struct Barrier for streets::Barrier {
        junction: u32,
        stops: [bool; 4],
        #[serde(default, skip_serializing_if = "is_default")]
        max_size: Size,
    }
}

stored! {
    #[serde(default)]
    pub struct Size for model::Size {
        height: Option<f32>,
        width: Option<f32>,
        weight: Option<f32>,
    }
}
