//! English CCG with the categories of Hockenmaier and Steedman's CCGbank.

mod derive;
mod joining;
mod natural;
mod prepare;
mod tree;

use super::auto::CcgDerivation;
use crate::extract::marked::{MarkedTree, Tables};
use crate::extract::obstacle::Obstacle;
use tree::PennTree;

pub(super) fn derive(tree: MarkedTree, tables: &Tables) -> Result<CcgDerivation, Obstacle> {
    if tree.has_remnants {
        return Err(Obstacle::Gapping);
    }
    let mut analysis = PennTree { tree, tables };
    analysis.prepare();
    analysis.sentence()
}
