//! Puts one stop, or one pair, at its cheapest place.

use super::legs::BARRED;
use super::route_set::RouteSet;
use super::search::Search;
use super::splice::{Lister, NewReload, Splice};
use super::{scan, summaries::Verdict};
use crate::problem::{Zone, larger};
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
        if may_open && self.open_route(stop, best.extra) {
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
        let weight = self.data.stop(stop).weight;
        for block in routes.iter(self.routes.len()) {
            for slot in block.that(|slot| self.room[slot] >= weight) {
                if !self.may_take(slot, stop) {
                    continue;
                }
                if self.data.uses.summaries {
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
        if !data.uses.side_rules {
            return true;
        }
        let node = data.node(stop);
        let vehicle = data.problem.vehicle(route.vehicle_type);
        node.vehicles.contains(route.vehicle_type)
            && node.zone.and(route.totals.zone) != Zone::CLASH
            && (vehicle.spec.reload.is_some() || vehicle.carries(route.totals.load + node.load))
    }

    /// No longer detour on a route can beat the best place.
    #[inline]
    fn longest_detour(&self, slot: usize, best: &Best) -> f32 {
        let rate = self
            .data
            .spec(self.routes[slot].vehicle_type)
            .tariff
            .per_distance;
        (best.extra / rate.max(1e-12)).min(f64::from(BARRED) / 4.0) as f32
    }

    #[inline]
    fn cheapest_gap(&mut self, slot: usize, stop: u32, longest: f32) -> Option<scan::Gap> {
        let route = &self.routes[slot];
        let gap = scan::cheapest_gap(self.data, route, stop, longest, None)?;
        if self.random.random::<f64>() < BLINK {
            return scan::cheapest_gap(self.data, route, stop, longest, Some(gap.after));
        }
        Some(gap)
    }

    #[inline]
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

    fn try_by_summaries(&mut self, slot: usize, stop: u32, best: &mut Best) {
        let data = self.data;
        let longest = self.longest_detour(slot, best);
        let spec = data.spec(self.routes[slot].vehicle_type);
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

        let mut splices = std::mem::take(&mut self.splices);
        let route = &self.routes[slot];
        let mut lister = Lister {
            data,
            route,
            stop,
            longest,
            splices: &mut splices,
        };
        lister.list();
        let resting: f64 = spec.breaks.iter().map(|each| each.minutes).sum();
        let waiting = larger(route.totals.duration() - route.totals.work() - resting, 0.0);
        let least_cost = |splice: &Splice| {
            spec.tariff.per_distance * f64::from(splice.detour)
                + spec.tariff.per_minute * larger(splice.work - waiting, 0.0)
        };
        splices.retain(|splice| Some(splice.after) != judged && least_cost(splice) < best.extra);
        splices.sort_unstable_by(|a, b| least_cost(a).total_cmp(&least_cost(b)));
        let mut priced = 0;
        for &splice in &splices {
            if priced == MOST_PRICED || least_cost(&splice) >= best.extra {
                break;
            }
            if self.random.random::<f64>() >= BLINK && self.try_splice(slot, stop, splice, best) {
                priced += 1;
            }
        }
        self.splices = splices;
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

    #[inline]
    fn extra_cost(&self, slot: usize, stop: u32, detour: f32, grown: Verdict) -> f64 {
        let data = self.data;
        let route = &self.routes[slot];
        let tariff = data.spec(route.vehicle_type).tariff;
        let mut extra = tariff.per_distance.max(1e-12) * f64::from(detour);
        if data.uses.time {
            let totals = &route.totals;
            let balance = data.problem.goal.balance;
            let orders = data.orders[stop as usize] + u32::from(data.partner(stop).is_some());
            extra += tariff.per_minute * (grown.duration - totals.duration());
            extra += balance.of(grown.work, totals.load.stops + orders)
                - balance.of(totals.work(), totals.load.stops);
        }
        extra
    }

    /// Sends an idle vehicle to the stop alone, if one can for less than `dearest`.
    pub fn open_route(&mut self, stop: u32, mut dearest: f64) -> bool {
        let data = self.data;
        let types = self.idle.len();
        let both = [stop, data.partner(stop).unwrap_or(stop)];
        let request = &both[..1 + usize::from(both[0] != both[1])];
        let running_cost = |vehicle_type: usize| {
            let vehicle = data.problem.vehicle(vehicle_type);
            let route = vehicle.route(request.iter().map(|&node| node as usize));
            Some(vehicle.price(&route)? - vehicle.spec.tariff.fixed)
        };
        let mut choice = None;
        for vehicle_type in (0..types).filter(|&vehicle_type| self.idle[vehicle_type] > 0) {
            let spec = data.spec(vehicle_type);
            let there_and_back = data.distance(vehicle_type, data.terminal(spec.start), stop)
                + data.distance(vehicle_type, stop, data.terminal(spec.end));
            let least = data.fixed_cost(vehicle_type)
                + data.rates[vehicle_type] * f64::from(there_and_back);
            if least >= dearest || !data.node(stop).vehicles.contains(vehicle_type) {
                continue;
            }
            if let Some(cost) =
                running_cost(vehicle_type).map(|cost| cost + data.fixed_cost(vehicle_type))
                && cost < dearest
            {
                dearest = cost;
                choice = Some(vehicle_type);
            }
        }
        let Some(mut vehicle_type) = choice else {
            return false;
        };
        // The cheapest vehicle for one stop is seldom the best for the route that grows from it.
        let other = self.random.random_range(0..types);
        if other != vehicle_type && self.idle[other] > 0 && running_cost(other).is_some() {
            vehicle_type = other;
        }
        let slot = self.spare_route();
        self.assign(slot, vehicle_type, request)
    }
}
