//! The break that a long shift is offered.

use crate::model::{Break, Hours, Project, VehicleType};

const HOUR: f64 = 60.0;
const DAY: f64 = 24.0 * HOUR;
/// Minutes of work beyond which a break is usual.
pub const LONG_DAY: f64 = 6.0 * HOUR;
const LUNCH: Break = Break {
    minutes: 45.0,
    start: Hours::new(12.0 * HOUR, 13.0 * HOUR),
};
/// Noon is no time for a break this soon after the start of a shift, or this near its end.
const LEAST_WORK: f64 = 2.0 * HOUR;

fn length(hours: Hours) -> f64 {
    let next_day = if hours.crosses_midnight() { DAY } else { 0.0 };
    hours.end() + next_day - hours.start()
}

/// Lunch at noon, or else a break about the middle of the shift.
pub fn usual_break(shift: Hours) -> Break {
    let start = shift.start();
    let length = length(shift);
    let noon = LUNCH.start.start();
    if (start + LEAST_WORK..=start + length - LEAST_WORK).contains(&noon) {
        return LUNCH;
    }
    let half = length.min(8.0 * HOUR) / 2.0;
    let from = ((start + half) / HOUR - 0.5).round().max(0.0) * HOUR;
    Break {
        start: Hours::new(from % DAY, (from + HOUR) % DAY),
        ..LUNCH
    }
}

/// A short one, for a day that has a break already.
pub fn break_after(last: Break) -> Break {
    let from = last.start.start() + 3.0 * HOUR;
    Break {
        minutes: 15.0,
        start: Hours::new(from % DAY, (from + HOUR) % DAY),
    }
}

/// Whether a type has no break, though its hours are long.
pub fn lacks_break(vehicles: &VehicleType, project: &Project) -> bool {
    let round = project
        .rules
        .occasion
        .round
        .map(|round| project.rules.rounds[round as usize]);
    let longest = length(vehicles.shift)
        .min(round.map_or(f64::INFINITY, length))
        .min(vehicles.max_duration.unwrap_or(f64::INFINITY));
    vehicles.breaks.is_empty() && !project.benchmark && longest.is_finite() && longest > LONG_DAY
}

pub fn is_lunch(usual: Break) -> bool {
    usual == LUNCH
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Round;

    fn hours(from: f64, to: f64) -> Hours {
        Hours::new(from * HOUR, to * HOUR)
    }

    #[test]
    fn a_day_shift_breaks_at_noon_and_others_in_their_middle() {
        assert_eq!(usual_break(hours(8.0, 17.0)).start, hours(12.0, 13.0));
        assert_eq!(usual_break(Hours::default()).start, hours(12.0, 13.0));
        assert_eq!(usual_break(hours(14.0, 22.0)).start, hours(18.0, 19.0));
        assert_eq!(usual_break(hours(22.0, 6.0)).start, hours(2.0, 3.0));
    }

    #[test]
    fn only_long_hours_lack_a_break() {
        let lacks = |shift, round| {
            let mut project = Project::default();
            project.fleet[0].shift = shift;
            project.rules.occasion.round = round;
            lacks_break(&project.fleet[0], &project)
        };
        assert!(lacks(hours(8.0, 17.0), None));
        assert!(lacks(hours(22.0, 6.0), None));
        assert!(!lacks(hours(8.0, 14.0), None));
        assert!(!lacks(hours(8.0, 17.0), Some(Round::Delivery)));
    }
}
