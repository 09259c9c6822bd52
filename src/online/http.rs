//! Requests: through the system's proxy, trusting its certificates, and staying away when told to.

use super::failure::{Cause, Failure};
use super::reply::{Reply, cause_of};
use super::url;
use crate::progress::Progress;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use ureq::http::Method;
use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Agent, Proxy};

const USER_AGENT: &str = concat!(
    "Malote/",
    env!("CARGO_PKG_VERSION"),
    " (desktop route planner)"
);
const MOST_REDIRECTS: usize = 5;
/// How long a server is left alone that refuses, or is busy and does not say for how long.
const USUAL_HOLD: Duration = Duration::from_secs(60);
const LONGEST_HOLD: Duration = Duration::from_secs(24 * 3600);
const LONGEST_BACKOFF: Duration = Duration::from_secs(300);

#[derive(Clone, Copy)]
pub struct Patience {
    /// A server that sends nothing for this long has stalled.
    pub silence: Duration,
    /// Before trying again. It doubles with each failure in a row.
    pub first_backoff: Duration,
}

pub struct Http {
    proxied: Agent,
    /// For servers on this computer, which a proxy could not reach.
    direct: Agent,
    patience: Patience,
    /// By origin.
    holds: Mutex<HashMap<String, Hold>>,
}

struct Hold {
    until: Instant,
    cause: Cause,
}

pub struct Request<'a> {
    pub method: Method,
    pub url: &'a str,
    pub headers: Vec<(&'static str, String)>,
    /// It holds something that no other server may see.
    pub is_private: bool,
}

/// What these locks guard stays whole even if a thread panics.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Waits, unless cancelled.
pub fn pause(length: Duration, progress: &Progress) -> Result<(), Failure> {
    let end = Instant::now() + length;
    while !progress.is_cancelled() {
        let left = end.saturating_duration_since(Instant::now());
        if left.is_zero() {
            return Ok(());
        }
        std::thread::sleep(left.min(Duration::from_millis(50)));
    }
    Err(Failure::Cancelled)
}

impl<'a> Request<'a> {
    pub fn get(url: &'a str) -> Self {
        Self {
            method: Method::GET,
            url,
            headers: Vec::new(),
            is_private: false,
        }
    }

    pub fn may_follow(&self, from: &str, to: &str) -> bool {
        let stays_secure = url::is_secure(to) || !url::is_secure(from);
        let stays_private = !self.is_private || url::host(to) == url::host(from);
        url::is_web(to) && stays_secure && stays_private
    }
}

impl Http {
    pub fn of_system() -> Self {
        let patience = Patience {
            silence: Duration::from_secs(20),
            first_backoff: Duration::from_secs(2),
        };
        Self {
            proxied: agent(Proxy::try_from_env(), patience),
            ..Self::through(None, patience)
        }
    }

    /// Sends every request the same way.
    pub fn through(proxy: Option<Proxy>, patience: Patience) -> Self {
        let agent = agent(proxy, patience);
        Self {
            proxied: agent.clone(),
            direct: agent,
            patience,
            holds: Mutex::default(),
        }
    }

    /// How long to wait after so many failures in a row.
    pub fn backoff(&self, failures: u32) -> Duration {
        let doublings = failures.saturating_sub(1).min(16);
        (self.patience.first_backoff * 2_u32.pow(doublings)).min(LONGEST_BACKOFF)
    }

    /// The reply has status 200, 206 or 304.
    pub fn send(&self, request: &Request) -> Result<Reply, Failure> {
        let mut url = request.url.to_owned();
        for _ in 0..=MOST_REDIRECTS {
            let reply = self.send_to(&url, request)?;
            let (301..=303 | 307 | 308, Some(link)) = (reply.status, reply.header("location"))
            else {
                return self.accept(reply);
            };
            let next = url::resolve(&url, link);
            if !request.may_follow(&url, &next) {
                return Err(Cause::Redirect(url::host(&next)).at(&url));
            }
            url = next;
        }
        Err(Cause::EndlessRedirects.at(request.url))
    }

    fn send_to(&self, url: &str, request: &Request) -> Result<Reply, Failure> {
        if !url::is_web(url) {
            return Err(Cause::BadAddress.at(url));
        }
        if let Some(cause) = self.hold_on(url) {
            return Err(cause.at(url));
        }
        let mut builder = ureq::http::Request::builder()
            .method(request.method.clone())
            .uri(url);
        for (name, value) in &request.headers {
            builder = builder.header(*name, value);
        }
        let outgoing = builder.body(()).map_err(|_| Cause::BadAddress.at(url))?;
        let agent = if url::is_loopback(url) {
            &self.direct
        } else {
            &self.proxied
        };
        let response = agent
            .run(outgoing)
            .map_err(|error| cause_of(error).at(url))?;
        Ok(Reply::new(url, response))
    }

    /// Why a server is still to be left alone.
    fn hold_on(&self, url: &str) -> Option<Cause> {
        let holds = lock(&self.holds);
        let hold = holds.get(url::origin(url))?;
        let left = hold.until.checked_duration_since(Instant::now())?;
        Some(match hold.cause {
            Cause::Busy(_) => Cause::Busy(left),
            _ => hold.cause.clone(),
        })
    }

    fn accept(&self, reply: Reply) -> Result<Reply, Failure> {
        let wait = reply.retry_after().unwrap_or(USUAL_HOLD).min(LONGEST_HOLD);
        let cause = match reply.status {
            200 | 206 | 304 => return Ok(reply),
            401 | 403 => Cause::Refused(reply.status),
            404 | 410 => Cause::Missing,
            407 => Cause::Proxy,
            429 | 503 => Cause::Busy(wait),
            status => Cause::Status(status),
        };
        if matches!(cause, Cause::Refused(_) | Cause::Busy(_)) {
            let hold = Hold {
                until: Instant::now() + wait,
                cause: cause.clone(),
            };
            lock(&self.holds).insert(url::origin(&reply.url).into(), hold);
        }
        Err(cause.at(&reply.url))
    }
}

fn agent(proxy: Option<Proxy>, patience: Patience) -> Agent {
    #[allow(deprecated, reason = "ring is the provider that builds everywhere")]
    let ciphers = rustls::crypto::ring::default_provider();
    let tls = TlsConfig::builder()
        .root_certs(RootCerts::PlatformVerifier)
        .unversioned_rustls_crypto_provider(Arc::new(ciphers))
        .build();
    let silence = Some(patience.silence);
    Agent::config_builder()
        .user_agent(USER_AGENT)
        .tls_config(tls)
        .proxy(proxy)
        .http_status_as_error(false)
        .max_redirects(0)
        .timeout_resolve(silence)
        .timeout_connect(silence)
        .timeout_per_read(silence)
        .timeout_per_write(silence)
        .build()
        .new_agent()
}
