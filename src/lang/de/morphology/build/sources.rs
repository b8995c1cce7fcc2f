//! What the dictionary is compiled from, and why that can fail.

use crate::morphology::WriteError;

/// The contents of the source files.
pub(crate) struct Sources<'a> {
    /// LanguageTool's `german.dict`.
    pub automaton: &'a [u8],
    /// LanguageTool's `added.txt`.
    pub added: &'a str,
    /// LanguageTool's `removed.txt`.
    pub removed: &'a str,
    /// Wiktionary's `nouns.csv`.
    pub nouns: &'a str,
    /// wordfreq's `large_de.msgpack`, decompressed.
    pub frequencies: &'a [u8],
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum BuildError {
    #[error("german.dict is not a whole CFSA2 automaton")]
    Automaton,
    #[error("large_de.msgpack is not a whole list of wordfreq")]
    Frequencies,
    #[error("nouns.csv: {0}")]
    Csv(#[from] csv::Error),
    #[error("nouns.csv has no column `{0}`")]
    Column(&'static str),
    #[error(transparent)]
    Write(#[from] WriteError),
}
