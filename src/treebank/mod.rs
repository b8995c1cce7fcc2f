//! Treebanks: one tree type, a reader for each format, and conversion to topological fields.

mod assemble;
mod codes;
mod fault;
mod fields;
mod nesting;
mod read;
mod scheme;
#[cfg(test)]
mod tests;
mod tree;
mod write;

pub(crate) use codes::morph_features;
pub(crate) use fault::{Fault, FileError};
pub(crate) use fields::{to_fields, to_fields_as_annotated};
pub(crate) use read::{FieldToken, Treebank, field_tokens};
pub(crate) use scheme::Scheme;
pub(crate) use tree::{Node, NodeId, Tree, Word};
pub(crate) use write::{ExportWriter, brackets};
