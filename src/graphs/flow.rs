//! Minimum-cost flow, by successive shortest paths.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
};

#[derive(Clone, Copy, Debug)]
pub struct FlowArc {
    pub tail: usize,
    pub head: usize,
    pub cost: i64,
    pub capacity: u32,
}

/// An arc used in its own direction, or against it to take flow back.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Step {
    arc: usize,
    forward: bool,
}

struct Residual<'a> {
    arcs: &'a [FlowArc],
    steps_from: Vec<Vec<Step>>,
    flow: Vec<u32>,
    /// Keeps the costs that Dijkstra's search sees from being negative.
    potential: Vec<i64>,
}

/// The flow on each arc that carries every vertex's positive `surplus` to the negative ones most
/// cheaply. `None` if some surplus has nowhere to go, or once `going` says no.
pub fn cheapest_flow(
    arcs: &[FlowArc],
    mut surplus: Vec<i64>,
    going: impl Fn() -> bool,
) -> Option<Vec<u32>> {
    let mut residual = Residual::new(arcs, surplus.len());
    for source in 0..surplus.len() {
        while surplus[source] > 0 {
            if !going() {
                return None;
            }
            let sink = residual.send_one(source, |vertex| surplus[vertex] < 0)?;
            surplus[source] -= 1;
            surplus[sink] += 1;
        }
    }
    Some(residual.flow)
}

impl<'a> Residual<'a> {
    fn new(arcs: &'a [FlowArc], vertices: usize) -> Self {
        let mut steps_from = vec![Vec::new(); vertices];
        for (arc, &FlowArc { tail, head, .. }) in arcs.iter().enumerate() {
            steps_from[tail].push(Step { arc, forward: true });
            steps_from[head].push(Step {
                arc,
                forward: false,
            });
        }
        Self {
            arcs,
            steps_from,
            flow: vec![0; arcs.len()],
            potential: vec![0; vertices],
        }
    }

    /// Where a step leads and what it costs, if it has room.
    fn follow(&self, step: Step) -> Option<(usize, i64)> {
        let arc = self.arcs[step.arc];
        if step.forward {
            (self.flow[step.arc] < arc.capacity).then_some((arc.head, arc.cost))
        } else {
            (self.flow[step.arc] > 0).then_some((arc.tail, -arc.cost))
        }
    }

    /// Sends one unit to the nearest sink, and returns that sink.
    fn send_one(&mut self, source: usize, is_sink: impl Fn(usize) -> bool) -> Option<usize> {
        let mut settled = HashMap::new();
        let mut queue = BinaryHeap::from([Reverse((0, source, None))]);
        let (sink, reach) = loop {
            let Reverse((distance, vertex, came_by)) = queue.pop()?;
            if settled.contains_key(&vertex) {
                continue;
            }
            settled.insert(vertex, (distance, came_by));
            if is_sink(vertex) {
                break (vertex, distance);
            }
            for &step in &self.steps_from[vertex] {
                if let Some((next, cost)) = self.follow(step) {
                    let reduced = cost + self.potential[vertex] - self.potential[next];
                    queue.push(Reverse((distance + reduced, next, Some(step))));
                }
            }
        };
        for (&vertex, &(distance, _)) in &settled {
            self.potential[vertex] += distance - reach;
        }
        let mut at = sink;
        while let (_, Some(Step { arc, forward })) = settled[&at] {
            if forward {
                self.flow[arc] += 1;
                at = self.arcs[arc].tail;
            } else {
                self.flow[arc] -= 1;
                at = self.arcs[arc].head;
            }
        }
        Some(sink)
    }
}
