//! The CKY loop.

use std::ops::Range;

use super::beam::{Beam, Gate};
use super::context::Neighbours;
use super::forest::{BuiltEdge, Child, EdgeId, EdgeOrigin, Forest};
use super::input::Input;
use super::places::Places;
use super::rule_index::RuleIndex;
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
    improved: Vec<EdgeId>,
    words: usize,
    work: usize,
}

#[derive(Clone, Default)]
struct Cell {
    edges: Range<u32>,
    candidates: [Range<u32>; 2],
}

/// The span that is being filled.
#[derive(Clone, Copy)]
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
        [left, right]: [&Child; 2],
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
                    left: left.id,
                    right: right.id,
                };
                forest.offer(product, left.score + right.score, origin);
            }
        }
    }

    /// Copies the edges that may be left children, and right children, and gives their numbers.
    #[inline(never)]
    fn sort_out(
        &self,
        edges: &[BuiltEdge],
        lefts: &mut [Child],
        rights: &mut [Child],
    ) -> [usize; 2] {
        let (priors, mut counts) = (&self.rule_index.contexts.priors[..], [0; 2]);
        let (lefts, rights) = (&mut lefts[..edges.len()], &mut rights[..edges.len()]);
        for &BuiltEdge { as_child, .. } in edges {
            let merit = as_child.score.units() + priors[as_child.symbol.index()].units();
            let fits = self.neighbours.as_child(as_child.symbol);
            // Each is written even if it does not count, since a branch would be hard to predict.
            (lefts[counts[0]], rights[counts[1]]) = (as_child, as_child);
            counts[0] += usize::from(self.gate.reaches(merit + fits[0]));
            counts[1] += usize::from(self.gate.reaches(merit + fits[1]));
        }
        counts
    }
}

impl Chart {
    pub(super) fn reset(&mut self, words: usize, keep_hyperedges: bool) {
        self.forest.hyperedges = keep_hyperedges.then(Vec::new);
        self.forest.clear();
        self.listed = [0; 2];
        self.far_ends.clear();
        self.far_ends.resize(words + 1, Default::default());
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
        for length in 1..words.len() + 1 {
            for start in 0..words.len() + 1 - length {
                let end = start + length;
                let splits = self.far_ends[start][0] & self.far_ends[end][1];
                self.forest.begin_span();
                let mut span = OpenSpan {
                    rule_index,
                    neighbours: input.around(start..end),
                    gate,
                };
                if length == 1 {
                    self.add_word(&mut span, start, &words[start].readings);
                }
                for split in splits.iter() {
                    self.combine(&mut span, self.cell(start..split), self.cell(split..end))?;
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
                self.forest.offer(leaf, Score::ZERO, origin);
            }
        }
    }

    #[inline(never)]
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
        self.check_work()?;
        let mut open = *span;
        for rights in rights.chunks(u64::BITS as usize) {
            for left in lefts {
                let row = open.rule_index.joins.row(left.symbol);
                // Which pairs are promising is hard to predict, so that is noted without a branch.
                let (gate, mut promising) = (open.gate.after(left.score), 0_u64);
                for right in rights.iter().rev() {
                    let promise = right.score.units() + row.gain(right.symbol).units();
                    promising = 2 * promising + u64::from(gate.reaches(promise));
                }
                while promising != 0 {
                    let right = &rights[promising.trailing_zeros() as usize];
                    promising &= promising - 1;
                    let joins = row.joins(right.symbol);
                    open.join(&mut self.states, &mut self.forest, [left, right], joins);
                }
            }
        }
        span.gate = open.gate;
        Ok(())
    }

    /// Applies unary rules to the current span until no edge is new or better.
    #[inline(never)]
    fn close(&mut self, span: &mut OpenSpan) -> Result<(), TooMuchWork> {
        let (mut open, mut next) = (*span, self.forest.span_edges().start);
        while (next as usize) < self.forest.edges.len() {
            next += 1;
            self.lift(&mut open, EdgeId(next - 1), next);
            if !self.improved.is_empty() || next as usize > MAX_EDGES {
                span.gate = open.gate;
                self.lift_improved(span, next)?;
                open.gate = span.gate;
            }
        }
        span.gate = open.gate;
        self.check_work()
    }

    #[cold]
    fn lift_improved(&mut self, span: &mut OpenSpan, next: u32) -> Result<(), TooMuchWork> {
        while let Some(edge) = self.improved.pop() {
            self.work += 1;
            self.check_work()?;
            self.lift(span, edge, next);
        }
        self.check_work()
    }

    /// Applies the unary rules to one edge. Those before `next` have had their turn.
    #[inline(always)]
    fn lift(&mut self, span: &mut OpenSpan, child: EdgeId, next: u32) {
        let &Child { state, score, .. } = self.forest.edge(child);
        for step in self.states.unary_moves(span.rule_index, state) {
            let merit = score.units() + step.gain.units();
            if !span.gate.reaches(merit) {
                break;
            }
            let fit = span.neighbours.anywhere(step.product.symbol);
            if span.gate.admits(merit + fit) {
                let rule = step.rule;
                let origin = EdgeOrigin::Unary { rule, child };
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
