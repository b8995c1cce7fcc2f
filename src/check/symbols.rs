//! Symbols that are undefined, can never be built, or lead to no whole phrase.

use strsim::osa_distance;

use super::findings::{FindingKind, Findings};
use super::subject::Subject;
use crate::annotate::CompiledGrammar;
use crate::order::Order;
use crate::rules::{Rule, Symbol, did_you_mean};

pub(super) fn check(subject: &Subject, findings: &mut Findings) {
    let graph = SymbolGraph::new(subject.grammar);
    undefined(subject, &graph, findings);
    unproductive(subject, &graph, findings);
    unreachable(subject, &graph, findings);
}

/// The rules, indexed by symbol.
pub(super) struct SymbolGraph<'a> {
    grammar: &'a CompiledGrammar,
    rules: &'a [Rule],
    is_word: Vec<bool>,
    /// The rules that build each symbol, and those that use it, once for each use.
    builders: Vec<Vec<usize>>,
    pub users: Vec<Vec<usize>>,
}

impl<'a> SymbolGraph<'a> {
    pub(super) fn new(grammar: &'a CompiledGrammar) -> SymbolGraph<'a> {
        let (rules, symbols) = (&grammar.rules().rules, grammar.rules().symbols.len());
        let mut graph = SymbolGraph {
            grammar,
            rules,
            is_word: vec![false; symbols],
            builders: vec![Vec::new(); symbols],
            users: vec![Vec::new(); symbols],
        };
        for symbol in grammar.lexical.symbols() {
            graph.is_word[symbol.index()] = true;
        }
        for (index, rule) in rules.iter().enumerate() {
            graph.builders[rule.left.index()].push(index);
            for symbol in &rule.right {
                graph.users[symbol.index()].push(index);
            }
        }
        graph
    }

    pub(super) fn is_defined(&self, symbol: Symbol) -> bool {
        self.is_word[symbol.index()] || !self.builders[symbol.index()].is_empty()
    }

    pub(super) fn defines(&self, name: &str) -> bool {
        let symbol = self.grammar.rules().symbols.get(name);
        symbol.is_some_and(|symbol| self.is_defined(symbol))
    }

    pub(super) fn names_where(
        &self,
        test: impl Fn(Symbol) -> bool,
    ) -> impl Iterator<Item = &'static str> {
        let symbols = self.grammar.rules().symbols.iter();
        symbols.filter_map(move |(symbol, name)| test(symbol).then_some(name))
    }

    /// Marks `top` and all symbols below it, and says how many phrase symbols were new.
    fn mark_below(&self, top: Symbol, marked: &mut [bool]) -> usize {
        let (mut pending, mut new) = (vec![top], 0);
        while let Some(symbol) = pending.pop() {
            if !std::mem::replace(&mut marked[symbol.index()], true) {
                let builders = &self.builders[symbol.index()];
                new += usize::from(!builders.is_empty());
                pending.extend(builders.iter().flat_map(|&rule| &self.rules[rule].right));
            }
        }
        new
    }

    /// Undefined symbols count as productive, so that one misspelling gives one warning.
    fn productive(&self) -> Vec<bool> {
        let symbols = 0..self.is_word.len();
        let mut productive = vec![false; symbols.len()];
        let mut missing: Vec<_> = self.rules.iter().map(|rule| rule.right.len()).collect();
        let is_given = |&symbol: &usize| self.is_word[symbol] || self.builders[symbol].is_empty();
        let mut pending: Vec<_> = symbols.filter(is_given).collect();
        while let Some(symbol) = pending.pop() {
            if std::mem::replace(&mut productive[symbol], true) {
                continue;
            }
            for &rule in &self.users[symbol] {
                missing[rule] -= 1;
                if missing[rule] == 0 {
                    pending.push(self.rules[rule].left.index());
                }
            }
        }
        productive
    }
}

fn undefined(subject: &Subject, graph: &SymbolGraph, findings: &mut Findings) {
    for rule in subject.named_rules() {
        let names = rule.syntax.symbols.iter().map(|symbol| &symbol.name);
        for name in names.filter(|name| !graph.defines(&name.text)) {
            let message = format!("no rule builds `{}`, and no word has it", name.text);
            findings.add_once(
                FindingKind::Undefined,
                (rule.file, name.span),
                message,
                || {
                    did_you_mean(
                        &name.text,
                        graph.names_where(|symbol| graph.is_defined(symbol)),
                    )
                },
            );
        }
    }
}

fn unproductive(subject: &Subject, graph: &SymbolGraph, findings: &mut Findings) {
    let productive = graph.productive();
    for rule in subject.named_rules() {
        if !productive[rule.variants[0].left.index()] {
            let left = &rule.syntax.left;
            let message = format!("`{}` can never be built", left.text);
            findings.add_once(
                FindingKind::Unproductive,
                (rule.file, left.span),
                message,
                || Some("none of its rules gets down to words: one must end the recursion".into()),
            );
        }
    }
}

/// Names only the tops of what is out of reach: the symbols below come into reach with them.
fn unreachable(subject: &Subject, graph: &SymbolGraph, findings: &mut Findings) {
    let rule_index = &subject.grammar.rule_index;
    let mut covered = vec![false; graph.is_word.len()];
    graph.mark_below(rule_index.start, &mut covered);
    let reachable = covered.clone();
    let is_used: Vec<_> = (graph.users.iter().enumerate())
        .map(|(symbol, users)| {
            users
                .iter()
                .any(|&rule| graph.rules[rule].left.index() != symbol)
        })
        .collect();
    let mut rules: Vec<_> = subject.named_rules().collect();
    rules.order_by_key(|rule| is_used[rule.variants[0].left.index()]);
    for rule in rules {
        let symbols = graph.mark_below(rule.variants[0].left, &mut covered);
        if symbols == 0 {
            continue;
        }
        let (left, start) = (
            &rule.syntax.left,
            rule_index.rules.symbols.name(rule_index.start),
        );
        let mut message = format!("no `{start}` can contain `{}`", left.text);
        if symbols > 1 {
            message += &format!(", nor {} more below it", symbols - 1);
        }
        findings.add(
            FindingKind::Unreachable,
            (rule.file, left.span),
            message,
            || {
                let known = graph.names_where(|symbol| reachable[symbol.index()]);
                // Most such names are meant as they stand, so only a slip of one letter is suggested.
                let is_slip =
                    |name: &&str| left.text.len() > 2 && osa_distance(name, &left.text) == 1;
                did_you_mean(&left.text, known.filter(is_slip))
                    .or(Some("use it on the right-hand side of another rule".into()))
            },
        );
    }
}
