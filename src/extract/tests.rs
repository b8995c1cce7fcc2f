//! Extraction from small treebanks.
