//! The packed forest: one edge for each span and state, with a pointer to its best derivation.

use std::ops::Range;

use super::derivation::{Derivation, DerivationStep};
use super::states::{NO_RULE, State};
use crate::rules::{Score, Symbol};

/// One reading of an input word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leaf {
    pub state: State,
    pub score: Score,
    /// The caller's number for the reading, given back in [`DerivationStep::Word`].
    pub reading: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct EdgeId(pub(super) u32);

impl EdgeId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// An edge as callers see it.
#[derive(Clone, Copy)]
pub(crate) struct Edge<'a> {
    pub id: EdgeId,
    pub symbol: Symbol,
    pub score: Score,
    /// Those that some rule can still read.
    pub attributes: &'a [u64],
}

/// One way to make an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum EdgeOrigin {
    Word {
        position: u32,
        reading: u32,
    },
    Unary {
        rule: u32,
        child: EdgeId,
    },
    Binary {
        rule: u32,
        left: EdgeId,
        right: EdgeId,
    },
}

impl EdgeOrigin {
    /// The rule that it completes.
    pub(super) fn rule(self) -> Option<u32> {
        match self {
            EdgeOrigin::Word { .. } => None,
            EdgeOrigin::Unary { rule, .. } | EdgeOrigin::Binary { rule, .. } => {
                Some(rule).filter(|&rule| rule != NO_RULE)
            }
        }
    }

    /// Moves the derivation on by this origin, and leaves its children to be expanded, last first.
    pub(super) fn expand(self, steps: &mut Vec<DerivationStep>, open: &mut Vec<EdgeId>) {
        match self {
            EdgeOrigin::Word { position, reading } => {
                steps.push(DerivationStep::Word { position, reading })
            }
            EdgeOrigin::Unary { rule, child } => {
                steps.push(DerivationStep::Rule(rule));
                open.push(child);
            }
            EdgeOrigin::Binary { rule, left, right } => {
                steps.extend((rule != NO_RULE).then_some(DerivationStep::Rule(rule)));
                open.extend([left, right]);
            }
        }
    }
}

/// An origin of an edge, best or not, with the score that it adds to its children's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hyperedge {
    pub target: EdgeId,
    pub origin: EdgeOrigin,
    pub score: Score,
}

#[derive(Default)]
pub(super) struct Forest {
    pub states: Vec<State>,
    pub scores: Vec<Score>,
    pub origins: Vec<EdgeOrigin>,
    /// Every origin of every edge, kept only when runners-up are wanted.
    pub hyperedges: Option<Vec<Hyperedge>>,
    /// For each state its latest edge, if that edge still has the state. It is never cleared.
    latest: Vec<u32>,
    /// The first edge of the span that is being filled.
    span_start: u32,
}

impl Forest {
    pub(super) fn clear(&mut self) {
        self.states.clear();
        self.scores.clear();
        self.origins.clear();
        self.hyperedges.iter_mut().for_each(Vec::clear);
    }

    #[inline]
    pub(super) fn edge(&self, edge: EdgeId) -> (State, Score) {
        (self.states[edge.index()], self.scores[edge.index()])
    }

    pub(super) fn begin_span(&mut self) {
        self.span_start = self.states.len() as u32;
    }

    pub(super) fn span_edges(&self) -> Range<u32> {
        self.span_start..self.states.len() as u32
    }

    /// Offers a derivation to the current span, and gives the edge if an old one got better.
    /// Of two equally good derivations the first stays.
    #[inline]
    pub(super) fn offer(
        &mut self,
        state: State,
        below: Score,
        own: Score,
        origin: EdgeOrigin,
    ) -> Option<EdgeId> {
        let score = below + own;
        let known = self.latest.get(state.index()).copied().filter(|&edge| {
            edge >= self.span_start && self.states.get(edge as usize) == Some(&state)
        });
        let target = EdgeId(known.unwrap_or(self.states.len() as u32));
        if let Some(hyperedges) = &mut self.hyperedges {
            hyperedges.push(Hyperedge {
                target,
                origin,
                score: own,
            });
        }
        if known.is_none() {
            if self.latest.len() <= state.index() {
                self.latest.resize(state.index() + 1, 0);
            }
            self.latest[state.index()] = target.0;
            self.states.push(state);
            self.scores.push(score);
            self.origins.push(origin);
            return None;
        }
        if score <= self.scores[target.index()] || self.derives_from(origin, target) {
            return None;
        }
        self.scores[target.index()] = score;
        self.origins[target.index()] = origin;
        Some(target)
    }

    /// Whether `origin` leads down to `edge` by unary rules. Refusing such a derivation keeps a
    /// cycle with a positive score from running for ever.
    fn derives_from(&self, mut origin: EdgeOrigin, edge: EdgeId) -> bool {
        while let EdgeOrigin::Unary { child, .. } = origin {
            if child == edge {
                return true;
            }
            origin = self.origins[child.index()];
        }
        false
    }

    /// For each edge, all the ways to make it.
    pub(super) fn incoming(&self) -> Vec<Vec<Hyperedge>> {
        let mut incoming: Vec<Vec<Hyperedge>> = vec![Vec::new(); self.states.len()];
        for hyperedge in self.hyperedges.iter().flatten() {
            let known = &mut incoming[hyperedge.target.index()];
            // A unary rule is offered again whenever its child improves.
            let repeated = matches!(hyperedge.origin, EdgeOrigin::Unary { .. })
                && known.iter().any(|other| other.origin == hyperedge.origin);
            if !repeated {
                known.push(*hyperedge);
            }
        }
        incoming
    }

    /// How much worse an edge is when made in this way. It is negative only for a cycle that the
    /// parser refused.
    pub(super) fn loss(&self, hyperedge: &Hyperedge) -> Score {
        let score = |edge: EdgeId| self.scores[edge.index()];
        let below = match hyperedge.origin {
            EdgeOrigin::Word { .. } => Score::ZERO,
            EdgeOrigin::Unary { child, .. } => score(child),
            EdgeOrigin::Binary { left, right, .. } => score(left) + score(right),
        };
        score(hyperedge.target) - (below + hyperedge.score)
    }

    pub(super) fn best_derivation(&self, edge: EdgeId) -> Derivation {
        let (mut steps, mut open) = (Vec::with_capacity(32), Vec::with_capacity(8));
        open.push(edge);
        while let Some(edge) = open.pop() {
            self.origins[edge.index()].expand(&mut steps, &mut open);
        }
        steps.reverse();
        Derivation {
            steps,
            score: self.scores[edge.index()],
        }
    }
}
