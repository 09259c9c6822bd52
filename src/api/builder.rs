//! Builds a problem without a file.

use super::vehicles::Terminal;
use super::{Client, Depot, Error, Problem, VehicleType, error};
use crate::files::project::validate;
use crate::model::{self, DepotId, Frame, Project, Table};
use crate::words::{Label, Message, label, msg};
use std::{collections::HashSet, sync::Arc};

/// What makes one plan better than another, once both serve everyone they can.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// The fewest vehicles, then the lowest cost.
    #[default]
    Vehicles,
    /// The lowest cost.
    Cost,
    /// The least time out, over all routes.
    WorkingTime,
}

/// Gathers depots, vehicles and clients. Start from [`Problem::builder`].
///
/// ```
/// use malote::{Client, Depot, Options, Position, Problem, VehicleType};
///
/// let at = Position::lat_lon;
/// let bicycle = VehicleType::new("Bicycle").count(1).capacity(20.0).reload(10.0);
/// let problem = Problem::builder()
///     .depot(Depot::new("yard", at(50.0, 10.0)))
///     .vehicles(bicycle.shift(480.0, 1020.0).take_break(45.0, 720.0, 780.0))
///     .client(Client::new("bakery", at(50.01, 10.0)).deliver(15.0).window(540.0, 600.0))
///     .client(Client::new("florist", at(50.0, 10.02)).deliver(12.0).collect(4.0))
///     .build()?;
/// let mut options = Options::default();
/// options.iterations = Some(100);
/// let plan = problem.solve(&options)?;
/// assert!(plan.feasible);
/// assert_eq!(plan.routes[0].trips.len(), 2);
/// # Ok::<(), malote::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    depots: Vec<Depot>,
    fleet: Vec<VehicleType>,
    requests: Vec<Request>,
    objective: Objective,
    distances: Option<Rows>,
    times: Option<Rows>,
}

#[derive(Clone, Debug)]
struct Request {
    /// Where its goods come from, unless from the depot.
    pickup: Option<Client>,
    client: Client,
}

#[derive(Clone, Debug)]
struct Rows {
    ids: Vec<String>,
    rows: Vec<Vec<f64>>,
}

impl Builder {
    /// Adds a depot or a home. There must be at least one.
    pub fn depot(mut self, depot: Depot) -> Self {
        self.depots.push(depot);
        self
    }

    /// Adds vehicles. With none, there are as many as needed, without limits.
    pub fn vehicles(mut self, vehicles: VehicleType) -> Self {
        self.fleet.push(vehicles);
        self
    }

    /// Adds a client.
    pub fn client(mut self, client: Client) -> Self {
        self.requests.push(Request {
            pickup: None,
            client,
        });
        self
    }

    /// Adds two clients that one trip serves in this order. The goods that `delivery` is brought
    /// come from `pickup`, which has none of its own.
    pub fn pair(mut self, pickup: Client, delivery: Client) -> Self {
        self.requests.push(Request {
            pickup: Some(pickup),
            client: delivery,
        });
        self
    }

    /// Fewest vehicles, unless this says otherwise.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.objective = objective;
        self
    }

    /// Replaces straight lines: `rows[a][b]` is the distance from `ids[a]` to `ids[b]`, or infinity
    /// if there is no way. Every depot and client needs a row.
    pub fn distances(mut self, ids: &[impl AsRef<str>], rows: Vec<Vec<f64>>) -> Self {
        self.distances = Some(Rows::new(ids, rows));
        self
    }

    /// Like [`Self::distances`], for the minutes of driving.
    pub fn times(mut self, ids: &[impl AsRef<str>], rows: Vec<Vec<f64>>) -> Self {
        self.times = Some(Rows::new(ids, rows));
        self
    }

    /// Fails, naming the part, if an id is repeated or unknown or a number is out of range.
    pub fn build(self) -> Result<Problem, Error> {
        let project = self.project().map_err(error)?;
        Problem::of(project, Vec::new()).map_err(error)
    }

    fn project(self) -> Result<Project, Message> {
        let frame = self
            .depots
            .first()
            .map_or(Frame::default(), |depot| depot.frame);
        let mut draft = Draft {
            project: Project::in_frame(frame),
            ids: HashSet::new(),
        };
        for depot in self.depots {
            draft.admit(&depot.inner.label, depot.frame, depot.inner.position)?;
            draft.project.add_depot(depot.inner);
        }
        for Request { pickup, mut client } in self.requests {
            if let Some(pickup) = pickup {
                client.inner.pickup = Some(draft.add_pickup(pickup)?);
            }
            draft.add_client(client)?;
        }
        if !self.fleet.is_empty() {
            draft.project.fleet.clear();
        }
        for vehicles in self.fleet {
            draft.add_vehicles(vehicles)?;
        }

        let mut project = draft.project;
        project.rules.stop_time = 0.0;
        project.rules.objective = match self.objective {
            Objective::Vehicles => model::Objective::Vehicles,
            Objective::Cost => model::Objective::Cost,
            Objective::WorkingTime => model::Objective::WorkingTime,
        };
        project.travel.distances = self.distances.map(Rows::table).transpose()?;
        project.travel.times = self.times.map(Rows::table).transpose()?;
        validate::validate(&project)?;
        Ok(project)
    }
}

