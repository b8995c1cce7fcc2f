//! Compares the parser with plain enumeration on random grammars. The enumeration has its own
//! small interpreter, and shares no code with the compiler.

use std::collections::HashMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Toy;
use crate::chart::{Derivation, DerivationStep};
use crate::chart::{Goal, Parser};
use crate::rules::Score;

/// The first three can be rewritten, the last three can be words.
const SYMBOLS: [&str; 5] = ["s", "a", "b", "t", "u"];
const ATTRIBUTES: [&str; 2] = ["F", "G"];
const VALUES: [&str; 3] = ["x", "y", "z"];
const RANKS_COMPARED: usize = 4;

/// A bit set for each attribute; 0 is unset.
type Vector = [u8; 2];

#[derive(Clone, Debug)]
enum Equation {
    Unify {
        own: usize,
        child: usize,
        theirs: usize,
    },
    Narrow {
        own: usize,
        value: u8,
    },
    Copy {
        own: usize,
        child: usize,
        theirs: usize,
    },
    Assign {
        own: usize,
        value: u8,
    },
    Require {
        child: usize,
        attribute: usize,
        value: u8,
    },
}

#[derive(Clone, Debug)]
struct Rule {
    left: usize,
    right: Vec<usize>,
    head: Option<usize>,
    equations: Vec<Equation>,
    cost: u32,
}

fn values(set: u8) -> String {
    (0..3)
        .filter(|bit| set >> bit & 1 == 1)
        .map(|bit| VALUES[bit])
        .collect::<Vec<_>>()
        .join("|")
}

impl Rule {
    fn text(&self) -> String {
        let mention = |child: usize, attribute: usize| {
            let number = self.right[..child]
                .iter()
                .filter(|&&symbol| symbol == self.right[child])
                .count();
            format!(
                "{}[{number}].{}",
                SYMBOLS[self.right[child]], ATTRIBUTES[attribute]
            )
        };
        let equations = self.equations.iter().map(|equation| match *equation {
            Equation::Unify { own, child, theirs } => {
                format!("{} :== {}, ", ATTRIBUTES[own], mention(child, theirs))
            }
            Equation::Narrow { own, value } => {
                format!("{{ {} :== {} }}, ", ATTRIBUTES[own], values(value))
            }
            Equation::Copy { own, child, theirs } => {
                format!("{} := {}, ", ATTRIBUTES[own], mention(child, theirs))
            }
            Equation::Assign { own, value } => {
                format!("{} := {}, ", ATTRIBUTES[own], values(value))
            }
            Equation::Require {
                child,
                attribute,
                value,
            } => format!("{} == {}, ", mention(child, attribute), values(value)),
        });
        let symbol = |(index, &symbol): (usize, &usize)| {
            format!(
                " {}{}",
                SYMBOLS[symbol],
                if self.head == Some(index) { "*" } else { "" }
            )
        };
        let right: String = self.right.iter().enumerate().map(symbol).collect();
        format!(
            "{} ={right}\n  {}setscore -{}\n\n",
            SYMBOLS[self.left],
            equations.collect::<String>(),
            self.cost
        )
    }

    fn apply(&self, children: &[Vector]) -> Option<Vector> {
        let mut vector = self.head.map_or([0, 0], |head| children[head]);
        for equation in &self.equations {
            let (own, value) = match *equation {
                Equation::Unify { own, child, theirs } => {
                    (Some(own), vector[own] & children[child][theirs])
                }
                Equation::Copy { own, child, theirs } => (Some(own), children[child][theirs]),
                Equation::Narrow { own, value } if vector[own] & value == 0 => continue,
                Equation::Narrow { own, value } => (Some(own), vector[own] & value),
                Equation::Assign { own, value } => (Some(own), value),
                Equation::Require {
                    child,
                    attribute,
                    value,
                } => (None, children[child][attribute] & value),
            };
            if value == 0 {
                return None;
            }
            own.into_iter().for_each(|own| vector[own] = value);
        }
        Some(vector)
    }
}

type Word = Vec<(usize, Vector)>;
/// The costs of the cheapest derivations of each symbol and vector.
type Found = HashMap<(usize, Vector), Vec<u32>>;

fn record(found: &mut Found, key: (usize, Vector), cost: u32) -> bool {
    let costs = found.entry(key).or_default();
    let rank = costs.partition_point(|&other| other <= cost);
    costs.insert(rank, cost);
    costs.truncate(RANKS_COMPARED);
    rank < RANKS_COMPARED
}

/// Every way to lay the symbols over the words, with the children's vectors and their cost.
fn sequences(rules: &[Rule], symbols: &[usize], words: &[Word]) -> Vec<(Vec<Vector>, u32)> {
    let Some((&first, rest)) = symbols.split_first() else {
        return if words.is_empty() {
            vec![(Vec::new(), 0)]
        } else {
            Vec::new()
        };
    };
    let mut all = Vec::new();
    let longest = words.len().saturating_sub(rest.len());
    for length in 1..=if first < 3 { longest } else { longest.min(1) } {
        let tails = sequences(rules, rest, &words[length..]);
        if tails.is_empty() {
            continue;
        }
        for ((_, vector), costs) in enumerate(rules, &words[..length])
            .iter()
            .filter(|(key, _)| key.0 == first)
        {
            for (cost, (tail, tail_cost)) in costs
                .iter()
                .flat_map(|cost| tails.iter().map(move |tail| (cost, tail)))
            {
                all.push(([&[*vector], &tail[..]].concat(), cost + tail_cost));
            }
        }
    }
    all
}

