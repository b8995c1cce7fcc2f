//! Recognises what an earlier run wrote: its marks, and its columns, which it tells from the user's
//! own of the same name.

use super::columns::{Column, PAIRING, SUGGESTION};
use crate::annotate::Status;
use crate::table::{self, NAME_PREFIX, Row, Table};

pub(super) const HEAD_MARK: char = '*';
pub(super) const INFLECTING_MARK: char = '~';
const MOST_COLUMNS: usize = 8;

/// Where each [`Column`] is in the input. The user may have deleted some.
pub(super) struct EarlierColumns([Option<usize>; Column::ALL.len()]);

impl EarlierColumns {
    /// A file counts as annotated if it has `marked`, further right a `status` column with our
    /// values, and either most of our other columns or a phrase that `marked` repeats.
    /// The names of a translation's columns have a `prefix`.
    pub(super) fn find(table: &Table, prefix: &str) -> Option<Self> {
        let found = Self::by_name(table, prefix)?;
        let marked = found.position(Column::Marked)?;
        let repeats_phrase = |row: Row| {
            let (cell, theirs) = (table::unguarded(row.cell(marked)), found.all().min());
            let mut theirs = row.cells().take(theirs.unwrap_or(0));
            has_marks(cell) && theirs.any(|phrase| same_words(phrase, cell))
        };
        (found.all().count() >= MOST_COLUMNS || table.sample().any(repeats_phrase)).then_some(found)
    }

    /// Starts from `marked` and `status`, and seeks the others outwards in their usual order.
    fn by_name(table: &Table, prefix: &str) -> Option<Self> {
        let names: Vec<String> = table.header()?.cells().map(table::normalised).collect();
        let is = |at: usize, column: Column| {
            names[at]
                .trim_start_matches(NAME_PREFIX)
                .strip_prefix(prefix)
                == Some(column.name())
        };
        let status =
            (0..names.len()).rfind(|at| is(*at, Column::Status) && has_statuses(table, *at))?;
        let marked = (0..status).rfind(|at| is(*at, Column::Marked))?;

        let mut found = Self([None; Column::ALL.len()]);
        let mut set = |column: Column, at: Option<usize>| found.0[column as usize] = at;
        set(Column::Marked, Some(marked));
        set(Column::Status, Some(status));
        for column in [
            Column::Lemma,
            Column::Features,
            Column::Frame,
            Column::Confidence,
        ] {
            set(column, (marked..status).find(|at| is(*at, column)));
        }
        // Outside those two, a column is only ours if nothing stands in between.
        let mut first = marked;
        for column in [Column::Inflecting, Column::Head, Column::Class] {
            if first > 0 && is(first - 1, column) {
                first -= 1;
                set(column, Some(first));
            }
        }
        set(
            Column::Note,
            Some(status + 1).filter(|at| *at < names.len() && is(*at, Column::Note)),
        );
        // One of ours that a later run had to add again stands further right, under our prefix.
        for column in Column::ALL {
            let is_added = |at: &usize| names[*at].starts_with(NAME_PREFIX) && is(*at, column);
            let position = &mut found.0[column as usize];
            *position = position.or_else(|| (status..names.len()).rfind(is_added));
        }
        Some(found)
    }

    /// The columns that were written for a translation, with its language's tag.
    pub(super) fn of_translations(table: &Table) -> Vec<(String, Self)> {
        let mut found = Vec::new();
        for name in table
            .header()
            .into_iter()
            .flat_map(Row::cells)
            .map(table::normalised)
        {
            let tag = name.trim_start_matches(NAME_PREFIX).strip_suffix("_marked");
            if let Some(tag) = tag.filter(|tag| table.names.is_tag_of_pack(tag)) {
                found.extend(
                    Self::find(table, &format!("{tag}_")).map(|columns| (tag.to_owned(), columns)),
                );
            }
        }
        found
    }

    /// The `pairing` that follows these columns.
    pub(super) fn pairing(&self, table: &Table) -> Option<usize> {
        let is_it = |&at: &usize| {
            table::normalised(table.name(at)).trim_start_matches(NAME_PREFIX) == PAIRING
        };
        (self.position(Column::Status)?..table.width()).find(is_it)
    }

    /// A column of that name is ours if it is filled only where the status is `relaxed`.
    pub(super) fn suggestion(&self, table: &Table) -> Option<usize> {
        let status = self.position(Column::Status)?;
        let is_it = |&at: &usize| {
            let is_ours = |row: Row| {
                row.cell(at).is_empty() || row.cell(status).contains(Status::Relaxed.as_str())
            };
            table::normalised(table.name(at)).trim_start_matches(NAME_PREFIX) == SUGGESTION
                && table.sample().all(is_ours)
        };
        (status..table.width()).find(is_it)
    }

    pub(super) fn position(&self, column: Column) -> Option<usize> {
        self.0[column as usize]
    }

    pub(super) fn all(&self) -> impl Iterator<Item = usize> {
        self.0.into_iter().flatten()
    }

    /// What the earlier run or a reviewer left in `column`.
    pub(super) fn cell<'a>(&self, row: Row<'a>, column: Column) -> Option<&'a str> {
        self.position(column)
            .map(|at| table::unguarded(row.cell(at)))
    }
}

/// Rows that were added since are blank here, and a few may have been typed over.
fn has_statuses(table: &Table, column: usize) -> bool {
    let is_status = |part: &str| {
        Status::ALL
            .iter()
            .any(|status| status.as_str() == part.trim())
    };
    let filled = table
        .sample()
        .map(|row| row.cell(column))
        .filter(|cell| !cell.is_empty());
    let ours = filled.clone().filter(|cell| cell.split(';').all(is_status));
    table.sample().next().is_none() || 2 * ours.count() > filled.count()
}

pub(super) fn has_marks(marked: &str) -> bool {
    [HEAD_MARK, INFLECTING_MARK]
        .iter()
        .any(|mark| before_marks(marked, *mark).next().is_some())
}

/// The text up to each mark. The star in `Lehrer*innen` and a lone `~` are none.
pub(super) fn before_marks(marked: &str, mark: char) -> impl Iterator<Item = &str> {
    marked.match_indices(mark).filter_map(move |(at, _)| {
        let (before, after) = (&marked[..at], &marked[at + 1..]);
        let ends_word = before.ends_with(|c: char| !c.is_whitespace())
            && !after.starts_with(char::is_alphanumeric);
        ends_word.then_some(before)
    })
}

/// Whether two texts are the same apart from marks and spaces.
pub(super) fn same_words(a: &str, b: &str) -> bool {
    let counts = |c: &char| !c.is_whitespace() && ![HEAD_MARK, INFLECTING_MARK].contains(c);
    a.chars().filter(counts).eq(b.chars().filter(counts))
}
