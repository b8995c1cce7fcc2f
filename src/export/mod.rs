//! Lexicons in the formats of other systems, as described in `docs/exports.md`.

mod apertium;
mod conllu;
mod delaf;
mod format;
mod language;
mod lexeme;
mod tbx;

pub(crate) use apertium::{Bidix, Monodix};
pub(crate) use conllu::Conllu;
pub(crate) use delaf::Delaf;
pub(crate) use format::{ExportedRow, Exporter, Format, Unexpressed, has_alternatives, record};
pub(crate) use language::LanguageTag;
pub(crate) use tbx::Tbx;
