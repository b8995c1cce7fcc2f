//! Puts a syntax error into the words of a rule author.

use crate::rules::ast::Span;
use crate::rules::diagnostic::{Diagnostic, Source};

pub(super) const PART_RULES: &str = "put an empty line between two rules";

/// Gobio's operators that have no counterpart here: sign, meaning, what to do instead.
const UNSUPPORTED: [(&str, &str, &str); 5] = [
    ("+", "addition", "list the cases with `;`"),
    (
        "&",
        "the union of bit masks",
        "use an attribute for each bit",
    ),
    ("^", "semantic matching", "test an attribute with `==`"),
    (
        ":::",
        "weighted semantic matching",
        "use `==>` with `setscore`",
    ),
    (
        ">>",
        "a second expression",
        "join the two expressions with `,`",
    ),
];

/// The most characters of the offending text that a message quotes.
const QUOTED_LENGTH: usize = 40;

bitflags::bitflags! {
    /// What can come at a place.
    #[derive(Clone, Copy)]
    pub(super) struct Expected: u32 {
        const DIRECTIVE = 1 << 0;
        const RULE_END = 1 << 1;
        const EQUALS = 1 << 2;
        const SYMBOL = 1 << 3;
        const BAR = 1 << 4;
        const TREE = 1 << 5;
        const OPEN_SQUARE = 1 << 6;
        const COMMA = 1 << 7;
        const EXPRESSION = 1 << 8;
        const OPERATOR = 1 << 9;
        const VALUE = 1 << 10;
        const ROLE = 1 << 11;
        const CATEGORY = 1 << 12;
        const ATTRIBUTE = 1 << 13;
        const NUMBER = 1 << 14;
        const SCORE = 1 << 15;
        const STOP = 1 << 16;
        const CLOSE_ROUND = 1 << 17;
        const CLOSE_SQUARE = 1 << 18;
        const CLOSE_CURLY = 1 << 19;
        const CLOSE_RECIPE = 1 << 20;
        /// The right-hand side of a production may go on.
        const MORE_OF_PRODUCTION = 1 << 21;
        const OPERAND = Self::EXPRESSION.bits() | Self::VALUE.bits() | Self::ATTRIBUTE.bits();
    }
}

/// What a rule author calls these things. Optional signs are not worth listing.
const NAMES: [(Expected, &str); 21] = [
    (Expected::DIRECTIVE, "a directive"),
    (Expected::RULE_END, "the end of the rule"),
    (Expected::EQUALS, "`=`"),
    (Expected::SYMBOL, "a symbol"),
    (Expected::BAR, "`|`"),
    (Expected::TREE, "a symbol or a new node"),
    (Expected::OPEN_SQUARE, "`[`"),
    (Expected::COMMA, "`,`"),
    (Expected::EXPRESSION, "an expression"),
    (Expected::OPERATOR, "an operator"),
    (Expected::VALUE, "a value"),
    (Expected::ROLE, "a role"),
    (Expected::CATEGORY, "a category"),
    (Expected::ATTRIBUTE, "an attribute"),
    (Expected::NUMBER, "a number"),
    (Expected::SCORE, "a score such as `-1.5`"),
    (Expected::STOP, "`.`"),
    (Expected::CLOSE_ROUND, "`)`"),
    (Expected::CLOSE_SQUARE, "`]`"),
    (Expected::CLOSE_CURLY, "`}`"),
    (Expected::CLOSE_RECIPE, "`%`"),
];

pub(super) fn syntax_error(source: &Source, start: usize, expected: Expected) -> Diagnostic {
    let line = source.line_at(start);
    let start = start.clamp(line.start, line.end);
    let failure = DeadEnd {
        source,
        start,
        line: &source.text[line.clone()],
        rest: &source.text[start..line.end],
        expected,
    };
    (failure.unsupported())
        .or_else(|| failure.unclosed())
        .unwrap_or_else(|| failure.unexpected())
}

/// The place where the parser got stuck.
struct DeadEnd<'a> {
    source: &'a Source,
    start: usize,
    line: &'a str,
    /// The line from `start` on.
    rest: &'a str,
    expected: Expected,
}

