//! Which ground a project needs streets for, and cutting a region's extract to it.

#[cfg(test)]
mod tests;
mod towns;

pub use towns::outside as towns_outside;

use super::{absorb, clients_extent};
use crate::files::{self, Content, Fault, FileError, Source, osm};
use crate::model::streets::{Street, Streets};
use crate::model::{Bounds, Frame, Point, Project};
use crate::progress::Progress;
use crate::words::{Message, msg};
use std::collections::HashSet;
use std::path::Path;

/// More of an extract than this makes a project too large to work with.
pub const MOST_BYTES_KEPT: u64 = 100_000_000;
/// In degrees, about 100 m: a house may stand so far beyond the last street.
const FRINGE: f64 = 0.001;

#[derive(Clone, Debug, Default)]
pub struct Wanted {
    /// Kept with a margin.
    pub places: Vec<Point>,
    /// As the clients that have no position name them, the commonest first.
    pub towns: Vec<String>,
    /// Kept as it is: the streets already held, or what the user has pointed out.
    pub ground: Option<Bounds>,
}

impl Wanted {
    pub fn of(project: &Project) -> Self {
        let mut wanted = Self {
            towns: towns::named(project),
            ground: held(project),
            ..Self::default()
        };
        if project.frame == Frame::Earth {
            wanted.places = project.places().collect();
        }
        wanted
    }

    /// Whether its ground already holds all its places.
    pub fn is_held(&self) -> bool {
        self.ground.is_some_and(|ground| {
            self.places
                .iter()
                .all(|&at| ground.grown(FRINGE).contains(at))
        })
    }

    /// Reads an extract on all cores, keeping only what is wanted. Also returns warnings.
    pub fn cut(
        &self,
        path: &Path,
        progress: &Progress,
    ) -> Result<(Streets, Vec<Message>), FileError> {
        self.cut_from(&Source::new(path, progress))
            .map_err(|fault| fault.in_file(path))
    }

    fn cut_from(&self, source: &Source) -> Result<(Streets, Vec<Message>), Fault> {
        let size = std::fs::metadata(source.path)?.len();
        let mut parts = Vec::from_iter(self.ground);
        parts.extend(Bounds::of(self.places.iter().copied()).map(osm::with_margin));
        let mut warnings = Vec::new();
        if size > osm::SMALLEST_CUT_BYTES && !self.towns.is_empty() {
            let located = towns::locate(source, &self.towns, &self.places)?;
            parts.extend(located.ground);
            warnings.extend(located.warning);
        }
        let window = union(&parts);
        if window.is_none() && size > MOST_BYTES_KEPT {
            return Err(Fault::new(msg!("coverage-nothing-to-cut-to")));
        }
        Ok((osm::read_within(source, window)?, warnings))
    }
}

/// What to cut a file to that is opened for a project: its places, and its towns too if the file
/// is an extract too large to take whole. A fault in the file is left for its reader to tell.
pub fn around(project: &Project, source: &Source) -> Option<Bounds> {
    let is_large = |file: std::fs::Metadata| file.len() > MOST_BYTES_KEPT;
    let mut parts = Vec::from_iter(clients_extent(project));
    if files::ending(source.path) == "pbf" && source.path.metadata().is_ok_and(is_large) {
        let wanted = Wanted::of(project);
        if !wanted.towns.is_empty()
            && let Ok(located) = towns::locate(source, &wanted.towns, &wanted.places)
        {
            parts.extend(located.ground);
        }
    }
    union(&parts)
}

fn union(parts: &[Bounds]) -> Option<Bounds> {
    Bounds::of(parts.iter().flat_map(|part| [part.min, part.max]))
}

/// The ground that a project's streets from OpenStreetMap cover.
pub fn held(project: &Project) -> Option<Bounds> {
    project.streets.as_ref()?.extract
}

/// Whether nothing in a project has coordinates yet.
pub fn is_nowhere(project: &Project) -> bool {
    project.places().next().is_none() && project.streets.is_none() && project.districts.is_empty()
}

/// Whether a project is on Earth, or can still be put there.
pub fn suits(project: &Project) -> bool {
    !project.benchmark && (project.frame == Frame::Earth || is_nowhere(project))
}

/// How many clients and depots lie beyond the streets held.
pub fn outside(project: &Project) -> usize {
    let Some(held) = held(project) else {
        return 0;
    };
    let ground = held.grown(FRINGE);
    project.places().filter(|&at| !ground.contains(at)).count()
}

/// Takes streets into a project. Those that were closed stay closed, if they are still there.
pub fn replace_streets(project: &mut Project, mut streets: Streets) -> Result<Vec<Message>, Fault> {
    let mut warnings = Vec::new();
    let mut follows_streets = true;
    if let Some(old) = &project.streets {
        let lost = close_again(old, &mut streets);
        if lost > 0 {
            warnings.push(msg!("coverage-closures-lost", count = lost));
        }
        streets.driving_side = old.driving_side.or(streets.driving_side);
        follows_streets = project.travel.follow_streets;
    }
    warnings.extend(absorb(project, Content::Streets(streets))?);
    project.travel.follow_streets = follows_streets;
    Ok(warnings)
}

/// The straight pieces of a street, which stay the same when a new side street splits it.
fn pieces<'a>(
    network: &'a Streets,
    street: &'a Street,
) -> impl Iterator<Item = [(u64, u64); 2]> + 'a {
    network.segments(street).map(|(a, b)| [a.bits(), b.bits()])
}

/// Returns how many closed streets have no match.
fn close_again(old: &Streets, new: &mut Streets) -> usize {
    let closed = || old.streets.iter().filter(|street| street.closed);
    let closed_pieces: HashSet<_> = closed().flat_map(|street| pieces(old, street)).collect();
    if closed_pieces.is_empty() {
        return 0;
    }
    let mut found = HashSet::new();
    for index in 0..new.streets.len() {
        let own: Vec<_> = pieces(new, &new.streets[index]).collect();
        if own.iter().any(|piece| closed_pieces.contains(piece)) {
            new.streets[index].closed = true;
            found.extend(own);
        }
    }
    let is_lost = |street: &&Street| !pieces(old, street).any(|piece| found.contains(&piece));
    closed().filter(is_lost).count()
}
