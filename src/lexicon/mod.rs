//! A table seen as a lexicon: which column holds the phrases, and what annotating adds to a row.

mod columns;
mod corrections;
mod earlier;
mod json_lines;
mod layout;
mod sides;
mod tally;

pub(crate) use columns::{Cells, Column};
pub(crate) use corrections::is_corrected;
pub(crate) use json_lines::JsonLines;
pub(crate) use layout::{Lexicon, earlier_translation, entry_candidates};
pub(crate) use sides::{AnnotatedRow, RowAnnotator};
pub(crate) use tally::Tally;
