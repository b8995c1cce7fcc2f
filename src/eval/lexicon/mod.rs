//! Scoring the rows of a lexicon against its gold columns.

mod answers;
mod baseline;
mod classes;
mod gold;
mod row;
mod scores;
mod target;
mod text;

pub(crate) use baseline::Baseline;
pub(super) use classes::Classes;
pub(crate) use classes::LabelMapping;
pub(crate) use gold::{GoldColumns, GoldError};
pub(crate) use row::ScoredRow;
pub(crate) use scores::LexiconScores;
pub(crate) use target::GoldTarget;
