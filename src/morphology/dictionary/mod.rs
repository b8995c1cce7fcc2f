//! The compiled dictionary: a file that lists many word forms, read in place.

mod format;
mod read;
mod write;

pub(crate) use read::Dictionary;
pub(crate) use write::{DictionaryWriter, WordLists, WriteError};
