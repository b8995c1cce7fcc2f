//! The packed forest: one edge for each span and state, with a pointer to its best derivation.

use std::ops::Range;

use smallvec::SmallVec;

use super::derivation::{Derivation, DerivationStep};
use super::joins::NO_RULE;
use super::states::{Product, State};
use crate::rules::{Score, Symbol};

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

/// The edges of a derivation that are still to be expanded.
pub(super) type OpenEdges = SmallVec<[EdgeId; 16]>;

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
    #[inline(always)]
    pub(super) fn expand(self, steps: &mut Vec<DerivationStep>, open: &mut OpenEdges) {
        match self {
            EdgeOrigin::Word { position, reading } => {
                steps.push(DerivationStep::Word { position, reading })
            }
            EdgeOrigin::Unary { rule, child } => {
                steps.push(DerivationStep::Rule(rule));
                open.push(child);
            }
            EdgeOrigin::Binary { rule, left, right } => {
                if rule != NO_RULE {
                    steps.push(DerivationStep::Rule(rule));
                }
                open.push(left);
                open.push(right);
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

/// An edge with its best derivation so far.
#[derive(Clone, Copy)]
pub(super) struct BuiltEdge {
    pub state: State,
    pub symbol: Symbol,
    pub score: Score,
    pub origin: EdgeOrigin,
}

#[derive(Default)]
pub(super) struct Forest {
    pub edges: Vec<BuiltEdge>,
    /// Every origin of every edge, kept only when runners-up are wanted.
    pub hyperedges: Option<Vec<Hyperedge>>,
    /// For each state its latest edge, if that edge still has the state. It is never cleared.
    latest: Vec<u32>,
    /// The first edge of the span that is being filled.
    span_start: u32,
}

impl Forest {
    pub(super) fn clear(&mut self) {
        self.edges.clear();
        self.hyperedges.iter_mut().for_each(Vec::clear);
    }

    #[inline]
    pub(super) fn edge(&self, edge: EdgeId) -> &BuiltEdge {
        &self.edges[edge.index()]
    }

    pub(super) fn begin_span(&mut self) {
        self.span_start = self.edges.len() as u32;
    }

    pub(super) fn span_edges(&self) -> Range<u32> {
        self.span_start..self.edges.len() as u32
    }

    /// Offers a derivation to the current span, and gives the edge if an old one got better.
    /// Of two equally good derivations the first stays.
    #[inline(always)]
    pub(super) fn offer(
        &mut self,
        product: Product,
        below: Score,
        origin: EdgeOrigin,
    ) -> Option<EdgeId> {
        let Product { state, symbol, .. } = product;
        if self.latest.len() <= state.index() {
            self.latest.resize(state.index() + 1, 0);
        }
        let (score, latest) = (below + product.score, &mut self.latest[state.index()]);
        let is_known = *latest >= self.span_start
            && (self.edges.get(*latest as usize)).is_some_and(|edge| edge.state == state);
        if !is_known {
            *latest = self.edges.len() as u32;
            self.edges.push(BuiltEdge {
                state,
                symbol,
                score,
                origin,
            });
        }
        let target = EdgeId(*latest);
        if let Some(hyperedges) = &mut self.hyperedges {
            let score = product.score;
            hyperedges.push(Hyperedge {
                target,
                origin,
                score,
            });
        }
        if !is_known || score <= self.edge(target).score || self.derives_from(origin, target) {
            return None;
        }
        let edge = &mut self.edges[target.index()];
        (edge.score, edge.origin) = (score, origin);
        Some(target)
    }

    /// Whether `origin` leads down to `edge` by unary rules. Refusing such a derivation keeps a
    /// cycle with a positive score from running for ever.
    fn derives_from(&self, mut origin: EdgeOrigin, edge: EdgeId) -> bool {
        while let EdgeOrigin::Unary { child, .. } = origin {
            if child == edge {
                return true;
            }
            origin = self.edge(child).origin;
        }
        false
    }

    /// For each edge, all the ways to make it.
    pub(super) fn incoming(&self) -> Vec<Vec<Hyperedge>> {
        let mut incoming: Vec<Vec<Hyperedge>> = vec![Vec::new(); self.edges.len()];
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
        let score = |edge: EdgeId| self.edge(edge).score;
        let below = match hyperedge.origin {
            EdgeOrigin::Word { .. } => Score::ZERO,
            EdgeOrigin::Unary { child, .. } => score(child),
            EdgeOrigin::Binary { left, right, .. } => score(left) + score(right),
        };
        score(hyperedge.target) - (below + hyperedge.score)
    }

    pub(super) fn best_derivation(&self, edge: EdgeId) -> Derivation {
        let (mut steps, mut open) = (Vec::with_capacity(32), OpenEdges::new());
        open.push(edge);
        while let Some(edge) = open.pop() {
            self.edge(edge).origin.expand(&mut steps, &mut open);
        }
        steps.reverse();
        Derivation {
            steps,
            score: self.edge(edge).score,
        }
    }
}
