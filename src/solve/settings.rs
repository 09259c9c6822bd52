//! Which methods to run, with which parameters and for how long.

use super::{METHODS, Method};
use crate::problem::{Plan, Route};
use crate::words::{List, Message, msg};
use std::{collections::BTreeMap, time::Instant};

#[derive(Clone, Debug)]
pub struct Settings {
    /// A method's name, or several joined by `+`.
    pub method: String,
    pub values: BTreeMap<String, String>,
    pub seconds: Option<f64>,
    pub iterations: Option<u64>,
    pub seed: u64,
    pub threads: usize,
    /// When the time limit started to run; at the call if `None`.
    pub began: Option<Instant>,
    /// A plan to improve.
    pub start: Option<Plan>,
    /// Routes to keep as they are.
    pub locked: Vec<Route>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            method: "auto".into(),
            values: BTreeMap::new(),
            seconds: None,
            iterations: None,
            seed: 1,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            began: None,
            start: None,
            locked: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("{0}")]
    Usage(Message),
    #[error("{0}")]
    Refused(Message),
}

impl Settings {
    /// The methods to run, once their names and the parameters have been checked.
    pub fn chain(&self) -> Result<Vec<&'static Method>, SolveError> {
        let chain = self
            .method
            .split('+')
            .map(find)
            .collect::<Result<Vec<_>, _>>()?;
        if let Some(builder) = chain[1..].iter().find(|method| !method.improves()) {
            return Err(SolveError::Usage(msg!(
                "usage-must-come-first",
                method = builder.name
            )));
        }
        for (key, text) in &self.values {
            self.check_value(&chain, key, text)
                .map_err(SolveError::Usage)?;
        }
        Ok(chain)
    }

    fn check_value(&self, chain: &[&Method], key: &str, text: &str) -> Result<(), Message> {
        let Some(param) = chain.iter().find_map(|method| method.param(key)) else {
            let params = chain.iter().flat_map(|method| method.params);
            let known = List::of(params.map(|param| param.key));
            let method = &self.method;
            if known.is_empty() {
                return Err(msg!("usage-no-parameters", method = method, key = key));
            }
            return Err(msg!(
                "usage-no-parameter",
                method = method,
                key = key,
                known = known
            ));
        };
        if param.parse(text).is_none() {
            let range = param.range_text();
            return Err(msg!(
                "usage-out-of-range",
                key = key,
                range = range,
                given = text
            ));
        }
        Ok(())
    }

    /// The time limit, or one that suits the methods and the size.
    pub fn seconds_for(&self, stops: usize) -> f64 {
        if let Some(seconds) = self.seconds {
            return seconds;
        }
        if self.iterations.is_some() {
            return f64::INFINITY;
        }
        let chain = self.chain().unwrap_or_default();
        if chain.iter().any(|method| method.is_open_ended()) {
            return (0.22 * (stops as f64).sqrt()).clamp(1.0, 40.0);
        }
        60.0
    }
}

fn find(name: &str) -> Result<&'static Method, SolveError> {
    super::method(name.trim()).ok_or_else(|| {
        let methods = List::of(METHODS.iter().map(|method| method.name));
        SolveError::Usage(msg!("usage-no-method", name = name, methods = methods))
    })
}
