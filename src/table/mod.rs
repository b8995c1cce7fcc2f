//! Tables in and out: files as people save them, rows as a stream, and nothing lost on the way.

mod code_page;
mod column_names;
mod decode;
mod delimited;
mod delimiter;
mod error;
mod file_kind;
mod header;
mod input;
mod limits;
mod markup;
mod options;
mod output;
mod parallel;
mod phrase_column;
mod placement;
mod plain_text;
mod preamble;
mod reader;
mod records;
mod rows;
mod source;
mod split;
mod syntax;
#[cfg(test)]
mod tests;
mod text;
mod workbook;
mod writer;
mod xml;

pub(crate) use column_names::{ColumnNames, NAME_PREFIX, normalised};
pub(crate) use delimited::Dialect;
pub(crate) use error::TableError;
pub(crate) use input::{display_name, read_text};
pub(crate) use options::{HeaderLine, ReadOptions};
pub(crate) use output::{Output, discard_unfinished};
pub(crate) use parallel::map_in_order;
pub(crate) use phrase_column::{MIN_LEAD, MIN_SCORE, find_phrase_column, score as language_score};
pub(crate) use placement::Placement;
pub(crate) use plain_text::plain_text;
pub(crate) use reader::{Batch, RowStream, Table, TableOrigin, open};
pub(crate) use rows::{Row, Rows};
pub(crate) use syntax::Delimiter;
pub(crate) use writer::{TableFormat, TableWriter, unguarded};