impl Rows {
    fn new(ids: &[impl AsRef<str>], rows: Vec<Vec<f64>>) -> Self {
        let ids = ids.iter().map(|id| id.as_ref().into()).collect();
        Self { ids, rows }
    }

    fn table(self) -> Result<Arc<Table>, Message> {
        if self.rows.iter().any(|row| row.len() != self.ids.len()) {
            return Err(msg!("project-flaw-table"));
        }
        Ok(Arc::new(Table {
            labels: self.ids,
            cells: self.rows.concat(),
        }))
    }
}

struct Draft {
    project: Project,
    /// Of its depots and clients.
    ids: HashSet<String>,
}

fn flaw_in(part: &str, flaw: Label) -> Message {
    msg!("builder-flaw", part = part, flaw = flaw)
}

impl Draft {
    fn admit(&mut self, id: &str, frame: Frame, position: model::Point) -> Result<(), Message> {
        if !self.ids.insert(id.into()) {
            return Err(msg!("builder-id-twice", id = id));
        }
        if frame != self.project.frame {
            return Err(msg!("builder-other-frame", id = id));
        }
        if !frame.holds(position) {
            return Err(flaw_in(id, label!("project-flaw-position")));
        }
        Ok(())
    }

    fn add_pickup(&mut self, pickup: Client) -> Result<model::ClientId, Message> {
        let own = &pickup.inner;
        let is_brought_goods = own.weight != 0.0 || own.volume != 0.0 || own.parcels != 0;
        if is_brought_goods || own.collect != model::Goods::default() {
            return Err(msg!("builder-pickup-with-goods", id = &own.label));
        }
        self.add_client(pickup)
    }

    fn add_client(&mut self, client: Client) -> Result<model::ClientId, Message> {
        let Client { inner, frame } = client;
        self.admit(&inner.label, frame, inner.position.unwrap_or_default())?;
        validate::client(&inner).map_err(|flaw| flaw_in(&inner.label, flaw))?;
        Ok(self.project.add_client(inner))
    }

    fn add_vehicles(&mut self, vehicles: VehicleType) -> Result<(), Message> {
        let mut inner = vehicles.inner;
        validate::vehicle_type(&inner).map_err(|flaw| flaw_in(&inner.name, flaw))?;
        inner.depot = vehicles.depot.map(|id| self.depot(&id)).transpose()?;
        inner.start = self.terminal(&vehicles.start)?;
        inner.end = self.terminal(&vehicles.end)?;
        self.project.add_vehicle_type(inner);
        Ok(())
    }

    fn terminal(&self, terminal: &Terminal) -> Result<model::Terminal, Message> {
        Ok(match terminal {
            Terminal::Depot => model::Terminal::Depot,
            Terminal::Place(id) => model::Terminal::Place(self.depot(id)?),
            Terminal::Anywhere => model::Terminal::Anywhere,
        })
    }

    fn depot(&self, id: &str) -> Result<DepotId, Message> {
        match self.project.depots.iter().find(|depot| depot.label == id) {
            Some(depot) => Ok(depot.id),
            None => Err(msg!("builder-no-such-depot", id = id)),
        }
    }
}
