//! Turns VROOM's seconds, which may be timestamps, into minutes after midnight.

use super::input::{Amount, Shipment, Task, TimeWindow, Vehicle};
use crate::model::Hours;
use crate::words::{Message, msg};

const DAY: f64 = 86_400.0;
/// No plan lasts three years, so a later time is a timestamp.
const FIRST_TIMESTAMP: f64 = 1e8;

#[derive(Clone, Copy)]
pub struct Clock {
    /// The second of the file's at which the plan's first day begins.
    midnight: f64,
}

impl Clock {
    pub fn of(jobs: &[Task], shipments: &[Shipment], vehicles: &[Vehicle]) -> Self {
        let steps = shipments
            .iter()
            .flat_map(|each| [&each.pickup, &each.delivery]);
        let of_tasks = jobs.iter().chain(steps).flat_map(|task| &task.time_windows);
        let shifts = vehicles.iter().flat_map(|vehicle| &vehicle.time_window);
        // Zero stands for "from any time" among timestamps too.
        let starts = of_tasks.chain(shifts).map(|[start, _]| start.0);
        let midnight = match starts.filter(|&start| start > 0.0).reduce(f64::min) {
            Some(first @ FIRST_TIMESTAMP..) => (first / DAY).floor() * DAY,
            _ => 0.0,
        };
        Self { midnight }
    }

    pub fn hours(self, window: TimeWindow) -> Result<Hours, Message> {
        let [Amount(start), Amount(end)] = window;
        if end < start {
            return Err(msg!("vroom-backward-window"));
        }
        let minutes = |second: f64| (second - self.midnight).max(0.0) / 60.0;
        Ok(Hours::new(minutes(start), minutes(end)))
    }

    pub fn warning(self) -> Option<Message> {
        (self.midnight > 0.0)
            .then(|| msg!("vroom-timestamps", midnight = self.midnight.to_string()))
    }
}
