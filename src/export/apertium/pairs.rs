//! Which phrases of a row translate which, for the bilingual dictionary and the rewriting rules.

use super::dix::lexeme;
use crate::export::columns::TermColumns;
use crate::export::lexeme::Lexeme;
use crate::export::log::{RowLog, Unexpressed};
use crate::export::row::SourceRow;
use crate::morphology::Features;
use crate::pack::Codes;

pub(crate) struct PairCodes {
    pub own: Codes,
    /// There are none if the translations are copied as typed.
    pub other: Option<Codes>,
    pub columns: TermColumns,
}

/// A term that has a partner on the other side.
pub(super) struct PairedTerm {
    pub lexeme: Lexeme,
    /// Its status lets it be understood, but never written.
    pub is_forbidden: bool,
}

/// The translation is on the left, and the lexicon's own phrase on the right.
#[derive(Default)]
pub(super) struct RowPairs {
    pub left: Vec<PairedTerm>,
    pub right: Vec<PairedTerm>,
}

impl PairCodes {
    pub(super) fn sides(&self) -> impl Iterator<Item = &Codes> {
        std::iter::once(&self.own).chain(&self.other)
    }
}

impl PairedTerm {
    /// Transfer rules go by the source's part of speech, so the target's must be the same.
    pub(super) fn fits(&self, other: &PairedTerm) -> bool {
        self.lexeme.part_of_speech.general() == other.lexeme.part_of_speech.general()
    }
}

impl RowPairs {
    /// Reports what is left out or lost, and counts the phrases.
    pub(super) fn of(row: &SourceRow, codes: &PairCodes, log: &mut RowLog) -> RowPairs {
        if !row.check_both_sides(log) {
            return RowPairs::default();
        }
        let right = row.convert_phrases(log, |index, phrase, exporter| {
            Ok(PairedTerm {
                lexeme: lexeme(phrase, exporter, &codes.own)?,
                is_forbidden: codes.columns.is_forbidden(row.cells, &row.own, index),
            })
        });
        let mut pairs = RowPairs {
            left: Vec::new(),
            right,
        };
        if !pairs.right.is_empty() {
            pairs.add_translations(row, codes, log);
        }
        for term in std::mem::take(&mut pairs.right) {
            if !pairs.left.iter().any(|other| other.fits(&term)) {
                log.leave_out(&term.lexeme.typed, Unexpressed::UnusableTranslations);
            } else if term.is_forbidden && pairs.left.iter().all(|other| other.is_forbidden) {
                log.leave_out(&term.lexeme.typed, Unexpressed::Forbidden);
            } else {
                log.losses(&term.lexeme.typed, &term.lexeme.losses);
                log.exported += 1;
                pairs.right.push(term);
            }
        }
        pairs
    }

    fn add_translations(&mut self, row: &SourceRow, codes: &PairCodes, log: &mut RowLog) {
        for (index, term) in row.translations().iter().enumerate() {
            let is_forbidden = codes.columns.is_forbidden(row.cells, &row.others[0], index);
            let Some(((phrase, exporter), other)) =
                term.annotated.as_ref().zip(codes.other.as_ref())
            else {
                self.add_typed(&term.text, is_forbidden);
                continue;
            };
            match lexeme(phrase, *exporter, other).map(|lexeme| PairedTerm {
                lexeme,
                is_forbidden,
            }) {
                Ok(paired) if self.right.iter().any(|own| own.fits(&paired)) => {
                    log.losses(&term.text, &paired.lexeme.losses);
                    self.left.push(paired);
                }
                Ok(_) => {
                    let own = self.right[0].lexeme.typed.clone();
                    log.leave_out_translation(&term.text, Unexpressed::OtherPartOfSpeech(own));
                }
                Err(reason) => log.leave_out_translation(&term.text, reason),
            }
        }
    }

    /// A translation that is not annotated takes the part of speech of each phrase.
    fn add_typed(&mut self, text: &str, is_forbidden: bool) {
        let first = self.left.len();
        for own in &self.right {
            if self.left[first..].iter().any(|known| known.fits(own)) {
                continue;
            }
            let lexeme = Lexeme {
                typed: text.into(),
                lemma: text.into(),
                tail: String::new(),
                rest: String::new(),
                part_of_speech: own.lexeme.part_of_speech.general(),
                codes: own.lexeme.codes.iter().copied().take(1).collect(),
                forms: Vec::new(),
                cited: Features::empty(),
                is_discontinuous: false,
                notes: Vec::new(),
                losses: Vec::new(),
            };
            self.left.push(PairedTerm {
                lexeme,
                is_forbidden,
            });
        }
    }
}
