//! Chooses when a route leaves and on which legs its breaks fall.
//!
//! It drives the route once from the earliest start, following every choice of window and break
//! that no other beats, and notes how much later each could have left: its forward time slack
//! (Savelsbergh, 1992).

use super::itinerary::{Call, Itinerary, Stage};
use super::{TOLERANCE, excess};
use crate::problem::{Timed, VehicleType, Window};

#[derive(Clone)]
pub struct Timetable {
    pub leaves: f64,
    /// How many of the vehicle's first breaks are over before it leaves.
    pub skipped: usize,
    /// The leg of each break that it takes, from the first that is not skipped.
    pub break_legs: Vec<usize>,
}

/// One series of choices, driven from its earliest start.
#[derive(Clone)]
struct Attempt {
    timetable: Timetable,
    clock: f64,
    waited: f64,
    forward_slack: f64,
    late: f64,
}

impl Timetable {
    pub fn best(itinerary: &Itinerary) -> Self {
        let spec = itinerary.spec;
        let mut attempts = Attempt::starts(itinerary);
        let mut arrived = Vec::new();
        for (leg, stage) in itinerary.stages.iter().enumerate() {
            for attempt in attempts.drain(..) {
                attempt.drive(leg, stage.driving, &spec.breaks, &mut arrived);
            }
            for attempt in arrived.drain(..) {
                attempt.call(itinerary, stage, &mut attempts);
            }
            if attempts.len() > 1 {
                keep_the_best(&mut attempts, &spec.breaks);
            }
        }
        let best = attempts
            .into_iter()
            .min_by_key(|attempt| attempt.rank(spec))
            .expect("taking every break on the last leg is always an attempt");
        Self {
            leaves: best.departure(spec),
            ..best.timetable
        }
    }
}

impl Attempt {
    /// Leaving as early as can be, and leaving once each break's span is over.
    fn starts(itinerary: &Itinerary) -> Vec<Self> {
        let spec = itinerary.spec;
        let from = |leaves: f64, skipped: usize| Self {
            timetable: Timetable {
                leaves,
                skipped,
                break_legs: Vec::new(),
            },
            clock: leaves,
            waited: 0.0,
            forward_slack: f64::INFINITY,
            late: 0.0,
        };
        let mut leaves = spec.shift_start.max(itinerary.ready);
        let mut starts = vec![from(leaves, 0)];
        for (skipped, timed) in (1..).zip(&spec.breaks) {
            leaves = leaves.max(timed.window.close);
            if leaves.is_finite() {
                starts.push(from(leaves, skipped));
            }
        }
        starts
    }

    fn next_break(&self) -> usize {
        self.timetable.skipped + self.timetable.break_legs.len()
    }

    /// Drives a leg with no break, with the next, with the next two, and so on.
    fn drive(mut self, leg: usize, driving: f64, breaks: &[Timed], arrived: &mut Vec<Self>) {
        // The time before and between the breaks, which goes to driving as far as it can.
        let mut spare = 0.0;
        for timed in &breaks[self.next_break()..] {
            arrived.push(self.clone().arrive(driving, spare));
            let start = self.clock.max(timed.window.open);
            spare += start - self.clock;
            self.meet_deadline(start, timed.window.close, self.waited + spare);
            self.clock = start + timed.minutes;
            self.timetable.break_legs.push(leg);
        }
        arrived.push(self.arrive(driving, spare));
    }

    fn arrive(mut self, driving: f64, spare: f64) -> Self {
        self.clock += (driving - spare).max(0.0);
        self.waited += (spare - driving).max(0.0);
        self
    }

