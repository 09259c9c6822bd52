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
    let end_of = |(edge, forward): (usize, bool)| {
        let (first, second) = edges[edge];
        if forward { second } else { first }
    };
    let mut circuits = Vec::new();
    for start in (start..vertices).chain(0..start) {
        let mut path = Vec::new();
        let mut circuit = Vec::new();
        loop {
            let here = path.last().copied().map_or(start, end_of);
            match leaving[here].pop() {
                Some((edge, _)) if used[edge] => {}
                Some((edge, forward)) => {
                    used[edge] = true;
                    path.push((edge, forward));
                }
                None if path.is_empty() => break,
                None => circuit.extend(path.pop()),
            }
        }
        if !circuit.is_empty() {
            circuit.reverse();
            circuits.push(circuit);
        }
    }
    circuits
}
