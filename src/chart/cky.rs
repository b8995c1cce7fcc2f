//! The CKY loop.

use std::ops::Range;

use super::beam::{Beam, Gate};
use super::forest::{Child, EdgeId, EdgeOrigin, Forest};
use super::input::Input;
use super::places::Places;
use super::rule_index::RuleIndex;
use super::span::{OpenSpan, Trial};
use super::states::{Product, States};
use crate::rules::Score;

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
    candidates: [Vec<Child>; 2],
    listed: [u32; 2],
    /// For each gap: where the left children that begin there end, and where the right children
    /// that end there begin. Most spans have no split with both.
    far_ends: Vec<[Places; 2]>,
    trials: Vec<Trial>,
    improved: Vec<EdgeId>,
    words: usize,
    work: usize,
}

#[derive(Clone, Default)]
struct Cell {
    edges: Range<u32>,
    candidates: [Range<u32>; 2],
}

impl Chart {
    pub(super) fn reset(&mut self, words: usize, keep_hyperedges: bool) {
        self.forest.hyperedges = keep_hyperedges.then(Vec::new);
        self.forest.clear();
        self.listed = [0; 2];
        self.far_ends.clear();
        self.far_ends.resize(words + 1, Default::default());
        self.trials.clear();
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
        let gate = Gate::new(beam);
        for length in 1..=words.len() {
            for (start, word) in words[..=words.len() - length].iter().enumerate() {
                let end = start + length;
                let splits = self.far_ends[start][0] & self.far_ends[end][1];
                self.forest.begin_span();
                let mut span = OpenSpan {
                    rule_index,
                    neighbours: input.around(start..end),
                    gate,
                };
                if length == 1 {
                    self.add_word(&mut span, start, &word.readings);
                }
                for split in splits.iter() {
                    self.combine(&mut span, self.cell(start..split), self.cell(split..end))?;
                }
                if !self.trials.is_empty() {
                    span.try_all(&mut self.states, &mut self.forest, &mut self.trials);
                }
                if self.forest.span_edges().is_empty() {
                    let cell = self.cell(start..end);
                    self.cells[cell].edges = 0..0;
                } else {
                    self.close(&mut span)?;
                    self.finish_cell(&span, start..end);
                }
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
                self.states.prefetch(leaf.state);
                self.forest.offer(leaf, Score::ZERO, origin);
            }
        }
    }

    #[inline(always)]
    fn combine(
        &mut self,
        span: &mut OpenSpan,
        left_cell: usize,
        right_cell: usize,
    ) -> Result<(), TooMuchWork> {
        let listed = |side: usize, cell: usize| {
            let Range { start, end } = self.cells[cell].candidates[side];
            &self.candidates[side][start as usize..end as usize]
        };
        let (lefts, rights) = (listed(0, left_cell), listed(1, right_cell));
        self.work += lefts.len() * rights.len();
        if self.work > MAX_WORK {
            return Err(TooMuchWork);
        }
        for rights in rights.chunks(u64::BITS as usize) {
            span.list_trials(
                &mut self.states,
                &mut self.forest,
                lefts,
                rights,
                &mut self.trials,
            );
            self.check_work()?;
        }
        Ok(())
    }

    /// Applies unary rules to the current span until no edge is new or better.
    #[inline(never)]
    fn close(&mut self, span: &mut OpenSpan) -> Result<(), TooMuchWork> {
        let mut next = self.forest.span_edges().start;
        while (next as usize) < self.forest.edges.len() && next as usize <= MAX_EDGES {
            next += 1;
            self.lift(span, EdgeId(next - 1), next);
            if !self.improved.is_empty() {
                self.lift_improved(span, next)?;
            }
        }
        self.check_work()
    }

    #[cold]
    fn lift_improved(&mut self, span: &mut OpenSpan, next: u32) -> Result<(), TooMuchWork> {
        while let Some(edge) = self.improved.pop() {
            self.work += 1;
            self.check_work()?;
            self.lift(span, edge, next);
        }
        Ok(())
    }

    /// Applies the unary rules to one edge. Those before `next` have had their turn.
    #[inline(always)]
    fn lift(&mut self, span: &mut OpenSpan, child: EdgeId, next: u32) {
        let &Child { state, score, .. } = self.forest.edge(child);
        self.states.find_moves(span.rule_index, state);
        for step in self.states.moves(state) {
            let merit = score.units() + step.gain.units();
            if !span.gate.reaches(merit) {
                break;
            }
            let fit = span.neighbours.anywhere(step.product.symbol);
            if span.gate.admits(merit + fit) {
                let rule = step.rule;
                let origin = EdgeOrigin::Unary { rule, child };
                self.states.prefetch(step.product.state);
                let better = self.forest.offer(step.product, score, origin);
                if let Some(edge) = better.filter(|edge| edge.0 < next) {
                    self.improved.push(edge);
                }
            }
        }
    }

    /// Lists the edges that are worth trying as children.
    fn finish_cell(&mut self, span: &OpenSpan, words: Range<usize>) {
        let (edges, firsts) = (self.forest.span_edges(), self.listed);
        if words.len() < self.words {
            let [lefts, rights] = &mut self.candidates;
            let counts = span.sort_out(
                &self.forest.edges[edges.start as usize..],
                room(lefts, firsts[0] as usize, edges.len()),
                room(rights, firsts[1] as usize, edges.len()),
            );
            self.listed = [firsts[0] + counts[0] as u32, firsts[1] + counts[1] as u32];
            self.far_ends[words.start][0].add_if(words.end, counts[0] > 0);
            self.far_ends[words.end][1].add_if(words.start, counts[1] > 0);
        }
        let cell = self.cell(words);
        self.cells[cell] = Cell {
            edges,
            candidates: [firsts[0]..self.listed[0], firsts[1]..self.listed[1]],
        };
    }
}

/// So many places of a list from `start` on.
#[inline]
fn room(list: &mut Vec<Child>, start: usize, count: usize) -> &mut [Child] {
    if list.len() < start + count {
        list.resize(2 * (start + count), Child::default());
    }
    &mut list[start..start + count]
}
