//! What the readers of all constructs share.

use unicode_normalization::UnicodeNormalization;

use crate::rules::ast::{ChildName, Name, Span};
use crate::rules::diagnostic::{Diagnostic, Source};
pub(super) use grammar::{Rule as Syntax, RuleParser};

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "../grammars/tgbg.pest"]
    pub(in crate::rules::syntax) struct RuleParser;
}

pub(super) type SyntaxPair<'a> = pest::iterators::Pair<'a, Syntax>;

pub(super) type Pairs<'a> = pest::iterators::Pairs<'a, Syntax>;

pub(super) type Result<T> = std::result::Result<T, Diagnostic>;

/// Turns pest's pairs into the syntax tree. The other files here add the methods for its constructs.
pub(super) struct AstReader<'a> {
    pub source: &'a Source,
}

impl AstReader<'_> {
    pub(super) fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.source, span, message)
    }

    pub(super) fn child_name(&self, pair: SyntaxPair) -> Result<ChildName> {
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
pub(super) fn required<'a>(pairs: &mut Pairs<'a>) -> SyntaxPair<'a> {
    pairs.next().expect("the grammar requires this part")
}

pub(super) fn span_of(pair: &SyntaxPair) -> Span {
    let span = pair.as_span();
    Span {
        start: span.start(),
        end: span.end(),
    }
}

pub(super) fn name_of(pair: &SyntaxPair) -> Name {
    name(pair.as_str(), span_of(pair))
}

/// The name between the quotes or angle brackets of `pair`.
pub(super) fn enclosed_name(pair: &SyntaxPair) -> Name {
    let text = pair.as_str();
    name(&text[1..text.len() - 1], span_of(pair))
}

/// Names are composed (NFC) like the words they have to match, however the editor saved them.
pub(super) fn name(text: &str, span: Span) -> Name {
    let text = if text.is_ascii() {
        text.to_owned()
    } else {
        text.nfc().collect()
    };
    Name { text, span }
}
