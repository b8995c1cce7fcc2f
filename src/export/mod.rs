//! Lexicons in the formats of other systems, as described in `docs/exports.md`.

mod apertium;
mod columns;
mod conllu;
mod delaf;
mod format;
mod glossary;
mod language;
mod lexeme;
mod log;
mod plain;
mod row;
mod tbx;
#[cfg(test)]
mod tests;
mod vocabulary;

pub(crate) use apertium::{Bidix, Monodix, PairCodes, Separable};
pub(crate) use columns::TermColumns;
pub(crate) use conllu::Conllu;
pub(crate) use delaf::Delaf;
pub(crate) use format::{ByPhrase, ExportedRow, Format, RowFormat};
pub(crate) use glossary::Glossary;
pub(crate) use language::LanguageTag;
pub(crate) use log::{RowLog, Unexpressed};
pub(crate) use row::{Exporter, SourceCell, SourceRow};
pub(crate) use tbx::Tbx;
