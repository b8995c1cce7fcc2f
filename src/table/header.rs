//! Finds the header among the first rows.
//!
//! In doubt a row is an entry: a header that gets annotated does less harm than an entry that
//! does not.

use super::column_names::{ColumnNames, Meaning, normalised};
use super::options::ReadOptions;
use super::rows::{Row, Rows};

/// How many rows that are not blank may stand above a header.
const MAX_TITLE_ROWS: usize = 20;

/// The index of the header, which is not before `first`. A column that the user named is expected in it.
pub(super) fn find(sample: &Rows, first: usize, options: &ReadOptions) -> Option<usize> {
    let (column, names) = (options.column.as_deref(), &*options.names);
    let filled = sample
        .iter()
        .enumerate()
        .skip(first)
        .filter(|(_, row)| !row.is_blank());
    let top: Vec<(usize, Row)> = filled.take(MAX_TITLE_ROWS + 1).collect();
    let first_that = |test: &dyn Fn(Row) -> bool| top.iter().find(|(_, row)| test(*row)).copied();

    // A title fills one cell, and the header of a table several.
    let is_table = 2 * top
        .iter()
        .filter(|(_, row)| row.filled().count() > 1)
        .count()
        >= top.len();
    let candidate = first_that(&|row| !is_table || row.filled().count() > 1);
    let wanted = column
        .filter(|name| name.parse::<usize>().is_err())
        .map(normalised);
    let has_wanted = |row: Row| row.cells().any(|cell| Some(normalised(cell)) == wanted);
    let is_unique = |row: Row| !has_language_label(row, &top, names);
    candidate
        .filter(|(_, row)| has_wanted(*row))
        .or_else(|| first_that(&has_wanted))
        .or_else(|| first_that(&|row| is_unmistakable(row, names) && is_unique(row)))
        .or_else(|| {
            candidate.filter(|(index, row)| is_likely(sample, *index, names) && is_unique(*row))
        })
        .map(|(index, _)| index)
}

/// Whether `row` has a `de` that is a value in a column of languages, since other rows have it too.
fn has_language_label(row: Row, top: &[(usize, Row)], names: &ColumnNames) -> bool {
    row.cells().enumerate().any(|(column, cell)| {
        let same = top.iter().filter(|(_, other)| other.cell(column) == cell);
        names.meaning(cell) == Some(Meaning::OwnLanguage)
            && same
                .clone()
                .any(|(_, other)| !other.cells().eq(row.cells()))
    })
}

/// How many cells of `row` are column names.
pub(super) fn names(row: Row, options: &ReadOptions) -> usize {
    let wanted = options.column.as_deref().map(normalised);
    row.filled()
        .filter(|cell| options.names.meaning(cell).is_some() || Some(normalised(cell)) == wanted)
        .count()
}

/// `de` or `Deutsch, Polnisch`, but not the entries `Deutsch, niemiecki` and `von, de`.
fn is_unmistakable(row: Row, names: &ColumnNames) -> bool {
    let meanings = row.filled().filter_map(|cell| names.meaning(cell));
    let has_own = meanings
        .clone()
        .any(|meaning| meaning == Meaning::OwnLanguage);
    let has_other = meanings
        .clone()
        .any(|meaning| meaning != Meaning::OwnLanguage);
    (has_own && has_other)
        || row
            .filled()
            .map(|cell| names.is_tag_of_pack(&normalised(cell)))
            .eq([true])
}

fn is_likely(sample: &Rows, index: usize, names: &ColumnNames) -> bool {
    let row = sample.row(index);
    let meanings: Vec<Meaning> = row
        .filled()
        .filter_map(|cell| names.meaning(cell))
        .collect();
    if row.filled().count() == 1 {
        return meanings.iter().any(|meaning| *meaning >= Meaning::Entry);
    }
    let has_number = row.filled().any(is_number);
    let mostly_names = 2 * meanings.len() > row.filled().count();
    match meanings
        .iter()
        .filter(|meaning| **meaning == Meaning::OwnLanguage)
        .count()
    {
        0 => !has_number && (mostly_names || heads_numbers(sample, index)),
        1 => !has_number,
        _ => row
            .filled()
            .any(|cell| !cell.trim().chars().all(char::is_alphabetic)),
    }
}

/// Whether a word in this row stands above a column of numbers.
fn heads_numbers(sample: &Rows, index: usize) -> bool {
    let below = sample
        .iter()
        .skip(index + 1)
        .filter(|row| !row.is_blank())
        .take(20);
    let is_numeric = |column| below.clone().all(|row| is_number(row.cell(column)));
    let mut cells = sample.row(index).cells().enumerate();
    below.clone().count() > 1 && cells.any(|(column, cell)| !cell.is_empty() && is_numeric(column))
}

fn is_number(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
}
