//! Lets code that has not moved to the catalogue pass its own texts and errors as messages.

use super::Message;

macro_rules! verbatim {
    ($($source:ty),*) => {$(
        impl From<$source> for Message {
            fn from(text: $source) -> Self {
                Self::verbatim(text)
            }
        }
    )*};
}

verbatim!(
    &str,
    String,
    &String,
    image::ImageError,
    resvg::usvg::Error,
    csv::Error,
    csv::IntoInnerError<csv::Writer<Vec<u8>>>,
    rust_xlsxwriter::XlsxError,
    ron::Error
);
