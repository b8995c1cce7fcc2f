//! Evens out the differences between TüBa-D/Z releases and the files that parsers write.

use super::constituent::{CONJUNCT, HEAD};
use crate::treebank::assemble::assemble;
use crate::treebank::fault::Fault;
use crate::treebank::scheme::category;
use crate::treebank::tree::{NON_HEAD, Tree, TreeNode, TreeNodeId};

const NAME_NODES: [&str; 3] = ["EN-ADD", "ENADD", "EN_ADD"];

pub(super) fn detach_punctuation(mut tree: Tree) -> Result<Tree, Fault> {
    for node in tree.nodes.iter_mut().filter(|node| node.is_punctuation()) {
        node.parent = None;
    }
    assemble(tree.id, tree.nodes)
}

/// Removes named-entity marks, gives labels one spelling and supplies missing head edges.
pub(super) fn normalise(mut tree: Tree) -> Result<Tree, Fault> {
    let children = tree.children();
    let is_head_word = |node: &TreeNode| node.word.is_some() && node.edge == HEAD;
    let lacks_heads = !tree.nodes.iter().any(is_head_word);
    for node in &mut tree.nodes {
        respell(node);
    }
    for (id, children) in children.iter().enumerate().rev() {
        if NAME_NODES.contains(&tree.nodes[id].label.as_str()) {
            remove_name_node(&mut tree.nodes, id, children);
        }
    }
    let mut tree = assemble(tree.id, tree.nodes)?;
    if lacks_heads {
        for (id, children) in tree.children().iter().enumerate() {
            supply_edges(&mut tree.nodes, id, children);
        }
    }
    Ok(tree)
}

fn respell(node: &mut TreeNode) {
    node.label.truncate(category(node).len());
    let label = match (node.label.as_str(), &node.word) {
        ("R", None) => Some("R-SIMPX"),
        ("P", None) => Some("P-SIMPX"),
        ("PAV" | "PROAV", Some(_)) => Some("PROP"),
        _ => None,
    };
    if let Some(label) = label {
        label.clone_into(&mut node.label);
    }
    if node.edge == "-NE" {
        NON_HEAD.clone_into(&mut node.edge);
    }
    node.secondary.retain(|edge| edge.label != "EN");
}

/// The phrase below an old-style name node takes over its place and its edges.
fn remove_name_node(nodes: &mut [TreeNode], id: TreeNodeId, children: &[TreeNodeId]) {
    match *children {
        [only] if nodes[only].word.is_none() => {
            let name = std::mem::take(&mut nodes[id]);
            nodes[only].parent = name.parent;
            nodes[only].edge = name.edge;
            nodes[only].secondary.extend(name.secondary);
            let secondary = nodes.iter_mut().flat_map(|node| &mut node.secondary);
            secondary
                .filter(|edge| edge.parent == id)
                .for_each(|edge| edge.parent = only);
        }
        _ => "NX".clone_into(&mut nodes[id].label),
    }
}

/// Restores the edges that the bracketing implies. Grammatical functions cannot be restored.
fn supply_edges(nodes: &mut [TreeNode], id: TreeNodeId, children: &[TreeNodeId]) {
    if children.is_empty() || children.iter().any(|&child| nodes[child].edge != NON_HEAD) {
        return;
    }
    let labels: Vec<&str> = children.iter().map(|&child| &*nodes[child].label).collect();
    let is_word: Vec<bool> = children
        .iter()
        .map(|&child| nodes[child].word.is_some())
        .collect();
    let edges = implied_edges(&nodes[id].label, &labels, &is_word);
    for (&child, edge) in children.iter().zip(edges) {
        edge.clone_into(&mut nodes[child].edge);
    }
}

fn implied_edges(category: &str, labels: &[&str], is_word: &[bool]) -> Vec<&'static str> {
    let is_field = matches!(
        category,
        "VF" | "MF" | "NF" | "C" | "LV" | "KOORD" | "PARORD" | "DM"
    );
    let conjoins = labels[1..].contains(&"KON") && !is_field;
    let is_conjunct = |index: usize| {
        !is_word[index] && (category == "FKOORD" || conjoins && labels[index] == category)
    };
    let last_word = is_word.iter().rposition(|&is_word| is_word);
    let head = match (category, labels) {
        _ if is_field || conjoins => None,
        ("NX" | "FX", [.., "NE", "NE"] | [.., "FM", "FM"] | [.., "TRUNC"] | [.., "ADJX"]) => None,
        ("VXFIN" | "VXINF" | "LK" | "VCE", _) => Some(0),
        ("VC", _) => labels.iter().rposition(|label| label.starts_with("VX")),
        ("PX", _) => (labels.iter().position(|label| label.starts_with("APPR")))
            .map(|index| (index + 1).min(labels.len() - 1))
            .or_else(|| labels.iter().position(|&label| label != "ADVX")),
        ("NX" | "ADJX" | "ADVX" | "DP" | "FX", _) => last_word
            .filter(|&index| index + 1 == labels.len())
            .or_else(|| labels.iter().position(|&label| label == category)),
        _ => None,
    };
    let edge = |index: usize| match labels[index] {
        _ if is_conjunct(index) => CONJUNCT,
        _ if Some(index) == head => HEAD,
        "VXINF" if category == "VC" => "OV",
        "PTKVZ" if category == "VC" => "VPT",
        _ => NON_HEAD,
    };
    (0..labels.len()).map(edge).collect()
}
