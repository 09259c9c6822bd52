//! Generated problems for the classroom.

use crate::model::{Bounds, Hours, Objective, Point, Project};
use crate::solve::Random;
use crate::words::{Label, label, tr};
use rand::{RngExt, SeedableRng};
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pattern {
    Uniform,
    Clustered,
    Ring,
    Grid,
}

impl Pattern {
    pub const ALL: [Self; 4] = [Self::Uniform, Self::Clustered, Self::Ring, Self::Grid];

    pub fn name(self) -> Label {
        match self {
            Self::Uniform => label!("sample-uniform"),
            Self::Clustered => label!("sample-clustered"),
            Self::Ring => label!("sample-ring"),
            Self::Grid => label!("sample-grid"),
        }
    }

    /// Points in a field of 130 by 100, kept far enough apart to be told from one another where there is room.
    pub fn points(self, count: usize, seed: u64) -> Vec<Point> {
        let mut random = Random::seed_from_u64(seed);
        let anywhere = |random: &mut Random| {
            Point::new(
                random.random_range(0.0..130.0),
                random.random_range(0.0..100.0),
            )
        };
        let centres: Vec<_> = (0..(count / 18).clamp(3, 9))
            .map(|_| anywhere(&mut random))
            .collect();
        let columns = ((count as f64 * 1.3).sqrt().ceil() as usize).max(2);
        let gap = 30.0 / (count as f64).sqrt();
        let mut points: Vec<Point> = Vec::new();
        for index in 0..count {
            let mut draw = || match self {
                Self::Uniform => anywhere(&mut random),
                Self::Clustered => {
                    // A normal scatter, by Box and Muller's method.
                    let radius = 7.0 * (-2.0 * random.random_range(0.01..1.0f64).ln()).sqrt();
                    let angle = random.random_range(0.0..TAU);
                    centres[index % centres.len()] + Point::polar(radius, angle)
                }
                Self::Ring => {
                    let radius = random.random_range(42.0..50.0);
                    let angle = random.random_range(0.0..TAU);
                    Point::new(65.0, 50.0) + Point::polar(radius, angle)
                }
                Self::Grid => Point::new((index % columns) as f64, (index / columns) as f64) * 10.0,
            };
            let recent = &points[index.saturating_sub(500)..];
            let is_apart = |point: &Point| recent.iter().all(|other| other.distance(*point) > gap);
            let apart = (0..8).map(|_| draw()).find(is_apart);
            let tenths = apart.unwrap_or_else(draw) * 10.0;
            points.push(Point::new(tenths.x.round() / 10.0, tenths.y.round() / 10.0));
        }
        points
    }

    pub fn project(self, count: usize, seed: u64) -> Project {
        Project::tour_of(&self.name().to_string(), &self.points(count, seed))
    }
}

/// All that decides a generated problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recipe {
    pub pattern: Pattern,
    /// Of points, the depot included.
    pub count: usize,
    pub seed: u64,
    /// Stops get loads and time windows, in the manner of Solomon's instances, and so need several vehicles.
    pub has_windows: bool,
}

impl Recipe {
    /// MACS takes about a dozen iterations to save its last vehicle here, so a class sees it being done.
    pub const FLEET: Self = Self {
        has_windows: true,
        ..Self::tour(Pattern::Uniform, 41, 92)
    };

    pub const fn tour(pattern: Pattern, count: usize, seed: u64) -> Self {
        Self {
            pattern,
            count,
            seed,
            has_windows: false,
        }
    }

    pub fn project(self) -> Project {
        if !self.has_windows {
            return self.pattern.project(self.count, self.seed);
        }
        let mut points = self.pattern.points(self.count, self.seed);
        let Some(bounds) = Bounds::of(points.iter().copied()) else {
            return Project::default();
        };
        points[0] = bounds.centre();
        let mut project = Project::tour_of(&tr!("sample-windows"), &points);
        let day = (2.0 * bounds.diagonal()).ceil().max(400.0);
        project.rules.objective = Objective::Vehicles;
        project.rules.stop_time = 10.0;
        project.fleet[0].count = None;
        project.fleet[0].weight = Some(200.0);
        project.depots[0].hours = Hours::new(0.0, day);
        let mut random = Random::seed_from_u64(!self.seed);
        for (client, point) in project.clients_mut().iter_mut().zip(&points[1..]) {
            let drive = point.distance(points[0]).ceil();
            let close = random
                .random_range(drive + 40.0..day - 10.0 - drive)
                .round();
            client.weight = random.random_range(5..30).into();
            client.window = Hours::new((close - 90.0).max(0.0), close);
        }
        project
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{freeze, settings, solved};

    #[test]
    fn every_stop_with_a_window_can_be_served() {
        for (pattern, count) in Pattern::ALL
            .into_iter()
            .flat_map(|pattern| [(pattern, 4), (pattern, 500)])
        {
            let scenario = freeze(
                Recipe {
                    pattern,
                    count,
                    ..Recipe::FLEET
                }
                .project(),
            );
            assert!(scenario.problem.has_windows());
            assert_eq!(
                solved(&scenario, &settings("nn")).unserved,
                [],
                "{count} in {pattern:?}"
            );
        }
    }
}
