//! The options about addresses.

use super::{arguments::AddressOptions, console::Failure, input::read};
use crate::files::{Fault, FileError};
use crate::model::{Point, Project, address::Doubt};
use crate::online::Online;
use crate::planning::addresses::{self, is_unplaced};
use crate::progress::Progress;
use crate::words::{List, Message, msg, tr};
use std::path::Path;

impl AddressOptions {
    /// Places the clients of `file` that have only an address. Returns warnings.
    pub fn place_clients(
        &self,
        project: &mut Project,
        file: &Path,
    ) -> Result<Vec<String>, Failure> {
        let mut warnings = self.fill_book(project)?;
        addresses::place_addresses(project);
        let mut failure = None;
        if self.ask_geocoder && project.clients.iter().any(is_unplaced) {
            let Some(geocoder) = Online::of_user()?.geocoder() else {
                return Err(Failure::Usage(msg!("cli-no-geocoder")));
            };
            (_, failure) = addresses::place_by_server(project, &geocoder, &Progress::default());
        }

        let clients = &project.clients;
        let has_looked =
            project.streets.is_some() || !project.address_book.is_empty() || self.ask_geocoder;
        if has_looked && !clients.is_empty() && clients.iter().all(is_unplaced) {
            let cause = failure.unwrap_or(msg!("cli-no-address-found"));
            return Err(Fault::new(cause).in_file(file).into());
        }
        warnings.extend(failure);
        let doubts = List::of(clients.iter().filter_map(|client| {
            let doubt = client.doubt.as_ref()?.message();
            Some(msg!(
                "cli-doubtful-address",
                id = &client.label,
                doubt = doubt
            ))
        }));
        if !doubts.is_empty() {
            warnings.push(msg!("cli-doubtful-addresses", addresses = doubts));
        }
        let missing = List::of(
            clients
                .iter()
                .filter(|client| is_unplaced(client))
                .map(|client| {
                    msg!(
                        "cli-doubtful-address",
                        id = &client.label,
                        doubt = &client.address
                    )
                }),
        );
        if has_looked && !missing.is_empty() {
            warnings.push(msg!("cli-addresses-not-found", addresses = missing));
        }
        Ok(warnings.into_iter().map(String::from).collect())
    }

    fn fill_book(&self, project: &mut Project) -> Result<Vec<Message>, FileError> {
        let Some(path) = &self.address_book else {
            return Ok(Vec::new());
        };
        let content = read(project, path)?;
        let warnings =
            addresses::fill_book(project, content).map_err(|fault| fault.in_file(path))?;
        let in_file = |warning| msg!("cli-in-file", path = path.as_path(), message = warning);
        Ok(warnings.into_iter().map(in_file).collect())
    }

    /// Where the depot's address is, if one was given. Nobody can be asked here, so one that may mean another place
    /// is refused.
    pub fn depot(
        &self,
        project: &Project,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Point>, Failure> {
        let Some(address) = &self.depot_address else {
            return Ok(None);
        };
        let found = addresses::gazetteer(project).find(address);
        let Some(best) = found.first() else {
            return Err(Failure::Usage(msg!(
                "cli-depot-address-not-found",
                address = address
            )));
        };
        match &best.doubt {
            Some(Doubt::Ambiguous | Doubt::NotIn(_)) => {
                let places = List::of(found.iter().map(|each| format!("“{}”", each.name)));
                return Err(Failure::Usage(msg!(
                    "cli-depot-address-ambiguous",
                    address = address,
                    places = places
                )));
            }
            Some(doubt) => warnings.push(tr!("cli-depot-address-doubt", doubt = doubt.message())),
            None => {}
        }
        Ok(Some(best.position))
    }
}
