//! The chart parser: exact Viterbi CKY with attribute unification. It knows no language and no files.
//!
//! An edge's symbol and attributes are interned as a *state*. What a rule makes of its states is
//! worked out once by running its expression, and looked up from then on.

mod backbone;
mod beam;
mod best;
mod cky;
mod context;
mod derivation;
mod detour;
mod forest;
mod input;
mod joins;
mod parser;
mod places;
mod recent;
mod rule_index;
mod span;
mod states;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use beam::Beam;
pub(crate) use cky::TooMuchWork;
pub(crate) use derivation::{Derivation, DerivationStep, Miss, Replay};
pub(crate) use forest::{Edge, EdgeId};
pub(crate) use input::Leaves;
pub(crate) use parser::{Goal, Parser};
pub(crate) use places::Places;
pub(crate) use rule_index::{Roots, RuleIndex};

pub(crate) use tree::{HEAD_ROLE, NodeId, ParseTree};
