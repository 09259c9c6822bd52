//! Jobs and shipments become clients.

use super::Reading;
use super::input::{Name, Shipment, Task, place};
use crate::files::Fault;
use crate::model::{Client, Goods};
use crate::words::{Message, msg};
use std::collections::{BTreeSet, HashMap, HashSet};

pub fn skills(names: &[Name]) -> BTreeSet<String> {
    names.iter().map(|name| name.0.clone()).collect()
}

fn set_delivery(client: &mut Client, goods: Goods) {
    client.weight = goods.weight;
    client.volume = goods.volume;
    client.parcels = goods.parcels;
}

impl Reading {
    pub(super) fn add_tasks(&mut self, jobs: &[Task], shipments: &[Shipment]) -> Result<(), Fault> {
        for (index, job) in jobs.iter().enumerate() {
            self.add_job(job)
                .map_err(|cause| Fault::at(place("jobs", index), cause))?;
        }
        let steps = shipments
            .iter()
            .flat_map(|each| [&each.pickup, &each.delivery]);
        let mut uses = HashMap::<&str, usize>::new();
        for task in jobs.iter().chain(steps) {
            *uses.entry(&task.id.0).or_default() += 1;
        }
        for (index, shipment) in shipments.iter().enumerate() {
            self.add_shipment(shipment, &uses)
                .map_err(|cause| Fault::at(place("shipments", index), cause))?;
        }

        let mut seen: HashSet<_> = self
            .project
            .depots
            .iter()
            .map(|depot| &depot.label)
            .collect();
        match self
            .project
            .clients
            .iter()
            .find(|client| !seen.insert(&client.label))
        {
            Some(client) => Err(Fault::new(msg!("vroom-id-twice", id = &client.label))),
            None => Ok(()),
        }
    }

    fn add_job(&mut self, job: &Task) -> Result<(), Message> {
        let mut client = self.client(job)?;
        if let Some(amounts) = &job.delivery {
            set_delivery(&mut client, self.goods(amounts, "jobs.delivery"));
        }
        if let Some(amounts) = &job.pickup {
            client.collect = self.goods(amounts, "jobs.pickup");
        }
        if let Some(amounts) = &job.amount {
            // The old name for a delivery, which yields to either new one.
            if job.delivery.is_none() && job.pickup.is_none() {
                set_delivery(&mut client, self.goods(amounts, "jobs.amount"));
            } else {
                self.unhonoured.insert("jobs.amount".into());
            }
        }
        client.skills = skills(job.skills.as_deref().unwrap_or_default());
        client.priority = job.priority.unwrap_or(0).into();
        self.project.add_client(client);
        Ok(())
    }

    /// `uses` counts the tasks of each id.
    fn add_shipment(
        &mut self,
        shipment: &Shipment,
        uses: &HashMap<&str, usize>,
    ) -> Result<(), Message> {
        let mut half = |step: &Task, role: &str| {
            self.name_job_keys(step, role);
            let mut client = self.client(step)?;
            // Jobs, pickups and deliveries each have their own ids, and ours are of one kind.
            if uses[client.label.as_str()] > 1 {
                client.label = format!("{role}-{}", client.label);
            }
            client.skills = skills(&shipment.skills);
            client.priority = shipment.priority.into();
            Ok::<_, Message>(client)
        };
        let pickup = half(&shipment.pickup, "pickup")?;
        let mut delivery = half(&shipment.delivery, "delivery")?;
        set_delivery(
            &mut delivery,
            self.goods(&shipment.amount, "shipments.amount"),
        );
        delivery.pickup = Some(self.project.add_client(pickup));
        self.project.add_client(delivery);
        Ok(())
    }

    /// These mean nothing on a shipment's step.
    fn name_job_keys(&mut self, step: &Task, role: &str) {
        for (key, is_given) in [
            ("amount", step.amount.is_some()),
            ("delivery", step.delivery.is_some()),
            ("pickup", step.pickup.is_some()),
            ("skills", step.skills.is_some()),
            ("priority", step.priority.is_some()),
        ] {
            if is_given {
                self.unhonoured.insert(format!("shipments.{role}.{key}"));
            }
        }
    }

    /// Notes its location, so it must be the next client added.
    fn client(&mut self, task: &Task) -> Result<Client, Message> {
        let location = self.location(task.location, task.location_index)?;
        self.clients
            .push(location.ok_or_else(|| self.no_location())?);
        let mut client = Client {
            label: task.id.0.clone(),
            name: task.description.clone(),
            stop_time: Some((task.setup.0 + task.service.0) / 60.0),
            same_door_time: (task.setup.0 > 0.0).then_some(task.service.0 / 60.0),
            ..Client::default()
        };
        let windows = task
            .time_windows
            .iter()
            .map(|&window| self.clock.hours(window));
        client.set_windows(windows.collect::<Result<Vec<_>, _>>()?);
        Ok(client)
    }
}
