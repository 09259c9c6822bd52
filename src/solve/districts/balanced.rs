//! Compact districts with even working time, by straight cuts: no two can overlap.

use super::estimate;
use crate::model::Point;
use crate::problem::Problem;
use crate::solve::{cities::least, run::Run};

const DIRECTIONS: usize = 12;
const ROUNDS: usize = 25;

pub fn divide(problem: &Problem, count: usize, run: &Run) -> Vec<Vec<usize>> {
    // Each stop's share of its district's time is learnt: cut, time the districts, correct the shares, cut again.
    let mut work = vec![1.0; problem.nodes.len()];
    let mut directions = Vec::new();
    let mut best = Vec::new();
    let mut least_spread = f64::INFINITY;
    for round in (0..ROUNDS).take_while(|&round| round == 0 || run.going()) {
        let mut cutter = Cutter {
            problem,
            work: &work,
            directions: &mut directions,
            cuts: 0,
            groups: Vec::new(),
        };
        cutter.cut(problem.stops().collect(), count);
        let groups = cutter.groups;
        let pace = if round == 0 { 1.0 } else { 0.5 };
        let mut longest = 0.0_f64;
        let mut shortest = f64::MAX;
        for stops in &groups {
            let minutes = estimate(problem, 0, stops).work().max(1e-9);
            longest = longest.max(minutes);
            shortest = shortest.min(minutes);
            let expected: f64 = stops.iter().map(|&stop| work[stop]).sum();
            for &stop in stops {
                work[stop] *= (minutes / expected).powf(pace);
            }
        }
        if longest / shortest < least_spread || best.is_empty() {
            least_spread = longest / shortest;
            best = groups;
        }
        // Later rounds keep the directions and only shift the cuts, so that they settle.
        if round < 2 {
            directions.clear();
        }
    }
    best
}

struct Cutter<'a> {
    problem: &'a Problem,
    work: &'a [f64],
    /// For each cut, in the order that they are made.
    directions: &'a mut Vec<Point>,
    cuts: usize,
    groups: Vec<Vec<usize>>,
}

impl Cutter<'_> {
    fn cut(&mut self, mut stops: Vec<usize>, count: usize) {
        if count == 1 {
            return self.groups.push(stops);
        }
        if self.cuts == self.directions.len() {
            let directions = (0..DIRECTIONS).map(|index| {
                Point::polar(
                    1.0,
                    index as f64 * std::f64::consts::TAU / DIRECTIONS as f64,
                )
            });
            let most_compact = least(directions, |&direction| {
                let at = self.order(&mut stops, direction, count);
                self.scatter(&stops[..at]) + self.scatter(&stops[at..])
            });
            self.directions.push(most_compact.unwrap_or_default());
        }
        let at = self.order(&mut stops, self.directions[self.cuts], count);
        self.cuts += 1;
        let rest = stops.split_off(at);
        self.cut(stops, count / 2);
        self.cut(rest, count - count / 2);
    }

    /// Sorts the stops along a direction, and returns how many make up the work of the first half of the districts.
    fn order(&self, stops: &mut [usize], direction: Point, count: usize) -> usize {
        stops.sort_by(|&a, &b| {
            self.problem.nodes[a]
                .at
                .dot(direction)
                .total_cmp(&self.problem.nodes[b].at.dot(direction))
        });
        let mut left = stops.iter().map(|&stop| self.work[stop]).sum::<f64>() * (count / 2) as f64
            / count as f64;
        let mut taken = 0;
        for &stop in stops.iter() {
            left -= self.work[stop];
            if left <= -self.work[stop] / 2.0 {
                break;
            }
            taken += 1;
        }
        taken.clamp(count / 2, stops.len() - (count - count / 2))
    }

    fn scatter(&self, stops: &[usize]) -> f64 {
        let points = stops.iter().map(|&stop| self.problem.nodes[stop].at);
        let centre = Point::mean(points.clone()).unwrap_or_default();
        points.map(|p| p.distance(centre).powi(2)).sum()
    }
}
