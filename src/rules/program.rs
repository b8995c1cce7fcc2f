//! Compiled attribute expressions and the interpreter that runs them.

use super::ast::{Comparison, Span};
use super::attributes::{ANY, Field, UNSET, Value};
use super::score::Score;

/// An attribute expression with its names resolved.
#[derive(Clone, Debug)]
pub(crate) enum Op {
    Constant(Value),
    Own(Field),
    Child(usize, Field),
    And(Vec<Op>),
    Or(Vec<Op>),
    Try(Box<Op>),
    If(Box<[Op; 3]>),
    Assign(Site, Box<Op>),
    Unify(Site, Box<Op>),
    Compare(Site, Comparison, Box<[Op; 2]>),
    SetScore(Score),
    /// Chooses one of the rule's recipes.
    Recipe(usize),
}

/// Where an equation is written, and the attribute that it is about.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub span: Span,
    pub field: Field,
}

/// An equation that did not hold.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Failure {
    pub site: Site,
    pub left: Value,
    pub right: Value,
}

/// What a rule that applies gives, besides the parent's attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Verdict {
    pub score: Score,
    pub recipe: u32,
}

/// One run of an expression.
pub(super) struct Interpreter<'a> {
    /// The children's attribute vectors, end to end.
    pub children: &'a [u64],
    pub parent: &'a mut [u64],
    pub verdict: Verdict,
    pub last_failure: Option<Failure>,
}

impl Interpreter<'_> {
    pub(super) fn run(&mut self, op: &Op) -> Value {
        match op {
            Op::Constant(value) => *value,
            Op::Own(field) => field.get(self.parent),
            Op::Child(child, field) => field.get(&self.children[child * self.parent.len()..]),
            Op::And(parts) => {
                let last = parts.iter().try_fold(ANY, |_, part| self.holds(part));
                last.unwrap_or(UNSET)
            }
            Op::Or(parts) => parts
                .iter()
                .find_map(|part| self.holds(part))
                .unwrap_or(UNSET),
            Op::Try(part) => {
                self.run(part);
                ANY
            }
            Op::If(parts) => {
                let [condition, then, otherwise] = &**parts;
                let branch = if self.run(condition) == UNSET {
                    otherwise
                } else {
                    then
                };
                self.run(branch)
            }
            Op::Assign(site, value) => {
                let value = self.run(value);
                site.field.set(self.parent, value);
                self.conclude(*site, ANY, value, value)
            }
            Op::Unify(site, value) => {
                let right = self.run(value);
                let left = site.field.get(self.parent);
                if left & right != UNSET {
                    site.field.set(self.parent, left & right);
                }
                self.conclude(*site, left, right, left & right)
            }
            Op::Compare(site, comparison, sides) => {
                let (left, right) = (self.run(&sides[0]), self.run(&sides[1]));
                self.conclude(*site, left, right, compare(*comparison, left, right))
            }
            Op::SetScore(score) => {
                self.verdict.score = *score;
                ANY
            }
            Op::Recipe(recipe) => {
                self.verdict.recipe = *recipe as u32;
                ANY
            }
        }
    }

    fn holds(&mut self, op: &Op) -> Option<Value> {
        Some(self.run(op)).filter(|&value| value != UNSET)
    }

    fn conclude(&mut self, site: Site, left: Value, right: Value, result: Value) -> Value {
        if result == UNSET {
            self.last_failure = Some(Failure { site, left, right });
        }
        result
    }
}

/// A value set stands for alternative readings, so a strict test holds if it holds for one of
/// the readings on the left. `any` and `false` are ordinary values to the strict tests.
pub(crate) fn compare(comparison: Comparison, left: Value, right: Value) -> Value {
    let special = [left, right]
        .iter()
        .any(|&side| side == ANY || side == UNSET);
    let holds = match comparison {
        Comparison::Compatible => return left & right,
        Comparison::Same if special => left == right,
        Comparison::Same => left & right != UNSET,
        Comparison::Different if special => left != right,
        Comparison::Different => left & !right != UNSET,
    };
    if holds { ANY } else { UNSET }
}

impl Op {
    /// Whether a `setscore` runs on every way through this operation that holds.
    pub(super) fn always_sets_score(&self) -> bool {
        match self {
            Op::SetScore(_) => true,
            Op::And(parts) => parts.iter().any(Op::always_sets_score),
            Op::Or(parts) => parts.iter().all(Op::always_sets_score),
            Op::If(parts) => parts[1..].iter().all(Op::always_sets_score),
            _ => false,
        }
    }

    /// Calls `visit` on this operation and on all inside it.
    pub(crate) fn walk(&self, visit: &mut impl FnMut(&Op)) {
        visit(self);
        let parts: &[Op] = match self {
            Op::And(parts) | Op::Or(parts) => parts,
            Op::Try(part) | Op::Assign(_, part) | Op::Unify(_, part) => std::slice::from_ref(part),
            Op::If(parts) => &parts[..],
            Op::Compare(_, _, sides) => &sides[..],
            _ => &[],
        };
        parts.iter().for_each(|part| part.walk(visit));
    }
}
