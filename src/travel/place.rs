//! A waypoint as one router sees it, and what a leg between two of them comes to.

use super::berth::Berth;
use super::hubs::Label;
use super::lane::{Effort, Mode};
use super::{UNREACHABLE, timing};
use crate::model::{Frame, Point};
use std::sync::OnceLock;

pub struct Place {
    pub position: Point,
    pub berth: Berth,
    /// How far it is from its street; zero if it has none.
    pub gap: f64,
    /// By direction. Only problems too large for a table need them.
    pub labels: OnceLock<[Label; 2]>,
    /// The minutes lost in stopping there, and again in leaving.
    pub pulling_away: f64,
    /// The minutes between the street and the door.
    pub walk: f64,
    /// The minutes that it is north of the equator on foot. No walk is shorter than their difference.
    pub northing: f64,
}

/// Turns the effort of a way into the distance and the minutes from door to door.
#[derive(Clone, Copy)]
pub struct Meter {
    pub mode: Mode,
    pub frame: Frame,
    /// A factor on the time spent driving.
    pub traffic: f64,
}

impl Place {
    /// The better of a way `around` by the graph, and any that stays on one lane.
    #[inline]
    pub fn effort_to(&self, to: &Self, around: Effort) -> Effort {
        let hops = self.berth.hops(&to.berth);
        hops.fold(around, |best, (hop, _)| hop.min(best))
    }
}

impl Meter {
    #[inline]
    pub fn distance(&self, effort: Effort) -> f64 {
        self.mode.length(effort).min(UNREACHABLE)
    }

    #[inline]
    pub fn minutes(&self, from: &Place, to: &Place, effort: Effort) -> f64 {
        let lost = from.pulling_away + to.pulling_away;
        let driving = timing::from_rest_to_rest(self.mode.minutes(effort), lost);
        (self.traffic * driving + self.walk(from, to)).min(UNREACHABLE)
    }

    /// Back from one door and on to the next, or straight across if the two are neighbours.
    #[inline]
    fn walk(&self, from: &Place, to: &Place) -> f64 {
        let by_the_street = from.walk + to.walk;
        let are_far_apart = (from.northing - to.northing).abs() > by_the_street;
        if are_far_apart || from.walk == 0.0 || to.walk == 0.0 {
            return by_the_street;
        }
        let across = self.frame.distance(from.position, to.position);
        by_the_street.min(timing::walking(across))
    }
}
