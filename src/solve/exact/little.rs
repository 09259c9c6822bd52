//! The bound of Little, Murty, Sweeney and Karel (1963): what must be paid to leave and to enter every city.

use super::branch::Branch;
use crate::solve::{Role, Step, cities::Cities};

#[derive(Clone)]
pub struct Little {
    /// The cities still to be left and to be entered, and the reduced costs between them.
    rows: Vec<usize>,
    columns: Vec<usize>,
    costs: Vec<f64>,
    next: Vec<Option<usize>>,
    last_barred: Option<(usize, usize)>,
    bound: f64,
}

impl Little {
    /// Takes the least cost out of each row, then of each column, and adds it to the bound.
    fn reduced(mut self) -> Self {
        let size = self.rows.len();
        for (first, stride) in (0..size)
            .map(|row| (row * size, 1))
            .chain((0..size).map(|column| (column, size)))
        {
            let cells = (first..).step_by(stride).take(size);
            let lowest = cells
                .clone()
                .map(|cell| self.costs[cell])
                .fold(f64::INFINITY, f64::min);
            self.bound += lowest;
            if lowest > 0.0 && lowest.is_finite() {
                for cell in cells {
                    self.costs[cell] -= lowest;
                }
            }
        }
        self
    }

    /// The free arc that it would cost most to do without.
    fn most_wanted(&self) -> (usize, usize) {
        let size = self.rows.len();
        let regret = |&(row, column): &(usize, usize)| {
            let others = |skip: usize, cell: &dyn Fn(usize) -> usize| {
                (0..size)
                    .filter(|&at| at != skip)
                    .map(|at| self.costs[cell(at)])
                    .fold(f64::INFINITY, f64::min)
            };
            others(column, &|at| row * size + at) + others(row, &|at| at * size + column)
        };
        let zeros = (0..size * size)
            .filter(|&cell| self.costs[cell] == 0.0)
            .map(|cell| (cell / size, cell % size));
        crate::solve::cities::least(zeros, |zero| -regret(zero)).unwrap_or_default()
    }

    fn with(&self, row: usize, column: usize) -> Self {
        let size = self.rows.len();
        let kept = self
            .costs
            .iter()
            .enumerate()
            .filter(|(cell, _)| cell / size != row && cell % size != column);
        let mut child = Self {
            costs: kept.map(|(_, &cost)| cost).collect(),
            rows: self.rows.clone(),
            columns: self.columns.clone(),
            next: self.next.clone(),
            ..*self
        };
        let from = child.rows.remove(row);
        let to = child.columns.remove(column);
        child.next[from] = Some(to);
        if size > 2 {
            // The path that now holds the arc may not be closed into a loop of its own.
            let end_of = |city: usize| {
                std::iter::successors(Some(city), |&city| child.next[city])
                    .last()
                    .unwrap_or(city)
            };
            let end = end_of(to);
            let closing = child
                .rows
                .iter()
                .position(|&city| city == end)
                .zip(child.columns.iter().position(|&start| end_of(start) == end));
            if let Some((row, column)) = closing {
                child.costs[row * (size - 1) + column] = f64::INFINITY;
            }
        }
        child.reduced()
    }
}

impl Branch for Little {
    fn root(cities: &Cities, _: f64) -> Self {
        let size = cities.len();
        let mut costs = cities.tabulate(|cost| cost);
        for city in 0..size {
            costs[city * size + city] = f64::INFINITY;
        }
        Self {
            rows: (0..size).collect(),
            columns: (0..size).collect(),
            costs,
            next: vec![None; size],
            last_barred: None,
            bound: 0.0,
        }
        .reduced()
    }

    fn bound(&self) -> f64 {
        self.bound
    }

    fn tour(&self) -> Option<Vec<usize>> {
        self.rows.is_empty().then(|| {
            std::iter::successors(Some(0), |&city| self.next[city])
                .take(self.next.len())
                .collect()
        })
    }

    fn split(&self, _: &Cities, _: f64) -> Vec<Self> {
        let (row, column) = self.most_wanted();
        let mut without = Self {
            last_barred: Some((self.rows[row], self.columns[column])),
            ..self.clone()
        };
        without.costs[row * self.rows.len() + column] = f64::INFINITY;
        vec![without.reduced(), self.with(row, column)]
    }

    fn draw(&self, step: Step) -> Step {
        step.marking(
            Role::Added,
            self.next
                .iter()
                .enumerate()
                .filter_map(|(from, &to)| Some((from, to?))),
        )
        .marking(Role::Removed, self.last_barred)
    }
}
