//! A language as data: a folder with `pack.yaml`, rules and words, as `docs/packs.md` describes.

mod dependencies;
mod error;
mod files;
mod forms;
mod inventory;
mod load;
mod manifest;
mod tagset;

pub(crate) use dependencies::Dependencies;
pub(crate) use error::PackError;
pub(crate) use files::{EmbeddedFiles, PackFiles, PackText, embed};
pub(crate) use forms::FormSpec;
pub(crate) use load::Pack;
pub(crate) use manifest::LanguageNames;
pub(crate) use tagset::{
    CodedFormat, Codes, EntryDirection, FormCell, PartOfSpeech, WordCodes, read_codes,
};
