//! How the drivers' sheets are printed.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Printing {
    pub paper: Paper,
    /// Leaves room for each client to sign.
    pub signatures: bool,
    /// Adds each trip's goods, in the order in which to load them.
    pub loading_list: bool,
    /// Adds a code for each stop, which opens directions to it on a phone.
    pub qr_codes: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Paper {
    #[default]
    A4,
    Letter,
}
