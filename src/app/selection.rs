//! What the user has picked on the map or in a list.

use crate::model::{ClientId, DepotId, DistrictId, Project, VehicleId};
use std::{collections::BTreeSet, sync::Arc};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selection {
    #[default]
    Nothing,
    /// Never empty.
    Clients(Arc<BTreeSet<ClientId>>),
    Depot(DepotId),
    District(DistrictId),
    Route(VehicleId),
    Street(usize),
}

impl Selection {
    pub fn client(id: ClientId) -> Self {
        Self::of([id])
    }

    pub fn of(clients: impl IntoIterator<Item = ClientId>) -> Self {
        let clients = BTreeSet::from_iter(clients);
        if clients.is_empty() {
            Self::Nothing
        } else {
            Self::Clients(Arc::new(clients))
        }
    }

    pub fn clients(&self) -> &BTreeSet<ClientId> {
        static NONE: BTreeSet<ClientId> = BTreeSet::new();
        match self {
            Self::Clients(clients) => clients,
            _ => &NONE,
        }
    }

    pub fn only_client(&self) -> Option<ClientId> {
        match self.clients().len() {
            1 => self.clients().first().copied(),
            _ => None,
        }
    }

    pub fn district(&self) -> Option<DistrictId> {
        match *self {
            Self::District(id) => Some(id),
            _ => None,
        }
    }

    pub fn route(&self) -> Option<VehicleId> {
        match *self {
            Self::Route(vehicle) => Some(vehicle),
            _ => None,
        }
    }

    pub fn street(&self) -> Option<usize> {
        match *self {
            Self::Street(index) => Some(index),
            _ => None,
        }
    }

    /// With a client taken out if it is selected, and else put in.
    pub fn toggled(&self, id: ClientId) -> Self {
        Self::of(self.clients() ^ &BTreeSet::from([id]))
    }

    /// Without whatever the project no longer has.
    pub fn within(&self, project: &Project) -> Self {
        let exists = match self {
            Self::Nothing => false,
            Self::Clients(clients) => {
                let ids = clients.iter().copied();
                return Self::of(ids.filter(|&id| project.client(id).is_some()));
            }
            Self::Depot(id) => project.depots.iter().any(|depot| depot.id == *id),
            Self::District(id) => project.districts.iter().any(|district| district.id == *id),
            Self::Route(vehicle) => project
                .plan()
                .is_some_and(|plan| plan.routes.iter().any(|route| route.vehicle == *vehicle)),
            Self::Street(index) => project
                .streets
                .as_ref()
                .is_some_and(|network| *index < network.streets.len()),
        };
        if exists { self.clone() } else { Self::Nothing }
    }

    /// Takes it out of the project.
    pub fn delete_from(&self, project: &mut Project) {
        match self {
            Self::Nothing => {}
            Self::Clients(clients) => project.remove_clients(clients),
            Self::Depot(id) => project.depots.retain(|depot| depot.id != *id),
            Self::District(id) => project.remove_districts(|other| other == *id),
            Self::Route(vehicle) => {
                if let Some(plan) = project.plan_mut() {
                    plan.routes.retain(|route| route.vehicle != *vehicle);
                }
            }
            Self::Street(index) => project.streets_mut().remove(*index),
        }
    }
}
