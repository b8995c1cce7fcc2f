//! Runs one rule's program on all that its children can carry.

use super::possible::{Carried, Possible, widen};
use crate::rules::ast::Comparison;
use crate::rules::{ANY, Op, Site, UNSET};

/// What running a rule has shown.
pub(crate) struct Trial {
    /// What the new node can carry; nothing if the rule never applies.
    pub result: Option<Carried>,
    /// The tests that can be reached.
    pub tests: Vec<Test>,
}

pub(crate) struct Test {
    pub site: Site,
    pub sides: [Possible; 2],
    pub may_hold: bool,
}

/// The value of an expression, and the new node after it has held and after it has failed.
#[derive(Default)]
struct Paths {
    value: Possible,
    held: Option<Carried>,
    failed: Option<Carried>,
}

impl Paths {
    fn new(value: Possible, node: Carried) -> Paths {
        Paths {
            value,
            failed: value.unset.then(|| node.clone()),
            held: value.may_be_set().then_some(node),
        }
    }

    fn or(mut self, other: Paths) -> Paths {
        self.value = self.value.or(other.value);
        widen(&mut self.held, other.held);
        widen(&mut self.failed, other.failed);
        self
    }

    /// The node whichever way the expression went.
    fn either(mut self) -> (Possible, Option<Carried>) {
        widen(&mut self.held, self.failed);
        (self.value, self.held)
    }
}

impl Trial {
    pub(super) fn run(program: &Op, children: &[&Carried], start: Carried) -> Trial {
        let mut runner = Runner {
            children,
            tests: Vec::new(),
        };
        Trial {
            result: runner.run(program, Some(start)).held,
            tests: runner.tests,
        }
    }
}

struct Runner<'a> {
    children: &'a [&'a Carried],
    tests: Vec<Test>,
}

impl Runner<'_> {
    /// Without a node, the operation is never reached.
    fn run(&mut self, op: &Op, node: Option<Carried>) -> Paths {
        node.and_then(|node| self.reach(op, node))
            .unwrap_or_default()
    }

    fn reach(&mut self, op: &Op, node: Carried) -> Option<Paths> {
        let success = Possible::exactly(ANY);
        Some(match op {
            Op::Constant(value) => Paths::new(Possible::exactly(*value), node),
            Op::Own(field) => Paths::new(node.get(*field), node),
            Op::Child(child, field) => Paths::new(self.children[*child].get(*field), node),
            Op::SetScore(_) | Op::Recipe(_) => Paths::new(success, node),
            Op::Try(part) => Paths::new(success, self.run(part, Some(node)).either().1?),
            Op::And(parts) => parts
                .iter()
                .fold(Paths::new(success, node), |before, part| {
                    let stopped = Paths {
                        value: Possible {
                            unset: before.value.unset,
                            ..Possible::default()
                        },
                        held: None,
                        failed: before.failed,
                    };
                    self.run(part, before.held).or(stopped)
                }),
            Op::Or(parts) => {
                let start = Paths::new(Possible::exactly(UNSET), node);
                parts.iter().fold(start, |before, part| {
                    let stopped = Paths {
                        value: before.value.when_set(),
                        held: before.held,
                        failed: None,
                    };
                    self.run(part, before.failed).or(stopped)
                })
            }
            Op::If(parts) => {
                let [condition, then, otherwise] = &**parts;
                let Paths { held, failed, .. } = self.run(condition, Some(node));
                self.run(then, held).or(self.run(otherwise, failed))
            }
            Op::Assign(site, value) => {
                let mut paths = self.run(value, Some(node));
                let (set, unset) = (paths.value.when_set(), Possible::exactly(UNSET));
                paths
                    .held
                    .iter_mut()
                    .for_each(|node| node.set(site.field, set));
                paths
                    .failed
                    .iter_mut()
                    .for_each(|node| node.set(site.field, unset));
                paths
            }
            Op::Unify(site, value) => {
                let (right, node) = self.run(value, Some(node)).either();
                let node = node?;
                let sides = [node.get(site.field), right];
                let shared = self.test(*site, Comparison::Compatible, sides);
                let mut paths = Paths::new(shared, node);
                paths
                    .held
                    .iter_mut()
                    .for_each(|node| node.set(site.field, shared.when_set()));
                paths
            }
            Op::Compare(site, comparison, sides) => {
                let (left, node) = self.run(&sides[0], Some(node)).either();
                let (right, node) = self.run(&sides[1], node).either();
                Paths::new(self.test(*site, *comparison, [left, right]), node?)
            }
        })
    }

    fn test(&mut self, site: Site, comparison: Comparison, sides: [Possible; 2]) -> Possible {
        let result = sides[0].compare(comparison, sides[1]);
        let may_hold = result.may_be_set();
        self.tests.push(Test {
            site,
            sides,
            may_hold,
        });
        result
    }
}
