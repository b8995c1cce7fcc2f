//! Everything that the rules can build from a phrase, and how a rule's children fit into that.

use std::cmp::Reverse;
use std::ops::Range;

use super::wording::Wording;
use crate::annotate::Class;
use crate::chart::{Derivation, DerivationStep, Edge, EdgeId, Goal, Miss, Parser, TooMuchWork};
use crate::morphology::Upos;
use crate::order::Order;
use crate::rules::{Score, Symbol};

/// How many choices among the readings of a rule's children are tried to find the best failure.
const MAX_TRIALS: usize = 2000;
/// What each word in the place of a missing child costs, so that a short gap wins among equals.
const GAP_WORD: f64 = -1.0;

/// A full chart, with no beam and no relaxed agreement.
pub(super) struct Survey<'a> {
    wording: &'a Wording<'a>,
    pub chart: Parser,
}

/// Where each child of a rule would stand.
#[derive(Clone, Default)]
pub(super) struct RuleFit {
    pub rule: u32,
    pub children: Vec<ChildPlace>,
    pub merit: Merit,
}

#[derive(Clone)]
pub(super) struct ChildPlace {
    pub symbol: Symbol,
    /// It is empty if no word is left for the child.
    pub span: Range<usize>,
    pub is_built: bool,
}

/// Greater is better, and an earlier field counts for more.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Merit {
    pub missing: Reverse<usize>,
    without_words: Reverse<usize>,
    /// The words in children that were built.
    pub covered: usize,
    score: Score,
}

impl RuleFit {
    pub(super) fn span(&self) -> Range<usize> {
        let first = self.children.first().map_or(0, |child| child.span.start);
        first..self.children.last().map_or(0, |child| child.span.end)
    }

    pub(super) fn missing(&self) -> impl Iterator<Item = &ChildPlace> {
        self.children.iter().filter(|child| !child.is_built)
    }

    /// Adds a child, with its score if it was built.
    fn with(mut self, symbol: Symbol, span: Range<usize>, score: Option<Score>) -> RuleFit {
        let (merit, words) = (&mut self.merit, span.len());
        merit.score = merit.score + score.unwrap_or(Score::new(GAP_WORD * words as f64));
        if score.is_some() {
            merit.covered += words;
        } else {
            merit.missing.0 += 1;
            merit.without_words.0 += usize::from(words == 0);
        }
        self.children.push(ChildPlace {
            symbol,
            span,
            is_built: score.is_some(),
        });
        self
    }
}

impl<'a> Survey<'a> {
    pub(super) fn new(wording: &'a Wording<'a>, mut chart: Parser) -> Result<Self, TooMuchWork> {
        let rule_index = &wording.grammar.rule_index;
        let mut words = Vec::new();
        for word in &wording.analysis.words {
            let terminals = word.terminals[..word.terminals.strict].iter();
            words.push(chart.leaves(rule_index, terminals.map(|terminal| terminal.for_parser())));
        }
        let words: Vec<_> = words.iter().collect();
        chart.parse(rule_index, &words, Goal::Everything)?;
        Ok(Survey { wording, chart })
    }

    fn length(&self) -> usize {
        self.wording.analysis.words.len()
    }

