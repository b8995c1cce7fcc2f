//! Gives a field tree the shape of the trees that the parser builds.

use super::profile::{Profile, Relabel};
use super::punctuation::parents_with_punctuation;
use crate::order::Order;
use crate::treebank::{Tree, TreeNodeId};

/// A node of a treebank tree with its children in surface order.
#[derive(Debug)]
pub(crate) struct Shape<'a> {
    pub label: &'a str,
    pub edge: &'a str,
    /// The position of the word, or of a phrase's first word.
    pub first: usize,
    /// Empty for a word.
    pub children: Vec<Shape<'a>>,
}

/// The roots of a tree, with punctuation attached and the profile's nodes dissolved.
pub(crate) fn shape<'a>(tree: &'a Tree, profile: &'a Profile) -> Vec<Shape<'a>> {
    let mut children = vec![Vec::new(); tree.nodes.len() + 1];
    for (node, parent) in parents_with_punctuation(tree, &profile.spec.punctuation)
        .into_iter()
        .enumerate()
    {
        let ignored = tree.nodes[node]
            .word
            .as_ref()
            .is_some_and(|word| profile.ignores(&word.form));
        if !ignored {
            children[parent.unwrap_or(tree.nodes.len())].push(node);
        }
    }
    shape_children(tree, profile, &children, tree.nodes.len())
}

fn shape_children<'a>(
    tree: &'a Tree,
    profile: &'a Profile,
    children: &[Vec<TreeNodeId>],
    parent: TreeNodeId,
) -> Vec<Shape<'a>> {
    let mut shapes = Vec::new();
    for &id in &children[parent] {
        let (node, mut below) = (&tree.nodes[id], shape_children(tree, profile, children, id));
        if let Some(conjunct_label) = profile.spec.dissolve_first_conjunct.get(&node.label) {
            if let Some(first) = below.iter().position(|child| child.edge == "KONJ") {
                if below[first].label == conjunct_label {
                    let conjunct = below.remove(first);
                    below.extend(conjunct.children);
                } else {
                    below[first].edge = "-";
                }
            }
            shapes.append(&mut below);
        } else if profile.spec.dissolve.contains(&node.label) {
            below
                .iter_mut()
                .filter(|child| child.edge == "HD")
                .for_each(|head| head.edge = &node.edge);
            shapes.append(&mut below);
        } else if let Some(first) = below
            .first()
            .map(|child| child.first)
            .or(node.word.as_ref().map(|_| id))
        {
            shapes.push(Shape {
                label: &node.label,
                edge: &node.edge,
                first,
                children: below,
            });
        }
    }
    shapes.order_by_key(|shape| shape.first);
    for change in &profile.spec.relabel {
        for index in 1..shapes.len() {
            if shapes[index - 1].label == change.after {
                relabel(&mut shapes[index], change);
            }
        }
    }
    shapes
}

/// Relabels a phrase and the phrases of its kind that begin it.
fn relabel<'a>(shape: &mut Shape<'a>, change: &'a Relabel) {
    if shape.label == change.label {
        shape.label = &change.to;
        if let Some(first) = shape.children.first_mut().filter(|first| first.edge != "-") {
            relabel(first, change);
        }
    }
}
