//! Extracts of OpenStreetMap: what the server offers, and those kept on this computer for every project.

use super::cache::Cache;
use super::download::Download;
use super::failure::{Cause, Failure, megabytes};
use super::folders::write_privately;
use super::http::{Http, Request, pause};
use super::regions::{self, Region};
use super::url;
use crate::model::Date;
use crate::progress::Progress;
use crate::words::{Message, msg};
use serde::{Deserialize, Serialize};
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

const LARGEST_INDEX_BYTES: u64 = 25_000_000;
const LARGEST_CHECKSUM_BYTES: u64 = 100_000;

// A region's folder holds its extract and these.
const RECORD: &str = "extract.json";
const PART: &str = "download.part";
const PART_RECORD: &str = "download.json";
const LOCK: &str = "lock";

#[derive(Clone)]
pub struct Extracts {
    pub(super) index_url: String,
    pub(super) folder: PathBuf,
    pub(super) http: Arc<Http>,
    pub(super) index_cache: Arc<Cache>,
}

/// A region's extract, as the server had it when asked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub region: Region,
    pub bytes: u64,
    /// When the server's file was made, in seconds from 1970.
    made: u64,
    checksum: String,
    /// After redirects, so that a newer file does not take its place halfway.
    #[serde(skip)]
    url: String,
}

/// An extract on this computer, or the start of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    pub offer: Offer,
    pub path: PathBuf,
    pub bytes: u64,
    pub is_whole: bool,
}

impl Offer {
    pub fn date(&self) -> Date {
        let days = (self.made / 86_400) as i64;
        Date::UNIX_EPOCH.plus(days).unwrap_or(Date::UNIX_EPOCH)
    }

    pub fn is_same_file(&self, other: &Self) -> bool {
        self.checksum == other.checksum
    }
}

impl Kept {
    pub fn description(&self) -> Message {
        let region = &self.offer.region.name;
        let size = megabytes(self.bytes);
        if self.is_whole {
            let date = self.offer.date().written();
            return msg!("extracts-whole", region = region, date = date, size = size);
        }
        let total = megabytes(self.offer.bytes);
        msg!(
            "extracts-unfinished",
            region = region,
            size = size,
            total = total
        )
    }
}

impl Extracts {
    pub fn host(&self) -> String {
        url::host(&self.index_url)
    }

    /// The index that is kept will do, however old, if the server cannot give a newer one.
    pub fn regions(&self, progress: &Progress) -> Result<Vec<Region>, Failure> {
        let cache = &self.index_cache;
        let url = &self.index_url;
        let read = |json: &[u8]| regions::parse(json, url);
        cache
            .fetch(&self.http, url, LARGEST_INDEX_BYTES, progress, read)
            .or_else(|failure| {
                cache
                    .get(url)
                    .and_then(|old| read(&old.body))
                    .ok_or(failure)
            })
    }

    /// Asks for an extract's size, date and checksum.
    pub fn offer(&self, region: &Region, progress: &Progress) -> Result<Offer, Failure> {
        let latest = url::resolve(&self.index_url, "") + &region.path;
        let reply = self.http.send(&Request {
            method: ureq::http::Method::HEAD,
            ..Request::get(&latest)
        })?;
        if reply.is_web_page() {
            return Err(Cause::WebPage.at(&latest));
        }
        let Some(bytes @ 1..) = reply.number("content-length") else {
            return Err(Cause::Garbled.at(&latest));
        };
        let made = reply.time("last-modified").unwrap_or_else(SystemTime::now);
        let made = made.duration_since(SystemTime::UNIX_EPOCH);
        let mut checksum = self.checksum_beside(&reply.url, progress)?;
        if checksum.is_none() && reply.url != latest {
            checksum = self.checksum_beside(&latest, progress)?;
        }
        Ok(Offer {
            region: region.clone(),
            bytes,
            made: made.unwrap_or_default().as_secs(),
            checksum: checksum.ok_or_else(|| Cause::NoChecksum.at(&latest))?,
            url: reply.url,
        })
    }

