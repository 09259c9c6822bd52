//! Fetches a large file, going on from wherever an earlier try stopped.

use super::failure::{Cause, Failure};
use super::http::{Http, Request, pause};
use super::reply::Reply;
use crate::progress::Progress;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

/// How often in a row a try may bring nothing new.
const MOST_FAILURES: u32 = 3;
const BUFFER_BYTES: usize = 1 << 16;

pub struct Download<'a> {
    pub url: &'a str,
    pub bytes: u64,
    /// MD5, in lower-case hexadecimal.
    pub checksum: &'a str,
    /// Holds the start of this very file, if anything.
    pub part: &'a Path,
    pub progress: &'a Progress,
}

impl Download<'_> {
    /// On success the part is the whole file. What is known to be wrong is deleted; what is only
    /// unfinished stays.
    pub fn run(&self, http: &Http) -> Result<(), Failure> {
        let result = self.complete(http).and_then(|()| self.verify());
        if let Err(failure) = &result
            && let Some(Cause::WrongChecksum | Cause::TooLarge(_)) = failure.cause()
        {
            fs::remove_file(self.part).map_err(|error| self.on_disk(error))?;
        }
        result
    }

    fn on_disk(&self, error: io::Error) -> Failure {
        Failure::disk(error, self.part)
    }

    fn held(&self) -> u64 {
        fs::metadata(self.part).map_or(0, |file| file.len())
    }

    fn complete(&self, http: &Http) -> Result<(), Failure> {
        let mut furthest = self.held();
        let mut failures = 0;
        while self.held() < self.bytes {
            let Err(failure) = self.fetch_rest(http) else {
                break;
            };
            if self.held() > furthest {
                furthest = self.held();
                failures = 0;
            }
            failures += 1;
            let may_pass = matches!(
                failure.cause(),
                Some(Cause::CutOff | Cause::Stalled | Cause::Unreachable)
            );
            if !may_pass || failures >= MOST_FAILURES {
                return Err(failure);
            }
            pause(http.backoff(failures), self.progress)?;
        }
        Ok(())
    }

    fn fetch_rest(&self, http: &Http) -> Result<(), Failure> {
        let mut held = self.held();
        let mut request = Request::get(self.url);
        if held > 0 {
            request.headers.push(("range", format!("bytes={held}-")));
        }
        let mut reply = http.send(&request)?;
        if reply.is_web_page() {
            return Err(Cause::WebPage.at(self.url));
        }
        let file = match reply.status {
            // A server that knows no ranges sends it all again.
            200 => {
                held = 0;
                File::create(self.part)
            }
            206 if range_start(&reply) == Some(held) => {
                File::options().create(true).append(true).open(self.part)
            }
            _ => return Err(Cause::Garbled.at(self.url)),
        };
        let mut file = file.map_err(|error| self.on_disk(error))?;
        let mut buffer = vec![0; BUFFER_BYTES];
        loop {
            let part = reply.next(&mut buffer, self.progress)?;
            if part.is_empty() {
                break;
            }
            held += part.len() as u64;
            if held > self.bytes {
                return Err(Cause::TooLarge(self.bytes).at(self.url));
            }
            file.write_all(part).map_err(|error| self.on_disk(error))?;
            self.progress.set(held as f64 / self.bytes as f64);
        }
        if held < self.bytes {
            return Err(Cause::CutOff.at(self.url));
        }
        file.sync_all().map_err(|error| self.on_disk(error))
    }

    fn verify(&self) -> Result<(), Failure> {
        let mut file = File::open(self.part).map_err(|error| self.on_disk(error))?;
        let mut digest = md5::Context::new();
        let mut buffer = vec![0; BUFFER_BYTES];
        loop {
            if self.progress.is_cancelled() {
                return Err(Failure::Cancelled);
            }
            match file.read(&mut buffer) {
                Ok(0) => break,
                Ok(count) => digest.consume(&buffer[..count]),
                Err(error) => return Err(self.on_disk(error)),
            }
        }
        if format!("{:x}", digest.finalize()) != self.checksum {
            return Err(Cause::WrongChecksum.at(self.url));
        }
        Ok(())
    }
}

fn range_start(reply: &Reply) -> Option<u64> {
    let range = reply.header("content-range")?.strip_prefix("bytes ")?;
    range.split_once('-')?.0.parse().ok()
}
