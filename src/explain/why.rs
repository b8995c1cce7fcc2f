//! Why a rule is not in the best derivation: a child is missing, a condition is false, nothing
//! takes up what it builds, or a rival wins.

use std::cell::OnceCell;
use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use super::survey::{ChildPlace, RuleFit, Survey};
use super::wording::Wording;
use crate::annotate::{Class, Status};
use crate::chart::{Derivation, DerivationStep, Parser, TooMuchWork};
use crate::order::Order;
use crate::rules::{Score, Symbol};

/// What a false condition costs in the lenient chart. No other scores come near it, so they show
/// how many there are.
const FAILURE: f64 = -200.0;
/// How many of the symbols that stand in a missing child's place are named.
const MAX_LISTED: usize = 6;

/// Answers questions about the rules for one phrase.
pub(super) struct Inquiry<'a> {
    wording: &'a Wording<'a>,
    /// The class that the phrase should have, if that is known.
    class: Option<Class>,
    strict: Survey<'a>,
    /// With rules that apply although a condition is false.
    lenient: OnceCell<Option<Survey<'a>>>,
}

/// A rule or a reading in a derivation.
#[derive(PartialEq)]
struct ScoredStep {
    score: Score,
    text: String,
}

impl<'a> Inquiry<'a> {
    pub(super) fn new(wording: &'a Wording<'a>, class: Option<Class>) -> Result<Self, TooMuchWork> {
        Ok(Inquiry {
            wording,
            class,
            strict: Survey::new(wording, Parser::default())?,
            lenient: OnceCell::new(),
        })
    }

    /// How much of the phrase the rules' children take, less the children that are missing.
    pub(super) fn relevance(&self, rules: &[u32]) -> Option<isize> {
        let fit = self.strict.best_fit(rules)?;
        fit.merit.covered.checked_signed_diff(fit.missing().count())
    }

    /// What became of a rule, given by its variants.
    pub(super) fn account(&self, rules: &[u32]) -> String {
        if let Some((rule, span)) = self
            .wording
            .analysis
            .derivation
            .as_ref()
            .and_then(|best| self.use_in(best, rules))
        {
            let derivation = match self.wording.analysis.status {
                Status::Relaxed => "the best derivation, which breaks agreement",
                Status::Partial => "the main fragment",
                _ => "the best derivation",
            };
            return format!(
                "{}  It is in {derivation}, over {}.\n",
                self.title(rule),
                self.wording.words(&span)
            );
        }
        let Some(fit) = self.strict.best_fit(rules) else {
            return String::new();
        };
        let applications = self.strict.applications(rules);
        let rival = self.strict.best_using(rules, self.class);
        let used = rival.as_ref().and_then(|rival| self.use_in(rival, rules));
        let mut text = self.title(used.as_ref().map_or(fit.rule, |&(rule, _)| rule));
        if fit.missing().next().is_some() {
            text += &self.missing_children(&fit);
        } else if !applications.contains(&fit.span())
            && let Some(miss) = self.strict.failure(&fit)
        {
            text += &format!(
                "  Its children are built over {}, but a condition is false.\n",
                self.wording.words(&fit.span())
            );
            text += &self.wording.failure(&miss);
        }
        if let Some((rival, (_, span))) = rival.zip(used) {
            text += &self.defeat(&rival, &span);
        } else if let Some(span) = applications.first() {
            text += &self.dead_end(rules, span);
        }
        text
    }

    fn title(&self, rule: u32) -> String {
        let rule = self.wording.rule(rule);
        format!(
            "Why: {}  {}\n",
            self.wording.production(rule),
            self.wording.place(rule)
        )
    }

    /// The topmost use of one of the rules in a derivation, with its words.
    fn use_in(&self, derivation: &Derivation, rules: &[u32]) -> Option<(u32, Range<usize>)> {
        let constituents = derivation.constituents(self.wording.grammar.rules());
        let mut steps = derivation.steps.iter().zip(constituents).rev();
        steps.find_map(|(step, constituent)| match step {
            DerivationStep::Rule(rule) if rules.contains(rule) => Some((*rule, constituent.span)),
            _ => None,
        })
    }

    fn missing_children(&self, fit: &RuleFit) -> String {
        let mut text = String::from("  A child is never built.\n");
        for child in &fit.children {
            let (symbol, words) = (
                self.wording.symbol(child.symbol),
                self.wording.words(&child.span),
            );
            text += &match (child.is_built, child.span.is_empty()) {
                (true, _) => format!("    {symbol} {words}\n"),
                (false, true) => format!("    {symbol} is missing: no word is left for it\n"),
                (false, false) => format!(
                    "    {symbol} is missing: {words} is {}\n",
                    self.instead(&child.span)
                ),
            };
        }
        let mut places = fit
            .missing()
            .flat_map(|child| self.places_for(child, fit).map(|span| (child.symbol, span)));
        text.extend(places.find_map(|(symbol, span)| self.nearly_built(symbol, &span)));
        text
    }

