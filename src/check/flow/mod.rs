//! Works out what each symbol can carry, by running the rules on all possible values at once.
//!
//! The result errs on one side only: whatever a parse can build is covered, so a condition that
//! cannot hold here cannot hold in any parse.

mod possible;
mod run;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeSet;

use super::symbols::SymbolGraph;
use crate::annotate::CompiledGrammar;
use crate::rules::{Rule, Symbol};
pub(super) use possible::Carried;
pub(super) use run::Trial;

/// For each symbol what it can carry, or nothing if it is never built.
pub(super) struct Flow(Vec<Option<Carried>>);

impl Flow {
    pub(super) fn new(grammar: &CompiledGrammar) -> Flow {
        let (graph, rules) = (SymbolGraph::new(grammar), &grammar.rules());
        let mut flow = Flow(words::carried_by_words(grammar));
        // Undefined symbols have their own warning, and must not cause further ones.
        for (symbol, _) in rules
            .symbols
            .iter()
            .filter(|(symbol, _)| !graph.is_defined(*symbol))
        {
            flow.0[symbol.index()] = Some(Carried::anything(grammar.schema()));
        }
        let mut pending: BTreeSet<_> = (0..rules.rules.len()).collect();
        while let Some(index) = pending.pop_first() {
            let rule = &rules.rules[index];
            let result = flow.try_rule(grammar, rule).and_then(|trial| trial.result);
            if possible::widen(&mut flow.0[rule.left.index()], result) {
                pending.extend(&graph.users[rule.left.index()]);
            }
        }
        flow
    }

    pub(super) fn carried_by(&self, symbol: Symbol) -> Option<&Carried> {
        self.0[symbol.index()].as_ref()
    }

    /// Gives nothing if one of the rule's children is never built.
    pub(super) fn try_rule(&self, grammar: &CompiledGrammar, rule: &Rule) -> Option<Trial> {
        let children = rule.right.iter().map(|&symbol| self.carried_by(symbol));
        let children: Vec<_> = children.collect::<Option<_>>()?;
        let start = match rule.head {
            Some(head) => children[head].clone(),
            None => Carried::exactly(grammar.schema(), &grammar.schema().empty()),
        };
        Some(Trial::run(&rule.program, &children, start))
    }
}
