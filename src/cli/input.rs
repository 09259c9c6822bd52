//! Reads the files named into a project.

use super::{
    arguments::{Input, StreetOptions},
    console::Failure,
};
use crate::files::{
    self, Content, Fault, FileError, Source,
    list::{ClientList, Layout, Sheet},
    table,
};
use crate::model::{Frame, Point, Project};
use crate::planning::{self, absorb, absorb_list, absorb_table};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::words::{List, Message, msg, tr};
use std::{path::Path, sync::Arc};

/// Reads a file that is meant for this project, to whose clients a large map is cut.
pub fn read(project: &Project, path: &Path) -> Result<Content, FileError> {
    let progress = Progress::default();
    let mut source = Source::new(path, &progress);
    source.around = planning::clients_extent(project);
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

impl StreetOptions {
    pub fn apply(&self, project: &mut Project) -> Result<(), FileError> {
        if let Some(path) = &self.streets {
            let content = read(project, path)?;
            if !matches!(content, Content::Streets(_)) {
                return Err(Fault::new(msg!("cli-not-streets")).in_file(path));
            }
            absorb(project, content).map_err(|fault| fault.in_file(path))?;
        }
        if let Some(profile) = self.profile {
            for vehicles in &mut project.fleet {
                vehicles.profile = profile;
            }
        }
        Ok(())
    }
}

impl Input {
    /// The project with every option applied, and warnings.
    pub fn load(&self) -> Result<(Project, Vec<String>), Failure> {
        let mut project = Project::in_frame(Frame::default());
        let stem = self.file.file_stem().unwrap_or_default();
        project.name = stem.to_string_lossy().into();
        let content = read(&project, &self.file)?;
        let mut warnings = self
            .absorb_clients(&mut project, content)
            .map_err(|fault| fault.in_file(&self.file))?;
        self.streets.apply(&mut project)?;
        self.absorb_tables(&mut project)?;
        warnings.extend(place_addresses(&mut project));
        self.require_positions(&project)?;
        self.place_depot(&mut project)?;
        if let Some(guess) = planning::start_at_first_row(&mut project) {
            warnings.push(guess.to_string());
        }
        if let Some(first) = self.first {
            let rest = project.clients.iter().skip(first).map(|client| client.id);
            project.remove_clients(&rest.collect());
        }
        self.apply(&mut project);
        Ok((project, warnings))
    }

    pub fn freeze(&self, project: Project) -> Result<Scenario, FileError> {
        Scenario::new(Arc::new(project))
            .map_err(|error| Fault::new(Message::verbatim(error)).in_file(&self.file))
    }

    /// Returns warnings, each after the file's name.
    fn absorb_clients(
        &self,
        project: &mut Project,
        content: Content,
    ) -> Result<Vec<String>, Fault> {
        let warnings = match content {
            Content::Sheet(sheet) if !table::claims(&sheet) => {
                let layout = self.layout(&sheet)?;
                let list = ClientList::read(&sheet, &layout)?;
                [list.warnings(), absorb_list(project, &list)?].concat()
            }
            Content::Sheet(_) | Content::Project(..) => absorb(project, content)?,
            _ => return Err(Fault::new(msg!("cli-not-clients"))),
        };
        let path = self.file.as_path();
        let named = warnings
            .into_iter()
            .map(|warning| tr!("cli-in-file", path = path, message = warning));
        Ok(named.collect())
    }

    fn layout(&self, sheet: &Sheet) -> Result<Layout, Fault> {
        let mut layout = Layout::guess(sheet);
        layout.decimal = self.decimal.or(layout.decimal);
        for (field, heading) in &self.column {
            layout.set_by_heading(sheet, *field, heading)?;
        }
        Ok(layout)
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

    fn place_depot(&self, project: &mut Project) -> Result<(), Failure> {
        let Some(pair) = self.depot else {
            return Ok(());
        };
        let position = position(project.frame, pair, "--depot")?;
        if let Some(depot) = project.depots.first_mut() {
            depot.position = position;
        } else {
            project.add_depot_at(position);
        }
        Ok(())
    }
}

/// Returns a warning if any was placed with doubt.
fn place_addresses(project: &mut Project) -> Option<String> {
    let placed = planning::place_addresses(project);
    let doubts = List::of(placed.doubtful.iter().filter_map(|(id, doubt)| {
        let id = &project.client(*id)?.label;
        Some(msg!(
            "cli-doubtful-address",
            id = id,
            doubt = doubt.to_string()
        ))
    }));
    (!doubts.is_empty()).then(|| tr!("cli-doubtful-addresses", addresses = doubts))
}
