//! The report on a treebank, for a terminal.

use std::fmt;

use super::scores::{Confusion, TreebankScores};
use crate::eval::layout::{Grid, counts, one_line};
use crate::treebank::field_labels::FIELDS;

const LISTED_CONFUSIONS: usize = 10;

impl fmt::Display for TreebankScores {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if !self.confusions.is_empty() {
            writeln!(f, "Commonest confusions of fields")?;
            let mut listed = self.confusions.iter().take(LISTED_CONFUSIONS);
            listed.try_for_each(|confusion| confusion.fmt(f))?;
            writeln!(f)?;
        }
        let categories = self.brackets_by_category.iter();
        let categories = categories.map(|(name, overlap)| (one_line(name), *overlap));
        let all = self
            .brackets
            .f1()
            .map(|_| ("overall".into(), self.brackets));
        let field = |name| Some((name, *self.fields_by_name.get(name)?));
        let shares = [
            ("all sentences", self.fields),
            ("parsed sentences", self.fields_when_parsed),
        ];
        for grid in [
            Grid::of_overlaps("brackets", categories.chain(all)),
            Grid::of_overlaps("field", FIELDS.into_iter().filter_map(field)),
            Grid::of_shares(["fields", "words", "right"], shares),
        ] {
            write!(f, "{grid}")?;
        }
        let statuses = counts(&self.statuses);
        writeln!(f, "Sentences scored: {} ({statuses})", self.sentences())?;
        if self.not_scored > 0 {
            let (limit, count) = (self.max_words, self.not_scored);
            writeln!(f, "Sentences with no words or over {limit}: {count}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Confusion {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(
            f,
            "  gold {}, found {}: {}",
            self.gold, self.found, self.words
        )?;
        let mut examples = self.examples.iter();
        examples.try_for_each(|example| writeln!(f, "    {}", one_line(example)))
    }
}
