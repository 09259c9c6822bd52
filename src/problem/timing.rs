//! The summary of time for a run of activities (Vidal, Crainic, Gendreau and Prins, 2013).
//!
//! Several windows, and breaks that may fall on any leg, give a run several ways of keeping time.
//! A summary holds each way that no other beats, which is seldom more than three.

use super::{SLACK, Timed, Window, larger, smaller};
use smallvec::SmallVec;

/// One way of doing a run on time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// The least time that it takes, waiting included.
    pub duration: f64,
    /// It takes that least time when started between these, and may not start later.
    pub earliest: f64,
    pub latest: f64,
    /// `None` if it says nothing about the vehicle's breaks.
    breaks: Option<BreakRange>,
    /// It holds only straight after another stop at its first door.
    follows_at_door: bool,
}

/// The breaks that a run takes or does without, as a range of their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct BreakRange {
    from: u8,
    until: u8,
}

/// Every way worth keeping. With none, the run cannot be done on time.
#[derive(Clone, Debug, Default)]
pub struct TimeSegment(SmallVec<[Timing; 2]>);

/// What lies between two runs.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub minutes: f64,
    pub is_same_door: bool,
    /// The vehicle's breaks, any of which may be taken on the way.
    pub breaks: &'a [Timed],
}

impl Timing {
    #[inline]
    fn new(duration: f64, window: Window) -> Self {
        Self {
            duration,
            earliest: window.open,
            latest: window.close,
            breaks: None,
            follows_at_door: false,
        }
    }

    /// The earliest time at which it can be over.
    #[inline]
    pub fn finish(&self) -> f64 {
        self.earliest + self.duration
    }

    /// This, a drive of some minutes, and `next`.
    #[inline]
    fn then(&self, minutes: f64, next: &Self) -> Option<Self> {
        let offset = self.duration + minutes;
        if self.earliest + offset > next.latest + SLACK {
            return None;
        }
        let wait = larger(next.earliest - offset - self.latest, 0.0);
        let breaks = match (self.breaks, next.breaks) {
            (Some(first), Some(second)) => Some(BreakRange {
                from: first.from,
                until: second.until,
            }),
            (first, second) => first.or(second),
        };
        Some(Self {
            duration: offset + wait + next.duration,
            earliest: larger(next.earliest - offset, self.earliest) - wait,
            latest: smaller(next.latest - offset, self.latest),
            breaks,
            follows_at_door: self.follows_at_door,
        })
    }

    /// A leg on which some breaks are taken. The driving fills any wait for them.
    fn leg_with_breaks(link: Link, range: BreakRange) -> Option<Self> {
        let taken = &link.breaks[range.from.into()..range.until.into()];
        let mut rest = Self::new(taken[0].minutes, taken[0].window);
        let mut busy = link.minutes + taken[0].minutes;
        for next in &taken[1..] {
            rest = rest.then(0.0, &Self::new(next.minutes, next.window))?;
            busy += next.minutes;
        }
        let duration = larger(busy, rest.duration);
        Some(Self {
            duration,
            earliest: rest.finish() - duration,
            breaks: Some(range),
            ..rest
        })
    }

    /// Whether the breaks before and after its own can still be had.
    #[inline]
    fn leaves_time_for(&self, breaks: &[Timed]) -> bool {
        let Some(range) = self.breaks else {
            return true;
        };
        if let Some(next) = breaks.get(usize::from(range.until))
            && self.finish() > next.window.close + SLACK
        {
            return false;
        }
        let Some(previous) = breaks[..range.from.into()].last() else {
            return true;
        };
        let over = smaller(
            previous.window.open + previous.minutes,
            previous.window.close,
        );
        self.latest + SLACK >= over
    }

    /// A way that is as good as both, if there is one.
    #[inline]
    fn merged(&self, other: &Self) -> Option<Self> {
        if self.breaks != other.breaks || self.follows_at_door != other.follows_at_door {
            return None;
        }
        if self.beats(other) {
            return Some(*self);
        }
        if other.beats(self) {
            return Some(*other);
        }
        let overlaps = self.earliest <= other.latest && other.earliest <= self.latest;
        let is_as_long = (self.duration - other.duration).abs() <= ROUNDING;
        (overlaps && is_as_long).then(|| Self {
            earliest: smaller(self.earliest, other.earliest),
            latest: larger(self.latest, other.latest),
            ..*self
        })
    }

    #[inline]
    fn beats(&self, other: &Self) -> bool {
        self.duration <= other.duration + ROUNDING
            && self.finish() <= other.finish() + ROUNDING
            && self.latest + ROUNDING >= other.latest
    }
}

/// Sums of the same minutes in another order differ by less than this.
const ROUNDING: f64 = SLACK / 1000.0;

