//! Two conditions of one rule that ask opposite things of the same attribute.

use crate::rules::ast::Comparison;
use crate::rules::{ANY, Field, Op, Rule, UNSET, Value, compare};

/// Two of a rule's conjuncts, by their numbers.
pub(super) struct Contradiction {
    pub first: usize,
    pub second: usize,
    /// Both hold for a form that is ambiguous between the values, though for no one reading.
    pub spares_ambiguous: bool,
}

/// A conjunct that holds one attribute against a constant.
#[derive(Clone, Copy)]
struct Requirement {
    /// The child that has the attribute.
    child: usize,
    field: Field,
    comparison: Comparison,
    constant: Value,
}

pub(super) fn first_contradiction(rule: &Rule) -> Option<Contradiction> {
    let conjuncts = rule.conjuncts().iter().enumerate();
    let requirements: Vec<_> = conjuncts
        .filter_map(|(number, op)| Some((number, Requirement::of(rule, op)?)))
        .collect();
    for (index, &(second, later)) in requirements.iter().enumerate() {
        for &(first, earlier) in &requirements[..index] {
            if (earlier.child, earlier.field) != (later.child, later.field) {
                continue;
            }
            let allows = |value| earlier.allows(value) && later.allows(value);
            if (0..Value::BITS)
                .map(|bit| 1 << bit)
                .chain([UNSET])
                .any(allows)
            {
                continue;
            }
            let named = [earlier, later]
                .into_iter()
                .map(|test| test.constant)
                .filter(|&value| value != ANY);
            // Bit 0 stands for the values that no rule names.
            let spares_ambiguous = allows(named.fold(1, |all, more| all | more)) || allows(ANY);
            // The strict tests are the way to ask for an ambiguous form.
            let is_meant = [earlier, later]
                .iter()
                .all(|test| test.comparison != Comparison::Compatible)
                || [earlier, later]
                    .iter()
                    .any(|test| test.comparison == Comparison::Different || test.constant == ANY);
            if !(spares_ambiguous && is_meant) {
                return Some(Contradiction {
                    first,
                    second,
                    spares_ambiguous,
                });
            }
        }
    }
    None
}

impl Requirement {
    fn of(rule: &Rule, conjunct: &Op) -> Option<Requirement> {
        let (subject, comparison, constant) = match conjunct {
            Op::Compare(_, comparison, sides) => match &**sides {
                [subject, Op::Constant(value)] => (subject.clone(), *comparison, *value),
                [Op::Constant(value), subject] if *comparison != Comparison::Different => {
                    (subject.clone(), *comparison, *value)
                }
                _ => return None,
            },
            Op::Unify(site, value) => match **value {
                Op::Constant(value) => (Op::Own(site.field), Comparison::Compatible, value),
                _ => return None,
            },
            bare => (bare.clone(), Comparison::Compatible, ANY),
        };
        let (child, field) = match subject {
            Op::Child(child, field) => (child, field),
            Op::Own(field) if !rule.assigns(field) => (rule.head?, field),
            _ => return None,
        };
        // A condition that is false by itself has a warning of its own.
        let can_hold = constant != UNSET || comparison != Comparison::Compatible;
        can_hold.then_some(Requirement {
            child,
            field,
            comparison,
            constant,
        })
    }

    fn allows(self, value: Value) -> bool {
        compare(self.comparison, value, self.constant) != UNSET
    }
}
