//! Applies the options about streets, and about who may use them.

use super::{arguments::StreetOptions, console::Failure, input::read, online};
use crate::files::{Content, Fault, FileError};
use crate::model::{Frame, Project};
use crate::planning::absorb;
use crate::words::msg;
use std::path::Path;

impl StreetOptions {
    /// `depot` is as `--depot` gives it, which the project has not taken yet.
    pub fn apply(&self, project: &mut Project, depot: Option<(f64, f64)>) -> Result<(), Failure> {
        if let Some(path) = &self.streets {
            let content = read(project, path)?;
            if !matches!(content, Content::Streets(_)) {
                return Err(Fault::new(msg!("cli-not-streets")).in_file(path).into());
            }
            absorb(project, content).map_err(|fault| fault.in_file(path))?;
        }
        if self.get_streets {
            let depot = depot.map(|(first, second)| Frame::Earth.point(first, second));
            online::get_streets(project, self.region.as_deref(), depot)?;
        }
        if let Some(path) = &self.close {
            close_areas(project, path)?;
        }
        if self.drive_on.is_some() && project.streets.is_some() {
            project.streets_mut().driving_side = self.drive_on;
        }
        let given = |amount: Option<f64>| amount.map(|amount| amount as f32);
        for vehicles in &mut project.fleet {
            vehicles.profile = self.profile.unwrap_or(vehicles.profile);
            let size = &mut vehicles.size;
            size.height = given(self.vehicle_height).or(size.height);
            size.width = given(self.vehicle_width).or(size.width);
            size.weight = given(self.vehicle_weight).or(size.weight);
        }
        Ok(())
    }
}

fn close_areas(project: &mut Project, path: &Path) -> Result<(), FileError> {
    let Content::Outlines(outlines) = read(project, path)? else {
        return Err(Fault::new(msg!("cli-close-not-outlines")).in_file(path));
    };
    if project.streets.is_none() || project.frame != Frame::Earth {
        return Err(Fault::new(msg!("cli-close-needs-streets")).in_file(path));
    }
    let areas = outlines.on_earth().map_err(|fault| fault.in_file(path))?;
    let network = project.streets_mut();
    let mut streets = Vec::new();
    for ring in areas.iter().flatten() {
        streets.extend(network.within(ring));
    }
    if streets.is_empty() {
        return Err(Fault::new(msg!("cli-close-nothing")).in_file(path));
    }
    for street in streets {
        network.streets[street].closed = true;
    }
    Ok(())
}
