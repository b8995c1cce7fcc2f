//! Tells a reviewer's marks in the `marked` column from those that older rules left there.
//!
//! What we write is consistent: `marked` agrees with `head`, `inflecting` and `lemma`. So marks
//! that contradict their own row were edited. From then on the note `corrected` keeps them.

use super::columns::Column;
use super::earlier::{
    EarlierColumns, HEAD_MARK, INFLECTING_MARK, before_marks, has_marks, same_words,
};
use crate::annotate::Annotation;
use crate::table::{Row, plain_text};

const CORRECTED: &str = "corrected";

/// The phrases with a reviewer's marks that still apply, each with its index in `fresh`, which is
/// what the row's entry gives today. Marks typed into the entry itself come first.
pub(super) fn find(
    earlier: &EarlierColumns,
    row: Row,
    fresh: &[Annotation],
) -> Vec<(usize, String)> {
    let cell = plain_text(earlier.cell(row, Column::Marked).unwrap_or(""));
    let mut rest = &*cell;
    let mut corrections = Vec::new();
    for (index, phrase) in fresh.iter().enumerate() {
        let old = EarlierValues {
            columns: earlier,
            row,
            index,
            count: fresh.len(),
        };
        let marked = take_phrase(&mut rest, phrase.text());
        if has_marks(marked)
            && same_words(marked, phrase.text())
            && !is_corrected(phrase)
            && (old.get(Column::Note).is_some_and(says_corrected)
                || is_edited(marked, phrase, &old))
        {
            corrections.push((index, marked.to_owned()));
        }
    }
    corrections
}

/// What a row holds from the earlier run for one of its `count` phrases.
struct EarlierValues<'a> {
    columns: &'a EarlierColumns,
    row: Row<'a>,
    index: usize,
    count: usize,
}

impl EarlierValues<'_> {
    fn get(&self, column: Column) -> Option<&str> {
        let cell = self.columns.cell(self.row, column)?;
        Some(nth_value(cell, self.index, self.count))
    }

    /// Whether `column` names other words than those that have `mark`.
    fn contradicts(&self, column: Column, marked: &str, mark: char) -> bool {
        self.get(column)
            .is_some_and(|words| !marks(marked, mark, words))
    }
}

/// Whether the marks are the user's.
pub(crate) fn is_corrected(phrase: &Annotation) -> bool {
    phrase.notes().iter().any(|note| note == CORRECTED)
}

fn is_edited(marked: &str, fresh: &Annotation, old: &EarlierValues) -> bool {
    // Somebody who moved the head in both cells has left the lemma of the former head.
    let has_stale_lemma = fresh
        .head()
        .is_some_and(|head| !marks(marked, HEAD_MARK, head.text()))
        && fresh
            .lemma()
            .is_some_and(|lemma| old.get(Column::Lemma) == Some(lemma));
    marked != fresh.marked()
        && (old.contradicts(Column::Head, marked, HEAD_MARK)
            || old.contradicts(Column::Inflecting, marked, INFLECTING_MARK)
            || has_stale_lemma)
}

/// Whether `mark` stands after just these `words`.
fn marks(marked: &str, mark: char, words: &str) -> bool {
    let mut words = words.split_whitespace();
    before_marks(marked, mark).all(|before| words.next().is_some_and(|word| before.ends_with(word)))
        && words.next().is_none()
}

fn says_corrected(note: &str) -> bool {
    note.split([',', ';'])
        .any(|part| part.trim().eq_ignore_ascii_case(CORRECTED))
}

/// Takes the next phrase off `rest`, with as many semicolons inside it as `text` has.
fn take_phrase<'a>(rest: &mut &'a str, text: &str) -> &'a str {
    let end = rest
        .match_indices(';')
        .nth(text.matches(';').count())
        .map_or(rest.len(), |(at, _)| at);
    let phrase = rest[..end].trim();
    *rest = rest.get(end + 1..).unwrap_or("");
    phrase
}

/// The value for one of `count` phrases; the whole cell if it does not hold one for each.
fn nth_value(cell: &str, index: usize, count: usize) -> &str {
    let values = cell.split(';');
    let value = if values.clone().count() == count {
        values.clone().nth(index)
    } else {
        None
    };
    value.unwrap_or(cell).trim()
}
