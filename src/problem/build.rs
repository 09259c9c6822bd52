//! Freezes a project into a problem.

use super::{Goal, Load, Node, Problem, Scenario, Tag, VehicleType, risk};
use crate::model::{self, Client, Hours, Point, Project, Table, VehicleId, text};
use crate::progress::Progress;
use crate::travel::{
    Costs, Distances, Line, MOST_STREET_PLACES, Matrix, Mode, Router, RouterCache, Times,
};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

/// A client further than this many metres from its street is pointed out.
const FAR_FROM_STREET: f64 = 150.0;
const MORNING: f64 = 8.0 * 60.0;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum BuildError {
    #[error("there is no depot to start from")]
    NoDepot,
    #[error("the fleet has no vehicle type")]
    NoFleet,
    #[error("the travel table has no row for {0}")]
    NotInTable(String),
    #[error(
        "{0} places are too many for street travel, whose limit is {MOST_STREET_PLACES}; use straight lines"
    )]
    TooManyForStreets(usize),
    #[error("cancelled")]
    Cancelled,
}

impl Scenario {
    pub fn new(project: Arc<Project>) -> Result<Self, BuildError> {
        Self::with_cache(project, &mut RouterCache::default(), &Progress::default())
    }

    pub fn with_cache(
        project: Arc<Project>,
        cache: &mut RouterCache,
        progress: &Progress,
    ) -> Result<Self, BuildError> {
        if project.depots.is_empty() {
            return Err(BuildError::NoDepot);
        }
        if project.fleet.is_empty() {
            return Err(BuildError::NoFleet);
        }
        let (rules, depots) = (&project.rules, project.depots.len());
        let planned = |&index: &usize| {
            project.clients[index].position.is_some()
                && project.clients[index].is_due(rules.occasion)
        };
        let clients: Vec<_> = (0..project.clients.len()).filter(planned).collect();
        let stops: Vec<&Client> = clients
            .iter()
            .map(|&index| &project.clients[index])
            .collect();
        let places: Vec<_> = project
            .depots
            .iter()
            .map(|depot| depot.position)
            .chain(stops.iter().filter_map(|c| c.position))
            .collect();
        let labels: Vec<&str> = project
            .depots
            .iter()
            .map(|d| &*d.label)
            .chain(stops.iter().map(|c| &*c.label))
            .collect();
        let (travel, travel_of_type, routers) =
            travel(&project, &places, &labels, cache, progress)?;

        let memberships = project.memberships();
        let districts: Vec<_> = clients
            .iter()
            .map(|&index| memberships[index].district())
            .collect();
        let (vehicle_types, vehicles) = vehicle_types(&project, &stops, &travel_of_type);
        let kind_of = |vehicle: Option<VehicleId>| {
            vehicles
                .iter()
                .position(|&(_, own)| own.is_some() && own == vehicle)
        };
        let blank = |place: usize| Node {
            place,
            at: project.frame.flat_from_world(places[place]),
            load: Load::default(),
            service: 0.0,
            open: 0.0,
            close: f64::INFINITY,
            zone: Tag::ANY,
            vehicle_type: Tag::ANY,
            site: None,
        };
        let mut nodes: Vec<_> = (0..depots).map(blank).collect();
        for ((client, district), site) in stops.iter().zip(&districts).zip(sites(&project, &stops))
        {
            let lock = kind_of(client.vehicle);
            // A client's own lock overrules its district.
            let district = district.filter(|_| rules.keep_districts && lock.is_none());
            nodes.push(Node {
                load: Load {
                    weight: client.weight,
                    volume: client.volume,
                    variance: client.deviation.powi(2),
                    stops: 1,
                },
                service: client.stop_time.unwrap_or(rules.stop_time),
                open: client.window.start(),
                close: client.window.end(),
                zone: Tag::new(district.map(|district| zone(&project, district))),
                vehicle_type: Tag::new(
                    lock.or_else(|| kind_of(project.districts[district?].vehicle)),
                ),
                site,
                // Grouped clients are all served from where the first of them is.
                ..blank(
                    site.filter(|_| rules.group_within.is_some())
                        .map_or(nodes.len(), |first| depots + first),
                )
            });
        }
        let goal = Goal {
            objective: rules.objective,
            even_out: rules.even_out,
            use_every_vehicle: rules.use_every_vehicle,
            ..Goal::default()
        };
        let problem = Problem {
            nodes,
            depots,
            vehicle_types,
            travel,
            goal,
            safety: risk::deviations_for(rules.overflow_risk),
        };
        let is_far = |place: Point| {
            routers
                .iter()
                .any(|r| r.snap(place).is_some_and(|snap| snap.gap > FAR_FROM_STREET))
        };
        let far_from_streets = problem
            .stops()
            .filter(|&node| project.frame.is_metric() && is_far(places[node]))
            .collect();
        Ok(Self {
            project,
            problem,
            clients,
            districts,
            vehicles,
            routers,
            places,
            far_from_streets,
        })
    }
}

