//! Runs the `nennform` binary as a user would.

mod support;

mod annotate_files;
mod annotate_output;
mod annotated;
mod check;
mod convert;
mod corrections;
mod eval;
mod export;
mod inflect;
mod output_files;
mod usage;
mod workbooks;
