//! The CKY loop.

use std::ops::Range;

use super::beam::{Beam, Gate};
use super::best::BestFirst;
use super::context::{BOUNDARY, Mask};
use super::derivation::Derivation;
use super::detour::best_using;
use super::forest::{Edge, EdgeId, EdgeOrigin, Forest, Leaf};
use super::rule_index::RuleIndex;
use super::states::{State, States};
use crate::rules::{Score, Symbol};

/// How many combinations of edges one parse may try.
const MAX_WORK: usize = 20_000_000;
/// How many edges one parse may build.
const MAX_EDGES: usize = 500_000;

/// How many ways to build them it may keep for ranking.
const MAX_HYPEREDGES: usize = 2_000_000;

/// The parse was given up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooMuchWork;

/// What a parse is after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The best parses of the whole input.
    Whole,
    /// The same, at the risk of losing a parse that looks poor on the way.
    Quick(Beam),
    /// Whole parses, keeping what is needed to list runners-up.
    Ranking,
    /// The best parses of every span.
    Fragments,
    /// Every way to build anything, to find out what became of a rule.
    Everything,
}

/// A reusable worker: the chart, and what it has learnt about the grammar.
#[derive(Default)]
pub(crate) struct Parser {
    states: States,
    forest: Forest,
    cells: Vec<Cell>,
    /// The edges that can be left children, and right children, cell by cell.
    lefts: Vec<Candidate>,
    rights: Vec<Candidate>,
    /// The terminals of each word, between two boundaries.
    terminals: Vec<Mask>,
    improved: Vec<EdgeId>,
    words: usize,
    work: usize,
}

#[derive(Clone, Default)]
struct Cell {
    edges: Range<u32>,
    lefts: Range<usize>,
    rights: Range<usize>,
    /// The union of the masks in `rights`.
    sisters: Mask,
}

#[derive(Clone, Copy)]
struct Candidate {
    /// For a left child the sisters that it takes; for a right child its own bit.
    mask: Mask,
    state: State,
    score: Score,
    /// The score plus the most that a move can gain with this child.
    promise: Score,
    edge: EdgeId,
}

impl Parser {
    /// A parser that lets rules apply at a price where one condition fails, to find near misses.
    pub(crate) fn lenient(price: Score) -> Parser {
        let mut parser = Parser::default();
        parser.states.price_of_failure = Some(price);
        parser
    }

    /// The state of a word's reading. It stays valid until [`Parser::forget_if_full`] says yes.
    pub(crate) fn state(
        &mut self,
        rule_index: &RuleIndex,
        symbol: Symbol,
        attributes: &[u64],
    ) -> State {
        self.states.intern(rule_index, symbol, attributes)
    }

    /// Drops all states if they take too much memory, and says whether it did.
    pub(crate) fn forget_if_full(&mut self) -> bool {
        let full = self.states.is_full();
        if full {
            *self = Parser::default();
        }
        full
    }

    /// Fills the chart for a row of words, each given by its readings.
    pub(crate) fn parse(
        &mut self,
        rule_index: &RuleIndex,
        words: &[&[Leaf]],
        goal: Goal,
    ) -> Result<(), TooMuchWork> {
        let beam = if let Goal::Quick(beam) = goal {
            Some(beam)
        } else {
            None
        };
        self.reset(
            rule_index,
            words,
            matches!(goal, Goal::Ranking | Goal::Everything),
            beam,
        );
        let is_after_whole = !matches!(goal, Goal::Fragments | Goal::Everything);
        for length in 1..=words.len() {
            for (start, span) in words.windows(length).enumerate() {
                let end = start + length;
                let beside = (self.terminals[start], self.terminals[end + 1]);
                let mut gate = Gate::new(is_after_whole.then_some(beside), beam);
                self.forest.begin_span();
                if let [word] = span {
                    self.add_word(rule_index, start, word, &mut gate);
                }
                for split in start + 1..end {
                    self.combine(
                        rule_index,
                        self.cell(start..split),
                        self.cell(split..end),
                        &mut gate,
                    );
                    self.check_work()?;
                }
                self.close(rule_index, &mut gate)?;
                self.finish_cell(rule_index, start..end, &gate);
            }
        }
        Ok(())
    }

