//! Finds the words that change with the head, from the roles in the tree.

use super::analysis::{Analysis, Choice};
use super::compiled::CompiledGrammar;
use crate::chart::{NodeId, ParseTree, Places, Replay};
use crate::rules::{Field, Labels, UNSET, Value};

/// The positions of the inflecting words, perhaps with the head among them.
pub(super) fn inflecting_positions(
    grammar: &CompiledGrammar,
    analysis: &Analysis,
    replay: &Replay,
) -> Places {
    let (conventions, tree) = (&grammar.conventions, &replay.tree);
    let mut positions = Places::default();
    if let Some(roles) = conventions.inflects.get(&analysis.class) {
        positions = agreeing(tree, replay.root, roles);
    }
    let anywhere = conventions.anywhere.get(&analysis.class);
    let (mut bound, mut fixed) = (Places::default(), Places::default());
    for Choice { position, terminal } in analysis.choices() {
        let attributes = &analysis.words[position].terminals[terminal].attributes[..];
        let has = |(field, value): (Field, Value)| field.get(attributes) & value != UNSET;
        bound.add_if(position, anywhere.is_some_and(|&(setting, _)| has(setting)));
        fixed.add_if(position, has(conventions.fixed));
    }
    if let Some((_, barriers)) = anywhere.filter(|_| bound.first().is_some()) {
        positions |= bound & reachable(tree, replay.root, barriers);
    }
    positions.remove(fixed);
    positions
}

/// The head of a phrase, and the heads of all that depends on it in one of these roles.
fn agreeing(tree: &ParseTree, phrase: NodeId, roles: &Labels) -> Places {
    let mut positions = tree[phrase].word().map(Places::only).unwrap_or_default();
    for child in tree.children(phrase) {
        if Some(child) == tree.head_child(phrase)
            || tree[child].role().is_some_and(|role| roles.contains(role))
        {
            positions |= agreeing(tree, child, roles);
        }
    }
    positions
}

fn reachable(tree: &ParseTree, node: NodeId, barriers: &Labels) -> Places {
    let mut positions = tree[node].word().map(Places::only).unwrap_or_default();
    for child in tree.children(node) {
        if !barriers.contains(tree[child].label) {
            positions |= reachable(tree, child, barriers);
        }
    }
    positions
}
