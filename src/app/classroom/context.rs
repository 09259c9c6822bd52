//! What every part of a page is drawn from.

use crate::lessons::{Page, reference::Reference};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub page: &'a Page,
    pub reference: Option<Reference>,
}
