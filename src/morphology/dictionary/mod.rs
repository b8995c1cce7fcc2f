//! The compiled dictionary: a file that lists many word forms, read in place.

mod container;
mod filter;
mod format;
mod index;
mod open;
mod paradigms;
mod read;
mod write;

pub(crate) use open::Dictionary;
pub(crate) use paradigms::ParadigmWriter;
pub(crate) use write::{DictionaryWriter, WordLists, WriteError};
