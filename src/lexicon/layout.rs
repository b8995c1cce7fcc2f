//! Which columns of a table are read, and which an earlier run wrote.

use std::borrow::Cow;

use super::columns::{Column, PAIRING, SUGGESTION};
use super::corrections;
use super::earlier::{EarlierColumns, same_words};
use crate::annotate::{Annotation, Annotator, Grammar};
use crate::table::{self, Placement, Row, Table, TableError};

/// The layout of a lexicon file. Its rows come separately, as a stream.
pub(crate) struct Lexicon {
    pub(crate) table: Table,
    pub(crate) phrase_column: usize,
    /// Why that column was taken, if the user did not choose it.
    pub(crate) reason: Option<String>,
    pub(crate) pos_column: Option<usize>,
    pub(crate) translation: Option<Translation>,
    /// Mended entries are wanted.
    pub(crate) suggests: bool,
    /// Every entry begins with a capital.
    is_capitalised: bool,
    pub(super) earlier: Option<EarlierColumns>,
}

/// The other side of a lexicon, if it is annotated too.
pub(crate) struct Translation {
    pub(crate) column: usize,
    pub(crate) grammar: Grammar,
    pub(super) is_capitalised: bool,
    pub(super) earlier: Option<EarlierColumns>,
}

impl Translation {
    pub(crate) fn language(&self) -> &str {
        &self.grammar.0.pack.names.language
    }
}

/// The columns that may hold the entries: the user's choice, or all that no other purpose claims.
pub(crate) fn entry_candidates(
    table: &Table,
    column: Option<&str>,
    pos_column: Option<&str>,
) -> Result<Vec<usize>, TableError> {
    if let Some(name) = column {
        return Ok(vec![table.column("--column", name)?]);
    }
    let pos_column = pos_column
        .map(|name| table.column("--pos-column", name))
        .transpose()?;
    let claimed = claimed_columns(table, pos_column);
    Ok((0..table.width())
        .filter(|column| !claimed.contains(column))
        .collect())
}

fn claimed_columns(table: &Table, pos_column: Option<usize>) -> Vec<usize> {
    let mut claimed = Vec::from_iter(pos_column);
    claimed.extend(
        EarlierColumns::find(table, "")
            .iter()
            .flat_map(EarlierColumns::all),
    );
    for (_, columns) in EarlierColumns::of_translations(table) {
        claimed.extend(columns.all().chain(columns.pairing(table)));
    }
    claimed
}

