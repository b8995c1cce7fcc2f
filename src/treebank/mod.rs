//! Treebanks: one tree type, a reader for each format, and conversions to phrases.

mod assemble;
mod codes;
mod fault;
pub(crate) mod field_labels;
mod fields;
mod nesting;
mod propbank;
mod read;
mod scheme;
mod stts;
#[cfg(test)]
mod tests;
mod tree;
mod universal;
mod write;

pub(crate) use codes::{ud_features, with_ud_features};
pub(crate) use fault::{Fault, FileError};
pub(crate) use fields::{to_fields, to_fields_as_annotated};
pub(crate) use propbank::{Propbank, Proposition};
pub(crate) use read::{FieldToken, Treebank, profile};
pub(crate) use scheme::Scheme;
pub(crate) use stts::Stts;
pub(crate) use tree::{Tree, TreeNode, TreeNodeId, TreeWord};
pub(crate) use universal::to_phrases;
pub(crate) use write::{ExportWriter, brackets};