fn enumerate(rules: &[Rule], words: &[Word]) -> Found {
    let mut pending = Vec::new();
    if let [word] = words {
        pending.extend(word.iter().map(|&reading| (reading, 0)));
    }
    for rule in rules.iter().filter(|rule| rule.right.len() > 1) {
        let derivations = sequences(rules, &rule.right, words).into_iter();
        pending.extend(derivations.filter_map(|(children, cost)| {
            Some(((rule.left, rule.apply(&children)?), cost + rule.cost))
        }));
    }
    let mut found = Found::new();
    while let Some(((symbol, vector), cost)) = pending.pop() {
        if record(&mut found, (symbol, vector), cost) {
            let unary = rules.iter().filter(|rule| rule.right == [symbol]);
            pending.extend(
                unary.filter_map(|rule| {
                    Some(((rule.left, rule.apply(&[vector])?), cost + rule.cost))
                }),
            );
        }
    }
    found
}

fn rule() -> impl Strategy<Value = Rule> {
    let length = prop_oneof![3 => Just(1), 4 => Just(2), 2 => Just(3), 1 => Just(4)];
    length.prop_flat_map(|length: usize| {
        let equation = (0..5, 0..2usize, 0..length, 0..2usize, 1..8u8).prop_map(
            |(kind, own, child, theirs, value)| match kind {
                0 => Equation::Unify { own, child, theirs },
                1 => Equation::Copy { own, child, theirs },
                2 => Equation::Assign { own, value },
                3 => Equation::Narrow { own, value },
                _ => Equation::Require {
                    child,
                    attribute: theirs,
                    value,
                },
            },
        );
        (
            0..3usize,
            vec(0..5usize, length),
            prop::option::weighted(0.9, 0..length),
            vec(equation, 0..3),
            0..6u32,
        )
            .prop_map(|(left, right, head, equations, cost)| Rule {
                left,
                right,
                head,
                equations,
                cost,
            })
    })
}

#[test]
fn finds_the_same_best_scores_as_enumeration() {
    let config = Config {
        cases: 150,
        rng_seed: RngSeed::Fixed(2007),
        failure_persistence: None,
        ..Config::default()
    };
    let word = vec((2..5usize, [1..8u8, 1..8u8]), 1..4);
    let parsed = std::cell::Cell::new(0);
    proptest!(config, |(rules in vec(rule(), 10..22), words in vec(word, 1..5))| {
        let reading = |(symbol, [f, g]): &(usize, Vector)| format!("{} F={} G={}", SYMBOLS[*symbol], values(*f), values(*g));
        let input: Vec<Vec<_>> = words.iter().map(|word| word.iter().map(reading).collect()).collect();
        let toy = Toy::new(&rules.iter().map(Rule::text).collect::<String>(), "s", &input);
        let roots = enumerate(&rules, &words).into_iter().filter(|(key, _)| key.0 == 0);
        let mut costs: Vec<_> = roots.flat_map(|(_, costs)| costs).collect();
        costs.sort_unstable();
        let expected: Vec<_> = costs.iter().take(RANKS_COMPARED).map(|&cost| Score::new(-f64::from(cost))).collect();
        parsed.set(parsed.get() + usize::from(!expected.is_empty()));

        let mut parser = Parser::default();
        let best = toy.best_with(&mut parser, Goal::Whole);
        prop_assert_eq!(best.as_ref().map(|best| best.score), expected.first().copied());
        prop_assert_eq!(toy.best_with(&mut parser, Goal::Fragments).map(|best| best.score), expected.first().copied());
        prop_assert_eq!(&toy.best_with(&mut parser, Goal::Whole), &best, "a used parser gives the same derivation");

        toy.fill(&mut parser, Goal::Ranking);
        let edges: Vec<_> = parser.roots(&toy.rule_index, 0..words.len()).map(|root| root.0).collect();
        let ranked: Vec<_> = parser.ranked_derivations(&edges).map(|(_, derivation)| derivation).take(RANKS_COMPARED).collect();
        prop_assert_eq!(ranked.iter().map(|derivation| derivation.score).collect::<Vec<_>>(), expected);
        for derivation in ranked.iter().chain(&best) {
            let replayed: Score = toy.replayed_score(derivation);
            prop_assert_eq!(replayed, derivation.score);
        }

        toy.fill(&mut parser, Goal::Everything);
        let edges: Vec<_> = parser.roots(&toy.rule_index, 0..words.len()).map(|root| root.0).collect();
        for rule in 0..rules.len() as u32 {
            let has_rule = |derivation: &Derivation| derivation.steps.contains(&DerivationStep::Rule(rule));
            let detour = parser.best_using(&edges, &[rule]);
            if let Some(first) = ranked.iter().find(|derivation| has_rule(derivation)) {
                prop_assert_eq!(detour.as_ref().map(|detour| detour.score), Some(first.score));
            }
            if let Some(detour) = detour {
                let replayed: Score = toy.replayed_score(&detour);
                prop_assert!(has_rule(&detour) && replayed == detour.score);
            }
        }
    });
    assert!(
        parsed.get() > 50,
        "only {} random inputs had a parse",
        parsed.get()
    );
}
