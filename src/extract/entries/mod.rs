//! Annotated phrases as entries for the grammars that `extract` writes.

mod ccg;
mod ltag;
mod phrase;

pub(crate) use ccg::CcgEntries;
pub(crate) use ltag::LtagEntries;
