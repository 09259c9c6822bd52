//! Every text that a user sees, from the Fluent catalogues in `assets/locales`.

mod blank;
mod catalogue;
mod language;
mod locale;
mod message;
mod preferences;
pub mod signature;
#[cfg(test)]
mod tests;

pub use blank::Blank;
#[cfg(test)]
pub use catalogue::outside_catalogue;
pub use language::{DateOrder, DecimalMark, Language};
pub use locale::{Clock, Locale, Measures, with_language};
pub use message::{Label, List, Message, Value};
pub use preferences::Preferences;

/// A [`Message`]: `msg!("list-more", items = names, count = 3)`. An unknown id, or an argument
/// too many or too few, does not compile.
macro_rules! msg {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {{
        $crate::words::check!($id $(, $name)*);
        $crate::words::Message::unchecked(
            $id,
            vec![$((stringify!($name), $crate::words::Value::from($value))),*],
        )
    }};
}

/// Like [`msg!`], but put into words at once.
macro_rules! tr {
    ($($message:tt)*) => {
        $crate::words::msg!($($message)*).to_string()
    };
}

/// A [`Label`]: a text without arguments, which can stand in a constant.
macro_rules! label {
    ($id:literal) => {{
        $crate::words::check!($id);
        $crate::words::Label::unchecked($id)
    }};
}

macro_rules! check {
    ($id:literal $(, $name:ident)*) => {
        const _: () = match $crate::words::signature::arguments($id) {
            None => panic!(concat!("the catalogue has no text ", $id)),
            Some(wanted) => assert!(
                $crate::words::signature::are_same(wanted, &[$(stringify!($name)),*]),
                concat!("the catalogue's text ", $id, " takes other arguments"),
            ),
        };
    };
}

pub(crate) use {check, label, msg, tr};