    /// The symbols that were built over a span, best first, without literals.
    fn instead(&self, span: &Range<usize>) -> String {
        let grammar = self.wording.grammar;
        let mut edges: Vec<_> = self.strict.chart.edges(span.clone()).collect();
        edges.retain(|edge| {
            edge.symbol.index() < grammar.rules().symbols.len()
                && edge.symbol != grammar.rule_index.start
        });
        edges.order_by_key(|edge| Reverse(edge.score));
        let mut names = Vec::new();
        for name in edges.iter().map(|edge| self.wording.symbol(edge.symbol)) {
            if !names.contains(&name) && !name.starts_with('\'') {
                names.push(name);
            }
        }
        match names.len() {
            0 => "no constituent".into(),
            1..=MAX_LISTED => format!("only {}", names.join(", ")),
            count => format!(
                "{} and {} more",
                names[..MAX_LISTED].join(", "),
                count - MAX_LISTED
            ),
        }
    }

    /// A missing child's span, and the longer ones that it could have as the first or last child.
    fn places_for(&self, child: &ChildPlace, fit: &RuleFit) -> impl Iterator<Item = Range<usize>> {
        let Range { start, end } = child.span;
        let first = if start == fit.span().start { 0 } else { start };
        let last = if end == fit.span().end {
            self.wording.analysis.words.len()
        } else {
            end
        };
        let rightwards = (end..=last).map(move |end| start..end);
        rightwards.chain((first..start).rev().map(move |start| start..end))
    }

    /// The one false condition that keeps a symbol from being built, if that is all.
    fn nearly_built(&self, symbol: Symbol, span: &Range<usize>) -> Option<String> {
        let lenient = self.lenient()?;
        let edge = *lenient.edges(symbol, span).first()?;
        let failure = self.only_failure(&lenient.chart.best_derivation(edge.id))?;
        let (symbol, words) = (self.wording.symbol(symbol), self.wording.words(span));
        Some(format!(
            "  One condition keeps {words} from being {symbol}.\n{failure}"
        ))
    }

    fn dead_end(&self, rules: &[u32], span: &Range<usize>) -> String {
        let parse = self.class.map_or("whole parse".into(), |class| {
            format!("whole parse of class {class}")
        });
        let mut text = format!(
            "  It applies to {}, but no {parse} has it.\n",
            self.wording.words(span)
        );
        let nearest = self
            .lenient()
            .and_then(|lenient| lenient.best_using(rules, self.class));
        if let Some(failure) = nearest.and_then(|nearest| self.only_failure(&nearest)) {
            text += &format!("  The nearest fails on one condition.\n{failure}");
        }
        text
    }

    fn lenient(&self) -> Option<&Survey<'a>> {
        let survey = || Survey::new(self.wording, Parser::lenient(Score::new(FAILURE))).ok();
        self.lenient.get_or_init(survey).as_ref()
    }

    fn only_failure(&self, derivation: &Derivation) -> Option<String> {
        let miss = self.wording.replay(derivation).err()?;
        (derivation.score.nats() > 1.5 * FAILURE).then(|| self.wording.miss(&miss))
    }

    /// Sets the best parse that has the rule against the one that won.
    fn defeat(&self, loser: &Derivation, span: &Range<usize>) -> String {
        let winner = &self.wording.analysis;
        let (margin, class) = (winner.score - loser.score, winner.class);
        let outcome = match margin.cmp(&Score::ZERO) {
            Ordering::Greater => format!("loses by {margin} to the {class} parse"),
            Ordering::Equal => format!("ties with the {class} parse, which was found first"),
            Ordering::Less => format!(
                "would beat the {class} parse by {}, but the beam drops it (`@beam off`)",
                Score::ZERO - margin
            ),
        };
        let mut text = format!(
            "  It applies to {}, but its best parse {outcome}.\n",
            self.wording.words(span)
        );
        let losing = self.scored_steps(loser);
        let winning: Vec<_> = winner
            .derivation
            .iter()
            .flat_map(|best| self.scored_steps(best))
            .collect();
        for (title, own, other) in [
            ("its parse", &losing, &winning),
            ("the winner", &winning, &losing),
        ] {
            text += &format!("  Only in {title}:\n");
            for step in own.iter().filter(|step| !other.contains(step)) {
                text += &format!("  {:>8}  {}\n", step.score, step.text);
            }
        }
        text
    }

    /// From the top down.
    fn scored_steps(&self, derivation: &Derivation) -> Vec<ScoredStep> {
        let wording = self.wording;
        let Ok(replay) = wording.replay(derivation) else {
            return Vec::new();
        };
        let (constituents, mut steps) =
            (derivation.constituents(wording.grammar.rules()), Vec::new());
        for (number, constituent) in constituents.iter().enumerate() {
            steps.push(match derivation.steps[number] {
                DerivationStep::Rule(rule) => ScoredStep {
                    score: replay.score(number),
                    text: wording.step(wording.rule(rule), &constituent.span),
                },
                DerivationStep::Word { position, reading } => {
                    let (position, index) = (position as usize, reading as usize);
                    ScoredStep {
                        score: wording.analysis.words[position].terminals[index].score,
                        text: format!(
                            "{}  {}",
                            wording.terminal(position, index),
                            wording.words(&constituent.span)
                        ),
                    }
                }
            });
        }
        steps.reverse();
        steps
    }
}
