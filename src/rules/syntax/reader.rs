//! The place in a rule file, and the tokens and layout that all constructs share.
//!
//! Layout matters. [`AstReader::space`] stays on its line, and [`AstReader::gap`] may run on to the
//! next one. Each construct takes the space after it.

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategoryGroup as Group, UnicodeGeneralCategory};

use super::explain::{Expected, syntax_error};
use super::limits::NESTING;
use crate::bytes::is_plainly_composed;
use crate::rules::ast::{ChildName, Name, Span};
use crate::rules::diagnostic::{Diagnostic, Source};

pub(super) type Result<T> = std::result::Result<T, Diagnostic>;

/// Reads by recursive descent. The other files here add the methods for its constructs.
pub(super) struct AstReader<'a> {
    pub source: &'a Source,
    pub at: usize,
    /// How many brackets are open.
    depth: usize,
    /// What could have come at the last place where something was looked for in vain.
    expected: (usize, Expected),
    /// The symbols that the present rule's recipes and expression speak of.
    pub mentioned: Vec<&'a str>,
}

impl<'a> AstReader<'a> {
    pub(super) fn new(source: &'a Source) -> Self {
        AstReader {
            source,
            at: 0,
            depth: 0,
            expected: (0, Expected::empty()),
            mentioned: Vec::new(),
        }
    }

