//! The report on a lexicon, for a terminal. The long list comes first, so that the figures stay in view.

use std::fmt;

use super::baseline::Changes;
use super::row::ScoredRow;
use super::scores::{LeastConfident, LexiconScores, NO_CLASS, REVIEWED_PERCENT};
use crate::annotate::Class;
use crate::eval::layout::{Grid, counts};

impl fmt::Display for LexiconScores<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let errors = self.rows.iter().filter(|row| !row.wrong.is_empty());
        write_rows(f, "Errors", &errors.collect::<Vec<_>>())?;
        let classes = self.classes.iter().map(|(class, n)| (class, *n));
        let texts = self.texts.iter().map(|(aspect, n)| (aspect.name(), *n));
        let answers = texts.chain([("whole row", self.wholly_right)]);
        for grid in [
            self.confusion_matrix(),
            Grid::of_overlaps("class", classes),
            self.table_of_the_paper(),
            Grid::of_shares(["answer", "rows", "right"], answers),
        ] {
            write!(f, "{grid}")?;
        }
        self.write_summary(f)?;
        self.baseline.iter().try_for_each(|changes| changes.fmt(f))
    }
}

impl LexiconScores<'_> {
    fn table_of_the_paper(&self) -> Grid {
        let types = self.types.iter().map(|(name, n)| (name.to_string(), *n));
        let overall = ("overall".to_owned(), self.overall);
        Grid::of_shares(["T", "NoC", "NoCC"], types.chain([overall]))
    }

    fn confusion_matrix(&self) -> Grid {
        let names = Class::ALL.iter().map(|class| class.as_str());
        let is_used = |name: &&str| self.confusion.values().any(|row| row.contains_key(name));
        let columns: Vec<_> = names.chain([NO_CLASS]).filter(is_used).collect();
        let mut grid = Grid::new(["gold \\ found"].into_iter().chain(columns.clone()));
        for (gold, found) in &self.confusion {
            let cell = |name| found.get(name).map_or(".".into(), usize::to_string);
            grid.row(gold, columns.iter().map(cell));
        }
        grid
    }

    fn write_summary(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let statuses = counts(&self.statuses);
        writeln!(f, "Rows scored: {} ({statuses})", self.rows.len())?;
        if self.not_scored > 0 {
            writeln!(f, "Rows without a gold answer: {}", self.not_scored)?;
        }
        let LeastConfident { rows, errors } = self.least_confident;
        errors.percent().iter().try_for_each(|percent| {
            writeln!(
                f,
                "Class errors in the least confident {REVIEWED_PERCENT}% of rows ({rows}): \
                 {} of {} ({percent:.1}%)",
                errors.count, errors.total
            )
        })
    }
}

impl fmt::Display for Changes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f)?;
        write_rows(f, "Fixed", &self.fixed)?;
        write_rows(f, "Broken", &self.broken)?;
        let (fixed, broken) = (self.fixed.len(), self.broken.len());
        write!(f, "Since the baseline: {fixed} fixed, {broken} broken")?;
        if self.added + self.removed > 0 {
            write!(f, ", {} added, {} removed", self.added, self.removed)?;
        }
        writeln!(f)
    }
}

fn write_rows(f: &mut fmt::Formatter, title: &str, rows: &[&ScoredRow]) -> fmt::Result {
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(f, "{title} ({})", rows.len())?;
    rows.iter().try_for_each(|row| writeln!(f, "  {row}"))?;
    writeln!(f)
}
