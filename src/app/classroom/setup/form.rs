//! What the form needs beside the page.

use crate::app::classroom::asking::{Pointer, Request};
use crate::problem::{Plan, Scenario};
use std::sync::Arc;

pub struct Form<'a> {
    pub pointer: &'a mut Pointer,
    /// The newest result on the page's points.
    pub result: Option<&'a Plan>,
    /// The problem of the Plan workspace.
    pub plan: Option<Arc<Scenario>>,
    pub requests: &'a mut Vec<Request>,
}
