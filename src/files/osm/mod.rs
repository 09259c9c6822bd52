//! OpenStreetMap extracts: `.osm.pbf`, `.osm`, `.osm.gz` and `.osm.bz2`.

mod areas;
mod assemble;
mod elements;
mod extract;
mod highways;
mod measures;
mod obstacles;
mod pbf;
mod places;
mod scenery;
mod tags;
#[cfg(test)]
mod tests;
pub mod towns;
mod turns;
mod xml;

use super::{Content, Fault, Source};
use crate::model::{Bounds, streets::Streets};
use crate::progress::Progress;
use crate::words::msg;
use extract::Extract;
use std::collections::HashSet;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};

/// A smaller file is kept whole, which costs little and cuts off no bridge.
pub const SMALLEST_CUT_BYTES: u64 = 4 << 20;
/// What is kept around the clients, in degrees: about 5 km, or a fifth of their spread if more.
const MARGIN: f64 = 0.045;

/// Reports how much of a file has been read, and stops when cancelled.
struct Metered<'a> {
    file: File,
    read: u64,
    size: u64,
    progress: &'a Progress,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.progress.is_cancelled() {
            return Err(io::Error::other(msg!("osm-cancelled")));
        }
        let count = self.file.read(buffer)?;
        self.read += count as u64;
        self.progress
            .set(self.read as f64 / self.size.max(1) as f64);
        Ok(count)
    }
}

impl<'a> Metered<'a> {
    fn open(source: &Source<'a>, size: u64) -> io::Result<BufReader<Self>> {
        let file = Self {
            file: File::open(source.path)?,
            read: 0,
            size,
            progress: source.progress,
        };
        Ok(BufReader::with_capacity(1 << 16, file))
    }
}

/// What is kept of a large file for places that lie within `around`.
pub fn with_margin(around: Bounds) -> Bounds {
    around.grown(MARGIN.max(around.diagonal() / 5.0))
}

pub fn read(source: &Source) -> Result<Content, Fault> {
    read_within(source, source.around.map(with_margin)).map(Content::Streets)
}

pub fn read_within(source: &Source, window: Option<Bounds>) -> Result<Streets, Fault> {
    let size = std::fs::metadata(source.path)?.len();
    let window = if size > SMALLEST_CUT_BYTES {
        window
    } else {
        None
    };
    gather(window, |extract| read_once(source, size, extract))
}

/// Every place in a PBF file that has one of the names, which are as [`towns::key`] writes them.
pub fn find_towns(source: &Source, names: &HashSet<String>) -> Result<Vec<towns::Town>, Fault> {
    let size = std::fs::metadata(source.path)?.len();
    towns::find(pbf::Batches::new(Metered::open(source, size)?, size), names)
}

#[cfg(any(test, feature = "internals"))]
pub fn parse_xml(text: &[u8], window: Option<Bounds>) -> Result<Streets, Fault> {
    gather(window, |extract| xml::read(text, extract))
}

fn gather(
    window: Option<Bounds>,
    read: impl Fn(&mut Extract) -> Result<(), Fault>,
) -> Result<Streets, Fault> {
    let mut extract = Extract::new(window);
    read(&mut extract)?;
    if extract.needs_second_pass() {
        extract = extract.for_second_pass();
        read(&mut extract)?;
    }
    assemble::assemble(extract)
}

/// Tells the form by the first bytes, whatever the file is called.
fn read_once(source: &Source, size: u64, extract: &mut Extract) -> Result<(), Fault> {
    let mut input = Metered::open(source, size)?;
    let unread = |form: &str| Err(Fault::new(msg!("osm-unread-form", form = form)));
    match input.fill_buf()? {
        [] => Err(Fault::new(msg!("osm-empty"))),
        [0x1f, 0x8b, ..] => xml::read(
            BufReader::new(flate2::bufread::MultiGzDecoder::new(input)),
            extract,
        ),
        [b'B', b'Z', b'h', ..] => xml::read(
            BufReader::new(bzip2::bufread::MultiBzDecoder::new(input)),
            extract,
        ),
        // The marks of UTF-16, which only small files edited by hand have.
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => xml::read(source.text()?.as_bytes(), extract),
        [0, 0, ..] => pbf::read(input, size, extract),
        [0xff, 0xe0, ..] => unread("o5m"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => unread("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => unread("zstd"),
        [b'P', b'K', ..] => unread("zip"),
        [b'{', ..] => unread("JSON"),
        _ => xml::read(input, extract),
    }
}
