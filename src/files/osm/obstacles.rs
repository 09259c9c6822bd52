//! What a node's tags say about passing it: barriers, gates, signs and signals.

use super::tags::{Access, Tags, names};
use crate::model::streets::{ByProfile, Control};
use crate::model::{Profile, Size};

/// Metres under a height bar that states none.
const USUAL_BAR_HEIGHT: f32 = 2.2;

#[derive(Clone, Debug, PartialEq)]
pub struct Obstacle {
    pub control: Control,
    /// Whether the control is for those who go forward along the way, if it is for one direction.
    pub faces_forward: Option<bool>,
    pub access: ByProfile<Access>,
    pub max_size: Size,
}

impl Obstacle {
    pub fn of(tags: &Tags) -> Option<Self> {
        if tags.0.is_empty() {
            return None;
        }
        let mut max_size = tags.max_size();
        if tags.is("barrier", &["height_restrictor"]) {
            max_size.height.get_or_insert(USUAL_BAR_HEIGHT);
        }
        let obstacle = Self {
            control: control(tags),
            faces_forward: match tags
                .get("traffic_signals:direction")
                .or(tags.get("direction"))
            {
                Some("forward") => Some(true),
                Some("backward") => Some(false),
                _ => None,
            },
            access: Profile::ALL.map(|profile| access(tags, profile)),
            max_size,
        };
        let matters = obstacle.control != Control::Free
            || obstacle.is_barrier()
            || obstacle.access.contains(&Access::Local);
        matters.then_some(obstacle)
    }

    /// Whether some vehicle cannot pass.
    pub fn is_barrier(&self) -> bool {
        self.access.contains(&Access::Barred) || self.max_size != Size::default()
    }
}

fn control(tags: &Tags) -> Control {
    if tags.is(
        "barrier",
        &[
            "gate",
            "lift_gate",
            "swing_gate",
            "sliding_gate",
            "toll_booth",
            "border_control",
        ],
    ) {
        return Control::Gate;
    }
    match tags.get("highway") {
        Some("traffic_signals") => Control::Signals,
        Some("stop") => Control::Stop,
        Some("give_way") => Control::GiveWay,
        _ => Control::Free,
    }
}

fn access(tags: &Tags, profile: Profile) -> Access {
    // On a crossing, access tags are about those who cross, and not the road.
    if tags.is("highway", &["crossing"]) && !tags.is("barrier", &["bollard", "block"]) {
        return Access::Open;
    }
    let stated = |key: &&str| Access::parse(tags.get(key)?);
    // A cyclist who must dismount at a barrier still gets past it.
    if profile == Profile::Bike && tags.is("bicycle", &["dismount"]) {
        return Access::Open;
    }
    if let Some(own) = names(profile).iter().find_map(stated) {
        return own;
    }
    match stated(&"access") {
        // Bollards are there to keep motors out, however they are tagged.
        Some(Access::Barred) if tags.is("barrier", &["bollard"]) && !profile.has_motor() => {
            Access::Open
        }
        Some(general) => general,
        None if stops(tags, profile) => Access::Barred,
        None => Access::Open,
    }
}

/// Whether the thing itself is in the way.
fn stops(tags: &Tags, profile: Profile) -> bool {
    match tags.get("barrier").unwrap_or_default() {
        "wall" | "fence" | "hedge" | "retaining_wall" | "ditch" => true,
        "stile" | "turnstile" | "full-height_turnstile" | "kissing_gate" => {
            profile != Profile::Foot
        }
        "bollard" if tags.is("bollard", &["rising"]) => false,
        "kerb" => profile.has_motor() && tags.is("kerb", &["raised"]),
        "bus_trap" | "sump_buster" => profile == Profile::Car,
        "bollard" | "block" | "chain" | "rope" | "bar" | "cycle_barrier" | "motorcycle_barrier"
        | "jersey_barrier" | "guard_rail" | "planter" | "log" | "debris" | "wicket_gate"
        | "yes" => profile.has_motor(),
        _ => tags.is("locked", &["yes"]),
    }
}
