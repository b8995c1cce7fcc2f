//! Treebanks: one tree type, a reader for each format, and conversion to topological fields.

mod assemble;
mod codes;
mod fault;
mod read;
mod scheme;
mod tree;

pub(crate) use codes::morph_features;
pub(crate) use fault::{Fault, FileError};
pub(crate) use read::{Sentence, Treebank, field_tokens};
pub(crate) use scheme::Scheme;
pub(crate) use tree::{Node, NodeId, SecondaryEdge, Tree, Word};
