//! Annotates a row on both its sides, if it has two.

use super::columns::{Cells, PHRASE_SEPARATOR};
use super::corrections;
use super::layout::Lexicon;
use crate::annotate::{Annotation, Annotator, Grammar, PairedSide, Pairing, pair};
use crate::table::{Row, plain_text};

pub(crate) struct AnnotatedRow {
    /// There is at least one.
    pub phrases: Vec<Annotation>,
    /// There is at least one if the lexicon has a translation, and otherwise none.
    pub translations: Vec<Annotation>,
    pub pairing: Option<Pairing>,
    /// The entry with its agreement mended; empty if nothing was, and there is none unless asked for.
    pub suggestion: Option<String>,
}

/// A worker for one thread.
pub(crate) struct RowAnnotator<'a> {
    lexicon: &'a Lexicon,
    pub own: Annotator,
    other: Option<Annotator>,
}

impl<'a> RowAnnotator<'a> {
    pub(crate) fn new(lexicon: &'a Lexicon, grammar: &Grammar) -> Self {
        let other = lexicon
            .translation
            .as_ref()
            .map(|side| side.grammar.annotator());
        RowAnnotator {
            lexicon,
            own: grammar.annotator(),
            other,
        }
    }

    /// The row with the reviewer's corrections kept.
    pub(crate) fn annotate(&mut self, row: Row) -> AnnotatedRow {
        let mut annotated = self.annotate_as_reviewed(row);
        if self.lexicon.suggests {
            annotated.suggestion = Some(self.suggestion(&annotated.phrases));
        }
        annotated
    }

    /// It can replace the cell, so it has the sound phrases too.
    fn suggestion(&mut self, phrases: &[Annotation]) -> String {
        let mended: Vec<_> = phrases
            .iter()
            .map(|phrase| self.own.suggest(phrase))
            .collect();
        if mended.iter().all(Option::is_none) {
            return String::new();
        }
        let pairs = mended.iter().zip(phrases);
        let texts = pairs.map(|(mended, phrase)| mended.as_deref().unwrap_or(phrase.text()));
        texts.collect::<Vec<_>>().join(PHRASE_SEPARATOR)
    }

    fn annotate_as_reviewed(&mut self, row: Row) -> AnnotatedRow {
        let (lexicon, mut annotated) = (self.lexicon, self.annotate_afresh(row));
        let part_of_speech = lexicon.part_of_speech(row);
        let mut is_reviewed = corrections::apply(
            lexicon.earlier.as_ref(),
            row,
            &mut self.own,
            &mut annotated.phrases,
            part_of_speech,
        );
        let Some((side, other)) = lexicon.translation.as_ref().zip(self.other.as_mut()) else {
            return annotated;
        };
        is_reviewed |= corrections::apply(
            side.earlier.as_ref(),
            row,
            other,
            &mut annotated.translations,
            None,
        );
        if !is_reviewed {
            return annotated;
        }
        // What the reviewer said is better evidence than what it replaced.
        let mut again = self.annotate_apart(row);
        keep_reviewed(&mut again.phrases, annotated.phrases);
        keep_reviewed(&mut again.translations, annotated.translations);
        self.paired(again, row)
    }

    /// The same without the corrections: what the grammars say.
    pub(crate) fn annotate_afresh(&mut self, row: Row) -> AnnotatedRow {
        let apart = self.annotate_apart(row);
        self.paired(apart, row)
    }

    fn annotate_apart(&mut self, row: Row) -> AnnotatedRow {
        let translations = match self.lexicon.translation.as_ref().zip(self.other.as_mut()) {
            Some((side, other)) => {
                other.in_capitalised_column = side.is_capitalised;
                other.annotate_entry(&plain_text(row.cell(side.column)), None)
            }
            None => Vec::new(),
        };
        AnnotatedRow {
            phrases: self.lexicon.annotate_afresh(&mut self.own, row),
            translations,
            pairing: None,
            suggestion: None,
        }
    }

    fn paired(&mut self, mut annotated: AnnotatedRow, row: Row) -> AnnotatedRow {
        if let Some(other) = &mut self.other {
            let entry = PairedSide {
                annotator: &mut self.own,
                phrases: &mut annotated.phrases,
                part_of_speech: self.lexicon.part_of_speech(row),
            };
            let translation = PairedSide {
                annotator: other,
                phrases: &mut annotated.translations,
                part_of_speech: None,
            };
            annotated.pairing = pair(entry, translation);
        }
        annotated
    }
}

fn keep_reviewed(fresh: &mut [Annotation], earlier: Vec<Annotation>) {
    for (fresh, earlier) in fresh.iter_mut().zip(earlier) {
        if earlier.is_reviewed() {
            *fresh = earlier;
        }
    }
}

impl AnnotatedRow {
    /// The values of the lexicon's new columns, in their order.
    pub(crate) fn cells<'c>(&self, cells: &'c mut Cells) -> &'c [String] {
        cells.clear();
        cells.push_side(&self.phrases);
        if !self.translations.is_empty() {
            cells.push_side(&self.translations);
            cells.push().extend(self.pairing.map(Pairing::as_str));
        }
        if let Some(suggestion) = &self.suggestion {
            cells.push().push_str(suggestion);
        }
        cells.filled()
    }
}
