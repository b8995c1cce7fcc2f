//! A rule set indexed for parsing.

use std::collections::BTreeMap;

use super::backbone::BareRule;
use super::context::Contexts;
use super::joins::{Join, Joins, NO_RULE};
use crate::rules::{ANY, Attributes, Field, PrefixTest, RuleSet, Score, Symbol};

/// What the caller wants from a parse.
pub(crate) struct Roots {
    pub start: Symbol,
    /// The attributes by which whole parses are told apart.
    pub attributes: Vec<Field>,
}

/// The immutable part of the parser, shared between threads.
///
/// Rules of more than two symbols are read from left to right through *prefixes*: helper symbols,
/// numbered after the real ones and shared by all rules that begin alike.
#[derive(Debug)]
pub(crate) struct RuleIndex {
    pub rules: RuleSet,
    pub start: Symbol,
    /// For each symbol, the rules that have it as their only child.
    pub(super) unary: Vec<Vec<u32>>,
    pub(super) joins: Joins,
    /// For each symbol, the attributes that a later rule can still read. Edges that differ only
    /// in others are packed into one. A prefix has one vector for each child.
    pub(super) live: Vec<Vec<u64>>,
    pub(super) contexts: Contexts,
    /// The words of attributes that the longest rule and its children have.
    pub(super) longest_frame: usize,
    /// For each symbol that is a prefix, one test for each rule that goes on from it.
    prefix_tests: Vec<Vec<PrefixTest>>,
}

/// The rules, cut into steps of one or two children.
struct Binarised<'a> {
    rules: &'a RuleSet,
    symbol_live: &'a [Attributes],
    live: Vec<Vec<u64>>,
    unary: Vec<Vec<u32>>,
    prefix_tests: Vec<Vec<PrefixTest>>,
    joins: BTreeMap<(Symbol, Symbol), Vec<Join>>,
    backbone: Vec<BareRule>,
}

impl RuleIndex {
    pub(crate) fn new(rules: RuleSet, roots: &Roots) -> RuleIndex {
        let symbol_live = live_attributes(&rules, roots);
        let mut steps = Binarised {
            rules: &rules,
            symbol_live: &symbol_live,
            live: symbol_live.iter().map(|mask| mask.to_vec()).collect(),
            unary: vec![Vec::new(); symbol_live.len()],
            prefix_tests: symbol_live.iter().map(|_| Vec::new()).collect(),
            joins: BTreeMap::new(),
            backbone: Vec::new(),
        };
        (0..rules.rules.len()).for_each(|rule| steps.add(rule));
        let contexts = Contexts::new(steps.backbone, roots.start, steps.live.len());
        let children = rules.rules.iter().map(|rule| rule.right.len()).max();
        RuleIndex {
            longest_frame: (1 + children.unwrap_or(0)) * rules.schema.words(),
            start: roots.start,
            unary: steps.unary,
            joins: Joins::new(steps.joins, &contexts.priors),
            live: steps.live,
            contexts,
            prefix_tests: steps.prefix_tests,
            rules,
        }
    }

    #[inline]
    pub(super) fn prior(&self, symbol: Symbol) -> Score {
        self.contexts.priors[symbol.index()]
    }

    /// Whether some rule can still apply that begins with a prefix of the children in a frame.
    pub(super) fn may_go_on(&self, prefix: Symbol, frame: &mut [u64]) -> bool {
        let tests = &self.prefix_tests[prefix.index()];
        tests.iter().any(|test| test.passes(frame))
    }
}

impl Binarised<'_> {
    fn add(&mut self, index: usize) {
        let rule = &self.rules.rules[index];
        let (mut left, last, score) = (rule.right[0], rule.right.len() - 1, rule.best_score());
        let mut needed = needed_from(self.rules, index, 0, self.symbol_live).to_vec();
        for (child, &right) in rule.right.iter().enumerate().skip(1) {
            let own = needed_from(self.rules, index, child, self.symbol_live);
            let reads = [&needed[..], &own].map(|mask| mask.iter().any(|&word| word != 0));
            needed.extend(own);
            if child < last {
                left = self.prefix(left, right, reads, &needed);
                self.prefix_tests[left.index()]
                    .push(rule.prefix_test(child + 1, self.rules.schema.words()));
                continue;
            }
            let repeats = match rule.head.filter(|_| rule.only_sets_score()) {
                Some(0) if left == rule.left => Some(0),
                Some(head) if head == last && right == rule.left => Some(1),
                _ => None,
            };
            self.joins.entry((left, right)).or_default().push(Join {
                symbol: rule.left,
                rule: index as u32,
                score,
                gain: score,
                reads,
                repeats,
            });
        }
        if last == 0 {
            self.unary[left.index()].push(index as u32);
        }
        self.backbone.push(BareRule {
            parent: rule.left,
            left,
            right: (last > 0).then_some(rule.right[last]),
            score: score.min(Score::ZERO),
        });
    }

    /// The prefix that two symbols make. It keeps the `needed` attributes as well from now on.
    fn prefix(&mut self, left: Symbol, right: Symbol, reads: [bool; 2], needed: &[u64]) -> Symbol {
        let joins = self.joins.entry((left, right)).or_default();
        if let Some(join) = joins.iter_mut().find(|join| join.rule == NO_RULE) {
            join.reads = [join.reads[0] || reads[0], join.reads[1] || reads[1]];
            include(&mut self.live[join.symbol.index()], needed);
            return join.symbol;
        }
        let (symbol, score) = (Symbol(self.live.len() as u32), Score::ZERO);
        joins.push(Join {
            symbol,
            rule: NO_RULE,
            score,
            gain: score,
            reads,
            repeats: None,
        });
        self.live.push(needed.to_vec());
        self.unary.push(Vec::new());
        self.prefix_tests.push(Vec::new());
        self.backbone.push(BareRule {
            parent: symbol,
            left,
            right: Some(right),
            score,
        });
        symbol
    }
}

fn live_attributes(rules: &RuleSet, roots: &Roots) -> Vec<Attributes> {
    let mut live = vec![rules.schema.empty(); rules.symbols.len()];
    for field in &roots.attributes {
        field.set(&mut live[roots.start.index()], ANY);
    }
    for rule in &rules.rules {
        for (child, symbol) in rule.right.iter().enumerate() {
            rule.add_reads(child, &mut live[symbol.index()]);
        }
    }
    let mut changed = true;
    while changed {
        changed = false;
        for rule in &rules.rules {
            if let Some(head) = rule.head {
                let mut inherited = live[rule.left.index()].clone();
                rule.remove_overwritten(&mut inherited);
                changed |= include(&mut live[rule.right[head].index()], &inherited);
            }
        }
    }
    live
}

/// The attributes of one child that matter to a rule or to the rules above it.
fn needed_from(rules: &RuleSet, rule: usize, child: usize, live: &[Attributes]) -> Attributes {
    let rule = &rules.rules[rule];
    let mut needed = match rule.head {
        Some(head) if head == child => live[rule.left.index()].clone(),
        _ => rules.schema.empty(),
    };
    rule.remove_overwritten(&mut needed);
    rule.add_reads(child, &mut needed);
    needed
}

/// Adds bits to a mask, and says whether any was new.
fn include(mask: &mut [u64], more: &[u64]) -> bool {
    let grows = mask.iter().zip(more).any(|(word, more)| more & !word != 0);
    mask.iter_mut()
        .zip(more)
        .for_each(|(word, more)| *word |= more);
    grows
}
