//! Reads rule text into a syntax tree. `docs/rules.md` describes the language.

mod directive;
mod explain;
mod expression;
mod limits;
mod operand;
mod production;
mod reader;
mod recipe;
#[cfg(test)]
mod tests;

pub(crate) use directive::as_argument;
pub(crate) use limits::MAX_RULE_LENGTH;

use super::ast::{RuleFile, Span};
use super::diagnostic::Source;
use reader::{AstReader, Result};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Parses a rule file, stopping at the first error.
pub(crate) fn parse(source: &Source) -> Result<RuleFile> {
    limits::FILE_SIZE.check(source.text.len(), source, Span::default())?;
    let (mut reader, mut file) = (AstReader::new(source), RuleFile::default());
    let mut variants = 0;
    if source.text.starts_with(BYTE_ORDER_MARK) {
        reader.advance(BYTE_ORDER_MARK.len_utf8());
    }
    loop {
        reader.space_and_comment();
        match reader.peek() {
            None => return Ok(file),
            Some(b'\n' | b'\r') => reader.at += 1,
            Some(b'@') => {
                let line = reader.advance(reader.line().len());
                file.directives.push(reader.directive(line)?);
            }
            Some(_) => {
                let rule = reader.rule()?;
                variants += rule.variants.len();
                limits::VARIANTS_PER_FILE.check(variants, source, rule.span)?;
                file.rules.push(rule);
            }
        }
    }
}
