//! Strongly connected components, by the path-based method (Gabow, 2000) without recursion.

const UNSET: u32 = u32::MAX;

/// For each vertex, a vertex that stands for its component.
pub fn strong_components<Heads: Iterator<Item = u32>>(
    vertices: usize,
    heads: impl Fn(u32) -> Heads,
) -> Vec<u32> {
    let mut component = vec![UNSET; vertices];
    // Visited vertices that have no component yet, and where in that list each stands.
    let mut open: Vec<u32> = Vec::new();
    let mut position = vec![UNSET; vertices];
    // The positions at which a component may begin.
    let mut boundaries: Vec<u32> = Vec::new();
    let mut path: Vec<(u32, Heads)> = Vec::new();
    for root in 0..vertices as u32 {
        let mut next = Some(root);
        loop {
            match next {
                Some(vertex) if position[vertex as usize] == UNSET => {
                    position[vertex as usize] = open.len() as u32;
                    boundaries.push(open.len() as u32);
                    open.push(vertex);
                    path.push((vertex, heads(vertex)));
                }
                Some(vertex) if component[vertex as usize] == UNSET => {
                    while boundaries.last() > Some(&position[vertex as usize]) {
                        boundaries.pop();
                    }
                }
                Some(_) => {}
                None => {
                    if let Some((vertex, _)) = path.pop()
                        && let Some(start) =
                            boundaries.pop_if(|start| *start == position[vertex as usize])
                    {
                        for member in open.drain(start as usize..) {
                            component[member as usize] = vertex;
                        }
                    }
                }
            }
            let Some((_, unseen)) = path.last_mut() else {
                break;
            };
            next = unseen.next();
        }
    }
    component
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng, rngs::SmallRng};

    #[test]
    fn vertices_share_a_component_if_each_reaches_the_other() {
        const SIZE: usize = 9;
        let mut random = SmallRng::seed_from_u64(1);
        for _ in 0..200 {
            let arcs: [[bool; SIZE]; SIZE] =
                std::array::from_fn(|_| std::array::from_fn(|_| random.random_bool(0.17)));
            let component = strong_components(SIZE, |tail| {
                (0..SIZE as u32).filter(move |&head| arcs[tail as usize][head as usize])
            });
            let pairs = || (0..SIZE).flat_map(|a| (0..SIZE).map(move |b| (a, b)));
            let mut reaches = arcs;
            for via in 0..SIZE {
                for (a, b) in pairs() {
                    reaches[a][b] |= reaches[a][via] && reaches[via][b];
                }
            }
            for (a, b) in pairs() {
                let mutual = a == b || (reaches[a][b] && reaches[b][a]);
                assert_eq!(component[a] == component[b], mutual, "{arcs:?}");
            }
        }
    }
}
