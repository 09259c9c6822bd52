//! The figures behind a step, from which a student can derive it.

use crate::words::{Blank, Label, Message, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Working {
    pub table: Option<Table>,
    /// Formulas with this step's numbers in them.
    pub sums: Vec<Message>,
    /// Two parents, and their child after each operation.
    pub genomes: Vec<Genome>,
    /// The search tree so far, parents before their children.
    pub tree: Vec<Twig>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub headings: Vec<Label>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub cells: Vec<Value>,
    /// It is the one that the method took.
    pub is_taken: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    FirstParent,
    SecondParent,
    Crossover,
    Mutation,
    Inversion,
    Polish,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Genome {
    pub stage: Stage,
    /// The tour's nodes, the depot first.
    pub order: Vec<usize>,
    /// The positions in `order` that the stage is about.
    pub lit: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Open,
    Split,
    Cut,
    Tour,
}

/// A branch of branch and bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Twig {
    pub parent: Option<usize>,
    pub bound: f64,
    pub fate: Fate,
    pub is_current: bool,
}

impl Table {
    /// A longer list of candidates would not be read.
    pub const MOST_CANDIDATES: usize = 5;

    pub fn new(headings: impl Into<Vec<Label>>) -> Self {
        Self {
            headings: headings.into(),
            rows: Vec::new(),
        }
    }

    pub fn add(&mut self, is_taken: bool, cells: impl Into<Vec<Value>>) {
        self.rows.push(Row {
            cells: cells.into(),
            is_taken,
        });
    }
}

impl Working {
    pub fn fill(&mut self, filling: &impl Fn(Blank) -> Value) {
        let rows = self.table.iter_mut().flat_map(|table| &mut table.rows);
        for cell in rows.flat_map(|row| &mut row.cells) {
            cell.fill(filling);
        }
        for sum in &mut self.sums {
            sum.fill(filling);
        }
    }
}

/// The few of `items` with the smallest keys, in order. Of equals, the earlier comes first.
pub fn shortlist<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().collect();
    items.sort_by(|a, b| key(a).total_cmp(&key(b)));
    items.truncate(Table::MOST_CANDIDATES);
    items
}

/// An edge as a cell or an argument.
pub fn edge(from: usize, to: usize) -> Value {
    crate::words::msg!(
        "caption-edge",
        from = Blank::Node(from),
        to = Blank::Node(to)
    )
    .into()
}
