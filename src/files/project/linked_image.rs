//! An image that is too large to be kept inside its project.

use std::path::{Path, PathBuf};

/// The way from `folder` to `path`, with forward slashes, which every system reads.
pub fn relative(path: &Path, folder: &Path) -> Option<String> {
    let (ups, common) = folder
        .ancestors()
        .enumerate()
        .find(|(_, ancestor)| path.starts_with(ancestor))?;
    let mut parts = vec!["..".into(); ups];
    for part in path.strip_prefix(common).ok()? {
        parts.push(part.to_string_lossy());
    }
    Some(parts.join("/"))
}

/// Looks where the image lay as seen from the project, then where it was, then next to the project.
pub fn find(path: &Path, beside: Option<&str>, folder: &Path) -> Option<PathBuf> {
    let places = [
        beside.map(|beside| folder.join(beside)),
        Some(path.to_owned()),
        path.file_name().map(|name| folder.join(name)),
    ];
    places.into_iter().flatten().find(|place| place.is_file())
}

/// Whether a path leads to a shared folder on another server than the project's own. Windows signs
/// in there as soon as the path is looked at, which a project from someone else must not bring about.
pub fn is_on_foreign_server(path: &Path, folder: &Path) -> bool {
    server(path).is_some_and(|named| Some(named) != server(folder))
}

/// By its text, so that every system judges a path alike.
fn server(path: &Path) -> Option<String> {
    let text = path.to_string_lossy().replace('/', "\\").to_lowercase();
    let is_drive = |rest: &str| rest.get(1..3) == Some(":\\");
    let rest = match text.strip_prefix(r"\\?\").or(text.strip_prefix(r"\??\")) {
        Some(rest) if is_drive(rest) => return None,
        Some(rest) => rest.strip_prefix(r"unc\").unwrap_or(rest),
        None => text.strip_prefix(r"\\")?,
    };
    rest.split('\\').next().map(String::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_projects_own_server_is_trusted() {
        let is_foreign =
            |path: &str| is_on_foreign_server(path.as_ref(), r"\\?\UNC\Office\plans".as_ref());
        for path in [
            r"C:\map.png",
            r"\\?\C:\map.png",
            "/maps/map.png",
            "../map.png",
            r"\\office\maps\map.png",
        ] {
            assert!(!is_foreign(path), "{path}");
        }
        for path in [
            r"\\other\a\map.png",
            "//other/a/map.png",
            r"\\?\UNC\other\a",
            r"\??\UNC\other\a",
            r"\\.\UNC\other\a",
        ] {
            assert!(is_foreign(path), "{path}");
        }
    }
}
