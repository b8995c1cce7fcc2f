//! The right and wrong parses that are known for a lesson.

use super::lesson::Lesson;
use super::weights::{Adjustments, Uses, uses};
use crate::annotate::{Annotation, Annotator, Status};
use crate::eval::ScoredRow;

/// A right annotation that leads by less may have rivals that the old weights kept out of sight.
const CLOSE: f64 = 5.0;
/// A parse that trails by more gives the right answer by accident, as a rule. To make it win would
/// bend many weights, and break other phrases.
const FAR: f64 = 10.0;
/// How many parses of each class are searched for answers that only the tree shows.
const DEEPEST: usize = 200;

/// Whether weights can give a lesson its answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Near,
    Far,
    NoParse,
}

pub(super) struct Contender {
    /// Its score under the old weights.
    pub score: f64,
    pub uses: Uses,
    pub is_right: bool,
}

#[derive(Default)]
pub(super) struct Pool {
    pub contenders: Vec<Contender>,
}

/// What a grammar makes of a lesson.
pub(super) struct Attempt {
    pub outcome: ScoredRow,
    pub contenders: Vec<Contender>,
}

impl Pool {
    /// Says whether anything was new.
    pub(super) fn add(&mut self, contenders: Vec<Contender>) -> bool {
        let mut grows = false;
        for new in contenders {
            let mut known = self.contenders.iter_mut();
            match known.find(|known| known.is_right == new.is_right && known.uses == new.uses) {
                Some(known) => known.score = known.score.max(new.score),
                None => {
                    self.contenders.push(new);
                    grows = true;
                }
            }
        }
        grows
    }

    /// How far the best right parse is ahead of the best wrong one. It is not finite without both.
    pub(super) fn lead(&self, changes: &Adjustments) -> f64 {
        let [right, wrong] = [true, false].map(|is_right| {
            let camp = self
                .contenders
                .iter()
                .filter(|contender| contender.is_right == is_right);
            camp.map(|contender| contender.score + changes.total(&contender.uses))
                .fold(f64::NEG_INFINITY, f64::max)
        });
        right - wrong
    }

    pub(super) fn reach(&self) -> Reach {
        if !self.contenders.iter().any(|contender| contender.is_right) {
            Reach::NoParse
        } else if self.lead(&Adjustments::default()) < -FAR {
            Reach::Far
        } else {
            Reach::Near
        }
    }
}

/// Annotates a lesson with a grammar that has these `changes`. The rivals of a right annotation are
/// sought the first time, and again while they are close.
pub(super) fn attempt(
    annotator: &mut Annotator,
    lesson: &Lesson,
    pool: &Pool,
    changes: &Adjustments,
) -> Attempt {
    let judge = |annotation: Annotation| {
        let score = annotation
            .parse
            .as_ref()
            .map_or(0.0, |parse| parse.analysis.score.nats());
        let uses = uses(&annotation);
        let is_right = lesson.target.score(lesson.line, annotation).is_all_right();
        Contender {
            score: score - changes.total(&uses),
            uses,
            is_right,
        }
    };
    let outcome = lesson.target.score(lesson.line, lesson.annotate(annotator));
    if outcome.is_all_right() && !pool.contenders.is_empty() && pool.lead(changes) > CLOSE {
        return Attempt {
            outcome,
            contenders: Vec::new(),
        };
    }
    let best = lesson.annotate(annotator);
    if best.status() == Status::Partial {
        return Attempt {
            outcome,
            contenders: Vec::new(),
        };
    }
    let head = lesson.target.head_in(&best);
    let mut find = |depth| {
        annotator
            .contenders(&best, head, depth)
            .into_iter()
            .flatten()
            .map(judge)
    };
    let mut contenders: Vec<_> = find(1).collect();
    // A class and a head are told apart in the chart, and further answers only in the trees.
    if pool.contenders.is_empty()
        && !lesson.target.asks_only_for_class()
        && !contenders.iter().any(|contender| contender.is_right)
    {
        contenders.extend(find(DEEPEST).filter(|contender| contender.is_right));
    }
    contenders.extend(best.parse.is_some().then(|| judge(best)));
    Attempt {
        outcome,
        contenders,
    }
}
