//! The step that all formalisms share: one continuous tree in which every child has a role.

mod case;
mod continuous;
mod empty;
mod import;
mod notes;
mod pattern;
mod penn;
mod plausible;
mod propositions;
mod roles;
mod subjects;
mod tables;
mod tree;

pub(super) use continuous::raise;
pub(super) use empty::{EXPLETIVE, make_traces};
pub(super) use notes::{EmptyKind, MarkedProposition, MarkingEvent};
pub(crate) use tables::Tables;
pub(super) use tables::{Analyses, NodeClasses};
pub(super) use tree::{
    ADJECTIVE_PHRASE, CLAUSE, Case, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, MarkedTree,
    NOUN_PHRASE, VERB_PHRASE,
};

use super::obstacle::Obstacle;
use crate::treebank::{self, Proposition};

pub(super) fn mark(
    source: &treebank::Tree,
    propositions: &[Proposition],
    tables: &Tables,
) -> Result<MarkedTree, Obstacle> {
    let (mut tree, roots) = import::import(source, tables);
    if tree.words.is_empty() && tree.events.contains(&MarkingEvent::OmittedWord) {
        return Err(Obstacle::OnlyOmitted);
    }
    // The reader cuts a root's label at the first hyphen, which would spoil a rule's name.
    if tables.whole_labels && has_branching_root(source) {
        return Err(Obstacle::NoStartSymbol);
    }
    tree.propositions = propositions::locate(&tree, propositions);
    match tables.analyses {
        Analyses::German => mark_with_crossing_branches(&mut tree, roots, tables)?,
        Analyses::English => mark_with_empty_elements(&mut tree, roots, tables)?,
    }
    Ok(tree)
}

fn has_branching_root(source: &treebank::Tree) -> bool {
    let children = source.children();
    source
        .roots()
        .into_iter()
        .any(|root| children[root].len() > 1)
}

fn mark_with_crossing_branches(
    tree: &mut MarkedTree,
    roots: Vec<MarkedId>,
    tables: &Tables,
) -> Result<(), Obstacle> {
    for &root in &roots {
        import::insert_phrases(tree, root, tables);
        roles::assign(tree, root, tables);
    }
    continuous::join_roots(tree, roots, tables)?;
    case::assign(tree, tables);
    subjects::share(tree, &tables.classes);
    raise(tree);
    Ok(())
}

fn mark_with_empty_elements(
    tree: &mut MarkedTree,
    roots: Vec<MarkedId>,
    tables: &Tables,
) -> Result<(), Obstacle> {
    let root = penn::join_parts(tree, roots);
    tree.root = root;
    let mut words = tree.bottom_up();
    words.retain(|&id| tree[id].word.is_some());
    if words
        .iter()
        .all(|&id| tables.classes.punctuation.matches(&tree[id]))
    {
        return Err(Obstacle::NoWords);
    } else if !words.is_sorted_by_key(|&id| tree[id].word) {
        return Err(Obstacle::CrossingBranches);
    }
    import::insert_phrases(tree, root, tables);
    penn::add_structure(tree, tables);
    for id in tree.bottom_up() {
        // An added phrase may hold nothing but empty elements.
        empty::gather(tree, id, &tables.classes);
    }
    roles::assign(tree, root, tables);
    penn::demote_adjoined(tree, tables);
    propositions::assign_roles(tree);
    empty::settle(tree, &tables.classes);
    Ok(())
}

/// Whether some clause has its verb only by sharing that of another clause.
pub(super) fn has_gapping(tree: &MarkedTree, classes: &NodeClasses) -> bool {
    let is_shared_verb =
        |node: &MarkedNode| node.role == ChildRole::Head && !node.shared.is_empty();
    let mut nodes = tree.bottom_up().into_iter();
    tree.has_remnants
        || nodes.any(|id| is_shared_verb(&tree[id]) && classes.verbs.matches(tree.head_leaf(id)))
}
