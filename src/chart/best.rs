//! Lists derivations from the best downwards. Each edge's Viterbi score says exactly how good the
//! best completion of a partial derivation is, so a best-first search wastes no step.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::derivation::{Derivation, DerivationStep};
use super::forest::{EdgeId, EdgeOrigin, Forest, Hyperedge};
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
    open: Vec<EdgeId>,
}

impl<'a> BestFirst<'a> {
    pub(super) fn new(forest: &'a Forest, roots: &[EdgeId]) -> BestFirst<'a> {
        let mut incoming: Vec<Vec<Hyperedge>> = vec![Vec::new(); forest.states.len()];
        for hyperedge in forest.hyperedges.iter().flatten() {
            let known = &mut incoming[hyperedge.target.index()];
            // A unary rule is offered again whenever its child improves.
            let repeated = matches!(hyperedge.origin, EdgeOrigin::Unary { .. })
                && known.iter().any(|other| other.origin == hyperedge.origin);
            if !repeated {
                known.push(*hyperedge);
            }
        }
        let mut search = BestFirst {
            forest,
            incoming,
            queue: BinaryHeap::new(),
            candidates: Vec::new(),
        };
        for &root in roots {
            search.push(
                forest.scores[root.index()],
                RankedDerivation {
                    root,
                    steps: Vec::new(),
                    open: vec![root],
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

    fn score_through(&self, hyperedge: &Hyperedge) -> Score {
        let score = |edge: EdgeId| self.forest.scores[edge.index()];
        match hyperedge.origin {
            EdgeOrigin::Word { .. } => hyperedge.score,
            EdgeOrigin::Unary { child, .. } => hyperedge.score + score(child),
            EdgeOrigin::Binary { left, right, .. } => hyperedge.score + score(left) + score(right),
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
            let best = self.forest.origins[edge.index()];
            for index in 0..self.incoming[edge.index()].len() {
                let hyperedge = self.incoming[edge.index()][index];
                let loss = self.forest.scores[edge.index()] - self.score_through(&hyperedge);
                // Only a cycle that the parser refused can be better than the best.
                if hyperedge.origin != best && loss >= Score::ZERO {
                    let mut other = candidate.clone();
                    hyperedge.origin.expand(&mut other.steps, &mut other.open);
                    self.push(score - loss, other);
                }
            }
            best.expand(&mut candidate.steps, &mut candidate.open);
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
