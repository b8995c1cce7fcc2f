//! The rounds of tuning: parse, note the rivals, fit the weights, and parse again with them.

use std::num::NonZeroUsize;

use rayon::prelude::*;

use super::fit::fit;
use super::lesson::Lesson;
use super::pool::{Pool, attempt};
use super::weights::Adjustments;
use crate::annotate::{Annotator, CompiledGrammar, Error, Grammar};
use crate::eval::ScoredRow;
use crate::rules::ParsedFile;

/// New weights bring up new rivals, but few after the first rounds.
const MAX_ROUNDS: usize = 4;

/// A lesson with what is known about it.
pub(super) struct Pupil<'a> {
    pub lesson: &'a Lesson,
    pub pool: Pool,
}

pub(super) struct Tuner<'a> {
    old: &'a Grammar,
    /// The old grammar with the changes.
    tuned: Grammar,
    pub changes: Adjustments,
    threads: NonZeroUsize,
}

impl<'a> Tuner<'a> {
    pub(super) fn new(old: &'a Grammar, threads: NonZeroUsize) -> Self {
        Tuner {
            old,
            tuned: old.clone(),
            changes: Adjustments::default(),
            threads,
        }
    }

    /// Annotates the lessons with the present weights, and adds to their pools. Also says whether
    /// any parse was new.
    pub(super) fn examine(&self, pupils: &mut [Pupil]) -> (Vec<ScoredRow>, bool) {
        let examine = |annotator: &mut Annotator, pupil: &mut Pupil| {
            let attempt = attempt(annotator, pupil.lesson, &pupil.pool, &self.changes);
            (attempt.outcome, pupil.pool.add(attempt.contenders))
        };
        let share = pupils.len().div_ceil(self.threads.get()).max(1);
        let shares = pupils.par_chunks_mut(share).flat_map_iter(|share| {
            let mut annotator = self.tuned.annotator();
            share
                .iter_mut()
                .map(move |pupil| examine(&mut annotator, pupil))
        });
        let (outcomes, grown): (Vec<_>, Vec<_>) = shares.unzip();
        (outcomes, grown.contains(&true))
    }

    /// Learns from lessons that have been examined, and gives their outcomes with the new weights.
    pub(super) fn learn(&mut self, pupils: &mut [Pupil]) -> Result<Vec<ScoredRow>, Error> {
        let mut round = 1;
        loop {
            self.changes = fit(
                pupils.iter().map(|pupil| (pupil.lesson, &pupil.pool)),
                &self.changes,
            );
            self.tuned = self.compile()?;
            let (outcomes, has_new_rivals) = self.examine(pupils);
            if !has_new_rivals || round == MAX_ROUNDS {
                return Ok(outcomes);
            }
            round += 1;
        }
    }

    /// Goes through the rule text, so that what is measured is what is written.
    fn compile(&self) -> Result<Grammar, Error> {
        let old = &self.old.0;
        let mut files = old.files.clone();
        files.push(ParsedFile::parse(
            "the tuned weights",
            &self.changes.rule_text(),
        )?);
        let compiled = CompiledGrammar::compile(old.pack.clone(), old.morphology.clone(), files)?;
        Ok(Grammar(compiled.into()))
    }
}
