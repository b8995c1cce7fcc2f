//! The step that all formalisms share: one continuous tree in which every child has a role.

mod case;
mod continuous;
mod import;
mod pattern;
mod roles;
mod subjects;
mod tables;
mod tree;

pub(super) use continuous::raise;
pub(super) use tables::NodeClasses;
pub(crate) use tables::Tables;
pub(super) use tree::{
    ADJECTIVE_PHRASE, CLAUSE, Case, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, MarkedTree,
    NOUN_PHRASE, VERB_PHRASE,
};

use super::obstacle::Obstacle;
use crate::treebank;

pub(super) fn mark(source: &treebank::Tree, tables: &Tables) -> Result<MarkedTree, Obstacle> {
    let (mut tree, roots) = import::import(source, tables);
    for &root in &roots {
        // The reader cuts a root's label at the first hyphen, which would spoil a rule's name.
        if tables.whole_labels && tree[root].children.len() > 1 {
            return Err(Obstacle::NoStartSymbol);
        }
        import::insert_phrases(&mut tree, root, tables);
        roles::assign(&mut tree, root, tables);
    }
    continuous::join_roots(&mut tree, roots, tables)?;
    case::assign(&mut tree, tables);
    subjects::share(&mut tree, &tables.classes);
    raise(&mut tree);
    Ok(tree)
}

/// Whether some clause has its verb only by sharing that of another clause.
pub(super) fn has_gapping(tree: &MarkedTree, classes: &NodeClasses) -> bool {
    let is_shared_verb =
        |node: &MarkedNode| node.role == ChildRole::Head && !node.shared.is_empty();
    let mut nodes = tree.bottom_up().into_iter();
    nodes.any(|id| is_shared_verb(&tree[id]) && classes.verbs.matches(tree.head_leaf(id)))
}
