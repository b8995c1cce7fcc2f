//! Scoring a grammar against a gold lexicon or a treebank, as `docs/evaluation.md` describes.

mod layout;
mod lexicon;
mod report;
mod share;
mod threshold;
mod treebank;

pub(crate) use lexicon::{
    Baseline, GoldColumns, GoldError, GoldTarget, LabelMapping, LexiconScores, ScoredRow,
};
pub(crate) use report::Measures;
pub(crate) use threshold::Threshold;
pub(crate) use treebank::{GoldSentence, TreebankScores, is_held_out};
