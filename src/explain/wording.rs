//! How the parts of a parse are put into words.

use std::ops::Range;

use crate::annotate::{Analysis, Annotation, CompiledGrammar};
use crate::chart::{Derivation, Miss, Replay};
use crate::rules::ast::{ExpressionKind, Span};
use crate::rules::{Diagnostic, Rule, Symbol, UNSET};

/// A phrase with the words that were parsed.
pub(super) struct Wording<'a> {
    pub grammar: &'a CompiledGrammar,
    pub annotation: &'a Annotation,
    pub analysis: Analysis,
}

impl<'a> Wording<'a> {
    /// Gives nothing for a phrase that is empty or too long.
    pub(super) fn of(grammar: &'a CompiledGrammar, annotation: &'a Annotation) -> Option<Self> {
        Some(Wording {
            grammar,
            annotation,
            analysis: annotation.analysis()?,
        })
    }

    pub(super) fn rule(&self, index: u32) -> &'a Rule {
        &self.grammar.rules().rules[index as usize]
    }

    /// Runs another derivation on the same words.
    pub(super) fn replay(&self, derivation: &Derivation) -> Result<Replay, Miss> {
        let mut analysis = self.analysis.clone();
        analysis.derivation = Some(derivation.clone());
        analysis
            .replay_with(self.grammar, None)
            .expect("it has a derivation")
    }

    pub(super) fn word(&self, position: usize) -> &str {
        self.annotation.tokens()[self.analysis.tokens[position]].text()
    }

    /// The words of a span, in quotes.
    pub(super) fn words(&self, span: &Range<usize>) -> String {
        let words: Vec<_> = span.clone().map(|position| self.word(position)).collect();
        format!("„{}“", words.join(" "))
    }

    pub(super) fn symbol(&self, symbol: Symbol) -> &'static str {
        self.grammar.rules().symbols.name(symbol)
    }

    /// One of a word's readings, as `noun (NN, Haus)`.
    pub(super) fn terminal(&self, position: usize, index: usize) -> String {
        let word = &self.analysis.words[position];
        let terminal = &word.terminals[index];
        let reading = &word.readings[terminal.reading];
        let tag = self.grammar.tags()[reading.tag].name;
        format!(
            "{} ({tag}, {})",
            self.symbol(terminal.symbol),
            reading.lemma()
        )
    }

    pub(super) fn production(&self, rule: &Rule) -> String {
        let mut text = format!("{} =", self.symbol(rule.left));
        for (index, &symbol) in rule.right.iter().enumerate() {
            let star = if rule.head == Some(index) { "*" } else { "" };
            text += &format!(" {}{star}", self.symbol(symbol));
        }
        text
    }

    /// The file, the line and the id.
    pub(super) fn place(&self, rule: &Rule) -> String {
        let source = &self.grammar.files[rule.file].source;
        let (line, _) = source.line_column(rule.span.start);
        let id = rule.id.as_ref().map(|id| format!(" <{id}>"));
        format!("{}:{line}{}", source.name, id.unwrap_or_default())
    }

    /// A rule with the words that it joins, and its place.
    pub(super) fn step(&self, rule: &Rule, span: &Range<usize>) -> String {
        format!(
            "{}  {}  {}",
            self.production(rule),
            self.words(span),
            self.place(rule)
        )
    }

    /// The rule that failed, and how.
    pub(super) fn miss(&self, miss: &Miss) -> String {
        let rule = &self.grammar.rules().rules[miss.rule];
        format!(
            "  {}  {}\n{}",
            self.production(rule),
            self.place(rule),
            self.failure(miss)
        )
    }

    /// The children of the rule that failed, and the condition that was false for them.
    pub(super) fn failure(&self, miss: &Miss) -> String {
        let rule = &self.grammar.rules().rules[miss.rule];
        let mut text = String::new();
        let vectors = miss.attributes.chunks(self.grammar.schema().words());
        for ((&symbol, child), vector) in rule.right.iter().zip(&miss.children).zip(vectors) {
            let attributes = self.grammar.schema().describe(vector);
            let line = format!(
                "    {} {} {attributes}",
                self.symbol(symbol),
                self.words(&child.span)
            );
            text.extend([line.trim_end(), "\n"]);
        }
        let (span, message) = self.false_condition(rule, &miss.attributes);
        let source = &self.grammar.files[rule.file].source;
        let shown = Diagnostic::warning(source, span, message).to_string();
        text + shown.trim_start_matches("warning: ").trim_end() + "\n"
    }

    fn false_condition(&self, rule: &Rule, children: &[u64]) -> (Span, String) {
        let (number, failure) = rule.false_conjunct(children).expect("the rule failed");
        let Some(failure) = failure else {
            let condition = &self.grammar.written(rule).conjuncts()[number];
            let message = match &condition.kind {
                ExpressionKind::Attribute(_, name) => {
                    format!("this condition fails: `{}` is unset", name.text)
                }
                _ => "this condition fails".into(),
            };
            return (condition.span, message);
        };
        let (schema, field) = (self.grammar.schema(), failure.site.field);
        let [left, right] = [failure.left, failure.right].map(|value| match value {
            UNSET => "unset".into(),
            _ => schema.spell(field, value),
        });
        let name = schema.name(field);
        let message =
            format!("this equation fails: `{name}` is {left} on the left and {right} on the right");
        (failure.site.span, message)
    }
}
