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

/// The flow on each arc that carries every vertex's positive `surplus` to the
/// negative ones most cheaply. `None` if some surplus has nowhere to go, or once `going` says no.
pub fn cheapest_flow(
    arcs: &[FlowArc],
    mut surplus: Vec<i64>,
    going: impl Fn() -> bool,
) -> Option<Vec<u32>> {
    let mut touching = vec![Vec::new(); surplus.len()];
    for (index, &FlowArc { tail, head, .. }) in arcs.iter().enumerate() {
        touching[tail].push((index, true));
        touching[head].push((index, false));
    }
    let (mut flow, mut potential) = (vec![0u32; arcs.len()], vec![0i64; surplus.len()]);
    for source in 0..surplus.len() {
        while surplus[source] > 0 {
            going().then_some(())?;
            let mut settled = HashMap::new();
            let mut queue = BinaryHeap::from([Reverse((0, source, None))]);
            let (sink, reach) = loop {
                let Reverse((distance, vertex, came_by)) = queue.pop()?;
                if settled.contains_key(&vertex) {
                    continue;
                }
                settled.insert(vertex, (distance, came_by));
                if surplus[vertex] < 0 {
                    break (vertex, distance);
                }
                let has_room = |&&(arc, forward): &&(usize, bool)| {
                    if forward {
                        flow[arc] < arcs[arc].capacity
                    } else {
                        flow[arc] > 0
                    }
                };
                for &(arc, forward) in touching[vertex].iter().filter(has_room) {
                    let FlowArc {
                        tail, head, cost, ..
                    } = arcs[arc];
                    let (next, cost) = if forward { (head, cost) } else { (tail, -cost) };
                    queue.push(Reverse((
                        distance + cost + potential[vertex] - potential[next],
                        next,
                        Some((arc, forward)),
                    )));
                }
            };
            settled
                .iter()
                .for_each(|(&vertex, &(distance, _))| potential[vertex] += distance - reach);
            let mut at = sink;
            while let Some((arc, forward)) = settled[&at].1 {
                (flow[arc], at) = if forward {
                    (flow[arc] + 1, arcs[arc].tail)
                } else {
                    (flow[arc] - 1, arcs[arc].head)
                };
            }
            surplus[source] -= 1;
            surplus[sink] += 1;
        }
    }
    Some(flow)
}
