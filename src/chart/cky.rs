//! The CKY loop.

use std::ops::Range;

use super::beam::{Beam, Gate};
use super::context::Neighbours;
use super::forest::{BuiltEdge, EdgeId, EdgeOrigin, Forest};
use super::input::Input;
use super::places::Places;
use super::rule_index::RuleIndex;
use super::states::{Product, State, States};
use crate::rules::{Score, Symbol};

/// How many combinations of edges one parse may try.
const MAX_WORK: usize = 30_000_000;
/// How many edges one parse may build.
const MAX_EDGES: usize = 500_000;
/// How many ways to build them it may keep for ranking.
const MAX_HYPEREDGES: usize = 2_000_000;

/// The parse was given up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooMuchWork;

#[derive(Default)]
pub(super) struct Chart {
    pub states: States,
    pub forest: Forest,
    cells: Vec<Cell>,
    /// The edges that can be left children, and right children, cell by cell. Both lists have room
    /// to spare after the places that are `listed`.
    candidates: [Vec<Candidate>; 2],
    listed: [usize; 2],
    /// For each gap: where the left children that begin there end, and where the right children
    /// that end there begin. Most spans have no split with both.
    far_ends: [Vec<Places>; 2],
    improved: Vec<EdgeId>,
    words: usize,
    work: usize,
}

#[derive(Clone, Default)]
struct Cell {
    edges: Range<u32>,
    candidates: [Range<usize>; 2],
}

#[derive(Clone, Copy, Default)]
struct Candidate {
    state: State,
    score: Score,
    edge: EdgeId,
    /// For a left child its symbol, and for a right child its column.
    place: u32,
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
        [left, right]: [&Candidate; 2],
        numbers: Range<u32>,
    ) {
        let below = left.score.units() + right.score.units();
        for number in numbers {
            let join = &self.rule_index.joins.all[number as usize];
            let merit = below + join.gain.units();
            if !self.gate.reaches(merit) {
                break;
            }
            let merit = merit + self.neighbours.anywhere(join.symbol);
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
        self.listed = [0; 2];
        for far_ends in &mut self.far_ends {
            far_ends.clear();
            far_ends.resize(words + 1, Places::default());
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
        if words.len() >= Places::LIMIT {
            return Err(TooMuchWork);
        }
        for length in 1..=words.len() {
            for (start, word) in words[..=words.len() - length].iter().enumerate() {
                let (end, cell) = (start + length, self.cell(start..start + length));
                let splits = self.far_ends[0][start] & self.far_ends[1][end];
                if splits.first().is_none() && length > 1 {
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
                for split in splits.iter() {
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

    #[inline(never)]
    fn combine(&mut self, span: &mut OpenSpan, left_cell: usize, right_cell: usize) {
        let lefts = &self.candidates[0][self.cells[left_cell].candidates[0].clone()];
        let rights = &self.candidates[1][self.cells[right_cell].candidates[1].clone()];
        self.work += lefts.len() * rights.len();
        if self.work > MAX_WORK {
            return;
        }
        let joins = &span.rule_index.joins;
        for left in lefts {
            let pair_with = joins.of_left(Symbol(left.place));
            for right in rights {
                let pair = pair_with(right.place);
                let promise = left.score.units() + right.score.units() + pair.gain.units();
                if span.gate.reaches(promise) {
                    let numbers = pair.joins.clone();
                    span.join(&mut self.states, &mut self.forest, [left, right], numbers);
                }
            }
        }
    }

    /// Applies unary rules to the current span until no edge is new or better.
    #[inline(never)]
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
    #[inline(never)]
    fn finish_cell(&mut self, span: &OpenSpan, words: Range<usize>) {
        let (ids, firsts) = (self.forest.span_edges(), self.listed);
        let [lefts, rights] = &mut self.candidates;
        let lefts = room(lefts, firsts[0], ids.len());
        let rights = room(rights, firsts[1], ids.len());
        let mut counts = [0; 2];
        for (edge, built) in ids.clone().zip(&self.forest.edges[ids.start as usize..]) {
            let symbol = built.symbol;
            let merit = built.score.units() + span.rule_index.prior(symbol).units();
            let fits = span.neighbours.as_child(symbol);
            let left = Candidate {
                state: built.state,
                score: built.score,
                edge: EdgeId(edge),
                place: symbol.0,
            };
            let place = span.rule_index.joins.children[symbol.index()].column;
            // Each is written even if it does not count, since a branch would be hard to predict.
            lefts[counts[0]] = left;
            rights[counts[1]] = Candidate { place, ..left };
            counts[0] += usize::from(span.gate.reaches(merit + fits[0]));
            counts[1] += usize::from(span.gate.reaches(merit + fits[1]));
        }
        self.listed = [firsts[0] + counts[0], firsts[1] + counts[1]];
        self.far_ends[0][words.start].add_if(words.end, counts[0] > 0);
        self.far_ends[1][words.end].add_if(words.start, counts[1] > 0);
        let cell = self.cell(words);
        self.cells[cell] = Cell {
            edges: ids,
            candidates: [firsts[0]..self.listed[0], firsts[1]..self.listed[1]],
        };
    }
}

/// So many places of a list from `start` on.
#[inline]
fn room(list: &mut Vec<Candidate>, start: usize, count: usize) -> &mut [Candidate] {
    if list.len() < start + count {
        list.resize(2 * (start + count), Candidate::default());
    }
    &mut list[start..start + count]
}