impl TimeSegment {
    /// An activity of some minutes that starts in one window.
    #[inline]
    pub fn new(minutes: f64, window: Window) -> Self {
        let mut segment = Self::default();
        if window.open <= window.close {
            segment.0.push(Timing::new(minutes, window));
        }
        segment
    }

    /// A visit in any of some windows, which is quicker straight after another at its door.
    pub fn visit(
        windows: impl Iterator<Item = Window>,
        minutes: f64,
        at_same_door: Option<f64>,
    ) -> Self {
        let mut segment = Self::default();
        for window in windows.filter(|window| window.open <= window.close) {
            segment.0.push(Timing::new(minutes, window));
            if let Some(minutes) = at_same_door {
                segment.0.push(Timing {
                    follows_at_door: true,
                    ..Timing::new(minutes, window)
                });
            }
        }
        segment
    }

    /// The start of a route. One that leaves after a break's span does without that break.
    pub fn start(mut shift: Window, breaks: &[Timed]) -> Self {
        let mut segment = Self::default();
        for until in 0..=breaks.len() {
            segment.add_terminal(shift, 0, until);
            if let Some(skipped) = breaks.get(until) {
                shift.open = shift.open.max(skipped.window.close);
            }
        }
        segment
    }

    /// The end of a route. One that is over before a break's span does without that break.
    pub fn end(shift: Window, breaks: &[Timed]) -> Self {
        let mut segment = Self::default();
        for from in 0..=breaks.len() {
            let close = match breaks.get(from) {
                Some(skipped) => shift.close.min(skipped.window.open),
                None => shift.close,
            };
            segment.add_terminal(Window { close, ..shift }, from, breaks.len());
        }
        segment
    }

    fn add_terminal(&mut self, window: Window, from: usize, until: usize) {
        if window.open <= window.close && window.open.is_finite() {
            let range = BreakRange {
                from: from as u8,
                until: until as u8,
            };
            self.0.push(Timing {
                breaks: Some(range),
                ..Timing::new(0.0, window)
            });
        }
    }

    #[inline]
    pub fn ways(&self) -> &[Timing] {
        &self.0
    }

    #[inline]
    pub fn join(&self, link: Link, next: &Self) -> Self {
        let mut joined = Self::default();
        if let ([first], [second], []) = (self.ways(), next.ways(), link.breaks)
            && second.follows_at_door == link.is_same_door
        {
            if let Some(way) = first.then(link.minutes, second) {
                joined.0.push(way);
            }
            return joined;
        }
        for second in next.ways() {
            if second.follows_at_door == link.is_same_door {
                for first in self.ways() {
                    joined.add_joins(first, link, second);
                }
            }
        }
        joined
    }

    /// Adds the ways from `first` to `second`, with each set of breaks that may fall between them.
    fn add_joins(&mut self, first: &Timing, link: Link, second: &Timing) {
        let Some(direct) = first.then(link.minutes, second) else {
            return;
        };
        let due_from = first.breaks.map(|range| range.until);
        let due_until = second.breaks.map(|range| range.from);
        if due_from.is_none() || due_until.is_none() || due_from == due_until {
            self.add(direct, link.breaks);
        }
        let count = link.breaks.len() as u8;
        for from in due_from.unwrap_or(0)..count {
            for until in from + 1..=due_until.unwrap_or(count) {
                if due_from.is_some_and(|due| due != from)
                    || due_until.is_some_and(|due| due != until)
                {
                    continue;
                }
                let way = Timing::leg_with_breaks(link, BreakRange { from, until })
                    .and_then(|leg| first.then(0.0, &leg))
                    .and_then(|arrived| arrived.then(0.0, second));
                if let Some(way) = way {
                    self.add(way, link.breaks);
                }
            }
        }
    }

    #[inline]
    fn add(&mut self, mut way: Timing, breaks: &[Timed]) {
        if !way.leaves_time_for(breaks) {
            return;
        }
        let mut index = 0;
        while index < self.0.len() {
            match self.0[index].merged(&way) {
                Some(both) => {
                    way = both;
                    self.0.swap_remove(index);
                }
                None => index += 1,
            }
        }
        self.0.push(way);
    }

    /// Keeps the ways that can start at `time` or later.
    pub fn start_from(&mut self, time: f64) {
        self.0.retain(|way| {
            way.earliest = larger(way.earliest, time);
            time <= way.latest + SLACK
        });
    }

    /// The least time that it takes if it starts at `time` or later; `None` if it cannot.
    #[inline]
    pub fn duration_from(&self, time: f64) -> Option<f64> {
        let in_time = self.ways().iter().filter(|way| time <= way.latest + SLACK);
        in_time.map(|way| way.duration).reduce(smaller)
    }

    /// The earliest time at which it can be over.
    #[inline]
    pub fn finish(&self) -> f64 {
        self.ways()
            .iter()
            .map(Timing::finish)
            .fold(f64::INFINITY, smaller)
    }
}