    /// The edges over a span, among them those of prefixes.
    pub(crate) fn edges(&self, span: Range<usize>) -> impl Iterator<Item = Edge<'_>> {
        let edges = if span.is_empty() {
            0..0
        } else {
            self.cells[self.cell(span)].edges.clone()
        };
        edges.map(EdgeId).map(|id| {
            let (state, score) = self.forest.edge(id);
            Edge {
                id,
                symbol: self.states.symbol(state),
                score,
                attributes: self.states.attributes(state),
            }
        })
    }

    /// The edges of the start symbol over a span, with their scores and root attributes.
    pub(crate) fn roots(
        &self,
        rule_index: &RuleIndex,
        span: Range<usize>,
    ) -> impl Iterator<Item = (EdgeId, Score, &[u64])> {
        let roots = self
            .edges(span)
            .filter(|edge| edge.symbol == rule_index.start);
        roots.map(|edge| (edge.id, edge.score, edge.attributes))
    }

    /// The best derivation of some edges that uses one of the rules, after [`Goal::Everything`].
    pub(crate) fn best_using(&self, edges: &[EdgeId], rules: &[u32]) -> Option<Derivation> {
        best_using(&self.forest, edges, rules)
    }

    /// The edges that one of the rules can make, after [`Goal::Everything`].
    pub(crate) fn made_by(&self, rules: &[u32]) -> impl Iterator<Item = EdgeId> {
        let all = self.forest.hyperedges.iter().flatten();
        all.filter(|way| way.origin.rule().is_some_and(|rule| rules.contains(&rule)))
            .map(|way| way.target)
    }

    pub(crate) fn best_derivation(&self, edge: EdgeId) -> Derivation {
        self.forest.best_derivation(edge)
    }

    /// The derivations of some edges from the best downwards, after a [`Goal::Ranking`] parse.
    pub(crate) fn ranked_derivations(
        &self,
        edges: &[EdgeId],
    ) -> impl Iterator<Item = (EdgeId, Derivation)> + use<'_> {
        BestFirst::new(&self.forest, edges)
    }

    fn reset(
        &mut self,
        rule_index: &RuleIndex,
        words: &[&[Leaf]],
        keep_hyperedges: bool,
        beam: Option<Beam>,
    ) {
        self.forest.hyperedges = keep_hyperedges.then(Vec::new);
        self.forest.clear();
        self.lefts.clear();
        self.rights.clear();
        self.improved.clear();
        (self.words, self.work) = (words.len(), 0);
        self.cells.resize(
            self.cells.len().max(self.words * self.words),
            Cell::default(),
        );
        self.terminals.clear();
        self.terminals.push(BOUNDARY);
        for word in words {
            let mut gate = Gate::new(None, beam);
            let symbols = word
                .iter()
                .map(|entry| (self.states.symbol(entry.state), entry.score));
            let likely =
                symbols.filter(|&(symbol, score)| rule_index.admits(&mut gate, symbol, score));
            self.terminals.push(likely.fold(0, |mask, (symbol, _)| {
                mask | rule_index.terminal_mask(symbol)
            }));
        }
        self.terminals.push(BOUNDARY);
    }

    fn cell(&self, span: Range<usize>) -> usize {
        span.start * self.words + span.end - 1
    }

    fn check_work(&self) -> Result<(), TooMuchWork> {
        let hyperedges = self.forest.hyperedges.as_ref().map_or(0, Vec::len);
        if self.work > MAX_WORK
            || self.forest.states.len() > MAX_EDGES
            || hyperedges > MAX_HYPEREDGES
        {
            Err(TooMuchWork)
        } else {
            Ok(())
        }
    }

    fn add_word(
        &mut self,
        rule_index: &RuleIndex,
        position: usize,
        entries: &[Leaf],
        gate: &mut Gate,
    ) {
        for entry in entries {
            if rule_index.admits(gate, self.states.symbol(entry.state), entry.score) {
                let origin = EdgeOrigin::Word {
                    position: position as u32,
                    reading: entry.reading,
                };
                self.forest
                    .offer(entry.state, Score::ZERO, entry.score, origin);
            }
        }
    }

    fn combine(
        &mut self,
        rule_index: &RuleIndex,
        left_cell: usize,
        right_cell: usize,
        gate: &mut Gate,
    ) {
        let (left_cell, right_cell) = (&self.cells[left_cell], &self.cells[right_cell]);
        let rights = &self.rights[right_cell.rights.clone()];
        let lefts = self.lefts[left_cell.lefts.clone()].iter();
        for left in lefts.filter(|left| left.mask & right_cell.sisters != 0) {
            self.work += rights.len();
            if self.work > MAX_WORK {
                return;
            }
            for right in rights.iter().filter(|right| left.mask & right.mask != 0) {
                if !gate.reaches((left.promise + right.score).min(right.promise + left.score)) {
                    continue;
                }
                let children = left.score + right.score;
                for step in self
                    .states
                    .binary_moves(rule_index, left.state, right.state)
                {
                    if !gate.reaches(children + step.gain) {
                        break;
                    }
                    if gate.admits(
                        &rule_index.contexts[step.symbol.index()],
                        children + step.gain,
                    ) {
                        let origin = EdgeOrigin::Binary {
                            rule: step.rule,
                            left: left.edge,
                            right: right.edge,
                        };
                        self.forest.offer(step.state, children, step.score, origin);
                    }
                }
            }
        }
    }

    /// Applies unary rules to the current span until no edge is new or better.
    fn close(&mut self, rule_index: &RuleIndex, gate: &mut Gate) -> Result<(), TooMuchWork> {
        let mut next = self.forest.span_edges().start;
        loop {
            let child = match self.improved.pop() {
                Some(edge) => edge,
                None if next == self.forest.span_edges().end => return Ok(()),
                None => {
                    next += 1;
                    EdgeId(next - 1)
                }
            };
            let (state, score) = self.forest.edge(child);
            for step in self.states.unary_moves(rule_index, state) {
                if !gate.reaches(score + step.gain) {
                    break;
                }
                if gate.admits(&rule_index.contexts[step.symbol.index()], score + step.gain) {
                    self.work += 1;
                    let origin = EdgeOrigin::Unary {
                        rule: step.rule,
                        child,
                    };
                    let better = self.forest.offer(step.state, score, step.score, origin);
                    self.improved.extend(better.filter(|edge| edge.0 < next));
                }
            }
            self.check_work()?;
        }
    }

    fn finish_cell(&mut self, rule_index: &RuleIndex, span: Range<usize>, gate: &Gate) {
        let (lefts, rights) = (self.lefts.len(), self.rights.len());
        let (before, after) = (self.terminals[span.start], self.terminals[span.end + 1]);
        let mut sisters = 0;
        for edge in self.forest.span_edges().map(EdgeId) {
            let (state, score) = self.forest.edge(edge);
            let symbol = self.states.symbol(state);
            if !gate.reaches(score + rule_index.priors[symbol.index()]) {
                continue;
            }
            let context = &rule_index.contexts[symbol.index()];
            let [as_left, as_right] = rule_index.best_gains[symbol.index()];
            let candidate = |mask, gain| Candidate {
                mask,
                state,
                score,
                promise: score + gain,
                edge,
            };
            if context.sister_begins & after != 0 {
                self.lefts.push(candidate(context.sisters, as_left));
            }
            if context.sister_ends & before != 0 {
                self.rights.push(candidate(context.as_sister, as_right));
                sisters |= context.as_sister;
            }
        }
        let cell = self.cell(span);
        self.cells[cell] = Cell {
            edges: self.forest.span_edges(),
            lefts: lefts..self.lefts.len(),
            rights: rights..self.rights.len(),
            sisters,
        };
    }
}
