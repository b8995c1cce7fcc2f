//! The CKY loop.

use std::ops::Range;

use super::beam::{Beam, Gate};
use super::context::Neighbours;
use super::forest::{BuiltEdge, EdgeId, EdgeOrigin, Forest};
use super::input::Input;
use super::joins::{Mask, Part};
use super::rule_index::RuleIndex;
use super::states::{Product, State, States};
use crate::rules::{Score, Symbol};

/// How many combinations of edges one parse may try.
const MAX_WORK: usize = 20_000_000;
/// How many edges one parse may build.
const MAX_EDGES: usize = 500_000;
/// How many ways to build them it may keep for ranking.
const MAX_HYPEREDGES: usize = 2_000_000;

/// A set of the gaps before, between and after the words.
type Gaps = u128;

/// The parse was given up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooMuchWork;

#[derive(Default)]
pub(super) struct Chart {
    pub states: States,
    pub forest: Forest,
    cells: Vec<Cell>,
    /// The edges that can be left children, and right children, cell by cell.
    candidates: [Vec<Candidate>; 2],
    /// For each gap: where the left children that begin there end, and where the right children
    /// that end there begin. Most spans have no split with both.
    far_ends: [Vec<Gaps>; 2],
    improved: Vec<EdgeId>,
    words: usize,
    work: usize,
}

#[derive(Clone, Default)]
struct Cell {
    edges: Range<u32>,
    candidates: [Range<usize>; 2],
    /// The union of the masks of its right children.
    sisters: Mask,
}

#[derive(Clone, Copy)]
struct Candidate {
    part: Part,
    state: State,
    symbol: Symbol,
    score: Score,
    edge: EdgeId,
}

/// The span that is being filled.
struct OpenSpan<'a> {
    rule_index: &'a RuleIndex,
    neighbours: Neighbours<'a>,
    gate: Gate,
}

impl OpenSpan<'_> {
    /// Tries the rules of two edges. Attributes are looked at only if the beam allows the result.
    #[inline(always)]
    fn join(
        &mut self,
        states: &mut States,
        forest: &mut Forest,
        left: &Candidate,
        right: &Candidate,
    ) {
        let (joins, below) = (
            &self.rule_index.joins,
            left.score.units() + right.score.units(),
        );
        for number in joins.rows[left.symbol.index()].with(&right.part) {
            let join = &joins.all[number as usize];
            let merit = below + join.gain.units() + self.neighbours.anywhere(join.symbol);
            if self.gate.reaches(merit)
                && let Some(product) =
                    states.join(self.rule_index, join, number, [left.state, right.state])
                && self
                    .gate
                    .admits(merit + product.score.units() - join.score.units())
            {
                let origin = EdgeOrigin::Binary {
                    rule: join.rule,
                    left: left.edge,
                    right: right.edge,
                };
                forest.offer(product, left.score + right.score, origin);
            }
        }
    }
}

impl Chart {
    pub(super) fn reset(&mut self, words: usize, keep_hyperedges: bool) {
        self.forest.hyperedges = keep_hyperedges.then(Vec::new);
        self.forest.clear();
        self.candidates.iter_mut().for_each(Vec::clear);
        for far_ends in &mut self.far_ends {
            far_ends.clear();
            far_ends.resize(words + 1, 0);
        }
        self.improved.clear();
        (self.words, self.work) = (words, 0);
        if self.cells.len() < words * words {
            self.cells.resize(words * words, Cell::default());
        }
    }

    pub(super) fn fill(
        &mut self,
        rule_index: &RuleIndex,
        input: &Input,
        beam: Option<Beam>,
    ) -> Result<(), TooMuchWork> {
        let words = input.words;
        if words.len() >= Gaps::BITS as usize {
            return Err(TooMuchWork);
        }
        for length in 1..=words.len() {
            for (start, word) in words[..=words.len() - length].iter().enumerate() {
                let (end, cell) = (start + length, self.cell(start..start + length));
                let mut splits = self.far_ends[0][start] & self.far_ends[1][end];
                if splits == 0 && length > 1 {
                    self.cells[cell].edges = 0..0;
                    continue;
                }
                let mut span = OpenSpan {
                    rule_index,
                    neighbours: input.around(&rule_index.contexts, start..end),
                    gate: Gate::new(beam),
                };
                self.forest.begin_span();
                if length == 1 {
                    self.add_word(&mut span, start, &word.readings);
                }
                while splits != 0 {
                    let split = splits.trailing_zeros() as usize;
                    splits &= splits - 1;
                    self.combine(&mut span, self.cell(start..split), self.cell(split..end));
                    self.check_work()?;
                }
                self.close(&mut span)?;
                self.finish_cell(&span, start..end);
            }
        }
        Ok(())
    }

