//! Saves a project in today's format.

use super::{format2, linked_image, validate::validate, version};
use crate::files::{Fault, FileError, write_atomically};
use crate::model::Project;
use crate::words::{Message, msg};
use base64::{Engine, engine::general_purpose::STANDARD};
use std::{
    fs,
    path::{Path, PathBuf},
};

/// The project's text, for a file in `folder`.
pub fn encode(project: &Project, folder: &Path) -> Result<String, Fault> {
    let mut image_beside = None;
    let mut image_data = None;
    if let Some(image) = &project.image {
        match image.bytes.as_deref() {
            Some(bytes) => image_data = Some(STANDARD.encode(bytes)),
            None => image_beside = linked_image::relative(&image.path, folder),
        }
    }
    let style = ron::ser::PrettyConfig::new()
        .depth_limit(3)
        .indentor(" ")
        .new_line("\n")
        .extensions(ron::extensions::Extensions::IMPLICIT_SOME);
    let saved = format2::Saved::new(project, image_beside, image_data);
    let text = ron::ser::to_string_pretty(&saved, style).map_err(Fault::from_library)?;
    Ok(text + "\n")
}

/// For a file of the program's own, such as an autosave.
pub fn save(project: &Project, path: &Path) -> Result<(), FileError> {
    let text = text_for(project, path).map_err(|fault| fault.in_file(path))?;
    write_atomically(path, text.as_bytes())
}

/// For a file of the user's. A project of an older format at `path` is copied first, since the
/// release that wrote it cannot read the new one. Returns a notice of that.
pub fn save_keeping_older(project: &Project, path: &Path) -> Result<Option<Message>, FileError> {
    let text = text_for(project, path).map_err(|fault| fault.in_file(path))?;
    let copy = match version::of_file(path) {
        Some(older @ ..format2::VERSION) => Some(keep_copy(path, older)?),
        _ => None,
    };
    write_atomically(path, text.as_bytes())?;
    Ok(copy.map(|copy| msg!("project-copy-kept", path = copy.as_path())))
}

fn text_for(project: &Project, path: &Path) -> Result<String, Fault> {
    validate(project).map_err(|flaw| Fault::new(msg!("project-not-saved", cause = flaw)))?;
    if version::of_file(path).is_some_and(|version| version > format2::VERSION) {
        return Err(Fault::new(msg!("project-newer-kept")));
    }
    let mut folder = std::path::absolute(path)?;
    folder.pop();
    encode(project, &fs::canonicalize(folder).unwrap_or_default())
}

/// Copies `plan.malote` to `plan.format-1.malote`, or to a numbered name if another file has that.
fn keep_copy(path: &Path, version: u64) -> Result<PathBuf, FileError> {
    let not_saved =
        |fault: Fault| Fault::new(msg!("project-no-copy", cause = fault.to_string())).in_file(path);
    let bytes = fs::read(path).map_err(|error| not_saved(error.into()))?;
    let mut copy = path.with_extension(format!("format-{version}.malote"));
    let mut number = 1;
    while copy.exists() {
        if fs::read(&copy).is_ok_and(|kept| kept == bytes) {
            return Ok(copy);
        }
        number += 1;
        copy = path.with_extension(format!("format-{version}-{number}.malote"));
    }
    write_atomically(&copy, &bytes).map_err(|error| not_saved(error.fault))?;
    Ok(copy)
}
