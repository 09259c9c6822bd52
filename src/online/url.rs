//! The little that Malote needs to know about web addresses.

use std::net::IpAddr;
use ureq::http::Uri;

/// Whether it starts with `http://` or `https://` and a server's name.
pub fn is_web(url: &str) -> bool {
    let has_scheme = url.starts_with("http://") || is_secure(url);
    has_scheme && !host(url).is_empty() && !url.contains(char::is_whitespace)
}

pub fn is_secure(url: &str) -> bool {
    url.starts_with("https://")
}

/// All before the path.
pub fn origin(url: &str) -> &str {
    let start = url.find("://").map_or(0, |at| at + 3);
    match url[start..].find(['/', '?', '#']) {
        Some(length) => &url[..start + length],
        None => url,
    }
}

/// The server's name: the only part of an address that is shown, since the rest may hold a key.
pub fn host(url: &str) -> String {
    let uri = origin(url).parse::<Uri>().unwrap_or_default();
    uri.host().unwrap_or_default().into()
}

pub fn is_loopback(url: &str) -> bool {
    let host = host(url);
    match host.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(address) => address.is_loopback(),
        Err(_) => host == "localhost",
    }
}

/// The address without its query, and the query.
pub fn split_query(url: &str) -> (&str, &str) {
    url.split_once('?').unwrap_or((url, ""))
}

/// Where a link leads from the page at `base`.
pub fn resolve(base: &str, link: &str) -> String {
    let origin = origin(base);
    if split_query(link).0.contains("://") {
        return link.into();
    }
    if link.starts_with("//") {
        let scheme = if is_secure(base) { "https" } else { "http" };
        return format!("{scheme}:{link}");
    }
    if link.starts_with('/') {
        return format!("{origin}{link}");
    }
    let path = split_query(&base[origin.len()..]).0;
    let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
    format!("{origin}{folder}/{link}")
}
