//! Attributes that are never set, and values that nothing gives.

use std::collections::{BTreeMap, BTreeSet};

use super::findings::{FindingKind, Findings, Place};
use super::subject::Subject;
use crate::annotate::{CLASS, Class, WANTED};
use crate::rules::Setting;
use crate::rules::ast::{Expression, ExpressionKind as Form, Name, Span};
use crate::rules::{ANY, Operands, Schema, did_you_mean};

/// Longer lists of values are no help in a message.
const MAX_LISTED_VALUES: usize = 12;

type Values = BTreeMap<String, BTreeSet<String>>;

/// The attributes and values that a whole grammar sets and reads.
pub(super) struct Vocabulary<'a> {
    schema: &'a Schema,
    /// What the dictionary sets and the annotator reads.
    built_in: Values,
    /// What the dictionary, a directive or a rule sets.
    given: Values,
    /// What a rule reads, with the values that it tests for.
    read: Values,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(subject: &Subject<'a>) -> Vocabulary<'a> {
        let mut built_in = Values::new();
        note(
            &mut built_in,
            CLASS,
            Class::ALL.iter().map(|class| class.as_str()),
        );
        note(&mut built_in, WANTED, ["yes"]);
        for (attribute, values) in subject.grammar.layout().declarations() {
            note(&mut built_in, attribute, values);
        }
        let mut vocabulary = Vocabulary {
            schema: subject.grammar.schema(),
            given: built_in.clone(),
            read: Values::new(),
            built_in,
        };
        let directives = subject
            .grammar
            .files
            .iter()
            .flat_map(|file| &file.syntax.directives);
        for directive in directives {
            let values = match directive.name.text.as_str() {
                "tag" | "lemma" => &mut vocabulary.given,
                "hint" | "inflects-anywhere" => &mut vocabulary.read,
                _ => continue,
            };
            for setting in directive
                .arguments
                .iter()
                .filter_map(|a| Setting::parse(&a.text))
            {
                let (attribute, names) = setting.declaration();
                note(values, attribute, names);
            }
        }
        let expressions = || subject.rules.iter().flat_map(|rule| rule.expressions());
        let declared: BTreeSet<_> = vocabulary.given.keys().cloned().collect();
        expressions().for_each(|expression| vocabulary.learn(expression));
        // An attribute of the rules' own that starts as `any` gets its values by unification.
        let open: BTreeSet<_> = expressions().filter_map(set_to_any).collect();
        let unifications = expressions().filter(|e| matches!(e.kind, Form::Unify(..)));
        for (attribute, atoms) in unifications.filter_map(equation) {
            if open.contains(attribute) && !declared.contains(attribute) {
                note(
                    &mut vocabulary.given,
                    attribute,
                    atoms.iter().map(|atom| &*atom.text),
                );
            }
        }
        vocabulary
    }

    fn learn(&mut self, expression: &Expression) {
        if let Some(name) = read_attribute(expression) {
            note(&mut self.read, &name.text, []);
        }
        let Some((attribute, atoms)) = equation(expression) else {
            return;
        };
        let atoms = || atoms.iter().map(|atom| atom.text.as_str());
        match &expression.kind {
            Form::Assign(_, value) if matches!(value.kind, Form::False) => {}
            Form::Assign(..) => note(&mut self.given, attribute, atoms()),
            _ => note(&mut self.read, attribute, atoms()),
        }
    }

    /// Warns of the names in one expression that lead nowhere, and gives their spans.
    pub(super) fn check(
        &self,
        file: usize,
        expression: &Expression,
        findings: &mut Findings,
    ) -> Vec<Span> {
        let mut flagged = Vec::new();
        if let Some(name) = read_attribute(expression)
            && !self.check_read((file, name.span), &name.text, findings)
        {
            flagged.push(name.span);
        }
        let Some((attribute, atoms)) = equation(expression) else {
            return flagged;
        };
        for atom in atoms {
            let place = (file, atom.span);
            match expression.kind {
                Form::Assign(..) => self.check_given_value(place, attribute, &atom.text, findings),
                _ if self.check_tested_value(place, attribute, &atom.text, findings) => {}
                _ => flagged.push(atom.span),
            }
        }
        if let Form::Assign(name, _) = &expression.kind {
            self.check_given((file, name.span), &name.text, findings);
        }
        flagged
    }

    /// Says whether anything sets an attribute that is read.
    pub(super) fn check_read(
        &self,
        place: Place,
        attribute: &str,
        findings: &mut Findings,
    ) -> bool {
        let is_set = self.given.contains_key(attribute);
        if !is_set {
            let message = format!("the attribute `{attribute}` is never set");
            findings.add_once(FindingKind::Attribute, place, message, || {
                did_you_mean(attribute, self.given.keys().map(String::as_str))
            });
        }
        is_set
    }

    /// Says whether anything gives a value that is tested for.
    pub(super) fn check_tested_value(
        &self,
        place: Place,
        attribute: &str,
        value: &str,
        findings: &mut Findings,
    ) -> bool {
        if !self.given.contains_key(attribute) {
            return true;
        }
        let known = self.shared_values(&self.given, attribute);
        if !known.contains(value) {
            let message = format!("`{attribute}` never has the value `{value}`");
            findings.add_once(FindingKind::Value, place, message, || {
                suggest(value, &known)
            });
        }
        known.contains(value)
    }

    /// An attribute that only shows in the tree is in order, unless it looks like a slip.
    pub(super) fn check_given(&self, place: Place, attribute: &str, findings: &mut Findings) {
        if self.read.contains_key(attribute) || self.built_in.contains_key(attribute) {
            return;
        }
        let known = self.read.keys().chain(self.built_in.keys());
        if let Some(help) = did_you_mean(attribute, known.map(String::as_str)) {
            let message = format!("the attribute `{attribute}` is never read");
            findings.add_once(FindingKind::Attribute, place, message, || Some(help));
        }
    }

    /// A built-in attribute may get a new value, if some rule tests for that.
    pub(super) fn check_given_value(
        &self,
        place: Place,
        attribute: &str,
        value: &str,
        findings: &mut Findings,
    ) {
        let Some(known) = self.built_in.get(attribute) else {
            return;
        };
        if !known.contains(value) && !self.shared_values(&self.read, attribute).contains(value) {
            let message = format!("`{value}` is no value of `{attribute}`");
            findings.add_once(FindingKind::Value, place, message, || {
                suggest(value, &known.iter().map(String::as_str).collect())
            });
        }
    }

    /// The values of an attribute and of all that meet it in equations.
    fn shared_values<'v>(&self, values: &'v Values, attribute: &str) -> BTreeSet<&'v str> {
        let domain = |name: &str| {
            let field = self.schema.field(name)?;
            Some(self.schema.names(field, ANY).collect::<Vec<_>>())
        };
        let own = domain(attribute);
        let partners = values.iter().filter(|(name, _)| domain(name) == own);
        partners
            .flat_map(|(_, values)| values)
            .map(String::as_str)
            .collect()
    }
}

