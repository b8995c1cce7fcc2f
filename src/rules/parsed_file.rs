//! One rule file after parsing, and the errors that point into it.

use std::ops::{Range, RangeInclusive};

use super::ast::{Directive, Name, RuleFile};
use super::diagnostic::{Diagnostic, Source};
use super::syntax;
use crate::order::Order;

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

    /// Reads on after a syntax error, leaving out the rule or directive that has it. Gives the rest
    /// of the file, unless there are more than `most` errors, and the errors from the top down.
    pub(crate) fn parse_past_errors(
        source: &Source,
        most: usize,
    ) -> (Option<ParsedFile>, Vec<Diagnostic>) {
        let mut rest = ParsedFile::parse(&source.name, &source.text);
        let text = source.text.replace("\r\n", "\n");
        let mut lines: Vec<_> = text.split(['\n', '\r']).collect();
        let mut errors = Vec::new();
        while let Err(error) = &rest
            && errors.len() < most
            && !errors.contains(error)
        {
            errors.push(error.clone());
            let (_, line) = error.place();
            let faulty = lines_of_entry(&lines, line - 1);
            lines[faulty].fill("");
            rest = ParsedFile::parse(&source.name, &lines.join("\n"));
        }
        errors.order_by_key(|error| error.place().1);
        (rest.ok(), errors)
    }

    /// Whether it gives words their symbols, as an induced file does.
    pub(crate) fn has_tags(&self) -> bool {
        self.syntax
            .directives
            .iter()
            .any(|directive| directive.name.text == "tag")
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

/// The lines of the directive or rule that holds the line at `index`.
fn lines_of_entry(lines: &[&str], index: usize) -> Range<usize> {
    let ends_rule = |line: &&str| {
        let line = line.trim_start_matches(['\u{feff}', ' ', '\t']);
        line.is_empty() || line.starts_with('@')
    };
    if ends_rule(&lines[index]) {
        return index..index + 1;
    }
    let before = lines[..index].iter().rposition(ends_rule);
    let after = lines[index..].iter().position(ends_rule);
    before.map_or(0, |line| line + 1)..after.map_or(lines.len(), |offset| index + offset)
}
