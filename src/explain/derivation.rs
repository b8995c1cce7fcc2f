//! Why a phrase was parsed as it was.

use crate::annotate::{Analysis, Annotation, CompiledGrammar, NearMiss, Status};
use crate::chart::{Constituent, DerivationStep, Replay};
use crate::rules::diagnostic::Source;
use crate::rules::{Diagnostic, Rule, UNSET};

pub(super) struct Explainer<'a> {
    grammar: &'a CompiledGrammar,
    annotation: &'a Annotation,
    analysis: &'a Analysis,
    replay: &'a Replay,
}

impl<'a> Explainer<'a> {
    pub(super) fn of(annotation: &'a Annotation) -> Option<Explainer<'a>> {
        let parse = annotation.parse.as_ref()?;
        Some(Explainer {
            grammar: &parse.grammar,
            annotation,
            analysis: &parse.analysis,
            replay: &parse.replay,
        })
    }

    /// Each word's readings, with an arrow at the one that was used.
    pub(super) fn readings(&self) -> String {
        let mut text = String::from("Readings\n");
        for (position, word) in self.analysis.words.iter().enumerate() {
            text += &format!("  {}\n", self.word(position));
            let used = self.analysis.choice_at(position);
            let shown = word
                .terminals
                .iter()
                .enumerate()
                .filter(|&(index, _)| index < word.strict || Some(index) == used);
            for (index, terminal) in shown {
                let reading = &word.readings[terminal.reading];
                text += &format!(
                    "  {} {:>6}  {} ({}, {}) {}{}\n",
                    if Some(index) == used { "→" } else { " " },
                    terminal.score,
                    self.grammar.rules().symbols.name(terminal.symbol),
                    self.grammar.tags()[reading.tag].name,
                    reading.lemma(),
                    self.grammar.schema().describe(&terminal.attributes),
                    if index < word.strict {
                        ""
                    } else {
                        " (relaxed)"
                    },
                );
            }
        }
        text
    }

    /// The rules from the top down, each with its score, words and place.
    pub(super) fn derivation(&self) -> String {
        let steps = self
            .analysis
            .derivation
            .iter()
            .flat_map(|derivation| &derivation.steps);
        let mut stack: Vec<Vec<(String, String)>> = Vec::new();
        for (step, constituent) in steps.zip(&self.replay.constituents) {
            let DerivationStep::Rule(index) = *step else {
                stack.push(Vec::new());
                continue;
            };
            let rule = &self.grammar.rules().rules[index as usize];
            let below = stack
                .split_off(stack.len() - rule.right.len())
                .into_iter()
                .flatten();
            let own = (
                format!("{:>6}  ", constituent.score),
                format!(
                    "{}  „{}“  {}",
                    self.production(rule),
                    self.words(constituent),
                    self.place(rule)
                ),
            );
            stack.push(
                [own]
                    .into_iter()
                    .chain(below.map(|(score, line)| (score + "  ", line)))
                    .collect(),
            );
        }
        let lines = stack
            .into_iter()
            .flatten()
            .map(|(score, line)| format!("  {score}{line}\n"));
        ["Derivation\n".to_owned()]
            .into_iter()
            .chain(lines)
            .collect()
    }

    pub(super) fn nearest_miss(&self, found: Option<NearMiss>) -> String {
        let Some(NearMiss { class, score, miss }) = found else {
            return match self.annotation.status() {
                Status::Partial => {
                    "Nearest miss: none. No rules join these words, whatever their attributes.\n"
                        .into()
                }
                _ => "Nearest miss: none. No better parse fails on a single equation.\n".into(),
            };
        };
        let rule = &self.grammar.rules().rules[miss.rule];
        let mut text = format!(
            "Nearest miss: {class}, score {score}\n  {}  {}\n",
            self.production(rule),
            self.place(rule)
        );
        for (symbol, child) in rule.right.iter().zip(&miss.children) {
            let symbol = self.grammar.rules().symbols.name(*symbol);
            text += &format!(
                "    {symbol} „{}“ {}\n",
                self.words(child),
                self.grammar.schema().describe(&child.attributes)
            );
        }
        let (span, message) = match miss.failure {
            Some(failure) => {
                let spell = |value| match value {
                    UNSET => "unset".to_owned(),
                    _ => self.grammar.schema().spell(failure.site.field, value),
                };
                (
                    failure.site.span,
                    format!(
                        "this equation fails: `{}` is {} on the left and {} on the right",
                        self.grammar.schema().name(failure.site.field),
                        spell(failure.left),
                        spell(failure.right)
                    ),
                )
            }
            None => (rule.span, "this rule's expression is false".into()),
        };
        let shown = Diagnostic::warning(self.source(rule), span, message).to_string();
        text + shown.trim_start_matches("warning: ").trim_end() + "\n"
    }

    fn word(&self, position: usize) -> &str {
        self.annotation.tokens()[self.analysis.tokens[position]].text()
    }

    fn words(&self, constituent: &Constituent) -> String {
        constituent
            .span
            .clone()
            .map(|position| self.word(position))
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn production(&self, rule: &Rule) -> String {
        let name = |symbol| self.grammar.rules().symbols.name(symbol);
        let child = |(index, &symbol)| {
            format!(
                " {}{}",
                name(symbol),
                if rule.head == Some(index) { "*" } else { "" }
            )
        };
        format!(
            "{} ={}",
            name(rule.left),
            rule.right.iter().enumerate().map(child).collect::<String>()
        )
    }

    fn source(&self, rule: &Rule) -> &Source {
        &self.grammar.files[rule.file].source
    }

    fn place(&self, rule: &Rule) -> String {
        let source = self.source(rule);
        let id = rule
            .id
            .as_ref()
            .map(|id| format!(" <{id}>"))
            .unwrap_or_default();
        format!(
            "{}:{}{id}",
            source.name,
            source.line_column(rule.span.start).0
        )
    }
}
