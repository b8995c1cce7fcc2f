//! Tells a reviewer's marks and classes from those that older rules left there.
//!
//! What we write is consistent: `marked` agrees with `head`, `inflecting` and `lemma`. So marks
//! that contradict their own row were edited. From then on the note `corrected` keeps them.
//! A class was edited if the rest of its row is just what we would write again.

use super::columns::Column;
use super::earlier::{
    EarlierColumns, HEAD_MARK, INFLECTING_MARK, before_marks, has_marks, same_words,
};
use crate::annotate::{
    Annotation, Annotator, CONFIRMED, CORRECTED, CORRECTED_CLASS, Class, Review,
};
use crate::table::{Row, plain_text};

/// Applies what a reviewer left in an earlier run's columns, and says whether there was anything.
pub(super) fn apply(
    earlier: Option<&EarlierColumns>,
    row: Row,
    annotator: &mut Annotator,
    phrases: &mut [Annotation],
    part_of_speech: Option<&str>,
) -> bool {
    let reviews = earlier.map_or_else(Vec::new, |earlier| find(earlier, row, phrases));
    for (index, review) in &reviews {
        annotator.apply_review(&mut phrases[*index], review, part_of_speech);
    }
    !reviews.is_empty()
}

/// The reviews that still apply, each with the index of its phrase in `fresh`, which is what the
/// row's entry gives today. Marks typed into the entry itself come first.
fn find(earlier: &EarlierColumns, row: Row, fresh: &[Annotation]) -> Vec<(usize, Review)> {
    let cell = plain_text(earlier.cell(row, Column::Marked).unwrap_or(""));
    let mut rest = &*cell;
    let mut reviews = Vec::new();
    for (index, phrase) in fresh.iter().enumerate() {
        let old = EarlierValues {
            columns: earlier,
            row,
            index,
            count: fresh.len(),
        };
        let marked = take_phrase(&mut rest, phrase.text());
        if marked.is_empty() || !same_words(marked, phrase.text()) {
            continue;
        }
        let is_confirmed = old.says(CONFIRMED);
        let keeps_marks = has_marks(marked)
            && !phrase.has_corrected_marks()
            && (is_confirmed || old.says(CORRECTED) || is_edited(marked, phrase, &old));
        let class = old
            .get(Column::Class)
            .and_then(|name| Class::parse(&name.to_uppercase()));
        let keeps_class = is_confirmed
            || old.says(CORRECTED_CLASS)
            || class != phrase.class() && old.is_otherwise(phrase);
        let review = Review {
            marked: keeps_marks.then(|| marked.to_owned()),
            class: class.filter(|_| keeps_class),
            is_confirmed,
        };
        if is_confirmed || review.marked.is_some() || review.class.is_some() {
            reviews.push((index, review));
        }
    }
    reviews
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

    fn says(&self, note: &str) -> bool {
        let mut notes = self.get(Column::Note).unwrap_or("").split([',', ';']);
        notes.any(|part| part.trim().eq_ignore_ascii_case(note))
    }

    /// Whether the row has the parse and the confidence that `fresh` has.
    fn is_otherwise(&self, fresh: &Annotation) -> bool {
        let confidence = self
            .get(Column::Confidence)
            .and_then(|cell| cell.replace(',', ".").parse::<f32>().ok());
        let is_same = |column: Column| {
            let mut value = String::new();
            column.append(fresh, &mut value);
            self.get(column).is_none_or(|old| old == value)
        };
        confidence.is_some_and(|old| (old - fresh.confidence()).abs() < 0.006)
            && [
                Column::Head,
                Column::Inflecting,
                Column::Lemma,
                Column::Features,
                Column::Frame,
                Column::Note,
            ]
            .into_iter()
            .all(is_same)
    }

    /// Whether `column` names other words than those that have `mark`.
    fn contradicts(&self, column: Column, marked: &str, mark: char) -> bool {
        self.get(column)
            .is_some_and(|words| !marks(marked, mark, words))
    }
}

/// Whether the marks are the user's.
pub(crate) fn is_corrected(phrase: &Annotation) -> bool {
    phrase
        .notes()
        .iter()
        .any(|note| note == CORRECTED || note == CONFIRMED)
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
