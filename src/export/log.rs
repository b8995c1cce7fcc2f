//! What the user is told about a row.

use std::fmt::Display;

use crate::annotate::Class;
use crate::inflect::Reason;

/// A warning quotes no more of a phrase.
const QUOTED_LETTERS: usize = 60;

/// Why a phrase is left out.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unexpressed {
    #[error("it or its translation holds a control character")]
    ControlCharacter,
    #[error("it has no translation")]
    Untranslated,
    #[error("it translates nothing")]
    NoEntry,
    #[error("none of its translations can be used")]
    UnusableTranslations,
    #[error("it has no full parse")]
    Unparsed,
    #[error("it has no words")]
    NoWords,
    #[error("the format has no part of speech for class {0}")]
    Class(Class),
    #[error("its head {0} is no noun")]
    NoNoun(String),
    #[error("the format has no open slots such as {0}")]
    Slot(String),
    #[error("the open slot {0} has no place in a fixed phrase")]
    UnplacedSlot(String),
    #[error("its notation cannot be told from its words")]
    Notation,
    #[error("it is not the same part of speech as {0:?}")]
    OtherPartOfSpeech(String),
    #[error("its status forbids it")]
    Forbidden,
    #[error("line {0} already translates it")]
    Duplicate(u64),
    #[error("a glossary takes one translation, which is {0:?}")]
    SecondTranslation(String),
    #[error("{0} may have up to {1} bytes")]
    TooLarge(&'static str, usize),
    #[error(transparent)]
    NoForms(#[from] Reason),
}

pub(crate) struct RowLog {
    pub line: u64,
    pub warnings: Vec<String>,
    /// Numbers of phrases.
    pub exported: usize,
    pub left_out: usize,
}

impl RowLog {
    pub(crate) fn new(line: u64) -> RowLog {
        RowLog {
            line,
            warnings: Vec::new(),
            exported: 0,
            left_out: 0,
        }
    }

    pub(super) fn warn(&mut self, text: &str, what: impl Display) {
        let quoted: String = text.chars().take(QUOTED_LETTERS).collect();
        self.warnings
            .push(format!("line {}: {quoted:?} {what}", self.line));
    }

    pub(super) fn leave_out(&mut self, phrase: &str, reason: Unexpressed) {
        self.warn(phrase, format_args!("is left out: {reason}"));
        self.left_out += 1;
    }

    pub(super) fn leave_out_translation(&mut self, text: &str, reason: Unexpressed) {
        self.warn(text, format_args!("is left out as a translation: {reason}"));
    }

    /// Names what a phrase loses on its way into the format.
    pub(super) fn losses(&mut self, text: &str, losses: &[String]) {
        if !losses.is_empty() {
            self.warn(
                text,
                format_args!("is exported without {}", losses.join(" and ")),
            );
        }
    }
}
