//! The codes that other systems have for parts of speech and features.

mod codes;
mod written;

pub(crate) use codes::{CodedFormat, Codes, EntryDirection, FormCell, PartOfSpeech, WordCodes};
pub(crate) use written::read_codes;
