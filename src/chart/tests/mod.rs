//! Tests of the compiler and the parser on toy grammars.

mod brute_force;
mod expressions;
mod trees;

use super::{Beam, Derivation, Goal, NodeId, Parser, Replay, Roots, RuleIndex};
use crate::rules::Setting;
use crate::rules::{Attributes, ParsedFile, RuleSet, Score, Symbol};

/// A grammar with an input, in which a word is a list of readings such as `noun C=nom|acc`.
struct Toy {
    rule_index: RuleIndex,
    words: Vec<Vec<(Symbol, Attributes)>>,
}

impl Toy {
    fn new(rules: &str, start: &str, words: &[Vec<String>]) -> Toy {
        let files =
            [ParsedFile::parse("toy.tgbg", rules).unwrap_or_else(|error| panic!("{error}"))];
        let settings = |reading: &str| {
            reading
                .split(' ')
                .filter_map(Setting::parse)
                .collect::<Vec<_>>()
        };
        let all: Vec<_> = words
            .iter()
            .flatten()
            .flat_map(|reading| settings(reading))
            .collect();
        let declared: Vec<_> = all.iter().map(Setting::declaration).collect();
        let mut rules =
            RuleSet::compile(&files, &declared).unwrap_or_else(|error| panic!("{error}"));
        let start = rules.symbols.intern(start);
        let mut reading = |text: &String| {
            let mut attributes = rules.schema.empty();
            for (field, value) in settings(text)
                .iter()
                .filter_map(|setting| setting.resolve(&rules.schema))
            {
                field.set(&mut attributes, value);
            }
            (
                rules.symbols.intern(text.split(' ').next().unwrap()),
                attributes,
            )
        };
        let words: Vec<Vec<_>> = words
            .iter()
            .map(|word| word.iter().map(&mut reading).collect())
            .collect();
        Toy {
            rule_index: RuleIndex::new(
                rules,
                &Roots {
                    start,
                    attributes: Vec::new(),
                },
            ),
            words,
        }
    }

    /// The first rule's left-hand side is the start symbol, and each word has one reading.
    fn simple(rules: &str, words: &[&str]) -> Toy {
        let words: Vec<_> = words.iter().map(|word| vec![word.to_string()]).collect();
        Toy::new(rules, rules.split_whitespace().next().unwrap(), &words)
    }

    fn fill(&self, parser: &mut Parser, goal: Goal) {
        let mut words = Vec::new();
        for word in &self.words {
            let readings = word
                .iter()
                .map(|(symbol, attributes)| (*symbol, &attributes[..], Score::ZERO));
            words.push(parser.leaves(&self.rule_index, readings));
        }
        parser
            .parse(&self.rule_index, &Vec::from_iter(&words), goal)
            .unwrap();
    }

    fn best_with(&self, parser: &mut Parser, goal: Goal) -> Option<Derivation> {
        self.fill(parser, goal);
        let (edge, ..) = parser
            .roots(&self.rule_index, 0..self.words.len())
            .max_by_key(|root| root.1)?;
        Some(parser.best_derivation(edge))
    }

    fn best(&self) -> Option<Derivation> {
        self.best_with(&mut Parser::default(), Goal::Whole)
    }

    fn replay(&self, derivation: &Derivation) -> Replay {
        let word = |position: usize, reading: usize| {
            let (symbol, attributes) = &self.words[position][reading];
            (self.rule_index.rules.symbols.name(*symbol), &attributes[..])
        };
        derivation.replay(&self.rule_index.rules, word).unwrap()
    }

    fn replayed_score(&self, derivation: &Derivation) -> Score {
        let replay = self.replay(derivation);
        (0..derivation.steps.len())
            .map(|step| replay.score(step))
            .sum()
    }

    /// The attributes of the best parse.
    fn attributes(&self) -> Option<String> {
        let replay = self.replay(&self.best()?);
        Some(
            self.rule_index
                .rules
                .schema
                .describe(replay.attributes(replay.root)?),
        )
    }

    /// The best tree in brackets, with the position after each word.
    fn tree(&self) -> String {
        fn spell(replay: &Replay, id: NodeId) -> String {
            let node = &replay.tree[id];
            let children: Vec<_> = replay
                .tree
                .children(id)
                .map(|child| spell(replay, child))
                .collect();
            let word = node
                .word()
                .map(|position| position.to_string())
                .unwrap_or_default();
            let below = if children.is_empty() {
                String::new()
            } else {
                format!("[{}]", children.join(" "))
            };
            format!(
                "{}{word}{}{below}",
                node.label,
                node.role()
                    .map(|role| format!(":{role}"))
                    .unwrap_or_default()
            )
        }
        let replay = self.replay(&self.best().expect("a parse"));
        spell(&replay, replay.root)
    }
}

#[test]
fn a_beam_counts_what_the_neighbours_cost() {
    // Both readings of `a` are as good in themselves, but before `b` only one has a likely rule.
    let rules = "s = x b\n\ns = y c\n\ns = y b\n  setscore -5\n\nx = a\n\ny = a";
    let (toy, mut parser) = (Toy::simple(rules, &["a", "b"]), Parser::default());
    let y = toy.rule_index.rules.symbols.get("y").unwrap();
    for (width, has_y) in [(4.0, false), (6.0, true)] {
        let (width, floor) = (Score::new(width), Score::new(-20.0));
        let best = toy.best_with(&mut parser, Goal::Quick(Beam { width, floor }));
        assert_eq!(best.unwrap().score, Score::ZERO);
        assert_eq!(parser.edges(0..1).any(|edge| edge.symbol == y), has_y);
    }
}
