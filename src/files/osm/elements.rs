//! The positions of an extract's nodes, and the members of its relations.

use crate::model::Point;

pub struct Member {
    pub id: i64,
    pub is_way: bool,
    pub role: String,
}

/// Positions by id.
#[derive(Default)]
pub struct Nodes {
    all: Vec<(i64, Point)>,
    /// How many of them are in order of id, and so can be looked up.
    sorted: usize,
}

impl Nodes {
    pub fn add(&mut self, id: i64, position: Point) {
        self.all.push((id, rounded(position)));
    }

    pub fn sort(&mut self) {
        self.all.sort_unstable_by_key(|(id, _)| *id);
        self.all.dedup_by_key(|(id, _)| *id);
        self.sorted = self.all.len();
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn index(&self, id: i64) -> Option<usize> {
        self.all[..self.sorted]
            .binary_search_by_key(&id, |(id, _)| *id)
            .ok()
    }

    pub fn position(&self, index: usize) -> Point {
        self.all[index].1
    }

    /// Of those that the file has.
    pub fn positions(&self, ids: &[i64]) -> Vec<Point> {
        ids.iter()
            .filter_map(|&id| self.index(id))
            .map(|index| self.position(index))
            .collect()
    }

    /// The pieces of a line between the nodes that the file lacks.
    pub fn runs(&self, ids: &[i64]) -> Vec<Vec<Point>> {
        ids.split(|&id| self.index(id).is_none())
            .filter(|run| run.len() > 1)
            .map(|run| self.positions(run))
            .collect()
    }
}

pub fn with_role(members: &[Member], role: &str, is_way: bool) -> Vec<i64> {
    let matching = members
        .iter()
        .filter(|member| member.role == role && member.is_way == is_way);
    matching.map(|member| member.id).collect()
}

/// To OpenStreetMap's own precision, which keeps saved projects short.
pub fn rounded(position: Point) -> Point {
    let round = |degrees: f64| (degrees * 1e7).round() / 1e7;
    Point::new(round(position.x), round(position.y))
}
