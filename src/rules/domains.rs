//! Finds out which values each attribute can take. Attributes that meet in an equation share
//! one numbering of their values, so that their bit sets can be compared.

use foldhash::HashMap;
use smallvec::SmallVec;

use super::ast::{Comparison, Expression, ExpressionKind as Kind, Name, Span};
use super::attributes::{MAX_VALUES, Schema};
use super::names::label;

/// Numbers the values of equations that mention no attribute, such as `a = b`.
pub(super) const NO_ATTRIBUTE: &str = "";

#[derive(Default)]
pub(super) struct Domains {
    names: Vec<&'static str>,
    ids: HashMap<&'static str, usize>,
    /// For each attribute, its entry in `values`.
    domain: Vec<usize>,
    values: Vec<Vec<&'static str>>,
}

/// An attribute that would have more than [`MAX_VALUES`] values, and the equation that tips it.
pub(super) struct TooManyValues(pub &'static str, pub Span);

/// The attributes and atoms that can be the value of some expressions.
#[derive(Default)]
pub(crate) struct Operands<'a> {
    pub attributes: SmallVec<[&'a Name; 4]>,
    pub atoms: SmallVec<[&'a Name; 4]>,
}

impl<'a> Operands<'a> {
    pub(crate) fn of(expressions: &[&'a Expression]) -> Operands<'a> {
        let mut operands = Operands::default();
        expressions
            .iter()
            .for_each(|expression| operands.collect(expression));
        operands
    }

    /// An attribute whose values the operands share.
    pub(super) fn representative(&self) -> &'a str {
        self.attributes
            .first()
            .map_or(NO_ATTRIBUTE, |name| &name.text)
    }

    fn collect(&mut self, expression: &'a Expression) {
        match &expression.kind {
            Kind::Values(atoms) => self.atoms.extend(atoms),
            Kind::Attribute(_, name) => self.attributes.push(name),
            Kind::Assign(name, _) | Kind::Unify(name, _) => self.attributes.push(name),
            Kind::And(parts) => parts.last().into_iter().for_each(|last| self.collect(last)),
            Kind::Or(parts) => parts.iter().for_each(|part| self.collect(part)),
            Kind::If(_, then, otherwise) => {
                self.collect(then);
                otherwise
                    .iter()
                    .for_each(|otherwise| self.collect(otherwise));
            }
            Kind::Compare(Comparison::Compatible, left, right) => {
                self.collect(left);
                self.collect(right);
            }
            _ => {}
        }
    }
}

impl Domains {
    /// Notes values of an attribute, and says whether there is room for them.
    pub(super) fn declare<'a>(
        &mut self,
        name: &str,
        values: impl Iterator<Item = &'a str>,
    ) -> bool {
        let domain = self.domain_of(name);
        let known = &mut self.values[domain];
        for value in values {
            if known.len() <= MAX_VALUES && !known.contains(&value) {
                known.push(label(value));
            }
        }
        known.len() <= MAX_VALUES
    }

    /// Notes every attribute and value in an expression.
    pub(super) fn scan(&mut self, expression: &Expression) -> Result<(), TooManyValues> {
        match &expression.kind {
            Kind::Attribute(_, name) => {
                self.domain_of(&name.text);
            }
            Kind::Assign(_, value) | Kind::Unify(_, value) => {
                self.equate(&Operands::of(&[expression, value]), expression.span)?;
            }
            Kind::Compare(_, left, right) => {
                self.equate(&Operands::of(&[left, right]), expression.span)?;
            }
            _ => {}
        }
        for part in expression.parts() {
            self.scan(part)?;
        }
        Ok(())
    }

    pub(super) fn into_schema(self) -> Schema {
        let values = self
            .domain
            .iter()
            .map(|&domain| self.values[domain].clone());
        Schema::new(self.names.iter().copied().zip(values).collect())
    }

    fn equate(&mut self, operands: &Operands, span: Span) -> Result<(), TooManyValues> {
        let name = operands.representative();
        let kept = self.domain_of(name);
        for other in &operands.attributes {
            let merged = self.domain_of(&other.text);
            if merged != kept {
                self.domain
                    .iter_mut()
                    .filter(|domain| **domain == merged)
                    .for_each(|d| *d = kept);
                let values = std::mem::take(&mut self.values[merged]);
                self.declare(name, values.into_iter());
            }
        }
        let fits = self.declare(name, operands.atoms.iter().map(|atom| atom.text.as_str()));
        if fits {
            Ok(())
        } else {
            Err(TooManyValues(label(name), span))
        }
    }

    fn domain_of(&mut self, name: &str) -> usize {
        if let Some(&id) = self.ids.get(name) {
            return self.domain[id];
        }
        let (name, id) = (label(name), self.names.len());
        self.names.push(name);
        self.ids.insert(name, id);
        self.domain.push(id);
        self.values.push(Vec::new());
        id
    }
}
