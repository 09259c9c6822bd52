//! Why something could not be fetched. No message holds more of an address than the server's name.

use crate::files::{Fault, FileError};
use crate::model::units::number;
use crate::words::{Message, msg};
use std::{fmt, io, path::Path, time::Duration};

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Cancelled,
    Server { host: String, cause: Cause },
    Disk(FileError),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    BadAddress,
    Unreachable,
    /// The system's proxy did not let the request through.
    Proxy,
    /// In the words of the library that checks certificates.
    Insecure(String),
    Stalled,
    CutOff,
    /// Status 401 or 403.
    Refused(u16),
    /// Status 429 or 503, and how long to stay away.
    Busy(Duration),
    Missing,
    Status(u16),
    EndlessRedirects,
    /// To the server named, where Malote will not follow.
    Redirect(String),
    WebPage,
    /// Not what was asked for, or damaged.
    Garbled,
    /// Over so many bytes.
    TooLarge(u64),
    NoChecksum,
    WrongChecksum,
}

impl Cause {
    pub(super) fn at(self, url: &str) -> Failure {
        Failure::Server {
            host: super::url::host(url),
            cause: self,
        }
    }

    /// For a reply that could not be read.
    pub(super) fn of_unreadable(body: &[u8]) -> Self {
        let head = String::from_utf8_lossy(&body[..body.len().min(200)]).to_lowercase();
        if head.contains("<html") || head.contains("<!doctype html") {
            Self::WebPage
        } else {
            Self::Garbled
        }
    }

    fn message(&self, host: &str) -> Message {
        match self {
            Self::BadAddress => msg!("online-bad-address"),
            Self::Unreachable => msg!("online-unreachable", host = host),
            Self::Proxy => msg!("online-proxy", host = host),
            Self::Insecure(cause) => msg!("online-insecure", host = host, cause = cause),
            Self::Stalled => msg!("online-stalled", host = host),
            Self::CutOff => msg!("online-cut-off", host = host),
            Self::Refused(status) => msg!("online-refused", host = host, status = *status),
            Self::Busy(wait) => {
                let minutes = wait.as_secs().div_ceil(60).max(1);
                msg!("online-busy", host = host, minutes = minutes)
            }
            Self::Missing => msg!("online-missing", host = host),
            Self::Status(status) => msg!("online-status", host = host, status = *status),
            Self::EndlessRedirects => msg!("online-endless-redirects", host = host),
            Self::Redirect(other) => msg!("online-redirect", host = host, other = other),
            Self::WebPage => msg!("online-web-page", host = host),
            Self::Garbled => msg!("online-garbled", host = host),
            Self::TooLarge(bytes) => {
                msg!("online-too-large", host = host, size = megabytes(*bytes))
            }
            Self::NoChecksum => msg!("online-no-checksum", host = host),
            Self::WrongChecksum => msg!("online-wrong-checksum", host = host),
        }
    }
}

impl Failure {
    pub(super) fn disk(error: io::Error, path: &Path) -> Self {
        Self::Disk(Fault::from(error).in_file(path))
    }

    pub fn cause(&self) -> Option<&Cause> {
        match self {
            Self::Server { cause, .. } => Some(cause),
            _ => None,
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Cancelled => msg!("online-cancelled"),
            Self::Server { host, cause } => cause.message(host),
            Self::Disk(error) => Message::verbatim(error),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.message().fmt(out)
    }
}

/// A file's size, with its unit.
pub fn megabytes(bytes: u64) -> Message {
    let megabytes = bytes as f64 / 1e6;
    let size = if megabytes < 10.0 {
        number((megabytes * 10.0).ceil() / 10.0, 1)
    } else {
        number(megabytes, 0)
    };
    msg!("online-megabytes", size = size)
}
