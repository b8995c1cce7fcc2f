//! The values that an attribute or an expression may turn out to have.

use crate::rules::ast::Comparison;
use crate::rules::{ANY, Attributes, Field, Schema, UNSET, Value};

/// What one value may be. The default is no value at all: the code is never reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Possible {
    /// It may be any set of these that is not empty.
    pub values: Value,
    pub any: bool,
    pub unset: bool,
}

impl Possible {
    pub(super) fn exactly(value: Value) -> Possible {
        Possible {
            values: if value == ANY { UNSET } else { value },
            any: value == ANY,
            unset: value == UNSET,
        }
    }

    pub(crate) fn or(self, other: Possible) -> Possible {
        Possible {
            values: self.values | other.values,
            any: self.any || other.any,
            unset: self.unset || other.unset,
        }
    }

    pub(crate) fn may_be_set(self) -> bool {
        self.any || self.values != UNSET
    }

    pub(super) fn when_set(self) -> Possible {
        Possible {
            unset: false,
            ..self
        }
    }

    /// The result of a test between two values.
    pub(super) fn compare(self, comparison: Comparison, other: Possible) -> Possible {
        let shared = self.values & other.values;
        let may_match = shared != UNSET || self.any && other.any || self.unset && other.unset;
        let may_differ = self != other || self.alternatives() > 1;
        let (may_hold, may_fail) = match comparison {
            Comparison::Compatible => return self.unify(other),
            Comparison::Same => (may_match, may_differ),
            Comparison::Different => (may_differ, may_match),
        };
        Possible {
            values: UNSET,
            any: may_hold,
            unset: may_fail,
        }
    }

    fn unify(self, other: Possible) -> Possible {
        let passed = |any: bool, values| if any { values } else { UNSET };
        let both = self.values | other.values;
        let may_clash = self.values != UNSET && other.values != UNSET && both.count_ones() > 1;
        Possible {
            values: self.values & other.values
                | passed(self.any, other.values)
                | passed(other.any, self.values),
            any: self.any && other.any,
            unset: self.unset || other.unset || may_clash,
        }
    }

    fn alternatives(self) -> u32 {
        self.values.count_ones() + u32::from(self.any) + u32::from(self.unset)
    }

    pub(crate) fn spell(self, schema: &Schema, field: Field) -> String {
        let values = schema.names(field, self.values);
        let special = [(self.any, "any"), (self.unset, "unset")];
        let special = special
            .into_iter()
            .filter_map(|(may, name)| may.then_some(name));
        values.chain(special).collect::<Vec<_>>().join(" or ")
    }
}

/// A [`Possible`] for every attribute of a node, as three attribute vectors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Carried([Attributes; 3]);

impl Carried {
    pub(super) fn exactly(schema: &Schema, attributes: &[u64]) -> Carried {
        let mut carried = Carried(std::array::from_fn(|_| schema.empty()));
        for field in schema.fields() {
            carried.set(field, Possible::exactly(field.get(attributes)));
        }
        carried
    }

    pub(super) fn anything(schema: &Schema) -> Carried {
        Carried(std::array::from_fn(|_| {
            Attributes::from_elem(ANY, schema.words())
        }))
    }

    pub(crate) fn get(&self, field: Field) -> Possible {
        let [values, any, unset] = self.0.each_ref().map(|vector| field.get(vector));
        Possible {
            values,
            any: any != UNSET,
            unset: unset != UNSET,
        }
    }

    pub(super) fn set(&mut self, field: Field, possible: Possible) {
        let flag = |is_set| if is_set { ANY } else { UNSET };
        let parts = [possible.values, flag(possible.any), flag(possible.unset)];
        for (vector, part) in self.0.iter_mut().zip(parts) {
            field.set(vector, part);
        }
    }

    pub(super) fn allow(&mut self, field: Field, value: Value) {
        self.set(field, self.get(field).or(Possible::exactly(value)));
    }
}

/// Adds possibilities, and says whether any was new.
pub(super) fn widen(known: &mut Option<Carried>, more: Option<Carried>) -> bool {
    let Some(more) = more else {
        return false;
    };
    let Some(known) = known else {
        *known = Some(more);
        return true;
    };
    let mut grows = false;
    for (word, more) in known.0.iter_mut().flatten().zip(more.0.iter().flatten()) {
        grows |= more & !*word != 0;
        *word |= more;
    }
    grows
}
