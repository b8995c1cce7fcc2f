//! The bridge between the words and the rules: which symbol, attributes and score each reading has.

mod bonuses;
mod directives;
mod lemmas;
mod literals;
mod model;

pub(super) use directives::LexicalDirectives;
pub(crate) use model::{Evidence, LexicalModel, Terminal};
