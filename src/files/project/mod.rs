//! The `.malote` project: RON text with a format version. Each format has types of its own, so the
//! model can change without breaking anyone's files.

mod format1;
mod format2;
mod linked_image;
mod packing;
mod reading;
mod saving;
#[cfg(test)]
mod tests;
pub mod validate;
mod version;

pub use packing::{pack, unpack};
pub use reading::parse;
pub(super) use reading::read;
#[cfg(any(test, feature = "internals"))]
pub use saving::encode;
pub use saving::{save, save_keeping_older};
pub use version::of_file as format_of;

/// What a file of any format holds.
struct Decoded {
    project: crate::model::Project,
    /// A linked image's path from the project's folder.
    image_beside: Option<String>,
    /// A small image itself, in base64.
    image_data: Option<String>,
}
