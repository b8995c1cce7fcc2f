//! Programs as flat lists of mask tests, which run several times as fast as their trees and take
//! a fraction of the memory. The [interpreter](super::program) says what they mean, runs the few
//! that have no such form, and explains failures.

use super::ast::Comparison;
use super::attributes::{ANY, Field, UNSET, Value, copy_into, copy_of};
use super::program::{Op, Outcome};
use super::score::Score;

/// The first is always 0. Then come the parent's attributes, and each child's.
const REGISTERS: usize = 32;

/// The attribute vectors of a rule's children, end to end: all but the last and then the last,
/// or an only child and then nothing.
pub(crate) type Children<'a> = [&'a [u64]; 2];

/// An instruction's place, or one of the two ends.
type Label = u8;
const HOLDS: Label = Label::MAX - 1;
const FAILS: Label = Label::MAX;

#[derive(Debug)]
pub(super) struct Code {
    instructions: Box<[Instruction]>,
    entry: Label,
    /// The length of an attribute vector.
    words: u8,
}

/// Compares or joins an attribute with a value, which is a second attribute or a constant.
#[derive(Clone, Copy, Debug)]
struct Instruction {
    action: Action,
    attribute: Place,
    other: Place,
    constant: Value,
    /// The bits of a word that the attribute does not have.
    spare_bits: u8,
    /// Where to go on if it fails, and if it holds.
    next: [Label; 2],
}

#[derive(Clone, Copy, Debug)]
enum Action {
    Compatible,
    Same,
    Different,
    Unify,
    Assign,
    /// These two take the constant for a number.
    SetScore,
    Recipe,
}

#[derive(Clone, Copy, Debug, Default)]
struct Place {
    register: u8,
    shift: u8,
}

impl Code {
    /// There is none for a very long rule, or one that computes a value from several.
    pub(super) fn of(program: &Op, children: usize, words: usize) -> Option<Code> {
        if 1 + (1 + children) * words > REGISTERS {
            return None;
        }
        let mut assembler = Assembler {
            instructions: Vec::new(),
            words,
        };
        Some(Code {
            entry: assembler.condition(program, [FAILS, HOLDS])?,
            instructions: assembler.instructions.into(),
            words: words as u8,
        })
    }

    pub(super) fn run(&self, [front, back]: Children, head: Option<usize>) -> Option<Outcome> {
        let (mut registers, words) = ([0; REGISTERS], usize::from(self.words));
        let (parent, children) = registers[1..].split_at_mut(words);
        copy_into(children, front);
        copy_into(&mut children[front.len()..], back);
        if let Some(head) = head {
            copy_into(parent, &children[head * words..][..words]);
        }
        let (mut label, mut score, mut recipe) = (self.entry, Score::ZERO, 0);
        while let Some(step) = self.instructions.get(usize::from(label)) {
            let any = ANY >> step.spare_bits;
            let other = registers[usize::from(step.other.register) % REGISTERS];
            let right = (other >> step.other.shift | step.constant) & any;
            let word = &mut registers[usize::from(step.attribute.register) % REGISTERS];
            let left = *word >> step.attribute.shift & any;
            let is_special = || left == any || left == UNSET || right == any || right == UNSET;
            let holds = match step.action {
                Action::Compatible => left & right != UNSET,
                Action::Same if is_special() => left == right,
                Action::Same => left & right != UNSET,
                Action::Different if is_special() => left != right,
                Action::Different => left & !right != UNSET,
                Action::Unify => {
                    let lost = if left & right == UNSET {
                        UNSET
                    } else {
                        left & !right
                    };
                    *word ^= lost << step.attribute.shift;
                    left & right != UNSET
                }
                Action::Assign => {
                    *word ^= (left ^ right) << step.attribute.shift;
                    right != UNSET
                }
                Action::SetScore => {
                    score = Score::from_bits(step.constant);
                    true
                }
                Action::Recipe => {
                    recipe = step.constant as usize;
                    true
                }
            };
            label = step.next[usize::from(holds)];
        }
        (label == HOLDS).then(|| Outcome {
            attributes: copy_of(&registers[1..=words]),
            score,
            recipe,
        })
    }
}

/// Works from the end of a program, so that each instruction knows what follows it.
struct Assembler {
    instructions: Vec<Instruction>,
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
            Op::Compare(site, comparison, sides) => {
                let action = match comparison {
                    Comparison::Compatible => Action::Compatible,
                    Comparison::Same => Action::Same,
                    Comparison::Different => Action::Different,
                };
                match sole(&sides[0]) {
                    Op::Constant(UNSET) => {
                        self.push(action, Place::default(), site.field, &sides[1], next)
                    }
                    left => self.emit(action, left, &sides[1], next),
                }
            }
            Op::SetScore(score) => self.number(Action::SetScore, score.to_bits(), holds),
            Op::Recipe(recipe) => self.number(Action::Recipe, *recipe as u64, holds),
        }
    }

    fn emit(&mut self, action: Action, left: &Op, right: &Op, next: [Label; 2]) -> Option<Label> {
        let (place, field) = self.attribute(left)?;
        self.push(action, place, field, right, next)
    }

    /// Attributes that meet in an equation have the same width.
    fn push(
        &mut self,
        action: Action,
        attribute: Place,
        field: Field,
        right: &Op,
        next: [Label; 2],
    ) -> Option<Label> {
        let (other, constant) = match sole(right) {
            Op::Constant(value) => (Place::default(), *value),
            other => (self.attribute(other)?.0, UNSET),
        };
        let spare_bits = (u64::BITS - field.width()) as u8;
        self.add(Instruction {
            action,
            attribute,
            other,
            constant,
            spare_bits,
            next,
        })
    }

    fn number(&mut self, action: Action, constant: u64, next: Label) -> Option<Label> {
        let (attribute, other) = Default::default();
        self.add(Instruction {
            action,
            attribute,
            other,
            constant,
            spare_bits: 0,
            next: [next; 2],
        })
    }

    fn add(&mut self, instruction: Instruction) -> Option<Label> {
        let label = Label::try_from(self.instructions.len()).ok();
        self.instructions.push(instruction);
        label.filter(|&label| label < HOLDS)
    }

    fn attribute(&self, op: &Op) -> Option<(Place, Field)> {
        let (vector, field) = match *op {
            Op::Own(field) => (0, field),
            Op::Child(child, field) => (1 + child, field),
            _ => return None,
        };
        let (word, shift) = field.place();
        let register = (1 + vector * self.words + word) as u8;
        Some((
            Place {
                register,
                shift: shift as u8,
            },
            field,
        ))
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
