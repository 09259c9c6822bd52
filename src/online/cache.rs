//! Replies kept on the disk for as long as their headers say, in a folder of bounded size.

use super::failure::{Cause, Failure};
use super::folders::write_privately;
use super::http::{Http, Request, lock};
use super::reply::Reply;
use crate::progress::Progress;
use serde::{Deserialize, Serialize};
use std::fs;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, SystemTime};

/// For a reply that does not say. OpenStreetMap's tile policy asks for this much.
const USUAL_LIFETIME: Duration = Duration::from_secs(7 * 24 * 3600);
/// A small file still takes up this much of a disk.
const BLOCK_BYTES: u64 = 4096;

pub struct Cache {
    folder: PathBuf,
    limit: u64,
    /// Bytes, counted when first needed.
    used: Mutex<Option<u64>>,
}

/// A file holds this as a line of JSON, and then the body.
#[derive(Default, Serialize, Deserialize)]
struct Head {
    /// In seconds from 1970.
    expires: u64,
    etag: Option<String>,
    last_modified: Option<String>,
}

pub struct Entry {
    head: Head,
    pub body: Vec<u8>,
}

struct Stored {
    path: PathBuf,
    bytes: u64,
    written: SystemTime,
}

fn now() -> u64 {
    let elapsed = SystemTime::UNIX_EPOCH.elapsed();
    elapsed.unwrap_or_default().as_secs()
}

/// `None` if the reply may not be kept at all.
fn lifetime(reply: &Reply) -> Option<Duration> {
    let control = reply.header("cache-control").unwrap_or_default();
    let control = control.to_ascii_lowercase();
    let directives: Vec<&str> = control.split(',').map(str::trim).collect();
    if directives.contains(&"no-store") {
        return None;
    }
    if directives.contains(&"no-cache") {
        return Some(Duration::ZERO);
    }
    let max_age = directives
        .iter()
        .find_map(|directive| directive.strip_prefix("max-age=")?.parse::<u64>().ok());
    Some(match max_age {
        Some(most) => Duration::from_secs(most.saturating_sub(reply.number("age").unwrap_or(0))),
        None => reply.time_until("expires").unwrap_or(USUAL_LIFETIME),
    })
}

impl Entry {
    pub fn lasting(lifetime: Duration, body: Vec<u8>) -> Self {
        let head = Head {
            expires: now().saturating_add(lifetime.as_secs()),
            ..Head::default()
        };
        Self { head, body }
    }

    pub fn is_fresh(&self) -> bool {
        now() < self.head.expires
    }

    /// The headers that ask whether it has changed.
    fn conditions(&self) -> Vec<(&'static str, String)> {
        let validators = [
            ("if-none-match", &self.head.etag),
            ("if-modified-since", &self.head.last_modified),
        ];
        validators
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.clone()?)))
            .collect()
    }
}

impl Cache {
    pub fn new(folder: PathBuf, limit: u64) -> Self {
        Self {
            folder,
            limit,
            used: Mutex::default(),
        }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// A digest names the file, so that no key and no client's address stands in a name.
    fn path(&self, key: &str) -> PathBuf {
        self.folder.join(format!("{:x}", md5::compute(key)))
    }

    pub fn get(&self, key: &str) -> Option<Entry> {
        let mut bytes = fs::read(self.path(key)).ok()?;
        let body = bytes.split_off(bytes.iter().position(|&byte| byte == b'\n')? + 1);
        let head = serde_json::from_slice(&bytes).ok()?;
        Some(Entry { head, body })
    }

    /// A disk that is full or locked only makes the cache useless, so that is no failure.
    pub fn put(&self, key: &str, entry: &Entry) {
        let Ok(head) = serde_json::to_vec(&entry.head) else {
            return;
        };
        let bytes = [&head[..], b"\n", &entry.body].concat();
        if write_privately(&self.path(key), &bytes).is_err() {
            return;
        }
        let mut used = lock(&self.used);
        let total = match *used {
            Some(before) => before + (bytes.len() as u64).next_multiple_of(BLOCK_BYTES),
            None => self.size(),
        };
        *used = Some(total);
        drop(used);
        if total > self.limit {
            self.shrink_to(self.limit / 10 * 9);
        }
    }

    /// What `read` makes of the reply from `url`: the one kept, while that is fresh or the server
    /// confirms it. Only a reply that `read` accepts is kept.
    pub fn fetch<T>(
        &self,
        http: &Http,
        url: &str,
        limit: u64,
        progress: &Progress,
        read: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T, Failure> {
        let kept = self.get(url);
        let kept = kept.and_then(|entry| Some((read(&entry.body)?, entry)));
        let mut request = Request::get(url);
        let stale = match kept {
            Some((value, entry)) if entry.is_fresh() => return Ok(value),
            Some((value, entry)) => {
                request.headers = entry.conditions();
                Some((value, entry))
            }
            None => None,
        };
        let mut reply = http.send(&request)?;
        let (value, entry) = match (reply.status, stale) {
            (304, Some(confirmed)) => confirmed,
            (200, _) => {
                let body = reply.bytes(limit, progress)?;
                let value = read(&body).ok_or_else(|| Cause::of_unreadable(&body).at(url))?;
                (value, Entry::lasting(Duration::ZERO, body))
            }
            (status, _) => return Err(Cause::Status(status).at(url)),
        };
        self.renew(url, entry, &reply);
        Ok(value)
    }

    fn renew(&self, url: &str, old: Entry, reply: &Reply) {
        let Some(lifetime) = lifetime(reply) else {
            let _ = fs::remove_file(self.path(url));
            return;
        };
        let header = |name| reply.header(name).map(String::from);
        let mut entry = Entry::lasting(lifetime, old.body);
        entry.head.etag = header("etag").or(old.head.etag);
        entry.head.last_modified = header("last-modified").or(old.head.last_modified);
        self.put(url, &entry);
    }

    fn files(&self) -> Vec<Stored> {
        let describe = |entry: fs::DirEntry| {
            let file = entry.metadata().ok()?;
            Some(Stored {
                path: entry.path(),
                bytes: file.len().next_multiple_of(BLOCK_BYTES),
                written: file.modified().ok()?,
            })
        };
        let entries = fs::read_dir(&self.folder).into_iter().flatten();
        entries.flatten().filter_map(describe).collect()
    }

    pub fn size(&self) -> u64 {
        self.files().iter().map(|file| file.bytes).sum()
    }

    /// The oldest files go first.
    pub fn shrink_to(&self, bytes: u64) {
        let mut used = lock(&self.used);
        let mut files = self.files();
        files.sort_by_key(|file| file.written);
        let mut total: u64 = files.iter().map(|file| file.bytes).sum();
        for file in files {
            if total > bytes && fs::remove_file(&file.path).is_ok() {
                total -= file.bytes;
            }
        }
        *used = Some(total);
    }
}
