//! Fits a tree into brackets.

use super::fault::Fault;
use super::tree::{Tree, TreeNodeId};

/// A step of writing a tree from left to right.
#[derive(Clone, Copy)]
pub(super) enum Bracket {
    Open(TreeNodeId),
    Close,
}

/// The brackets of all nodes, words included. A root that interrupts a constituent, as
/// punctuation and parentheticals do, comes to stand inside it.
pub(super) fn nest(tree: &Tree) -> Result<Vec<Bracket>, Fault> {
    let mut unseen_words = vec![0usize; tree.nodes.len()];
    for id in (0..tree.word_count()).flat_map(|word| tree.path_to_root(word)) {
        unseen_words[id] += 1;
    }
    let mut brackets = Vec::with_capacity(2 * tree.nodes.len());
    let mut is_open = vec![false; tree.nodes.len()];
    let mut open = Vec::new();
    for word in 0..tree.word_count() {
        let mut path = tree.path_to_root(word).peekable();
        let start = open.len();
        open.extend(std::iter::from_fn(|| path.next_if(|&id| !is_open[id])));
        if path
            .next()
            .is_some_and(|parent| open[..start].last() != Some(&parent))
        {
            return Err(Fault::CrossingBranches);
        }
        open[start..].reverse();
        for &id in &open[start..] {
            is_open[id] = true;
            brackets.push(Bracket::Open(id));
        }
        for id in tree.path_to_root(word) {
            unseen_words[id] -= 1;
        }
        while open.pop_if(|id| unseen_words[*id] == 0).is_some() {
            brackets.push(Bracket::Close);
        }
    }
    Ok(brackets)
}
