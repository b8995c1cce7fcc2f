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
    /// A flag is missing or does not fit the file. The message names it.
    #[error("{0}")]
    NeedsFlag(String),
}

/// Something odd that loses nothing, so that reading goes on.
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