    pub(super) fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.source, span, message)
    }

    /// Notes what could have come here, for the message if nothing else can either.
    pub(super) fn allow(&mut self, things: Expected) {
        let (place, known) = self.expected;
        self.expected = (
            self.at,
            if place == self.at {
                known | things
            } else {
                things
            },
        );
    }

    /// The error for a place at which none of these things stands.
    pub(super) fn lacks(&mut self, things: Expected) -> Diagnostic {
        self.allow(things);
        syntax_error(self.source, self.at, self.expected.1)
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.source.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.source.text.as_bytes().get(self.at).copied()
    }

    pub(super) fn since(&self, start: usize) -> Span {
        Span {
            start,
            end: self.at,
        }
    }

    pub(super) fn text(&self, span: Span) -> &'a str {
        &self.source.text[span.start..span.end]
    }

    pub(super) fn name(&self, span: Span) -> Name {
        name(self.text(span), span)
    }

    /// The name between the quotes or angle brackets of a token.
    pub(super) fn enclosed_name(&self, span: Span) -> Name {
        name(&self.source.text[span.start + 1..span.end - 1], span)
    }

    /// Reads what follows the bracket that opens at `start`.
    pub(super) fn nested<T>(
        &mut self,
        start: usize,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.depth += 1;
        let end = start + 1;
        NESTING.check(self.depth, self.source, Span { start, end })?;
        let inside = read(self)?;
        self.depth -= 1;
        Ok(inside)
    }

    /// Moves past a sign, if it comes next.
    pub(super) fn take(&mut self, sign: u8) -> bool {
        let is_next = self.peek() == Some(sign);
        self.at += usize::from(is_next);
        is_next
    }

    pub(super) fn take_and_space(&mut self, sign: u8) -> bool {
        let is_next = self.take(sign);
        if is_next {
            self.space();
        }
        is_next
    }

    pub(super) fn require(&mut self, sign: u8, thing: Expected) -> Result<()> {
        if self.take(sign) {
            Ok(())
        } else {
            Err(self.lacks(thing))
        }
    }

    pub(super) fn advance(&mut self, bytes: usize) -> Span {
        self.at += bytes;
        self.since(self.at - bytes)
    }

    pub(super) fn is_at_line_end(&self) -> bool {
        matches!(self.peek(), None | Some(b'\n' | b'\r'))
    }

    /// What is left of the line.
    pub(super) fn line(&self) -> &'a str {
        let rest = self.rest();
        &rest[..memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len())]
    }

    /// Blanks, and comments in `/* */`.
    pub(super) fn space(&mut self) {
        loop {
            match self.peek() {
                Some(b' ' | b'\t') => self.at += 1,
                Some(b'/') if let Some(length) = comment_length(self.rest()) => self.at += length,
                _ => return,
            }
        }
    }

    /// Space, and a comment after `#`.
    pub(super) fn space_and_comment(&mut self) {
        self.space();
        if self.peek() == Some(b'#') {
            self.at += self.line().len();
        }
    }

    /// The same over several lines. An empty line or a directive ends a rule; a line with only a
    /// comment does not.
    pub(super) fn gap(&mut self) {
        loop {
            self.space_and_comment();
            if !self.is_at_line_end() {
                return;
            }
            let rest = self.rest();
            let next_line = (rest.strip_prefix("\r\n")).or_else(|| rest.strip_prefix(['\n', '\r']));
            match next_line.map(|line| line.trim_start_matches([' ', '\t'])) {
                Some(line) if !line.is_empty() && !line.starts_with(['\n', '\r', '@']) => {
                    self.at += rest.len() - line.len();
                }
                _ => return,
            }
        }
    }

    /// A symbol, a role or an atom.
    pub(super) fn small_name(&mut self) -> Option<Span> {
        self.word(|first| first == '_' || !first.is_uppercase() && is_letter(first))
    }

    /// A category or an attribute.
    pub(super) fn capital_name(&mut self) -> Option<Span> {
        self.word(char::is_uppercase)
    }

    fn word(&mut self, is_first: impl Fn(char) -> bool) -> Option<Span> {
        let rest = self.rest();
        let after = rest.strip_prefix(is_first)?;
        let ascii = after.bytes().take_while(u8::is_ascii_lowercase).count();
        let after = after[ascii..].trim_start_matches(is_in_name);
        Some(self.advance(rest.len() - after.len()))
    }

    /// `np` or `'ohne'`
    pub(super) fn symbol_or_literal(&mut self) -> Option<Span> {
        if self.rest().starts_with("''") {
            return None;
        }
        self.small_name().or_else(|| self.quoted(b'\''))
    }

    pub(super) fn quoted(&mut self, quote: u8) -> Option<Span> {
        let inside = self.rest().as_bytes().strip_prefix(&[quote])?;
        let length = memchr::memchr3(quote, b'\n', b'\r', inside)?;
        (inside[length] == quote).then(|| self.advance(length + 2))
    }

    /// A symbol that has just been read, with the number in one of these brackets that may follow.
    pub(super) fn child_name(
        &mut self,
        symbol: Span,
        brackets: &[(u8, u8, Expected)],
    ) -> Result<ChildName> {
        self.mentioned.push(self.text(symbol));
        let mut number = 0;
        if let Some(&(_, close, thing)) = brackets.iter().find(|(open, ..)| self.take(*open)) {
            let index = self.advance(digits(self.rest()));
            if index.start == index.end {
                return Err(self.lacks(Expected::NUMBER));
            }
            self.require(close, thing)?;
            let too_large = |_| self.error(index, "no rule has that many symbols");
            number = self.text(index).parse().map_err(too_large)?;
        }
        Ok(ChildName {
            name: self.name(symbol),
            number,
        })
    }
}

pub(super) const CURLY: (u8, u8, Expected) = (b'{', b'}', Expected::CLOSE_CURLY);
pub(super) const SQUARE: (u8, u8, Expected) = (b'[', b']', Expected::CLOSE_SQUARE);

/// Of a `/* */` that is closed on its line.
fn comment_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix("/*")?;
    let length = inside.find("*/")?;
    (!inside[..length].contains(['\n', '\r'])).then_some(length + "/**/".len())
}

/// How many a text begins with.
pub(super) fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn is_letter(sign: char) -> bool {
    sign.is_ascii_alphabetic() || !sign.is_ascii() && sign.general_category_group() == Group::Letter
}

pub(super) fn is_in_name(sign: char) -> bool {
    sign.is_ascii_alphanumeric()
        || matches!(sign, '-' | '_')
        || !sign.is_ascii() && matches!(sign.general_category_group(), Group::Letter | Group::Mark)
}

/// Names are composed (NFC) like the words they have to match, however the editor saved them.
pub(super) fn name(text: &str, span: Span) -> Name {
    let text = if is_plainly_composed(text) {
        text.into()
    } else {
        text.nfc().collect()
    };
    Name { text, span }
}
