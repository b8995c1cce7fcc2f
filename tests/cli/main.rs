//! Runs the `nennform` binary as a user would.

mod support;

mod annotate_files;
mod annotate_output;
mod annotated;
mod check;
mod convert;
mod corrections;
mod english;
mod entries;
mod eval;
mod export;
mod export_tagsets;
mod export_terms;
mod extract;
mod extract_sources;
mod induce;
mod inflect;
mod output_files;
mod own_workbook;
mod packs;
mod parse;
mod polish;
mod released;
mod termbases;
mod translation;
mod tune;
mod tutorial;
mod usage;
mod workbooks;
