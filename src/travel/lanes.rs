//! The lanes that one mode of travel may use, and how they meet.

use super::lane::{Effort, Lane, Mode};
use super::timing::{self, Manoeuvre};
use crate::graphs::Grouped;
use crate::model::streets::{Control, Form, Street, Streets};
use crate::model::{Frame, Side};
use std::{f32::consts::PI, sync::Arc};

/// Signals within this many metres of one another belong to one crossing, and one wait.
const ONE_CROSSING: f64 = 40.0;

pub struct Lanes {
    pub network: Arc<Streets>,
    pub mode: Mode,
    pub driving_side: Side,
    /// By junction, a lane away from it for each street that is open one way or the other.
    arms: Grouped<Lane>,
    /// By lane, from end to end; `NEVER` for one that may not be used.
    efforts: Vec<Effort>,
    /// By lane, the radians in which it sets out.
    headings: Vec<f32>,
    /// By junction.
    is_barrier: Vec<bool>,
}

impl Lanes {
    pub fn new(network: Arc<Streets>, frame: Frame, mode: Mode) -> Self {
        let mut efforts = vec![Effort::NEVER; 2 * network.streets.len()];
        let mut headings = vec![0.0; efforts.len()];
        let mut arms = Vec::new();
        for (index, street) in network.streets.iter().enumerate() {
            if !mode.may_use(street, true) && !mode.may_use(street, false) {
                continue;
            }
            let length = network.length(street, frame);
            for lane in Lane::both(index) {
                arms.push((lane.start(&network), lane));
                headings[lane.index()] = heading(&network, frame, lane);
                if mode.may_use(street, lane.is_forward()) {
                    let speed = timing::cruising_speed(&mode, street, lane.is_forward());
                    let minutes = length / frame.kilometre() / speed * 60.0;
                    efforts[lane.index()] = mode.effort(length, minutes);
                }
            }
        }
        let mut is_barrier = vec![false; network.junctions.len()];
        for barrier in &network.barriers {
            if barrier.stops[mode.profile as usize] || !mode.size.fits(barrier.max_size) {
                is_barrier[barrier.junction as usize] = true;
            }
        }
        Self {
            driving_side: network.driving_side(frame),
            arms: Grouped::collect(network.junctions.len(), arms.iter().copied()),
            network,
            mode,
            efforts,
            headings,
            is_barrier,
        }
    }

    pub fn street(&self, lane: Lane) -> &Street {
        &self.network.streets[lane.street()]
    }

    pub fn effort(&self, lane: Lane) -> Effort {
        self.efforts[lane.index()]
    }

    pub fn is_open(&self, lane: Lane) -> bool {
        self.effort(lane).weight.is_finite()
    }

    pub fn is_local_only(&self, lane: Lane) -> bool {
        self.street(lane).local_only[self.mode.profile as usize]
    }

    pub fn is_barrier(&self, junction: u32) -> bool {
        self.is_barrier[junction as usize]
    }

    pub fn arms(&self, junction: u32) -> &[Lane] {
        self.arms.of(junction)
    }

    /// The lanes that can follow one, before turn restrictions.
    pub fn after(&self, lane: Lane) -> impl Iterator<Item = Lane> {
        let junction = lane.end(&self.network);
        let is_barrier = self.is_barrier(junction);
        let arms = self.arms(junction).iter().copied();
        arms.filter(move |&onto| self.is_open(onto) && (!is_barrier || onto == lane.reversed()))
    }

    /// The effort from the start of a lane to the start of the next.
    pub fn effort_onto(&self, from: Lane, onto: Lane) -> Effort {
        let seconds = self.manoeuvre(from, onto).seconds(self.mode.profile);
        self.effort(from)
            .plus(self.mode.effort(0.0, seconds / 60.0))
    }

    fn manoeuvre(&self, from: Lane, onto: Lane) -> Manoeuvre<'_> {
        let back = from.reversed();
        // Straight on is half a turn from the way back.
        let leftwards =
            (self.headings[onto.index()] - self.headings[back.index()]).rem_euclid(2.0 * PI) - PI;
        let is_away_from_kerb = (leftwards > 0.0) == (self.driving_side == Side::Right);
        let meets_oncoming = self.is_open(back) || self.is_open(onto.reversed());
        let is_roundabout = [from, onto]
            .iter()
            .any(|&lane| self.street(lane).form == Form::Roundabout);
        let arms = self.arms(from.end(&self.network)).iter();
        let others = arms.filter(|&&arm| arm != back && arm != onto);
        Manoeuvre {
            from: self.street(from),
            onto: self.street(onto),
            is_u_turn: onto == back,
            degrees: leftwards.abs().to_degrees().into(),
            crosses_traffic: is_away_from_kerb && meets_oncoming && !is_roundabout,
            greatest_other: others.map(|&arm| self.street(arm).class).max(),
            control: self.control(from, onto),
        }
    }

    fn control(&self, from: Lane, onto: Lane) -> Control {
        let control = |lane: Lane| self.street(lane).control(lane.is_forward());
        let waits_again =
            control(onto) == Control::Signals && self.mode.length(self.effort(onto)) < ONE_CROSSING;
        match control(from) {
            Control::Signals if waits_again => Control::Free,
            control => control,
        }
    }
}

fn heading(network: &Streets, frame: Frame, lane: Lane) -> f32 {
    let start = network.junctions[lane.start(network) as usize];
    let mut path = network.path(&network.streets[lane.street()]);
    let next = if lane.is_forward() {
        path.find(|&point| point != start)
    } else {
        path.rfind(|&point| point != start)
    };
    (frame.flat_from_world(next.unwrap_or(start)) - frame.flat_from_world(start)).angle() as f32
}
