//! What the user can say about a table in place of having it detected.

use std::num::NonZeroU64;

use encoding_rs::Encoding;

use super::column_names::ColumnNames;
use std::str::FromStr;
use std::sync::Arc;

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

/// A delimiter as the user names it; `None` for a plain list.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Delimiter(pub(super) Option<u8>);

impl FromStr for Delimiter {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name.as_bytes() {
            b"none" => Ok(Self(None)),
            b"tab" | b"\\t" => Ok(Self(Some(b'\t'))),
            &[byte] if is_usable(byte) => Ok(Self(Some(byte))),
            _ => Err("give one punctuation mark, `tab` or `none`"),
        }
    }
}

pub(super) fn is_usable(byte: u8) -> bool {
    byte == b'\t' || (byte.is_ascii_punctuation() && byte != b'"')
}
