//! Finds the column with the entries, by its name or by its words.

use foldhash::HashSet;

use super::column_names::Meaning;
use super::error::{TableError, choices};
use super::reader::Table;

/// Enough to tell languages apart, and few enough to cost nothing at start-up.
const SAMPLE_ROWS: usize = 100;
const WORDS_PER_CELL: usize = 8;
/// The column scores at least this, and beats the next by this factor.
pub(crate) const MIN_SCORE: f64 = 0.4;
pub(crate) const MIN_LEAD: f64 = 1.4;

/// The column, counted from 0, and the reason for taking it. Columns in `excluded` are never taken.
pub(crate) fn find_phrase_column(
    table: &Table,
    excluded: &[usize],
    knows_word: &dyn Fn(&str) -> bool,
) -> Result<(usize, String), TableError> {
    let language = &table.names.own.name;
    let columns: Vec<usize> = (0..table.width())
        .filter(|c| !excluded.contains(c) && !table.is_detail(*c))
        .collect();
    let named = |wanted: Meaning, among: &[usize]| -> Vec<usize> {
        among
            .iter()
            .copied()
            .filter(|c| table.names.meaning(table.name(*c)) == Some(wanted))
            .collect()
    };
    match named(Meaning::OwnLanguage, &columns)[..] {
        [] => {}
        [column] => return Ok((column, "by its name".into())),
        ref several => {
            return Err(unclear(
                table,
                format!("several columns are named as {language}"),
                several,
            ));
        }
    }
    let is_used = |column: &usize| {
        table
            .sample()
            .any(|row| !row.cell(*column).trim().is_empty())
    };
    let used: Vec<usize> = columns.iter().copied().filter(is_used).collect();
    match used[..] {
        [] => return Ok((0, "no column has text".into())),
        [column] if score(table, column, knows_word) < MIN_SCORE => {
            return Ok((
                column,
                format!("the only one with text, though it does not look {language}"),
            ));
        }
        [column] => return Ok((column, "the only one with text".into())),
        _ => {}
    }

    let scores: Vec<f64> = used
        .iter()
        .map(|column| score(table, *column, knows_word))
        .collect();
    let best = scores.iter().copied().fold(0.0, f64::max);
    let is_close = |score: f64| best >= MIN_SCORE && score * MIN_LEAD > best;
    let likely: Vec<usize> = used
        .iter()
        .zip(&scores)
        .filter(|(_, score)| is_close(**score))
        .map(|(c, _)| *c)
        .collect();
    match (&likely[..], &named(Meaning::Entry, &likely)[..]) {
        ([column], _) => Ok((*column, "by its words".into())),
        (_, [column]) => Ok((*column, "by its name and words".into())),
        ([], _) => Err(unclear(
            table,
            format!("no column is clearly {language}"),
            &used,
        )),
        _ => Err(unclear(
            table,
            format!("several columns look {language}"),
            &likely,
        )),
    }
}

/// From 0 to 1: how much of a cell is in the language on average, an empty cell counting as none.
pub(crate) fn score(table: &Table, column: usize, knows_word: &dyn Fn(&str) -> bool) -> f64 {
    if table.is_detail(column)
        || table.names.meaning(table.name(column)) == Some(Meaning::OtherLanguage)
    {
        return 0.0;
    }
    let rows: Vec<_> = table
        .sample()
        .filter(|row| !row.is_blank())
        .take(SAMPLE_ROWS)
        .collect();
    let distinct_rows: HashSet<Vec<&str>> = rows.iter().map(|row| row.cells().collect()).collect();
    // Each value counts once, so that a column of labels such as `Nomen` scores low.
    let mut cells: Vec<&str> = rows.iter().map(|row| row.cell(column)).collect();
    cells.sort_unstable();
    cells.dedup();
    let total: f64 = cells.iter().map(|cell| known_share(cell, knows_word)).sum();
    let average = total / cells.len().max(1) as f64;
    let variety = cells.len() as f64 / distinct_rows.len().max(1) as f64;
    average * (2.0 * variety).min(1.0)
}

/// By letters, because short words are shared by many languages.
fn known_share(cell: &str, knows_word: &dyn Fn(&str) -> bool) -> f64 {
    let text = super::plain_text(cell);
    let words = text
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| word.len() > 1);
    let (mut known, mut all) = (0, 0);
    for word in words.take(WORDS_PER_CELL) {
        all += word.len();
        known += if knows_word(word) { word.len() } else { 0 };
    }
    known as f64 / all.max(1) as f64
}

fn unclear(table: &Table, cause: String, columns: &[usize]) -> TableError {
    let listed = choices(columns.iter().map(|column| (*column, table.label(*column))));
    TableError::NeedsFlag(format!(
        "{cause}; choose with --column NAME or --column N: {listed}"
    ))
}
