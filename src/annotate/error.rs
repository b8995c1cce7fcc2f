//! Why a grammar could not be loaded.

use crate::morphology::WordsError;
use crate::pack::PackError;
use crate::rules::Diagnostic;

/// A fault in a pack, a rule file or a word list. Its message names the file, the line and the cause.
///
/// ```
/// use nennform::{ErrorKind, Grammar};
///
/// let error = Grammar::builder().rules("mine.tgbg", "\n@strat phrase").build().unwrap_err();
///
/// assert_eq!((error.kind(), error.file(), error.line()), (ErrorKind::Rules, "mine.tgbg", Some(2)));
/// ```
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    file: String,
    line: Option<usize>,
    message: String,
}

/// What kind of file an [`Error`] is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A rule file, the user's or a pack's.
    Rules,
    /// A word list of the user's.
    Words,
    /// Any other file of a pack.
    Pack,
}

impl Error {
    /// What kind of file is at fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// That file's name.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1, unless the fault is in a binary file or a whole one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        let (file, line) = diagnostic.place();
        // Callers put their own "error: " in front.
        let message = diagnostic
            .to_string()
            .trim_start_matches("error: ")
            .to_owned();
        Error {
            kind: ErrorKind::Rules,
            file: file.into(),
            line: Some(line),
            message,
        }
    }
}

impl From<WordsError> for Error {
    fn from(error: WordsError) -> Error {
        Error {
            kind: ErrorKind::Words,
            message: error.to_string(),
            line: Some(error.line),
            file: error.file,
        }
    }
}

impl From<PackError> for Error {
    fn from(error: PackError) -> Error {
        Error {
            kind: ErrorKind::Pack,
            message: error.to_string(),
            line: error.line,
            file: error.file,
        }
    }
}
