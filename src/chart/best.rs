//! Lists derivations from the best downwards. Each edge's Viterbi score says exactly how good the
//! best completion of a partial derivation is, so a best-first search wastes no step.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::derivation::{Derivation, DerivationStep};
use super::forest::{EdgeId, Forest, Hyperedge, OpenEdges};
use crate::rules::Score;

/// Ends the search in forests whose unary cycles allow endless derivations.
const MAX_CANDIDATES: usize = 300_000;

pub(super) struct BestFirst<'a> {
    forest: &'a Forest,
    incoming: Vec<Vec<Hyperedge>>,
    /// Partial derivations by their best completion, and of equals the earliest.
    queue: BinaryHeap<(Score, Reverse<usize>)>,
    candidates: Vec<RankedDerivation>,
}

#[derive(Clone, Default)]
struct RankedDerivation {
    root: EdgeId,
    steps: Vec<DerivationStep>,
    open: OpenEdges,
}

impl<'a> BestFirst<'a> {
    pub(super) fn new(forest: &'a Forest, roots: &[EdgeId]) -> BestFirst<'a> {
        let mut search = BestFirst {
            forest,
            incoming: forest.incoming(),
            queue: BinaryHeap::new(),
            candidates: Vec::new(),
        };
        for &root in roots {
            search.push(
                forest.edge(root).score,
                RankedDerivation {
                    root,
                    steps: Vec::new(),
                    open: OpenEdges::from_elem(root, 1),
                },
            );
        }
        search
    }

    fn push(&mut self, score: Score, candidate: RankedDerivation) {
        if self.candidates.len() < MAX_CANDIDATES {
            self.queue.push((score, Reverse(self.candidates.len())));
            self.candidates.push(candidate);
        }
    }
}

impl Iterator for BestFirst<'_> {
    type Item = (EdgeId, Derivation);

    /// Completes the best candidate along the Viterbi pointers, queueing every other turn on the way.
    fn next(&mut self) -> Option<Self::Item> {
        let (score, Reverse(index)) = self.queue.pop()?;
        let mut candidate = std::mem::take(&mut self.candidates[index]);
        while let Some(edge) = candidate.open.pop() {
            let best = self.forest.origin(edge);
            for index in 0..self.incoming[edge.index()].len() {
                let hyperedge = self.incoming[edge.index()][index];
                let loss = self.forest.loss(&hyperedge);
                if hyperedge.origin != best && loss >= Score::ZERO {
                    let mut other = candidate.clone();
                    hyperedge.origin.open(&mut other.steps, &mut other.open);
                    self.push(score - loss, other);
                }
            }
            best.open(&mut candidate.steps, &mut candidate.open);
        }
        candidate.steps.reverse();
        Some((
            candidate.root,
            Derivation {
                steps: candidate.steps,
                score,
            },
        ))
    }
}
