//! Case on noun and determiner phrases: from morphology, else from functions and prepositions.

use super::tables::Tables;
use super::tree::{Case, DETERMINER_PHRASE, NOUN_PHRASE, NodeId, Role, Tree};

pub(super) fn assign(tree: &mut Tree, tables: &Tables) {
    let nodes = tree.bottom_up();
    for &id in nodes.iter().rev() {
        let is_nominal = [NOUN_PHRASE, DETERMINER_PHRASE].contains(&tree[id].label.as_str());
        if is_nominal && tree[id].word.is_none() {
            tree[id].case = match agrees_with(tree, id) {
                Some(parent) => tree[parent].case,
                None => inflected(tree, id).or_else(|| governed(tree, id, tables)),
            };
        }
    }
    // Words have only carried their case up to the phrases.
    for id in nodes {
        if tree[id].word.is_some() {
            tree[id].case = None;
        }
    }
}

fn agrees_with(tree: &Tree, id: NodeId) -> Option<NodeId> {
    let parent = tree[id].parent?;
    let agrees = match tree[id].role {
        Role::Head | Role::Conjunct if tree[parent].label == tree[id].label => true,
        _ => tree[id].label == DETERMINER_PHRASE && tree[parent].label == NOUN_PHRASE,
    };
    agrees.then_some(parent)
}

fn inflected(tree: &Tree, id: NodeId) -> Option<Case> {
    let determiner = || {
        let at = tree.find_child(id, |child| child.label == DETERMINER_PHRASE)?;
        tree.head_leaf(tree[id].children[at]).case
    };
    tree.head_leaf(id).case.or_else(determiner)
}

fn governed(tree: &Tree, id: NodeId, tables: &Tables) -> Option<Case> {
    let by_preposition = || {
        let parent = tree[id]
            .parent
            .filter(|_| tree[id].role == Role::Argument)?;
        let mut lists = tables.prepositions.iter();
        lists.find(|(_, words)| words.has_word(tree.head_form(parent)))
    };
    let by_function = tables.cases.iter().find(|(_, it)| it.matches(&tree[id]));
    by_function.or_else(by_preposition).map(|(case, _)| *case)
}
