//! What can be wrong with a lexicon file.

use std::io;

use super::decode::DecodeError;
use super::limits::{MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROW_BYTES};

/// Stops the reading of a table. The caller adds the file's name.
#[derive(Debug, thiserror::Error)]
pub(crate) enum TableError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("line {line}: {cause}; save the file as UTF-8, or name its encoding with --encoding")]
    Encoding { line: u64, cause: DecodeError },
    #[error("line {line}: a cell is larger than the limit of {} MB", MAX_CELL_BYTES >> 20)]
    CellTooLarge { line: u64 },
    #[error(
        "line {line}: the row is beyond the limit of {MAX_COLUMNS} cells or {} MB",
        MAX_ROW_BYTES >> 20
    )]
    RowTooLarge { line: u64 },
    #[error("not a readable workbook: {0}")]
    Workbook(String),
    #[error("line {line}: {cause}")]
    Malformed { line: u64, cause: String },
    #[error(
        "this is {0}, not a lexicon that can be read; give delimited text, a workbook, TBX, TMX, \
         PO, a bilingual .dix or JSON Lines"
    )]
    NotALexicon(String),
    /// A flag is missing or does not fit the file. The message names it.
    #[error("{0}")]
    NeedsFlag(String),
}

impl TableError {
    pub(super) fn malformed(line: u64, cause: impl ToString) -> Self {
        Self::Malformed {
            line,
            cause: cause.to_string(),
        }
    }

    pub(super) fn not_a_lexicon(what: impl ToString) -> Self {
        Self::NotALexicon(what.to_string())
    }

    pub(super) fn workbook(cause: impl ToString) -> Self {
        Self::Workbook(cause.to_string())
    }
}

/// Something odd after which reading goes on.
#[derive(Debug, PartialEq, thiserror::Error)]
pub(crate) enum Warning {
    #[error("line {0}: unclosed quote; it was kept as text")]
    UnclosedQuote(u64),
    #[error(
        "line {0}: a quoted cell runs on to line {1} and holds what look like rows; is a quote unclosed?"
    )]
    RowsInCell(u64, u64),
    #[error("line {0}: more cells than any row at the top; the surplus goes after the new columns")]
    WideRow(u64),
    #[error("line {0}: the two sides have different numbers of `|` parts, so they stay in one row")]
    UnpairedParts(u64),
    #[error("lines {0} to {1} are empty, and are read as one empty row")]
    LongGap(u64, u64),
    #[error("line {line}: {what} left out; {count} in all")]
    LeftOut {
        line: u64,
        what: &'static str,
        count: u64,
    },
}

/// `"a" (1), "b" (2)`, for a message that offers a choice by name or number.
pub(super) fn choices<'a>(names: impl IntoIterator<Item = (usize, &'a str)>) -> String {
    const SHOWN: usize = 20;
    let choice = |(index, name): (usize, &str)| format!("\"{:.40}\" ({})", name.trim(), index + 1);
    let mut listed: Vec<String> = names.into_iter().take(SHOWN + 1).map(choice).collect();
    if let Some(one_too_many) = listed.get_mut(SHOWN) {
        *one_too_many = "…".into();
    }
    listed.join(", ")
}

/// The error for a temporary file in which rows wait.
pub(super) fn unusable_folder(cause: std::io::Error) -> std::io::Error {
    std::io::Error::other(format!(
        "cannot keep the rows in {}; make room there or set TMPDIR ({cause})",
        std::env::temp_dir().display()
    ))
}
