//! Operations on permutations of the numbers from 1.

use crate::solve::step::edges;
use std::ops::Range;

/// Davis's (1985) order crossover: `genes` keeps a span, and takes the rest in the order that `other` has them,
/// reading and writing from the end of the span round.
pub fn order_crossover(genes: &mut [usize], keep: Range<usize>, other: &[usize]) {
    let mut kept = vec![false; genes.len() + 1];
    for &gene in &genes[keep.clone()] {
        kept[gene] = true;
    }
    let donated = other[keep.end..]
        .iter()
        .chain(&other[..keep.end])
        .filter(|&&gene| !kept[gene]);
    let free = (keep.end..genes.len()).chain(0..keep.start);
    for (at, &gene) in free.zip(donated) {
        genes[at] = gene;
    }
}

/// The share of the population's edges that `best` does not have.
pub fn diversity<'a>(
    best: &[usize],
    population: impl ExactSizeIterator<Item = &'a [usize]>,
) -> f64 {
    let mut next = vec![0; best.len()];
    for (a, b) in edges(best) {
        next[a] = b;
    }
    let total = population.len() * best.len();
    population
        .flat_map(edges)
        .filter(|&(a, b)| next[a] != b && next[b] != a)
        .count() as f64
        / total as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn order_crossover_keeps_the_span_and_the_other_parents_order() {
        let mut genes = [1, 2, 3, 4, 5, 6, 7, 8];
        order_crossover(&mut genes, 2..5, &[2, 4, 6, 8, 7, 5, 3, 1]);
        assert_eq!(genes, [8, 7, 3, 4, 5, 1, 2, 6]);
    }

    #[test]
    fn diversity_ignores_direction() {
        let population: [&[usize]; 2] = [&[0, 3, 2, 1], &[0, 2, 1, 3]];
        assert_eq!(diversity(&[0, 1, 2, 3], population.into_iter()), 0.25);
    }
}
