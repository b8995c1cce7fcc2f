//! Lexicon files in and out.

mod code_page;
mod decode;
mod input;
mod output;

pub(crate) use input::{display_name, read_text};
pub(crate) use output::{Output, discard_unfinished};
