//! Finds the words that stand for something to be filled in, whether a word table or a rule says so.

use super::analysis::Analysis;
use super::class::Class;
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::chart::{NodeId, Replay};
use crate::rules::UNSET;

pub(super) fn mark_slots(
    grammar: &CompiledGrammar,
    analysis: &Analysis,
    replay: &Replay,
    tokens: &mut [Token],
) {
    let tree = &replay.tree;
    let has_slot = |node| replay.value(node, grammar.conventions.slot) != UNSET;
    if !tree.nodes().any(has_slot) {
        return;
    }
    for node in tree.descendants(replay.root) {
        if !has_slot(node) || !is_made_a_slot(grammar, replay, node) {
            continue;
        }
        let positions = tree.words(node);
        let words = || positions.iter().map(|position| analysis.tokens[position]);
        if let (Some(first), Some(last)) = (words().next(), words().last()) {
            let span = tokens[first].span().start..tokens[last].span().end;
            for word in words() {
                tokens[word].slot = Some(span.clone());
            }
        }
    }
}

/// Whether `Slot` is the node's own and not its head's. In an adpositional phrase or a clause it
/// says that something is missing, and the words that are there stay fixed.
fn is_made_a_slot(grammar: &CompiledGrammar, replay: &Replay, node: NodeId) -> bool {
    let (conventions, label) = (&grammar.conventions, replay.tree[node].label);
    let has_slot = |node| replay.value(node, conventions.slot) != UNSET;
    !replay.tree.head_path(node).skip(1).any(has_slot)
        && !conventions.adpositions.contains(label)
        && label != Class::S.as_str()
}
