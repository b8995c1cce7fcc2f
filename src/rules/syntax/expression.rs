//! Attribute expressions: precedence climbing over pest's flat row of operands and operators.

use std::iter::Peekable;

use super::explain::PART_RULES;
use super::limits::{MAX_SCORE, OPERATOR_DEPTH};
use super::reader::{
    AstReader, Pairs, Result, Syntax, SyntaxPair, enclosed_name, name_of, required, span_of,
};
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
    fn of(pair: &SyntaxPair) -> Self {
        match pair.as_str() {
            ";" => Self::Or,
            "," => Self::And,
            "::" => Self::Else,
            "==>" => Self::Implies,
            "==" => Self::Compatible,
            "!=" => Self::Different,
            "=" => Self::Same,
            ":=" => Self::Assign,
            _ => Self::Unify,
        }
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

type PairQueue<'a> = Peekable<Pairs<'a>>;

impl AstReader<'_> {
    /// The expression under a production.
    pub(super) fn rule_body(&self, pair: SyntaxPair) -> Result<Expression> {
        let body = self.expression(pair, 0)?;
        // A second production `a = b` would pass for a test that always fails.
        if let Kind::Compare(Comparison::Same, left, right) = &body.kind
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

    fn expression(&self, pair: SyntaxPair, depth: usize) -> Result<Expression> {
        self.climb(&mut pair.into_inner().peekable(), Operator::Or, depth)
    }

    /// Reads operands for as long as they are joined by `loosest` or a tighter operator.
    fn climb(&self, row: &mut PairQueue, loosest: Operator, depth: usize) -> Result<Expression> {
        let first = row.next().expect("an operand follows each operator");
        let start = span_of(&first).start;
        OPERATOR_DEPTH.check(depth, self.source, span_of(&first))?;
        let mut left = self.operand(first, depth + 1)?;
        let mut previous = None;
        while let Some(sign) = row.next_if(|sign| Operator::of(sign) >= loosest) {
            let operator = Operator::of(&sign);
            let repeated = previous.replace(operator) == Some(operator);
            let right = self.climb(row, operator.right_operand(), depth + 1)?;
            let mut end = right.span.end;
            let kind = match (operator, left.kind) {
                (Operator::And, Kind::And(items)) => Kind::And(appended(items, right)),
                (Operator::Or, Kind::Or(items)) => Kind::Or(appended(items, right)),
                (Operator::Implies, kind) => {
                    let otherwise = self.else_branch(row, depth + 1)?;
                    end = otherwise.as_ref().map_or(end, |branch| branch.span.end);
                    Kind::If(
                        Box::new(Expression { kind, ..left }),
                        Box::new(right),
                        otherwise,
                    )
                }
                _ if repeated => {
                    let message = format!("two `{}` in a row need brackets", sign.as_str());
                    return Err(self.error(span_of(&sign), message));
                }
                (_, kind) => self.binary(Expression { kind, ..left }, &sign, right)?,
            };
            let span = Span { start, end };
            left = Expression { kind, span };
        }
        Ok(left)
    }

    fn else_branch(&self, row: &mut PairQueue, depth: usize) -> Result<Option<Box<Expression>>> {
        row.next_if(|sign| Operator::of(sign) == Operator::Else)
            .map(|_| self.climb(row, Operator::Implies, depth).map(Box::new))
            .transpose()
    }

    fn binary(&self, left: Expression, sign: &SyntaxPair, right: Expression) -> Result<Kind> {
        let compare = |how, left, right| Kind::Compare(how, Box::new(left), Box::new(right));
        Ok(match Operator::of(sign) {
            Operator::Or => Kind::Or(vec![left, right]),
            Operator::And => Kind::And(vec![left, right]),
            Operator::Compatible => compare(Comparison::Compatible, left, right),
            Operator::Different => compare(Comparison::Different, left, right),
            Operator::Same => compare(Comparison::Same, left, right),
            Operator::Unify => Kind::Unify(self.target(left)?, Box::new(right)),
            Operator::Assign => Kind::Assign(self.target(left)?, Box::new(right)),
            Operator::Else | Operator::Implies => {
                return Err(self
                    .error(span_of(sign), "this `::` belongs to no `==>`")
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

    fn operand(&self, pair: SyntaxPair, depth: usize) -> Result<Expression> {
        let span = span_of(&pair);
        let inside =
            |pair: SyntaxPair<'_>| self.expression(required(&mut pair.into_inner()), depth);
        let kind = match pair.as_rule() {
            Syntax::attribute => Kind::Attribute(None, name_of(&pair)),
            Syntax::child_attribute => {
                let mut inner = pair.into_inner();
                let child = self.child_name(required(&mut inner))?;
                Kind::Attribute(Some(child), name_of(&required(&mut inner)))
            }
            Syntax::values => self.values(pair)?,
            Syntax::setscore => Kind::SetScore(self.score(&required(&mut pair.into_inner()))?),
            Syntax::recipe => Kind::Recipe(self.recipe(pair)?),
            Syntax::attempt => Kind::Try(Box::new(inside(pair)?)),
            Syntax::debug => Kind::Try(Box::new(self.expression(pair, depth)?)),
            _ => inside(pair)?.kind,
        };
        Ok(Expression { kind, span })
    }

    fn values(&self, pair: SyntaxPair) -> Result<Kind> {
        let values = pair.into_inner();
        let alone = values.len() == 1;
        let mut names = Vec::with_capacity(values.len());
        for value in values {
            match value.as_str() {
                "any" | "nil" | "0" if alone => return Ok(Kind::Any),
                "false" | "fail" | "empty" | "-1" if alone => return Ok(Kind::False),
                word @ ("any" | "nil" | "0" | "false" | "fail" | "empty" | "-1") => {
                    return Err(self
                        .error(
                            span_of(&value),
                            format!("`{word}` cannot be in a value set"),
                        )
                        .with_help(format!("for an ordinary value, write `\"{word}\"`")));
                }
                _ if value.as_rule() == Syntax::string => names.push(enclosed_name(&value)),
                _ => names.push(name_of(&value)),
            }
        }
        Ok(Kind::Values(names))
    }

    fn score(&self, pair: &SyntaxPair) -> Result<f64> {
        let score = pair.as_str().parse::<f64>().ok();
        score
            .filter(|score| score.abs() <= MAX_SCORE)
            .ok_or_else(|| {
                let message = format!("a score must lie between -{MAX_SCORE} and {MAX_SCORE}");
                self.error(span_of(pair), message)
            })
    }
}

fn appended(mut items: Vec<Expression>, item: Expression) -> Vec<Expression> {
    items.push(item);
    items
}
