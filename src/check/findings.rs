//! What the checks find, and the report that is made of it.

use std::collections::BTreeMap;
use std::fmt;

use foldhash::HashSet;

use crate::order::Order;
use crate::rules::ast::Span;
use crate::rules::{Diagnostic, ParsedFile};

/// How many warnings of one kind are spelt out for a file. The others are counted.
const SHOWN_WARNINGS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum FindingKind {
    Undefined,
    Unproductive,
    Unreachable,
    Attribute,
    Value,
    Condition,
    Duplicate,
    UnknownName,
    Literal,
    NoClass,
    /// The only kind that is an error.
    Example,
}

impl FindingKind {
    fn topic(self) -> &'static str {
        match self {
            FindingKind::Undefined => "undefined symbols",
            FindingKind::Unproductive => "symbols that can never be built",
            FindingKind::Unreachable => "unreachable symbols",
            FindingKind::Attribute => "attributes",
            FindingKind::Value => "unknown values",
            FindingKind::Condition => "conditions that never hold",
            FindingKind::Duplicate => "duplicate rules",
            FindingKind::UnknownName => "names that match nothing",
            FindingKind::Literal => "literals that never match",
            FindingKind::NoClass => "start rules without a class",
            FindingKind::Example => "examples",
        }
    }
}

/// The index of a rule file, and a span in it.
pub(super) type Place = (usize, Span);

struct Finding {
    kind: FindingKind,
    place: Place,
    message: String,
    help: Option<String>,
    /// A longer text that follows the message.
    account: Option<String>,
}

#[derive(Default)]
pub(super) struct Findings {
    shown: Vec<Finding>,
    counts: BTreeMap<(usize, FindingKind), usize>,
    said: HashSet<(usize, String)>,
}

impl Findings {
    /// `help` is asked only for a finding that will be shown, since suggestions are costly.
    pub(super) fn add(
        &mut self,
        kind: FindingKind,
        place: Place,
        message: String,
        help: impl FnOnce() -> Option<String>,
    ) {
        let count = self.counts.entry((place.0, kind)).or_default();
        *count += 1;
        if *count <= SHOWN_WARNINGS || kind == FindingKind::Example {
            self.shown.push(Finding {
                kind,
                place,
                message,
                help: help(),
                account: None,
            });
        }
    }

    /// The same, unless this has been said of the file before.
    pub(super) fn add_once(
        &mut self,
        kind: FindingKind,
        place: Place,
        message: String,
        help: impl FnOnce() -> Option<String>,
    ) {
        if self.said.insert((place.0, message.clone())) {
            self.add(kind, place, message, help);
        }
    }

    /// Adds to the failed example that was just noted. Only a file's first few get an account.
    pub(super) fn add_account(&mut self, account: impl FnOnce() -> Option<String>) {
        if let Some(last) = self.shown.last_mut()
            && self.counts[&(last.place.0, last.kind)] <= SHOWN_WARNINGS
        {
            last.account = account();
        }
    }

    /// Warnings come first, so that the errors are still in view at the end.
    pub(super) fn into_report(mut self, files: &[ParsedFile], examples: usize) -> Report {
        let mut report = Report {
            examples,
            ..Report::default()
        };
        self.shown.order_by_key(|found| {
            (
                found.kind == FindingKind::Example,
                found.place.0,
                found.place.1.start,
            )
        });
        let spell = |finding: Finding| finding.into_message(files);
        report.messages.extend(self.shown.into_iter().map(spell));
        for ((file, kind), count) in self.counts {
            if kind == FindingKind::Example {
                report.errors += count;
                continue;
            }
            report.warnings += count;
            if count > SHOWN_WARNINGS {
                let (name, more) = (&files[file].source.name, count - SHOWN_WARNINGS);
                let message = format!("warning: {name}: {more} more about {}", kind.topic());
                report.messages.push(message);
            }
        }
        report
    }
}

impl Finding {
    fn into_message(self, files: &[ParsedFile]) -> String {
        let (source, span) = (&files[self.place.0].source, self.place.1);
        let diagnostic = match self.kind {
            FindingKind::Example => Diagnostic::error(source, span, self.message),
            _ => Diagnostic::warning(source, span, self.message),
        };
        let diagnostic = self
            .help
            .into_iter()
            .fold(diagnostic, Diagnostic::with_help);
        match self.account {
            Some(account) => format!("{diagnostic}\n{}", account.trim_end()),
            None => diagnostic.to_string(),
        }
    }
}

/// Displays as the closing line.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub messages: Vec<String>,
    pub errors: usize,
    warnings: usize,
    examples: usize,
}

impl Report {
    pub(super) fn of_errors(errors: &[Diagnostic]) -> Report {
        Report {
            messages: errors.iter().map(Diagnostic::to_string).collect(),
            errors: errors.len(),
            ..Report::default()
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [errors, warnings, examples] = [
            (self.errors, "error"),
            (self.warnings, "warning"),
            (self.examples, "example"),
        ]
        .map(|(count, thing)| format!("{count} {thing}{}", if count == 1 { "" } else { "s" }));
        write!(f, "{errors}, {warnings}, {examples} run")
    }
}
