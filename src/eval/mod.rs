//! Scoring a grammar against a gold lexicon or a treebank, as `docs/evaluation.md` describes.

mod layout;
mod lexicon;
mod share;
mod threshold;
mod treebank;

pub(crate) use lexicon::{Baseline, GoldColumns, LabelMapping, LexiconScores};
pub(crate) use threshold::{Measures, Threshold};
pub(crate) use treebank::{GoldSentence, TreebankScores, is_held_out};

/// Raised only when a key of the JSON reports changes its meaning or goes.
const JSON_VERSION: u32 = 1;