impl DeadEnd<'_> {
    fn error(&self, found: &str, message: String) -> Diagnostic {
        let span = Span {
            start: self.start,
            end: self.start + found.len(),
        };
        Diagnostic::error(self.source, span, message)
    }

    fn expects(&self, things: Expected) -> bool {
        self.expected.intersects(things)
    }

    /// The word or the single other character at the place.
    fn found(&self) -> &str {
        let in_word = |character: char| character.is_alphanumeric() || "_-".contains(character);
        let word = self.rest.chars().take_while(|&next| in_word(next));
        let length = word.take(QUOTED_LENGTH).count().max(1);
        let end = self.rest.char_indices().nth(length);
        &self.rest[..end.map_or(self.rest.len(), |(end, _)| end)]
    }

    fn unsupported(&self) -> Option<Diagnostic> {
        let (sign, meaning, help) = UNSUPPORTED
            .iter()
            .find(|(sign, ..)| self.rest.starts_with(sign))
            .filter(|(sign, ..)| *sign == ">>" || self.expects(Expected::OPERATOR))?;
        let message = format!("`{sign}` ({meaning}) is not supported");
        Some(self.error(sign, message).with_help(*help))
    }

    fn unclosed(&self) -> Option<Diagnostic> {
        let (open, _) =
            [("'", "'"), ("\"", "\""), ("/*", "*/")]
                .into_iter()
                .find(|(open, close)| {
                    (self.rest.strip_prefix(open)).is_some_and(|on| !on.contains(close))
                })?;
        Some(self.error(open, format!("this `{open}` is not closed on its line")))
    }

    fn unexpected(&self) -> Diagnostic {
        let found = self.found();
        let shown = match found.chars().next() {
            None => "the end of the line".to_owned(),
            Some(' ' | '\t') => "a space".to_owned(),
            Some(first) if first.is_alphanumeric() || first.is_ascii_graphic() => {
                format!("`{found}`")
            }
            Some(first) => format!("the character U+{:04X}", u32::from(first)),
        };
        let message = match self.expectation() {
            Some(expected) => format!("expected {expected}, found {shown}"),
            None => format!("did not expect {shown} here"),
        };
        let error = self.error(found, message);
        match self.help() {
            Some(help) => error.with_help(help),
            None => error,
        }
    }

    fn expectation(&self) -> Option<String> {
        let named = NAMES.iter().filter(|&&(thing, _)| self.expects(thing));
        let things: Vec<&str> = named.map(|&(_, name)| name).collect();
        Some(match things.split_last()? {
            (last, []) => (*last).to_owned(),
            (last, others) => format!("{} or {last}", others.join(", ")),
        })
    }

    fn help(&self) -> Option<&'static str> {
        let next = self.rest.chars().next()?;
        let after_operand = self.expects(Expected::OPERATOR);
        let in_production = self.expects(Expected::MORE_OF_PRODUCTION);
        Some(match next {
            _ if after_operand && looks_like_production(self.line) => PART_RULES,
            _ if after_operand && next.is_alphabetic() => "is a `,` missing before it?",
            '<' if in_production => "a rule id is `<name>`, without spaces",
            '*' if in_production => "`*` marks the head and follows a symbol: `a*?`, `(a* | b*)`",
            '0'..='9' if self.expects(Expected::TREE) => "in a recipe, `np[1]` is spelt `np{1}`",
            _ if next.is_uppercase() && in_production => {
                "symbols start with a small letter, and the expression on a new line"
            }
            _ if next.is_uppercase() && self.expects(Expected::DIRECTIVE) => {
                "symbols start with a small letter, and an empty line ends a rule"
            }
            _ if next.is_uppercase() && self.expects(Expected::ROLE) => {
                "roles start with a small letter"
            }
            _ if next.is_lowercase() && self.expects(Expected::ATTRIBUTE | Expected::CATEGORY) => {
                "attributes and categories start with a capital letter"
            }
            _ => return None,
        })
    }
}

fn looks_like_production(line: &str) -> bool {
    let mut words = line.split_whitespace();
    line.starts_with(char::is_lowercase)
        && words.next().is_some_and(|left| !left.contains('.'))
        && words.next() == Some("=")
}
