//! A rule set indexed for parsing.

use ahash::AHashMap;

use super::beam::{Gate, priors};
use super::context::{Context, Mask, contexts};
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
    pub(super) joins: AHashMap<(Symbol, Symbol), Join>,
    /// For each symbol, the attributes that a later rule can still read. Edges that differ only
    /// in others are packed into one. A prefix has one vector for each child.
    pub(super) live: Vec<Vec<u64>>,
    pub(super) contexts: Vec<Context>,
    /// For each symbol, the best sum of rule scores above it.
    pub(super) priors: Vec<Score>,
    /// For each symbol, the most that a move can gain with it as the left and the right child.
    pub(super) best_gains: Vec<[Score; 2]>,
}

/// What two neighbouring symbols can become.
#[derive(Debug, Default)]
pub(super) struct Join {
    pub completed: Vec<u32>,
    pub prefix: Option<Symbol>,
    /// One test for each rule that goes on from the prefix.
    pub prefix_tests: Vec<PrefixTest>,
}

impl RuleIndex {
    /// `terminals` are the symbols that words can have.
    pub(crate) fn new(rules: RuleSet, terminals: &[Symbol], roots: &Roots) -> RuleIndex {
        let symbols = rules.symbols.len();
        let symbol_live = live_attributes(&rules, roots);
        let mut live: Vec<Vec<u64>> = symbol_live.iter().map(|mask| mask.to_vec()).collect();
        let mut unary = vec![Vec::new(); symbols];
        let mut joins: AHashMap<_, Join> = AHashMap::new();
        // The grammar as the parser sees it: a parent with one or two children.
        let mut backbone = Vec::new();
        let mut prefixes = Vec::new();
        for (index, rule) in (0..).zip(&rules.rules) {
            let (mut left, last) = (rule.right[0], rule.right.len() - 1);
            if last == 0 {
                unary[left.index()].push(index);
                backbone.push((rule.left, left, None));
                continue;
            }
            let mut needed = needed_from(&rules, index as usize, 0, &symbol_live).to_vec();
            for (child, &right) in rule.right.iter().enumerate().take(last).skip(1) {
                needed.extend(needed_from(&rules, index as usize, child, &symbol_live));
                let join = joins.entry((left, right)).or_default();
                let prefix = *join.prefix.get_or_insert_with(|| {
                    let prefix = Symbol(live.len() as u32);
                    live.push(vec![0; needed.len()]);
                    backbone.push((prefix, left, Some(right)));
                    prefix
                });
                join.prefix_tests.push(rule.prefix_test(child + 1));
                include(&mut live[prefix.index()], &needed);
                prefixes.push((prefix, index));
                left = prefix;
            }
            joins
                .entry((left, rule.right[last]))
                .or_default()
                .completed
                .push(index);
            backbone.push((rule.left, left, Some(rule.right[last])));
        }
        unary.resize(live.len(), Vec::new());
        backbone.sort_unstable();
        backbone.dedup();
        let contexts = contexts(&backbone, live.len(), terminals, roots.start);
        let priors = priors(&rules, roots.start, live.len(), &prefixes);
        RuleIndex {
            best_gains: best_gains(&rules, &joins, &priors),
            priors,
            rules,
            start: roots.start,
            unary,
            joins,
            live,
            contexts,
        }
    }

    pub(super) fn admits(&self, gate: &mut Gate, symbol: Symbol, score: Score) -> bool {
        gate.admits(
            &self.contexts[symbol.index()],
            score + self.priors[symbol.index()],
        )
    }

    pub(super) fn terminal_mask(&self, symbol: Symbol) -> Mask {
        self.contexts[symbol.index()].as_terminal
    }
}

fn best_gains(
    rules: &RuleSet,
    joins: &AHashMap<(Symbol, Symbol), Join>,
    priors: &[Score],
) -> Vec<[Score; 2]> {
    let mut gains = vec![[Score::MIN; 2]; priors.len()];
    for (&(left, right), join) in joins {
        let completed = join
            .completed
            .iter()
            .map(|&rule| &rules.rules[rule as usize]);
        let completed = completed.map(|rule| rule.best_score() + priors[rule.left.index()]);
        for gain in completed.chain(join.prefix.map(|prefix| priors[prefix.index()])) {
            for (side, child) in [left, right].into_iter().enumerate() {
                gains[child.index()][side] = gains[child.index()][side].max(gain);
            }
        }
    }
    gains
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
