//! The chart parser: exact Viterbi CKY with attribute unification. It knows no language and no files.
//!
//! An edge's symbol and attributes are interned as a *state*. What two states combine into is
//! worked out once by running the rules' expressions, and looked up from then on.

mod beam;
mod best;
mod context;
mod derivation;
mod detour;
mod forest;
mod parser;
mod rule_index;
mod states;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use beam::Beam;
pub(crate) use derivation::{Derivation, DerivationStep, Miss, Replay};
pub(crate) use forest::{Edge, EdgeId, Leaf};
pub(crate) use parser::{Goal, Parser, TooMuchWork};
pub(crate) use rule_index::{Roots, RuleIndex};

pub(crate) use tree::{HEAD_ROLE, NodeId};
