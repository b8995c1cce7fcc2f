//! Why a grammar could not be loaded.

use crate::rules::Diagnostic;

/// A fault in a rule file or word list. Its message names the file, the line and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(super) String);

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        // Callers put their own "error: " in front.
        Error(
            diagnostic
                .to_string()
                .trim_start_matches("error: ")
                .to_owned(),
        )
    }
}
