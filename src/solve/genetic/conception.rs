//! What chance has decided for one child, and its making.

use super::operators::order_crossover;
use crate::solve::working::{Genome, Stage};
use std::ops::RangeInclusive;

/// For each operation that takes place, its span of the genes: the positions after the depot's.
pub struct Conception {
    pub crossover: Option<RangeInclusive<usize>>,
    /// The genes at its two ends change places.
    pub mutation: Option<RangeInclusive<usize>>,
    pub inversion: Option<RangeInclusive<usize>>,
}

impl Conception {
    /// `after` sees the child after each operation, with that operation's span.
    pub fn child(
        &self,
        [first, second]: [&[usize]; 2],
        mut after: impl FnMut(Stage, &RangeInclusive<usize>, &[usize]),
    ) -> Vec<usize> {
        let mut order = first.to_vec();
        if let Some(span) = &self.crossover {
            order_crossover(&mut order[1..], *span.start()..span.end() + 1, &second[1..]);
            after(Stage::Crossover, span, &order);
        }
        if let Some(span) = &self.mutation {
            order[1..].swap(*span.start(), *span.end());
            after(Stage::Mutation, span, &order);
        }
        if let Some(span) = &self.inversion {
            order[1..][span.clone()].reverse();
            after(Stage::Inversion, span, &order);
        }
        order
    }

    /// The parents, and the child at each stage until it is `grown`.
    pub fn genomes(&self, parents: [&[usize]; 2], grown: &[usize]) -> Vec<Genome> {
        let genome = |stage, order: &[usize], lit: Vec<usize>| Genome {
            stage,
            order: order.to_vec(),
            lit: lit.into_iter().map(|gene| gene + 1).collect(),
        };
        let kept = self.crossover.clone().into_iter().flatten().collect();
        let mut genomes = vec![
            genome(Stage::FirstParent, parents[0], kept),
            genome(Stage::SecondParent, parents[1], Vec::new()),
        ];
        let born = self.child(parents, |stage, span, order| {
            let lit = match stage {
                Stage::Mutation => vec![*span.start(), *span.end()],
                _ => span.clone().collect(),
            };
            // Swapping or reversing a single gene does nothing.
            if stage == Stage::Crossover || span.start() < span.end() {
                genomes.push(genome(stage, order, lit));
            }
        });
        if born != grown {
            genomes.push(genome(Stage::Polish, grown, Vec::new()));
        }
        genomes
    }
}
