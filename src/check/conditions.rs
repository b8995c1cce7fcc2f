//! Conditions that can never hold, and start rules that give no class.

use std::collections::BTreeMap;

use super::attributes::Vocabulary;
use super::contradictions::first_contradiction;
use super::findings::{FindingKind, Findings};
use super::flow::{Flow, Trial};
use super::subject::{Subject, WrittenRule};
use crate::annotate::{CLASS, CompiledGrammar};
use crate::rules::Symbol;
use crate::rules::ast::{ChildName, Comparison, Expression, ExpressionKind as Form, Name, Span};

pub(super) fn check(
    subject: &Subject,
    vocabulary: &Vocabulary,
    flow: &Flow,
    findings: &mut Findings,
) {
    for rule in subject.named_rules() {
        let names = rule.expressions();
        let flagged = names.flat_map(|part| vocabulary.check(rule.file, part, findings));
        let mut checker = ConditionChecker {
            flagged: flagged.collect(),
            grammar: subject.grammar,
            flow,
            rule,
            findings,
        };
        checker.check_attributes();
        checker.check_values();
    }
}

/// Checks one rule.
struct ConditionChecker<'a> {
    grammar: &'a CompiledGrammar,
    flow: &'a Flow,
    rule: &'a WrittenRule<'a>,
    findings: &'a mut Findings,
    /// What has a warning already. The equations around it need none of their own.
    flagged: Vec<Span>,
}

