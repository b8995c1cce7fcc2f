//! Runs the `@example` directives.

use std::collections::BTreeMap;

use super::findings::{FindingKind, Findings};
use super::subject::Subject;
use crate::annotate::{Annotation, Annotator, Class, CompiledGrammar, Status};
use crate::explain::account_for_example;
use crate::lexicon::Column;
use crate::phrase::{self, Mark, Notation};
use crate::rules::ast::{Directive, Name, Span};
use crate::rules::did_you_mean;

const USAGE: &str = "expected `@example CLASS \"phrase with* marks~\" [KEY=VALUE]…`";
const KEYS: [&str; 4] = ["status", "frame", "features", "lemma"];

/// Gives the number of examples that were run.
pub(super) fn check(
    subject: &Subject,
    annotator: &mut Annotator,
    findings: &mut Findings,
) -> usize {
    let mut run = 0;
    for (file, parsed) in subject.named_files() {
        let directives = parsed.syntax.directives.iter();
        for directive in directives.filter(|directive| directive.name.text == "example") {
            let example = match Example::read(directive, &subject.grammar.pack.notation) {
                Ok(example) => example,
                Err(fault) => {
                    fault.report(file, findings);
                    continue;
                }
            };
            run += 1;
            let annotation = annotator.annotate(&example.text);
            if let Err(fault) = example.compare(&annotation) {
                fault.report(file, findings);
                findings.add_account(|| {
                    let rules = rules_under_test(subject.grammar, file, directive);
                    account_for_example(subject.grammar, &annotation, example.class, &rules)
                });
            }
        }
    }
    run
}

/// The variants of each rule that an example may be about: the rules between it and the examples
/// before them, or else those of its file. A file without rules tests the start rules together.
fn rules_under_test(grammar: &CompiledGrammar, file: usize, example: &Directive) -> Vec<Vec<u32>> {
    let (syntax, end) = (&grammar.files[file].syntax, example.name.span.start);
    let starts = syntax.rules.iter().map(|rule| rule.span.start);
    let tested = starts
        .rev()
        .find(|&start| start < end)
        .map_or(0..usize::MAX, |last| {
            let examples = syntax
                .directives
                .iter()
                .filter(|directive| directive.name.text == "example");
            let earlier = examples
                .map(|example| example.name.span.start)
                .rfind(|&start| start < last);
            earlier.unwrap_or(0)..end
        });
    let mut by_place: BTreeMap<usize, Vec<u32>> = BTreeMap::new();
    let mut start_rules = Vec::new();
    for (index, rule) in (0..).zip(&grammar.rules().rules) {
        if rule.file == file && tested.contains(&rule.span.start) {
            by_place.entry(rule.span.start).or_default().push(index);
        } else if rule.left == grammar.rule_index.start {
            start_rules.push(index);
        }
    }
    if by_place.is_empty() {
        vec![start_rules]
    } else {
        by_place.into_values().collect()
    }
}

struct ExampleFault {
    span: Span,
    message: String,
    help: Option<String>,
}

impl ExampleFault {
    fn report(self, file: usize, findings: &mut Findings) {
        findings.add(
            FindingKind::Example,
            (file, self.span),
            self.message,
            || self.help,
        );
    }

    fn new(at: &Name, message: impl Into<String>, help: Option<String>) -> ExampleFault {
        ExampleFault {
            span: at.span,
            message: message.into(),
            help,
        }
    }
}

struct Example<'a> {
    class: Class,
    phrase: &'a Name,
    /// The phrase without its marks.
    text: String,
    /// Output columns with their expected values.
    expected: Vec<(&'a str, &'a str)>,
}

impl<'a> Example<'a> {
    fn read(directive: &'a Directive, notation: &Notation) -> Result<Example<'a>, ExampleFault> {
        let [class, phrase, options @ ..] = &directive.arguments[..] else {
            return Err(ExampleFault::new(&directive.name, USAGE, None));
        };
        let classes: Vec<_> = Class::ALL.iter().map(|class| class.as_str()).collect();
        one_of(class, &class.text, "a class", &classes)?;
        let read = phrase::read(&phrase.text, notation);
        let marks: Vec<_> = read.tokens.iter().filter_map(|token| token.mark).collect();
        let mut expected = vec![("class", class.text.as_str())];
        if marks.contains(&Mark::Head) {
            expected.push(("marked", phrase.text.trim()));
        } else if !marks.is_empty() {
            return Err(ExampleFault::new(
                phrase,
                "an example with `~` needs a `*` after its head",
                None,
            ));
        }
        for argument in options {
            expected.push(option(argument)?);
        }
        if !expected.iter().any(|(key, _)| *key == "status") {
            expected.push(("status", Status::Ok.as_str()));
        }
        Ok(Example {
            class: Class::parse(&class.text).expect("it is one of the classes"),
            phrase,
            text: read.text,
            expected,
        })
    }

    fn compare(&self, annotation: &Annotation) -> Result<(), ExampleFault> {
        let difference = |&(key, expected): &(&str, &str)| {
            let found = column(annotation, key);
            (found != expected).then(|| format!("{key} is `{found}`, not `{expected}`"))
        };
        let differences: Vec<_> = self.expected.iter().filter_map(difference).collect();
        if differences.is_empty() {
            return Ok(());
        }
        let message = format!("this example fails: {}", differences.join("; "));
        let help = "`nennform parse --explain` on the phrase shows the parse".to_owned();
        Err(ExampleFault::new(self.phrase, message, Some(help)))
    }
}

fn option(argument: &Name) -> Result<(&str, &str), ExampleFault> {
    let Some((key, value)) = argument.text.split_once('=') else {
        let help = "put double quotes around a whole argument that has spaces".to_owned();
        return Err(ExampleFault::new(argument, USAGE, Some(help)));
    };
    one_of(argument, key, "a key", &KEYS)?;
    if key == "status" {
        let statuses: Vec<_> = Status::ALL.iter().map(|status| status.as_str()).collect();
        one_of(argument, value, "a status", &statuses)?;
    }
    Ok((key, value))
}

fn one_of(at: &Name, text: &str, what: &str, known: &[&str]) -> Result<(), ExampleFault> {
    if known.contains(&text) {
        return Ok(());
    }
    let message = format!("expected {what}: {}", known.join(", "));
    Err(ExampleFault::new(
        at,
        message,
        did_you_mean(text, known.iter().copied()),
    ))
}

/// What `annotate` would write into the column of this name.
fn column(annotation: &Annotation, name: &str) -> String {
    let mut cell = String::new();
    let column = Column::ALL.into_iter().find(|column| column.name() == name);
    column
        .expect("the keys are column names")
        .append(annotation, &mut cell);
    cell
}
