//! Counts of rules and verb frames.

use std::collections::BTreeMap;

use foldhash::HashMap;

/// A rule without its tree operation and score.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Production<'a> {
    pub left: &'a str,
    pub children: Vec<Child<'a>>,
    pub head: Option<usize>,
    /// The templates that apply, in order, each with the child that it matched.
    pub templates: Vec<(usize, Option<usize>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Child<'a> {
    pub symbol: &'a str,
    pub role: Option<&'a str>,
}

/// How a rule was seen to build its tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Operation<'a> {
    Create(&'a str),
    AttachToHead,
}

/// The clauses of one verb, and in how many each value of a frame attribute was seen.
#[derive(Default)]
pub(super) struct FrameCount {
    pub clauses: u64,
    pub values: BTreeMap<String, u64>,
}

#[derive(Default)]
pub(super) struct RuleTally<'a> {
    pub rules: HashMap<Production<'a>, BTreeMap<Operation<'a>, u64>>,
    /// By attribute and lemma.
    pub frames: HashMap<(&'a str, &'a str), FrameCount>,
}

impl<'a> RuleTally<'a> {
    pub(super) fn add_rule(
        &mut self,
        production: Production<'a>,
        operation: Operation<'a>,
        count: u64,
    ) {
        *self
            .rules
            .entry(production)
            .or_default()
            .entry(operation)
            .or_default() += count;
    }

    pub(super) fn merge(mut self, other: RuleTally<'a>) -> RuleTally<'a> {
        for (production, operations) in other.rules {
            operations
                .into_iter()
                .for_each(|(operation, count)| self.add_rule(production.clone(), operation, count));
        }
        for (key, count) in other.frames {
            let known = self.frames.entry(key).or_default();
            known.clauses += count.clauses;
            count
                .values
                .into_iter()
                .for_each(|(value, count)| *known.values.entry(value).or_default() += count);
        }
        self
    }
}
