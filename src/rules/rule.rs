//! One compiled rule: a plain production with its program and recipes.

use smallvec::smallvec;

use super::ast::{Comparison, Span};
use super::attributes::{ANY, Attributes, Field, UNSET, copy_of};
use super::code::{Children, Code};
use super::names::Symbol;
use super::program::{Failure, Interpreter, Op, Outcome};
use super::recipe::Recipe;
use super::score::Score;

#[derive(Debug)]
pub(crate) struct Rule {
    pub left: Symbol,
    pub right: Vec<Symbol>,
    pub head: Option<usize>,
    pub program: Op,
    pub(super) code: Option<Code>,
    /// The first is the default; the program may choose another.
    pub recipes: Vec<Recipe>,
    /// What `@reweight` adds to the score.
    pub bonus: Score,
    pub id: Option<String>,
    /// The index of the rule file, and the rule's first line in it.
    pub file: usize,
    pub span: Span,
}

impl Rule {
    /// What the rule makes of its children, if it applies.
    #[inline]
    pub(crate) fn outcome(&self, children: Children) -> Option<Outcome> {
        if let (Op::SetScore(score), Some(head)) = (&self.program, self.head)
            && self.right.len() <= 2
        {
            return Some(Outcome {
                attributes: copy_of(children[head]),
                score: *score + self.bonus,
                recipe: 0,
            });
        }
        let Some(code) = &self.code else {
            return self.apply(&children.concat()).ok();
        };
        let mut outcome = code.run(children, self.head)?;
        outcome.score = outcome.score + self.bonus;
        Some(outcome)
    }

    /// The same, slowly, for vectors laid end to end. When it does not apply, the error is the last
    /// equation that failed.
    pub(crate) fn apply(&self, children: &[u64]) -> Result<Outcome, Option<Failure>> {
        let mut interpreter = self.start(children);
        if interpreter.run(&self.program) == UNSET {
            return Err(interpreter.last_failure);
        }
        interpreter.outcome.score = interpreter.outcome.score + self.bonus;
        Ok(interpreter.outcome)
    }

    /// The number of the first conjunct that is false, with the last equation that failed in it.
    pub(crate) fn false_conjunct(&self, children: &[u64]) -> Option<(usize, Option<Failure>)> {
        let mut interpreter = self.start(children);
        for (number, conjunct) in self.conjuncts().iter().enumerate() {
            interpreter.last_failure = None;
            if interpreter.run(conjunct) == UNSET {
                return Some((number, interpreter.last_failure));
            }
        }
        None
    }

    /// Runs the rule on, even past one condition that fails.
    pub(crate) fn apply_despite_one_failure(&self, children: &[u64]) -> Option<Outcome> {
        let mut interpreter = self.start(children);
        let failures = self
            .conjuncts()
            .iter()
            .filter(|conjunct| interpreter.run(conjunct) == UNSET)
            .count();
        (failures <= 1).then(|| Outcome {
            score: interpreter.outcome.score + self.bonus,
            ..interpreter.outcome
        })
    }

    fn start<'a>(&self, children: &'a [u64]) -> Interpreter<'a> {
        let words = children.len() / self.right.len();
        let attributes = match self.head {
            Some(head) => copy_of(&children[head * words..][..words]),
            None => smallvec![0; words],
        };
        interpreter(children, attributes)
    }

    pub(crate) fn conjuncts(&self) -> &[Op] {
        match &self.program {
            Op::And(conjuncts) => conjuncts,
            other => std::slice::from_ref(other),
        }
    }

    /// Whether it always applies, and leaves its head's attributes as they are.
    pub(crate) fn only_sets_score(&self) -> bool {
        matches!(self.program, Op::SetScore(_) | Op::Constant(ANY))
    }

    /// The highest score that the rule can have.
    pub(crate) fn best_score(&self) -> Score {
        let mut best = (!self.program.always_sets_score()).then_some(Score::ZERO);
        self.program.walk(&mut |op| {
            if let Op::SetScore(score) = op {
                best = best.max(Some(*score));
            }
        });
        best.unwrap_or_default() + self.bonus
    }

    /// Adds to `read` the attributes of a child that can change what the rule does.
    pub(crate) fn add_reads(&self, child: usize, read: &mut [u64]) {
        let is_head = self.head == Some(child);
        // `{ A :== v }` only narrows `A`, which matters only if something else reads `A`.
        let only_narrows = |op: &&Op| matches!(op, Op::Try(part) if matches!(&**part, Op::Unify(_, value) if matches!(**value, Op::Constant(_))));
        for conjunct in self
            .conjuncts()
            .iter()
            .filter(|conjunct| !only_narrows(conjunct))
        {
            conjunct.walk(&mut |op| match op {
                Op::Child(index, field) if *index == child => field.set(read, ANY),
                Op::Own(field) if is_head => field.set(read, ANY),
                Op::Unify(site, _) if is_head => site.field.set(read, ANY),
                _ => {}
            });
        }
    }

    /// Takes out of `inherited` the attributes that the rule always overwrites.
    pub(crate) fn remove_overwritten(&self, inherited: &mut [u64]) {
        for conjunct in self.conjuncts() {
            let unwrapped = if let Op::Try(part) = conjunct {
                part
            } else {
                conjunct
            };
            if let Op::Assign(site, _) = unwrapped {
                site.field.set(inherited, UNSET);
            }
        }
    }

    /// A test on the first `children` children that holds whenever the whole rule does.
    pub(crate) fn prefix_test(&self, children: usize, words: usize) -> PrefixTest {
        let tests = self
            .conjuncts()
            .iter()
            .filter_map(|conjunct| match conjunct {
                Op::Compare(site, comparison, sides) => {
                    Some((*site, *comparison, [sides[0].clone(), sides[1].clone()]))
                }
                // Unless it is assigned, an own attribute only narrows from the head's value.
                Op::Unify(site, value) if !self.assigns(site.field) => {
                    let sides = [Op::Child(self.head?, site.field), (**value).clone()];
                    Some((*site, Comparison::Compatible, sides))
                }
                _ => None,
            });
        let known = |side: &Op| match side {
            Op::Child(child, _) => *child < children,
            other => matches!(other, Op::Constant(_)),
        };
        let tests = tests.filter(|(_, _, sides)| sides.iter().all(known));
        let tests = tests.map(|(site, by, sides)| Op::Compare(site, by, sides.into()));
        PrefixTest(Code::of(&Op::And(tests.collect()), children, words))
    }

    pub(crate) fn assigns(&self, field: Field) -> bool {
        let mut found = false;
        self.program
            .walk(&mut |op| found |= matches!(op, Op::Assign(site, _) if site.field == field));
        found
    }
}

/// Lets the parser drop the beginning of a long rule before it has seen the rest. Without code,
/// all passes.
#[derive(Debug)]
pub(crate) struct PrefixTest(Option<Code>);

impl PrefixTest {
    pub(crate) fn passes(&self, children: Children) -> bool {
        let code = self.0.as_ref();
        code.is_none_or(|code| code.run(children, None).is_some())
    }
}

fn interpreter(children: &[u64], attributes: Attributes) -> Interpreter<'_> {
    let outcome = Outcome {
        attributes,
        score: Score::ZERO,
        recipe: 0,
    };
    Interpreter {
        children,
        outcome,
        last_failure: None,
    }
}
