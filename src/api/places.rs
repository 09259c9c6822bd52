//! Depots and clients, for a problem that is built in code.

use crate::model::{self, Frame, Goods, Hours, Point};

/// Where a place is. All places of a problem must be given in the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub(super) point: Point,
    pub(super) frame: Frame,
}

impl Position {
    /// On Earth, in degrees. Distances are then in metres.
    pub fn lat_lon(latitude: f64, longitude: f64) -> Self {
        Self {
            point: Point::new(longitude, latitude),
            frame: Frame::Earth,
        }
    }

    /// On a plane, where a unit of distance takes a minute unless a speed is set.
    pub fn xy(x: f64, y: f64) -> Self {
        Self {
            point: Point::new(x, y),
            frame: Frame::default(),
        }
    }
}

/// Goods, or the room for them. A plain number is a weight.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Load {
    pub(super) weight: Option<f64>,
    pub(super) volume: Option<f64>,
    pub(super) parcels: Option<u32>,
}

impl Load {
    /// In any unit that the whole problem shares.
    pub fn weight(mut self, weight: f64) -> Self {
        self.weight = Some(weight);
        self
    }

    /// In any unit that the whole problem shares.
    pub fn volume(mut self, volume: f64) -> Self {
        self.volume = Some(volume);
        self
    }

    /// A count.
    pub fn parcels(mut self, parcels: u32) -> Self {
        self.parcels = Some(parcels);
        self
    }

    fn goods(self) -> Goods {
        Goods {
            weight: self.weight.unwrap_or(0.0),
            volume: self.volume.unwrap_or(0.0),
            parcels: self.parcels.unwrap_or(0),
        }
    }
}

impl From<f64> for Load {
    fn from(weight: f64) -> Self {
        Self::default().weight(weight)
    }
}

/// A place where vehicles load, or a driver's home.
#[derive(Clone, Debug)]
pub struct Depot {
    pub(super) inner: model::Depot,
    pub(super) frame: Frame,
}

impl Depot {
    /// No other depot or client may have this id.
    pub fn new(id: impl Into<String>, position: Position) -> Self {
        let id = id.into();
        let inner = model::Depot {
            name: id.clone(),
            label: id,
            position: position.point,
            ..model::Depot::default()
        };
        Self {
            inner,
            frame: position.frame,
        }
    }

    /// A place where routes may start or end, and nothing is loaded.
    pub fn home(id: impl Into<String>, position: Position) -> Self {
        let mut home = Self::new(id, position);
        home.inner.is_home = true;
        home
    }

    /// When it is open, in minutes after midnight.
    pub fn hours(mut self, from: f64, to: f64) -> Self {
        self.inner.hours = Hours::new(from, to);
        self
    }
}

/// A place to visit. It takes no goods and no time until it is given some.
#[derive(Clone, Debug)]
pub struct Client {
    pub(super) inner: model::Client,
    pub(super) frame: Frame,
}

impl Client {
    /// No other client or depot may have this id.
    pub fn new(id: impl Into<String>, position: Position) -> Self {
        let inner = model::Client {
            label: id.into(),
            position: Some(position.point),
            ..model::Client::default()
        };
        Self {
            inner,
            frame: position.frame,
        }
    }

    /// What it is brought: from the depot, or from its pickup if it ends a pair.
    pub fn deliver(mut self, load: impl Into<Load>) -> Self {
        let goods = load.into().goods();
        self.inner.weight = goods.weight;
        self.inner.volume = goods.volume;
        self.inner.parcels = goods.parcels;
        self
    }

    /// What it hands to the driver, to be taken to the depot.
    pub fn collect(mut self, load: impl Into<Load>) -> Self {
        self.inner.collect = load.into().goods();
        self
    }

    /// The minutes that the stop takes.
    pub fn stop_time(mut self, minutes: f64) -> Self {
        self.inner.stop_time = Some(minutes);
        self
    }

    /// The minutes that it takes instead, straight after another client at the same position.
    pub fn same_door_time(mut self, minutes: f64) -> Self {
        self.inner.same_door_time = Some(minutes);
        self
    }

    /// Adds a span in which the stop may begin, in minutes after midnight. One that ends before it
    /// starts runs past midnight.
    pub fn window(mut self, from: f64, to: f64) -> Self {
        let mut windows: Vec<_> = self.inner.windows().collect();
        windows.push(Hours::new(from, to));
        self.inner.set_windows(windows);
        self
    }

    /// Its goods cannot be loaded before this minute.
    pub fn ready(mut self, time: f64) -> Self {
        self.inner.ready = Some(time);
        self
    }

    /// Adds a skill that its vehicle must have.
    pub fn skill(mut self, name: impl Into<String>) -> Self {
        self.inner.skills.insert(name.into());
        self
    }

    /// When not all clients fit, the sum of the priorities left out is made least.
    pub fn priority(mut self, priority: u32) -> Self {
        self.inner.priority = priority;
        self
    }

    /// Makes it optional: it is served only if that costs less than this.
    pub fn prize(mut self, prize: f64) -> Self {
        self.inner.prize = Some(prize);
        self
    }
}
