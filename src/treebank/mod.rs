//! Treebanks: one tree type, a reader for each format, and conversion to topological fields.

mod tree;

pub(crate) use tree::{Node, NodeId, SecondaryEdge, Tree, Word};
