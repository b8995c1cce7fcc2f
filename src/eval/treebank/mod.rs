//! Scoring parses against a treebank: labelled brackets, and topological fields by word.

mod scores;
mod sentence;
mod structure;
mod text;

pub(crate) use scores::TreebankScores;
pub(crate) use sentence::GoldSentence;

/// Whether the tree at `index`, counted from 0, is one of every `nth` that are held out.
pub(crate) fn is_held_out(index: usize, nth: u32) -> bool {
    (index + 1).is_multiple_of(nth as usize)
}
