//! PropBank's propositions in a marked tree, whose nodes have the ids of the treebank's.

use super::notes::{MarkedArgument, MarkedProposition};
use super::tree::{ChildRole, MarkedId, MarkedTree, VERB_PHRASE};
use crate::treebank::Proposition;

/// Must see the tree as it is imported. A predicate that the tables omit has no proposition.
pub(super) fn locate(tree: &MarkedTree, propositions: &[Proposition]) -> Vec<MarkedProposition> {
    let mut located = Vec::new();
    for proposition in propositions {
        let Some(predicate) = tree[proposition.predicate].word else {
            continue;
        };
        let mut arguments = Vec::new();
        for argument in &proposition.arguments {
            arguments.push(MarkedArgument {
                is_core: argument.is_core,
                nodes: argument.nodes.clone(),
                words: words(tree, &argument.nodes, predicate),
            });
        }
        located.push(MarkedProposition {
            predicate,
            arguments,
        });
    }
    located
}

/// In the chain *the book*, *that*, trace, the argument is *the book*.
fn words(tree: &MarkedTree, nodes: &[MarkedId], predicate: usize) -> Vec<usize> {
    let mut parts: Vec<MarkedId> = nodes.iter().filter_map(|&id| tree.overt(id)).collect();
    if parts.iter().any(|&id| !tree[id].is_wh_phrase()) {
        parts.retain(|&id| !tree[id].is_wh_phrase());
    }
    let below = parts.into_iter().flat_map(|id| tree.below(id));
    let mut words: Vec<usize> = below.filter_map(|id| tree[id].word).collect();
    words.retain(|&word| word != predicate);
    words.sort_unstable();
    words.dedup();
    words
}

/// A verb's sisters are arguments if their role is numbered, and modifiers if it is not.
pub(super) fn assign_roles(tree: &mut MarkedTree) {
    let mut roles = Vec::new();
    for proposition in &tree.propositions {
        let Some(phrase) = verb_phrase(tree, proposition.predicate) else {
            continue;
        };
        for argument in &proposition.arguments {
            let role = if argument.is_core {
                ChildRole::Argument
            } else {
                ChildRole::Modifier
            };
            let sisters = argument
                .nodes
                .iter()
                .filter(|&&id| tree[id].parent == Some(phrase));
            roles.extend(sisters.map(|&id| (id, role)));
        }
    }
    for (id, role) in roles {
        if matches!(tree[id].role, ChildRole::Argument | ChildRole::Modifier) {
            tree[id].role = role;
        }
    }
}

fn verb_phrase(tree: &MarkedTree, position: usize) -> Option<MarkedId> {
    let verb = tree
        .bottom_up()
        .into_iter()
        .find(|&id| tree[id].word == Some(position))?;
    let phrase = tree[verb]
        .parent
        .filter(|_| tree[verb].role == ChildRole::Head)?;
    Some(phrase).filter(|&id| tree[id].label == VERB_PHRASE && !tree.is_coordination(id))
}
