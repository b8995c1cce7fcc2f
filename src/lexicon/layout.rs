//! Which columns of a table are read, and which an earlier run wrote.

use std::borrow::Cow;

use super::columns::Column;
use super::corrections;
use super::earlier::EarlierColumns;
use crate::annotate::{Annotation, Annotator, Marking};
use crate::table::{self, Placement, Row, Table, TableError};

/// The layout of a lexicon file. Its rows come separately, as a stream.
pub(crate) struct Lexicon {
    pub(crate) table: Table,
    pub(crate) phrase_column: usize,
    /// Why that column was taken, if the user did not choose it.
    pub(crate) reason: Option<String>,
    pub(crate) pos_column: Option<usize>,
    earlier: Option<EarlierColumns>,
}

impl Lexicon {
    /// `column` and `pos_column` are the user's choices, by name or number.
    pub(crate) fn new(
        table: Table,
        column: Option<&str>,
        pos_column: Option<&str>,
        knows_word: &dyn Fn(&str) -> bool,
    ) -> Result<Self, TableError> {
        let pos_column = pos_column
            .map(|name| table.column("--pos-column", name))
            .transpose()?;
        let earlier = EarlierColumns::find(&table);
        let (phrase_column, reason) = match column {
            Some(name) => (table.column("--column", name)?, None),
            None => {
                let ours = earlier.iter().flat_map(EarlierColumns::all);
                let excluded: Vec<usize> = ours.chain(pos_column).collect();
                let (column, reason) = table::find_phrase_column(&table, &excluded, knows_word)?;
                (column, Some(reason))
            }
        };
        // A column that the user reads from is theirs, and must not be refreshed.
        let is_read = |column| column == phrase_column || Some(column) == pos_column;
        let earlier = earlier.filter(|earlier| !earlier.all().any(is_read));
        Ok(Self {
            table,
            phrase_column,
            reason,
            pos_column,
            earlier,
        })
    }

    /// The row's entry, as plain text.
    pub(crate) fn phrase<'a>(&self, row: Row<'a>) -> Cow<'a, str> {
        table::plain_text(row.cell(self.phrase_column))
    }

    /// One annotation for each phrase of the row, with the reviewer's corrections kept.
    pub(crate) fn annotate(&self, annotator: &mut Annotator, row: Row) -> Vec<Annotation> {
        let pos = self.part_of_speech(row);
        let mut phrases = self.annotate_afresh(annotator, row);
        if let Some(earlier) = &self.earlier {
            for (index, marked) in corrections::find(earlier, row, &phrases) {
                phrases[index] = annotator.annotate_as(&marked, pos, Marking::Complete);
            }
        }
        phrases
    }

    /// The same without the corrections: what the grammar says.
    pub(crate) fn annotate_afresh(&self, annotator: &mut Annotator, row: Row) -> Vec<Annotation> {
        annotator.annotate_entry(&self.phrase(row), self.part_of_speech(row))
    }

    pub(crate) fn part_of_speech<'a>(&self, row: Row<'a>) -> Option<&'a str> {
        Some(row.cell(self.pos_column?).trim()).filter(|pos| !pos.is_empty())
    }

    /// Whether the file has been annotated before.
    pub(crate) fn is_annotated(&self) -> bool {
        self.earlier.is_some()
    }

    /// The input column that an earlier run filled as `column`.
    pub(super) fn earlier_column(&self, column: Column) -> Option<usize> {
        self.earlier.as_ref()?.position(column)
    }

    /// The output columns when every [`Column`] is appended or refreshed.
    pub(crate) fn placement(&self) -> Placement {
        // A deleted column comes back away from the others, so only its name can show it is ours.
        let prefix = if self.is_annotated() {
            table::NAME_PREFIX
        } else {
            ""
        };
        let names = Column::ALL.map(|column| format!("{prefix}{}", column.name()));
        let refreshed = Column::ALL.map(|column| self.earlier_column(column));
        let new = names.iter().map(String::as_str).zip(refreshed);
        Placement::new(&self.table, self.phrase_column, new)
    }
}
