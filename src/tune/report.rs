//! What tuning achieved, and what it left. The lists come first, so that the figures stay in view.

use std::fmt;

use super::lesson::{Authority, Lesson};
use super::pool::Reach;
use crate::eval::ScoredRow;

/// How many unreviewed rows that change are listed.
const MAX_CHANGED: usize = 50;

/// A lesson that the tuned grammar gets wrong.
pub(super) struct Leftover<'a> {
    pub lesson: &'a Lesson,
    pub outcome: ScoredRow,
    pub reach: Reach,
}

/// How many of some rows have all their answers right.
#[derive(Clone, Copy)]
pub(super) struct Improvement {
    pub rows: usize,
    pub before: usize,
    pub after: usize,
}

pub(crate) struct TuningReport<'a> {
    pub(super) leftovers: Vec<Leftover<'a>>,
    /// With weights that were learnt without these rows.
    pub(super) kept_aside: Option<Improvement>,
    pub(super) learnt: Improvement,
    pub(super) changes: usize,
}

impl TuningReport<'_> {
    fn list(
        &self,
        f: &mut fmt::Formatter,
        title: &str,
        most: usize,
        belongs: impl Fn(&Leftover) -> bool,
    ) -> fmt::Result {
        let rows: Vec<_> = self.leftovers.iter().filter(|row| belongs(row)).collect();
        if rows.is_empty() {
            return Ok(());
        }
        writeln!(f, "{title} ({})", rows.len())?;
        for row in rows.iter().take(most) {
            writeln!(f, "  {}, {}", row.lesson.file, row.outcome)?;
        }
        if rows.len() > most {
            writeln!(f, "  and {} more", rows.len() - most)?;
        }
        writeln!(f)
    }
}

impl fmt::Display for TuningReport<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.list(f, "Unreviewed rows that change", MAX_CHANGED, |row| {
            row.lesson.authority == Authority::Unreviewed
        })?;
        self.list(f, "Examples that change", usize::MAX, |row| {
            row.lesson.authority == Authority::Example
        })?;
        for (reach, title) in [
            (
                Reach::Near,
                "Still wrong, since other rows or the old weights outweigh them",
            ),
            (
                Reach::Far,
                "Need a rule or a word, since the right parse is far behind",
            ),
            (
                Reach::NoParse,
                "Need a rule or a word, since no parse gives the answer",
            ),
        ] {
            self.list(f, title, usize::MAX, |row| {
                row.lesson.has_answer() && row.reach == reach
            })?;
        }
        match self.kept_aside {
            Some(improvement) => writeln!(f, "Kept aside: {improvement}")?,
            None => writeln!(f, "Kept aside: no rows")?,
        }
        writeln!(f, "Learnt from: {}", self.learnt)?;
        writeln!(f, "Weights changed: {}", self.changes)
    }
}

impl fmt::Display for Improvement {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Improvement {
            rows,
            before,
            after,
        } = *self;
        let percent = |right: usize| 100.0 * right as f64 / rows as f64;
        write!(
            f,
            "{rows} {}, right before {before} ({:.2}%), after {after} ({:.2}%)",
            if rows == 1 { "row" } else { "rows" },
            percent(before),
            percent(after)
        )
    }
}
