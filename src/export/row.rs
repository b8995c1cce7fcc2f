//! A row of the lexicon, as the formats get it.

use super::log::{RowLog, Unexpressed};
use crate::annotate::{Annotation, CompiledGrammar, Status};
use crate::inflect::Inflect;
use crate::phrase::split_cell;
use crate::table::{Row, plain_text};

/// The language that phrases are exported in.
#[derive(Clone, Copy)]
pub(crate) struct Exporter<'a> {
    pub grammar: &'a CompiledGrammar,
    pub inflect: Inflect,
}

pub(crate) struct SourceRow<'a> {
    pub cells: Row<'a>,
    pub own: SourceCell<'a>,
    /// One for each column of translations that is exported.
    pub others: Vec<SourceCell<'a>>,
}

/// The terms in one language.
pub(crate) struct SourceCell<'a> {
    pub(super) column: usize,
    pub(super) terms: Vec<SourceTerm<'a>>,
}

pub(super) struct SourceTerm<'a> {
    pub text: String,
    /// There is none if its column is copied as typed.
    pub annotated: Option<(Annotation, Exporter<'a>)>,
}

impl<'a> SourceCell<'a> {
    pub(crate) fn annotated(
        column: usize,
        phrases: Vec<Annotation>,
        exporter: Exporter<'a>,
    ) -> Self {
        let filled = phrases
            .into_iter()
            .filter(|phrase| !phrase.text().is_empty());
        let terms = filled.map(|phrase| SourceTerm {
            text: phrase.text().into(),
            annotated: Some((phrase, exporter)),
        });
        SourceCell {
            column,
            terms: terms.collect(),
        }
    }

    pub(crate) fn typed(column: usize, row: Row) -> Self {
        let cell = plain_text(row.cell(column));
        let filled = split_cell(&cell)
            .into_iter()
            .filter(|text| !text.is_empty());
        let terms = filled.map(|text| SourceTerm {
            text: text.into(),
            annotated: None,
        });
        SourceCell {
            column,
            terms: terms.collect(),
        }
    }
}

impl SourceRow<'_> {
    pub(super) fn translations(&self) -> &[SourceTerm<'_>] {
        self.others.first().map_or(&[], |cell| &cell.terms)
    }

    /// What `convert` makes of each phrase and its place in the cell. The others are reported.
    pub(super) fn convert_phrases<T>(
        &self,
        log: &mut RowLog,
        mut convert: impl FnMut(usize, &Annotation, Exporter) -> Result<T, Unexpressed>,
    ) -> Vec<T> {
        let has_unfit_translation = self
            .translations()
            .iter()
            .any(|term| term.text.contains(is_unfit));
        let mut converted = Vec::new();
        for (index, term) in self.own.terms.iter().enumerate() {
            let result = match &term.annotated {
                _ if has_unfit_translation || term.text.contains(is_unfit) => {
                    Err(Unexpressed::ControlCharacter)
                }
                Some((phrase, exporter)) => convert(index, phrase, *exporter),
                None => Err(Unexpressed::Unparsed),
            };
            match result {
                Ok(done) => converted.push(done),
                Err(reason) => log.leave_out(&term.text, reason),
            }
        }
        converted
    }

    /// Reports each phrase that lacks the other side, and says whether there are both sides.
    pub(super) fn check_both_sides(&self, log: &mut RowLog) -> bool {
        if self.translations().is_empty() {
            for term in &self.own.terms {
                log.leave_out(&term.text, Unexpressed::Untranslated);
            }
        } else if self.own.terms.is_empty() {
            for term in self.translations() {
                log.leave_out_translation(&term.text, Unexpressed::NoEntry);
            }
        }
        !self.translations().is_empty() && !self.own.terms.is_empty()
    }
}

/// XML cannot hold these, not even escaped, and line-based formats would break.
pub(super) fn is_unfit(sign: char) -> bool {
    sign.is_control() || matches!(sign, '\u{fffe}' | '\u{ffff}')
}

pub(super) fn is_parsed(phrase: &Annotation) -> bool {
    matches!(phrase.status(), Status::Ok | Status::Relaxed)
}

/// The loss of the alternatives that a single lemma cannot hold, if the phrase offers any.
pub(super) fn lost_alternatives(phrase: &Annotation) -> Option<String> {
    let has_any = phrase.tokens().iter().any(|token| {
        let before = phrase.text()[..token.span().start].trim_end();
        let has_endings = token.text().contains(['/', '(']) && token.text() != token.form();
        has_endings || !token.is_parsed && before.ends_with('/')
    });
    has_any.then(|| "its alternatives".into())
}