    pub(super) fn edges(&self, span: Range<usize>) -> impl Iterator<Item = EdgeId> + use<> {
        let cell = (!span.is_empty()).then(|| &self.cells[self.cell(span)]);
        cell.map_or(0..0, |cell| cell.edges.clone()).map(EdgeId)
    }

    fn cell(&self, span: Range<usize>) -> usize {
        span.start * self.words + span.end - 1
    }

    #[inline]
    fn check_work(&self) -> Result<(), TooMuchWork> {
        let hyperedges = self.forest.hyperedges.as_ref().map_or(0, Vec::len);
        if self.work > MAX_WORK
            || self.forest.edges.len() > MAX_EDGES
            || hyperedges > MAX_HYPEREDGES
        {
            Err(TooMuchWork)
        } else {
            Ok(())
        }
    }

    fn add_word(&mut self, span: &mut OpenSpan, position: usize, leaves: &[Product]) {
        for (reading, &leaf) in (0..).zip(leaves) {
            let merit = leaf.score.units() + span.rule_index.prior(leaf.symbol).units();
            if span
                .gate
                .admits(merit + span.neighbours.anywhere(leaf.symbol))
            {
                let position = position as u32;
                let origin = EdgeOrigin::Word { position, reading };
                self.forest.offer(leaf, Score::ZERO, origin);
            }
        }
    }

    fn combine(&mut self, span: &mut OpenSpan, left_cell: usize, right_cell: usize) {
        let (left_cell, right_cell) = (&self.cells[left_cell], &self.cells[right_cell]);
        let rights = &self.candidates[1][right_cell.candidates[1].clone()];
        for left in &self.candidates[0][left_cell.candidates[0].clone()] {
            if left.part.mask & right_cell.sisters == 0 {
                continue;
            }
            self.work += rights.len();
            if self.work > MAX_WORK {
                return;
            }
            for right in rights {
                let promise = left.score.units()
                    + right.score.units()
                    + left.part.gain.min(right.part.gain).units();
                // Neither test is easy to predict, so they share one branch.
                if (left.part.mask & right.part.mask != 0) & span.gate.reaches(promise) {
                    span.join(&mut self.states, &mut self.forest, left, right);
                }
            }
        }
    }

    /// Applies unary rules to the current span until no edge is new or better.
    fn close(&mut self, span: &mut OpenSpan) -> Result<(), TooMuchWork> {
        let mut next = self.forest.span_edges().start;
        loop {
            let child = match self.improved.pop() {
                Some(edge) => {
                    self.work += 1;
                    self.check_work()?;
                    edge
                }
                None if next == self.forest.span_edges().end => return self.check_work(),
                None => {
                    next += 1;
                    EdgeId(next - 1)
                }
            };
            let &BuiltEdge { state, score, .. } = self.forest.edge(child);
            for step in self.states.unary_moves(span.rule_index, state) {
                let merit = score.units() + step.gain.units();
                if !span.gate.reaches(merit) {
                    break;
                }
                if span
                    .gate
                    .admits(merit + span.neighbours.anywhere(step.product.symbol))
                {
                    let origin = EdgeOrigin::Unary {
                        rule: step.rule,
                        child,
                    };
                    let better = self.forest.offer(step.product, score, origin);
                    if let Some(edge) = better.filter(|edge| edge.0 < next) {
                        self.improved.push(edge);
                    }
                }
            }
            if self.forest.edges.len() > MAX_EDGES {
                return Err(TooMuchWork);
            }
        }
    }

    /// Lists the edges that are worth trying as children.
    fn finish_cell(&mut self, span: &OpenSpan, words: Range<usize>) {
        let firsts = [self.candidates[0].len(), self.candidates[1].len()];
        for edge in self.forest.span_edges().map(EdgeId) {
            let &BuiltEdge {
                state,
                symbol,
                score,
                ..
            } = self.forest.edge(edge);
            let merit = score.units() + span.rule_index.prior(symbol).units();
            let fits = span.neighbours.as_child(symbol);
            for (side, candidates) in self.candidates.iter_mut().enumerate() {
                if span.gate.reaches(merit + fits[side]) {
                    let part = span.rule_index.joins.parts[symbol.index()][side];
                    candidates.push(Candidate {
                        part,
                        state,
                        symbol,
                        score,
                        edge,
                    });
                }
            }
        }
        let lefts = firsts[0]..self.candidates[0].len();
        let rights = firsts[1]..self.candidates[1].len();
        self.far_ends[0][words.start] |= Gaps::from(!lefts.is_empty()) << words.end;
        self.far_ends[1][words.end] |= Gaps::from(!rights.is_empty()) << words.start;
        let masks = self.candidates[1][rights.clone()].iter();
        let cell = self.cell(words);
        self.cells[cell] = Cell {
            edges: self.forest.span_edges(),
            sisters: masks.fold(0, |all, right| all | right.part.mask),
            candidates: [lefts, rights],
        };
    }
}
