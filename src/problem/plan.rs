//! Routes and plans, by the problem's indices.

use super::Problem;

/// The order of a vehicle's visits and reloads. Its breaks, and which window it meets at each
/// client, follow from that order: they are whichever suit it best.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub vehicle_type: usize,
    /// The nodes between its start and its end. A depot among them is a reload.
    pub stops: Vec<usize>,
}

/// Stops that are on no route are unserved.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub routes: Vec<Route>,
}

impl Plan {
    /// The same routes under other numbers, for the nodes that have one.
    pub fn renamed(&self, name: impl Fn(usize) -> Option<usize>) -> Self {
        let rename = |route: &Route| Route {
            vehicle_type: route.vehicle_type,
            stops: route.stops.iter().filter_map(|&stop| name(stop)).collect(),
        };
        let routes = self.routes.iter().map(rename);
        Self {
            routes: routes.filter(|route| !route.stops.is_empty()).collect(),
        }
    }

    /// How many stops it makes, reloads among them.
    pub fn served(&self) -> usize {
        self.routes.iter().map(|route| route.stops.len()).sum()
    }
}

impl Problem {
    #[inline]
    pub fn is_depot(&self, node: usize) -> bool {
        node < self.depots
    }

    /// The stops that are on no route, optional ones too.
    pub fn unserved(&self, plan: &Plan) -> Vec<usize> {
        let mut served = vec![false; self.nodes.len()];
        for &stop in plan.routes.iter().flat_map(|route| &route.stops) {
            served[stop] = true;
        }
        self.stops().filter(|&stop| !served[stop]).collect()
    }

    /// How many vehicles of each type a plan leaves at the depot.
    pub fn idle(&self, plan: &Plan) -> Vec<usize> {
        let mut idle: Vec<_> = self.vehicle_types.iter().map(|spec| spec.count).collect();
        for route in plan.routes.iter().filter(|route| !route.stops.is_empty()) {
            idle[route.vehicle_type] = idle[route.vehicle_type].saturating_sub(1);
        }
        idle
    }

    /// A route's nodes from its start to its end. Where it starts or ends at a stop, that stop
    /// stands twice, so that leg `n` always leads to stop `n`.
    pub fn circuit(&self, route: &Route) -> Vec<usize> {
        let spec = &self.vehicle_types[route.vehicle_type];
        let start = spec.start.or(route.stops.first().copied());
        let end = spec.end.or(route.stops.last().copied());
        let ends = [start, end].map(|node| [node.unwrap_or(spec.depot)]);
        [&ends[0][..], &route.stops, &ends[1]].concat()
    }

    /// The stops of each load from the depot.
    pub fn trips<'a>(&self, stops: &'a [usize]) -> impl Iterator<Item = &'a [usize]> + use<'a> {
        let depots = self.depots;
        stops.split(move |&node| node < depots)
    }

    /// A stop, or the pickup and the delivery of its pair: what joins or leaves a route as one.
    pub fn request(&self, stop: usize) -> Vec<usize> {
        let node = &self.nodes[stop];
        match node.partner() {
            Some(pickup) if node.is_pair_delivery() => vec![pickup, stop],
            Some(delivery) => vec![stop, delivery],
            None => vec![stop],
        }
    }

    /// Takes out the reloads that have no stop before them or none after.
    pub fn drop_empty_trips(&self, stops: &mut Vec<usize>) {
        let mut at_depot = true;
        stops.retain(|&node| {
            let is_needless = at_depot && self.is_depot(node);
            at_depot = self.is_depot(node);
            !is_needless
        });
        stops.pop_if(|node| self.is_depot(*node));
    }
}
