//! Replays the derivations in the written files. So that it can find the extractors' faults, this
//! module uses none of their types or functions: it knows only the documented formats.

mod categories;
mod ccg;
mod compose;
mod files;
mod incremental;
mod listing;
mod tag;
mod tree;

use std::path::Path;

use anyhow::{Context, Result, bail};
use files::FileReader;

/// Checks the files of a formalism in a folder, and returns the number of derivations.
pub(crate) fn check(folder: &Path, formalism: &str) -> Result<usize> {
    check_files(formalism, &|name| {
        let path = folder.join(format!("{formalism}-{name}"));
        std::fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
    })
}

pub(super) fn check_files(formalism: &str, source: FileReader) -> Result<usize> {
    match formalism {
        "ltag" => tag::check(source, tag::TagVariant::Full),
        "ltig" => tag::check(source, tag::TagVariant::Insertion),
        "spinal" => tag::check(source, tag::TagVariant::Spinal),
        "pltag" => incremental::check(source),
        "ccg" => ccg::check(source),
        _ => bail!("there is no check for {formalism}"),
    }
}
