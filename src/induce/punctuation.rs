//! Re-attaches punctuation, which field trees leave outside (section 4.4 of the paper).

use super::profile::Punctuation;
use crate::treebank::{Tree, TreeNodeId};

/// The parent of every node once punctuation is in the tree. A single mark goes to the lowest node
/// above both its neighbours; the two marks of a pair go to the lower of their two nodes, if the
/// words between them are its words.
pub(super) fn parents_with_punctuation(tree: &Tree, spec: &Punctuation) -> Vec<Option<TreeNodeId>> {
    let mut parents: Vec<_> = tree.nodes.iter().map(|node| node.parent).collect();
    let words = tree
        .nodes
        .iter()
        .take_while(|node| node.word.is_some())
        .count();
    let is_mark = |word: TreeNodeId| spec.tags.contains(&tree.nodes[word].label);
    let neighbours = |mark: TreeNodeId| {
        (
            (0..mark).rev().find(|&word| !is_mark(word)),
            (mark + 1..words).find(|&word| !is_mark(word)),
        )
    };
    let mut unclosed: Vec<(char, TreeNodeId)> = Vec::new();
    for mark in (0..words).filter(|&word| is_mark(word)) {
        let (before, after) = neighbours(mark);
        parents[mark] = before
            .zip(after)
            .and_then(|(before, after)| common_parent(tree, before, after));

        let mut form = tree.nodes[mark]
            .word
            .iter()
            .flat_map(|word| word.form.chars());
        let (Some(character), None) = (form.next(), form.next()) else {
            continue;
        };
        if let Some(&(_, opening)) = unclosed.last().filter(|(closer, _)| *closer == character) {
            unclosed.pop();
            let inside = neighbours(opening).1.zip(before);
            let holds_inside = |node: &TreeNodeId| {
                inside.is_some_and(|(first, last)| {
                    [first, last]
                        .iter()
                        .all(|&word| ancestors(tree, word).any(|above| above == *node))
                })
            };
            let candidates = [parents[opening], parents[mark]]
                .into_iter()
                .flatten()
                .filter(holds_inside);
            if let Some(lower) = candidates.max_by_key(|&node| ancestors(tree, node).count()) {
                (parents[opening], parents[mark]) = (Some(lower), Some(lower));
            }
        } else if let Some(pair) = spec.pairs.iter().find(|pair| pair.starts_with(character)) {
            unclosed.extend(pair.chars().last().map(|closer| (closer, mark)));
        }
    }
    parents
}

fn ancestors(tree: &Tree, node: TreeNodeId) -> impl Iterator<Item = TreeNodeId> {
    std::iter::successors(tree.nodes[node].parent, |&node| tree.nodes[node].parent)
}

fn common_parent(tree: &Tree, left: TreeNodeId, right: TreeNodeId) -> Option<TreeNodeId> {
    ancestors(tree, left).find(|&node| ancestors(tree, right).any(|other| other == node))
}
