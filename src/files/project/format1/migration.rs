//! What a project of format 1 means in today's model. A field that the format lacks takes the
//! model's default, so that default must mean "no such rule"; where it does not, set the field here.

#![allow(
    clippy::needless_update,
    reason = "the model may gain fields without a change here"
)]

use super::types::*;
use crate::files::project::Decoded;
use crate::model::{self, streets};
use std::sync::Arc;

fn all<Old: Into<New>, New>(items: Vec<Old>) -> Vec<New> {
    items.into_iter().map(Old::into).collect()
}

/// Converts an enum whose variants kept their names.
macro_rules! same_variants {
    ($old:ident => $new:ty: $($variant:ident),+) => {
        impl From<$old> for $new {
            fn from(old: $old) -> Self {
                match old {
                    $($old::$variant => Self::$variant,)+
                }
            }
        }
    };
}

same_variants!(Weekday => model::Weekday: Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday);
same_variants!(Round => model::Round: Delivery, Collection);
same_variants!(Profile => model::Profile: Car, Bike, Foot);
same_variants!(Objective => model::Objective: Vehicles, Cost);
same_variants!(Metric => model::Metric: Straight, Manhattan, Maximum, Att, Geo);
same_variants!(Rounding => model::Rounding: Exact, Nearest, Dimacs, Up);
same_variants!(Prefer => model::Prefer: Fastest, Shortest);
same_variants!(Class => streets::Class: Path, Service, Local, Tertiary, Secondary, Primary, Trunk, Motorway);
same_variants!(Flow => streets::Flow: Both, Forward, Backward, Barred);
same_variants!(Ground => streets::Ground: Water, Park);

impl From<Saved> for Decoded {
    fn from(old: Saved) -> Self {
        Self {
            project: old.project.into(),
            image_beside: old.image_beside,
            image_data: old.image_data,
        }
    }
}

impl From<Project> for model::Project {
    fn from(old: Project) -> Self {
        Self {
            name: old.name,
            frame: old.frame.into(),
            benchmark: old.benchmark,
            depots: all(old.depots),
            clients: Arc::new(all(old.clients)),
            fleet: all(old.fleet),
            districts: all(old.districts),
            image: old.image.map(Into::into),
            streets: old.streets.map(|streets| Arc::new(streets.into())),
            travel: old.travel.into(),
            rules: old.rules.into(),
            plans: all(old.plans),
            current_plan: old.current_plan.map(model::PlanId),
            runs_per_month: old.runs_per_month,
            last_id: old.last_id,
            ..Self::default()
        }
    }
}

impl From<Frame> for model::Frame {
    fn from(old: Frame) -> Self {
        match old {
            Frame::Plane { metres_per_unit } => Self::Plane { metres_per_unit },
            Frame::Earth => Self::Earth,
        }
    }
}

impl From<Hours> for model::Hours {
    fn from(old: Hours) -> Self {
        Self {
            from: old.from,
            to: old.to,
        }
    }
}

impl From<Depot> for model::Depot {
    fn from(old: Depot) -> Self {
        Self {
            id: model::DepotId(old.id),
            label: old.label,
            name: old.name,
            position: old.position.into(),
            hours: old.hours.into(),
            ..Self::default()
        }
    }
}

impl From<Client> for model::Client {
    fn from(old: Client) -> Self {
        Self {
            id: model::ClientId(old.id),
            label: old.label,
            name: old.name,
            address: old.address,
            position: old.position.map(Into::into),
            weight: old.weight,
            deviation: old.deviation,
            volume: old.volume,
            stop_time: old.stop_time,
            window: old.window.into(),
            days: model::Weekdays(old.days.0),
            round: old.round.map(Into::into),
            district: old.district.map(model::DistrictId),
            vehicle: old.vehicle.map(Into::into),
            ..Self::default()
        }
    }
}

impl From<VehicleId> for model::VehicleId {
    fn from(old: VehicleId) -> Self {
        Self {
            of: model::VehicleTypeId(old.of),
            number: old.number,
        }
    }
}

impl From<VehicleType> for model::VehicleType {
    fn from(old: VehicleType) -> Self {
        Self {
            id: model::VehicleTypeId(old.id),
            name: old.name,
            count: old.count,
            depot: old.depot.map(model::DepotId),
            weight: old.weight,
            volume: old.volume,
            profile: old.profile.into(),
            speed: old.speed,
            shift: old.shift.into(),
            max_duration: old.max_duration,
            max_stops: old.max_stops,
            fixed_cost: old.fixed_cost,
            cost_per_km: old.cost_per_km,
            ..Self::default()
        }
    }
}

impl From<District> for model::District {
    fn from(old: District) -> Self {
        Self {
            id: model::DistrictId(old.id),
            name: old.name,
            colour: old.colour,
            outline: old.outline.into_iter().map(all).collect(),
            vehicle: old.vehicle.map(Into::into),
            ..Self::default()
        }
    }
}