/// Districts that share a vehicle share a zone, so that one route may cover them.
fn zone(project: &Project, district: usize) -> usize {
    let vehicle = project.districts[district].vehicle;
    project
        .districts
        .iter()
        .position(|other| vehicle.is_some() && other.vehicle == vehicle)
        .unwrap_or(district)
}

/// A vehicle type for each vehicle type, then one for each single vehicle that a lock or a district names.
/// Returns with them each vehicle type's index in the fleet and its single vehicle.
fn vehicle_types(
    project: &Project,
    stops: &[&Client],
    travel_of_type: &[usize],
) -> (Vec<VehicleType>, Vec<(usize, Option<VehicleId>)>) {
    let mut named: BTreeMap<VehicleId, Tag> = stops
        .iter()
        .filter_map(|client| Some((client.vehicle?, Tag::ANY)))
        .collect();
    for (index, district) in project
        .districts
        .iter()
        .enumerate()
        .filter(|_| project.rules.keep_districts)
    {
        named.extend(
            district
                .vehicle
                .map(|vehicle| (vehicle, Tag::new(Some(zone(project, index))))),
        );
    }
    named.retain(|&vehicle, _| project.has_vehicle(vehicle));

    let round = project
        .rules
        .occasion
        .round
        .map_or(Hours::default(), |round| {
            project.rules.rounds[round as usize]
        });
    let is_daytime = !project.benchmark && stops.iter().all(|client| client.window.end() > MORNING);
    let pooled = |(vehicles, &travel): (&model::VehicleType, &usize)| {
        let depot = project.depot_of(vehicles);
        let hours = vehicles
            .shift
            .within(round)
            .within(project.depots[depot].hours);
        let singled_out = named
            .keys()
            .filter(|vehicle| vehicle.of == vehicles.id)
            .count();
        VehicleType {
            count: vehicles
                .count
                .map_or(usize::MAX, |count| {
                    (count as usize).saturating_sub(singled_out)
                })
                .min(stops.len().max(1)),
            unlimited: vehicles.count.is_none(),
            depot,
            travel,
            weight: vehicles.weight.unwrap_or(f64::INFINITY),
            volume: vehicles.volume.unwrap_or(f64::INFINITY),
            max_stops: vehicles.max_stops.unwrap_or(u32::MAX),
            shift_start: hours.start(),
            usual_start: hours
                .from
                .unwrap_or(if is_daytime && hours.end() > MORNING {
                    MORNING
                } else {
                    0.0
                }),
            shift_end: hours.end(),
            max_duration: vehicles.max_duration.unwrap_or(f64::INFINITY),
            fixed_cost: vehicles.fixed_cost,
            cost_per_distance: vehicles.cost_per_km / project.frame.kilometre(),
            zone: Tag::ANY,
        }
    };
    let mut vehicle_types: Vec<_> = project
        .fleet
        .iter()
        .zip(travel_of_type)
        .map(pooled)
        .collect();
    let mut vehicles: Vec<_> = (0..vehicle_types.len())
        .map(|index| (index, None))
        .collect();
    for (vehicle, zone) in named {
        let index = project
            .fleet
            .iter()
            .position(|v| v.id == vehicle.of)
            .unwrap_or(0);
        vehicle_types.push(VehicleType {
            count: 1,
            unlimited: false,
            zone,
            ..vehicle_types[index].clone()
        });
        vehicles.push((index, Some(vehicle)));
    }
    (vehicle_types, vehicles)
}

