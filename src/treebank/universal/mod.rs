//! Turns Universal Dependencies of any language into phrases.
//!
//! Function words become the heads of what they govern, as in a dictionary's idea of a phrase.
//! Crossing arcs are lifted, and then every word projects the phrase that its part of speech has.

mod arcs;
mod heads;
mod project;
#[cfg(test)]
mod tests;

use super::assemble::assemble;
use super::fault::Fault;
use super::scheme::Scheme;
use super::tree::Tree;
use crate::morphology::Inventory;
use arcs::Arcs;

pub(crate) fn to_phrases(tree: Tree, inventory: &Inventory) -> Result<Tree, Fault> {
    if Scheme::of(&tree) != Scheme::Dependencies {
        return Err(Fault::NotDependencies);
    }
    let mut arcs = Arcs::of(&tree, inventory)?;
    heads::promote_function_words(&mut arcs);
    arcs.lift_crossing();
    let nodes = project::phrases(&arcs, &tree);
    assemble(tree.id, nodes)
}