impl From<MapImage> for model::MapImage {
    fn from(old: MapImage) -> Self {
        Self {
            flat_from_pixel: model::Affine {
                origin: old.flat_from_pixel.origin.into(),
                x_step: old.flat_from_pixel.x_step.into(),
                y_step: old.flat_from_pixel.y_step.into(),
            },
            opacity: old.opacity,
            calibrated: old.calibrated,
            ..Self::new(old.path, None, old.size)
        }
    }
}

/// A motorcycle goes where a car does.
fn with_motorcycle<T: Copy>([car, bike, foot]: [T; 3]) -> streets::ByProfile<T> {
    [car, bike, foot, car]
}

impl From<Streets> for streets::Streets {
    fn from(old: Streets) -> Self {
        Self {
            junctions: all(old.junctions),
            streets: all(old.streets),
            names: old.names,
            turns: all(old.turns),
            areas: all(old.areas),
            houses: all(old.houses),
            extract: old.extract.map(|bounds| model::Bounds {
                min: bounds.min.into(),
                max: bounds.max.into(),
            }),
            ..Self::default()
        }
    }
}

impl From<Street> for streets::Street {
    fn from(old: Street) -> Self {
        Self {
            from: old.from,
            to: old.to,
            bends: all(old.bends),
            class: old.class.into(),
            name: old.name,
            flow: with_motorcycle(old.flow.map(Into::into)),
            speed_limit: old.speed_limit,
            length: old.length,
            tunnel: old.tunnel,
            closed: old.closed,
            ..Self::default()
        }
    }
}

impl From<Turn> for streets::Turn {
    fn from(old: Turn) -> Self {
        Self {
            from: old.from,
            via: old.via,
            onto: old.onto,
            only: old.only,
            binds: with_motorcycle(old.binds),
            through: Vec::new(),
        }
    }
}

impl From<Area> for streets::Area {
    fn from(old: Area) -> Self {
        Self {
            ground: old.ground.into(),
            ring: all(old.ring),
            holes: Vec::new(),
        }
    }
}

impl From<House> for streets::House {
    fn from(old: House) -> Self {
        Self {
            street: old.street,
            number: old.number,
            position: old.position.into(),
            ..Self::default()
        }
    }
}

impl From<Travel> for model::Travel {
    fn from(old: Travel) -> Self {
        Self {
            metric: old.metric.into(),
            rounding: old.rounding.into(),
            detour: old.detour,
            prefer: old.prefer.into(),
            follow_streets: old.follow_streets,
            distances: old.distances.map(|table| Arc::new(table.into())),
            times: old.times.map(|table| Arc::new(table.into())),
            ..Self::default()
        }
    }
}

impl From<Table> for model::Table {
    fn from(old: Table) -> Self {
        Self {
            labels: old.labels,
            cells: old.cells,
        }
    }
}

impl From<Rules> for model::Rules {
    fn from(old: Rules) -> Self {
        Self {
            objective: old.objective.into(),
            stop_time: old.stop_time,
            occasion: old.occasion.into(),
            rounds: old.rounds.map(Into::into),
            overflow_risk: old.overflow_risk,
            keep_districts: old.keep_districts,
            group_within: old.group_within,
            even_out: old.even_out,
            use_every_vehicle: old.use_every_vehicle,
            ..Self::default()
        }
    }
}

impl From<Occasion> for model::Occasion {
    fn from(old: Occasion) -> Self {
        Self {
            day: old.day.map(Into::into),
            round: old.round.map(Into::into),
            ..Self::default()
        }
    }
}

/// A method's plan was known only by its name.
fn method_of(plan: &NamedPlan) -> Option<&'static str> {
    if plan.manual {
        return None;
    }
    Some(match plan.name.as_str() {
        "Optimised" => "auto",
        "Nearest neighbour" => "nn",
        "Nearest insertion" => "nearest-insertion",
        "Nearest addition" => "nearest-addition",
        "Farthest insertion" => "farthest-insertion",
        "Convex hull insertion" => "convex-hull",
        "Christofides" => "christofides",
        "Savings (Clarke and Wright)" => "savings",
        "2-opt" => "2opt",
        "3-opt" => "3opt",
        "Or-opt" => "or-opt",
        "Genetic algorithm" => "ga",
        "Ant System" => "as",
        "Ant Colony System" => "acs",
        "Two ant colonies (MACS)" => "macs",
        "Pareto ant colony (MOACS)" => "moacs",
        "Held-Karp" => "held-karp",
        "Branch and bound" => "branch-and-bound",
        "Multi-path enumeration" => "multipath",
        _ => return None,
    })
}

impl From<NamedPlan> for model::NamedPlan {
    fn from(old: NamedPlan) -> Self {
        Self {
            made_by: method_of(&old).map(String::from),
            id: model::PlanId(old.id),
            name: old.name,
            occasion: old.occasion.into(),
            routes: all(old.routes),
            manual: old.manual,
            outdated: old.outdated,
            ..Self::default()
        }
    }
}

impl From<PlannedRoute> for model::PlannedRoute {
    fn from(old: PlannedRoute) -> Self {
        Self {
            vehicle: old.vehicle.into(),
            stops: old.stops.into_iter().map(model::ClientId).collect(),
            locked: old.locked,
            ..Self::default()
        }
    }
}
