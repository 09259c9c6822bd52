//! One street between two junctions: who may use it, and what slows them.

use super::{Point, Profile};

/// A value for each of [`Profile::ALL`].
pub type ByProfile<T> = [T; Profile::ALL.len()];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Street {
    pub from: u32,
    pub to: u32,
    pub bends: Vec<Point>,
    pub class: Class,
    pub form: Form,
    pub surface: Surface,
    /// An index into the network's names.
    pub name: Option<u32>,
    pub flow: ByProfile<Flow>,
    /// Open only on the way to or from a stop there.
    pub local_only: ByProfile<bool>,
    pub max_size: Size,
    /// Km/h. Of a ferry, its speed.
    pub speed_limit: Option<f32>,
    /// Where the limit is another going backward.
    pub speed_limit_back: Option<f32>,
    /// What holds traffic up going forward, and going backward.
    pub controls: [Control; 2],
    /// Typed by the user where the drawing is off.
    pub length: Option<f32>,
    pub tunnel: bool,
    pub closed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Ferry,
    Path,
    Service,
    #[default]
    Local,
    Tertiary,
    Secondary,
    Primary,
    Trunk,
    Motorway,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Plain,
    SlipRoad,
    Roundabout,
    /// Vehicles are guests among people on foot.
    Shared,
    Steps,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Surface {
    #[default]
    Smooth,
    /// Setts, paving stones or firm gravel.
    Rough,
    /// Or round cobbles.
    Loose,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flow {
    #[default]
    Both,
    Forward,
    Backward,
    Barred,
}

/// From the least delay to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Control {
    #[default]
    Free,
    GiveWay,
    Stop,
    Signals,
    Gate,
}

/// Of a vehicle, or the most that a street takes. What is not given does not bind.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    /// Metres.
    pub height: Option<f32>,
    /// Metres.
    pub width: Option<f32>,
    /// Tonnes, laden.
    pub weight: Option<f32>,
}

impl Size {
    pub fn fits(self, most: Self) -> bool {
        let within = |own: Option<f32>, most: Option<f32>| {
            own.zip(most).is_none_or(|(own, most)| own <= most)
        };
        within(self.height, most.height)
            && within(self.width, most.width)
            && within(self.weight, most.weight)
    }

    pub fn amounts(self) -> impl Iterator<Item = f64> + Clone {
        [self.height, self.width, self.weight]
            .into_iter()
            .flatten()
            .map(f64::from)
    }
}

impl Class {
    pub fn is_main_road(self) -> bool {
        self >= Self::Tertiary
    }
}

impl Flow {
    pub fn new(forward: bool, backward: bool) -> Self {
        match (forward, backward) {
            (true, true) => Self::Both,
            (true, false) => Self::Forward,
            (false, true) => Self::Backward,
            (false, false) => Self::Barred,
        }
    }

    pub fn allows(self, forward: bool) -> bool {
        match self {
            Self::Both => true,
            Self::Forward => forward,
            Self::Backward => !forward,
            Self::Barred => false,
        }
    }
}

impl Street {
    pub fn allows(&self, profile: Profile, forward: bool) -> bool {
        !self.closed && self.flow[profile as usize].allows(forward)
    }

    /// Sets which way everything on wheels may go.
    pub fn set_vehicle_flow(&mut self, flow: Flow) {
        for profile in Profile::ALL {
            if profile != Profile::Foot {
                self.flow[profile as usize] = flow;
            }
        }
    }

    pub fn speed_limit(&self, forward: bool) -> Option<f32> {
        if forward {
            self.speed_limit
        } else {
            self.speed_limit_back.or(self.speed_limit)
        }
    }

    pub fn control(&self, forward: bool) -> Control {
        self.controls[usize::from(!forward)]
    }

    /// `None` if the street does not end at `junction`.
    pub fn other_end(&self, junction: u32) -> Option<u32> {
        if self.from == junction {
            Some(self.to)
        } else {
            (self.to == junction).then_some(self.from)
        }
    }
}
