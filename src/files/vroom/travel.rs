//! Where the places are, and the matrices between them.

use super::Reading;
use super::input::{Amount, Coordinates, Unhonoured, Vehicle};
use crate::files::{Fault, limits, table};
use crate::model::{Frame, Point, Project, Table};
use crate::words::{Message, label, msg};
use serde::Deserialize;
use serde_json::Value;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub struct Location {
    position: Option<Point>,
    /// Its row in the matrices; zero if there are none.
    row: usize,
}

/// A project has one pair of tables, which are those of the first vehicle.
pub struct Matrices {
    /// In minutes.
    durations: Table,
    distances: Option<Table>,
}

impl Matrices {
    pub fn read(
        root: &Value,
        vehicles: &[Vehicle],
        unhonoured: &mut Unhonoured,
    ) -> Result<Option<Self>, Fault> {
        let Some(first) = vehicles.first() else {
            return Ok(None);
        };
        let profile = first.profile();
        for (name, matrices) in root["matrices"].as_object().into_iter().flatten() {
            for key in matrices
                .as_object()
                .into_iter()
                .flat_map(|object| object.keys())
            {
                if name != profile || !["durations", "distances"].contains(&key.as_str()) {
                    unhonoured.insert(format!("matrices.{name}.{key}"));
                }
            }
        }
        let matrix = |key: &str| {
            square(
                &root["matrices"][profile][key],
                &format!("matrices.{profile}.{key}"),
            )
        };
        let distances = matrix("distances")?;
        let durations = match matrix("durations")? {
            Some(durations) => Some(durations),
            None => square(&root["matrix"], "matrix")?,
        };
        let mut durations = match (durations, &distances) {
            (None, None) => return Ok(None),
            (Some(durations), None) => durations,
            (Some(durations), Some(distances)) if durations.labels == distances.labels => durations,
            _ => return Err(Fault::new(msg!("vroom-distances-alone"))),
        };
        for cell in &mut durations.cells {
            *cell /= 60.0 * first.speed_factor();
        }
        if vehicles.iter().any(|vehicle| vehicle.profile() != profile) {
            unhonoured.insert("vehicles.profile".into());
        }
        if vehicles
            .iter()
            .any(|vehicle| vehicle.speed_factor() != first.speed_factor())
        {
            unhonoured.insert("vehicles.speed_factor".into());
        }
        Ok(Some(Self {
            durations,
            distances,
        }))
    }

    /// Km/h over all legs, if distances are known.
    pub fn mean_speed(&self) -> Option<f64> {
        let metres: f64 = self.distances.as_ref()?.cells.iter().sum();
        let minutes: f64 = self.durations.cells.iter().sum();
        Some(metres / 1000.0 / (minutes / 60.0)).filter(|speed| speed.is_normal())
    }
}

fn square(matrix: &Value, key: &str) -> Result<Option<Table>, Fault> {
    let fault = |cause| Fault::at(Message::verbatim(key), cause);
    let rows = match matrix {
        Value::Null => return Ok(None),
        Value::Array(rows) => rows,
        _ => return Err(fault(msg!("vroom-not-square"))),
    };
    limits::check(
        rows.len(),
        limits::TABLE_PLACES,
        label!("tsplib-nodes-in-table"),
    )?;
    let mut cells = Vec::new();
    for row in rows {
        let row =
            Vec::<Amount>::deserialize(row).map_err(|error| fault(Message::verbatim(error)))?;
        if row.len() != rows.len() {
            return Err(fault(msg!("vroom-not-square")));
        }
        cells.extend(row.iter().map(|cell| cell.0));
    }
    let labels = (0..rows.len()).map(|row| row.to_string()).collect();
    Ok(Some(Table { labels, cells }))
}

impl Reading {
    /// `None` if the file gives neither.
    pub(super) fn location(
        &self,
        coordinates: Option<Coordinates>,
        index: Option<usize>,
    ) -> Result<Option<Location>, Message> {
        let position = coordinates.map(|[longitude, latitude]| Point::new(longitude, latitude));
        if position.is_some_and(|position| !Frame::Earth.holds(position)) {
            return Err(msg!("vroom-off-the-earth"));
        }
        let row = match (&self.matrices, position, index) {
            (_, None, None) => return Ok(None),
            (None, Some(_), _) => 0,
            (Some(matrices), _, Some(row)) if row < matrices.durations.labels.len() => row,
            (Some(_), _, Some(row)) => return Err(msg!("vroom-no-such-row", row = row)),
            (None, None, _) | (Some(_), _, None) => return Err(self.no_location()),
        };
        Ok(Some(Location { position, row }))
    }

    pub(super) fn no_location(&self) -> Message {
        match self.matrices {
            Some(_) => msg!("vroom-no-index"),
            None => msg!("vroom-no-coordinates"),
        }
    }

    /// Sets the frame, every position and the tables. Unless all places have coordinates, they are
    /// drawn from the matrices.
    pub(super) fn lay_out(&mut self) -> Result<(), Fault> {
        let places = [self.depots.as_slice(), &self.clients].concat();
        let mut frame = Frame::Earth;
        let mut positions: Vec<_> = places.iter().filter_map(|place| place.position).collect();
        if let Some(matrices) = &self.matrices {
            limits::check(
                places.len(),
                limits::TABLE_PLACES,
                label!("tsplib-nodes-in-table"),
            )?;
            if positions.len() < places.len() {
                let by_row =
                    table::layout(matrices.distances.as_ref().unwrap_or(&matrices.durations));
                positions = places.iter().map(|place| by_row[place.row]).collect();
                let metres_per_unit = matrices.distances.as_ref().map(|_| 1.0);
                frame = Frame::Plane { metres_per_unit };
            }
            let between_places = |matrix| Arc::new(table_of(&self.project, &places, matrix));
            let times = between_places(&matrices.durations);
            self.project.travel.distances = matrices.distances.as_ref().map(between_places);
            self.project.travel.times = Some(times);
        }

        let project = &mut self.project;
        project.frame = frame;
        project.travel.detour = Project::in_frame(frame).travel.detour;
        let (of_depots, of_clients) = positions.split_at(project.depots.len());
        for (depot, &position) in project.depots.iter_mut().zip(of_depots) {
            depot.position = position;
        }
        for (client, &position) in project.clients_mut().iter_mut().zip(of_clients) {
            client.position = Some(position);
        }
        Ok(())
    }
}

/// A row for each place, although several may share one of the matrix.
fn table_of(project: &Project, places: &[Location], matrix: &Table) -> Table {
    let mut labels: Vec<_> = project
        .depots
        .iter()
        .map(|depot| depot.label.clone())
        .collect();
    labels.extend(project.clients.iter().map(|client| client.label.clone()));
    let mut cells = Vec::with_capacity(places.len().pow(2));
    for from in places {
        let row = &matrix.cells[from.row * matrix.labels.len()..];
        cells.extend(places.iter().map(|to| row[to.row]));
    }
    Table { labels, cells }
}
