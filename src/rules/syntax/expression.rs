//! Attribute expressions, by precedence climbing.

use super::explain::{Expected, PART_RULES};
use super::limits::OPERATOR_DEPTH;
use super::reader::{AstReader, Result};
use crate::rules::ast::{Comparison, Expression, ExpressionKind as Kind, Name, Span};

/// The binary operators, loosest first. Unlike in Gobio, `==>` binds tighter than `,` and `;`, so
/// that a conditional can be one item of a list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Operator {
    Or,
    And,
    Else,
    Implies,
    Compatible,
    Different,
    Same,
    Unify,
    Assign,
}

impl Operator {
    /// The one that a text begins with, and its length.
    fn starting(text: &str) -> Option<(Self, usize)> {
        Some(match text.as_bytes() {
            [b';', ..] => (Self::Or, 1),
            [b',', ..] => (Self::And, 1),
            [b':', b'=', b'=' | b':', ..] | [b':', b':', b'=', ..] => (Self::Unify, 3),
            [b':', b'=', ..] => (Self::Assign, 2),
            [b':', b':', b':', ..] => return None,
            [b':', b':', ..] => (Self::Else, 2),
            [b'=', b'=', b'>', ..] => (Self::Implies, 3),
            [b'=', b'=', ..] => (Self::Compatible, 2),
            [b'=', ..] => (Self::Same, 1),
            [b'!', b'=', ..] => (Self::Different, 2),
            _ => return None,
        })
    }

    /// The loosest operator that the right operand may hold without brackets.
    fn right_operand(self) -> Self {
        match self {
            Self::Or => Self::And,
            Self::And | Self::Else | Self::Implies => Self::Implies,
            Self::Compatible => Self::Different,
            Self::Different => Self::Same,
            Self::Same | Self::Unify => Self::Unify,
            Self::Assign => Self::Assign,
        }
    }
}

impl AstReader<'_> {
    /// The expression under a production.
    pub(super) fn rule_body(&mut self) -> Result<Expression> {
        let body = self.climb(Operator::Or, 0)?;
        // A second production `a = b` would pass for a test that always fails.
        if self.is_at_line_end()
            && let Kind::Compare(Comparison::Same, left, right) = &body.kind
            && matches!(
                (&left.kind, &right.kind),
                (Kind::Values(_), Kind::Values(_))
            )
            && self.source.line_at(body.span.start).start == body.span.start
        {
            let message = "this line is read as the expression of the rule above";
            return Err(self.error(body.span, message).with_help(PART_RULES));
        }
        Ok(body)
    }

    /// The next operator, if it is `wanted`.
    fn operator(&mut self, wanted: impl Fn(Operator) -> bool) -> Option<(Operator, Span)> {
        self.allow(Expected::OPERATOR);
        let (operator, length) =
            Operator::starting(self.rest()).filter(|&(next, _)| wanted(next))?;
        let sign = self.advance(length);
        self.gap();
        Some((operator, sign))
    }

    /// Reads operands for as long as they are joined by `loosest` or a tighter operator.
    fn climb(&mut self, loosest: Operator, depth: usize) -> Result<Expression> {
        let start = self.at;
        OPERATOR_DEPTH.check(
            depth,
            self.source,
            Span {
                start,
                end: start + 1,
            },
        )?;
        let mut left = self.term(depth + 1)?;
        self.gap();
        let mut previous = None;
        while let Some((operator, sign)) = self.operator(|next| next >= loosest) {
            let repeated = previous.replace(operator) == Some(operator);
            let right = self.climb(operator.right_operand(), depth + 1)?;
            let mut end = right.span.end;
            let kind = match (operator, left.kind) {
                (Operator::And, Kind::And(items)) => Kind::And(appended(items, right)),
                (Operator::Or, Kind::Or(items)) => Kind::Or(appended(items, right)),
                (Operator::Implies, kind) => {
                    let otherwise = self.else_branch(depth + 1)?;
                    end = otherwise.as_ref().map_or(end, |branch| branch.span.end);
                    Kind::If(
                        Box::new(Expression { kind, ..left }),
                        Box::new(right),
                        otherwise,
                    )
                }
                _ if repeated => {
                    let message = format!("two `{}` in a row need brackets", self.text(sign));
                    return Err(self.error(sign, message));
                }
                (_, kind) => self.binary(Expression { kind, ..left }, operator, sign, right)?,
            };
            let span = Span { start, end };
            left = Expression { kind, span };
        }
        Ok(left)
    }

    fn else_branch(&mut self, depth: usize) -> Result<Option<Box<Expression>>> {
        self.operator(|next| next == Operator::Else)
            .map(|_| self.climb(Operator::Implies, depth).map(Box::new))
            .transpose()
    }

    fn binary(
        &self,
        left: Expression,
        operator: Operator,
        sign: Span,
        right: Expression,
    ) -> Result<Kind> {
        let compare = |how, left, right| Kind::Compare(how, Box::new(left), Box::new(right));
        Ok(match operator {
            Operator::Or => Kind::Or(vec![left, right]),
            Operator::And => Kind::And(vec![left, right]),
            Operator::Compatible => compare(Comparison::Compatible, left, right),
            Operator::Different => compare(Comparison::Different, left, right),
            Operator::Same => compare(Comparison::Same, left, right),
            Operator::Unify => Kind::Unify(self.target(left)?, Box::new(right)),
            Operator::Assign => Kind::Assign(self.target(left)?, Box::new(right)),
            Operator::Else | Operator::Implies => {
                return Err(self
                    .error(sign, "this `::` belongs to no `==>`")
                    .with_help("a branch of several steps needs brackets: `c ==> (a, b) :: e`"));
            }
        })
    }

    fn target(&self, expression: Expression) -> Result<Name> {
        let help = match expression.kind {
            Kind::Attribute(None, attribute) => return Ok(attribute),
            Kind::Attribute(Some(_), _) => "to test a child's attribute, use `==`",
            _ => "the name of an attribute starts with a capital letter",
        };
        let message = "only an attribute of the new node can be assigned to";
        Err(self.error(expression.span, message).with_help(help))
    }

    /// An operand. A `?` before it is Gobio's way to show its value, and holds whatever that is.
    fn term(&mut self, depth: usize) -> Result<Expression> {
        let start = self.at;
        while self.take_and_space(b'?') {}
        let kind = if self.at > start {
            Kind::Try(Box::new(self.term(depth + 1)?))
        } else if self.take(b'(') {
            self.bracketed(b')', Expected::CLOSE_ROUND, depth)?.kind
        } else if self.take(b'{') {
            Kind::Try(Box::new(self.bracketed(
                b'}',
                Expected::CLOSE_CURLY,
                depth,
            )?))
        } else {
            self.plain_operand()?
        };
        Ok(Expression {
            kind,
            span: self.since(start),
        })
    }

    fn bracketed(&mut self, close: u8, thing: Expected, depth: usize) -> Result<Expression> {
        let start = self.at - 1;
        self.gap();
        let inside = self.nested(start, |reader| reader.climb(Operator::Or, depth))?;
        self.require(close, thing)?;
        Ok(inside)
    }
}

fn appended(mut items: Vec<Expression>, item: Expression) -> Vec<Expression> {
    items.push(item);
    items
}
