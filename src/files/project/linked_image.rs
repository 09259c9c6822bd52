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
