//! The largest cell and row that are read.

pub(super) const MAX_CELL_BYTES: usize = 1 << 20;
pub(super) const MAX_ROW_BYTES: usize = 8 << 20;
/// As many as a spreadsheet has.
pub(super) const MAX_COLUMNS: usize = 16_384;
/// As in treebanks.
pub(super) const MAX_XML_DEPTH: usize = 200;
