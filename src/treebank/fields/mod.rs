//! Turns German trees into TüBa-D/Z-style field trees.
//!
//! UD and TIGER trees are first reduced to one dependency [`graph`]. That is rearranged until
//! every subtree is continuous, and then built up again as phrases and clauses.

mod arrange;
mod clause;
mod constituent;
mod from_tiger;
mod from_ud;
mod graph;
mod item;
mod noun;
mod phrase;
mod repair;
mod retag;
#[cfg(test)]
mod tests;
mod topology;
mod tueba;
mod ud_tags;

use super::assemble::assemble;
use super::fault::Fault;
use super::nesting::nest;
use super::scheme::Scheme;
use super::tree::Tree;
use graph::Graph;

/// The field tree for induction: without named-entity marks, and with heads where the file had
/// no edge labels.
pub(crate) fn to_fields(tree: Tree) -> Result<Tree, Fault> {
    tueba::normalise(to_fields_as_annotated(tree)?)
}

/// The field tree, in which a TüBa-D/Z tree keeps all its labels.
pub(crate) fn to_fields_as_annotated(tree: Tree) -> Result<Tree, Fault> {
    let graph = match Scheme::of(&tree) {
        Scheme::Tueba => return tueba::detach_punctuation(tree),
        Scheme::Tiger => from_tiger::graph(&tree)?,
        Scheme::Dependencies => from_ud::graph(&tree)?,
        Scheme::Other => return Err(Fault::UnknownScheme),
    };
    build(graph, tree)
}

fn build(mut graph: Graph, source: Tree) -> Result<Tree, Fault> {
    retag::by_role(&mut graph);
    arrange::arrange(&mut graph);
    let mut nodes = graph.terminals(&source);
    for root in graph.roots() {
        graph.constituent(root)?.attach(None, &mut nodes);
    }
    let tree = assemble(source.id, nodes)?;
    nest(&tree)?;
    Ok(tree)
}
