//! Reads rule text into a syntax tree. The grammar is `grammars/tgbg.pest`.

mod directive;
mod explain;
mod expression;
mod limits;
mod production;
mod recipe;
#[cfg(test)]
mod tests;

pub(crate) use directive::as_argument;
pub(crate) use limits::MAX_RULE_LENGTH;

use pest::Parser;
use unicode_normalization::UnicodeNormalization;

use super::ast::{ChildName, Name, RuleFile, Span};
use super::diagnostic::{Diagnostic, Source};
use grammar::{Rule as Syntax, RuleParser};

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "../grammars/tgbg.pest"]
    pub(super) struct RuleParser;
}

type SyntaxPair<'a> = pest::iterators::Pair<'a, Syntax>;
type Pairs<'a> = pest::iterators::Pairs<'a, Syntax>;
type Result<T> = std::result::Result<T, Diagnostic>;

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

/// Turns pest's pairs into the syntax tree. Each submodule adds the methods for its constructs.
struct AstReader<'a> {
    source: &'a Source,
}

impl AstReader<'_> {
    fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.source, span, message)
    }

    fn child_name(&self, pair: SyntaxPair) -> Result<ChildName> {
        let mut inner = pair.into_inner();
        let name = name_of(&required(&mut inner));
        let number = match inner.next() {
            Some(index) => index
                .as_str()
                .parse()
                .map_err(|_| self.error(span_of(&index), "no rule has that many symbols"))?,
            None => 0,
        };
        Ok(ChildName { name, number })
    }
}

/// The next pair, where the grammar leaves no doubt that there is one.
fn required<'a>(pairs: &mut Pairs<'a>) -> SyntaxPair<'a> {
    pairs.next().expect("the grammar requires this part")
}

fn span_of(pair: &SyntaxPair) -> Span {
    let span = pair.as_span();
    Span {
        start: span.start(),
        end: span.end(),
    }
}

fn name_of(pair: &SyntaxPair) -> Name {
    name(pair.as_str(), span_of(pair))
}

/// The name between the quotes or angle brackets of `pair`.
fn enclosed_name(pair: &SyntaxPair) -> Name {
    let text = pair.as_str();
    name(&text[1..text.len() - 1], span_of(pair))
}

/// Names are composed (NFC) like the words they have to match, however the editor saved them.
fn name(text: &str, span: Span) -> Name {
    let text = if text.is_ascii() {
        text.to_owned()
    } else {
        text.nfc().collect()
    };
    Name { text, span }
}
