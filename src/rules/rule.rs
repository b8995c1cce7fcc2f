//! One compiled rule: a plain production with its program and recipes.

use smallvec::{SmallVec, smallvec};

use super::ast::{Comparison, Span};
use super::attributes::{ANY, Attributes, Field, UNSET, copy_into};
use super::code::Code;
use super::names::Symbol;
use super::program::{Failure, Interpreter, Op, Verdict};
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
    /// Applies the rule, if it can. The `frame` has attribute vectors of so many `words`: one for the
    /// parent, which is filled in, and then those of the children.
    #[inline(never)]
    pub(crate) fn run(&self, frame: &mut [u64], words: usize) -> Option<Verdict> {
        let Some(code) = &self.code else {
            return self.interpret(frame, words).ok();
        };
        let (parent, children) = frame.split_at_mut(words);
        self.inherit(parent, children);
        code.run(frame).map(|verdict| self.with_bonus(verdict))
    }

    /// The parent's attributes for the children's, laid end to end.
    pub(crate) fn apply(&self, children: &[u64]) -> Option<Attributes> {
        let words = children.len() / self.right.len();
        let mut frame: SmallVec<[u64; 12]> = smallvec![UNSET; words];
        frame.extend_from_slice(children);
        self.run(&mut frame, words)?;
        Some(frame[..words].into())
    }

    /// The same as [`Rule::run`], slowly. When it does not apply, the error is the last equation that failed.
    #[inline(never)]
    pub(crate) fn interpret(
        &self,
        frame: &mut [u64],
        words: usize,
    ) -> Result<Verdict, Option<Failure>> {
        let (parent, children) = frame.split_at_mut(words);
        let mut interpreter = self.start(parent, children);
        if interpreter.run(&self.program) == UNSET {
            return Err(interpreter.last_failure);
        }
        Ok(self.with_bonus(interpreter.verdict))
    }

    /// Runs the rule on, even past one condition that fails.
    pub(crate) fn run_despite_one_failure(
        &self,
        frame: &mut [u64],
        words: usize,
    ) -> Option<Verdict> {
        let (parent, children) = frame.split_at_mut(words);
        let mut interpreter = self.start(parent, children);
        let failures = self
            .conjuncts()
            .iter()
            .filter(|conjunct| interpreter.run(conjunct) == UNSET)
            .count();
        (failures <= 1).then(|| self.with_bonus(interpreter.verdict))
    }

    /// The number of the first conjunct that is false for these vectors, laid end to end, with the
    /// last equation that failed in it.
    pub(crate) fn false_conjunct(&self, children: &[u64]) -> Option<(usize, Option<Failure>)> {
        let mut parent = vec![UNSET; children.len() / self.right.len()];
        let mut interpreter = self.start(&mut parent, children);
        for (number, conjunct) in self.conjuncts().iter().enumerate() {
            interpreter.last_failure = None;
            if interpreter.run(conjunct) == UNSET {
                return Some((number, interpreter.last_failure));
            }
        }
        None
    }

    fn start<'a>(&self, parent: &'a mut [u64], children: &'a [u64]) -> Interpreter<'a> {
        self.inherit(parent, children);
        Interpreter {
            children,
            parent,
            verdict: Verdict::default(),
            last_failure: None,
        }
    }

    #[inline(always)]
    fn inherit(&self, parent: &mut [u64], children: &[u64]) {
        let words = parent.len();
        match self.head {
            Some(head) => copy_into(parent, &children[head * words..][..words]),
            None => parent.fill(UNSET),
        }
    }

    #[inline]
    fn with_bonus(&self, verdict: Verdict) -> Verdict {
        let score = verdict.score + self.bonus;
        Verdict { score, ..verdict }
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
        PrefixTest(Code::of(&Op::And(tests.collect()), words))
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
    pub(crate) fn passes(&self, frame: &mut [u64]) -> bool {
        let code = self.0.as_ref();
        code.is_none_or(|code| code.run(frame).is_some())
    }
}