/// For each stop, the first stop at its address or within the grouping distance.
fn sites(project: &Project, stops: &[&Client]) -> Vec<Option<usize>> {
    let position = |stop: usize| stops[stop].position.unwrap_or_default();
    let Some(reach) = project.rules.group_within else {
        let mut first = HashMap::new();
        // A benchmark may need two vehicles at one point to reach its optimum; so may two unnamed rows.
        let site = |stop: usize| {
            (!stops[stop].address.is_empty()).then(|| {
                *first
                    .entry((position(stop).bits(), text::words(&stops[stop].address)))
                    .or_insert(stop)
            })
        };
        return (0..stops.len()).map(site).collect();
    };
    let mut anchors = rstar::RTree::<rstar::primitives::GeomWithData<[f64; 2], usize>>::new();
    let site = |stop: usize| {
        let flat = project.frame.flat_from_world(position(stop)).array();
        let near = anchors.nearest_neighbor(flat).map(|anchor| anchor.data);
        near.filter(|&anchor| project.frame.distance(position(anchor), position(stop)) <= reach)
            .or_else(|| {
                anchors.insert(rstar::primitives::GeomWithData::new(flat, stop));
                Some(stop)
            })
    };
    (0..stops.len()).map(site).collect()
}

/// The distinct travel costs, each vehicle type's index into them, and a router for each where streets are followed.
type Ways = (Vec<Costs>, Vec<usize>, Vec<Arc<Router>>);

fn travel(
    project: &Project,
    places: &[Point],
    labels: &[&str],
    cache: &mut RouterCache,
    progress: &Progress,
) -> Result<Ways, BuildError> {
    let (frame, settings) = (project.frame, &project.travel);
    let (mut modes, mut paces, mut travel_of_type) = (Vec::new(), Vec::new(), Vec::new());
    for vehicles in &project.fleet {
        let mode = Mode {
            profile: vehicles.profile,
            prefer: settings.prefer,
            speed: vehicles.speed,
        };
        travel_of_type.push(
            modes
                .iter()
                .position(|&known| known == mode)
                .unwrap_or_else(|| {
                    modes.push(mode);
                    paces.push(60.0 / (vehicles.straight_speed(frame) * frame.kilometre()));
                    modes.len() - 1
                }),
        );
    }
    let given = |table: &Option<Arc<Table>>| {
        table
            .as_deref()
            .map(|table| look_up(table, labels))
            .transpose()
    };
    let (distances, times) = (
        given(&settings.distances)?.map(|table| table.rounded(settings.rounding)),
        given(&settings.times)?,
    );
    let streets = project.streets.as_ref().filter(|s| {
        settings.follow_streets && !s.streets.is_empty() && distances.is_none() && times.is_none()
    });
    if let Some(network) = streets {
        if places.len() > MOST_STREET_PLACES {
            return Err(BuildError::TooManyForStreets(places.len()));
        }
        let routers = cache.routers(network, frame, &modes);
        let costs = |router: &Arc<Router>| {
            let (distances, times) = router
                .table(places, progress)
                .ok_or(BuildError::Cancelled)?;
            Ok(Costs {
                distances: Distances::Matrix(Arc::new(distances).rounded(settings.rounding)),
                times: Times::Matrix(Arc::new(times)),
            })
        };
        return Ok((
            routers.iter().map(costs).collect::<Result<_, _>>()?,
            travel_of_type,
            routers,
        ));
    }
    let distances = match (distances, &times) {
        (Some(distances), _) => Distances::Matrix(distances),
        // Estimated from the first vehicle's speed, so that the quickest plan is also the cheapest.
        (None, Some(times)) => Distances::Matrix(Arc::new(Matrix::from_fn(
            places.len(),
            |a, b| match times.get(a, b) {
                never @ crate::travel::UNREACHABLE.. => never,
                minutes => minutes / paces[0],
            },
        ))),
        (None, None) => Line::distances(places.to_vec(), frame, settings),
    };
    let costs = |&pace: &f64| Costs {
        distances: distances.clone(),
        times: times
            .clone()
            .map_or(Times::MinutesPerUnit(pace), Times::Matrix),
    };
    Ok((
        paces.iter().map(costs).collect(),
        travel_of_type,
        Vec::new(),
    ))
}

fn look_up(table: &Table, labels: &[&str]) -> Result<Arc<Matrix>, BuildError> {
    let index: HashMap<&str, usize> = table.labels.iter().map(String::as_str).zip(0..).collect();
    let missing: Vec<_> = labels
        .iter()
        .filter(|label| !index.contains_key(*label))
        .collect();
    if !missing.is_empty() {
        return Err(BuildError::NotInTable(text::listed(missing)));
    }
    let rows: Vec<_> = labels.iter().map(|label| index[label]).collect();
    Ok(Arc::new(Matrix::from_fn(rows.len(), |a, b| {
        table.cells[rows[a] * table.labels.len() + rows[b]]
    })))
}
