//! Puts pest's syntax errors into the words of a rule author.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::reader::Syntax;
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

pub(super) fn syntax_error(source: &Source, error: &Error<Syntax>) -> Diagnostic {
    let (InputLocation::Pos(start) | InputLocation::Span((start, _))) = error.location;
    let expected = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives.as_slice(),
        ErrorVariant::CustomError { message } => {
            return Diagnostic::error(source, Span { start, end: start }, message);
        }
    };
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
    expected: &'a [Syntax],
}

impl DeadEnd<'_> {
    fn error(&self, found: &str, message: String) -> Diagnostic {
        let span = Span {
            start: self.start,
            end: self.start + found.len(),
        };
        Diagnostic::error(self.source, span, message)
    }

    fn expects(&self, syntax: Syntax) -> bool {
        self.expected.contains(&syntax)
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
        let found = self.found();
        if self.expects(Syntax::rule) && found.starts_with("__") {
            let message = format!("the special rule `{found}` is not supported");
            return Some(self.error(found, message));
        }
        let (sign, meaning, help) = UNSUPPORTED
            .iter()
            .find(|(sign, ..)| self.rest.starts_with(sign))
            .filter(|(sign, ..)| *sign == ">>" || self.expects(Syntax::operator))?;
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
        let mut things: Vec<&str> = Vec::new();
        for thing in self.expected.iter().filter_map(|&syntax| describe(syntax)) {
            if !things.contains(&thing) {
                things.push(thing);
            }
        }
        Some(match things.split_last()? {
            (last, []) => (*last).to_owned(),
            (last, others) => format!("{} or {last}", others.join(", ")),
        })
    }

    fn help(&self) -> Option<&'static str> {
        let next = self.rest.chars().next()?;
        let expects_any = |kinds: &[Syntax]| kinds.iter().any(|&kind| self.expects(kind));
        let after_operand = self.expects(Syntax::operator);
        let in_production = expects_any(&[Syntax::id, Syntax::sequence, Syntax::bar]);
        Some(match next {
            _ if after_operand && looks_like_production(self.line) => PART_RULES,
            _ if after_operand && next.is_alphabetic() => "is a `,` missing before it?",
            '<' if in_production => "a rule id is `<name>`, without spaces",
            '*' if in_production => "`*` marks the head and follows a symbol: `a*?`, `(a* | b*)`",
            '0'..='9' if self.expects(Syntax::part) => "in a recipe, `np[1]` is spelt `np{1}`",
            _ if next.is_uppercase() && in_production => {
                "symbols start with a small letter, and the expression on a new line"
            }
            _ if next.is_uppercase() && self.expects(Syntax::directive) => {
                "symbols start with a small letter, and an empty line ends a rule"
            }
            _ if next.is_uppercase() && self.expects(Syntax::role) => {
                "roles start with a small letter"
            }
            _ if next.is_lowercase() && expects_any(&[Syntax::attribute, Syntax::category]) => {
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

/// What a rule author calls a piece of syntax. Optional signs are not worth listing.
fn describe(syntax: Syntax) -> Option<&'static str> {
    use Syntax::*;
    Some(match syntax {
        rule | production => "a rule",
        directive => "a directive",
        rule_end => "the end of the rule",
        sequence | symbol | literal | choice | recipe_child => "a symbol",
        tree | part | contents => "a symbol or a new node",
        category => "a category",
        role => "a role",
        expression | group | attempt | debug => "an expression",
        attribute | child_attribute => "an attribute",
        values | atom | integer | string => "a value",
        operator => "an operator",
        index => "a number",
        score => "a score such as `-1.5`",
        equals => "`=`",
        comma => "`,`",
        bar => "`|`",
        parts => "`[`",
        close_round => "`)`",
        close_square => "`]`",
        close_curly => "`}`",
        close_recipe => "`%`",
        _ => return None,
    })
}
