//! What the user can say about a table in place of having it detected.

use std::num::NonZeroU64;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::column_names::ColumnNames;
use super::syntax::Delimiter;

/// What the user says about a file. Whatever is left open is detected.
#[cfg_attr(test, derive(Default))]
pub(crate) struct ReadOptions {
    pub(crate) names: Arc<ColumnNames>,
    pub(crate) encoding: Option<&'static Encoding>,
    pub(crate) delimiter: Option<Delimiter>,
    pub(crate) sheet: Option<String>,
    pub(crate) header: HeaderLine,
    /// The name or number of the column of interest. A name helps to find the header.
    pub(crate) column: Option<String>,
}

#[derive(Clone, Copy, Default)]
pub(crate) enum HeaderLine {
    #[default]
    Detect,
    Absent,
    At(NonZeroU64),
}
