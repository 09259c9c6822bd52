//! OpenStreetMap extracts: `.osm.pbf`, `.osm` and `.osm.gz`.

mod assemble;
mod pbf;
mod tags;
mod xml;

use super::{Content, Fault, Source};
use crate::model::{Bounds, streets::Streets};
use crate::words::msg;
use assemble::Extract;
use std::io::{self, BufRead, BufReader, Read};

/// A smaller file is kept whole, which costs little and cuts off no bridge.
const SMALLEST_CUT_BYTES: u64 = 4 << 20;
/// What is kept around the clients, in degrees: about 5 km, or a fifth of their spread if that is more.
const MARGIN: f64 = 0.045;

/// Reports how much of a file has been read, and stops when cancelled.
struct Metered<'a> {
    file: std::fs::File,
    read: u64,
    size: u64,
    source: &'a Source<'a>,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.source.progress.is_cancelled() {
            return Err(io::Error::other("cancelled"));
        }
        let count = self.file.read(buffer)?;
        self.read += count as u64;
        self.source
            .progress
            .set(self.read as f64 / self.size.max(1) as f64);
        Ok(count)
    }
}

pub fn read(source: &Source) -> Result<Content, Fault> {
    let file = std::fs::File::open(source.path)?;
    let size = file.metadata()?.len();
    let window = source
        .around
        .filter(|_| size > SMALLEST_CUT_BYTES)
        .map(|around| around.grown(MARGIN.max(around.diagonal() / 5.0)));
    let mut input = BufReader::with_capacity(
        1 << 16,
        Metered {
            file,
            read: 0,
            size,
            source,
        },
    );
    let streets = match input.fill_buf()? {
        [] => Err(Fault::new(msg!("osm-empty"))),
        [0x1f, 0x8b, ..] => parse_xml(
            BufReader::new(flate2::bufread::MultiGzDecoder::new(input)),
            window,
        ),
        // The marks of UTF-16, which only small files edited by hand have.
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => parse_xml(source.text()?.as_bytes(), window),
        [0, 0, ..] => {
            let mut extract = Extract::new(window);
            pbf::read(input, size, &mut extract)?;
            extract.finish()
        }
        _ => parse_xml(input, window),
    };
    streets.map(Content::Streets)
}

pub fn parse_xml(input: impl BufRead, window: Option<Bounds>) -> Result<Streets, Fault> {
    let mut extract = Extract::new(window);
    xml::read(input, &mut extract)?;
    extract.finish()
}
