//! Learns rule and word weights from gold answers and reviews, as `docs/tuning.md` describes.

mod fit;
mod lesson;
mod pool;
mod report;
mod tuner;
mod weights;

use std::num::NonZeroUsize;

use crate::annotate::{Error, Grammar};
use crate::eval::{ScoredRow, is_held_out};
use crate::order::Order;
use pool::Pool;
use report::{Improvement, Leftover, TuningReport};
use tuner::{Pupil, Tuner};

pub(crate) use lesson::{Lesson, LessonReader};

pub(crate) struct Tuned {
    pub rule_text: String,
    pub report: String,
}

/// Learns without every `hold_out`th answer and measures on those, and then learns from all.
pub(crate) fn tune(
    grammar: &Grammar,
    lessons: &[Lesson],
    hold_out: u32,
    threads: NonZeroUsize,
) -> Result<Tuned, Error> {
    let examples = lesson::examples(&mut grammar.annotator());
    let (mut pupils, aside) = aside_last(lessons.iter().chain(&examples), hold_out);
    let mut tuner = Tuner::new(grammar, threads);
    let (before, _) = tuner.examine(&mut pupils);

    let first_aside = pupils.len() - aside;
    let mut kept_aside = None;
    if aside > 0 {
        let (rest, aside) = pupils.split_at_mut(first_aside);
        tuner.learn(rest)?;
        let (after, _) = tuner.examine(aside);
        kept_aside = Some(improvement(aside, &before[first_aside..], &after));
    }
    let after = tuner.learn(&mut pupils)?;

    let report = TuningReport {
        kept_aside,
        learnt: improvement(&pupils, &before, &after),
        leftovers: leftovers(&pupils, after),
        changes: tuner.changes.len(),
    };
    Ok(Tuned {
        rule_text: header(grammar, report.learnt) + &tuner.changes.rule_text(),
        report: report.to_string(),
    })
}

/// Puts the lessons that are kept aside at the end, and counts them.
fn aside_last<'a>(
    lessons: impl Iterator<Item = &'a Lesson>,
    hold_out: u32,
) -> (Vec<Pupil<'a>>, usize) {
    let (mut pupils, mut aside, mut answers) = (Vec::new(), Vec::new(), 0);
    for lesson in lessons {
        let is_aside = lesson.has_answer() && is_held_out(answers, hold_out);
        answers += usize::from(lesson.has_answer());
        let list = if is_aside { &mut aside } else { &mut pupils };
        list.push(Pupil {
            lesson,
            pool: Pool::default(),
        });
    }
    let count = aside.len();
    pupils.append(&mut aside);
    (pupils, count)
}

fn improvement(pupils: &[Pupil], before: &[ScoredRow], after: &[ScoredRow]) -> Improvement {
    let answers: Vec<_> = (0..pupils.len())
        .filter(|&index| pupils[index].lesson.has_answer())
        .collect();
    let right = |outcomes: &[ScoredRow]| {
        answers
            .iter()
            .filter(|&&index| outcomes[index].is_all_right())
            .count()
    };
    Improvement {
        rows: answers.len(),
        before: right(before),
        after: right(after),
    }
}

fn leftovers<'a>(pupils: &[Pupil<'a>], outcomes: Vec<ScoredRow>) -> Vec<Leftover<'a>> {
    let wrong = pupils
        .iter()
        .zip(outcomes)
        .filter(|(_, outcome)| !outcome.is_all_right());
    let mut leftovers: Vec<_> = wrong
        .map(|(pupil, outcome)| Leftover {
            lesson: pupil.lesson,
            outcome,
            reach: pupil.pool.reach(),
        })
        .collect();
    leftovers.order_by_key(|leftover| (&leftover.lesson.file, leftover.lesson.line));
    leftovers
}

fn header(grammar: &Grammar, learnt: Improvement) -> String {
    let mut text = format!(
        "# Learnt by `nennform tune` from {learnt}.\n\
         # Each number is added to a score. Load this file with --rules, on top of these:\n"
    );
    for file in &grammar.0.files {
        text += &format!("#   {}\n", file.source.name.replace(char::is_control, " "));
    }
    text
}
