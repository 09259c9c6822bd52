//! Zip archives, which spreadsheets, KMZ files and zipped shapefiles all are.

use super::{Fault, limits};
use crate::words::msg;
use std::io::{BufRead, BufReader, Cursor, Read};

pub struct Archive<'a>(zip::ZipArchive<Cursor<&'a [u8]>>);

fn damaged(error: impl ToString) -> Fault {
    Fault::new(msg!("archive-damaged", error = error.to_string()))
}

impl<'a> Archive<'a> {
    /// Unpacks it all into nothing first, since an archive's own word for its size may be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut left = limits::UNPACKED_BYTES;
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            let mut size = part.size();
            if size <= left {
                size = std::io::copy(&mut part.take(left + 1), &mut std::io::sink())
                    .map_err(damaged)?;
            }
            if size > left {
                return Err(Fault::new(msg!(
                    "archive-too-large",
                    megabytes = limits::UNPACKED_BYTES >> 20
                )));
            }
            left -= size;
        }
        Ok(Self(archive))
    }

    /// The files in it, without the shadow copies that macOS adds.
    pub fn names(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        for index in 0..self.0.len() {
            if let Some(Ok(name)) = self.0.name_for_index(index)
                && !name.ends_with('/')
                && !name.starts_with("__MACOSX")
            {
                names.push(name.to_string());
            }
        }
        names
    }

    pub fn part(&mut self, name: &str) -> Option<impl BufRead> {
        self.0.by_name(name).ok().map(BufReader::new)
    }

    /// The file of that name, in any case.
    pub fn bytes(&mut self, name: &str) -> Result<Option<Vec<u8>>, Fault> {
        let exact = self
            .names()
            .into_iter()
            .find(|known| known.eq_ignore_ascii_case(name));
        let Some(mut part) = exact.as_ref().and_then(|name| self.part(name)) else {
            return Ok(None);
        };
        let mut bytes = Vec::new();
        part.read_to_end(&mut bytes)?;
        Ok(Some(bytes))
    }
}
