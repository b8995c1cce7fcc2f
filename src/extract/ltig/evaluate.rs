//! Ten-fold cross-validation with labelled precision and recall.

use std::ops::Range;

use super::grammar::LtigGrammar;
use super::model::LtigModel;
use super::parser::parse_all;
use crate::extract::corpus::Converted;
use crate::extract::lexicon::FOLDS;
use crate::extract::report::{Extraction, share};

use crate::extract::tag::derived::{Derived, derive_whole};
use crate::extract::tag::{TagDerivation, TagStep};
use crate::order::Order;

/// Longer sentences are trained on but not parsed.
const MAX_WORDS: usize = 40;

#[derive(Clone, PartialEq)]
struct LabelledSpan {
    label: String,
    span: Range<usize>,
}

/// Parses the first `folds` of the ten.
pub(super) fn cross_validate(
    grammar: &LtigGrammar,
    sentences: &[Converted<TagDerivation>],
    folds: usize,
    out: &mut Extraction,
) {
    let mut parses: Vec<_> = (0..folds)
        .flat_map(|fold| parse_fold(grammar, fold))
        .collect();
    parses.order_by_key(|(at, _)| *at);
    let (mut text, mut pairs) = (String::new(), Vec::new());
    for (at, steps) in parses {
        let Converted { number, value, .. } = &sentences[at];
        let parse = steps.map(|steps| derive_whole(&steps));
        if let Some(parse) = &parse {
            text += &format!("{number} {}\n", parse.with_words(&value.words));
        }
        pairs.push((
            brackets(&derive_whole(&value.steps)),
            parse.as_ref().map(brackets),
        ));
    }
    out.file("parses.txt", text);
    let parsed = pairs.iter().filter(|(_, parse)| parse.is_some()).count();
    out.figure(
        format!("sentences of up to {MAX_WORDS} words with a parse"),
        share(parsed, pairs.len()),
    );
    for (scope, shortest) in [("", 1), (" without one-word phrases", 2)] {
        let score = BracketCounts::of(&pairs, shortest);
        out.figure(
            format!("labelled precision{scope}"),
            share(score.correct, score.proposed),
        );
        out.figure(
            format!("labelled recall{scope}"),
            share(score.correct, score.gold),
        );
        out.figure(
            format!("labelled recall{scope}, parsed sentences"),
            share(score.correct, score.gold_parsed),
        );
    }
}

fn parse_fold(grammar: &LtigGrammar, fold: usize) -> Vec<(usize, Option<Vec<TagStep>>)> {
    let numbered = grammar.sentences.iter().enumerate();
    let training = numbered.clone().filter(|(at, _)| at % FOLDS != fold);
    let model = LtigModel::train(grammar, training.map(|(_, tokens)| tokens));
    let (mut places, mut test) = (Vec::new(), Vec::new());
    for (at, tokens) in numbered.filter(|(at, it)| at % FOLDS == fold && it.len() <= MAX_WORDS) {
        places.push(at);
        test.push(tokens.iter().map(|token| model.anchor(token)).collect());
    }
    places.into_iter().zip(parse_all(&model, &test)).collect()
}

/// The phrases; parts of speech are given, so they do not count, and neither do traces.
fn brackets(root: &Derived) -> Vec<LabelledSpan> {
    fn collect(node: &Derived, start: usize, found: &mut Vec<LabelledSpan>) -> usize {
        if node.word.is_some() {
            return start + 1;
        } else if node.children.is_empty() {
            return start;
        }
        let end = node
            .children
            .iter()
            .fold(start, |at, child| collect(child, at, found));
        found.push(LabelledSpan {
            label: node.label.clone(),
            span: start..end,
        });
        end
    }
    let mut found = Vec::new();
    collect(root, 0, &mut found);
    found
}

#[derive(Debug, Default, PartialEq)]
struct BracketCounts {
    correct: usize,
    proposed: usize,
    gold: usize,
    gold_parsed: usize,
}

impl BracketCounts {
    fn of(
        pairs: &[(Vec<LabelledSpan>, Option<Vec<LabelledSpan>>)],
        shortest: usize,
    ) -> BracketCounts {
        let counts = |bracket: &&LabelledSpan| bracket.span.len() >= shortest;
        let mut score = BracketCounts::default();
        for (gold, parse) in pairs {
            let mut unmatched: Vec<&LabelledSpan> = gold.iter().filter(counts).collect();
            score.gold += unmatched.len();
            score.gold_parsed += if parse.is_some() { unmatched.len() } else { 0 };
            for bracket in parse.iter().flatten().filter(counts) {
                score.proposed += 1;
                if let Some(at) = unmatched.iter().position(|it| *it == bracket) {
                    unmatched.swap_remove(at);
                    score.correct += 1;
                }
            }
        }
        score
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gold_bracket_is_matched_once_and_an_unparsed_sentence_costs_recall() {
        let bracket = |label: &str, span| LabelledSpan {
            label: label.to_owned(),
            span,
        };
        let gold = vec![bracket("NP", 0..1), bracket("VP", 1..3), bracket("S", 0..3)];
        let parse = vec![
            bracket("NP", 0..1),
            bracket("NP", 1..3),
            bracket("S", 0..3),
            bracket("S", 0..3),
        ];
        let pairs = [(gold.clone(), Some(parse)), (gold, None)];
        let figures = |it: BracketCounts| (it.correct, it.proposed, it.gold, it.gold_parsed);
        assert_eq!(figures(BracketCounts::of(&pairs, 1)), (2, 4, 6, 3));
        assert_eq!(figures(BracketCounts::of(&pairs, 2)), (1, 3, 4, 2));
    }
}
