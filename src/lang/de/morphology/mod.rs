//! What German words need beyond being listed: compounds, separable verbs, capitals and spellings.

mod build;
mod conjugation;
mod endings;
mod generate;
mod guess;
mod listed;
mod lookup;
mod nominalise;
mod numerals;
mod reading;
mod shape;
mod spelling;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use build::{Sources, build_dictionary};
pub(super) use generate::{Auxiliary, VerbCell, VerbUse, subjunctive_from_past};
pub(super) use words::GermanWords;