    fn checksum_beside(&self, file: &str, progress: &Progress) -> Result<Option<String>, Failure> {
        let url = format!("{}.md5", url::split_query(file).0);
        let body = match self.http.send(&Request::get(&url)) {
            Ok(mut reply) => reply.bytes(LARGEST_CHECKSUM_BYTES, progress)?,
            Err(failure) if failure.cause() == Some(&Cause::Missing) => return Ok(None),
            Err(failure) => return Err(failure),
        };
        match body.get(..32) {
            Some(digits) if digits.iter().all(u8::is_ascii_hexdigit) => {
                Ok(Some(String::from_utf8_lossy(digits).to_lowercase()))
            }
            _ => Err(Cause::of_unreadable(&body).at(&url)),
        }
    }

    /// Does nothing if that very file is kept. An older one stays until the new one has been checked.
    pub fn download(&self, offer: &Offer, progress: &Progress) -> Result<Kept, Failure> {
        let folder = self.folder_of(&offer.region);
        let on_disk = |error: io::Error| Failure::disk(error, &folder);
        fs::create_dir_all(&folder).map_err(on_disk)?;
        let _turn = wait_for_turn(&folder, progress)?;
        if let Some(kept) = whole_in(&folder)
            && kept.offer.is_same_file(offer)
        {
            return Ok(kept);
        }

        let part = folder.join(PART);
        if !part_in(&folder).is_some_and(|begun| begun.offer.is_same_file(offer)) {
            File::create(&part).map_err(on_disk)?;
            let record = serde_json::to_vec(offer).map_err(|error| on_disk(error.into()))?;
            write_privately(&folder.join(PART_RECORD), &record).map_err(on_disk)?;
        }
        let download = Download {
            url: &offer.url,
            bytes: offer.bytes,
            checksum: &offer.checksum,
            part: &part,
            progress,
        };
        download.run(&self.http)?;

        let path = extract_in(&folder);
        fs::rename(&part, &path).map_err(on_disk)?;
        fs::rename(folder.join(PART_RECORD), folder.join(RECORD)).map_err(on_disk)?;
        Ok(Kept {
            offer: offer.clone(),
            path,
            bytes: offer.bytes,
            is_whole: true,
        })
    }

    /// By name, and a region's whole extract before a newer one that is unfinished.
    pub fn kept(&self) -> Vec<Kept> {
        let mut kept = Vec::new();
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            kept.extend(whole_in(&entry.path()));
            kept.extend(part_in(&entry.path()));
        }
        kept.sort_by(|a, b| a.offer.region.name.cmp(&b.offer.region.name));
        kept
    }

    /// With any unfinished download of it.
    pub fn delete(&self, region: &Region) -> Result<(), Failure> {
        let folder = self.folder_of(region);
        fs::remove_dir_all(&folder).map_err(|error| Failure::disk(error, &folder))
    }

    /// An id is the server's text, so only its letters and digits reach the disk.
    fn folder_of(&self, region: &Region) -> PathBuf {
        let name = region.id.replace(|c: char| !c.is_ascii_alphanumeric(), "-");
        self.folder.join(name)
    }
}

fn extract_in(folder: &Path) -> PathBuf {
    let name = folder.file_name().unwrap_or_default();
    folder.join(name).with_extension("osm.pbf")
}

fn whole_in(folder: &Path) -> Option<Kept> {
    let kept = described(&folder.join(RECORD), extract_in(folder), true)?;
    (kept.bytes == kept.offer.bytes).then_some(kept)
}

fn part_in(folder: &Path) -> Option<Kept> {
    let kept = described(&folder.join(PART_RECORD), folder.join(PART), false)?;
    (kept.bytes > 0).then_some(kept)
}

fn described(record: &Path, path: PathBuf, is_whole: bool) -> Option<Kept> {
    Some(Kept {
        offer: serde_json::from_slice(&fs::read(record).ok()?).ok()?,
        bytes: fs::metadata(&path).ok()?.len(),
        path,
        is_whole,
    })
}

/// Another window, or a download that was just cancelled, may still be writing there.
fn wait_for_turn(folder: &Path, progress: &Progress) -> Result<File, Failure> {
    let path = folder.join(LOCK);
    let file = File::create(&path).map_err(|error| Failure::disk(error, &path))?;
    // On a disk that has no locks, the checksum still guards the file.
    while let Err(TryLockError::WouldBlock) = file.try_lock() {
        pause(Duration::from_millis(100), progress)?;
    }
    Ok(file)
}
