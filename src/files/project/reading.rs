//! Opens a project of any format.

use super::{Decoded, format1, format2, linked_image, validate::validate, version};
use crate::files::{Content, Fault, Source, limits, text, unknown_fields};
use crate::model::{MapImage, Project};
use crate::words::{List, Message, msg};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde::de::DeserializeOwned;
use std::{collections::BTreeSet, path::Path, sync::Arc};

pub fn parse(text: &str) -> Result<Project, Fault> {
    Ok(decode(text, &mut BTreeSet::new())?.project)
}

pub fn read(source: &Source) -> Result<Content, Fault> {
    let text = text::decode(&source.bytes(limits::PROJECT_BYTES)?)?;
    let mut unknown = BTreeSet::new();
    let Decoded {
        mut project,
        image_beside,
        ..
    } = decode(&text, &mut unknown)?;

    let mut warnings = Vec::new();
    if !unknown.is_empty() {
        warnings.push(msg!(
            "project-unknown-fields",
            count = unknown.len(),
            fields = List::of(unknown)
        ));
    }
    if let Some(image) = &mut project.image {
        warnings.extend(locate(image, image_beside, source.path)?);
    }
    Ok(Content::Project(Box::new(project), warnings))
}

/// Finds an image that the project does not hold. Returns a warning if it cannot.
fn locate(
    image: &mut MapImage,
    mut beside: Option<String>,
    project: &Path,
) -> Result<Option<Message>, Fault> {
    let mut folder = std::path::absolute(project)?;
    folder.pop();
    // This names the server behind a drive letter.
    let own = std::fs::canonicalize(&folder).unwrap_or(folder.clone());
    let written = image.path.clone();
    beside.take_if(|beside| linked_image::is_on_foreign_server(beside.as_ref(), &own));
    if linked_image::is_on_foreign_server(&written, &own) {
        let text = written.to_string_lossy();
        image.path = text.rsplit(['/', '\\']).next().unwrap_or_default().into();
    }
    if image.bytes.is_some() {
        return Ok(None);
    }
    let Some(found) = linked_image::find(&image.path, beside.as_deref(), &folder) else {
        return Ok(Some(msg!(
            "project-image-missing",
            path = written.as_path()
        )));
    };
    image.path = std::fs::canonicalize(found)?;
    Ok(None)
}

/// Adds the names of the fields that the format does not have to `unknown`.
fn decode(text: &str, unknown: &mut BTreeSet<String>) -> Result<Decoded, Fault> {
    let mut decoded: Decoded = match version::of_text(text) {
        None | Some(..=1) => deserialize::<format1::Saved>(text, unknown)?.into(),
        Some(format2::VERSION) => deserialize::<format2::Saved>(text, unknown)?.into(),
        Some(newer) => {
            return Err(Fault::new(msg!(
                "project-too-new",
                format = newer,
                known = format2::VERSION
            )));
        }
    };
    if let Some(image) = &mut decoded.project.image
        && let Some(data) = decoded.image_data.take()
    {
        let bytes = STANDARD
            .decode(data)
            .map_err(|error| Fault::new(damaged(Message::verbatim(error))))?;
        image.bytes = Some(Arc::new(bytes));
    }
    validate(&decoded.project).map_err(|flaw| Fault::new(damaged(flaw.into())))?;
    Ok(decoded)
}

fn damaged(cause: Message) -> Message {
    msg!("project-damaged", cause = cause)
}

fn deserialize<Saved: DeserializeOwned>(
    text: &str,
    unknown: &mut BTreeSet<String>,
) -> Result<Saved, Fault> {
    let fault = |error: ron::error::SpannedError| {
        Fault::on_line(
            error.span.start.line,
            damaged(Message::verbatim(error.code)),
        )
    };
    let options = ron::Options::default().with_recursion_limit(limits::NESTING);
    let mut reader = ron::Deserializer::from_str_with_options(text, &options).map_err(fault)?;
    let saved = serde_ignored::deserialize(&mut reader, |path| {
        unknown.insert(unknown_fields::name(&path));
    });
    saved
        .and_then(|saved| reader.end().map(|()| saved))
        .map_err(|error| fault(reader.span_error(error)))
}