/// The column that an earlier run annotated as the translation, and its language's tag.
pub(crate) fn earlier_translation(lexicon: &Lexicon) -> Option<(usize, String)> {
    let table = &lexicon.table;
    let (tag, earlier) = EarlierColumns::of_translations(table).pop()?;
    let claimed = claimed_columns(table, Some(lexicon.phrase_column));
    let repeats = |column| {
        let is_repeated = |row: &Row| {
            earlier
                .cell(*row, Column::Marked)
                .is_some_and(|marked| !marked.is_empty() && same_words(marked, row.cell(column)))
        };
        table.sample().filter(is_repeated).count()
    };
    let column = (0..table.width())
        .rev()
        .filter(|column| !claimed.contains(column))
        .max_by_key(|&column| repeats(column))?;
    (repeats(column) > 0).then_some((column, tag))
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
        let earlier = EarlierColumns::find(&table, "");
        let (phrase_column, reason) = match column {
            Some(name) => (table.column("--column", name)?, None),
            None => {
                let excluded = claimed_columns(&table, pos_column);
                let (column, reason) = table::find_phrase_column(&table, &excluded, knows_word)?;
                (column, Some(reason))
            }
        };
        // A column that the user reads from is theirs, and must not be refreshed.
        let is_read = |column| column == phrase_column || Some(column) == pos_column;
        let earlier = earlier.filter(|earlier| !earlier.all().any(is_read));
        Ok(Self {
            suggests: false,
            is_capitalised: is_capitalised(&table, phrase_column),
            table,
            phrase_column,
            reason,
            pos_column,
            translation: None,
            earlier,
        })
    }

    pub(crate) fn add_translation(&mut self, column: usize, grammar: Grammar) {
        let prefix = format!("{}_", grammar.0.pack.names.language);
        let is_read = |at| at == column || at == self.phrase_column || Some(at) == self.pos_column;
        let earlier = EarlierColumns::find(&self.table, &prefix)
            .filter(|earlier| !earlier.all().any(is_read));
        self.translation = Some(Translation {
            is_capitalised: is_capitalised(&self.table, column),
            column,
            grammar,
            earlier,
        });
    }

    /// The columns that no earlier run wrote.
    pub(crate) fn user_columns(&self) -> Vec<usize> {
        let ours = claimed_columns(&self.table, None);
        (0..self.table.width())
            .filter(|column| !ours.contains(column))
            .collect()
    }

    /// The row's entry, as plain text.
    pub(crate) fn phrase<'a>(&self, row: Row<'a>) -> Cow<'a, str> {
        table::plain_text(row.cell(self.phrase_column))
    }

    /// One annotation for each phrase of the row, with the reviewer's corrections kept.
    pub(crate) fn annotate(&self, annotator: &mut Annotator, row: Row) -> Vec<Annotation> {
        let pos = self.part_of_speech(row);
        let mut phrases = self.annotate_afresh(annotator, row);
        corrections::apply(self.earlier.as_ref(), row, annotator, &mut phrases, pos);
        phrases
    }

    /// The same without the corrections: what the grammar says.
    pub(crate) fn annotate_afresh(&self, annotator: &mut Annotator, row: Row) -> Vec<Annotation> {
        annotator.in_capitalised_column = self.is_capitalised;
        annotator.annotate_entry(&self.phrase(row), self.part_of_speech(row))
    }

    pub(crate) fn part_of_speech<'a>(&self, row: Row<'a>) -> Option<&'a str> {
        Some(row.cell(self.pos_column?).trim()).filter(|pos| !pos.is_empty())
    }

    /// Whether the file has been annotated before.
    pub(crate) fn is_annotated(&self) -> bool {
        self.earlier.is_some()
    }

    /// Each column that annotating fills, with the input column that it refreshes.
    pub(super) fn new_columns(&self) -> Vec<(String, Option<usize>)> {
        let mut columns = side_columns("", self.earlier.as_ref());
        if let Some(translation) = &self.translation {
            let earlier = translation.earlier.as_ref();
            columns.extend(side_columns(
                &format!("{}_", translation.language()),
                earlier,
            ));
            columns.push((
                PAIRING.into(),
                earlier.and_then(|earlier| earlier.pairing(&self.table)),
            ));
        }
        if self.suggests {
            let earlier = self.earlier.as_ref();
            let refreshed = earlier.and_then(|earlier| earlier.suggestion(&self.table));
            columns.push((SUGGESTION.into(), refreshed));
        }
        columns
    }

    /// The output columns when every new one is appended or refreshed.
    pub(crate) fn placement(&self) -> Placement {
        let columns = self.new_columns();
        Placement::new(
            &self.table,
            self.phrase_column,
            columns
                .iter()
                .map(|(name, refreshed)| (name.as_str(), *refreshed)),
        )
    }
}

/// A word such as *iPhone* says nothing against it, and one or two entries say nothing for it.
fn is_capitalised(table: &Table, column: usize) -> bool {
    let entries = table.sample().map(|row| row.cell(column));
    let mut first_words = entries.filter_map(|entry| {
        let mut words = entry.split_whitespace();
        words
            .next()
            .filter(|word| word.starts_with(char::is_alphabetic))
    });
    first_words.clone().count() > 2 && first_words.all(|word| word.contains(char::is_uppercase))
}

fn side_columns(prefix: &str, earlier: Option<&EarlierColumns>) -> Vec<(String, Option<usize>)> {
    // A deleted column comes back away from the others, so only its name can show it is ours.
    let ours = if earlier.is_some() {
        table::NAME_PREFIX
    } else {
        ""
    };
    let describe = |column: Column| {
        (
            format!("{ours}{prefix}{}", column.name()),
            earlier.and_then(|earlier| earlier.position(column)),
        )
    };
    Column::ALL.map(describe).into()
}
