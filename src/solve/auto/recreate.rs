//! Puts the removed stops back.

use super::search::Search;
use rand::RngExt;

/// The chance that an iteration takes only the optional stops that pay for themselves.
const CAUTION: f64 = 0.5;
/// Otherwise a stop may cost up to this many times its prize.
const BOLDEST: f64 = 4.0;

impl Search<'_> {
    /// Gives up, returning false, once cost and penalties are sure to pass `limit`.
    pub fn recreate(&mut self, limit: f64) -> bool {
        let data = self.data;
        self.order_removed();
        let mut penalties = self.penalties();
        let mut prizes_to_come = self.prizes_on_offer();
        let boldness = self.draw_boldness();
        while let Some(stop) = self.removed.pop() {
            // Insertions only ever add to the cost, so this much is left for all that follow.
            let allowance = limit - self.cost - penalties + prizes_to_come + self.rebate();
            if data.is_optional(stop) {
                let worth = data.problem.worth(stop as usize);
                prizes_to_come -= worth;
                if !self.insert(stop, allowance.min(boldness * worth)) && worth > allowance {
                    return false;
                }
            } else if !self.insert(stop, allowance) {
                let penalty = self.penalty(stop);
                if penalty > allowance {
                    return false;
                }
                self.absent.push(stop);
                penalties += penalty;
            }
        }
        if data.uses.mixed_tariffs {
            self.downsize();
        }
        self.cost + penalties <= limit && self.needed <= self.most_routes
    }

    fn prizes_on_offer(&self) -> f64 {
        if !self.data.uses.prizes {
            return 0.0;
        }
        let optional = self
            .removed
            .iter()
            .filter(|&&stop| self.data.is_optional(stop));
        optional
            .map(|&stop| self.data.problem.worth(stop as usize))
            .sum()
    }

    /// How many times its prize an optional stop may cost. One that does not pay for its detour may
    /// yet bring others within reach.
    fn draw_boldness(&mut self) -> f64 {
        if !self.data.uses.prizes || self.random.random_bool(CAUTION) {
            return 1.0;
        }
        self.random.random_range(1.0..BOLDEST)
    }

    /// How far the cost may still fall: by idle vehicles that pay to be used, or a smaller vehicle.
    #[inline]
    fn rebate(&self) -> f64 {
        let data = self.data;
        if data.problem.goal.use_every_vehicle {
            return data.huge / 4.0 * self.idle.iter().sum::<usize>() as f64;
        }
        match self.touched.first() {
            Some(&slot) if data.uses.mixed_tariffs => {
                let totals = &self.routes[slot].totals;
                0.5 * (totals.cost + totals.prizes)
            }
            _ => 0.0,
        }
    }
}
