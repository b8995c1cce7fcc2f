//! The operands of an expression that hold no further expression.

use smallvec::SmallVec;

use super::explain::Expected;
use super::limits::MAX_SCORE;
use super::reader::{AstReader, CURLY, Result, SQUARE, digits, is_in_name};
use crate::rules::ast::{ExpressionKind as Kind, Span};

const SETSCORE: &str = "setscore";
const ANY: [&str; 3] = ["any", "nil", "0"];
const FALSE: [&str; 4] = ["false", "fail", "empty", "-1"];

impl AstReader<'_> {
    /// `Case`, `np[1].Case`, `setscore -1.5`, `nom|acc` or a recipe
    pub(super) fn plain_operand(&mut self) -> Result<Kind> {
        if let Some(attribute) = self.capital_name() {
            return Ok(Kind::Attribute(None, self.name(attribute)));
        }
        if let Some(recipe) = self.recipe()? {
            return Ok(Kind::Recipe(recipe));
        }
        let start = self.at;
        if let Some(word) = self.symbol_or_literal() {
            if matches!(self.peek(), Some(b'.' | b'[' | b'{')) || self.text(word).starts_with('\'')
            {
                return self.child_attribute(word);
            } else if self.text(word) == SETSCORE {
                self.space();
                return self.score().map(Kind::SetScore);
            }
        }
        self.at = start;
        self.values()
    }

    fn child_attribute(&mut self, symbol: Span) -> Result<Kind> {
        let child = self.child_name(symbol, &[SQUARE, CURLY])?;
        self.require(b'.', Expected::STOP)?;
        let attribute = self
            .capital_name()
            .ok_or_else(|| self.lacks(Expected::ATTRIBUTE))?;
        Ok(Kind::Attribute(Some(child), self.name(attribute)))
    }

    fn values(&mut self) -> Result<Kind> {
        let mut values = SmallVec::<[Span; 4]>::new();
        values.push(self.value(Expected::OPERAND)?);
        let mut end = self.at;
        self.space();
        while self.take(b'|') {
            self.gap();
            values.push(self.value(Expected::VALUE)?);
            end = self.at;
            self.space();
        }
        self.at = end;
        let mut names = Vec::with_capacity(values.len());
        for &value in &values {
            match self.text(value) {
                word if values.len() == 1 && ANY.contains(&word) => return Ok(Kind::Any),
                word if values.len() == 1 && FALSE.contains(&word) => return Ok(Kind::False),
                word if ANY.contains(&word) || FALSE.contains(&word) => {
                    return Err(self
                        .error(value, format!("`{word}` cannot be in a value set"))
                        .with_help(format!("for an ordinary value, write `\"{word}\"`")));
                }
                word if word.starts_with('"') => names.push(self.enclosed_name(value)),
                _ => names.push(self.name(value)),
            }
        }
        Ok(Kind::Values(names))
    }

    /// An atom, an integer or a string.
    fn value(&mut self, thing: Expected) -> Result<Span> {
        let sign = usize::from(self.peek() == Some(b'-'));
        let value = match digits(&self.rest()[sign..]) {
            0 => self.small_name().or_else(|| self.quoted(b'"')),
            length => Some(self.advance(sign + length)),
        };
        value.ok_or_else(|| self.lacks(thing))
    }

    fn score(&mut self) -> Result<f64> {
        let rest = self.rest();
        let sign = usize::from(rest.starts_with(['-', '+']));
        let whole = sign + digits(&rest[sign..]);
        let length = match rest[whole..].strip_prefix('.').map(digits) {
            None | Some(0) => whole,
            Some(decimals) => whole + 1 + decimals,
        };
        if whole == sign || rest[length..].starts_with(|next| is_in_name(next) || next == '.') {
            return Err(self.lacks(Expected::SCORE));
        }
        let span = self.advance(length);
        let score = self.text(span).parse::<f64>().ok();
        score
            .filter(|score| score.abs() <= MAX_SCORE)
            .ok_or_else(|| {
                let message = format!("a score must lie between -{MAX_SCORE} and {MAX_SCORE}");
                self.error(span, message)
            })
    }
}
