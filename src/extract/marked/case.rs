//! Case on noun and determiner phrases: from morphology, else from functions and prepositions.

use super::tables::Tables;
use super::tree::{Case, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedTree, NOUN_PHRASE};

pub(super) fn assign(tree: &mut MarkedTree, tables: &Tables) {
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

fn agrees_with(tree: &MarkedTree, id: MarkedId) -> Option<MarkedId> {
    let parent = tree[id].parent?;
    let agrees = match tree[id].role {
        ChildRole::Head | ChildRole::Conjunct if tree[parent].label == tree[id].label => true,
        _ => tree[id].label == DETERMINER_PHRASE && tree[parent].label == NOUN_PHRASE,
    };
    agrees.then_some(parent)
}

fn inflected(tree: &MarkedTree, id: MarkedId) -> Option<Case> {
    let determiner = || {
        let at = tree.find_child(id, |child| child.label == DETERMINER_PHRASE)?;
        tree.head_leaf(tree[id].children[at]).case
    };
    tree.head_leaf(id).case.or_else(determiner)
}

fn governed(tree: &MarkedTree, id: MarkedId, tables: &Tables) -> Option<Case> {
    let by_preposition = || {
        let parent = tree[id]
            .parent
            .filter(|_| tree[id].role == ChildRole::Argument)?;
        let mut lists = tables.prepositions.iter();
        lists.find(|(_, words)| words.has_word(tree.head_form(parent)))
    };
    let by_function = tables.cases.iter().find(|(_, it)| it.matches(&tree[id]));
    by_function.or_else(by_preposition).map(|(case, _)| *case)
}
