//! Finds the words that change with the head, from the roles in the tree.

use smallvec::{SmallVec, smallvec};

use super::analysis::{Analysis, Choice};
use super::compiled::CompiledGrammar;
use crate::chart::{NodeId, Replay};
use crate::rules::{Field, UNSET, Value};

/// The positions of the inflecting words, in any order and perhaps with the head among them.
pub(super) fn inflecting_positions(
    grammar: &CompiledGrammar,
    analysis: &Analysis,
    replay: &Replay,
) -> SmallVec<[usize; 8]> {
    let (conventions, tree) = (&grammar.conventions, &replay.tree);
    let has_in = |Choice { position, terminal }, (field, value): (Field, Value)| {
        field.get(&analysis.words[position].terminals[terminal].attributes) & value != UNSET
    };
    let has = |position: usize, setting| {
        let terminal = analysis.choice_at(position);
        terminal.is_some_and(|terminal| has_in(Choice { position, terminal }, setting))
    };
    let mut positions = SmallVec::new();

    if let Some(roles) = conventions.inflects.get(&analysis.class) {
        let mut agreeing: SmallVec<[NodeId; 8]> = smallvec![replay.root];
        while let Some(phrase) = agreeing.pop() {
            for node in tree.head_path(phrase) {
                if let Some(position) = tree[node].word {
                    positions.push(position);
                }
                let head = tree.head_child(node);
                for &child in &tree[node].children {
                    if Some(child) != head
                        && tree[child].role().is_some_and(|role| roles.contains(role))
                    {
                        agreeing.push(child);
                    }
                }
            }
        }
    }
    if let Some((bound, barriers)) = conventions.anywhere.get(&analysis.class)
        && analysis.choices().any(|choice| has_in(choice, *bound))
    {
        let mut pending: SmallVec<[NodeId; 16]> = smallvec![replay.root];
        while let Some(node) = pending.pop() {
            positions.extend(tree[node].word.filter(|&position| has(position, *bound)));
            let children = tree[node].children.iter().copied();
            pending.extend(children.filter(|&child| !barriers.contains(tree[child].label)));
        }
    }
    positions.retain(|position| !has(*position, conventions.fixed));
    positions
}
