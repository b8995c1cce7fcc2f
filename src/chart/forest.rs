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

    /// Moves the derivation on by this origin, and gives the edge that comes next, from the right.
    #[inline(always)]
    pub(super) fn expand(
        self,
        steps: &mut Vec<DerivationStep>,
        open: &mut OpenEdges,
    ) -> Option<EdgeId> {
        match self {
            EdgeOrigin::Word { position, reading } => {
                steps.push(DerivationStep::Word { position, reading });
                open.pop()
            }
            EdgeOrigin::Unary { rule, child } => {
                steps.push(DerivationStep::Rule(rule));
                Some(child)
            }
            EdgeOrigin::Binary { rule, left, right } => {
                if rule != NO_RULE {
                    steps.push(DerivationStep::Rule(rule));
                }
                open.push(left);
                Some(right)
            }
        }
    }

    /// The same, but leaves that edge with the open ones.
    pub(super) fn open(self, steps: &mut Vec<DerivationStep>, open: &mut OpenEdges) {
        let next = self.expand(steps, open);
        open.extend(next);
    }
}

/// An origin of an edge, best or not, with the score that it adds to its children's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hyperedge {
    pub target: EdgeId,
    pub origin: EdgeOrigin,
    pub score: Score,
}

/// What a rule needs to know of an edge.
#[derive(Clone, Copy, Default)]
pub(super) struct Child {
    pub id: EdgeId,
    pub state: State,
    pub symbol: Symbol,
    pub score: Score,
}

/// An edge with its best derivation so far.
#[derive(Clone, Copy)]
pub(super) struct BuiltEdge {
    pub as_child: Child,
    pub origin: EdgeOrigin,
}

#[derive(Default)]
pub(super) struct Forest {
    pub edges: Vec<BuiltEdge>,
    /// Every origin of every edge, kept only when runners-up are wanted.
    pub hyperedges: Option<Vec<Hyperedge>>,
    /// For each state its latest edge, counted from 1 through all parses, so that it need not be cleared.
    latest: Vec<u32>,
    /// The edges of earlier parses in that count, and all before the span that is being filled.
    before_parse: u32,
    before_span: u32,
}

impl Forest {
    pub(super) fn clear(&mut self) {
        self.before_parse += self.edges.len() as u32;
        if self.before_parse > u32::MAX / 2 {
            (self.before_parse, self.latest) = (0, Vec::new());
        }
        self.edges.clear();
        self.hyperedges.iter_mut().for_each(Vec::clear);
    }

    #[inline]
    pub(super) fn edge(&self, edge: EdgeId) -> &Child {
        &self.edges[edge.index()].as_child
    }

    #[inline]
    pub(super) fn origin(&self, edge: EdgeId) -> EdgeOrigin {
        self.edges[edge.index()].origin
    }

    #[inline]
    pub(super) fn begin_span(&mut self) {
        self.before_span = self.before_parse + self.edges.len() as u32;
    }

    #[inline]
    pub(super) fn span_edges(&self) -> Range<u32> {
        self.before_span - self.before_parse..self.edges.len() as u32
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
        let (id, score) = (EdgeId(self.edges.len() as u32), below + product.score);
        let as_child = Child {
            id,
            state,
            symbol,
            score,
        };
        match self.latest.get_mut(state.index()) {
            Some(latest) if *latest <= self.before_span && self.hyperedges.is_none() => {
                *latest = self.before_parse + id.0 + 1;
                self.edges.push(BuiltEdge { as_child, origin });
                None
            }
            _ => self.offer_any(BuiltEdge { as_child, origin }, product.score),
        }
    }

    /// The same for all cases. The rule itself `adds` part of the score.
    #[inline(never)]
    fn offer_any(&mut self, new: BuiltEdge, adds: Score) -> Option<EdgeId> {
        let (Child { state, score, .. }, origin) = (new.as_child, new.origin);
        if self.latest.len() <= state.index() {
            self.latest.resize(2 * state.index() + 1, 0);
        }
        let latest = &mut self.latest[state.index()];
        if *latest <= self.before_span {
            self.edges.push(new);
            *latest = self.before_parse + self.edges.len() as u32;
        }
        let target = EdgeId(*latest - self.before_parse - 1);
        if let Some(hyperedges) = &mut self.hyperedges {
            hyperedges.push(Hyperedge {
                target,
                origin,
                score: adds,
            });
        }
        if score <= self.edge(target).score || self.derives_from(origin, target) {
            return None;
        }
        let edge = &mut self.edges[target.index()];
        (edge.as_child.score, edge.origin) = (score, origin);
        Some(target)
    }

    /// Whether `origin` leads down to `edge` by unary rules. Refusing such a derivation keeps a
    /// cycle with a positive score from running for ever.
    fn derives_from(&self, mut origin: EdgeOrigin, edge: EdgeId) -> bool {
        while let EdgeOrigin::Unary { child, .. } = origin {
            if child == edge {
                return true;
            }
            origin = self.origin(child);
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
        let mut next = Some(edge);
        while let Some(edge) = next {
            next = self.origin(edge).expand(&mut steps, &mut open);
        }
        steps.reverse();
        Derivation {
            steps,
            score: self.edge(edge).score,
        }
    }
}
