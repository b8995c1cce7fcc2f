//! Programs as flat lists of mask tests, which run several times as fast as their trees and take
//! a fraction of the memory. The [interpreter](super::program) says what they mean, runs the few
//! that have no such form, and explains failures.

use super::ast::Comparison;
use super::attributes::{ANY, Field, UNSET, Value};
use super::program::{Op, Verdict};
use super::score::Score;

/// An instruction's place, or one of the two ends.
type Label = u8;
const HOLDS: Label = Label::MAX - 1;
const FAILS: Label = Label::MAX;

#[derive(Debug)]
pub(super) struct Code {
    instructions: Box<[Instruction]>,
    entry: Label,
}

/// Compares or joins an attribute with a value, which is a second attribute or a constant.
#[derive(Clone, Copy, Debug, Default)]
struct Instruction {
    action: Action,
    /// The attribute's word in the frame, and its bits in that word.
    word: u8,
    mask: u64,
    /// The second attribute's word, and the rotation that brings it to those bits.
    other: Option<(u8, u8)>,
    constant: Value,
    /// Where to go on if it fails, and if it holds.
    next: [Label; 2],
}

#[derive(Clone, Copy, Debug, Default)]
enum Action {
    #[default]
    Compatible,
    Same,
    Different,
    Unify,
    Assign,
    /// These two take the constant for a number.
    SetScore,
    Recipe,
}

impl Code {
    /// There is none for a very long rule, or one that computes a value from several.
    pub(super) fn of(program: &Op, words: usize) -> Option<Code> {
        let mut assembler = Assembler {
            instructions: Vec::new(),
            words,
        };
        Some(Code {
            entry: assembler.condition(program, [FAILS, HOLDS])?,
            instructions: assembler.instructions.into(),
        })
    }

    /// The `frame` is that of [`Rule::run`](super::Rule::run).
    #[inline]
    pub(super) fn run(&self, frame: &mut [u64]) -> Option<Verdict> {
        let (mut label, mut verdict) = (self.entry, Verdict::default());
        while let Some(step) = self.instructions.get(usize::from(label)) {
            let any = step.mask;
            let right = match step.other {
                Some((word, by)) => frame[usize::from(word)].rotate_left(by.into()) & any,
                None => step.constant,
            };
            let word = &mut frame[usize::from(step.word)];
            let left = *word & any;
            let is_special = || left == any || left == UNSET || right == any || right == UNSET;
            let holds = match step.action {
                Action::Compatible => left & right != UNSET,
                Action::Same if is_special() => left == right,
                Action::Same => left & right != UNSET,
                Action::Different if is_special() => left != right,
                Action::Different => left & !right != UNSET,
                Action::Unify if left & right == UNSET => false,
                Action::Unify => {
                    *word ^= left & !right;
                    true
                }
                Action::Assign => {
                    *word ^= left ^ right;
                    right != UNSET
                }
                Action::SetScore => {
                    verdict.score = Score::from_bits(right);
                    true
                }
                Action::Recipe => {
                    verdict.recipe = right as u32;
                    true
                }
            };
            label = step.next[usize::from(holds)];
        }
        (label == HOLDS).then_some(verdict)
    }
}

/// Works from the end of a program, so that each instruction knows what follows it.
struct Assembler {
    instructions: Vec<Instruction>,
    /// The length of an attribute vector.
    words: usize,
}

impl Assembler {
    /// Gives the label at which an operation begins, of whose value only the truth counts.
    fn condition(&mut self, op: &Op, next: [Label; 2]) -> Option<Label> {
        let [fails, holds] = next;
        match op {
            Op::Constant(value) => Some(next[usize::from(*value != UNSET)]),
            Op::Own(_) | Op::Child(..) => {
                self.emit(Action::Compatible, op, &Op::Constant(ANY), next)
            }
            Op::And(parts) => (parts.iter().rev())
                .try_fold(holds, |rest, part| self.condition(part, [fails, rest])),
            Op::Or(parts) => (parts.iter().rev())
                .try_fold(fails, |rest, part| self.condition(part, [rest, holds])),
            Op::Try(part) => self.condition(part, [holds, holds]),
            Op::If(parts) => {
                let [condition, then, otherwise] = &**parts;
                let branches = [
                    self.condition(otherwise, next)?,
                    self.condition(then, next)?,
                ];
                self.condition(condition, branches)
            }
            Op::Assign(site, value) => self.emit(Action::Assign, &Op::Own(site.field), value, next),
            Op::Unify(site, value) => self.emit(Action::Unify, &Op::Own(site.field), value, next),
            Op::Compare(_, comparison, sides) => {
                // With a child that is absent, only the truth of the other side counts.
                let (action, if_absent) = match comparison {
                    Comparison::Compatible => (Action::Compatible, [fails, fails]),
                    Comparison::Same => (Action::Same, [holds, fails]),
                    Comparison::Different => (Action::Different, next),
                };
                match sole(&sides[0]) {
                    Op::Constant(UNSET) => self.condition(&sides[1], if_absent),
                    left => self.emit(action, left, &sides[1], next),
                }
            }
            Op::SetScore(score) => self.number(Action::SetScore, score.to_bits(), holds),
            Op::Recipe(recipe) => self.number(Action::Recipe, *recipe as u64, holds),
        }
    }

    /// Attributes that meet in an equation have the same width.
    fn emit(&mut self, action: Action, left: &Op, right: &Op, next: [Label; 2]) -> Option<Label> {
        let (word, field) = self.attribute(left)?;
        let (other, constant) = match sole(right) {
            Op::Constant(value) => (None, field.in_place(*value)),
            other => {
                let (word, source) = self.attribute(other)?;
                let rotation = field.shift().wrapping_sub(source.shift()) % u64::BITS;
                (Some((word, rotation as u8)), UNSET)
            }
        };
        self.add(Instruction {
            action,
            word,
            mask: field.in_place(ANY),
            other,
            constant,
            next,
        })
    }

    fn number(&mut self, action: Action, constant: u64, next: Label) -> Option<Label> {
        self.add(Instruction {
            action,
            constant,
            next: [next; 2],
            ..Instruction::default()
        })
    }

    fn add(&mut self, instruction: Instruction) -> Option<Label> {
        let label = Label::try_from(self.instructions.len()).ok();
        self.instructions.push(instruction);
        label.filter(|&label| label < HOLDS)
    }

    /// Its word in the frame, and its field.
    fn attribute(&self, op: &Op) -> Option<(u8, Field)> {
        let (vector, field) = match *op {
            Op::Own(field) => (0, field),
            Op::Child(child, field) => (1 + child, field),
            _ => return None,
        };
        let word = vector * self.words + field.word();
        Some((word.try_into().ok()?, field))
    }
}

/// `(np.C ; pronoun.C)` is one attribute in a variant that has only one of these children.
fn sole(op: &Op) -> &Op {
    let Op::Or(parts) = op else {
        return op;
    };
    let mut present = parts
        .iter()
        .filter(|part| !matches!(part, Op::Constant(UNSET)));
    match (present.next(), present.next()) {
        (Some(only), None) => only,
        (None, _) => &Op::Constant(UNSET),
        _ => op,
    }
}