    /// Does what a stage calls for, in each window that is still to be had.
    fn call(mut self, itinerary: &Itinerary, stage: &Stage, done: &mut Vec<Self>) {
        let spec = itinerary.spec;
        match stage.call {
            Call::Visit(stop) => {
                let node = &itinerary.problem.nodes[stop];
                let mut open = node.open;
                for closure in &node.closures {
                    if self.clock <= closure.open + TOLERANCE {
                        let close = closure.open;
                        done.push(self.clone().spend(stage.minutes, Window { open, close }));
                    }
                    open = closure.close;
                }
                let close = node.close;
                done.push(self.spend(stage.minutes, Window { open, close }));
            }
            Call::Reload(window) => done.push(self.spend(stage.minutes, window)),
            Call::End => {
                if let Some(untaken) = spec.breaks.get(self.next_break()) {
                    if self.clock > untaken.window.open + TOLERANCE {
                        return;
                    }
                    self.meet_deadline(self.clock, untaken.window.open, self.waited);
                }
                self.meet_deadline(self.clock, spec.shift_end, self.waited);
                done.push(self);
            }
        }
    }

    fn spend(mut self, minutes: f64, window: Window) -> Self {
        let start = self.clock.max(window.open);
        self.waited += start - self.clock;
        self.meet_deadline(start, window.close, self.waited);
        self.clock = start + minutes;
        self
    }

    /// Something starts at `time`, which a start later by up to `cushion` would not change.
    fn meet_deadline(&mut self, time: f64, deadline: f64, cushion: f64) {
        self.late += excess(time, deadline).unwrap_or(0.0);
        self.forward_slack = self.forward_slack.min(cushion + (deadline - time).max(0.0));
    }

    /// The waiting that leaving later takes out.
    fn avoidable_wait(&self) -> f64 {
        self.waited.min(self.forward_slack)
    }

    /// As late as avoids waiting, and not before the usual time unless a window calls for it.
    fn departure(&self, spec: &VehicleType) -> f64 {
        let earliest = self.timetable.leaves + self.avoidable_wait();
        let latest = self.timetable.leaves + self.forward_slack;
        if latest >= spec.usual_start {
            return earliest.max(spec.usual_start);
        }
        if earliest > spec.shift_start {
            earliest
        } else {
            latest
        }
    }

    /// Lower is better. Where time costs nothing, no one sets out late just to miss a break.
    fn rank(&self, spec: &VehicleType) -> [i64; 6] {
        let duration = self.clock - self.timetable.leaves - self.avoidable_wait();
        let waiting = self.waited - self.avoidable_wait();
        let is_paid = spec.tariff.per_minute > 0.0;
        let leaves = self.departure(spec);
        let figures = [
            self.late,
            (duration - spec.max_duration - TOLERANCE).max(0.0),
            if is_paid { duration } else { waiting },
            (spec.usual_start - leaves).max(0.0),
            leaves + duration,
            duration,
        ];
        figures.map(|minutes| (minutes / TOLERANCE).round() as i64)
    }

    /// The minutes by which it has been late, and by which its next break is overdue.
    fn lateness(&self, breaks: &[Timed]) -> f64 {
        let next = breaks.get(self.next_break());
        let overdue = next.and_then(|timed| excess(self.clock, timed.window.close));
        self.late + overdue.unwrap_or(0.0)
    }
}

/// Drops the attempts that are later than others, or that another with the same breaks behind it
/// beats on both the clock and the slack.
fn keep_the_best(attempts: &mut Vec<Attempt>, breaks: &[Timed]) {
    let lateness = attempts.iter().map(|attempt| attempt.lateness(breaks));
    let least = lateness.fold(f64::INFINITY, f64::min);
    attempts.retain(|attempt| attempt.lateness(breaks) <= least + TOLERANCE);

    let group = |attempt: &Attempt| (attempt.timetable.skipped, attempt.next_break());
    attempts.sort_by(|a, b| {
        (group(a).cmp(&group(b)))
            .then(a.clock.total_cmp(&b.clock))
            .then(b.forward_slack.total_cmp(&a.forward_slack))
    });
    attempts.dedup_by(|later, kept| {
        group(later) == group(kept) && later.forward_slack <= kept.forward_slack
    });
}
