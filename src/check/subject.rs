//! What is being checked.

use foldhash::HashMap;

use crate::annotate::CompiledGrammar;
use crate::rules::{ParsedFile, Rule, ast};

/// A loaded grammar, and the files in it that are being checked.
pub(super) struct Subject<'a> {
    pub grammar: &'a CompiledGrammar,
    pub named: &'a [usize],
    /// The rules of all files that are not disabled, in order.
    pub rules: Vec<WrittenRule<'a>>,
}

/// A rule as it stands in its file, with the plain rules that it multiplies out to.
pub(super) struct WrittenRule<'a> {
    pub file: usize,
    pub syntax: &'a ast::Rule,
    pub variants: &'a [Rule],
}

impl<'a> Subject<'a> {
    pub(super) fn new(grammar: &'a CompiledGrammar, named: &'a [usize]) -> Subject<'a> {
        let place = |rule: &Rule| (rule.file, rule.span);
        let compiled = grammar.rules().rules.chunk_by(|a, b| place(a) == place(b));
        let compiled: HashMap<_, _> = compiled.map(|rules| (place(&rules[0]), rules)).collect();
        let mut rules = Vec::new();
        for (file, parsed) in grammar.files.iter().enumerate() {
            rules.extend(parsed.syntax.rules.iter().filter_map(|syntax| {
                let variants = compiled.get(&(file, syntax.span))?;
                Some(WrittenRule {
                    file,
                    syntax,
                    variants,
                })
            }));
        }
        Subject {
            grammar,
            named,
            rules,
        }
    }

    pub(super) fn named_files(&self) -> impl Iterator<Item = (usize, &'a ParsedFile)> {
        self.named
            .iter()
            .map(|&file| (file, &self.grammar.files[file]))
    }

    pub(super) fn named_rules(&self) -> impl Iterator<Item = &WrittenRule<'a>> {
        self.rules
            .iter()
            .filter(|rule| self.named.contains(&rule.file))
    }
}

impl<'a> WrittenRule<'a> {
    /// Every part of the rule's expression, outer ones first.
    pub(super) fn expressions(&self) -> impl Iterator<Item = &'a ast::Expression> + use<'a> {
        let mut pending = Vec::from_iter(&self.syntax.expression);
        std::iter::from_fn(move || {
            let expression = pending.pop()?;
            pending.extend(expression.parts().rev());
            Some(expression)
        })
    }
}
