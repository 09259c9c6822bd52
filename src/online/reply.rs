//! A server's reply, or the cause of there being none.

use super::failure::{Cause, Failure};
use crate::progress::Progress;
use std::io::{self, Read};
use std::time::{Duration, SystemTime};
use ureq::http::{HeaderMap, Response};
use ureq::{Body, BodyReader, Timeout};

pub struct Reply {
    pub status: u16,
    /// After redirects.
    pub url: String,
    headers: HeaderMap,
    body: BodyReader<'static>,
}

impl Reply {
    pub fn new(url: &str, response: Response<Body>) -> Self {
        let (head, body) = response.into_parts();
        Self {
            status: head.status.as_u16(),
            url: url.into(),
            headers: head.headers,
            body: body.into_reader(),
        }
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    pub fn is_web_page(&self) -> bool {
        self.header("content-type")
            .is_some_and(|kind| kind.starts_with("text/html"))
    }

    pub fn number(&self, header: &str) -> Option<u64> {
        self.header(header)?.trim().parse().ok()
    }

    pub fn time(&self, header: &str) -> Option<SystemTime> {
        httpdate::parse_http_date(self.header(header)?).ok()
    }

    /// How long from now until the time in a header, by the server's clock.
    pub fn time_until(&self, header: &str) -> Option<Duration> {
        let now = self.time("date").unwrap_or_else(SystemTime::now);
        Some(self.time(header)?.duration_since(now).unwrap_or_default())
    }

    pub fn retry_after(&self) -> Option<Duration> {
        let seconds = self.number("retry-after").map(Duration::from_secs);
        seconds.or_else(|| self.time_until("retry-after"))
    }

    /// The next part of the body, which is empty at its end.
    pub fn next<'a>(
        &mut self,
        buffer: &'a mut [u8],
        progress: &Progress,
    ) -> Result<&'a [u8], Failure> {
        let read = self.body.read(buffer);
        if progress.is_cancelled() {
            return Err(Failure::Cancelled);
        }
        let count = read.map_err(|error| cause_of(error.into()).at(&self.url))?;
        Ok(&buffer[..count])
    }

    pub fn bytes(&mut self, limit: u64, progress: &Progress) -> Result<Vec<u8>, Failure> {
        let mut bytes = Vec::new();
        let mut buffer = [0; 1 << 14];
        loop {
            let part = self.next(&mut buffer, progress)?;
            if part.is_empty() {
                return Ok(bytes);
            }
            bytes.extend_from_slice(part);
            if bytes.len() as u64 > limit {
                return Err(Cause::TooLarge(limit).at(&self.url));
            }
        }
    }
}

/// The library's own words are not passed on, because some of them quote the address.
pub fn cause_of(error: ureq::Error) -> Cause {
    use ureq::Error;
    match error {
        Error::BadUri(_) | Error::Http(_) => Cause::BadAddress,
        Error::HostNotFound | Error::ConnectionFailed => Cause::Unreachable,
        Error::Timeout(Timeout::Resolve | Timeout::Connect) => Cause::Unreachable,
        Error::Timeout(_) => Cause::Stalled,
        Error::InvalidProxyUrl | Error::ConnectProxyFailed(_) => Cause::Proxy,
        Error::Tls(cause) => Cause::Insecure(cause.into()),
        Error::Rustls(cause) => Cause::Insecure(cause.to_string()),
        Error::Io(error) => cause_of_io(&error),
        _ => Cause::Garbled,
    }
}

fn cause_of_io(error: &io::Error) -> Cause {
    use io::ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset, TimedOut, UnexpectedEof};
    if let Some(inner) = error.get_ref()
        && inner.is::<rustls::Error>()
    {
        return Cause::Insecure(inner.to_string());
    }
    match error.kind() {
        UnexpectedEof | ConnectionReset | ConnectionAborted | BrokenPipe => Cause::CutOff,
        TimedOut => Cause::Stalled,
        _ => Cause::Unreachable,
    }
}
