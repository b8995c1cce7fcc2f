//! The parser as its callers see it: fill the chart for a goal, then ask what it holds.

use std::ops::Range;

use smallvec::SmallVec;

use super::beam::Beam;
use super::best::BestFirst;
use super::cky::{Chart, TooMuchWork};
use super::derivation::Derivation;
use super::detour::best_using;
use super::forest::{Child, Edge, EdgeId};
use super::input::{Input, Leaves, WordRows, for_fragments};
use super::rule_index::RuleIndex;
use super::states::Product;
use crate::rules::{Score, Symbol};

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
    chart: Chart,
    word_rows: WordRows,
}

impl Parser {
    /// A parser that lets rules apply at a price where one condition fails, to find near misses.
    pub(crate) fn lenient(price: Score) -> Parser {
        let mut parser = Parser::default();
        parser.chart.states.price_of_failure = Some(price);
        parser
    }

    /// A word from the symbol, attributes and score of each reading. It stays valid until
    /// [`Parser::forget_if_full`] says yes.
    pub(crate) fn leaves<'a>(
        &mut self,
        rule_index: &RuleIndex,
        terminals: impl Iterator<Item = (Symbol, &'a [u64], Score)>,
    ) -> Leaves {
        let mut readings = SmallVec::new();
        for (symbol, attributes, score) in terminals {
            let state = self.chart.states.intern(rule_index, symbol, attributes);
            readings.push(Product {
                state,
                symbol,
                score,
            });
        }
        let kind = self.word_rows.kind_of(&readings);
        Leaves { readings, kind }
    }

    /// Drops all states if they take too much memory, and says whether it did.
    pub(crate) fn forget_if_full(&mut self) -> bool {
        let full = self.chart.states.is_full() || self.word_rows.is_full();
        if full {
            *self = Parser::default();
        }
        full
    }

    /// Fills the chart for a row of words, each given by its readings.
    pub(crate) fn parse(
        &mut self,
        rule_index: &RuleIndex,
        words: &[&Leaves],
        goal: Goal,
    ) -> Result<(), TooMuchWork> {
        let beam = match goal {
            Goal::Quick(beam) => Some(beam),
            _ => None,
        };
        let fragment_rows: Vec<[Vec<_>; 2]>;
        let mut gaps = self.word_rows.gaps(&rule_index.contexts, words);
        if matches!(goal, Goal::Fragments | Goal::Everything) {
            fragment_rows = gaps.iter().map(|rows| rows.map(for_fragments)).collect();
            for (rows, [before, after]) in gaps.iter_mut().zip(&fragment_rows) {
                *rows = [before, after];
            }
        }
        let input = Input { words, gaps: &gaps };
        self.chart.reset(
            words.len(),
            matches!(goal, Goal::Ranking | Goal::Everything),
        );
        self.chart.fill(rule_index, &input, beam)
    }

    /// The edges over a span, among them those of prefixes.
    pub(crate) fn edges(&self, span: Range<usize>) -> impl Iterator<Item = Edge<'_>> {
        self.chart.edges(span).map(|id| {
            let &Child {
                state,
                symbol,
                score,
                ..
            } = self.chart.forest.edge(id);
            Edge {
                id,
                symbol,
                score,
                attributes: self.chart.states.attributes(state),
            }
        })
    }

    /// The edges of the start symbol over a span, with their scores and root attributes.
    pub(crate) fn roots(
        &self,
        rule_index: &RuleIndex,
        span: Range<usize>,
    ) -> impl Iterator<Item = (EdgeId, Score, &[u64])> {
        self.chart.edges(span).filter_map(|id| {
            let edge = self.chart.forest.edge(id);
            let attributes = || self.chart.states.attributes(edge.state);
            (edge.symbol == rule_index.start).then(|| (id, edge.score, attributes()))
        })
    }

    /// The best derivation of some edges that uses one of the rules, after [`Goal::Everything`].
    pub(crate) fn best_using(&self, edges: &[EdgeId], rules: &[u32]) -> Option<Derivation> {
        best_using(&self.chart.forest, edges, rules)
    }

    /// The edges that one of the rules can make, after [`Goal::Everything`].
    pub(crate) fn made_by(&self, rules: &[u32]) -> impl Iterator<Item = EdgeId> {
        let all = self.chart.forest.hyperedges.iter().flatten();
        all.filter(|way| way.origin.rule().is_some_and(|rule| rules.contains(&rule)))
            .map(|way| way.target)
    }

    pub(crate) fn best_derivation(&self, edge: EdgeId) -> Derivation {
        self.chart.forest.best_derivation(edge)
    }

    /// The derivations of some edges from the best downwards, after a [`Goal::Ranking`] parse.
    pub(crate) fn ranked_derivations(
        &self,
        edges: &[EdgeId],
    ) -> impl Iterator<Item = (EdgeId, Derivation)> + use<'_> {
        BestFirst::new(&self.chart.forest, edges)
    }
}
