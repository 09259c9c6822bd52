//! Which rules a problem uses. The engine spends no time on the others.

use crate::problem::{BalancePenalty, Node, Problem, VehicleSet, VehicleType, Zone};

#[derive(Clone, Copy)]
pub struct Uses {
    pub time: bool,
    /// Wages, or a penalty for uneven work.
    pub time_costs: bool,
    pub windows: bool,
    pub several_windows: bool,
    /// Anything but weight that bears on what goes on a route, in any order.
    pub side_rules: bool,
    pub reloads: bool,
    /// Reloads, or goods that are ready only from some time.
    pub trips: bool,
    pub pairs: bool,
    pub prizes: bool,
    pub priorities: bool,
    pub mixed_fleet: bool,
    /// Another vehicle may drive the same route for less.
    pub mixed_tariffs: bool,
    /// Any rule that the scan cannot see. Each change is then put to the summaries as it is made,
    /// and otherwise only the plan that the search ends with.
    pub summaries: bool,
}

impl Uses {
    pub fn of(problem: &Problem) -> Self {
        let any_stop = |test: fn(&Node) -> bool| problem.stop_nodes().any(test);
        let any_vehicle =
            |test: fn(&VehicleType) -> bool| problem.vehicles().any(|vehicle| test(vehicle.spec));
        let windows = problem.has_windows();
        let reloads = problem.has_reloads();
        let trips = reloads || any_stop(|node| node.ready > 0.0);
        let pairs = problem.has_pairs();
        let several_windows = any_stop(|node| !node.closures.is_empty());
        let is_balanced = problem.goal.balance != BalancePenalty::default();
        let time = problem.is_timed() || trips || pairs || is_balanced;
        let summaries = trips
            || pairs
            || problem.has_collections()
            || several_windows
            || (time && any_stop(|node| node.door.is_some()))
            || (windows && any_vehicle(|spec| spec.max_duration.is_finite()))
            || any_vehicle(|spec| {
                !spec.breaks.is_empty()
                    || spec.max_distance.is_finite()
                    || spec.tariff.per_minute > 0.0
            });
        let side_rules = any_vehicle(|spec| spec.max_stops < u32::MAX)
            || any_stop(|node| {
                let load = node.load;
                load.volume + load.parcels + load.variance > 0.0
                    || node.is_optional()
                    || node.zone != Zone::ANY
                    || node.vehicles != VehicleSet::All
            });
        let tariffs = problem.vehicles().map(|vehicle| vehicle.spec.tariff);
        Self {
            time,
            time_costs: is_balanced || any_vehicle(|spec| spec.tariff.per_minute > 0.0),
            windows,
            several_windows,
            side_rules,
            reloads,
            trips,
            pairs,
            prizes: problem.has_prizes(),
            priorities: any_stop(|node| node.priority > 0),
            mixed_fleet: problem.vehicles().count() > 1,
            mixed_tariffs: tariffs.clone().zip(tariffs.skip(1)).any(|(a, b)| a != b),
            summaries,
        }
    }
}
