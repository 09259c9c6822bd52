//! A project inside a project: its text, deflated, in base64. It has its own format version, so it
//! is migrated like any file.

use super::{reading::parse, saving::encode};
use crate::files::{Fault, limits};
use crate::model::Project;
use crate::words::{Message, msg};
use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::{Compression, read::ZlibDecoder, write::ZlibEncoder};
use std::io::{Read, Write};
use std::path::Path;

pub fn pack(project: &Project) -> Result<String, Fault> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(encode(project, Path::new(""))?.as_bytes())?;
    Ok(STANDARD.encode(encoder.finish()?))
}

pub fn unpack(packed: &str) -> Result<Project, Fault> {
    let damaged =
        |cause: String| Fault::new(msg!("days-damaged", cause = Message::verbatim(cause)));
    let bytes = STANDARD
        .decode(packed)
        .map_err(|error| damaged(error.to_string()))?;
    let mut text = String::new();
    ZlibDecoder::new(&bytes[..])
        .take(limits::UNPACKED_BYTES)
        .read_to_string(&mut text)
        .map_err(|error| damaged(error.to_string()))?;
    parse(&text).map_err(|fault| damaged(fault.to_string()))
}
