//! Reads the files named and applies the options to the project.

use super::{
    Failure,
    arguments::{Districts, Input, PlanOptions, StreetOptions},
};
use crate::files::{
    self, Content, Fault, FileError, Source,
    list::{ClientList, Layout},
    table,
};
use crate::model::{Frame, Project, text::listed};
use crate::planning::{self, absorb, absorb_list, absorb_table};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::solve::districts::{Scheme, Sweep, divide};
use std::path::Path;

/// Takes a file into the project, and returns its warnings with its name before each.
pub fn take(
    project: &mut Project,
    path: &Path,
    how: impl FnOnce(&mut Project, Content) -> Result<Vec<String>, Fault>,
) -> Result<Vec<String>, FileError> {
    let content = files::read(&Source {
        path,
        around: planning::clients_extent(project),
        progress: &Progress::default(),
    })?;
    let warnings = how(project, content).map_err(|fault| fault.in_file(path))?;
    Ok(warnings
        .into_iter()
        .map(|warning| format!("{}: {warning}", path.display()))
        .collect())
}

impl StreetOptions {
    pub fn apply(&self, project: &mut Project) -> Result<(), FileError> {
        if let Some(path) = &self.streets {
            take(project, path, |project, content| match content {
                Content::Streets(_) => absorb(project, content),
                _ => Err(Fault::new(
                    "it is not an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz)",
                )),
            })?;
        }
        project
            .fleet
            .iter_mut()
            .for_each(|vehicles| vehicles.profile = self.profile.unwrap_or(vehicles.profile));
        Ok(())
    }
}

impl Input {
    pub fn load(&self) -> Result<(Project, Vec<String>), Failure> {
        let mut project = Project {
            name: self
                .file
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into(),
            ..Project::in_frame(Frame::default())
        };
        let mut warnings = take(&mut project, &self.file, |project, content| {
            self.absorb_clients(project, content)
        })?;
        self.streets.apply(&mut project)?;
        for (path, is_minutes) in [(&self.distances, false), (&self.times, true)]
            .into_iter()
            .filter_map(|(path, minutes)| Some((path.as_ref()?, minutes)))
        {
            take(&mut project, path, |project, content| {
                let Content::Sheet(sheet) = content else {
                    return Err(Fault::new("it is not a table"));
                };
                absorb_table(project, table::parse(&sheet)?, is_minutes);
                Ok(Vec::new())
            })?;
        }
        let placed = planning::place_addresses(&mut project);
        let doubts = placed
            .doubtful
            .iter()
            .filter_map(|(id, why)| Some(format!("{} ({why})", project.client(*id)?.label)));
        warnings.extend(
            (!placed.doubtful.is_empty())
                .then(|| format!("addresses placed with doubt: {}", listed(doubts))),
        );
        warnings.extend(self.settle_depot(&mut project)?);
        if let Some(first) = self.first {
            project.remove_clients(
                &project
                    .clients
                    .iter()
                    .skip(first)
                    .map(|client| client.id)
                    .collect(),
            );
        }
        self.apply_rules(&mut project);
        Ok((project, warnings))
    }

    fn absorb_clients(
        &self,
        project: &mut Project,
        content: Content,
    ) -> Result<Vec<String>, Fault> {
        match content {
            Content::Sheet(sheet) if !table::claims(&sheet) => {
                let mut layout = Layout::guess(&sheet);
                layout.decimal = self.decimal.or(layout.decimal);
                self.column.iter().try_for_each(|(field, heading)| {
                    layout.set_by_heading(&sheet, *field, heading)
                })?;
                absorb_list(project, ClientList::read(&sheet, &layout)?)
            }
            Content::Sheet(_) | Content::Project(..) => absorb(project, content),
            _ => Err(Fault::new(
                "it holds no clients; give a client list, a benchmark file or a project",
            )),
        }
    }

