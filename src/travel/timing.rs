//! What takes the time on free streets: cruising, junctions, pulling away and the walk to the door.
//!
//! docs/streets.md lists these figures, and `benches/osrm.py` checks them.

use super::lane::Mode;
use crate::model::Profile;
use crate::model::streets::{Class, Control, Form, Street, Surface};

/// Bends, crossings, parked cars and other traffic keep the mean speed under the limit.
const SHARE_OF_LIMIT: f64 = 0.82;
/// Km/h where no timetable is mapped.
const FERRY_SPEED: f64 = 12.0;
const FERRY_WAIT_SECONDS: f64 = 15.0 * 60.0;
/// Km/h among people on foot.
const CRAWL: f64 = 10.0;
/// A bend of fewer degrees is taken without slowing.
const STRAIGHT_ON: f64 = 30.0;
/// Metres from the middle of the street to an ordinary door, which the stop time covers.
const NEAR_DOOR: f64 = 25.0;

/// Seconds lost, as a mean over those who wait and those who need not.
struct Delays {
    /// Slowing for a right angle.
    corner: f64,
    /// Waiting for a gap in the oncoming traffic.
    across_traffic: f64,
    /// Looking out at a junction with a street of the same class.
    equal_junction: f64,
    /// Joining or crossing a greater road.
    greater_road: f64,
    /// Twice this on a main road.
    u_turn: f64,
    stop_sign: f64,
    signals: f64,
    gate: f64,
}

const VAN: Delays = Delays {
    corner: 3.0,
    across_traffic: 3.5,
    equal_junction: 0.3,
    greater_road: 1.5,
    u_turn: 20.0,
    stop_sign: 3.0,
    signals: 4.0,
    gate: 30.0,
};
const MOTORCYCLE: Delays = Delays {
    corner: 2.0,
    u_turn: 8.0,
    ..VAN
};
const BICYCLE: Delays = Delays {
    corner: 3.0,
    across_traffic: 3.0,
    equal_junction: 0.3,
    greater_road: 1.5,
    u_turn: 6.0,
    stop_sign: 2.0,
    signals: 4.0,
    gate: 10.0,
};
const WALKER: Delays = Delays {
    corner: 0.0,
    across_traffic: 0.0,
    equal_junction: 0.0,
    greater_road: 2.0,
    u_turn: 0.0,
    stop_sign: 0.0,
    signals: 4.0,
    gate: 3.0,
};

/// Going from one street onto the next.
pub struct Manoeuvre<'a> {
    pub from: &'a Street,
    pub onto: &'a Street,
    pub is_u_turn: bool,
    /// The change of heading, from 0 to 180.
    pub degrees: f64,
    pub crosses_traffic: bool,
    /// The greatest class among the other streets there; `None` where one street merely goes on.
    pub greatest_other: Option<Class>,
    pub control: Control,
}

/// Km/h between junctions.
pub fn cruising_speed(mode: &Mode, street: &Street, forward: bool) -> f64 {
    if street.class == Class::Ferry {
        return street.speed_limit.map_or(FERRY_SPEED, f64::from);
    }
    let own = mode.speed.unwrap_or(mode.profile.usual_speed());
    match (mode.profile, street.form) {
        (Profile::Car | Profile::Motorcycle, _) => {
            motor_speed(street, forward).min(mode.speed.unwrap_or(f64::MAX))
        }
        (Profile::Bike, Form::Steps) => own.min(2.0),
        (Profile::Bike, Form::Shared) => own.min(CRAWL),
        (Profile::Bike, _) => match street.surface {
            Surface::Smooth => own,
            Surface::Rough => 0.6 * own,
            Surface::Loose => 0.5 * own,
        },
        (Profile::Foot, Form::Steps) => 0.6 * own,
        (Profile::Foot, _) => own,
    }
}

fn motor_speed(street: &Street, forward: bool) -> f64 {
    let unposted = match street.class {
        Class::Ferry | Class::Path => CRAWL,
        Class::Service => 15.0,
        Class::Local => 26.0,
        Class::Tertiary => 40.0,
        Class::Secondary => 52.0,
        Class::Primary => 60.0,
        Class::Trunk => 80.0,
        Class::Motorway => 92.0,
    };
    let speed = match (street.speed_limit(forward), street.form) {
        (Some(limit), _) => SHARE_OF_LIMIT * f64::from(limit),
        (None, Form::Shared | Form::Steps) => CRAWL,
        (None, Form::SlipRoad) => 0.55 * unposted,
        (None, Form::Plain | Form::Roundabout) => unposted,
    };
    match street.surface {
        Surface::Smooth => speed,
        Surface::Rough => speed.min(40.0),
        Surface::Loose => speed.min(30.0),
    }
}

impl Manoeuvre<'_> {
    pub fn seconds(&self, profile: Profile) -> f64 {
        match (self.from.class, self.onto.class) {
            (Class::Ferry, Class::Ferry) if !self.is_u_turn => return 0.0,
            (_, Class::Ferry) => return FERRY_WAIT_SECONDS,
            _ => {}
        }
        let delays = match profile {
            Profile::Car => &VAN,
            Profile::Motorcycle => &MOTORCYCLE,
            Profile::Bike => &BICYCLE,
            Profile::Foot => &WALKER,
        };
        self.waiting(delays) + self.turning(delays)
    }

    fn waiting(&self, delays: &Delays) -> f64 {
        match self.control {
            Control::Gate => delays.gate,
            Control::Signals => delays.signals,
            Control::Stop => delays.stop_sign,
            Control::GiveWay => delays.greater_road,
            Control::Free if self.from.form == Form::Roundabout => 0.0,
            Control::Free => match self.greatest_other {
                Some(other) if other < Class::Local => 0.0,
                Some(other) if other > self.from.class => delays.greater_road,
                Some(other) if other == self.from.class => delays.equal_junction,
                _ => 0.0,
            },
        }
    }

    fn turning(&self, delays: &Delays) -> f64 {
        if self.is_u_turn {
            let is_busy = self.from.class.is_main_road();
            return if is_busy {
                2.0 * delays.u_turn
            } else {
                delays.u_turn
            };
        }
        if self.greatest_other.is_none() {
            return 0.0;
        }
        // 1 for a right angle.
        let sharpness = (self.degrees - STRAIGHT_ON).max(0.0) / (90.0 - STRAIGHT_ON);
        let mut seconds = sharpness * delays.corner;
        if self.crosses_traffic {
            seconds += sharpness.min(1.0) * delays.across_traffic;
        }
        seconds
    }
}

/// The minutes lost in getting up to `speed` from rest, or in stopping from it.
pub fn pulling_away(profile: Profile, speed: f64) -> f64 {
    let metres_per_second_squared = match profile {
        Profile::Car => 1.5,
        Profile::Motorcycle => 2.5,
        Profile::Bike => 1.0,
        Profile::Foot => return 0.0,
    };
    speed / 3.6 / (2.0 * metres_per_second_squared) / 60.0
}

/// The minutes from rest to rest, given those at full speed and those `lost` at the two ends.
pub fn from_rest_to_rest(cruising: f64, lost: f64) -> f64 {
    if cruising >= lost {
        cruising + lost
    } else {
        // Too short a hop to reach full speed.
        2.0 * (cruising * lost).sqrt()
    }
}

/// The minutes to walk some metres.
pub fn walking(metres: f64) -> f64 {
    metres / 1000.0 / Profile::Foot.usual_speed() * 60.0
}

/// The minutes to walk one way between the street and a door `gap` metres from it.
pub fn walk_to_door(gap: f64) -> f64 {
    walking((gap - NEAR_DOOR).max(0.0))
}
