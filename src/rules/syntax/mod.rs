//! Reads rule text into a syntax tree. The grammar is `grammars/tgbg.pest`.

mod directive;
mod explain;
mod expression;
mod limits;
mod production;
mod reader;
mod recipe;
#[cfg(test)]
mod tests;

pub(crate) use directive::as_argument;
pub(crate) use limits::MAX_RULE_LENGTH;

use pest::Parser;

use super::ast::RuleFile;
use super::diagnostic::Source;
use reader::{AstReader, Result, RuleParser, Syntax, span_of};

/// Parses a rule file, stopping at the first error.
pub(crate) fn parse(source: &Source) -> Result<RuleFile> {
    limits::check_text(source)?;
    let entries = RuleParser::parse(Syntax::file, &source.text)
        .map_err(|error| explain::syntax_error(source, &error))?;
    let reader = AstReader { source };
    let mut file = RuleFile::default();
    let mut variants = 0;
    for entry in entries {
        match entry.as_rule() {
            Syntax::directive => file.directives.push(reader.directive(span_of(&entry))?),
            Syntax::rule => {
                let rule = reader.rule(entry)?;
                variants += rule.variants.len();
                limits::VARIANTS_PER_FILE.check(variants, source, rule.span)?;
                file.rules.push(rule);
            }
            _ => {}
        }
    }
    Ok(file)
}
