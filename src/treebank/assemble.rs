//! Turns loose nodes into a checked tree in canonical order.
//!
//! Every reader and converter ends here, so later code may recurse over a tree, and equal
//! analyses compare equal whichever format they came from.

use super::fault::{Fault, MAX_DEPTH, MAX_NODES, MAX_WORDS};
use super::tree::{NON_HEAD, Tree, TreeNode, TreeNodeId, UNATTACHED};

/// Labels of a top node that only holds a sentence's roots together.
const VIRTUAL_ROOTS: [&str; 5] = ["", "VROOT", "ROOT", "TOP", "PSEUDO"];

/// Builds a tree from nodes whose words are in surface order and whose edges are in range.
///
/// Virtual roots and constituents without words are dropped.
pub(super) fn assemble(id: String, mut nodes: Vec<TreeNode>) -> Result<Tree, Fault> {
    let words = nodes.iter().filter(|node| node.word.is_some()).count();
    if words > MAX_WORDS || nodes.len() > MAX_NODES {
        return Err(Fault::TooLarge);
    }
    if words == 0 {
        return Err(Fault::malformed("the sentence has no words"));
    }
    check_depth(&nodes)?;
    dissolve_virtual_roots(&mut nodes);
    let order = canonical_order(&nodes);
    let mut nodes = reorder(nodes, &order);
    nodes.iter_mut().try_for_each(tidy)?;
    Ok(Tree { id, nodes })
}

fn check_depth(nodes: &[TreeNode]) -> Result<(), Fault> {
    let path = |id| std::iter::successors(Some(id), |&id: &TreeNodeId| nodes[id].parent);
    match (0..nodes.len()).find(|&id| path(id).nth(MAX_DEPTH).is_some()) {
        None => Ok(()),
        Some(id) if path(id).nth(nodes.len()).is_some() => Err(Fault::Cycle),
        Some(_) => Err(Fault::TooDeep),
    }
}

fn dissolve_virtual_roots(nodes: &mut [TreeNode]) {
    let is_virtual = |node: &TreeNode| node.word.is_none() && VIRTUAL_ROOTS.contains(&&*node.label);
    for id in 0..nodes.len() {
        let mut above = std::iter::successors(nodes[id].parent, |&id| nodes[id].parent);
        if above.all(|id| is_virtual(&nodes[id])) {
            nodes[id].parent = None;
        }
    }
}

/// The words, then the constituents by their last word, lower ones first.
fn canonical_order(nodes: &[TreeNode]) -> Vec<TreeNodeId> {
    let mut order: Vec<TreeNodeId> = (0..nodes.len()).collect();
    order.retain(|&id| nodes[id].word.is_some());
    let mut seen = vec![false; nodes.len()];
    let mut inner = Vec::new();
    for &word in order.iter().rev() {
        let start = inner.len();
        inner.extend(
            std::iter::successors(nodes[word].parent, |&id| nodes[id].parent).take_while(|&id| {
                nodes[id].word.is_none() && !std::mem::replace(&mut seen[id], true)
            }),
        );
        inner[start..].reverse();
    }
    order.extend(inner.into_iter().rev());
    order
}

fn reorder(mut nodes: Vec<TreeNode>, order: &[TreeNodeId]) -> Vec<TreeNode> {
    let mut new_ids = vec![None; nodes.len()];
    for (new, &old) in order.iter().enumerate() {
        new_ids[old] = Some(new);
    }
    let renumber = |&old: &TreeNodeId| {
        let mut node = std::mem::take(&mut nodes[old]);
        node.parent = node.parent.and_then(|parent| new_ids[parent]);
        node.secondary.retain_mut(|edge| {
            new_ids[edge.parent]
                .map(|parent| edge.parent = parent)
                .is_some()
        });
        node
    };
    order.iter().map(renumber).collect()
}

/// Gives empty values one spelling, and makes every value fit one column of a line.
fn tidy(node: &mut TreeNode) -> Result<(), Fault> {
    if node.parent.is_none() {
        UNATTACHED.clone_into(&mut node.edge);
    } else if node.edge.is_empty() {
        NON_HEAD.clone_into(&mut node.edge);
    }
    fit_column(&mut node.label, "a tag or category")?;
    fit_column(&mut node.edge, "an edge label")?;
    for edge in &mut node.secondary {
        fit_column(&mut edge.label, "the label of a secondary edge")?;
    }
    if let Some(word) = &mut node.word {
        fit_column(&mut word.form, "a word")?;
        for value in [&mut word.lemma, &mut word.morph] {
            value.take_if(|text| text.is_empty() || text == "--");
            value.iter_mut().for_each(protect_spaces);
        }
    }
    Ok(())
}

fn fit_column(text: &mut String, what: &str) -> Result<(), Fault> {
    if text.is_empty() {
        return Err(Fault::malformed(format!("{what} is missing")));
    }
    protect_spaces(text);
    Ok(())
}

fn protect_spaces(text: &mut String) {
    if text.bytes().any(|byte| byte.is_ascii_whitespace()) {
        *text = text.replace(|c: char| c.is_ascii_whitespace(), "\u{a0}");
    }
}
