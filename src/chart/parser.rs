//! The CKY loop.

use std::ops::Range;

use super::best::BestFirst;
use super::context::{BOUNDARY, Mask};
use super::derivation::Derivation;
use super::forest::{EdgeId, Entry, Forest, Origin};
use super::machine::Machine;
use super::states::{State, States};
use crate::rules::{Score, Symbol};

/// How many combinations of edges one parse may try.
pub(crate) const MAX_WORK: usize = 20_000_000;
/// How many edges one parse may build.
const MAX_EDGES: usize = 500_000;

/// The parse was given up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooMuchWork;

/// What a parse is after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The best parses of the whole input.
    Whole,
    /// The same, keeping what is needed to list runners-up.
    Ranking,
    /// The best parses of every span.
    Fragments,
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
    edge: EdgeId,
}

/// The terminals on both sides of a span.
#[derive(Clone, Copy)]
struct Neighbours(Option<(Mask, Mask)>);

impl Neighbours {
    #[inline]
    fn admit(self, machine: &Machine, symbol: Symbol) -> bool {
        let context = &machine.contexts[symbol.index()];
        self.0.is_none_or(|(before, after)| {
            context.before & before != 0 && context.after & after != 0
        })
    }
}

impl Parser {
    /// A parser that lets rules apply at a price where one condition fails, to find near misses.
    pub(crate) fn lenient(price: Score) -> Parser {
        let mut parser = Parser::default();
        parser.states.price_of_failure = Some(price);
        parser
    }

    /// The state of a word's reading. It stays valid until [`Parser::forget_if_full`] says yes.
    pub(crate) fn state(&mut self, machine: &Machine, symbol: Symbol, attributes: &[u64]) -> State {
        self.states.intern(machine, symbol, attributes)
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
        machine: &Machine,
        words: &[&[Entry]],
        goal: Goal,
    ) -> Result<(), TooMuchWork> {
        self.reset(machine, words, goal);
        for length in 1..=words.len() {
            for start in 0..=words.len() - length {
                let end = start + length;
                let beside = (self.terminals[start], self.terminals[end + 1]);
                let neighbours = Neighbours((goal != Goal::Fragments).then_some(beside));
                self.forest.begin_span();
                if length == 1 {
                    self.add_word(machine, start, words[start], neighbours);
                }
                for split in start + 1..end {
                    self.combine(
                        machine,
                        self.cell(start..split),
                        self.cell(split..end),
                        neighbours,
                    );
                    self.check_work()?;
                }
                self.close(machine, neighbours)?;
                self.finish_cell(machine, start..end);
            }
        }
        Ok(())
    }

    /// The edges of the start symbol over a span, with their scores and root attributes.
    pub(crate) fn roots(
        &self,
        machine: &Machine,
        span: Range<usize>,
    ) -> impl Iterator<Item = (EdgeId, Score, &[u64])> {
        let edges = if span.is_empty() {
            0..0
        } else {
            self.cells[self.cell(span)].edges.clone()
        };
        edges.map(EdgeId).filter_map(|edge| {
            let state = self.forest.states[edge.index()];
            (self.states.symbol(state) == machine.start).then(|| {
                (
                    edge,
                    self.forest.scores[edge.index()],
                    self.states.attributes(state),
                )
            })
        })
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

    fn reset(&mut self, machine: &Machine, words: &[&[Entry]], goal: Goal) {
        self.forest.arcs = (goal == Goal::Ranking).then(Vec::new);
        self.forest.clear();
        self.lefts.clear();
        self.rights.clear();
        self.improved.clear();
        (self.words, self.work) = (words.len(), 0);
        self.cells.resize(
            self.cells.len().max(self.words * self.words),
            Cell::default(),
        );
        let mask = |entry: &Entry| machine.terminal_mask(self.states.symbol(entry.state));
        self.terminals.clear();
        self.terminals.push(BOUNDARY);
        self.terminals.extend(
            words
                .iter()
                .map(|word| word.iter().map(mask).fold(0, |all, one| all | one)),
        );
        self.terminals.push(BOUNDARY);
    }

    fn cell(&self, span: Range<usize>) -> usize {
        span.start * self.words + span.end - 1
    }

    fn check_work(&self) -> Result<(), TooMuchWork> {
        if self.work > MAX_WORK || self.forest.states.len() > MAX_EDGES {
            Err(TooMuchWork)
        } else {
            Ok(())
        }
    }

    fn add_word(
        &mut self,
        machine: &Machine,
        position: usize,
        entries: &[Entry],
        neighbours: Neighbours,
    ) {
        for &Entry {
            state,
            score,
            reading,
        } in entries
        {
            if neighbours.admit(machine, self.states.symbol(state)) {
                let origin = Origin::Word {
                    position: position as u32,
                    reading,
                };
                self.forest.offer(state, Score::ZERO, score, origin);
            }
        }
    }

    fn combine(
        &mut self,
        machine: &Machine,
        left_cell: usize,
        right_cell: usize,
        neighbours: Neighbours,
    ) {
        let (left_cell, right_cell) = (&self.cells[left_cell], &self.cells[right_cell]);
        let rights = &self.rights[right_cell.rights.clone()];
        for left in &self.lefts[left_cell.lefts.clone()] {
            if left.mask & right_cell.sisters == 0 {
                continue;
            }
            self.work += rights.len();
            if self.work > MAX_WORK {
                return;
            }
            for right in rights.iter().filter(|right| left.mask & right.mask != 0) {
                for step in self.states.binary_moves(machine, left.state, right.state) {
                    if neighbours.admit(machine, step.symbol) {
                        let origin = Origin::Binary {
                            rule: step.rule,
                            left: left.edge,
                            right: right.edge,
                        };
                        self.forest
                            .offer(step.state, left.score + right.score, step.score, origin);
                    }
                }
            }
        }
    }

    /// Applies unary rules to the current span until no edge is new or better.
    fn close(&mut self, machine: &Machine, neighbours: Neighbours) -> Result<(), TooMuchWork> {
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
            let (state, score) = (
                self.forest.states[child.index()],
                self.forest.scores[child.index()],
            );
            for step in self.states.unary_moves(machine, state) {
                if neighbours.admit(machine, step.symbol) {
                    self.work += 1;
                    let origin = Origin::Unary {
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

    fn finish_cell(&mut self, machine: &Machine, span: Range<usize>) {
        let (lefts, rights) = (self.lefts.len(), self.rights.len());
        let (after, mut sisters) = (self.terminals[span.end + 1], 0);
        for edge in self.forest.span_edges().map(EdgeId) {
            let (state, score) = (
                self.forest.states[edge.index()],
                self.forest.scores[edge.index()],
            );
            let context = &machine.contexts[self.states.symbol(state).index()];
            if context.sister_begins & after != 0 {
                self.lefts.push(Candidate {
                    mask: context.sisters,
                    state,
                    score,
                    edge,
                });
            }
            if context.as_sister != 0 && span.start > 0 {
                self.rights.push(Candidate {
                    mask: context.as_sister,
                    state,
                    score,
                    edge,
                });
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
