//! Euler circuits, by Hierholzer's method.

/// Closed walks that take every edge once, one for each connected part, beginning with the part of `start`.
/// A step is an edge's index and whether it is taken from its first end to its second; `directed` edges are only
/// taken that way. Every vertex must be balanced.
pub fn euler_circuits(
    vertices: usize,
    edges: &[(usize, usize)],
    directed: bool,
    start: usize,
) -> Vec<Vec<(usize, bool)>> {
    let mut leaving = vec![Vec::new(); vertices];
    for (index, &(a, b)) in edges.iter().enumerate() {
        leaving[a].push((index, true));
        if !directed {
            leaving[b].push((index, false));
        }
    }
    let mut used = vec![false; edges.len()];
    let circuit_from = |start: usize| {
        let (mut path, mut circuit) = (Vec::<(usize, bool)>::new(), Vec::new());
        loop {
            let here = path.last().map_or(start, |&(edge, forward)| {
                if forward {
                    edges[edge].1
                } else {
                    edges[edge].0
                }
            });
            match leaving[here].pop() {
                Some(step) if !std::mem::replace(&mut used[step.0], true) => path.push(step),
                Some(_) => {}
                None if path.is_empty() => break,
                None => circuit.extend(path.pop()),
            }
        }
        circuit.reverse();
        circuit
    };
    (start..vertices)
        .chain(0..start)
        .map(circuit_from)
        .filter(|circuit| !circuit.is_empty())
        .collect()
}