    /// The edges of a symbol over a span, best first.
    pub(super) fn edges(&self, symbol: Symbol, span: &Range<usize>) -> Vec<Edge<'_>> {
        let mut edges: Vec<_> = self
            .chart
            .edges(span.clone())
            .filter(|edge| edge.symbol == symbol)
            .collect();
        edges.order_by_key(|edge| Reverse(edge.score));
        edges
    }

    /// The best whole parse that uses one of the rules, and has the class if one is wanted.
    pub(super) fn best_using(&self, rules: &[u32], class: Option<Class>) -> Option<Derivation> {
        let Wording {
            grammar, analysis, ..
        } = self.wording;
        let mut roots = self.edges(grammar.rule_index.start, &(0..self.length()));
        roots.retain(|root| {
            analysis.admits(grammar, root.attributes)
                && class.is_none_or(|class| class == grammar.class_of(root.attributes))
        });
        let roots: Vec<_> = roots.iter().map(|root| root.id).collect();
        self.chart.best_using(&roots, rules)
    }

    /// The spans to which one of the rules applies, the longest first.
    pub(super) fn applications(&self, rules: &[u32]) -> Vec<Range<usize>> {
        let mut made: Vec<EdgeId> = self.chart.made_by(rules).collect();
        made.sort_unstable();
        let mut spans = Vec::new();
        for length in (1..=self.length()).rev() {
            spans.extend((0..=self.length() - length).map(|start| start..start + length));
        }
        spans.retain(|span| {
            self.chart
                .edges(span.clone())
                .any(|edge| made.binary_search(&edge.id).is_ok())
        });
        spans
    }

    /// The variant and the place where the fewest children are missing, and they cover the most.
    pub(super) fn best_fit(&self, rules: &[u32]) -> Option<RuleFit> {
        let fits = rules.iter().rev().filter_map(|&rule| self.fit(rule));
        fits.max_by_key(|fit| fit.merit)
    }

    /// A start rule must take all the words, though it may leave the final punctuation.
    fn fit(&self, index: u32) -> Option<RuleFit> {
        let rule = self.wording.rule(index);
        let is_start = rule.left == self.wording.grammar.rule_index.start;
        let empty = RuleFit {
            rule: index,
            ..RuleFit::default()
        };
        // For each position, the best way for the children so far to end there.
        let mut ending_at: Vec<_> = (0..=self.length())
            .map(|start| (start == 0 || !is_start).then(|| empty.clone()))
            .collect();
        for &symbol in &rule.right {
            ending_at = (0..=self.length())
                .map(|end| self.extend(&ending_at, symbol, end))
                .collect();
        }
        let earliest_end = if is_start { self.end_of_words() } else { 0 };
        let fits = ending_at.drain(earliest_end..).rev().flatten();
        fits.max_by_key(|fit| fit.merit)
    }

    fn extend(&self, ending_at: &[Option<RuleFit>], symbol: Symbol, end: usize) -> Option<RuleFit> {
        let longer = (0..=end).filter_map(|start| {
            let before = ending_at[start].clone()?;
            let score = self
                .edges(symbol, &(start..end))
                .first()
                .map(|edge| edge.score);
            Some(before.with(symbol, start..end, score))
        });
        longer.max_by_key(|fit| fit.merit)
    }

    fn end_of_words(&self) -> usize {
        let (tokens, parsed) = (
            self.wording.annotation.tokens(),
            &self.wording.analysis.tokens,
        );
        let last = parsed
            .iter()
            .rposition(|&token| tokens[token].upos() != Upos::Punct);
        last.map_or(parsed.len(), |last| last + 1)
    }

    /// How a rule whose children are all built fails, with the readings that get it furthest.
    pub(super) fn failure(&self, fit: &RuleFit) -> Option<Miss> {
        let choices: Vec<_> = fit
            .children
            .iter()
            .map(|child| self.edges(child.symbol, &child.span))
            .collect();
        let count = choices
            .iter()
            .fold(1, |count, edges| edges.len().saturating_mul(count));
        let trials = (0..count.min(MAX_TRIALS))
            .rev()
            .map(|number| nth_choice(&choices, number));
        let furthest = trials.max_by_key(|children| {
            let attributes: Vec<_> = children
                .iter()
                .flat_map(|edge| edge.attributes)
                .copied()
                .collect();
            let stop = self.wording.rule(fit.rule).false_conjunct(&attributes);
            let score: Score = children.iter().map(|edge| edge.score).sum();
            (stop.map(|(conjunct, _)| conjunct), score)
        })?;
        let below = furthest
            .iter()
            .flat_map(|edge| self.chart.best_derivation(edge.id).steps);
        let steps = below.chain([DerivationStep::Rule(fit.rule)]).collect();
        self.wording
            .replay(&Derivation {
                steps,
                score: Score::ZERO,
            })
            .err()
    }
}

/// Counts through the ways to take one edge from each list.
fn nth_choice<'a>(choices: &[Vec<Edge<'a>>], mut number: usize) -> Vec<Edge<'a>> {
    let mut chosen = Vec::new();
    for edges in choices {
        chosen.push(edges[number % edges.len()]);
        number /= edges.len();
    }
    chosen
}
