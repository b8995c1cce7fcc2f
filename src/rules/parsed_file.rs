//! One rule file after parsing, and the errors that point into it.

use std::ops::RangeInclusive;

use super::ast::{Directive, Name, RuleFile};
use super::diagnostic::{Diagnostic, Source};
use super::syntax;

/// A rule file with its syntax tree.
#[derive(Clone, Debug)]
pub(crate) struct ParsedFile {
    pub source: Source,
    pub syntax: RuleFile,
}

impl ParsedFile {
    pub(crate) fn parse(name: &str, text: &str) -> Result<ParsedFile, Diagnostic> {
        let source = Source {
            name: name.into(),
            text: text.into(),
        };
        Ok(ParsedFile {
            syntax: syntax::parse(&source)?,
            source,
        })
    }

    pub(crate) fn error(&self, at: &Name, message: String) -> Diagnostic {
        Diagnostic::error(&self.source, at.span, message)
    }

    /// The error for a directive with the wrong arguments.
    pub(crate) fn usage(&self, directive: &Directive, arguments: &str) -> Diagnostic {
        self.error(
            &directive.name,
            format!("expected `@{} {arguments}`", directive.name.text),
        )
    }

    /// Reads a directive's argument as a number.
    pub(crate) fn number(
        &self,
        argument: &Name,
        range: RangeInclusive<f64>,
    ) -> Result<f64, Diagnostic> {
        argument
            .text
            .parse()
            .ok()
            .filter(|number| range.contains(number))
            .ok_or_else(|| {
                self.error(
                    argument,
                    format!(
                        "expected a number from {} to {}",
                        range.start(),
                        range.end()
                    ),
                )
            })
    }
}