fn note<'v>(values: &mut Values, attribute: &str, more: impl IntoIterator<Item = &'v str>) {
    let known = values.entry(attribute.to_owned()).or_default();
    known.extend(more.into_iter().map(str::to_owned));
}

fn read_attribute(expression: &Expression) -> Option<&Name> {
    match &expression.kind {
        Form::Attribute(_, name) | Form::Unify(name, _) => Some(name),
        _ => None,
    }
}

fn set_to_any(expression: &Expression) -> Option<&str> {
    match &expression.kind {
        Form::Assign(name, value) if matches!(value.kind, Form::Any) => Some(&name.text),
        _ => None,
    }
}

/// The attribute that an equation is about, and the values that it names.
fn equation(expression: &Expression) -> Option<(&str, Vec<&Name>)> {
    let operands = match &expression.kind {
        Form::Assign(_, value) | Form::Unify(_, value) => Operands::of(&[expression, value]),
        Form::Compare(_, left, right) => Operands::of(&[left, right]),
        _ => return None,
    };
    Some((
        &operands.attributes.first()?.text,
        operands.atoms.into_vec(),
    ))
}

fn suggest(value: &str, known: &BTreeSet<&str>) -> Option<String> {
    did_you_mean(value, known.iter().copied()).or_else(|| {
        let known = Vec::from_iter(known.iter().copied());
        let is_short = (1..=MAX_LISTED_VALUES).contains(&known.len());
        is_short.then(|| format!("its values are {}", known.join(", ")))
    })
}
