//! Where the checked files come from.

use anyhow::Result;

/// Reads the file whose name ends like this.
pub(in crate::extract) type FileReader<'a> = &'a dyn Fn(&str) -> Result<String>;
