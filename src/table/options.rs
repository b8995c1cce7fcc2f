//! What the user can say about a table in place of having it detected.

use std::num::NonZeroU64;

use encoding_rs::Encoding;

use super::delimiter::Delimiter;

/// What the user says about a file. Whatever is left open is detected.
#[derive(Default)]
pub(crate) struct ReadOptions {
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