    /// Returns a warning if the depot had to be guessed.
    fn settle_depot(&self, project: &mut Project) -> Result<Option<String>, Failure> {
        if project
            .clients
            .iter()
            .all(|client| client.position.is_none())
            && (project.depots.is_empty()
                || project
                    .clients
                    .iter()
                    .any(|client| !client.address.is_empty()))
        {
            let cause = "no row has a position: it needs columns lat and lon or x and y (see --column), addresses with --streets, or ids with --distances";
            return Err(Fault::new(cause).in_file(&self.file).into());
        }
        match (
            self.depot.map(|(a, b)| project.frame.point(a, b)),
            project.depots.first_mut(),
        ) {
            (Some(position), _) if !project.frame.holds(position) => {
                return Err(Failure::Usage(
                    "--depot is out of range; on Earth it is lat,lon".into(),
                ));
            }
            (Some(position), Some(depot)) => depot.position = position,
            (Some(position), None) => _ = project.add_depot_at(position),
            (None, _) => {}
        }
        Ok(planning::start_at_first_row(project))
    }

    fn apply_rules(&self, project: &mut Project) {
        for vehicles in &mut project.fleet {
            vehicles.count = self.vehicles.or(vehicles.count);
            vehicles.weight = self.capacity.or(vehicles.weight);
            vehicles.max_stops = self.max_stops.or(vehicles.max_stops);
            vehicles.speed = self.speed.or(vehicles.speed);
            vehicles.shift = self.shift.unwrap_or(vehicles.shift);
        }
        let (rules, travel) = (&mut project.rules, &mut project.travel);
        rules.stop_time = self.stop_time.unwrap_or(rules.stop_time);
        rules.objective = self.objective.unwrap_or(rules.objective);
        rules.overflow_risk = self
            .overflow_risk
            .map_or(rules.overflow_risk, |percent| percent / 100.0);
        rules.group_within = self.group_within.or(rules.group_within);
        rules.occasion.day = self.day.or(rules.occasion.day);
        rules.occasion.round = self.round.or(rules.occasion.round);
        if let Some((round, shift)) = rules.occasion.round.zip(self.shift) {
            rules.rounds[round as usize] = shift;
        }
        travel.prefer = self.prefer.unwrap_or(travel.prefer);
        travel.detour = self.detour.unwrap_or(travel.detour);
        travel.rounding = self.rounding.unwrap_or(travel.rounding);
    }
}

impl PlanOptions {
    pub fn apply(&self, project: &mut Project, input: &Input) {
        project.rules.keep_districts &= !self.ignore_districts;
        project.rules.even_out |= self.balance;
        project.rules.use_every_vehicle |=
            self.use_every_vehicle || (self.balance && input.vehicles.is_some());
    }

    /// How to make districts, and how many, if any are asked for.
    pub fn scheme(&self, scenario: &Scenario) -> Option<(Scheme, Option<usize>)> {
        let (least, most) = self
            .district_size
            .map(|(least, most)| (least as usize, most as usize))
            .unzip();
        let scheme = match self.districts? {
            Districts::Sweep => Scheme::Sweep(Sweep {
                start: self.sweep_from.into(),
                clockwise: self.clockwise,
            }),
            Districts::GiantTour => Scheme::GiantTour,
            Districts::Genetic => Scheme::Genetic { least, most },
            Districts::Balanced => Scheme::Balanced,
        };
        // A counted fleet gets a district for each vehicle, unless filling them in turn is what was asked and gives several.
        let fleet = scenario
            .project
            .fleet
            .iter()
            .map(|vehicles| vehicles.count.map(|count| count as usize))
            .sum::<Option<usize>>();
        let by_limits = divide(
            &scenario.problem,
            Scheme::Sweep(Sweep::default()),
            None,
            (0.0, 0),
            &crate::solve::Unwatched,
        )
        .len();
        let fills_in_turn = matches!(scheme, Scheme::Sweep(_) | Scheme::GiantTour) && by_limits > 1;
        let fleet = fleet
            .filter(|_| !fills_in_turn && most.is_none())
            .map(|fleet| {
                if scenario.project.benchmark && by_limits > 1 {
                    fleet.min(by_limits)
                } else {
                    fleet
                }
            });
        Some((
            scheme,
            self.district_count.map(|count| count as usize).or(fleet),
        ))
    }
}