impl ConditionChecker<'_> {
    /// Attributes that are read from a symbol that never has them.
    fn check_attributes(&mut self) {
        let harmless: Vec<_> = self
            .rule
            .expressions()
            .filter_map(tested_for_absence)
            .collect();
        for expression in self
            .rule
            .expressions()
            .filter(|part| !harmless.contains(&part.span))
        {
            match &expression.kind {
                Form::Attribute(_, name) | Form::Unify(name, _) if self.is_flagged(name.span) => {}
                Form::Attribute(Some(child), name) => self.check_child(child, name),
                Form::Attribute(None, name) | Form::Unify(name, _) => self.check_own(name),
                _ => {}
            }
        }
    }

    fn check_child(&mut self, child: &ChildName, attribute: &Name) {
        let symbol = self.grammar.rules().symbols.get(&child.name.text);
        if symbol.is_some_and(|symbol| self.lacks(symbol, attribute)) {
            let span = Span {
                end: attribute.span.end,
                ..child.name.span
            };
            self.never_carried(span, &child.name.text, &attribute.text, None);
        }
    }

    fn check_own(&mut self, attribute: &Name) {
        let assigns = |part: &Expression| matches!(&part.kind, Form::Assign(name, _) if name.text == attribute.text);
        let variants = self.rule.variants.iter();
        let heads: Vec<_> = variants
            .filter_map(|rule| Some(rule.right[rule.head?]))
            .collect();
        if self.rule.expressions().any(assigns)
            || !heads.iter().all(|&head| self.lacks(head, attribute))
        {
            return;
        }
        let (name, symbols) = (&attribute.text, &self.grammar.rules().symbols);
        match heads.first() {
            Some(&head) => {
                let help = "it is starred, so the new node starts as a copy of it";
                self.never_carried(attribute.span, symbols.name(head), name, Some(help));
            }
            None => {
                let help = "no symbol is starred, so the new node starts without attributes";
                let message = format!("`{name}` is never set here");
                self.warn(attribute.span, message, Some(help.into()));
            }
        }
    }

    fn never_carried(&mut self, span: Span, symbol: &str, attribute: &str, help: Option<&str>) {
        let message = format!("`{symbol}` never carries `{attribute}`");
        self.flagged.push(span);
        self.findings.add_once(
            FindingKind::Condition,
            (self.rule.file, span),
            message,
            || help.map(Into::into),
        );
    }

    fn lacks(&self, symbol: Symbol, attribute: &Name) -> bool {
        let field = self.grammar.schema().field(&attribute.text);
        let known = field.zip(self.flow.carried_by(symbol));
        known.is_some_and(|(field, carried)| !carried.get(field).may_be_set())
    }

    /// Tests that fail in every variant of the rule, on whatever the children carry.
    fn check_values(&mut self) {
        let variants = self.rule.variants.iter();
        let trials: Vec<_> = variants
            .filter_map(|rule| self.flow.try_rule(self.grammar, rule))
            .collect();
        self.check_tests(&trials);
        self.check_contradictions();
        self.check_class(&trials);
        let never_applies = trials.len() == self.rule.variants.len()
            && trials.iter().all(|trial| trial.result.is_none());
        if never_applies && self.flagged.is_empty() {
            let clearing = self.rule.expressions().find(|part| {
                matches!(&part.kind, Form::Assign(_, value) if matches!(value.kind, Form::False))
            });
            let span = clearing.map_or(self.rule.syntax.span, |part| part.span);
            let help =
                clearing.map(|_| "assigning `false` fails, unless it stands in `{ }`".into());
            self.warn(span, "this rule can never apply".into(), help);
        }
    }

    fn check_contradictions(&mut self) {
        let Some(found) = self.rule.variants.iter().find_map(first_contradiction) else {
            return;
        };
        let conjuncts = self.rule.syntax.conjuncts();
        let (first, second) = (conjuncts[found.first].span, conjuncts[found.second].span);
        if self.is_flagged(first) || self.is_flagged(second) {
            return;
        }
        let earlier = &self.grammar.files[self.rule.file].source.text[first.start..first.end];
        let help = if found.spares_ambiguous {
            "only a form that can be either passes both; write `a|b` for one or the other, or `=` in both if that is meant"
        } else {
            "no value passes both, so the rule never applies"
        };
        let earlier: Vec<_> = earlier.split_whitespace().collect();
        self.warn(
            second,
            format!("this contradicts `{}`", earlier.join(" ")),
            Some(help.into()),
        );
    }

    /// A whole entry that has no class counts as `OTHER`.
    fn check_class(&mut self, trials: &[Trial]) {
        let mut results = trials.iter().filter_map(|trial| trial.result.as_ref());
        if self.rule.variants[0].left == self.grammar.rule_index.start
            && results.any(|result| !result.get(self.grammar.conventions.class).may_be_set())
        {
            let place = (self.rule.file, self.rule.syntax.span);
            let help = || {
                Some(format!(
                    "add `{CLASS} := \"NP\"` or another; without it the phrase is OTHER"
                ))
            };
            self.findings.add(
                FindingKind::NoClass,
                place,
                "this start rule gives no class".into(),
                help,
            );
        }
    }

    fn check_tests(&mut self, trials: &[Trial]) {
        let mut by_place: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for test in trials.iter().flat_map(|trial| &trial.tests) {
            let Span { start, end } = test.site.span;
            by_place.entry((end, start)).or_default().push(test);
        }
        for tests in by_place.into_values() {
            let site = tests[0].site;
            if tests.iter().any(|test| test.may_hold) || self.is_flagged(site.span) {
                continue;
            }
            let [left, right] = [0, 1].map(|side| {
                let sides = tests.iter().map(|test| test.sides[side]);
                let all = sides.fold(tests[0].sides[side], |all, more| all.or(more));
                all.spell(self.grammar.schema(), site.field)
            });
            let help = format!("the left side is always {left}, and the right side {right}");
            self.warn(site.span, "this can never hold".into(), Some(help));
        }
    }

    fn is_flagged(&self, span: Span) -> bool {
        let mut flagged = self.flagged.iter();
        flagged.any(|inner| span.start <= inner.start && inner.end <= span.end)
    }

    fn warn(&mut self, span: Span, message: String, help: Option<String>) {
        self.flagged.push(span);
        self.findings.add(
            FindingKind::Condition,
            (self.rule.file, span),
            message,
            || help,
        );
    }
}

/// The `A` of `A = false`, which holds where the attribute is missing.
fn tested_for_absence(expression: &Expression) -> Option<Span> {
    match &expression.kind {
        Form::Compare(Comparison::Same, left, right) if matches!(right.kind, Form::False) => {
            Some(left.span)
        }
        Form::Compare(Comparison::Same, left, right) if matches!(left.kind, Form::False) => {
            Some(right.span)
        }
        _ => None,
    }
}
