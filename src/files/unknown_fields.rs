//! Names the fields of a file that its reader passed over.

use serde_ignored::Path;

/// `clients.floor`: without the indices, so that a field on 500 clients is named once.
pub fn name(path: &Path) -> String {
    match path {
        Path::Root => String::new(),
        Path::Map { parent, key } => match name(parent) {
            outer if outer.is_empty() => key.clone(),
            outer => format!("{outer}.{key}"),
        },
        Path::Seq { parent, .. }
        | Path::Some { parent }
        | Path::NewtypeStruct { parent }
        | Path::NewtypeVariant { parent } => name(parent),
    }
}
