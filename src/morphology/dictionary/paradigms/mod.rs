//! Version 2 of the dictionary: stems that point to shared paradigms.

mod format;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub(super) use format::VERSION;
pub(super) use read::StemTables;
pub(crate) use write::ParadigmWriter;
