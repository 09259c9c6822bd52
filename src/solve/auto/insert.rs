//! Puts one stop, or one pair, at its cheapest place.

use super::legs::{BARRED, Drives};
use super::route_set::RouteSet;
use super::search::Search;
use super::splice::{Lister, NewReload, Splice};
use super::{route::Verdict, scan};
use crate::problem::{SLACK, Zone, larger, smaller};
use crate::solve::cities::least;
use rand::RngExt;

/// The routes of this many of a stop's neighbours are tried first.
const NEIGHBOURS: usize = 20;
/// The other routes are tried if the best place costs this many times the way to the last of those neighbours.
const FAR: f64 = 3.0;
/// Now and then the best gap is overlooked, so that the same ruin can end differently.
const BLINK: f64 = 0.01;
/// Where waiting is paid for, only the summaries know what a splice costs. After this many on one
/// route that keep the rules, a longer detour is unlikely to be cheaper.
const MOST_PRICED: usize = 4;

struct Place {
    slot: usize,
    splice: Splice,
    verdict: Option<Verdict>,
}

/// The best place so far, and the extra cost that another must beat.
struct Best {
    place: Option<Place>,
    extra: f64,
}

impl Search<'_> {
    /// Inserts a stop if that can be done for less than `allowance`, any prize aside.
    pub fn insert(&mut self, stop: u32, allowance: f64) -> bool {
        let data = self.data;
        let neighbours = data.nearest.of(stop as usize);
        let neighbours = &neighbours[..neighbours.len().min(NEIGHBOURS)];
        let mut near = RouteSet::default();
        for &other in neighbours {
            near.insert(self.slot_of(other));
        }
        for &slot in &self.touched {
            near.insert(slot);
        }
        let mut best = Best {
            place: None,
            extra: allowance,
        };
        self.try_routes(near, stop, &mut best);
        let horizon =
            data.rates[0] * f64::from(data.distance(0, stop, neighbours[neighbours.len() - 1]));
        if best.extra > FAR * horizon {
            self.try_routes(near.complement(), stop, &mut best);
        }
        let may_open = self.needed < self.most_routes || data.is_optional(stop);
        if may_open && self.may_open_for(stop, best.extra) && self.open_route(stop, best.extra) {
            return true;
        }
        let Some(Place {
            slot,
            splice,
            verdict,
        }) = best.place
        else {
            return false;
        };
        self.change(slot, |route| {
            splice.apply(data, route, stop);
            if let Some(verdict) = verdict {
                route.accept(data, verdict);
            }
        });
        self.route_of[stop as usize] = slot as u32;
        if let Some(delivery) = data.partner(stop) {
            self.route_of[delivery as usize] = slot as u32;
        }
        true
    }

    #[inline]
    fn try_routes(&mut self, routes: RouteSet, stop: u32, best: &mut Best) {
        let uses = self.data.uses;
        let weight = self.data.stop(stop).weight;
        for block in routes.iter(self.routes.len()) {
            for slot in block.that(|slot| self.room[slot] >= weight) {
                if uses.side_rules && !self.may_take(slot, stop) {
                    continue;
                }
                if uses.summaries {
                    self.try_by_summaries(slot, stop, best);
                } else {
                    self.try_by_scan(slot, stop, best);
                }
            }
        }
    }

    /// Whether anything bars a stop from a route, wherever on it the stop would go.
    #[inline]
    fn may_take(&self, slot: usize, stop: u32) -> bool {
        let data = self.data;
        let route = &self.routes[slot];
        if data.uses.prizes
            && self.needed >= self.most_routes
            && !route.is_needed()
            && !data.is_optional(stop)
        {
            return false;
        }
        let node = data.node(stop);
        let vehicle = data.problem.vehicle(route.vehicle_type);
        node.vehicles.contains(route.vehicle_type)
            && node.zone.and(route.totals.zone) != Zone::CLASH
            && (vehicle.spec.reload.is_some() || vehicle.carries(route.totals.load + node.load))
    }

    /// The minutes that a route has left for a detour, once it has served a stop.
    #[inline]
    fn spare_minutes(&self, slot: usize, stop: u32) -> f64 {
        let data = self.data;
        let route = &self.routes[slot];
        let delivery = data
            .partner(stop)
            .map_or(0.0, |delivery| data.stop(delivery).service);
        data.most_work[route.vehicle_type] + SLACK
            - route.totals.least_work
            - data.stop(stop).service
            - delivery
    }

    /// No longer detour on a route can beat the best place.
    #[inline(always)]
    fn longest_detour(&self, slot: usize, best: &Best) -> f32 {
        let rate = self
            .data
            .spec(self.routes[slot].vehicle_type)
            .tariff
            .per_distance;
        smaller(best.extra / larger(rate, 1e-12), f64::from(BARRED) / 4.0) as f32
    }

    #[inline(always)]
    fn cheapest_gap(&mut self, slot: usize, stop: u32, longest: f32) -> Option<scan::Gap> {
        let route = &self.routes[slot];
        let gap = scan::cheapest_gap(self.data, route, stop, longest)?;
        if self.random.random::<f64>() < BLINK {
            return scan::cheapest_gap_but(self.data, route, stop, longest, Some(gap.after));
        }
        Some(gap)
    }

    #[inline(always)]
    fn try_by_scan(&mut self, slot: usize, stop: u32, best: &mut Best) {
        let Some(gap) = self.cheapest_gap(slot, stop, self.longest_detour(slot, best)) else {
            return;
        };
        let totals = &self.routes[slot].totals;
        let grown = Verdict {
            duration: totals.duration() + gap.work,
            work: totals.work() + gap.work,
        };
        let extra = self.extra_cost(slot, stop, gap.detour, grown);
        if extra < best.extra {
            best.extra = extra;
            best.place = Some(Place {
                slot,
                splice: Splice::at(gap),
                verdict: None,
            });
        }
    }

    #[inline(never)]
    fn try_by_summaries(&mut self, slot: usize, stop: u32, best: &mut Best) {
        let data = self.data;
        let vehicle_type = self.routes[slot].vehicle_type;
        let spec = data.spec(vehicle_type);
        let spare_minutes = self.spare_minutes(slot, stop);
        if spare_minutes < 0.0 {
            return;
        }
        let mut longest = self.longest_detour(slot, best);
        if let Some(Drives::MinutesPerUnit(pace)) = data.drives(vehicle_type) {
            // A thousandth more allows for rounding to single precision.
            longest = longest.min((1.001 * spare_minutes / pace) as f32);
        }
        let mut judged = None;
        if !data.uses.trips && spec.tariff.per_minute == 0.0 && data.partner(stop).is_none() {
            // The scan's choice mostly keeps the rules, and then no other can be cheaper.
            let Some(gap) = self.cheapest_gap(slot, stop, longest) else {
                return;
            };
            if self.try_splice(slot, stop, Splice::at(gap), best) {
                return;
            }
            judged = Some(gap.after);
        }

        let mut lists = std::mem::take(&mut self.lists);
        let route = &self.routes[slot];
        let mut lister = Lister {
            data,
            route,
            stop,
            longest,
            lists: &mut lists,
        };
        lister.list();
        let splices = &mut lists.splices;
        let resting: f64 = spec.breaks.iter().map(|each| each.minutes).sum();
        let waiting = larger(route.totals.duration() - route.totals.work() - resting, 0.0);
        let least_cost = |splice: &Splice| {
            spec.tariff.per_distance * f64::from(splice.detour)
                + spec.tariff.per_minute * larger(splice.work - waiting, 0.0)
        };
        splices.retain(|splice| Some(splice.after) != judged && least_cost(splice) < best.extra);
        let mut priced = 0;
        while priced < MOST_PRICED {
            // Most lists are done with after a splice or two, which is too soon for sorting to pay.
            let Some(index) = least(0..splices.len(), |&index| least_cost(&splices[index])) else {
                break;
            };
            let splice = splices.swap_remove(index);
            if least_cost(&splice) >= best.extra {
                break;
            }
            if self.random.random::<f64>() >= BLINK && self.try_splice(slot, stop, splice, best) {
                priced += 1;
            }
        }
        self.lists = lists;
    }

    /// Returns whether the splice keeps the rules, and notes it if it is the best so far.
    fn try_splice(&mut self, slot: usize, stop: u32, splice: Splice, best: &mut Best) -> bool {
        let data = self.data;
        let route = &self.routes[slot];
        if splice.reload != NewReload::None && self.carries_a_pair(slot, splice.after) {
            return false;
        }
        splice.write_middle(data, route, stop, &mut self.scratch);
        let verdict = self.summaries[slot].judge_splice(
            data,
            route,
            splice.after,
            &self.scratch,
            splice.until + 1,
        );
        let Some(verdict) = verdict else {
            return false;
        };
        let extra = self.extra_cost(slot, stop, splice.detour, verdict);
        if extra < best.extra {
            best.extra = extra;
            best.place = Some(Place {
                slot,
                splice,
                verdict: Some(verdict),
            });
        }
        true
    }

    #[inline(always)]
    fn extra_cost(&self, slot: usize, stop: u32, detour: f32, grown: Verdict) -> f64 {
        let data = self.data;
        let route = &self.routes[slot];
        let tariff = data.spec(route.vehicle_type).tariff;
        let mut extra = larger(tariff.per_distance, 1e-12) * f64::from(detour);
        if data.uses.time_costs {
            let totals = &route.totals;
            let balance = data.problem.goal.balance;
            let orders = data.stop(stop).orders + u32::from(data.partner(stop).is_some());
            extra += tariff.per_minute * (grown.duration - totals.duration());
            extra += balance.of(grown.work, totals.load.stops + orders)
                - balance.of(totals.work(), totals.load.stops);
        }
        extra
    }
}
