//! Reads the files named into a project.

use super::{
    arguments::Input,
    console::{self, Failure},
    list,
    morning::{Earlier, read_project},
};
use crate::files::{
    self, Content, Fault, FileError, Source,
    list::{ClientList, Doubt},
    table,
};
use crate::model::{Frame, Point, Project};
use crate::planning::{self, absorb, absorb_table};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::words::{Message, msg, tr};
use std::{path::Path, sync::Arc};

/// Reads a file that is meant for this project, to whose clients a large map is cut.
pub fn read(project: &Project, path: &Path) -> Result<Content, FileError> {
    let progress = Progress::default();
    let mut source = Source::new(path, &progress);
    source.around = planning::coverage::around(project, &source);
    files::read(&source)
}

/// The place that an option gives as two numbers.
pub fn position(frame: Frame, pair: (f64, f64), option: &str) -> Result<Point, Failure> {
    let position = frame.point(pair.0, pair.1);
    if !frame.holds(position) {
        return Err(Failure::Usage(msg!("cli-out-of-range", option = option)));
    }
    Ok(position)
}

/// What the files and the options come to.
pub struct Loaded {
    pub project: Project,
    /// How the clients were read, if they came from a list.
    pub list: Option<ClientList>,
    /// The plan that the set-up had, if that is still the day's.
    pub earlier: Option<Earlier>,
    pub warnings: Vec<String>,
}

impl Input {
    pub fn load(&self) -> Result<Loaded, Failure> {
        let (mut project, mut warnings) = self.set_up()?;
        let set_up = project.clone();
        let content = read(&project, &self.file)?;
        let (list, doubts) = self
            .absorb_clients(&mut project, content)
            .map_err(|fault| fault.in_file(&self.file))?;
        warnings.extend(in_file(&self.file, doubts));
        let progress = Progress::default();
        warnings.extend(
            planning::longer_times_warning(&project, &self.file, &progress).map(Into::into),
        );
        self.streets.apply(&mut project, self.depot)?;
        self.absorb_tables(&mut project)?;
        warnings.extend(self.absorb_outlines(&mut project)?);
        warnings.extend(self.addresses.place_clients(&mut project, &self.file)?);
        self.require_positions(&project)?;
        if let Some(list) = &list {
            planning::place_depots(&mut project, list);
        }
        self.place_depot(&mut project, &mut warnings)?;
        if let Some(guess) = planning::start_at_first_row(&mut project) {
            warnings.push(guess.to_string());
        }
        if let Some(first) = self.first {
            let rest = project.clients.iter().skip(first).map(|client| client.id);
            project.remove_clients(&rest.collect());
        }
        self.apply(&mut project)?;
        self.morning.apply(&mut project)?;
        if let Some(list) = &list {
            let doubts = list.against_fleet(&project.fleet);
            warnings.extend(in_file(&self.file, doubts.iter().map(Doubt::with_option)));
        }
        let plan = project.plan().map(|plan| plan.id);
        let earlier = set_up.plan().filter(|old| Some(old.id) == plan);
        Ok(Loaded {
            earlier: earlier.map(|old| Earlier {
                routes: old.routes.clone(),
                project: set_up.clone(),
            }),
            project,
            list,
            warnings,
        })
    }

    /// The project that the file goes into, and warnings.
    fn set_up(&self) -> Result<(Project, Vec<String>), FileError> {
        if let Some(path) = &self.morning.setup {
            let (project, warnings) = read_project(path)?;
            return Ok((project, in_file(path, warnings)));
        }
        let mut project = Project::in_frame(Frame::default());
        let stem = self.file.file_stem().unwrap_or_default();
        project.name = stem.to_string_lossy().into();
        Ok((project, Vec::new()))
    }

    pub fn freeze(&self, project: Project) -> Result<Scenario, FileError> {
        Scenario::new(Arc::new(project))
            .map_err(|error| Fault::new(Message::verbatim(error)).in_file(&self.file))
    }

    /// Returns the list, if the file is one, and warnings.
    fn absorb_clients(
        &self,
        project: &mut Project,
        content: Content,
    ) -> Result<(Option<ClientList>, Vec<Message>), Fault> {
        match content {
            Content::Sheet(sheet) if !table::claims(&sheet) => {
                let limits_load = self.fleet.capacity.is_some() && self.fleet.max_parcels.is_none();
                let list = self.list.read(sheet, limits_load, project)?;
                console::tell(msg!(
                    "cli-in-file",
                    path = self.file.as_path(),
                    message = list.summary()
                ));
                if self.fleet.speed.is_some() && self.distances.is_none() && self.times.is_none() {
                    list::check_takes_a_speed(&list)?;
                }
                let mut warnings = list.warnings();
                warnings.extend(self.morning.take(project, &list, self.list.date)?);
                Ok((Some(list), warnings))
            }
            _ if self.morning.setup.is_some() => Err(Fault::new(msg!("cli-setup-needs-list"))),
            Content::Sheet(_) | Content::Project(..) => Ok((None, absorb(project, content)?)),
            _ => Err(Fault::new(msg!("cli-not-clients"))),
        }
    }

    /// Returns warnings.
    fn absorb_outlines(&self, project: &mut Project) -> Result<Vec<String>, FileError> {
        let Some(path) = &self.outlines else {
            return Ok(Vec::new());
        };
        let Content::Outlines(mut outlines) = read(project, path)? else {
            return Err(Fault::new(msg!("cli-not-outlines")).in_file(path));
        };
        if outlines.lack_a_crs() {
            outlines.crs.clone_from(&self.list.crs);
        }
        let warnings =
            absorb(project, Content::Outlines(outlines)).map_err(|fault| fault.in_file(path))?;
        Ok(in_file(path, warnings))
    }

    fn absorb_tables(&self, project: &mut Project) -> Result<(), FileError> {
        for (path, is_minutes) in [(&self.distances, false), (&self.times, true)] {
            let Some(path) = path else { continue };
            let Content::Sheet(sheet) = read(project, path)? else {
                return Err(Fault::new(msg!("cli-not-table")).in_file(path));
            };
            let table = table::parse(&sheet).map_err(|fault| fault.in_file(path))?;
            absorb_table(project, table, is_minutes);
        }
        Ok(())
    }

    fn require_positions(&self, project: &Project) -> Result<(), FileError> {
        let clients = &project.clients;
        let none_placed = clients.iter().all(|client| client.position.is_none());
        let has_addresses = clients.iter().any(|client| !client.address.is_empty());
        if none_placed && (project.depots.is_empty() || has_addresses) {
            return Err(Fault::new(msg!("cli-no-positions")).in_file(&self.file));
        }
        Ok(())
    }

    fn place_depot(
        &self,
        project: &mut Project,
        warnings: &mut Vec<String>,
    ) -> Result<(), Failure> {
        let position = match (self.depot, self.addresses.depot(project, warnings)?) {
            (Some(pair), _) => position(project.frame, pair, "--depot")?,
            (None, Some(position)) => position,
            (None, None) => return Ok(()),
        };
        if let Some(depot) = project.depots.first_mut() {
            depot.position = position;
        } else {
            project.add_depot_at(position);
        }
        Ok(())
    }
}

/// Puts a file's name before each of its warnings.
fn in_file(path: &Path, warnings: impl IntoIterator<Item = Message>) -> Vec<String> {
    let named = |warning| tr!("cli-in-file", path = path, message = warning);
    warnings.into_iter().map(named).collect()
}
