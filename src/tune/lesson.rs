//! What tuning learns from: phrases with the answers that they should get.

use std::sync::Arc;

use crate::annotate::{Annotation, Annotator, Marking, split_entry};
use crate::eval::{GoldColumns, GoldError, GoldTarget};
use crate::lexicon::Lexicon;
use crate::phrase;
use crate::table::Row;

/// Who says that a target is right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Authority {
    /// A gold column or a reviewer.
    Answer,
    /// An `@example` that passes before tuning.
    Example,
    /// Nobody: it is what the grammar says before tuning, and is most likely right.
    Unreviewed,
}

pub(crate) struct Lesson {
    pub(super) file: Arc<str>,
    pub(super) line: u64,
    text: String,
    part_of_speech: Option<String>,
    in_capitalised_column: bool,
    pub(super) target: GoldTarget,
    pub(super) authority: Authority,
}

/// Reads the lessons of one lexicon.
pub(crate) struct LessonReader<'a> {
    pub file: Arc<str>,
    pub lexicon: &'a Lexicon,
    pub gold: Option<GoldColumns<'a>>,
}

impl LessonReader<'_> {
    /// One for each phrase that has words. Gold columns speak of the first, and outrank a review.
    pub(crate) fn read(
        &self,
        annotator: &mut Annotator,
        row: Row,
    ) -> Result<Vec<Lesson>, GoldError> {
        let mut gold = self
            .gold
            .as_ref()
            .map(|gold| gold.target(row))
            .transpose()?
            .flatten();
        let cell = self.lexicon.phrase(row);
        let annotations = self.lexicon.annotate(annotator, row);
        let mut lessons = Vec::new();
        let phrases = split_entry(&cell, self.lexicon.part_of_speech(row));
        for ((typed, part_of_speech), annotation) in phrases.zip(&annotations) {
            let (text, target, authority) = match gold.take() {
                Some(gold) => (typed, Some(gold), Authority::Answer),
                None if annotation.is_reviewed() => (
                    annotation.text(),
                    GoldTarget::like(annotation),
                    Authority::Answer,
                ),
                None => (
                    typed,
                    GoldTarget::keeping(annotation),
                    Authority::Unreviewed,
                ),
            };
            lessons.extend(target.map(|target| Lesson {
                file: self.file.clone(),
                line: row.line(),
                text: text.to_owned(),
                part_of_speech: part_of_speech.map(str::to_owned),
                in_capitalised_column: annotator.in_capitalised_column,
                target,
                authority,
            }));
        }
        Ok(lessons)
    }
}

impl Lesson {
    pub(crate) fn has_answer(&self) -> bool {
        self.authority == Authority::Answer
    }

    pub(super) fn annotate(&self, annotator: &mut Annotator) -> Annotation {
        annotator.in_capitalised_column = self.in_capitalised_column;
        annotator.annotate_as(&self.text, self.part_of_speech.as_deref(), Marking::Partial)
    }
}

/// The grammar's examples that have their class, so that tuning keeps them as they are.
pub(super) fn examples(annotator: &mut Annotator) -> Vec<Lesson> {
    let (grammar, mut lessons) = (annotator.grammar.clone(), Vec::new());
    for file in &grammar.files {
        let examples = file
            .syntax
            .directives
            .iter()
            .filter(|directive| directive.name.text == "example");
        for example in examples {
            let [class, marked, ..] = &example.arguments[..] else {
                continue;
            };
            let text = phrase::read(&marked.text, &grammar.pack.notation).text;
            let annotation = annotator.annotate(&text);
            let has_class = annotation
                .class()
                .is_some_and(|found| found.as_str() == class.text);
            let (line, _) = file.source.line_column(marked.span.start);
            lessons.extend(
                GoldTarget::keeping(&annotation)
                    .filter(|_| has_class)
                    .map(|target| Lesson {
                        file: file.source.name.as_str().into(),
                        line: line as u64,
                        text,
                        part_of_speech: None,
                        in_capitalised_column: false,
                        target,
                        authority: Authority::Example,
                    }),
            );
        }
    }
    lessons
}
